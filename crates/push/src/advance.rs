//! Taking a pass's step, or as much of it as no body could get through another with.

use bioscape_geometry::{Rotation, Vector};
use bioscape_machine::{lanes, vectorised};
use fearless_simd::{f32x8, prelude::*};

use crate::Settings;
use crate::nodes::OwnNodes;
use crate::scene::{Block, Motion, Pack, Scene, Stage, node};
use crate::wide::{BLOCK, Node, Vectors, WIDTH, bits, load, mask, only, read, splat, total, vector, write};

/// No stride is shorter than that of a body this share as thick as a typical one.
const THINNEST: f32 = 1.0 / 64.0;

/// What is known of the steps of all bodies.
#[derive(Clone, Copy, Default)]
pub struct Steps {
    pub moves_any: bool,
    /// The longest, in strides.
    pub longest: f32,
    /// The same of what a body's own force accounts for, and the index of that body.
    pub travel: (f32, u32),
    /// At least the sum of the sizes of the drag forces after the next stride, and the work of the drag.
    pub force: f64,
    pub work: f64,
    /// The sum of the drags of those that bear a force.
    pub touched_drag: f64,
}

/// How much of the steps is taken, and whether time passes with it.
#[derive(Clone, Copy)]
pub struct Advance {
    pub share: f32,
    pub is_travel: bool,
    /// Whether the rest is good enough for the next pass to start from.
    pub keeps_rest: bool,
}

impl Steps {
    /// A step is taken a stride at a time. If a body's own force takes it farther than that, so is the time.
    pub fn advance(&self) -> Advance {
        Advance {
            share: 1.0 / self.longest.ceil().max(1.0),
            is_travel: self.travel.0 > 1.0,
            keeps_rest: true,
        }
    }
}

impl Advance {
    pub const NONE: Self = Self { share: 0.0, is_travel: false, keeps_rest: true };
    pub const WHOLE: Self = Self { share: 1.0, is_travel: false, keeps_rest: true };

    pub fn is_stride(&self) -> bool {
        0.0 < self.share && self.share < 1.0
    }
}

impl Scene<'_> {
    /// Completes the steps, and measures them.
    pub fn measure_steps(&mut self, recentring: Vector) -> Steps {
        let Self { stage, blocks, nodes, remaining, .. } = self;
        let parts = nodes.with_blocks(blocks, |number, block, own| {
            vectorised!(stage.level, simd => {
                block.measure_steps(simd, stage, own, recentring, *remaining as f32, number * BLOCK)
            })
        });
        parts.into_iter().fold(Steps::default(), |sum, part| Steps {
            moves_any: sum.moves_any | part.moves_any,
            longest: sum.longest.max(part.longest),
            travel: if part.travel.0 > sum.travel.0 { part.travel } else { sum.travel },
            force: sum.force + part.force,
            work: sum.work + part.work,
            touched_drag: sum.touched_drag + part.touched_drag,
        })
    }

    /// Takes a share of the steps, and leaves the rest in the nodes.
    pub fn advance(&mut self, advance: Advance) {
        let Self { stage, blocks, nodes, remaining, .. } = self;
        let elapsed = if advance.is_travel { f64::from(advance.share) * *remaining } else { 0.0 };
        nodes.with_blocks(blocks, |_, block, own| {
            vectorised!(stage.level, simd => block.advance(simd, stage, own, advance));
            block.packs.iter_mut().for_each(|pack| pack.endure(elapsed));
        });
        *remaining -= elapsed;
    }

    /// Lets the rest of the time pass. A body that nothing has touched is put exactly where its force takes it.
    pub fn finish(&mut self) {
        let Self { stage, blocks, nodes, remaining, .. } = self;
        nodes.with_blocks(blocks, |number, block, own| {
            for (index, pack) in block.packs.iter_mut().enumerate() {
                pack.endure(*remaining);
                for place in lanes((pack.mobile & !pack.touched).into()).map(|lane| index * WIDTH + lane) {
                    let particle = stage.particle(number * BLOCK + place);
                    (particle.body.centre + stage.drift(&particle)).write_to_slice(&mut own.centres[place]);
                }
            }
        });
    }
}

impl Pack {
    fn endure(&mut self, elapsed: f64) {
        for (impulse, borne) in self.impulse.iter_mut().zip(self.borne) {
            *impulse += borne * elapsed as f32;
        }
    }
}

impl Block {
    /// A body that has borne no force in this push goes straight to where its own takes it.
    #[inline(always)]
    fn measure_steps<S: Simd>(
        &mut self,
        simd: S,
        stage: &Stage,
        own: &OwnNodes,
        recentring: Vector,
        remaining: f32,
        first: usize,
    ) -> Steps {
        let (zero, mut travel, mut moves_any) = (splat(simd, 0.0), (0.0, 0), false);
        let (mut longest, mut force, mut work, mut touched) = (zero, zero, zero, zero);
        for (index, (pack, shifts)) in self.packs.iter().zip(&mut self.shifts).enumerate() {
            let (is_touched, drag) = (mask(simd, pack.touched), load(simd, &shifts.drag));
            let recentring = Vectors::splat(simd, recentring).only(shifts.free);
            let (step, behind) = shifts.complete(recentring, pack.touched);
            let mut length = step.square().sqrt();
            let mut energy = behind.square() * drag;
            if let Some(turns) = self.turns.get_mut(index) {
                let (turn, behind) = turns.complete(Vectors([zero; 3]), pack.touched);
                length += turn.square().sqrt() * read(simd, &own.axes[index * WIDTH..])[3];
                energy += behind.square() * load(simd, &turns.drag);
            }
            let [thickness, ..] = read(simd, &own.traits[index * WIDTH..]);
            let pulled = only(mask(simd, pack.solid), length.min(load(simd, &pack.drift) * remaining));
            let pulled = pulled / (thickness.max(stage.typical * THINNEST) * stage.settings.pulled_stride);
            // Only a wall can be passed in less than a whole thickness, but a tether may reel a body in head on.
            let is_clear = load(simd, &pack.clearance).simd_gt(0.5 * stage.typical);
            let Settings { stride, pulled_stride, .. } = stage.settings;
            let strides = is_clear.select(splat(simd, 2.0 * stride), splat(simd, stride));
            let strides = mask(simd, pack.reeled).select(splat(simd, pulled_stride), strides);
            let pushed = length / (thickness.max(stage.typical) * strides);
            longest = longest.max(only(mask(simd, pack.solid), pushed)).max(pulled);
            if pulled.reduce_max() > travel.0 {
                let lane = bits(pulled.simd_eq(pulled.reduce_max())).trailing_zeros();
                travel = (pulled.reduce_max(), (first + index * WIDTH) as u32 + lane);
            }
            moves_any |= length.simd_gt(0.0).any_true();
            // A step that has yet to be taken may be far too long.
            force += (Vectors::load(simd, &shifts.lag).square().sqrt() + length.min(stage.typical)) * drag;
            work += energy;
            touched += only(is_touched, drag);
        }
        let remaining = f64::from(remaining);
        Steps {
            moves_any,
            longest: longest.reduce_max(),
            travel,
            force: total(force) / remaining,
            work: total(work) / remaining,
            touched_drag: total(touched) / remaining,
        }
    }

    #[inline(always)]
    fn advance<S: Simd>(&mut self, simd: S, stage: &Stage, own: &mut OwnNodes, advance: Advance) {
        for (index, (pack, shifts)) in self.packs.iter_mut().zip(&mut self.shifts).enumerate() {
            if pack.sought == 0 {
                continue;
            }
            let taken = shifts.advance(simd, advance, &mut own.shifts[index * WIDTH..]);
            let mut nodes = [[0.0; 4]; WIDTH];
            write(taken.with(splat(simd, 0.0)), &mut nodes);
            for (centre, taken) in own.centres[index * WIDTH..].iter_mut().zip(nodes) {
                (0..4).for_each(|part| centre[part] += f64::from(taken[part]) * stage.units.length);
            }
            let mut length = taken.square().sqrt();
            if let Some(turns) = self.turns.get_mut(index) {
                let taken = turns.advance(simd, advance, &mut own.turns[index * WIDTH..]);
                length += taken.square().sqrt() * read(simd, &own.axes[index * WIDTH..])[3];
                for lane in lanes(bits(taken.square().simd_gt(0.0)).into()) {
                    let (place, Vector { x, y, z }) = (index * WIDTH + lane, vector(&taken.columns(), lane));
                    let orientation =
                        (Rotation::from_xyzw(x, y, z, 2.0) * own.orientations[place]).normalize();
                    own.orientations[place] = orientation;
                    own.axes[place] = node(orientation * Vector::Z, own.axes[place][3].into());
                }
            }
            pack.clearance = (load(simd, &pack.clearance) - length).to_array();
        }
    }
}

impl Motion {
    /// Returns the steps, and the lags after them.
    #[inline(always)]
    fn complete<S: Simd>(&mut self, recentring: Vectors<S>, touched: u8) -> (Vectors<S>, Vectors<S>) {
        let simd = recentring.0[0].simd;
        let lag = Vectors::load(simd, &self.lag);
        let step =
            (Vectors::load(simd, &self.step) + recentring).or(mask(simd, touched), lag * splat(simd, -1.0));
        self.step = step.columns();
        (step, lag + step)
    }

    /// Returns what is taken. When time passes with it, what is left of the problem is the same on a smaller scale.
    #[inline(always)]
    fn advance<S: Simd>(
        &mut self,
        simd: S,
        Advance { share, is_travel, keeps_rest }: Advance,
        nodes: &mut [Node],
    ) -> Vectors<S> {
        let (step, lag) = (Vectors::load(simd, &self.step), Vectors::load(simd, &self.lag));
        let (taken, rest): (_, f32x8<S>) = (step * splat(simd, share), splat(simd, 1.0 - share));
        self.lag = if is_travel { lag * rest } else { lag + taken }.columns();
        write((step * (rest * f32::from(keeps_rest))).with(splat(simd, 0.0)), nodes);
        taken
    }
}
