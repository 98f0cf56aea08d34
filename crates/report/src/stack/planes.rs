//! Cuts bodies into planes of voxels, from the bottom up.

use std::ops::Range;

use bioscape_geometry::{Body, Bounds, Vector};
use rayon::prelude::*;

use crate::chord::Solid;

const ROWS_IN_A_BAND: usize = 16;
/// A voxel's share is exact along z, and is sampled by lines across it: at least so many along the voxel's side, and
/// so many along the body's thickness.
const LINES_IN_A_VOXEL: f64 = 4.0;
const LINES_IN_A_BODY: f64 = 16.0;
const MOST_LINES: f64 = 64.0;

#[derive(Clone, Copy)]
pub struct Lattice {
    pub low: Vector,
    pub voxel: Vector,
    pub counts: [usize; 3],
}

impl Lattice {
    pub fn bounds(&self) -> Bounds {
        Bounds { low: self.low, high: self.corner(self.counts) }
    }

    pub fn widened(&self, margins: [usize; 3]) -> Self {
        let counts = [0, 1, 2].map(|axis| self.counts[axis] + 2 * margins[axis]);
        Self { low: 2.0 * self.low - self.corner(margins), counts, ..*self }
    }

    fn corner(&self, indices: [usize; 3]) -> Vector {
        self.low + self.voxel * Vector::from(indices.map(|index| index as f64))
    }

    /// The voxels along an axis that a box touches.
    fn span(&self, bounds: &Bounds, axis: usize) -> Range<usize> {
        let place = |corner: Vector| (corner[axis] - self.low[axis]) / self.voxel[axis];
        place(bounds.low) as usize..(place(bounds.high).ceil() as usize).min(self.counts[axis])
    }
}

struct Member {
    body: Body,
    bounds: Bounds,
    label: u32,
}

pub struct Planes {
    lattice: Lattice,
    /// Those above the last plane, with the lowest last.
    waiting: Vec<Member>,
    cut: Vec<Member>,
    plane: usize,
}

impl Planes {
    pub fn new(bodies: impl Iterator<Item = (Body, u32)>, lattice: Lattice) -> Self {
        let mut waiting: Vec<_> =
            bodies.map(|(body, label)| Member { body, bounds: body.bounds(), label }).collect();
        waiting.sort_by(|one, other| other.bounds.low.z.total_cmp(&one.bounds.low.z));
        Self { lattice, waiting, cut: Vec::new(), plane: 0 }
    }

    /// The share of each voxel that is filled.
    pub fn next_shares(&mut self) -> Vec<f32> {
        self.next(|member, solid, voxel, value: &mut f32| {
            *value = (*value + share(member, solid, voxel)).min(1.0)
        })
    }

    /// The label of the body at each voxel's centre. Where two overlap, it is the greater.
    pub fn next_labels(&mut self) -> Vec<u32> {
        self.next(|member, solid, voxel, label: &mut u32| {
            let Vector { x, y, z } = voxel.low.midpoint(voxel.high) - member.body.centre;
            if solid.chord(x, y).is_some_and(|[low, high]| (low..=high).contains(&z)) {
                *label = member.label.max(*label);
            }
        })
    }

    fn next<T: Copy + Default + Send>(
        &mut self,
        add: impl Fn(&Member, &Solid, &Bounds, &mut T) + Sync,
    ) -> Vec<T> {
        let (lattice, plane) = (self.lattice, self.plane);
        self.plane += 1;
        while let Some(member) = self.waiting.pop_if(|member| lattice.span(&member.bounds, 2).start <= plane)
        {
            self.cut.push(member);
        }
        self.cut.retain(|member| plane < lattice.span(&member.bounds, 2).end);
        let [width, height, _] = lattice.counts;
        let mut values = vec![T::default(); width * height];
        values.par_chunks_mut(ROWS_IN_A_BAND * width).enumerate().for_each(|(band, values)| {
            let first = band * ROWS_IN_A_BAND;
            for member in &self.cut {
                let rows = lattice.span(&member.bounds, 1);
                for row in rows.start.max(first)..rows.end.min(first + ROWS_IN_A_BAND) {
                    let solid = Solid::of(&member.body);
                    for column in lattice.span(&member.bounds, 0) {
                        let low = lattice.corner([column, row, plane]);
                        let voxel = Bounds { low, high: low + lattice.voxel };
                        add(member, &solid, &voxel, &mut values[(row - first) * width + column]);
                    }
                }
            }
        });
        values
    }
}

fn share(member: &Member, solid: &Solid, voxel: &Bounds) -> f32 {
    let part = voxel.intersection(&member.bounds).shifted(-member.body.centre);
    let widest =
        (voxel.size() / LINES_IN_A_VOXEL).min(Vector::splat(member.body.shape.thickness() / LINES_IN_A_BODY));
    let lines = (part.size() / widest - 1e-6).ceil().clamp(Vector::ONE, Vector::splat(MOST_LINES));
    let step = part.size() / lines;
    let places = |axis: usize| {
        (0..lines[axis] as u32).map(move |line| part.low[axis] + (f64::from(line) + 0.5) * step[axis])
    };
    let chords = places(0).flat_map(|x| places(1).filter_map(move |y| solid.chord(x, y)));
    let length: f64 = chords.map(|[low, high]| (high.min(part.high.z) - low.max(part.low.z)).max(0.0)).sum();
    (length * step.x * step.y / voxel.size().element_product()) as f32
}
