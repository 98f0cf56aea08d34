//! Which overlaps refuse a product. With no `drag` in a model, all do.

use bioscape_configuration::store::Store;
use bioscape_configuration::tables::Tables;

use super::overlaps::{Footing, Occupant, ROUNDING, deepens, thinner};
use super::piece::Piece;
use super::plan::{Plan, Planner, Reactant};

/// A product that grows against a fixed body may be this share of the thinner one's thickness deep in it. Any
/// deeper, it might be pushed out on the far side.
const DEEPEST: f64 = 0.5;

impl Occupant {
    /// Whether it refuses a piece of a reactant.
    #[inline]
    pub(super) fn refuses(&self, tables: &Tables, store: &Store, reactant: &Reactant, piece: &Piece) -> bool {
        piece.body.overlaps(&self.body, &tables.periods)
            && !(tables.pushes && self.bears(tables, store, reactant, piece))
    }

    fn bears(&self, tables: &Tables, store: &Store, reactant: &Reactant, piece: &Piece) -> bool {
        let own = reactant.footing_of(tables, piece);
        if (own, self.footing) == (Footing::Yielding, Footing::Yielding) {
            return true;
        }
        let (depth, thickness) =
            (piece.body.depth_in(&self.body, &tables.periods), thinner(&piece.body, &self.body));
        let grows = tables.kinds[reactant.state].has_drag && piece.group.is_none();
        if grows && (own, self.footing) == (Footing::Yielding, Footing::Fixed) && depth <= DEEPEST * thickness
        {
            return true;
        }
        // No push will part two that do not give way.
        let can_part = own == Footing::Yielding || self.footing == Footing::Yielding;
        (can_part || depth <= tables.model.overlap * thickness)
            && !deepens(&store.body(tables, reactant.party.slot), &piece.body, &self.body, &tables.periods)
    }
}

impl Reactant {
    #[inline]
    pub(super) fn footing_of(&self, tables: &Tables, piece: &Piece) -> Footing {
        Footing::of(tables.kinds[piece.state].has_drag, self.is_held)
    }
}

impl Planner {
    /// The bodies of a plan, as its pieces lie now.
    pub fn occupants(&self, tables: &Tables, plan: &Plan) -> impl Iterator<Item = Occupant> {
        plan.reactants.iter().flat_map(move |reactant| {
            let solids = self.pieces(reactant).iter().filter(|piece| tables.kinds[piece.state].is_solid);
            solids.map(|piece| Occupant { body: piece.body, footing: reactant.footing_of(tables, piece) })
        })
    }

    /// Whether one piece of a plan refuses another. The pieces of one reactant only ever touch or give way.
    pub(super) fn clash(&self, tables: &Tables, store: &Store, plan: &Plan) -> bool {
        let pieces =
            || plan.reactants.iter().flat_map(|it| self.pieces(it).iter().map(move |piece| (it, piece)));
        let solids = || pieces().filter(|(_, piece)| tables.kinds[piece.state].is_solid);
        let mut fixed =
            solids().filter(|(reactant, piece)| reactant.footing_of(tables, piece) != Footing::Yielding);
        fixed.any(|(reactant, piece)| {
            solids().filter(|(_, other)| !std::ptr::eq(piece, *other)).any(|(partner, other)| {
                let depth = piece.body.depth_in(&other.body, &tables.periods);
                let [first, second] = [reactant, partner].map(|it| store.body(tables, it.party.slot));
                let before = if std::ptr::eq(reactant, partner) {
                    0.0
                } else {
                    first.depth_in(&second, &tables.periods)
                };
                let thickness = thinner(&piece.body, &other.body);
                depth > before.min(tables.model.overlap * thickness) + ROUNDING * thickness
            })
        })
    }
}
