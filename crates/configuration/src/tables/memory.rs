//! The memory of an entity at rest. What is in flight is counted as it comes.

use bioscape_model::Semantics;

use super::Tables;

/// Its centre, id and history, and their copies while the store is regrouped.
const BASE: u64 = 110;
/// Its entries in the room's index, its proposal and its obstacles.
const SOLID: u64 = 130;
/// Its orientation, with the copies for a proposal and for regrouping.
const ORIENTED: u64 = 100;
/// Its memory, and its part of the solver with its neighbours there.
const PUSHED: u64 = 250;
/// Its holding, its entry among the holders, and its part of a search for bonds.
const HOLDER: u64 = 150;
const OWN_SHAPE: u64 = 70;
const ARGUMENT: u64 = 50;
/// Its entry in a side's index.
const LOCAL_OFFER: u64 = 40;
/// Its entries in a pool and in a crowd.
const POOLED_OFFER: u64 = 160;
const TIMER: u64 = 60;
const DEADLINE: u64 = 16;
/// Its founder and its image.
const ORIGIN: u64 = 48;
/// Its entry among those that `near` counts, in this reading and the last, and each count that it makes.
const NEIGHBOUR: u64 = 120;
const COUNTED: u64 = 96;

/// Its voxels and sites, and then each number that is kept while fields are solved for.
const TAKER: u64 = 16;
const TERM: u64 = 9;

impl Tables {
    /// A safe estimate of the most that one slot takes.
    pub fn bytes_per_slot(&self, keeps_origins: bool) -> u64 {
        let of_states = self.kinds.iter().enumerate().map(|(state, kind)| {
            let offer = if self.sides.is_pooled[state] { POOLED_OFFER } else { LOCAL_OFFER };
            let sources =
                self.model.states[state].entity.map_or(0, |it| self.model.entities[it].sources.len());
            let terms = kind.arity + sources * (3 + sources + self.model.fields.len());
            u64::from(sources > 0) * (TAKER + TERM * terms as u64)
                + SOLID * u64::from(kind.is_solid)
                + ORIENTED * u64::from(kind.is_oriented)
                + PUSHED * u64::from(self.pushes && (kind.is_solid || kind.has_drag))
                + HOLDER * u64::from(kind.is_holder)
                + OWN_SHAPE * u64::from(kind.shape.is_none())
                + ARGUMENT * kind.arity as u64
                + COUNTED * kind.nears.len() as u64
                + DEADLINE * kind.waits.len() as u64
                + offer * kind.offers.len() as u64
        });
        let has_timers = self.model.settings.semantics == Semantics::Parallel;
        BASE + TIMER * u64::from(has_timers)
            + ORIGIN * u64::from(keeps_origins)
            + NEIGHBOUR * u64::from(!self.needs.step.neighbours.is_empty())
            + of_states.max().unwrap_or(0)
    }
}
