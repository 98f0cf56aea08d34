//! Everything that the rest of a run depends on, but for the model. It names no page and no slot.

mod format_1;
mod records;

use std::sync::Arc;

use bioscape_configuration::Configuration;
use bioscape_configuration::bonds::{Bonds, Holding};
use bioscape_configuration::crowding::Crowding;
use bioscape_configuration::grids;
use bioscape_configuration::ledger::{Hindrance, Ledger, Statistics};
use bioscape_configuration::lineage::Lineage;
use bioscape_configuration::readings::{Readings, StoredReadings};
use bioscape_configuration::stop::{Limits, MOST_COUNTED};
use bioscape_configuration::store::{Extras, Header, OVERDUE, Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::tuning::Tuning;
use bioscape_living::fields::{Doubts, Fields, StoredField};
use bioscape_living::flows::{Flows, StoredFlows};
use bioscape_model::{Diagnostic, Model, Semantics, Value};
use bioscape_push::Table;
use serde::{Deserialize, Serialize};

pub use format_1::SnapshotFormat1;

use crate::act;
use crate::engine::{Engine, Fallback, Progress, Stage};
use crate::place::FRESH;
use crate::race::{Setbacks, StoredClock};
use records::{Entities, Records};

/// No run gets a counter this far, and no sum of a few overflows.
const LARGEST: u64 = 1 << 58;

/// The state of a run, in format 3.
#[derive(Deserialize)]
pub struct Snapshot {
    state: State<Entities>,
    additions: Additions,
    /// What format 1 has in place of an agenda.
    #[serde(skip)]
    afters_done: Option<usize>,
}

/// A snapshot that is read from format 2, which ends before the additions.
#[derive(Deserialize)]
pub struct SnapshotFormat2(State<Entities>);

impl From<SnapshotFormat2> for Snapshot {
    fn from(SnapshotFormat2(mut state): SnapshotFormat2) -> Self {
        let additions: Additions = Additions::default();
        if let Some(earlier) = &mut state.fallback {
            earlier.extend(postcard::to_allocvec(&additions).expect("a vector takes any state"));
        }
        Self { state, additions, afters_done: None }
    }
}

/// What format 3 has more than format 2. Its fields, in order, are part of that format.
#[derive(Default, Serialize, Deserialize)]
struct Additions<Contacts = Table, AllBonds = Bonds> {
    doubts: Doubts,
    contacts: Contacts,
    /// Each entity's number in that table, in the order of the records. There are none if the model does not push.
    numbers: Vec<u32>,
    /// For each set of neighbours in the readings, what its test reads.
    tested: Vec<Vec<f64>>,
    /// What has crossed each section in the last tick.
    fluxes: Vec<f64>,
    /// There if the model has bonds, with each entity's holding in the order of the records.
    bonds: Option<(AllBonds, Vec<Holding>)>,
    flows: StoredFlows,
    device_box: Option<[[f64; 3]; 2]>,
}

/// Its fields, in order, are a stored format: a change to them needs a new version and a migration.
#[derive(Serialize, Deserialize)]
struct State<Entities> {
    progress: Progress,
    ledger: Ledger,
    /// For each state, if entities are kept as counts.
    counts: Option<Vec<u64>>,
    entities: Entities,
    /// Those of `sequential`.
    clocks: Vec<StoredClock>,
    /// Those of a cascade of rate `inf`, with what has been stuck in it.
    cascade: Vec<StoredClock>,
    setbacks: Setbacks,
    instants_are_stuck: bool,
    readings: StoredReadings,
    widest: f64,
    lineage: Option<Lineage>,
    crowding: Crowding,
    /// Within a tick that may jam, an earlier state in this format, from the start of a tick.
    fallback: Option<Vec<u8>>,
    fields: Vec<StoredField>,
}

pub fn take(engine: &Engine) -> impl Serialize {
    let store = &engine.configuration.store;
    let mut lineage = engine.configuration.lineage.clone();
    lineage.iter_mut().for_each(Lineage::sort);
    let is_in_tick = !matches!(engine.progress.stage, Stage::Changed | Stage::Between);
    let (readings, tested) = store.readings.stored();
    let state = State {
        progress: engine.progress.clone(),
        ledger: engine.configuration.ledger.clone(),
        counts: engine.is_kept_as_counts().then(|| store.counts.clone()),
        entities: Records(store),
        clocks: engine.events.stored(store),
        cascade: engine.instants.events.stored(store),
        setbacks: engine.instants.events.setbacks.clone(),
        instants_are_stuck: engine.instants.are_stuck,
        readings,
        widest: store.widest,
        lineage,
        crowding: engine.configuration.crowding.clone(),
        fallback: engine.fallback.as_ref().filter(|_| is_in_tick).map(|fallback| fallback.bytes.clone()),
        fields: engine.fields.iter().flat_map(Fields::stored).collect(),
    };
    let numbers = if engine.tables.pushes { records::numbers(store) } else { Vec::new() };
    (
        state,
        Additions {
            doubts: engine.progress.doubts.clone(),
            contacts: &engine.configuration.contacts,
            numbers,
            tested,
            fluxes: engine.fields.iter().flat_map(Fields::stored_fluxes).collect(),
            bonds: engine.tables.has_bonds.then(|| (&store.bonds, records::holdings(store))),
            flows: engine.flows.stored(),
            device_box: engine.configuration.device_box,
        },
    )
}

/// Checks that a stored state is one that the model could have, and computes what is not stored.
pub fn restore(
    model: Arc<Model>,
    snapshot: Snapshot,
    limits: Limits,
    tuning: Tuning,
) -> Result<Engine, Diagnostic> {
    let message = "the stored state does not belong to its model";
    let damaged = || Diagnostic::error(None, message, "the checkpoint is damaged; start the run again");
    let Snapshot { mut state, additions, afters_done } = snapshot;
    state.progress.doubts = additions.doubts;
    require(additions.contacts.is_sound())
        .and_then(|()| state.entities.number(&additions.numbers))
        .ok_or_else(damaged)?;
    if let Some(done) = afters_done {
        state.progress.agenda = format_1::agenda(&model, done).ok_or_else(damaged)?;
    }
    let tables = Tables::new(act::with_assigned(model.clone(), &state.progress.agenda.assigned)?, tuning)?;
    grids::check_memory(&tables.model, limits.memory).map_err(|stop| stop.diagnostic)?;
    require(tables.has_bonds == additions.bonds.is_some()).ok_or_else(damaged)?;
    if let Some((mut bonds, holdings)) = additions.bonds {
        require(bonds.is_sound(&tables.model)).ok_or_else(damaged)?;
        if tables.model.reads_clumps {
            bonds.renew_senses();
        }
        state.entities.hold(&holdings, bonds).ok_or_else(damaged)?;
    }
    let mut fields = Fields::new(&tables)?;
    fields.iter_mut().try_for_each(|fields| fields.load_fluxes(&additions.fluxes)).ok_or_else(damaged)?;
    let fallback = state.fallback.take().map(|bytes| Fallback { model, bytes, work: 0, span: 1 });
    let mut engine = assemble(tables, state, additions.tested, fields, limits).ok_or_else(damaged)?;
    engine.flows = Flows::new(&engine.tables)?;
    engine.flows.load(&additions.flows).ok_or_else(damaged)?;
    engine.flows.show(&engine.tables, &mut engine.configuration.store);
    engine.fallback = fallback;
    require(additions.device_box.iter().flatten().flatten().all(|it| it.abs() < 1e150))
        .ok_or_else(damaged)?;
    engine.configuration.device_box = additions.device_box;
    engine.configuration.contacts = additions.contacts;
    Ok(engine)
}

fn assemble(
    tables: Tables,
    state: State<Entities>,
    tested: Vec<Vec<f64>>,
    mut fields: Option<Fields>,
    limits: Limits,
) -> Option<Engine> {
    let State {
        progress,
        mut ledger,
        counts,
        entities: Entities(mut store),
        clocks,
        cascade,
        setbacks,
        instants_are_stuck,
        readings,
        widest,
        lineage,
        crowding,
        fallback: _,
        fields: stored_fields,
    } = state;
    if ledger.hindrances.is_empty() {
        ledger.hindrances = vec![Hindrance::default(); tables.kinds.len()];
    }
    require(
        progress_fits(&tables, &progress)
            && ledger_fits(&tables, &ledger)
            && store_fits(&tables, &ledger, &store),
    )?;
    require(
        (0.0..1e150).contains(&widest) && lineage.as_ref().is_none_or(|lineage| lineage.fits(&tables.model)),
    )?;
    store.readings = Readings::restore(&tables, readings, tested)?;
    store.widest = widest;
    require(crowding.fits(tables.kinds.len()))?;
    store.has_jams = !crowding.jams.is_empty();
    require(stored_fields.len() == tables.model.fields.len())?;
    if let Some(fields) = &mut fields {
        fields.load(&stored_fields)?;
        fields.show(&mut store);
    }
    let mut configuration = Configuration::new(store, ledger);
    configuration.adopt(&tables).ok()?;
    configuration.lineage = lineage;
    configuration.crowding = crowding;
    let is_overdue = |extras: &Extras| extras.deadlines.as_flattened().contains(&OVERDUE);
    configuration.has_instants |= configuration.store.extras.iter().any(is_overdue);
    let mut engine = Engine::new(tables, configuration, progress, limits);
    engine.fields = fields;
    if engine.is_kept_as_counts() {
        // A release that ran this model on individuals has stored those.
        let counts = counts.unwrap_or_else(|| engine.configuration.store.counts.clone());
        let population = counts.iter().fold(0, |sum: u64, &count| sum.saturating_add(count));
        require(counts.len() == engine.tables.kinds.len() && population <= MOST_COUNTED)?;
        let readings = std::mem::take(&mut engine.configuration.store.readings);
        engine.configuration.store = Store::default();
        engine.configuration.store.readings = readings;
        engine.configuration.store.counts = counts;
        engine.configuration.store.totals.free = population as i64;
    } else {
        require(counts.is_none())?;
    }
    let has_tick = engine.tick().is_some();
    if let Some(network) = &mut engine.network {
        // A fault in a rate was reported when its tick began.
        _ = network.read_rates(&engine.tables, &engine.configuration.store);
        if !has_tick {
            engine.progress.stage = Stage::Between;
        }
        return Some(engine);
    }
    engine.configuration.find_newcomers();
    engine.events.horizon = engine.progress.horizon.unwrap_or(f64::INFINITY);
    engine.events.restore(&engine.tables, &engine.configuration.store, &clocks)?;
    engine.instants.events.restore(&engine.tables, &engine.configuration.store, &cascade)?;
    engine.instants.events.setbacks = setbacks;
    engine.instants.are_stuck = instants_are_stuck;
    Some(engine)
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

fn is_small(statistics: &Statistics) -> bool {
    let Statistics { steps, reactions, stuck, moves, refused_moves } = *statistics;
    [steps, reactions, stuck, moves, refused_moves].iter().all(|&counter| counter < LARGEST)
}

fn progress_fits(tables: &Tables, progress: &Progress) -> bool {
    let stage_fits = match progress.stage {
        Stage::Push => tables.pushes || tables.has_bonds,
        Stage::Form => tables.has_bonds,
        Stage::Moved => tables.model.settings.tick.is_some(),
        Stage::Integrate | Stage::Integrated => tables.varies && tables.model.settings.tick.is_some(),
        Stage::Changed | Stage::Between | Stage::Race(_) | Stage::Wait => true,
    };
    stage_fits
        && (0.0..f64::INFINITY).contains(&progress.time)
        && progress.ticks < LARGEST
        && [progress.agenda.acted.len(), progress.agenda.held.len()] == [tables.model.actions.len(); 2]
        && progress.agenda.acted.iter().chain([&progress.agenda.ended]).flatten().all(|time| time.is_finite())
        && progress.horizon.is_none_or(|horizon| horizon >= 0.0)
        && progress.stall.steps < LARGEST
        && is_small(&progress.stall.before)
}

fn ledger_fits(tables: &Tables, ledger: &Ledger) -> bool {
    let hindrances =
        ledger.hindrances.iter().flat_map(|it| [it.placed, it.stuck, it.reflectable, it.unreflected]);
    let mut counters =
        hindrances.chain([ledger.round, ledger.next.ids, ledger.next.arrivals, ledger.cascade]);
    counters.all(|counter| counter < LARGEST)
        && is_small(&ledger.statistics)
        && (tables.model.channels.len() as u64..FRESH).contains(&ledger.next.channels)
        && ledger.entered <= ledger.next.arrivals
        && ledger.since.len() as u64 <= ledger.next.arrivals
        && ledger.since.iter().chain([&ledger.now]).all(|moment| moment.is_sound() && moment.time.is_finite())
        && ledger.hindrances.len() == tables.kinds.len()
}

fn store_fits(tables: &Tables, ledger: &Ledger, store: &Store) -> bool {
    let has_timers = tables.model.settings.semantics == Semantics::Parallel;
    let channel_fits = |value: Value| match value {
        Value::Number(_) => true,
        Value::Channel(channel) if channel.id < tables.model.channels.len() as u64 => {
            tables.sides.passed.binary_search(&channel.id).is_ok()
        }
        Value::Channel(channel) => {
            channel.id < ledger.next.channels
                && channel.rate >= 0.0
                && channel.radius >= 0.0
                && channel.tether >= 0.0
        }
    };
    let entity_fits = |slot: Slot| {
        let standing_fits = if store.is_free(slot) {
            store.arrival(slot) < ledger.next.arrivals
        } else {
            has_timers && store.timer(slot).is_sound()
        };
        standing_fits
            && store.id(slot) < ledger.next.ids
            && store.centre(slot).abs().cmplt([1e150; 3].into()).all()
            && store.pushed(slot).memory.is_sound()
            && store.arguments(slot).all(channel_fits)
    };
    let pages_fit = store.select(Header::occupied).0.iter().all(|lanes| {
        let extras = &store.extras[lanes.page()];
        tables.kinds.get(store.headers[lanes.page()].state).is_some_and(|kind| {
            extras.arguments.len() == kind.arity
                && extras.deadlines.len() <= kind.waits.len()
                && extras.orientations.is_empty() != kind.is_oriented
                && extras.orientations.iter().all(|orientation| orientation.length_squared() < 2.0)
                && lanes.slots().all(entity_fits)
        })
    });
    let mut arrivals: Vec<u64> =
        store.free_lanes().flat_map(|lanes| lanes.slots()).map(|slot| store.arrival(slot)).collect();
    bioscape_machine::threads::sort_by(&mut arrivals, Ord::cmp);
    pages_fit && arrivals.is_sorted_by(|a, b| a < b)
}
