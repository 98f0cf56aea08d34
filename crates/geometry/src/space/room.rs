//! A connected piece of the cover. A body that lies in the space lies in one room.

use glam::BVec3;

use crate::tolerance::ROUNDING;
use crate::{Bounds, Periods, Vector};

#[derive(Clone, Debug)]
pub(super) struct Room {
    /// The least box around its cells.
    pub bounds: Bounds,
    /// The same, but at infinity where the room goes on, for ever or around a period.
    pub walls: Bounds,
    /// Whether it goes on for ever.
    pub endless: bool,
    /// Each cell, with the measure of the cells up to and including it.
    pub cells: Vec<(Bounds, f64)>,
    /// The share of `bounds` that the cells fill.
    pub fill: f64,
    /// The axes along which every cell is as long as the room.
    pub straight: BVec3,
}

/// The volume of a box, or its area or length if it is flat.
pub(super) fn measure(bounds: &Bounds) -> f64 {
    let size = bounds.size();
    Vector::select(size.cmpgt(Vector::ZERO), size, Vector::ONE).element_product()
}

impl Room {
    /// Gathers cells that touch, also across a periodic edge. `extent` is that of the whole space.
    pub fn connect(cells: &[Bounds], frame: &Bounds, periods: &Periods, extent: &Bounds) -> Vec<Self> {
        let mut sets = Sets((0..cells.len()).collect());
        touching_pairs(cells, |a, b| sets.unite(a, b));
        let mut wraps = vec![BVec3::FALSE; cells.len()];
        for axis in 0..3 {
            let (low, high) = (frame.low[axis], frame.high[axis]);
            let noise = ROUNDING * (low.abs() + high.abs());
            if periods.length(axis).is_none_or(|period| high - low < period - noise) {
                continue;
            }
            let at_edge = |&cell: &usize| cells[cell].low[axis] == low || cells[cell].high[axis] == high;
            let edge: Vec<_> = (0..cells.len()).filter(at_edge).collect();
            let faces: Vec<_> = edge.iter().map(|&cell| cells[cell].with_range(axis, low, low)).collect();
            let mut link = |a: usize, b: usize| {
                if cells[a].low[axis] == low && cells[b].high[axis] == high {
                    sets.unite(a, b);
                    wraps[a].set(axis, true);
                }
            };
            edge.iter().for_each(|&cell| link(cell, cell));
            touching_pairs(&faces, |a, b| {
                link(edge[a], edge[b]);
                link(edge[b], edge[a]);
            });
        }
        let mut members: Vec<_> = (0..cells.len()).map(|cell| (sets.find(cell), cell)).collect();
        members.sort_unstable();
        let room = |members: &[(usize, usize)]| {
            let wraps = members.iter().fold(BVec3::FALSE, |all, &(_, cell)| all | wraps[cell]);
            Self::new(members.iter().map(|&(_, cell)| cells[cell]).collect(), wraps, frame, periods, extent)
        };
        members.chunk_by(|a, b| a.0 == b.0).map(room).collect()
    }

    fn new(cells: Vec<Bounds>, wraps: BVec3, frame: &Bounds, periods: &Periods, extent: &Bounds) -> Self {
        let bounds = cells.iter().fold(Bounds::EMPTY, |all, cell| all.hull(cell));
        let open = BVec3::from_array(periods.0.map(|period| period.is_none()));
        let endless_below = open & bounds.low.cmpeq(frame.low) & !extent.low.is_finite_mask();
        let endless_above = open & bounds.high.cmpeq(frame.high) & !extent.high.is_finite_mask();
        let walls = Bounds {
            low: Vector::select(wraps | endless_below, Vector::NEG_INFINITY, bounds.low),
            high: Vector::select(wraps | endless_above, Vector::INFINITY, bounds.high),
        };
        let spans = |cell: &Bounds| cell.low.cmpeq(bounds.low) & cell.high.cmpeq(bounds.high);
        let straight = cells.iter().fold(BVec3::TRUE, |all, cell| all & spans(cell));
        let mut total = 0.0;
        let accumulate = |cell| {
            total += measure(&cell);
            (cell, total)
        };
        let cells = cells.into_iter().map(accumulate).collect();
        let endless = (endless_below | endless_above).any();
        Self { bounds, walls, endless, cells, fill: total / measure(&bounds), straight }
    }
}

/// Sweeps along the axis on which the boxes overlap least.
fn touching_pairs(boxes: &[Bounds], mut found: impl FnMut(usize, usize)) {
    let whole = boxes.iter().fold(Bounds::EMPTY, |all, each| all.hull(each)).size();
    let layers = boxes.iter().map(Bounds::size).sum::<Vector>() / whole;
    let axis = Vector::select(layers.is_finite_mask(), layers, Vector::INFINITY).min_position();
    let mut sorted: Vec<_> = boxes.iter().copied().enumerate().collect();
    sorted.sort_by(|a, b| a.1.low[axis].total_cmp(&b.1.low[axis]));
    for (rank, (index, first)) in sorted.iter().enumerate() {
        let near = sorted[rank + 1..].iter().take_while(|(_, second)| second.low[axis] <= first.high[axis]);
        near.filter(|(_, second)| first.meets(second)).for_each(|(other, _)| found(*index, *other));
    }
}

/// Disjoint sets, as a parent for each member.
struct Sets(Vec<usize>);

impl Sets {
    fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    fn unite(&mut self, a: usize, b: usize) {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
    }
}
