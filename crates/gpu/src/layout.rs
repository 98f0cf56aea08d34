//! Which tables lie where in the heaps.

use crate::compiled::Compiled;
use crate::plan::{AFTER_STATISTICS, CLEARED, GROUP, Hindrance, Plan, REDEX};

/// What the tables must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capacities {
    pub slots: u64,
    pub redexes: u64,
    pub pieces: u64,
    pub room_nodes: u64,
}

/// A table, with the field of the plan that says where it starts.
pub struct Table {
    field: fn(&mut Plan) -> &mut u32,
    pub first: u64,
    pub length: u64,
}

pub struct Layout {
    pub capacities: Capacities,
    /// The tables of each heap, in order.
    pub quads: Vec<Table>,
    pub words: Vec<Table>,
    offer_nodes: u64,
    /// The cells of the grids of offers, bodies and footprints.
    heads: [u64; 3],
}

impl Layout {
    pub fn new(compiled: &Compiled, capacities: Capacities) -> Self {
        let (survey, rows) = (&compiled.survey, &compiled.rows);
        let Capacities { slots, redexes, pieces, room_nodes } = capacities;
        let only = |is_needed: bool, length: u64| if is_needed { length } else { 0 };
        let (reacting, solid) = (only(survey.has_reactions, slots), only(compiled.has_bodies, slots));
        // Gaps are closed through these, so there is one for each slot.
        let offer_nodes = reacting * survey.offers.max(1) as u64;
        let footprints = only(compiled.has_bodies, 2 * redexes);
        let cells = |nodes: u64| nodes.next_power_of_two().max(u64::from(GROUP * CLEARED));
        let heads = [cells(2 * reacting * survey.offers as u64), cells(2 * solid), cells(footprints)];
        let quads = stack(
            0,
            [
                (|plan| &mut plan.terms, compiled.generated.terms.len() as u64),
                (|plan| &mut plan.entities, slots * rows.length as u64),
                (|plan| &mut plan.pieces, pieces * rows.piece() as u64),
                (|plan| &mut plan.redexes, redexes * u64::from(REDEX)),
                (|plan| &mut plan.offer_nodes, offer_nodes),
                (|plan| &mut plan.room_nodes, room_nodes),
                (|plan| &mut plan.footprint_nodes, footprints),
                (|plan| &mut plan.orientations, only(rows.orientation.is_some(), solid)),
            ],
        );
        let words = stack(
            AFTER_STATISTICS.into(),
            [
                (|plan| &mut plan.hindrances, (compiled.model.states.len() * Hindrance::ALL.len()) as u64),
                (|plan| &mut plan.tour, slots),
                (|plan| &mut plan.entrants, reacting),
                (|plan| &mut plan.claims, reacting),
                (|plan| &mut plan.first_offers, reacting),
                (|plan| &mut plan.trees, reacting * (1 + u64::from(survey.has_new))),
                (|plan| &mut plan.fates, only(compiled.has_bodies || survey.has_transforming_moves, slots)),
                (|plan| &mut plan.bodies, solid),
                (|plan| &mut plan.cursors, 2 * slots),
                (|plan| &mut plan.queues, 2 * slots),
                (|plan| &mut plan.outcomes, redexes),
                (|plan| &mut plan.leaders, redexes),
                (|plan| &mut plan.offer_heads, heads[0]),
                (|plan| &mut plan.offer_owners, offer_nodes),
                (|plan| &mut plan.room_heads, heads[1]),
                (|plan| &mut plan.room_owners, room_nodes),
                (|plan| &mut plan.footprint_heads, heads[2]),
                (|plan| &mut plan.footprint_owners, footprints),
            ],
        );
        Self { capacities, quads, words, offer_nodes, heads }
    }

    /// The items of the heap of quads, and of that of words.
    pub fn lengths(&self) -> [u64; 2] {
        [&self.quads, &self.words].map(|tables| tables.last().map_or(0, |last| last.first + last.length))
    }

    /// Tells the plan. Both heaps must have 32-bit addresses.
    pub fn announce(&self, plan: &mut Plan) {
        for table in self.quads.iter().chain(&self.words) {
            *(table.field)(plan) = table.first as u32;
        }
        let Capacities { slots, redexes, pieces, room_nodes } = self.capacities;
        [plan.most_slots, plan.most_redexes, plan.most_pieces] =
            [slots, redexes, pieces].map(|count| count as u32);
        [plan.most_offer_nodes, plan.most_room_nodes] =
            [self.offer_nodes, room_nodes].map(|count| count as u32);
        [plan.most_offer_heads, plan.most_room_heads, plan.most_footprint_heads] =
            self.heads.map(|count| count as u32);
    }
}

type Wanted = (fn(&mut Plan) -> &mut u32, u64);

/// Puts tables one after another.
fn stack<const COUNT: usize>(mut next: u64, wanted: [Wanted; COUNT]) -> Vec<Table> {
    let table = |(field, length): Wanted| {
        next += length;
        Table { field, first: next - length, length }
    };
    wanted.into_iter().map(table).collect()
}
