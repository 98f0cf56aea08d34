//! What runs the ticks of a configuration in place of the processor.

use crate::Configuration;
use crate::stop::{Interrupt, Stop};
use crate::tables::Tables;

/// Some whole ticks to run.
#[derive(Clone, Copy, Debug)]
pub struct Ticks {
    /// How many have ended, and how many will have.
    pub ended: u64,
    pub last: u64,
    /// Whether the configuration has been changed from outside the rules, so that redexes of rate `inf` fire first.
    pub has_changed: bool,
}

pub trait Device: Send + Sync {
    /// Takes a configuration that is between ticks through some more, and says how many have then ended. They are fewer
    /// than were asked for if `go_on`, which is told how many have ended, gives false. After a [`Stop`], the configuration
    /// is as it was.
    fn run(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        ticks: Ticks,
        interrupt: Interrupt,
        go_on: &mut dyn FnMut(u64) -> bool,
    ) -> Result<u64, Stop>;
}
