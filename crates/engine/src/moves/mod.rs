//! PR.Move: every free entity with a `mov` branch proposes one move, and the moves act as if one after another.

mod contest;
mod direction;
mod lineup;
mod obstacles;
mod phase;
mod propose;
mod streamline;
mod swim;

use bioscape_configuration::nearby::Ball;
use bioscape_configuration::random::Key;
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::{Block, Cohort, Lanes, Slot, Store, page_and_lane};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::{Configuration, Entrants};
use bioscape_geometry::Body;
use bioscape_grid::Hits;
use bioscape_machine::{lanes, prefetch_whole, threads, vectorised};

use crate::react::{Reactor, Terms, Timing};
use contest::Contest;
use lineup::{Lineup, movers_among};
use phase::{Phase, Tally, pages_per_task};
use propose::{Motion, Movers, Proposed};

const MOVERS_PER_TASK: usize = 128;

/// The buffers of the move phase.
#[derive(Default)]
pub struct Moves {
    entrants: Cohort,
    lineup: Lineup,
    contest: Contest,
    tally: Tally,
    in_turn: Vec<(Key, Slot, Body)>,
    hits: Hits,
}

/// Whether any free entity has a `mov` branch that is enabled.
pub fn has_movers(tables: &Tables, store: &Store) -> bool {
    tables.has_moves && store.free_lanes().any(|lanes| movers_among(tables, store, lanes).mask != 0)
}

impl Moves {
    pub fn run(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        reactor: &mut Reactor,
        entrants: Entrants,
    ) -> Result<(), Stop> {
        if !tables.has_moves {
            return Ok(());
        }
        match entrants {
            Entrants::Everyone => configuration.store.free(&mut self.entrants),
            Entrants::Newcomers => self.entrants.0.clone_from(&configuration.newcomers().0),
        }
        if tables.has_spins {
            self.spin(tables, configuration);
        }
        let phase = Phase::new(tables, configuration.ledger.next_round(), Motion::Walk);
        self.lineup.choose(&phase, &configuration.store, &self.entrants);
        let bodies = self.lineup.bodies.len() as u64;
        let tried = bodies + (self.lineup.points.len() + self.lineup.transforming.len()) as u64;

        move_points(&phase, &mut configuration.store, &self.lineup.points.0, &mut self.tally);
        self.count_wraps(&mut configuration.store);
        if self.lineup.transforming.is_empty() {
            self.move_bodies(&phase, configuration);
        } else {
            self.move_and_transform(&phase, configuration, reactor)?;
        }
        if entrants == Entrants::Everyone && tried > 0 {
            configuration.partners.note_moves(tables);
        }

        if let Some(state) = self.tally.endless.take() {
            return Err(streamline::endless(tables, state));
        }
        let mut leaving = std::mem::take(&mut self.tally.leaving);
        leaving.sort_unstable();
        leaving.dedup();
        let moved = std::mem::take(&mut self.tally.moved) + leaving.len() as u64;
        configuration.store.note_moves(tried - bodies, bodies);
        configuration.ledger.statistics.moves += moved;
        configuration.ledger.statistics.refused_moves += tried - moved;
        configuration.ledger.hinder(&mut self.tally.hindrances);
        configuration.remove(tables, leaving);
        Ok(())
    }

    /// Turns those that spin on the spot. Only a body that is no sphere can lack the room.
    fn spin(&mut self, tables: &Tables, configuration: &mut Configuration) {
        let phase = Phase::new(tables, configuration.ledger.next_round(), Motion::Spin);
        let store = &mut configuration.store;
        let geometry = |lanes: &Lanes| &tables.model.states[store.headers[lanes.page()].state].geometry;
        let spinning = self.entrants.0.iter().filter(|lanes| geometry(lanes).spin.is_some());
        let movers: Cohort = spinning.map(|&lanes| movers_among(tables, store, lanes)).collect();
        let (round, others) = movers.0.into_iter().partition(|lanes| {
            lanes.slots().next().is_some_and(|slot| store.shape(tables, slot).is_sphere())
        });
        let round: Vec<Lanes> = round;
        move_points(&phase, store, &round, &mut self.tally);
        self.lineup.bodies = Cohort(others);
        self.move_bodies(&phase, configuration);
        self.tally = Tally::default();
    }

    /// Adds to the images of those that have moved to a proposal that wraps.
    fn count_wraps(&mut self, store: &mut Store) {
        for (slot, centre, wraps) in self.tally.wrapping.drain(..) {
            if store.keeps_origins && store.centre(slot) == centre {
                let (page, lane) = page_and_lane(slot);
                let origin = store.origin(slot).wrapped(wraps);
                store.extras[page].set_origin(lane, origin);
            }
        }
    }

    /// Moves the bodies of the lineup, and leaves there those that another body blocked.
    fn move_bodies(&mut self, phase: &Phase, configuration: &mut Configuration) {
        let Configuration { store, room, .. } = configuration;
        if self.lineup.bodies.len() >= phase.tables.tuning.contest {
            self.contest.run(phase, store, room, &mut self.lineup.bodies, &mut self.tally);
        } else if !self.lineup.bodies.is_empty() {
            self.move_in_turn(phase, configuration);
        }
        self.count_wraps(&mut configuration.store);
    }

    /// The definition that a [`Contest`] computes on all threads.
    fn move_in_turn(&mut self, phase: &Phase, configuration: &mut Configuration) {
        let Configuration { store, room, .. } = configuration;
        self.in_turn.clear();
        for slot in self.lineup.bodies.slots() {
            let proposal = propose(phase, store, slot, &mut self.tally);
            self.in_turn.extend(proposal.map(|body| (phase.priority(store.id(slot)), slot, body)));
        }
        self.in_turn.sort_unstable_by_key(|&(priority, ..)| priority);
        loop {
            let waiting = self.in_turn.len();
            self.in_turn.retain(|(_, slot, body)| {
                room.refresh(phase.tables, store);
                let mut others =
                    room.near(store, Ball::around(body), &mut self.hits).filter(|other| other != slot);
                let has_room =
                    !others.any(|other| phase.blocks(store, *slot, body, &store.body(phase.tables, other)));
                drop(others);
                if has_room {
                    store.relocate(*slot, body);
                    room.note(Lanes::of(*slot));
                }
                !has_room
            });
            self.tally.moved += (waiting - self.in_turn.len()) as u64;
            if !phase.is_maximal || self.in_turn.len() == waiting {
                break;
            }
        }
        self.lineup.bodies.clear();
        self.in_turn.iter().for_each(|&(_, slot, _)| self.lineup.bodies.add(slot));
        self.lineup.bodies.merge(|_| u64::MAX);
    }

    /// A move that transforms its entity is a redex. A coin decides whether all those act before the others, or after.
    fn move_and_transform(
        &mut self,
        phase: &Phase,
        configuration: &mut Configuration,
        reactor: &mut Reactor,
    ) -> Result<(), Stop> {
        let mut redexes = self.transformations(phase, configuration);
        let destination = |store: &Store, slot: Slot| {
            let proposal = phase.proposer.one(store, slot);
            (proposal.body.expect("no wall has refused it"), proposal.wraps)
        };
        let terms =
            Terms { timing: Timing::AfterMove(&destination), before: configuration.ledger.next.arrivals };
        let mut transforms = phase.transforms_first();
        for turn in 0.. {
            let moved = self.tally.moved;
            if transforms {
                loop {
                    reactor.react(phase.tables, configuration, &mut redexes, terms)?;
                    self.tally.moved += reactor.outcome.fired;
                    redexes = reactor.outcome.stuck.iter().map(|stuck| stuck.redex).collect();
                    if !phase.is_maximal || reactor.outcome.fired == 0 {
                        break;
                    }
                }
            } else {
                // Walls were counted at the first try.
                let counted = self.tally.hindrances.0.clone();
                self.move_bodies(phase, configuration);
                if turn > 1 {
                    self.tally.hindrances.0 = counted;
                }
            }
            if turn > 0 && !(phase.is_maximal && self.tally.moved > moved) {
                break;
            }
            transforms = !transforms;
        }
        Ok(())
    }

    /// The redexes of those that no wall refuses.
    fn transformations(&mut self, phase: &Phase, configuration: &Configuration) -> Vec<Redex> {
        let Configuration { store, ledger, .. } = configuration;
        let mut parts = threads::map_chunks(&self.lineup.transforming, MOVERS_PER_TASK, |_, movers| {
            let mut tally = Tally::default();
            let allowed =
                movers.iter().filter(|mover| propose(phase, store, mover.slot, &mut tally).is_some());
            let redex = |&owner: &Party| Redex {
                end: ledger.now,
                duration: 0.0,
                key: phase.priority(store.id(owner.slot)),
                owner,
                partner: Party::NOBODY,
            };
            (allowed.map(redex).collect::<Vec<_>>(), tally)
        });
        parts.iter_mut().for_each(|(_, tally)| self.tally.take_in(tally));
        // Their products are told how often they have wrapped.
        self.tally.wrapping.clear();
        let mut redexes = Vec::new();
        threads::append(&mut redexes, parts.iter().map(|(redexes, _)| &redexes[..]));
        redexes
    }
}

/// Where an entity would go, unless a wall refuses that.
#[inline]
fn propose(phase: &Phase, store: &Store, slot: Slot, tally: &mut Tally) -> Option<Body> {
    let (proposal, (page, lane)) = (phase.proposer.one(store, slot), page_and_lane(slot));
    let mut proposed = Proposed { mask: 1 << lane, ..Proposed::default() };
    proposed.take_in(lane, &proposal);
    tally.note(page, store.state(slot), proposed);
    proposal.body
}

/// Moves those that nothing blocks but their walls: shapeless entities, and spheres that spin.
fn move_points(phase: &Phase, store: &mut Store, points: &[Lanes], tally: &mut Tally) {
    let Store { headers, centres, ids, extras, readings, bonds, .. } = store;
    let size = pages_per_task(points.len()).max(8);
    let stretches = threads::stretches(centres, points, size, Lanes::page);
    let stretches = stretches.zip(threads::stretches(extras, points, size, Lanes::page));
    let mut tasks: smallvec::SmallVec<[_; 1]> =
        points.chunks(size).zip(stretches).map(|task| (task, Tally::default())).collect();
    threads::each(&mut tasks, 1, |_, ((points, (centres, extras)), tally)| {
        let mut proposals = Block::ZERO;
        let mut orientations = Vec::new();
        for (index, some) in points.iter().enumerate() {
            if let Some(later) = points.get(index + 2) {
                prefetch_whole(centres, later.page() - points[0].page());
                prefetch_whole(ids, later.page());
            }
            let (page, state) = (some.page(), headers[some.page()].state);
            let own = page - points[0].page();
            let (centres, extras) = (&mut centres[own], &mut extras[own]);
            let movers = Movers { state, mask: some.mask, ids: &ids[page], centres, extras, readings, bonds };
            let proposed = phase.proposer.page(&movers, &mut proposals, &mut orientations);
            vectorised!(phase.tables.tuning.level, _simd => centres.take(&proposals, proposed.mask));
            if phase.tables.kinds[state].is_oriented {
                lanes(proposed.mask).for_each(|lane| extras.orientations[lane] = orientations[lane]);
            }
            tally.moved += u64::from(proposed.mask.count_ones());
            tally.note(page, state, proposed);
        }
    });
    tasks.iter_mut().for_each(|(_, own)| tally.take_in(own));
}
