//! Readying entities for a race: numbers that vary are checked, waits start and stop, and bodies are measured.

use bioscape_configuration::Configuration;
use bioscape_configuration::ledger::Ledger;
use bioscape_configuration::random::Purpose;
use bioscape_configuration::readings::{Ceilings, Chance};
use bioscape_configuration::store::{Lanes, Slot, Store, page_and_lane};
use bioscape_configuration::tables::{Tables, fixed, is_instant, is_patient};
use bioscape_machine::{LANES, lanes, lanes_where, threads};
use bioscape_model::{Diagnostic, Framed, Prefix, Settings, StateIndex, World};

/// The reach that searches allow for grows in steps of at least this factor, as each step rebuilds their indexes.
const WIDENING: f64 = 1.1;

/// What some entities have shown.
#[derive(Default)]
struct Findings {
    has_instants: bool,
    widest: f64,
    ceilings: Ceilings,
    /// A slot, the index of one of its waits, and its new deadline.
    deadlines: Vec<(Slot, usize, f64)>,
    /// That of the least id.
    fault: Option<(u64, Diagnostic)>,
}

/// Whether [`admit`] has anything to do in a model.
#[inline]
pub fn is_needed(tables: &Tables) -> bool {
    tables.varies || tables.has_waits || tables.has_touching
}

/// Readies some free entities. To do so twice changes nothing.
pub fn admit(
    tables: &Tables,
    configuration: &mut Configuration,
    entrants: &[Lanes],
) -> Result<(), Diagnostic> {
    let Configuration { store, ledger, .. } = &*configuration;
    let mut parts =
        threads::map_chunks(entrants, threads::task_size(entrants.len(), 4, 64), |_, entrants| {
            let mut findings = Findings::default();
            for &among in entrants {
                findings.check_numbers(tables, store, among);
                findings.time_waits(tables, store, ledger, among);
                findings.measure_bodies(tables, store, among);
            }
            findings
        });
    if let Some((_, fault)) =
        parts.iter_mut().filter_map(|part| part.fault.take()).min_by_key(|fault| fault.0)
    {
        return Err(fault);
    }
    configuration.has_instants |= parts.iter().any(|part| part.has_instants);
    let store = &mut configuration.store;
    if let Some(ceilings) = &mut store.readings.ceilings {
        for (&branch, &rate) in parts.iter().flat_map(|part| &part.ceilings) {
            raise(ceilings, branch, rate);
        }
    }
    for &(slot, wait, deadline) in parts.iter().flat_map(|part| &part.deadlines) {
        let (page, lane) = page_and_lane(slot);
        let waits = tables.kinds[store.headers[page].state].waits.len();
        let columns = &mut store.extras[page].deadlines;
        columns.resize(waits, [f64::NAN; LANES]);
        columns[wait][lane] = deadline;
    }
    let widest = parts.iter().map(|part| part.widest).fold(0.0, f64::max);
    if widest * WIDENING.sqrt() > store.widest {
        store.widest = widest * WIDENING;
        configuration.partners = Default::default();
    }
    Ok(())
}

impl Findings {
    fn note_fault(&mut self, id: u64, fault: Diagnostic) {
        if self.fault.as_ref().is_none_or(|(least, _)| id < *least) {
            self.fault = Some((id, fault));
        }
    }

    fn check_numbers(&mut self, tables: &Tables, store: &Store, among: Lanes) {
        let state = store.headers[among.page()].state;
        for &index in &tables.kinds[state].varying {
            let branch = tables.branch(state, index);
            if store.readings.neighbours.len() < tables.needs.step.neighbours.len() && is_patient(branch) {
                continue;
            }
            self.has_instants |= is_instant(branch);
            for slot in self.doubtful(tables, store, index, among).slots() {
                match tables.check_branch(state, index, &store.shape(tables, slot), &store.scope(slot)) {
                    Ok(is_instant) => self.has_instants |= is_instant,
                    Err(fault) => self.note_fault(store.id(slot), fault),
                }
            }
        }
    }

    /// A wait starts when its guard holds and it is not running, and stops when its guard fails.
    fn time_waits(&mut self, tables: &Tables, store: &Store, ledger: &Ledger, among: Lanes) {
        let state = store.headers[among.page()].state;
        for (wait, &index) in tables.kinds[state].waits.iter().enumerate() {
            let deadlines = store.extras[among.page()].deadlines.get(wait);
            let running = deadlines.map_or(0, |deadlines| lanes_where(|lane| !deadlines[lane].is_nan()));
            let enabled = store.enabled_among(tables, tables.branch(state, index), among);
            self.deadlines
                .extend(among.and(running & !enabled.mask).slots().map(|slot| (slot, wait, f64::NAN)));
            for slot in enabled.and(!running).slots() {
                match deadline(tables, store, ledger, slot, index) {
                    Ok(deadline) => self.deadlines.push((slot, wait, deadline)),
                    Err(fault) => self.note_fault(store.id(slot), fault),
                }
            }
        }
    }

    fn measure_bodies(&mut self, tables: &Tables, store: &Store, among: Lanes) {
        let kind = &tables.kinds[store.headers[among.page()].state];
        if kind.touches {
            let shapes = &store.extras[among.page()].shapes;
            let reaches =
                lanes(among.mask).map(|lane| kind.shape.unwrap_or_else(|| shapes.get(lane)).reach());
            self.widest = reaches.fold(self.widest, f64::max);
        }
    }

    /// The lanes in which a branch may have a number that is not valid and finite. It notes the greatest rate.
    fn doubtful(&mut self, tables: &Tables, store: &Store, index: u32, among: Lanes) -> Lanes {
        let state = store.headers[among.page()].state;
        let prefix = &tables.branch(state, index).prefix;
        match prefix {
            Prefix::Offer { channel, .. } if channel.constant().is_none() => among,
            Prefix::Delay(factor) | Prefix::Offer { weight: factor, .. } if fixed(factor).is_none() => {
                let factors = store.column(tables, &factor.expression, among);
                if let Prefix::Delay(_) = prefix {
                    let greatest = lanes(among.mask).map(|lane| factors[lane]).fold(0.0, f64::max);
                    raise(&mut self.ceilings, (state, index), greatest);
                }
                among.and(!lanes_where(|lane| (factors[lane] >= 0.0) & (factors[lane] <= 1e100)))
            }
            Prefix::Move if tables.kinds[state].walk.is_none() => among,
            _ => among.and(0),
        }
    }
}

fn raise(ceilings: &mut Ceilings, branch: (StateIndex, u32), rate: f64) {
    let ceiling = ceilings.entry(branch).or_default();
    *ceiling = ceiling.max(rate);
}

/// When a wait ends that starts as its entity became free.
fn deadline(
    tables: &Tables,
    store: &Store,
    ledger: &Ledger,
    slot: Slot,
    index: u32,
) -> Result<f64, Diagnostic> {
    let Prefix::Wait(length) = &tables.branch(store.state(slot), index).prefix else { return Ok(f64::NAN) };
    let start = ledger.since(store.arrival(slot)).time;
    let key = ledger.round().to(Purpose::Wait).with(index.into()).with(store.arrival(slot));
    let mut chance = Chance::new(|| store.scope(slot).sensing().at(start), key);
    let length = length.non_negative("wait", &Framed { frame: &store.frame(slot), outer: &chance });
    let end = start + chance.check_draws().and(length)?;

    // Rounding must not add up over many waits, nor put one just after the tick or the sample that it ends on.
    let Settings { tick, sample, .. } = tables.model.settings;
    let spacing = tick.unwrap_or(sample);
    let nearest = (end / spacing).round() * spacing;
    Ok(if nearest > start && (nearest - end).abs() <= Settings::TIME_ROUNDING * end { nearest } else { end })
}
