//! What the text suggests that a number stands for. It only labels results, so where it is unsure it says nothing.

use bioscape_model::{Binary, Law, Unary};

use crate::units::Powers;

#[derive(Clone, Debug, Default)]
pub enum Guess {
    #[default]
    Unknown,
    /// Made of numbers with no unit, which may stand for anything. NaN if its value is not known.
    Bare(f64),
    /// With the unit that was written for it, if any.
    Measured(Powers, Option<String>),
    /// Divided by 1 of this unit, and so already a number of that.
    Divided(String),
    /// The index of one of the names of this set.
    Named(usize),
}

impl Guess {
    pub const PURE: Self = Self::of(Powers::PURE);

    pub const fn of(powers: Powers) -> Self {
        Self::Measured(powers, None)
    }

    /// That of a value which is like both.
    pub fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Measured(powers, None), Self::Measured(same, unit)) if powers.is(same) => {
                Self::Measured(powers, unit)
            }
            (known @ (Self::Measured(..) | Self::Named(_)), _)
            | (_, known @ (Self::Measured(..) | Self::Named(_))) => known,
            (Self::Bare(_), Self::Bare(_)) => Self::Bare(f64::NAN),
            _ => Self::Unknown,
        }
    }

    pub fn unary(self, function: Unary) -> Self {
        use Unary::*;
        match (self, function) {
            (Self::Bare(number), _) => Self::Bare(function.apply(number)),
            (same @ Self::Measured(..), Negate | Abs | Floor | Ceiling | Round | Truncate) => same,
            (_, Negate | Abs | Floor | Ceiling | Round | Truncate | Snap | Curve(_)) => Self::Unknown,
            (base, Sqrt) => base.raised(0.5),
            (_, Not | Exp | Log | Log10 | Log2 | Sin | Cos | Tan | Tanh) => Self::PURE,
        }
    }

    pub fn binary(self, function: Binary, right: Self) -> Self {
        use Binary::*;
        match (self, function, right) {
            (Self::Bare(left), _, Self::Bare(right)) => Self::Bare(function.apply(left, right)),
            (Self::Named(_), Add | Subtract | Modulo, _) | (_, Add | Subtract, Self::Named(_)) => {
                Self::Unknown
            }
            (left, Add | Subtract | Min | Max | Modulo, right) => left.or(right),
            (left, Multiply, right) => left.times(right, 1.0),
            (left, Divide, right) => left.times(right, -1.0),
            (base, Power, Self::Bare(exponent)) if exponent.is_finite() => base.raised(exponent),
            (_, Power | Flush | Phase | Gate, _) => Self::Unknown,
            _ => Self::PURE,
        }
    }

    /// That of a draw with this as its first parameter, and another as its last.
    pub fn drawn(self, law: Law, last: Self) -> Self {
        match law {
            Law::Uniform | Law::Normal | Law::Lognormal | Law::Exponential => self.or(last),
            Law::Gamma => last.clone().or(last),
            Law::Poisson | Law::Binomial => Self::PURE,
        }
    }

    pub fn times(self, other: Self, power: f64) -> Self {
        let (Self::Measured(left, own), Self::Measured(right, others)) = (self, other) else {
            return Self::Unknown;
        };
        let written = match (left.is(Powers::PURE), right.is(Powers::PURE)) {
            (false, true) => own,
            (true, false) if power > 0.0 => others,
            _ => None,
        };
        Self::Measured(left.times(right, power), written)
    }

    fn raised(self, power: f64) -> Self {
        if let Self::Measured(powers, _) = self {
            Self::of(Powers::PURE.times(powers, power))
        } else {
            Self::Unknown
        }
    }

    /// As a factor in a size or an argument. There the 2 of a half, the 4 / 3 of a ball and the scatter of a draw are pure
    /// numbers, but any other bare number may be a velocity or a density in the model's own units.
    pub fn into_factor(self) -> Self {
        match self {
            Self::Bare(number)
                if number.is_nan() || [1.0, 2.0, 3.0, 4.0, 0.5, 4.0 / 3.0].contains(&number) =>
            {
                Self::PURE
            }
            other => other,
        }
    }
}
