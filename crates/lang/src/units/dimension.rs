//! What is known of the dimension of a formula.

use bioscape_model::{Binary, Law, Unary};

/// The powers of length, time, mass, moles and force.
#[derive(Clone, Copy, Debug)]
pub struct Powers(pub [f64; 5]);

const NOUNS: [(Powers, &str); 20] = [
    (Powers::PURE, "a pure number"),
    (Powers::LENGTH, "a length"),
    (Powers::TIME, "a time"),
    (Powers::RATE, "a rate"),
    (Powers::VELOCITY, "a velocity"),
    (Powers::DIFFUSION, "a diffusion coefficient"),
    (Powers::of(2.0, 0.0), "an area"),
    (Powers::VOLUME, "a volume"),
    (Powers::MASS, "an amount"),
    (Powers::MOLES, "an amount"),
    (Powers([-3.0, 0.0, 1.0, 0.0, 0.0]), "a concentration"),
    (Powers([-3.0, 0.0, 0.0, 1.0, 0.0]), "a concentration"),
    (Powers::FORCE, "a force"),
    (Powers::PRESSURE, "a pressure"),
    (Powers::DRAG, "a force over a speed"),
    (Powers::STIFFNESS, "a force over a length"),
    (Powers::VISCOSITY, "a viscosity"),
    (Powers::FORCE_DENSITY, "a force per volume"),
    (Powers::DISCHARGE, "a volume per time"),
    (Powers::PER_AREA, "one over an area"),
];

impl Powers {
    pub const PURE: Self = Self::of(0.0, 0.0);
    pub const LENGTH: Self = Self::of(1.0, 0.0);
    pub const TIME: Self = Self::of(0.0, 1.0);
    pub const RATE: Self = Self::of(0.0, -1.0);
    pub const VELOCITY: Self = Self::of(1.0, -1.0);
    pub const DIFFUSION: Self = Self::of(2.0, -1.0);
    pub const VOLUME: Self = Self::of(3.0, 0.0);
    pub const MASS: Self = Self([0.0, 0.0, 1.0, 0.0, 0.0]);
    pub const MOLES: Self = Self([0.0, 0.0, 0.0, 1.0, 0.0]);
    pub const FORCE: Self = Self([0.0, 0.0, 0.0, 0.0, 1.0]);
    pub const PRESSURE: Self = Self([-2.0, 0.0, 0.0, 0.0, 1.0]);
    pub const STIFFNESS: Self = Self([-1.0, 0.0, 0.0, 0.0, 1.0]);
    pub const VISCOSITY: Self = Self([-2.0, 1.0, 0.0, 0.0, 1.0]);
    pub const FORCE_DENSITY: Self = Self([-3.0, 0.0, 0.0, 0.0, 1.0]);
    pub const DISCHARGE: Self = Self::of(3.0, -1.0);
    pub const PER_AREA: Self = Self::of(-2.0, 0.0);
    pub const DRAG: Self = Self([-1.0, 1.0, 0.0, 0.0, 1.0]);

    /// What turns a field's amount into its concentration, its reaction, and its flux through a wall.
    pub const PER_VOLUME: Self = Self::of(-3.0, 0.0);
    pub const PER_VOLUME_AND_TIME: Self = Self::of(-3.0, -1.0);
    pub const PER_AREA_AND_TIME: Self = Self::of(-2.0, -1.0);

    /// Powers that differ by less are the same, so the cube root of a volume is a length.
    pub const ROUNDING: f64 = 1e-9;

    const fn of(length: f64, time: f64) -> Self {
        Self([length, time, 0.0, 0.0, 0.0])
    }

    pub fn noun(self) -> Option<&'static str> {
        NOUNS.iter().find(|(known, _)| self.is(*known)).map(|&(_, noun)| noun)
    }

    pub fn is(self, other: Self) -> bool {
        self.0.iter().zip(other.0).all(|(own, other)| (own - other).abs() < Self::ROUNDING)
    }

    /// Those of `self * other^power`.
    pub fn times(self, other: Self, power: f64) -> Self {
        Self(std::array::from_fn(|base| self.0[base] + power * other.0[base]))
    }
}

/// The dimension of a value, as far as the text tells. The values of parameters never change it.
#[derive(Clone, Copy, Debug)]
pub enum Dimension {
    /// Made of bare numbers alone. It fits anything, and as an exponent its value is known.
    Literal,
    /// Involves an argument, a parameter with no unit, or a product with a bare number. It fits anything.
    Unknown,
    Known(Powers),
}

/// Two dimensions that must agree and do not.
pub enum Clash {
    /// Those of the two sides of an operation.
    Sides(Powers, Powers),
    Place {
        found: Powers,
        needed: Powers,
    },
}

impl Dimension {
    pub fn fit(self, needed: Powers) -> Result<(), Clash> {
        match self {
            Self::Known(found) if !found.is(needed) => Err(Clash::Place { found, needed }),
            _ => Ok(()),
        }
    }

    /// That of a parameter with this as its default. Another value may be given, so it is no literal.
    pub fn overridable(self) -> Self {
        if matches!(self, Self::Literal) { Self::Unknown } else { self }
    }

    pub fn unary(self, function: Unary) -> Result<Self, Clash> {
        use Unary::*;
        Ok(match function {
            Negate | Abs | Floor | Ceiling | Round | Truncate | Snap => self,
            Sqrt => self.raised(0.5),
            Not => self.pure(self),
            Curve(_) => Self::Unknown,
            Exp | Log | Log10 | Log2 | Sin | Cos | Tan | Tanh => {
                self.fit(Powers::PURE).map(|()| self.pure(self))?
            }
        })
    }

    /// `value` is that of the right side, if it is known before the run.
    pub fn binary(self, function: Binary, right: Self, value: Option<f64>) -> Result<Self, Clash> {
        use Binary::*;
        Ok(match function {
            Add | Subtract | Min | Max | Modulo | Flush | Phase => self.common(right)?,
            Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | Atan2 => {
                self.common(right).map(|_| self.pure(right))?
            }
            And | Or => self.pure(right),
            Gate if matches!(right, Self::Known(_)) => right,
            Gate => self.pure(right),
            Multiply => self.times(right, 1.0),
            Divide => self.times(right, -1.0),
            Power => match (right, value) {
                (Self::Literal, Some(exponent)) if exponent.is_finite() => self.raised(exponent),
                _ => right.fit(Powers::PURE).map(|()| self.pure(right))?,
            },
        })
    }

    /// That of a random value with this as its first parameter. A law with one has no `second`.
    pub fn drawn(self, law: Law, second: Self) -> Result<Self, Clash> {
        let dimension = match law {
            Law::Uniform | Law::Normal | Law::Lognormal => self.common(second)?,
            Law::Gamma => self.fit(Powers::PURE).map(|()| second)?,
            Law::Exponential => self,
            Law::Poisson | Law::Binomial => {
                self.fit(Powers::PURE).and(second.fit(Powers::PURE)).map(|()| Self::Unknown)?
            }
        };
        Ok(dimension.overridable())
    }

    /// That of a result which is as good as a bare number, such as a truth value or a logarithm.
    fn pure(self, other: Self) -> Self {
        if matches!((self, other), (Self::Literal, Self::Literal)) { Self::Literal } else { Self::Unknown }
    }

    pub fn common(self, other: Self) -> Result<Self, Clash> {
        match (self, other) {
            (Self::Known(left), Self::Known(right)) if !left.is(right) => Err(Clash::Sides(left, right)),
            (known @ Self::Known(_), _) | (_, known @ Self::Known(_)) => Ok(known),
            _ => Ok(self.pure(other)),
        }
    }

    fn times(self, other: Self, power: f64) -> Self {
        match (self, other) {
            (Self::Known(left), Self::Known(right)) => Self::Known(left.times(right, power)),
            _ => self.pure(other),
        }
    }

    fn raised(self, power: f64) -> Self {
        match self {
            Self::Known(powers) => Self::Known(Powers::PURE.times(powers, power)),
            _ => self,
        }
    }
}
