//! What the checker notes as it goes. None of it knows the checker.

mod clues;
mod guess;
mod liveliness;
mod postfix;
mod referents;
mod role;

pub use clues::{Clues, Holder};
pub use guess::Guess;
pub use liveliness::Liveliness;
pub use postfix::{Function, Note, Operand, Postfix, STAND_IN, expression_of, push_folded};
pub use referents::{Asked, Binding, Group, Referents};
pub use role::{Need, OCCUPIED, Role, is_of_field};
