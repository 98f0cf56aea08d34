//! The bodies around a sphere that would divide into two equal ones. Most arrangements in a crowd fail, and here
//! each of those costs one product for each neighbour. Without it, `jammed` takes a ninth longer.

use bioscape_configuration::random::Stream;
use bioscape_geometry::{Body, Freedom, Periods, Shape, Vector};
use smallvec::SmallVec;

/// Only an overlap that no rounding could undo counts.
const SURELY: f64 = 1.0 - 1e-6;

/// For each sphere nearby, the way to it, and how far along that a daughter's direction must point to overlap it.
pub struct Cage(SmallVec<[(Vector, f64); 16]>);

impl Cage {
    /// The daughters have a radius, and touch at a centre.
    #[inline]
    pub fn new<'a>(
        periods: &Periods,
        centre: Vector,
        radius: f64,
        neighbours: impl Iterator<Item = &'a Body>,
    ) -> Self {
        let bar = |body: &Body| {
            let Shape::Sphere { radius: other } = body.shape else { return None };
            let (way, touching) = (periods.separation(centre, body.centre), SURELY * (radius + other));
            Some((way, (way.length_squared() + radius * radius - touching * touching) / (2.0 * radius)))
        };
        Self(neighbours.filter_map(bar).collect())
    }

    /// Whether the arrangement that a stream gives has no room. It draws the direction as `arrange` does.
    #[inline]
    pub fn blocks(&self, mut stream: Stream) -> bool {
        let direction = Freedom::ALL.direction(&mut stream.source());
        self.0.iter().any(|(way, least)| way.dot(direction).abs() > *least)
    }
}
