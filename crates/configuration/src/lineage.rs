//! The births and ends of entities, as the counts see them.

use bioscape_geometry::Vector;
use bioscape_machine::LANES;
use bioscape_model::{EntityIndex, Model, Source, State, StateIndex, Value};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::integrate::{Integrator, Problem, Tick};
use crate::ledger::Ledger;
use crate::store::{Cohort, Frame, Lanes, NO_PARENT, Slot, Status, Store, page_and_lane};
use crate::tables::{Equations, Tables};
use crate::time::{Moment, is_due};

/// For each argument of an entity, its number if it has one.
pub type Arguments = SmallVec<[Option<f64>; 4]>;

/// Which end of a life.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Life {
    /// An id is first counted.
    Birth,
    /// It is counted no more.
    End,
}

/// A row of the lineage. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LifeEvent {
    /// Exactly when.
    pub time: f64,
    /// What happened.
    pub kind: Life,
    /// To whom.
    pub id: u64,
    /// The id of the entity whose reaction made it.
    pub parent: Option<u64>,
    /// What it was then.
    pub entity: EntityIndex,
    /// Its centre.
    pub position: [f64; 3],
    /// Those of its entity that are numbers, and that its state has kept, as they were at that time.
    pub arguments: Arguments,
}

/// The events that have not been taken. Its fields, in order, are part of a stored format.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Lineage {
    /// Each with the step in which it happened.
    events: Vec<(u64, LifeEvent)>,
    /// No entity from this id on has been made.
    next_id: u64,
}

/// An entity's arguments, from the frame of one of its states.
pub fn named_arguments(state: &State, frame: &[Value]) -> Arguments {
    let number = |&index: &Option<usize>| match frame.get(index?)? {
        Value::Number(number) => Some(*number),
        Value::Channel(_) => None,
    };
    state.arguments.iter().map(number).collect()
}

/// Arguments change at the end of a tick, over all of it. This gives the frame of the entity in a slot, or of its heir,
/// as it is at a time within the tick.
fn advanced(
    tables: &Tables,
    store: &Store,
    slot: Slot,
    state: StateIndex,
    frame: &[Value],
    time: f64,
) -> Frame {
    let mut advanced = Frame::from(frame);
    let (Some(Equations { program, .. }), Some(tick), Some(entity)) =
        (&tables.kinds[state].equations, tables.model.settings.tick, tables.model.states[state].entity)
    else {
        return advanced;
    };
    // The senses were read at the start of the tick or in its middle.
    let start = (store.readings.time / tick + 0.25).floor() * tick;
    let ((page, lane), fields) = (page_and_lane(slot), &store.readings.fields);
    if is_due(time, start)
        || store.status(slot) == Status::Spent
        || store.extras[page].held() >> lane & 1 == 1
    {
        return advanced;
    }
    let columns: Vec<_> = frame.iter().map(|value| [value.number(); LANES]).collect();
    let problem = Problem {
        program,
        scope: store.page_scope(&store.readings, Lanes::of(slot)),
        frame: &columns,
        tick: Tick { start, length: time - start },
        level: tables.tuning.level,
        interrupt: &|| false,
    };
    let level =
        |source: &Source| fields.layout.addresses[source.field].level(&fields.groups, store.centre(slot));
    let pace: f64 = tables.model.entities[entity].sources.iter().map(|source| level(source).pace()).product();
    // A rate that fails is reported at the end of the tick, if its entity is still there.
    for (&variable, ends) in
        program.variables.iter().zip(Integrator::default().run(&problem).unwrap_or_default())
    {
        let first = frame[variable].number();
        advanced[variable] = Value::Number(first + pace * (ends[lane] - first));
    }
    advanced
}

impl LifeEvent {
    /// Of an entity in the store, unless its state is no entity's.
    pub fn of(tables: &Tables, store: &Store, slot: Slot, kind: Life, time: f64) -> Option<Self> {
        let instance = (store.state(slot), &store.frame(slot)[..], store.centre(slot));
        Self::of_heir(tables, store, slot, instance, kind, time)
    }

    /// The same for what keeps its id: a state with its frame, at a place.
    pub fn of_heir(
        tables: &Tables,
        store: &Store,
        slot: Slot,
        (state, frame, centre): (StateIndex, &[Value], Vector),
        kind: Life,
        time: f64,
    ) -> Option<Self> {
        let frame = &advanced(tables, store, slot, state, frame, time);
        let state = &tables.model.states[state];
        Some(Self {
            time,
            kind,
            id: store.id(slot),
            parent: Some(store.parent(slot)).filter(|&parent| parent != NO_PARENT),
            entity: state.entity?,
            position: centre.into(),
            arguments: named_arguments(state, frame),
        })
    }
}

impl Lineage {
    pub fn add(&mut self, ledger: &Ledger, events: impl IntoIterator<Item = LifeEvent>) {
        self.events.extend(events.into_iter().map(|event| (ledger.statistics.steps, event)));
    }

    /// Notes the births among those that an edit has made free.
    pub fn note_arrivals(&mut self, tables: &Tables, store: &Store, ledger: &Ledger, arrived: &Cohort) {
        let first = std::mem::replace(&mut self.next_id, ledger.next.ids);
        let born = arrived.slots().filter(|&slot| store.id(slot) >= first);
        let time = |slot: Slot| ledger.since(store.arrival(slot)).time;
        self.add(ledger, born.filter_map(|slot| LifeEvent::of(tables, store, slot, Life::Birth, time(slot))));
    }

    /// Notes those of some timers that are about to end. A reactant and its heir are one life.
    pub fn note_release(
        &mut self,
        tables: &Tables,
        store: &Store,
        ledger: &Ledger,
        timers: &Cohort,
        by: Moment,
    ) {
        let event = |slot: Slot| {
            let kind = if store.status(slot) == Status::Spent { Life::End } else { Life::Birth };
            LifeEvent::of(tables, store, slot, kind, store.timer(slot).time)
        };
        let events: Vec<_> =
            timers.slots().filter(|&slot| store.timer(slot) <= by).filter_map(event).collect();
        let mut seen = FxHashSet::default();
        let heirs: FxHashSet<u64> =
            events.iter().map(|event| event.id).filter(|&id| !seen.insert(id)).collect();
        self.add(ledger, events.into_iter().filter(|event| !heirs.contains(&event.id)));
    }

    /// Whether a run of a model could have made it.
    pub fn fits(&self, model: &Model) -> bool {
        let fits = |event: &LifeEvent| {
            model
                .entities
                .get(event.entity)
                .is_some_and(|entity| entity.arguments.len() == event.arguments.len())
        };
        self.events.iter().all(|(_, event)| fits(event))
    }

    /// After a replay up to a step, has those of another's events up to there in place of its own.
    pub fn take_over(&mut self, other: &mut Self, step: u64) {
        self.events = std::mem::take(&mut other.events);
        self.events.retain(|event| event.0 <= step);
    }

    /// Forgets the entities from an id on, whose placing has been undone.
    pub fn forget_from(&mut self, id: u64) {
        self.events.retain(|(_, event)| event.id < id);
        self.next_id = id;
    }

    /// Takes the events of the steps before one, in order.
    pub fn take(&mut self, step: u64) -> Vec<LifeEvent> {
        self.sort();
        let count = self.events.partition_point(|event| event.0 < step);
        self.events.drain(..count).map(|(_, event)| event).collect()
    }

    /// Puts the events in an order that follows from them alone.
    pub fn sort(&mut self) {
        self.events.sort_by(|(first_step, first), (second_step, second)| {
            let by_time = first_step.cmp(second_step).then(first.time.total_cmp(&second.time));
            by_time.then((first.id, first.kind).cmp(&(second.id, second.kind)))
        });
    }
}
