//! The offers on each channel that is private or has no range.

use bioscape_machine::threads;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::crowd::Member;
use crate::store::Store;

/// Threads fill this many maps side by side.
const SHARDS: usize = 16;
/// Neighbouring sides share a shard, so that they stay close in memory.
const SIDES_PER_RUN: usize = 64;
/// With fewer new members, they are added on one thread.
const SHARED_FROM: usize = 512;

#[derive(Default)]
struct Shard {
    /// By the index of the side. A pool may still hold members that are gone.
    pools: FxHashMap<usize, SmallVec<[Member; 1]>>,
    /// No pool is longer, and no member heavier.
    longest: usize,
    heaviest: f64,
}

#[derive(Default)]
pub struct Pools {
    shards: [Shard; SHARDS],
    /// How many members have been added.
    pub added: usize,
    pub longest: usize,
    pub heaviest: f64,
}

#[inline]
fn shard_of(side: usize) -> usize {
    side / SIDES_PER_RUN % SHARDS
}

#[inline]
pub fn is_left(store: &Store, member: &Member) -> bool {
    store.is_free(member.party.slot) && store.arrival(member.party.slot) == member.arrival
}

impl Pools {
    #[inline]
    pub fn members(&self, side: usize) -> &[Member] {
        self.shards[shard_of(side)].pools.get(&side).map_or(&[], |pool| pool)
    }

    /// Adds members, each with its side.
    pub fn add(&mut self, store: &Store, members: &[(usize, Member)]) {
        self.added += members.len();
        if members.len() < SHARED_FROM {
            members.iter().for_each(|&(side, member)| self.shards[shard_of(side)].add(store, side, member));
        } else {
            threads::each(&mut self.shards, 1, |index, shard| {
                let own = members.iter().filter(|(side, _)| shard_of(*side) == index);
                own.for_each(|&(side, member)| shard.add(store, side, member));
            });
        }
        for shard in &self.shards {
            self.longest = self.longest.max(shard.longest);
            self.heaviest = self.heaviest.max(shard.heaviest);
        }
    }
}

impl Shard {
    #[inline]
    fn add(&mut self, store: &Store, side: usize, member: Member) {
        let pool = self.pools.entry(side).or_default();
        if pool.len() == pool.capacity() {
            pool.retain(|member| is_left(store, member));
            pool.reserve(pool.len());
        }
        pool.push(member);
        self.longest = self.longest.max(pool.len());
        self.heaviest = self.heaviest.max(member.weight);
    }
}
