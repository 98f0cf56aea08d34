//! Numbers in pages of 64, and sharing the pages among threads.

use std::ops::{Deref, DerefMut};

use bioscape_machine::{LANES, threads};
use smallvec::SmallVec;

/// A number for each voxel of a page.
pub type Column = [f64; LANES];
/// The same in single precision.
pub type Singles = [f32; LANES];

/// Sums are taken task by task, so this must not depend on the number of threads.
pub const PAGES_PER_TASK: usize = 64;
const CACHE_LINE: usize = 64;

/// Pages that start on a cache line.
#[derive(Debug, Default)]
pub struct Pages<Number> {
    numbers: Vec<Number>,
    start: usize,
}

impl<Number: Copy + Default> Pages<Number> {
    /// So many pages.
    pub fn zeros(pages: usize) -> Self {
        let slack = CACHE_LINE / size_of::<Number>();
        let mut numbers = vec![Number::default(); pages * LANES + slack];
        let start = numbers.as_ptr().align_offset(CACHE_LINE).min(slack);
        numbers.truncate(start + pages * LANES);
        Self { numbers, start }
    }

    /// All numbers in a row.
    #[inline(always)]
    pub fn flat(&self) -> &[Number] {
        &self.numbers[self.start..]
    }

    /// The same, to be set.
    #[inline(always)]
    pub fn flat_mut(&mut self) -> &mut [Number] {
        &mut self.numbers[self.start..]
    }
}

impl<Number: Copy + Default> Clone for Pages<Number> {
    fn clone(&self) -> Self {
        let mut copy = Self::zeros(self.len());
        copy.copy_from_slice(self);
        copy
    }
}

impl<Number> Deref for Pages<Number> {
    type Target = [[Number; LANES]];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        self.numbers[self.start..].as_chunks().0
    }
}

impl<Number> DerefMut for Pages<Number> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.numbers[self.start..].as_chunks_mut().0
    }
}

/// The 64 items from an index on.
#[inline(always)]
pub fn window<Item>(items: &[Item], first: usize) -> &[Item; LANES] {
    items[first..].first_chunk().expect("a lattice has margins")
}

/// Whether an item's bit is set, in masks of 64.
#[inline(always)]
pub fn has(masks: &[u64], item: usize) -> bool {
    masks[item / LANES] >> (item % LANES) & 1 == 1
}

/// A number if a lane's bit is set, and otherwise 0.
#[inline(always)]
pub fn masked(mask: u64, lane: usize, number: f64) -> f64 {
    if mask & 1 << lane != 0 { number } else { 0.0 }
}

/// For each bit of a mask, a word of ones or of zeros.
#[inline(always)]
pub fn spread(mask: u64) -> [u64; LANES] {
    let mut words = [0; LANES];
    for (lane, word) in words.iter_mut().enumerate() {
        *word = 0_u64.wrapping_sub(mask >> lane & 1);
    }
    std::hint::black_box(words)
}

/// The sum of a page, in a fixed order that vectors can follow.
#[inline(always)]
pub fn sum_of(mut column: Column) -> f64 {
    for width in [32, 16, 8, 4, 2, 1] {
        for lane in 0..width {
            column[lane] += column[lane + width];
        }
    }
    column[0]
}

/// Applies `work` to the same stretch of each of some lists of pages, with the index of its first page. Returns the
/// results in order.
pub fn map_stretches<'a, Page: Send + 'a, Output: Send>(
    lists: impl IntoIterator<Item = &'a mut [Page]>,
    work: impl Fn(usize, &mut [&mut [Page]]) -> Output + Sync,
) -> Vec<Output> {
    type Task<'a, Page, Output> = (SmallVec<[&'a mut [Page]; 4]>, Option<Output>);
    let mut tasks: Vec<Task<Page, Output>> = Vec::new();
    for list in lists {
        tasks.resize_with(list.len().div_ceil(PAGES_PER_TASK), Default::default);
        for (task, stretch) in tasks.iter_mut().zip(list.chunks_mut(PAGES_PER_TASK)) {
            task.0.push(stretch);
        }
    }
    threads::each(&mut tasks, 1, |task, (stretches, output)| {
        *output = Some(work(task * PAGES_PER_TASK, stretches));
    });
    tasks.into_iter().filter_map(|task| task.1).collect()
}

/// Applies `work` to each task's range of some pages, and returns the results in order.
pub fn map_ranges<Output: Send>(
    pages: usize,
    work: impl Fn(std::ops::Range<usize>) -> Output + Sync,
) -> Vec<Output> {
    let tasks = pages.div_ceil(PAGES_PER_TASK);
    threads::tabulate(tasks, 1, |task| work(threads::range_of(task, PAGES_PER_TASK, pages)))
}
