//! Times, and the two paces at which redexes race.

use std::cmp::Ordering;

use bioscape_model::Settings;
use serde::{Deserialize, Serialize};

/// Whether a time has come by another, allowing for rounding: `3 * 0.1` is not quite `0.3`.
pub fn is_due(time: f64, by: f64) -> bool {
    time <= by + Settings::TIME_ROUNDING * by
}

/// A time as a compensated sum, so that fast clocks keep their odds late in a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Moment {
    pub time: f64,
    /// What rounding has left out of `time`.
    rest: f64,
}

impl Moment {
    pub const NEVER: Self = Self { time: f64::INFINITY, rest: f64::INFINITY };

    #[inline]
    pub fn at(time: f64) -> Self {
        Self { time, rest: 0.0 }
    }

    /// The last moment that rounds to a time.
    #[inline]
    pub fn through(time: f64) -> Self {
        Self { time, rest: f64::INFINITY }
    }

    /// Knuth's two-sum.
    #[inline]
    pub fn after(self, duration: f64) -> Self {
        let wait = self.rest + duration;
        let time = self.time + wait;
        if !time.is_finite() {
            return Self::at(f64::INFINITY);
        }
        let added = time - self.time;
        Self { time, rest: (self.time - (time - added)) + (wait - added) }
    }

    #[inline]
    pub fn max(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    #[inline]
    pub fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    #[inline]
    pub fn order(&self, other: &Self) -> Ordering {
        self.time.total_cmp(&other.time).then_with(|| self.rest.total_cmp(&other.rest))
    }

    /// Whether a run could have made it.
    pub fn is_sound(&self) -> bool {
        self.time >= 0.0 && self.rest.is_finite() && self.rest >= -f64::EPSILON * self.time
    }
}

/// Which redexes a race is among.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tempo {
    /// Those of rate `inf`. They race each at rate 1, in a time that the model's clock does not see.
    Instant,
    /// Those of a finite rate.
    Timed,
}

impl Tempo {
    /// The rate at which something takes part in a race of this tempo, if it does.
    #[inline]
    pub fn rate(self, rate: f64) -> Option<f64> {
        match self {
            Self::Instant => (rate == f64::INFINITY).then_some(1.0),
            Self::Timed => (rate > 0.0 && rate < f64::INFINITY).then_some(rate),
        }
    }

    /// When the clocks start of one who became free at a moment.
    #[inline]
    pub fn start(self, since: Moment) -> Moment {
        match self {
            Self::Instant => Moment::at(since.time),
            Self::Timed => since,
        }
    }

    /// When a clock ends.
    #[inline]
    pub fn end(self, start: Moment, duration: f64) -> Moment {
        match self {
            Self::Instant => Moment { rest: start.rest + duration, ..start },
            Self::Timed => start.after(duration),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rest_that_would_turn_the_clock_back_is_unsound() {
        assert!((1..1000).all(|tenths| Moment::at(0.1 * f64::from(tenths)).after(0.7).is_sound()));
        assert!(!Moment { time: 1.0, rest: -2.0 }.is_sound());
    }
}
