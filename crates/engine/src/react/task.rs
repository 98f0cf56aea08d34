//! One task's share of the redexes that are decided in rounds.

use std::ops::Range;
use std::sync::OnceLock;

use bioscape_configuration::Configuration;
use bioscape_configuration::nearby::{Ball, Balls};
use bioscape_configuration::redex::Redex;
use bioscape_configuration::store::Slot;
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Moment;
use bioscape_grid::Hits;

use super::claims::{Claim, Claims, Fate, precedes};
use super::edits::{Edit, Edits};
use super::terms::{Outcome, Terms};
use crate::place::{Footprint, Obstacles, Occupant, Plan, Planner};

/// Memory is asked for this many redexes before it is needed.
pub const AHEAD: usize = 4;

/// What all tasks read.
#[derive(Clone, Copy)]
pub struct Shared<'a> {
    pub tables: &'a Tables,
    pub configuration: &'a Configuration,
    pub claims: &'a Claims,
    pub redexes: &'a [Redex],
    pub terms: Terms<'a>,
}

/// What others need to know of a redex with a footprint.
#[derive(Default)]
pub struct Mark {
    footprint: Footprint,
    /// If it fires and is a rival of another.
    bodies: OnceLock<Box<[Occupant]>>,
}

/// The buffers of a thread.
#[derive(Default)]
pub struct Bench {
    planner: Planner,
    plan: Plan,
    hits: Hits,
    gone: Vec<Slot>,
    placed: Vec<Occupant>,
}

#[derive(Default)]
pub struct Task {
    pub indices: Range<usize>,
    /// Those that have yet to be planned.
    pub unplanned: Vec<usize>,
    /// Those that have a footprint, and are not decided.
    pub waiting: Vec<Waiting>,
    pub footprints: Vec<(Ball, u32)>,
    rivals: Vec<u32>,
    pub winners: Vec<Winner>,
    pub edits: Edits,
    pub outcome: Outcome,
    pub products: u64,
    /// The most that its winners could add to the population.
    pub growth: u64,
    pub gives_up: bool,
}

pub struct Waiting {
    index: usize,
    /// The earlier redexes whose footprints meet its own, as a range of the task's.
    rivals: Range<usize>,
    /// Whether it is such a rival of another.
    is_rival: bool,
}

#[derive(Clone, Copy)]
pub struct Winner {
    pub index: usize,
    pub reaction: Edit,
    pub since: Moment,
}

/// Which redexes a round plans.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Planned {
    /// Those that no earlier one can take a reactant from. Many of the rest will need no plan.
    Leaders,
    All,
}

impl Shared<'_> {
    #[inline]
    fn prefetch(&self, index: usize) {
        for party in self.redexes[index].parties() {
            self.configuration.store.prefetch(party.slot);
            self.claims.prefetch(party.slot);
        }
    }
}

impl Task {
    /// Enters the claims of some redexes.
    pub fn enter(&mut self, shared: Shared, indices: Range<usize>) {
        self.reset(indices.clone());
        let redexes = &shared.redexes[indices.clone()];
        redexes.iter().flat_map(Redex::parties).for_each(|party| shared.claims.prefetch(party.slot));
        for (index, redex) in indices.zip(redexes) {
            if shared.terms.is_unclaimed(shared.configuration, redex) {
                shared.claims.enter(index, redex);
                self.unplanned.push(index);
            }
        }
    }

    fn reset(&mut self, indices: Range<usize>) {
        self.indices = indices;
        self.unplanned.clear();
        self.waiting.clear();
        self.footprints.clear();
        self.rivals.clear();
        self.winners.clear();
        self.edits.clear();
        self.outcome.clear();
        self.products = 0;
        self.growth = 0;
        self.gives_up = false;
    }

    /// Decides the redexes that need no new room as far as their claims allow, and finds the footprints of others.
    pub fn plan(&mut self, shared: Shared, planned: Planned, marks: &mut [Mark], bench: &mut Bench) {
        let mut unplanned = std::mem::take(&mut self.unplanned);
        unplanned.iter().take(AHEAD).for_each(|&index| shared.prefetch(index));
        let mut kept = 0;
        for position in 0..unplanned.len() {
            unplanned.get(position + AHEAD).inspect(|&&index| shared.prefetch(index));
            let index = unplanned[position];
            match shared.claims.claim(shared.redexes, index) {
                Claim::Lost => shared.claims.set_fate(index, Fate::Fails),
                Claim::Undecided if planned == Planned::Leaders => {
                    unplanned[kept] = index;
                    kept += 1;
                }
                claim => self.plan_one(shared, index, claim, marks, bench),
            }
        }
        unplanned.truncate(kept);
        self.unplanned = unplanned;
    }

    #[inline]
    fn plan_one(
        &mut self,
        shared: Shared,
        index: usize,
        claim: Claim,
        marks: &mut [Mark],
        bench: &mut Bench,
    ) {
        if !self.make_plan(shared, index, bench) {
            return;
        }
        let mut mark = None;
        let mut needs_room = false;
        if shared.configuration.store.has_obstacles(shared.tables) {
            let footprint =
                bench.planner.footprint(shared.tables, &shared.configuration.store, &mut bench.plan);
            needs_room = footprint.needs_room;
            if footprint.balls().next().is_some() {
                self.footprints.extend(footprint.balls().map(|ball| (ball, index as u32)));
                marks[index - self.indices.start] = Mark { footprint, bodies: OnceLock::new() };
                mark = Some(&marks[index - self.indices.start]);
            }
        }
        if needs_room || claim == Claim::Undecided {
            self.waiting.push(Waiting { index, rivals: 0..0, is_rival: false });
            if mark.is_none() {
                marks[index - self.indices.start] = Mark::default();
            }
        } else {
            bench.gone.clear();
            bench.placed.clear();
            self.try_to_place(shared, index, mark, bench);
        }
    }

    #[inline]
    fn make_plan(&mut self, shared: Shared, index: usize, bench: &mut Bench) -> bool {
        let Shared { tables, configuration, redexes, terms, .. } = shared;
        let made = terms.plan(
            tables,
            (&configuration.store, &configuration.ledger),
            (&mut bench.planner, &mut bench.plan),
            &redexes[index],
            tables.tuning.patience.products,
        );
        self.gives_up |=
            made.is_err() || self.edits.len() > tables.tuning.patience.pieces * self.indices.len();
        !self.gives_up
    }

    pub fn find_rivals(&mut self, shared: Shared, footprints: &Balls, marks: &[Mark], bench: &mut Bench) {
        for Waiting { index, rivals, is_rival } in &mut self.waiting {
            let first = self.rivals.len();
            for ball in marks[*index].footprint.balls() {
                for &other in
                    footprints.near(ball, &mut bench.hits).iter().filter(|&&other| other as usize != *index)
                {
                    if marks[other as usize]
                        .footprint
                        .balls()
                        .any(|theirs| ball.meets(&theirs, &shared.tables.periods))
                    {
                        let is_earlier = precedes(shared.redexes, other as usize, *index);
                        self.rivals.extend(is_earlier.then_some(other));
                        *is_rival |= !is_earlier;
                    }
                }
            }
            *rivals = first..self.rivals.len();
            if self.rivals.len() > shared.tables.tuning.patience.rivals * self.indices.len() {
                self.gives_up = true;
                return;
            }
        }
    }

    /// Decides those that wait for no earlier redex.
    pub fn decide(&mut self, shared: Shared, marks: &[Mark], bench: &mut Bench) {
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting.iter().for_each(|redex| shared.prefetch(redex.index));
        waiting.retain(|redex| {
            let is_undecided = |&rival: &u32| shared.claims.fate(rival as usize) == Fate::Undecided;
            match shared.claims.claim(shared.redexes, redex.index) {
                Claim::Undecided => return true,
                Claim::Open if self.rivals[redex.rivals.clone()].iter().any(is_undecided) => return true,
                Claim::Open => self.place_among_rivals(shared, redex, marks, bench),
                Claim::Lost => shared.claims.set_fate(redex.index, Fate::Fails),
            }
            false
        });
        self.waiting = waiting;
    }

    fn place_among_rivals(&mut self, shared: Shared, redex: &Waiting, marks: &[Mark], bench: &mut Bench) {
        bench.gone.clear();
        bench.placed.clear();
        for &rival in &self.rivals[redex.rivals.clone()] {
            if let Some(bodies) = marks[rival as usize].bodies.get() {
                bench.gone.extend(shared.redexes[rival as usize].parties().map(|party| party.slot));
                bench.placed.extend_from_slice(bodies);
            }
        }
        if self.make_plan(shared, redex.index, bench) {
            self.try_to_place(shared, redex.index, redex.is_rival.then(|| &marks[redex.index]), bench);
        }
    }

    /// Decides the redex that is on the bench, whose reactants are its own. If it fires, it leaves its bodies in a mark.
    #[inline]
    fn try_to_place(&mut self, shared: Shared, index: usize, mark: Option<&Mark>, bench: &mut Bench) {
        let Shared { tables, configuration, claims, redexes, terms, .. } = shared;
        let Configuration { store, room, ledger, lineage, .. } = configuration;
        let Bench { planner, plan, gone, placed, .. } = bench;
        let redex = &redexes[index];
        if let Err(shortage) = planner.place(tables, plan, &Obstacles { store, room, gone, placed }) {
            self.outcome.note_stuck(plan, redex, shortage);
            return claims.set_fate(index, Fate::Fails);
        }
        if let Some(mark) = mark {
            mark.bodies.get_or_init(|| planner.occupants(tables, plan).collect());
        }
        claims.take(index, redex);
        self.outcome.note_fired(tables, store, planner, plan, redex);
        self.products += plan.products();
        self.growth += plan.products().saturating_sub(plan.reactants.len() as u64);
        let has_timer = terms.timer(redex).is_some();
        let since = terms.since(store, ledger, redex);
        if lineage.is_some() && !has_timer {
            self.outcome.note_lives(tables, store, planner, plan, since.time);
        }
        let reaction = self.edits.add(tables, store, planner, plan, has_timer);
        self.winners.push(Winner { index, reaction, since });
    }
}
