//! The stirred liquid beyond a film's boundary layer.

use bioscape_machine::{LANES, lanes, threads};

use crate::pages::has;
use crate::{Field, Grid};

/// A squared distance, over the layer's, that is surely above 1 in spite of rounding.
const FURTHER: f32 = 1.0 + 2e-6;
const DOWN: usize = 4;

impl Grid {
    /// For each page, the members whose centres are further than `thickness` from those of all `occupied` voxels, and
    /// that are joined to the greatest z through such members.
    pub fn beyond(&self, occupied: &[u64], thickness: f64) -> Vec<u64> {
        let mut squares = Vec::with_capacity(self.counts().iter().product());
        self.voxels().for_each(|voxel| squares.push(if has(occupied, voxel) { 0.0 } else { f32::INFINITY }));
        for &axis in &self.lattice.axes {
            squares = self.spread(&squares, axis, thickness);
        }
        let mut far = vec![0; self.pages()];
        let mut squares = squares.into_iter();
        self.voxels().for_each(|voxel| {
            let is_far = squares.next().is_some_and(|square| square > FURTHER);
            far[voxel / LANES] |= u64::from(is_far) << (voxel % LANES);
        });
        far.iter_mut().zip(self.members()).for_each(|(far, members)| *far &= members);
        self.joined_to_top(&far)
    }

    /// Those of some `occupied` voxels that lie on a floor or under one that does, or that no empty stretch of height
    /// parts from the lowest. Such a stretch is more than `thickness`, and more than two voxels.
    pub fn film(&self, occupied: &[u64], thickness: f64) -> Vec<u64> {
        let mut heights = vec![false; self.counts()[2]];
        let mut highest_floor = 0;
        for voxel in voxels_of(occupied) {
            let height = self.coordinates(voxel)[2];
            heights[height] = true;
            if self.neighbour(voxel, DOWN).is_none() {
                highest_floor = highest_floor.max(height);
            }
        }
        let gap = ((thickness / self.spacing().z) as usize).max(2);
        let filled = (highest_floor..heights.len()).filter(|&height| heights[height]);
        let top = filled.reduce(|top, height| if height - top <= gap { height } else { top }).unwrap_or(0);
        let mut film = occupied.to_vec();
        if heights[top + 1..].contains(&true) {
            let floating = voxels_of(occupied).filter(|&voxel| self.coordinates(voxel)[2] > top);
            floating.for_each(|voxel| film[voxel / LANES] ^= 1 << (voxel % LANES));
        }
        film
    }

    /// One axis of a distance transform: `out[i] = min over j of squares[j] + ((i − j) h / thickness)²`, for the `j`
    /// within the thickness.
    fn spread(&self, squares: &[f32], axis: usize, thickness: f64) -> Vec<f32> {
        let counts = self.counts();
        let count = counts[axis] as isize;
        let stride = counts[..axis].iter().product::<usize>() as isize;
        let step = self.spacing()[axis] / thickness;
        let reach = ((f64::from(FURTHER) / step) as isize).min(count - 1);
        let shifts: &[isize] = if self.is_periodic[axis] { &[-count, 0, count] } else { &[0] };
        let plane = counts[0] * counts[1];
        // Lines along the axis make up slabs, and a task is a plane: several slabs, one, or a part of one.
        let slab = (stride * count) as usize;
        let mut least = squares.to_vec();
        threads::each_chunk(&mut least, plane, |first, plane| {
            for (index, part) in plane.chunks_mut(slab).enumerate() {
                let start = first + index * slab;
                let source = &squares[start / slab * slab..][..slab];
                if axis < 2 && source.iter().all(|&square| square > FURTHER) {
                    continue;
                }
                for offset in (-reach..=reach).filter(|&offset| offset != 0) {
                    let added = (offset as f64 * step).powi(2) as f32;
                    for shift in shifts {
                        lower(part, source, (start % slab) as isize + (offset + shift) * stride, added);
                    }
                }
            }
        });
        least
    }

    fn joined_to_top(&self, far: &[u64]) -> Vec<u64> {
        let mut joined = vec![0; self.pages()];
        let join = |joined: &mut [u64], voxel: usize| joined[voxel / LANES] |= 1 << (voxel % LANES);
        // Nearly all are in sight of the top, and need no search.
        for face in self.faces(2, true) {
            let mut next = Some(face.voxel);
            while let Some(voxel) = next.filter(|&voxel| has(far, voxel)) {
                join(&mut joined, voxel);
                next = (self.links[voxel] >> DOWN & 1 == 1).then(|| self.lattice.beside(voxel, DOWN));
            }
        }
        let hidden = |page: usize| lanes(far[page] & !joined[page]).map(move |lane| page * LANES + lane);
        let mut waiting: Vec<usize> = (0..self.pages()).flat_map(hidden).collect();
        waiting.retain(|&voxel| self.neighbours(voxel).any(|other| has(&joined, other)));
        while let Some(voxel) = waiting.pop() {
            if has(far, voxel) && !has(&joined, voxel) {
                join(&mut joined, voxel);
                waiting.extend(self.neighbours(voxel));
            }
        }
        joined
    }
}

impl Field {
    /// The share of the voxels at the top of the grid that are not held, and have no held face there.
    pub fn free_share_of_top(&self) -> f64 {
        let is_held = |face| self.faces.binary_search_by_key(&face, |held| held.face).is_ok();
        share(self.grid.faces(2, true).map(|face| has(&self.free, face.voxel) && !is_held(face)))
    }

    /// The share of the voxels on the surface of some that are not held.
    pub fn free_share_of_surface(&self, voxels: &[u64]) -> f64 {
        let is_outermost = |&voxel: &usize| self.grid.neighbours(voxel).any(|other| !has(voxels, other));
        share(voxels_of(voxels).filter(is_outermost).map(|voxel| has(&self.free, voxel)))
    }
}

fn voxels_of(masks: &[u64]) -> impl Iterator<Item = usize> {
    (0..masks.len()).flat_map(|page| lanes(masks[page]).map(move |lane| page * LANES + lane))
}

/// The share of some answers that are yes. Of none it is 0.
fn share(answers: impl Iterator<Item = bool>) -> f64 {
    let (yes, all) = answers.fold((0.0, 0.0), |(yes, all), answer| (yes + f64::from(answer), all + 1.0));
    yes / f64::max(all, 1.0)
}

/// `least[i] = min(least[i], source[i + shift] + added)`, wherever both exist.
fn lower(least: &mut [f32], source: &[f32], shift: isize, added: f32) {
    let least = least.get_mut((-shift).max(0) as usize..).unwrap_or_default();
    let source = source.get(shift.max(0) as usize..).unwrap_or_default();
    for (least, square) in least.iter_mut().zip(source) {
        *least = if square + added < *least { square + added } else { *least };
    }
}
