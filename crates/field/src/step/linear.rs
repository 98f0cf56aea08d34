//! Newton's linear equations, for all groups at once.
//!
//! Cycles of multigrid are repeated for as long as they are quick. A strong drift leaves errors that vary across it, which
//! no coarse level sees. Once a cycle is slow, the steps are therefore kept, and mixed so as to leave the least residual:
//! the method of generalised conjugate residuals (Saad, "Iterative Methods for Sparse Linear Systems", section 6.9).

use std::mem::{replace, swap};

use bioscape_machine::{LANES, vectorised};

use super::Sources;
use super::outcome::Effort;
use super::system::{Direction, Newton, System};
use crate::group::Each;
use crate::multigrid::{Operator, Unknowns};
use crate::pages::{Pages, map_ranges, map_stretches, sum_of};
use crate::real::Real;

/// The most cycles before Newton's method takes over again.
const CYCLES: usize = 48;
/// A cycle is slow if it leaves more than this share of the residual. The next then has twice the sweeps, up to the most.
const SLOW: f64 = 0.6;
const MOST_SMOOTHINGS: u32 = 8;
/// A solve that has multiplied the residual by this has failed.
const DIVERGED: f64 = 1e3;

impl<Number: Real> Newton<'_, Number> {
    /// Finds corrections that leave a `share` of each residual, or half of what is allowed. Returns the residuals that
    /// they should leave, unless it fails or is interrupted.
    pub(super) fn correct(
        &mut self,
        residuals: &Each<f64>,
        allowed: &Each<f64>,
        share: f64,
        effort: &mut Effort,
        sources: &dyn Sources,
    ) -> Option<Each<f64>> {
        let reactors = self.reactor_factors();
        let mut targets = super::each(allowed, |allowed| 0.5 * allowed);
        raise(&mut targets, residuals, share);
        let mut left = residuals.clone();
        // The square of each kept direction's effect.
        let mut squares = Vec::new();
        for cycle in 0..CYCLES {
            let before = replace(&mut left, self.cycle(&reactors));
            effort.cycles += 1;
            if cycle == 0 {
                // A field that was at rest may have been stirred up by the others.
                raise(&mut targets, &left, share);
            }
            let after = excess(&left, &targets);
            if after == f64::INFINITY || sources.is_interrupted() {
                return None;
            }
            let is_slow = after > SLOW * excess(&before, &targets);
            if is_slow {
                self.smoothings = (2 * self.smoothings).min(MOST_SMOOTHINGS);
            }
            if after > 1.0 && (is_slow || !squares.is_empty()) {
                left = self.take_best_step(&mut squares, &targets, cycle == 0);
            } else {
                self.take_whole_step(cycle == 0);
            }
            if excess(&left, &targets) <= 1.0 {
                break;
            }
        }
        (excess(&left, &targets) <= DIVERGED * excess(residuals, &targets).max(1.0)).then_some(left)
    }

    pub(super) fn in_concentrations(&self, mut sizes: Each<f64>) -> Each<f64> {
        let units = self.systems.iter().flat_map(|system| &system.units);
        sizes.iter_mut().flatten().zip(units).for_each(|(size, unit)| *size *= unit);
        sizes
    }

    fn take_whole_step(&mut self, is_first: bool) {
        for System { correction, step, residual, rest, multigrid, .. } in self.systems.iter_mut() {
            add(correction, f64::from(!is_first), (1.0, step), &multigrid.finest);
            swap(residual, rest);
        }
    }

    /// Frees the step of what the kept ones can do, takes as much of it as helps, and keeps it. Returns the residuals.
    fn take_best_step(&mut self, squares: &mut Vec<f64>, targets: &Each<f64>, is_first: bool) -> Each<f64> {
        // From here on, `rest` is the step's effect.
        for System { residual, rest, multigrid, .. } in self.systems.iter_mut() {
            add(rest, -1.0, (1.0, residual), &multigrid.finest);
        }
        for (index, square) in squares.iter().enumerate() {
            let shared = ratio(self.product(targets, |system| &system.directions[index].effect), *square);
            for System { step, rest, directions, multigrid, .. } in self.systems.iter_mut() {
                add(step, 1.0, (-shared, &directions[index].step), &multigrid.finest);
                add(rest, 1.0, (-shared, &directions[index].effect), &multigrid.finest);
            }
        }
        let square = self.product(targets, |system| &system.rest);
        let distance = ratio(self.product(targets, |system| &system.residual), square);
        let go =
            |System { correction, step, residual, rest, directions, multigrid, .. }: &mut System<Number>| {
                add(correction, f64::from(!is_first), (distance, step), &multigrid.finest);
                let sizes = add(residual, 1.0, (-distance, rest), &multigrid.finest);
                if directions.len() == squares.len() {
                    directions.push(Direction {
                        step: multigrid.finest.unknowns(),
                        effect: multigrid.finest.unknowns(),
                    });
                }
                swap(step, &mut directions[squares.len()].step);
                swap(rest, &mut directions[squares.len()].effect);
                sizes
            };
        let sizes = self.systems.iter_mut().map(go).collect();
        squares.push(square);
        self.in_concentrations(sizes)
    }

    /// That of the step's effect with something, with each field weighed by its target.
    fn product(&self, targets: &Each<f64>, other: impl Fn(&System<Number>) -> &Unknowns<Number>) -> f64 {
        let mut sum = 0.0;
        for ((system, group), targets) in self.systems.iter().zip(self.groups.iter()).zip(targets) {
            for (field, target) in targets.iter().enumerate() {
                let voxels: f64 =
                    group.fields[field].free.iter().map(|free| f64::from(free.count_ones())).sum();
                let product = dot(&system.rest[field], &other(system)[field], &system.multigrid.finest);
                sum += voxels * (system.units[field] / target).powi(2) * product;
            }
        }
        sum
    }
}

impl<Number: Real> System<Number> {
    /// Clears what a failed solve may have left infinite.
    pub(super) fn forget(&mut self) {
        self.directions.clear();
        let all = [&mut self.residual, &mut self.rest, &mut self.step, &mut self.correction];
        all.into_iter().flatten().for_each(|pages| pages.flat_mut().fill(Number::ZERO));
    }
}

/// By what factor the worst residual exceeds its target.
fn excess(left: &Each<f64>, targets: &Each<f64>) -> f64 {
    let ratios = left.iter().flatten().zip(targets.iter().flatten()).map(|(left, target)| left / target);
    ratios.fold(0.0, |worst: f64, ratio| if ratio.is_nan() { f64::INFINITY } else { worst.max(ratio) })
}

fn raise(targets: &mut Each<f64>, residuals: &Each<f64>, share: f64) {
    let pairs = targets.iter_mut().flatten().zip(residuals.iter().flatten());
    pairs.for_each(|(target, residual)| *target = target.max(share * residual));
}

/// A step may have no effect.
fn ratio(product: f64, square: f64) -> f64 {
    if square > 0.0 { product / square } else { 0.0 }
}

fn dot<Number: Real>(one: &Pages<Number>, another: &Pages<Number>, level: &Operator<Number>) -> f64 {
    let parts = map_ranges(level.is_live.len(), |pages| {
        let mut sums = [0.0; LANES];
        vectorised!(level.width, _simd => {
            for page in pages.filter(|&page| level.is_live[page]) {
                let (one, another) = (&one[page], &another[page]);
                (0..LANES).for_each(|lane| sums[lane] += one[lane].into() * another[lane].into());
            }
        });
        sum_of(sums)
    });
    parts.iter().sum()
}

/// `sums = kept × sums + weight × terms`. Returns the sum of the sizes for each field.
fn add<Number: Real>(
    sums: &mut Unknowns<Number>,
    kept: f64,
    (weight, terms): (f64, &Unknowns<Number>),
    level: &Operator<Number>,
) -> Vec<f64> {
    let of_field = |(sums, terms): (&mut Pages<Number>, &Pages<Number>)| {
        let parts = map_stretches([&mut **sums], |first, stretches| {
            let mut sizes = [Number::ZERO; LANES];
            vectorised!(level.width, _simd => {
                for (page, sums) in (first..).zip(stretches[0].iter_mut()).filter(|(page, _)| level.is_live[*page]) {
                    let (mut totals, terms) = ([Number::ZERO; LANES], &terms[page]);
                    if kept != 0.0 {
                        (0..LANES).for_each(|lane| totals[lane] = Number::of(kept) * sums[lane]);
                    }
                    (0..LANES).for_each(|lane| totals[lane] += Number::of(weight) * terms[lane]);
                    (0..LANES).for_each(|lane| sizes[lane] += totals[lane].abs());
                    *sums = totals;
                }
            });
            sum_of(sizes.map(Number::into))
        });
        parts.iter().sum()
    };
    sums.iter_mut().zip(terms).map(of_field).collect()
}
