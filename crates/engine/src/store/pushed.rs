//! What pushing leaves with an entity, and who gives way.

use bioscape_geometry::{Rotation, Shape, Vector};
use bioscape_machine::{lanes_where, threads};
use bioscape_model::Value;
use bioscape_push::Memory;
use serde::{Deserialize, Serialize};

use super::{Block, Extras, Origin, Slot, Store, page_and_lane};
use crate::tables::Tables;

const PAGES_PER_TASK: usize = 64;

/// The number of no jam.
pub const NO_JAM: u32 = 0;

/// An entity's products inherit it. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pushed {
    pub memory: Memory,
    /// The jam that holds it to the paper's rules, as if it had no `drag`.
    pub jam: u32,
}

/// Where the entities of each page are.
pub struct Poses(Vec<(Block, Vec<Rotation>, Vec<Origin>)>);

impl Extras {
    #[inline]
    pub fn pushed(&self, lane: usize) -> Pushed {
        self.pushed.get(lane).copied().unwrap_or_default()
    }

    #[inline]
    pub fn set_pushed(&mut self, lane: usize, pushed: Pushed) {
        if self.pushed.is_empty() {
            if pushed == Pushed::default() {
                return;
            }
            self.pushed = vec![Pushed::default(); bioscape_machine::LANES];
        }
        self.pushed[lane] = pushed;
    }

    /// The lanes that a jam holds, and perhaps some empty ones.
    #[inline]
    pub fn held(&self) -> u64 {
        if self.pushed.is_empty() { 0 } else { lanes_where(|lane| self.pushed[lane].jam != NO_JAM) }
    }
}

impl Store {
    #[inline]
    pub fn pushed(&self, slot: Slot) -> Pushed {
        let (page, lane) = page_and_lane(slot);
        self.extras[page].pushed(lane)
    }

    #[inline]
    pub fn is_held(&self, slot: Slot) -> bool {
        self.has_jams && self.pushed(slot).jam != NO_JAM
    }

    /// Whether others can push it now.
    #[inline]
    pub fn gives_way(&self, tables: &Tables, slot: Slot) -> bool {
        tables.kinds[self.state(slot)].has_drag && !self.is_held(slot)
    }

    /// Whether other arguments would make a body larger in any direction.
    pub fn is_enlarged_by(&self, tables: &Tables, slot: Slot, frame: &[Value]) -> bool {
        let before = sizes(&self.shape(tables, slot));
        tables.shape(self.state(slot), frame).is_ok_and(|shape| sizes(&shape).cmpgt(before).any())
    }

    pub fn poses(&self) -> Poses {
        Poses(threads::tabulate(self.headers.len(), PAGES_PER_TASK, |page| {
            let Extras { orientations, origins, .. } = &self.extras[page];
            (self.centres[page].clone(), orientations.clone(), origins.clone())
        }))
    }

    /// No entity may have come or gone since they were taken.
    pub fn restore_poses(&mut self, poses: Poses) {
        for ((centres, extras), pose) in self.centres.iter_mut().zip(&mut self.extras).zip(poses.0) {
            (*centres, extras.orientations, extras.origins) = pose;
        }
    }

    /// Whether one body can keep another from being placed.
    #[inline]
    pub fn has_obstacles(&self, tables: &Tables) -> bool {
        tables.has_fixed_bodies || self.has_jams
    }
}

fn sizes(shape: &Shape) -> Vector {
    match *shape {
        Shape::Sphere { radius } => Vector::splat(radius),
        Shape::Capsule { radius, length } => Vector::new(radius, radius, length),
        Shape::Cuboid { half } => half,
    }
}
