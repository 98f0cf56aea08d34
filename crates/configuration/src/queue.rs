//! A priority queue that is quick both for many items at once and for one at a time.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use bioscape_machine::threads;

/// What a queue holds.
pub trait Queued: Copy + Send + Sync {
    fn order(&self, other: &Self) -> Ordering;
}

pub struct Queue<Item> {
    /// Those that came together, latest first.
    sorted: Vec<Item>,
    /// Those that have come since.
    late: BinaryHeap<Earliest<Item>>,
}

/// The earliest is the greatest.
struct Earliest<Item>(Item);

impl<Item: Queued> Ord for Earliest<Item> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        other.0.order(&self.0)
    }
}

impl<Item: Queued> PartialOrd for Earliest<Item> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<Item: Queued> PartialEq for Earliest<Item> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<Item: Queued> Eq for Earliest<Item> {}

impl<Item: Queued> Default for Queue<Item> {
    fn default() -> Self {
        Self { sorted: Vec::new(), late: BinaryHeap::new() }
    }
}

impl<Item: Queued> Queue<Item> {
    pub fn len(&self) -> usize {
        self.sorted.len() + self.late.len()
    }

    pub fn clear(&mut self) {
        self.sorted.clear();
        self.late.clear();
    }

    #[inline]
    pub fn push(&mut self, item: Item) {
        self.late.push(Earliest(item));
    }

    pub fn extend(&mut self, items: &[Item]) {
        if 8 * items.len() <= self.len() {
            return items.iter().for_each(|&item| self.push(item));
        }
        self.sorted.extend(self.late.drain().map(|late| late.0));
        threads::extend(&mut self.sorted, items.len(), 4096, |index| items[index]);
        threads::sort_by(&mut self.sorted, |a, b| b.order(a));
    }

    #[inline]
    pub fn peek(&self) -> Option<&Item> {
        if self.next_is_late() { self.late.peek().map(|late| &late.0) } else { self.sorted.last() }
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Item> {
        if self.next_is_late() { self.late.pop().map(|late| late.0) } else { self.sorted.pop() }
    }

    #[inline]
    pub fn pop_if(&mut self, test: impl FnOnce(&Item) -> bool) -> Option<Item> {
        if test(self.peek()?) { self.pop() } else { None }
    }

    #[inline]
    fn next_is_late(&self) -> bool {
        self.late
            .peek()
            .is_some_and(|late| self.sorted.last().is_none_or(|sorted| late.0.order(sorted).is_lt()))
    }

    /// In no order.
    pub fn iter(&self) -> impl Iterator<Item = &Item> {
        self.sorted.iter().chain(self.late.iter().map(|late| &late.0))
    }
}
