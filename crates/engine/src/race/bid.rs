//! A bid, and what a race asks of it.

use std::cmp::Ordering;

use bioscape_configuration::queue::Queued;
use bioscape_configuration::random::Key;
use bioscape_configuration::redex::Party;
use bioscape_configuration::time::{Moment, Tempo};

use super::setbacks::Setbacks;

/// The redexes that one branch looks after: a `delay`, or an offer with each of its earlier partners.
#[derive(Clone, Copy, Debug)]
pub struct Bid {
    pub owner: Party,
    /// Its partners are those that arrived before this.
    pub before: u64,
    pub start: Moment,
    pub key: Key,
    /// How many stretches it has listed.
    pub stretches: u32,
}

/// A bid that has listed its redexes only for a stretch of time, which ends at the bid's next start.
#[derive(Clone, Copy, Debug)]
pub struct OpenBid {
    pub bid: Bid,
    /// The middle of that stretch.
    pub middle: Moment,
}

impl Queued for OpenBid {
    fn order(&self, other: &Self) -> Ordering {
        self.bid.start.order(&other.bid.start).then(self.bid.key.cmp(&other.bid.key))
    }
}

/// Which of a bid's redexes are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    All,
    Earliest,
}

/// What is asked of every bid in a race.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub tempo: Tempo,
    pub wanted: Wanted,
    /// Clocks that end after this are dropped.
    pub horizon: Moment,
    pub setbacks: &'a Setbacks,
}
