//! The centres that rooms offer to a body, and their volumes.

use super::room::Room;
use crate::tolerance::WALL;
use crate::{Bounds, Vector};

/// The thickness that a flat box counts as having, so that flat rooms are weighed by their areas.
const FLAT: f64 = 1e-60;

/// With more rooms than this, weighing each for every body costs more than a few wasted draws.
const FEW_ROOMS: usize = 16;

/// The centres that one room offers to a body: a box, or its cells if they are less.
pub(super) struct Offer<'a> {
    room: &'a Room,
    places: Bounds,
    by_cells: bool,
    pub volume: f64,
}

impl<'a> Offer<'a> {
    #[inline]
    pub fn new(room: &'a Room, half: Vector) -> Option<Self> {
        let places = room.walls.places(half)?.intersection(&room.bounds);
        let least = Vector::splat((WALL * half.min_element()).max(FLAT));
        let size = places.size().max(least);
        let of_box = size.element_product();
        let of_cells = room.fill * Vector::select(room.straight, size, room.bounds.size()).element_product();
        Some(Self { room, places, by_cells: of_cells < of_box, volume: of_cells.min(of_box) })
    }

    pub fn draw(&self, uniform: &mut impl FnMut() -> f64) -> Vector {
        let Room { cells, straight, .. } = self.room;
        let mut bounds = self.places;
        if self.by_cells {
            let pick = uniform() * cells[cells.len() - 1].1;
            let (cell, _) = cells[cells.partition_point(|&(_, total)| total <= pick).min(cells.len() - 1)];
            bounds.low = Vector::select(*straight, bounds.low, cell.low);
            bounds.high = Vector::select(*straight, bounds.high, cell.high);
        }
        bounds.at(Vector::new(uniform(), uniform(), uniform()))
    }
}

/// Many rooms, weighed once and for all as for a point.
#[derive(Clone, Debug)]
pub(super) struct Directory {
    /// For each room, the volume of the rooms up to and including it.
    pub totals: Vec<f64>,
    /// The least width of a room along each axis.
    pub narrowest: Vector,
}

impl Directory {
    pub fn new(rooms: &[Room]) -> Option<Self> {
        if rooms.len() <= FEW_ROOMS || rooms.iter().any(|room| room.endless) {
            return None;
        }
        let totals = rooms.iter().scan(0.0, |total, room| {
            *total += Offer::new(room, Vector::ZERO).map_or(0.0, |offer| offer.volume);
            Some(*total)
        });
        let narrowest = rooms.iter().fold(Vector::INFINITY, |least, room| least.min(room.walls.size()));
        Some(Self { totals: totals.collect(), narrowest })
    }
}
