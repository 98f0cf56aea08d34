//! A coarse grid of signed distances, which shows at a look that a ball is far from every triangle.
//!
//! A voxel is filled in when it is first asked for. Its value depends on the mesh alone, so it does not
//! matter which thread does that, or whether several do.

use std::sync::atomic::{AtomicI8, Ordering};

use crate::{Bounds, Vector};

/// How many voxels there may be for each triangle, and in all.
const VOXELS_PER_TRIANGLE: usize = 2;
const FEWEST_VOXELS: usize = 1 << 15;
const MOST_VOXELS: usize = 1 << 21;

/// The unit of distance is this many times shorter than a voxel's edge.
const STEPS_PER_EDGE: f64 = 24.0;

/// How many edges farther from the surface a second voxel is asked.
const FARTHER: f64 = 2.5;

/// A voxel that has not been filled in.
const UNKNOWN: i8 = 0;

/// Its place along each axis.
type Voxel = [u32; 3];

/// What a voxel is filled in from.
pub(super) trait Surface {
    /// How far a point is from it, up to a limit.
    fn distance(&self, point: Vector, limit: f64) -> f64;

    fn encloses(&self, point: Vector) -> bool;
}

pub(super) struct Clearance {
    /// The middle of the first voxel.
    origin: Vector,
    /// How many voxels there are along each axis.
    counts: [u32; 3],
    edge: f64,
    voxels_per_length: f64,
    /// The unit of distance.
    step: f64,
    /// One more than the whole steps from a voxel's middle to the surface. Negative outside.
    values: Vec<AtomicI8>,
}

impl Clearance {
    /// For a mesh of so many triangles.
    pub fn new(bounds: Bounds, triangles: usize) -> Self {
        let wanted = (VOXELS_PER_TRIANGLE * triangles).clamp(FEWEST_VOXELS, MOST_VOXELS) as f64;
        let size = bounds.size();
        let counts_for = |edge: f64| (size / edge).ceil().max(Vector::ONE);
        let edges = std::iter::successors(Some(size.max_element()), |edge| Some(0.9 * edge));
        let fine = |&edge: &f64| edge > f64::MIN_POSITIVE && counts_for(edge).element_product() <= wanted;
        let edge = edges.take_while(fine).last().unwrap_or(1.0);
        let counts = counts_for(edge);
        let values = (0..counts.element_product() as usize).map(|_| AtomicI8::new(UNKNOWN)).collect();
        Self {
            origin: bounds.middle() - 0.5 * edge * (counts - 1.0),
            counts: counts.to_array().map(|count| count as u32),
            edge,
            voxels_per_length: 1.0 / edge,
            step: edge / STEPS_PER_EDGE,
            values,
        }
    }

    /// Whether a ball is inside, if one look shows that it is clear of every triangle.
    #[inline]
    pub fn surrounds_ball(&self, mesh: &impl Surface, centre: Vector, radius: f64) -> Option<bool> {
        let own = self.voxel_at(centre);
        self.ask(mesh, own, centre, radius).or_else(|| self.ask_farther_off(mesh, own, centre, radius))
    }

    /// A voxel that lies straight away from the surface bounds the distance much more tightly.
    fn ask_farther_off(&self, mesh: &impl Surface, own: Voxel, centre: Vector, radius: f64) -> Option<bool> {
        let mut slope = Vector::ZERO;
        for axis in 0..3 {
            let (mut below, mut above) = (own, own);
            below[axis] = own[axis].saturating_sub(1);
            above[axis] = (own[axis] + 1).min(self.counts[axis] - 1);
            slope[axis] = f64::from(self.value(mesh, above)) - f64::from(self.value(mesh, below));
        }
        let away = slope.try_normalize()? * f64::from(self.value(mesh, own).signum());
        self.ask(mesh, self.voxel_at(centre + away * (FARTHER * self.edge)), centre, radius)
    }

    /// The answer, if the ball lies in the one about the voxel's middle that is clear.
    #[inline(always)]
    fn ask(&self, mesh: &impl Surface, voxel: Voxel, centre: Vector, radius: f64) -> Option<bool> {
        let value = self.value(mesh, voxel);
        // Half a step is kept in hand for rounding.
        let clear = (f64::from(value.abs()) - 1.5) * self.step - radius;
        (clear > 0.0 && centre.distance_squared(self.middle(voxel)) < clear * clear).then_some(value > 0)
    }

    /// The nearest to a point.
    #[inline(always)]
    fn voxel_at(&self, point: Vector) -> Voxel {
        let place = (point - self.origin) * self.voxels_per_length + 0.5;
        let along = |axis: usize| (place[axis] as u32).min(self.counts[axis] - 1);
        [along(0), along(1), along(2)]
    }

    #[inline(always)]
    fn middle(&self, [x, y, z]: Voxel) -> Vector {
        self.origin + Vector::new(x.into(), y.into(), z.into()) * self.edge
    }

    #[inline(always)]
    fn value(&self, mesh: &impl Surface, voxel @ [x, y, z]: Voxel) -> i8 {
        let stored = &self.values[(x + self.counts[0] * (y + self.counts[1] * z)) as usize];
        match stored.load(Ordering::Relaxed) {
            UNKNOWN => self.fill(stored, mesh, self.middle(voxel)),
            known => known,
        }
    }

    #[cold]
    fn fill(&self, stored: &AtomicI8, mesh: &impl Surface, middle: Vector) -> i8 {
        let limit = self.step * f64::from(i8::MAX - 1);
        let distance = mesh.distance(middle, limit);
        let steps = (1.0 + distance / self.step) as i8;
        let value = if mesh.encloses(middle) { steps } else { -steps };
        stored.store(value, Ordering::Relaxed);
        value
    }
}
