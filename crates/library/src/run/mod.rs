//! Runs experiments. Workers simulate; the calling thread writes a batch's counts and calls the monitor.
//!
//! `job` is one run and its output, `batch` shares many among the cores, and `watch` and `poller` let the caller
//! follow and stop them. `in_memory` and `in_folder` are the two ways in.

mod batch;
mod budget;
mod in_folder;
mod in_memory;
mod job;
mod kept;
mod pace;
mod poller;
mod watch;

pub(crate) use budget::Budget;
pub use in_folder::{resume, same_sweep};
pub(crate) use job::is_spatial;
pub use kept::Kept;
pub(crate) use watch::{Monitor, Watch, pool};
pub use watch::{Progress, thread_count};
