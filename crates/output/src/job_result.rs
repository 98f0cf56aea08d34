//! A run that has ended, and how it counts towards the outcome. Its fields are part of the stored format.

use serde::{Deserialize, Serialize};

use crate::Clock;
use crate::playback::Recorder;
use crate::record::{Failure, Outcome, Plan, Statistics, Status};
use crate::samples::Samples;

/// The most failed runs that are listed.
const MAX_FAILURES: usize = 1000;

/// A run that has ended.
#[derive(Clone, Serialize, Deserialize)]
pub struct JobResult {
    /// Which of the plan's runs it is.
    pub job: u64,
    /// Its samples, unless they went straight to the files.
    pub samples: Samples,
    /// How it ended.
    pub status: Status,
    /// When; none if it never began.
    pub time: Option<f64>,
    /// When a `stop` of the model ended it, if one did.
    pub stop_time: Option<f64>,
    /// Why, as the terminal shows it, if it stopped or failed.
    pub reason: String,
    /// How much it did.
    pub statistics: Statistics,
    /// What the engine noticed.
    pub warnings: Vec<String>,
    /// The report's playback.
    pub playback: Option<Recorder>,
}

impl Outcome {
    /// Takes in the next run.
    pub fn add(&mut self, plan: &Plan, result: &JobResult) {
        let time = result.time.map(Clock::tidy);
        let stop_time = result.stop_time.filter(|_| result.status == Status::Finished).map(Clock::tidy);
        self.time = stop_time.or(time).unwrap_or(0.0);
        if stop_time.is_some() {
            self.stop_times.resize(result.job as usize, None);
            self.stop_times.push(stop_time);
        }
        self.statistics.add(result.statistics);
        self.runs_done += u64::from(result.status != Status::Interrupted);
        self.runs_at_fault += u64::from(result.status == Status::Failed);
        if matches!(result.status, Status::Stopped | Status::Failed) {
            self.runs_failed += 1;
            if self.failures.len() < MAX_FAILURES {
                let (job, reason) = (result.job, result.reason.clone());
                self.failures.push(Failure { job, run: plan.describe(job), time, reason });
            }
        }
        for warning in &result.warnings {
            self.warn(warning);
        }
    }
}
