//! SR.Delay, SR.Com and τ: the clocks of the redexes of one bid.
//!
//! The earliest of `k` exponential clocks is one clock `k` times as fast, and it is each one's with equal chance. The
//! others are memoryless, so the next follows from it in the same way. Every method here makes the first clock from the
//! bid's first random number, and is chosen from the partners alone, before that number is looked at.

use bioscape_configuration::Configuration;
use bioscape_configuration::partners::{Candidates, Member};
use bioscape_configuration::random::{Purpose, Stream};
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::store::Slot;
use bioscape_configuration::tables::{Method, Sides, Tables, opposite};
use bioscape_configuration::time::{Moment, Tempo};
use bioscape_model::{Channel, Semantics};

use super::bid::{Bid, OpenBid, Query, Wanted};
use super::search::{CANDIDATES_PER_PARTNER, Listing, Search};

/// A stretch is long enough to expect this many redexes.
const REDEXES_PER_STRETCH: f64 = 3.0;
/// So many candidates are drawn in a stretch whose rate is so high that it takes no time.
const MOST_TIMELESS: usize = 4096;

/// What some bids have drawn, and the buffers for it.
#[derive(Default)]
pub struct Drawn {
    pub redexes: Vec<Redex>,
    pub open: Vec<OpenBid>,
    /// The bids that must wait for a crowd to be gathered, each with its side and channel.
    pub deferred: Vec<(Bid, (usize, Channel))>,
    listing: Listing,
}

#[derive(Clone, Copy)]
pub struct Drawer<'a> {
    pub tables: &'a Tables,
    pub configuration: &'a Configuration,
    pub query: Query<'a>,
}

impl Drawer<'_> {
    /// Draws for a bid. For a local side, `near` may give what [`keep_in_range`](super::search::keep_in_range) has left.
    #[inline]
    pub fn draw(&self, bid: Bid, near: Option<&[Slot]>, drawn: &mut Drawn) {
        let Self { tables, configuration: Configuration { store, partners, .. }, query } = *self;
        let branch = tables.branch(store.state(bid.owner.slot), bid.owner.branch);
        let Some(offer) = store.offer(branch, bid.owner.slot) else { return self.delay(bid, drawn) };
        let Some(rate) = query.tempo.rate(offer.channel.rate) else { return };
        let side = Sides::index(offer.channel.id, opposite(offer.direction));
        let search = Search::new(tables, store, query.setbacks, bid, &offer, rate);
        let method = tables.sides.method(side);
        let is_listed = match method {
            Method::Local => {
                search.list_near((&tables.sides.all[side], partners.local(side)), near, &mut drawn.listing)
            }
            Method::Pooled => search.list_pool(partners.pools().members(side), &mut drawn.listing),
            Method::Thinned => false,
        };
        if is_listed && drawn.listing.partners.len() <= search.most_listed {
            self.draw_listed(&search, drawn);
        } else if let Some(crowd) = partners.crowd(side) {
            let candidates = crowd.candidates(search.centre, bid.before);
            match method {
                Method::Thinned => self.thin(&search, &candidates, query.horizon, drawn),
                Method::Local | Method::Pooled => self.draw_in_crowd(&search, &candidates, drawn),
            }
        } else {
            drawn.deferred.push((bid, (side, offer.channel)));
        }
    }

    /// SR.Delay.
    #[inline]
    pub fn delay(&self, bid: Bid, drawn: &mut Drawn) {
        let Self { tables, configuration: Configuration { store, ledger, .. }, query } = *self;
        let Party { slot, branch } = bid.owner;
        let Some(rate) = query.tempo.rate(store.delay_rate(tables.branch(store.state(slot), branch), slot))
        else {
            return;
        };
        // The loser of a contest for room has the longer clock, so a fresh draw would speed up a crowd's growth.
        let lasts = tables.model.settings.semantics == Semantics::Parallel && query.tempo == Tempo::Timed;
        let key = if lasts {
            ledger.key.to(Purpose::Duration).with(branch.into()).with(store.arrival(slot))
        } else {
            bid.key
        };
        let duration = key.exponential() / rate;
        let end = query.tempo.end(bid.start, duration);
        if end <= query.horizon {
            drawn.redexes.push(self.redex(&bid, end, duration, None));
        }
    }

    /// A `wait` that ends at a deadline, or at once if that has passed.
    #[inline]
    pub fn wait(&self, bid: Bid, deadline: f64, drawn: &mut Drawn) {
        let end = match self.query.tempo {
            Tempo::Timed => Moment::at(deadline).max(bid.start),
            Tempo::Instant => Tempo::Instant.end(bid.start, bid.key.exponential()),
        };
        drawn.redexes.push(self.redex(&bid, end, end.time - bid.start.time, None));
    }

    #[inline]
    fn redex(&self, bid: &Bid, end: Moment, duration: f64, partner: Option<&Member>) -> Redex {
        let key = bid.key.to(Purpose::Arrangement);
        Redex {
            end,
            duration: if self.query.tempo == Tempo::Timed { duration } else { 0.0 },
            key: partner.map_or(key, |partner| key.with(partner.arrival).with(partner.party.branch.into())),
            owner: bid.owner,
            partner: partner.map_or(Party::NOBODY, |partner| partner.party),
        }
    }

    /// A redex starts when both its reactants are free.
    #[inline]
    fn start(&self, search: &Search, partner: &Member) -> Moment {
        search.bid.start.max(self.query.tempo.start(self.configuration.ledger.since(partner.arrival)))
    }

    /// SR.Com, for the partners that are listed in order: their durations from the shortest up.
    #[inline]
    fn draw_listed(&self, search: &Search, drawn: &mut Drawn) {
        let Drawn { listing: Listing { partners, .. }, redexes, open, .. } = drawn;
        let Some(&Member { weight: each, .. }) = partners.first() else { return };
        let are_alike = partners.iter().all(|partner| partner.weight == each);
        let weight = |partners: &[Member]| match are_alike {
            true => partners.len() as f64 * each,
            false => partners.iter().map(|partner| partner.weight).sum(),
        };
        let mut limit = self.query.horizon;
        if partners.len() > self.tables.tuning.draws.listed && self.is_busy(search, weight(partners)) {
            let first =
                partners.iter().map(|partner| self.start(search, partner)).fold(Moment::NEVER, Moment::min);
            let ready = partners.iter().filter(|partner| self.start(search, partner) <= first);
            limit = self.stretch(search, first, ready.map(|partner| partner.weight).sum(), open);
        }

        let listed = redexes.len();
        let mut stream = stream(&search.bid);
        let mut duration = 0.0;
        while !partners.is_empty() {
            let total = weight(partners);
            duration += stream.exponential() / total / search.rate;
            if self.query.tempo.end(search.bid.start, duration) > limit {
                break;
            }
            let partner = partners.swap_remove(match are_alike {
                true => stream.below(partners.len()),
                false => stream.pick(partners, |partner| partner.weight, total),
            });
            let end = self.query.tempo.end(self.start(search, &partner), duration);
            if end <= limit {
                if self.query.wanted == Wanted::Earliest {
                    redexes.truncate(listed);
                    limit = end;
                }
                redexes.push(self.redex(&search.bid, end, duration, Some(&partner)));
                if limit == end && self.start(search, &partner) == search.bid.start {
                    break;
                }
            }
        }
    }

    /// SR.Com in a crowd, which is thinned if enough of it are partners.
    fn draw_in_crowd(&self, search: &Search, candidates: &Candidates, drawn: &mut Drawn) {
        let Query { tempo, horizon, .. } = self.query;
        let duration = stream(&search.bid).exponential() / candidates.weight / search.rate;
        // Neither method could give a shorter clock, unless it lists a stretch, for which this one is too slow.
        if candidates.count == 0
            || (tempo.end(search.bid.start, duration) > horizon && !self.is_busy(search, candidates.weight))
        {
            return;
        }
        drawn.listing.partners.clear();
        let mut ready = 0;
        for partner in candidates.iter().filter(|member| search.is_partner(member)) {
            drawn.listing.partners.push(*partner);
            ready += usize::from(self.start(search, partner) == search.bid.start);
            if ready > search.most_listed {
                break;
            }
        }
        if ready <= search.most_listed {
            drawn.listing.put_in_order();
            return self.draw_listed(search, drawn);
        }

        let weight = candidates.weight / if search.range.is_some() { CANDIDATES_PER_PARTNER } else { 1.0 };
        let is_busy = self.is_busy(search, weight);
        let limit =
            if is_busy { self.stretch(search, search.bid.start, weight, &mut drawn.open) } else { horizon };
        self.thin(search, candidates, limit, drawn);
    }

    /// SR.Com up to a limit, by thinning a Poisson stream of candidates (Lewis and Shedler, 1979).
    fn thin(&self, search: &Search, candidates: &Candidates, limit: Moment, drawn: &mut Drawn) {
        let Query { tempo, wanted, .. } = self.query;
        let mut stream = stream(&search.bid);
        let mut duration = 0.0;
        let mut timeless = 0;
        while wanted == Wanted::Earliest || timeless < MOST_TIMELESS {
            duration += stream.exponential() / candidates.weight / search.rate;
            let end = tempo.end(search.bid.start, duration);
            if candidates.count == 0 || end > limit {
                return;
            }
            timeless += usize::from(limit == search.bid.start);
            let member = candidates.pick(&mut stream);
            if let Some(partner) =
                member.filter(|member| search.is_partner(member) && self.start(search, member) <= end)
            {
                drawn.redexes.push(self.redex(&search.bid, end, duration, Some(partner)));
                if wanted == Wanted::Earliest {
                    return;
                }
            }
        }
    }

    /// Whether partners of some weight would make too many redexes to list at once.
    #[inline]
    fn is_busy(&self, search: &Search, weight: f64) -> bool {
        let expected = search.rate * weight * (self.query.horizon.time - search.bid.start.time);
        self.query.wanted == Wanted::All && expected > (self.tables.tuning.draws.listed as f64).max(1.0)
    }

    /// The end of a stretch in which to list the redexes with partners of some weight. The bid stays open for the rest.
    fn stretch(&self, search: &Search, start: Moment, weight: f64, open: &mut Vec<OpenBid>) -> Moment {
        let length = REDEXES_PER_STRETCH / weight / search.rate;
        let end = self.query.tempo.end(start, length);
        if end >= self.query.horizon || end.time == f64::INFINITY {
            return self.query.horizon;
        }
        let bid = Bid { start: end, stretches: search.bid.stretches.wrapping_add(1), ..search.bid };
        open.push(OpenBid { bid, middle: self.query.tempo.end(start, length / 2.0) });
        end
    }
}

#[inline]
fn stream(bid: &Bid) -> Stream {
    if bid.stretches == 0 { bid.key } else { bid.key.to(Purpose::Renewal).with(bid.stretches.into()) }
        .stream()
}
