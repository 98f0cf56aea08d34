//! What an experiment gave, in memory or in a folder.

mod footage;
mod frames;
mod pictures;
mod report;

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use bioscape_output::playback::Recorder;
use bioscape_output::record::{self, Record, Status};
use bioscape_output::samples::{self, Lengths, Row, Samples};
use bioscape_output::stored::{self, Kind};
use bioscape_output::summary::Rows;
use bioscape_output::{Folder, GoesOn, names, replace_file, summary};

pub use self::pictures::{Rendering, render, stack};
use self::report::Digest;
pub use self::report::{Last, Plot};
use crate::claim::claim;
use crate::run::Kept;
use crate::{ErrorKind, Experiment, Info, Model, Result};

/// The results of a run, an ensemble or a sweep. Those in a folder are read when they are asked for.
pub struct Results {
    pub(crate) record: Record,
    info: Info,
    store: Store,
    digest: OnceLock<Digest>,
    /// The compiled model, if it is at hand: a run that has filled the memory may leave too little to compile in.
    pub(crate) compiled: Option<Arc<bioscape_model::Model>>,
}

enum Store {
    Memory(Box<Held>),
    Folder(PathBuf),
}

/// Results in memory.
pub(crate) struct Held {
    /// For each job.
    pub samples: Vec<Samples>,
    pub kept: Option<Kept>,
    pub playback: Option<Recorder>,
}

/// How the work ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// Every run reached `until`, or was ended by a `stop` of the model.
    Finished,
    /// Some run met a limit or a stalled clock or, in a sweep, a fault of the model.
    Stopped,
    /// It was asked to stop.
    Interrupted,
    /// The model was at fault.
    Failed,
    /// It is still running, or was killed.
    Unfinished,
}

/// How much was done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// The steps of the semantics.
    pub steps: u64,
    /// The redexes that were taken.
    pub reactions: u64,
    /// The redexes whose products found no room.
    pub stuck_redexes: u64,
    /// The moves.
    pub moves: u64,
    /// The moves that a wall or a body refused.
    pub refused_moves: u64,
}

impl Statistics {
    pub(crate) fn of(counted: record::Statistics) -> Self {
        let record::Statistics { steps, reactions, stuck_redexes, moves, refused_moves } = counted;
        Self { steps, reactions, stuck_redexes, moves, refused_moves }
    }
}

impl Results {
    /// Opens a folder that a run, an ensemble or a sweep wrote, or is writing.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        Self::in_folder(Record::read(folder.as_ref())?, folder.as_ref())
    }

    /// What was run.
    pub fn info(&self) -> &Info {
        &self.info
    }

    /// The model that was run.
    pub fn model(&self) -> Model {
        Model::kept(&self.record.plan.model)
    }

    /// The folder, unless they are in memory.
    pub fn folder(&self) -> Option<&Path> {
        match &self.store {
            Store::Memory(_) => None,
            Store::Folder(path) => Some(path),
        }
    }

    /// How the work ended.
    pub fn ending(&self) -> Ending {
        match self.record.outcome.status {
            Status::Finished => Ending::Finished,
            Status::Stopped => Ending::Stopped,
            Status::Interrupted => Ending::Interrupted,
            Status::Failed => Ending::Failed,
            Status::Unfinished => Ending::Unfinished,
        }
    }

    /// The same, and why, as a sentence.
    pub fn message(&self) -> &str {
        &self.record.outcome.message
    }

    /// What the checker and the engine noticed.
    pub fn warnings(&self) -> &[String] {
        &self.record.outcome.warnings
    }

    /// The first thousand jobs that did not reach `until`, each with the reason.
    pub fn failures(&self) -> Vec<(u64, String)> {
        self.record.outcome.failures.iter().map(|failure| (failure.job, failure.reason.clone())).collect()
    }

    /// The sum over the runs.
    pub fn statistics(&self) -> Statistics {
        Statistics::of(self.record.outcome.statistics)
    }

    /// For each job, the count of each column at the first sample, then at the second, and so on. A run that
    /// stopped early has fewer samples, or none.
    pub fn counts(&self) -> Result<Vec<Vec<u64>>> {
        self.by_job(|row| row.counts)
    }

    /// The same for [`Info::measures`].
    pub fn measures(&self) -> Result<Vec<Vec<f64>>> {
        self.by_job(|row| row.measures)
    }

    /// For each job, when a `stop` of the model ended it, if one did. Its later samples repeat that state.
    pub fn stop_times(&self) -> Vec<Option<f64>> {
        let mut times = self.record.outcome.stop_times.clone();
        times.resize(self.record.plan.jobs() as usize, None);
        times
    }

    fn by_job<T: Clone>(&self, values: fn(Row<'_>) -> &[T]) -> Result<Vec<Vec<T>>> {
        let mut jobs = vec![Vec::new(); self.record.plan.jobs() as usize];
        self.rows(&|| true, &mut |row| {
            jobs[row.job as usize].extend_from_slice(values(row));
            Ok(())
        })?;
        Ok(jobs)
    }

    /// Writes the counts, the measures, the summary, the record and the report into a folder, as `bioscape run` would have.
    /// With `force`, they replace an earlier run's.
    pub fn save(&self, folder: impl AsRef<Path>, force: bool) -> Result<()> {
        let path = folder.as_ref();
        if self
            .folder()
            .is_some_and(|own| own.canonicalize().is_ok_and(|own| path.canonicalize().ok() == Some(own)))
        {
            return Ok(());
        }
        let mut record = self.record.clone();
        record.plan.output.trajectories.clear();
        let mut folder = claim(path, &record.plan, force)?;
        if let Err(error) = self.copy(&record, &folder) {
            folder.remove(&names::run_files(path, &record.plan))?;
            folder.put_back()?;
            return Err(error);
        }
        Ok(folder.discard_set_aside()?)
    }

    fn copy(&self, record: &Record, folder: &Folder) -> Result<()> {
        let mut writer = samples::Writer::open(folder.path(), &record.plan, Lengths::default())?;
        self.rows(&|| true, &mut |row| writer.write(row))?;
        writer.flush()?;
        if let Some(playback) = self.playback()? {
            stored::write(&folder.join(names::PLAYBACK), Kind::Playback, &playback)?;
        }
        Self::in_folder(record.clone(), folder.path())?.write_closing_files(folder, &|| true)
    }

    pub(crate) fn in_folder(record: Record, folder: &Path) -> Result<Self> {
        Self::new(record, Store::Folder(folder.to_owned()))
    }

    pub(crate) fn in_memory(record: Record, held: Held) -> Result<Self> {
        Self::new(record, Store::Memory(held.into()))
    }

    fn new(record: Record, store: Store) -> Result<Self> {
        Ok(Self { info: Info::of(&record.plan)?, record, store, digest: OnceLock::new(), compiled: None })
    }

    /// Writes what is made from the counts and then the record. If that is interrupted, it writes only the record.
    pub(crate) fn write_closing_files(&self, folder: &Folder, goes_on: GoesOn) -> Result<()> {
        let outcome = self.write_summary_and_report(folder, goes_on);
        match &outcome {
            Ok(()) => {}
            // Those that are there tell of less than the counts now hold.
            Err(error) if error.kind() == ErrorKind::Interrupted => folder.remove(&self.closing_files())?,
            Err(_) => return outcome,
        }
        self.record.write(folder.path())?;
        outcome
    }

    /// The files that are made from the counts.
    pub(crate) fn closing_files(&self) -> Vec<PathBuf> {
        let plan = &self.record.plan;
        let summary = plan.runs.map(|_| names::SUMMARY.into());
        let report = plan.output.report.then(|| names::REPORT.into());
        summary.into_iter().chain(report).collect()
    }

    fn write_summary_and_report(&self, folder: &Folder, goes_on: GoesOn) -> Result<()> {
        let plan = &self.record.plan;
        if plan.runs.is_some() {
            let mut digest = Digest::new(&self.record);
            let rows: Rows = &|visit| self.rows(goes_on, visit);
            summary::write(folder.path(), &self.record, rows, &mut |row| digest.add(plan, row, goes_on))?;
            self.digest.get_or_init(|| digest);
        }
        // After an interruption, this is the last chance to read the counts within a bounded time.
        if plan.output.report || self.ending() == Ending::Interrupted {
            self.digest(goes_on)?;
        }
        if plan.output.report {
            replace_file(&folder.join(names::REPORT), self.report()?.as_bytes())?;
        }
        Ok(())
    }

    fn rows(
        &self,
        goes_on: GoesOn,
        visit: &mut dyn FnMut(Row) -> bioscape_output::Result<()>,
    ) -> bioscape_output::Result<()> {
        let plan = &self.record.plan;
        match &self.store {
            Store::Folder(folder) => samples::read(folder, &self.record, goes_on, visit),
            Store::Memory(held) => (0..)
                .zip(&held.samples)
                .flat_map(|(job, samples)| samples.rows(job, plan))
                .try_for_each(visit),
        }
    }

    pub(crate) fn playback(&self) -> Result<Option<Recorder>> {
        match &self.store {
            Store::Memory(held) => Ok(held.playback.clone()),
            Store::Folder(folder) => {
                let path = Some(folder.join(names::PLAYBACK)).filter(|path| path.exists());
                Ok(path.map(|path| stored::read(&path, Kind::Playback, &|| true)).transpose()?)
            }
        }
    }

    /// The compiled model.
    fn compile(&self) -> Result<Arc<bioscape_model::Model>> {
        let compile = || Experiment::of_plan(&self.record.plan, |_| {}).map(|experiment| experiment.first.1);
        self.compiled.clone().map_or_else(compile, Ok)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Output};

    #[test]
    fn interrupted_closing_leaves_the_counts_and_the_record_and_nothing_stale() {
        let scratch = tempfile::tempdir().unwrap();
        let model = Model::parse("decay.bio", "entity X() = delay@1  run 9 of X()  set until 1").unwrap();
        let experiment = Experiment::new(&model, &Options { runs: Some(2), ..Options::default() }).unwrap();
        experiment.run_into(scratch.path(), &Output::default(), |_| true).unwrap();

        let (results, folder) =
            (Results::open(scratch.path()).unwrap(), Folder::lock(scratch.path()).unwrap());
        let error = results.write_closing_files(&folder, &|| false).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Interrupted);
        let files = [names::COUNTS, names::RECORD, names::SUMMARY, names::REPORT];
        assert_eq!(files.map(|name| folder.join(name).exists()), [true, true, false, false]);
    }
}
