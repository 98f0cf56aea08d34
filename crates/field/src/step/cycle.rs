//! One cycle of multigrid for all groups. They meet at the bottom, where the well-mixed fields are solved for exactly.

use bioscape_machine::LANES;

use super::system::{Newton, System};
use crate::group::{Each, MIXED};
use crate::real::Real;

impl<Number: Real> Newton<'_, Number> {
    /// The factors of the equations of the well-mixed fields, once the coarsest level of each grid is eliminated.
    /// Conductances may dwarf volumes, and nearly cancel here, so this needs double precision.
    pub(super) fn reactor_factors(&self) -> Vec<[f64; 1]> {
        let mixed = &self.systems[MIXED].multigrid.finest;
        let mut matrix = mixed.sinks_of(0);
        for (group, system) in self.systems.iter().enumerate().skip(MIXED + 1) {
            let top = system.multigrid.coarsest();
            let count = top.flows.len();
            for (field, flows) in top.flows.iter().enumerate() {
                for (feed, reactor) in flows.with_reactors() {
                    let page = feed.node as usize / LANES;
                    let contacts = |field: usize| {
                        let flows = &top.flows[field];
                        flows.contacts[flows.contacts_in(page)]
                            .iter()
                            .filter(|contact| contact.node == feed.node)
                    };
                    let mut block = top.sinks_of(feed.node as usize);
                    for (field, [diagonal]) in block[..count].iter_mut().enumerate() {
                        *diagonal += contacts(field).map(|contact| f64::from(contact.outflow)).sum::<f64>();
                        *diagonal = if *diagonal == 0.0 { 1.0 } else { *diagonal };
                    }
                    let fed = f64::from(feed.inflow) * self.value_ratio(group, field, reactor);
                    matrix[reactor][0] += fed * self.amount_ratio(group, field, reactor);
                    let mut responses = vec![[0.0]; count];
                    responses[field] = [fed];
                    top.pattern.factor(&mut block, |_, _| {});
                    top.pattern.solve(&block, &mut responses);
                    for (other, [response]) in responses.into_iter().enumerate() {
                        let drains =
                            top.flows[other].with_reactors().filter(|(drain, _)| drain.node == feed.node);
                        for (drain, to) in drains {
                            let returned =
                                f64::from(drain.outflow) * response * self.amount_ratio(group, other, to);
                            matrix[mixed.pattern.entry(to, reactor)][0] -= returned;
                        }
                    }
                }
            }
        }
        mixed.pattern.factor(&mut matrix, |_, _| {});
        matrix
    }

    /// What a reactor's correction of 1 is to a field.
    fn value_ratio(&self, group: usize, field: usize, reactor: usize) -> f64 {
        self.systems[MIXED].units[reactor] / self.systems[group].units[field]
    }

    /// What a voxel's residual of 1 is to a reactor.
    fn amount_ratio(&self, group: usize, field: usize, reactor: usize) -> f64 {
        let volumes = self.groups[group].fields[field].volume / self.groups[MIXED].fields[reactor].volume;
        volumes / self.value_ratio(group, field, reactor)
    }

    /// Makes a step from the residual, and the rest from both. Returns the size of that.
    pub(super) fn cycle(&mut self, factors: &[[f64; 1]]) -> Each<f64> {
        let reactors = self.groups[MIXED].fields.len();
        let mut left: Vec<f64> = self.systems[MIXED].residual.iter().map(|own| own[0][0].into()).collect();
        let mut rhs = left.clone();
        for group in MIXED + 1..self.groups.len() {
            let System { multigrid, residual, step, rest, .. } = &mut self.systems[group];
            let drained = multigrid.descend(residual, step, rest, reactors);
            for (field, drained) in drained.iter().enumerate() {
                (0..reactors).for_each(|to| rhs[to] += drained[to] * self.amount_ratio(group, field, to));
            }
        }
        self.systems[MIXED].multigrid.finest.pattern.solve(factors, rhs.as_chunks_mut().0);
        let mixed: Vec<_> = rhs.into_iter().map(Number::of).collect();

        let mut sizes = vec![Vec::new()];
        for group in MIXED + 1..self.groups.len() {
            let seen_by = |field: usize| -> Vec<Number> {
                (0..reactors)
                    .map(|from| Number::of(mixed[from].into() * self.value_ratio(group, field, from)))
                    .collect()
            };
            let seen: Vec<Vec<Number>> = (0..self.groups[group].fields.len()).map(seen_by).collect();
            let System { multigrid, residual, step, rest, .. } = &mut self.systems[group];
            multigrid.ascend(residual, step, &seen, self.smoothings);
            sizes.push(multigrid.finest.residual(2, residual, step, &seen, rest));
            let System { multigrid, step, .. } = &self.systems[group];
            for (field, flows) in multigrid.finest.flows.iter().enumerate() {
                for (contact, reactor) in flows.with_reactors() {
                    let own = step[field].flat()[contact.node as usize];
                    let gain = Number::from(contact.inflow) * seen[field][reactor]
                        - Number::from(contact.outflow) * own;
                    left[reactor] -= gain.into() * self.amount_ratio(group, field, reactor);
                }
            }
        }
        let System { multigrid, step, rest, .. } = &mut self.systems[MIXED];
        for (row, left) in left.into_iter().enumerate() {
            let sunk = |&(column, entry): &(usize, usize)| {
                multigrid.finest.sinks[entry][0].into() * mixed[column].into()
            };
            let left = left - multigrid.finest.pattern.row(row).iter().map(sunk).sum::<f64>();
            step[row][0][0] = mixed[row];
            rest[row][0][0] = Number::of(left);
            sizes[MIXED].push(left.abs());
        }
        self.in_concentrations(sizes)
    }
}
