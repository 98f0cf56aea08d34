//! A place at which something pushes on a body.

use crate::Vector;

/// A place at which a body touches, or nearly touches, another or a wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    /// A point on the line along which the contact pushes.
    pub point: Vector,
    /// The unit direction in which the body gets clear.
    pub normal: Vector,
    /// How far it must go. A gap is negative.
    pub depth: f64,
}

impl Contact {
    /// The same contact, as the other body has it.
    #[must_use]
    pub fn reversed(self) -> Self {
        Self { normal: -self.normal, ..self }
    }

    pub(crate) fn deeper(self, other: Self) -> Self {
        if other.depth > self.depth { other } else { self }
    }
}
