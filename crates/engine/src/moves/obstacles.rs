//! What each proposal of a contest overlaps.

use bioscape_configuration::nearby::{Room, fill_whole};
use bioscape_configuration::store::{Block, Lanes, Slot, Store, page_and_lane, slot_of};
use bioscape_geometry::{Body, Rotation, Shape, Vector, spheres_overlap};
use bioscape_grid::{Batch, Hits};
use bioscape_machine::{LANES, prefetch, prefetch_whole, threads, vectorised};

use super::phase::Phase;

const PAGES_PER_TASK: usize = 1024;

/// Another mover, whose body or proposal a mover's proposal overlaps.
#[derive(Clone, Copy, Default)]
pub struct Obstacle {
    pub owner: Slot,
    /// The mover, by its place in its task.
    pub mover: u16,
    pub is_earlier: bool,
    pub meets_body: bool,
    pub meets_proposal: bool,
}

#[inline(always)]
fn lane_of(obstacle: &Obstacle) -> usize {
    usize::from(obstacle.mover) % LANES
}

/// What the tests need of a page.
#[derive(Clone, Copy)]
struct Summary {
    present: u64,
    proposed: u64,
    /// That of its bodies if they are equal spheres, and otherwise 0.
    radius: f64,
}

/// The buffers of a task.
#[derive(Default)]
pub struct Lookout {
    batch: Batch,
    hits: Hits,
}

/// All bodies, where they are and where they may go.
pub struct Traffic<'a> {
    pub phase: &'a Phase<'a>,
    store: &'a Store,
    room: &'a Room,
    centres: &'a [Block],
    orientations: &'a [Vec<Rotation>],
    summaries: Vec<Summary>,
    has_only_spheres: bool,
}

impl<'a> Traffic<'a> {
    pub fn new(
        phase: &'a Phase,
        store: &'a Store,
        room: &'a Room,
        centres: &'a [Block],
        orientations: &'a [Vec<Rotation>],
        proposed: &[u64],
    ) -> Self {
        let kinds = &phase.tables.kinds;
        let summaries = threads::tabulate(store.headers.len(), PAGES_PER_TASK, |page| {
            let header = &store.headers[page];
            let radius =
                if let Some(Shape::Sphere { radius }) = kinds[header.state].shape { radius } else { 0.0 };
            Summary { present: header.present(), proposed: proposed[page], radius }
        });
        let has_only_spheres =
            !phase.tables.pushes && kinds.iter().all(|kind| matches!(kind.shape, Some(Shape::Sphere { .. })));
        Self { phase, store, room, centres, orientations, summaries, has_only_spheres }
    }

    /// Asks for what [`find_obstacles`](Self::find_obstacles) reads of some movers.
    #[inline]
    pub fn prefetch(&self, movers: Lanes) {
        prefetch_whole(self.centres, movers.page());
        prefetch_whole(&self.store.ids, movers.page());
    }

    /// Adds the obstacles of a task's page at a position, and returns the movers that are blocked whatever others do.
    pub fn find_obstacles(
        &self,
        movers: Lanes,
        position: usize,
        search: &mut Lookout,
        obstacles: &mut Vec<Obstacle>,
    ) -> u64 {
        let tables = self.phase.tables;
        let reach = match self.summaries[movers.page()].radius {
            0.0 => movers.slots().map(|slot| self.store.shape(tables, slot).reach()).fold(0.0, f64::max),
            radius => radius,
        };
        fill_whole(&mut search.batch, movers, &self.centres[movers.page()]);
        self.room.near_others(&search.batch, reach, &mut search.hits);
        let (first, hits) = (obstacles.len(), &search.hits);
        for &slot in hits.payloads() {
            let (page, lane) = page_and_lane(slot);
            self.store.prefetch_centre(slot);
            self.centres[page].0.iter().for_each(|coordinates| prefetch(coordinates, lane));
        }
        let blocked = if !self.has_only_spheres {
            self.test_bodies(movers, position, hits, obstacles)
        } else if tables.periods.any() {
            self.test_spheres(movers, position, hits, obstacles, |from, to| {
                tables.periods.separation(from, to)
            })
        } else {
            vectorised!(tables.tuning.level, _simd => self.test_spheres(movers, position, hits, obstacles, |from, to| to - from))
        };
        keep_from(obstacles, first, |obstacle| blocked >> lane_of(&obstacle) & 1 == 0);
        blocked
    }

    /// Whether an overlap blocks a mover for good, and otherwise whether it may matter.
    #[inline(always)]
    fn judge(&self, obstacle: &Obstacle, is_mover: bool) -> (bool, bool) {
        // With one attempt each, a later mover is still where it was.
        let may_have_moved = is_mover & (obstacle.is_earlier | self.phase.is_maximal);
        let blocks = obstacle.meets_body & (!may_have_moved | obstacle.meets_proposal);
        (blocks, may_have_moved & (obstacle.meets_body | obstacle.meets_proposal))
    }

    /// Every hit is written, and only those that matter are passed, since a branch here is a coin toss. With
    /// [`test_bodies`](Self::test_bodies) in its place, `crowd` takes nearly twice as long.
    #[inline(always)]
    fn test_spheres(
        &self,
        movers: Lanes,
        position: usize,
        hits: &Hits,
        obstacles: &mut Vec<Obstacle>,
        between: impl Fn(Vector, Vector) -> Vector,
    ) -> u64 {
        let (own, radius) = (&self.centres[movers.page()], self.summaries[movers.page()].radius);
        let pages = self.summaries.len();
        let (bodies, proposals) = (&self.store.centres[..pages], &self.centres[..pages]);
        let first = obstacles.len();
        obstacles.resize(first + hits.payloads().len(), Obstacle::default());
        let found = &mut obstacles[first..];
        let mut length = 0;
        let mut blocked = 0;
        for (&lane, &owner) in hits.lanes().iter().zip(hits.payloads()) {
            let lane = lane as usize % LANES;
            let (page, other) = page_and_lane(owner);
            let summary = &self.summaries[page];
            let to_body = between(own.get(lane), bodies[page].get(other)).length_squared();
            let to_proposal = between(own.get(lane), proposals[page].get(other)).length_squared();
            let meets_body =
                spheres_overlap(to_body, radius, summary.radius) & (summary.present >> other & 1 == 1);
            let meets_proposal = spheres_overlap(to_proposal, radius, summary.radius);
            let is_mover = summary.proposed >> other & 1 == 1;
            blocked |= u64::from(meets_body & (!is_mover | meets_proposal)) << lane;
            let mover = (position * LANES + lane) as u16;
            found[length] = Obstacle { owner, mover, is_earlier: false, meets_body, meets_proposal };
            length += usize::from(is_mover & (meets_body | meets_proposal));
        }
        obstacles.truncate(first + length);
        keep_from(obstacles, first, |obstacle| blocked >> lane_of(&obstacle) & 1 == 0);

        let mut kept = first;
        for index in first..obstacles.len() {
            let mut obstacle = obstacles[index];
            let own = self.store.ids[movers.page()][lane_of(&obstacle)];
            obstacle.is_earlier =
                self.phase.priority(self.store.id(obstacle.owner)) < self.phase.priority(own);
            let (blocks, matters) = self.judge(&obstacle, true);
            blocked |= u64::from(blocks) << lane_of(&obstacle);
            obstacles[kept] = obstacle;
            kept += usize::from(matters);
        }
        obstacles.truncate(kept);
        blocked
    }

    fn test_bodies(&self, movers: Lanes, position: usize, hits: &Hits, obstacles: &mut Vec<Obstacle>) -> u64 {
        let (tables, store) = (self.phase.tables, self.store);
        let mut blocked = 0;
        for (&lane, &owner) in hits.lanes().iter().zip(hits.payloads()) {
            let (page, other) = page_and_lane(owner);
            let summary = &self.summaries[page];
            if blocked >> lane & 1 == 1 || summary.present >> other & 1 == 0 {
                continue;
            }
            let slot = slot_of(movers.page(), lane as usize);
            let own = self.proposal(slot);
            let is_mover = summary.proposed >> other & 1 == 1;
            let is_earlier =
                is_mover && self.phase.priority(store.id(owner)) < self.phase.priority(store.id(slot));
            let obstacle = Obstacle {
                owner,
                mover: (position * LANES) as u16 + lane as u16,
                is_earlier,
                meets_body: self.phase.blocks(store, slot, &own, &store.body(tables, owner)),
                meets_proposal: is_mover
                    && (is_earlier || self.phase.is_maximal)
                    && self.phase.blocks(store, slot, &own, &self.proposal(owner)),
            };
            let (blocks, matters) = self.judge(&obstacle, is_mover);
            blocked |= u64::from(blocks) << lane;
            obstacles.extend(matters.then_some(obstacle));
        }
        blocked
    }

    #[inline(always)]
    fn proposal(&self, slot: Slot) -> Body {
        let (page, lane) = page_and_lane(slot);
        let shape = self.store.shape(self.phase.tables, slot);
        let orientation = if shape.is_sphere() { Rotation::IDENTITY } else { self.orientations[page][lane] };
        Body { shape, centre: self.centres[page].get(lane), orientation }
    }
}

/// `Vec::retain` from an index on, with no branch on the test.
#[inline(always)]
pub fn keep_from<Item: Copy>(items: &mut Vec<Item>, first: usize, mut test: impl FnMut(Item) -> bool) {
    let mut length = first;
    for index in first..items.len() {
        let item = items[index];
        items[length] = item;
        length += usize::from(test(item));
    }
    items.truncate(length);
}
