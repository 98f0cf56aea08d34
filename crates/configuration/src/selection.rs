//! The share of each of a field's voxels that a region covers.

use bioscape_field::{Grid, Selection};
use bioscape_geometry::{Bounds, Region};
use bioscape_model::{FieldIndex, Model};

/// A flat region this share of a voxel's edge from a face lies on that face.
const HAIR: f64 = 1e-6;

/// A voxel that a wall crosses stands for the part of it that is in the field's region, so its share is of that part.
/// Regions that divide the field's between them thus have shares that add up to 1.
pub fn of(model: &Model, field: FieldIndex, grid: &Grid, region: &Region) -> Selection {
    if *region == Region::Everywhere {
        return Selection::of(grid.members());
    }
    let own = &model.fields[field];
    let space = model.space(region);
    let [within, without] = [Region::Intersection, Region::Difference]
        .map(|join| model.space(&join(Box::new(own.region.clone()), Box::new(region.clone()))));
    let (extent, walls) = (space.bounds(), own.voxels.expect("only a grid has parts").bounds);
    grid.weigh(|voxel| {
        if let Some((section, share)) = section(voxel, &extent, &walls) {
            return if share > 0.0 { share * within.share_of(&section) } else { 0.0 };
        }
        match space.covers(voxel) {
            Some(is_covered) => is_covered.into(),
            None => match within.share_of(voxel) {
                0.0 => 0.0,
                covered => covered / (covered + without.share_of(voxel)),
            },
        }
    })
}

/// A flat region stands for the voxels that it passes through, and for half of each if it lies between two. Gives a
/// voxel's section by it, with that share. None if the region has as many dimensions as the grid.
fn section(voxel: &Bounds, region: &Bounds, walls: &Bounds) -> Option<(Bounds, f64)> {
    let is_flat = |&axis: &usize| region.low[axis] == region.high[axis] && voxel.size()[axis] > 0.0;
    (0..3).filter(is_flat).fold(None, |found, axis| {
        let (mut section, share) = found.unwrap_or((*voxel, 1.0));
        let (level, hair) = (region.low[axis], HAIR * voxel.size()[axis]);
        let sides_in = |bounds: &Bounds| {
            let sides = [level - hair, level + hair].into_iter();
            sides.filter(|side| (bounds.low[axis]..bounds.high[axis]).contains(side)).count() as f64
        };
        (section.low[axis], section.high[axis]) = (level, level);
        Some((section, share * sides_in(voxel) / sides_in(walls).max(1.0)))
    })
}
