//! What pushing leaves with an entity, and who gives way.

use bioscape_geometry::{Rotation, Shape, Vector};
use bioscape_machine::threads;
use bioscape_model::Value;

use super::{Block, Extras, NO_JAM, Origin, Pushed, Slot, Store, page_and_lane};
use crate::tables::Tables;

const PAGES_PER_TASK: usize = 64;

/// Where the entities of each page are.
pub struct Poses(Vec<(Block, Vec<Rotation>, Vec<Origin>)>);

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
