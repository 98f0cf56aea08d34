//! What checkpoints hold. The order and types of these fields are the stored format: a change to them, or to the
//! engine's snapshot, needs a new [version](crate::stored::VERSION) and a reader for the old one.

use serde::{Deserialize, Serialize};

pub use crate::job_result::JobResult;
use crate::playback::Recorder;
use crate::record::Outcome;
use crate::samples::{Lengths, Samples};
use crate::trajectory::Mark;

/// How far one run's output has come. The engine's snapshot follows it in the file.
#[derive(Clone, Serialize, Deserialize)]
pub struct RunState {
    /// [`Plan::fingerprint`](crate::record::Plan::fingerprint).
    pub fingerprint: u32,
    /// Which of the plan's runs it is.
    pub job: u64,
    /// The number of samples taken.
    pub samples: u64,
    /// Their counts and measures.
    pub taken: Taken,
    /// The state of each trajectory, in the plan's order.
    pub trajectories: Vec<Mark>,
    /// The report's playback.
    pub playback: Option<Recorder>,
}

/// Where the samples of a run are.
#[derive(Clone, Serialize, Deserialize)]
pub enum Taken {
    /// In this much of the files.
    Written(Lengths),
    /// Here: a run of a batch is written once all before it are.
    Held(Samples),
}

/// How far an ensemble or a sweep has come.
#[derive(Clone, Serialize, Deserialize)]
pub struct BatchState {
    /// [`Plan::fingerprint`](crate::record::Plan::fingerprint).
    pub fingerprint: u32,
    /// The time to which its runs went.
    pub until: f64,
    /// How much of the tables is written.
    pub lengths: Lengths,
    /// The runs that it holds.
    pub outcome: Outcome,
    /// Runs that have ended but wait for an earlier one.
    pub waiting: Vec<JobResult>,
}

/// Some runs of an experiment, on their way from the process that made them.
#[derive(Serialize, Deserialize)]
pub struct Part {
    /// The fingerprint and the end of their plan.
    pub signature: (u32, f64),
    /// The runs.
    pub results: Vec<JobResult>,
}
