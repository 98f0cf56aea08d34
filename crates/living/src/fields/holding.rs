//! `held`: placing each hold, and giving it its value.

use bioscape_configuration::points::{AtPoints, is_lasting};
use bioscape_configuration::readings::Readings;
use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, Model};

use super::Fields;
use super::formulas::has_place;

impl Fields {
    /// Lets boundary layers follow the bodies. If it `is_booked`, reactors pay for the voxels that come and go.
    pub(super) fn place_holds(&mut self, model: &Model, is_booked: bool) {
        let was_placed = std::mem::replace(&mut self.holds.is_placed, true);
        for (group, members) in self.layout.members.iter().enumerate() {
            let moved = self.bodies.take_moved(group);
            if was_placed && !moved {
                continue;
            }
            let grid = self.solver.groups()[group].grid.clone();
            // The fields of a grid tend to share one layer.
            let mut latest = (None, Vec::new());
            self.holds.is_unexamined = true;
            for (index, &field) in members.iter().enumerate() {
                let holds = model.fields[field].holds.iter().zip(&self.holds.regions[field]);
                let voxels: Vec<_> = holds
                    .map(|(hold, region)| {
                        let Some(layer) = hold.layer() else { return region.clone() };
                        if latest.0 != Some(layer) {
                            let film = self.bodies.voxels(group, layer);
                            latest = (Some(layer), grid.beyond(film, layer.thickness));
                        }
                        latest.1.clone()
                    })
                    .collect();
                if !voxels.is_empty() && self.solver.hold(group, index, voxels, is_booked) {
                    self.holds.is_supplied[field] = false;
                }
            }
        }
    }

    /// Gives each hold its value at a time.
    pub(super) fn supply_holds(
        &mut self,
        model: &Model,
        readings: &Readings,
        time: f64,
    ) -> Result<(), Diagnostic> {
        const WHAT: &str = "held value";
        self.solver.follow_reactors();
        for (index, field) in model.fields.iter().enumerate() {
            let was_supplied = std::mem::replace(&mut self.holds.is_supplied[index], true);
            let address = &self.layout.addresses[index];
            for (number, hold) in field.holds.iter().enumerate() {
                let value = &hold.value;
                if hold.reactor(&model.fields).is_some() || was_supplied && is_lasting(&value.expression) {
                    continue;
                }
                let points = AtPoints::new(readings, self.concentrations(), [value], time);
                if has_place(&value.expression, &self.layout) {
                    let field = self.solver.field_mut(address.group, address.index);
                    field.supply(number, |point| points.checked(value, point, 0.0));
                    points.check(|scope| value.magnitude(WHAT, scope))?;
                } else {
                    let even = points.checked(value, Vector::NAN, 0.0);
                    points.check(|scope| value.magnitude(WHAT, scope))?;
                    self.solver.field_mut(address.group, address.index).supply_evenly(number, even);
                }
            }
        }
        Ok(())
    }
}
