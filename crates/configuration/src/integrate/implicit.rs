//! Choosing the steps of the implicit method, and the settings of the switches in each.
//!
//! A step holds every switch as it is at the start, so that its rates are smooth. If one would have flipped, the step
//! is tried with the other setting too. Either the flip then stands, and the step is cut to end at it. Or each setting
//! brings about the other, as in a thermostat: the switch is then on for the share of the time that keeps it on its edge.

use bioscape_machine::{LANES, lanes, lanes_where};

use super::problem::{Culprit, Failure, Headway, Problem, VANISHED, ZERO, step_factor, tolerance};
use super::rosenbrock::{Rosenbrock, Start, evaluate};
use crate::store::Column;
use crate::tables::Switch;

const MOST_ATTEMPTS: usize = 1_000_000;
/// A step of this share of the tick is taken whatever its estimate. The clock could hardly tell a shorter one.
const SHORTEST: f64 = 1e-13;
/// With switches, no step is longer than this share of the tick. One that flips and flips back within it goes unseen.
const LONGEST_WITH_SWITCHES: f64 = 1.0 / 8.0;
/// A value that has fallen to this share of what it was earlier in the tick is followed no more closely than that.
const FADED: f64 = 1e-12;
/// The greatest tolerance. Only a value that has just left 0 gets it: nearly all that it will have is yet to come.
const LOOSEST: f64 = 0.1;
/// How many times its noise an estimate may be.
const NOISE_ALLOWED: f64 = 8.0;

/// A flip counts as at the end of a step if it is within this share of the step, or the second share of the tick.
const LATE: f64 = 0.01;
const NEGLIGIBLE: f64 = 1e-6;
/// A switch is on its edge within this share of what it compares, or the second share of how far the step can move it.
const EDGE_OF_SIZE: f64 = 1e-5;
const EDGE_OF_REACH: f64 = 1e-9;
/// How often a share is refined before the step is halved.
const MOST_REFINEMENTS: usize = 16;

#[derive(Default)]
pub struct Implicit {
    method: Rosenbrock,
    /// For each variable, the greatest size that it has had.
    peaks: Vec<Column>,
    /// For each switch: 1 if it holds in the step, 0 if not, or the share of the time that it does.
    settings: Vec<Column>,
    /// For each switch, how it stands at the start of the step.
    gaps: Vec<Column>,
}

/// How a switch stands at the end of a step.
struct Comparison {
    /// The difference of what it compares.
    gaps: Column,
    sizes: Column,
    /// The lanes in which it has its other outcome than at the start.
    flipped: u64,
}

impl Implicit {
    pub(super) fn finish(
        &mut self,
        problem: &Problem,
        registers: &mut [Column],
        headway: &mut Headway,
    ) -> Result<(), Failure> {
        let Problem { program, frame, tick, .. } = problem;
        self.peaks.clear();
        self.peaks.extend(program.variables.iter().map(|&variable| frame[variable].map(f64::abs)));
        let shortest = SHORTEST * tick.length;
        let longest = tick.length * if program.switches.is_empty() { 1.0 } else { LONGEST_WITH_SWITCHES };
        let (mut steps, mut worst) = (headway.left.map(|left| left.min(longest)), [0; LANES]);
        for _ in 0..MOST_ATTEMPTS {
            if (problem.interrupt)() {
                return Err(Failure::Interrupted);
            }
            let times = headway.left.map(|left| tick.start + tick.length - left);
            let start = Start { values: headway.values, times, steps, mask: headway.unfinished };
            let cuts = self.attempt(problem, &start, registers);
            let excess = self.judge(problem, &start, &mut worst);
            let forced = headway.unfinished & lanes_where(|lane| steps[lane] <= shortest);
            if let Some(lane) = lanes(forced).find(|&lane| excess[lane].is_infinite()) {
                return Err(Failure::Unbounded(Culprit { lane, variable: worst[lane] }));
            }
            let sound = lanes_where(|lane| (excess[lane] <= 1.0) & (cuts[lane] == 1.0));
            headway.take(forced | headway.unfinished & sound, &steps, &self.method.ends);
            if headway.unfinished == 0 {
                return Ok(());
            }
            for lane in lanes(headway.unfinished) {
                let factor = step_factor(excess[lane]);
                let factor = if cuts[lane] < 1.0 { factor.min(cuts[lane]) } else { factor };
                steps[lane] = (steps[lane] * factor).clamp(shortest, longest).min(headway.left[lane]);
            }
        }
        let lane = headway.unfinished.trailing_zeros() as usize;
        Err(Failure::Endless(Culprit { lane, variable: worst[lane] }))
    }

    /// Each lane's greatest estimate of an error, over what that may be. It notes whose that is.
    fn judge(&mut self, problem: &Problem, start: &Start, worst: &mut [usize; LANES]) -> Column {
        let Problem { program, frame, tick, .. } = problem;
        let mut greatest = ZERO;
        for (variable, peaks) in self.peaks.iter_mut().enumerate() {
            let (first, tolerance) =
                (&frame[program.variables[variable]], tolerance(program.sorts[variable]));
            for lane in lanes(start.mask) {
                let (from, end) = (start.values[variable][lane], self.method.ends[variable][lane]);
                peaks[lane] = peaks[lane].max(from.abs());
                let faded = FADED * peaks[lane] + VANISHED;
                let passed = (start.times[lane] - tick.start + start.steps[lane]).abs() / tick.length;
                let tolerance = if first[lane] == 0.0 { LOOSEST.min(tolerance / passed) } else { tolerance };
                let allowed = tolerance * (from.abs().max(end.abs()) + faded)
                    + NOISE_ALLOWED * self.method.noise[variable][lane];
                let error = self.method.errors()[variable][lane].abs();
                let excess = if end.is_finite() { error / allowed } else { f64::INFINITY };
                if excess > greatest[lane] {
                    (greatest[lane], worst[lane]) = (excess, variable);
                }
                // What fades must not be left with the wrong sign.
                if end.abs() < VANISHED || end.abs() < faded && end * from.signum() < 0.0 {
                    self.method.ends[variable][lane] = 0.0;
                }
            }
        }
        greatest
    }

    /// Tries a step in each lane. Returns the share to which a switch cuts each, which is 1 if none does.
    fn attempt(&mut self, problem: &Problem, start: &Start, registers: &mut [Column]) -> Column {
        let switches = &problem.program.switches;
        if !switches.is_empty() {
            registers[..start.values.len()].copy_from_slice(start.values);
            registers[start.values.len()] = start.times;
            evaluate(problem, start.mask, &[], registers);
        }
        self.settings.clear();
        self.settings.extend(switches.iter().map(|switch| registers[switch.register]));
        self.gaps.clear();
        self.gaps.extend(switches.iter().map(|switch| gaps(switch, registers)));
        self.step(problem, start, registers);
        let mut cuts = [1.0; LANES];
        for index in 0..switches.len() {
            self.settle(index, problem, start, registers, &mut cuts);
        }
        cuts
    }

    /// Takes a step at the present settings, and leaves the registers as they are at its end.
    fn step(&mut self, problem: &Problem, start: &Start, registers: &mut [Column]) {
        self.method.step(problem, start, &self.settings, registers);
        if !self.settings.is_empty() {
            registers[..start.values.len()].copy_from_slice(&self.method.ends);
            evaluate(problem, start.mask, &self.settings, registers);
        }
    }

    /// Finds the setting of one switch, in the lanes where the step flips it.
    fn settle(
        &mut self,
        index: usize,
        problem: &Problem,
        start: &Start,
        registers: &mut [Column],
        cuts: &mut Column,
    ) {
        let (switch, own) = (&problem.program.switches[index], self.settings[index]);
        let first = standing(switch, &own, registers);
        let flipped = start.mask & first.flipped;
        if flipped == 0 {
            return;
        }
        let ends = self.method.ends.clone();
        lanes(flipped).for_each(|lane| self.settings[index][lane] = 1.0 - own[lane]);
        self.step(problem, start, registers);
        let other = standing(switch, &own, registers);
        // A flip that changes nothing cuts no step. It stays, since it may matter together with a later one.
        let pairs = || ends.iter().zip(&self.method.ends);
        let material = lanes_where(|lane| pairs().any(|(one, another)| one[lane] != another[lane]));
        for lane in lanes(flipped & other.flipped & material) {
            self.settings[index][lane] = own[lane];
            let share = self.gaps[index][lane] / (self.gaps[index][lane] - first.gaps[lane]);
            if share < 1.0 - LATE && start.steps[lane] > NEGLIGIBLE * problem.tick.length {
                cuts[lane] = cuts[lane].min((share * (1.0 + 0.5 * LATE)).max(LATE));
            }
        }

        // The Illinois form of regula falsi, between the two settings.
        let mut open = flipped & !other.flipped;
        let reach: Column = std::array::from_fn(|lane| (first.gaps[lane] - other.gaps[lane]).abs());
        let edge = |lane: usize, sizes: &Column| EDGE_OF_SIZE * sizes[lane] + EDGE_OF_REACH * reach[lane];
        // It aims a little past the edge, so that what stops at a limit has reached it.
        let aims: Column = std::array::from_fn(|lane| 1e-3 * EDGE_OF_REACH * first.gaps[lane]);
        let mut ends: [[(f64, f64); 2]; LANES] = std::array::from_fn(|lane| {
            [(own[lane], first.gaps[lane] - aims[lane]), (1.0 - own[lane], other.gaps[lane] - aims[lane])]
        });
        for _ in 0..MOST_REFINEMENTS {
            for lane in lanes(open) {
                let [(one, at_one), (another, at_another)] = ends[lane];
                let share = one + (another - one) * (at_one / (at_one - at_another));
                self.settings[index][lane] = share.clamp(0.0, 1.0);
            }
            self.step(problem, start, registers);
            let found = standing(switch, &own, registers);
            open &= !lanes_where(|lane| found.gaps[lane].abs() <= edge(lane, &found.sizes));
            if open == 0 {
                return;
            }
            for lane in lanes(open) {
                let ([older, latest], miss) = (ends[lane], found.gaps[lane] - aims[lane]);
                let kept = if (miss < 0.0) == (latest.1 < 0.0) { (older.0, 0.5 * older.1) } else { latest };
                ends[lane] = [kept, (self.settings[index][lane], miss)];
            }
        }
        lanes(open).for_each(|lane| cuts[lane] = cuts[lane].min(0.5));
    }
}

fn gaps(switch: &Switch, registers: &[Column]) -> Column {
    let [left, right] = switch.operands.map(|operand| &registers[operand]);
    std::array::from_fn(|lane| left[lane] - right[lane])
}

/// `own` is the outcome of the switch at the start.
fn standing(switch: &Switch, own: &Column, registers: &[Column]) -> Comparison {
    let [left, right] = switch.operands.map(|operand| &registers[operand]);
    let gaps = gaps(switch, registers);
    let has_flipped = |lane: usize| switch.function.apply(left[lane], right[lane]) != own[lane];
    Comparison {
        flipped: lanes_where(|lane| gaps[lane].is_finite() && has_flipped(lane)),
        sizes: std::array::from_fn(|lane| left[lane].abs().min(right[lane].abs())),
        gaps,
    }
}
