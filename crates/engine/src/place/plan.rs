//! Unfolding the continuations of a redex into pieces, which have yet to be placed.

use std::ops::Range;

use bioscape_configuration::random::Key;
use bioscape_configuration::readings::Chance;
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::store::{Image, Store, wraps};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Rotation, Vector};
use bioscape_grid::Hits;
use bioscape_model::{
    Branch, Diagnostic, Group, Heading, Prefix, Product, Reduct, Scope, Span, StateIndex, Unfolding, Value,
};
use smallvec::SmallVec;

use super::aim::facing;
use super::overlaps::Occupant;
use super::piece::{Aim, Piece};

/// The channels that a plan makes are numbered from here, and get their own ids when it is carried out.
pub const FRESH: u64 = 1 << 52;

/// An entity that takes a branch.
#[derive(Clone, Debug)]
pub struct Reactant {
    pub party: Party,
    pub state: StateIndex,
    pub id: u64,
    pub parent: u64,
    /// Where its continuation is laid out.
    pub body: Body,
    /// Whether that is not where the store has it.
    pub is_displaced: bool,
    /// Whether a jam holds it, and so its products.
    pub(super) is_held: bool,
    /// How often it has wrapped on its way there.
    pub wraps: Image,
    /// Whether its continuation is given a message.
    pub(super) receives: bool,
    pub(super) products: u64,
    /// As ranges of the planner's.
    pub(super) pieces: Range<usize>,
    pub(super) groups: Range<usize>,
}

/// What a redex would do.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub reactants: SmallVec<[Reactant; 2]>,
    /// How many channels it makes.
    pub channels: u64,
    /// Whether every product stays where its reactant is, and all room stays as it was.
    pub stays: bool,
    pub(super) key: Key,
    /// How the pieces lie now.
    pub(super) layout: Option<Arrangement>,
}

/// One of a plan's arrangements.
#[derive(Clone, Copy, Debug)]
pub struct Arrangement {
    pub(super) attempt: u32,
    /// The reactant with a piece that cannot lie in its space, if there is one.
    pub(super) outside: Option<usize>,
    /// Whether anything was left to chance. Otherwise every attempt is the same.
    pub(super) is_random: bool,
}

/// Why there is no plan.
pub enum Unplanned {
    Fault(Diagnostic),
    /// It has this many products, or more.
    TooLarge(u64, Span),
}

impl From<Diagnostic> for Unplanned {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Fault(diagnostic)
    }
}

/// The parts of a plan, and the buffers for making it.
#[derive(Default)]
pub struct Planner {
    pub(super) pieces: Vec<Piece>,
    values: Vec<Value>,
    pub(super) groups: Vec<Group>,
    reduct: Reduct,
    /// The position of each group.
    pub(super) anchors: Vec<Vector>,
    pub(super) hits: Hits,
    pub(super) neighbours: Vec<Occupant>,
}

impl Plan {
    pub fn products(&self) -> u64 {
        self.reactants.iter().map(|reactant| reactant.products).sum()
    }
}

impl Reactant {
    /// Whether a piece takes room that the reactant does not hold.
    #[inline]
    pub fn needs_room_for(&self, piece: &Piece) -> bool {
        piece.body.shape.reach() > 0.0 && !self.holds_room_of(piece)
    }

    /// Whether a piece covers just what the reactant does in the store.
    #[inline]
    pub fn holds_room_of(&self, piece: &Piece) -> bool {
        let (own, other) = (&self.body, &piece.body);
        let is_turned = own.orientation != other.orientation && !own.shape.is_sphere();
        !self.is_displaced && own.centre == other.centre && own.shape == other.shape && !is_turned
    }
}

impl Planner {
    #[inline]
    pub fn pieces(&self, reactant: &Reactant) -> &[Piece] {
        &self.pieces[reactant.pieces.clone()]
    }

    #[inline]
    pub fn arguments(&self, piece: &Piece) -> &[Value] {
        &self.values[piece.arguments.clone()]
    }

    /// How often a piece has wrapped since its reactant was where the store has it.
    pub fn wraps(&self, tables: &Tables, reactant: &Reactant, piece: &Piece) -> Image {
        let site =
            piece.group.map_or(reactant.body.centre, |group| self.anchors[reactant.groups.start + group]);
        let own = wraps(&tables.periods, site, piece.body.centre);
        [0, 1, 2].map(|axis| reactant.wraps[axis].saturating_add(own[axis]))
    }

    /// Makes the plan for a redex, each of whose reactants may have `most` products.
    #[inline]
    pub fn plan(
        &mut self,
        tables: &Tables,
        store: &Store,
        redex: &Redex,
        most: u64,
        plan: &mut Plan,
    ) -> Result<(), Unplanned> {
        self.pieces.clear();
        self.values.clear();
        self.groups.clear();
        plan.reactants.clear();
        plan.channels = 0;
        plan.key = redex.key;
        plan.layout = None;
        plan.stays = true;
        for (party, other) in redex.parties().zip([redex.partner, redex.owner]) {
            let state = store.state(party.slot);
            let message = message(tables, store, other);
            let (first_piece, first_group) = (self.pieces.len(), self.groups.len());
            let [own, sender] = [party, other].map(|party| store.scope(party.slot));
            let frame = (0..tables.kinds[state].arity)
                .map(|index| own.variable(index))
                .chain(message.iter().map(|part| part.value(&sender)));
            let sensing = || own.sensing().at(redex.end.time);
            let mut chance = Chance::new(sensing, redex.key.with(plan.reactants.len() as u64));
            let (first_channel, continuation) =
                (FRESH + plan.channels, &tables.continuations[state][party.branch as usize]);
            let Branch { continuation: process, span, .. } = tables.branch(state, party.branch);
            match &continuation.rewrite {
                Some(rewrite) => self.reduct.rewrite(rewrite, first_channel, frame, &mut chance)?,
                None => {
                    let unfolding = Unfolding { process, span: *span, first_channel, most };
                    self.reduct.unfold(&tables.model, unfolding, frame, &mut chance)?;
                }
            }
            let products = self.reduct.total;
            if products > most {
                return Err(Unplanned::TooLarge(products, *span));
            }
            self.add_reduct(tables)?;
            plan.channels += self.reduct.fresh;
            plan.stays &= continuation.stays;
            plan.reactants.push(Reactant {
                party,
                state,
                id: store.id(party.slot),
                parent: store.parent(party.slot),
                body: store.body(tables, party.slot),
                is_displaced: false,
                is_held: store.is_held(party.slot),
                wraps: [0; 3],
                receives: !message.is_empty(),
                products,
                pieces: first_piece..self.pieces.len(),
                groups: first_group..self.groups.len(),
            });
        }
        Ok(())
    }

    /// Adds the pieces of the latest reduct.
    #[inline]
    fn add_reduct(&mut self, tables: &Tables) -> Result<(), Diagnostic> {
        let reduct = &mut self.reduct;
        // The order around `|` never matters.
        let Reduct { products, values, .. } = reduct;
        let bits = |product: &Product| {
            values[product.arguments.clone()].iter().map(|value| value.number().to_bits())
        };
        let place = |product: &Product| (product.group, tables.is_gift(product.state), product.state);
        products.sort_by(|a, b| place(a).cmp(&place(b)).then_with(|| bits(a).cmp(bits(b))));
        for product in &reduct.products {
            add_pieces(tables, reduct, product, self.values.len(), &mut self.pieces)?;
        }
        self.values.extend_from_slice(&reduct.values);
        self.groups.extend_from_slice(&reduct.groups);
        Ok(())
    }
}

/// What a party sends.
#[inline]
fn message<'a>(tables: &'a Tables, store: &Store, party: Party) -> &'a [bioscape_model::Expression] {
    if party == Party::NOBODY {
        return &[];
    }
    match &tables.branch(store.state(party.slot), party.branch).prefix {
        Prefix::Offer { message, .. } => message,
        _ => &[],
    }
}

#[inline]
fn shifted(range: &Range<usize>, offset: usize) -> Range<usize> {
    range.start + offset..range.end + offset
}

/// Adds a product's pieces. Its arguments lie `offset` further on among theirs.
#[inline]
pub fn add_pieces(
    tables: &Tables,
    reduct: &Reduct,
    product: &Product,
    offset: usize,
    pieces: &mut Vec<Piece>,
) -> Result<(), Diagnostic> {
    let checked = tables.check(product.state, reduct.arguments(product))?;
    let kind = &tables.kinds[product.state];
    let is_single = kind.is_solid || kind.is_oriented;
    let (aim, orientation) = match product.heading.filter(|_| kind.is_oriented) {
        None => (Aim::Free, Rotation::IDENTITY),
        Some(Heading::Random) => (Aim::Random, Rotation::IDENTITY),
        Some(Heading::Toward(direction)) => (Aim::Given, facing(direction)),
    };
    let piece = Piece {
        state: product.state,
        arguments: shifted(&product.arguments, offset),
        body: Body { shape: checked.shape, centre: Vector::ZERO, orientation },
        count: if is_single { 1 } else { product.count },
        group: product.group,
        aim,
        is_heir: false,
        is_instant: checked.is_instant,
    };
    if is_single && product.count > 1 {
        pieces.extend(std::iter::repeat_n(piece, product.count as usize));
    } else {
        pieces.push(piece);
    }
    Ok(())
}
