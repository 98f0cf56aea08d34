//! What is asked of the reactor, and what it tells.

use bioscape_configuration::Configuration;
use bioscape_configuration::ledger::{Hindrance, Ledger};
use bioscape_configuration::lineage::{Life, LifeEvent};
use bioscape_configuration::nearby::Ball;
use bioscape_configuration::redex::Redex;
use bioscape_configuration::store::{ByState, Image, Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Moment;
use bioscape_geometry::Body;
use bioscape_machine::threads;

use crate::place::{Plan, Planner, Shortage, Unplanned};

/// When products become free.
#[derive(Clone, Copy)]
pub enum Timing<'a> {
    /// When the redex's clock ends, for which they wait on a timer.
    OnTimer,
    /// Now, but as of the end of that clock.
    AtEnd,
    /// As soon as the reactants were, for a rate of `inf`.
    AtOnce,
    /// Likewise, for a move to the place that a function gives, with how often it wraps.
    AfterMove(&'a (dyn Fn(&Store, Slot) -> (Body, Image) + Sync)),
}

#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub timing: Timing<'a>,
    /// An entity that arrived since this is not the one that a redex meant.
    pub before: u64,
}

impl Terms<'_> {
    #[inline]
    pub(super) fn is_unclaimed(&self, configuration: &Configuration, redex: &Redex) -> bool {
        let Configuration { store, ledger, .. } = configuration;
        let has_any_arrived = ledger.next.arrivals > self.before;
        redex.parties().all(|party| {
            store.is_free(party.slot) && !(has_any_arrived && store.arrival(party.slot) >= self.before)
        })
    }

    #[inline]
    pub(super) fn timer(&self, redex: &Redex) -> Option<Moment> {
        matches!(self.timing, Timing::OnTimer).then_some(redex.end)
    }

    /// The moment as of which its products are free.
    #[inline]
    pub(super) fn since(&self, store: &Store, ledger: &Ledger, redex: &Redex) -> Moment {
        match self.timing {
            Timing::OnTimer | Timing::AtEnd => redex.end,
            Timing::AtOnce | Timing::AfterMove(_) => redex
                .parties()
                .map(|party| ledger.since(store.arrival(party.slot)))
                .fold(ledger.now, Moment::max),
        }
    }

    #[inline]
    pub(super) fn plan(
        &self,
        tables: &Tables,
        (store, ledger): (&Store, &Ledger),
        (planner, plan): (&mut Planner, &mut Plan),
        redex: &Redex,
        most: u64,
    ) -> Result<(), Unplanned> {
        let Timing::AfterMove(destination) = self.timing else {
            return planner.plan(tables, store, redex, most, plan);
        };
        // A mover that became free within the tick senses the time at which it did.
        planner.plan(
            tables,
            store,
            &Redex { end: self.since(store, ledger, redex), ..*redex },
            most,
            plan,
        )?;
        (plan.reactants[0].body, plan.reactants[0].wraps) = destination(store, redex.owner.slot);
        plan.reactants[0].is_displaced = true;
        plan.stays = false;
        Ok(())
    }
}

/// A redex that found no room.
#[derive(Clone, Copy)]
pub struct Stuck {
    pub redex: Redex,
    pub shortage: Shortage,
}

/// What became of some redexes. Its lists are in no order.
#[derive(Default)]
pub struct Outcome {
    pub fired: u64,
    pub stuck: Vec<Stuck>,
    /// The room that was given up, and when.
    pub freed: Vec<(Ball, Moment)>,
    /// The longest duration of those that fired.
    pub longest: f64,
    /// Whether a product has a branch of rate `inf`.
    pub has_instants: bool,
    pub hindrances: ByState<Hindrance>,
    /// What the lineage cannot tell from new ids.
    pub lives: Vec<LifeEvent>,
}

impl Outcome {
    #[inline]
    pub fn clear(&mut self) {
        self.fired = 0;
        self.stuck.clear();
        self.freed.clear();
        self.longest = 0.0;
        self.has_instants = false;
        self.hindrances.0.clear();
        self.lives.clear();
    }

    #[inline]
    pub(super) fn note_fired(
        &mut self,
        tables: &Tables,
        store: &Store,
        planner: &Planner,
        plan: &Plan,
        redex: &Redex,
    ) {
        self.fired += 1;
        self.longest = self.longest.max(redex.duration);
        for reactant in &plan.reactants {
            let pieces = planner.pieces(reactant);
            self.has_instants |= pieces.iter().any(|piece| piece.is_instant);
            if tables.has_bodies && pieces.iter().any(|piece| reactant.needs_room_for(piece)) {
                self.hindrances.of(reactant.state).placed += 1;
            }
            if planner.vacates(tables, reactant) {
                self.freed.push((Ball::around(&store.body(tables, reactant.party.slot)), redex.end));
            }
        }
    }

    /// Notes the reactants whose lives end at a time. One that was no entity begins its life if its heir is one.
    pub(super) fn note_lives(
        &mut self,
        tables: &Tables,
        store: &Store,
        planner: &Planner,
        plan: &Plan,
        time: f64,
    ) {
        for reactant in &plan.reactants {
            let slot = reactant.party.slot;
            let end = LifeEvent::of(tables, store, slot, Life::End, time);
            let birth = planner.pieces(reactant).iter().find(|piece| piece.is_heir).and_then(|heir| {
                let instance = (heir.state, planner.arguments(heir), heir.body.centre);
                LifeEvent::of_heir(tables, store, slot, instance, Life::Birth, time)
            });
            self.lives.extend(end.xor(birth));
        }
    }

    pub(super) fn note_stuck(&mut self, plan: &Plan, redex: &Redex, shortage: Shortage) {
        self.hindrances.of(plan.reactants[shortage.reactant].state).stuck += 1;
        self.stuck.push(Stuck { redex: *redex, shortage });
    }

    /// Adds those of some tasks.
    pub(super) fn take_in<'a>(&mut self, parts: impl Iterator<Item = &'a Self> + Clone) {
        threads::append(&mut self.stuck, parts.clone().map(|part| &part.stuck[..]));
        threads::append(&mut self.freed, parts.clone().map(|part| &part.freed[..]));
        for part in parts {
            self.fired += part.fired;
            self.longest = self.longest.max(part.longest);
            self.has_instants |= part.has_instants;
            self.hindrances.0.extend_from_slice(&part.hindrances.0);
            self.lives.extend_from_slice(&part.lives);
        }
    }
}
