//! Format 1, of release 0.1, which stored pages and slots. These types are frozen: they share nothing with today's.
//!
//! Its clocks and the durations of its stuck delays are not carried over, but drawn afresh. It has no founders
//! and no images, so each of its entities counts as a founder that has not wrapped.

use bioscape_configuration::Entrants;
use bioscape_configuration::ledger::{Ledger, Numbers, Statistics};
use bioscape_configuration::random::Key;
use bioscape_configuration::store::Standing;
use bioscape_configuration::time::Moment;
use bioscape_model::{Between, Model, Trigger};
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde::de::{Deserializer, Error};

use super::records::{Entities, Stored};
use super::{Snapshot, State};
use crate::agenda::Agenda;
use crate::engine::{Progress, Stage, Stall};

const LANES: usize = 64;

/// A snapshot that is read from format 1.
pub struct SnapshotFormat1(pub Snapshot);

impl<'de> Deserialize<'de> for SnapshotFormat1 {
    fn deserialize<Source: Deserializer<'de>>(deserializer: Source) -> Result<Self, Source::Error> {
        let migrated = Run::deserialize(deserializer)?.migrate();
        migrated.map(Self).ok_or_else(|| Error::custom("its parts do not fit each other"))
    }
}

/// The agenda of a run in which so many `after`s have acted, unless the model has fewer.
pub fn agenda(model: &Model, done: usize) -> Option<Agenda> {
    let time = |(index, action): (usize, &bioscape_model::Action)| match action.trigger {
        Trigger::After(time) => Some((time, index)),
        _ => None,
    };
    let mut afters: Vec<_> = model.actions.iter().enumerate().filter_map(time).collect();
    afters.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut agenda = Agenda::new(model);
    afters.get(..done)?.iter().for_each(|&(time, index)| agenda.acted[index] = Some(time));
    Some(agenda)
}

#[derive(Deserialize)]
struct Run {
    key: u64,
    round: u64,
    _changes: u64,
    identities: bool,
    /// Steps, reactions, stuck redexes, moves and refused moves.
    statistics: [u64; 5],
    time: f64,
    now: f64,
    ticks: u64,
    actions: usize,
    in_step: bool,
    settled: bool,
    instants_wait: bool,
    cascade: u64,
    /// Steps and cost.
    stall: [u64; 2],
    jumped: Option<f64>,
    ids: u64,
    channels: u64,
    arrivals: u64,
    store: Store,
    pools: Vec<(u64, Channel, [Side; 2])>,
    /// The slots that are about to become free, and as of when.
    released: Vec<(u32, f64)>,
    /// When each of the latest arrivals became free.
    since: Vec<f64>,
    timers: Vec<(u64, Vec<Timer>)>,
    _kept: Vec<(Party, f64)>,
    _clocks: [Vec<Clock>; 2],
    horizon: Option<f64>,
    _roster: Vec<Vec<u32>>,
}

#[derive(Deserialize)]
struct Store {
    headers: Vec<Header>,
    /// For each page, 64 of x, then of y, then of z.
    blocks: Vec<Vec<f64>>,
    extras: Vec<Extras>,
    ids: Vec<u64>,
    parents: Vec<u64>,
    _active: Vec<u32>,
    _tails: Vec<u32>,
    counts: Vec<u64>,
    population: u64,
    _bodies: u64,
    _wear: [u64; 4],
}

#[derive(Deserialize)]
struct Header {
    state: u32,
    used: u8,
    _listed: bool,
    free: u64,
    timed: u64,
    spent: u64,
}

#[derive(Deserialize)]
struct Extras {
    arguments: Vec<Value>,
    orientations: Vec<[f64; 4]>,
}

#[derive(Clone, Copy, Deserialize)]
enum Value {
    Number(f64),
    Channel(Channel),
}

/// Its id, rate and radius.
type Channel = (u64, f64, f64);
/// A slot and a branch.
type Party = (u32, u32);
/// Its end, its duration, its bid, its partner, and whether it is a delay.
type Clock = ([f64; 2], f64, (Party, u64, u32), Party, bool);

#[derive(Deserialize)]
struct Side {
    /// Each with its arrival.
    members: Vec<(Party, u64)>,
    _bookkeeping: (u32, u32, f64, bool, bool, bool),
}

#[derive(Deserialize)]
struct Timer {
    time: f64,
    reactant: u32,
    products: Vec<u32>,
}

impl Run {
    fn migrate(self) -> Option<Snapshot> {
        let mut ledger = self.ledger();
        let entities = self.entities(&mut ledger)?;
        let has_only_counts = entities.0.population() == 0 && self.store.population > 0;
        let state = State {
            progress: self.progress(),
            ledger,
            counts: has_only_counts.then_some(self.store.counts),
            entities,
            clocks: Vec::new(),
            cascade: Vec::new(),
            setbacks: Default::default(),
            instants_are_stuck: self.instants_wait,
            readings: Default::default(),
            widest: 0.0,
            lineage: None,
            crowding: Default::default(),
            fallback: None,
            fields: Vec::new(),
        };
        Some(Snapshot { state, additions: Default::default(), afters_done: Some(self.actions) })
    }

    fn progress(&self) -> Progress {
        // Only `sequential` has a horizon. Its clocks are memoryless, so they can start again from where the run is.
        let horizon = self.horizon.filter(|_| self.in_step);
        Progress {
            doubts: Default::default(),
            time: self.time,
            ticks: self.ticks,
            agenda: Default::default(),
            stage: match (self.settled, self.in_step, horizon) {
                (false, _, _) => Stage::Changed,
                (true, false, _) => Stage::Between,
                (true, true, Some(_)) => Stage::Race(Entrants::Everyone),
                (true, true, None) => Stage::Wait,
            },
            horizon,
            stall: Stall { steps: self.stall[0], cost: self.stall[1], before: self.statistics() },
            jumped: self.jumped,
            has_identities: self.identities,
        }
    }

    fn statistics(&self) -> Statistics {
        let [steps, reactions, stuck, moves, refused_moves] = self.statistics;
        Statistics { steps, reactions, stuck, moves, refused_moves }
    }

    fn ledger(&self) -> Ledger {
        Ledger {
            round: self.round,
            next: Numbers { ids: self.ids, channels: self.channels, arrivals: 0 },
            now: Moment::at(self.now.max(self.time)),
            cascade: self.cascade,
            statistics: self.statistics(),
            // A key of its own keeps the numbers to come apart from those that were drawn.
            ..Ledger::new(Key(self.key).with(u64::MAX), 0, 0)
        }
    }

    /// Those that were free when the tick began arrive first, then its newcomers, then those about to become free.
    fn entities(&self, ledger: &mut Ledger) -> Option<Entities> {
        let mut entities = Entities::default();
        let late = self.newcomers()?;
        let mut arrive = |slot: u32, ledger: &mut Ledger| {
            ledger.next.arrivals += 1;
            entities.add(&self.store.stored(slot, Standing::Free { arrival: ledger.next.arrivals - 1 })?)
        };
        let free = self.store.slots(|header| header.free);
        let (newcomers, others): (Vec<u32>, Vec<u32>) = free.partition(|slot| late.contains_key(slot));
        others.into_iter().try_for_each(|slot| arrive(slot, ledger))?;
        for slot in newcomers {
            arrive(slot, ledger)?;
            ledger.since.push(Moment::at(late[&slot]).max(ledger.now));
        }
        ledger.entered = ledger.next.arrivals;
        for &(slot, since) in &self.released {
            arrive(slot, ledger)?;
            ledger.since.push(Moment::at(since));
        }
        for timer in self.timers.iter().flat_map(|(_, timers)| timers) {
            let until = Moment::at(timer.time);
            entities.add(&self.store.stored(timer.reactant, Standing::Spent { until })?)?;
            for &product in &timer.products {
                entities.add(&self.store.stored(product, Standing::Timed { until })?)?;
            }
        }
        let occupied = self.store.slots(|header| header.free | header.timed | header.spent).count();
        (entities.0.filled() == occupied as u64).then_some(entities)
    }

    /// When each slot with an offer became free, if that was within the current tick.
    fn newcomers(&self) -> Option<FxHashMap<u32, f64>> {
        let first = self.arrivals.checked_sub(self.since.len() as u64)?;
        let members = self.pools.iter().flat_map(|(_, _, sides)| sides).flat_map(|side| &side.members);
        let since = |&((slot, _), arrival): &(Party, u64)| {
            Some((slot, *self.since.get(arrival.checked_sub(first)? as usize)?))
        };
        Some(members.filter(|_| self.in_step).filter_map(since).collect())
    }
}

impl Store {
    fn slots(&self, mask: impl Fn(&Header) -> u64) -> impl Iterator<Item = u32> {
        let pages = self.headers.iter().enumerate();
        pages.flat_map(move |(page, header)| {
            bioscape_machine::lanes(mask(header)).map(move |lane| (page * LANES + lane) as u32)
        })
    }

    fn stored(&self, slot: u32, standing: Standing) -> Option<Stored> {
        let (page, lane) = (slot as usize / LANES, slot as usize % LANES);
        let (header, block, extras) =
            (self.headers.get(page)?, self.blocks.get(page)?, self.extras.get(page)?);
        let arity = extras.arguments.len().checked_div(header.used.into())?;
        let arguments =
            extras.arguments.get(lane * arity..(lane + 1) * arity)?.iter().map(|value| match *value {
                Value::Number(number) => bioscape_model::Value::Number(number),
                Value::Channel((id, rate, radius)) => {
                    bioscape_model::Value::Channel(bioscape_model::Channel {
                        id,
                        rate,
                        radius,
                        between: Between::Centres,
                        tether: f32::INFINITY,
                    })
                }
            });
        Some(Stored {
            id: *self.ids.get(slot as usize)?,
            parent: Some(*self.parents.get(slot as usize)?).filter(|&parent| parent != u64::MAX),
            state: header.state,
            standing,
            arguments: arguments.collect(),
            centre: [*block.get(lane)?, *block.get(LANES + lane)?, *block.get(2 * LANES + lane)?],
            orientation: extras.orientations.get(lane).copied(),
            origin: None,
            deadlines: Default::default(),
            pushed: None,
        })
    }
}
