//! Newton's linear equations, for all groups at once.
//!
//! Cycles of multigrid are repeated. After every few, their steps are mixed so as to leave the least residual, which in
//! exact arithmetic is restarted GMRES. It costs nothing while the cycles alone are quick.
//!
//! A strong drift leaves errors that vary across it, which no coarse level sees and only sweeps carry away. So while rounds are
//! slow, the sweeps are doubled.

use bioscape_machine::{LANES, Level as Width, vectorised};

use super::{Each, Effort, Newton, Sources, System};
use crate::pages::{Pages, map_ranges, map_stretches, sum_of};
use crate::pattern::Pattern;
use crate::real::Real;

/// The cycles that are mixed.
pub const DEPTH: usize = 3;
/// How often they are, at most, before Newton's method takes over again.
const ROUNDS: usize = 8;
/// A round is slow if it leaves more than this share of the residual.
const SLOW: f64 = 0.3;
const MOST_SMOOTHINGS: u32 = 16;
/// A solve that has multiplied the residual by this has failed.
const DIVERGED: f64 = 1e3;
/// Steps that single precision cannot tell apart must not be given huge weights of opposite sign.
const RIDGE: f64 = 1e-12;

type Products = [[f64; DEPTH + 1]; DEPTH + 1];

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
        let excess = |left: &Each<f64>, targets: &Each<f64>| {
            let ratios =
                left.iter().flatten().zip(targets.iter().flatten()).map(|(left, target)| left / target);
            ratios
                .fold(0.0, |worst: f64, ratio| if ratio.is_nan() { f64::INFINITY } else { worst.max(ratio) })
        };
        let mut left = residuals.clone();
        for round in 0..ROUNDS {
            let before = left.clone();
            for depth in 0..DEPTH {
                left = self.cycle(depth, &reactors);
                effort.cycles += 1;
                if round + depth == 0 {
                    // A field that was at rest may have been stirred up by the others.
                    raise(&mut targets, &left, share);
                }
                let excess = excess(&left, &targets);
                if excess <= 1.0 {
                    self.take_steps(&[1.0; DEPTH][..=depth], round == 0);
                    return Some(left);
                } else if excess == f64::INFINITY || sources.is_interrupted() {
                    return None;
                }
            }
            let weights = self.best_weights(&targets);
            self.take_steps(&weights, round == 0);
            left = self.mix_residuals(&weights);
            if excess(&left, &targets) <= 1.0 {
                break;
            } else if excess(&left, &targets) > SLOW * excess(&before, &targets) {
                self.smoothings = (2 * self.smoothings).min(MOST_SMOOTHINGS);
            }
        }
        (excess(&left, &targets) <= DIVERGED * excess(residuals, &targets).max(1.0)).then_some(left)
    }

    pub(super) fn in_concentrations(&self, mut sizes: Each<f64>) -> Each<f64> {
        let units = self.systems.iter().flat_map(|system| &system.units);
        sizes.iter_mut().flatten().zip(units).for_each(|(size, unit)| *size *= unit);
        sizes
    }

    /// The `c` that minimise `‖r₀ − Σₖ cₖ (rₖ − rₖ₊₁)‖`, with each field weighed by its target.
    fn best_weights(&self, targets: &Each<f64>) -> [f64; DEPTH] {
        let mut products = Products::default();
        for ((system, group), targets) in self.systems.iter().zip(self.groups.iter()).zip(targets) {
            for (field, target) in targets.iter().enumerate() {
                let voxels: f64 =
                    group.fields[field].free.iter().map(|free| f64::from(free.count_ones())).sum();
                let weight = voxels * (system.units[field] / target).powi(2);
                for part in system.products(field, self.width) {
                    let sums = products.as_flattened_mut().iter_mut();
                    sums.zip(part.as_flattened()).for_each(|(sum, part)| *sum += weight * part);
                }
            }
        }
        // It is solved for c − 1, since the last residual is the smallest and so the best known.
        let product = |a: usize, b: usize| products[a.max(b)][a.min(b)];
        let ridged = |a: usize, b: usize| product(a, b) * if a == b { 1.0 + RIDGE } else { 1.0 };
        let pattern = Pattern::full(DEPTH);
        let mut matrix: Vec<_> =
            pattern.places().iter().map(|&(row, column)| [ridged(row, column)]).collect();
        let mut changes: [_; DEPTH] = std::array::from_fn(|row| [product(DEPTH, row)]);
        pattern.factor(&mut matrix, |_, _| {});
        pattern.solve(&matrix, &mut changes);
        let changes = changes.as_flattened();
        let is_sound = changes.iter().all(|change| change.is_finite());
        std::array::from_fn(|depth| if is_sound { 1.0 + changes[depth] } else { 1.0 })
    }

    fn take_steps(&mut self, weights: &[f64], is_first: bool) {
        for System { correction, steps, multigrid, .. } in self.systems.iter_mut() {
            for (field, correction) in correction.iter_mut().enumerate() {
                let terms: Vec<_> =
                    weights.iter().zip(&*steps).map(|(&weight, step)| (weight, &step[field])).collect();
                combine(correction, f64::from(!is_first), &terms, &multigrid.finest.is_live, self.width);
            }
        }
    }

    /// Replaces the first residual by what the steps leave, with these weights. Returns its size.
    fn mix_residuals(&mut self, weights: &[f64; DEPTH]) -> Each<f64> {
        let factor = |depth: usize| weights[depth] - weights.get(depth + 1).unwrap_or(&0.0);
        let mix = |System { residuals, multigrid, .. }: &mut System<Number>| {
            let (first, later) = residuals.split_at_mut(1);
            let of_field = |(field, first)| {
                let terms: Vec<_> = (0..DEPTH).map(|depth| (factor(depth), &later[depth][field])).collect();
                combine(first, 1.0 - weights[0], &terms, &multigrid.finest.is_live, self.width)
            };
            first[0].iter_mut().enumerate().map(of_field).collect()
        };
        let sizes = self.systems.iter_mut().map(mix).collect();
        self.in_concentrations(sizes)
    }
}

impl<Number: Real> System<Number> {
    /// For each task, the lower triangle of the products among `r₀ − r₁`, `r₁ − r₂`, ... and the last residual.
    fn products(&self, field: usize, width: Width) -> Vec<Products> {
        let is_live = &self.multigrid.finest.is_live;
        map_ranges(is_live.len(), |pages| {
            let mut sums = [[[0.0; LANES]; DEPTH + 1]; DEPTH + 1];
            vectorised!(width, _simd => {
                for page in pages.filter(|&page| is_live[page]) {
                    let mut vectors = [[Number::ZERO; LANES]; DEPTH + 1];
                    for (depth, residual) in self.residuals.iter().enumerate() {
                        vectors[depth] = residual[field][page];
                    }
                    for depth in 0..DEPTH {
                        let next = vectors[depth + 1];
                        vectors[depth].iter_mut().zip(next).for_each(|(own, next)| *own = *own - next);
                    }
                    for (row, sums) in sums.iter_mut().enumerate() {
                        for (column, sums) in sums[..=row].iter_mut().enumerate() {
                            for lane in 0..LANES {
                                sums[lane] += vectors[row][lane].into() * vectors[column][lane].into();
                            }
                        }
                    }
                }
                sums.map(#[inline(always)] |row| row.map(sum_of))
            })
        })
    }

    /// Clears what a failed solve may have left infinite.
    pub(super) fn forget(&mut self) {
        let all = self.residuals.iter_mut().chain(&mut self.steps).chain([&mut self.correction]);
        all.flatten().for_each(|pages| pages.flat_mut().fill(Number::ZERO));
    }
}

fn raise(targets: &mut Each<f64>, residuals: &Each<f64>, share: f64) {
    let pairs = targets.iter_mut().flatten().zip(residuals.iter().flatten());
    pairs.for_each(|(target, residual)| *target = target.max(share * residual));
}

/// `sums = kept × sums + Σ weight × term`. Returns the sum of the sizes.
fn combine<Number: Real>(
    sums: &mut Pages<Number>,
    kept: f64,
    terms: &[(f64, &Pages<Number>)],
    is_live: &[bool],
    width: Width,
) -> f64 {
    let parts = map_stretches([&mut **sums], |first, stretches| {
        let mut sizes = [Number::ZERO; LANES];
        vectorised!(width, _simd => {
            for (page, sums) in (first..).zip(stretches[0].iter_mut()).filter(|(page, _)| is_live[*page]) {
                let mut totals = [Number::ZERO; LANES];
                if kept != 0.0 {
                    (0..LANES).for_each(|lane| totals[lane] = Number::of(kept) * sums[lane]);
                }
                for &(weight, term) in terms {
                    let term = &term[page];
                    (0..LANES).for_each(|lane| totals[lane] += Number::of(weight) * term[lane]);
                }
                (0..LANES).for_each(|lane| sizes[lane] += totals[lane].abs());
                *sums = totals;
            }
        });
        sum_of(sizes.map(Number::into))
    });
    parts.iter().sum()
}
