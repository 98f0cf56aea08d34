//! Where a bond is drawn.

use bioscape_engine::Bond;
use bioscape_geometry::{Body, Periods, Shape, Vector};

/// From its first end to the nearest image of its second, or to its place on a wall. `body` finds one by its id.
pub fn segment(bond: &Bond, periods: &Periods, body: impl Fn(u64) -> Option<Body>) -> Option<[Vector; 2]> {
    let own = body(bond.first)?;
    let other = bond.anchor.or_else(|| Some(body(bond.second?)?.centre))?;
    let between = periods.separation(own.centre, other);
    let from = match (bond.anchor, own.shape) {
        (Some(_), Shape::Capsule { length, .. }) => {
            let axis = own.orientation * Vector::Z;
            axis * (0.5 * length).copysign(axis.dot(between))
        }
        _ => Vector::ZERO,
    };
    Some([own.centre + from, own.centre + between])
}
