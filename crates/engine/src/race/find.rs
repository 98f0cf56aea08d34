//! Finding the redexes of some entrants, on all threads.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use bioscape_configuration::partners::Ordered;
use bioscape_configuration::random::Key;
use bioscape_configuration::redex::Redex;
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::{Cohort, Store};
use bioscape_configuration::tables::{Side, Sides, Tables, opposite};
use bioscape_configuration::time::Moment;
use bioscape_configuration::{Configuration, Entrants};
use bioscape_machine::threads::{self, PerThread};
use bioscape_model::Direction;

use super::bid::{Bid, OpenBid, Query};
use super::draw::{Drawer, Drawn};
use super::screen::{Bidders, Screen, Screened};

const BIDS_PER_TASK: usize = 32;

#[derive(Default)]
pub struct Finder {
    /// What the latest call found, in no order.
    pub redexes: Vec<Redex>,
    pub open: Vec<OpenBid>,
    entrants: Cohort,
    ends: Vec<Option<Direction>>,
    tasks: Tasks,
}

#[derive(Default)]
struct Tasks {
    drawn: Vec<Drawn>,
    screened: PerThread<Screened>,
}

impl Finder {
    /// Draws for every bid of some entrants.
    pub fn find(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        entrants: Entrants,
        query: Query,
        key: Key,
    ) -> Result<(), Stop> {
        if entrants == Entrants::Newcomers {
            self.entrants.0.clone_from(&configuration.newcomers().0);
            return self.find_among(tables, configuration, Bidders::Newcomers(None), query, key);
        }
        configuration.store.free(&mut self.entrants);
        let mut ends = std::mem::take(&mut self.ends);
        ends.clear();
        ends.extend(
            tables.sides.all.as_chunks().0.iter().map(|sides| bidding_end(&configuration.store, sides)),
        );
        let outcome = self.find_among(tables, configuration, Bidders::Everyone(&ends), query, key);
        self.ends = ends;
        outcome
    }

    /// Draws for the products of the latest redex, from a moment.
    pub fn find_latest(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        start: Moment,
        query: Query,
        key: Key,
    ) -> Result<(), Stop> {
        self.entrants.0.clone_from(&configuration.latest.0);
        self.find_among(tables, configuration, Bidders::Newcomers(Some(start)), query, key)
    }

    fn find_among(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        bidders: Bidders,
        query: Query,
        key: Key,
    ) -> Result<(), Stop> {
        configuration.partners.prepare(tables, &configuration.store, &self.entrants, |side| {
            let Side { channel, direction, .. } = &tables.sides.all[side];
            query.tempo.rate(channel.rate).is_some() && bidders.include(channel.id, opposite(*direction))
        });
        let entrants = &self.entrants.0;
        let size = threads::task_size(entrants.len(), 4, 128);
        let count = entrants.len().div_ceil(size);
        let screen = Screen::new(Drawer { tables, configuration, query }, bidders, key);
        self.tasks.run(configuration, count, |task, screened, drawn| {
            screen.draw(&entrants[threads::range_of(task, size, entrants.len())], screened, drawn);
        })?;
        self.redexes.clear();
        self.open.clear();
        self.collect(tables, configuration, query, count)
    }

    /// Draws again for those of some bids whose owners are free, and have been since before an arrival.
    pub fn renew(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        bids: &[Bid],
        before: u64,
        query: Query,
    ) -> Result<(), Stop> {
        let store = &configuration.store;
        let bids = threads::filter_map(bids, 64 * BIDS_PER_TASK, |_, bid| {
            let is_free = store.is_free_before(bid.owner.slot, before);
            (is_free && !query.setbacks.is_waiting(super::setbacks::name(store, bid.owner))).then_some(*bid)
        });
        let mut sides = Vec::new();
        self.entrants.clear();
        for bid in &bids {
            let offer =
                store.offer(tables.branch(store.state(bid.owner.slot), bid.owner.branch), bid.owner.slot);
            let side = offer.map(|offer| Sides::index(offer.channel.id, opposite(offer.direction)));
            // One owner stands for all that search a local side, and one for all that search pools.
            if let Some(side) =
                side.map(|side| side.min(tables.sides.all.len())).filter(|side| !sides.contains(side))
            {
                sides.push(side);
                self.entrants.add(bid.owner.slot);
            }
        }
        configuration.partners.prepare(tables, store, &self.entrants, |side| sides.contains(&side));
        self.redexes.clear();
        self.open.clear();
        self.draw(tables, configuration, &bids, query)
    }

    fn draw(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        bids: &[Bid],
        query: Query,
    ) -> Result<(), Stop> {
        let size = BIDS_PER_TASK.max(bids.len() / (64 * threads::count()));
        let count = bids.len().div_ceil(size);
        let drawer = Drawer { tables, configuration, query };
        self.tasks.run(configuration, count, |task, _, drawn| {
            bids[threads::range_of(task, size, bids.len())]
                .iter()
                .for_each(|&bid| drawer.draw(bid, None, drawn));
        })?;
        self.collect(tables, configuration, query, count)
    }

    /// Adds what the first so many tasks drew, and draws for the bids that needed a crowd.
    fn collect(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        query: Query,
        count: usize,
    ) -> Result<(), Stop> {
        let drawn = self.tasks.drawn[..count].iter();
        threads::append(&mut self.redexes, drawn.clone().map(|drawn| &drawn.redexes[..]));
        threads::append(&mut self.open, drawn.clone().map(|drawn| &drawn.open[..]));
        let mut bids = Vec::new();
        for &(bid, side) in drawn.flat_map(|drawn| &drawn.deferred) {
            let is_kept = |member: &bioscape_configuration::partners::Member| {
                query.setbacks.is_available(member.position())
            };
            configuration.partners.gather_crowd(tables, &configuration.store, side, is_kept);
            bids.push(bid);
        }
        if bids.is_empty() { Ok(()) } else { self.draw(tables, configuration, &bids, query) }
    }
}

impl Tasks {
    /// Does numbered tasks, unless what they draw would outgrow the memory.
    fn run(
        &mut self,
        configuration: &Configuration,
        count: usize,
        work: impl Fn(usize, &mut Screened, &mut Drawn) + Sync,
    ) -> Result<(), Stop> {
        let most = configuration.capacity.most_in_flight(configuration.store.filled());
        let in_flight = AtomicU64::new(0);
        self.drawn.resize_with(self.drawn.len().max(count), Drawn::default);
        let screened = self.screened.shared();
        threads::each(&mut self.drawn[..count], 1, |task, drawn| {
            drawn.redexes.clear();
            drawn.open.clear();
            drawn.deferred.clear();
            if in_flight.load(Relaxed) <= most {
                work(task, &mut screened.own(), drawn);
                in_flight.fetch_add(
                    (drawn.redexes.len() + drawn.open.len() + drawn.deferred.len()) as u64,
                    Relaxed,
                );
            }
        });
        if in_flight.into_inner() > most { Err(configuration.capacity.out_of_memory(None)) } else { Ok(()) }
    }
}

/// The end of a global channel with fewer entities that may offer it, unless it has none.
fn bidding_end(store: &Store, sides: &[Side; 2]) -> Option<Direction> {
    let count = |side: &Side| side.branches.iter().map(|&(state, _)| store.counts[state]).sum::<u64>();
    let smaller = sides.iter().min_by_key(|side| count(side))?;
    (count(smaller) > 0).then_some(smaller.direction)
}
