//! How much of a box lies in the space.

use super::Space;
use super::cell::Cell;
use super::room::measure;
use super::surface::Side;
use crate::Bounds;

/// A cell that a curved wall crosses is halved at least this often before its middle speaks for it,
const HALVINGS: u32 = 6;
/// and until it is no longer than this share of the space.
const FINEST: f64 = 1.0 / 64.0;

impl Space {
    /// Whether a box within one period is all in the space, or all out of it. None if a wall may cross it.
    pub fn covers(&self, bounds: &Bounds) -> Option<bool> {
        let (side, _) = Cell { bounds: *bounds, body: None }.judge(&self.tree);
        (side != Side::Crossing).then_some(side == Side::Inside)
    }

    /// The share of such a box that is in the space: of its volume or, if it is flat, of its area or its length.
    /// Exact for any region of boxes, and otherwise an estimate that is the same every time.
    pub fn share_of(&self, bounds: &Bounds) -> f64 {
        self.measure_in(Cell { bounds: *bounds, body: None }, 0) / measure(bounds)
    }

    fn measure_in(&self, cell: Cell, halvings: u32) -> f64 {
        let (side, crossings) = cell.judge(&self.tree);
        let is_inside = if side == Side::Crossing {
            let is_fine = halvings >= HALVINGS
                && crossings.longest_edge(&cell.bounds) <= FINEST * self.extent.size().max_element();
            if let Some(parts) = cell.cut(&crossings).filter(|_| crossings.has_face() || !is_fine) {
                let halvings = if crossings.has_face() { 0 } else { halvings + 1 };
                return parts.into_iter().map(|part| self.measure_in(part, halvings)).sum();
            }
            self.contains_point(cell.bounds.middle())
        } else {
            side == Side::Inside
        };
        if is_inside { measure(&cell.bounds) } else { 0.0 }
    }
}
