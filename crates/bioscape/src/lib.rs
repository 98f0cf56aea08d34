//! Simulates entities that have a shape, move in 3D, react within a radius and never overlap.
//!
//! A [`Model`] and its [`Options`] make an [`Experiment`]: one run, an ensemble or a sweep. It runs in memory or
//! into a folder, and gives [`Results`]. A [`Simulation`] is one run that the caller steers.
//!
//! ```
//! use bioscape::{Experiment, Model, Options};
//!
//! let model = Model::parse("decay.bio", "entity X() = delay@1  run 100 of X()  set until 2  set sample 1")?;
//! let mut options = Options::default();
//! options.seed = Some(1);
//! let results = Experiment::new(&model, &options)?.run(|_| true)?;
//!
//! assert_eq!(results.info().times(), [0.0, 1.0, 2.0]);
//! let counts = &results.counts()?[0];
//! assert!(counts[0] == 100 && counts[2] < 50);
//! # Ok::<(), bioscape::Error>(())
//! ```
//!
//! # Monitors
//!
//! Long work takes a monitor, which is called on the calling thread with the [`Progress`], at the start and about
//! twenty times a second. If it returns false, the work stops at the next point from which it can go on.
//!
//! # Features
//!
//! `command`, which is on by default, builds the `bioscape` command and gives the function `main`. Without it there
//! is no argument parser, progress bar or signal handler among the dependencies.
//!
//! `gpu`, which is off by default, lets a [`Device`] be a graphics card, through wgpu.

#[cfg(feature = "command")]
#[doc(inline)]
pub use bioscape_command::main;
#[doc(inline)]
pub use bioscape_library::{
    Bond, Device, DeviceInfo, Ending, Entity, Error, ErrorKind, Experiment, Field, Format, Frame, Info,
    Model, Options, Output, Plot, Progress, Region, Result, Results, Resume, Semantics, Shape, Simulation,
    Statistics, VERSION, devices, resume,
};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct Manual;
