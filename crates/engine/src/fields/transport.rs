//! `diffusion` and `drift`. They read fields and bodies as those are when the solve begins.

use bioscape_field::{Diffusion, Drift};
use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, Quantity};

use super::Fields;
use super::formulas::{AtPoints, Surroundings, has_place, is_lasting};
use crate::integrate::Tick;
use crate::readings::Readings;
use crate::tables::Tables;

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
            let Some(drift) = &field.drift else {
                self.solver.carry(address.group, address.index, diffusion, Drift::Uniform(Vector::ZERO));
                continue;
            };
            let points = AtPoints::new(readings, self.concentrations(), drift, time);
            let velocity = |point: Vector, axis: usize| points.checked(&drift[axis], point, -1e100);
            let check = |points: AtPoints| points.check(|scope| Quantity::vector(drift, "velocity", scope));
            if velocities().any(is_placed) {
                self.solver.carry(address.group, address.index, diffusion, Drift::Varying(&velocity));
                check(points)?;
            } else {
                let even = Vector::from([0, 1, 2].map(|axis| velocity(Vector::NAN, axis)));
                check(points)?;
                self.solver.carry(address.group, address.index, diffusion, Drift::Uniform(even));
            }
        }
        Ok(())
    }
}
