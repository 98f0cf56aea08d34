//! Runs that write into a folder, and go on from what it holds.
//!
//! `run.json` is written first, as unfinished, and last. In between, whenever the program dies, the record and
//! the last checkpoint are enough to make the same files again.

mod ledger;
mod live;
mod resume;

use std::path::Path;
use std::time::{Duration, Instant};

use bioscape_output::record::{Files, Plan, Record, Status};
use bioscape_output::stored::{self, Kind};
use bioscape_output::trajectory::Format;
use bioscape_output::{Folder, names};

pub use self::resume::resume;
use super::in_memory::fault;
use super::job::Job;
use super::pace::{INTERVAL, Pace};
use super::poller::Poller;
use super::{Budget, Monitor, Progress, Watch, pool};
use crate::claim::claim;
use crate::{Device, Ending, Error, ErrorKind, Experiment, Output, Result, Results, Resume};

/// Results that took this long are kept even if the model then proves to be at fault.
const WORTH_KEEPING: Duration = Duration::from_secs(10);

impl Experiment {
    /// Runs it all into a folder, as `bioscape run` and `bioscape sweep` do.
    ///
    /// If the monitor stops the work, a checkpoint is written and the results' ending is
    /// [`Interrupted`](Ending::Interrupted). If it stops only the summary or the report, the error is
    /// [`ErrorKind::Interrupted`]. A sweep goes on if the folder holds the same sweep. Faults are as for
    /// [`run`](Self::run); one in the first ten seconds leaves the folder as it was.
    pub fn run_into(
        &self,
        folder: impl AsRef<Path>,
        output: &Output,
        mut monitor: impl FnMut(Progress) -> bool,
    ) -> Result<Results> {
        let (experiment, path) = (self.with_output(output)?, folder.as_ref());
        if !output.force && same_sweep(&experiment, path).is_some() {
            let (threads, device) = (self.threads, Some(self.backend.device));
            let options = Resume { threads, device, max_entities: self.plan.max_entities, until: None };
            return resume(path, &options, monitor);
        }
        let experiment = experiment.opened()?;
        let (began, mut record) = (Instant::now(), experiment.record());
        let mut folder = claim(path, &record.plan, output.force)?;
        let outcome = execute(&experiment, &mut record, &mut folder, &Poller::new(&mut monitor));
        let is_worth_keeping = match &outcome {
            Err(error) if error.kind() == ErrorKind::Model => {
                began.elapsed() > WORTH_KEEPING && record.outcome.statistics.steps > 0
            }
            Err(_) => folder.join(names::COUNTS).is_file(),
            Ok(_) => true,
        };
        if !is_worth_keeping {
            folder.remove(&names::run_files(path, &record.plan))?;
            folder.put_back()?;
        }
        outcome.map_err(|error| if is_worth_keeping { with_whereabouts(error, path) } else { error })
    }

    pub(crate) fn with_output(&self, output: &Output) -> Result<Self> {
        if output.checkpoint_every.is_some_and(|every| !(every > 0.0 && every.is_finite())) {
            return Err(Error::usage("the time between checkpoints must be positive and finite", ""));
        }
        let mut experiment = self.clone();
        let files = &mut experiment.plan.output;
        files.checkpoint_every = output.checkpoint_every;
        files.trajectories = output.trajectories.iter().map(|format| format.inner()).collect();
        if files.trajectories.contains(&Format::Csv) && !self.first.1.bonds.is_empty() {
            files.trajectories.push(Format::Bonds);
        }
        files.trajectories.sort();
        files.trajectories.dedup();
        self.backend.device.check_output(&experiment.plan)?;
        Ok(experiment)
    }
}

/// How far it has come, if the folder holds this very sweep. Where the seed was left to chance, any will do.
/// Another device may carry a sweep on, but one that it has finished is not what was asked for.
pub fn same_sweep(experiment: &Experiment, folder: &Path) -> Option<Status> {
    let plan = Some(&experiment.plan).filter(|plan| !plan.sweep.is_empty())?;
    let found = Record::read(folder).ok()?;
    let seed = experiment.first.1.settings.seed.unwrap_or(found.plan.seed);
    let output = Files { extra_columns: found.plan.output.extra_columns, ..plan.output.clone() };
    let (max_entities, legend) = (found.plan.max_entities, found.plan.legend.clone());
    let is_same = found.plan == Plan { seed, max_entities, output, legend, ..plan.clone() };
    let is_foreign =
        found.outcome.status == Status::Finished && Device::of(&found) != experiment.backend.device;
    (is_same && !is_foreign).then_some(found.outcome.status)
}

/// Runs what is left of the experiment, and writes the closing files.
fn execute(
    experiment: &Experiment,
    record: &mut Record,
    folder: &mut Folder,
    poller: &Poller,
) -> Result<Results> {
    let (path, mut pace) = (folder.path().to_owned(), Pace::starting_in(INTERVAL));
    let mut monitor = |progress| {
        if experiment.plan.output.report {
            pace.keep(|| live::write_page(&path, live::PATIENCE));
        }
        poller.tell(progress)
    };
    let fault = match record.plan.runs {
        None => run_alone(experiment, record, folder, &mut monitor)?,
        Some(_) => ledger::run_batch(experiment, record, folder, &Poller::new(&mut monitor))?,
    };
    record.outcome.conclude(&record.plan);
    let earlier = record.device.take().unwrap_or_default();
    record.device = experiment.backend.record().map(|card| card.after(&earlier));
    let mut results = Results::in_folder(record.clone(), folder.path())?;
    results.compiled = Some(experiment.first.1.clone());
    let closed = if folder.join(names::COUNTS).exists() { close(&results, folder, poller) } else { Ok(()) };
    if closed.as_ref().is_err_and(|error| error.kind() != ErrorKind::Interrupted) {
        return closed.map(|()| results);
    }
    let plan = &record.plan;
    if record.outcome.status == Status::Finished && plan.output.checkpoint_every.is_none() {
        folder.remove(&names::checkpoints(folder.path()))?;
    }
    if matches!(record.outcome.status, Status::Finished | Status::Stopped) {
        folder.discard_set_aside()?;
    }
    fault.map_or(closed, Err).map(|()| results)
}

/// Writes the closing files. Work that was interrupted anyway can do without those that take long.
fn close(results: &Results, folder: &Folder, poller: &Poller) -> Result<()> {
    match results.write_closing_files(folder, &|| poller.goes_on()) {
        Err(error) if error.kind() == ErrorKind::Interrupted => {
            if results.ending() == Ending::Interrupted {
                return Ok(());
            }
            let command = if results.info().runs.is_some() { "resume" } else { "report" };
            let path = folder.path().display();
            Err(error
                .with_note(&format!("the counts are whole; `bioscape {command} {path}` writes the rest")))
        }
        outcome => outcome,
    }
}

/// Returns the model's fault, if that is how the run ended.
fn run_alone(
    experiment: &Experiment,
    record: &mut Record,
    folder: &Folder,
    monitor: Monitor,
) -> Result<Option<Error>> {
    let (plan, pool, model) = (&experiment.plan, pool(experiment.threads)?, experiment.first.1.clone());
    let limits = Budget::new(experiment, 0)?.limits(1);
    let (path, unfinished) = (folder.path(), &*record);
    let ended = Watch::supervise(&pool, (0.0, plan.settings.until), monitor, |watch| {
        let job = Job { experiment, number: 0, model, limits, folder: Some(path), frame_bytes: None, watch };
        // A checkpoint that is refused must leave the record as it was.
        let restored = job.restore()?;
        unfinished.write(path)?;
        job.run_from(restored)
    })?;
    if let Some(playback) = &ended.result.playback {
        stored::write(&folder.join(names::PLAYBACK), Kind::Playback, playback)?;
    }
    record.outcome.add(plan, &ended.result);
    Ok(record.outcome.is_at_fault(plan).then(|| fault(record, &ended.result)))
}

/// Says what an error has left in the folder.
fn with_whereabouts(error: Error, folder: &Path) -> Error {
    let (shown, replaced) = (folder.display(), folder.join(names::REPLACED));
    let error = match error.kind() {
        ErrorKind::Model => error.with_note(&format!("the results up to the fault are in {shown}")),
        ErrorKind::File => {
            error.with_note(&format!("once that is mended, go on with `bioscape resume {shown}`"))
        }
        _ => error,
    };
    if replaced.exists() {
        error.with_note(&format!("earlier results are in {}", replaced.display()))
    } else {
        error
    }
}
