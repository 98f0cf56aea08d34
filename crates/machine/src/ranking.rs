//! Where each item would stand if they were sorted.

use std::cmp::Ordering;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::threads::{self, sort_by};

const ITEMS_PER_TASK: usize = 2048;

/// The order of some items.
pub struct Ranking {
    /// The top of each one's rough key, and its index.
    sorted: Vec<u64>,
    index_mask: u64,
    ranks: Vec<AtomicU32>,
}

impl Ranking {
    /// The index of the item that has so many before it.
    #[inline]
    pub fn index(&self, rank: usize) -> usize {
        (self.sorted[rank] & self.index_mask) as usize
    }

    /// How many come before the item at an index.
    #[inline]
    pub fn rank(&self, index: usize) -> usize {
        self.ranks[index].load(Relaxed) as usize
    }
}

/// Ranks items by an order that has no ties. An item's `rough` key is never above that of a later one.
pub fn rank<Item: Sync>(
    items: &[Item],
    rough: impl Fn(&Item) -> u64 + Sync,
    order: impl Fn(&Item, &Item) -> Ordering + Sync,
) -> Ranking {
    let index_mask = items.len().next_power_of_two() as u64 - 1;
    let mut sorted = threads::tabulate(items.len(), ITEMS_PER_TASK, |index| {
        rough(&items[index]) & !index_mask | index as u64
    });
    sort_by(&mut sorted, |&a, &b| {
        if (a ^ b) > index_mask {
            a.cmp(&b)
        } else {
            order(&items[(a & index_mask) as usize], &items[(b & index_mask) as usize])
        }
    });
    let ranks = threads::tabulate(items.len(), 16 * ITEMS_PER_TASK, |_| AtomicU32::new(0));
    threads::each_range(items.len(), ITEMS_PER_TASK, |range| {
        range.for_each(|rank| ranks[(sorted[rank] & index_mask) as usize].store(rank as u32, Relaxed));
    });
    Ranking { sorted, index_mask, ranks }
}
