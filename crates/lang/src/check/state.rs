//! Lowers choices to states.

use bioscape_model::{
    Binary, Branch, Direction, Expression, Geometry, Gift, Operation, Prefix, Process, Quantity, Span, State,
    StateIndex, Unary,
};

use super::kinds::Kind;
use super::notes::{Need, Role, expression_of, push_folded};
use super::variables::{close, reads_any_of};
use super::{Checker, Owner, Wanted};
use crate::problems::Outcome;
use crate::syntax::{self, Formula, Name, Term, TermKind};
use crate::units::Powers;

/// What a state with one branch costs, in the parts of [`crate::limits::PARTS`].
const STATE_PARTS: usize = 20;

/// The branches of a choice, as they are found.
#[derive(Default)]
struct Choice {
    branches: Vec<Branch>,
    /// The conjunction of the conditions around the next branch.
    guard: Vec<Operation>,
    /// The index of each branch that can be taken, with the number of values that it receives.
    reachable: Vec<(usize, usize)>,
}

impl Checker<'_> {
    /// An entity's `own` choice keeps the whole frame, so that it can be counted by its arguments.
    pub(super) fn unnamed_state(&mut self, term: &Term, own: Option<&mut Vec<StateIndex>>) -> Process {
        let parts = STATE_PARTS + self.owner.as_ref().map_or(0, |owner| owner.parts);
        if self.problems.spend(parts, term.span).is_err() {
            return Process::NIL;
        }
        let (state, entity) = (self.model.states.len(), self.owner.as_ref().map(|owner| owner.entity));
        let span = first_prefix(term);
        self.model.states.push(State {
            entity,
            arity: 0,
            arguments: Vec::new(),
            geometry: Geometry::NONE,
            branches: Vec::new(),
            gift: None,
            span,
        });
        let captured = self.fill_state(state, term, own.is_some());
        own.into_iter().for_each(|own| own.push(state));
        match self.problems.spend(captured.len(), span) {
            Ok(()) => Process::Instance {
                state,
                arguments: captured.into_iter().map(Expression::Variable).collect(),
            },
            Err(_) => Process::NIL,
        }
    }

    /// `amount of field`: an instance of a state of its own, which the run turns into that amount.
    pub(super) fn gift(&mut self, amount: &Formula, field: &Name, span: Span) -> Outcome<Process> {
        if self.role == Role::Run {
            let hint =
                format!("give the field a `start`, or write an event: `after 0 add 1 to {}`", field.text);
            return Err(self.problems.error(span, "only a reaction can give an amount of a field", hint));
        }
        self.liveliness.note_sense(self.role, Need::Place, span);
        let index = self.must_be_field(field)?;
        self.must_have_volume(index, field.span)?;
        let mut amount =
            self.of_field(index, amount, Powers::PURE, &|amount| amount.magnitude("amount", &[]))?;
        let arguments: Vec<_> = match amount.expression.constant() {
            Some(_) => Vec::new(),
            None => vec![std::mem::replace(&mut amount.expression, Expression::Variable(0))],
        };
        self.problems.spend(STATE_PARTS + self.owner.as_ref().map_or(0, |owner| owner.parts), span)?;
        // One that is given a place of its own stays within its giver's walls.
        let space = self.owner.as_ref().map_or(Geometry::NONE.space, |owner| owner.geometry.space.clone());
        self.model.states.push(State {
            entity: None,
            arity: arguments.len(),
            arguments: Vec::new(),
            geometry: Geometry { space, ..Geometry::NONE },
            branches: Vec::new(),
            gift: Some(Gift { field: index, amount }),
            span,
        });
        Ok(Process::Instance { state: self.model.states.len() - 1, arguments })
    }

    /// Gives a state its branches and geometry. The result is where its frame comes from in the present one.
    pub(super) fn fill_state(&mut self, index: StateIndex, term: &Term, is_own: bool) -> Vec<usize> {
        let mut choice = Choice::default();
        let mut add = |checker: &mut Self, term: &Term| {
            if !matches!(term.kind, TermKind::Nil) {
                checker.as_role(Role::Standing, |checker| checker.branches(term, &mut choice));
            }
        };
        add(self, term);
        if let Some(entity) = self.model.states[index].entity.filter(|_| is_own) {
            self.in_extensions(entity, |checker, extension| add(checker, &extension.body));
        }
        let state = &mut self.model.states[index];
        state.branches = choice.branches;
        state.geometry = self.owner.as_ref().map_or(Geometry::NONE, |owner| owner.geometry.clone());
        let needed = self.owner.as_ref().map_or(&[][..], |owner| &owner.needed);
        let captured =
            if is_own { (0..self.locals.len()).collect() } else { close(state, self.locals.len(), needed) };
        state.arity = captured.len();
        let arguments = state.entity.map_or(0, |entity| self.model.entities[entity].arguments.len());
        state.arguments = (0..arguments).map(|argument| captured.binary_search(&argument).ok()).collect();
        for (branch, received) in choice.reachable {
            if !reads_any_of(&mut state.branches[branch].continuation, state.arity + received) {
                self.continuations.push((index, branch, state.arity + received));
            }
        }
        captured
    }

    fn branches(&mut self, term: &Term, choice: &mut Choice) {
        match &term.kind {
            TermKind::Choice(parts) => parts.iter().for_each(|part| self.branches(part, choice)),
            TermKind::Prefixed(prefix, continuation) => {
                let condition = match &prefix.0 {
                    syntax::Prefix::When(condition) => self.condition(condition),
                    _ => return self.branch(prefix, continuation.as_deref(), choice),
                };
                self.guarded(&condition, true, choice, |checker, choice| {
                    checker.branch(prefix, continuation.as_deref(), choice)
                });
            }
            TermKind::If(condition, then, otherwise) => {
                let condition = self.condition(condition);
                self.guarded(&condition, true, choice, |checker, choice| checker.branches(then, choice));
                if let Some(term) = otherwise {
                    self.guarded(&condition, false, choice, |checker, choice| checker.branches(term, choice));
                }
            }
            _ => {
                let hint = "a branch starts with `delay@`, `wait`, `when`, `!`, `?`, `mov` or `if`; things that exist together are joined with `|`";
                self.problems.error(term.span, "this branch of a choice has no prefix", hint);
            }
        }
    }

    fn guarded(
        &mut self,
        condition: &Expression,
        wanted: bool,
        choice: &mut Choice,
        lower: impl FnOnce(&mut Self, &mut Choice),
    ) {
        let outer = choice.guard.len();
        choice.guard.extend(condition.operations());
        choice.guard.extend((!wanted).then_some(Operation::Unary(Unary::Not)));
        choice.guard.extend((outer > 0).then_some(Operation::Binary(Binary::And)));
        self.given(condition, wanted, |checker| lower(checker, choice));
        choice.guard.truncate(outer);
    }

    fn branch(
        &mut self,
        (prefix, span): &(syntax::Prefix, Span),
        continuation: Option<&Term>,
        choice: &mut Choice,
    ) {
        if self.problems.spend(choice.guard.len(), *span).is_err() {
            return;
        }
        let outer = self.locals.len();
        let prefix = self.prefix(prefix, *span);
        if prefix == Prefix::Move && continuation.is_none() {
            let hint = "to move and live on, name what it becomes, as in `mov.X()`; to vanish, write `mov.0`";
            self.problems.warn(
                *span,
                "nothing follows this `mov`, so the entity vanishes at its first move",
                hint,
            );
        }
        let received = self.locals.len() - outer;
        if !self.unreachable {
            choice.reachable.push((choice.branches.len(), received));
        }
        let continuation = self.as_role(Role::Continuation, |checker| {
            continuation.map_or(Process::NIL, |term| checker.process(term))
        });
        self.locals.truncate(outer);
        choice.branches.push(Branch {
            guard: guard(&choice.guard),
            prefix,
            received,
            continuation,
            span: *span,
        });
    }

    /// An input adds its names to the frame.
    fn prefix(&mut self, prefix: &syntax::Prefix, span: Span) -> Prefix {
        match prefix {
            syntax::Prefix::Delay(rate) => Prefix::Delay(
                self.quantity(rate, Powers::RATE, &|quantity| quantity.non_negative("rate", &[])),
            ),
            syntax::Prefix::When(_) => Prefix::Delay(Quantity { expression: f64::INFINITY.into(), span }),
            syntax::Prefix::Wait(time) => Prefix::Wait(self.as_role(Role::Continuation, |checker| {
                checker.quantity(time, Powers::TIME, &|time| time.non_negative("wait", &[]))
            })),
            syntax::Prefix::Move => {
                self.check_move(span);
                Prefix::Move
            }
            syntax::Prefix::Send { channel, message, weight } => {
                let (message, kinds) = message.iter().map(|value| self.value(value)).unzip();
                let (channel, weight) =
                    (self.channel(channel, kinds, span), self.weight(weight.as_ref(), span));
                Prefix::Offer { direction: Direction::Send, channel, weight, message }
            }
            syntax::Prefix::Receive { channel, names, weight } => {
                let kinds: Vec<_> = names.iter().map(|_| self.kinds.unknown()).collect();
                let (channel, weight) =
                    (self.channel(channel, kinds.clone(), span), self.weight(weight.as_ref(), span));
                self.bind(names, &kinds);
                Prefix::Offer { direction: Direction::Receive, channel, weight, message: Vec::new() }
            }
        }
    }

    fn weight(&mut self, weight: Option<&Formula>, span: Span) -> Quantity {
        weight.map_or(Quantity { expression: 1.0.into(), span }, |weight| {
            self.magnitude(weight, Powers::PURE, "weight")
        })
    }

    /// The channel of the prefix at `span`.
    fn channel(&mut self, name: &Name, message: Vec<Kind>, span: Span) -> Expression {
        let Ok((channel, kind)) = self.name(name, Wanted::Channel) else { return 0.0.into() };
        let any = self.kinds.channel();
        if self.kinds.unify(kind, any).is_err() {
            let message = format!("`{}` is a number, but a channel is needed here", name.text);
            self.problems.error(
                name.span,
                message,
                "for a step at a given rate, write `delay@` before the rate",
            );
        } else {
            let used = self.kinds.carrying(message, span);
            let _ = self.agree(kind, used, span, String::new);
        }
        channel
    }

    fn check_move(&mut self, span: Span) {
        let (message, hint) = match &mut self.owner {
            Some(Owner { geometry: Geometry { stride: None, swim: None, spin: None, .. }, .. }) => (
                "`mov` needs a `step`, a `diffusion`, a `swim` or a `spin`",
                "add one before the `=`, as in `entity X() step 0.5 = ...`; for a `drift` alone, `step 0`",
            ),
            Some(owner) => return owner.moves = true,
            None => {
                ("only an entity can move", "write this choice in an `entity` with a `step` or a `diffusion`")
            }
        };
        self.problems.error(span, message, hint);
    }
}

fn guard(conjunction: &[Operation]) -> Option<Expression> {
    let mut operations = Vec::new();
    conjunction.iter().for_each(|&operation| push_folded(&mut operations, operation));
    (!operations.is_empty()).then(|| expression_of(operations))
}

fn first_prefix(term: &Term) -> Span {
    match &term.kind {
        TermKind::Prefixed(prefix, _) => prefix.1,
        TermKind::Choice(parts) => first_prefix(&parts[0]),
        TermKind::If(_, then, _) => first_prefix(then),
        _ => term.span,
    }
}
