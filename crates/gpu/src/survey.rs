//! What the shaders need to know of a model as a whole.

use std::ops::Range;

use bioscape_configuration::tables::{Tables, each_process, fixed};
use bioscape_geometry::{Bounds, Vector};
use bioscape_model::{
    Branch, Expression, Place, Prefix, Process, Rewrite, Semantics, StateIndex, Step, Stride, Value,
};

/// The most bodies that one reaction may put side by side.
pub const MOST_SIBLINGS: usize = 64;

/// A branch, with the number that it has on the card.
pub struct Numbered {
    pub state: StateIndex,
    /// Its index among its state's.
    pub index: u32,
    pub rewrite: Rewrite,
}

pub struct Survey {
    /// State by state: the offers, the waits, the delays and then the moves.
    pub branches: Vec<Numbered>,
    /// For each state, the numbers of its branches.
    pub of_states: Vec<Range<usize>>,
    /// For each state, whether its redexes of rate `inf`, and all that come of them, have nothing to compete for.
    pub are_calm: Vec<bool>,
    pub may_have_instants: bool,
    pub has_reactions: bool,
    pub has_transforming_moves: bool,
    pub moves_bodies: bool,
    pub has_new: bool,
    pub is_maximal: bool,
    /// The most offers of one state.
    pub offers: usize,
}

impl Survey {
    /// The model must have passed [`check_features`](crate::refusals::check_features).
    pub fn new(tables: &Tables) -> Self {
        let (model, mut branches, mut of_states) = (&tables.model, Vec::new(), Vec::new());
        for (state, kind) in tables.kinds.iter().enumerate() {
            let first = branches.len();
            let moves = kind.moves.iter().map(|found| &found.branch);
            for &index in kind.offers.iter().chain(&kind.waits).chain(&kind.delays).chain(moves) {
                let branch = tables.branch(state, index);
                let rewrite =
                    Rewrite::of(&branch.continuation, kind.arity + branch.received, &model.definitions);
                branches.push(Numbered {
                    state,
                    index,
                    rewrite: rewrite.expect("one with no rewrite is refused"),
                });
            }
            of_states.push(first..branches.len());
        }
        let has_new = branches
            .iter()
            .flat_map(|branch| branch.rewrite.all_steps())
            .any(|step| matches!(step, Step::New { .. }));
        let may_pass_instant =
            may_make_instant_channel(tables) || model.channels.iter().any(|it| it.channel.rate.is_infinite());
        let is_instant =
            |branch: &Numbered| may_be_instant(tables.branch(branch.state, branch.index), may_pass_instant);
        let has_transforming_moves =
            tables.kinds.iter().flat_map(|kind| &kind.moves).any(|found| found.transforms);
        let instants: Vec<_> = branches.iter().filter(|branch| is_instant(branch)).collect();
        Self {
            are_calm: calm_states(tables, &instants),
            may_have_instants: !instants.is_empty(),
            has_reactions: has_transforming_moves
                || branches.iter().any(|it| tables.branch(it.state, it.index).prefix != Prefix::Move),
            has_transforming_moves,
            moves_bodies: tables.kinds.iter().any(|kind| kind.is_solid && !kind.moves.is_empty()),
            has_new,
            is_maximal: model.settings.semantics == Semantics::Parallel,
            offers: tables.kinds.iter().map(|kind| kind.offers.len()).max().unwrap_or(0),
            branches,
            of_states,
        }
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.branches.iter().flat_map(|branch| branch.rewrite.all_steps())
    }

    pub fn has_place(&self, is_meant: impl Fn(&Place) -> bool) -> bool {
        self.steps().any(|step| matches!(step, Step::Locate { place, .. } if is_meant(place)))
    }

    /// The most bodies that a rewrite puts at one place, or 1.
    pub fn most_siblings(&self, tables: &Tables) -> usize {
        let most =
            self.branches.iter().map(|branch| bodies(tables, &branch.rewrite.steps)).fold(1.0, f64::max);
        (most as usize).min(MOST_SIBLINGS)
    }
}

/// At least how many bodies some steps make.
fn bodies(tables: &Tables, steps: &[Step]) -> f64 {
    let of_step = |step: &Step| {
        let [first, second] = step.blocks().map(|block| bodies(tables, block));
        match step {
            Step::Make { state, .. } => f64::from(tables.kinds[*state].is_solid),
            Step::Copy { count, .. } | Step::Repeat { count, .. } => {
                first * fixed(count).unwrap_or(MOST_SIBLINGS as f64)
            }
            _ => first.max(second),
        }
    };
    steps.iter().map(of_step).sum()
}

fn may_make_instant_channel(tables: &Tables) -> bool {
    let mut found = false;
    each_process(&tables.model, |process| {
        found |= matches!(process, Process::New { rate, .. } if fixed(rate).is_none_or(f64::is_infinite));
    });
    found
}

fn may_be_instant(branch: &Branch, may_pass_instant: bool) -> bool {
    match &branch.prefix {
        Prefix::Delay(rate) => fixed(rate).is_none_or(f64::is_infinite),
        Prefix::Offer { channel: Expression::Constant(Value::Channel(channel)), .. } => {
            channel.rate.is_infinite()
        }
        Prefix::Offer { .. } => may_pass_instant,
        Prefix::Wait(_) | Prefix::Move => false,
    }
}

fn calm_states(tables: &Tables, instants: &[&Numbered]) -> Vec<bool> {
    let mut are_calm: Vec<_> = tables.kinds.iter().map(|kind| !kind.is_solid).collect();
    loop {
        let competes = |branch: &&&Numbered| {
            let makes_a_rival = |step: &Step| matches!(step, Step::Make { state, .. } if !are_calm[*state]);
            matches!(tables.branch(branch.state, branch.index).prefix, Prefix::Offer { .. })
                || branch.rewrite.all_steps().any(makes_a_rival)
        };
        let Some(found) = instants.iter().filter(|branch| are_calm[branch.state]).find(competes) else {
            return are_calm;
        };
        are_calm[found.state] = false;
    }
}

/// Whether any move is reflected by walls.
pub fn reflects(tables: &Tables) -> bool {
    let mut geometries = tables.model.states.iter().map(|state| &state.geometry);
    geometries
        .any(|geometry| geometry.drift.is_some() || matches!(geometry.stride, Some(Stride::Diffusion(_))))
}

/// The box around all the ends that the model's spaces have, or else the origin.
pub fn hull(tables: &Tables) -> Bounds {
    let spaces = tables.kinds.iter().map(|kind| kind.space.bounds()).filter(|bounds| !bounds.is_empty());
    let ends = |axis: usize| {
        spaces.clone().flat_map(move |it| [it.low[axis], it.high[axis]]).filter(|end| end.is_finite())
    };
    let extreme = |pick: fn(f64, f64) -> f64| {
        Vector::from_array([0, 1, 2].map(|axis| ends(axis).reduce(pick).unwrap_or(0.0)))
    };
    Bounds { low: extreme(f64::min), high: extreme(f64::max) }
}
