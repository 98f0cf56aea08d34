//! What a run has counted and numbered.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use crate::random::Key;
use crate::store::ByState;
use crate::time::Moment;

/// What has happened so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Statistics {
    /// Ticks in which anything could happen or, with no tick, steps.
    pub steps: u64,
    /// Redexes started.
    pub reactions: u64,
    /// Times that a redex found no room.
    pub stuck: u64,
    /// Moves made.
    pub moves: u64,
    /// Moves refused by a wall or a body.
    pub refused_moves: u64,
}

/// What has held back the instances of one state.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Hindrance {
    /// Its redexes that needed new room and found it, and those that found none.
    pub placed: u64,
    pub stuck: u64,
    /// Its moves that walls should reflect, and those of them that a wall refused.
    pub reflectable: u64,
    pub unreflected: u64,
}

impl AddAssign for Hindrance {
    fn add_assign(&mut self, other: Self) {
        self.placed += other.placed;
        self.stuck += other.stuck;
        self.reflectable += other.reflectable;
        self.unreflected += other.unreflected;
    }
}

/// The next of each kind of number to hand out, or how many of each something needs.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Numbers {
    pub ids: u64,
    pub channels: u64,
    pub arrivals: u64,
}

impl AddAssign for Numbers {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        self.ids += other.ids;
        self.channels += other.channels;
        self.arrivals += other.arrivals;
    }
}

/// Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ledger {
    pub key: Key,
    /// Counts the phases that have drawn random numbers.
    pub round: u64,
    pub next: Numbers,
    /// The start of the tick or, with no tick and under `sequential`, the latest event.
    pub now: Moment,
    /// When each of the latest arrivals became free. All before them were free by `now`.
    pub since: Vec<Moment>,
    /// Those that arrived before this have entered a race.
    pub entered: u64,
    /// How many reactions in a row have taken no time.
    pub cascade: u64,
    pub statistics: Statistics,
    /// For each state.
    pub hindrances: Vec<Hindrance>,
}

impl Ledger {
    pub fn new(key: Key, channels: usize, states: usize) -> Self {
        Self {
            key,
            round: 0,
            next: Numbers { channels: channels as u64, ..Numbers::default() },
            now: Moment::default(),
            since: Vec::new(),
            entered: 0,
            cascade: 0,
            statistics: Statistics::default(),
            hindrances: vec![Hindrance::default(); states],
        }
    }

    /// The key of the random numbers of this phase.
    #[inline]
    pub fn round(&self) -> Key {
        self.key.with(self.round)
    }

    #[inline]
    pub fn next_round(&mut self) -> Key {
        self.round += 1;
        self.round()
    }

    /// Moves the clock to a moment by which everyone is free.
    #[inline]
    pub fn set_now(&mut self, now: Moment) {
        self.now = now;
        self.since.clear();
    }

    /// When an arrival became free, or `now` if that is later.
    #[inline]
    pub fn since(&self, arrival: u64) -> Moment {
        let first = self.next.arrivals - self.since.len() as u64;
        arrival.checked_sub(first).map_or(self.now, |index| self.since[index as usize])
    }

    /// Takes in a task's sums by state.
    pub fn hinder(&mut self, sums: &mut ByState<Hindrance>) {
        sums.0.drain(..).for_each(|(state, hindrance)| self.hindrances[state] += hindrance);
    }
}
