//! A set of slots, page by page.

use bioscape_machine::threads;

use super::page::{Lanes, Slot};

/// How many of the latest items are searched for one to add to.
pub const LOOK_BACK: usize = 4;

/// Some slots. A page, and a slot, may come more than once until it is [merged](Self::merge).
#[derive(Clone, Debug, Default)]
pub struct Cohort(pub Vec<Lanes>);

impl Cohort {
    #[inline]
    pub fn add(&mut self, slot: Slot) {
        let lanes = Lanes::of(slot);
        match self.0.iter_mut().rev().take(LOOK_BACK).find(|latest| latest.page == lanes.page) {
            Some(latest) => latest.mask |= lanes.mask,
            None => self.0.push(lanes),
        }
    }

    /// Adds some lanes, unless there are none.
    #[inline]
    pub fn push(&mut self, lanes: Lanes) {
        if lanes.mask != 0 {
            self.0.push(lanes);
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(Lanes::len).sum()
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        self.0.iter().flat_map(|lanes| lanes.slots())
    }

    /// Leaves each page once, in order, with only the lanes that `mask` gives for it.
    pub fn merge(&mut self, mask: impl Fn(usize) -> u64) {
        if !self.0.is_sorted_by_key(|lanes| lanes.page) {
            threads::sort_by(&mut self.0, |a, b| a.page.cmp(&b.page));
        }
        self.0.dedup_by(|later, earlier| {
            if later.page == earlier.page {
                earlier.mask |= later.mask;
            }
            later.page == earlier.page
        });
        self.0.retain_mut(|lanes| {
            lanes.mask &= mask(lanes.page());
            lanes.mask != 0
        });
    }
}

impl FromIterator<Lanes> for Cohort {
    fn from_iter<Items: IntoIterator<Item = Lanes>>(items: Items) -> Self {
        Self(items.into_iter().filter(|lanes| lanes.mask != 0).collect())
    }
}

/// Sums by a small number, such as a state, for a task to hand in.
#[derive(Clone, Debug, Default)]
pub struct ByState<Sum>(pub Vec<(usize, Sum)>);

impl<Sum: Default> ByState<Sum> {
    #[inline]
    pub fn of(&mut self, number: usize) -> &mut Sum {
        let found = self.0.iter().rev().take(2 * LOOK_BACK).position(|latest| latest.0 == number);
        if found.is_none() {
            self.0.push((number, Sum::default()));
        }
        let index = self.0.len() - 1 - found.unwrap_or(0);
        &mut self.0[index].1
    }
}
