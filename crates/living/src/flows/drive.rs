//! The values of a flow's formulas.

use bioscape_configuration::points::{AtPoints, is_lasting};
use bioscape_configuration::readings::Readings;
use bioscape_flow::{Force, Solver};
use bioscape_geometry::Vector;
use bioscape_model::{Boundary, Diagnostic, Drive, Flow, Quantity};

const LEAST: f64 = -1e100;

fn all_last<'a>(quantities: impl IntoIterator<Item = &'a Quantity>) -> bool {
    quantities.into_iter().all(|quantity| is_lasting(&quantity.expression))
}

/// Whether they are the same in every tick.
pub fn lasts(flow: &Flow) -> bool {
    all_last(flow.quantities())
}

/// Gives a solver those that it lacks: all, unless it `has` those that last. Says whether the boundaries were among them.
pub fn drive(
    solver: &mut Solver,
    flow: &Flow,
    readings: &Readings,
    time: f64,
    has: bool,
) -> Result<bool, Diagnostic> {
    let points = || AtPoints::new(readings, readings.fields.clone(), flow.quantities(), time);
    if let Some(resistance) = flow.resistance.as_ref().filter(|&it| !(has && all_last([it]))) {
        let points = points();
        solver.set_resistance(|point| points.checked(resistance, point, 0.0));
        points.check(|scope| resistance.magnitude("resistance", scope))?;
    }
    if let Some(force) = flow.force.as_ref().filter(|&it| !(has && all_last(it))) {
        let points = points();
        let part = |point: Vector, axis: usize| points.checked(&force[axis], point, LEAST);
        match force.iter().any(|part| part.expression.senses()) {
            true => solver.set_force(Force::Varying(&part)),
            false => solver.set_force(Force::Uniform([0, 1, 2].map(|axis| part(Vector::NAN, axis)).into())),
        }
        points.check(|scope| Quantity::vector(force, "force", scope))?;
    }
    if has && all_last(flow.boundaries.iter().flat_map(|boundary| boundary.drive.quantities())) {
        return Ok(false);
    }
    let each: Vec<_> = flow.boundaries.iter().map(|_| points()).collect();
    let part = |patch: usize, point: Vector, axis: usize| {
        each[patch].checked(&flow.boundaries[patch].drive.quantities()[axis], point, LEAST)
    };
    let amount = |(patch, boundary): (usize, &Boundary)| match boundary.drive {
        Drive::Pressure(_) | Drive::Inflow(_) => part(patch, Vector::NAN, 0),
        Drive::Velocity(_) | Drive::Stress(_) => 0.0,
    };
    solver.drive(part, &flow.boundaries.iter().enumerate().map(amount).collect::<Vec<_>>());
    for (points, Boundary { drive, .. }) in each.into_iter().zip(&flow.boundaries) {
        points.check(|scope| {
            drive.quantities().iter().try_for_each(|it| it.finite(drive.noun(), scope).map(drop))
        })?;
    }
    Ok(true)
}
