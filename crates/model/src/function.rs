//! The built-in functions and operators.

use crate::{Curve, Settings};

/// A function of one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "each is what its name says")]
pub enum Unary {
    Negate,
    Not,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Abs,
    Floor,
    Truncate,
    Ceiling,
    /// Halves go away from 0.
    Round,
    Log10,
    Log2,
    Tan,
    Tanh,
    /// The whole or half number that it is but for the clock's rounding, or else itself.
    Snap,
    /// A column of a table.
    Curve(Curve),
}

/// A function of two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "each is what its name says")]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
    /// `x - y * floor(x / y)`, which has the sign of `y`.
    Modulo,
    /// The angle of the point whose height is the first number.
    Atan2,
    /// The first number, or 0 if it is no more than the clock's rounding of the second.
    Flush,
    /// `Modulo`, but 0 where only the clock's rounding keeps it from that.
    Phase,
    /// The second number times the first, which is a truth or the share of the time that one holds. If that is 0, so is
    /// the result, whatever the second is. `if c then a else b` is the sum of two of these.
    Gate,
}

impl Unary {
    /// Its result, from bundled maths that gives the same bits on every machine.
    #[inline]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Negate => -x,
            Self::Not => f64::from(x == 0.0),
            Self::Sqrt => x.sqrt(),
            Self::Exp => libm::exp(x),
            Self::Log => libm::log(x),
            Self::Sin => libm::sin(x),
            Self::Cos => libm::cos(x),
            Self::Abs => x.abs(),
            Self::Floor => x.floor(),
            Self::Truncate => x.trunc(),
            Self::Ceiling => x.ceil(),
            Self::Round => x.round(),
            Self::Log10 => libm::log10(x),
            Self::Log2 => libm::log2(x),
            Self::Tan => libm::tan(x),
            Self::Tanh => libm::tanh(x),
            Self::Curve(curve) => curve.at(x),
            Self::Snap => match (2.0 * x).round() / 2.0 {
                nearest if is_rounding(x - nearest, x) => nearest,
                _ => x,
            },
        }
    }
}

impl Binary {
    /// Whether it is `<`, `<=`, `>` or `>=`.
    pub fn is_inequality(self) -> bool {
        matches!(self, Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual)
    }

    /// Whether it is one of those, `==` or `!=`.
    pub fn is_comparison(self) -> bool {
        self.is_inequality() || matches!(self, Self::Equal | Self::NotEqual)
    }

    /// Whether the least change of a number can make a great change in its result.
    pub fn jumps(self) -> bool {
        self.is_comparison()
            || matches!(self, Self::And | Self::Or | Self::Modulo | Self::Phase | Self::Flush)
    }

    /// Its result, from bundled maths that gives the same bits on every machine.
    #[inline]
    pub fn apply(self, x: f64, y: f64) -> f64 {
        match self {
            Self::Add => x + y,
            Self::Subtract => x - y,
            Self::Multiply => x * y,
            Self::Divide => x / y,
            Self::Power => libm::pow(x, y),
            // A NaN must reach the check on the result, and `min` and `max` would drop it.
            Self::Min | Self::Max if x.is_nan() || y.is_nan() => f64::NAN,
            Self::Min => x.min(y),
            Self::Max => x.max(y),
            Self::Equal => f64::from(x == y),
            Self::NotEqual => f64::from(x != y),
            Self::Less => f64::from(x < y),
            Self::LessOrEqual => f64::from(x <= y),
            Self::Greater => f64::from(x > y),
            Self::GreaterOrEqual => f64::from(x >= y),
            Self::And => f64::from(x != 0.0 && y != 0.0),
            Self::Or => f64::from(x != 0.0 || y != 0.0),
            Self::Modulo => modulo(x, y),
            Self::Atan2 => libm::atan2(x, y),
            Self::Gate if x == 0.0 => 0.0,
            Self::Gate => x * y,
            Self::Flush if is_rounding(x, y) => 0.0,
            Self::Flush => x,
            Self::Phase => match modulo(x, y) {
                rest if is_rounding(rest, x) || is_rounding(y - rest, x) => 0.0,
                rest => rest,
            },
        }
    }
}

#[inline]
fn modulo(x: f64, y: f64) -> f64 {
    match x % y {
        rest if rest != 0.0 && (rest < 0.0) != (y < 0.0) => rest + y,
        rest => rest + 0.0,
    }
}

#[inline]
fn is_rounding(difference: f64, size: f64) -> bool {
    difference.abs() < Settings::TIME_ROUNDING * size.abs()
}
