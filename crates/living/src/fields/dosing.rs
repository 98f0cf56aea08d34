//! The events `add` and `set` on a field.

use bioscape_configuration::concentrations::Address;
use bioscape_configuration::points::AtPoints;
use bioscape_configuration::store::Store;
use bioscape_configuration::tables::{Needs, Tables};
use bioscape_field::{Level, MIXED};
use bioscape_geometry::Vector;
use bioscape_machine::threads;
use bioscape_model::{Action, Diagnostic, FieldIndex, Quantity};

use super::Fields;
use crate::senses;

const VOXELS_PER_TASK: usize = 4096;

impl Fields {
    /// `add amount to field`, in the region of an action.
    pub fn add(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        (action, field, amount): (&Action, FieldIndex, f64),
        time: f64,
    ) -> Result<(), Diagnostic> {
        let Address { group, index, .. } = self.layout.addresses[field];
        self.edit(store, |Self { doses, layout, solver, .. }, _| {
            let voxels = doses.voxels(&tables.model, layout, solver.groups(), action, field);
            voxels.map(|voxels| solver.field_mut(group, index).add(voxels, amount))
        })?;
        self.follow_change(tables, store, time)
    }

    /// `set field = value`, likewise. A voxel that the region covers in part gets that share of the change.
    pub fn fill(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        (action, field, value): (&Action, FieldIndex, &Quantity),
        time: f64,
    ) -> Result<(), Diagnostic> {
        let Address { group, index, .. } = self.layout.addresses[field];
        let voxels = self.doses.voxels(&tables.model, &self.layout, self.solver.groups(), action, field)?;
        let mut voxels: Vec<_> = voxels.voxels().map(|(voxel, share)| (voxel, share, 0.0)).collect();
        let readings = senses::read(tables, store, &Needs::of(&tables.model, [&value.expression]), time);
        let points = AtPoints::new(&readings, self.concentrations(), [value], time);
        let own = &self.solver.groups()[group].fields[index];
        threads::each(&mut voxels, VOXELS_PER_TASK, |_, (voxel, share, level)| {
            let point = if group == MIXED { Vector::NAN } else { own.grid().centre(*voxel) };
            *level = *share * points.checked(value, point, 0.0)
                + (1.0 - *share) * own.level(*voxel).concentration();
        });
        points.check(|scope| value.magnitude("concentration", scope))?;
        drop(readings);
        self.edit(store, |fields, _| {
            let own = fields.solver.field_mut(group, index);
            voxels.into_iter().for_each(|(voxel, _, level)| own.set_unless_held(voxel, Level(level)));
        });
        self.follow_change(tables, store, time)
    }
}
