//! The gradient `G`, and its transpose, which is the net inflow to each voxel.
//!
//! Nearly all terms join places that lie beside each other, and are worked on a page at a time. The rest lie across a periodic
//! edge, or belong to a pump, which counts as one more voxel.

use bioscape_field::{Pages, Singles, window};
use bioscape_machine::LANES;

use crate::mesh::Mesh;

#[inline(always)]
fn if_set(bits: u8, direction: usize, number: f32) -> f32 {
    if bits & 1 << direction != 0 { number } else { 0.0 }
}

impl Mesh {
    /// The regular terms of `G p`, on a page of the faces across an axis.
    #[inline(always)]
    pub(crate) fn gradient(&self, axis: usize, page: usize, pressure: &Pages<f32>) -> Singles {
        let mut rise = [0.0; LANES];
        if self.faces[axis].members()[page] == 0 {
            return rise;
        }
        let (sides, own) = (&self.sides[page], &pressure[page]);
        (0..LANES).for_each(|lane| rise[lane] = if_set(sides[lane], 2 * axis, own[lane]));
        if self.voxels.axes().contains(&axis) {
            let first = self.voxels.beside(page * LANES, 2 * axis);
            let (sides, below) = (window(self.sides.flat(), first), window(pressure.flat(), first));
            (0..LANES).for_each(|lane| rise[lane] -= if_set(sides[lane], 2 * axis + 1, below[lane]));
        }
        (0..LANES).for_each(|lane| rise[lane] *= self.slopes[axis]);
        rise
    }

    /// The other terms, each with its face.
    pub(crate) fn rest_of_gradient<'a>(
        &'a self,
        axis: usize,
        pressure: &'a Pages<f32>,
        pumps: &'a [f64],
    ) -> impl Iterator<Item = (usize, f32)> {
        let seams = self.seams.iter().filter(move |seam| seam.axis == axis);
        let of_pumps = self
            .openings_across(axis)
            .filter_map(|(gate, face)| Some((face, gate.outward() * pumps[self.pump_of(gate)?] as f32)));
        let terms = seams.map(|seam| (seam.face, -pressure.flat()[seam.last])).chain(of_pumps);
        terms.map(move |(face, term)| (face, self.slopes[axis] * term))
    }

    /// The regular terms of `Gᵀ u`, in a page of voxels.
    #[inline(always)]
    pub(crate) fn inflow(&self, page: usize, velocity: &[Pages<f32>; 3]) -> Singles {
        let (sides, mut sums) = (&self.sides[page], [0.0; LANES]);
        if self.voxels.members()[page] == 0 {
            return sums;
        }
        for (axis, velocity) in velocity.iter().enumerate() {
            let below = &velocity[page];
            let has_above = self.voxels.axes().contains(&axis);
            let above = if has_above {
                window(velocity.flat(), self.voxels.beside(page * LANES, 2 * axis + 1))
            } else {
                below
            };
            for lane in 0..LANES {
                let net = if_set(sides[lane], 2 * axis, below[lane])
                    - if_set(sides[lane], 2 * axis + 1, above[lane]);
                sums[lane] += self.slopes[axis] * net;
            }
        }
        sums
    }

    /// The other terms of the voxels, each with its voxel.
    pub(crate) fn rest_of_inflow<'a>(
        &'a self,
        velocity: &'a [Pages<f32>; 3],
    ) -> impl Iterator<Item = (usize, f32)> {
        self.seams
            .iter()
            .map(|seam| (seam.last, -self.slopes[seam.axis] * velocity[seam.axis].flat()[seam.face]))
    }

    /// What flows into each pump.
    pub(crate) fn inflow_to_pumps(&self, velocity: &[Pages<f32>; 3]) -> Vec<f64> {
        let of_pump = |&patch: &usize| {
            let gates = self.openings.iter().filter(|gate| gate.patch == patch);
            let outward = |gate: &crate::mesh::Gate| {
                gate.outward() * self.slopes[gate.axis()] * velocity[gate.axis()].flat()[self.face_of(gate)]
            };
            gates.map(outward).map(f64::from).sum()
        };
        self.pumps.iter().map(of_pump).collect()
    }
}
