//! `swim` and `spin`.

use bioscape_configuration::random::Key;
use bioscape_configuration::tables::{Kind, Tables, Walk};
use bioscape_geometry::{Body, Rotation, Shape, Vector};

/// A spin is made of turns that each stand for at most this much of D t, so that their sum has a smooth law,
const SPIN_PER_TURN: f64 = 0.1;
/// but of no more than this many.
const MOST_TURNS: f64 = 32.0;
/// A swimmer that slides keeps this share of its rebound, so that rounding never puts it through a wall.
const OWN_SIDE: f64 = 1e-3;
/// Any shape that has an axis.
pub const AXIAL: Shape = Shape::Capsule { radius: 1.0, length: 1.0 };

/// An orientation after rotational diffusion for a tick.
///
/// A turn by φ about a uniform axis keeps (1 + 2 cos φ) / 3 of a direction, and one in a layer keeps cos φ. The angle is
/// chosen to make that exp(−(d − 1) D t), which is exact at any tick.
pub fn spun(walk: &Walk, orientation: Rotation, key: Key) -> Rotation {
    let turns = (walk.spin / SPIN_PER_TURN).ceil().clamp(1.0, MOST_TURNS);
    let share = walk.spin / turns;
    // With 1 − cos φ = 2 sin²(φ / 2), small angles keep their digits.
    let versine = match walk.freedom.dimensions() {
        3 => -1.5 * libm::expm1(-2.0 * share),
        2 => -libm::expm1(-share),
        _ => return orientation,
    };
    let angle = 2.0 * libm::asin((versine / 2.0).sqrt());
    let mut stream = key.stream();
    (0..turns as u32)
        .fold(orientation, |turned, _| walk.freedom.turn(&AXIAL, turned, angle, &mut stream.source()))
}

/// A body after a swim, of which a wall stops only the part that points into it. None if it cannot swim at all.
#[inline]
pub fn swum(tables: &Tables, kind: &Kind, body: Body, swim: Vector) -> Option<Body> {
    let at = |centre: Vector| Body { centre: tables.periods.wrap(centre), ..body };
    let straight = at(body.centre + swim);
    if let Some(places) = kind.space.places(body.shape.half_extents(body.orientation)) {
        return Some(at(straight.centre.max(places.low).min(places.high)));
    }
    // The point on a wall lies halfway between the straight end and the reflected one, and on the body's own side.
    let reflected = kind.space.reflect(&body, swim).unwrap_or(straight.centre);
    let halfway = at(straight.centre + tables.periods.separation(straight.centre, reflected) / 2.0);
    let near_side = at(halfway.centre + OWN_SIDE * tables.periods.separation(halfway.centre, reflected));
    let slid = at(kind.space.nearest(&near_side)?);
    let distance = tables.periods.separation(body.centre, slid.centre).length();
    (distance <= swim.length() * (1.0 + 1e-6)).then_some(slid)
}
