//! How to count a column.

use std::sync::Arc;

use bioscape_geometry::{Region, Space, Vector};
use bioscape_model::{Branch, Column, Expression, Framed, Model, Prefix, Scope, StateIndex, Tally, Value};

use super::kind::enabled;

pub struct Counter {
    /// Its region, unless that is everywhere.
    pub region: Option<Arc<Space>>,
    /// The states that count, whatever their arguments, each with how many times.
    pub whole: Vec<(StateIndex, u64)>,
    /// The states whose instances must be looked at, in order.
    pub looked_at: Vec<StateIndex>,
    terms: Vec<Tally>,
}

impl Counter {
    pub fn new(model: &Model, column: &Column) -> Self {
        let region = (column.region != Region::Everywhere).then(|| model.space(&column.region));
        let (mut whole, mut looked_at) = (Vec::new(), Vec::new());
        for term in &column.terms {
            let states = match term {
                Tally::State { state, .. } => *state..*state + 1,
                Tally::Offers { .. } => 0..model.states.len(),
            };
            for state in states {
                let alike = model.states[state].arity == 0
                    || matches!(term, Tally::State { arguments, .. } if arguments.is_empty());
                let senses = |branch: &Branch| branch.guard.as_ref().is_some_and(Expression::senses);
                let varies =
                    matches!(term, Tally::Offers { .. }) && model.states[state].branches.iter().any(senses);
                if alike && !varies && region.is_none() {
                    whole.push((state, score(model, term, state, &[], &[][..])));
                } else {
                    looked_at.push(state);
                }
            }
        }
        whole.retain(|&(state, times)| times > 0 && !looked_at.contains(&state));
        looked_at.sort_unstable();
        Self { region, whole, looked_at, terms: column.terms.clone() }
    }

    /// Whether any instance of a state can add to the count.
    pub fn may_count(&self, state: StateIndex) -> bool {
        self.looked_at.contains(&state) || self.whole.iter().any(|&(whole, _)| whole == state)
    }

    /// Whether a column of entities counts an instance with its centre at a place.
    pub fn counts(&self, model: &Model, state: StateIndex, frame: &[Value], centre: Vector) -> bool {
        self.region.as_ref().is_none_or(|region| region.contains_point(centre))
            && self.score(model, state, frame, frame) > 0
    }

    /// What an instance adds to the count, if it is in the region.
    pub fn score(
        &self,
        model: &Model,
        state: StateIndex,
        frame: &[Value],
        senses: &(impl Scope + ?Sized),
    ) -> u64 {
        self.terms.iter().map(|term| score(model, term, state, frame, senses)).sum()
    }
}

/// What an instance adds to a tally.
fn score(
    model: &Model,
    tally: &Tally,
    state: StateIndex,
    frame: &[Value],
    senses: &(impl Scope + ?Sized),
) -> u64 {
    match tally {
        Tally::State { state: counted, arguments } => {
            let numbers = |values: &[Value]| {
                values
                    .iter()
                    .take(arguments.len())
                    .map(|value| value.number())
                    .collect::<smallvec::SmallVec<[f64; 4]>>()
            };
            u64::from(*counted == state && numbers(frame) == numbers(arguments))
        }
        Tally::Offers { channel: id, direction: end } => {
            let offers = model.states[state].branches.iter().filter(|branch| match &branch.prefix {
                Prefix::Offer { direction, channel, .. } => {
                    direction == end
                        && matches!(channel.value(frame), Value::Channel(channel) if channel.id == *id)
                }
                _ => false,
            });
            let scope = Framed { frame, outer: senses };
            offers.filter(|branch| enabled(branch, &scope)).count() as u64
        }
    }
}
