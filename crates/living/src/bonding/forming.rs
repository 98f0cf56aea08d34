//! Which of the bonds that could form do so.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use bioscape_configuration::Configuration;
use bioscape_configuration::bonds::{Anchor, Bonds, Link};
use bioscape_configuration::random::Key;
use bioscape_configuration::readings::Readings;
use bioscape_configuration::stop::{Cause, Interrupt, Stop};
use bioscape_configuration::store::Slot;
use bioscape_configuration::tables::{Tables, fixed};
use bioscape_machine::{LANES, threads};
use bioscape_model::{BondIndex, BondKind, Diagnostic, Quantity};

use super::faults::{Fault, checked, earlier};
use crate::holders::{self, Holders, Instance};
use crate::senses;

/// A bond in the table, and its part of the solver.
const BYTES_PER_BOND: u64 = 200;
/// Their indices have 32 bits.
const MOST_BONDS: u64 = 1 << 31;

#[derive(Clone, Copy)]
pub enum Occasion<'a> {
    /// Each forms with the chance that its rate gives it.
    Tick { key: Key, length: f64 },
    /// Those of fresh holders form if their rate is `inf`.
    Arrival,
    /// Those between siblings form if their rate is above 0. Each holder that has any is given with its family.
    Birth(&'a [(u32, u64)]),
}

pub struct Forming<'a> {
    pub holders: Holders<'a>,
    pub occasion: Occasion<'a>,
    readings: Readings,
    interrupt: Interrupt<'a>,
    /// How many more the memory holds, and how many have formed.
    room: u64,
    formed: AtomicU64,
}

/// A bond that could form. `bond` is all of it but its stiffness and its length.
pub struct Candidate<Bond> {
    pub bond: Bond,
    pub instance: Instance,
    pub key: Key,
}

#[derive(Default)]
pub struct Formed {
    pub links: Vec<Link>,
    pub anchors: Vec<Anchor>,
    /// On arrival, the holders with a bond that could form at a finite rate, in order.
    pub waiting: Vec<u32>,
    /// Some kinds, each with such a rate.
    fastest: Vec<(BondIndex, f64)>,
    fault: Fault,
    /// The kind that filled the memory.
    overflow: Option<BondIndex>,
}

impl<'a> Forming<'a> {
    pub fn new(
        tables: &'a Tables,
        configuration: &'a Configuration,
        slots: &'a [Slot],
        occasion: Occasion<'a>,
        interrupt: Interrupt<'a>,
    ) -> Result<Self, Stop> {
        let Configuration { store, ledger, capacity, .. } = configuration;
        let readings = senses::read_until(tables, store, &tables.needs.bonds, ledger.now.time, interrupt)?;
        let most = (capacity.spare_bytes(store.filled()) / BYTES_PER_BOND).min(MOST_BONDS);
        let room = most.saturating_sub((store.bonds.links.len() + store.bonds.anchors.len()) as u64);
        let holders = Holders { tables, store, slots };
        Ok(Self { holders, occasion, readings, interrupt, room, formed: AtomicU64::new(0) })
    }

    /// Between all holders, and to walls.
    pub fn everywhere(&self) -> Result<Formed, Stop> {
        let Holders { tables, store, .. } = self.holders;
        // Neighbours in the store are neighbours in space.
        let in_pages = threads::map_chunks(&holders::pages(tables, store), LANES, |_, pages| {
            let slots = pages.iter().flat_map(|lanes| lanes.slots());
            slots.filter_map(|slot| store.holding(slot).holder).collect::<Vec<_>>()
        });
        let all = threads::concatenate(&in_pages);
        self.gather(self.links(&all).into_iter().chain(self.anchors(&all)).collect())
    }

    pub fn gather(&self, parts: Vec<Formed>) -> Result<Formed, Stop> {
        Stop::if_interrupted(self.interrupt)?;
        if let Some(kind) = parts.iter().filter_map(|part| part.overflow).min() {
            return Err(overflow(&self.holders.tables.model.bonds[kind], self.room));
        }
        let mut all = Formed::default();
        threads::append(&mut all.links, parts.iter().map(|part| &part.links[..]));
        threads::append(&mut all.anchors, parts.iter().map(|part| &part.anchors[..]));
        for Formed { waiting, fastest, fault, .. } in parts {
            all.waiting.extend(waiting);
            all.fastest.extend(fastest);
            all.fault = earlier(all.fault, fault);
        }
        all.fault.take().map_or(Ok(()), |fault| Err(fault.1))?;
        all.waiting.sort_unstable();
        threads::sort_by(&mut all.links, |a, b| a.key().cmp(&b.key()));
        threads::sort_by(&mut all.anchors, |a, b| a.key().cmp(&b.key()));
        Ok(all)
    }

    /// Whether no more should be looked for.
    pub fn is_given_up(&self) -> bool {
        self.formed.load(Relaxed) > self.room || (self.interrupt)()
    }

    /// The root of the keys of a kind's candidates, and at least the chance that one forms.
    pub fn odds(&self, kind: BondIndex) -> (Key, f64) {
        let forms = fixed(&self.holders.tables.model.bonds[kind].forms).unwrap_or(f64::INFINITY);
        match self.occasion {
            Occasion::Tick { key, length } => (key.with(kind as u64), forms * length),
            Occasion::Arrival | Occasion::Birth(_) => (Key(0), 1.0),
        }
    }

    /// Empties a list of a kind's candidates. `add` gets each that forms, with its stiffness and any length.
    pub fn decide<Bond: Copy>(
        &self,
        kind: BondIndex,
        candidates: &mut Vec<Candidate<Bond>>,
        formed: &mut Formed,
        add: impl Fn(&mut Formed, Bond, f32, Option<f32>),
    ) {
        let BondKind { forms, stiffness, length, .. } = &self.holders.tables.model.bonds[kind];
        let mut fastest = 0.0_f64;
        let mut chosen = Vec::new();
        for some in candidates.chunks(LANES) {
            let rates =
                self.numbers(kind, forms, some.iter(), |it| it.non_negative("rate", &[]), &mut formed.fault);
            for (candidate, rate) in some.iter().zip(rates) {
                let (is_finite, forms) = (rate.is_finite(), self.occasion.forms(candidate.key, rate));
                fastest = fastest.max(if is_finite { rate } else { 0.0 });
                if is_finite && rate > 0.0 && matches!(self.occasion, Occasion::Arrival) {
                    formed.waiting.extend(candidate.instance.ends);
                }
                chosen.extend(forms.then_some(candidate));
            }
        }
        for some in chosen.chunks(LANES) {
            let (each, fault) = (some.iter().copied(), &mut formed.fault);
            let stiffnesses = self.numbers(kind, stiffness, each.clone(), |it| it.stiffness(&[]), fault);
            let lengths =
                length.as_ref().map(|it| self.numbers(kind, it, each, |it| it.gap("length", &[]), fault));
            for (lane, candidate) in some.iter().enumerate() {
                add(formed, candidate.bond, stiffnesses[lane] as f32, lengths.map(|all| all[lane] as f32));
            }
        }
        formed.fastest.extend((fastest > 0.0).then_some((kind, fastest)));
        if self.formed.fetch_add(chosen.len() as u64, Relaxed) + chosen.len() as u64 > self.room
            && !chosen.is_empty()
        {
            formed.overflow = Some(kind);
        }
        candidates.clear();
    }

    /// The values of a clause for up to 64 candidates.
    fn numbers<'b, Bond: 'b>(
        &self,
        kind: BondIndex,
        clause: &Quantity,
        candidates: impl Iterator<Item = &'b Candidate<Bond>>,
        test: impl Fn(&Quantity) -> Result<f64, Diagnostic>,
        fault: &mut Fault,
    ) -> [f64; LANES] {
        let mut numbers = [fixed(clause).unwrap_or(0.0); LANES];
        if fixed(clause).is_none() {
            let instances: Vec<_> = candidates.map(|candidate| candidate.instance).collect();
            let values = self.holders.evaluate(&self.readings, kind, &clause.expression, &instances);
            for (lane, instance) in instances.iter().enumerate() {
                numbers[lane] = checked((&values, lane), (clause, instance.ends), &test, fault);
            }
        }
        numbers
    }
}

impl Occasion<'_> {
    #[inline]
    fn forms(self, key: Key, rate: f64) -> bool {
        match self {
            Self::Tick { length, .. } => key.is_within(rate * length),
            Self::Arrival => rate == f64::INFINITY,
            Self::Birth(_) => rate > 0.0,
        }
    }

    /// Whether it concerns two holders, or one and a wall.
    #[inline]
    pub fn concerns(self, bonds: &Bonds, ends: [u32; 2]) -> bool {
        match self {
            // What a crack has set loose was only left still. Its forces would have taken it out of reach.
            Self::Tick { .. } => !ends.iter().any(|&end| bonds.holders[end as usize].is_still),
            Self::Arrival => ends.iter().any(|&end| bonds.holders[end as usize].is_fresh),
            Self::Birth(members) => {
                let family = |end: u32| members[members.partition_point(|member| member.0 < end)].1;
                family(ends[0]) == family(ends[1])
            }
        }
    }
}

impl Formed {
    pub fn add_to(self, bonds: &mut Bonds) {
        for (kind, rate) in self.fastest {
            bonds.turnovers[kind].fastest = bonds.turnovers[kind].fastest.max(rate);
        }
        merge(&mut bonds.links, &self.links, Link::key);
        merge(&mut bonds.anchors, &self.anchors, Anchor::key);
    }
}

/// Adds some sorted items to others, in place and from the end.
pub fn merge<Item: Copy, Order: Ord>(items: &mut Vec<Item>, more: &[Item], key: impl Fn(&Item) -> Order) {
    let mut unmoved = items.len();
    items.reserve_exact(more.len());
    items.extend_from_slice(more);
    for (before, item) in more.iter().enumerate().rev() {
        let place =
            items[..unmoved].iter().rposition(|other| key(other) <= key(item)).map_or(0, |index| index + 1);
        items.copy_within(place..unmoved, place + before + 1);
        items[place + before] = *item;
        unmoved = place;
    }
}

#[cold]
fn overflow(kind: &BondKind, room: u64) -> Stop {
    let message =
        format!("more than {room} bonds `{}` would form at once, which would fill the memory", kind.name);
    let hint = "each pair within its `touching` can form one: shorten that range";
    Stop { cause: Cause::Memory, diagnostic: Diagnostic::error(kind.span, message, hint) }
}
