//! One run of a model, as callers see it.

use std::sync::Arc;

use bioscape_configuration::bonds::Bonds;
use bioscape_configuration::concentrations::FieldView;
use bioscape_configuration::device::Device;
use bioscape_configuration::grids;
use bioscape_configuration::ledger::{Ledger, Statistics};
use bioscape_configuration::lineage::{LifeEvent, Lineage};
use bioscape_configuration::random::Key;
use bioscape_configuration::readings::Readings;
use bioscape_configuration::stop::{Cause, Interrupt, Limits, Stop};
use bioscape_configuration::store::Store;
use bioscape_configuration::streams::FlowView;
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Moment;
use bioscape_configuration::tuning::Tuning;
use bioscape_configuration::{Configuration, Entrants};
use bioscape_living::fields::Fields;
use bioscape_living::flows::{self, Flows};
use bioscape_living::observe::{self, Bond, Entity};
use bioscape_living::senses;
use bioscape_model::{Diagnostic, EntityIndex, FieldIndex, FlowFigures, FlowIndex, Model};
use serde::Serialize;
use smallvec::SmallVec;

use crate::agenda::Agenda;
use crate::checkpoint::{self, Snapshot};
use crate::engine::{Engine, Progress, Stage};
use crate::intervene::{self, Placement, Selection};
use crate::semantics::{self, Way};
use crate::{act, warnings};

/// How much work, in moves, passes between questions to the caller: a few milliseconds.
const WORK_BETWEEN_QUESTIONS: u64 = 200_000;
const MOVES_PER_REACTION: u64 = 32;

/// What a run needs besides its model.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The seed.
    pub seed: u64,
    /// Its index in an ensemble.
    pub run: u64,
    /// The run stops rather than outgrow these.
    pub limits: Limits,
    /// Whether frames are wanted: of entities that could be kept as counts, and with founders and images. The counts
    /// are the same.
    pub identities: bool,
    /// Whether births and ends are kept for [`Simulation::take_lineage`].
    pub lineage: bool,
}

/// How [`Simulation::advance`] ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advance {
    /// At the time asked for.
    Reached,
    /// Before it, at the caller's wish.
    Paused,
}

/// A run. It shares large work among the threads of the current rayon pool, and no result depends on how many
/// those are, on where it stops or pauses, or on what is read.
pub struct Simulation {
    engine: Engine,
    /// Whether it is at the time that was last asked for.
    has_reached: bool,
    stopped: Option<Stop>,
    /// About how many moves' worth has been done since the caller was last asked whether to go on.
    work: u64,
}

impl Simulation {
    /// Makes the state at time 0.
    pub fn new(model: Arc<Model>, options: Options, interrupt: Interrupt) -> Result<Self, Stop> {
        Self::tuned(model, options, Tuning::default(), interrupt)
    }

    /// [`new`](Self::new), with a choice of how results are computed.
    pub fn tuned(
        model: Arc<Model>,
        options: Options,
        tuning: Tuning,
        interrupt: Interrupt,
    ) -> Result<Self, Stop> {
        let ledger =
            Ledger::new(Key::of_run(options.seed, options.run), model.channels.len(), model.states.len());
        let mut configuration = Configuration::new(Store::default(), ledger);
        configuration.lineage = options.lineage.then(Lineage::default);
        let progress = Progress::new(Agenda::new(&model), options.identities || options.lineage);
        let tables = Tables::new(model, tuning)?;
        configuration.store.readings = Readings::at(&tables, 0.0);
        configuration.store.bonds = Bonds::new(&tables.model);
        let mut engine = Engine::new(tables, configuration, progress, options.limits);
        let Engine { tables, configuration, fields, flows, .. } = &mut engine;
        grids::check_memory(&tables.model, options.limits.memory)?;
        *flows = Flows::new(tables)?;
        flows.show(tables, &mut configuration.store);
        *fields = Fields::new(tables)?;
        fields.iter_mut().try_for_each(|fields| fields.start(tables, &mut configuration.store))?;
        intervene::begin(tables, configuration, interrupt)?;
        fields
            .iter_mut()
            .try_for_each(|fields| fields.hold_at_the_start(tables, &mut configuration.store))?;
        engine.solve_flows(interrupt)?;
        engine.follow_entities(interrupt)?;
        while engine.progress.agenda.ended.is_none() && act::next(&mut engine, interrupt)? {
            engine.follow_entities(interrupt)?;
        }
        Ok(Self { has_reached: true, ..Self::of(engine) })
    }

    /// Takes up a stored run.
    pub fn restore(model: Arc<Model>, snapshot: Snapshot, limits: Limits) -> Result<Self, Diagnostic> {
        Self::restore_tuned(model, snapshot, limits, Tuning::default())
    }

    /// [`restore`](Self::restore), with a choice of how results are computed.
    pub fn restore_tuned(
        model: Arc<Model>,
        snapshot: Snapshot,
        limits: Limits,
        tuning: Tuning,
    ) -> Result<Self, Diagnostic> {
        Ok(Self::of(checkpoint::restore(model, snapshot, limits, tuning)?))
    }

    fn of(engine: Engine) -> Self {
        Self { engine, has_reached: false, stopped: None, work: 0 }
    }

    /// Leaves its ticks to a device from now on. One that the processor has begun, the processor ends.
    pub fn use_device(&mut self, device: Box<dyn Device>) {
        self.engine.device = Some(device);
    }

    /// Runs every event up to and including a time, which with a tick is a whole number of ticks.
    ///
    /// `go_on` is given the time between phases, at most every few milliseconds, and pauses the run by returning
    /// false. After a [`Stop`] the run can be read, but neither advanced nor stored.
    pub fn advance(
        &mut self,
        time: f64,
        interrupt: Interrupt,
        go_on: &mut dyn FnMut(f64) -> bool,
    ) -> Result<Advance, Stop> {
        self.stopped.clone().map_or(Ok(()), Err)?;
        self.has_reached = false;
        loop {
            let before = self.work_done();
            let outcome = match semantics::proceed(&mut self.engine, time, interrupt) {
                Ok(Way::OnDevice) => semantics::device::proceed(&mut self.engine, time, interrupt, go_on),
                outcome => outcome,
            };
            let now = self.engine.now();
            let progress = &mut self.engine.progress;
            progress.time = progress.time.max(now);
            match outcome {
                Ok(Way::Going | Way::OnDevice) => {}
                Ok(Way::Reached) => {
                    progress.time = progress.time.max(time);
                    self.has_reached = true;
                    return Ok(Advance::Reached);
                }
                Err(stop) if stop.cause == Cause::Interrupted => return Ok(Advance::Paused),
                Err(stop) => return Err(self.stopped.insert(stop).clone()),
            }
            let passes_over_all = matches!(progress.stage, Stage::Changed | Stage::Race(Entrants::Everyone));
            let free = if passes_over_all { self.engine.configuration.store.totals.free as u64 } else { 0 };
            let voxels = self
                .engine
                .fields
                .as_ref()
                .filter(|_| progress.stage == Stage::Between)
                .map_or(0, Fields::size);
            self.work += MOVES_PER_REACTION + free + voxels + self.work_done().saturating_sub(before);
            if self.work >= WORK_BETWEEN_QUESTIONS || self.engine.tables.tuning.shuffles {
                self.work = 0;
                if !go_on(self.time()) {
                    return Ok(Advance::Paused);
                }
            }
        }
    }

    #[inline]
    fn work_done(&self) -> u64 {
        let Statistics { reactions, stuck, moves, refused_moves, .. } = self.statistics();
        (reactions + stuck).wrapping_mul(MOVES_PER_REACTION).wrapping_add(moves + refused_moves)
    }

    /// How far it has been taken.
    pub fn time(&self) -> f64 {
        self.engine.progress.time
    }

    /// What it runs.
    pub fn model(&self) -> &Arc<Model> {
        &self.engine.tables.model
    }

    /// The value of each of the model's columns.
    pub fn counts(&self) -> Vec<u64> {
        let Engine { tables, configuration, .. } = &self.engine;
        let (store, time) = (&configuration.store, self.time_of_state());
        let is_sensed = tables.offers_vary && tables.counters.iter().any(|it| !it.looked_at.is_empty());
        let fresh = is_sensed.then(|| senses::read(tables, store, &tables.needs.step, time));
        let readings = fresh.as_ref().unwrap_or(&store.readings);
        tables.counters.iter().map(|counter| observe::count(tables, store, readings, counter)).collect()
    }

    /// The value of each of the model's measures.
    pub fn measures(&self) -> Vec<f64> {
        self.measures_until(&|| false).expect("only an interrupt stops it")
    }

    /// The same, or None if it is interrupted.
    pub fn measures_until(&self, interrupt: Interrupt) -> Option<Vec<f64>> {
        let Engine { tables, configuration, .. } = &self.engine;
        senses::measures(tables, &configuration.store, self.time_of_state(), interrupt).ok()
    }

    /// For each of [`entities_where`](Self::entities_where), the senses that its entity names.
    pub fn senses(&self, keep: impl FnMut(u64, EntityIndex) -> bool) -> Vec<SmallVec<[f64; 4]>> {
        senses::of_entities(&self.engine.tables, &self.engine.configuration.store, self.time_of_state(), keep)
    }

    /// The concentrations of one of the model's fields.
    pub fn field(&self, field: FieldIndex) -> FieldView<'_> {
        self.engine.configuration.store.readings.fields.view(field)
    }

    /// One of the model's flows.
    pub fn flow(&self, flow: FlowIndex) -> FlowView<'_> {
        FlowView(self.engine.configuration.store.readings.flows.stream(flow))
    }

    /// What each flow is like, and where their equations may not hold.
    pub fn survey_flows(&self) -> (Vec<FlowFigures>, Vec<Diagnostic>) {
        let Engine { tables, configuration, .. } = &self.engine;
        let figures = configuration.store.readings.flows.0.iter().map(|shown| flows::figures(&shown.stream));
        (figures.collect(), flows::warnings(tables, &configuration.store))
    }

    /// Gives a field one value for each of [`FieldView::values`], or none if any is out of range. Voxels that are held
    /// keep theirs.
    pub fn set_field(&mut self, field: FieldIndex, values: &[f64]) -> Result<(), Stop> {
        let Engine { tables, configuration, fields, progress, .. } = self.intervene()?;
        let fields = fields.as_mut().expect("the model has this field");
        fields.set(tables, &mut configuration.store, (field, values), progress.time)?;
        self.follow_intervention()
    }

    /// The births and ends since it was last asked, in order. Those of a step that is under way wait for its end.
    pub fn take_lineage(&mut self) -> Vec<LifeEvent> {
        let step =
            if self.has_reached || self.stopped.is_some() { u64::MAX } else { self.statistics().steps };
        self.engine.configuration.lineage.as_mut().map_or_else(Vec::new, |lineage| lineage.take(step))
    }

    /// When a `stop` ended it. From then on its state stays as it is.
    pub fn ended_at(&self) -> Option<f64> {
        self.engine.progress.agenda.ended
    }

    fn time_of_state(&self) -> f64 {
        self.ended_at().unwrap_or(self.time())
    }

    /// The frame, in the order of ids.
    pub fn entities(&self) -> impl Iterator<Item = Entity> {
        self.entities_where(|_, _| true)
    }

    /// The part of the frame whose ids and kinds `keep` accepts. It is asked in any order, and the rest costs little.
    pub fn entities_where(&self, keep: impl FnMut(u64, EntityIndex) -> bool) -> impl Iterator<Item = Entity> {
        observe::entities(&self.engine.tables, &self.engine.configuration.store, keep)
    }

    /// The frame's bonds: those between entities, and then those to walls, each in the order of their ids.
    pub fn bonds(&self) -> impl Iterator<Item = Bond> {
        observe::bonds(&self.engine.configuration.store)
    }

    /// At least the number of entities in the frame.
    pub fn population(&self) -> u64 {
        self.engine.configuration.store.population()
    }

    /// Whether entities are kept as counts, so that frames are empty.
    pub fn needs_identities_for_frames(&self) -> bool {
        self.engine.is_kept_as_counts()
    }

    /// What has happened so far.
    #[inline]
    pub fn statistics(&self) -> Statistics {
        self.engine.configuration.ledger.statistics
    }

    /// How often the push phases so far have found all forces.
    pub fn sweeps(&self) -> u64 {
        self.engine.configuration.crowding.sweeps
    }

    /// What the run has shown to be doubtful.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        warnings::of(&self.engine)
    }

    /// Its state, which reads back as a [`Snapshot`].
    pub fn snapshot(&self) -> impl Serialize {
        checkpoint::take(&self.engine)
    }

    /// Adds instances of an entity, or none if any does not fit.
    pub fn add(
        &mut self,
        entity: EntityIndex,
        arguments: &[f64],
        placement: Placement,
        interrupt: Interrupt,
    ) -> Result<(), Stop> {
        let engine = self.intervene()?;
        intervene::add(&engine.tables, &mut engine.configuration, (entity, arguments), placement, interrupt)?;
        self.follow_intervention()
    }

    fn follow_intervention(&mut self) -> Result<(), Stop> {
        self.engine.follow_entities(&|| false).map_err(|stop| self.stopped.insert(stop).clone())
    }

    /// Removes entities, and says how many.
    pub fn remove(&mut self, selection: Selection) -> u64 {
        let Ok(engine) = self.intervene() else { return 0 };
        let removed = intervene::remove(&engine.tables, &mut engine.configuration, selection);
        self.stopped = engine.follow_entities(&|| false).err();
        removed
    }

    /// Goes on with the same model, compiled with other values of the parameters that are named. Those that events
    /// have set besides keep their values. Timers that have started run on.
    pub fn change_parameters(&mut self, model: Arc<Model>, changed: &[String]) -> Result<(), Diagnostic> {
        let engine = self.intervene().map_err(|stop| stop.diagnostic)?;
        let mut assigned = engine.progress.agenda.assigned.clone();
        assigned.retain(|(name, _)| !changed.contains(name));
        act::change_parameters(engine, model, assigned)?;
        self.follow_intervention().map_err(|stop| stop.diagnostic)
    }

    /// Ends a tick or a cascade that was paused, and readies the run for a change from outside.
    fn intervene(&mut self) -> Result<&mut Engine, Stop> {
        let stage = self.engine.progress.stage;
        // A tick that runs again was under way too.
        let is_early = matches!(stage, Stage::Moved | Stage::Race(_) | Stage::Wait)
            || !self.engine.configuration.crowding.foreseen.is_empty();
        let ticks = self.engine.progress.ticks + u64::from(is_early);
        let is_in_step = is_early || !matches!(stage, Stage::Changed | Stage::Between);
        match self.engine.tick() {
            Some(tick) if is_in_step => _ = self.advance(ticks as f64 * tick, &|| false, &mut |_| true)?,
            _ => self.stopped.clone().map_or(Ok(()), Err)?,
        }
        let engine = &mut self.engine;
        if engine.tick().is_none() {
            let ledger = &mut engine.configuration.ledger;
            ledger.set_now(ledger.now.max(Moment::at(engine.progress.time)));
        }
        engine.note_change();
        engine.fallback = None;
        if engine.tick().is_none() {
            engine.look_at_conditions();
        }
        Ok(engine)
    }
}
