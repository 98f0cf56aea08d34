//! What living cells do beyond the paper's calculus: they sense, change, feed on fields, push, bond and feel a flow.
//!
//! Each module couples the entities of a configuration to a solver that knows nothing of them.

#![expect(missing_docs, reason = "only the engine's other crates use it, and most names say all")]

pub mod bonding;
pub mod change;
pub mod fields;
pub mod flows;
pub mod observe;
pub mod push;
pub mod senses;

mod film;
mod holders;
