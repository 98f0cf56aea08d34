//! Easing the few contacts and stiff springs that are still too deep once the forces balance, by projected Gauss-Seidel.
//!
//! A newborn cell leaves such contacts around it, and conjugate gradients would sweep the whole colony many times for
//! them. Here each is opened by moving its two bodies alone, in inverse proportion to their drags, and so is any that
//! this deepens. These moves are small, and bear no force.

use bioscape_machine::{lanes, vectorised};
use fearless_simd::{f32x4, prelude::*};

use crate::advance::Advance;
use crate::nodes::Nodes;
use crate::rows::{Kind, Levers, NO_SUMS, Row, Sums};
use crate::scene::{Block, Motion, Scene, map_each};
use crate::wide::{
    BLOCK, Column, PACKS, Vectors, WIDTH, add_to, bits, gather, gather_difference, load, read, write,
};

/// A contact that is deeper than the first share of its bound is opened to the second.
const TOO_DEEP: f32 = 0.85;
const EASED: f32 = 0.5;

/// Each block sweeps its own rows so often, at most, before it learns how its neighbours' bodies have moved.
const SWEEPS: u32 = 8;
const EXCHANGES: u32 = 3;

/// Bodies that can move along a normal at less than this share of their mobility are left alone.
const STIFF: f32 = 0.1;

/// The shifts or the turns of a block's bodies in one exchange, and how far a unit of force takes each along each axis.
struct Moves {
    made: Sums,
    mobility: Sums,
}

impl Scene<'_> {
    /// Eases the rows, which must be fresh. Only the bodies that it moves are then sought.
    pub fn ease(&mut self) {
        let Self { stage, blocks, nodes, .. } = self;
        for exchange in 0..EXCHANGES {
            let has_moved = map_each(
                blocks,
                |number, block| vectorised!(stage.level, simd => block.ease(simd, nodes, (number * BLOCK) as u32, exchange > 0)),
            );
            if !has_moved.contains(&true) || exchange + 1 == EXCHANGES {
                break;
            }
            nodes.with_blocks(
                blocks,
                |_, block, own| vectorised!(stage.level, simd => block.show_corrections(simd, own)),
            );
        }
        self.advance(Advance::WHOLE);
    }
}

impl Block {
    /// Says whether it has moved any. If there is news, the nodes hold all moves of the last exchange.
    #[inline(always)]
    fn ease<S: Simd>(&mut self, simd: S, nodes: &Nodes, first: u32, has_news: bool) -> bool {
        for motion in self.shifts.iter_mut().chain(&mut self.turns) {
            motion.correction = Default::default();
            if !has_news {
                motion.step = Default::default();
            }
        }
        if !has_news {
            self.packs.iter_mut().for_each(|pack| pack.sought = 0);
        }
        let (news, mut stirred) = (self.stirred | pack_of(BLOCK), 0);
        for (index, row) in self.rows.iter_mut().enumerate().filter(|(_, row)| row.can_be_eased()) {
            if !has_news {
                let slots = [row.slots(simd, 0, first), row.slots(simd, 1, first)];
                row.packs =
                    slots.as_flattened().iter().fold(0, |packs, &slot| packs | pack_of(slot as usize));
            } else if row.packs & news != 0 {
                row.depth =
                    (load(simd, &row.depth) - row.rates(simd, self.levers.get(index), nodes).0).to_array();
            }
            row.rate = row.depth;
            let is_too_deep = load(simd, &row.depth).simd_gt(load(simd, &row.bound) * TOO_DEEP).any_true();
            stirred |= if is_too_deep { row.packs } else { 0 };
        }
        self.stirred = 0;
        if stirred == 0 {
            return false;
        }
        let mut moves = [Moves::new(simd, &self.shifts), Moves::new(simd, &self.turns)];
        for _ in 0..SWEEPS {
            if stirred != 0 {
                stirred = self.sweep(simd, nodes, first, stirred, &mut moves);
                self.stirred |= stirred;
            }
        }
        for (moves, motions) in moves.iter().zip([&mut self.shifts, &mut self.turns]) {
            for (motion, made) in motions.iter_mut().zip(moves.made.chunks(WIDTH)) {
                let made = Vectors::of(read(simd, made));
                motion.correction = made.columns();
                motion.step = (Vectors::load(simd, &motion.step) + made).columns();
            }
        }
        self.stirred != 0
    }

    /// Opens the rows that touch some packs, and returns the packs that it has moved.
    ///
    /// A row's `rate` stands for its depth here, less what the bodies of other blocks are expected to do about it.
    #[inline(always)]
    fn sweep<S: Simd>(
        &mut self,
        simd: S,
        nodes: &Nodes,
        first: u32,
        among: u64,
        moves: &mut [Moves; 2],
    ) -> u64 {
        let mut stirred = 0;
        for (index, row) in self.rows.iter_mut().enumerate().filter(|(_, row)| row.can_be_eased()) {
            if row.packs & (among | stirred) == 0 {
                continue;
            }
            let (slots, levers) =
                ([row.slots(simd, 0, first), row.slots(simd, 1, first)], self.levers.get(index));
            let shift = Vectors::of(gather_difference(simd, &moves[0].made, &slots));
            let mut depth = load(simd, &row.rate) - shift.dot(Vectors::load(simd, &row.normal));
            if let Some([own, other]) = levers {
                depth -= Vectors::of(gather(simd, &moves[1].made, &slots[0])).dot(Vectors::load(simd, own));
                depth += Vectors::of(gather(simd, &moves[1].made, &slots[1])).dot(Vectors::load(simd, other));
            }
            for lane in lanes(bits(depth.simd_gt(load(simd, &row.bound) * TOO_DEEP)).into()) {
                let slots = [slots[0][lane] as usize, slots[1][lane] as usize];
                if row.open(simd, levers, lane, slots, nodes, moves) {
                    stirred |= pack_of(slots[0]) | pack_of(slots[1]);
                }
                for slot in slots {
                    if let Some(pack) = self.packs.get_mut(slot / WIDTH) {
                        pack.sought |= pack.mobile & 1 << (slot % WIDTH);
                        pack.touched |= pack.mobile & 1 << (slot % WIDTH);
                    }
                }
            }
        }
        stirred
    }
}

/// The bit of a body's pack. All that is outside the block has the first.
#[inline(always)]
fn pack_of(slot: usize) -> u64 {
    1 << (slot / WIDTH % PACKS)
}

impl Moves {
    #[inline(always)]
    fn new<S: Simd>(simd: S, motions: &[Motion]) -> Self {
        let mut moves = Self { made: NO_SUMS, mobility: NO_SUMS };
        for (motion, nodes) in motions.iter().zip(moves.mobility.chunks_mut(WIDTH)) {
            let mobility = Vectors([load(simd, &motion.drag).recip(); 3]).only(motion.free);
            write(mobility.with(mobility.0[0]), nodes);
        }
        moves
    }
}

impl Row {
    #[inline(always)]
    fn can_be_eased(&self) -> bool {
        matches!(self.kind, Kind::Contact | Kind::Spring) && self.is_bounded()
    }

    /// Opens one contact, and says whether it could.
    #[inline(always)]
    fn open<S: Simd>(
        &mut self,
        simd: S,
        levers: Option<&Levers>,
        lane: usize,
        slots: [usize; 2],
        nodes: &Nodes,
        moves: &mut [Moves; 2],
    ) -> bool {
        let zero = f32x4::splat(simd, 0.0);
        // For each end, how a unit of force shifts and turns it.
        let mut answers = [[zero; 2]; 2];
        let (mut opened, mut mobility, mut outside, mut least_drag) = (zero, zero, 0.0, f32::INFINITY);
        for (end, sign) in [1.0, -1.0].into_iter().enumerate() {
            let lever = if let Some(levers) = levers { of_lane(simd, &levers[end], lane) } else { zero };
            for (part, along) in
                [of_lane(simd, &self.normal, lane) * sign, lever * sign].into_iter().enumerate()
            {
                answers[end][part] = along * f32x4::load_array_ref(simd, &moves[part].mobility[slots[end]]);
                opened += along * f32x4::load_array_ref(simd, &moves[part].made[slots[end]]);
                mobility += along * answers[end][part];
            }
            let drag = nodes.traits[self.ends[end][lane] as usize][1];
            least_drag = least_drag.min(drag);
            outside += if slots[end] >= BLOCK { drag.recip() } else { 0.0 };
        }
        let mobility = mobility.reduce_sum() + outside;
        if mobility * least_drag < STIFF {
            return false;
        }
        let force = (self.rate[lane] - opened.reduce_sum() - EASED * self.bound[lane]).max(0.0) / mobility;
        self.rate[lane] -= force * outside;
        for (answers, slot) in answers.into_iter().zip(slots) {
            add_to(&mut moves[0].made[slot], answers[0] * force);
            add_to(&mut moves[1].made[slot], answers[1] * force);
        }
        true
    }
}

#[inline(always)]
fn of_lane<S: Simd>(simd: S, columns: &[Column; 3], lane: usize) -> f32x4<S> {
    [columns[0][lane], columns[1][lane], columns[2][lane], 0.0].simd_into(simd)
}
