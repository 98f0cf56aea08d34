//! Whether points can be reached from each other.

use std::collections::VecDeque;

use super::Space;
use super::cell::Cell;
use super::cover::frame;
use super::room::Room;
use super::surface::Side;
use crate::Vector;

/// How many cuts are spent on finding what is surely inside.
const CUTS: usize = 1 << 15;

impl Space {
    /// The indices of two of some points that a way through the space surely joins. A fine, curved one may be missed.
    pub fn joined_pair(&self, points: &[Vector]) -> Option<[usize; 2]> {
        let frame = frame(self);
        let (mut waiting, mut inside) = (VecDeque::from([Cell { bounds: frame, body: None }]), Vec::new());
        let mut cuts = 0;
        while let Some(cell) = waiting.pop_front() {
            match cell.judge(&self.tree) {
                (Side::Inside, _) => inside.push(cell.bounds),
                (Side::Crossing, crossings) if cuts < CUTS => {
                    cuts += 1;
                    waiting.extend(cell.cut(&crossings).into_iter().flatten());
                }
                _ => {}
            }
        }
        Room::connect(&inside, &frame, &self.periods, &self.extent).iter().find_map(|room| {
            let is_within = |&index: &usize| room.cells.iter().any(|(cell, _)| cell.contains(points[index]));
            let mut within = (0..points.len()).filter(is_within);
            Some([within.next()?, within.next()?])
        })
    }
}
