//! A flow that has been solved for, anywhere in its box.

use std::sync::Arc;

use bioscape_field::{Face, Grid};
use bioscape_geometry::Vector;
use serde::{Deserialize, Serialize};

use crate::mesh::Mesh;
use crate::packing::Packing;
use crate::vectors::Unknowns;

/// Gradients are differences over this share of a voxel.
const NUDGE: f64 = 1e-4;

/// Velocities and pressures. Outside the liquid they are 0.
#[derive(Clone)]
pub struct Stream {
    pub(crate) mesh: Arc<Mesh>,
    pub(crate) viscosity: f64,
    pub(crate) unknowns: Unknowns,
    /// The pressure from which those are counted.
    pub(crate) datum: f64,
    /// For each wall.
    pub(crate) drives: [Vec<f32>; 3],
    /// The velocity across each inlet.
    pub(crate) inlets: Vec<f32>,
    /// That of the bodies that it was solved for.
    pub(crate) packing: Packing,
}

/// All that a solve leaves. Its fields, in order, are part of a stored format.
#[derive(Serialize, Deserialize)]
pub struct Stored {
    /// Each part of the velocity and then the pressure, with x running fastest.
    parts: [Vec<f32>; 4],
    pumps: Vec<f64>,
    datum: f64,
    drives: [Vec<f32>; 3],
    inlets: Vec<f32>,
    packing: Packing,
}

impl Stream {
    pub(crate) fn at_rest(mesh: Arc<Mesh>, viscosity: f64) -> Self {
        Self {
            unknowns: Unknowns::zeros(mesh.pages(), mesh.pumps.len()),
            datum: 0.0,
            drives: mesh.walls.each_ref().map(|walls| vec![0.0; walls.all.len()]),
            inlets: vec![0.0; mesh.inlets.len()],
            packing: Packing::new(&mesh, &[]),
            mesh,
            viscosity,
        }
    }

    /// Its mesh.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// The grid that the mesh was made from.
    pub fn grid(&self) -> &Arc<Grid> {
        self.mesh.grid()
    }

    /// The velocity at a point.
    #[inline]
    pub fn velocity(&self, point: Vector) -> Vector {
        self.mesh.locate(point).map_or(Vector::ZERO, |at| self.velocity_at(at))
    }

    #[inline]
    fn velocity_at(&self, at: Vector) -> Vector {
        Vector::from([0, 1, 2].map(|axis| {
            let stencil = self.mesh.stencil(at, axis, &self.drives[axis]);
            stencil.gather(self.unknowns.velocity[axis].flat()) + stencil.drive
        }))
    }

    /// The pressure at a point. In liquid that has no open end, its mean is 0.
    pub fn pressure(&self, point: Vector) -> f64 {
        let Some(at) = self.mesh.locate(point) else { return 0.0 };
        let (brackets, mut sums) = (self.mesh.brackets(at, None), [0.0; 2]);
        // A voxel that a wall parts from the point's own is left out.
        let own = at.to_array().map(|coordinate| coordinate as usize);
        let is_in_liquid = self.grid().belongs(self.grid().voxel(own));
        for corner in 0..8 {
            let is_upper = |axis: usize| corner >> axis & 1 == 1;
            let is_parted = |axis: usize| {
                is_upper(axis) != (brackets[axis].share >= 0.5)
                    && !self.mesh.layout.has_neighbour(own, 2 * axis + usize::from(is_upper(axis)))
            };
            let voxel = self.mesh.corner(&brackets, corner).filter(|&it| self.mesh.voxels.belongs(it));
            if let Some(voxel) = voxel.filter(|_| !(is_in_liquid && (0..3).any(is_parted))) {
                let factor = |axis: usize| {
                    if is_upper(axis) { brackets[axis].share } else { 1.0 - brackets[axis].share }
                };
                let weight: f64 = (0..3).map(factor).product();
                sums = [sums[0] + weight * f64::from(self.unknowns.pressure.flat()[voxel]), sums[1] + weight];
            }
        }
        if sums[1] > 0.0 { self.datum + sums[0] / sums[1] * self.viscosity / self.mesh.unit } else { 0.0 }
    }

    /// The size of the viscous stress at a point, `µ √(2 E : E)`, which is `µ γ` in a simple shear.
    pub fn shear(&self, point: Vector) -> f64 {
        let Some(at) = self.mesh.locate(point) else { return 0.0 };
        // A point on a wall has no gradient behind it, so it is first moved a little into its voxel.
        let inward = (at.floor() + 0.5 - at).signum() * NUDGE;
        let near = self.velocity_at(at + inward);
        let gradient = [0, 1, 2].map(|axis| {
            let far = self.velocity_at(at + inward + Vector::AXES[axis] * inward[axis]);
            (far - near) / (inward[axis] * self.grid().spacing()[axis])
        });
        let strains = (0..9).map(|index| gradient[index / 3][index % 3] + gradient[index % 3][index / 3]);
        self.viscosity * (0.5 * strains.map(|twice| twice * twice).sum::<f64>()).sqrt()
    }

    /// The velocity across a face of the grid, towards the greater coordinate. These have no divergence.
    #[inline]
    pub fn across(&self, face: Face) -> f64 {
        let indices = self.grid().coordinates(face.voxel);
        let direction = 2 * face.axis + usize::from(face.is_upper);
        if let Some(face) = self.mesh.face_beside(indices, direction) {
            return self.unknowns.velocity[direction / 2].flat()[face].into();
        }
        let key = (self.mesh.voxels.voxel(indices), direction);
        let inlet = self.mesh.inlets.binary_search_by_key(&key, |gate| (gate.voxel, gate.direction));
        inlet.map_or(0.0, |inlet| self.inlets[inlet].into())
    }

    /// Whether a path would take a body out through an open end. It `reaches` so far from its centre along each axis.
    #[inline]
    pub fn is_left(&self, centre: Vector, reaches: Vector, path: Vector) -> bool {
        let Some(at) = self.mesh.locate(centre) else { return false };
        let grid = self.grid();
        let front = at + (path + reaches * path.signum()) / grid.spacing();
        (0..3).filter(|&axis| !grid.is_periodic()[axis] && path[axis] != 0.0).any(|axis| {
            let (is_upper, count) = (path[axis] > 0.0, grid.counts()[axis]);
            let mut indices = at.to_array().map(|coordinate| coordinate as usize);
            indices[axis] = if is_upper { count - 1 } else { 0 };
            !(0.0..count as f64).contains(&front[axis])
                && self.across(Face { voxel: grid.voxel(indices), axis, is_upper }) * path[axis] > 0.0
        })
    }

    /// The mean velocity and the pressure in the voxel with these indices, or NaN if it does not belong.
    pub fn in_voxel(&self, indices: [usize; 3]) -> (Vector, f64) {
        let voxel = self.grid().voxel(indices);
        if !self.grid().belongs(voxel) {
            return (Vector::NAN, f64::NAN);
        }
        let across = |axis: usize, is_upper: bool| self.across(Face { voxel, axis, is_upper });
        let pressure = f64::from(self.unknowns.pressure.flat()[self.mesh.voxels.voxel(indices)]);
        (
            Vector::from([0, 1, 2].map(|axis| across(axis, false).midpoint(across(axis, true)))),
            self.datum + pressure * self.viscosity / self.mesh.unit,
        )
    }

    /// What a checkpoint keeps.
    pub fn stored(&self) -> Stored {
        Stored {
            parts: self
                .unknowns
                .parts()
                .map(|part| self.mesh.voxels.voxels().map(|it| part.flat()[it]).collect()),
            pumps: self.unknowns.pumps.clone(),
            datum: self.datum,
            drives: self.drives.clone(),
            inlets: self.inlets.clone(),
            packing: self.packing.clone(),
        }
    }

    pub(crate) fn restore(
        &mut self,
        Stored { parts, pumps, datum, drives, inlets, packing }: &Stored,
    ) -> Option<()> {
        let mesh = &self.mesh;
        let singles = parts.iter().chain(drives).chain([inlets]).flatten();
        let fits = parts.iter().all(|part| part.len() == mesh.voxels.counts().iter().product())
            && drives.iter().zip(&self.drives).all(|(stored, own)| stored.len() == own.len())
            && (pumps.len(), inlets.len()) == (mesh.pumps.len(), mesh.inlets.len())
            && singles.map(|&it| it.into()).chain(pumps.iter().copied()).chain([*datum]).all(f64::is_finite)
            && packing.is_sound();
        fits.then_some(())?;
        let grids = mesh.faces.iter().chain([&mesh.voxels]);
        for ((own, stored), grid) in self.unknowns.parts_mut().into_iter().zip(parts).zip(grids) {
            let members = grid.voxels().zip(stored).filter(|&(place, _)| grid.belongs(place));
            members.for_each(|(place, &value)| own.flat_mut()[place] = value);
        }
        (self.unknowns.pumps, self.datum, self.packing) = (pumps.clone(), *datum, packing.clone());
        (self.drives, self.inlets) = (drives.clone(), inlets.clone());
        Some(())
    }
}
