//! Lowers definitions and processes.

use std::collections::HashSet;

use bioscape_model::{Expression, Heading, Place, Process, Quantity, Span, StateIndex};

use super::kinds::Kind;
use super::notes::{Role, STAND_IN};
use super::{Checker, Target, Wanted};
use crate::physics::constant;
use crate::syntax::{self, Formula, Name, Point, Rate, Term, TermKind};
use crate::text::counted;
use crate::text::hints::{decimal_comma, with_a_dot};
use crate::units::{Dimension, Powers};

impl Checker<'_> {
    pub(super) fn definition(&mut self, index: usize, definition: &syntax::Definition) {
        let syntax::Definition { name, parameters, clauses, body } = definition;
        self.bind(parameters, &self.callables[index].parameters.clone());
        if let Some((clauses, entity)) = clauses.as_ref().zip(self.callables[index].entity) {
            self.become_owner(entity, clauses);
        }
        let mut own_states = Vec::new();
        match self.callables[index].target {
            Target::State(state) => {
                self.fill_state(state, body, true);
                own_states.push(state);
            }
            Target::Definition(target) => {
                if clauses.is_some() && !body.holds_choice() {
                    let hint = format!(
                        "start it with a prefix such as `delay@1.`, or make `{}` a `process`",
                        name.text
                    );
                    self.problems.error(
                        body.span,
                        "the body of an entity is a choice, but this has no prefix",
                        hint,
                    );
                }
                let own = clauses.as_ref().map(|_| &mut own_states);
                self.model.definitions[target].body =
                    self.as_role(Role::Definition(target), |checker| checker.lower(body, own));
            }
        }
        if let Some(entity) = self.callables[index].entity.filter(|_| own_states.is_empty()) {
            self.refuse_added_branches(entity);
        }
        self.callables[index].own_states = own_states;
        if let Some(owner) = self.owner.take() {
            self.warn_if_it_never_moves(&owner, name, parameters);
        }
        self.locals.truncate(0);
    }

    /// Adds names to the end of the frame.
    pub(super) fn bind(&mut self, names: &[Name], kinds: &[Kind]) {
        let mut seen = HashSet::new();
        for (name, &kind) in names.iter().zip(kinds) {
            if !seen.insert(&name.text) && name.text != "_" {
                let hint = "give each its own name, or `_` if it is not needed";
                self.problems.error(name.span, format!("`{}` names two values", name.text), hint);
            }
            self.locals.bind(&name.text, kind);
        }
    }

    pub(super) fn process(&mut self, term: &Term) -> Process {
        self.lower(term, None)
    }

    /// While nothing but `new` and `if` stands between an entity's name and `term`, `own` collects its choices.
    fn lower(&mut self, term: &Term, mut own: Option<&mut Vec<StateIndex>>) -> Process {
        match &term.kind {
            TermKind::Nil => Process::NIL,
            TermKind::Call(name, arguments) => self.call(name, arguments, term.span),
            TermKind::Gift(amount, field) => self.gift(amount, field, term.span).unwrap_or(Process::NIL),
            TermKind::Parallel(parts) => {
                Process::Parallel(parts.iter().map(|part| self.process(part)).collect())
            }
            TermKind::Located(body, place) => {
                Process::Located { place: self.place(place), body: Box::new(self.process(body)) }
            }
            TermKind::Along(body, heading) => {
                let heading = Box::new(match &**heading {
                    Heading::Toward(direction) => Heading::Toward(self.direction(direction)),
                    Heading::Random => Heading::Random,
                });
                Process::Along { heading, body: Box::new(self.process(body)) }
            }
            TermKind::Choice(_) | TermKind::Prefixed(..) => self.unnamed_state(term, own),
            TermKind::New(name, rate, body) => self.restriction(name, rate, body, own),
            TermKind::Repeat(count, body) => {
                let count = self
                    .quantity(count, Powers::PURE, &|quantity| quantity.count(&[]).map(|count| count as f64));
                let body = self.given(&count.expression, true, |checker| checker.process(body));
                Process::Repeat { count, body: Box::new(body) }
            }
            TermKind::If(condition, then, otherwise) => {
                let condition = self.condition(condition);
                let then = self.given(&condition, true, |checker| checker.lower(then, own.as_deref_mut()));
                let otherwise = otherwise.as_ref().map_or(Process::NIL, |term| {
                    self.given(&condition, false, |checker| checker.lower(term, own))
                });
                Process::If { condition, then: Box::new(then), otherwise: Box::new(otherwise) }
            }
        }
    }

    /// One that is wrong counts as unknown, so that neither of its arms is ruled out.
    pub(super) fn condition(&mut self, formula: &Formula) -> Expression {
        self.any_number(formula).map_or(Expression::Postfix(Vec::new()), |(condition, _)| condition)
    }

    /// Lowers what is reached only if the condition comes out as `wanted`.
    pub(super) fn given<T>(
        &mut self,
        condition: &Expression,
        wanted: bool,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let before = self.unreachable;
        self.unreachable |= condition.constant().is_some() && condition.holds(&[]) != wanted;
        let lowered = lower(self);
        self.unreachable = before;
        lowered
    }

    fn restriction(
        &mut self,
        name: &Name,
        rate: &Rate,
        body: &Term,
        own: Option<&mut Vec<StateIndex>>,
    ) -> Process {
        for formula in [&rate.rate].into_iter().chain(&rate.radius).chain(&rate.tether) {
            self.note_private_parameters(formula);
        }
        let between = rate.between;
        let length = |length| self.quantity(length, Powers::LENGTH, &|it| it.tether(&[]).map(f64::from));
        let tether = rate.tether.as_ref().map(length).map(Box::new);
        let [rate, radius] = self.rate(rate, name.span);
        if !self.unreachable {
            self.private_rates.push((name.text.clone(), constant(&rate), name.span));
        }
        let outer = self.locals.len();
        self.locals.bind(&name.text, self.kinds.channel());
        let body = Box::new(self.lower(body, own));
        self.locals.truncate(outer);
        Process::New { rate, radius, between, tether, body }
    }

    fn place(&mut self, place: &syntax::Place) -> Box<Place> {
        Box::new(match place {
            syntax::Place::At(point) => Place::At(self.vector(point, Powers::LENGTH, "coordinate")),
            syntax::Place::Offset(point) => Place::Offset(self.vector(point, Powers::LENGTH, "offset")),
            syntax::Place::Away(distance) => {
                Place::Away(self.magnitude(distance, Powers::LENGTH, "distance"))
            }
            syntax::Place::Within(radius) => Place::Within(self.magnitude(radius, Powers::LENGTH, "radius")),
            syntax::Place::In(region) => Place::In(self.region_index(region).unwrap_or_default()),
        })
    }

    /// Its parts may have any dimension, if they have the same.
    pub(super) fn any_vector(&mut self, point: &Point) -> [Quantity; 3] {
        let mut common = Dimension::Literal;
        point.each_ref().map(|formula| {
            let part = self.any_number(formula).and_then(|(expression, dimension)| {
                common = common.common(dimension).map_err(|clash| self.report_clash(clash, formula.span))?;
                Ok(expression)
            });
            Quantity { expression: part.unwrap_or(STAND_IN.into()), span: formula.span }
        })
    }

    fn direction(&mut self, point: &Point) -> [Quantity; 3] {
        let parts = self.any_vector(point);
        if !self.unreachable && parts.iter().all(|part| constant(part).is_some()) {
            let _ = self.problems.tested(Quantity::direction(&parts, &[]));
        }
        parts
    }

    fn call(&mut self, name: &Name, arguments: &[Formula], span: Span) -> Process {
        let Some(&(index, _)) = self.definitions.get(&name.text) else {
            self.unknown(name, Wanted::Entity);
            arguments.iter().for_each(|argument| drop(self.value(argument)));
            return Process::NIL;
        };
        let arguments = self.arguments(index, name, arguments, span, false);
        match self.callables[index].target {
            Target::State(state) => Process::Instance { state, arguments },
            Target::Definition(definition) => {
                self.liveliness.note_call(self.role, definition, name.span);
                Process::Call { definition, arguments, span: name.span }
            }
        }
    }

    /// The arguments of the call at `span`, checked against a callable's parameters, or only its `first` ones.
    pub(super) fn arguments(
        &mut self,
        index: usize,
        name: &Name,
        arguments: &[Formula],
        span: Span,
        first: bool,
    ) -> Vec<Expression> {
        let arity = self.callables[index].parameters.len();
        let fits = arity == arguments.len() || (first && arity > arguments.len());
        if !fits && !self.problems.is_full() {
            let (takes, given) = (counted(arity, "argument"), counted(arguments.len(), "argument"));
            let comma = decimal_comma(self.source.slice(span)).filter(|_| arguments.len() > arity);
            let defined = self.definitions.get(&name.text).map_or(span, |&(_, defined)| defined);
            let hint =
                comma.map_or_else(|| format!("it is defined {}", self.source.on_line(defined)), with_a_dot);
            self.problems.error(
                name.span,
                format!("`{}` takes {takes}, but is given {given}", name.text),
                hint,
            );
        }
        let lower = |(position, argument): (usize, &Formula)| {
            let (expression, kind) = self.value(argument);
            if fits {
                let other = || format!("argument {} of `{}`", position + 1, name.text);
                let _ = self.agree(self.callables[index].parameters[position], kind, argument.span, other);
            }
            expression
        };
        arguments.iter().enumerate().map(lower).collect()
    }
}
