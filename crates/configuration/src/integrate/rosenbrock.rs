//! One step of RODAS3, a linearly implicit method of third order that damps all that is far faster than its step.
//!
//! Each of its four stages solves (2 / h − J) kᵢ = f(y + Σ aᵢⱼ kⱼ) + Σ cᵢⱼ kⱼ / h + γᵢ h ∂f/∂t, where J is ∂f/∂y. The
//! step is 2 k₁ + k₃ + k₄, and k₄ is the estimate of its error. The method is from Sandu and others, "Benchmarking
//! stiff ODE solvers for atmospheric chemistry problems II: Rosenbrock solvers".

use bioscape_machine::{LANES, vectorised};

use super::problem::{Problem, VANISHED, ZERO};
use crate::store::{Column, PageScope};

struct Coefficients {
    /// The `a`, unless it takes the rates at the start. The others are at the step's end.
    arguments: Option<&'static [f64]>,
    /// The `c`.
    carried: &'static [f64],
    gamma: f64,
}

const STAGES: [Coefficients; 4] = [
    Coefficients { arguments: None, carried: &[], gamma: 0.5 },
    Coefficients { arguments: None, carried: &[4.0], gamma: 1.5 },
    Coefficients { arguments: Some(&[2.0, 0.0]), carried: &[1.0, -1.0], gamma: 0.0 },
    Coefficients { arguments: Some(&[2.0, 0.0, 1.0]), carried: &[1.0, -1.0, -8.0 / 3.0], gamma: 0.0 },
];
const WEIGHTS: [f64; 4] = [2.0, 0.0, 1.0, 1.0];
/// A slope is taken over this share of a value.
const NUDGE: f64 = 1e-7;

/// Where a step starts, and how long it is.
pub struct Start<'a> {
    pub values: &'a [Column],
    pub times: Column,
    pub steps: Column,
    pub mask: u64,
}

#[derive(Default)]
pub struct Rosenbrock {
    /// For each variable.
    pub ends: Vec<Column>,
    /// For each variable, how far the rounding of all that its rate reads may put it off in the step.
    pub noise: Vec<Column>,
    rates: Vec<Column>,
    /// ∂f/∂t.
    trends: Vec<Column>,
    matrix: Vec<Column>,
    stages: [Vec<Column>; 4],
}

/// Computes the rates from the inputs, with the switches at some settings.
pub fn evaluate(problem: &Problem, mask: u64, settings: &[Column], registers: &mut [Column]) {
    let scope = PageScope { mask, ..problem.scope };
    vectorised!(problem.level, _simd => problem.program.evaluate(&scope, settings, registers));
}

impl Rosenbrock {
    /// For each variable, the estimate of the last step's error.
    pub fn errors(&self) -> &[Column] {
        &self.stages[3]
    }

    /// Finds the ends of a step. They are NaN if something grows e-fold within it, which the method would damp.
    pub fn step(&mut self, problem: &Problem, start: &Start, settings: &[Column], registers: &mut [Column]) {
        let (program, count, steps) = (problem.program, start.values.len(), &start.steps);
        let buffers = [&mut self.ends, &mut self.noise, &mut self.rates, &mut self.trends];
        buffers.into_iter().chain(&mut self.stages).for_each(|columns| columns.resize(count, ZERO));
        vectorised!(problem.level, _simd => {
            let inverses = steps.map(#[inline(always)] |step| 1.0 / step);
            self.differentiate(problem, start, settings, registers);
            self.factor(problem, start, &inverses);
            registers[count] = start.times;
            add(&mut registers[count], 1.0, steps);
            for (index, stage) in STAGES.iter().enumerate() {
                let (earlier, [own, ..]) = self.stages.split_at_mut(index) else { return };
                if let Some(shares) = stage.arguments {
                    combine(&mut registers[..count], start.values, shares, earlier);
                    evaluate(problem, start.mask, settings, registers);
                }
                for (row, own) in own.iter_mut().enumerate() {
                    *own = if stage.arguments.is_some() { registers[program.rates[row]] } else { self.rates[row] };
                    for (share, earlier) in stage.carried.iter().zip(&*earlier) {
                        (0..LANES).for_each(|lane| own[lane] += share * inverses[lane] * earlier[row][lane]);
                    }
                    if program.reads_time {
                        (0..LANES).for_each(|lane| own[lane] += stage.gamma * steps[lane] * self.trends[row][lane]);
                    }
                }
                program.pattern.solve(&self.matrix, own);
            }
            combine(&mut self.ends, start.values, &WEIGHTS, &self.stages);
        });
    }

    /// Finds the rates, their trends, and −J.
    #[inline(always)]
    fn differentiate(
        &mut self,
        problem: &Problem,
        start: &Start,
        settings: &[Column],
        registers: &mut [Column],
    ) {
        let (program, count) = (problem.program, start.values.len());
        self.matrix.resize(program.pattern.factors(), ZERO);
        registers[..count].copy_from_slice(start.values);
        registers[count] = start.times;
        evaluate(problem, start.mask, settings, registers);
        self.rates.iter_mut().zip(&program.rates).for_each(|(rates, &rate)| *rates = registers[rate]);
        for entries in program.pattern.colours() {
            let columns = || entries.iter().copied().filter(|&entry| entry < count);
            for column in columns() {
                for (lane, value) in registers[column].iter_mut().enumerate() {
                    let change = start.steps[lane] * self.rates[column][lane];
                    *value += NUDGE * if *value == 0.0 { change.abs() } else { value.abs() } + VANISHED;
                }
            }
            evaluate(problem, start.mask, settings, registers);
            for &entry in entries {
                let (row, column) = program.pattern.places()[entry];
                let (nudged, rates) = (&registers[program.rates[row]], &self.rates[row]);
                slopes(&mut self.matrix[entry], [nudged, rates], [&start.values[column], &registers[column]]);
            }
            columns().for_each(|column| registers[column] = start.values[column]);
        }
        if program.reads_time {
            let later = &mut registers[count];
            (0..LANES).for_each(|lane| later[lane] += NUDGE * problem.tick.length + 1e-12 * later[lane]);
            evaluate(problem, start.mask, settings, registers);
            for ((trends, rates), &rate) in self.trends.iter_mut().zip(&self.rates).zip(&program.rates) {
                slopes(trends, [&registers[rate], rates], [&registers[count], &start.times]);
            }
        }
    }

    /// Turns −J into the factors of 2 / h − J.
    #[inline(always)]
    fn factor(&mut self, problem: &Problem, start: &Start, inverses: &Column) {
        let pattern = &problem.program.pattern;
        for (row, noise) in self.noise.iter_mut().enumerate() {
            *noise = ZERO;
            for &(column, entry) in pattern.row(row) {
                let (slopes, values) = (&self.matrix[entry], &start.values[column]);
                (0..LANES).for_each(|lane| noise[lane] += (slopes[lane] * values[lane]).abs());
            }
            let diagonal = &mut self.matrix[row];
            (0..LANES).for_each(|lane| noise[lane] *= f64::EPSILON / (inverses[lane] + diagonal[lane].abs()));
            add(diagonal, 2.0, inverses);
        }
        pattern.factor(
            &mut self.matrix,
            #[inline(always)]
            |_, pivots| {
                for lane in 0..LANES {
                    pivots[lane] = if pivots[lane] >= inverses[lane] { pivots[lane] } else { f64::NAN };
                }
            },
        );
    }
}

/// The difference of two columns over that of two others, or 0 where that is not finite.
#[inline(always)]
fn slopes(slopes: &mut Column, rise: [&Column; 2], run: [&Column; 2]) {
    for lane in 0..LANES {
        let slope = (rise[0][lane] - rise[1][lane]) / (run[0][lane] - run[1][lane]);
        slopes[lane] = if slope.is_finite() { slope } else { 0.0 };
    }
}

/// `sums = values + Σ share × stage`.
#[inline(always)]
fn combine(sums: &mut [Column], values: &[Column], shares: &[f64], stages: &[Vec<Column>]) {
    for (row, sums) in sums.iter_mut().enumerate() {
        *sums = values[row];
        shares.iter().zip(stages).for_each(|(&share, stage)| add(sums, share, &stage[row]));
    }
}

#[inline(always)]
fn add(sums: &mut Column, share: f64, terms: &Column) {
    (0..LANES).for_each(|lane| sums[lane] += share * terms[lane]);
}
