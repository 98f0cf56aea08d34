//! Runs that write nothing: all of an experiment, or parts of it that are collected afterwards.

use std::collections::BTreeMap;
use std::ops::Range;

use bioscape_output::checkpoint::{JobResult, Part};
use bioscape_output::record::{Record, Status};
use bioscape_output::stored::{self, Kind};

use super::batch::{Collector, Jobs, Waiting};
use super::job::Ended;
use super::{Kept, Monitor, Progress};
use crate::results::Held;
use crate::{Error, ErrorKind, Experiment, Result, Results};

struct Gatherer {
    results: Vec<JobResult>,
    kept: Kept,
    ends_at_fault: bool,
}

impl Collector for Gatherer {
    fn take(&mut self, Ended { result, kept, .. }: Ended) -> Result<bool> {
        let is_wanted = !(self.ends_at_fault && result.status == Status::Failed);
        self.results.push(result);
        self.kept.frames.extend(kept.frames);
        self.kept.fields.extend(kept.fields);
        Ok(is_wanted)
    }
}

impl Experiment {
    /// Runs it all, and keeps the results in memory.
    ///
    /// A limit or a stalled clock is no error: see [`Results::ending`]. Nor, in a sweep, is a fault of the model
    /// that spares some run. If the monitor stops the work, the error is [`ErrorKind::Interrupted`].
    pub fn run(&self, mut monitor: impl FnMut(Progress) -> bool) -> Result<Results> {
        let opened = self.clone().opened()?;
        let Gatherer { results, kept, .. } = opened.gather(0..self.plan.jobs(), true, &mut monitor)?;
        opened.conclude(results, self.frames.then_some(kept))
    }

    /// Runs some of the jobs, for [`collect`](Self::collect). A run that fails is not an error here.
    pub fn run_jobs(&self, jobs: Range<u64>, mut monitor: impl FnMut(Progress) -> bool) -> Result<Vec<u8>> {
        if jobs.start > jobs.end || jobs.end > self.plan.jobs() {
            let cause = format!("the jobs {jobs:?} are not among the experiment's 0..{}", self.plan.jobs());
            return Err(Error::usage(cause, ""));
        }
        let results = self.clone().opened()?.gather(jobs, false, &mut monitor)?.results;
        let part = Part { signature: self.signature(), results };
        Ok(stored::to_bytes(Kind::Results, &part))
    }

    /// Joins what [`run_jobs`](Self::run_jobs) gave, in any order and with any repeats, into what
    /// [`run`](Self::run) would give, but for frames.
    pub fn collect(&self, parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Results> {
        let (mut results, jobs) = (BTreeMap::new(), self.plan.jobs());
        let samples = self.plan.clock().samples();
        for part in parts {
            let Part { signature, results: part } =
                stored::from_bytes(part.as_ref(), "a part", Kind::Results)?;
            let fits = |result: &JobResult| {
                result.job < jobs && result.samples.count(&self.plan).is_some_and(|count| count <= samples)
            };
            if signature != self.signature() || !part.iter().all(fits) {
                return Err(Error::usage("a part comes from another experiment", ""));
            }
            results.extend(part.into_iter().map(|result| (result.job, result)));
        }
        match (0..jobs).find(|job| !results.contains_key(job)) {
            Some(job) => {
                Err(Error::usage(format!("no part holds job {job}"), "collect once every job has run"))
            }
            None => self.conclude(results.into_values().collect(), None),
        }
    }

    /// The part that stands for a job whose process died.
    pub(crate) fn lost_job(&self, job: u64, reason: &Error) -> Vec<u8> {
        let result = JobResult { status: Status::Stopped, ..Ended::at_fault(job, reason.to_string()).result };
        stored::to_bytes(Kind::Results, &Part { signature: self.signature(), results: vec![result] })
    }

    fn signature(&self) -> (u32, f64) {
        (self.plan.fingerprint(), self.plan.settings.until)
    }

    fn gather(&self, jobs: Range<u64>, is_whole: bool, monitor: Monitor) -> Result<Gatherer> {
        let (count, each) = (jobs.end - jobs.start, self.plan.values_each() * size_of::<u64>() as u64);
        // The caller will want a copy of the counts.
        let collected_bytes = count.saturating_mul(2 * each + size_of::<JobResult>() as u64);
        let batch = Jobs {
            experiment: self,
            jobs,
            folder: None,
            collected_bytes,
            keeps_frames: is_whole && self.frames,
        };
        let ends_at_fault = is_whole && self.plan.sweep.is_empty();
        let mut gatherer = Gatherer { results: Vec::new(), kept: Kept::default(), ends_at_fault };
        batch.run(Waiting::new(), &mut gatherer, monitor)?;
        let is_at_fault =
            ends_at_fault && gatherer.results.last().is_some_and(|last| last.status == Status::Failed);
        if gatherer.results.len() as u64 == count || is_at_fault {
            Ok(gatherer)
        } else {
            Err(Error::interrupted())
        }
    }

    fn conclude(&self, results: Vec<JobResult>, kept: Option<Kept>) -> Result<Results> {
        let (mut record, mut held) = (self.record(), Held { samples: Vec::new(), kept, playback: None });
        for result in results {
            record.outcome.add(&record.plan, &result);
            if record.outcome.is_at_fault(&record.plan) {
                return Err(fault(&record, &result));
            }
            held.playback = held.playback.or(result.playback);
            held.samples.push(result.samples);
        }
        record.outcome.conclude(&record.plan);
        Results::in_memory(record, held)
    }
}

/// The error for the run that showed the model to be at fault.
pub fn fault(record: &Record, last: &JobResult) -> Error {
    let first = record.outcome.failures.first().filter(|_| !record.plan.sweep.is_empty());
    let (job, reason) = first.map_or((last.job, &last.reason), |first| (first.job, &first.reason));
    let error = Error::already_rendered(ErrorKind::Model, reason.clone());
    match (first, job) {
        (Some(_), _) => error.with_note(&format!("every run failed; this was {}", record.plan.describe(job))),
        (None, 0) => error,
        (None, _) => error.with_note(&format!("this was in run {job}")),
    }
}
