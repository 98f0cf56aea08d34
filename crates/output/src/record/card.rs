//! The graphics card of a run. No checkpoint holds this, so that a run can go on on another device.

use serde::{Deserialize, Serialize};

/// Which card it is, and what all the runs together have asked of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    /// The `N` of `--device gpu:N`.
    pub index: usize,
    /// What its driver calls it. If other processes made the runs, this is unknown, and the counts are 0.
    pub name: Option<String>,
    /// As `bioscape devices` lists it.
    pub kind: Option<String>,
    /// The kernels that were dispatched.
    pub dispatches: u64,
    /// The times that the host waited for data.
    pub readbacks: u64,
    /// The most bytes in its buffers at once.
    pub bytes: u64,
}

impl Card {
    /// Takes in the counts from before a run was resumed.
    pub fn after(self, earlier: &Self) -> Self {
        Self {
            dispatches: self.dispatches.saturating_add(earlier.dispatches),
            readbacks: self.readbacks.saturating_add(earlier.readbacks),
            bytes: self.bytes.max(earlier.bytes),
            ..self
        }
    }
}
