//! One run on a card: it takes the host's entities, runs ticks in batches, and gives them back.

use std::sync::Arc;
use std::time::{Duration, Instant};

use bioscape_configuration::Configuration;
use bioscape_configuration::device::{Device, Ticks};
use bioscape_configuration::ledger::Ledger;
use bioscape_configuration::stop::{Cause, Interrupt, Stop};
use bioscape_configuration::store::{Header, Store};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Bounds, Vector};
use bioscape_model::Diagnostic;

use crate::adapter::Adapter;
use crate::compiled::Compiled;
use crate::layout::Capacities;
use crate::plan::{AFTER_STATISTICS, Count, Halt, Hindrance, LINE, STATISTICS, Stage, Statistic};
use crate::refusals::{LAST_TICK, too_many_ticks};
use crate::resident::{Resident, Tuning};
use crate::rows::{halves, whole};
use crate::survey::hull;
use crate::transfer::{Constants, NEXT_ARRIVAL, Transfer, in_order};

/// The host reads the counters after a batch of ticks. A batch grows while it takes less than this long.
const FEWEST_TICKS: u32 = 16;
const MOST_TICKS: u32 = 1024;
const SHORT_BATCH: Duration = Duration::from_millis(125);
/// A run that is interrupted has this long to end its tick. Otherwise it goes back to the state that the host has.
const GRACE: Duration = Duration::from_secs(3);
/// The most rows that go to or from the card at once.
const BYTES_PER_TRANSFER: usize = 1 << 27;

/// Runs the ticks of one simulation on an adapter.
pub struct Card {
    adapter: Adapter,
    tuning: Tuning,
    /// There if the card has the same entities as the host.
    loaded: Option<Loaded>,
}

struct Loaded {
    compiled: Compiled,
    constants: Constants,
    resident: Resident,
    ticks_per_batch: u32,
    laps_per_tick: f64,
}

impl Card {
    /// It takes nothing of the card's until it first runs.
    pub fn new(adapter: &Adapter, tuning: Tuning) -> Self {
        Self { adapter: adapter.clone(), tuning, loaded: None }
    }

    fn load(&self, tables: &Tables, configuration: &mut Configuration, tick: u64) -> Result<Loaded, Stop> {
        let bounds = device_box(tables, configuration);
        let Configuration { store, ledger, .. } = &*configuration;
        let compiled = Compiled::new(tables, &bounds, store.keeps_origins)?;
        let slots = in_order(store);
        let mut resident = Resident::new(
            &self.adapter,
            &compiled,
            self.first_capacities(&compiled, slots.len() as u64),
            &self.tuning,
        )?;
        let (transfer, length) = (Transfer::new(tables, &compiled), compiled.rows.length);
        let mut address = u64::from(resident.plan.entities);
        for slots in slots.chunks(rows_per_transfer(length)) {
            resident.quads.write(address, transfer.rows_of(store, slots)?.as_flattened());
            self.adapter.queue.submit([]);
            address += (slots.len() * length) as u64;
        }
        resident.quads.write(resident.plan.terms.into(), compiled.generated.terms.as_flattened());
        let reaches =
            slots.iter().filter(|_| tables.has_bodies).map(|&slot| store.shape(tables, slot).reach());
        let widest = (reaches.fold(0.0, f64::max) * compiled.lattice.scale) as f32;
        resident.words.write(Count::Widest.address() as u64, &[widest.to_bits()]);

        let plan = &mut resident.plan;
        [plan.key_low, plan.key_high] = halves(ledger.key.0);
        [plan.round_low, plan.round_high] = halves(ledger.round().0);
        [plan.next_id_low, plan.next_id_high] = halves(ledger.next.ids);
        [plan.next_channel_low, plan.next_channel_high] = halves(ledger.next.channels);
        plan.slots = slots.len() as u32;
        plan.population = store.population() as u32;
        plan.most_entities = configuration.capacity.entities as u32;
        plan.has_instants = configuration.has_instants.into();
        plan.tick = tick as u32;
        let laps_per_tick = if compiled.survey.has_reactions { 3.0 } else { 1.5 };
        Ok(Loaded {
            constants: Constants::new(&tables.model),
            compiled,
            resident,
            ticks_per_batch: FEWEST_TICKS,
            laps_per_tick,
        })
    }

    fn first_capacities(&self, compiled: &Compiled, entities: u64) -> Capacities {
        let least = self.tuning.least_capacity;
        let reacting = |count: u64| if compiled.survey.has_reactions { count + least } else { 0 };
        let slots = (entities + reacting(entities / 8)).max(1);
        let room_nodes =
            if compiled.has_bodies { slots * (1 + u64::from(compiled.survey.moves_bodies)) } else { 0 };
        Capacities {
            slots,
            redexes: reacting(entities / 32).min(self.tuning.redexes),
            pieces: reacting(entities / 16),
            room_nodes,
        }
    }

    /// Runs one batch, which may end within a tick.
    fn run_batch(
        &self,
        loaded: &mut Loaded,
        tables: &Tables,
        configuration: &Configuration,
        ledger: &mut Ledger,
        interrupt: Interrupt,
    ) -> Result<Halt, Stop> {
        let Loaded { compiled, resident, .. } = loaded;
        let (began, first) = (Instant::now(), resident.plan.tick);
        let ticks = f64::from(resident.plan.last_tick - first).max(1.0);
        if compiled.has_tour && resident.plan.stage == Stage::Between as u32 {
            resident.make_tour(compiled);
        }
        resident.plan.halt = Halt::None as u32;
        resident.plan.first_slots = resident.plan.slots;
        let words =
            resident.run_laps(compiled, (1.1 * ticks * loaded.laps_per_tick) as u64 + 1, interrupt)?;
        take_in(&words, ledger);
        let plan = resident.plan;
        let (halt, laps) =
            (Halt::ALL[plan.halt as usize], f64::from(plan.stages_used) / compiled.lap.len() as f64);
        if halt == Halt::None || plan.tick > first {
            loaded.laps_per_tick = laps / f64::from(plan.tick - first).max(1.0);
        }
        let is_short = began.elapsed() < SHORT_BATCH && halt == Halt::Done;
        // Each statistic must stay within its word.
        let most = (u32::MAX / 8 / plan.slots.max(1)).clamp(FEWEST_TICKS, MOST_TICKS);
        loaded.ticks_per_batch =
            if is_short { 2 * loaded.ticks_per_batch } else { loaded.ticks_per_batch / 2 }
                .clamp(FEWEST_TICKS, most);
        match halt {
            Halt::Fault => {
                let fault = [Count::FaultCode, Count::FaultFirst, Count::FaultSecond]
                    .map(|count| words[count.address()]);
                Err(compiled.generated.faults.stop(tables, fault))
            }
            Halt::Entities => Err(configuration.capacity.too_many(None)),
            Halt::Cascade => Err(endless(plan.timeless)),
            Halt::None | Halt::Done | Halt::Full => self.make_room(loaded, halt).map(|()| halt),
        }
    }

    /// Grows the tables that are too small, and closes gaps where that pays.
    fn make_room(&self, Loaded { compiled, resident, .. }: &mut Loaded, halt: Halt) -> Result<(), Stop> {
        let plan = &mut resident.plan;
        let held = resident.layout.capacities;
        let grown = |wanted: &mut u32, held: u64| match u64::from(std::mem::take(wanted)) {
            wanted if wanted > held => wanted + wanted / 2,
            _ => held,
        };
        let slots = grown(&mut plan.wanted_slots, held.slots);
        let most_redexes = (2 * slots).max(1 << 16).min(self.tuning.redexes).max(held.redexes);
        let wanted = Capacities {
            slots,
            redexes: if std::mem::take(&mut plan.narrowings) > 0 {
                most_redexes.min(4 * held.redexes)
            } else {
                held.redexes
            },
            pieces: grown(&mut plan.wanted_pieces, held.pieces),
            room_nodes: grown(&mut plan.wanted_room_nodes, held.room_nodes).max(if compiled.has_bodies {
                slots
            } else {
                0
            }),
        };
        if halt == Halt::Done && plan.gone > (plan.slots / 8).min(plan.most_slots - plan.slots) {
            resident.compact(compiled);
        }
        if wanted == held { Ok(()) } else { resident.grow(compiled, wanted, &self.tuning) }
    }
}

impl Device for Card {
    fn run(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        ticks: Ticks,
        interrupt: Interrupt,
        go_on: &mut dyn FnMut(u64) -> bool,
    ) -> Result<u64, Stop> {
        if ticks.last > LAST_TICK {
            return Err(too_many_ticks().into());
        }
        let is_same =
            |loaded: &Loaded| !ticks.has_changed && Arc::ptr_eq(&loaded.compiled.model, &tables.model);
        let mut loaded = match self.loaded.take().filter(is_same) {
            Some(loaded) => loaded,
            None => self.load(tables, configuration, ticks.ended)?,
        };
        loaded.resident.plan.has_changed = ticks.has_changed.into();
        let mut ledger = configuration.ledger.clone();
        let mut last = ticks.last as u32;
        let mut interrupted = None;
        loop {
            let plan = &mut loaded.resident.plan;
            plan.last_tick = last.min(plan.tick + loaded.ticks_per_batch);
            let gives_up = || interrupted.map_or_else(interrupt, |since: Instant| since.elapsed() > GRACE);
            let halt = self.run_batch(&mut loaded, tables, configuration, &mut ledger, &gives_up)?;
            let tick = loaded.resident.plan.tick;
            if !go_on(tick.into()) || interrupt() {
                last = last.min(tick + u32::from(halt != Halt::Done));
            }
            if halt == Halt::Done && tick >= last {
                break;
            }
            if interrupt() && interrupted.get_or_insert_with(Instant::now).elapsed() > GRACE {
                return Err(Stop::interrupted());
            }
        }
        let reached = u64::from(loaded.resident.plan.tick);
        ledger.statistics.steps += reached - ticks.ended;
        loaded.give_back(tables, configuration, ledger)?;
        self.loaded = Some(loaded);
        Ok(reached)
    }
}

impl Loaded {
    fn give_back(
        &self,
        tables: &Tables,
        configuration: &mut Configuration,
        mut ledger: Ledger,
    ) -> Result<(), Stop> {
        let (plan, length) = (&self.resident.plan, self.compiled.rows.length);
        if u64::from(plan.slots - plan.gone) > configuration.capacity.spare_slots(0, 0) {
            return Err(configuration.capacity.out_of_memory(None));
        }
        let (transfer, mut store) = (Transfer::new(tables, &self.compiled), Store::default());
        store.is_bare = configuration.store.is_bare;
        for first in (0..plan.slots as usize).step_by(rows_per_transfer(length)) {
            let count = rows_per_transfer(length).min(plan.slots as usize - first);
            let words = self
                .resident
                .quads
                .read(u64::from(plan.entities) + (first * length) as u64, (count * length) as u64)?;
            transfer.add_rows(words.as_chunks().0, &mut store, &self.constants);
        }
        ledger.next.ids = whole(plan.next_id_low, plan.next_id_high);
        ledger.next.channels = whole(plan.next_channel_low, plan.next_channel_high);
        ledger.next.arrivals = NEXT_ARRIVAL;
        ledger.since.clear();
        configuration.ledger = ledger;
        Ok(configuration.replace_entities(tables, store)?)
    }
}

fn rows_per_transfer(length: usize) -> usize {
    BYTES_PER_TRANSFER / (length * size_of::<[u32; 4]>())
}

/// The box on which places are kept: that of the spaces, of the entities that have none, and of the run so far.
fn device_box(tables: &Tables, configuration: &mut Configuration) -> Bounds {
    let store = &configuration.store;
    let is_endless: Vec<_> = tables.kinds.iter().map(|kind| !kind.space.bounds().is_bounded()).collect();
    let strays =
        store.select(
            |header: &Header| if is_endless.get(header.state) == Some(&true) { header.occupied() } else { 0 },
        );
    let earlier = configuration.device_box.into_iter().flatten().map(Vector::from_array);
    let bounds = strays
        .slots()
        .map(|slot| store.centre(slot))
        .chain(earlier)
        .fold(hull(tables), |all, point| all.including(point));
    configuration.device_box = Some([bounds.low.to_array(), bounds.high.to_array()]);
    bounds
}

/// Adds what a batch has counted to a ledger.
fn take_in(words: &[u32], ledger: &mut Ledger) {
    let shards = words[STATISTICS as usize..AFTER_STATISTICS as usize].chunks(LINE as usize);
    let sum =
        |statistic: Statistic| shards.clone().map(|shard| u64::from(shard[statistic as usize])).sum::<u64>();
    // A move that contends in one batch may arrive in the next.
    let refused = (sum(Statistic::Walled) + sum(Statistic::Contended)).wrapping_sub(sum(Statistic::Arrived));
    let statistics = &mut ledger.statistics;
    statistics.moves = statistics.moves.wrapping_add(sum(Statistic::Tried).wrapping_sub(refused));
    statistics.refused_moves = statistics.refused_moves.wrapping_add(refused);
    statistics.reactions += sum(Statistic::Reactions);
    statistics.stuck += sum(Statistic::Stuck);
    for (own, counted) in
        ledger.hindrances.iter_mut().zip(words[AFTER_STATISTICS as usize..].chunks(Hindrance::ALL.len()))
    {
        own.placed += u64::from(counted[Hindrance::Placed as usize]);
        own.stuck += u64::from(counted[Hindrance::Stuck as usize]);
        own.reflectable += u64::from(counted[Hindrance::Reflectable as usize]);
        own.unreflected += u64::from(counted[Hindrance::Unreflected as usize]);
    }
}

fn endless(generations: u32) -> Stop {
    let message = format!("one tick had {generations} reactions that each came of the one before");
    let hint = "a cycle of reactions of rate `inf` never ends: give one a finite rate; if they are only fast, take a shorter tick";
    Stop { cause: Cause::Cascade, diagnostic: Diagnostic::error(None, message, hint) }
}
