//! Steps, swims and spins.

use bioscape_geometry::Vector;
use bioscape_model::{Branch, Prefix, Quantity, Semantics, Stride};

use super::{Agent, Reference, Status};

/// A tick's spin is a walk of so many turns.
const TURNS: u32 = 8;

impl Reference<'_> {
    /// PR.Move.
    pub(super) fn move_new(&mut self) {
        self.time_waits();
        let mut movers = Vec::new();
        for index in 0..self.agents.len() {
            let moves: Vec<_> = self.branches(index).filter(|found| found.1.prefix == Prefix::Move).collect();
            if self.agents[index].is_new && !moves.is_empty() {
                self.spin(index);
                movers.push((index, moves[self.random.usize(..moves.len())].1, self.proposal(index)));
            }
        }
        self.random.shuffle(&mut movers);
        loop {
            let waiting = movers.len();
            movers.retain(|&(index, branch, to)| !to.is_some_and(|to| self.try_move(index, branch, to)));
            if movers.len() == waiting || self.model.settings.semantics != Semantics::Parallel {
                break;
            }
        }
        self.refused_moves += movers.len() as u64;
    }

    /// A number of an agent's clause, times the tick.
    fn per_tick(&self, agent: &Agent, clause: &Option<Quantity>) -> Option<f64> {
        Some(clause.as_ref()?.expression.number(&self.scope(agent)) * self.model.settings.tick?)
    }

    /// Each turn keeps the cosine of its angle of the axis, and all of them exp(−2 D t).
    fn spin(&mut self, index: usize) {
        let agent = &self.agents[index];
        let Some(spin) = self.per_tick(agent, &self.model.states[agent.state].geometry.spin) else { return };
        let (mut axis, cosine) = (agent.axis.unwrap(), (-2.0 * spin / f64::from(TURNS)).exp());
        for _ in 0..TURNS {
            let aside = axis.cross(self.direction()).normalize();
            axis = cosine * axis + (1.0 - cosine * cosine).sqrt() * aside;
        }
        self.agents[index].axis = Some(axis);
    }

    /// Where an agent would go. A wall refuses a step, and stops only the part of a swim that points into it.
    fn proposal(&mut self, index: usize) -> Option<Vector> {
        let (mut agent, direction) = (self.agents[index].clone(), self.direction());
        let geometry = &self.model.states[agent.state].geometry;
        let step = match &geometry.stride {
            Some(Stride::Step(step)) => step.expression.number(&self.scope(&agent)),
            Some(Stride::Diffusion(_)) => panic!("`diffusion` is not known here"),
            None => 0.0,
        };
        let (from, swim) = (agent.centre, self.per_tick(&agent, &geometry.swim));
        agent.centre = self.model.periods.wrap(from + step * direction);
        let stepped = (self.settled(&agent) == agent.centre).then_some(agent.centre);
        let Some(swim) = swim else { return stepped };
        agent.centre = stepped.unwrap_or(from) + swim * agent.axis.unwrap();
        Some(self.settled(&agent))
    }

    /// NR.Move.
    fn try_move(&mut self, index: usize, branch: &Branch, to: Vector) -> bool {
        // It senses the place from which it moves.
        let start = self.agents[index].clone();
        let products = self.unfold(&branch.continuation, Some(&start), &[], start.since);
        let mover = Agent { centre: to, ..start };
        let Some(mut placed) = self.place(&[(mover.clone(), products)], None) else { return false };
        for product in &mut placed {
            if (product.state, &product.frame) == (mover.state, &mover.frame) {
                product.kept.clone_from(&mover.kept);
            }
        }
        self.agents[index].status = Status::Gone;
        self.agents.extend(placed);
        true
    }
}
