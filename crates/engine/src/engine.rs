//! A run under way, and the phases from which each semantics is made.

use std::sync::Arc;

use bioscape_configuration::device::Device;
use bioscape_configuration::grids;
use bioscape_configuration::integrate::Tick;
use bioscape_configuration::ledger::Statistics;
use bioscape_configuration::stop::{Capacity, Interrupt, Limits, Stop};
use bioscape_configuration::store::Cohort;
use bioscape_configuration::tables::{Kind, Tables};
use bioscape_configuration::time::{Moment, Tempo};
use bioscape_configuration::timers;
use bioscape_configuration::{Configuration, Entrants};
use bioscape_living::change::Changing;
use bioscape_living::fields::{Doubts, Fields};
use bioscape_living::flows::Flows;
use bioscape_living::push::{Growth, Pushing};
use bioscape_living::{bonding, senses};
use bioscape_model::Model;
use serde::{Deserialize, Serialize};

use crate::agenda::Agenda;
use crate::moves::Moves;
use crate::network::{Individuals, Network};
use crate::race::{Events, Finder, Horizon, Instants, Race};
use crate::react::Reactor;
use crate::{admit, moves};

/// Where in a step a run is. It can be paused and stored at each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    /// A change from outside the rules has yet to be taken in.
    Changed,
    /// No step has begun.
    Between,
    /// Some entrants have moved, and race next.
    Race(Entrants),
    /// They have raced, and time passes next.
    Wait,
    /// A tick has ended but for its push.
    Push,
    /// Everyone has moved at the start of a tick, and the senses are read next.
    Moved,
    /// The reactions of a tick have ended, and arguments and fields change next.
    Integrate,
    /// They have changed, and the senses are read next.
    Integrated,
    /// Bodies have been pushed and bonds have broken, and others form next.
    Form,
}

/// How far a run has come. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Progress {
    /// How far it has been taken.
    pub time: f64,
    /// How many ticks have ended.
    pub ticks: u64,
    pub agenda: Agenda,
    pub stage: Stage,
    /// Under `sequential`, the time up to which clocks have been drawn.
    pub horizon: Option<f64>,
    pub stall: Stall,
    /// When the clock first jumped while things could move.
    pub jumped: Option<f64>,
    /// Whether entities are kept one by one even if they could be kept as counts.
    pub has_identities: bool,
    /// A checkpoint has them among its additions.
    #[serde(skip)]
    pub doubts: Doubts,
}

/// With no tick, the steps in a row that have left the clock where it is.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Stall {
    pub steps: u64,
    /// In moves.
    pub cost: u64,
    /// The statistics when the latest step began.
    pub before: Statistics,
}

/// A stored state from the start of a tick.
pub struct Fallback {
    pub model: Arc<Model>,
    pub bytes: Vec<u8>,
    /// The sum of the populations of the ticks since.
    pub work: u64,
    /// It is renewed when that is as much as so many ticks of the present population.
    pub span: u64,
}

pub struct Engine {
    pub tables: Tables,
    pub configuration: Configuration,
    pub progress: Progress,
    pub moves: Moves,
    pub changes: Changing,
    pub pushing: Pushing,
    /// An earlier state, from which a tick that jams is run again.
    pub fallback: Option<Fallback>,
    /// There if the model has any, once they have been made or restored.
    pub fields: Option<Fields>,
    pub flows: Flows,
    pub finder: Finder,
    pub reactor: Reactor,
    pub instants: Instants,
    /// The clocks of `sequential`.
    pub events: Events,
    /// The reactions among counts, if nothing tells entities apart.
    pub network: Option<Network>,
    pub individuals: Individuals,
    pub limits: Limits,
    /// There if the ticks are not run by the processor.
    pub device: Option<Box<dyn Device>>,
}

impl Progress {
    pub fn new(agenda: Agenda, has_identities: bool) -> Self {
        let stall = Stall::default();
        Self {
            time: 0.0,
            ticks: 0,
            agenda,
            stage: Stage::Changed,
            horizon: None,
            stall,
            jumped: None,
            has_identities,
            doubts: Doubts::default(),
        }
    }
}

impl Engine {
    pub fn new(tables: Tables, configuration: Configuration, progress: Progress, limits: Limits) -> Self {
        let mut engine = Self {
            moves: Moves::default(),
            changes: Changing::default(),
            pushing: Pushing::new(&tables),
            fallback: None,
            fields: None,
            flows: Flows::default(),
            finder: Finder::default(),
            reactor: Reactor::default(),
            instants: Instants::default(),
            events: Events::new(Tempo::Timed),
            network: Network::of(&tables),
            individuals: Individuals::default(),
            tables,
            configuration,
            progress,
            limits,
            device: None,
        };
        engine.fit_to_tables();
        engine
    }

    /// Goes on with the same model, compiled with other values of its parameters.
    pub fn replace_tables(&mut self, tables: Tables, network: Option<Network>) {
        if self
            .tables
            .model
            .states
            .iter()
            .zip(&tables.model.states)
            .any(|(a, b)| a.geometry.space != b.geometry.space)
        {
            self.configuration.crowding.doubt();
        }
        self.tables = tables;
        self.network = network;
        self.fit_to_tables();
    }

    fn fit_to_tables(&mut self) {
        let is_kept_as_counts = self.is_kept_as_counts();
        self.configuration.is_kept_as_counts = is_kept_as_counts;
        self.configuration.store.keeps_origins = self.progress.has_identities;
        let has_extras = |kind: &Kind| kind.arity > 0 || kind.is_oriented || !kind.waits.is_empty();
        self.configuration.store.is_bare =
            !(self.progress.has_identities || self.tables.varies || self.tables.kinds.iter().any(has_extras));
        let bytes =
            if is_kept_as_counts { 0 } else { self.tables.bytes_per_slot(self.progress.has_identities) };
        let memory = self.limits.memory.saturating_sub(grids::bytes(&self.tables.model));
        self.configuration.capacity = Capacity::new(Limits { memory, ..self.limits }, bytes);
        let now = self.now().max(self.progress.time);
        self.progress.agenda.plan(&self.tables.model, now);
        self.configuration.store.counts.resize(self.tables.kinds.len(), 0);
    }

    pub fn is_kept_as_counts(&self) -> bool {
        self.network.is_some() && !self.progress.has_identities
    }

    #[inline]
    pub fn now(&self) -> f64 {
        self.configuration.ledger.now.time
    }

    /// The tick, unless time passes from event to event.
    #[inline]
    pub fn tick(&self) -> Option<f64> {
        let is_needed = self.network.is_none() || self.tables.varies || self.tables.has_conditions;
        self.tables.model.settings.tick.filter(|_| is_needed)
    }

    /// The time of the next event that goes by the clock.
    #[inline]
    pub fn next_action(&self) -> Option<f64> {
        self.progress.agenda.earliest
    }

    /// Has the conditions of events looked at before the next step.
    #[inline]
    pub fn look_at_conditions(&mut self) {
        if self.tables.has_conditions && !self.progress.agenda.is_in_chain(&self.tables.model) {
            self.progress.agenda.next = Some(0);
        }
    }

    /// Notes a change from outside the rules, after which every clock is drawn afresh.
    pub fn note_change(&mut self) {
        self.configuration.ledger.next_round();
        self.configuration.ledger.cascade = 0;
        self.events.clear();
        self.instants = Instants::default();
        self.configuration.partners.forget_crowds();
        self.individuals = Individuals::default();
        self.progress.stage = Stage::Changed;
        self.flows.are_stale = true;
        self.progress.horizon = None;
        self.progress.stall = Stall::default();
    }

    #[inline]
    pub fn regroup_if_worn(&mut self) {
        let store = &self.configuration.store;
        if !(self.tables.tuning.shuffles || store.is_worn(&self.tables)) || self.is_kept_as_counts() {
            return;
        }
        let clocks = [&self.events, &self.instants.events].map(|events| events.stored(store));
        self.individuals = Individuals::default();
        // A regrouping holds columns twice, and can use the memory of the solver's buffers.
        self.pushing = Pushing::new(&self.tables);
        self.configuration.regroup(&self.tables);
        for (events, clocks) in [&mut self.events, &mut self.instants.events].into_iter().zip(clocks) {
            events
                .restore(&self.tables, &self.configuration.store, &clocks)
                .expect("its clocks fitted before");
        }
    }

    pub fn has_movers(&self) -> bool {
        moves::has_movers(&self.tables, &self.configuration.store)
    }

    /// Reads the senses, which then hold until they are read again, and readies everyone for a race.
    pub fn read_senses(&mut self, time: f64, interrupt: Interrupt) -> Result<(), Stop> {
        let Self { tables, configuration, progress, .. } = self;
        let needs = if progress.stage == Stage::Integrated { &tables.needs.late } else { &tables.needs.step };
        if tables.has_bonds && needs.reads_bonds(&tables.model) {
            bonding::settle(tables, configuration)?;
        }
        configuration.store.readings =
            senses::read_for_step(tables, &configuration.store, needs, time, interrupt)?;
        configuration.store.readings.ceilings = Some(Default::default());
        if tables.offers_vary {
            configuration.partners.forget_offers();
        }
        self.admit(Entrants::Everyone)
    }

    #[inline]
    pub fn admit(&mut self, entrants: Entrants) -> Result<(), Stop> {
        if !admit::is_needed(&self.tables) || self.network.is_some() {
            return Ok(());
        }
        let mut cohort = Cohort::default();
        match entrants {
            Entrants::Everyone => self.configuration.store.free(&mut cohort),
            Entrants::Newcomers => cohort.clone_from(self.configuration.newcomers()),
        }
        Ok(admit::admit(&self.tables, &mut self.configuration, &cohort.0)?)
    }

    /// Takes the fields and every free entity's arguments through a tick. No clock that was drawn before it holds
    /// after it.
    pub fn change(&mut self, tick: Tick, interrupt: Interrupt) -> Result<(), Stop> {
        let Self { tables, configuration, changes, fields, network, .. } = self;
        let store = &mut configuration.store;
        let growth = tables.pushes.then(|| Growth::begin(tables, store, tick.length));
        let outcome = (fields.iter_mut())
            .try_for_each(|fields| fields.step(tables, store, tick, network.is_some(), interrupt))
            .and_then(|()| changes.integrate(tables, store, tick, interrupt));
        if outcome.is_err() {
            fields.iter_mut().for_each(|fields| fields.undo(store));
            return outcome;
        }
        changes.commit(tables, store);
        if let Some(fields) = fields {
            fields.commit(tables, store, tick, &mut self.progress.doubts);
        }
        if network.is_none() {
            self.events.clear();
            self.progress.horizon = None;
        }
        Ok(growth.map_or(Ok(()), |growth| growth.end(tables, configuration))?)
    }

    /// Puts the amounts that reactions have given into their fields.
    #[inline]
    pub fn deliver_gifts(&mut self) -> Result<(), Stop> {
        let Self { tables, configuration, fields, network, .. } = self;
        if tables.gifts.iter().any(|&state| configuration.store.counts[state] > 0) {
            let fields = fields.as_mut().expect("the model has this field");
            fields.receive(tables, configuration, network.is_some())?;
        }
        Ok(())
    }

    /// Between ticks, has the bonds and the flows follow the entities that have come, gone and moved.
    #[inline]
    pub fn follow_entities(&mut self, interrupt: Interrupt) -> Result<(), Stop> {
        bonding::follow(&self.tables, &mut self.configuration, interrupt)?;
        // Keeping the flows as they were would take memory, and after the first solve each is short.
        self.solve_flows(&|| false)
    }

    #[inline]
    pub fn solve_flows(&mut self, interrupt: Interrupt) -> Result<(), Stop> {
        let (now, Self { tables, configuration, flows, fields, .. }) = (self.now(), self);
        for flow in flows.follow(tables, &mut configuration.store, now, interrupt)? {
            fields.iter_mut().for_each(|fields| fields.follow_flow(&tables.model, flow));
        }
        Ok(())
    }

    /// PR.Move.
    #[inline]
    pub fn move_entities(&mut self, entrants: Entrants) -> Result<(), Stop> {
        self.admit(Entrants::Newcomers)?;
        self.moves.run(&self.tables, &mut self.configuration, &mut self.reactor, entrants)
    }

    /// Fires the redexes of rate `inf` of some entrants, or begins their cascade, which ends before all else.
    #[inline]
    pub fn fire_instants(&mut self, entrants: Entrants) -> Result<(), Stop> {
        self.admit(Entrants::Newcomers)?;
        self.instants.begin(
            &self.tables,
            &mut self.configuration,
            &mut self.finder,
            &mut self.reactor,
            entrants,
        )
    }

    pub fn continue_cascade(&mut self) -> Result<(), Stop> {
        self.instants.fire(&self.tables, &mut self.configuration, &mut self.finder, &mut self.reactor)
    }

    /// PR.Stoc.
    pub fn race(&mut self, entrants: Entrants, horizon: Horizon) -> Result<(), Stop> {
        self.admit(Entrants::Newcomers)?;
        Race::new(&self.tables, &mut self.configuration, &mut self.finder, &mut self.reactor, horizon)
            .run(entrants)
    }

    /// PR.Timed, for the timers that end by a moment. Says whether there were any.
    pub fn release(&mut self, by: Moment) -> bool {
        let Configuration { store, ledger, timers, lineage, .. } = &mut self.configuration;
        let due = timers.due(store, by);
        if !due.is_empty() {
            lineage
                .iter_mut()
                .for_each(|lineage| lineage.note_release(&self.tables, store, ledger, &due, by));
            timers::release(store, ledger, &due, by);
            self.configuration.take_in_changes(&self.tables);
        }
        !due.is_empty()
    }
}
