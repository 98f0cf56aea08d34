//! Which redexes want each entity, and what has become of each redex. Threads share all of it.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicU32};

use bioscape_configuration::redex::Redex;
use bioscape_configuration::store::Slot;
use bioscape_machine::threads;

/// Ends a chain.
const END: u32 = u32::MAX;
/// Replaces the chain of an entity that a redex has won.
const TAKEN: u32 = u32::MAX - 1;
const WORDS_PER_TASK: usize = 1 << 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Undecided,
    Fires,
    /// It is stuck, or has lost a reactant.
    Fails,
}

/// What the earlier redexes on a redex's reactants leave to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    Open,
    Undecided,
    Lost,
}

#[derive(Default)]
pub struct Claims {
    /// For each slot, the first of a chain of claims. A claim is twice a redex's index, plus one for its partner.
    heads: Vec<AtomicU32>,
    /// For each claim, the next on the same entity.
    links: Vec<AtomicU32>,
    fates: Vec<AtomicU8>,
}

impl Claims {
    pub fn reserve(&mut self, slots: usize, redexes: usize) {
        grow(&mut self.heads, slots, || AtomicU32::new(END));
        grow(&mut self.links, 2 * redexes, AtomicU32::default);
        grow(&mut self.fates, redexes, AtomicU8::default);
    }

    #[inline]
    pub fn prefetch(&self, slot: Slot) {
        bioscape_machine::prefetch(&self.heads, slot as usize);
    }

    #[inline]
    pub fn enter(&self, index: usize, redex: &Redex) {
        self.set_fate(index, Fate::Undecided);
        for (claim, party) in (2 * index..).zip(redex.parties()) {
            self.links[claim].store(self.heads[party.slot as usize].swap(claim as u32, Relaxed), Relaxed);
        }
    }

    /// Undoes [`enter`](Self::enter), once all are decided.
    #[inline]
    pub fn leave(&self, redex: &Redex) {
        redex.parties().for_each(|party| self.heads[party.slot as usize].store(END, Relaxed));
    }

    #[inline]
    pub fn fate(&self, index: usize) -> Fate {
        [Fate::Undecided, Fate::Fires, Fate::Fails][usize::from(self.fates[index].load(Acquire))]
    }

    #[inline]
    pub fn set_fate(&self, index: usize, fate: Fate) {
        self.fates[index].store(fate as u8, Release);
    }

    /// Gives a redex its reactants.
    #[inline]
    pub fn take(&self, index: usize, redex: &Redex) {
        redex.parties().for_each(|party| self.heads[party.slot as usize].store(TAKEN, Relaxed));
        self.set_fate(index, Fate::Fires);
    }

    #[inline]
    pub fn claim(&self, redexes: &[Redex], index: usize) -> Claim {
        let claims = redexes[index].parties().map(|party| self.claim_on(party.slot, redexes, index));
        claims.max().unwrap_or(Claim::Open)
    }

    #[inline]
    fn claim_on(&self, slot: Slot, redexes: &[Redex], index: usize) -> Claim {
        let mut claim = self.heads[slot as usize].load(Relaxed);
        while claim < TAKEN {
            let other = claim as usize / 2;
            match self.fate(other) {
                // It could only win once every earlier claim had failed.
                Fate::Fires => return Claim::Lost,
                Fate::Undecided if other != index && precedes(redexes, other, index) => {
                    return Claim::Undecided;
                }
                _ => claim = self.links[claim as usize].load(Relaxed),
            }
        }
        if claim == TAKEN { Claim::Lost } else { Claim::Open }
    }
}

/// Only copies of one redex tie, and any of those will do.
#[inline]
pub fn precedes(redexes: &[Redex], first: usize, second: usize) -> bool {
    redexes[first].turn().order(&redexes[second].turn()).then(first.cmp(&second)).is_lt()
}

fn grow<Item: Send>(items: &mut Vec<Item>, length: usize, item: impl Fn() -> Item + Sync) {
    let missing = length.saturating_sub(items.len());
    if missing > 0 {
        let more = missing + length / 8;
        items.reserve_exact(more);
        threads::extend(items, more, WORDS_PER_TASK, |_| item());
    }
}
