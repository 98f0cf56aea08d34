//! Numbers with a range.

use bioscape_geometry::Vector;

use crate::{Diagnostic, Expression, Scope, Span};

/// A number that must lie in some range, with its place for the error if it does not.
///
/// The checker applies these tests to constants, and the engine to what depends on arguments.
#[derive(Clone, Debug, PartialEq)]
pub struct Quantity {
    /// How it is computed.
    pub expression: Expression,
    /// Where it is written.
    pub span: Span,
}

/// The greatest magnitude of a length or a coordinate. Volumes and squared distances then stay finite.
const LONGEST: f64 = 1e100;

impl Quantity {
    /// As a rate or a channel's radius: from 0 to infinity. `what` names it in the error.
    pub fn non_negative(&self, what: &str, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        // Adding 0 turns -0 into 0, whose reciprocal is not negative.
        self.checked(scope, what, "0 or more", |number| number >= 0.0).map(|number| number + 0.0)
    }

    /// As a step, a diffusion coefficient, a distance or a weight: finite, and 0 or more.
    pub fn magnitude(&self, what: &str, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        self.checked(scope, what, "from 0 to 1e100", |number| (0.0..=LONGEST).contains(&number))
    }

    /// As a coordinate, an angle or a velocity: finite.
    pub fn finite(&self, what: &str, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        self.checked(scope, what, "from -1e100 to 1e100", |number| number.abs() <= LONGEST)
    }

    /// As a size of a shape: finite and positive.
    pub fn size(&self, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        self.positive("size", scope)
    }

    /// As a drag or a viscosity: finite and positive.
    pub fn positive(&self, what: &str, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        self.checked(scope, what, "positive, from 1e-100 to 1e100", Self::is_size)
    }

    /// Whether a number would do as a size or a drag.
    #[inline(always)]
    pub fn is_size(number: f64) -> bool {
        (1.0 / LONGEST..=LONGEST).contains(&number)
    }

    /// As the length of a tether: finite, and 0 or more.
    pub fn tether(&self, scope: &(impl Scope + ?Sized)) -> Result<f32, Diagnostic> {
        self.gap("tether", scope).map(|length| length as f32)
    }

    /// As the stiffness of a bond, which is kept in single precision.
    pub fn stiffness(&self, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        let accepts =
            |number: f64| number == 0.0 || number == f64::INFINITY || (1e-30..=1e30).contains(&number);
        self.checked(scope, "stiffness", "0, from 1e-30 to 1e30, or `inf`", accepts)
    }

    /// As the length of a bond, or its range.
    pub fn gap(&self, what: &str, scope: &(impl Scope + ?Sized)) -> Result<f64, Diagnostic> {
        self.checked(scope, what, "from 0 to 1e30", |number| (0.0..=1e30).contains(&number))
    }

    /// As a count: whole, to within the rounding of arithmetic such as `0.07 * 100`.
    pub fn count(&self, scope: &(impl Scope + ?Sized)) -> Result<u64, Diagnostic> {
        let whole = |number: f64| (number - number.round()).abs() <= 8.0 * f64::EPSILON * number;
        let count = self.checked(scope, "count", "a whole number, 0 or more; `floor` rounds down", whole)?;
        Ok(count.round() as u64)
    }

    /// Three of them as a vector.
    pub fn vector(
        [x, y, z]: &[Self; 3],
        what: &str,
        scope: &(impl Scope + ?Sized),
    ) -> Result<Vector, Diagnostic> {
        Ok(Vector::new(x.finite(what, scope)?, y.finite(what, scope)?, z.finite(what, scope)?))
    }

    /// Three of them as a unit vector.
    pub fn direction(parts: &[Self; 3], scope: &(impl Scope + ?Sized)) -> Result<Vector, Diagnostic> {
        let vector = Self::vector(parts, "direction", scope)?;
        (vector / vector.abs().max_element()).try_normalize().ok_or_else(|| {
            let span = Span { start: parts[0].span.start, end: parts[2].span.end };
            Diagnostic::error(
                span,
                "this direction is (0, 0, 0)",
                "give it a length, or write `along random`",
            )
        })
    }

    #[inline]
    fn checked(
        &self,
        scope: &(impl Scope + ?Sized),
        what: &str,
        expected: &str,
        accepts: impl Fn(f64) -> bool,
    ) -> Result<f64, Diagnostic> {
        let number = self.expression.number(scope);
        if accepts(number) {
            return Ok(number);
        }
        let found = if number.is_nan() { "not a number".to_owned() } else { format!("{number:?}") };
        Err(Diagnostic::error(self.span, format!("this {what} is {found}"), format!("it must be {expected}")))
    }
}
