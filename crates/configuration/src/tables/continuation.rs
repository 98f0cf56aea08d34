//! How the continuation of each branch is carried out.

use bioscape_geometry::Region;
use bioscape_model::{Branch, Expression, Model, Rewrite, StateIndex, Step};

use super::kind::Kind;
use crate::tuning::Draws;

#[derive(Default)]
pub struct Continuation {
    /// None for a recursion or a large burst, which is unfolded.
    pub rewrite: Option<Rewrite>,
    /// Whether its products surely fit where the reactant is, and leave all room as it was. They then need no placing.
    pub stays: bool,
}

impl Continuation {
    pub fn new(model: &Model, kinds: &[Kind], state: StateIndex, branch: &Branch, draws: &Draws) -> Self {
        let frame = model.states[state].arity + branch.received;
        let rewrite = Rewrite::of(&branch.continuation, frame, &model.definitions);
        let Some(rewrite) = rewrite.filter(|rewrite| rewrite.most_steps() <= draws.rewritten as f64) else {
            return Self::default();
        };
        Self { stays: Reactant { model, kinds, state }.stays(&rewrite.steps), rewrite: Some(rewrite) }
    }
}

struct Reactant<'a> {
    model: &'a Model,
    kinds: &'a [Kind],
    state: StateIndex,
}

impl Reactant<'_> {
    fn stays(&self, steps: &[Step]) -> bool {
        let own = &self.kinds[self.state];
        match steps {
            [Step::If { then, otherwise, .. }] => self.stays(then) && self.stays(otherwise),
            [Step::Let { body, .. } | Step::New { body, .. }] => self.stays(body),
            // A push may have left it in a wall.
            _ if own.has_drag => false,
            _ if !own.is_solid => steps.iter().all(|step| self.emits_points(step)),
            _ => match steps.iter().filter(|step| !self.emits_points(step)).collect::<Vec<_>>()[..] {
                [Step::Make { state, arguments }] => self.keeps_its_body(*state, arguments),
                _ => false,
            },
        }
    }

    fn emits_points(&self, step: &Step) -> bool {
        let Step::Make { state, .. } = step else { return false };
        let kind = &self.kinds[*state];
        !kind.is_solid
            && !kind.is_oriented
            && self.model.states[*state].gift.is_none()
            && self.lies_in_space_of(*state)
    }

    fn lies_in_space_of(&self, product: StateIndex) -> bool {
        let [own, other] = [self.state, product].map(|state| &self.model.states[state].geometry.space);
        *other == Region::Everywhere || own == other
    }

    fn keeps_its_body(&self, product: StateIndex, arguments: &[Expression]) -> bool {
        let [own, other] = [self.state, product].map(|state| &self.model.states[state].geometry);
        let (Some(before), Some(after)) = (&own.form, &other.form) else { return false };
        let mut sizes = before.sizes().iter().zip(after.sizes());
        std::mem::discriminant(before) == std::mem::discriminant(after)
            && sizes.all(|(before, after)| after.expression.with_variables(arguments) == before.expression)
            && other.drag.is_none()
            && self.kinds[product].is_oriented == self.kinds[self.state].is_oriented
            && self.lies_in_space_of(product)
    }
}
