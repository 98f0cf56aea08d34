//! The walls of a field's region, cut into patches that each belong to one voxel.
//!
//! They are found by lines along each axis. A line that stands for the area `a` and meets a wall whose normal has the part `n`
//! along it stands for `a / |n|` of that wall. Weighting the three axes by `n²`, which sums to 1, leaves `a |n|`.

use std::collections::BTreeMap;

use bioscape_field::{Face, Grid};
use bioscape_geometry::{Bounds, Space, Vector};
use bioscape_machine::threads;

/// The least number of lines across a voxel, and across all that is looked at.
const LINES_IN_VOXEL: usize = 4;
const LINES_IN_ALL: usize = 64;
/// Points that are this share of a voxel's edge apart differ by more than rounding.
const HAIR: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct Patch {
    /// Its voxel, and the side on which that has it.
    pub face: Face,
    pub area: f64,
    pub middle: Vector,
    /// How far the voxel's centre is from the wall.
    pub depth: f64,
}

/// The walls of a grid's space that lie in a region, in the order of their faces.
pub fn patches(grid: &Grid, bounds: &Bounds, space: &Space, region: &Space) -> Vec<Patch> {
    let hair = HAIR * grid.spacing().max_element();
    let wanted = region.bounds();
    let (low, high) = (bounds.low.max(wanted.low), bounds.high.min(wanted.high));
    if (low - hair).cmpgt(high).any() {
        return Vec::new();
    }
    let high = high.max(low);
    let mut sums = BTreeMap::<Face, Patch>::new();
    for axis in (0..3).filter(|&axis| grid.spacing()[axis] > 0.0) {
        let [rows, columns] =
            [1, 2].map(|turn| (axis + turn) % 3).map(|axis| strips(grid, axis, low[axis], high[axis]));
        let of_row = |row: usize| {
            let mut found = Vec::new();
            for &(column, width) in &columns {
                let mut from = Vector::ZERO;
                (from[axis], from[(axis + 1) % 3], from[(axis + 2) % 3]) =
                    (low[axis] - hair, rows[row].0, column);
                for wall in space.crossings(from, Vector::AXES[axis] * (high[axis] - low[axis] + 2.0 * hair))
                {
                    let (point, step) = (wall.point.clamp(low, high), wall.normal * hair);
                    let is_wanted =
                        [point, point + step, point - step].into_iter().any(|it| region.contains_point(it));
                    let area = rows[row].1 * width * wall.normal[axis].abs();
                    if let Some(voxel) = grid.voxel_at(point + step).filter(|_| is_wanted && area > 0.0) {
                        let face = Face { voxel, axis, is_upper: wall.normal[axis] < 0.0 };
                        let depth = (grid.centre(voxel) - point).dot(wall.normal).max(0.0);
                        found.push(Patch { face, area, middle: point, depth });
                    }
                }
            }
            found
        };
        for patch in threads::tabulate(rows.len(), LINES_IN_VOXEL, of_row).into_iter().flatten() {
            sums.entry(patch.face).and_modify(|sum| sum.join(patch)).or_insert(patch);
        }
    }
    sums.into_values().collect()
}

impl Patch {
    fn join(&mut self, other: Self) {
        self.area += other.area;
        self.middle = self.middle.lerp(other.middle, other.area / self.area);
        self.depth += (other.depth - self.depth) * (other.area / self.area);
    }
}

/// The middle and the width of strips that fill a range, none of which lies in two voxels. A flat grid has a unit width.
fn strips(grid: &Grid, axis: usize, low: f64, high: f64) -> Vec<(f64, f64)> {
    let (start, spacing) = (grid.low()[axis], grid.spacing()[axis]);
    if spacing == 0.0 {
        return vec![(start, 1.0)];
    }
    let edge = |index: usize| (start + index as f64 * spacing).clamp(low, high);
    let voxels = (0..grid.counts()[axis]).map(|index| (edge(index), edge(index + 1) - edge(index)));
    let voxels: Vec<_> = voxels.filter(|&(_, width)| width > 0.0).collect();
    let count = LINES_IN_ALL.div_ceil(voxels.len().max(1)).max(LINES_IN_VOXEL);
    let of_voxel = |(edge, width): (f64, f64)| {
        let width = width / count as f64;
        (0..count).map(move |strip| (edge + (strip as f64 + 0.5) * width, width))
    };
    voxels.into_iter().flat_map(of_voxel).collect()
}
