//! A counting sort of the points by bucket. Each thread sorts into a range of buckets of its own.

use std::ops::Range;

use bioscape_geometry::Bounds;
use bioscape_machine::threads::{self, take};
use bioscape_machine::{LANES, lanes, prefetch_whole, vectorised};
use fearless_simd::prelude::*;

use crate::lattice::{Extent, mark, place_in};
use crate::recent::FEW;
use crate::{Batch, Grid, Lattice, WIDTH};

/// How many batches make a task. With fewer than two tasks, a build stays on its thread.
const TASK: usize = 32;
/// How many batches ahead memory is asked for.
const AHEAD: usize = 2;
/// How many batches are read to guess the points' extent.
const SAMPLED: usize = 24;
/// Points are clustered if on average this many came before each in its bucket.
const CLUSTERED_RANK: u64 = 3;
/// Runs of this mean length are often longer than a vector.
const LONG_RUN: f64 = 0.5 * WIDTH as f64;
/// How many builds pass before clustered points are tried in a fitted lattice again.
const PATIENCE: u32 = 32;

/// The buffers of a build. Grids that share one share its place in the cache.
#[derive(Debug, Default)]
pub struct Staging {
    staged: Vec<Staged>,
    extents: Vec<Extent>,
}

/// A batch on its way into the table.
#[derive(Clone, Debug)]
#[repr(align(64))]
struct Staged {
    buckets: [u32; LANES],
    payloads: [u32; LANES],
    marks: [u32; LANES],
}

/// A range of buckets, and what was counted in it.
#[derive(Clone, Default)]
struct Buckets {
    buckets: Range<u32>,
    entries: usize,
    fullest: u32,
    /// The sum, over its points, of how many came before each in its bucket.
    ranks: u64,
}

/// Where the entries of a part go.
struct Destination<'a> {
    starts: &'a mut [u32],
    marks: &'a mut [u32],
    payloads: &'a mut [u32],
    first: u32,
}

impl Grid {
    /// Replaces the contents with about `entries` points, for queries of about a radius.
    ///
    /// `fill` is given each index below `batches`, perhaps more than once, and a batch with no lanes.
    pub fn build(&mut self, radius: f64, entries: usize, batches: usize, staging: &mut Staging, fill: &Fill) {
        if entries <= FEW {
            return self.list(radius, batches, fill);
        }
        self.recent.clear(radius);
        let empty = Staged { buckets: [0; LANES], payloads: [0; LANES], marks: [0; LANES] };
        lengthen(&mut staging.staged, batches, empty);
        staging.extents.resize(batches, Extent::default());
        let bounds = sample_bounds(batches, fill);
        let (scattered, mut parts) = (Lattice::scattered(bounds.low, radius, entries), Vec::new());
        if self.clustered_for == 0 {
            self.lattice = Lattice::fitted(&bounds, radius, entries);
            parts = self.count(entries, staging, fill);
            let clustered =
                parts.iter().map(|part| part.ranks).sum::<u64>() > CLUSTERED_RANK * entries as u64;
            if clustered && self.lattice.cell_volume_in(radius) > 2.0 * scattered.cell_volume_in(radius) {
                self.clustered_for = PATIENCE;
            }
        }
        if self.clustered_for > 0 {
            self.clustered_for -= 1;
            self.lattice = scattered;
            parts = self.count(entries, staging, fill);
        }
        self.fullest = parts.iter().map(|part| part.fullest).max().unwrap_or(0);
        // A point has twice its mean rank of others in its bucket.
        let others = 2.0 * parts.iter().map(|part| part.ranks).sum::<u64>() as f64 / entries as f64;
        let window = self.lattice.window([0; 3], self.lattice.reach(radius));
        self.has_long_runs = others * f64::from(window.counts[0]) > LONG_RUN;
        self.scatter(&parts, staging);
    }

    /// Replaces the contents with so few points that they need no order.
    fn list(&mut self, radius: f64, batches: usize, fill: &Fill) {
        self.clear(radius);
        for index in 0..batches {
            let mut batch = Batch::EMPTY;
            fill(index, &mut batch);
            lanes(batch.lanes).for_each(|lane| self.insert(batch.point(lane), batch.payloads[lane]));
        }
    }

    /// Finds each point's bucket, and leaves in `starts` how many each bucket has.
    fn count(&mut self, entries: usize, staging: &mut Staging, fill: &Fill) -> Vec<Buckets> {
        let (lattice, level, mut parts) = (self.lattice, self.level, self.parts(entries));
        let mut tasks: Vec<_> =
            staging.staged.chunks_mut(TASK).zip(staging.extents.chunks_mut(TASK)).collect();
        threads::each(&mut tasks, 1, |task, (staged, extents)| {
            let mut batch = Batch::EMPTY;
            for (index, extent) in extents.iter_mut().enumerate() {
                prefetch_whole(staged, index + 1);
                batch.lanes = 0;
                fill(task * TASK + index, &mut batch);
                *extent = vectorised!(level, simd => locate(simd, &lattice, &batch, &mut staged[index]));
            }
        });
        lengthen(&mut self.starts, lattice.buckets as usize + 1, 0);
        let (mut rest, source) = (&mut self.starts[..], &*staging);
        let mut tasks: Vec<_> =
            parts.iter_mut().map(|part| (take(&mut rest, part.buckets.len()), part)).collect();
        threads::each(&mut tasks, 1, |_, (counts, part)| {
            vectorised!(level, simd => count(simd, source, counts, part));
        });
        parts
    }

    fn parts(&self, entries: usize) -> Vec<Buckets> {
        let bytes = 4 * self.lattice.used as usize + 8 * entries;
        self.lattice.ranges(entries, bytes).map(|buckets| Buckets { buckets, ..Buckets::default() }).collect()
    }

    /// Puts each point in its bucket, and leaves in `starts` the index of each bucket's first entry.
    fn scatter(&mut self, parts: &[Buckets], staging: &Staging) {
        let entries: usize = parts.iter().map(|part| part.entries).sum();
        lengthen(&mut self.marks, entries + WIDTH, 0);
        lengthen(&mut self.payloads, entries, 0);
        self.sorted = entries;
        self.starts[self.lattice.buckets as usize] = entries as u32;
        let (mut starts, mut payloads) = (&mut self.starts[..], &mut self.payloads[..]);
        let (mut marks, mut end) = (&mut self.marks[..], 0);
        let destinations = parts.iter().map(|part| {
            end += part.entries as u32;
            Destination {
                starts: take(&mut starts, part.buckets.len()),
                marks: take(&mut marks, part.entries),
                payloads: take(&mut payloads, part.entries),
                first: end - part.entries as u32,
            }
        });
        let (level, source) = (self.level, staging);
        threads::each(&mut destinations.collect::<Vec<_>>(), 1, |index, to| {
            vectorised!(level, simd => scatter(simd, source, &parts[index].buckets, to));
        });
    }
}

/// Makes a buffer at least so long, with any contents. It never shrinks, as it would have to be filled again.
fn lengthen<Item: Clone + Send + Sync>(items: &mut Vec<Item>, length: usize, item: Item) {
    const BYTES_PER_TASK: usize = 1 << 16;
    if length > items.capacity() {
        // One thread would copy the old contents, where all share the filling.
        *items = Vec::with_capacity(length + length / 2);
    }
    let missing = length.saturating_sub(items.len());
    threads::extend(items, missing, BYTES_PER_TASK / size_of::<Item>(), |_| item.clone());
}

/// Puts the points of the batch with an index in a batch.
pub type Fill<'a> = dyn Fn(usize, &mut Batch) + Sync + 'a;

#[inline(always)]
fn locate<S: Simd>(simd: S, lattice: &Lattice, batch: &Batch, staged: &mut Staged) -> Extent {
    let places = lattice.places(simd, &batch.coordinates);
    for lane in 0..LANES {
        staged.marks[lane] = mark(place_in(&places, lane));
    }
    staged.payloads = batch.payloads;
    lattice.locate(&places, batch.lanes, &mut staged.buckets)
}

impl Staging {
    /// The indices of the batches that may have a point in a range of buckets.
    #[inline(always)]
    fn meeting(&self, buckets: &Range<u32>) -> Vec<usize> {
        let mut indices = Vec::with_capacity(self.extents.len());
        indices.extend((0..self.extents.len()).filter(|&index| self.extents[index].meets(buckets)));
        indices
    }

    /// A batch, and its lanes whose bucket is in a range.
    #[inline(always)]
    fn within<S: Simd>(&self, simd: S, index: usize, buckets: &Range<u32>) -> (&Staged, u64) {
        (&self.staged[index], self.extents[index].within(simd, &self.staged[index].buckets, buckets))
    }
}

#[inline(always)]
fn count<S: Simd>(simd: S, staging: &Staging, counts: &mut [u32], part: &mut Buckets) {
    counts.fill(0);
    let (buckets, mut entries, mut ranks) = (part.buckets.clone(), 0, 0);
    let batches = staging.meeting(&buckets);
    for (turn, &index) in batches.iter().enumerate() {
        if let Some(&later) = batches.get(turn + 2 * AHEAD) {
            prefetch_whole(std::slice::from_ref(&staging.staged[later].buckets), 0);
        }
        let (staged, within) = staging.within(simd, index, &buckets);
        entries += within.count_ones() as usize;
        for lane in lanes(within) {
            let count = &mut counts[(staged.buckets[lane] - buckets.start) as usize];
            ranks += u64::from(*count);
            *count += 1;
        }
    }
    let mut fullest = 0;
    for &count in counts.iter() {
        fullest = fullest.max(count);
    }
    *part = Buckets { buckets, entries, fullest, ranks };
}

#[inline(always)]
fn scatter<S: Simd>(simd: S, staging: &Staging, buckets: &Range<u32>, to: &mut Destination) {
    let (starts, payloads, first) = (&mut *to.starts, &mut *to.payloads, to.first);
    let marks = &mut to.marks[..payloads.len()];
    // Each bucket is filled from its end, so its cursor finishes at its start.
    let mut end = first;
    for count in starts.iter_mut() {
        end += *count;
        *count = end;
    }
    // Writing in order brings them into the cache sooner than writing at random would.
    payloads.fill(0);
    marks.fill(0);
    let (batches, low) = (staging.meeting(buckets), buckets.start);
    for (turn, &index) in batches.iter().enumerate() {
        prefetch_whole(&staging.staged, batches.get(turn + AHEAD).copied().unwrap_or(index));
        let (staged, within) = staging.within(simd, index, buckets);
        for lane in lanes(within) {
            let cursor = &mut starts[(staged.buckets[lane] - low) as usize];
            *cursor -= 1;
            let entry = (*cursor - first) as usize;
            payloads[entry] = staged.payloads[lane];
            marks[entry] = staged.marks[lane];
        }
    }
}

/// A guess at the points' extent. Those outside it fold into other cells, which costs only time.
fn sample_bounds(batches: usize, fill: &Fill) -> Bounds {
    let (mut bounds, mut batch) = (Bounds::EMPTY, Batch::EMPTY);
    // An odd stride sees both kinds where batches of two kinds alternate.
    let evenly = (0..batches).step_by((batches / SAMPLED).max(4) | 1);
    for index in evenly.chain(batches.checked_sub(1)) {
        batch.lanes = 0;
        fill(index, &mut batch);
        bounds = lanes(batch.lanes).fold(bounds, |bounds, lane| bounds.including(batch.point(lane)));
    }
    if bounds.is_empty() { bounds.including(Default::default()) } else { bounds }
}
