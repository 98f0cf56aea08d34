//! A region compiled for queries.
//!
//! A region becomes a [`tree`] of [`solid`]s and their periodic [`images`], which decides what lies
//! inside. Queries about the space as a whole use a [`cover`] of it by boxes, made on first use.

mod cell;
mod chord;
mod clearing;
mod compile;
mod contacts;
mod contains;
mod cover;
mod crossings;
mod fit;
mod floor;
mod images;
mod lay_flat;
mod leg;
mod nearest;
mod offer;
mod outside;
mod passage;
mod placed;
mod plain;
mod probe;
mod project;
mod reflect;
mod reflect_body;
mod reflect_point;
mod room;
mod round;
mod sample;
mod share;
mod shell;
mod solid;
mod surface;
mod terms;
mod tree;
mod volume;

use std::sync::OnceLock;

use glam::BVec3;

use crate::{Bounds, Periods, Region, Vector};
pub use crossings::WallPoint;
use offer::Directory;
use plain::Plain;
use room::Room;
use shell::Shell;
pub use terms::{RoundTerm, Term};
use tree::Tree;

/// A region compiled for queries. Centres are wrapped on periodic axes, going in and coming out.
#[derive(Clone, Debug)]
pub struct Space {
    tree: Tree,
    periods: Periods,
    /// The walls, if the space is just a box.
    plain: Option<Plain>,
    /// The walls of its box, if the space is a box with any number of solids taken out.
    uncarved: Option<Bounds>,
    /// A box around one image of every point of the space.
    extent: Bounds,
    /// Round solids, each of which holds one image of every point of the space.
    shells: Vec<Shell>,
    /// The axes across which some part of the space may have no thickness.
    flat: BVec3,
    rooms: OnceLock<Vec<Room>>,
    outer_walls: OnceLock<Bounds>,
    directory: OnceLock<Option<Directory>>,
    volume: OnceLock<f64>,
}

impl Space {
    /// Compiles a region. Only a box may have an infinite coordinate.
    ///
    /// On a periodic axis, a solid that pokes through one edge comes in at the other, and one that is
    /// wider than the period is cut off at both.
    pub fn new(region: &Region, periods: &Periods) -> Self {
        compile::compile(region, periods)
    }

    /// If the space is just a box, or everywhere: exactly the wrapped centres at which
    /// [`contains`](Self::contains) accepts a body with these half extents.
    #[inline]
    pub fn centres(&self, half_extents: Vector) -> Option<Bounds> {
        self.plain.map(|plain| plain.centres(half_extents))
    }

    /// The same without the tolerance, so that a body at one of its sides just touches a wall.
    #[inline]
    pub fn places(&self, half_extents: Vector) -> Option<Bounds> {
        self.plain?.walls.places(half_extents)
    }

    /// A box around the space's wrapped points.
    pub fn bounds(&self) -> Bounds {
        let mut bounds = *self.outer_walls();
        for (axis, period) in self.periods.0.into_iter().enumerate() {
            if let Some((low, high)) = period
                && bounds.low[axis] < low
            {
                bounds = bounds.with_range(axis, low, high);
            }
        }
        bounds
    }

    /// Whether it surely holds no point.
    pub fn is_empty(&self) -> bool {
        self.rooms().is_empty()
    }

    /// The box around the space, which is endless where the space crosses a periodic edge.
    fn outer_walls(&self) -> &Bounds {
        self.outer_walls.get_or_init(|| {
            let mut walls = self.rooms().iter().fold(Bounds::EMPTY, |walls, room| walls.hull(&room.walls));
            for (axis, period) in self.periods.0.into_iter().enumerate() {
                if period.is_some_and(|(low, high)| walls.low[axis] < low || walls.high[axis] > high) {
                    walls = walls.with_range(axis, f64::NEG_INFINITY, f64::INFINITY);
                }
            }
            walls
        })
    }

    fn is_one_round_solid(&self) -> bool {
        self.tree.leaves.len() == 1 && !self.shells.is_empty()
    }

    #[inline]
    fn rooms(&self) -> &[Room] {
        self.rooms.get_or_init(|| cover::rooms(self))
    }
}
