//! The preconditioner of a pass: about how far a unit of force moves each body, and each group of them.
//!
//! That is one over the diagonal of the energy's second derivatives, with the rows that are about to bear a force too.

use bioscape_geometry::Vector;
use fearless_simd::{f32x8, prelude::*};

use crate::gradients::Aim;
use crate::levels::{Group, LEVELS, levels_between};
use crate::nodes::Nodes;
use crate::rows::{Kind, NO_SUMS, Row};
use crate::scene::{Block, Motion, Stage};
use crate::wide::{PACKS, Vectors, WIDTH, add_to, bits, by_lane, load, mask, only, read, splat};

/// A row is about to bear a force if a move of so many times the softness would give it one.
const NEAR: f32 = 1.5;

/// This share of the stiffness between bodies that give way counts in all directions, since a sideways move soon
/// meets another body.
const SPREAD: f32 = 0.3;

/// The share of the damping of slips that also damps turning.
const TURNING: f32 = 0.3;

impl Row {
    /// The force against a slip of their ends past each other in this pass, for each unit of length. A wall has none:
    /// it would add up along a channel, and lock a file of bodies as friction does.
    #[inline(always)]
    pub fn slip_damping<S: Simd>(&self, simd: S, aim: &Aim) -> f32x8<S> {
        only(mask(simd, !self.walled), self.damping(simd, aim))
    }

    #[inline(always)]
    fn damping<S: Simd>(&self, simd: S, aim: &Aim) -> f32x8<S> {
        let shares = mask(simd, self.held).select(splat(simd, aim.damping[1]), splat(simd, aim.damping[0]));
        let damped = if self.is_bounded() { self.near } else { 0 };
        only(mask(simd, damped), load(simd, &self.stiffness) * shares)
    }
}

impl Block {
    /// Takes the steps in the nodes for the first direction, and finds the compliances. Returns the block's sums.
    #[inline(always)]
    pub fn prepare<S: Simd>(
        &mut self,
        simd: S,
        stage: &Stage,
        nodes: &Nodes,
        first: u32,
        aim: &Aim,
    ) -> Group {
        let (mut shifting, mut turning, mut resistances) = (NO_SUMS, NO_SUMS, NO_SUMS);
        let mut spanning = [[[0.0; 4]; LEVELS + 1]; PACKS + 1];
        let mut held = Vectors([splat(simd, 0.0); 3]);
        let near = NEAR * stage.settings.softness * stage.typical;
        for (index, row) in self.rows.iter_mut().enumerate() {
            let ((rate, slip), stiffness) =
                (row.rates(simd, self.levers.get(index), nodes), load(simd, &row.stiffness));
            let ties = self.ties.get(index);
            let mut sideways = splat(simd, 0.0);
            if let Some(own) = ties.and_then(|ties| ties.sideways.as_ref()) {
                sideways = load(simd, own);
                row.exert(slip * sideways, first, &mut resistances);
            }
            let (normal, is_held) = (Vectors::load(simd, &row.normal), mask(simd, row.held));
            let is_near = row.trial(simd).simd_gt(stiffness * (rate - near));
            row.rate = rate.to_array();
            row.near =
                if matches!(row.kind, Kind::Sideways | Kind::Anchor) { u8::MAX } else { bits(is_near) };
            held = held + normal.times(normal) * only(is_held, stiffness);

            sideways += row.slip_damping(simd, aim);
            let (stiffness, damping) = (only(mask(simd, row.near), stiffness), row.damping(simd, aim));
            let spread = only(!is_held, stiffness * SPREAD);
            let diagonal =
                normal.times(normal) * (stiffness - spread) + Vectors([spread / 3.0 + sideways; 3]);
            let slots = [row.slots(simd, 0, first), row.slots(simd, 1, first)];
            for (lane, diagonal) in by_lane(diagonal.with(spread)).into_iter().enumerate() {
                let between = levels_between(row.ends[0][lane], row.ends[1][lane]);
                let levels = if row.held >> lane & 1 == 1 { LEVELS } else { between };
                for slot in [slots[0][lane] as usize, slots[1][lane] as usize] {
                    add_to(&mut shifting[slot], diagonal);
                    add_to(&mut spanning[slot / WIDTH][levels], diagonal);
                }
            }

            let tension = match (row.kind, ties) {
                (_, Some(ties)) => load(simd, &ties.tension),
                (Kind::Anchor, _) => load(
                    simd,
                    &self.anchors[(index - self.ties.len()) / 3].force[(index - self.ties.len()) % 3],
                )
                .abs(),
                _ => splat(simd, 0.0),
            };
            for (end, lever) in self.levers.get(index).into_iter().flatten().enumerate() {
                let lever = Vectors::load(simd, lever);
                let spread = Vectors([lever.square() * stiffness * (SPREAD / 2.0); 3]);
                let diagonal = lever.times(lever) * (stiffness * (1.0 - SPREAD)) + spread;
                row.scatter(end, &by_lane(diagonal.with(tension + damping * TURNING)), first, &mut turning);
            }
        }

        let mut drags = [Vector::ZERO; PACKS];
        for (index, (pack, shifts)) in self.packs.iter_mut().zip(&mut self.shifts).enumerate() {
            let sums = read(simd, &shifting[index * WIDTH..]);
            pack.carried = pack.mobile & (pack.loaded | bits(sums[3].simd_gt(0.0)));
            shifts.prepare(Vectors::of(sums), splat(simd, 0.0), aim.pace);
            shifts.residual = Vectors::of(read(simd, &resistances[index * WIDTH..])).columns();
            let drag = only(mask(simd, pack.carried), load(simd, &shifts.drag) * aim.pace);
            drags[index] = Vectors([drag; 3]).only(shifts.free).total();
        }
        for (index, turns) in self.turns.iter_mut().enumerate() {
            let sums = read(simd, &turning[index * WIDTH..]);
            let [.., half] = read(simd, &nodes.axes[first as usize + index * WIDTH..]);
            turns.prepare(Vectors::of(sums), sums[3] * half * 2.0, aim.pace);
        }
        Group { held: held.total(), ..self.aggregates.prepare(&drags, &spanning[..PACKS]) }
    }
}

impl Motion {
    #[inline(always)]
    fn prepare<S: Simd>(&mut self, Vectors([x, y, z]): Vectors<S>, righting: f32x8<S>, pace: f32) {
        let drag = load(x.simd, &self.drag) * pace + righting;
        let compliance = Vectors([(x + drag).recip(), (y + drag).recip(), (z + drag).recip()]);
        self.compliance = compliance.only(self.free).columns();
        self.righting = righting.to_array();
        (self.step, self.correction, self.residual, self.friction) = Default::default();
    }
}
