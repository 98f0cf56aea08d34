//! Senses and chance.

use std::cell::RefCell;

use bioscape_geometry::Vector;
use bioscape_model::{
    Column, Draw, Expression, Framed, Law, Model, Scope, Sense, Statistic, SubsetIndex, Summary, Tally,
    Value, World,
};
use fastrand::Rng;

use super::{Agent, Reference, bounds, exponential};

/// What the counts showed when the senses were read.
#[derive(Default)]
pub struct Seen {
    time: f64,
    agents: Vec<Agent>,
}

/// The same, as an agent or an event senses it.
pub struct Senses<'a> {
    model: &'a Model,
    seen: &'a Seen,
    agent: Option<&'a Agent>,
    time: f64,
    random: Option<RefCell<Rng>>,
}

impl Reference<'_> {
    pub fn measures(&self) -> Vec<f64> {
        let seen = self.look(self.model.settings.until);
        self.model.measures.iter().map(|measure| measure.value.number(&seen.by(self.model, None))).collect()
    }

    pub(super) fn look(&self, time: f64) -> Seen {
        Seen { time, agents: self.agents.iter().filter(|agent| agent.is_counted()).cloned().collect() }
    }

    pub(super) fn read_senses(&mut self, time: f64) {
        self.seen = self.look(time);
    }

    pub(super) fn scope<'a>(&'a self, agent: &'a Agent) -> Senses<'a> {
        self.seen.by(self.model, Some(agent))
    }
}

impl Seen {
    pub(super) fn by<'a>(&'a self, model: &'a Model, agent: Option<&'a Agent>) -> Senses<'a> {
        Senses { model, seen: self, agent, time: self.time, random: None }
    }
}

impl Senses<'_> {
    pub fn at(self, time: f64) -> Self {
        Self { time, ..self }
    }

    pub fn with_chance(self, seed: u64) -> Self {
        Self { random: Some(Rng::with_seed(seed).into()), ..self }
    }

    fn centre(&self) -> Vector {
        self.agent.unwrap().centre
    }

    /// Each member of a subset, with its values.
    pub(super) fn members(&self, subset: SubsetIndex) -> Vec<(&Agent, Vec<f64>)> {
        let as_member = |agent| {
            let members = &self.model.subsets[subset].members;
            let member = members.iter().find(|member| member.entity == Agent::entity(agent, self.model))?;
            let seed = self.random.as_ref().map_or(0, |random| random.borrow_mut().u64(..));
            let (frame, outer) =
                (&agent.arguments(self.model), &self.seen.by(self.model, Some(agent)).with_chance(seed));
            let of = |formula: &Expression| formula.number(&Framed { frame, outer });
            member
                .filter
                .iter()
                .all(|filter| of(filter) != 0.0)
                .then(|| (agent, member.values.iter().map(of).collect()))
        };
        self.seen.agents.iter().filter_map(as_member).collect()
    }

    pub(super) fn count(&self, column: &Column) -> f64 {
        let count = |tally: &Tally| {
            let Tally::State { state, .. } = tally else { panic!("offers are not counted here") };
            self.seen.agents.iter().filter(|agent| agent.state == *state).count() as f64
        };
        column.terms.iter().map(count).sum()
    }
}

impl Scope for Senses<'_> {
    fn variable(&self, index: usize) -> Value {
        self.agent.unwrap().frame[index]
    }

    fn sense(&self, sense: Sense) -> f64 {
        match sense {
            Sense::Time => self.time,
            Sense::Coordinate(axis) => self.centre()[axis],
            Sense::Inside(region) => bounds(&self.model.regions[region]).contains(self.centre()).into(),
            Sense::Summary(index) => match &self.model.summaries[index] {
                Summary::Count(column) => self.count(column),
                Summary::Aggregate(Statistic::Sum, subset) => {
                    self.members(*subset).iter().map(|it| it.1[0]).sum()
                }
                _ => unreachable!("no random model has another statistic, a film or a field"),
            },
            _ => unreachable!("pushing and fields have plain twins of their own"),
        }
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        let is_counted = |(other, values): &(&Agent, Vec<f64>)| {
            let frame: Vec<_> = given.iter().chain(values).copied().map(Value::Number).collect();
            other.id != self.agent.unwrap().id
                && self.model.periods.separation(self.centre(), other.centre).length() <= radius
                && self.model.subsets[subset].test.iter().all(|test| test.holds(&frame[..]))
        };
        self.members(subset).into_iter().filter(is_counted).count() as f64
    }

    /// Each law by its definition. A gamma's shape must be whole.
    fn draw(&self, draw: Draw, [first, second]: [f64; 2]) -> f64 {
        let random = &mut *self.random.as_ref().unwrap().borrow_mut();
        match draw.law {
            Law::Uniform => first + (second - first) * random.f64(),
            Law::Normal => first + second * normal(random),
            Law::Lognormal => {
                let variance = (1.0 + (second / first).powi(2)).ln();
                (first.ln() - variance / 2.0 + variance.sqrt() * normal(random)).exp()
            }
            Law::Gamma => (0..first as u32).map(|_| second * exponential(random)).sum(),
            Law::Exponential => first * exponential(random),
            Law::Poisson => {
                let times = std::iter::successors(Some(0.0), |time| Some(time + exponential(random)));
                times.skip(1).take_while(|&time| time < first).count() as f64
            }
            Law::Binomial => (0..first as u32).filter(|_| random.f64() < second).count() as f64,
        }
    }
}

impl World for Senses<'_> {}

/// By rejection from the two-sided exponential law.
fn normal(random: &mut Rng) -> f64 {
    loop {
        let size = exponential(random);
        if exponential(random) > (size - 1.0).powi(2) / 2.0 {
            return if random.bool() { size } else { -size };
        }
    }
}
