//! An explicit Runge–Kutta method of third order.
//!
//! A step of length h takes k₁ = f(y), k₂ = f(y + h k₁ / 2) and k₃ = f(y + 3 h k₂ / 4), and gives
//! y + h (2 k₁ + 3 k₂ + 4 k₃) / 9. Its distance from the midpoint rule's y + h k₂ is the estimate of its error. For
//! f(y) = λ y that is (λ h)³ y / 6, which has no root at which a step that is far too long could pass.

use bioscape_machine::{LANES, lanes, lanes_where};

use super::problem::{Headway, Problem, VANISHED, ZERO, step_factor, tolerance};
use crate::store::{Column, PageScope};
use crate::tables::Sort;

/// After so many steps, taken or not, the implicit method is likely to be the cheaper.
const MOST_ATTEMPTS: usize = 24;
/// The excess of a step that takes a concentration below 0. The next is about half as long.
const OVERDRAWN: f64 = 16.0;

#[derive(Default)]
pub struct Explicit {
    /// For each variable.
    slopes: Vec<[Column; 3]>,
    ends: Vec<Column>,
}

impl Explicit {
    /// Takes the lanes as far as a few steps do.
    #[inline(always)]
    pub(super) fn advance(&mut self, problem: &Problem, registers: &mut [Column], headway: &mut Headway) {
        self.slopes.resize(headway.values.len(), [ZERO; 3]);
        self.ends.resize(headway.values.len(), ZERO);
        let mut steps = headway.left;
        for _ in 0..MOST_ATTEMPTS {
            let excess = self.attempt(problem, registers, headway, &steps);
            headway.take(headway.unfinished & lanes_where(|lane| excess[lane] <= 1.0), &steps, &self.ends);
            if headway.unfinished == 0 {
                return;
            }
            for lane in 0..LANES {
                steps[lane] = (steps[lane] * step_factor(excess[lane])).min(headway.left[lane]);
            }
        }
    }

    /// Tries a step in each lane. Returns its greatest estimate of an error, over what that may be.
    #[inline(always)]
    fn attempt(
        &mut self,
        Problem { program, scope, tick, .. }: &Problem,
        registers: &mut [Column],
        Headway { values, left, unfinished }: &Headway,
        steps: &Column,
    ) -> Column {
        let scope = PageScope { mask: *unfinished, ..*scope };
        for (stage, share) in [0.0, 0.5, 0.75].into_iter().enumerate() {
            for ((input, slopes), from) in registers.iter_mut().zip(&self.slopes).zip(&**values) {
                *input = *from;
                if let Some(last) = stage.checked_sub(1) {
                    (0..LANES).for_each(|lane| input[lane] += share * steps[lane] * slopes[last][lane]);
                }
            }
            if program.reads_time {
                let (time, end) = (&mut registers[values.len()], tick.start + tick.length);
                (0..LANES).for_each(|lane| time[lane] = end - left[lane] + share * steps[lane]);
            }
            program.evaluate(&scope, &[], registers);
            for (slopes, &rate) in self.slopes.iter_mut().zip(&program.rates) {
                slopes[stage] = registers[rate];
            }
        }
        let mut greatest = ZERO;
        for (variable, (end, from)) in self.ends.iter_mut().zip(&**values).enumerate() {
            let ([first, second, third], sort) = (&self.slopes[variable], program.sorts[variable]);
            for lane in 0..LANES {
                // In this form a constant rate has no error at all.
                let bend = (first[lane] - second[lane]) + 2.0 * (third[lane] - second[lane]);
                let error = steps[lane] * (2.0 / 9.0) * bend;
                let value = from[lane] + (steps[lane] * second[lane] + error);
                let excess = error.abs() / (tolerance(sort) * (from[lane].abs().max(value.abs()) + VANISHED));
                end[lane] = if value.abs() < VANISHED { 0.0 } else { value };
                greatest[lane] = greatest[lane].max(if value.is_finite() { excess } else { f64::INFINITY });
            }
            if sort == Sort::Concentration {
                for lane in lanes(lanes_where(|lane| (end[lane] < 0.0) & (from[lane] >= 0.0))) {
                    greatest[lane] = greatest[lane].max(OVERDRAWN);
                }
            }
        }
        greatest
    }
}
