//! The steps from which a solve starts.

use bioscape_machine::vectorised;
use fearless_simd::prelude::*;

use crate::contacts::offset;
use crate::nodes::OwnNodes;
use crate::rows::NO_SUMS;
use crate::scene::{Block, Scene, map_each};
use crate::wide::{BLOCK, Node, Vectors, WIDTH, by_lane, gather, load, only, read, splat, write};

/// A shake moves a body by up to this share of the bound on overlaps.
const SHAKE: f32 = 0.3;

impl Scene<'_> {
    /// Replaces the guess of each loaded body with the mean of its own and those of the bodies that it pressed on.
    pub fn smooth_guesses(&mut self) {
        let Self { stage, blocks, nodes, .. } = self;
        map_each(
            blocks,
            |number, block| vectorised!(stage.level, simd => block.smooth(simd, &nodes.shifts, number * BLOCK)),
        );
        nodes.with_blocks(
            blocks,
            |_, block, own| vectorised!(stage.level, simd => block.show_corrections(simd, own)),
        );
    }

    /// Adds a small step at random to each body's, so that a row or a layer that could buckle does.
    pub fn shake(&mut self) {
        let Self { stage, blocks, nodes, .. } = self;
        map_each(blocks, |number, block| {
            for index in number * BLOCK..stage.count.min((number + 1) * BLOCK) {
                let (shifts, lane) = (&mut block.shifts[index % BLOCK / WIDTH], index % WIDTH);
                let size = SHAKE * stage.settings.overlap * nodes.traits[index][0];
                let offset = offset(stage.particle(index).id) * f64::from(size);
                for axis in (0..3).filter(|&axis| shifts.free[axis] >> lane & 1 == 1) {
                    shifts.step[axis][lane] += offset[axis] as f32;
                }
            }
        });
    }
}

impl Block {
    /// Writes the corrections into the nodes.
    #[inline(always)]
    pub fn show_corrections<S: Simd>(&self, simd: S, own: &mut OwnNodes) {
        for (motions, nodes) in [(&self.shifts, &mut *own.shifts), (&self.turns, &mut *own.turns)] {
            for (motion, nodes) in motions.iter().zip(nodes.chunks_mut(WIDTH)) {
                write(Vectors::load(simd, &motion.correction).with(splat(simd, 0.0)), nodes);
            }
        }
    }

    /// The last number of a guess is 1 if its body gives way, and else 0.
    #[inline(always)]
    fn smooth<S: Simd>(&mut self, simd: S, guesses: &[Node], first: usize) {
        let mut sums = NO_SUMS;
        sums[..BLOCK].copy_from_slice(&guesses[first..first + BLOCK]);
        for row in &self.rows {
            let weights = only(load(simd, &row.multiplier).simd_gt(0.0), splat(simd, 1.0));
            for end in 0..2 {
                let [x, y, z, count] = gather(simd, guesses, &row.ends[1 - end]);
                let terms = by_lane([x * weights, y * weights, z * weights, count * weights]);
                row.scatter(end, &terms, first as u32, &mut sums);
            }
        }
        for (shifts, sums) in self.shifts.iter_mut().zip(sums.chunks(WIDTH)) {
            let sums = read(simd, sums);
            shifts.correction = (Vectors::of(sums) * sums[3].max(1.0).recip()).only(shifts.free).columns();
        }
    }
}
