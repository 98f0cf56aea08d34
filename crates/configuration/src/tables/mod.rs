//! The model, compiled to what the hot loops need of each state and each channel.

mod continuation;
mod counter;
mod kind;
mod memory;
mod needs;
mod program;
mod regions;
mod sides;
mod substratum;
mod survey;
mod walk;

use std::sync::Arc;

use bioscape_geometry::{Bounds, Periods, Shape, Space};
use bioscape_model::{
    Branch, Channel, Diagnostic, Model, Prefix, Scope, StateIndex, Summary, Trigger, Value,
};

pub use continuation::Continuation;
pub use counter::Counter;
pub use kind::{Kind, Move, enabled, is_instant};
pub use needs::{Needs, is_patient};
pub use program::{Equations, Instruction, Program, Register, Sort, Switch, without_logic};
pub use sides::{Method, Side, Sides, opposite};
pub use substratum::{PIXELS, Substratum};
pub use survey::{branch_expressions, each_process, fixed, in_state};
pub use walk::{Walk, Walls};

use crate::tuning::Tuning;
use needs::AllNeeds;
use regions::Regions;

/// A model with its tables.
pub struct Tables {
    pub model: Arc<Model>,
    pub tuning: Tuning,
    /// One for each state.
    pub kinds: Vec<Kind>,
    /// For each state, one for each branch.
    pub continuations: Vec<Vec<Continuation>>,
    pub sides: Sides,
    pub periods: Periods,
    /// No two centres are ever farther apart than this.
    diameter: f64,
    /// Whether a move can change which redexes there are.
    pub has_ranges: bool,
    /// Whether anything takes room.
    pub has_bodies: bool,
    /// Whether any state has a `drag`, and whether any that takes room has none.
    pub pushes: bool,
    pub has_fixed_bodies: bool,
    pub has_tethers: bool,
    /// Whether there are bonds, or tethers whose clumps are sensed.
    pub has_bonds: bool,
    /// Whether any state has a `mov` branch.
    pub has_moves: bool,
    pub has_waits: bool,
    pub has_spins: bool,
    /// Whether any event has a condition.
    pub has_conditions: bool,
    /// Whether any entity senses, changes or pushes, so that no tick is like the last.
    pub varies: bool,
    /// Whether the guard or the weight of an offer varies.
    pub offers_vary: bool,
    /// Whether a move, its guard or its continuation may read a sense.
    pub moves_sense: bool,
    /// Whether a channel goes by the surfaces of bodies.
    pub has_touching: bool,
    /// The states that are amounts on their way into a field.
    pub gifts: Vec<StateIndex>,
    pub needs: AllNeeds,
    pub regions: Regions,
    /// One for each film that is measured.
    pub substrata: Vec<Substratum>,
    /// One for each column.
    pub counters: Vec<Counter>,
    /// One for each summary that is a count.
    pub summary_counters: Vec<Option<Counter>>,
}

/// What the engine needs to know of a new instance.
#[derive(Clone, Copy)]
pub struct Checked {
    pub shape: Shape,
    /// Whether it has an enabled branch of rate `inf`.
    pub is_instant: bool,
}

impl Tables {
    pub fn new(model: Arc<Model>, tuning: Tuning) -> Result<Self, Diagnostic> {
        let mut spaces: Vec<Option<Arc<Space>>> = vec![None; model.entities.len()];
        let has_touching = survey::has_touching(&model);
        let mut kinds = Vec::with_capacity(model.states.len());
        for (index, state) in model.states.iter().enumerate() {
            let compile = || model.space(&state.geometry.space);
            let space = match state.entity {
                Some(entity) => spaces[entity].get_or_insert_with(compile).clone(),
                None => compile(),
            };
            kinds.push(Kind::new(&model, index, space, has_touching)?);
        }
        let is_gift = |&state: &StateIndex| model.states[state].gift.is_some();
        let (gifts, others): (Vec<_>, Vec<_>) = (0..kinds.len()).partition(is_gift);
        let spaces = others.into_iter().map(|state| kinds[state].space.bounds());
        let world = spaces.fold(Bounds::EMPTY, |all, one| all.including(one.low).including(one.high));
        let diameter = if kinds.is_empty() { 0.0 } else { world.size().length() };
        let needs = AllNeeds::new(&model);
        let pushes = kinds.iter().any(|kind| kind.has_drag);
        let has_tethers = pushes && survey::has_tethers(&model);
        let has_bonds = !model.bonds.is_empty() || has_tethers && model.reads_clumps;
        for (kind, state) in kinds.iter_mut().zip(&model.states) {
            kind.is_holder |= has_bonds && has_tethers && state.arity > 0 && state.gift.is_none();
        }
        let any_varies = |is_meant: fn(&Prefix) -> bool| {
            let mut states = kinds.iter().zip(&model.states);
            states.any(|(kind, state)| {
                kind.varying.iter().any(|&it| is_meant(&state.branches[it as usize].prefix))
            })
        };
        let has_transforming_moves = kinds.iter().flat_map(|kind| &kind.moves).any(|found| found.transforms);
        let summary_counter = |summary: &Summary| match summary {
            Summary::Count(column) => Some(Counter::new(&model, column)),
            Summary::Aggregate(..)
            | Summary::Field(_)
            | Summary::Film(..)
            | Summary::Flux(..)
            | Summary::Discharge(..) => None,
        };
        let continuations = model.states.iter().enumerate().map(|(index, state)| {
            state
                .branches
                .iter()
                .map(|branch| Continuation::new(&model, &kinds, index, branch, &tuning.draws))
                .collect()
        });
        Ok(Self {
            continuations: continuations.collect(),
            sides: Sides::new(&model, world, diameter, &tuning.draws),
            periods: model.periods,
            has_ranges: survey::radii(&model)
                .iter()
                .any(|radius| radius.is_none_or(|radius| radius < diameter)),
            has_bodies: kinds.iter().any(|kind| kind.is_solid),
            pushes,
            has_fixed_bodies: kinds.iter().any(|kind| kind.is_solid && !kind.has_drag),
            has_tethers,
            has_bonds,
            has_moves: kinds.iter().any(|kind| !kind.moves.is_empty()),
            has_waits: kinds.iter().any(|kind| !kind.waits.is_empty()),
            has_spins: model.states.iter().any(|state| state.geometry.spin.is_some()),
            has_conditions: model.actions.iter().any(|action| matches!(action.trigger, Trigger::When(_))),
            varies: pushes
                || has_bonds
                || needs.step.senses
                || !model.fields.is_empty()
                || !model.flows.is_empty()
                || model.entities.iter().any(|entity| !entity.changes.is_empty()),
            offers_vary: any_varies(|prefix| matches!(prefix, Prefix::Offer { .. })),
            moves_sense: needs.step.senses
                && (any_varies(|prefix| *prefix == Prefix::Move) || has_transforming_moves),
            has_touching: kinds.iter().any(|kind| kind.touches),
            gifts,
            needs,
            regions: Regions::new(&model),
            substrata: Substratum::all(&model),
            counters: model.columns.iter().map(|column| Counter::new(&model, column)).collect(),
            summary_counters: model.summaries.iter().map(summary_counter).collect(),
            model,
            tuning,
            kinds,
            diameter,
        })
    }

    #[inline]
    pub fn branch(&self, state: StateIndex, branch: u32) -> &Branch {
        &self.model.states[state].branches[branch as usize]
    }

    #[inline]
    pub fn is_gift(&self, state: StateIndex) -> bool {
        !self.gifts.is_empty() && self.model.states[state].gift.is_some()
    }

    /// Whether a channel's radius can ever keep partners apart.
    #[inline]
    pub fn has_range(&self, channel: &Channel) -> bool {
        channel.radius < self.diameter
    }

    #[inline]
    pub fn walk(
        &self,
        state: StateIndex,
        shape: &Shape,
        scope: &(impl Scope + ?Sized),
    ) -> Result<Walk, Diagnostic> {
        let kind = &self.kinds[state];
        kind.walk.map_or_else(|| Walk::new(&self.model, state, &kind.space, shape, scope), Ok)
    }

    /// Checks every number that an instance's arguments decide, so that later readers need not.
    #[inline]
    pub fn check(&self, index: StateIndex, frame: &[Value]) -> Result<Checked, Diagnostic> {
        let (kind, state) = (&self.kinds[index], &self.model.states[index]);
        let shape = kind.shape.map_or_else(|| kind::shape(&self.model, state, frame), Ok)?;
        if let (Some(form), false) = (&state.geometry.form, kind.is_solid) {
            form.shape(frame)?;
        }
        if let Some(gift) = &state.gift {
            gift.amount.magnitude("amount", frame)?;
        }
        let mut is_instant = kind.senses_an_instant;
        for &branch in &kind.to_check {
            is_instant |= self.check_branch(index, branch, &shape, frame)?;
        }
        Ok(Checked { shape, is_instant })
    }

    /// Checks the numbers of a branch if it is enabled, and says whether it is so with the rate `inf`.
    #[inline]
    pub fn check_branch(
        &self,
        state: StateIndex,
        branch: u32,
        shape: &Shape,
        scope: &(impl Scope + ?Sized),
    ) -> Result<bool, Diagnostic> {
        let branch = self.branch(state, branch);
        if !enabled(branch, scope) {
            return Ok(false);
        }
        match &branch.prefix {
            Prefix::Delay(rate) => Ok(rate.non_negative("rate", scope)?.is_infinite()),
            Prefix::Offer { channel, weight, .. } => {
                weight.magnitude("weight", scope)?;
                Ok(matches!(channel.value(scope), Value::Channel(channel) if channel.rate.is_infinite()))
            }
            Prefix::Move => self.walk(state, shape, scope).map(|_| false),
            Prefix::Wait(_) => Ok(false),
        }
    }

    /// The shape of an instance.
    pub fn shape(&self, state: StateIndex, frame: &[Value]) -> Result<Shape, Diagnostic> {
        kind::shape(&self.model, &self.model.states[state], frame)
    }

    /// A state's entity, for a message.
    pub fn name(&self, state: StateIndex) -> String {
        let entity = self.model.states[state].entity;
        entity.map_or("a process".to_owned(), |entity| format!("`{}`", self.model.entities[entity].name))
    }
}
