//! A list in the order of arrival, from which the k-th of those that are left can be picked in O(log n).

use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};

use bioscape_machine::{LANES, lanes};

/// What a roster lists.
pub trait Ordered {
    /// Its arrival, and a number that tells apart those of one arrival.
    fn position(&self) -> (u64, u32);
}

/// Threads may withdraw members at once.
pub struct Roster<Member> {
    members: Vec<Member>,
    /// A bit for each member that is left.
    left: Vec<AtomicU64>,
    /// A Fenwick tree over the words of `left`: node `n`, from 1, counts the `n & -n` words that end with the `n`-th.
    tree: Vec<AtomicU32>,
}

impl<Member> Default for Roster<Member> {
    fn default() -> Self {
        Self { members: Vec::new(), left: Vec::new(), tree: Vec::new() }
    }
}

impl<Member: Ordered> Roster<Member> {
    /// Of members that are in order.
    pub fn of(members: Vec<Member>) -> Self {
        let mut roster = Self::default();
        for word in members.chunks(LANES) {
            roster.push_word(u64::MAX >> (LANES - word.len()));
        }
        Self { members, ..roster }
    }

    /// Adds a member, unless it has had it.
    pub fn push(&mut self, member: Member) {
        if self.members.last().is_some_and(|last| last.position() >= member.position()) {
            return;
        }
        if self.members.len().is_multiple_of(LANES) {
            self.push_word(0);
        }
        let word = self.members.len() / LANES;
        *self.left[word].get_mut() |= 1 << (self.members.len() % LANES);
        *self.tree[word].get_mut() += 1;
        self.members.push(member);
    }

    fn push_word(&mut self, word: u64) {
        let node = self.tree.len() + 1;
        let covered = self.in_words(node - 1) - self.in_words(node & (node - 1));
        self.left.push(word.into());
        self.tree.push((covered as u32 + word.count_ones()).into());
    }

    /// Takes out the member at a position, if it is there.
    pub fn withdraw(&self, position: (u64, u32)) {
        let Ok(index) = self.members.binary_search_by_key(&position, Ordered::position) else { return };
        let bit = 1 << (index % LANES);
        if self.left[index / LANES].fetch_and(!bit, Relaxed) & bit != 0 {
            let mut node = index / LANES + 1;
            while let Some(count) = self.tree.get(node - 1) {
                count.fetch_sub(1, Relaxed);
                node += node & node.wrapping_neg();
            }
        }
    }

    /// How many it has had that arrived before some.
    pub fn before(&self, arrival: u64) -> usize {
        if self.members.last().is_none_or(|last| last.position().0 < arrival) {
            return self.members.len();
        }
        self.members.partition_point(|member| member.position().0 < arrival)
    }

    /// How many are left of the first so many.
    pub fn count(&self, first: usize) -> usize {
        self.in_words(first / LANES) + self.word(first / LANES, first).count_ones() as usize
    }

    /// The bits of a word, for those that are left of the first so many.
    fn word(&self, word: usize, first: usize) -> u64 {
        let wanted = u64::MAX.checked_shr(((word + 1) * LANES).saturating_sub(first) as u32).unwrap_or(0);
        self.left.get(word).map_or(0, |left| left.load(Relaxed) & wanted)
    }

    /// How many are left in the first so many words.
    fn in_words(&self, mut words: usize) -> usize {
        let mut count = 0;
        while words > 0 {
            count += self.tree[words - 1].load(Relaxed) as usize;
            words &= words - 1;
        }
        count
    }

    /// The one that has so many left before it.
    pub fn nth(&self, mut rank: usize) -> &Member {
        let mut words = 0;
        for stride in (0..=self.tree.len().ilog2()).rev().map(|power| 1 << power) {
            let count =
                self.tree.get(words + stride - 1).map_or(usize::MAX, |count| count.load(Relaxed) as usize);
            if count <= rank {
                words += stride;
                rank -= count;
            }
        }
        let lane = lanes(self.left[words].load(Relaxed)).nth(rank).expect("the rank is below the count");
        &self.members[words * LANES + lane]
    }

    /// Those that are left of the first so many, word by word from the latest.
    pub fn latest(&self, first: usize) -> impl Iterator<Item = &Member> {
        let words = (0..first.div_ceil(LANES)).rev();
        words.flat_map(move |word| {
            lanes(self.word(word, first)).map(move |lane| &self.members[word * LANES + lane])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Ordered for u64 {
        fn position(&self) -> (u64, u32) {
            (*self, 0)
        }
    }

    #[test]
    fn it_counts_and_picks_as_a_plain_list_does() {
        let mut plain: Vec<u64> = (0..300).collect();
        let mut roster = Roster::of(plain.clone());
        for arrival in 300..1500 {
            plain.push(arrival);
            roster.push(arrival);
            roster.push(arrival - 1);
            let withdrawn = arrival * 7919 % arrival.next_multiple_of(97);
            plain.retain(|&member| member != withdrawn);
            roster.withdraw((withdrawn, 0));
            let before = arrival * 31 % 1400;
            assert_eq!(roster.count(roster.before(before)), plain.partition_point(|&member| member < before));
        }
        let mut early: Vec<u64> = roster.latest(roster.before(1000)).copied().collect();
        early.sort_unstable();
        assert_eq!(early, plain[..plain.partition_point(|&member| member < 1000)]);
        assert!((0..plain.len()).map(|rank| roster.nth(rank)).eq(&plain));
    }
}
