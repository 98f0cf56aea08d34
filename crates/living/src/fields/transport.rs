//! `diffusion` and `drift`. They read fields and bodies as those are when the solve begins.

use std::collections::BTreeMap;
use std::sync::Arc;

use bioscape_configuration::integrate::Tick;
use bioscape_configuration::points::{AtPoints, is_lasting};
use bioscape_configuration::readings::Readings;
use bioscape_configuration::tables::Tables;
use bioscape_field::{Diffusion, Drift, Face, Grid};
use bioscape_flow::{Carrier, Stream};
use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, Field, FlowIndex, Model, Quantity};

use super::Fields;
use super::formulas::{Surroundings, has_place};

const COEFFICIENT: &str = "diffusion coefficient";

impl Fields {
    /// Tells the solver how each field moves in a tick, unless it knows.
    pub(super) fn carry(
        &mut self,
        tables: &Tables,
        readings: &Readings,
        tick: Tick,
    ) -> Result<(), Diagnostic> {
        let time = tick.start + 0.5 * tick.length;
        for (index, field) in
            tables.model.fields.iter().enumerate().filter(|(_, field)| field.voxels.is_some())
        {
            let velocities = || field.drift.iter().flatten();
            let lasts = velocities().chain([&field.diffusion]).all(|it| is_lasting(&it.expression));
            if std::mem::replace(&mut self.is_carried[index], true) && lasts {
                continue;
            }
            let address = &self.layout.addresses[index];
            let is_placed = |quantity: &Quantity| has_place(&quantity.expression, &self.layout);
            let coefficients;
            let diffusion = if is_placed(&field.diffusion) {
                let around = Surroundings::new(tables, readings, &self.layout, &self.bodies, time);
                coefficients =
                    around.tabulate(self.solver.groups(), address.group, &field.diffusion, COEFFICIENT)?;
                Diffusion::Varying(coefficients.as_flattened())
            } else {
                let points = AtPoints::new(readings, self.concentrations(), [&field.diffusion], time);
                let coefficient = points.checked(&field.diffusion, Vector::NAN, 0.0);
                points.check(|scope| field.diffusion.magnitude(COEFFICIENT, scope))?;
                Diffusion::Uniform(coefficient)
            };
            self.walls.resist(index, |voxel| match diffusion {
                Diffusion::Uniform(coefficient) => coefficient,
                Diffusion::Varying(coefficients) => coefficients[voxel],
            });
            let (group, own) = (address.group, address.index);
            let grid = self.solver.groups()[group].grid.clone();
            let (drift, fields) = (field.drift.as_ref(), self.concentrations());
            let points = AtPoints::new(readings, fields, drift.into_iter().flatten(), time);
            let part =
                |point: Vector, axis: usize| drift.map_or(0.0, |it| points.checked(&it[axis], point, -1e100));
            let even = (!velocities().any(is_placed))
                .then(|| Vector::from([0, 1, 2].map(|axis| part(Vector::NAN, axis))));
            let written = |face: Face| {
                even.map_or_else(|| part(grid.centre_of_face(face), face.axis), |it| it[face.axis])
            };
            match (field.carried_by, even) {
                (Some(flow), _) => {
                    let stream = readings.flows.stream(flow);
                    let carrier = carrier(&mut self.carriers, tables, (field, group, &grid), flow, stream)?;
                    let of_flow =
                        |face: Face| carrier.map_or_else(|| stream.across(face), |it| it.across(face));
                    self.solver.carry(
                        group,
                        own,
                        diffusion,
                        Drift::Varying(&|face| of_flow(face) + written(face)),
                    );
                }
                (None, Some(even)) => self.solver.carry(group, own, diffusion, Drift::Uniform(even)),
                (None, None) => self.solver.carry(group, own, diffusion, Drift::Varying(&written)),
            }
            points
                .check(|scope| drift.map(|drift| Quantity::vector(drift, "velocity", scope)).transpose())?;
        }
        Ok(())
    }

    /// Notes that a flow has changed.
    pub fn follow_flow(&mut self, model: &Model, flow: FlowIndex) {
        let fields = self.is_carried.iter_mut().zip(&model.fields);
        fields.for_each(|(is_carried, field)| *is_carried &= field.carried_by != Some(flow));
        self.carriers.iter_mut().for_each(|(key, (_, is_current))| *is_current &= key.1 != flow);
    }
}

/// What has a flow on the faces of a field's grid. None if that is the flow's own.
fn carrier<'a>(
    carriers: &'a mut BTreeMap<(usize, FlowIndex), (Carrier, bool)>,
    tables: &Tables,
    (field, group, grid): (&Field, usize, &Arc<Grid>),
    index: FlowIndex,
    stream: &Stream,
) -> Result<Option<&'a Carrier>, Diagnostic> {
    let flow = &tables.model.flows[index];
    if (field.voxels, &field.region) == (Some(flow.voxels), &flow.region) {
        return Ok(None);
    }
    let new = || (Carrier::new(grid.clone(), tables.tuning.level), false);
    let (carrier, is_current) = carriers.entry((group, index)).or_insert_with(new);
    if !std::mem::replace(is_current, true) {
        carrier.follow(stream).ok_or_else(|| {
            let message = format!("`{}` cannot be brought onto the grid of `{}`", flow.name, field.name);
            Diagnostic::error(field.span, message, "give both the same region and spacing")
        })?;
    }
    Ok(Some(carrier))
}
