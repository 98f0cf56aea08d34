//! One run, from its start or its checkpoint to its end, and what it writes on the way.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use bioscape_engine::{Advance, Cause, Limits, Simulation, Stop};
use bioscape_model::{Diagnostic, Geometry, Model, Settings};
use bioscape_output::checkpoint::{JobResult, RunState, Taken};
use bioscape_output::playback::Recorder;
use bioscape_output::record::{Statistics, Status};
use bioscape_output::samples::{self, Covered, Lengths, Row, Samples};
use bioscape_output::stored::{self, Kind};
use bioscape_output::trajectory::{Format, Start, Trajectories};
use bioscape_output::{Clock, FileError, Repair, names};

use super::pace::{INTERVAL, Pace};
use super::{Kept, Watch};
use crate::error::plain;
use crate::{Error, ErrorKind, Experiment, Result, checkpoint};

/// A run of a batch is saved only if this much work would be lost: ten thousand small runs are quicker made
/// again than waited for on the disk.
const WORTH_SAVING: Duration = Duration::from_millis(500);

/// Which run to make, and where its output goes.
pub struct Job<'a> {
    pub experiment: &'a Experiment,
    pub number: u64,
    pub model: Arc<Model>,
    pub limits: Limits,
    /// Without one, nothing is written.
    pub folder: Option<&'a Path>,
    /// The memory in which to keep frames, if they are wanted.
    pub frame_bytes: Option<u64>,
    pub watch: &'a Watch,
}

/// A run that has ended, in whatever way.
pub struct Ended {
    pub result: JobResult,
    pub kept: Kept,
    /// What stopped it, if the engine said.
    pub cause: Option<Cause>,
}

impl Ended {
    /// A run that a checkpoint holds.
    pub fn stored(result: JobResult) -> Self {
        Self { result, kept: Kept::default(), cause: None }
    }

    /// Whether more memory, of the host or of a card, might have let it go on.
    pub fn lacked_memory(&self) -> bool {
        matches!(self.cause, Some(Cause::Memory | Cause::Device))
    }

    /// A run that never began.
    pub fn at_fault(job: u64, reason: String) -> Self {
        let result = JobResult {
            job,
            samples: Samples::default(),
            status: Status::Failed,
            time: None,
            stop_time: None,
            reason,
            statistics: Statistics::default(),
            warnings: Vec::new(),
            playback: None,
        };
        Self { result, kept: Kept::default(), cause: None }
    }
}

/// A run as its checkpoint holds it, whose files have been found to fit.
pub struct Restored<'a> {
    simulation: Simulation,
    state: RunState,
    repairs: Vec<Repair<'a>>,
}

/// Where its counts and measures go.
enum Tables<'a> {
    Written(samples::Writer<'a>),
    Held(Samples),
}

/// A job under way.
struct Run<'a> {
    job: Job<'a>,
    simulation: Simulation,
    clock: Clock,
    samples: u64,
    tables: Tables<'a>,
    trajectories: Trajectories,
    playback: Option<Recorder>,
    kept: Kept,
    last_saved: Instant,
    /// Of saving the playback for the page of a run that is still going.
    pace: Pace,
    /// Whether the checkpoint holds all that has been done.
    is_saved: bool,
}

impl<'a> Job<'a> {
    /// Goes on from the job's checkpoint if it has one, and otherwise starts it.
    pub fn run(self) -> Result<Ended> {
        let restored = self.restore()?;
        self.run_from(restored)
    }

    /// Goes on from what [`restore`](Self::restore) gave.
    pub fn run_from(self, restored: Option<Restored>) -> Result<Ended> {
        let began = Instant::now();
        let Some(Restored { simulation, state, repairs }) = restored else {
            return match self.start() {
                Ok((simulation, state)) => Run::open(self, simulation, state, began)?.complete(),
                Err(Stop { cause: Cause::Interrupted, .. }) => Err(Error::interrupted()),
                Err(Stop { cause, diagnostic }) => {
                    Ok(Ended { cause: Some(cause), ..Ended::at_fault(self.number, self.plain(&diagnostic)) })
                }
            };
        };
        repairs.into_iter().try_for_each(|repair| repair.apply(&|| !self.watch.is_stopped()))?;
        Run { is_saved: true, ..Run::open(self, simulation, state, began)? }.complete()
    }

    /// Whether it is the plan's only run, and writes its counts as it goes.
    fn is_alone(&self) -> bool {
        self.folder.is_some() && self.experiment.plan.runs.is_none()
    }

    fn writes_lineage(&self) -> bool {
        self.folder.is_some() && self.experiment.plan.output.trajectories.contains(&Format::Lineage)
    }

    fn checkpoint(&self) -> Option<PathBuf> {
        Some(checkpoint::path(self.folder?, &self.experiment.plan, self.number))
    }

    fn plain(&self, diagnostic: &Diagnostic) -> String {
        plain(&self.experiment.model.source, diagnostic)
    }

    fn start(&self) -> std::result::Result<(Simulation, RunState), Stop> {
        let plan = &self.experiment.plan;
        let is_shown = plan.output.report && plan.sweep.is_empty() && self.number == 0;
        let options = bioscape_engine::Options {
            seed: plan.seed,
            run: self.number % plan.runs_each(),
            limits: self.limits,
            identities: self.frame_bytes.is_some()
                || self.folder.is_some() && !plan.output.trajectories.is_empty()
                || is_shown && is_spatial(&self.model),
            lineage: self.writes_lineage(),
        };
        let state = RunState {
            fingerprint: 0,
            job: self.number,
            samples: 0,
            taken: if self.is_alone() {
                Taken::Written(Lengths::default())
            } else {
                Taken::Held(Samples::default())
            },
            trajectories: Vec::new(),
            playback: is_shown.then(|| Recorder::new(self.model.entities.len())),
        };
        Ok((Simulation::new(self.model.clone(), options, &|| self.watch.is_stopped())?, state))
    }

    /// Reads the job's checkpoint, if it has one, and holds the job's files against it. It writes nothing.
    pub fn restore(&self) -> Result<Option<Restored<'a>>> {
        let Some(path) = &self.checkpoint().filter(|path| path.exists()) else { return Ok(None) };
        let plan = &self.experiment.plan;
        let belongs = |state: &RunState| {
            let samples_fit = match &state.taken {
                Taken::Written(_) => self.is_alone(),
                Taken::Held(held) => held.count(plan) == Some(state.samples),
            };
            let marks_fit = state.trajectories.len() == plan.output.trajectories.len();
            (state.fingerprint, state.job) == (plan.fingerprint(), self.number) && samples_fit && marks_fit
        };
        let goes_on = &|| !self.watch.is_stopped();
        let (simulation, state) = checkpoint::read(path, &self.model, self.limits, goes_on, belongs)?;
        if simulation.time() > plan.settings.until * (1.0 + Settings::TIME_ROUNDING) {
            return Err(Error::already_past(simulation.time()));
        }
        let repairs = self.check_files(&state)?;
        Ok(Some(Restored { simulation, state, repairs }))
    }

    fn check_files(&self, state: &RunState) -> Result<Vec<Repair<'a>>> {
        let Some(folder) = self.folder else { return Ok(Vec::new()) };
        let goes_on = &|| !self.watch.is_stopped();
        let mut repairs = Vec::new();
        if let Taken::Written(lengths) = state.taken {
            let covered = Covered::Samples(state.samples);
            repairs.extend(samples::check(folder, &self.experiment.plan, &covered, lengths, goes_on)?);
        }
        repairs.extend(self.start_of_trajectories(folder, state).check(goes_on)?);
        Ok(repairs)
    }

    fn start_of_trajectories<'b>(&'b self, folder: &'b Path, state: &'b RunState) -> Start<'b> {
        let plan = &self.experiment.plan;
        Start { folder, plan, job: self.number, marks: &state.trajectories, samples: state.samples }
    }
}

impl<'a> Run<'a> {
    fn open(job: Job<'a>, mut simulation: Simulation, state: RunState, last_saved: Instant) -> Result<Self> {
        job.experiment.backend.take_over(&mut simulation)?;
        let (plan, samples) = (&job.experiment.plan, state.samples);
        let open = |folder| Trajectories::open(job.start_of_trajectories(folder, &state), &job.model);
        let trajectories = job.folder.map(open).transpose()?.unwrap_or_default();
        let tables = match (state.taken, job.folder) {
            (Taken::Written(lengths), Some(folder)) => {
                Tables::Written(samples::Writer::open(folder, plan, lengths)?)
            }
            (Taken::Held(held), _) => Tables::Held(held),
            (Taken::Written(_), None) => Tables::Held(Samples::default()),
        };
        job.watch.count(simulation.population());
        let (clock, playback, kept) = (plan.clock(), state.playback, Kept::default());
        Ok(Self {
            job,
            simulation,
            clock,
            samples,
            tables,
            trajectories,
            playback,
            kept,
            last_saved,
            pace: Pace::starting_in(INTERVAL / 2),
            is_saved: false,
        })
    }

    fn complete(mut self) -> Result<Ended> {
        let outcome = self.drive()?;
        let cause = outcome.as_ref().err().map(|stop| stop.cause);
        let (status, reason) = match outcome {
            Ok(Advance::Reached) => (Status::Finished, String::new()),
            Ok(Advance::Paused) => (Status::Interrupted, String::new()),
            Err(Stop { cause: Cause::Fault, diagnostic }) => (Status::Failed, self.job.plain(&diagnostic)),
            Err(Stop { diagnostic, .. }) => (Status::Stopped, self.job.plain(&diagnostic)),
        };
        let is_kept = self.job.experiment.plan.output.checkpoint_every.is_some();
        let is_wanted = status == Status::Interrupted || status == Status::Finished && is_kept;
        if is_wanted && !self.is_saved {
            // Without its last state, a later release could not take the run further.
            if status == Status::Finished { self.save_now() } else { self.save() }?;
        }
        let Self { job, simulation, tables, mut trajectories, mut playback, kept, .. } = self;
        // A batch's checkpoint will count this run as written.
        if !job.is_alone() {
            trajectories.sync()?;
        }
        let samples = match tables {
            Tables::Written(mut writer) => writer.flush().map(|()| Samples::default())?,
            Tables::Held(held) => held,
        };
        let stop_time = simulation.ended_at();
        if let Some(playback) = &mut playback {
            playback.close(Clock::tidy(stop_time.unwrap_or(simulation.time())), &simulation);
        }
        let (time, statistics) = (Some(simulation.time()), simulation.statistics().into());
        let mut warnings: Vec<_> = simulation.warnings().iter().map(|warning| job.plain(warning)).collect();
        warnings.extend(trajectories.warnings());
        let result = JobResult {
            job: job.number,
            samples,
            status,
            time,
            stop_time,
            reason,
            statistics,
            warnings,
            playback,
        };
        Ok(Ended { result, kept, cause })
    }

    /// Takes the remaining samples and goes on to `until`, unless it is interrupted or stopped.
    fn drive(&mut self) -> Result<std::result::Result<Advance, Stop>> {
        let (watch, plan) = (self.job.watch, &self.job.experiment.plan);
        let every = plan.output.checkpoint_every.filter(|_| self.job.folder.is_some());
        let next_after = |time: f64| every.map_or(f64::INFINITY, |every| next_multiple(time, every));
        let writes_lineage = self.job.writes_lineage();
        let mut due = next_after(self.simulation.time());
        loop {
            // A second checkpoint would only make whoever stopped the run wait longer.
            if self.is_saved && watch.is_stopped() {
                return Ok(Ok(Advance::Paused));
            }
            self.is_saved = false;
            let is_sample = self.samples < self.clock.samples();
            let target = if is_sample { self.clock.time(self.samples) } else { plan.settings.until };
            // The last sample may lie a rounding error beyond `until`.
            let target = target.max(self.simulation.time());
            // A lineage is written at every chance, so that it never piles up in memory.
            let goes_on = &mut |now| watch.goes_on(now) && now < due && !writes_lineage;
            let outcome = self.simulation.advance(target, &|| watch.is_stopped(), goes_on);
            if writes_lineage {
                self.trajectories.write_lineage(&self.simulation.take_lineage())?;
            }
            match outcome {
                Ok(Advance::Reached) if !is_sample => return Ok(Ok(Advance::Reached)),
                Ok(Advance::Reached) => match self.sample() {
                    Ok(None) => {}
                    Ok(Some(stop)) => return Ok(Err(stop)),
                    Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(Ok(Advance::Paused)),
                    Err(error) => return Err(error),
                },
                Ok(Advance::Paused) => {}
                Err(stop) => return Ok(Err(stop)),
            }
            let now = self.simulation.time();
            if !watch.goes_on(now) {
                return Ok(Ok(Advance::Paused));
            }
            if now >= due {
                due = next_after(now);
                // The end has a checkpoint of its own.
                if now < plan.settings.until {
                    self.save()?;
                }
            }
        }
    }

    /// If it is interrupted, it leaves no trace, and the sample is taken when the run goes on.
    fn sample(&mut self) -> Result<Option<Stop>> {
        let (sample, time, simulation) = (self.samples, self.clock.time(self.samples), &self.simulation);
        let population = simulation.population();
        let watch = self.job.watch;
        let measures =
            simulation.measures_until(&|| watch.is_stopped()).ok_or_else(FileError::interrupted)?;
        if let Some(left) = &mut self.job.frame_bytes {
            let needed = Kept::bytes_of(simulation);
            let Some(rest) = left.checked_sub(needed) else {
                let hint = "take samples further apart, or write a trajectory into a folder";
                let diagnostic = Diagnostic::error(None, "the frames no longer fit in memory", hint);
                return Ok(Some(Stop { cause: Cause::Memory, diagnostic }));
            };
            *left = rest;
            self.kept.add(time, simulation, &|| !watch.is_stopped())?;
        }
        self.trajectories.write(sample, time, &|| !watch.is_stopped(), simulation)?;
        let (counts, measures) = (&simulation.counts(), &measures);
        match &mut self.tables {
            Tables::Held(held) => held.push(counts, measures),
            Tables::Written(writer) => {
                writer.write(Row { job: 0, sample, counts, measures })?;
                writer.keep_up()?;
            }
        }
        // The playback closes on the state in which a `stop` left the run.
        if let Some(playback) = self.playback.as_mut().filter(|_| simulation.ended_at().is_none()) {
            playback.record(sample, time, simulation);
            if let Some(folder) = self.job.folder.filter(|_| self.job.is_alone()) {
                self.pace
                    .keep(|| Ok(stored::write(&folder.join(names::PLAYBACK), Kind::Playback, playback)?));
            }
        }
        self.job.watch.count(population);
        self.samples += 1;
        Ok(None)
    }

    /// Writes a checkpoint, after all that it counts as written.
    fn save(&mut self) -> Result<()> {
        let is_worth_it = self.job.is_alone() || self.last_saved.elapsed() >= WORTH_SAVING;
        if is_worth_it { self.save_now() } else { Ok(()) }
    }

    fn save_now(&mut self) -> Result<()> {
        let Some(path) = self.job.checkpoint() else { return Ok(()) };
        let state = RunState {
            fingerprint: self.job.experiment.plan.fingerprint(),
            job: self.job.number,
            samples: self.samples,
            taken: match &mut self.tables {
                Tables::Written(writer) => Taken::Written(writer.sync()?),
                Tables::Held(held) => Taken::Held(held.clone()),
            },
            trajectories: self.trajectories.sync()?,
            playback: self.playback.clone(),
        };
        let made = path.parent().map_or(Ok(()), std::fs::create_dir_all);
        made.map_err(|cause| FileError::refused("write", &path, &cause))?;
        stored::write(&path, Kind::Run, &(state, self.simulation.snapshot()))?;
        self.last_saved = Instant::now();
        self.is_saved = true;
        Ok(())
    }
}

/// The first multiple of `every` after `time`, made a rounding error early so that a sample there reaches it.
fn next_multiple(time: f64, every: f64) -> f64 {
    let slack = 1.0 + Settings::TIME_ROUNDING;
    let multiple = ((time * slack * slack / every).floor() + 1.0) * every;
    (multiple / slack).max(time.next_up())
}

/// Whether any of a model's entities has a space, a shape or a way to move.
pub fn is_spatial(model: &Model) -> bool {
    model.states.iter().any(|state| state.geometry != Geometry::NONE)
}
