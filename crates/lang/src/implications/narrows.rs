//! Finds the parts of a field's region that are narrower than its voxels.
//!
//! A voxel is all in the grid or all out of it. Along a wall those errors cancel. In a narrow passage they do not: it
//! vanishes, or becomes as wide as a voxel.

use bioscape_geometry::{Bounds, Space, Vector};
use bioscape_model::{Diagnostic, Field, Model, Voxels};

use crate::text::number::rough;

/// A place is narrow if the region fills less than this share of each voxel around it. A pipe as wide as one fills more.
const FILLED: f64 = 0.7;
/// A smaller share is rounding.
const SLIVER: f64 = 1e-6;
/// The search ends after so many blocks of voxels, which only the walls of a huge grid take.
const MOST_BLOCKS: usize = 1 << 20;

/// The indices of the first voxel of a block, and of the one past its last.
type Block = [[usize; 3]; 2];

pub fn warning(model: &Model, field: &Field, voxels: Voxels) -> Option<Diagnostic> {
    let wraps = [0, 1, 2].map(|axis| voxels.wraps(&model.periods, axis));
    let place = Search { space: &model.space(&field.region), voxels, wraps }.narrow_place()?;
    let [x, y, z] = place.to_array().map(rough);
    let message = format!(
        "near ({x}, {y}, {z}) the region of `{}` is narrower than a voxel, so the grid closes or widens it",
        field.name
    );
    let hint = "an entity there reads the nearest voxel that belongs, however far; take a spacing of half that width or less";
    Some(Diagnostic::warning(field.span, message, hint))
}

struct Search<'a> {
    space: &'a Space,
    voxels: Voxels,
    wraps: [bool; 3],
}

impl Search<'_> {
    /// Halves the blocks that a wall crosses, down to single voxels.
    fn narrow_place(&self) -> Option<Vector> {
        let mut blocks = vec![[[0; 3], self.voxels.counts]];
        for _ in 0..MOST_BLOCKS {
            let [first, end] = blocks.pop()?;
            let bounds = self.bounds([first, end]);
            if self.space.covers(&bounds).is_some() {
                continue;
            }
            let axis = (0..3).max_by_key(|&axis| end[axis] - first[axis])?;
            if end[axis] - first[axis] > 1 {
                let (mut lower, mut upper) = (end, first);
                lower[axis] = first[axis].midpoint(end[axis]);
                upper[axis] = lower[axis];
                blocks.extend([[upper, end], [first, lower]]);
            } else if self.is_narrow(first) && self.space.share_of(&bounds) > SLIVER {
                return Some(bounds.low.midpoint(bounds.high));
            }
        }
        None
    }

    fn is_narrow(&self, voxel: [usize; 3]) -> bool {
        // Nearly all have a neighbour that no wall crosses, which is quicker to tell.
        !self.around(voxel).any(|other| self.space.covers(&other) == Some(true))
            && self.around(voxel).all(|other| self.space.share_of(&other) < FILLED)
    }

    /// The boxes of a voxel, and of those that touch it.
    fn around(&self, voxel: [usize; 3]) -> impl Iterator<Item = Bounds> {
        let along = move |axis: usize| {
            let count = self.voxels.counts[axis];
            let unwrapped = voxel[axis] + count - 1..=voxel[axis] + count + 1;
            unwrapped.filter(move |index| self.wraps[axis] || index / count == 1).map(move |it| it % count)
        };
        let all = along(2).flat_map(move |z| along(1).flat_map(move |y| along(0).map(move |x| [x, y, z])));
        all.map(|first| self.bounds([first, first.map(|index| index + 1)]))
    }

    fn bounds(&self, block: Block) -> Bounds {
        let corner = |indices: [usize; 3]| {
            self.voxels.bounds.low + self.voxels.spacing() * Vector::from(indices.map(|index| index as f64))
        };
        Bounds { low: corner(block[0]), high: corner(block[1]) }
    }
}
