//! Redexes are taken in the order of their clocks, if their reactants are unclaimed and their products have room.
//!
//! [`Reactor::react_in_turn`] is that rule. [`rounds`] gets its result on all threads.

mod claims;
mod edits;
mod rounds;
mod task;
mod terms;

use bioscape_configuration::Configuration;
use bioscape_configuration::redex::Redex;
use bioscape_configuration::stop::{Stop, check_cascade};
use bioscape_configuration::store::Store;
use bioscape_configuration::tables::Tables;
use bioscape_machine::threads;
use bioscape_model::Span;

pub use terms::{Outcome, Stuck, Terms, Timing};

use crate::place::{Obstacles, Plan, Planner, Unplanned};
use edits::Edits;
use rounds::Rounds;

const REDEXES_PER_TASK: usize = 256;

#[derive(Default)]
pub struct Reactor {
    /// Of the latest call.
    pub outcome: Outcome,
    planner: Planner,
    plan: Plan,
    edits: Edits,
    rounds: Rounds,
}

impl Reactor {
    /// Takes some redexes, and leaves them in any order.
    #[inline]
    pub fn react(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        redexes: &mut [Redex],
        terms: Terms,
    ) -> Result<(), Stop> {
        self.outcome.clear();
        let in_flight = redexes.len() as u64;
        if redexes.len() <= tables.tuning.plans {
            self.react_at_once(tables, configuration, redexes, terms, in_flight)?;
        } else {
            threads::sort_by(redexes, |a, b| a.turn().order(&b.turn()));
            for some in redexes.chunks_mut(tables.tuning.plans) {
                threads::sort_by(some, |a, b| a.owner.slot.cmp(&b.owner.slot));
                self.react_at_once(tables, configuration, some, terms, in_flight)?;
            }
        }
        configuration.has_instants |= self.outcome.has_instants;
        if let Some(lineage) = &mut configuration.lineage {
            lineage.add(&configuration.ledger, self.outcome.lives.drain(..));
        }
        Ok(())
    }

    #[inline]
    fn react_at_once(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        redexes: &mut [Redex],
        terms: Terms,
        in_flight: u64,
    ) -> Result<(), Stop> {
        let least = if threads::count() == 1 { tables.tuning.rounds_alone } else { tables.tuning.rounds };
        if redexes.len() >= least {
            let spare = spare_slots(configuration, in_flight);
            if self.rounds.react(tables, configuration, redexes, terms, spare, &mut self.outcome) {
                return Ok(());
            }
        }
        self.react_in_turn(tables, configuration, redexes, terms, in_flight)
    }

    /// The definition. It also meets every fault and limit, at the redex that causes it.
    fn react_in_turn(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        redexes: &mut [Redex],
        terms: Terms,
        in_flight: u64,
    ) -> Result<(), Stop> {
        redexes.sort_unstable_by(|a, b| a.turn().order(&b.turn()));
        for (index, redex) in redexes.iter().enumerate() {
            let later = redexes.get(index + task::AHEAD).into_iter().flat_map(Redex::parties);
            later.for_each(|party| configuration.store.prefetch(party.slot));
            if terms.is_unclaimed(configuration, redex) {
                self.fire(tables, configuration, redex, terms, in_flight)?;
            }
        }
        Ok(())
    }

    /// Carries out a redex if its products have room.
    fn fire(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        redex: &Redex,
        terms: Terms,
        in_flight: u64,
    ) -> Result<(), Stop> {
        let spare = spare_slots(configuration, in_flight);
        let Configuration { store, ledger, capacity, room, partners, lineage, .. } = configuration;
        let Self { planner, plan, edits, .. } = self;
        match terms.plan(tables, (store, ledger), (planner, plan), redex, spare.min(capacity.entities)) {
            Ok(()) => {}
            Err(Unplanned::Fault(diagnostic)) => return Err(diagnostic.into()),
            Err(Unplanned::TooLarge(count, span)) if count > capacity.entities => {
                return Err(capacity.too_many(Some(span)));
            }
            Err(Unplanned::TooLarge(_, span)) => return Err(capacity.out_of_memory(Some(span))),
        }
        if store.has_obstacles(tables) {
            room.refresh(tables, store);
        }
        if let Err(shortage) = planner.place(tables, plan, &Obstacles { store, room, gone: &[], placed: &[] })
        {
            self.outcome.note_stuck(plan, redex, shortage);
            return Ok(());
        }

        let timer = terms.timer(redex);
        let after = |count: u64| count + plan.products() - plan.reactants.len() as u64;
        let counted = if timer.is_some() { store.counted() } else { after(store.counted()) };
        if after(store.population()).max(counted) > capacity.entities {
            return Err(capacity.too_many(Some(span(tables, store, redex))));
        }
        if plan.products() > spare {
            return Err(capacity.out_of_memory(Some(span(tables, store, redex))));
        }

        self.outcome.note_fired(tables, store, planner, plan, redex);
        redex.parties().for_each(|party| partners.withdraw(tables, store, party.slot, |_| true));
        edits.clear();
        let reaction = edits.add(tables, store, planner, plan, timer.is_some());
        let since = terms.since(store, ledger, redex);
        if lineage.is_some() && timer.is_none() {
            self.outcome.note_lives(tables, store, planner, plan, since.time);
        }
        store.edit(plan.products() as usize, edits.len().min(tables.kinds.len()), |editor| {
            reaction.claim(editor, timer);
            edits.cursor().add_products(tables, editor, &reaction, timer, ledger.next);
        });
        ledger.next += reaction.needs;
        ledger.since.extend(std::iter::repeat_n(since, reaction.needs.arrivals as usize));
        configuration.take_in_changes(tables);
        Ok(())
    }

    /// Whether any of some redexes would make an entity with a branch of rate `inf`, or cannot be planned quickly.
    pub fn may_make_instants(&self, tables: &Tables, store: &Store, redexes: &[Redex]) -> bool {
        let found = threads::map_chunks(redexes, REDEXES_PER_TASK, |_, redexes| {
            let (mut planner, mut plan) = (Planner::default(), Plan::default());
            redexes.iter().any(|redex| {
                let made = planner.plan(tables, store, redex, tables.tuning.patience.products, &mut plan);
                let mut pieces = plan.reactants.iter().flat_map(|reactant| planner.pieces(reactant));
                made.is_err() || pieces.any(|piece| piece.is_instant)
            })
        });
        found.contains(&true)
    }

    /// Counts the latest outcome as reactions, and stops a cascade of those that take no time.
    #[inline]
    pub fn count(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        blamed: Span,
    ) -> Result<(), Stop> {
        let (ledger, outcome) = (&mut configuration.ledger, &mut self.outcome);
        ledger.statistics.reactions += outcome.fired;
        ledger.statistics.stuck += outcome.stuck.len() as u64;
        ledger.hinder(&mut outcome.hindrances);
        let takes_time = outcome.longest > ledger.now.time.max(tables.model.settings.until) * f64::EPSILON;
        ledger.cascade = if takes_time { 0 } else { ledger.cascade + outcome.fired };
        check_cascade(ledger.cascade, configuration.store.population(), || blamed)
    }
}

/// Where a redex's own branch is written.
#[inline]
pub fn span(tables: &Tables, store: &Store, redex: &Redex) -> Span {
    tables.branch(store.state(redex.owner.slot), redex.owner.branch).span
}

/// How many more entities the memory holds.
#[inline]
fn spare_slots(configuration: &Configuration, in_flight: u64) -> u64 {
    let arrivals = configuration.ledger.since.len() as u64;
    configuration.capacity.spare_slots(configuration.store.filled(), in_flight + arrivals / 4)
}
