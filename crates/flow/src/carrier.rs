//! A flow on the faces of another grid, still with no divergence.
//!
//! Each face gets the mean of the flow over it. That alone is exact unless the two grids have their walls in different places,
//! and what it then leaves is projected out. The change goes where the liquid runs, since its mobility is its speed.

use std::sync::Arc;

use bioscape_field::{Face, Grid, Pages};
use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::{LANES, Level as Width, lanes};

use crate::darcy::{Darcy, Supply};
use crate::layout::{Condition, Patch};
use crate::mesh::Mesh;
use crate::stream::Stream;
use crate::vectors::{Unknowns, each_page};

/// Within the other grid, no face is less mobile than this share of the fastest.
const STILLEST: f32 = 1e-6;

/// Those on its sides are this share as mobile as their speeds say, so that what enters is nearly what the flow brings.
const AT_THE_SIDES: f32 = 1e-3;

/// Brings flows onto one grid, every side of which they may cross.
pub struct Carrier {
    mesh: Mesh,
    darcy: Darcy,
    flow: Unknowns,
    width: Width,
}

impl Carrier {
    /// No edge of the grid's voxels may be 0.
    pub fn new(grid: Arc<Grid>, width: Width) -> Self {
        let walled = (0..6).filter(|direction| !grid.is_periodic()[direction / 2]);
        let faces = walled.flat_map(|direction| grid.faces(direction / 2, direction % 2 == 1)).collect();
        let mesh = Mesh::new(grid.clone(), &[Patch { condition: Condition::Pressure, faces }], |_, _| None);
        Self { darcy: Darcy::new(&mesh, width), flow: Unknowns::zeros(mesh.pages(), 0), mesh, width }
    }

    /// Takes up a flow. None if its divergence could not be removed.
    pub fn follow(&mut self, stream: &Stream) -> Option<()> {
        let Self { mesh, darcy, flow, width } = self;
        let velocity = &mut flow.velocity;
        for (axis, velocity) in velocity.iter_mut().enumerate() {
            each_page(velocity, *width, |page, velocity| {
                for lane in lanes(mesh.faces[axis].members()[page]) {
                    let mut bounds = mesh.voxels.bounds_of(page * LANES + lane);
                    bounds.high[axis] = bounds.low[axis];
                    velocity[lane] = stream.mean_across(&bounds, axis) as f32;
                }
                0.0
            });
        }
        let fastest = velocity.iter().flat_map(Pages::flat).fold(0.0_f32, |most, it| most.max(it.abs()));
        if fastest == 0.0 {
            return Some(());
        }
        for (axis, (mobility, velocity)) in darcy.mobility.iter_mut().zip(&*velocity).enumerate() {
            let share = |face: usize| velocity.flat()[face].abs() / fastest;
            mesh.fill_faces(axis, mobility, *width, |face| share(face).max(STILLEST));
            mesh.openings_across(axis)
                .for_each(|(_, face)| mobility.flat_mut()[face] = AT_THE_SIDES * share(face));
        }
        darcy.connect(mesh);
        let mut spare = [(); 3].map(|()| Unknowns::zeros(mesh.pages(), 0));
        darcy.project(mesh, &Supply::default(), flow, spare.each_mut(), &mut Pages::zeros(mesh.pages()))?;
        Some(())
    }

    /// The velocity across a face of its grid, towards the greater coordinate.
    #[inline]
    pub fn across(&self, Face { voxel, axis, is_upper }: Face) -> f64 {
        let face =
            self.mesh.face_beside(self.mesh.grid().coordinates(voxel), 2 * axis + usize::from(is_upper));
        face.map_or(0.0, |face| self.flow.velocity[axis].flat()[face].into())
    }
}

/// Edges that are this share of a voxel apart are one.
const HAIR: f64 = 1e-9;

impl Stream {
    /// The mean velocity across a rectangle that is flat along an axis. Within a voxel it goes evenly from one face's to the next.
    fn mean_across(&self, rectangle: &Bounds, axis: usize) -> f64 {
        let grid = self.grid();
        let [low, high] =
            [rectangle.low, rectangle.high].map(|corner| (corner - grid.low()) / grid.spacing());
        let counts = Vector::from(grid.counts().map(|count| count as f64));
        if !(-HAIR..=counts[axis] + HAIR).contains(&low[axis]) {
            return 0.0;
        }
        let layer = ((low[axis] + HAIR) as usize).min(grid.counts()[axis] - 1);
        let height = low[axis] - layer as f64;
        let height = if (height - height.round()).abs() < HAIR { height.round() } else { height };
        let [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
        let strips = |along: usize| {
            let range = (low[along] + HAIR) as usize..(high[along] - HAIR).min(counts[along]).ceil() as usize;
            let share = move |index: f64| {
                (high[along].min(index + 1.0) - low[along].max(index)) / (high[along] - low[along])
            };
            range.map(move |index| (index, share(index as f64)))
        };
        let mut sum = 0.0;
        for (row, row_share) in strips(first) {
            for (column, share) in strips(second) {
                let mut indices = [layer; 3];
                (indices[first], indices[second]) = (row, column);
                let across =
                    |is_upper: bool| self.across(Face { voxel: grid.voxel(indices), axis, is_upper });
                sum += row_share * share * ((1.0 - height) * across(false) + height * across(true));
            }
        }
        sum
    }
}
