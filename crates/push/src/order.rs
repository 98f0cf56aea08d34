//! The order of the bodies: along a Hilbert curve, so that any stretch of them is a compact group.

use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::{LANES, Level, Ranking, threads, vectorised};

use crate::{Bodies, Particle};

/// How many places make a task.
const TASK: usize = 16 * LANES;

/// The most bits that a coordinate has in a key.
const BITS: u32 = 21;

/// What is known of all bodies together. No part of it depends on their order.
#[derive(Clone, Copy)]
pub struct Census {
    /// Around the centres.
    pub bounds: Bounds,
    pub count: usize,
    pub longest: f64,
    /// The rest is of those that give way.
    pub thinnest: f64,
    pub thickest: f64,
    pub greatest_drag: f64,
    /// Whether any is not a sphere.
    pub is_oriented: bool,
}

impl Census {
    const EMPTY: Self = Self {
        bounds: Bounds::EMPTY,
        count: 0,
        longest: 0.0,
        thinnest: f64::INFINITY,
        thickest: 0.0,
        greatest_drag: 0.0,
        is_oriented: false,
    };

    pub fn take(bodies: &dyn Bodies) -> Self {
        let parts = threads::tabulate(bodies.places().div_ceil(TASK), 1, |task| {
            let places = threads::range_of(task, TASK, bodies.places());
            let particles = places.filter_map(|place| bodies.particle(place));
            particles.map(|particle| Self::of(&particle)).fold(Self::EMPTY, Self::join)
        });
        parts.into_iter().fold(Self::EMPTY, Self::join)
    }

    #[inline]
    fn of(Particle { body, drag, .. }: &Particle) -> Self {
        let (bounds, thickness) = (Bounds { low: body.centre, high: body.centre }, body.shape.thickness());
        let fixed = Self { bounds, count: 1, longest: 2.0 * body.shape.reach(), ..Self::EMPTY };
        if drag.is_infinite() {
            return fixed;
        }
        Self {
            thinnest: if thickness > 0.0 { thickness } else { f64::INFINITY },
            thickest: thickness,
            greatest_drag: *drag,
            is_oriented: !body.shape.is_sphere(),
            ..fixed
        }
    }

    #[inline]
    fn join(self, other: Self) -> Self {
        let greater = |a: f64, b: f64| if a > b { a } else { b };
        Self {
            bounds: Bounds {
                low: self.bounds.low.min(other.bounds.low),
                high: self.bounds.high.max(other.bounds.high),
            },
            count: self.count + other.count,
            longest: greater(self.longest, other.longest),
            thinnest: -greater(-self.thinnest, -other.thinnest),
            thickest: greater(self.thickest, other.thickest),
            greatest_drag: greater(self.greatest_drag, other.greatest_drag),
            is_oriented: self.is_oriented | other.is_oriented,
        }
    }
}

/// Ranks the places: by the curve, then by id, and the empty ones last.
pub fn rank(level: Level, bodies: &dyn Bodies, census: &Census) -> Ranking {
    let curve = Curve::new(census);
    let pages = threads::tabulate(bodies.places().div_ceil(LANES), TASK / LANES, |page| {
        let (mut cells, mut ids) = ([[0; LANES]; 3], [None; LANES]);
        for (lane, place) in threads::range_of(page, LANES, bodies.places()).enumerate() {
            if let Some(particle) = bodies.particle(place) {
                let cell = (particle.body.centre - census.bounds.low) * curve.density;
                cells.iter_mut().zip(&curve.axes).for_each(|(cells, &axis)| cells[lane] = cell[axis] as u32);
                ids[lane] = Some(particle.id);
            }
        }
        let keys = vectorised!(level, _simd => curve.keys(cells));
        let last = |lane: usize| (u64::MAX, (page * LANES + lane) as u64);
        std::array::from_fn::<_, LANES, _>(|lane| ids[lane].map_or(last(lane), |id| (keys[lane], id)))
    });
    bioscape_machine::rank(pages.as_flattened(), |item| item.0, Ord::cmp)
}

/// A Hilbert curve through cubic cells. In a layer it is a plane one, and in a channel a line.
struct Curve {
    axes: Vec<usize>,
    bits: u32,
    /// The cells in a unit of length.
    density: f64,
}

impl Curve {
    fn new(census: &Census) -> Self {
        let size: Vector = census.bounds.size();
        let span = size.max_element().max(f64::MIN_POSITIVE.sqrt());
        let axes = (0..3).filter(|&axis| size[axis] > census.thinnest || size[axis] >= size.max_element());
        let bits = ((span / census.thinnest) as u64).saturating_add(1).ilog2().saturating_add(3).min(BITS);
        Self { axes: axes.collect(), bits, density: (f64::from(1 << bits) - 0.5) / span }
    }

    /// The method is from Skilling, "Programming the Hilbert curve". The top bit of a key is 0.
    #[inline(always)]
    fn keys(&self, mut cells: [[u32; LANES]; 3]) -> [u64; LANES] {
        let (dimensions, mut first) = (self.axes.len(), cells[0]);
        for bit in (1..self.bits).rev() {
            let lower = (1 << bit) - 1;
            first.iter_mut().for_each(|first| *first ^= (*first >> bit & 1).wrapping_neg() & lower);
            for cells in &mut cells[1..dimensions] {
                for (own, first) in cells.iter_mut().zip(&mut first) {
                    let reflects = (*own >> bit & 1).wrapping_neg();
                    let exchanged = (*first ^ *own) & lower & !reflects;
                    *first ^= exchanged | reflects & lower;
                    *own ^= exchanged;
                }
            }
        }
        cells[0] = first;
        let (mut keys, mut parities) = ([0_u64; LANES], [0_u32; LANES]);
        for bit in (0..self.bits).rev() {
            for cells in &cells[..dimensions] {
                for lane in 0..LANES {
                    parities[lane] ^= cells[lane] >> bit & 1;
                    keys[lane] = keys[lane] << 1 | u64::from(parities[lane]);
                }
            }
        }
        keys.map(|key| key << (63 - self.bits * dimensions as u32))
    }
}
