//! The start phase of `parallel` and `race`.

use bioscape_configuration::nearby::{Ball, Balls};
use bioscape_configuration::queue::{Queue, Queued};
use bioscape_configuration::random::Purpose;
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::stop::Stop;
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::{Moment, Tempo};
use bioscape_configuration::{Configuration, Entrants};
use bioscape_grid::Hits;
use bioscape_machine::threads;

use super::bid::{Bid, OpenBid, Query, Wanted};
use super::find::Finder;
use super::setbacks::{Setbacks, name};
use crate::react::{Reactor, Stuck, Terms, Timing, span};

const ITEMS_PER_TASK: usize = 1024;

/// Which redexes start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Horizon {
    /// Those whose clocks end by a time. Their products are free as of then.
    Until(f64),
    /// A maximal set. Their products wait on timers.
    Maximal,
}

/// An offer that is set aside until room is freed near it.
struct SetAside {
    offer: Party,
    region: Ball,
    since: Moment,
    /// How much had been freed before the redexes among which it was set aside.
    seen: usize,
}

/// One start phase.
pub struct Race<'a> {
    tables: &'a Tables,
    configuration: &'a mut Configuration,
    finder: &'a mut Finder,
    reactor: &'a mut Reactor,
    horizon: Horizon,
    /// The arrivals before this take part.
    before: u64,
    setbacks: Setbacks,
    waiting: Vec<SetAside>,
    /// If it is maximal, the redexes that have found no room.
    stuck: Vec<Stuck>,
    /// The room that has been given up, as far as it may matter to those.
    freed: Vec<(Ball, Moment)>,
}

impl<'a> Race<'a> {
    pub fn new(
        tables: &'a Tables,
        configuration: &'a mut Configuration,
        finder: &'a mut Finder,
        reactor: &'a mut Reactor,
        horizon: Horizon,
    ) -> Self {
        let before = configuration.ledger.next.arrivals;
        let (setbacks, waiting, stuck, freed) = Default::default();
        Self { tables, configuration, finder, reactor, horizon, before, setbacks, waiting, stuck, freed }
    }

    pub fn run(mut self, entrants: Entrants) -> Result<(), Stop> {
        let key = self.configuration.ledger.next_round().to(Purpose::Clock);
        self.finder.find(
            self.tables,
            self.configuration,
            entrants,
            query(self.horizon, &self.setbacks),
            key,
        )?;
        self.configuration.mark_entered();
        loop {
            let seen = self.freed.len();
            self.take_found()?;
            self.retry(seen)?;
            let bids = self.resumed();
            if bids.is_empty() {
                break;
            }
            self.renew(&bids)?;
        }
        if self.setbacks.has_set_aside() {
            self.configuration.partners.forget_crowds();
        }
        Ok(())
    }

    fn renew(&mut self, bids: &[Bid]) -> Result<(), Stop> {
        self.finder.renew(
            self.tables,
            self.configuration,
            bids,
            self.before,
            query(self.horizon, &self.setbacks),
        )
    }

    /// Takes the redexes that were found. While bids are open, it goes only as far as all have listed theirs.
    fn take_found(&mut self) -> Result<(), Stop> {
        if self.finder.open.is_empty() && self.waiting.is_empty() {
            let mut redexes = std::mem::take(&mut self.finder.redexes);
            self.take(&mut redexes, Attempt::First)?;
            self.finder.redexes = redexes;
            return Ok(());
        }
        let mut listed = Queue::<Redex>::default();
        let mut open = Queue::<OpenBid>::default();
        loop {
            listed.extend(&self.finder.redexes);
            open.extend(&self.finder.open);
            let store = &self.configuration.store;
            if (listed.len() + open.len() + self.setbacks.len()) as u64
                > self.configuration.capacity.most_in_flight(store.filled())
            {
                return Err(self.configuration.capacity.out_of_memory(None));
            }
            while open.pop_if(|open| !store.is_free_before(open.bid.owner.slot, self.before)).is_some() {}
            let end = open.peek().map_or(Moment::NEVER, |open| open.bid.start);

            let due = std::iter::from_fn(|| listed.pop_if(|redex| redex.end <= end));
            let is_waiting =
                |party: Party| self.setbacks.has_set_aside() && self.setbacks.is_waiting(name(store, party));
            let mut due: Vec<_> = due.filter(|redex| !redex.parties().any(is_waiting)).collect();
            let seen = self.freed.len();
            self.take(&mut due, Attempt::WhileOpen)?;
            self.note_setbacks(seen, end);
            if open.len() == 0 {
                return Ok(());
            }
            let renewed = std::iter::from_fn(|| open.pop_if(|open| open.middle <= end));
            self.renew(&renewed.map(|open| open.bid).collect::<Vec<_>>())?;
        }
    }

    fn take(&mut self, redexes: &mut [Redex], attempt: Attempt) -> Result<(), Stop> {
        let first =
            redexes.iter().take(1).map(|redex| span(self.tables, &self.configuration.store, redex)).next();
        let timing = if self.horizon == Horizon::Maximal { Timing::OnTimer } else { Timing::AtEnd };
        self.reactor.react(
            self.tables,
            self.configuration,
            redexes,
            Terms { timing, before: self.before },
        )?;
        let outcome = &mut self.reactor.outcome;
        if self.horizon == Horizon::Maximal {
            self.stuck.extend_from_slice(&outcome.stuck);
        }
        if attempt != Attempt::First || !self.stuck.is_empty() {
            threads::extend(&mut self.freed, outcome.freed.len(), 4 * ITEMS_PER_TASK, |index| {
                outcome.freed[index]
            });
        }
        if attempt == Attempt::Again {
            outcome.stuck.clear();
        }
        first.map_or(Ok(()), |span| self.reactor.count(self.tables, self.configuration, span))
    }

    /// Keeps open bids from drawing again what was just stuck.
    fn note_setbacks(&mut self, seen: usize, end: Moment) {
        let Configuration { store, partners, .. } = &*self.configuration;
        let stuck = &mut self.reactor.outcome.stuck;
        stuck
            .retain(|stuck| stuck.redex.parties().all(|party| store.is_free_before(party.slot, self.before)));
        threads::sort_by(stuck, |a, b| a.redex.order(&b.redex));
        for stuck in stuck.iter() {
            if let Some(offer) = self.setbacks.note(store, stuck) {
                partners.withdraw(self.tables, store, offer.slot, |party| party == offer);
                // After the last stretch, none of its redexes is left out.
                let waiting = SetAside { offer, region: stuck.shortage.region, since: end, seen };
                self.waiting.extend((end < Moment::NEVER).then_some(waiting));
            }
        }
    }

    /// Tries stuck redexes again, with the same arrangements, for as long as room is freed near them.
    fn retry(&mut self, mut seen: usize) -> Result<(), Stop> {
        while seen < self.freed.len() && !self.stuck.is_empty() {
            let freed = Freed::new(self.tables, &self.freed[seen..]);
            let is_helped = threads::map_chunks(&self.stuck, ITEMS_PER_TASK, |_, stuck| {
                let mut hits = Hits::default();
                stuck
                    .iter()
                    .map(|stuck| freed.first(stuck.shortage.region, 0, &mut hits).is_some())
                    .collect::<Vec<_>>()
            });
            let mut is_helped = is_helped.into_iter().flatten();
            let helped = self.stuck.extract_if(.., |_| is_helped.next() == Some(true));
            let mut redexes: Vec<_> = helped.map(|stuck| stuck.redex).collect();
            seen = self.freed.len();
            self.take(&mut redexes, Attempt::Again)?;
        }
        Ok(())
    }

    /// New bids for the offers that were set aside, where room has since been freed.
    fn resumed(&mut self) -> Vec<Bid> {
        if self.waiting.is_empty() {
            return Vec::new();
        }
        let Configuration { store, ledger, .. } = &mut *self.configuration;
        let key = ledger.next_round().to(Purpose::Clock);
        let freed = Freed::new(self.tables, &self.freed);
        let mut hits = Hits::default();
        let mut bids = Vec::new();
        self.waiting.retain(|&SetAside { offer, region, since, seen }| {
            let Some(moment) = freed.first(region, seen, &mut hits) else { return true };
            self.setbacks.resume(name(store, offer));
            let key = key.with(offer.branch.into()).with(store.id(offer.slot));
            bids.push(Bid { owner: offer, before: self.before, start: since.max(moment), key, stretches: 0 });
            false
        });
        bids
    }
}

/// Which time some redexes are taken.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Attempt {
    /// The first, and they are all that there are.
    First,
    /// The first, and more may follow.
    WhileOpen,
    /// They have been stuck.
    Again,
}

fn query(horizon: Horizon, setbacks: &Setbacks) -> Query<'_> {
    let horizon = match horizon {
        Horizon::Until(time) => Moment::through(time),
        Horizon::Maximal => Moment::NEVER,
    };
    Query { tempo: Tempo::Timed, wanted: Wanted::All, horizon, setbacks }
}

/// Room that has been given up, by place.
struct Freed<'a> {
    tables: &'a Tables,
    list: &'a [(Ball, Moment)],
    balls: Balls,
}

impl<'a> Freed<'a> {
    fn new(tables: &'a Tables, list: &'a [(Ball, Moment)]) -> Self {
        let numbered =
            threads::tabulate(list.len(), 4 * ITEMS_PER_TASK, |index| (list[index].0, index as u32));
        Self { tables, list, balls: Balls::of(tables, &numbered) }
    }

    /// When room was first freed in a region, after the first `seen` of the list.
    fn first(&self, region: Ball, seen: usize, hits: &mut Hits) -> Option<Moment> {
        let near =
            self.balls.near(region, hits).iter().map(|&index| index as usize).filter(|&index| index >= seen);
        let inside =
            near.map(|index| self.list[index]).filter(|(ball, _)| ball.meets(&region, &self.tables.periods));
        inside.map(|(_, moment)| moment).reduce(Moment::min)
    }
}
