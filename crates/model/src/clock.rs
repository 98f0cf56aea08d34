//! When the clock alone makes a condition hold or fail.
//!
//! Interval arithmetic bounds the condition over a stretch of time. A stretch in which it may turn is halved, and the
//! earlier half is searched first, so that no window is too short to be found.

use std::f64::consts::{FRAC_PI_2, PI};

use smallvec::SmallVec;

use crate::{Binary, Expression, Operation, Scope, Sense, Unary};

/// The bounds of a formula such as `time - time` never close in. After this many stretches, each is judged by its end.
const MOST_STRETCHES: u32 = 20_000;

impl Expression {
    /// Whether it holds at a time, with all other senses as a scope has them.
    pub fn holds_at(&self, scope: &impl Scope, time: f64) -> bool {
        self.bounds(scope, Interval::of(time)).truth().low == 1.0
    }

    /// The first time after one, and up to another, at which its truth is the one wanted. No time is negative.
    pub fn first_time(&self, scope: &impl Scope, wanted: bool, after: f64, up_to: f64) -> Option<f64> {
        // Positive numbers are in the order of their bits.
        let mut waiting = SmallVec::<[(u64, u64); 64]>::new();
        waiting.extend((after < up_to).then_some((after.abs().to_bits() + 1, up_to.to_bits())));
        let mut stretches = 0;
        while let Some((first, last)) = waiting.pop() {
            stretches += 1;
            let low = f64::from_bits(if stretches > MOST_STRETCHES { last } else { first });
            let truth = self.bounds(scope, Interval { low, high: f64::from_bits(last) }).truth();
            if !truth.contains(wanted.into()) {
                continue;
            }
            if first == last {
                return Some(low);
            }
            let middle = first.midpoint(last);
            waiting.extend([(middle + 1, last), (first, middle)]);
        }
        None
    }

    fn bounds(&self, scope: &impl Scope, time: Interval) -> Interval {
        let mut stack = SmallVec::<[Interval; 8]>::new();
        for operation in self.operations() {
            let mut pop = || stack.pop().expect("the checker makes well-formed formulas");
            let result = match operation {
                Operation::Sense(Sense::Time) => time,
                Operation::Sense(sense) => Interval::of(scope.sense(sense)),
                Operation::Number(number) => Interval::of(number),
                Operation::Variable(index) => Interval::of(scope.number(index)),
                Operation::Unary(function) => pop().unary(function),
                Operation::Binary(function) => {
                    let right = pop();
                    pop().binary(function, right)
                }
                Operation::Near(_) | Operation::Draw(_) => {
                    unreachable!("a condition on the clock has no place and no chance")
                }
            };
            stack.push(result);
        }
        stack[0]
    }
}

/// Both ends are NaN if the value always is.
#[derive(Clone, Copy)]
struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    const ANY: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };
    const UNSURE: Self = Self { low: 0.0, high: 1.0 };

    fn of(number: f64) -> Self {
        Self { low: number, high: number }
    }

    fn around<const COUNT: usize>(numbers: [f64; COUNT]) -> Self {
        if numbers.iter().any(|number| number.is_nan() != numbers[0].is_nan()) {
            return Self::ANY;
        }
        Self {
            low: numbers.into_iter().fold(f64::NAN, f64::min),
            high: numbers.into_iter().fold(f64::NAN, f64::max),
        }
    }

    fn is_wide(self) -> bool {
        self.low < self.high
    }

    fn contains(self, number: f64) -> bool {
        (self.low..=self.high).contains(&number)
    }

    /// Whether it holds an angle, or one that is some half turns from it.
    fn passes(self, angle: f64) -> bool {
        let half_turns = |end: f64| ((end - angle) / PI).floor();
        half_turns(self.low) != half_turns(self.high)
    }

    fn truth(self) -> Self {
        if self.is_wide() && self.contains(0.0) { Self::UNSURE } else { Self::of((self.low != 0.0).into()) }
    }

    /// Where a function only rises or only falls, its ends bound it.
    fn unary(self, function: Unary) -> Self {
        let at_ends = |of: Self| Self::around([of.low, of.high].map(|end| function.apply(end)));
        match function {
            _ if !self.is_wide() => at_ends(self),
            Unary::Not => at_ends(self.truth()),
            Unary::Abs if self.contains(0.0) => Self { low: 0.0, ..at_ends(self) },
            Unary::Sin if self.passes(FRAC_PI_2) => Self { low: -1.0, high: 1.0 },
            Unary::Cos if self.passes(0.0) => Self { low: -1.0, high: 1.0 },
            Unary::Tan if self.passes(FRAC_PI_2) => Self::ANY,
            Unary::Curve(curve) => curve
                .corners(self.low, self.high)
                .fold(at_ends(self), |all, corner| Self::around([all.low, all.high, corner])),
            _ => at_ends(self),
        }
    }

    fn binary(self, function: Binary, right: Self) -> Self {
        let at_corners = |x: Self, y: Self| {
            let corners = [(x.low, y.low), (x.low, y.high), (x.high, y.low), (x.high, y.high)];
            Self::around(corners.map(|(x, y)| function.apply(x, y)))
        };
        let wraps = || {
            right.is_wide()
                || self.high - self.low >= 0.5 * right.low.abs()
                || function.apply(self.low, right.low) > function.apply(self.high, right.low)
        };
        match function {
            _ if !self.is_wide() && !right.is_wide() => Self::of(function.apply(self.low, right.low)),
            Binary::And | Binary::Or => at_corners(self.truth(), right.truth()),
            Binary::Equal | Binary::NotEqual if self.low <= right.high && right.low <= self.high => {
                Self::UNSURE
            }
            Binary::Divide if right.contains(0.0) => Self::ANY,
            Binary::Power if self.low < 0.0 && self.high >= 0.0 => Self::ANY,
            Binary::Atan2 if self.contains(0.0) => Self { low: -PI, high: PI },
            Binary::Modulo | Binary::Phase if wraps() => Self::around([0.0, right.low, right.high]),
            _ => at_corners(self, right),
        }
    }
}
