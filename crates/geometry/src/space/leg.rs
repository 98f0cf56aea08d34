//! A straight path, and where it passes through a surface.

use crate::tolerance::{NUDGE, rounding};
use crate::{Bounds, Vector};

/// The points `from + share * path`, for shares from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leg {
    pub from: Vector,
    pub path: Vector,
}

impl Leg {
    #[inline]
    pub fn at(&self, share: f64) -> Vector {
        self.from + self.path * share
    }

    #[inline]
    pub fn end(&self) -> Vector {
        self.from + self.path
    }

    #[inline]
    pub fn bounds(&self) -> Bounds {
        Bounds { low: self.from.min(self.end()), high: self.from.max(self.end()) }
    }

    /// The error to expect in a point of it.
    pub fn noise(&self) -> f64 {
        rounding(self.from) + rounding(self.path)
    }
}

/// Where the line of a leg passes through a surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hit {
    pub share: f64,
    /// At right angles to the surface, of any length and either way round.
    pub normal: Vector,
}

impl Hit {
    /// The hit, if it is on the leg. One that only rounding has put before the start is at the start.
    #[inline]
    pub fn on(self, leg: &Leg, noise: f64) -> Option<Self> {
        if self.share >= 0.0 {
            return (self.share < 1.0).then_some(self);
        }
        let depth = (self.share * leg.path.dot(self.normal)).abs() / self.normal.length();
        (depth <= NUDGE * (noise + leg.noise())).then_some(Self { share: 0.0, ..self })
    }
}
