//! Making and losing nothing, although the solve is not exact.
//!
//! Flows between voxels cancel, so the sum of a compartment's residuals is exactly what it lacks. If something holds it
//! at a fixed value, that supplies the rest. If a reactor does, the reactor is given it. A sealed compartment is scaled
//! to the amount that it should have.

use std::sync::Arc;

use bioscape_machine::{LANES, lanes};

use super::residual::{Budget, TOLERANCE};
use super::system::{Newton, System};
use crate::field::{Field, Level};
use crate::flows::Beyond;
use crate::group::{Each, MIXED, follow_reactors};
use crate::pages::{map_ranges, map_stretches};
use crate::real::Real;

/// The share of the turnover that may go missing where the content is too small to make up for it.
const FORGIVEN: f64 = 1e-9;

/// A compartment of a field, in concentrations.
#[derive(Clone, Copy, Default)]
struct Account {
    lack: f64,
    content: f64,
}

impl<Number: Real> Newton<'_, Number> {
    /// Settles all accounts and returns true, unless that would change a field by more than the tolerance.
    pub(super) fn balance(&mut self, budgets: &Each<Budget>) -> bool {
        let reactors = &self.groups[MIXED].fields;
        let mut owed = vec![0.0; reactors.len()];
        let mut factors = Vec::new();
        for (group, system) in self.systems.iter().enumerate().rev() {
            for (index, field) in self.groups[group].fields.iter().enumerate() {
                let mut accounts = system.accounts(index, field, &mut owed);
                if group == MIXED {
                    accounts[0].lack += owed[index] / field.volume;
                }
                let Budget { content, turnover, traffic, noise, .. } = budgets[group][index];
                let lack: f64 = accounts.iter().map(|account| account.lack.abs()).sum();
                let rounding = if group == MIXED { f64::EPSILON * traffic } else { 0.0 };
                // To make up for noise in one field, and not in its partner, would itself make or lose.
                if lack > noise && lack <= TOLERANCE * content {
                    let factor =
                        |own: &Account| if own.content > 0.0 { 1.0 + own.lack / own.content } else { 1.0 };
                    factors.push((group, index, accounts.iter().map(factor).collect::<Vec<_>>()));
                } else if lack > FORGIVEN * turnover + rounding + noise + Budget::default().allowed(true) {
                    return false;
                }
            }
        }
        for (group, index, factors) in factors {
            let Field { levels, free, .. } = &mut Arc::make_mut(self.groups)[group].fields[index];
            let multigrid = &self.systems[group].multigrid;
            map_stretches([&mut **levels], |first, stretches| {
                for (page, levels) in (first..).zip(stretches[0].iter_mut()) {
                    for lane in lanes(free[page]) {
                        if levels[lane] > 0.0 {
                            levels[lane] *= factors[multigrid.compartment(page * LANES + lane)].max(0.0);
                        }
                    }
                }
            });
        }
        follow_reactors(self.groups);
        true
    }
}

impl<Number: Real> System<Number> {
    /// The accounts of a field's sealed compartments. What the others lack is added to what their reactors are owed.
    fn accounts(&self, index: usize, field: &Field, owed: &mut [f64]) -> Vec<Account> {
        let top = self.multigrid.coarsest();
        let mut accounts = vec![Account::default(); top.lattice.pages() * LANES];
        let mut suppliers = vec![None; accounts.len()];
        // A compartment's fixed contact, if it has one, is its first.
        for contact in top.flows[index].contacts.iter().rev() {
            suppliers[contact.node as usize] = Some(contact.beyond);
        }
        if self
            .multigrid
            .compartments()
            .all(|compartment| matches!(suppliers[compartment], Some(Beyond::Face(_))))
        {
            return accounts;
        }
        let runs = map_ranges(field.free.len(), |pages| {
            let mut runs = Vec::new();
            let mut run = (0, Account::default());
            for page in pages {
                let (residual, levels) = (&self.residual[index][page], &field.levels[page]);
                for lane in lanes(field.free[page]) {
                    let compartment = self.multigrid.compartment(page * LANES + lane);
                    if compartment != run.0 {
                        runs.push(std::mem::replace(&mut run, (compartment, Account::default())));
                    }
                    run.1.lack += residual[lane].into();
                    run.1.content += Level(levels[lane]).concentration();
                }
            }
            runs.push(run);
            runs
        });
        for (compartment, run) in runs.into_iter().flatten() {
            let lack = run.lack * self.units[index];
            match suppliers[compartment] {
                Some(Beyond::Reactor(reactor)) => owed[reactor as usize] += lack * field.volume,
                Some(_) => {}
                None => {
                    accounts[compartment].lack += lack;
                    accounts[compartment].content += run.content;
                }
            }
        }
        accounts
    }
}
