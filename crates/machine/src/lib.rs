//! Threads, vector units and memory. Nothing here changes a result, and all of the project's `unsafe` is here.

mod lanes;
mod memory;
mod ranking;
mod section;
pub mod threads;
mod vector;

pub use lanes::{LANES, lanes, lanes_in_parts, lanes_where};
pub use memory::{HugePages, prefetch, prefetch_all, prefetch_whole};
pub use ranking::{Ranking, rank};
pub use vector::{Level, levels};
