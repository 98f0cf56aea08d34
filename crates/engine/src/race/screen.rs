//! Which bids of some entities need to draw at all.
//!
//! A bid's first clock is never shorter than its first uniform number over its rate. So within a tick most bids are
//! dropped on that number and a bound on their partners, and only the few that are left search.

use bioscape_configuration::random::Key;
use bioscape_configuration::redex::Party;
use bioscape_configuration::store::{Lanes, OVERDUE, Slot, page_and_lane};
use bioscape_configuration::tables::{Method, Sides, fixed, opposite};
use bioscape_configuration::time::{Moment, Tempo};
use bioscape_grid::{Batch, Hits};
use bioscape_machine::{LANES, lanes, lanes_in_parts, lanes_where, prefetch_all, prefetch_whole, vectorised};
use bioscape_model::{Channel, Direction, Prefix, Quantity, Value};
use fearless_simd::{f32x16, i32x16, prelude::*};

use super::bid::Bid;
use super::draw::{Drawer, Drawn};
use super::search::{keep_in_range, most_listed};

/// 2^31, and a little more for the rounding of single precision.
const LEADING_PER_CHANCE: f32 = (1_u32 << 31) as f32 * (1.0 + 8.0 * f32::EPSILON);
/// Memory is asked for this many pages before it is needed.
const AHEAD: usize = 2;

/// Who bids, and for whom.
#[derive(Clone, Copy)]
pub enum Bidders<'a> {
    /// All free entities, from now. For each global channel, the end that bids, if any does; of a private one, senders.
    Everyone(&'a [Option<Direction>]),
    /// Newcomers, each for all who arrived before it, from when it became free or from a given moment.
    Newcomers(Option<Moment>),
}

impl Bidders<'_> {
    #[inline]
    pub fn include(&self, channel: u64, direction: Direction) -> bool {
        match self {
            Self::Everyone(ends) => {
                ends.get(channel as usize).copied().unwrap_or(Some(Direction::Send)) == Some(direction)
            }
            Self::Newcomers(_) => true,
        }
    }
}

/// A bid on a local side that has yet to search.
#[derive(Clone, Copy)]
struct Seeker {
    side: usize,
    owner: Party,
    /// The chance, for each member in range, that a clock ends in time.
    chance: f64,
}

/// The buffers of a task.
#[derive(Default)]
pub struct Screened {
    seekers: Vec<Seeker>,
    batch: Batch,
    hits: Hits,
    near: Vec<Slot>,
}

#[derive(Clone, Copy)]
pub struct Screen<'a> {
    drawer: Drawer<'a>,
    bidders: Bidders<'a>,
    key: Key,
    /// A little over the time until the horizon.
    time_left: f64,
}

impl<'a> Screen<'a> {
    pub fn new(drawer: Drawer<'a>, bidders: Bidders<'a>, key: Key) -> Self {
        let horizon = drawer.query.horizon.time;
        let time_left =
            (horizon - drawer.configuration.ledger.now.time + 4.0 * f64::EPSILON * horizon) * (1.0 + 1e-9);
        Self { drawer, bidders, key, time_left }
    }

    /// Draws for every bid of some entities.
    pub fn draw(&self, entrants: &[Lanes], screened: &mut Screened, drawn: &mut Drawn) {
        let Drawer { tables, configuration, .. } = self.drawer;
        let store = &configuration.store;
        for (index, &lanes) in entrants.iter().enumerate() {
            entrants.get(index + AHEAD).inspect(|&&later| self.prefetch(later));
            let kind = &tables.kinds[store.headers[lanes.page()].state];
            kind.delays.iter().for_each(|&branch| self.delays(lanes, branch, drawn));
            kind.waits.iter().enumerate().for_each(|(wait, &branch)| self.waits(lanes, wait, branch, drawn));
            kind.offers.iter().for_each(|&branch| self.offers(lanes, branch, screened, drawn));
        }
        let mut seekers = std::mem::take(&mut screened.seekers);
        seekers.sort_by_key(|seeker| seeker.side);
        for seekers in seekers.chunk_by(|a, b| a.side == b.side).flat_map(|side| side.chunks(LANES)) {
            self.search(seekers, screened, drawn);
        }
        seekers.clear();
        screened.seekers = seekers;
    }

    #[inline]
    fn prefetch(&self, lanes: Lanes) {
        let Drawer { tables, configuration, query } = self.drawer;
        let store = &configuration.store;
        let state = store.headers[lanes.page()].state;
        let seeks = |&side: &u32| {
            let side = &tables.sides.all[side as usize];
            self.bids_on(&side.channel, side.direction)
        };
        if lanes.mask.count_ones() < tables.tuning.whole_page {
            return lanes.slots().for_each(|slot| store.prefetch(slot));
        }
        let seeks = tables.sides.local_of[state].iter().any(seeks);
        if seeks {
            prefetch_whole(&store.centres, lanes.page());
        }
        let may_race = |&branch: &u32| match &tables.branch(state, branch).prefix {
            Prefix::Delay(rate) => fixed(rate).is_none_or(|rate| query.tempo.rate(rate).is_some()),
            _ => false,
        };
        let delays = tables.kinds[state].delays.iter().any(may_race);
        if seeks || (delays && query.tempo == Tempo::Timed) {
            prefetch_whole(&store.ids, lanes.page());
        }
        if seeks || delays {
            prefetch_all(&store.extras[lanes.page()].arguments);
        }
    }

    #[inline]
    fn bid(&self, owner: Party) -> Bid {
        let (store, ledger) = (&self.drawer.configuration.store, &self.drawer.configuration.ledger);
        let tempo = self.drawer.query.tempo;
        let (before, start) = match self.bidders {
            Bidders::Everyone(_) => (ledger.next.arrivals, tempo.start(ledger.now)),
            Bidders::Newcomers(start) => {
                let arrival = store.arrival(owner.slot);
                (arrival, start.unwrap_or_else(|| tempo.start(ledger.since(arrival))))
            }
        };
        Bid { owner, before, start, key: self.key_of(owner), stretches: 0 }
    }

    #[inline]
    fn key_of(&self, owner: Party) -> Key {
        self.key.with(owner.branch.into()).with(self.drawer.configuration.store.id(owner.slot))
    }

    /// At least the lanes whose bid on a branch has a first uniform number of at most its chance.
    #[inline(always)]
    fn within(&self, among: Lanes, branch: u32, chance: impl Fn(usize) -> f32) -> Lanes {
        let tuning = &self.drawer.tables.tuning;
        let ids = &self.drawer.configuration.store.ids[among.page()];
        let key = self.key.with(branch.into());
        if among.mask.count_ones() < tuning.whole_page {
            let is_within =
                |lane: usize| key.with(ids[lane]).leading() as f32 <= chance(lane) * LEADING_PER_CHANCE;
            let bit = |lane: usize| u64::from(is_within(lane)) << lane;
            return among.and(lanes(among.mask).map(bit).sum());
        }
        among.and(vectorised!(tuning.level, simd => {
            let (mut leading, mut chances) = ([0; LANES], [0.0; LANES]);
            for (leading, &id) in leading.iter_mut().zip(ids) {
                *leading = key.with(id).leading();
            }
            for (lane, own) in chances.iter_mut().enumerate() {
                *own = chance(lane) * LEADING_PER_CHANCE;
            }
            lanes_in_parts(16, #[inline(always)] |first| {
                let leading: f32x16<_> = i32x16::from_slice(simd, &leading[first..][..16]).to_float();
                leading.simd_le(f32x16::from_slice(simd, &chances[first..][..16])).to_bitmask()
            })
        }))
    }

    #[inline]
    fn delays(&self, among: Lanes, index: u32, drawn: &mut Drawn) {
        let Drawer { tables, configuration, query } = self.drawer;
        let store = &configuration.store;
        let state = store.headers[among.page()].state;
        let branch = tables.branch(state, index);
        let Prefix::Delay(rate) = &branch.prefix else { return };
        let rates = |among: Lanes| store.column(tables, &rate.expression, among);
        let ceiling = fixed(rate).unwrap_or_else(|| store.readings.ceiling(state, index));
        debug_assert!({
            let rates = rates(among);
            !lanes(among.mask).any(|lane| rates[lane] > ceiling)
        });
        let chance = ceiling * self.time_left;
        let mut left = match query.tempo {
            Tempo::Instant if ceiling < f64::INFINITY => return,
            Tempo::Timed if ceiling == 0.0 || fixed(rate) == Some(f64::INFINITY) => return,
            Tempo::Timed if chance < 1.0 => self.within(among, index, |_| chance as f32),
            _ => among,
        };
        if fixed(rate).is_none() && left.mask != 0 {
            let rates = rates(left);
            left = match query.tempo {
                Tempo::Instant => left.and(lanes_where(|lane| rates[lane] == f64::INFINITY)),
                Tempo::Timed => self.within(left, index, |lane| (rates[lane] * self.time_left) as f32),
            };
        }
        let left = store.enabled_among(tables, branch, left);
        left.slots().for_each(|slot| store.prefetch_identity(slot));
        for slot in left.slots() {
            self.drawer.delay(self.bid(Party { slot, branch: index }), drawn);
        }
    }

    fn waits(&self, among: Lanes, wait: usize, branch: u32, drawn: &mut Drawn) {
        let Drawer { configuration, query, .. } = self.drawer;
        let Some(deadlines) = configuration.store.extras[among.page()].deadlines.get(wait) else { return };
        let due = match query.tempo {
            Tempo::Timed => {
                let horizon = query.horizon.time.min(f64::MAX);
                lanes_where(|lane| (deadlines[lane] > OVERDUE) & (deadlines[lane] <= horizon))
            }
            Tempo::Instant => lanes_where(|lane| deadlines[lane] == OVERDUE),
        };
        for slot in among.and(due).slots() {
            self.drawer.wait(self.bid(Party { slot, branch }), deadlines[page_and_lane(slot).1], drawn);
        }
    }

    #[inline]
    fn offers(&self, among: Lanes, index: u32, screened: &mut Screened, drawn: &mut Drawn) {
        let Drawer { tables, configuration, .. } = self.drawer;
        let store = &configuration.store;
        let branch = tables.branch(store.headers[among.page()].state, index);
        let Prefix::Offer { direction, channel, weight, .. } = &branch.prefix else { return };
        if let Some(Value::Channel(channel)) = channel.constant() {
            if self.bids_on(&channel, *direction) {
                let enabled = store.enabled_among(tables, branch, among);
                self.offers_on(enabled, index, (&channel, *direction), weight, screened, drawn);
            }
        } else if !tables.sides.passed.is_empty() || self.bidders.include(u64::MAX, *direction) {
            for slot in among.slots() {
                if let Some(offer) =
                    store.offer(branch, slot).filter(|offer| self.bids_on(&offer.channel, *direction))
                {
                    self.offers_on(
                        Lanes::of(slot),
                        index,
                        (&offer.channel, *direction),
                        weight,
                        screened,
                        drawn,
                    );
                }
            }
        }
    }

    #[inline]
    fn bids_on(&self, channel: &Channel, direction: Direction) -> bool {
        self.drawer.query.tempo.rate(channel.rate).is_some() && self.bidders.include(channel.id, direction)
    }

    /// Screens the offers of some lanes on one channel.
    #[inline]
    fn offers_on(
        &self,
        among: Lanes,
        branch: u32,
        (channel, direction): (&Channel, Direction),
        weight: &Quantity,
        screened: &mut Screened,
        drawn: &mut Drawn,
    ) {
        let Drawer { tables, configuration, query } = self.drawer;
        let (store, side) = (&configuration.store, Sides::index(channel.id, opposite(direction)));
        let weight = fixed(weight).unwrap_or_else(|| {
            among.slots().map(|slot| store.number(&weight.expression, slot)).fold(0.0, f64::max)
        });
        let chance = query.tempo.rate(channel.rate).unwrap_or(0.0) * weight * self.time_left;
        if tables.sides.local(side).is_some() {
            let chance = chance * configuration.partners.local(side).heaviest;
            let left = self.bounded(among, branch, side, chance);
            let seeker = |slot: Slot| Seeker { side, owner: Party { slot, branch }, chance };
            screened.seekers.extend(left.slots().map(seeker));
        } else {
            let chance = chance * self.weight_of_pool(side, store.range(tables, channel));
            let left = if chance < 1.0 { self.within(among, branch, |_| chance as f32) } else { among };
            left.slots().for_each(|slot| self.drawer.draw(self.bid(Party { slot, branch }), None, drawn));
        }
    }

    /// At least the weight that any bid on a side that is not local draws its first clock with.
    #[inline]
    fn weight_of_pool(&self, side: usize, range: Option<f64>) -> f64 {
        let partners = &self.drawer.configuration.partners;
        let is_thinned = self.drawer.tables.sides.method(side) == Method::Thinned;
        if !is_thinned && partners.pools().longest <= most_listed(self.drawer.tables, range) {
            return partners.pools().longest as f64 * partners.pools().heaviest;
        }
        let crowd = partners.crowd(side).filter(|_| is_thinned || range.is_none());
        crowd.map_or(f64::INFINITY, |crowd| crowd.candidates(Default::default(), u64::MAX).weight)
    }

    /// The lanes that a bound on the members near them does not drop. Without it, `bind` takes twice as long.
    #[inline]
    fn bounded(&self, among: Lanes, branch: u32, side: usize, chance: f64) -> Lanes {
        let Drawer { tables, configuration, .. } = self.drawer;
        if chance > tables.tuning.bounded_chance || among.len() < tables.tuning.bounded_lanes {
            return among;
        }
        let index = &configuration.partners.local(side).index;
        let bounds = index.bound_near(&configuration.store.centres[among.page()].0, among.mask, index.radius);
        let (chance, most_listed) = (chance as f32, self.most_listed(side) as f32);
        self.within(
            among,
            branch,
            #[inline(always)]
            |lane| {
                let bound = bounds[lane].min(i32::MAX as u32) as i32 as f32;
                if bound <= most_listed { bound * chance } else { 1.0 }
            },
        )
    }

    /// A bid with no more members of a local side in range than this surely lists them. One that thins starts faster
    /// than its partners alone would make it, so no bound on them may drop it.
    #[inline]
    fn most_listed(&self, side: usize) -> f64 {
        let tables = self.drawer.tables;
        (tables.tuning.draws.crowd / tables.sides.all[side].multiplicity.max(1) as usize) as f64
    }

    /// Searches for a batch of bids on one side, and draws for those that are still not dropped.
    fn search(&self, seekers: &[Seeker], screened: &mut Screened, drawn: &mut Drawn) {
        let side = seekers[0].side;
        let Drawer { tables, configuration, .. } = self.drawer;
        let Screened { batch, hits, near, .. } = screened;
        let (store, local) = (&configuration.store, configuration.partners.local(side));
        let radius = local.index.radius;
        batch.lanes = 0;
        for (lane, seeker) in seekers.iter().enumerate() {
            batch.set(lane, store.centre(seeker.owner.slot), seeker.owner.slot);
        }
        let mut alone = if seekers.len() <= tables.tuning.lone_seekers { batch.lanes } else { 0 };
        if alone == 0 && local.most_near > f64::from(tables.tuning.candidates) {
            let bounds = local.index.bound_near(&batch.coordinates, batch.lanes, radius);
            alone = batch.lanes & lanes_where(|lane| bounds[lane] > tables.tuning.candidates);
        }
        lanes(alone).for_each(|lane| self.drawer.draw(self.bid(seekers[lane].owner), None, drawn));
        batch.lanes &= !alone;
        if batch.lanes == 0 {
            return;
        }

        hits.clear();
        local.index.near_others(batch, radius, hits);
        let starts = hits.by_lane(near);
        let most_listed = self.most_listed(side);
        let is_left = |lane: usize, members: u32| {
            let (Seeker { owner, chance, .. }, members) = (seekers[lane], f64::from(members));
            (members > most_listed) | (self.key_of(owner).uniform() < members * chance)
        };
        let mut counts: [u32; LANES] = std::array::from_fn(|lane| starts[lane + 1] - starts[lane]);
        let own = |lane: usize, count: u32| starts[lane] as usize..(starts[lane] + count) as usize;
        let found = lanes(batch.lanes & lanes_where(|lane| counts[lane] > 0));
        let mut left = found.fold(0, |left, lane| left | u64::from(is_left(lane, counts[lane])) << lane);
        for lane in lanes(left) {
            near[own(lane, counts[lane])].iter().for_each(|&slot| store.prefetch_centre(slot));
        }
        let range = store.search_radius(&tables.sides.all[side].channel);
        for lane in lanes(left) {
            let near = &mut near[own(lane, counts[lane])];
            counts[lane] = keep_in_range(tables, store, batch.point(lane), range, near) as u32;
            if is_left(lane, counts[lane]) {
                store.prefetch_arrival(seekers[lane].owner.slot);
                near[..counts[lane] as usize].iter().for_each(|&slot| store.prefetch_arrival(slot));
            } else {
                left &= !(1 << lane);
            }
        }
        for lane in lanes(left) {
            self.drawer.draw(self.bid(seekers[lane].owner), Some(&near[own(lane, counts[lane])]), drawn);
        }
    }
}
