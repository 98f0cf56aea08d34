//! The rows of a pass: contacts, walls, tethers and springs, all in one form.
//!
//! ```text
//! force = clamp(multiplier + stiffness × depth)
//! depth = depth at the start − normal · (first's shift − second's) − lever · first's turn + lever · second's turn
//! ```

use bioscape_geometry::Vector;
use fearless_simd::{f32x4, f32x8, prelude::*};

use crate::nodes::Nodes;
use crate::wide::{BLOCK, Column, Indices, LANE_NUMBERS, Node, Vectors, WIDTH};
use crate::wide::{add_to, by_lane, gather, gather_difference, indices, load, splat};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Contact,
    Tether,
    Spring,
    /// One axis of an anchor.
    Anchor,
    /// Stands for how the force of a hollow wall turns as a body moves sideways. Without it the body would swing past its
    /// place of rest.
    Sideways,
}

/// Eight rows of one kind. Those that only fill it up are between two walls, and have no stiffness.
#[derive(Clone, Copy)]
#[repr(align(16))]
pub struct Row {
    /// The lower index is the first.
    pub ends: [Indices; 2],
    pub normal: [Column; 3],
    pub depth: Column,
    /// The greatest depth that it may be left with.
    pub bound: Column,
    pub multiplier: Column,
    pub stiffness: Column,
    /// How fast the depth falls along the direction in which a step is sought.
    pub rate: Column,
    /// The least and the greatest force.
    pub least: f32,
    pub most: f32,
    pub kind: Kind,
    /// Those with an end that does not give way, and those at which that is a wall.
    pub held: u8,
    pub walled: u8,
    /// Those whose ends must be kept from getting through each other.
    pub guarded: u8,
    /// Those that bear a force, or are about to.
    pub near: u8,
    /// While they are being eased, the packs of their ends.
    pub packs: u64,
}

/// For each end of eight rows, the moment of a unit of force.
pub type Levers = [[Column; 3]; 2];

/// The sums of a block's bodies, and eight more for all that is outside it.
pub type Sums = [Node; BLOCK + WIDTH];
pub const NO_SUMS: Sums = [[0.0; 4]; BLOCK + WIDTH];

/// Eight tethers, or eight springs. Those that only fill it up are between two walls.
#[derive(Clone, Copy)]
pub struct Ties {
    pub kind: Kind,
    /// The lower index is the first.
    pub ends: [Indices; 2],
    pub length: Column,
    pub stiffness: Column,
    /// What the last pass has left.
    pub tension: Column,
    /// The stiffness with which that pulls an end back as it moves sideways, unless drag is enough to steady it.
    pub sideways: Option<Column>,
    /// The caller's.
    pub indices: Indices,
}

/// Eight anchors, which make a row for each axis.
#[derive(Clone, Copy)]
pub struct Anchors {
    pub bodies: Indices,
    pub arms: [Vector; WIDTH],
    pub targets: [Vector; WIDTH],
    pub stiffness: Column,
    /// What the last pass has left.
    pub force: [Column; 3],
    pub indices: Indices,
}

impl Row {
    /// Rows with no force yet.
    #[inline(always)]
    pub fn new(kind: Kind, ends: [Indices; 2], normal: [Column; 3], depth: Column) -> Self {
        let (bound, [multiplier, stiffness, rate]) = ([f32::MAX; WIDTH], [[0.0; WIDTH]; 3]);
        let (least, most) = (if kind == Kind::Sideways { f32::MIN } else { 0.0 }, f32::MAX);
        let (held, walled, guarded, near, packs) = (0, 0, 0, 0, 0);
        Self {
            ends,
            normal,
            depth,
            bound,
            multiplier,
            stiffness,
            rate,
            least,
            most,
            kind,
            held,
            walled,
            guarded,
            near,
            packs,
        }
    }

    /// Whether they must end within a depth. Springs must only if they are stiffer than their rows.
    #[inline(always)]
    pub fn is_bounded(&self) -> bool {
        match self.kind {
            Kind::Contact => true,
            Kind::Tether | Kind::Spring | Kind::Anchor => self.bound != [f32::MAX; WIDTH],
            Kind::Sideways => false,
        }
    }

    /// The forces before they are clamped.
    #[inline(always)]
    pub fn trial<S: Simd>(&self, simd: S) -> f32x8<S> {
        load(simd, &self.multiplier) + load(simd, &self.stiffness) * load(simd, &self.depth)
    }

    #[inline(always)]
    pub fn clamp<S: Simd>(&self, trial: f32x8<S>) -> f32x8<S> {
        trial.max(self.least).min(self.most)
    }

    /// For how much each counts in the sums of a block: a half if another block has it too.
    #[inline(always)]
    pub fn shares<S: Simd>(&self, simd: S, first: u32, walls: u32) -> f32x8<S> {
        let (own, other) = (indices(simd, &self.ends[0]), indices(simd, &self.ends[1]));
        let is_shared = own.simd_lt(first) | other.simd_ge(first + BLOCK as u32) & other.simd_lt(walls);
        is_shared.select(splat(simd, 0.5), splat(simd, 1.0))
    }

    /// How fast the depths fall along the direction in the nodes, and how fast the ends slip past each other.
    #[inline(always)]
    pub fn rates<S: Simd>(&self, simd: S, levers: Option<&Levers>, nodes: &Nodes) -> (f32x8<S>, Vectors<S>) {
        let shift = Vectors::of(gather_difference(simd, &nodes.shifts, &self.ends));
        let normal = Vectors::load(simd, &self.normal);
        let mut rate = shift.dot(normal);
        let slip = shift - normal * rate;
        if let Some([own, other]) = levers {
            rate += Vectors::of(gather(simd, &nodes.turns, &self.ends[0])).dot(Vectors::load(simd, own));
            rate -= Vectors::of(gather(simd, &nodes.turns, &self.ends[1])).dot(Vectors::load(simd, other));
        }
        (rate, slip)
    }

    /// The places of one end of each among the sums of the block that begins at an index.
    #[inline(always)]
    pub fn slots<S: Simd>(&self, simd: S, end: usize, first: u32) -> Indices {
        (indices(simd, &self.ends[end]) - first).min(indices(simd, &LANE_NUMBERS) + BLOCK as u32).to_array()
    }

    /// Adds forces to the sums of the first ends, and their opposites to those of the second.
    #[inline(always)]
    pub fn exert<S: Simd>(&self, forces: Vectors<S>, first: u32, sums: &mut Sums) {
        let (own, other) = (self.slots(forces.0[0].simd, 0, first), self.slots(forces.0[0].simd, 1, first));
        for (lane, force) in by_lane(forces.with(forces.0[2])).into_iter().enumerate() {
            add_to(&mut sums[own[lane] as usize], force);
            add_to(&mut sums[other[lane] as usize], -force);
        }
    }

    /// Adds some numbers to the sums of one end of each.
    #[inline(always)]
    pub fn scatter<S: Simd>(&self, end: usize, numbers: &[f32x4<S>; WIDTH], first: u32, sums: &mut Sums) {
        for (slot, &numbers) in self.slots(numbers[0].simd, end, first).into_iter().zip(numbers) {
            add_to(&mut sums[slot as usize], numbers);
        }
    }
}
