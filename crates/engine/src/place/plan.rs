//! Unfolding the continuations of a redex into pieces, which have yet to be placed.

use std::ops::Range;
use std::sync::OnceLock;

use bioscape_configuration::random::Key;
use bioscape_configuration::readings::{Chance, Isolation};
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::store::{Image, Store, wraps};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Rotation, Vector};
use bioscape_grid::Hits;
use bioscape_model::{
    Branch, Diagnostic, Group, Heading, Prefix, Product, Reduct, Span, StateIndex, Unfolding, Value, World,
};
use smallvec::SmallVec;

use super::aim::facing;
use super::overlaps::Occupant;
use super::piece::{Aim, Piece};

/// The channels that a plan makes are numbered from here, and get their own ids when it is carried out.
pub const FRESH: u64 = 1 << 52;
/// A continuation with more products than this gets no template.
const TEMPLATE_PRODUCTS: u64 = 64;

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

/// What each continuation unfolds to in an empty frame, if that is always the same, once that has been needed.
pub struct Templates(Vec<Vec<OnceLock<Option<Box<Template>>>>>);

struct Template {
    pieces: Vec<Piece>,
    values: Vec<Value>,
    groups: Vec<Group>,
    products: u64,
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

impl Templates {
    pub fn new(tables: &Tables) -> Self {
        let of_state =
            |state: &bioscape_model::State| state.branches.iter().map(|_| OnceLock::new()).collect();
        Self(tables.model.states.iter().map(of_state).collect())
    }

    #[inline]
    fn get(&self, tables: &Tables, state: StateIndex, branch: u32) -> Option<&Template> {
        let make = || {
            let mut planner = Planner::default();
            let unfolding = unfolding(tables.branch(state, branch), 0, TEMPLATE_PRODUCTS);
            planner.unfold(tables, unfolding, [], &mut Isolation::default()).ok()?;
            let Planner { pieces, values, groups, reduct, .. } = planner;
            (reduct.fresh == 0).then(|| Box::new(Template { pieces, values, groups, products: reduct.total }))
        };
        self.0[state][branch as usize].get_or_init(make).as_deref()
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
        templates: &Templates,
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
        for (party, other) in redex.parties().zip([redex.partner, redex.owner]) {
            let state = store.state(party.slot);
            let message = message(tables, store, other);
            let (first_piece, first_group) = (self.pieces.len(), self.groups.len());
            let has_no_frame = tables.kinds[state].arity == 0 && message.is_empty();
            let template = has_no_frame.then(|| templates.get(tables, state, party.branch)).flatten();
            let products = if let Some(template) = template {
                self.copy(template)
            } else {
                let sender = store.scope(other.slot);
                let received = message.iter().map(|part| part.value(&sender));
                let frame = store.arguments(party.slot).chain(received);
                let sensing = store.scope(party.slot).sensing().at(redex.end.time);
                let mut chance = Chance::new(sensing, redex.key.with(plan.reactants.len() as u64));
                let unfolding = unfolding(tables.branch(state, party.branch), plan.channels, most);
                self.unfold(tables, unfolding, frame, &mut chance)?;
                plan.channels += self.reduct.fresh;
                self.reduct.total
            };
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

    /// Adds a template's pieces, and returns how many products they are.
    #[inline]
    fn copy(&mut self, template: &Template) -> u64 {
        let offset = self.values.len();
        let moved = |piece: &Piece| Piece { arguments: shifted(&piece.arguments, offset), ..*piece };
        self.pieces.extend(template.pieces.iter().map(moved));
        self.values.extend(template.values.iter().copied());
        self.groups.extend(template.groups.iter().copied());
        template.products
    }

    /// Adds the pieces of a continuation.
    fn unfold(
        &mut self,
        tables: &Tables,
        unfolding: Unfolding,
        frame: impl IntoIterator<Item = Value>,
        world: &mut impl World,
    ) -> Result<(), Unplanned> {
        let reduct = &mut self.reduct;
        reduct.unfold(&tables.model, unfolding, frame, world)?;
        if reduct.total > unfolding.most {
            return Err(Unplanned::TooLarge(reduct.total, unfolding.span));
        }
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

/// That of a continuation, after so many channels have been made.
#[inline]
fn unfolding(branch: &Branch, channels: u64, most: u64) -> Unfolding<'_> {
    Unfolding { process: &branch.continuation, span: branch.span, first_channel: FRESH + channels, most }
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
    pieces.extend(std::iter::repeat_n(piece, if is_single { product.count as usize } else { 1 }));
    Ok(())
}
