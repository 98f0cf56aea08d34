//! Finding what is near a place. These are caches, and every answer is a superset that callers test exactly.

mod balls;
mod index;
mod room;

pub use balls::{Ball, Balls};
pub use index::{Index, Proposals, Source, fill_whole};
pub use room::Room;

/// The radii in one grid differ by at most this factor, so that a few large things do not slow the many small.
/// With one grid for all, `sizes` takes over a hundred times as long.
const CLASS_RATIO: f64 = 3.0;

/// The radii of one grid.
#[derive(Clone, Copy)]
struct SizeClass {
    ceiling: f64,
    /// The greatest that has come.
    largest: f64,
}

impl SizeClass {
    fn around(radius: f64) -> Self {
        Self { ceiling: radius * CLASS_RATIO.sqrt(), largest: radius }
    }

    #[inline]
    fn holds(&self, radius: f64) -> bool {
        radius <= self.ceiling && radius * CLASS_RATIO > self.ceiling
    }
}
