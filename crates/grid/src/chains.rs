//! Sparse points in linked cells, with a count for each cell.
//!
//! Where most queries find nothing and few are made in full, this is built and bounds its answers at a fraction of the
//! cost of a [`Grid`](crate::Grid). Without it, `bind` takes a sixth longer.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use bioscape_geometry::{Bounds, Periods, Vector};
use bioscape_machine::{LANES, Level, lanes, prefetch, prefetch_whole, threads, vectorised};
use fearless_simd::prelude::*;

use crate::batch::point_in;
use crate::hits::Walk;
use crate::images::{PADDING, each_image, near_seams, widened};
use crate::lattice::{Extent, Lattice, Window, place_in};
use crate::{Batch, Coordinates, Hits};

/// With this many cells for each point, a query meets about one point.
const CELLS_PER_POINT: usize = 8;
/// With fewer, a sorted grid is the better.
const FEWEST_CELLS_PER_POINT: usize = 3;
/// This many neighbouring cells share a chain.
const CELLS_PER_CHAIN: u32 = 16;
/// No cell has more points, so that the counts of four add up in a byte.
const FULLEST: u8 = u8::MAX / 4;
const PAGES_PER_TASK: usize = 32;
/// How many pages are read to guess the points' extent.
const SAMPLED: usize = 24;
const END: u32 = u32::MAX;

/// Up to [`LANES`] points whose payloads count up.
#[derive(Clone, Copy)]
pub struct Consecutive<'a> {
    /// Their x, y and z.
    pub coordinates: &'a Coordinates,
    /// Which lanes hold a point.
    pub lanes: u64,
    /// The payload of lane 0.
    pub first: u32,
}

/// Points by cell, for queries of one radius.
pub struct Chains {
    level: Level,
    periods: Periods,
    radius: f64,
    lattice: Lattice,
    /// For each page, the bucket of each lane. An entry is a page's index times [`LANES`], plus a lane.
    buckets: Vec<[u32; LANES]>,
    extents: Vec<Extent>,
    firsts: Vec<u32>,
    /// For each entry, the next in its chain.
    links: Vec<AtomicU32>,
    heads: Vec<u32>,
    /// For each bucket, and then for the first ones again, as far as a query reaches.
    counts: Vec<u8>,
    fullest: u8,
}

/// A range of buckets, which one thread fills.
struct Share<'a> {
    buckets: Range<u32>,
    heads: &'a mut [u32],
    counts: &'a mut [u8],
    /// The sum, over its points, of how many came before each in its bucket.
    ranks: u64,
    fullest: u8,
}

impl Chains {
    /// An empty one, for a positive radius.
    pub fn new(level: Level, periods: Periods, radius: f64) -> Self {
        let lattice = Lattice::scattered(Vector::ZERO, radius, 0);
        let (buckets, extents, firsts, links, heads, counts) = Default::default();
        Self {
            level,
            periods,
            radius: widened(&periods, radius * PADDING),
            lattice,
            buckets,
            extents,
            firsts,
            links,
            heads,
            counts,
            fullest: 0,
        }
    }

    /// Replaces the contents with so many points on so many pages. If they are not sparse it says so, and is unfit.
    pub fn build<'a>(
        &mut self,
        points: usize,
        pages: usize,
        page: impl Fn(usize) -> Consecutive<'a> + Sync,
    ) -> bool {
        let sampled = (0..pages).step_by(pages / SAMPLED + 1).chain(pages.checked_sub(1)).map(&page);
        let corners = sampled.flat_map(|page| {
            lanes(page.lanes).map(move |lane| page.coordinates.each_ref().map(|axis| axis[lane]))
        });
        let bounds = corners.fold(Bounds::EMPTY, |bounds, point| bounds.including(point.into()));
        self.lattice = Lattice::cubic(&bounds, self.radius, CELLS_PER_POINT * points);
        if (self.lattice.used as usize) < FEWEST_CELLS_PER_POINT * points {
            return false;
        }
        self.locate(pages, &page);
        let (ranks, fullest) = self.link(points);
        self.fullest = fullest;
        let [row, layer] = self.lattice.strides.map(|stride| stride as usize);
        let (buckets, length) = (self.counts.len(), self.counts.len() + row + layer + 1);
        while self.counts.len() < length {
            self.counts.extend_from_within(..buckets.min(length - self.counts.len()));
        }
        ranks <= points as u64 && fullest <= FULLEST
    }

    fn locate<'a>(&mut self, pages: usize, page: &(impl Fn(usize) -> Consecutive<'a> + Sync)) {
        self.buckets.resize(pages, [0; LANES]);
        self.extents.resize(pages, Extent::default());
        self.firsts.resize(pages, 0);
        self.links.resize_with(pages * LANES, AtomicU32::default);
        let (level, lattice) = (self.level, self.lattice);
        let columns = self.buckets.chunks_mut(PAGES_PER_TASK).zip(self.extents.chunks_mut(PAGES_PER_TASK));
        let mut tasks: Vec<_> = columns.zip(self.firsts.chunks_mut(PAGES_PER_TASK)).collect();
        threads::each(&mut tasks, 1, |task, ((buckets, extents), firsts)| {
            for (own, index) in threads::range_of(task, PAGES_PER_TASK, pages).enumerate() {
                prefetch_whole(std::slice::from_ref(page((index + 2).min(pages - 1)).coordinates), 0);
                let Consecutive { coordinates, lanes, first } = page(index);
                extents[own] = vectorised!(level, simd => lattice.locate(&lattice.places(simd, coordinates), lanes, &mut buckets[own]));
                firsts[own] = first;
            }
        });
    }

    /// Gives the sum of the points' ranks in their buckets, and the most in one.
    fn link(&mut self, points: usize) -> (u64, u8) {
        self.heads.resize((self.lattice.buckets / CELLS_PER_CHAIN) as usize, END);
        self.counts.resize(self.lattice.buckets as usize, 0);
        let (mut heads, mut counts) = (&mut self.heads[..], &mut self.counts[..]);
        let part = |buckets: Range<u32>| Share {
            heads: threads::take(&mut heads, buckets.len() / CELLS_PER_CHAIN as usize),
            counts: threads::take(&mut counts, buckets.len()),
            buckets,
            ranks: 0,
            fullest: 0,
        };
        let bytes = (self.lattice.used + 4 * self.lattice.used / CELLS_PER_CHAIN) as usize;
        let mut parts: Vec<_> = self.lattice.ranges(points, bytes).map(part).collect();
        threads::each(&mut parts, 1, |_, part| {
            vectorised!(self.level, simd => part.fill(simd, &self.buckets, &self.extents, &self.links));
        });
        (parts.iter().map(|part| part.ranks).sum(), parts.iter().map(|part| part.fullest).max().unwrap_or(0))
    }

    /// Adds to `hits` at least every point within the radius of `point`.
    #[inline]
    pub fn near(&self, point: Vector, hits: &mut Hits) {
        self.each_bucket(point, |bucket| self.begin_walk(bucket, 0, &mut hits.walks));
        self.finish_walks(hits);
    }

    /// Does [`near`](Self::near) for each point of a batch.
    pub fn near_each(&self, batch: &Batch, hits: &mut Hits) {
        for lane in lanes(batch.lanes) {
            self.each_bucket(batch.point(lane), |bucket| self.begin_walk(bucket, lane, &mut hits.walks));
        }
        self.finish_walks(hits);
    }

    #[inline(always)]
    fn begin_walk(&self, bucket: u32, lane: usize, walks: &mut Vec<Walk>) {
        let left = self.counts[bucket as usize];
        walks.push(Walk { bucket, entry: END, lane: lane as u8, left });
        walks.truncate(walks.len() - usize::from(left == 0));
    }

    /// All walks take a step at a time together, so that their waits for memory overlap.
    fn finish_walks(&self, hits: &mut Hits) {
        let (mut walks, buckets) = (std::mem::take(&mut hits.walks), self.buckets.as_flattened());
        for walk in &mut walks {
            walk.entry = self.heads[(walk.bucket / CELLS_PER_CHAIN) as usize];
        }
        while !walks.is_empty() {
            for walk in &walks {
                prefetch(buckets, walk.entry as usize);
                prefetch(&self.links, walk.entry as usize);
            }
            hits.reserve(hits.len + walks.len());
            let mut kept = 0;
            for index in 0..walks.len() {
                let (walk, entry) = (walks[index], walks[index].entry as usize);
                let is_hit = buckets[entry] == walk.bucket;
                hits.lanes[hits.len] = walk.lane.into();
                hits.payloads[hits.len] = self.firsts[entry / LANES] + (entry % LANES) as u32;
                hits.len += usize::from(is_hit);
                let left = walk.left - u8::from(is_hit);
                walks[kept] = Walk { entry: self.links[entry].load(Relaxed), left, ..walk };
                kept += usize::from(left > 0);
            }
            walks.truncate(kept);
        }
        hits.walks = walks;
    }

    /// For each of some points, at least the number within the radius.
    pub fn bound_near(&self, coordinates: &Coordinates, among: u64) -> [u32; LANES] {
        vectorised!(self.level, simd => self.bound(simd, coordinates, among))
    }

    #[inline(always)]
    fn bound<S: Simd>(&self, simd: S, coordinates: &Coordinates, among: u64) -> [u32; LANES] {
        let (lattice, reach) = (self.lattice, self.lattice.reach(self.radius));
        let places = lattice.places(simd, coordinates);
        let mut corners = [0; LANES];
        for (lane, corner) in corners.iter_mut().enumerate() {
            *corner = lattice.window(place_in(&places, lane), reach).corner;
        }
        let [row, layer] = lattice.strides.map(|stride| stride as usize);
        let mut pairs = [0; LANES];
        for (sum, &corner) in pairs.iter_mut().zip(&corners) {
            let cells = &self.counts[corner as usize..][..row + layer + 2];
            let pair = |offset: usize| u16::from_le_bytes([cells[offset], cells[offset + 1]]);
            *sum = pair(0) + pair(row) + pair(layer) + pair(row + layer);
        }
        let mut bounds = [0; LANES];
        for (bound, sum) in bounds.iter_mut().zip(pairs) {
            *bound = u32::from(sum % 256 + sum / 256);
        }
        for lane in lanes(among & near_seams(simd, &self.periods, coordinates, self.radius)) {
            bounds[lane] = 0;
            let count = |bucket: u32| bounds[lane] += u32::from(self.counts[bucket as usize]);
            self.each_bucket(point_in(coordinates, lane), count);
        }
        bounds
    }

    /// At least the number of points within the radius of any point.
    pub fn bound_anywhere(&self) -> f64 {
        let images: f64 = self.periods.0.iter().flatten().map(|_| 3.0).product();
        images * 8.0 * f64::from(self.fullest)
    }

    /// Visits the buckets of the cells that a query meets.
    #[inline(always)]
    fn each_bucket(&self, point: Vector, mut visit: impl FnMut(u32)) {
        let (lattice, reach) = (&self.lattice, self.lattice.reach(self.radius));
        each_image(&self.periods, point, self.radius, |image| {
            let Window { corner, counts: [cells, rows, layers] } =
                lattice.window(lattice.place(image), reach);
            for layer in 0..layers {
                for row in 0..rows {
                    (0..cells).for_each(|cell| visit(lattice.beyond(corner + cell, row, layer)));
                }
            }
        });
    }
}

impl Share<'_> {
    #[inline(always)]
    fn fill<S: Simd>(&mut self, simd: S, pages: &[[u32; LANES]], extents: &[Extent], links: &[AtomicU32]) {
        self.counts.fill(0);
        // Writing in order brings them into the cache sooner than reading at random would.
        self.heads.fill(END);
        let (heads, counts, low) = (&mut *self.heads, &mut *self.counts, self.buckets.start);
        let (all_links, mut ranks) = (links.as_chunks::<LANES>().0, 0);
        for (page, ((buckets, extent), links)) in pages.iter().zip(extents).zip(all_links).enumerate() {
            if extents.get(page + 2).is_some_and(|later| later.meets(&self.buckets)) {
                prefetch_whole(pages, page + 2);
                prefetch_whole(all_links, page + 2);
            }
            for lane in lanes(extent.within(simd, buckets, &self.buckets)) {
                let bucket = buckets[lane] - low;
                let count = &mut counts[bucket as usize];
                ranks += u64::from(*count);
                *count = count.saturating_add(1);
                let head = &mut heads[(bucket / CELLS_PER_CHAIN) as usize];
                links[lane].store(*head, Relaxed);
                *head = (page * LANES + lane) as u32;
            }
        }
        self.ranks = ranks;
        self.fullest = counts.iter().copied().fold(0, u8::max);
    }
}
