//! The files of a run, and the folder that holds them. This crate runs nothing.
//!
//! Files that grow with the run are only ever appended to, so a checkpoint needs no more than their lengths to
//! cut them back. All other files are replaced in one step. No file but a checkpoint depends on the wall clock,
//! on a path or on the number of threads.

mod appender;
mod atomic;
pub mod checkpoint;
mod clock;
mod error;
mod folder;
mod format_1;
mod interruptible;
mod job_result;
mod lines;
pub mod names;
pub mod playback;
pub mod record;
mod repair;
pub mod samples;
mod segment;
pub mod stored;
pub mod summary;
mod table;
mod text;
pub mod trajectory;

pub use atomic::{expect_free, replace_by, replace_file};
pub use clock::Clock;
pub use error::{Cause, FileError, GoesOn, Result};
pub use folder::Folder;
pub use repair::Repair;
pub use text::{field, number, rounded, unique_names};
