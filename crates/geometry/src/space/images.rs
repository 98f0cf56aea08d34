//! What periodic axes make of a solid.

use super::solid::Solid;
use crate::tolerance::ROUNDING;
use crate::{Bounds, Periods, Vector};

/// The image of the solid that has its middle in the period. It is cut off on an axis where it is wider
/// than the period, and is endless on one along which it meets its own image face to face.
pub(super) fn principal(mut solid: Solid, periods: &Periods) -> Solid {
    let ranges = || periods.0.into_iter().enumerate().filter_map(|(axis, range)| Some((axis, range?)));
    let mut cut = [false; 3];
    for (axis, (low, high)) in ranges() {
        if width(&solid, axis) > high - low + noise(&solid, axis, low, high) {
            solid.bounds = solid.bounds.intersection(&Bounds::EVERYWHERE.with_range(axis, low, high));
            cut[axis] = true;
        }
    }
    if solid.bounds.is_empty() {
        return Solid::cuboid(Bounds::EMPTY);
    }
    solid.round = solid.round.filter(|round| !round.holds_box(&solid.bounds));
    for (axis, (low, high)) in ranges() {
        let straight = solid.is_box() || solid.round.is_some_and(|round| round.axis == Vector::AXES[axis]);
        if straight && solid.bounds.size()[axis] >= high - low - noise(&solid, axis, low, high) {
            solid.bounds = solid.bounds.with_range(axis, f64::NEG_INFINITY, f64::INFINITY);
            cut[axis] = false;
        } else {
            let turns = ((solid.bounds.middle()[axis] - low) / (high - low)).floor();
            solid = solid.shifted(Vector::AXES[axis] * (-turns * (high - low)));
        }
        if let Some(round) = solid.round.as_mut().filter(|_| straight) {
            (round.start, round.end) = (solid.bounds.low[axis], solid.bounds.high[axis]);
        }
    }
    Solid { cut: cut.contains(&true), ..solid }
}

/// The images of a principal solid that a body with its centre in the period can reach or be near.
pub(super) fn images(solid: Solid, periods: &Periods) -> Vec<Solid> {
    let finite = solid.bounds.low.is_finite_mask();
    let mut images = vec![solid];
    for (axis, range) in periods.0.into_iter().enumerate() {
        let Some((low, high)) = range.filter(|_| finite.test(axis)) else { continue };
        let period = high - low;
        let near = Bounds::EVERYWHERE.with_range(axis, low - 0.5 * period, high + 0.5 * period);
        let shifts = [0.0, -period, period].map(|shift| Vector::AXES[axis] * shift);
        let shifted = images.iter().flat_map(|image| shifts.map(|shift| image.shifted(shift)));
        images = shifted.filter(|image| image.bounds.meets(&near)).collect();
    }
    images
}

/// The rims of an oblique pipe that runs from edge to edge poke out, and must not count: it goes on.
fn width(solid: &Solid, axis: usize) -> f64 {
    let width = solid.bounds.size()[axis];
    match solid.round.filter(|round| round.is_oblique()) {
        Some(round) => {
            let run = round.axis[axis].abs() * (round.end - round.start);
            run.max(width - run)
        }
        None => solid.mesh.as_ref().map_or(width, |mesh| width.max(mesh.span()[axis])),
    }
}

fn noise(solid: &Solid, axis: usize, low: f64, high: f64) -> f64 {
    let place = solid.bounds.low[axis].abs();
    ROUNDING * (low.abs() + high.abs() + if place.is_finite() { place } else { 0.0 })
}
