//! The staggered grid: which voxels hold liquid, and which of their faces it can cross.
//!
//! A face is stored at the place of the voxel above it. So where liquid can leave by the top of an axis, the lattice has one
//! more layer there, with faces and no voxels.

use std::sync::Arc;

use bioscape_field::{Face, Grid, Pages};
use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes, threads};

use crate::layout::{Condition, Layout, Patch};
use crate::walls::Walls;

const PAGES_PER_TASK: usize = 16;

/// A face on the grid's box that liquid may cross.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gate {
    pub voxel: usize,
    /// From the voxel: twice an axis, plus 1 if it points up.
    pub direction: usize,
    pub patch: usize,
}

/// A face on a periodic edge, which lies below the first voxel of its row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seam {
    pub axis: usize,
    pub last: usize,
    pub face: usize,
}

/// The voxels and faces of a flow.
pub struct Mesh {
    pub(crate) layout: Layout,
    /// Its voxels, on the lattice that they share with the faces.
    pub(crate) voxels: Grid,
    /// For each axis, the faces across it whose velocity is unknown, and their walls.
    pub(crate) faces: [Grid; 3],
    pub(crate) walls: [Walls; 3],
    /// For each voxel, a bit for each direction in which it has such a face, unless that lies across a periodic edge.
    pub(crate) sides: Pages<u8>,
    pub(crate) seams: Vec<Seam>,
    /// The gates whose velocity is unknown, and those where it is given. Both are sorted by voxel and direction.
    pub(crate) openings: Vec<Gate>,
    pub(crate) inlets: Vec<Gate>,
    /// The patches that are pumps.
    pub(crate) pumps: Vec<usize>,
    /// The shortest edge of a voxel, and that over each edge.
    pub(crate) unit: f64,
    pub(crate) slopes: [f32; 3],
}

impl Gate {
    pub fn axis(&self) -> usize {
        self.direction / 2
    }

    /// 1 if a velocity up its axis leaves the voxel, and else −1.
    pub fn outward(&self) -> f32 {
        if self.direction % 2 == 1 { 1.0 } else { -1.0 }
    }
}

impl Mesh {
    /// No edge of the grid's voxels may be 0. `first_wall` gives the share of a path, from a point, at which it meets a wall.
    pub fn new(
        grid: Arc<Grid>,
        patches: &[Patch],
        first_wall: impl Fn(Vector, Vector) -> Option<f64> + Sync,
    ) -> Self {
        let layout = Layout::new(grid, patches);
        let (grid, own_counts) = (&layout.grid, layout.grid.counts());
        let mut counts = own_counts;
        for (&(_, direction), &patch) in &layout.patches {
            if direction % 2 == 1 && layout.conditions[patch].is_open() {
                counts[direction / 2] = own_counts[direction / 2] + 1;
            }
        }
        let is_voxel =
            |at: [usize; 3]| (0..3).all(|axis| at[axis] < own_counts[axis]) && grid.belongs(grid.voxel(at));
        let voxels = grid.derived(counts, is_voxel, |at, axis| layout.has_neighbour(at, 2 * axis + 1));
        let faces = [0, 1, 2].map(|axis| {
            grid.derived(
                counts,
                |at| layout.is_unknown(at, axis),
                |at, along| layout.are_joined(at, axis, along),
            )
        });
        let gates = |is_wanted: fn(Condition) -> bool| {
            let wanted = layout.patches.iter().filter(|(_, patch)| is_wanted(layout.conditions[**patch]));
            let gate = |(&(voxel, direction), &patch): (&(usize, usize), &usize)| Gate {
                voxel: voxels.voxel(grid.coordinates(voxel)),
                direction,
                patch,
            };
            let mut gates: Vec<Gate> = wanted.map(gate).collect();
            gates.sort_by_key(|gate| (gate.voxel, gate.direction));
            gates
        };
        let (sides, seams) = sides_and_seams(&layout, &voxels);
        let unit = grid.spacing().min_element();
        Self {
            walls: [0, 1, 2].map(|axis| Walls::new(&layout, &faces[axis], axis, &first_wall)),
            openings: gates(Condition::is_open),
            inlets: gates(|condition| condition == Condition::Velocity),
            pumps: (0..patches.len())
                .filter(|&patch| patches[patch].condition == Condition::Inflow)
                .collect(),
            slopes: grid.spacing().to_array().map(|edge| (unit / edge) as f32),
            unit,
            sides,
            seams,
            voxels,
            faces,
            layout,
        }
    }

    /// The grid that it was made from.
    pub fn grid(&self) -> &Arc<Grid> {
        &self.layout.grid
    }

    /// Whether the liquid is free to cross a face of that grid.
    pub fn is_passable(&self, face: Face) -> bool {
        self.layout
            .is_passable(self.grid().coordinates(face.voxel), 2 * face.axis + usize::from(face.is_upper))
    }

    pub(crate) fn pages(&self) -> usize {
        self.voxels.pages()
    }

    /// Where the velocity through a side of a voxel is stored, if it is an unknown.
    #[inline]
    pub(crate) fn face_beside(&self, mut voxel: [usize; 3], direction: usize) -> Option<usize> {
        let axis = direction / 2;
        voxel[axis] += direction % 2;
        if voxel[axis] == self.voxels.counts()[axis] {
            voxel[axis] = self.voxels.is_periodic()[axis].then_some(0)?;
        }
        Some(self.voxels.voxel(voxel)).filter(|&face| self.faces[axis].belongs(face))
    }

    /// Where the velocity through an opening is stored.
    pub(crate) fn face_of(&self, gate: &Gate) -> usize {
        if gate.direction % 2 == 1 { self.voxels.beside(gate.voxel, gate.direction) } else { gate.voxel }
    }

    pub(crate) fn pump_of(&self, gate: &Gate) -> Option<usize> {
        self.pumps.iter().position(|&patch| patch == gate.patch)
    }

    pub(crate) fn centre_of_face(&self, face: usize, axis: usize) -> Vector {
        self.voxels.centre_of_face(Face { voxel: face, axis, is_upper: false })
    }

    pub(crate) fn centre_of_gate(&self, gate: &Gate) -> Vector {
        self.voxels.centre_of_face(Face {
            voxel: gate.voxel,
            axis: gate.axis(),
            is_upper: gate.direction % 2 == 1,
        })
    }

    /// The openings across an axis, with their faces. Each has half the volume of other faces.
    pub(crate) fn openings_across(&self, axis: usize) -> impl Iterator<Item = (&Gate, usize)> {
        self.openings.iter().filter(move |gate| gate.axis() == axis).map(|gate| (gate, self.face_of(gate)))
    }
}

fn sides_and_seams(layout: &Layout, voxels: &Grid) -> (Pages<u8>, Vec<Seam>) {
    let mut sides = Pages::zeros(voxels.pages());
    let last = layout.grid.counts().map(|count| count - 1);
    let wraps = |at: [usize; 3], axis: usize| voxels.is_periodic()[axis] && at[axis] == last[axis];
    threads::each(&mut sides, PAGES_PER_TASK, |page, sides| {
        for lane in lanes(voxels.members()[page]) {
            let at = voxels.coordinates(page * LANES + lane);
            for &axis in voxels.axes() {
                sides[lane] |=
                    u8::from(layout.is_passable(at, 2 * axis + 1) && !wraps(at, axis)) << (2 * axis + 1);
            }
            // In a period of one voxel, what leaves by a face enters by it.
            for axis in (0..3).filter(|&axis| last[axis] > 0 || !wraps(at, axis)) {
                sides[lane] |= u8::from(layout.is_passable(at, 2 * axis)) << (2 * axis);
            }
        }
    });
    let periodic = voxels.axes().iter().copied().filter(|&axis| voxels.is_periodic()[axis]);
    let seams =
        periodic.flat_map(|axis| voxels.faces(axis, true)).filter_map(|Face { voxel, axis, .. }| {
            Some(Seam { axis, last: voxel, face: voxels.neighbour(voxel, 2 * axis + 1)? })
        });
    (sides, seams.collect())
}
