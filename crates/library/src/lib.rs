//! Runs models, in memory or into a folder, and reads their results. It knows nothing of the terminal.
//!
//! Use it through the crate `bioscape`, which exports all but [`internal`] and keeps it from release to release.

mod checkpoint;
mod claim;
mod converge;
mod device;
mod error;
mod experiment;
mod field;
mod frame;
pub mod internal;
mod memory;
mod model;
mod options;
mod results;
mod run;
mod simulation;

pub use device::{Device, DeviceInfo, devices};
pub use error::{Error, ErrorKind, Result};
pub use experiment::{Experiment, Info};
pub use field::Field;
pub use frame::{Bond, Entity, Frame, Shape};
pub use model::Model;
pub use options::{Format, Options, Output, Resume, Semantics};
pub use results::{Ending, Plot, Results, Statistics};
pub use run::{Progress, resume};
pub use simulation::{Region, Simulation};

/// This release. For one release, a model, its options and a seed fix the results byte for byte.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
