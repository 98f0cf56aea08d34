//! Which `mov` branch each entity takes.

use bioscape_configuration::redex::Party;
use bioscape_configuration::store::{Cohort, Lanes, Slot, Store};
use bioscape_configuration::tables::{Kind, Move, Tables};
use bioscape_machine::{lanes_where, threads};
use bioscape_model::Process;

use super::phase::Phase;

const PAGES_PER_TASK: usize = 32;

/// The movers of a phase, in the order of their pages.
#[derive(Default)]
pub struct Lineup {
    /// Those that take no room and stay as they are.
    pub points: Cohort,
    /// Those that take room and stay as they are.
    pub bodies: Cohort,
    /// Those whose continuation is anything else.
    pub transforming: Vec<Party>,
}

impl Lineup {
    pub fn choose(&mut self, phase: &Phase, store: &Store, entrants: &Cohort) {
        let tables = phase.tables;
        self.points.clear();
        self.bodies.clear();
        self.transforming.clear();
        let mut has_choices = false;
        for &lanes in &entrants.0 {
            let kind = kind(tables, store, lanes);
            if !kind.moves.is_empty() {
                (if kind.is_solid { &mut self.bodies } else { &mut self.points }).push(lanes);
                has_choices |= !kind.always_walks;
            }
        }
        if !has_choices {
            return;
        }
        for walkers in [&mut self.points, &mut self.bodies] {
            let mut tasks: Vec<_> =
                walkers.0.chunks_mut(PAGES_PER_TASK).map(|pages| (pages, Vec::new())).collect();
            threads::each(&mut tasks, 1, |_, (pages, transforming)| {
                pages.iter_mut().for_each(|lanes| *lanes = walkers_among(phase, store, *lanes, transforming));
            });
            threads::append(&mut self.transforming, tasks.iter().map(|(_, transforming)| &transforming[..]));
            walkers.0.retain(|lanes| lanes.mask != 0);
        }
    }
}

#[inline]
fn kind<'a>(tables: &'a Tables, store: &Store, lanes: Lanes) -> &'a Kind {
    &tables.kinds[store.headers[lanes.page()].state]
}

/// Those of some lanes that have a `mov` branch that is enabled.
pub fn movers_among(tables: &Tables, store: &Store, among: Lanes) -> Lanes {
    let state = store.headers[among.page()].state;
    let enabled = tables.kinds[state]
        .moves
        .iter()
        .map(|found| store.enabled_among(tables, tables.branch(state, found.branch), among));
    among.and(enabled.fold(0, |mask, enabled| mask | enabled.mask))
}

/// Those of some lanes that a `mov` branch would not leave as they are.
fn transformed_among(tables: &Tables, store: &Store, found: &Move, among: Lanes) -> Lanes {
    if !found.transforms {
        return among.and(0);
    }
    let state = store.headers[among.page()].state;
    let branch = tables.branch(state, found.branch);
    let enabled = store.enabled_among(tables, branch, among);
    let Process::Instance { state: next, arguments } = &branch.continuation else { return enabled };
    if *next != state || enabled.mask == 0 || arguments.iter().any(|it| it.is_random() || it.senses()) {
        return enabled;
    }
    let mut changed = 0;
    for (argument, before) in arguments.iter().zip(&store.extras[among.page()].arguments) {
        let after = store.column(tables, argument, enabled);
        changed |= lanes_where(|lane| after[lane].to_bits() != before[lane].to_bits());
    }
    enabled.and(changed)
}

/// Those of some lanes that take a branch that leaves them as they are. Of several, each picks one uniformly.
fn walkers_among(phase: &Phase, store: &Store, among: Lanes, transforming: &mut Vec<Party>) -> Lanes {
    let (tables, moves) = (phase.tables, &kind(phase.tables, store, among).moves);
    let mut walkers = movers_among(tables, store, among);
    let chosen = |slot: Slot| {
        let mut enabled = moves
            .iter()
            .filter(|found| store.is_enabled(tables.branch(store.state(slot), found.branch), slot));
        enabled.nth(phase.branch.with(store.id(slot)).stream().below(enabled.clone().count()))
    };
    for found in moves {
        for slot in transformed_among(tables, store, found, walkers).slots() {
            if chosen(slot).is_some_and(|chosen| chosen.branch == found.branch) {
                transforming.push(Party { slot, branch: found.branch });
                walkers.mask &= !Lanes::of(slot).mask;
            }
        }
    }
    walkers
}
