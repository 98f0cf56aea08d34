//! A redex with its clock.

use std::cmp::Ordering;

use crate::queue::Queued;
use crate::random::Key;
use crate::store::{NONE, Slot};
use crate::time::Moment;

/// A branch of an entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Party {
    pub slot: Slot,
    pub branch: u32,
}

impl Party {
    pub const NOBODY: Self = Self { slot: NONE, branch: 0 };
}

/// A `delay`, a sender with a receiver, or a `mov` that transforms its entity.
#[derive(Clone, Copy, Debug)]
pub struct Redex {
    pub end: Moment,
    pub duration: f64,
    /// Fixes its arrangements, and breaks ties.
    pub key: Key,
    pub owner: Party,
    /// [`Party::NOBODY`] unless it is a communication.
    pub partner: Party,
}

impl Redex {
    #[inline]
    pub fn parties(&self) -> impl Iterator<Item = Party> + Clone + use<> {
        [self.owner, self.partner].into_iter().take(1 + usize::from(self.partner != Party::NOBODY))
    }

    #[inline]
    pub fn turn(&self) -> Turn {
        Turn { end: self.end, key: self.key }
    }
}

impl Queued for Redex {
    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.turn().order(&other.turn())
    }
}

/// A redex's place in the order of taking them.
#[derive(Clone, Copy, Debug)]
pub struct Turn {
    end: Moment,
    key: Key,
}

impl Turn {
    /// Never above that of a later turn.
    #[inline]
    pub fn rough(&self) -> u64 {
        self.end.time.to_bits()
    }

    #[inline]
    pub fn order(&self, other: &Self) -> Ordering {
        self.end.order(&other.end).then_with(|| self.key.cmp(&other.key))
    }
}
