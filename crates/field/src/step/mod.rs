//! The implicit step: Newton's method, with no iterate below 0.

mod balance;
mod cycle;
mod jacobian;
mod limits;
mod linear;
mod outcome;
mod residual;
mod sources;
mod system;
mod update;

use std::sync::Arc;

use bioscape_machine::{LANES, Level as Width};

use crate::field::Level;
use crate::flows::Weights;
use crate::group::{Each, Group, each, follow_reactors};
use crate::pattern::Pattern;
use crate::real::Real;
use limits::Progress;
pub use outcome::{Cause, Effort, Failure};
use residual::Budget;
pub use sources::{Rates, Slopes, Sources};
use system::Newton;
pub(crate) use system::System;

/// The iterations allowed, besides two for each voxel along the longest axis: the edge of a region that has run out
/// moves by about one voxel in each.
const ITERATIONS: usize = 300;
/// The share of the residual that a linear solve leaves while the equations are far from linear.
const LOOSE: f64 = 0.03;
/// If the linear equations foretold the residual to this share, their Jacobian is kept.
const FORETOLD: f64 = 1e-3;
/// Most solves end within so many iterations, and need not know the noise of their sources.
const QUICK: usize = 4;
/// A field that a failed solve has multiplied by this is taken to have no bound.
const RUNAWAY: f64 = 1e6;

/// The equations of all groups, in either precision. They hold nothing that outlasts a step but what follows from the
/// groups.
pub(crate) trait Systems: Send + Sync {
    fn add(&mut self, group: &Group, pattern: &Arc<Pattern>, width: Width);

    /// Notes that a field's holds have changed, and perhaps its weights.
    fn reconnect(&mut self, group: usize, field: usize, weights: Option<Weights>);

    fn weights(&self, group: usize, field: usize) -> &Weights;

    fn step(
        &mut self,
        groups: &mut Arc<Vec<Group>>,
        tick: f64,
        sources: &mut dyn Sources,
    ) -> Result<Effort, Failure>;
}

impl<Number: Real> Systems for Vec<System<Number>> {
    fn add(&mut self, group: &Group, pattern: &Arc<Pattern>, width: Width) {
        self.push(System::new(group, pattern, width));
    }

    fn reconnect(&mut self, group: usize, field: usize, weights: Option<Weights>) {
        self[group].is_connected[field] = false;
        if let Some(weights) = weights {
            self[group].multigrid.finest.flows[field].weights = weights;
        }
    }

    fn weights(&self, group: usize, field: usize) -> &Weights {
        &self[group].multigrid.finest.flows[field].weights
    }

    fn step(
        &mut self,
        groups: &mut Arc<Vec<Group>>,
        tick: f64,
        sources: &mut dyn Sources,
    ) -> Result<Effort, Failure> {
        follow_reactors(groups);
        self.iter_mut().zip(Arc::make_mut(groups)).for_each(|(system, group)| system.begin(group));
        let width = self[0].multigrid.finest.width;
        let outcome = Newton { groups, systems: self, tick, width, smoothings: 1 }.iterate(sources);
        if outcome.is_err() {
            self.iter_mut().for_each(System::forget);
            for field in Arc::make_mut(groups).iter_mut().flat_map(|group| &mut group.fields) {
                std::mem::swap(&mut field.levels, &mut field.before);
            }
        }
        outcome
    }
}

impl<Number: Real> Newton<'_, Number> {
    fn iterate(&mut self, sources: &mut dyn Sources) -> Result<Effort, Failure> {
        let longest = self.groups.iter().flat_map(|group| group.grid.counts()).max().unwrap_or(0);
        let mut effort = Effort::default();
        let mut progress = Progress::default();
        let mut is_coupled = true;
        let mut first: Option<Each<Budget>> = None;
        // The residuals before the last correction, and those that the linear equations foretold.
        let mut last: Option<(Each<f64>, Each<f64>)> = None;
        // What rounding in the sources may leave of each residual.
        let mut noise = Each::new();
        loop {
            sources.evaluate(self.groups);
            let (mut budgets, has_new_units) = self.find_residuals(sources);
            if sources.is_interrupted() {
                return Err(Failure::INTERRUPTED);
            }
            if let Some((before, _)) = &last {
                allow_for_noise(&mut budgets, &noise, before);
            }
            let first = first.get_or_insert_with(|| budgets.clone());
            let mut allowed = each(&budgets, |budget| budget.allowed(effort.iterations > 0));
            let residuals = each(&budgets, |budget| budget.residual);
            let weigh = |residuals: &Each<f64>| -> f64 {
                residuals
                    .iter()
                    .flatten()
                    .zip(allowed.iter().flatten())
                    .map(|(own, allowed)| own / allowed)
                    .sum()
            };
            let excess = weigh(&residuals);
            if !excess.is_finite() || effort.iterations > ITERATIONS + 2 * longest {
                return Err(self.failure(&budgets, first, &effort));
            }
            // How far the equations are from linear: Eisenstat and Walker's first choice.
            let mismatch =
                last.as_ref().map(|(before, foretold)| (excess - weigh(foretold)).abs() / weigh(before));
            let is_fast = last.as_ref().is_some_and(|(before, _)| excess < 0.2 * weigh(before));
            let mut share = mismatch.map_or(LOOSE, |mismatch| mismatch.min(LOOSE));
            if budgets
                .iter()
                .flatten()
                .all(|own| own.residual <= own.allowed(effort.iterations > 0) + own.noise)
            {
                if self.balance(&budgets) {
                    return Ok(Effort { overgrowth: self.overgrowth(&budgets), ..effort });
                }
                share = LOOSE;
                allowed.iter_mut().flatten().for_each(|allowed| *allowed *= LOOSE * excess.min(1.0));
            } else {
                progress.note(excess, &residuals, &allowed);
            }

            if has_new_units || !is_fast || mismatch.is_none_or(|mismatch| mismatch > FORETOLD) {
                let loudest: Each<f64> = self.systems.iter().map(|system| system.loudest.clone()).collect();
                sources.differentiate(self.groups, (effort.iterations >= QUICK).then_some(&loudest));
                noise = self.linearise(sources, is_coupled);
                effort.jacobians += 1;
            }
            effort.iterations += 1;
            last = self
                .correct(&residuals, &allowed, share, &mut effort, sources)
                .map(|foretold| (residuals, foretold));
            if last.is_some() {
                self.update(progress.shortest);
                follow_reactors(self.groups);
            } else if sources.is_interrupted() {
                return Err(Failure::INTERRUPTED);
            } else if is_coupled {
                // Fields that feed each other can make the Jacobian indefinite. Each on its own cannot.
                is_coupled = false;
                self.systems.iter_mut().for_each(System::forget);
            } else {
                self.find_residuals(sources);
                return Err(self.failure(&budgets, first, &effort));
            }
        }
    }

    fn overgrowth(&self, budgets: &Each<Budget>) -> Each<f64> {
        let of_group = |((system, group), budgets): ((&System<Number>, &Group), &Vec<Budget>)| {
            let share =
                |index: usize| system.overgrowth(group, index) / (budgets[index].content + Level::TRACE);
            (0..budgets.len()).map(share).collect()
        };
        self.systems.iter().zip(self.groups.iter()).zip(budgets).map(of_group).collect()
    }

    fn failure(&self, budgets: &Each<Budget>, first: &Each<Budget>, effort: &Effort) -> Failure {
        let worse = |size: f64| if size.is_nan() { f64::INFINITY } else { size.abs() };
        let fields =
            (0..budgets.len()).flat_map(|group| (0..budgets[group].len()).map(move |field| (group, field)));
        let excess = |&(group, field): &(usize, usize)| {
            let budget: &Budget = &budgets[group][field];
            worse(budget.residual / budget.allowed(true))
        };
        let (group, field) = fields.max_by(|a, b| excess(a).total_cmp(&excess(b))).unwrap_or_default();
        let residual = self.systems[group].residual[field].flat();
        let members =
            (0..self.groups[group].grid.pages() * LANES).filter(|&at| self.groups[group].grid.belongs(at));
        let size = |&voxel: &usize| worse(residual[voxel].into());
        let voxel = members.max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(0);
        let (now, first) = (&budgets[group][field], &first[group][field]);
        let cause =
            if effort.iterations > 0 && worse(now.content) > RUNAWAY * (first.content + first.turnover) {
                Cause::Unbounded
            } else if now.residual.is_finite() {
                Cause::Unconverged
            } else {
                Cause::NotFinite
            };
        Failure { cause, group, field, voxel }
    }
}

/// The noise is only a bound, and is that of an earlier iterate. So it counts only for the fields that were within it
/// `before` the last correction too.
fn allow_for_noise(budgets: &mut Each<Budget>, noise: &Each<f64>, before: &Each<f64>) {
    let pairs = noise.iter().flatten().zip(before.iter().flatten());
    for (budget, (noise, &before)) in budgets.iter_mut().flatten().zip(pairs) {
        let noise = noise - Level::TAKING;
        budget.noise = if before <= budget.allowed(true) + noise { noise } else { 0.0 };
    }
}
