//! The bodies during a push: eight to a pack, and 64 packs to the block that one task works on.
//!
//! A body's index is its rank in the [order](crate::order). Numbers are in single precision and in [`Units`] of the
//! push's own, but centres keep the caller's units and precision.

use bioscape_geometry::{Freedom, Periods, Shape, Vector};
use bioscape_machine::{Level, Ranking, threads};

use crate::levels::Aggregates;
use crate::nodes::{Nodes, OwnNodes};
use crate::order::{self, Census};
use crate::rows::{Anchors, Levers, Row, Ties};
use crate::tree::Tree;
use crate::wide::{BLOCK, Column, Node};
use crate::{Bodies, Particle, Settings, Tether};

/// The radius of a body that is no sphere and no rod.
pub const ANGULAR: f64 = 1e20;

/// A layer that is within this share of a body's thickness holds it in its plane.
const WEDGED: f64 = 1e-6;

/// In the caller's units.
#[derive(Clone, Copy, Default)]
pub struct Units {
    pub length: f64,
    pub drag: f64,
    pub time: f64,
}

/// How eight bodies shift, or how they turn.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
pub struct Motion {
    /// It is 0 for those that do not give way.
    pub drag: Column,
    /// The stiffness with which tension turns a body back into line.
    pub righting: Column,
    /// How far they are from where their own forces alone would take them.
    pub lag: [Column; 3],
    /// How much farther this pass takes them.
    pub step: [Column; 3],
    /// The force that is unbalanced after that step or, while a line is searched, the friction for a unit of distance.
    pub residual: [Column; 3],
    /// What the damping of slips and the righting have put up against that step.
    pub friction: [Column; 3],
    /// About how far a unit of force moves each, and how far the residual does.
    pub compliance: [Column; 3],
    pub correction: [Column; 3],
    /// For each axis, those that are free to move.
    pub free: [u8; 3],
}

/// What else is known of eight bodies. A mask has a bit for each.
#[derive(Clone, Copy, Default)]
pub struct Pack {
    /// How far its own force would take each in the whole duration.
    pub drift: Column,
    /// No wall is nearer than this.
    pub clearance: Column,
    /// The mean force of its rows that bear any.
    pub load: Column,
    /// The sum of the sizes of its contact forces: in the last pass, and over the time that has passed.
    pub borne: Column,
    pub impulse: Column,
    /// Those that have a thickness.
    pub solid: u8,
    /// Those that give way.
    pub mobile: u8,
    /// Those that a tether or a spring may reel in.
    pub reeled: u8,
    /// Those whose contacts are to be found: all that give way, or only those that have just been eased.
    pub sought: u8,
    /// Those that a coarse level moves: they touch another that gives way, or are loaded.
    pub carried: u8,
    /// Those that have borne a force in this push, and in this or the last.
    pub touched: u8,
    pub loaded: u8,
}

#[derive(Default)]
pub struct Block {
    pub packs: Vec<Pack>,
    pub shifts: Vec<Motion>,
    /// There are none if all that give way are spheres.
    pub turns: Vec<Motion>,
    /// A row between two blocks is in both, so that no task writes to another's bodies.
    pub rows: Vec<Row>,
    /// For each row, unless nothing turns.
    pub levers: Vec<Levers>,
    /// Its first rows are those of the ties, and the next those of the anchors.
    pub ties: Vec<Ties>,
    pub anchors: Vec<Anchors>,
    pub aggregates: Aggregates,
    /// The packs that the last exchange of easing has moved.
    pub stirred: u64,
}

/// The memory that one push hands on to the next. Nothing in it is read before it is written.
#[derive(Default)]
pub struct Buffers {
    pub blocks: Vec<Block>,
    pub nodes: Nodes,
    pub tree: Tree,
}

/// What stays the same through a push.
pub struct Stage<'a> {
    pub level: Level,
    pub periods: Periods,
    /// Along each axis, the period and one over it, or 0.
    pub period: [f64; 4],
    pub inverse_period: [f64; 4],
    pub settings: Settings,
    pub bodies: &'a dyn Bodies,
    pub ranking: Ranking,
    pub count: usize,
    pub units: Units,
    /// Forces act for this long, which is the unit of time unless it is 0.
    pub duration: f64,
    /// The mean thickness of the bodies that give way, weighted by itself.
    pub typical: f32,
    /// The sum of their drags.
    pub drag: f64,
    /// The length of the diagonal of a box around the bodies.
    pub span: f64,
}

pub struct Scene<'a> {
    pub stage: Stage<'a>,
    pub blocks: Vec<Block>,
    pub nodes: Nodes,
    pub tree: Tree,
    /// The share of the duration that is yet to pass.
    pub remaining: f64,
}

impl Units {
    pub fn force(&self) -> f64 {
        self.drag * self.length / self.time
    }
}

impl Nodes {
    /// Applies `work` to each block, with its number and its own nodes, and returns the results.
    pub fn with_blocks<Output: Send + Default>(
        &mut self,
        blocks: &mut [Block],
        work: impl Fn(usize, &mut Block, &mut OwnNodes) -> Output + Sync,
    ) -> Vec<Output> {
        fn parts<'a, Item>(items: &'a mut [Item]) -> impl FnMut() -> &'a mut [Item] {
            let mut chunks = items.chunks_mut(BLOCK);
            move || chunks.next().unwrap_or_default()
        }
        let (mut centres, mut traits) = (parts(&mut self.centres), parts(&mut self.traits));
        let (mut shifts, mut turns) = (parts(&mut self.shifts), parts(&mut self.turns));
        let (mut axes, mut orientations) = (parts(&mut self.axes), parts(&mut self.orientations));
        let mut own = || OwnNodes {
            centres: centres(),
            traits: traits(),
            shifts: shifts(),
            turns: turns(),
            axes: axes(),
            orientations: orientations(),
        };
        let mut tasks: Vec<_> = blocks.iter_mut().map(|block| (block, own())).collect();
        map_each(&mut tasks, |number, (block, own)| work(number, block, own))
    }
}

/// Applies `work` to each item and its index, one to a task, and returns the results.
pub fn map_each<Item: Send, Output: Send + Default>(
    items: &mut [Item],
    work: impl Fn(usize, &mut Item) -> Output + Sync,
) -> Vec<Output> {
    let mut tasks: Vec<_> = items.iter_mut().map(|item| (item, Output::default())).collect();
    threads::each(&mut tasks, 1, |index, (item, output)| *output = work(index, item));
    tasks.into_iter().map(|task| task.1).collect()
}

impl<'a> Stage<'a> {
    pub fn new(
        (level, periods, settings): (Level, Periods, Settings),
        bodies: &'a dyn Bodies,
        census: &Census,
        tethers: &[Tether],
        duration: f64,
    ) -> Self {
        let springs = (0..bodies.springs()).map(|index| bodies.spring(index).length);
        let ties = tethers.iter().map(|tether| tether.length).chain(springs);
        let size = if census.thickest > 0.0 { census.thickest } else { ties.fold(0.0, f64::max) };
        let lengths = [size, census.longest, census.bounds.size().max_element()];
        let units = Units {
            length: lengths.into_iter().find(|&length| length > 0.0).unwrap_or(1.0),
            drag: census.greatest_drag,
            time: if duration > 0.0 { duration } else { 1.0 },
        };
        let (ranking, count) = (order::rank(level, bodies, census), census.count);
        let period =
            [0, 1, 2, 3].map(|axis| periods.0.get(axis).and_then(|_| periods.length(axis)).unwrap_or(0.0));
        let inverse_period = period.map(|period| if period > 0.0 { 1.0 / period } else { 0.0 });
        Self {
            level,
            periods,
            period,
            inverse_period,
            settings,
            bodies,
            ranking,
            count,
            units,
            duration,
            typical: 1.0,
            drag: 0.0,
            span: (census.bounds.size().length() + census.longest) / units.length + 1.0,
        }
    }

    #[inline]
    pub fn particle(&self, index: usize) -> Particle<'a> {
        self.bodies.particle(self.ranking.index(index)).expect("the bodies do not change during a push")
    }

    pub fn place(&self, index: u32) -> u32 {
        self.ranking.index(index as usize) as u32
    }

    /// How far the force on a body would take it if nothing were in the way.
    #[inline]
    pub fn drift(&self, particle: &Particle) -> Vector {
        match particle.force == Vector::ZERO {
            true => Vector::ZERO,
            false => freedom(particle).project(particle.force) * (self.duration / particle.drag),
        }
    }
}

/// Makes a vector hold so many default items, in no more memory than it has had or they need.
pub fn refill<Item: Clone + Default>(items: &mut Vec<Item>, count: usize) {
    items.clear();
    items.reserve_exact(count);
    items.resize(count, Item::default());
}

#[inline(always)]
pub fn node(vector: Vector, number: f64) -> Node {
    [vector.x as f32, vector.y as f32, vector.z as f32, number as f32]
}

/// The axes along which a body moves. One that has outgrown its layer is held by the walls instead.
#[inline]
pub fn freedom(particle: &Particle) -> Freedom {
    let (space, shape) = (particle.space, &particle.body.shape);
    match space.centres(Vector::ZERO) {
        _ if particle.drag.is_infinite() => Freedom { axes: [false; 3] },
        Some(walls) if !matches!(shape, Shape::Cuboid { .. }) => {
            let (clearance, slack) = (walls.size() - shape.thickness(), WEDGED * shape.thickness());
            Freedom { axes: clearance.abs().cmpgt(Vector::splat(slack)).into() }
        }
        _ if space.could_hold(shape) => space.freedom(shape),
        _ => Freedom::ALL,
    }
}
