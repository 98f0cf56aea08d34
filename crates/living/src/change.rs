//! `change`: the arguments of every free entity follow their rates for one tick.

use bioscape_configuration::integrate::{Blame, Failure, Integrator, Problem, Tick};
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{Cohort, Column, Lanes, Store};
use bioscape_configuration::tables::{Equations, Tables};
use bioscape_machine::prefetch_all;
use bioscape_machine::threads::{self, PerThread};

const PAGES_PER_TASK: usize = 32;

#[derive(Default)]
pub struct Changing {
    pages: Cohort,
    /// For each task, the changing arguments of each of its pages at the end of the tick.
    ends: Vec<Vec<Column>>,
    integrators: PerThread<Integrator>,
}

impl Changing {
    /// Integrates over a tick. The store is left as it is until the [`commit`](Self::commit).
    pub fn integrate(
        &mut self,
        tables: &Tables,
        store: &Store,
        tick: Tick,
        interrupt: Interrupt,
    ) -> Result<(), Stop> {
        self.pages =
            store.select(|header| if equations(tables, header.state).is_some() { header.free } else { 0 });
        let pages = &self.pages.0;
        self.ends.resize(pages.len().div_ceil(PAGES_PER_TASK), Vec::new());
        let (integrators, blame) = (self.integrators.shared(), Blame::new(tick));
        threads::each(&mut self.ends, 1, |task, ends| {
            let mut integrator = integrators.own();
            ends.clear();
            for (index, lanes) in pages.iter().enumerate().skip(task * PAGES_PER_TASK).take(PAGES_PER_TASK) {
                let (page, extras) = (lanes.page(), &store.extras[lanes.page()]);
                let Some(Equations { program, spans }) = equations(tables, store.headers[page].state) else {
                    continue;
                };
                if let Some(later) = pages.get(index + 1) {
                    prefetch_all(&store.extras[later.page()].arguments);
                }
                blame.attempt(&store.ids[page], lanes.mask, spans, |mask| {
                    if interrupt() {
                        return Err(Failure::Interrupted);
                    }
                    let scope = store.page_scope(&store.readings, lanes.and(mask & !extras.stalled));
                    let (frame, level) = (&extras.arguments[..], tables.tuning.level);
                    ends.extend(integrator.run(&Problem {
                        program,
                        scope,
                        frame,
                        tick,
                        level,
                        interrupt,
                    })?);
                    Ok(())
                });
            }
        });
        blame.outcome()
    }

    /// Gives the arguments the values that were found.
    pub fn commit(&mut self, tables: &Tables, Store { headers, extras, .. }: &mut Store) {
        let stretches = threads::stretches(extras, &self.pages.0, PAGES_PER_TASK, Lanes::page);
        let mut tasks: Vec<_> = self.pages.0.chunks(PAGES_PER_TASK).zip(stretches).collect();
        threads::each(&mut tasks, 1, |task, (pages, extras)| {
            let mut ends = self.ends[task].iter();
            for page in pages.iter().map(Lanes::page) {
                let changing = equations(tables, headers[page].state).map(|it| &it.program.variables);
                for (&variable, end) in changing.into_iter().flatten().zip(&mut ends) {
                    extras[page - pages[0].page()].arguments[variable] = *end;
                }
            }
        });
    }
}

/// None for those that take or give a field, which change as it is solved for.
fn equations(tables: &Tables, state: usize) -> Option<&Equations> {
    let entity = tables.model.states.get(state)?.entity?;
    tables.kinds[state].equations.as_ref().filter(|_| tables.model.entities[entity].sources.is_empty())
}
