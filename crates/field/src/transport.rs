//! What passes through each face in one step.

use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes};

use crate::flows::Weights;
use crate::grid::{Face, Grid};
use crate::pages::{Pages, map_stretches};

/// A diffusion coefficient, which is finite and not negative.
#[derive(Clone, Copy)]
pub enum Diffusion<'a> {
    /// The same in all voxels.
    Uniform(f64),
    /// One for each place of the grid.
    Varying(&'a [f64]),
}

/// A flow, which is finite.
#[derive(Clone, Copy)]
pub enum Drift<'a> {
    /// The same velocity everywhere.
    Uniform(Vector),
    /// The velocity across each face, towards the greater coordinate.
    Varying(&'a (dyn Fn(Face) -> f64 + Sync)),
}

pub struct Transport<'a> {
    pub grid: &'a Grid,
    pub diffusion: Diffusion<'a>,
    pub drift: Drift<'a>,
    pub tick: f64,
}

impl Transport<'_> {
    /// The shares that pass up and down an axis, between points `distance` voxels apart.
    ///
    /// The flux is that of the exact steady solution of `v u − D u′ = constant` between the two points. It is of second
    /// order where diffusion dominates, upwind where drift does, and never makes a value negative.
    fn shares(&self, axis: usize, distance: f64, diffusion: f64, velocity: f64) -> [f32; 2] {
        let spacing = self.grid.spacing()[axis];
        let diffused = diffusion * self.tick / (distance * spacing * spacing);
        let carried = velocity.abs() * self.tick / spacing;
        let upstream = if carried > 0.0 { carried / libm::expm1(carried / diffused) } else { diffused };
        let shares = [(upstream + carried) as f32, upstream as f32];
        if velocity > 0.0 { shares } else { [shares[1], shares[0]] }
    }

    fn diffusion_in(&self, voxel: usize) -> f64 {
        match self.diffusion {
            Diffusion::Uniform(coefficient) => coefficient,
            Diffusion::Varying(coefficients) => coefficients[voxel],
        }
    }

    fn velocity_at(&self, face: Face) -> f64 {
        match self.drift {
            Drift::Uniform(velocity) => velocity[face.axis],
            Drift::Varying(velocity) => velocity(face),
        }
    }

    /// The shares that leave and enter through a held face.
    pub fn through(&self, face: Face) -> [f32; 2] {
        let [up, down] = self.shares(face.axis, 0.5, self.diffusion_in(face.voxel), self.velocity_at(face));
        if face.is_upper { [up, down] } else { [down, up] }
    }

    pub fn weights(&self) -> Weights {
        let lattice = &self.grid.lattice;
        if let (Diffusion::Uniform(diffusion), Drift::Uniform(velocity)) = (self.diffusion, self.drift) {
            let shares = |axis: usize| self.shares(axis, 1.0, diffusion, velocity[axis]);
            return Weights::uniform([0, 1, 2].map(shares));
        }
        let has_drift = !matches!(self.drift, Drift::Uniform(Vector::ZERO));
        let mut arrays = Weights::arrays(lattice, has_drift);
        for &axis in &lattice.axes {
            map_stretches(
                arrays[axis].iter_mut().map(|array: &mut Pages<f32>| &mut **array),
                |first, ways| {
                    for page in first..first + ways[0].len() {
                        for lane in lanes(self.grid.members()[page]) {
                            let shares = self.above(page * LANES + lane, axis);
                            ways.iter_mut()
                                .zip(shares)
                                .for_each(|(way, share)| way[page - first][lane] = share);
                        }
                    }
                },
            );
        }
        Weights::Varying(arrays)
    }

    /// The shares through a voxel's upper face. Two halves in series have the harmonic mean of their coefficients.
    #[inline]
    fn above(&self, voxel: usize, axis: usize) -> [f32; 2] {
        let Some(other) = self.grid.neighbour(voxel, 2 * axis + 1) else { return [0.0; 2] };
        let (own, others) = (self.diffusion_in(voxel), self.diffusion_in(other));
        let diffusion = if own == others { own } else { 2.0 * own * others / (own + others) };
        self.shares(axis, 1.0, diffusion, self.velocity_at(Face { voxel, axis, is_upper: true }))
    }
}
