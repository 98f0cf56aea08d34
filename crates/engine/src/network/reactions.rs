//! A model as reactions among counts.

use std::collections::BTreeMap;

use bioscape_configuration::readings::Isolation;
use bioscape_configuration::stop::MOST_COUNTED;
use bioscape_configuration::store::Store;
use bioscape_configuration::tables::{Side, Tables, branch_expressions, each_process, enabled, is_instant};
use bioscape_geometry::Region;
use bioscape_model::{
    Action, Branch, Diagnostic, Direction, Effect, Expression, Geometry, Operation, Prefix, Process, Reduct,
    Scope, Semantics, Sense, Span, StateIndex, Summary, Unfolding, Value,
};
use smallvec::SmallVec;

use super::chance_of;

/// Senders times receivers can be very many, and past this the general engine is the smaller.
const MOST_REACTIONS: usize = 1 << 20;
/// A propensity of this rate is finite for any counts.
const FASTEST: f64 = 1e200;
/// Every reaction makes this many changes, some of them idle, so that most need no loop.
const USUAL_CHANGES: usize = 4;

/// All redexes of one kind.
pub struct Reaction {
    pub rate: f64,
    /// The counts that multiply the rate. One past the last state is always 1.
    pub factors: [usize; 2],
    /// 1 if both reactants have one state, since an entity never talks to itself.
    pub itself: f64,
    /// The state and the branch of each reactant.
    pub reactants: SmallVec<[(StateIndex, u32); 2]>,
    /// Idle ones go to two past the last state.
    usual_changes: [(usize, f64); USUAL_CHANGES],
    more_changes: Box<[(usize, f64)]>,
    pub growth: i64,
    pub span: Span,
}

pub struct Network {
    pub(super) reactions: Vec<Reaction>,
    /// For each count, the reactions whose propensities it enters.
    pub(super) dependents: Vec<Vec<u32>>,
    /// The reactions whose rates read senses.
    varying: Vec<usize>,
}

impl Network {
    /// The model's reactions, if it is no more than they.
    pub fn of(tables: &Tables) -> Option<Self> {
        if tables.has_bonds || !is_well_mixed(tables) {
            return None;
        }
        let mut reactions = Vec::new();
        for (state, kind) in tables.kinds.iter().enumerate() {
            for &branch in &kind.delays {
                reactions.push(Reaction::new(tables, &[(state, branch)])?);
            }
        }
        for [senders, receivers] in tables.sides.all.as_chunks::<2>().0 {
            let Side { direction: Direction::Send, branches, .. } = senders else { continue };
            if reactions.len() + branches.len() * receivers.branches.len() > MOST_REACTIONS {
                return None;
            }
            for (&sender, &receiver) in
                branches.iter().flat_map(|sender| receivers.branches.iter().map(move |other| (sender, other)))
            {
                let pair = [sender, receiver];
                if varies(tables, &pair) || rate(tables, &pair, &[]) != Ok(0.0) {
                    reactions.push(Reaction::new(tables, &pair)?);
                }
            }
        }
        let mut dependents = vec![Vec::new(); tables.kinds.len() + 2];
        for (index, reaction) in (0..).zip(&reactions) {
            reaction.reactants.iter().for_each(|&(state, _)| dependents[state].push(index));
        }
        let varying =
            (0..reactions.len()).filter(|&index| varies(tables, &reactions[index].reactants)).collect();
        Some(Self { reactions, dependents, varying })
    }

    /// Takes up the store's readings. A rate that is not valid is 0, and is an error if its reactants are there.
    pub fn read_rates(&mut self, tables: &Tables, store: &Store) -> Result<(), Diagnostic> {
        let mut outcome = Ok(());
        for &index in &self.varying {
            let reaction = &mut self.reactions[index];
            let rate = rate(tables, &reaction.reactants, &store.readings.for_all());
            reaction.rate = *rate.as_ref().unwrap_or(&0.0);
            if reaction.reactants.iter().all(|&(state, _)| store.counts[state] > 0) {
                outcome = outcome.and(rate.map(drop));
            }
        }
        outcome
    }
}

fn is_well_mixed(tables: &Tables) -> bool {
    let model = &*tables.model;
    let mut has_only_instances = true;
    each_process(model, |process| {
        has_only_instances &= !matches!(process, Process::New { .. } | Process::Located { .. })
    });
    let mut branches = model.states.iter().flat_map(|state| &state.branches);
    let is_everywhere = |field: usize| model.fields[field].region == Region::Everywhere;
    let mut sources = model.entities.iter().flat_map(|entity| &entity.sources);
    let is_placeless = |expression: &Expression| {
        let senses_place = |operation| match operation {
            Operation::Sense(Sense::Field(field) | Sense::Gradient(field, _)) => !is_everywhere(field),
            Operation::Sense(sense) => !matches!(sense, Sense::Time | Sense::Summary(_)),
            other => matches!(other, Operation::Near(_)),
        };
        !expression.operations().any(senses_place)
    };
    let is_plain_count = |summary: &Summary| {
        matches!(summary, Summary::Count(column) if column.region == Region::Everywhere)
            || matches!(summary, Summary::Field(_) | Summary::Flux(..))
    };
    let needs_only_counts = |action: &Action| match &action.effect {
        Effect::Remove(subset) => {
            let mut filters = model.subsets[*subset].expressions();
            action.region == Region::Everywhere
                && filters.all(|it| is_placeless(it) && chance_of(it, &[]).is_some())
        }
        Effect::Fill(_, value) => !value.expression.operations().any(|it| matches!(it, Operation::Near(_))),
        _ => action.region == Region::Everywhere,
    };
    has_only_instances
        && !tables.has_waits
        && model.flows.is_empty()
        && branches.all(|branch| branch_expressions(branch).all(is_placeless))
        && sources.all(|source| is_everywhere(source.field) && is_placeless(&source.rate.expression))
        && model
            .fields
            .iter()
            .flat_map(|field| field.formulas())
            .flat_map(Expression::operations)
            .all(|it| !matches!(it, Operation::Near(_)))
        && model.summaries.iter().all(is_plain_count)
        && model.settings.semantics == Semantics::Sequential
        && !tables.has_ranges
        && !model.periods.any()
        && model.states.iter().all(|state| state.arity == 0 && state.geometry == Geometry::NONE)
        && model.columns.iter().all(|column| column.region == Region::Everywhere)
        && model.actions.iter().all(needs_only_counts)
        && model.states.iter().flat_map(|state| &state.gift).all(|gift| is_everywhere(gift.field))
}

fn varies(tables: &Tables, reactants: &[(StateIndex, u32)]) -> bool {
    reactants.iter().any(|(state, branch)| tables.kinds[*state].varying.contains(branch))
}

/// The rate of each redex of some branches, which is 0 unless all are enabled.
fn rate(tables: &Tables, reactants: &[(StateIndex, u32)], scope: &impl Scope) -> Result<f64, Diagnostic> {
    let branches = || reactants.iter().map(|&(state, branch)| tables.branch(state, branch));
    if !branches().all(|branch| enabled(branch, scope)) {
        return Ok(0.0);
    }
    let factor = |branch: &Branch| match &branch.prefix {
        Prefix::Delay(rate) => rate.non_negative("rate", scope),
        Prefix::Offer { weight, .. } => weight.magnitude("weight", scope),
        Prefix::Wait(_) | Prefix::Move => Ok(0.0),
    };
    let first = tables.branch(reactants[0].0, reactants[0].1);
    let channel_rate = match &first.prefix {
        Prefix::Offer { channel, .. } if let Value::Channel(channel) = channel.value(scope) => channel.rate,
        _ => 1.0,
    };
    match branches().map(factor).product::<Result<f64, _>>()? {
        0.0 => Ok(0.0),
        factors if channel_rate * factors <= FASTEST => Ok(channel_rate * factors),
        _ => Err(Diagnostic::error(
            first.span,
            "this rate has grown past 1e200 in a model that runs on counts",
            "look for a division by 0; for a reaction that takes no time, write `when (condition)`",
        )),
    }
}

impl Reaction {
    /// None where the general engine should deal with it, and report any fault when it comes.
    fn new(tables: &Tables, reactants: &[(StateIndex, u32)]) -> Option<Self> {
        let rate = if varies(tables, reactants) { 0.0 } else { rate(tables, reactants, &[]).ok()? };
        let mut changes = BTreeMap::<StateIndex, i64>::new();
        let mut reduct = Reduct::default();
        let mut message: Vec<Value> = Vec::new();
        for &(state, branch) in reactants {
            let branch = tables.branch(state, branch);
            let unfolding = Unfolding {
                process: &branch.continuation,
                span: branch.span,
                first_channel: 0,
                most: MOST_COUNTED,
            };
            reduct.unfold(&tables.model, unfolding, message.drain(..), &mut Isolation::default()).ok()?;
            if reduct.total > MOST_COUNTED || (is_instant(branch) && varies(tables, reactants)) {
                return None;
            }
            *changes.entry(state).or_default() -= 1;
            reduct
                .products
                .iter()
                .for_each(|product| *changes.entry(product.state).or_default() += product.count as i64);
            if let Prefix::Offer { message: parts, .. } = &branch.prefix {
                if parts.iter().any(Expression::senses) {
                    return None;
                }
                message.extend(parts.iter().map(|part| part.value(&[])));
            }
        }
        let one = tables.kinds.len();
        let factors = [reactants[0].0, reactants.get(1).map_or(one, |second| second.0)];
        let growth = changes.values().sum();
        let mut changes =
            changes.into_iter().filter(|change| change.1 != 0).map(|(state, change)| (state, change as f64));
        Some(Self {
            rate,
            factors,
            itself: f64::from(factors[0] == factors[1]),
            reactants: reactants.into(),
            usual_changes: std::array::from_fn(|_| changes.next().unwrap_or((one + 1, 0.0))),
            more_changes: changes.collect(),
            growth,
            span: tables.branch(reactants[0].0, reactants[0].1).span,
        })
    }

    #[inline(always)]
    pub fn propensity(&self, counts: &[f64]) -> f64 {
        self.rate * counts[self.factors[0]] * (counts[self.factors[1]] - self.itself)
    }

    /// Changes the counts, and gives the bits that have changed in any of them.
    #[inline(always)]
    pub fn apply(&self, counts: &mut [f64]) -> u64 {
        let mut changed = 0;
        let mut add = |&(state, change): &(usize, f64)| {
            let before = counts[state];
            counts[state] = before + change;
            changed |= before.to_bits() ^ counts[state].to_bits();
        };
        self.usual_changes.iter().for_each(&mut add);
        self.more_changes.iter().for_each(&mut add);
        changed
    }

    /// The counts that it changes.
    pub fn changed(&self) -> impl Iterator<Item = usize> + Clone {
        self.usual_changes.iter().chain(&self.more_changes).map(|change| change.0)
    }
}
