//! Points, 64 at a time.

use bioscape_geometry::Vector;
use bioscape_machine::LANES;

/// The x, y and z of [`LANES`] points.
pub type Coordinates = [[f64; LANES]; 3];

/// Up to [`LANES`] points.
#[derive(Clone, Debug)]
#[repr(align(64))]
pub struct Batch {
    /// Their x, y and z.
    pub coordinates: Coordinates,
    /// What a query gives for each.
    pub payloads: [u32; LANES],
    /// Which lanes hold a point.
    pub lanes: u64,
}

impl Default for Batch {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl Batch {
    /// No points.
    pub const EMPTY: Self = Self { coordinates: [[0.0; LANES]; 3], payloads: [0; LANES], lanes: 0 };

    /// The point in a lane.
    #[inline(always)]
    pub fn point(&self, lane: usize) -> Vector {
        point_in(&self.coordinates, lane)
    }

    /// Replaces the contents with the first of some points, and payloads that count up from `first`.
    #[inline(always)]
    pub fn gather(&mut self, points: impl ExactSizeIterator<Item = Vector>, first: u32) {
        self.lanes = u64::MAX.checked_shr(LANES.saturating_sub(points.len()) as u32).unwrap_or(0);
        let [x, y, z] = &mut self.coordinates;
        for (lane, point) in (0..LANES).zip(points) {
            (x[lane], y[lane], z[lane]) = point.into();
        }
        self.payloads = std::array::from_fn(|lane| first + lane as u32);
    }

    /// Puts a point in a lane.
    #[inline(always)]
    pub fn set(&mut self, lane: usize, point: Vector, payload: u32) {
        let [x, y, z] = &mut self.coordinates;
        (x[lane], y[lane], z[lane]) = point.into();
        self.payloads[lane] = payload;
        self.lanes |= 1 << lane;
    }
}

#[inline(always)]
pub fn point_in([x, y, z]: &Coordinates, lane: usize) -> Vector {
    Vector::new(x[lane], y[lane], z[lane])
}
