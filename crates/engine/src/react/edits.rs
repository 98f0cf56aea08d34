//! Carrying out plans: reactants are claimed, and products take their room.
//!
//! A plan is first boiled down to edits, which are small enough to keep for a whole generation.

use bioscape_configuration::bonds::Holding;
use bioscape_configuration::ledger::Numbers;
use bioscape_configuration::store::{Editor, Frame, NONE, Origin, Pushed, Record, Slot, Standing, Store};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Moment;
use bioscape_geometry::{Rotation, Shape, Vector};
use bioscape_model::Value;

use crate::place::{FRESH, Piece, Plan, Planner, Reactant};

/// The parts of some reactions, one reaction after another.
#[derive(Default)]
pub struct Edits {
    births: Vec<Birth>,
    values: Vec<Value>,
    orientations: Vec<Rotation>,
    shapes: Vec<Shape>,
    /// Those of the births with waits.
    deadlines: Vec<f64>,
    /// Empty unless origins are kept.
    origins: Vec<Origin>,
    /// Empty unless bodies push.
    pushed: Vec<Pushed>,
    /// Empty unless there are bonds.
    holdings: Vec<Holding>,
}

/// Identical products.
struct Birth {
    state: u32,
    count: u32,
    centre: Vector,
    /// That of its reactant, if it is the heir.
    id: Option<u64>,
    parent: u64,
    /// That of its reactant, and whether the first of them takes it over.
    slot: Slot,
    takes_over: bool,
    /// Whether it takes room that its reactant did not hold.
    takes_room: bool,
}

/// A reaction whose parts are in some [`Edits`].
#[derive(Clone, Copy)]
pub struct Edit {
    /// How many ids, channels and arrivals it takes. Products with a timer arrive when it ends.
    pub needs: Numbers,
    births: u32,
    /// The reactants whose slots no product takes over.
    leaving: [Slot; 2],
}

/// Goes through some [`Edits`].
pub struct Cursor<'a> {
    births: std::slice::Iter<'a, Birth>,
    values: &'a [Value],
    orientations: std::slice::Iter<'a, Rotation>,
    shapes: std::slice::Iter<'a, Shape>,
    deadlines: &'a [f64],
    origins: std::slice::Iter<'a, Origin>,
    pushed: std::slice::Iter<'a, Pushed>,
    holdings: std::slice::Iter<'a, Holding>,
}

impl Edits {
    #[inline]
    pub fn clear(&mut self) {
        self.births.clear();
        self.values.clear();
        self.orientations.clear();
        self.shapes.clear();
        self.deadlines.clear();
        self.origins.clear();
        self.pushed.clear();
        self.holdings.clear();
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.births.len()
    }

    /// Adds a plan whose pieces are placed.
    #[inline]
    pub fn add(
        &mut self,
        tables: &Tables,
        store: &Store,
        planner: &Planner,
        plan: &Plan,
        has_timer: bool,
    ) -> Edit {
        let first = self.births.len();
        let mut needs = Numbers {
            ids: 0,
            channels: plan.channels,
            arrivals: if has_timer { 0 } else { plan.products() },
        };
        let mut leaving = [NONE; 2];
        for (reactant, leaving) in plan.reactants.iter().zip(&mut leaving) {
            *leaving = reactant.party.slot;
            for piece in planner.pieces(reactant) {
                let kind = &tables.kinds[piece.state];
                let takes_over = piece.state == reactant.state && !has_timer && *leaving != NONE;
                if takes_over {
                    *leaving = NONE;
                }
                self.births.push(Birth {
                    state: piece.state as u32,
                    count: piece.count as u32,
                    centre: piece.body.centre,
                    id: piece.is_heir.then_some(reactant.id),
                    parent: if piece.is_heir { reactant.parent } else { reactant.id },
                    slot: reactant.party.slot,
                    takes_over,
                    takes_room: reactant.needs_room_for(piece),
                });
                if kind.arity > 0 {
                    self.values.extend_from_slice(planner.arguments(piece));
                }
                self.orientations.extend(kind.is_oriented.then_some(piece.body.orientation));
                self.shapes.extend(kind.shape.is_none().then_some(piece.body.shape));
                if !kind.waits.is_empty() {
                    self.add_deadlines(&kind.waits, store, reactant, piece);
                }
                if store.keeps_origins {
                    let origin =
                        store.origin(reactant.party.slot).wrapped(planner.wraps(tables, reactant, piece));
                    let founder =
                        if piece.is_heir { origin.founder } else { Some(origin.founder_of(reactant.id)) };
                    self.origins.push(Origin { founder, ..origin });
                }
                if tables.pushes {
                    let pushed = store.pushed(reactant.party.slot);
                    let keeps_memory = kind.has_drag && (piece.group.is_none() || piece.is_heir);
                    self.pushed.push(if keeps_memory {
                        pushed
                    } else {
                        Pushed { jam: pushed.jam, ..Pushed::default() }
                    });
                }
                needs.ids += if piece.is_heir { 0 } else { piece.count };
            }
            if tables.has_bonds {
                self.add_holdings(tables, store, reactant, planner.pieces(reactant));
            }
        }
        Edit { needs, births: (self.births.len() - first) as u32, leaving }
    }

    fn add_holdings(&mut self, tables: &Tables, store: &Store, reactant: &Reactant, pieces: &[Piece]) {
        let (holding, has_heir) =
            (store.holding(reactant.party.slot), pieces.iter().any(|piece| piece.is_heir));
        self.holdings.extend(pieces.iter().map(|piece| match &tables.kinds[piece.state] {
            kind if kind.is_holder => {
                holding.handed_on([tables.kinds[reactant.state].ends, kind.ends], piece.is_heir, has_heir)
            }
            _ => Holding::default(),
        }));
    }

    /// The waits of an heir that comes straight back to its state run on, but for the one that has fired.
    fn add_deadlines(&mut self, waits: &[u32], store: &Store, reactant: &Reactant, piece: &Piece) {
        let is_back = piece.is_heir && piece.state == reactant.state;
        let mut running = store.deadlines(reactant.party.slot);
        for &branch in waits {
            let kept = running.next().filter(|_| is_back && branch != reactant.party.branch);
            self.deadlines.push(kept.unwrap_or(f64::NAN));
        }
    }

    #[inline]
    pub fn cursor(&self) -> Cursor<'_> {
        Cursor {
            births: self.births.iter(),
            values: &self.values,
            orientations: self.orientations.iter(),
            shapes: self.shapes.iter(),
            deadlines: &self.deadlines,
            origins: self.origins.iter(),
            pushed: self.pushed.iter(),
            holdings: self.holdings.iter(),
        }
    }
}

impl Cursor<'_> {
    /// Adds the products of the next reaction, with numbers from `next` on.
    #[inline]
    pub fn add_products(
        &mut self,
        tables: &Tables,
        editor: &mut Editor,
        reaction: &Edit,
        timer: Option<Moment>,
        mut next: Numbers,
    ) {
        for birth in self.births.by_ref().take(reaction.births as usize) {
            let kind = &tables.kinds[birth.state as usize];
            let mut arguments = self.values.split_off(..kind.arity).unwrap_or_default();
            let numbered: Frame;
            if reaction.needs.channels > 0 {
                numbered = arguments.iter().map(|&value| with_own_id(value, next.channels)).collect();
                arguments = &numbered;
            }
            let mut record = Record {
                state: birth.state as usize,
                arguments,
                centre: birth.centre,
                orientation: if kind.is_oriented { self.orientations.next().copied() } else { None },
                shape: if kind.shape.is_none() { self.shapes.next().copied() } else { None },
                id: 0,
                parent: birth.parent,
                origin: self.origins.next().copied().unwrap_or(Origin::OWN),
                pushed: self.pushed.next().copied().unwrap_or_default(),
                holding: self.holdings.next().copied().unwrap_or_default(),
                deadlines: self.deadlines.split_off(..kind.waits.len()).unwrap_or_default(),
            };
            for copy in 0..birth.count {
                record.id = birth.id.unwrap_or(next.ids);
                let standing = timer
                    .map_or(Standing::Free { arrival: next.arrivals }, |until| Standing::Timed { until });
                next.ids += u64::from(birth.id.is_none());
                next.arrivals += 1;
                if copy == 0 && birth.takes_over {
                    editor.replace(birth.slot, &record, standing);
                    if birth.takes_room {
                        editor.note_placed(birth.slot);
                    }
                } else {
                    let slot = editor.add_near(birth.slot, &record, standing);
                    if kind.is_solid {
                        editor.note_placed(slot);
                    }
                }
            }
        }
    }
}

impl Edit {
    /// Takes out the reactants, or starts their timers. This comes first, so that products can have their slots.
    #[inline]
    pub fn claim(&self, editor: &mut Editor, timer: Option<Moment>) {
        for slot in self.leaving.into_iter().filter(|&slot| slot != NONE) {
            editor.set_standing(slot, timer.map_or(Standing::Gone, |until| Standing::Spent { until }));
        }
    }
}

/// A value, with the id of its own if it is a channel that its plan has made.
fn with_own_id(mut value: Value, first: u64) -> Value {
    if let Value::Channel(channel) = &mut value
        && channel.id >= FRESH
    {
        channel.id = channel.id - FRESH + first;
    }
    value
}
