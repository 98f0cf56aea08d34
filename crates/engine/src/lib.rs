//! Runs a model under the rules of *Parallel BioScape: A Stochastic and Parallel Language for Mobile and Spatial
//! Interactions*. It sees no syntax and does no I/O.
//!
//! | Rule | Module |
//! |---|---|
//! | PR.Conf, SR.Str | `semantics` |
//! | NR.Move, PR.Move | `moves` |
//! | SR.Delay, SR.Com, τ, PR.Stoc | `race`, then `react` |
//! | ⋓ | `place` |
//! | PR.Timed | `timers`, in the crate of the configuration |
//!
//! Modules are declared from the ground up, and none imports one from a later group.

// Phases.
mod admit;
mod agenda;
mod intervene;
mod moves;
mod network;
mod place;
mod populate;
mod race;
mod react;
mod removal;

// A run.
mod act;
mod alarms;
mod checkpoint;
mod engine;
mod rerun;
mod semantics;
mod simulation;
mod warnings;

pub use bioscape_configuration::concentrations::FieldView;
pub use bioscape_configuration::device::Device;
pub use bioscape_configuration::ledger::Statistics;
pub use bioscape_configuration::lineage::{Arguments, Life, LifeEvent};
pub use bioscape_configuration::stop::{Cause, Interrupt, Limits, MOST_COUNTED, MOST_ENTITIES, Stop};
pub use bioscape_configuration::streams::FlowView;
pub use bioscape_configuration::tuning::{Draws, Patience, Tuning};
pub use bioscape_living::observe::{Bond, Entity};
pub use bioscape_machine::HugePages;
pub use checkpoint::{Snapshot, SnapshotFormat1, SnapshotFormat2};
pub use intervene::{Placement, Selection};
pub use simulation::{Advance, Options, Simulation};
