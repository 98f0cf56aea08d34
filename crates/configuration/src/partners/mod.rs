//! Who offers each side of each channel. These are caches: each is made from the store when it is first needed.
//!
//! | The side | Is found through |
//! |---|---|
//! | Of a global channel with a range | A [`Local`] index |
//! | Of any other channel | Its pool |
//! | Either, where a bid has too many partners to list | A [`Crowd`] by cell |
//! | Of a channel that is slow for its range | One crowd of all, which outlasts their moves |

mod crowd;
mod local;
mod pools;
mod roster;

use bioscape_machine::threads;
use bioscape_model::Channel;
use rustc_hash::FxHashMap;

pub use crowd::{Candidates, Crowd, Member};
pub use local::Local;
pub use pools::{Pools, is_left};
pub use roster::{Ordered, Roster};

use crate::redex::Party;
use crate::store::{Cohort, Lanes, Slot, Store};
use crate::tables::{Method, Sides, Tables};

const PAGES_PER_TASK: usize = 16;
/// An index with less than this to sort is built by one thread, beside the other such indexes.
const SMALL_INDEX: usize = 8192;
/// With less than this to sort in all, indexes are built on one thread.
const SHARED_FROM: usize = 128;

/// A radius of 0 pairs entities at one place, and any cells will do for that.
fn search_radius(radius: f64) -> f64 {
    if radius > 0.0 { radius.max(1e-100) } else { 1e-9 }
}

#[derive(Default)]
pub struct Partners {
    /// By the index of the side.
    locals: Vec<Option<Box<Local>>>,
    /// The sides that have a local index with members that can move.
    mobile: Vec<usize>,
    pools: Option<Box<Pools>>,
    /// How many members the pools take before they are made again.
    pools_hold: usize,
    /// By the index of the side, each with whether its channel has a range.
    crowds: FxHashMap<usize, (Crowd, bool)>,
    /// The arrivals that pools and crowds have yet to take in.
    unenrolled: Cohort,
}

/// An entity's offers, each with its side.
#[inline]
fn offers(tables: &Tables, store: &Store, slot: Slot) -> impl Iterator<Item = (usize, Member)> {
    let state = store.state(slot);
    tables.kinds[state].offers.iter().filter_map(move |&branch| {
        let offer = store.offer(tables.branch(state, branch), slot)?;
        let member =
            Member { party: Party { slot, branch }, arrival: store.arrival(slot), weight: offer.weight };
        Some((Sides::index(offer.channel.id, offer.direction), member))
    })
}

/// The offers of some entities, on the sides that are wanted.
fn members(
    tables: &Tables,
    store: &Store,
    among: &[Lanes],
    is_wanted: impl Fn(usize) -> bool + Sync,
) -> Vec<(usize, Member)> {
    let of_some = |_, among: &[Lanes]| {
        let slots = among.iter().flat_map(|lanes| lanes.slots());
        slots
            .flat_map(|slot| offers(tables, store, slot))
            .filter(|(side, _)| is_wanted(*side))
            .collect::<Vec<_>>()
    };
    if among.len() <= PAGES_PER_TASK {
        return of_some(0, among);
    }
    threads::concatenate(&threads::map_chunks(among, PAGES_PER_TASK, of_some))
}

/// For each of some parts of the store, and each of some sorted sides, the free entities whose state may be on it.
fn free_by_side(tables: &Tables, store: &Store, sides: &[usize]) -> Vec<Vec<Cohort>> {
    if sides.is_empty() {
        return Vec::new();
    }
    store.map_free(|free| {
        let mut cohorts = vec![Cohort::default(); sides.len()];
        for lanes in free {
            for &side in &tables.sides.local_of[store.headers[lanes.page()].state] {
                if let Ok(position) = sides.binary_search(&(side as usize)) {
                    cohorts[position].push(lanes);
                }
            }
        }
        cohorts
    })
}

impl Partners {
    /// Notes entities that have become free.
    #[inline]
    pub fn note(&mut self, tables: &Tables, store: &Store, arrived: &Cohort) {
        for &lanes in &arrived.0 {
            let state = store.headers[lanes.page()].state;
            for &side in &tables.sides.local_of[state] {
                if let Some(Some(local)) = self.locals.get_mut(side as usize) {
                    local.note(lanes);
                }
            }
            let is_pooled = self.pools.is_some() && tables.sides.is_pooled[state];
            if is_pooled || !(self.crowds.is_empty() || tables.kinds[state].offers.is_empty()) {
                self.unenrolled.push(lanes);
            }
        }
    }

    /// Notes that everyone who can move may have.
    pub fn note_moves(&mut self, tables: &Tables) {
        for &side in &self.mobile {
            self.locals[side].iter_mut().for_each(|local| local.index.forget());
        }
        let is_mobile = |side: usize| tables.sides.all.get(side).is_none_or(|side| side.is_mobile);
        self.crowds.retain(|&side, (_, has_range)| !(*has_range && is_mobile(side)));
    }

    /// Notes that any guard or weight may have changed.
    pub fn forget_offers(&mut self) {
        self.locals.iter_mut().flatten().for_each(|local| local.forget());
        self.pools = None;
        self.crowds.clear();
        self.unenrolled.clear();
    }

    /// Readies the indexes that some entities' offers will search.
    pub fn prepare(
        &mut self,
        tables: &Tables,
        store: &Store,
        seekers: &Cohort,
        is_wanted: impl Fn(usize) -> bool,
    ) {
        let mut sides = Vec::new();
        let mut needs_pools = false;
        for state in store.states_of(seekers) {
            needs_pools |= tables.sides.is_pooled[state];
            for side in tables.sides.local_of[state].iter().map(|&side| side as usize ^ 1) {
                if self.locals.get(side).and_then(Option::as_ref).is_none_or(|local| !local.index.is_fresh())
                    && is_wanted(side)
                    && let Err(position) = sides.binary_search(&side)
                {
                    sides.insert(position, side);
                }
            }
        }
        if !sides.is_empty() {
            self.refresh_locals(tables, store, &sides);
        }
        self.enrol(tables, store);
        if needs_pools && self.pools.as_ref().is_none_or(|pools| pools.added > self.pools_hold) {
            self.fill_pools(tables, store);
        }
    }

    fn refresh_locals(&mut self, tables: &Tables, store: &Store, sides: &[usize]) {
        self.locals.resize_with(tables.sides.all.len(), || None);
        let mut locals: Vec<(usize, Box<Local>)> =
            sides.iter().map(|&side| (side, self.take_local(tables, store, side))).collect();
        let stale = locals.iter_mut().filter(|(_, local)| local.index.needs_rebuilding(0));
        let (stale_sides, stale): (Vec<usize>, Vec<_>) = stale.map(|(side, local)| (*side, local)).unzip();
        let parts = free_by_side(tables, store, &stale_sides);
        for (position, local) in stale.into_iter().enumerate() {
            threads::append(&mut local.free.0, parts.iter().map(|part| &part[position].0[..]));
        }
        let work = |local: &Local| local.free.len() + local.index.backlog();
        locals.sort_by_cached_key(|(_, local)| std::cmp::Reverse(work(local)));
        let large = locals.partition_point(|(_, local)| work(local) >= SMALL_INDEX);
        let (large, small) = locals.split_at_mut(large);
        let refresh =
            |(side, local): &mut (usize, Box<Local>)| local.refresh(tables, store, &tables.sides.all[*side]);
        large.iter_mut().for_each(refresh);
        let is_shared = small.iter().map(|(_, local)| work(local)).sum::<usize>() >= SHARED_FROM;
        threads::each(small, if is_shared { 1 } else { usize::MAX }, |_, local| refresh(local));
        locals.into_iter().for_each(|(side, local)| self.locals[side] = Some(local));
    }

    fn take_local(&mut self, tables: &Tables, store: &Store, side: usize) -> Box<Local> {
        self.locals[side].take().unwrap_or_else(|| {
            self.mobile.extend(tables.sides.all[side].is_mobile.then_some(side));
            Box::new(Local::new(tables, store, &tables.sides.all[side]))
        })
    }

    fn fill_pools(&mut self, tables: &Tables, store: &Store) {
        let is_pooled = |lanes: &Lanes| tables.sides.is_pooled[store.headers[lanes.page()].state];
        let free: Cohort = store.free_lanes().filter(is_pooled).collect();
        let pools = self.pools.insert(Box::default());
        pools
            .add(store, &members(tables, store, &free.0, |side| tables.sides.method(side) == Method::Pooled));
        self.pools_hold = 3 * pools.added + free.len() + 1024;
    }

    /// Brings pools and crowds up to date.
    fn enrol(&mut self, tables: &Tables, store: &Store) {
        if self.unenrolled.is_empty() {
            return;
        }
        self.unenrolled.merge(|page| store.headers[page].free);
        if let Some(pools) = &mut self.pools {
            pools.add(
                store,
                &members(tables, store, &self.unenrolled.0, |side| {
                    tables.sides.method(side) == Method::Pooled
                }),
            );
        }
        if !self.crowds.is_empty() {
            let mut members =
                members(tables, store, &self.unenrolled.0, |side| self.crowds.contains_key(&side));
            threads::sort_by(&mut members, |a, b| a.1.position().cmp(&b.1.position()));
            for (side, member) in members {
                let Some((crowd, _)) = self.crowds.get_mut(&side) else { continue };
                crowd.push(member, store.centre(member.party.slot));
                if crowd.is_worn() {
                    self.crowds.remove(&side);
                }
            }
        }
        self.unenrolled.clear();
    }

    /// Makes the crowd of a side of a channel, of the members that `is_kept` accepts.
    pub fn gather_crowd(
        &mut self,
        tables: &Tables,
        store: &Store,
        (side, channel): (usize, Channel),
        is_kept: impl Fn(&Member) -> bool + Sync,
    ) {
        const MEMBERS_PER_TASK: usize = 4096;
        if self.crowds.contains_key(&side) {
            return;
        }
        self.enrol(tables, store);
        let kept = |member: &Member| (is_left(store, member) && is_kept(member)).then_some(*member);
        let members = if tables.sides.method(side) != Method::Pooled {
            let is_on_side = |lanes: &Lanes| {
                !tables.sides.all[side].branches_of(store.headers[lanes.page()].state).is_empty()
            };
            let free: Cohort = store.free_lanes().filter(is_on_side).collect();
            let members = members(tables, store, &free.0, |own| own == side);
            threads::filter_map(&members, MEMBERS_PER_TASK, |_, (_, member)| kept(member))
        } else {
            threads::filter_map(self.pools().members(side), MEMBERS_PER_TASK, |_, member| kept(member))
        };
        let range = store.range(tables, &channel).filter(|_| tables.sides.method(side) != Method::Thinned);
        let crowd = Crowd::new(&tables.periods, range, &members, |member| store.centre(member.party.slot));
        self.crowds.insert(side, (crowd, range.is_some()));
    }

    pub fn has_crowds(&self) -> bool {
        !self.crowds.is_empty()
    }

    pub fn forget_crowds(&mut self) {
        self.crowds.clear();
    }

    /// Takes those of an entity's offers that `is_meant` accepts out of their crowds, before it changes.
    #[inline]
    pub fn withdraw(&self, tables: &Tables, store: &Store, slot: Slot, is_meant: impl Fn(Party) -> bool) {
        if self.crowds.is_empty() {
            return;
        }
        for (side, member) in offers(tables, store, slot).filter(|(_, member)| is_meant(member.party)) {
            self.crowd(side).inspect(|crowd| crowd.withdraw(member, store.centre(slot)));
        }
    }

    /// What [`prepare`](Self::prepare) made.
    #[inline]
    pub fn local(&self, side: usize) -> &Local {
        self.locals[side].as_ref().expect("a side is prepared before it is searched")
    }

    #[inline]
    pub fn pools(&self) -> &Pools {
        self.pools.as_ref().expect("pools are prepared before they are searched")
    }

    #[inline]
    pub fn crowd(&self, side: usize) -> Option<&Crowd> {
        self.crowds.get(&side).map(|(crowd, _)| crowd)
    }
}
