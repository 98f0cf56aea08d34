//! Where a straight path enters and leaves a convex solid.

use super::leg::{Hit, Leg};
use super::round::Round;
use super::solid::Solid;
use crate::{Bounds, Vector};

/// The part of a leg's line that lies in a solid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Chord {
    pub entry: Hit,
    pub exit: Hit,
}

impl Chord {
    const WHOLE_LINE: Self = Self {
        entry: Hit { share: f64::NEG_INFINITY, normal: Vector::ZERO },
        exit: Hit { share: f64::INFINITY, normal: Vector::ZERO },
    };

    /// Between two parallel planes at heights `low` and `high`, for a line at `height + share * rise`.
    #[inline]
    fn between(normal: Vector, (low, high): (f64, f64), height: f64, rise: f64) -> Self {
        let [near, far] = if rise > 0.0 { [low, high] } else { [high, low] };
        let hit = |level: f64| Hit { share: (level - height) / rise, normal };
        Self { entry: hit(near), exit: hit(far) }
    }

    #[inline]
    fn and(self, other: Self) -> Option<Self> {
        let entry = if other.entry.share > self.entry.share { other.entry } else { self.entry };
        let exit = if other.exit.share < self.exit.share { other.exit } else { self.exit };
        (entry.share <= exit.share).then_some(Self { entry, exit })
    }

    /// For a mesh, through its box.
    #[inline]
    pub fn through_solid(solid: &Solid, leg: &Leg) -> Option<Self> {
        match &solid.round {
            None => Self::through_box(&solid.bounds, leg),
            Some(round) if solid.cut => {
                Self::through_round(round, leg)?.and(Self::through_box(&solid.bounds, leg)?)
            }
            Some(round) => Self::through_round(round, leg),
        }
    }

    #[inline]
    pub fn through_box(bounds: &Bounds, leg: &Leg) -> Option<Self> {
        let padded = bounds.padded();
        (0..3).try_fold(Self::WHOLE_LINE, |chord, axis| {
            let (height, rise) = (leg.from[axis], leg.path[axis]);
            if rise == 0.0 {
                return (padded.low[axis]..=padded.high[axis]).contains(&height).then_some(chord);
            }
            chord.and(Self::between(Vector::AXES[axis], (bounds.low[axis], bounds.high[axis]), height, rise))
        })
    }

    #[inline]
    pub fn through_round(round: &Round, leg: &Leg) -> Option<Self> {
        let offset = leg.from - round.origin;
        let curved = Self::within_radius(round, round.across(offset), round.across(leg.path))?;
        let (height, rise) = (offset.dot(round.axis), leg.path.dot(round.axis));
        if rise == 0.0 {
            let noise = round.noise();
            return (round.start - noise..=round.end + noise).contains(&height).then_some(curved);
        }
        curved.and(Self::between(round.axis, (round.start, round.end), height, rise))
    }

    /// Solves `|offset + share * path| = radius` from the point of closest approach, which keeps its
    /// digits when the solid is small and far away.
    #[inline]
    fn within_radius(round: &Round, offset: Vector, path: Vector) -> Option<Self> {
        let square = path.length_squared();
        if square == 0.0 {
            return (offset.length() <= round.radius + round.noise()).then_some(Self::WHOLE_LINE);
        }
        let middle = -offset.dot(path) / square;
        let closest = offset + path * middle;
        let clearance = round.radius * round.radius - closest.length_squared();
        (clearance >= 0.0).then(|| {
            let half = (clearance / square).sqrt();
            let hit = |share: f64| Hit { share: middle + share, normal: closest + path * share };
            Self { entry: hit(-half), exit: hit(half) }
        })
    }
}
