//! Waits, changes and events.

use bioscape_model::{Action, Effect, Expression, Framed, Prefix, Trigger, Value};

use super::{Reference, Status};

/// A tick's change is taken in so many steps of the midpoint rule.
const STEPS: u32 = 16;

impl Reference<'_> {
    /// A wait starts when its guard holds and it is not running, and stops when its guard fails.
    pub(super) fn time_waits(&mut self) {
        for index in 0..self.agents.len() {
            let (agent, chance) = (&self.agents[index], self.random.u64(..));
            let senses = self.seen.by(self.model, Some(agent)).at(agent.since).with_chance(chance);
            let deadlines = self.branches(index).filter_map(|(number, branch)| {
                let Prefix::Wait(length) = &branch.prefix else { return None };
                let running = agent.deadlines.iter().find(|running| running.0 == number).copied();
                let scope = Framed { frame: &agent.frame, outer: &senses };
                Some(running.unwrap_or_else(|| (number, agent.since + length.expression.number(&scope))))
            });
            if agent.status == Status::Free {
                self.agents[index].deadlines = deadlines.collect();
            }
        }
    }

    /// Whether a tick can enable a redex with no reaction or move.
    pub(super) fn varies(&self) -> bool {
        self.model.entities.iter().any(|entity| !entity.changes.is_empty())
    }

    /// Takes the arguments of the free agents through a tick.
    pub(super) fn change(&mut self, start: f64, tick: f64) {
        let step = tick / f64::from(STEPS);
        for agent in self.agents.iter_mut().filter(|agent| agent.status == Status::Free) {
            let changes = &self.model.entities[agent.entity(self.model)].changes;
            let advanced = |from: &[Value], by: f64, frame: &[Value], time: f64| {
                let (mut to, outer) = (from.to_vec(), &self.seen.by(self.model, Some(agent)).at(time));
                for change in changes {
                    let rate = change.rate.expression.number(&Framed { frame, outer });
                    to[change.argument] = Value::Number(from[change.argument].number() + by * rate);
                }
                to
            };
            let mut arguments = agent.arguments(self.model);
            for time in
                (0..STEPS).filter(|_| !changes.is_empty()).map(|index| start + f64::from(index) * step)
            {
                let middle = advanced(&arguments, step / 2.0, &arguments, time);
                arguments = advanced(&arguments, step, &middle, time + step / 2.0);
            }
            for (kept, value) in self.model.states[agent.state].arguments.iter().zip(arguments) {
                kept.iter().for_each(|&index| agent.frame[index] = value);
            }
        }
    }

    /// Events act, in the order written. Says whether any did.
    pub(super) fn act(&mut self) -> bool {
        let (mut any, mut acts, mut head) = (false, false, 0);
        for (index, action) in self.model.actions.iter().enumerate() {
            acts = match &action.trigger {
                Trigger::Start => false,
                Trigger::After(time) => self.now == *time,
                &Trigger::Every { period, from, until } => {
                    (from..=until).contains(&self.now) && (self.now - from) % period == 0.0
                }
                Trigger::When(condition) => !self.held[index] && self.holds(condition),
                Trigger::Then => acts,
            };
            if action.trigger != Trigger::Then {
                head = index;
            }
            if acts {
                self.carry_out(action);
                any = true;
            }
            if let Trigger::When(condition) = &self.model.actions[head].trigger {
                self.held[head] = self.holds(condition);
            }
        }
        any
    }

    fn holds(&self, condition: &Expression) -> bool {
        condition.holds(&self.look(self.now).by(self.model, None))
    }

    fn carry_out(&mut self, action: &Action) {
        match action.effect {
            Effect::Run(ref process) => {
                self.seen = self.look(self.now);
                let agents = self.unfold(process, None, &[], self.now);
                self.populate(agents);
            }
            Effect::Remove(subset) => {
                let seen = self.look(self.now);
                let senses = seen.by(self.model, None).with_chance(self.random.u64(..));
                let own: Vec<_> = senses.members(subset).iter().map(|(agent, _)| agent.id).collect();
                self.agents
                    .retain(|agent| !own.contains(if agent.is_counted() { &agent.id } else { &agent.maker }));
            }
            _ => panic!("only `run` and `remove` are known here"),
        }
    }
}
