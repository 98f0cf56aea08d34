//! Founders and periodic images.

use bioscape_geometry::{Periods, Vector};

/// What an entity inherits only so that frames can show it. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Origin {
    /// The id of its first ancestor, unless that is itself.
    pub founder: Option<u64>,
    pub image: Image,
}

/// Along each axis, a net number of times wrapped.
pub type Image = [i32; 3];

impl Origin {
    /// That of an entity that a `run` has made.
    pub const OWN: Self = Self { founder: None, image: [0; 3] };

    #[inline]
    pub fn founder_of(&self, id: u64) -> u64 {
        self.founder.unwrap_or(id)
    }

    /// The same, after it has wrapped some more.
    #[inline]
    pub fn wrapped(self, more: Image) -> Self {
        Self { image: [0, 1, 2].map(|axis| self.image[axis].saturating_add(more[axis])), ..self }
    }
}

/// How many times a point was wrapped, given about where it would be otherwise.
#[inline]
pub fn wraps(periods: &Periods, unwrapped: Vector, wrapped: Vector) -> Image {
    let along = |axis: usize, period: f64| ((unwrapped[axis] - wrapped[axis]) / period).round() as i32;
    [0, 1, 2].map(|axis| periods.length(axis).map_or(0, |period| along(axis, period)))
}
