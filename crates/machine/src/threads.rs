//! Sharing work among the threads of the current rayon pool. Work of one task stays on its thread.

use std::cmp::Ordering;
use std::mem::MaybeUninit;
use std::ops::{AddAssign, Range};
use std::sync::{Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;

pub use crate::section::time_in_sections;
use crate::section::{is_in_task, seat, share, timed};

/// Fewer bytes than this are copied on one thread.
const SHARED_COPY: usize = 1 << 16;
/// Fewer items than this are sorted on one.
const SHARED_SORT: usize = 2048;
const TASKS_PER_THREAD: usize = 16;

/// How many threads share the work.
pub fn count() -> usize {
    rayon::current_num_threads()
}

/// How many of so many items make a task, within some limits, so that each thread has enough tasks to even out.
#[inline]
pub fn task_size(items: usize, least: usize, most: usize) -> usize {
    if items <= least { least } else { (items / (TASKS_PER_THREAD * count())).clamp(least, most) }
}

/// The items of one of the tasks that `count` items make, `size` to a task.
#[inline]
pub fn range_of(task: usize, size: usize, count: usize) -> Range<usize> {
    task * size..count.min((task + 1) * size)
}

/// The start of a slice whose chunks go to different threads.
struct Start<Item>(*mut Item);

#[expect(unsafe_code, reason = "it stands for disjoint mutable slices")]
// SAFETY: each item is reached by one thread only, as if it had been sent there.
unsafe impl<Item: Send> Sync for Start<Item> {}

impl<Item> Start<Item> {
    fn pointer(&self) -> *mut Item {
        self.0
    }
}

/// Applies `work` to each chunk of `size` items, with the index of its first.
#[expect(unsafe_code, reason = "a list of the chunks would be a serial pass before every section")]
pub fn each_chunk<Item: Send>(items: &mut [Item], size: usize, work: impl Fn(usize, &mut [Item]) + Sync) {
    let count = items.len();
    let start = Start(items.as_mut_ptr());
    share(count.div_ceil(size), &|task| {
        let range = range_of(task, size, count);
        // SAFETY: the ranges lie in `items` and are disjoint, each task is done once, and all end before this returns.
        let chunk = unsafe { std::slice::from_raw_parts_mut(start.pointer().add(range.start), range.len()) };
        work(range.start, chunk);
    });
}

/// Applies `work` to each item and its index, `size` to a task.
pub fn each<Item: Send>(items: &mut [Item], size: usize, work: impl Fn(usize, &mut Item) + Sync) {
    each_chunk(items, size, |first, chunk| (first..).zip(chunk).for_each(|(index, item)| work(index, item)));
}

/// Applies `work` to each range of `size` indices below `count`.
pub fn each_range(count: usize, size: usize, work: impl Fn(Range<usize>) + Sync) {
    share(count.div_ceil(size), &|task| work(range_of(task, size, count)));
}

/// Appends the values of a function at `0..count`, `size` to a task.
#[expect(unsafe_code, reason = "filling the vector first would be a serial pass")]
pub fn extend<Item: Send>(
    items: &mut Vec<Item>,
    count: usize,
    size: usize,
    value: impl Fn(usize) -> Item + Sync,
) {
    items.reserve(count);
    each(&mut items.spare_capacity_mut()[..count], size, |index, item| _ = item.write(value(index)));
    // SAFETY: each of those items has just been written.
    unsafe { items.set_len(items.len() + count) };
}

/// The values of a function at `0..count`, `size` to a task.
pub fn tabulate<Item: Send>(count: usize, size: usize, value: impl Fn(usize) -> Item + Sync) -> Vec<Item> {
    let mut items = Vec::new();
    extend(&mut items, count, size, value);
    items
}

/// Applies `work` to each chunk and the index of its first item, and returns the results in order.
pub fn map_chunks<Item: Sync, Output: Send>(
    items: &[Item],
    size: usize,
    work: impl Fn(usize, &[Item]) -> Output + Sync,
) -> Vec<Output> {
    tabulate(items.len().div_ceil(size), 1, |task| {
        work(task * size, &items[range_of(task, size, items.len())])
    })
}

/// Appends some slices, one after another.
#[expect(unsafe_code, reason = "filling the vector first would be a serial pass")]
pub fn append<'a, Item: Copy + Send + Sync + 'a>(
    items: &mut Vec<Item>,
    parts: impl Iterator<Item = &'a [Item]> + Clone,
) {
    let count: usize = parts.clone().map(<[Item]>::len).sum();
    items.reserve(count);
    if count * size_of::<Item>() < SHARED_COPY {
        return parts.for_each(|part| items.extend_from_slice(part));
    }
    let mut rest = &mut items.spare_capacity_mut()[..count];
    let mut copies: Vec<(&mut [MaybeUninit<Item>], &[Item])> =
        parts.map(|part| (take(&mut rest, part.len()), part)).collect();
    assert!(rest.is_empty());
    each(&mut copies, 1, |_, (to, from)| _ = to.write_copy_of_slice(from));
    // SAFETY: the copies cover those items, and each has been made.
    unsafe { items.set_len(items.len() + count) };
}

/// Some vectors as one.
pub fn concatenate<Item: Copy + Send + Sync>(parts: &[Vec<Item>]) -> Vec<Item> {
    let mut items = Vec::new();
    append(&mut items, parts.iter().map(Vec::as_slice));
    items
}

/// What a function keeps of each item, in order, `size` to a task.
pub fn filter_map<Item: Sync, Output: Copy + Send + Sync>(
    items: &[Item],
    size: usize,
    keep: impl Fn(usize, &Item) -> Option<Output> + Sync,
) -> Vec<Output> {
    let kept = |first: usize, chunk: &[Item]| {
        (first..).zip(chunk).filter_map(|(index, item)| keep(index, item)).collect::<Vec<_>>()
    };
    if items.len() <= size { kept(0, items) } else { concatenate(&map_chunks(items, size, kept)) }
}

/// Sorts. Items that tie end in any order.
pub fn sort_by<Item: Send>(items: &mut [Item], order: impl Fn(&Item, &Item) -> Ordering + Sync) {
    if items.len() < SHARED_SORT || is_in_task() {
        items.sort_unstable_by(order);
    } else {
        timed(|| items.par_sort_unstable_by(order));
    }
}

/// The sum of those before each of some amounts, and then of all.
pub fn prefix_sums<Amount: Copy + Default + AddAssign>(amounts: impl Iterator<Item = Amount>) -> Vec<Amount> {
    let mut sum = Amount::default();
    let mut sums = vec![sum];
    for amount in amounts {
        sum += amount;
        sums.push(sum);
    }
    sums
}

/// Cuts the first items off a slice.
pub fn take<'a, Item>(items: &mut &'a mut [Item], count: usize) -> &'a mut [Item] {
    items.split_off_mut(..count).unwrap_or_default()
}

/// For each chunk of some keys with rising indices, the items from its first index to its last.
pub fn stretches<'a, Item, Key>(
    mut items: &'a mut [Item],
    keys: &[Key],
    size: usize,
    index: impl Fn(&Key) -> usize,
) -> impl Iterator<Item = &'a mut [Item]> {
    let mut passed = 0;
    keys.chunks(size).map(move |keys| {
        let first = index(&keys[0]);
        let end = index(&keys[keys.len() - 1]) + 1;
        take(&mut items, first - passed);
        passed = end;
        take(&mut items, end - first)
    })
}

/// A value with a cache line to itself.
#[derive(Default)]
#[repr(align(128))]
struct Padded<Value>(Value);

/// A value for each thread, such as a buffer.
#[derive(Default)]
pub struct PerThread<Value>(Vec<Padded<Mutex<Value>>>);

impl<Value: Default> PerThread<Value> {
    /// Readies it for a section.
    pub fn shared(&mut self) -> &Self {
        if self.0.len() < count() {
            self.0.resize_with(count(), Padded::default);
        }
        self
    }

    /// This thread's, within a section.
    #[inline]
    pub fn own(&self) -> MutexGuard<'_, Value> {
        self.0[seat()].0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The first, outside a section.
    #[inline]
    pub fn first(&mut self) -> &mut Value {
        if self.0.is_empty() {
            self.0.push(Padded::default());
        }
        self.0[0].0.get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    /// All of them.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        self.0.iter_mut().map(|value| value.0.get_mut().unwrap_or_else(PoisonError::into_inner))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on_threads(test: impl Fn() + Sync) {
        for threads in [1, 2, 5] {
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(&test);
        }
    }

    #[test]
    fn every_task_is_done_once_also_in_nested_sections() {
        on_threads(|| {
            for count in (0..300).step_by(7) {
                let mut items = vec![0; count];
                each(&mut items, 3, |index, item| *item += tabulate(index, 2, |_| 1).iter().sum::<usize>());
                assert!(items.into_iter().eq(0..count));
            }
        });
    }

    #[test]
    fn a_panic_reaches_the_caller_and_the_pool_goes_on() {
        on_threads(|| {
            assert!(
                std::panic::catch_unwind(|| each_range(64, 1, |range| assert_ne!(range.start, 63))).is_err()
            );
            assert_eq!(tabulate(4, 1, |index| index), [0, 1, 2, 3]);
        });
    }

    #[test]
    fn short_and_long_lists_are_sorted_ranked_and_filtered() {
        on_threads(|| {
            for count in [0, 1, 100, 50_000] {
                let mut numbers = tabulate(count, 99, |index| index * 7919 % count);
                let ranking = crate::rank(&numbers, |&number| (number as u64) << 14, Ord::cmp);
                assert!(
                    (0..count).all(|index| ranking.rank(index) == numbers[index]
                        && numbers[ranking.index(index)] == index)
                );
                sort_by(&mut numbers, Ord::cmp);
                let even = filter_map(&numbers, 99, |_, &number| (number % 2 == 0).then_some(number));
                assert!(even.into_iter().eq((0..count).step_by(2)));
            }
        });
    }
}
