//! What lies beyond each side of a voxel: another voxel, a wall, or a patch of the grid's box.

use std::collections::BTreeMap;
use std::sync::Arc;

use bioscape_field::{Face, Grid};
use bioscape_machine::{LANES, threads};

const PAGES_PER_TASK: usize = 16;

/// What holds on a part of the grid's box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    /// The velocity is given.
    Velocity,
    /// Nothing passes, and the stress along it is given.
    Stress,
    /// It is open, and its pressure is given.
    Pressure,
    /// It is open and has one pressure, and what enters is given.
    Inflow,
}

impl Condition {
    pub(crate) fn is_open(self) -> bool {
        matches!(self, Self::Pressure | Self::Inflow)
    }
}

/// A part of the grid's box that is no plain wall.
#[derive(Clone, Debug)]
pub struct Patch {
    /// What holds there.
    pub condition: Condition,
    /// Its faces. One that is in several patches belongs to the last.
    pub faces: Vec<Face>,
}

/// What lies beyond each side of each voxel, by its indices.
pub(crate) struct Layout {
    pub grid: Arc<Grid>,
    pub conditions: Vec<Condition>,
    /// For each place of the grid, a bit for each direction in which it has a neighbour. That may be itself.
    neighbours: Vec<u8>,
    /// By a voxel's place and a direction.
    pub patches: BTreeMap<(usize, usize), usize>,
}

impl Layout {
    pub fn new(grid: Arc<Grid>, patches: &[Patch]) -> Self {
        let neighbours = threads::tabulate(grid.pages() * LANES, PAGES_PER_TASK * LANES, |voxel| {
            let is_own = |axis: usize| grid.is_periodic()[axis] && grid.counts()[axis] == 1;
            let has =
                |&direction: &usize| is_own(direction / 2) || grid.neighbour(voxel, direction).is_some();
            if grid.belongs(voxel) {
                (0..6).filter(has).fold(0, |bits, direction| bits | 1 << direction)
            } else {
                0
            }
        });
        let keyed = patches.iter().enumerate().flat_map(|(index, patch)| {
            patch
                .faces
                .iter()
                .map(move |face| ((face.voxel, 2 * face.axis + usize::from(face.is_upper)), index))
        });
        let conditions = patches.iter().map(|patch| patch.condition).collect();
        Self { patches: keyed.collect(), grid, conditions, neighbours }
    }

    #[inline]
    pub fn has_neighbour(&self, voxel: [usize; 3], direction: usize) -> bool {
        self.neighbours[self.grid.voxel(voxel)] >> direction & 1 == 1
    }

    pub fn patch(&self, voxel: [usize; 3], direction: usize) -> Option<usize> {
        self.patches.get(&(self.grid.voxel(voxel), direction)).copied()
    }

    /// Whether a side of a voxel lies on the grid's box, where that does not wrap.
    #[inline]
    pub fn is_on_box(&self, voxel: [usize; 3], direction: usize) -> bool {
        let axis = direction / 2;
        !self.grid.is_periodic()[axis] && voxel[axis] == direction % 2 * (self.grid.counts()[axis] - 1)
    }

    /// Whether the velocity through a side of a voxel is unknown.
    #[inline]
    pub fn is_passable(&self, voxel: [usize; 3], direction: usize) -> bool {
        let is_open = |patch: usize| self.conditions[patch].is_open();
        self.has_neighbour(voxel, direction)
            || self.is_on_box(voxel, direction) && self.patch(voxel, direction).is_some_and(is_open)
    }

    /// The voxels of the box below and above a face.
    #[inline]
    pub fn halves(&self, face: [usize; 3], axis: usize) -> [Option<[usize; 3]>; 2] {
        let counts = self.grid.counts();
        let mut below = face;
        below[axis] = match face[axis].checked_sub(1) {
            None if self.grid.is_periodic()[axis] => counts[axis] - 1,
            index => index.unwrap_or(usize::MAX),
        };
        [below, face].map(|voxel| (0..3).all(|axis| voxel[axis] < counts[axis]).then_some(voxel))
    }

    #[inline]
    pub fn is_unknown(&self, face: [usize; 3], axis: usize) -> bool {
        match self.halves(face, axis) {
            [_, Some(above)] => self.is_passable(above, 2 * axis),
            [below, None] => below.is_some_and(|below| self.is_passable(below, 2 * axis + 1)),
        }
    }

    /// Whether no wall parts a face from the next one up `along`.
    #[inline]
    pub fn are_joined(&self, face: [usize; 3], axis: usize, along: usize) -> bool {
        along == axis
            || self
                .halves(face, axis)
                .into_iter()
                .flatten()
                .all(|half| self.has_neighbour(half, 2 * along + 1))
    }
}
