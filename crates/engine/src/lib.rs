//! Runs a model under the rules of *Parallel BioScape: A Stochastic and Parallel Language for Mobile and Spatial
//! Interactions*. It sees no syntax and does no I/O.
//!
//! | Rule | Module |
//! |---|---|
//! | PR.Conf, SR.Str | `semantics` |
//! | NR.Move, PR.Move | `moves` |
//! | SR.Delay, SR.Com, τ, PR.Stoc | `race`, then `react` |
//! | ⋓ | `place` |
//! | PR.Timed | `timers` |
//!
//! Modules are declared from the ground up, and none imports one from a later group.

mod queue;
mod random;
mod statistic;
mod stop;
mod time;
mod tuning;

mod agenda;
mod bonds;
mod laws;
mod tables;

mod concentrations;
mod shapes;
mod streams;

mod readings;

mod grids;
mod points;

mod store;

mod crowding;
mod holders;
mod integrate;
mod ledger;
mod members;
mod nearby;
mod redex;

mod lineage;
mod partners;
mod place;
mod timers;

mod configuration;
mod observe;

mod admit;
mod alarms;
mod change;
mod film;
mod push;
mod senses;

mod bonding;
mod populate;
mod react;

mod intervene;
mod moves;
mod neighbours;
mod network;
mod race;

mod fields;
mod flows;
mod removal;

mod engine;

mod act;

mod checkpoint;
mod rerun;
mod selection;
mod semantics;
mod warnings;

mod simulation;

pub use bioscape_machine::HugePages;
pub use checkpoint::{Snapshot, SnapshotFormat1, SnapshotFormat2};
pub use concentrations::FieldView;
pub use intervene::{Placement, Selection};
pub use ledger::Statistics;
pub use lineage::{Arguments, Life, LifeEvent};
pub use observe::{Bond, Entity};
pub use simulation::{Advance, Options, Simulation};
pub use stop::{Cause, Interrupt, Limits, MOST_COUNTED, MOST_ENTITIES, Stop};
pub use streams::FlowView;
pub use tuning::{Draws, Tuning};
