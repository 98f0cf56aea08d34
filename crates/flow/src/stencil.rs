//! The faces round a point, with their weights.
//!
//! They are trilinear, except that towards a wall a face's weight falls to 0 at the wall itself. So a simple shear is exact
//! down to the wall, and nothing is felt through a thin one.

use bioscape_geometry::Vector;
use bioscape_machine::lanes;

use crate::mesh::Mesh;
use crate::walls::Walls;

/// For one part of the velocity. A corner's bits say along which axes it is the upper.
pub struct Stencil {
    pub faces: [usize; 8],
    pub weights: [f64; 8],
    /// What moving walls and lids add.
    pub drive: f64,
    /// Along each axis, the distance in voxels to a wall that does not slip, if one is beside a corner.
    pub clearances: [f64; 3],
}

/// The two layers round a coordinate along one axis, if the lattice has them, and the share of the way from the lower.
#[derive(Clone, Copy)]
pub struct Bracket {
    pub layers: [Option<usize>; 2],
    pub share: f64,
}

impl Bracket {
    /// Layers lie at the whole numbers below `count`, and the coordinate is less than one from them.
    #[inline]
    pub fn new(coordinate: f64, count: usize, is_periodic: bool) -> Self {
        let upper = (coordinate + 1.0) as i32 as usize;
        let layers = match is_periodic {
            true => [
                upper.checked_sub(1).unwrap_or(count - 1).min(count - 1),
                if upper < count { upper } else { 0 },
            ]
            .map(Some),
            false => [upper.checked_sub(1).filter(|&it| it < count), (upper < count).then_some(upper)],
        };
        Self { layers, share: coordinate + 1.0 - f64::from(upper as i32) }
    }
}

/// A point this near to the box, in voxels, is on it.
const HAIR: f64 = 1e-9;

impl Mesh {
    /// A point's coordinates in voxels, if it is in the box or in a periodic image of that.
    #[inline]
    pub(crate) fn locate(&self, point: Vector) -> Option<Vector> {
        let grid = &self.layout.grid;
        let mut at = (point - grid.low()) / grid.spacing();
        for axis in 0..3 {
            let count = grid.counts()[axis] as f64;
            if grid.is_periodic()[axis] && !(0.0..count).contains(&at[axis]) {
                at[axis] = at[axis].rem_euclid(count);
            }
            (-HAIR..=count + HAIR).contains(&at[axis]).then_some(())?;
            at[axis] = at[axis].clamp(0.0, count - HAIR);
        }
        Some(at)
    }

    /// The layers round such coordinates: of the faces across an axis, or else of the voxels.
    #[inline]
    pub(crate) fn brackets(&self, at: Vector, across: Option<usize>) -> [Bracket; 3] {
        std::array::from_fn(|axis| {
            let coordinate = if across == Some(axis) { at[axis] } else { at[axis] - 0.5 };
            Bracket::new(coordinate, self.voxels.counts()[axis], self.voxels.is_periodic()[axis])
        })
    }

    #[inline]
    pub(crate) fn corner(&self, brackets: &[Bracket; 3], corner: usize) -> Option<usize> {
        let layer = |axis: usize| brackets[axis].layers[corner >> axis & 1];
        Some(self.voxels.voxel([layer(0)?, layer(1)?, layer(2)?]))
    }

    /// `drives` has those of the walls, or is empty.
    #[inline]
    pub(crate) fn stencil(&self, at: Vector, axis: usize, drives: &[f32]) -> Stencil {
        let (brackets, faces) = (self.brackets(at, Some(axis)), &self.faces[axis]);
        let mut stencil =
            Stencil { faces: [0; 8], weights: [0.0; 8], drive: 0.0, clearances: [f64::INFINITY; 3] };
        let [x, y, z] = brackets.map(|Bracket { layers, share }| {
            [0, 1].map(|side| {
                (layers[side].unwrap_or(0), layers[side].map_or(0.0, |_| [1.0 - share, share][side]))
            })
        });
        let mut walled = 0;
        for corner in 0..8 {
            let [x, y, z] = [x[corner & 1], y[corner >> 1 & 1], z[corner >> 2]];
            let face = faces.voxel([x.0, y.0, z.0]);
            stencil.faces[corner] = face;
            stencil.weights[corner] = if faces.belongs(face) { x.1 * y.1 * z.1 } else { 0.0 };
            walled |= u64::from(self.walls[axis].has_any(face)) << corner;
        }
        for corner in lanes(walled).filter(|&corner| self.corner(&brackets, corner).is_some()) {
            stencil.fit_to_walls(corner, &brackets, (&self.walls[axis], axis), drives);
        }
        stencil
    }
}

impl Stencil {
    fn fit_to_walls(
        &mut self,
        corner: usize,
        brackets: &[Bracket; 3],
        (walls, axis): (&Walls, usize),
        drives: &[f32],
    ) {
        let is_upper = |along: usize| corner >> along & 1 == 1;
        let offsets =
            [0, 1, 2].map(|it| if is_upper(it) { 1.0 - brackets[it].share } else { brackets[it].share });
        let (mut factors, mut driven) = (offsets.map(|offset| 1.0 - offset), [0.0; 3]);
        for index in walls.of(self.faces[corner]) {
            let wall = walls.all[index];
            let (along, nearness) = (usize::from(wall.direction / 2), f64::from(wall.nearness));
            let is_ahead = is_upper(along) != (wall.direction % 2 == 1);
            let clearance = 1.0 / nearness + if is_ahead { -offsets[along] } else { offsets[along] };
            if along != axis {
                self.clearances[along] = self.clearances[along].min(clearance.abs());
            }
            if is_ahead {
                let (way, share) = (offsets[along].min(1.0 / nearness), f64::from(wall.share));
                factors[along] += share * (offsets[along] - way * nearness);
                driven[along] += share * way * drives.get(index).map_or(0.0, |&drive| drive.into());
            }
        }
        let [x, y, z] = factors;
        self.weights[corner] = x * y * z;
        self.drive += driven[0] * y * z + x * driven[1] * z + x * y * driven[2];
    }

    /// The sum over the faces alone.
    #[inline]
    pub fn gather(&self, values: &[f32]) -> f64 {
        self.faces.iter().zip(&self.weights).map(|(&face, weight)| weight * f64::from(values[face])).sum()
    }
}
