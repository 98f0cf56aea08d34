//! Spaces out the work that keeps the report of a run up to date.

use std::time::{Duration, Instant};

use crate::Result;

/// The least time from one page to the next.
pub const INTERVAL: Duration = Duration::from_secs(10);
/// The run goes on for at least so many times as long as a page took.
const THRIFT: u32 = 50;

/// When something that a run can do without is next done.
pub struct Pace(Instant);

impl Pace {
    pub fn starting_in(time: Duration) -> Self {
        Self(Instant::now() + time)
    }

    /// Does the work if it is due. If it fails, the files that close the run will say why.
    pub fn keep(&mut self, work: impl FnOnce() -> Result<()>) {
        let began = Instant::now();
        if began >= self.0 {
            let _ = work();
            *self = Self::starting_in(INTERVAL.max(THRIFT * began.elapsed()));
        }
    }
}
