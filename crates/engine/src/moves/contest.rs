//! Many bodies move at once, with the result of moving them one by one in the order of their priorities.
//!
//! Each mover finds the bodies and proposals that its own proposal meets. Its fate then follows from the fates of the
//! earlier movers among them, so a few rounds decide everyone, in any order of threads.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use bioscape_configuration::nearby::{Proposals, Room};
use bioscape_configuration::store::{Block, Cohort, Lanes, Store, page_and_lane};
use bioscape_geometry::Rotation;
use bioscape_machine::threads::{self, PerThread};
use bioscape_machine::{LANES, lanes, prefetch_whole, vectorised};

use super::obstacles::{Lookout, Obstacle, Traffic, keep_from};
use super::phase::{MOST_PAGES, Phase, Tally, pages_per_task};
use super::propose::Movers;

/// With fewer obstacles to look at, a round stays on its thread.
const SHARED_FROM: usize = 400;

/// The fates of a page's movers. In a pass, each that has not yet moved gets one attempt.
#[derive(Default)]
struct Fates {
    undecided: AtomicU64,
    moved: AtomicU64,
    /// Those that moved in an earlier pass.
    had_moved: AtomicU64,
}

/// The movers of some pages.
#[derive(Default)]
struct Heat {
    /// For each page, those that may yet move.
    contenders: Vec<Lanes>,
    /// Those of the undecided movers.
    obstacles: Vec<Obstacle>,
    /// If the phase is maximal, those of all contenders.
    lasting: Vec<Obstacle>,
    /// How many have moved in this pass.
    moved: u64,
    tally: Tally,
}

/// The buffers of a contest. Most have an item for each page of the store.
#[derive(Default)]
pub struct Contest {
    centres: Vec<Block>,
    orientations: Vec<Vec<Rotation>>,
    /// The lanes whose proposal no wall refuses.
    proposed: Vec<u64>,
    strides: Vec<f64>,
    fates: Vec<Fates>,
    tasks: Vec<Heat>,
    searches: PerThread<Lookout>,
}

impl Contest {
    /// Moves the bodies that can, and leaves in `movers` those that another body blocked.
    pub fn run(
        &mut self,
        phase: &Phase,
        store: &mut Store,
        room: &mut Room,
        movers: &mut Cohort,
        tally: &mut Tally,
    ) {
        let size = pages_per_task(movers.0.len());
        let count = movers.0.len().div_ceil(size);
        self.tasks.resize_with(self.tasks.len().max(count), Heat::default);
        self.propose(phase, store, &movers.0, size);
        movers.0.iter_mut().for_each(|lanes| lanes.mask = self.proposed[lanes.page()]);
        let proposing: Cohort = movers.0.iter().copied().collect();
        room.prepare(
            phase.tables,
            store,
            Proposals {
                movers: &proposing.0,
                masks: &self.proposed,
                centres: &self.centres,
                strides: &self.strides,
            },
        );

        let traffic = Traffic::new(phase, store, room, &self.centres, &self.orientations, &self.proposed);
        let (tasks, fates) = (&mut self.tasks[..count], &self.fates[..]);
        let searches = self.searches.shared();
        threads::each(tasks, 1, |_, task| task.enter(&traffic, fates, &mut searches.own()));
        loop {
            decide(tasks, fates);
            // PR.Move is maximal: while anyone moves, the refused may have been let through.
            if !phase.is_maximal || tasks.iter().all(|task| task.moved == 0) {
                break;
            }
            threads::each(tasks, 1, |_, task| task.begin_pass(fates));
        }
        self.commit(phase, store, &mut movers.0, size);
        movers.0.retain(|lanes| lanes.mask != 0);
        self.tasks[..count].iter_mut().for_each(|task| tally.take_in(&mut task.tally));
    }

    fn propose(&mut self, phase: &Phase, store: &Store, movers: &[Lanes], size: usize) {
        let pages = store.headers.len().max(self.fates.len());
        let missing = pages - self.fates.len();
        threads::extend(&mut self.centres, missing, 4 * MOST_PAGES, |_| Block::ZERO);
        self.orientations.resize(pages, Vec::new());
        self.proposed.resize(pages, 0);
        self.strides.resize(pages, 0.0);
        self.fates.resize_with(pages, Fates::default);
        let places = threads::stretches(&mut self.centres, movers, size, Lanes::page)
            .zip(threads::stretches(&mut self.orientations, movers, size, Lanes::page));
        let sums = threads::stretches(&mut self.proposed, movers, size, Lanes::page).zip(threads::stretches(
            &mut self.strides,
            movers,
            size,
            Lanes::page,
        ));
        let mut work: Vec<_> = self.tasks.iter_mut().zip(movers.chunks(size)).zip(places.zip(sums)).collect();
        threads::each(&mut work, 1, |_, ((task, movers), ((centres, orientations), (masks, strides)))| {
            task.contenders.clear();
            for (index, lanes) in movers.iter().enumerate() {
                if let Some(later) = movers.get(index + 2) {
                    prefetch_whole(&store.centres, later.page());
                    prefetch_whole(&store.ids, later.page());
                    prefetch_whole(centres, later.page() - movers[0].page());
                }
                let (page, own) = (lanes.page(), lanes.page() - movers[0].page());
                let movers = Movers::of(store, *lanes);
                let proposed = phase.proposer.page(&movers, &mut centres[own], &mut orientations[own]);
                masks[own] = proposed.mask;
                strides[own] = proposed.longest;
                self.fates[page].undecided.store(proposed.mask, Relaxed);
                task.contenders.push(lanes.and(proposed.mask));
                task.tally.note(page, movers.state, proposed);
            }
        });
    }

    /// Moves the winners, takes them out of `movers`, and clears what the next contest takes to be clear.
    fn commit(&mut self, phase: &Phase, store: &mut Store, movers: &mut [Lanes], size: usize) {
        let places: Vec<_> = threads::stretches(&mut store.centres, movers, size, Lanes::page)
            .zip(threads::stretches(&mut store.extras, movers, size, Lanes::page))
            .zip(threads::stretches(&mut self.proposed, movers, size, Lanes::page))
            .collect();
        let mut work: Vec<_> = self.tasks.iter_mut().zip(movers.chunks_mut(size)).zip(places).collect();
        threads::each(&mut work, 1, |_, ((task, movers), ((centres, extras), proposed))| {
            let first = movers[0].page();
            for some in movers.iter_mut() {
                let (page, own) = (some.page(), some.page() - first);
                prefetch_whole(centres, own + 2);
                prefetch_whole(&self.centres, page + 2);
                let moved = self.fates[page].moved.load(Relaxed);
                vectorised!(phase.tables.tuning.level, _simd => centres[own].take(&self.centres[page], moved));
                if !extras[own].orientations.is_empty() {
                    lanes(moved)
                        .for_each(|lane| extras[own].orientations[lane] = self.orientations[page][lane]);
                }
                task.tally.moved += u64::from(moved.count_ones());
                some.mask &= !moved;
                proposed[own] = 0;
                self.fates[page].moved.store(0, Relaxed);
                self.fates[page].had_moved.store(0, Relaxed);
            }
        });
    }
}

/// Runs rounds until every attempt of this pass is decided.
fn decide(tasks: &mut [Heat], fates: &[Fates]) {
    loop {
        let obstacles: usize = tasks.iter().map(|task| task.obstacles.len()).sum();
        if obstacles == 0 {
            return;
        }
        let size = if obstacles >= SHARED_FROM { 1 } else { tasks.len() };
        threads::each(tasks, size, |_, task| {
            if !task.obstacles.is_empty() {
                task.decide(fates);
            }
        });
    }
}

/// A mask for each page of a task.
type Masks = [u64; MOST_PAGES];

#[inline(always)]
fn has(masks: &Masks, mover: u16) -> bool {
    masks[usize::from(mover) / LANES % MOST_PAGES] >> (usize::from(mover) % LANES) & 1 == 1
}

#[inline(always)]
fn add_if(masks: &mut Masks, mover: u16, condition: bool) {
    masks[usize::from(mover) / LANES % MOST_PAGES] |= u64::from(condition) << (usize::from(mover) % LANES);
}

impl Heat {
    /// Finds its movers' obstacles, and decides those that wait for nobody.
    fn enter(&mut self, traffic: &Traffic, fates: &[Fates], search: &mut Lookout) {
        self.obstacles.clear();
        self.moved = 0;
        for position in 0..self.contenders.len() {
            self.contenders.get(position + 1).inspect(|&&next| traffic.prefetch(next));
            let contenders = &mut self.contenders[position];
            contenders.mask &= !traffic.find_obstacles(*contenders, position, search, &mut self.obstacles);
            fates[contenders.page()].undecided.store(contenders.mask, Release);
        }
        if traffic.phase.is_maximal {
            self.lasting.clone_from(&self.obstacles);
        }
        self.decide(fates);
    }

    /// Decides every mover whose fate is now plain.
    fn decide(&mut self, fates: &[Fates]) {
        let mut blocked = Masks::default();
        let mut waiting = Masks::default();
        for obstacle in &self.obstacles {
            let (page, lane) = page_and_lane(obstacle.owner);
            let is_in = |mask: u64| mask >> lane & 1 == 1;
            // Every test is made, since a branch here is a coin toss.
            let is_unknown = obstacle.is_earlier & is_in(fates[page].undecided.load(Acquire));
            let has_moved = (obstacle.is_earlier & is_in(fates[page].moved.load(Relaxed)))
                | is_in(fates[page].had_moved.load(Relaxed));
            let meets = (has_moved & obstacle.meets_proposal) | (!has_moved & obstacle.meets_body);
            add_if(&mut blocked, obstacle.mover, !is_unknown & meets);
            add_if(&mut waiting, obstacle.mover, is_unknown);
        }
        for (position, contenders) in self.contenders.iter().enumerate() {
            let fates = &fates[contenders.page()];
            let undecided = fates.undecided.load(Relaxed);
            let moving = undecided & !blocked[position] & !waiting[position];
            waiting[position] &= !blocked[position];
            if undecided != waiting[position] {
                fates.moved.store(fates.moved.load(Relaxed) | moving, Relaxed);
                fates.undecided.store(waiting[position], Release);
                self.moved += u64::from(moving.count_ones());
            }
        }
        keep_from(&mut self.obstacles, 0, |obstacle| has(&waiting, obstacle.mover));
    }

    /// Gives another attempt to those that were refused, unless by a body that has moved and so will stay.
    fn begin_pass(&mut self, fates: &[Fates]) {
        let mut hopeless = Masks::default();
        for obstacle in &self.lasting {
            let (page, lane) = page_and_lane(obstacle.owner);
            add_if(
                &mut hopeless,
                obstacle.mover,
                obstacle.meets_proposal & (fates[page].moved.load(Relaxed) >> lane & 1 == 1),
            );
        }
        let mut contending = Masks::default();
        for (position, contenders) in self.contenders.iter_mut().enumerate() {
            let fates = &fates[contenders.page()];
            let moved = fates.moved.load(Relaxed);
            contenders.mask &= !moved & !hopeless[position];
            contending[position] = contenders.mask;
            fates.had_moved.store(moved, Relaxed);
            fates.undecided.store(contenders.mask, Relaxed);
        }
        keep_from(&mut self.lasting, 0, |obstacle| has(&contending, obstacle.mover));
        self.obstacles.clone_from(&self.lasting);
        self.moved = 0;
    }
}
