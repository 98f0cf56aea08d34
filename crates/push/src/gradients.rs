//! Balancing the forces of a pass, by nonlinear conjugate gradients.
//!
//! With the rows linear in the steps, the energy is convex and piecewise quadratic. Each direction is the preconditioned
//! residual plus a share of the last, by Polak and Ribière's rule (Nocedal and Wright, "Numerical Optimization",
//! section 5.2), and is followed to where the energy is least.

use bioscape_geometry::Vector;
use bioscape_machine::vectorised;
use fearless_simd::{f32x8, prelude::*};

use crate::Settings;
use crate::levels::Upper;
use crate::nodes::{Nodes, OwnNodes};
use crate::rows::NO_SUMS;
use crate::scene::{Block, Motion, Scene, Stage, map_each};
use crate::wide::{BLOCK, Node, PACKS, Vectors, WIDTH, by_lane, load, read, splat, total, write};

/// The slope of the energy is found at these multiples of the last distance, and is taken to be linear in between.
const TRIALS: [f32; 4] = [0.4, 0.8, 1.4, 2.5];

/// How often those may be moved to hold the least energy between them.
const SEARCHES: u32 = 12;

/// This share of the allowed imbalance counts as none.
const FINEST: f64 = 0.02;

/// A direction must fall at least this share as steeply as the correction alone.
const DOWNHILL: f64 = 0.1;

/// What a pass is asked for.
#[derive(Clone, Copy)]
pub struct Aim {
    /// One over the share of the duration that is left, by which all drags are multiplied.
    pub pace: f32,
    /// The depth at which a row bears its load.
    pub softness: f32,
    /// The share of the imbalances of the settings that it may leave.
    pub strictness: f32,
    /// The damping of slips over the stiffness: between bodies that give way, and against others.
    pub damping: [f32; 2],
}

/// How a pass has balanced its forces.
pub struct Balance {
    pub is_balanced: bool,
    pub sweeps: u64,
    /// The axes along which no wall and no fixed body can hold any.
    pub is_free: [bool; 3],
}

/// Sums over the bodies of the residual times something.
#[derive(Clone, Copy, Default)]
struct Products {
    /// Times its correction, the last correction, and the last direction.
    own: f64,
    earlier: f64,
    direction: f64,
    /// The residual of the carried bodies.
    net: Vector,
}

/// Sums over the bodies about a new direction.
#[derive(Clone, Copy, Default)]
struct Direction {
    /// The residual times it, and the drag times its square.
    descent: f64,
    curvature: f64,
    /// The squares of the bodies' own corrections and of those from their groups, and the number that are loaded.
    squares: [f64; 2],
    loaded: f64,
}

impl Scene<'_> {
    /// Improves the steps in the nodes until the forces balance, and leaves them in the blocks.
    pub fn balance(&mut self, aim: &Aim, interrupt: &dyn Fn() -> bool) -> Balance {
        let Self { stage, blocks, nodes, .. } = self;
        let upper = Upper::new(map_each(
            blocks,
            |number, block| vectorised!(stage.level, simd => block.prepare(simd, stage, nodes, (number * BLOCK) as u32, aim)),
        ));
        let (mut distance, mut last_product, mut sweeps, mut allowed) = (1.0, f64::INFINITY, 0, None);
        loop {
            let products = map_each(
                blocks,
                |number, block| vectorised!(stage.level, simd => block.go(simd, nodes, number * BLOCK, distance, aim.pace)),
            );
            sweeps += 1;
            let coarse = upper.correct(&products.iter().map(|part| part.net).collect::<Vec<_>>());
            let product = coarse.product + sum(&products, |part| part.own);
            let share = ((product - sum(&products, |part| part.earlier)) / last_product).max(0.0);
            let is_downhill = product + share * sum(&products, |part| part.direction) > DOWNHILL * product;
            let share = if is_downhill { share as f32 } else { 0.0 };
            let parts = nodes.with_blocks(blocks, |number, block, own| {
                vectorised!(stage.level, simd => block.redirect(simd, own, coarse.shifts[number], share, aim.pace))
            });

            // What is small beside the load may still add up from pass to pass, so each must also lessen it.
            let imbalances = imbalances(stage, aim, &parts);
            let lessened = |first: f64| (f64::from(stage.settings.reduction) * first).clamp(FINEST, 1.0);
            let allowed = allowed.get_or_insert_with(|| imbalances.map(lessened));
            let is_balanced =
                (0..2).all(|kind| imbalances[kind] <= f64::from(aim.strictness) * allowed[kind]);
            if is_balanced || sweeps > u64::from(stage.settings.iterations) || interrupt() {
                return Balance { is_balanced, sweeps, is_free: upper.is_free };
            }
            distance = search_line(stage, blocks, nodes, aim, distance, &parts);
            last_product = product;
        }
    }
}

/// The bodies' own imbalance and their shared one, over those of the settings. A correction is an unbalanced force
/// over a stiffness, so its share of the softness is that force's share of the load.
fn imbalances(stage: &Stage, aim: &Aim, parts: &[Direction]) -> [f64; 2] {
    let loaded = sum(parts, |part| part.loaded).max(1.0);
    let Settings { own_imbalance, bonded_imbalance, shared_imbalance, .. } = stage.settings;
    let is_bonded = stage.bodies.springs() + stage.bodies.anchors() > 0;
    let limits = [if is_bonded { bonded_imbalance } else { own_imbalance }, shared_imbalance];
    [0, 1].map(|kind| {
        (sum(parts, |part| part.squares[kind]) / loaded).sqrt() / f64::from(aim.softness * limits[kind])
    })
}

fn sum<Part>(parts: &[Part], term: impl Fn(&Part) -> f64) -> f64 {
    parts.iter().map(term).sum()
}

/// The distance along the direction at which the slope of the energy is 0.
fn search_line(
    stage: &Stage,
    blocks: &mut [Block],
    nodes: &Nodes,
    aim: &Aim,
    guess: f32,
    direction: &[Direction],
) -> f32 {
    let (descent, curvature) = (sum(direction, |part| part.descent), sum(direction, |part| part.curvature));
    // Distances with their slopes: the farthest that is known to fall, and the nearest that is known to rise.
    let (mut low, mut high) = ((0.0, -descent), (f64::INFINITY, 0.0));
    let mut middle = f64::from(guess).clamp(0.01, 10.0);
    for _ in 0..SEARCHES {
        let trials = TRIALS.map(|multiple| multiple * middle as f32);
        let parts = map_each(
            blocks,
            |number, block| vectorised!(stage.level, simd => block.slopes(simd, nodes, (number * BLOCK) as u32, aim, &trials)),
        );
        for (index, trial) in trials.into_iter().map(f64::from).enumerate() {
            let slope = trial * curvature - descent + sum(&parts, |part| part[index]);
            if low.0 < trial && trial < high.0 {
                *(if slope < 0.0 { &mut low } else { &mut high }) = (trial, slope);
            }
        }
        if high.0 <= 2.0 * low.0 {
            return (low.0 + (high.0 - low.0) * low.1 / (low.1 - high.1)) as f32;
        }
        middle = match (low.0 > 0.0, high.0.is_finite()) {
            (true, true) => (low.0 * high.0).sqrt(),
            (true, false) => 4.0 * low.0,
            (false, _) => 0.25 * high.0,
        };
    }
    low.0 as f32
}

impl Block {
    /// Goes a distance along the direction, and finds the residuals there.
    #[inline(always)]
    fn go<S: Simd>(&mut self, simd: S, nodes: &Nodes, first: usize, distance: f32, pace: f32) -> Products {
        let mut sums = NO_SUMS;
        for row in &mut self.rows {
            row.depth = (load(simd, &row.depth) - load(simd, &row.rate) * distance).to_array();
            let force = row.clamp(row.trial(simd));
            row.exert(Vectors::load(simd, &row.normal) * force, first as u32, &mut sums);
        }
        let mut products = [splat(simd, 0.0); 3];
        self.aggregates.values.fill(Vector::ZERO);
        for (index, (shifts, pack)) in self.shifts.iter_mut().zip(&self.packs).enumerate() {
            let (forces, direction) = (&sums[index * WIDTH..], &nodes.shifts[first + index * WIDTH..]);
            let residual = shifts.go(forces, direction, distance, pace, &mut products);
            self.aggregates.values[index] = residual.only([pack.carried; 3]).total();
        }
        if !self.turns.is_empty() {
            sums.fill([0.0; 4]);
            for (row, [own, other]) in self.rows.iter().zip(&self.levers) {
                let force = row.clamp(row.trial(simd));
                let torques = [Vectors::load(simd, own) * force, Vectors::load(simd, other) * -force];
                row.scatter(0, &by_lane(torques[0].with(force)), first as u32, &mut sums);
                row.scatter(1, &by_lane(torques[1].with(force)), first as u32, &mut sums);
            }
            for (index, turns) in self.turns.iter_mut().enumerate() {
                let (torques, direction) = (&sums[index * WIDTH..], &nodes.turns[first + index * WIDTH..]);
                turns.go(torques, direction, distance, pace, &mut products);
            }
        }
        let (net, coarse) = self.aggregates.restrict();
        Products {
            own: total(products[0]) + coarse,
            earlier: total(products[1]),
            direction: total(products[2]),
            net,
        }
    }

    /// Makes the correction, plus a share of the last direction, the next.
    #[inline(always)]
    fn redirect<S: Simd>(
        &mut self,
        simd: S,
        own: &mut OwnNodes,
        shift: Vector,
        share: f32,
        pace: f32,
    ) -> Direction {
        self.aggregates.prolong(shift);
        let (mut sums, mut loaded, mut shared) = ([splat(simd, 0.0); 3], 0, 0.0);
        for (index, (shifts, pack)) in self.shifts.iter_mut().zip(&self.packs).enumerate() {
            let [x, y, z] = shifts.free;
            let coarse = Vectors::splat(simd, self.aggregates.values[index]);
            let coarse = coarse.only([x & pack.carried, y & pack.carried, z & pack.carried]);
            shifts.redirect(coarse, &mut own.shifts[index * WIDTH..], share, pace, &mut sums);
            loaded += pack.carried.count_ones();
            shared += f64::from(pack.carried.count_ones())
                * self.aggregates.values[PACKS + index / WIDTH].length_squared();
        }
        for (index, turns) in self.turns.iter_mut().enumerate() {
            let coarse = Vectors::splat(simd, Vector::ZERO);
            turns.redirect(coarse, &mut own.turns[index * WIDTH..], share, pace, &mut sums);
        }
        Direction {
            descent: total(sums[0]),
            curvature: total(sums[1]),
            squares: [total(sums[2]), shared],
            loaded: loaded.into(),
        }
    }

    /// Finds the rates of the rows, and what they add to the slope of the energy at some distances.
    #[inline(always)]
    fn slopes<S: Simd>(
        &mut self,
        simd: S,
        nodes: &Nodes,
        first: u32,
        aim: &Aim,
        distances: &[f32; 4],
    ) -> [f64; 4] {
        let (mut sums, mut curvature) = ([splat(simd, 0.0); 4], splat(simd, 0.0));
        let mut resistances = NO_SUMS;
        for (index, row) in self.rows.iter_mut().enumerate() {
            let (rate, slip) = row.rates(simd, self.levers.get(index), nodes);
            row.rate = rate.to_array();
            let shares = row.shares(simd, first, nodes.walls());
            let own = self.ties.get(index).and_then(|ties| ties.sideways.as_ref());
            if own.is_some() || aim.damping[0] > 0.0 && row.is_bounded() {
                let sideways = row.slip_damping(simd, aim) + load(simd, own.unwrap_or(&[0.0; WIDTH]));
                let resistance = slip * sideways;
                curvature += resistance.dot(slip) * shares;
                row.exert(resistance, first, &mut resistances);
            }
            let (trial, fall) = (row.trial(simd), load(simd, &row.stiffness) * rate);
            let (force, weight) = (row.clamp(trial), rate * shares);
            for (sum, &distance) in sums.iter_mut().zip(distances) {
                *sum += (force - row.clamp(trial - fall * distance)) * weight;
            }
        }
        for (shifts, resistances) in self.shifts.iter_mut().zip(resistances.chunks(WIDTH)) {
            shifts.residual = Vectors::of(read(simd, resistances)).columns();
        }
        for (sum, &distance) in sums.iter_mut().zip(distances) {
            *sum += curvature * distance;
        }
        [total(sums[0]), total(sums[1]), total(sums[2]), total(sums[3])]
    }
}

impl Motion {
    /// Adds to the [`Products`], and returns the residual.
    #[inline(always)]
    fn go<S: Simd>(
        &mut self,
        forces: &[Node],
        direction: &[Node],
        distance: f32,
        pace: f32,
        products: &mut [f32x8<S>; 3],
    ) -> Vectors<S> {
        let simd = products[0].simd;
        let direction = Vectors::of(read(simd, direction));
        let step = Vectors::load(simd, &self.step) + direction * splat(simd, distance);
        let drag = (Vectors::load(simd, &self.lag) + step) * (load(simd, &self.drag) * pace);
        let friction =
            Vectors::load(simd, &self.friction) + Vectors::load(simd, &self.residual) * splat(simd, distance);
        self.friction = friction.columns();
        let residual = (Vectors::of(read(simd, forces)) - drag - friction).only(self.free);
        (self.step, self.residual) = (step.columns(), residual.columns());
        products[0] += residual.times(Vectors::load(simd, &self.compliance)).dot(residual);
        products[1] += residual.dot(Vectors::load(simd, &self.correction));
        products[2] += residual.dot(direction);
        residual
    }

    /// Adds to the sums of a [`Direction`].
    #[inline(always)]
    fn redirect<S: Simd>(
        &mut self,
        coarse: Vectors<S>,
        nodes: &mut [Node],
        share: f32,
        pace: f32,
        sums: &mut [f32x8<S>; 3],
    ) {
        let simd = sums[0].simd;
        let residual = Vectors::load(simd, &self.residual);
        let own = residual.times(Vectors::load(simd, &self.compliance));
        let correction = own + coarse;
        let direction = correction + Vectors::of(read(simd, nodes)) * splat(simd, share);
        self.correction = correction.columns();
        self.residual = (direction * load(simd, &self.righting)).columns();
        write(direction.with(splat(simd, 0.0)), nodes);
        sums[0] += residual.dot(direction);
        sums[1] += direction.square() * (load(simd, &self.drag) * pace + load(simd, &self.righting));
        sums[2] += own.square();
    }
}
