//! Random sequential insertion: each body goes uniformly where it fits among those before it.
//!
//! Candidates are drawn in batches and tested in spatial order, in parallel. The result is that of trying them
//! one by one in the order drawn.

use std::cell::Cell;
use std::ops::Range;

use bioscape_configuration::nearby::{Ball, Room};
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{NONE, Store, spatial_order};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Rotation, Shape, Space, Vector};
use bioscape_grid::{Batch, Grid, Hits};
use bioscape_machine::{LANES, threads};

/// How many places are drawn before a space is taken to have none for a shape.
const DRAWS: u32 = 200_000;
/// A batch may always be this large. Each indexes all that are placed, so in a vast start they are larger still.
const LARGE_BATCH: usize = 1 << 21;
/// A batch this large shows how rare room has become.
const TELLING_BATCH: usize = 200_000;
/// Insertion gives up when the rest would take this many candidates for each body, and a few batches more.
const CANDIDATES_PER_BODY: usize = 30;
const CANDIDATES_PER_TASK: usize = 1024;

/// What bodies are placed among.
#[derive(Clone, Copy)]
pub struct World<'a> {
    pub tables: &'a Tables,
    pub store: &'a Store,
    pub room: &'a Room,
    pub key: Key,
    pub interrupt: Interrupt<'a>,
}

/// Bodies of one shape.
pub struct Bodies {
    pub shape: Shape,
    pub centres: Vec<Vector>,
    /// Empty for spheres.
    pub orientations: Vec<Rotation>,
}

impl Bodies {
    pub fn new(shape: Shape) -> Self {
        Self { shape, centres: Vec::new(), orientations: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.centres.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> Body {
        let orientation = self.orientations.get(index).copied().unwrap_or(Rotation::IDENTITY);
        Body { shape: self.shape, centre: self.centres[index], orientation }
    }

    #[inline]
    pub fn push(&mut self, body: &Body) {
        self.centres.push(body.centre);
        self.orientations.extend((!self.shape.is_sphere()).then_some(body.orientation));
    }

    /// Those at some indices.
    pub fn select(&self, indices: &[u32]) -> Self {
        let centres =
            threads::tabulate(indices.len(), CANDIDATES_PER_TASK, |at| self.centres[indices[at] as usize]);
        let turned = if self.shape.is_sphere() { &[] } else { indices };
        Self {
            centres,
            orientations: threads::tabulate(turned.len(), CANDIDATES_PER_TASK, |at| {
                self.orientations[turned[at] as usize]
            }),
            ..*self
        }
    }

    /// Visits each index in a range of them with each of some others that it overlaps, if it `matters`.
    fn each_overlap(
        &self,
        range: Range<usize>,
        (others, grid): (&Self, &Grid),
        world: &World,
        matters: impl Fn(usize, usize) -> bool,
        mut visit: impl FnMut(usize, usize),
    ) {
        let (mut batch, mut hits) = (Batch::EMPTY, Hits::default());
        for first in range.clone().step_by(LANES).take_while(|_| !(world.interrupt)()) {
            batch.gather(self.centres[first..range.end].iter().copied(), 0);
            batch.payloads = [NONE; LANES];
            hits.clear();
            grid.near_others(&batch, 2.0 * self.shape.reach(), &mut hits);
            for (&lane, &other) in hits.lanes().iter().zip(hits.payloads()) {
                let (own, other) = (first + lane as usize, other as usize);
                if matters(own, other) && self.get(own).overlaps(&others.get(other), &world.tables.periods) {
                    visit(own, other);
                }
            }
        }
    }

    /// A grid of them, by index.
    pub fn grid(&self, world: &World) -> Grid {
        let diameter = 2.0 * self.shape.reach();
        let mut grid = Grid::new(world.tables.tuning.level, world.tables.periods, diameter);
        grid.build(
            diameter,
            self.len(),
            self.len().div_ceil(LANES),
            &mut Default::default(),
            &|index, batch| {
                batch.gather(self.centres[index * LANES..].iter().copied(), (index * LANES) as u32);
            },
        );
        grid
    }

    /// The indices of those that a body of their shape overlaps.
    #[inline]
    pub fn overlapping(
        &self,
        world: &World,
        grid: &Grid,
        body: Body,
        hits: &mut Hits,
    ) -> impl Iterator<Item = usize> {
        hits.clear();
        grid.near(body.centre, 2.0 * self.shape.reach(), hits);
        let (near, periods) = (hits.payloads().iter().map(|&index| index as usize), world.tables.periods);
        near.filter(move |&index| body.overlaps(&self.get(index), &periods))
    }
}

/// A uniformly random body that lies in a space, with a given orientation or any, if one can be found.
#[inline]
pub fn sample(space: &Space, shape: Shape, given: Option<Rotation>, key: Key) -> Option<Body> {
    crate::place::sample(space, shape, given, &mut key.stream(), DRAWS)
}

/// The bodies so far, batch by batch in spatial order, each with the number of its candidate.
struct Placed {
    bodies: Bodies,
    turns: Vec<u64>,
}

/// Up to `count` bodies that overlap neither each other nor anything in the world, in the order drawn.
pub fn scatter(
    world: &World,
    space: &Space,
    shape: Shape,
    given: Option<Rotation>,
    count: usize,
) -> Result<Bodies, Stop> {
    if count == 1
        && let Some(body) = first_with_room(world, space, shape, given)
    {
        let mut bodies = Bodies::new(shape);
        bodies.push(&body);
        return Ok(bodies);
    }
    let largest = LARGE_BATCH.max(count / 3);
    let mut placed = Placed { bodies: Bodies::new(shape), turns: Vec::new() };
    let mut drawn = 0;
    let mut size = count.min(largest);
    while placed.turns.len() < count {
        let candidate = |index: usize| sample(space, shape, given, world.key.with((drawn + index) as u64));
        if candidate(0).is_none() {
            break;
        }
        let parts = threads::tabulate(size.div_ceil(CANDIDATES_PER_TASK), 1, |task| {
            let mut part = Bodies::new(shape);
            if !(world.interrupt)() {
                threads::range_of(task, CANDIDATES_PER_TASK, size)
                    .filter_map(candidate)
                    .for_each(|body| part.push(&body));
            }
            part
        });
        Stop::if_interrupted(world.interrupt)?;
        let mut candidates = Bodies::new(shape);
        threads::append(&mut candidates.centres, parts.iter().map(|part| &part.centres[..]));
        threads::append(&mut candidates.orientations, parts.iter().map(|part| &part.orientations[..]));
        drop(parts);
        let accepted = insert(world, &candidates, drawn as u64, &mut placed)?;
        drawn += size;
        // With none accepted, the next batch is four times the size.
        let needed =
            count.saturating_sub(placed.turns.len()) as f64 * size as f64 / (accepted as f64).max(0.25);
        let is_hopeless = accepted == 0 || needed > (CANDIDATES_PER_BODY * count + 10 * TELLING_BATCH) as f64;
        if size >= TELLING_BATCH && is_hopeless {
            break;
        }
        size = ((1.1 * needed) as usize + 1).min(4 * size.max(TELLING_BATCH / 4)).min(largest);
    }
    let mut order = threads::tabulate(placed.turns.len(), CANDIDATES_PER_TASK, |index| {
        (placed.turns[index], index as u32)
    });
    threads::sort_by(&mut order, Ord::cmp);
    Stop::if_interrupted(world.interrupt)?;
    Ok(placed
        .bodies
        .select(&threads::tabulate(order.len().min(count), CANDIDATES_PER_TASK, |rank| order[rank].1)))
}

/// Makes up the number of some bodies with ones that may overlap all that give way.
pub fn crowd(
    world: &World,
    space: &Space,
    given: Option<Rotation>,
    count: usize,
    bodies: &mut Bodies,
) -> Result<(), Stop> {
    let World { tables, store, room, key, interrupt } = *world;
    let mut hits = Hits::default();
    for index in 0..(CANDIDATES_PER_BODY * count + CANDIDATES_PER_TASK) as u64 {
        Stop::if_interrupted(interrupt)?;
        let body = sample(space, bodies.shape, given, key.to(Purpose::Populate).with(index));
        let Some(body) = body.filter(|_| bodies.len() < count) else { break };
        let mut fixed = room
            .near(store, Ball::around(&body), &mut hits)
            .filter(|&slot| !tables.kinds[store.state(slot)].has_drag);
        if !fixed.any(|slot| body.overlaps(&store.body(tables, slot), &tables.periods)) {
            bodies.push(&body);
        }
    }
    Ok(())
}

/// The same for one body, if it is soon found. Bodies of random sizes come one by one, and batches would cost more.
fn first_with_room(world: &World, space: &Space, shape: Shape, given: Option<Rotation>) -> Option<Body> {
    let mut hits = Hits::default();
    let candidates = 0..CANDIDATES_PER_TASK as u64;
    let mut bodies = candidates.map_while(|index| sample(space, shape, given, world.key.with(index)));
    bodies.find(|body| world.room.is_clear(world.tables, world.store, body, NONE, &mut hits))
}

/// Places the candidates that have room, after so many before them, and returns how many those are.
fn insert(world: &World, candidates: &Bodies, before: u64, placed: &mut Placed) -> Result<usize, Stop> {
    let mut order = threads::tabulate(candidates.len(), 16 * CANDIDATES_PER_TASK, |turn| turn as u32);
    spatial_order(&mut order, &|turn| candidates.centres[turn as usize]);
    Stop::if_interrupted(world.interrupt)?;
    let sorted = candidates.select(&order);
    let clear = clear_of(world, &sorted, &placed.bodies);
    Stop::if_interrupted(world.interrupt)?;
    let rivals = sorted.select(&clear);
    let turns = threads::tabulate(clear.len(), 4 * CANDIDATES_PER_TASK, |index| order[clear[index] as usize]);

    let mut is_refused = vec![false; candidates.len()];
    for (later, earlier) in clashes(world, &rivals, &turns) {
        is_refused[later as usize] |= !is_refused[earlier as usize];
    }
    Stop::if_interrupted(world.interrupt)?;
    let accepted = threads::filter_map(&turns, 4 * CANDIDATES_PER_TASK, |index, &turn| {
        (!is_refused[turn as usize]).then_some(index as u32)
    });
    let bodies = rivals.select(&accepted);
    threads::append(&mut placed.bodies.centres, bodies.centres.chunks(16 * CANDIDATES_PER_TASK));
    threads::append(&mut placed.bodies.orientations, bodies.orientations.chunks(16 * CANDIDATES_PER_TASK));
    threads::extend(&mut placed.turns, accepted.len(), 4 * CANDIDATES_PER_TASK, |index| {
        before + u64::from(turns[accepted[index] as usize])
    });
    Ok(accepted.len())
}

/// The indices of the candidates that overlap nothing in the world, and none of some bodies.
fn clear_of(world: &World, candidates: &Bodies, placed: &Bodies) -> Vec<u32> {
    let grid = placed.grid(world);
    threads::concatenate(&threads::tabulate(candidates.len().div_ceil(CANDIDATES_PER_TASK), 1, |task| {
        let range = threads::range_of(task, CANDIDATES_PER_TASK, candidates.len());
        let is_blocked = vec![Cell::new(false); range.len()];
        let is_open = |own: usize, _| !is_blocked[own - range.start].get();
        if placed.len() > 0 {
            candidates.each_overlap(range.clone(), (placed, &grid), world, is_open, |own, _| {
                is_blocked[own - range.start].set(true)
            });
        }
        let mut hits = Hits::default();
        let mut is_clear = |index: usize| {
            world.room.is_clear(world.tables, world.store, &candidates.get(index), NONE, &mut hits)
        };
        range
            .clone()
            .filter(|&index| is_open(index, 0) && is_clear(index))
            .map(|index| index as u32)
            .collect()
    }))
}

/// Each pair that overlaps, by their turns, with the later first, in order.
fn clashes(world: &World, rivals: &Bodies, turns: &[u32]) -> Vec<(u32, u32)> {
    let grid = rivals.grid(world);
    let mut clashes = threads::concatenate(&threads::map_chunks(turns, CANDIDATES_PER_TASK, |first, own| {
        let mut clashes = Vec::new();
        let is_later = |own: usize, other: usize| turns[own] > turns[other];
        rivals.each_overlap(first..first + own.len(), (rivals, &grid), world, is_later, |own, other| {
            clashes.push((turns[own], turns[other]))
        });
        clashes
    }));
    threads::sort_by(&mut clashes, Ord::cmp);
    clashes
}
