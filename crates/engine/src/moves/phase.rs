//! What all the moves of a phase share, and what they add up to.

use bioscape_configuration::ledger::Hindrance;
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::store::{ByState, Image, Slot, Store, slot_of};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Vector};
use bioscape_machine::lanes;
use bioscape_model::{Semantics, StateIndex};

use super::propose::{Motion, Proposed, Proposer};
use crate::place::deepens;

/// The most pages of movers in a task.
pub const MOST_PAGES: usize = 32;

#[derive(Clone, Copy)]
pub struct Phase<'a> {
    pub tables: &'a Tables,
    pub proposer: Proposer<'a>,
    priority: Key,
    pub branch: Key,
    /// Whether refused moves are tried again until all are blocked.
    pub is_maximal: bool,
}

impl<'a> Phase<'a> {
    pub fn new(tables: &'a Tables, round: Key, motion: Motion) -> Self {
        Self {
            tables,
            proposer: Proposer::new(tables, round, motion),
            priority: round.to(Purpose::Priority),
            branch: round.to(Purpose::MoveBranch),
            is_maximal: tables.model.settings.semantics == Semantics::Parallel,
        }
    }

    /// Moves act in the order of these, and no two ids have the same.
    #[inline(always)]
    pub fn priority(&self, id: u64) -> Key {
        self.priority.with(id)
    }

    /// Whether a body refuses the proposal of the mover in a slot. An overlap that gets no deeper does not.
    #[inline]
    pub fn blocks(&self, store: &Store, slot: Slot, proposal: &Body, other: &Body) -> bool {
        let Tables { periods, pushes, .. } = self.tables;
        proposal.overlaps(other, periods)
            && (!pushes || deepens(&store.body(self.tables, slot), proposal, other, periods))
    }

    /// Whether the moves that transform their entities act before the others.
    pub fn transforms_first(&self) -> bool {
        self.priority.uniform() < 0.5
    }
}

/// Some moves, as the statistics need them.
#[derive(Default)]
pub struct Tally {
    pub moved: u64,
    pub hindrances: ByState<Hindrance>,
    /// The proposals that wrap, each with where to and how often.
    pub wrapping: Vec<(Slot, Vector, Image)>,
    /// Those that a flow takes out of the run, and the first state that one takes too far to follow.
    pub leaving: Vec<Slot>,
    pub endless: Option<StateIndex>,
}

impl Tally {
    #[inline]
    pub fn note(&mut self, page: usize, state: StateIndex, proposed: Proposed) {
        let wrapping = proposed.wrapping.into_iter();
        self.wrapping.extend(wrapping.map(|(lane, centre, wraps)| (slot_of(page, lane), centre, wraps)));
        self.leaving.extend(lanes(proposed.leaving).map(|lane| slot_of(page, lane)));
        self.endless = self.endless.into_iter().chain((proposed.endless != 0).then_some(state)).min();
        if proposed.reflectable != 0 {
            let hindrance = self.hindrances.of(state);
            hindrance.reflectable += u64::from(proposed.reflectable.count_ones());
            hindrance.unreflected += u64::from((proposed.reflectable & !proposed.mask).count_ones());
        }
    }

    /// Takes over another's sums.
    pub fn take_in(&mut self, other: &mut Self) {
        self.moved += std::mem::take(&mut other.moved);
        self.hindrances.0.append(&mut other.hindrances.0);
        self.wrapping.append(&mut other.wrapping);
        self.leaving.append(&mut other.leaving);
        self.endless = self.endless.into_iter().chain(other.endless.take()).min();
    }
}

/// How many of so many pages make a task.
pub fn pages_per_task(pages: usize) -> usize {
    bioscape_machine::threads::task_size(pages, 4, MOST_PAGES)
}
