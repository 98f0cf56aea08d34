//! Taking redexes on all threads, with the result of taking them in turn.
//!
//! A redex depends only on the earlier ones that share a reactant with it, and on its *rivals*: the earlier ones whose
//! footprints meet its own. In each round, those that wait for none of these are decided. A random order needs few
//! rounds. The store is edited only when all are decided, so whatever is unusual can still be left to the plain loop.

use bioscape_configuration::Configuration;
use bioscape_configuration::ledger::{Ledger, Numbers};
use bioscape_configuration::nearby::{Ball, Balls};
use bioscape_configuration::redex::{Redex, Turn};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Moment;
use bioscape_machine::threads::{self, PerThread};

use super::claims::Claims;
use super::task::{Bench, Mark, Planned, Shared, Task};
use super::terms::{Outcome, Terms};

/// With bodies, this many rounds plan only leaders.
const LEADERS_ROUNDS: u32 = 2;
/// With fewer undecided redexes, a round stays on its thread.
const SHARED_FROM: usize = 8;
const WINNERS_PER_TASK: usize = 512;

#[derive(Default)]
pub struct Rounds {
    claims: Claims,
    tasks: Vec<Task>,
    benches: PerThread<Bench>,
    /// For each redex, if anything takes room.
    marks: Vec<Mark>,
    footprints: Vec<(Ball, u32)>,
}

impl Rounds {
    /// Says whether it has taken the redexes. If not, it has changed nothing.
    pub fn react(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        redexes: &[Redex],
        terms: Terms,
        spare_slots: u64,
        outcome: &mut Outcome,
    ) -> bool {
        if configuration.store.has_obstacles(tables) {
            configuration.room.refresh(tables, &configuration.store);
        }
        self.claims.reserve(configuration.store.ids.as_flattened().len(), redexes.len());
        let size = threads::task_size(redexes.len(), 4, 256);
        let count = redexes.len().div_ceil(size);
        self.tasks.resize_with(self.tasks.len().max(count), Task::default);
        let missing = if tables.has_bodies { redexes.len().saturating_sub(self.marks.len()) } else { 0 };
        threads::extend(&mut self.marks, missing, 4096, |_| Mark::default());

        let tasks = &mut self.tasks[..count];
        let shared = Shared { tables, configuration, claims: &self.claims, redexes, terms };
        threads::each(tasks, 1, |index, task| {
            task.enter(shared, threads::range_of(index, size, redexes.len()))
        });
        let benches = self.benches.shared();
        let is_decided = plan(tasks, shared, &mut self.marks, benches) && {
            self.footprints.clear();
            threads::append(&mut self.footprints, tasks.iter().map(|task| &task.footprints[..]));
            decide(tasks, shared, &self.marks, &self.footprints, benches)
        };

        let store = &configuration.store;
        let products: u64 = tasks.iter().map(|task| task.products).sum();
        let most =
            store.population().max(store.counted()) + tasks.iter().map(|task| task.growth).sum::<u64>();
        if !is_decided || products > spare_slots || most > configuration.capacity.entities {
            redexes.iter().for_each(|redex| self.claims.leave(redex));
            return false;
        }
        outcome.take_in(tasks.iter().map(|task| &task.outcome));
        commit(tables, configuration, (tasks, &self.claims), redexes, terms);
        true
    }
}

/// Does a round, on all threads if so many redexes are worth it, and says whether no task has given up.
fn round<Item: Send>(items: &mut [Item], redexes: usize, work: impl Fn(&mut Item) -> bool + Sync) -> bool {
    let has_given_up = std::sync::atomic::AtomicBool::new(false);
    threads::each(items, if redexes >= SHARED_FROM { 1 } else { usize::MAX }, |_, item| {
        if !work(item) {
            has_given_up.store(true, std::sync::atomic::Ordering::Relaxed);
        }
    });
    !has_given_up.into_inner()
}

/// Leaves every redex decided or with its footprint, unless it gives up.
fn plan(tasks: &mut [Task], shared: Shared, mut marks: &mut [Mark], benches: &PerThread<Bench>) -> bool {
    let own_marks = |task: &Task| threads::take(&mut marks, task.indices.len());
    let marks: Vec<_> = tasks.iter().map(own_marks).collect();
    let mut work: Vec<_> = tasks.iter_mut().zip(marks).collect();
    for number in 0..shared.tables.tuning.patience.rounds {
        work.retain(|(task, _)| !task.unplanned.is_empty());
        let unplanned: usize = work.iter().map(|(task, _)| task.unplanned.len()).sum();
        let planned = if shared.tables.has_bodies && number >= LEADERS_ROUNDS {
            Planned::All
        } else {
            Planned::Leaders
        };
        let goes_on = round(&mut work, unplanned, |(task, marks)| {
            task.plan(shared, planned, marks, &mut benches.own());
            !task.gives_up
        });
        if unplanned == 0 || !goes_on {
            return goes_on;
        }
    }
    false
}

/// Decides the rest, unless it gives up.
fn decide(
    tasks: &mut [Task],
    shared: Shared,
    marks: &[Mark],
    footprints: &[(Ball, u32)],
    benches: &PerThread<Bench>,
) -> bool {
    let mut work: Vec<_> = tasks.iter_mut().filter(|task| !task.waiting.is_empty()).collect();
    let footprints = if work.is_empty() { Balls::default() } else { Balls::of(shared.tables, footprints) };
    for number in 0..shared.tables.tuning.patience.rounds {
        let waiting: usize = work.iter().map(|task| task.waiting.len()).sum();
        let goes_on = round(&mut work, waiting, |task| {
            if number == 0 {
                task.find_rivals(shared, &footprints, marks, &mut benches.own());
            }
            if !task.gives_up {
                task.decide(shared, marks, &mut benches.own());
            }
            !task.gives_up
        });
        work.retain(|task| !task.waiting.is_empty());
        if work.is_empty() || !goes_on {
            return goes_on;
        }
    }
    false
}

/// Carries out the winners.
fn commit(
    tables: &Tables,
    configuration: &mut Configuration,
    (tasks, claims): (&[Task], &Claims),
    redexes: &[Redex],
    terms: Terms,
) {
    let Configuration { store, ledger, partners, .. } = configuration;
    let mut demands = Vec::new();
    let parts = threads::tabulate(
        tasks.len(),
        if redexes.len() >= 4 * WINNERS_PER_TASK || partners.has_crowds() { 1 } else { usize::MAX },
        |index| {
            let winners = tasks[index].winners.iter();
            let parties = winners.clone().flat_map(|winner| redexes[winner.index].parties());
            parties.for_each(|party| partners.withdraw(tables, store, party.slot, |_| true));
            winners
                .map(|winner| Demand {
                    turn: redexes[winner.index].turn(),
                    needs: winner.reaction.needs,
                    since: winner.since,
                })
                .collect::<Vec<_>>()
        },
    );
    threads::append(&mut demands, parts.iter().map(Vec::as_slice));
    let numbers = number(&demands, ledger);
    let firsts = threads::prefix_sums(tasks.iter().map(|task| task.winners.len()));
    let products = tasks.iter().map(|task| task.products as usize).sum();
    store.edit_in_tasks(products, tables.kinds.len().min(products), tasks.len(), |index, editor| {
        let task = &tasks[index];
        let own = &redexes[task.indices.clone()];
        own.iter().flat_map(Redex::parties).for_each(|party| claims.prefetch(party.slot));
        let numbers: Vec<_> = (firsts[index]..firsts[index + 1]).map(&numbers).collect();
        task.winners
            .iter()
            .for_each(|winner| winner.reaction.claim(editor, terms.timer(&redexes[winner.index])));
        let mut edits = task.edits.cursor();
        for (winner, numbers) in task.winners.iter().zip(numbers) {
            edits.add_products(
                tables,
                editor,
                &winner.reaction,
                terms.timer(&redexes[winner.index]),
                numbers,
            );
        }
        own.iter().for_each(|redex| claims.leave(redex));
    });
    configuration.take_in_changes(tables);
}

/// What a winner needs numbers for.
#[derive(Clone, Copy)]
struct Demand {
    turn: Turn,
    needs: Numbers,
    since: Moment,
}

/// Hands out numbers in the order of the winners' turns, by a prefix sum. Gives the first for each winner.
fn number(demands: &[Demand], ledger: &mut Ledger) -> impl Fn(usize) -> Numbers + Sync + use<> {
    let ranking = bioscape_machine::rank(demands, |demand| demand.turn.rough(), |a, b| a.turn.order(&b.turn));
    let parts = threads::tabulate(demands.len().div_ceil(WINNERS_PER_TASK), 1, |part| {
        let ranks = threads::range_of(part, WINNERS_PER_TASK, demands.len());
        let in_turn: Vec<_> = ranks.map(|rank| demands[ranking.index(rank)]).collect();
        let mut since = Vec::with_capacity(2 * in_turn.len());
        in_turn.iter().for_each(|demand| {
            since.extend(std::iter::repeat_n(demand.since, demand.needs.arrivals as usize))
        });
        (threads::prefix_sums(in_turn.iter().map(|demand| demand.needs)), since)
    });
    threads::append(&mut ledger.since, parts.iter().map(|(_, since)| &since[..]));
    let totals = parts.iter().map(|(sums, _)| sums[sums.len() - 1]);
    let firsts = threads::prefix_sums([ledger.next].into_iter().chain(totals));
    ledger.next = firsts[firsts.len() - 1];
    move |position| {
        let rank = ranking.rank(position);
        let mut numbers = firsts[1 + rank / WINNERS_PER_TASK];
        numbers += parts[rank / WINNERS_PER_TASK].0[rank % WINNERS_PER_TASK];
        numbers
    }
}
