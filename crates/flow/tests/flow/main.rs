//! The solver, against a direct solve and against exact results.

mod bodies;
mod direct;
mod promises;
mod support;
