//! What is known of a state before the run.

use std::sync::Arc;

use bioscape_geometry::{Bounds, Rotation, Shape, Space};
use bioscape_model::{
    Between, Branch, Channel, Diagnostic, End, Expression, Model, Near, Operation, Prefix, Process, Quantity,
    Scope, State, StateIndex, SubsetIndex, Value,
};

use super::program::Equations;
use super::survey::{fixed, motion};
use super::walk::Walk;
use crate::bonds::Ends;

/// What is known of a state before the run.
pub struct Kind {
    pub arity: usize,
    pub space: Arc<Space>,
    /// The room that it takes, unless that depends on its arguments.
    pub shape: Option<Shape>,
    pub is_solid: bool,
    pub is_oriented: bool,
    pub has_drag: bool,
    /// Whether its shape reads an argument that changes.
    pub grows: bool,
    /// Those of its arguments that change, if any do.
    pub equations: Option<Equations>,
    /// How it moves, unless that depends on its arguments.
    pub walk: Option<Walk>,
    /// Where its centre may be, if that is a box whatever its arguments and orientation.
    pub centres: Option<Bounds>,
    /// A box of centres at which it surely fits, if one is known.
    pub clearing: Option<Bounds>,
    /// Its branches of each sort, by index.
    pub delays: Vec<u32>,
    pub waits: Vec<u32>,
    pub offers: Vec<u32>,
    pub moves: Vec<Move>,
    /// Whether it always has a `mov`, and none transforms it.
    pub always_walks: bool,
    /// The branches with a number that is not known to be valid and finite, and that its arguments decide.
    pub to_check: Vec<u32>,
    /// The branches whose guard or numbers read a sense or an argument that changes.
    pub varying: Vec<u32>,
    /// Each `near` in those and in its `force` that is given no value, with its radius.
    pub nears: Vec<(SubsetIndex, Expression)>,
    /// Whether a branch of rate `inf` depends on senses, so that any instance may have it.
    pub senses_an_instant: bool,
    /// Whether it has a body, and may offer a channel that goes by surfaces.
    pub touches: bool,
    /// The ends of bonds that it fits, and whether it has any or may hold a tether in a clump.
    pub ends: Ends,
    pub is_holder: bool,
}

/// A `mov` branch.
#[derive(Clone, Copy)]
pub struct Move {
    pub branch: u32,
    /// Whether its continuation may be anything but the entity as it was.
    pub transforms: bool,
}

impl Kind {
    pub fn new(
        model: &Model,
        index: StateIndex,
        space: Arc<Space>,
        has_touching: bool,
    ) -> Result<Self, Diagnostic> {
        let state = &model.states[index];
        let geometry = &state.geometry;
        let form = geometry.form.as_ref().filter(|_| model.solid);
        let has_one_shape = form.is_none_or(|form| form.sizes().iter().all(|size| fixed(size).is_some()));
        let shape = has_one_shape.then(|| shape(model, state, &[])).transpose()?;

        let has_one_motion = motion(geometry).all(|quantity| fixed(quantity).is_some());
        let walk = shape
            .filter(|_| has_one_motion && geometry.carried_by.is_none())
            .map(|shape| Walk::new(model, index, &space, &shape, &[]));

        let branches = |is_wanted: &dyn Fn(&Branch) -> bool| -> Vec<u32> {
            let numbered = (0..).zip(&state.branches);
            numbered.filter(|(_, branch)| is_wanted(branch)).map(|(number, _)| number).collect()
        };
        let senses = |branch: &Branch| conditions(state, branch).any(Expression::senses);
        let is_finite = |quantity: &Quantity| fixed(quantity).is_some_and(f64::is_finite);
        let is_sure = |branch: &Branch| match &branch.prefix {
            Prefix::Delay(rate) => is_finite(rate),
            Prefix::Offer { channel, weight, .. } => {
                is_finite(weight) && global(channel).is_some_and(|known| known.rate.is_finite())
            }
            Prefix::Move => has_one_motion,
            Prefix::Wait(_) => true,
        };
        let may_touch = |branch: &Branch| match &branch.prefix {
            Prefix::Offer { channel, .. } => {
                global(channel).is_none_or(|known| known.between == Between::Surfaces)
            }
            _ => false,
        };
        let as_move = |branch: u32| Move {
            branch,
            transforms: !is_unchanged(&state.branches[branch as usize].continuation, index),
        };
        let moves: Vec<_> =
            branches(&|branch| branch.prefix == Prefix::Move).into_iter().map(as_move).collect();
        let is_unguarded = |found: &Move| state.branches[found.branch as usize].guard.is_none();
        let has_axis =
            geometry.swim.is_some() || geometry.spin.is_some() || model.reads_axes && state.gift.is_none();
        let ends = ends(model, state);
        let sphere = shape.filter(Shape::is_sphere);
        Ok(Self {
            arity: state.arity,
            is_solid: form.is_some(),
            is_oriented: has_axis || form.is_some_and(|form| form.sizes().len() > 1),
            has_drag: geometry.drag.is_some(),
            grows: form.iter().flat_map(|form| form.sizes()).any(|it| varies(model, state, &it.expression)),
            equations: Equations::of(model, state),
            walk: walk.transpose()?,
            centres: sphere.and_then(|sphere| space.centres(sphere.half_extents(Rotation::IDENTITY))),
            clearing: sphere.and_then(|sphere| space.clearing(sphere.half_extents(Rotation::IDENTITY))),
            delays: branches(&|branch| matches!(branch.prefix, Prefix::Delay(_))),
            waits: branches(&|branch| matches!(branch.prefix, Prefix::Wait(_))),
            offers: branches(&|branch| matches!(branch.prefix, Prefix::Offer { .. })),
            always_walks: moves.iter().any(is_unguarded) && !moves.iter().any(|found| found.transforms),
            moves,
            to_check: branches(&|branch| !is_sure(branch) && !senses(branch)),
            varying: branches(&|branch| conditions(state, branch).any(|it| varies(model, state, it))),
            nears: nears(state),
            senses_an_instant: state.branches.iter().any(|branch| senses(branch) && is_instant(branch)),
            touches: has_touching && form.is_some() && state.branches.iter().any(may_touch),
            ends,
            is_holder: ends != Ends::default(),
            space,
            shape,
        })
    }
}

/// The expressions that decide whether a branch is taken, and how soon.
fn conditions<'a>(state: &'a State, branch: &'a Branch) -> impl Iterator<Item = &'a Expression> {
    let factor = match &branch.prefix {
        Prefix::Delay(factor) | Prefix::Offer { weight: factor, .. } => Some(factor),
        Prefix::Wait(_) | Prefix::Move => None,
    };
    let motion = motion(&state.geometry).filter(|_| branch.prefix == Prefix::Move);
    branch.guard.iter().chain(factor.into_iter().chain(motion).map(|quantity| &quantity.expression))
}

fn ends(model: &Model, state: &State) -> Ends {
    let of_kinds = model.bonds.iter().enumerate().flat_map(|(kind, declared)| {
        let fits = |end: &End| state.entity.is_some_and(|entity| end.entities.contains(&entity));
        declared
            .ends()
            .enumerate()
            .filter(move |(_, end)| fits(end))
            .map(move |(end, _)| Ends::of(kind, end).0)
    });
    Ends(of_kinds.sum())
}

fn nears(state: &State) -> Vec<(SubsetIndex, Expression)> {
    let forces = state.geometry.force.iter().flatten().map(|part| &part.expression);
    let mut nears = Vec::new();
    for formula in state.branches.iter().flat_map(|branch| conditions(state, branch)).chain(forces) {
        let operations: Vec<_> = formula.operations().collect();
        for (index, &operation) in operations.iter().enumerate() {
            if let Operation::Near(Near { subset, given: 0 }) = operation {
                let radius = &operations[Operation::start_of_last(&operations[..index])..index];
                let near = (subset, Expression::Postfix(radius.to_vec()));
                nears.extend((!nears.contains(&near)).then_some(near));
            }
        }
    }
    nears
}

/// Whether an expression can change while an entity waits at its state.
fn varies(model: &Model, state: &State, expression: &Expression) -> bool {
    let changes = state.entity.iter().flat_map(|&entity| &model.entities[entity].changes);
    let mut changing = changes.filter_map(|change| state.arguments[change.argument]).map(Operation::Variable);
    expression.senses() || changing.any(|variable| expression.operations().any(|read| read == variable))
}

/// Whether a branch is known to have the rate `inf`.
pub fn is_instant(branch: &Branch) -> bool {
    match &branch.prefix {
        Prefix::Delay(rate) => fixed(rate) == Some(f64::INFINITY),
        Prefix::Offer { channel, .. } => global(channel).is_some_and(|known| known.rate.is_infinite()),
        Prefix::Wait(_) | Prefix::Move => false,
    }
}

/// A channel, if it is known before the run.
fn global(channel: &Expression) -> Option<Channel> {
    match channel.constant()? {
        Value::Channel(channel) => Some(channel),
        Value::Number(_) => None,
    }
}

/// Whether a continuation is its own state with its own arguments.
fn is_unchanged(continuation: &Process, own: StateIndex) -> bool {
    let Process::Instance { state, arguments } = continuation else { return false };
    *state == own && arguments.iter().enumerate().all(|(index, value)| *value == Expression::Variable(index))
}

#[inline]
pub fn enabled(branch: &Branch, scope: &(impl Scope + ?Sized)) -> bool {
    branch.guard.as_ref().is_none_or(|guard| guard.holds(scope))
}

/// The room that an instance takes.
pub fn shape(model: &Model, state: &State, frame: &[Value]) -> Result<Shape, Diagnostic> {
    let Some(form) = state.geometry.form.as_ref().filter(|_| model.solid) else { return Ok(Shape::POINT) };
    let shape = form.shape(frame)?;
    let width = 2.0 * shape.reach();
    let period = (0..3).filter_map(|axis| model.periods.length(axis)).fold(f64::INFINITY, f64::min);
    if width > period / 2.0 {
        let message = format!("this body is {width} wide, which is more than half of the period {period}");
        return Err(Diagnostic::error(
            form.sizes()[0].span,
            message,
            "make it smaller, or the period longer",
        ));
    }
    Ok(shape)
}
