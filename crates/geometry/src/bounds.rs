//! Boxes along the world's axes.

use glam::BVec3;

use crate::tolerance::{CONTACT, LARGEST_STAND_IN, ROUNDING, WALL};
use crate::{Periods, Vector};

/// A box along the world's axes. Its sides may lie at infinity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The corner with the least coordinates.
    pub low: Vector,
    /// The corner with the greatest coordinates.
    pub high: Vector,
}

impl Bounds {
    /// All of space.
    pub const EVERYWHERE: Self = Self { low: Vector::NEG_INFINITY, high: Vector::INFINITY };

    /// No point at all.
    pub const EMPTY: Self = Self { low: Vector::INFINITY, high: Vector::NEG_INFINITY };

    /// The least box around this one and the point.
    #[inline]
    #[must_use]
    pub fn including(&self, point: Vector) -> Self {
        Self { low: self.low.min(point), high: self.high.max(point) }
    }

    /// The points in both.
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// Its edges, which are zero if it is empty.
    #[inline]
    pub fn size(&self) -> Vector {
        if self.is_empty() { Vector::ZERO } else { self.high - self.low }
    }

    /// Whether no side lies at infinity. An empty box is bounded.
    #[inline]
    pub fn is_bounded(&self) -> bool {
        self.size().is_finite()
    }

    /// Whether it holds no point. A flat box holds some.
    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.low.cmple(self.high).all()
    }

    /// Whether the point lies in it or on it.
    #[inline]
    pub fn contains(&self, point: Vector) -> bool {
        (self.low.cmple(point) & point.cmple(self.high)).all()
    }

    /// Where a point ends that set out from inside for `point`, if the sides reflect it. Along each axis
    /// that is the triangle wave `low + width - |(x - low) mod (2 width) - width|`.
    ///
    /// A coordinate that is in range keeps its bits. Sides may lie at infinity, or coincide.
    #[inline]
    pub fn fold(&self, point: Vector) -> Vector {
        let along = |axis: usize| fold(point[axis], self.low[axis], self.high[axis]);
        Vector::new(along(0), along(1), along(2))
    }

    /// The least box around both.
    pub fn hull(&self, other: &Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => *other,
            (_, true) => *self,
            _ => self.including(other.low).including(other.high),
        }
    }

    #[inline]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        (self.low.cmple(other.high) & other.low.cmple(self.high)).all()
    }

    #[inline]
    pub(crate) fn encloses(&self, other: &Self) -> bool {
        (self.low.cmple(other.low) & other.high.cmple(self.high)).all()
    }

    /// Its centre.
    #[inline]
    pub fn middle(&self) -> Vector {
        0.5 * (self.low + self.high)
    }

    /// The same box, moved.
    #[inline]
    pub fn shifted(&self, by: Vector) -> Self {
        Self { low: self.low + by, high: self.high + by }
    }

    #[inline]
    pub(crate) fn grown(&self, by: Vector) -> Self {
        Self { low: self.low - by, high: self.high + by }
    }

    /// The error to expect in a coordinate on a wall at 0, such as `0.3 - 3 * 0.1`.
    #[inline]
    pub(crate) fn least_rounding(&self) -> f64 {
        ROUNDING * self.size().max_element().min(LARGEST_STAND_IN)
    }

    /// The error to expect in a coordinate on each wall of the low corner, and of the high one.
    #[inline]
    fn roundings(&self) -> [Vector; 2] {
        let least = self.least_rounding();
        [self.low, self.high].map(|walls| ROUNDING * walls.abs().min(Vector::MAX) + least)
    }

    /// With the points that only rounding has put outside it.
    #[inline]
    pub(crate) fn padded(&self) -> Self {
        let [below, above] = self.roundings();
        Self { low: self.low - below, high: self.high + above }
    }

    /// Without the points that only rounding has put inside it.
    pub(crate) fn pared(&self) -> Self {
        let [below, above] = self.roundings();
        Self { low: self.low + below, high: self.high - above }
    }

    /// Its nearest point to this one.
    #[inline]
    pub(crate) fn nearest(&self, point: Vector) -> Vector {
        point.max(self.low).min(self.high)
    }

    /// The point at these shares of its edges.
    #[inline]
    pub(crate) fn at(&self, shares: Vector) -> Vector {
        (self.low + (self.high - self.low) * shares).min(self.high)
    }

    #[inline]
    pub(crate) fn corners(&self) -> [Vector; 8] {
        std::array::from_fn(|bits| {
            Vector::select(BVec3::new(bits & 1 > 0, bits & 2 > 0, bits & 4 > 0), self.high, self.low)
        })
    }

    /// The same box with another range on one axis.
    pub(crate) fn with_range(mut self, axis: usize, low: f64, high: f64) -> Self {
        (self.low[axis], self.high[axis]) = (low, high);
        self
    }

    /// Where the centre of a body with these half extents may be, if it may just touch the walls.
    #[inline]
    pub(crate) fn centres(&self, half: Vector) -> Self {
        self.padded().inset(half)
    }

    /// The same, for a box that is padded already.
    #[inline]
    pub(crate) fn inset(&self, half: Vector) -> Self {
        self.grown(WALL * half.min_element() - half)
    }

    /// The axes along which it is no wider than a body with these half extents.
    #[inline]
    pub(crate) fn wedges(&self, half: Vector) -> BVec3 {
        let play = self.high - self.low - 2.0 * half;
        let slack = 2.0 * CONTACT * half.min_element() + ROUNDING * (self.low.abs() + self.high.abs());
        play.cmple(slack) & play.is_finite_mask()
    }

    /// The same without the tolerance, for placing a body: one value on an axis where it just fits.
    #[inline]
    pub(crate) fn places(&self, half: Vector) -> Option<Self> {
        let (low, high) = (self.low + half, self.high - half);
        let snug = (high - low).cmple(Vector::splat(WALL * half.min_element()));
        let middle = self.middle();
        (!self.centres(half).is_empty()).then(|| Self {
            low: Vector::select(snug, middle, low),
            high: Vector::select(snug, middle, high),
        })
    }

    /// The square of the distance from the point to the nearest image of the box. It is rounded
    /// down, so that a search which prunes by it misses nothing.
    #[inline]
    pub fn distance_squared(&self, point: Vector, periods: &Periods) -> f64 {
        let mut gap = (self.low - point).max(point - self.high).max(Vector::ZERO);
        for axis in 0..3 {
            let Some(period) = periods.length(axis) else { continue };
            let direct = gap[axis];
            if direct > 0.0 && direct.is_finite() {
                let near = if direct < period { direct } else { direct % period };
                let around = period - near - (self.high[axis] - self.low[axis]);
                gap[axis] = (near.min(around) - ROUNDING * (period + direct)).max(0.0);
            }
        }
        gap.length_squared()
    }
}

#[inline]
fn fold(coordinate: f64, low: f64, high: f64) -> f64 {
    let mirrored = if coordinate < low {
        low + (low - coordinate)
    } else if coordinate > high {
        high - (coordinate - high)
    } else {
        return coordinate;
    };
    if (low..=high).contains(&mirrored) { mirrored } else { fold_many_times(coordinate, low, high) }
}

#[cold]
fn fold_many_times(coordinate: f64, low: f64, high: f64) -> f64 {
    let width = high - low;
    let phase = (coordinate - low).rem_euclid(2.0 * width);
    // With no width the phase is not a number, and `max` then gives `low`.
    (high - (phase - width).abs()).max(low).min(high)
}
