//! Some of the store's entities by place: a base that is rebuilt seldom, and an overlay of what has come since.
//!
//! Nothing is ever taken out. An entry is only a slot to look at.

use bioscape_geometry::Vector;
use bioscape_grid::{Batch, Chains, Consecutive, Coordinates, Grid, Hits, Staging};
use bioscape_machine::{LANES, lanes, prefetch_whole};

use crate::store::{Block, Cohort, Lanes, Store, slot_of};
use crate::tables::Tables;

/// With fewer lanes, a page's centres are picked out and not copied whole.
const COPIED_FROM: usize = 16;
/// How many rebuildings pass before members that were not sparse are tried in chains again.
const PATIENCE: u32 = 16;

/// Some lanes, and where they are.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub lanes: &'a [Lanes],
    pub centres: &'a [Block],
    /// If there are any, those that may move are entered halfway there.
    pub halfway: Option<Proposals<'a>>,
}

/// Where some bodies may move.
#[derive(Clone, Copy, Default)]
pub struct Proposals<'a> {
    pub movers: &'a [Lanes],
    /// These three have an item for each page: its movers, where they may go, and at least the length of any move.
    pub masks: &'a [u64],
    pub centres: &'a [Block],
    pub strides: &'a [f64],
}

impl<'a> Source<'a> {
    pub const NONE: Self = Self::new(&[], &[]);

    pub const fn new(lanes: &'a [Lanes], centres: &'a [Block]) -> Self {
        Self { lanes, centres, halfway: None }
    }

    #[inline]
    fn place(&self, page: usize, lane: usize) -> Vector {
        let centre = self.centres[page].get(lane);
        match self.halfway.filter(|proposals| proposals.masks[page] >> lane & 1 == 1) {
            Some(proposals) => centre.midpoint(proposals.centres[page].get(lane)),
            None => centre,
        }
    }

    pub fn len(&self) -> usize {
        self.lanes.iter().map(Lanes::len).sum()
    }
}

pub struct Index {
    base: Grid,
    /// If there are any, they are the base.
    chains: Option<Box<Chains>>,
    /// For how many more rebuildings the members are taken not to be sparse.
    dense_for: u32,
    overlay: Grid,
    staging: Staging,
    /// The radius of the queries that it is built for.
    pub radius: f64,
    /// How far a member may be from its entry.
    pub slack: f64,
    /// How many members the base was built with.
    pub size: usize,
    /// What the overlay holds.
    added: Cohort,
    /// What it has yet to take in.
    noted: Cohort,
    noted_count: usize,
    /// How many entries the overlay has been given since the base was built.
    effort: usize,
    is_stale: bool,
}

impl Index {
    pub fn new(tables: &Tables, radius: f64) -> Self {
        let grid = Grid::new(tables.tuning.level, tables.periods, radius);
        Self {
            base: grid.clone(),
            chains: None,
            dense_for: 0,
            overlay: grid,
            staging: Staging::default(),
            radius,
            slack: 0.0,
            size: 0,
            added: Cohort::default(),
            noted: Cohort::default(),
            noted_count: 0,
            effort: 0,
            is_stale: true,
        }
    }

    /// Notes members that have come, or have moved.
    #[inline]
    pub fn note(&mut self, lanes: Lanes) {
        self.is_stale = self.needs_rebuilding(lanes.len());
        if !self.is_stale {
            self.noted.push(lanes);
            self.noted_count += lanes.len();
        }
    }

    /// Notes that any member may be anywhere.
    pub fn forget(&mut self) {
        self.is_stale = true;
    }

    /// Whether it is fit for queries.
    #[inline]
    pub fn is_fresh(&self) -> bool {
        !self.is_stale && self.noted_count == 0
    }

    /// How many members it has yet to take in.
    pub fn backlog(&self) -> usize {
        self.noted_count
    }

    /// Whether it should be built afresh, given that so many more entries are to come.
    #[inline]
    pub fn needs_rebuilding(&self, coming: usize) -> bool {
        self.is_stale || self.effort + self.noted_count + coming > self.size / 2 + LANES / 2
    }

    /// Replaces the contents with some members, and with entries for the places to which some may move.
    pub fn rebuild(&mut self, members: Source, proposals: Source) {
        build(&mut self.base, self.radius, [members, proposals], &mut self.staging);
        self.chains = None;
        self.restart(members);
    }

    /// [`rebuild`](Self::rebuild), for queries of only its own radius, most of which will end at their bound.
    pub fn rebuild_for_bounds(&mut self, tables: &Tables, members: Source) {
        let count = members.len();
        let has_full_pages = count >= tables.tuning.whole_page.min(64) as usize * 3 * members.lanes.len();
        self.dense_for = self.dense_for.saturating_sub(1);
        if count >= tables.tuning.chained && has_full_pages && self.dense_for == 0 {
            let new = || Box::new(Chains::new(tables.tuning.level, tables.periods, self.radius));
            let page = |index: usize| {
                let lanes = members.lanes[index];
                Consecutive {
                    coordinates: &members.centres[lanes.page()].0,
                    lanes: lanes.mask,
                    first: slot_of(lanes.page(), 0),
                }
            };
            if self.chains.get_or_insert_with(new).build(count, members.lanes.len(), page) {
                self.base.clear(self.radius);
                return self.restart(members);
            }
            self.dense_for = PATIENCE;
        }
        self.rebuild(members, Source::NONE);
    }

    fn restart(&mut self, members: Source) {
        self.overlay.clear(self.radius);
        self.added.clear();
        self.noted.clear();
        self.size = members.len();
        self.noted_count = 0;
        self.effort = 0;
        self.slack = 0.0;
        self.is_stale = false;
    }

    /// Takes in what has been noted, and entries for the places to which some may move.
    pub fn catch_up(&mut self, tables: &Tables, store: &Store, proposals: Source) {
        let coming = self.noted_count + proposals.len();
        self.added.0.extend_from_slice(&self.noted.0);
        if coming < tables.tuning.sorted && !self.overlay.is_worn() {
            for source in [Source::new(&self.noted.0, &store.centres), proposals] {
                for slot in source.lanes.iter().flat_map(|lanes| lanes.slots()) {
                    self.overlay
                        .insert(source.centres[slot as usize / LANES].get(slot as usize % LANES), slot);
                }
            }
            self.effort += coming;
        } else {
            self.added.merge(|page| store.headers[page].present());
            let added = Source::new(&self.added.0, &store.centres);
            build(&mut self.overlay, self.radius, [added, proposals], &mut self.staging);
            self.effort += added.len() + proposals.len();
        }
        self.added.0.extend_from_slice(proposals.lanes);
        self.noted.clear();
        self.noted_count = 0;
    }

    #[inline]
    fn grids(&self) -> impl Iterator<Item = &Grid> {
        debug_assert!(self.is_fresh());
        [&self.base, &self.overlay].into_iter().filter(|grid| !grid.is_empty())
    }

    /// Adds to `hits` the slot of at least every member within a radius of a point.
    #[inline]
    pub fn near(&self, point: Vector, radius: f64, hits: &mut Hits) {
        self.chains.iter().for_each(|chains| chains.near(point, hits));
        self.grids().for_each(|grid| grid.near(point, radius + self.slack, hits));
    }

    /// Does [`near`](Self::near) for each point of a batch, perhaps leaving out the slot that is its payload.
    #[inline]
    pub fn near_others(&self, batch: &Batch, radius: f64, hits: &mut Hits) {
        self.chains.iter().for_each(|chains| chains.near_each(batch, hits));
        self.grids().for_each(|grid| grid.near_others(batch, radius + self.slack, hits));
    }

    /// For each of some points, at least the number of members within a radius.
    #[inline]
    pub fn bound_near(&self, points: &Coordinates, among: u64, radius: f64) -> [u32; LANES] {
        let mut bounds = self.chains.as_ref().map_or([0; LANES], |chains| chains.bound_near(points, among));
        for grid in self.grids() {
            let more = grid.bound_near(points, among, radius + self.slack);
            bounds.iter_mut().zip(more).for_each(|(bound, more)| *bound = bound.saturating_add(more));
        }
        bounds
    }

    /// At least the number of members within a radius of any point.
    pub fn bound_anywhere(&self, radius: f64) -> f64 {
        let chained = self.chains.iter().map(|chains| chains.bound_anywhere());
        self.grids().map(|grid| grid.bound_anywhere(radius + self.slack)).chain(chained).sum()
    }
}

fn build(grid: &mut Grid, radius: f64, sources: [Source; 2], staging: &mut Staging) {
    // Sparse pages share a batch.
    let mut batches = Vec::with_capacity(sources[0].lanes.len() + sources[1].lanes.len());
    let mut entries = 0;
    for source in sources {
        let mut lanes = source.lanes;
        while !lanes.is_empty() {
            let mut count = 0;
            let mut pages = 0;
            while pages < lanes.len() && count + lanes[pages].len() <= LANES {
                count += lanes[pages].len();
                pages += 1;
            }
            batches.push(Source { lanes: &lanes[..pages], ..source });
            lanes = &lanes[pages..];
            entries += count;
        }
    }
    grid.build(radius, entries, batches.len(), staging, &|index, batch| {
        if let Some(later) = batches.get(index + 2) {
            prefetch_whole(later.centres, later.lanes[0].page());
            later.halfway.inspect(|proposals| prefetch_whole(proposals.centres, later.lanes[0].page()));
        }
        fill(batch, batches[index]);
    });
}

/// Fills an empty batch with at most a batch of entities. Their slots are its payloads.
#[inline]
fn fill(batch: &mut Batch, source: Source) {
    match *source.lanes {
        [whole] if whole.len() >= COPIED_FROM => {
            let page = whole.page();
            fill_whole(batch, whole, &source.centres[page]);
            if let Some(Proposals { masks, centres, .. }) = source.halfway {
                go_halfway(
                    &mut batch.coordinates,
                    &source.centres[page],
                    &centres[page],
                    whole.mask & !masks[page],
                );
            }
        }
        _ => {
            let mut filled = 0;
            for some in source.lanes {
                for lane in lanes(some.mask) {
                    batch.set(filled, source.place(some.page(), lane), slot_of(some.page(), lane));
                    filled += 1;
                }
            }
        }
    }
}

/// Takes points halfway from one block to another, but for some lanes that stay.
#[inline]
fn go_halfway(points: &mut Coordinates, from: &Block, to: &Block, staying: u64) {
    for ((points, from), to) in points.iter_mut().zip(&from.0).zip(&to.0) {
        for lane in 0..LANES {
            points[lane] = 0.5 * (from[lane] + to[lane]);
        }
        lanes(staying).for_each(|lane| points[lane] = from[lane]);
    }
}

/// Fills a batch with some lanes of a page, each in its own lane.
#[inline(always)]
pub fn fill_whole(batch: &mut Batch, lanes: Lanes, centres: &Block) {
    batch.coordinates = centres.0;
    batch.payloads = std::array::from_fn(|lane| slot_of(lanes.page(), lane));
    batch.lanes = lanes.mask;
}
