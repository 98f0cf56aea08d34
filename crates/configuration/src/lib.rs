//! The paper's configuration: the entities of a run, the indexes that find them, and the tables of their model.
//!
//! The rules that change it are in the crates above. Modules are declared from the ground up, and none imports one from
//! a later group.

#![expect(missing_docs, reason = "only the engine's other crates use it, and most names say all")]
#![expect(clippy::len_without_is_empty, reason = "likewise: a method is added when it is needed")]

// Tools and tables.
pub mod bonds;
pub mod concentrations;
pub mod crowding;
pub mod grids;
pub mod laws;
pub mod queue;
pub mod random;
pub mod selection;
pub mod shapes;
pub mod statistic;
pub mod stop;
pub mod streams;
pub mod tables;
pub mod time;
pub mod tuning;

// Entities.
pub mod integrate;
pub mod ledger;
pub mod members;
pub mod nearby;
pub mod neighbours;
pub mod points;
pub mod readings;
pub mod redex;
pub mod store;

// The whole.
mod configuration;
pub mod device;
pub mod lineage;
pub mod partners;
pub mod timers;

pub use configuration::{Configuration, Entrants};
