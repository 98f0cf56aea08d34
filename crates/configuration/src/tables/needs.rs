//! Which senses each part of a model reads, so that it pays for no others.

use bioscape_model::{
    Action, BondKind, Branch, Expression, Model, Operation, Prefix, Process, Sense, SubsetIndex, Trigger,
};
use rustc_hash::FxHashSet;

use super::survey::{branch_expressions, motion};

/// What must be read for some formulas.
#[derive(Default)]
pub struct Needs {
    /// With those that they read in turn. These two are in the order of their subsets, which read only earlier ones.
    pub summaries: Vec<usize>,
    /// The subsets that `near` counts, each with the greatest radius that is known before the run.
    pub neighbours: Vec<(SubsetIndex, Option<f64>)>,
    /// Whether there is any sense at all.
    pub senses: bool,
}

/// The needs of what is read again and again.
pub struct AllNeeds {
    /// Of the entities' own formulas.
    pub step: Needs,
    /// Of those that are read between a tick's changes and its end, when only redexes of rate `inf` can fire.
    pub late: Needs,
    pub measures: Needs,
    /// Of the clauses of bonds.
    pub bonds: Needs,
    /// Of the condition of each action.
    pub conditions: Vec<Needs>,
}

impl AllNeeds {
    pub fn new(model: &Model) -> Self {
        let branches = model.states.iter().flat_map(|state| &state.branches);
        let changes = model.entities.iter().flat_map(|entity| &entity.changes);
        let forces = model.states.iter().flat_map(|state| state.geometry.force.iter().flatten());
        let rates = branches.clone().filter(|branch| is_patient(branch)).flat_map(branch_expressions);
        let late: Vec<_> =
            (branches.clone().filter(|branch| !is_patient(branch)).flat_map(branch_expressions))
                .chain(branches.clone().flat_map(|branch| &branch.guard))
                .chain(model.states.iter().flat_map(|state| motion(&state.geometry)).map(|it| &it.expression))
                .chain(forces.map(|part| &part.expression))
                .chain(reachable(model, branches.map(|branch| &branch.continuation)))
                .collect();
        let formulas = (late.iter().copied().chain(rates))
            .chain(model.entities.iter().flat_map(|entity| &entity.sources).map(|it| &it.rate.expression))
            .chain(model.fields.iter().flat_map(|field| field.formulas()))
            .chain(changes.map(|change| &change.rate.expression));
        let step = Needs::of(model, formulas);
        // Summaries are cheap, and may count neighbours themselves.
        let summaries = step.summaries.iter().map(|&index| Operation::Sense(Sense::Summary(index)));
        let summaries: Vec<_> = summaries.map(|sense| Expression::Postfix(vec![sense])).collect();
        let of_condition = |action: &Action| match &action.trigger {
            Trigger::When(condition) => Needs::of(model, [condition]),
            _ => Needs::default(),
        };
        Self {
            late: Needs::of(model, late.into_iter().chain(&summaries)),
            step,
            measures: Needs::of(model, model.measures.iter().map(|measure| &measure.value)),
            bonds: Needs::of(model, model.bonds.iter().flat_map(BondKind::formulas)),
            conditions: model.actions.iter().map(of_condition).collect(),
        }
    }
}

impl Needs {
    pub fn of<'a>(model: &'a Model, expressions: impl IntoIterator<Item = &'a Expression>) -> Self {
        let (mut needs, mut seen) = (Self::default(), FxHashSet::default());
        let mut unread: Vec<_> = expressions.into_iter().filter(|expression| expression.senses()).collect();
        while let Some(expression) = unread.pop() {
            needs.senses |= expression.senses();
            let mut constant = None;
            for operation in expression.operations() {
                let subset = match operation {
                    Operation::Near(near) => {
                        needs.add_neighbours(near.subset, constant);
                        Some(near.subset)
                    }
                    Operation::Sense(Sense::Summary(index)) => {
                        needs.summaries.push(index);
                        model.summaries[index].subset()
                    }
                    Operation::Sense(Sense::Occupied(subset)) => subset,
                    _ => None,
                };
                if let Some(subset) = subset.filter(|&subset| seen.insert(subset)) {
                    unread.extend(model.subsets[subset].expressions());
                }
                constant = if let Operation::Number(number) = operation { Some(number) } else { None };
            }
        }
        needs.summaries.sort_unstable_by_key(|&index| (model.summaries[index].subset(), index));
        needs.summaries.dedup();
        needs.neighbours.sort_unstable_by_key(|&(subset, _)| subset);
        needs
    }

    pub fn of_process(model: &Model, process: &Process) -> Self {
        Self::of(model, reachable(model, [process]))
    }

    /// Whether any of its summaries runs over bonds.
    pub fn reads_bonds(&self, model: &Model) -> bool {
        let mut subsets = self.summaries.iter().filter_map(|&index| model.summaries[index].subset());
        subsets.any(|subset| model.subsets[subset].bonds.is_some())
    }

    fn add_neighbours(&mut self, subset: SubsetIndex, radius: Option<f64>) {
        match self.neighbours.iter_mut().find(|known| known.0 == subset) {
            Some((_, known)) => *known = known.iter().copied().chain(radius).reduce(f64::max),
            None => self.neighbours.push((subset, radius)),
        }
    }
}

/// Whether a branch is a `delay` whose rate counts neighbours, which is costly, and has no `inf` in its formula.
pub fn is_patient(branch: &Branch) -> bool {
    let Prefix::Delay(rate) = &branch.prefix else { return false };
    let operations = || rate.expression.operations();
    operations().any(|operation| matches!(operation, Operation::Near(_)))
        && !operations().any(|operation| operation == Operation::Number(f64::INFINITY))
}

/// The expressions that sense in some processes, and in all that they call.
fn reachable<'a>(model: &'a Model, processes: impl IntoIterator<Item = &'a Process>) -> Vec<&'a Expression> {
    let mut expressions = Vec::new();
    let mut called = FxHashSet::default();
    let mut unread: Vec<_> = processes.into_iter().collect();
    while let Some(process) = unread.pop() {
        expressions.extend(process.expressions().filter(|expression| expression.senses()));
        unread.extend(process.parts());
        if let Process::Call { definition, .. } = process
            && called.insert(*definition)
        {
            unread.push(&model.definitions[*definition].body);
        }
    }
    expressions
}
