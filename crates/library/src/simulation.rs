//! One run that the caller steers.

use std::path::Path;
use std::sync::Arc;

use bioscape_engine::{Advance, Cause, Limits, Placement, Selection};
use bioscape_geometry::{Bounds, Vector};
use bioscape_lang::starts_empty;
use bioscape_model::{Diagnostic, Settings};
use bioscape_output::record::Record;
use bioscape_output::stored::{self, Kind};
use bioscape_output::trajectory::Arguments;
use bioscape_output::{Clock, FileError, number};
use rayon::ThreadPool;

use crate::error::plain;
use crate::run::{Budget, Monitor, Watch, pool};
use crate::{
    Device, Error, ErrorKind, Experiment, Field, Frame, Info, Model, Options, Progress, Result, Statistics,
};

/// Where to add or remove entities.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Region {
    /// Anywhere in the entity's own space.
    Everywhere,
    /// A `space` of the model.
    Space(String),
    /// A box along the world's axes.
    Box {
        /// The corner with the least coordinates.
        low: [f64; 3],
        /// The corner with the greatest coordinates.
        high: [f64; 3],
    },
}

/// A run that advances when told to, and can be read and changed in between. Left unchanged, it is run 0 of the
/// [`Experiment`] with the same options.
///
/// ```
/// # use bioscape_library as bioscape;
/// use bioscape::{Model, Options, Region, Simulation};
///
/// let model = Model::parse("dose.bio", "param loss = 0  entity Drug() = delay@loss")?;
/// let mut simulation = Simulation::new(&model, &Options::default())?;
/// simulation.add("Drug", &[], 100, &Region::Everywhere)?;
/// simulation.advance(1.0, |_| true)?;
/// assert_eq!(simulation.counts(), [100]);
///
/// simulation.set_parameters(&[("loss".into(), 50.0)])?;
/// simulation.advance(2.0, |_| true)?;
/// assert_eq!(simulation.counts(), [0]);
/// # Ok::<(), bioscape::Error>(())
/// ```
pub struct Simulation {
    experiment: Experiment,
    engine: bioscape_engine::Simulation,
    /// The experiment's, with the parameters that events have set.
    info: Info,
    pool: ThreadPool,
    /// What has ended it, if anything has.
    end: Option<Error>,
}

impl Simulation {
    /// Places the initial state. The model needs no `until`, and is not bound by one.
    pub fn new(model: &Model, options: &Options) -> Result<Self> {
        if options.runs.is_some() || !options.sweep.is_empty() {
            return Err(Error::usage("a simulation is one run", "leave out the runs and the sweep"));
        }
        let without_end =
            || Experiment::new(model, &Options { until: options.until.or(Some(0.0)), ..options.clone() });
        Self::begin(Experiment::new(model, options).or_else(|_| without_end())?)
    }

    fn begin(experiment: Experiment) -> Result<Self> {
        Self::start(experiment, |experiment, compiled, limits| {
            let seed = experiment.plan.seed;
            let options = bioscape_engine::Options { seed, run: 0, limits, identities: true, lineage: false };
            bioscape_engine::Simulation::new(compiled, options, &|| false)
                .map_err(|stop| experiment.model.fault(&[stop.diagnostic]))
        })
    }

    /// Reads what [`save`](Self::save) wrote. It goes on exactly as the saved one would have, on its device.
    pub fn load(path: impl AsRef<Path>, threads: Option<usize>) -> Result<Self> {
        Self::read(path.as_ref(), threads, None)
    }

    /// [`load`](Self::load), to go on on this device whichever it was saved from.
    pub fn load_on(path: impl AsRef<Path>, threads: Option<usize>, device: Device) -> Result<Self> {
        Self::read(path.as_ref(), threads, Some(device))
    }

    fn read(path: &Path, threads: Option<usize>, device: Option<Device>) -> Result<Self> {
        let (json, snapshot): (String, _) = stored::read(path, Kind::Simulation, &|| true)?;
        let record = Record::from_json(json.as_bytes(), path)?;
        let device = device.unwrap_or(Device::of(&record));
        Self::start(
            Experiment::of_plan(&record.plan, |options| {
                (options.threads, options.device) = (threads, device)
            })?,
            |_, compiled, limits| {
                bioscape_engine::Simulation::restore(compiled, snapshot, limits).map_err(|fault| {
                    FileError::new(path, format!("cannot be used: {}", fault.message), fault.hint).into()
                })
            },
        )
    }

    fn start(
        experiment: Experiment,
        make: impl FnOnce(&Experiment, Arc<bioscape_model::Model>, Limits) -> Result<bioscape_engine::Simulation>
        + Send,
    ) -> Result<Self> {
        let experiment = experiment.opened()?;
        let (pool, compiled) = (pool(experiment.threads)?, experiment.first.1.clone());
        let limits = Budget::new(&experiment, 0)?.limits(1);
        let mut engine = pool.install(|| make(&experiment, compiled, limits))?;
        experiment.backend.take_over(&mut engine)?;
        let mut simulation = Self { info: experiment.info().clone(), experiment, engine, pool, end: None };
        simulation.note_parameters();
        Ok(simulation)
    }

    /// The physics that an experiment implies, with its flows solved for at the start. Their warnings are added to it.
    pub(crate) fn survey(experiment: &mut Experiment) -> Result<String> {
        if experiment.first.1.flows.is_empty() {
            return Ok(experiment.implications());
        }
        let run = Self::begin(experiment.clone())?;
        let (figures, warnings) = run.pool.install(|| run.engine.survey_flows());
        experiment.diagnostics.extend(warnings);
        Ok(experiment.implications() + &bioscape_lang::implications_of_flows(run.engine.model(), &figures))
    }

    fn note_parameters(&mut self) {
        self.info.parameters.clone_from(&self.engine.model().parameters);
        self.info.parameters.sort_by(|one, other| one.0.cmp(&other.0));
    }

    /// Writes the model and the whole state to one file, which is replaced in one step.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        self.is_alive()?;
        let contents = (self.experiment.record().to_json(), self.engine.snapshot());
        Ok(stored::write(path.as_ref(), Kind::Simulation, &contents)?)
    }

    /// What it runs, with the parameters now in force.
    pub fn info(&self) -> &Info {
        &self.info
    }

    /// Its model.
    pub fn model(&self) -> &Model {
        &self.experiment.model
    }

    /// Its clock.
    pub fn time(&self) -> f64 {
        Clock::tidy(self.engine.time())
    }

    /// The count of each of [`Info::columns`].
    pub fn counts(&self) -> Vec<u64> {
        self.pool.install(|| self.engine.counts())
    }

    /// The value of each of [`Info::measures`].
    pub fn measures(&self) -> Vec<f64> {
        self.pool.install(|| self.engine.measures())
    }

    /// When a `stop` of the model ended it, if one has. From then on, to advance changes only its clock.
    pub fn stop_time(&self) -> Option<f64> {
        self.engine.ended_at().map(Clock::tidy)
    }

    /// Its entities.
    pub fn frame(&self) -> Frame {
        let arguments = Arguments::of(self.engine.model());
        let frame = self.pool.install(|| Frame::of(self.time(), self.engine.entities(), &arguments));
        frame.with_bonds(self.engine.model(), self.engine.bonds())
    }

    /// The names of its fields.
    pub fn field_names(&self) -> Vec<&str> {
        self.engine.model().fields.iter().map(|field| field.name.as_str()).collect()
    }

    /// One of its fields.
    pub fn field(&self, name: &str) -> Result<Field> {
        Ok(Field::in_run(&self.engine, self.field_index(name)?, self.time()))
    }

    /// What the checker and the engine have noticed.
    pub fn warnings(&self) -> Vec<String> {
        let (source, noticed) = (&self.experiment.model.source, self.engine.warnings());
        // To start empty, and be filled by the caller, is a usual thing for a simulation.
        let checked = self.experiment.diagnostics.iter().filter(|&warning| *warning != starts_empty());
        checked.chain(&noticed).map(|warning| plain(source, warning)).collect()
    }

    /// How much it has done.
    pub fn statistics(&self) -> Statistics {
        Statistics::of(self.engine.statistics().into())
    }

    /// Runs every event up to `time`, which must be a whole number of ticks if there is a tick.
    ///
    /// After [`ErrorKind::Interrupted`] it can go on. After [`ErrorKind::Model`] or [`ErrorKind::Stopped`] it can
    /// only be read.
    pub fn advance(&mut self, time: f64, mut monitor: impl FnMut(Progress) -> bool) -> Result<()> {
        self.is_alive()?;
        self.check_target(time)?;
        let (now, engine) = (self.engine.time(), &mut self.engine);
        let outcome = Watch::supervise(&self.pool, (now, time), &mut monitor, |watch| {
            watch.count(engine.population());
            if watch.is_stopped() {
                Ok(Advance::Paused)
            } else {
                engine.advance(time.max(now), &|| watch.is_stopped(), &mut |now| watch.goes_on(now))
            }
        });
        self.note_parameters();
        match outcome {
            Ok(Advance::Reached) => Ok(()),
            Ok(Advance::Paused) => Err(Error::interrupted()),
            Err(stop) => {
                let kind =
                    if matches!(stop.cause, Cause::Fault) { ErrorKind::Model } else { ErrorKind::Stopped };
                Err(self
                    .end
                    .insert(Error::in_model(kind, &self.experiment.model.source, &[stop.diagnostic]))
                    .clone())
            }
        }
    }

    /// Adds entities at random where they fit, as `run` does: all of them, or none.
    pub fn add(&mut self, entity: &str, arguments: &[f64], count: u64, region: &Region) -> Result<()> {
        self.add_while(entity, arguments, count, region, &mut |_| true)
    }

    /// [`add`](Self::add), which adds none if the monitor stops it.
    pub(crate) fn add_while(
        &mut self,
        entity: &str,
        arguments: &[f64],
        count: u64,
        region: &Region,
        monitor: Monitor,
    ) -> Result<()> {
        self.place(entity, arguments, Placement::Random { count, region: &self.region(region)? }, monitor)
    }

    /// Adds an entity at each position: all of them, or none.
    pub fn add_at(&mut self, entity: &str, arguments: &[f64], positions: &[[f64; 3]]) -> Result<()> {
        if let Some(index) = positions.iter().position(|position| !Vector::from(*position).is_finite()) {
            return Err(Error::usage(format!("position {index} is not finite"), ""));
        }
        self.place(
            entity,
            arguments,
            Placement::At(&positions.iter().copied().map(Vector::from).collect::<Vec<_>>()),
            &mut |_| true,
        )
    }

    /// Removes the entities of a kind whose centres are in the region, and says how many there were.
    pub fn remove(&mut self, entity: &str, region: &Region) -> Result<u64> {
        self.is_alive()?;
        let selection = Selection::Entity { entity: self.kind(entity)?, region: &self.region(region)? };
        Ok(self.pool.install(|| self.engine.remove(selection)))
    }

    /// Removes the entities with these ids, and says how many there were.
    pub fn remove_ids(&mut self, ids: &[u64]) -> Result<u64> {
        self.is_alive()?;
        Ok(self.pool.install(|| self.engine.remove(Selection::Ids(ids))))
    }

    /// Each flow now, as four [`Field`]s.
    pub fn flows(&self) -> Vec<Field> {
        Field::of_flows_in(&self.engine, self.time()).collect()
    }

    /// Gives a field new [`values`](Field::values): all of them, or none. Voxels that are held keep theirs, and those
    /// outside its region are passed over.
    pub fn set_field(&mut self, name: &str, values: &[f64]) -> Result<()> {
        self.is_alive()?;
        let field = self.field_index(name)?;
        let voxels: usize = self.engine.field(field).counts().iter().product();
        if values.len() != voxels {
            let cause = format!("`{name}` takes {voxels} values, not {}", values.len());
            return Err(Error::usage(cause, "give one for each voxel"));
        }
        let outcome = self.pool.install(|| self.engine.set_field(field, values));
        outcome.map_err(|stop| self.fault(stop.diagnostic))
    }

    /// Gives parameters new values from now on: all of them, or none.
    pub fn set_parameters(&mut self, values: &[(String, f64)]) -> Result<()> {
        self.is_alive()?;
        let changed = self.experiment.changed(|options| {
            options.parameters.retain(|(name, _)| values.iter().all(|given| given.0 != *name));
            options.parameters.extend_from_slice(values);
        })?;
        let names: Vec<_> = values.iter().map(|(name, _)| name.clone()).collect();
        let outcome = self.pool.install(|| self.engine.change_parameters(changed.first.1.clone(), &names));
        outcome.map_err(|fault| self.fault(fault))?;
        self.info = changed.info().clone();
        self.experiment = changed;
        self.note_parameters();
        Ok(())
    }

    fn place(
        &mut self,
        entity: &str,
        arguments: &[f64],
        placement: Placement,
        monitor: Monitor,
    ) -> Result<()> {
        self.is_alive()?;
        let kind = self.kind(entity)?;
        let takes_channel = &self.engine.model().entities[kind].instance.takes_channel;
        if takes_channel.contains(&true) {
            let cause = format!("`{entity}` takes a channel, so only the model can make one");
            return Err(Error::usage(cause, "add an entity that makes it"));
        }
        if takes_channel.len() != arguments.len() {
            let cause =
                format!("`{entity}` takes {} arguments, not {}", takes_channel.len(), arguments.len());
            return Err(Error::usage(cause, ""));
        }
        let (now, engine) = (self.engine.time(), &mut self.engine);
        let outcome = Watch::supervise(&self.pool, (now, now), monitor, |watch| {
            engine.add(kind, arguments, placement, &|| watch.is_stopped())
        });
        outcome.map_err(|stop| match stop.cause {
            Cause::Interrupted => Error::interrupted(),
            _ => self.fault(stop.diagnostic),
        })
    }

    fn check_target(&self, time: f64) -> Result<()> {
        let now = self.time();
        if !(time.is_finite() && time >= now * (1.0 - Settings::TIME_ROUNDING)) {
            let hint = format!("give a finite time from {} on", number(now));
            return Err(Error::usage(format!("cannot advance to t = {}", number(time)), hint));
        }
        let Some(tick) = self.info().tick else { return Ok(()) };
        let ticks = time / tick;
        if (ticks - ticks.round()).abs() > ticks * Settings::TIME_ROUNDING {
            let [below, above] = [ticks.floor(), ticks.ceil()].map(|ticks| number(Clock::tidy(ticks * tick)));
            let cause = format!("{} is not a whole number of ticks of {}", number(time), number(tick));
            return Err(Error::usage(cause, format!("the nearest that are: {below} and {above}")));
        }
        Ok(())
    }

    fn kind(&self, entity: &str) -> Result<usize> {
        let names = &self.info().entities;
        names.iter().position(|name| name == entity).ok_or_else(|| unknown("entity", entity, names.iter()))
    }

    fn field_index(&self, name: &str) -> Result<usize> {
        let names = self.engine.model().fields.iter().map(|field| &field.name);
        names.clone().position(|own| own == name).ok_or_else(|| unknown("field", name, names))
    }

    fn region(&self, region: &Region) -> Result<bioscape_geometry::Region> {
        let spaces = &self.engine.model().spaces;
        match region {
            Region::Everywhere => Ok(bioscape_geometry::Region::Everywhere),
            Region::Space(name) => {
                let found = spaces.iter().find(|space| space.0 == *name).map(|space| space.1.clone());
                found.ok_or_else(|| unknown("space", name, spaces.iter().map(|space| &space.0)))
            }
            Region::Box { low, high } if low.iter().zip(high).all(|(low, high)| low <= high) => {
                Ok(bioscape_geometry::Region::Box(Bounds { low: (*low).into(), high: (*high).into() }))
            }
            Region::Box { .. } => {
                Err(Error::usage("the box is empty", "no coordinate of `low` may exceed `high`'s"))
            }
        }
    }

    fn fault(&self, fault: Diagnostic) -> Error {
        self.experiment.model.fault(&[fault])
    }

    fn is_alive(&self) -> Result<()> {
        self.end
            .clone()
            .map_or(Ok(()), |end| Err(end.with_note("the simulation has ended, and can only be read")))
    }
}

fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a String>) -> Error {
    let known: Vec<_> = known.map(String::as_str).collect();
    let hint = if known.is_empty() { String::new() } else { format!("it has {}", known.join(", ")) };
    Error::usage(format!("the model has no {what} `{name}`"), hint)
}
