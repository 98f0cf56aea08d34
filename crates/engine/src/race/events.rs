//! Redexes one at a time. Each bid keeps its earliest clock, and draws again if that comes to nothing.

use std::cmp::Ordering;

use bioscape_configuration::queue::{Queue, Queued};
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::{Moment, Tempo};
use bioscape_configuration::{Configuration, Entrants};
use bioscape_machine::threads;
use bioscape_model::Prefix;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::bid::{Bid, Query, Wanted};
use super::find::Finder;
use super::setbacks::{OfferName, Setbacks, name};

/// The arrival of a partner that is known to be gone.
const GONE: u64 = u64::MAX;
const CLOCKS_PER_TASK: usize = 2048;

/// The earliest of a bid's redexes.
#[derive(Clone, Copy)]
pub struct Clock {
    pub redex: Redex,
    /// Those of its owner and its partner, by which it knows whether their slots still hold them.
    arrivals: [u64; 2],
    /// The bid's.
    before: u64,
}

/// A clock that names no slot. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct StoredClock {
    end: Moment,
    duration: f64,
    key: Key,
    owner: OfferName,
    partner: Option<OfferName>,
    before: u64,
}

impl Queued for Clock {
    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.redex.order(&other.redex)
    }
}

impl Clock {
    #[inline]
    fn new(store: &Store, redex: Redex, before: u64) -> Self {
        let partner = if redex.partner == Party::NOBODY { GONE } else { store.arrival(redex.partner.slot) };
        Self { redex, arrivals: [store.arrival(redex.owner.slot), partner], before }
    }

    #[inline]
    fn has_owner(&self, store: &Store) -> bool {
        holds(store, self.redex.owner.slot, self.arrivals[0])
    }

    #[inline]
    fn has_partner(&self, store: &Store) -> bool {
        self.redex.partner == Party::NOBODY || holds(store, self.redex.partner.slot, self.arrivals[1])
    }
}

#[inline]
fn holds(store: &Store, slot: Slot, arrival: u64) -> bool {
    store.is_free(slot) && store.arrival(slot) == arrival
}

pub struct Events {
    tempo: Tempo,
    /// Clocks that end after this are dropped.
    pub horizon: f64,
    pub setbacks: Setbacks,
    clocks: Queue<Clock>,
    /// The number of clocks at which those without an owner are thrown out.
    purge_at: usize,
}

impl Events {
    pub fn new(tempo: Tempo) -> Self {
        Self {
            tempo,
            horizon: f64::INFINITY,
            setbacks: Setbacks::default(),
            clocks: Queue::default(),
            purge_at: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.clocks.len() == 0
    }

    pub fn clear(&mut self) {
        self.clocks.clear();
    }

    pub(super) fn query(&self, wanted: Wanted) -> Query<'_> {
        Query { tempo: self.tempo, wanted, horizon: Moment::through(self.horizon), setbacks: &self.setbacks }
    }

    /// Draws the clocks of some entrants.
    pub fn enter(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        finder: &mut Finder,
        entrants: Entrants,
        key: Key,
    ) -> Result<(), Stop> {
        finder.find(tables, configuration, entrants, self.query(Wanted::Earliest), key)?;
        let before = (entrants == Entrants::Everyone).then_some(configuration.ledger.next.arrivals);
        self.add(&configuration.store, &finder.redexes, before);
        Ok(())
    }

    /// Adds the clocks of bids for those before an arrival, or else before their own.
    pub(super) fn add(&mut self, store: &Store, redexes: &[Redex], before: Option<u64>) {
        let clock = |redex: &Redex| {
            Clock::new(store, *redex, before.unwrap_or_else(|| store.arrival(redex.owner.slot)))
        };
        self.clocks
            .extend(&threads::tabulate(redexes.len(), CLOCKS_PER_TASK, |index| clock(&redexes[index])));
        if before.is_some() || self.clocks.len() > self.purge_at {
            if before.is_none() {
                let kept: Vec<_> =
                    self.clocks.iter().filter(|clock| clock.has_owner(store)).copied().collect();
                self.clocks.clear();
                self.clocks.extend(&kept);
            }
            self.purge_at = self.purge_at.max(2 * self.clocks.len() + 256);
        }
    }

    /// The earliest clock whose reactants are all there, which stays in the queue.
    #[inline]
    pub fn next(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        finder: &mut Finder,
    ) -> Result<Option<Clock>, Stop> {
        while let Some(&clock) = self.clocks.peek() {
            let store = &configuration.store;
            let is_waiting =
                |party: Party| self.setbacks.has_set_aside() && self.setbacks.is_waiting(name(store, party));
            let has_owner = clock.has_owner(store);
            if has_owner && clock.has_partner(store) && !clock.redex.parties().any(is_waiting) {
                return Ok(Some(clock));
            }
            self.clocks.pop();
            if has_owner {
                self.draw_again(tables, configuration, finder, &clock)?;
            }
        }
        Ok(None)
    }

    /// Takes out the clock that [`next`](Self::next) gave.
    #[inline]
    pub fn pop(&mut self) {
        self.clocks.pop();
    }

    /// Draws a bid's next clock, from the end of one that came to nothing.
    pub fn draw_again(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        finder: &mut Finder,
        clock: &Clock,
    ) -> Result<(), Stop> {
        let Redex { owner, end, key, .. } = clock.redex;
        let bid =
            Bid { owner, before: clock.before, start: end, key: key.to(Purpose::Renewal), stretches: 0 };
        finder.renew(tables, configuration, &[bid], u64::MAX, self.query(Wanted::Earliest))?;
        finder
            .redexes
            .iter()
            .for_each(|&redex| self.clocks.push(Clock::new(&configuration.store, redex, clock.before)));
        Ok(())
    }

    /// The clocks that still have an owner, in order.
    pub fn stored(&self, store: &Store) -> Vec<StoredClock> {
        let mut clocks: Vec<_> = self.clocks.iter().filter(|clock| clock.has_owner(store)).copied().collect();
        threads::sort_by(&mut clocks, Clock::order);
        let stored = |clock: &Clock| {
            let Redex { end, duration, key, owner, partner } = clock.redex;
            let other =
                if clock.has_partner(store) { (clock.arrivals[1], partner.branch) } else { (GONE, 0) };
            let partner = (partner != Party::NOBODY).then_some(other);
            StoredClock {
                end,
                duration,
                key,
                owner: (clock.arrivals[0], owner.branch),
                partner,
                before: clock.before,
            }
        };
        clocks.iter().map(stored).collect()
    }

    /// Replaces the clocks, unless one does not fit the store.
    pub fn restore(&mut self, tables: &Tables, store: &Store, clocks: &[StoredClock]) -> Option<()> {
        self.clocks.clear();
        if clocks.is_empty() {
            return Some(());
        }
        let free = store.free_lanes().flat_map(|lanes| lanes.slots());
        let slots: FxHashMap<u64, Slot> = free.map(|slot| (store.arrival(slot), slot)).collect();
        let party = |(arrival, branch): OfferName, is_offer: bool| {
            let slot = *slots.get(&arrival)?;
            let prefix = &tables.model.states[store.state(slot)].branches.get(branch as usize)?.prefix;
            (*prefix != Prefix::Move && matches!(prefix, Prefix::Offer { .. }) == is_offer)
                .then_some(Party { slot, branch })
        };
        let restored =
            |&StoredClock { end, duration, key, owner: name, partner: other, before }: &StoredClock| {
                let owner = party(name, other.is_some()).filter(|_| end.is_sound())?;
                let partner = match other {
                    None => Party::NOBODY,
                    Some((GONE, _)) => owner,
                    Some(other) => {
                        party(other, true).filter(|&partner| can_meet(tables, store, owner, partner))?
                    }
                };
                let arrivals = [name.0, other.map_or(GONE, |other| other.0)];
                Some(Clock { redex: Redex { end, duration, key, owner, partner }, arrivals, before })
            };
        self.clocks.extend(&clocks.iter().map(restored).collect::<Option<Vec<_>>>()?);
        Some(())
    }
}

/// Whether two entities offer opposite ends of one channel.
fn can_meet(tables: &Tables, store: &Store, first: Party, second: Party) -> bool {
    let offer = |party: Party| store.offer(tables.branch(store.state(party.slot), party.branch), party.slot);
    let offers = offer(first).zip(offer(second));
    first.slot != second.slot
        && offers.is_some_and(|(a, b)| a.channel.id == b.channel.id && a.direction != b.direction)
}
