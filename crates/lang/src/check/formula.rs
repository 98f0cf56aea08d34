//! Lowers formulas, and holds each to what its place needs: a kind, a dimension and a range.

use bioscape_model::{Binary, Diagnostic, Expression, Operation, Quantity, Span, Value};

use super::kinds::{Clash, Kind, Kinds};
use super::notes::{Role, STAND_IN};
use super::{Checker, Global, Wanted};
use crate::problems::{Outcome, Reported};
use crate::syntax::{Formula, Name, Point, Rate, Step};
use crate::text::counted;
use crate::text::hints::{decimal_comma, with_a_dot};
use crate::units::{Dimension, Powers};

/// A test from [`Quantity`], in an empty frame.
pub type Test<'a> = &'a dyn Fn(&Quantity) -> Result<f64, Diagnostic>;

impl Checker<'_> {
    pub(super) fn name(&mut self, name: &Name, wanted: Wanted) -> Outcome<(Expression, Kind)> {
        if let Some((index, &kind)) = self.locals.find(&name.text) {
            return Ok((Expression::Variable(index), kind));
        }
        self.refuse_outer_name(name)?;
        if let Some(binding) = self.binding(name) {
            return Ok((binding.value.into(), Kinds::NUMBER));
        }
        match self.globals.get(&name.text) {
            Some(&(Global::Parameter(index), _)) => Ok((self.parameters[index]?.into(), Kinds::NUMBER)),
            Some(&(Global::Channel(index, kind), _)) => {
                Ok((Expression::Constant(Value::Channel(self.model.channels[index].channel)), kind))
            }
            Some(&(Global::Name(_, index), _)) => Ok(((index as f64).into(), Kinds::NUMBER)),
            Some((Global::Field(_) | Global::Flow(_), _)) => Err(self.unknown(name, wanted)),
            None if name.text == "pi" => Ok((std::f64::consts::PI.into(), Kinds::NUMBER)),
            None => Err(self.unknown(name, wanted)),
        }
    }

    /// Whether it is the sense, which any value of that name hides.
    pub(super) fn is_time(&self, name: &Name) -> bool {
        name.text == "time" && !self.hides_globals(name) && self.globals.get("time").is_none()
    }

    pub(super) fn hides_globals(&self, name: &Name) -> bool {
        self.is_local(name) || self.binding(name).is_some()
    }

    /// Whether it is an argument or the like, here or outside the aggregate that is being lowered.
    pub(super) fn is_local(&self, name: &Name) -> bool {
        self.outer_locals.iter().chain([&self.locals]).any(|scope| scope.get(&name.text).is_some())
    }

    /// Its kind is a number unless it is a name alone.
    fn expression(&mut self, formula: &Formula) -> Outcome<(Expression, Kind)> {
        match &formula.steps[..] {
            [Step::Name(name)] if !self.is_time(name) && self.field_named(name).is_none() => {
                self.name(name, Wanted::Value)
            }
            _ => Ok((self.postfix(formula)?.0.into_expression(), Kinds::NUMBER)),
        }
    }

    pub(super) fn must_be_number(&mut self, kind: Kind, span: Span) -> Outcome<()> {
        self.kinds.unify(Kinds::NUMBER, kind).map_err(|_| {
            let message = format!("`{}` is a channel, but a number is needed here", self.source.slice(span));
            self.problems.error(
                span,
                message,
                "a channel can only be used with `!` or `?`, passed on, or compared",
            )
        })
    }

    /// Makes the kind of the value at `span` that of `other`, which is `known`.
    pub(super) fn agree(
        &mut self,
        known: Kind,
        kind: Kind,
        span: Span,
        other: impl Fn() -> String,
    ) -> Outcome<()> {
        let Err(clash) = self.kinds.unify(known, kind) else { return Ok(()) };
        if self.problems.is_full() {
            return Err(Reported);
        }
        let line = |span| self.source.on_line(span);
        let (message, hint) = match clash {
            Clash::NumberAndChannel => {
                let (this, that) =
                    if self.kinds.is_channel(kind) { ("channel", "number") } else { ("number", "channel") };
                let hint = "a name is a number or a channel everywhere that it is used or passed";
                (format!("this is a {this}, but {} is a {that}", other()), hint.to_owned())
            }
            Clash::Lengths([(first, here), (second, there)]) => {
                let comma = [there, here].iter().find_map(|&span| decimal_comma(self.source.slice(span)));
                let (first, second) = (counted(first, "value"), counted(second, "value"));
                let now = if there == span { "here".to_owned() } else { line(there) };
                let hint = "every `!` and `?` on a channel has the same number of values";
                let message = format!("one channel carries {second} {now}, but {first} {}", line(here));
                (message, comma.map_or(hint.to_owned(), with_a_dot))
            }
            Clash::Parts([here, there]) => {
                let hint = format!("compare the messages {} and {}", line(here), line(there));
                (
                    "one channel carries a number and a channel in the same part of its message".to_owned(),
                    hint,
                )
            }
        };
        Err(self.problems.error(span, message, hint))
    }

    /// An argument, or a part of a message.
    pub(super) fn value(&mut self, formula: &Formula) -> (Expression, Kind) {
        match self.expression(formula) {
            Ok((expression, kind)) => {
                (self.defined(expression, formula.span).unwrap_or(STAND_IN.into()), kind)
            }
            Err(Reported) => (STAND_IN.into(), self.kinds.unknown()),
        }
    }

    /// A number of any dimension.
    pub(super) fn any_number(&mut self, formula: &Formula) -> Outcome<(Expression, Dimension)> {
        let (postfix, dimension) = self.postfix(formula)?;
        Ok((self.defined(postfix.into_expression(), formula.span)?, dimension))
    }

    pub(super) fn number(&mut self, formula: &Formula, powers: Powers) -> Outcome<Expression> {
        let (expression, dimension) = self.any_number(formula)?;
        dimension.fit(powers).map_err(|clash| self.report_clash(clash, formula.span))?;
        self.note_use(formula, powers);
        Ok(expression)
    }

    /// Refuses a constant, or a constant part of a formula, that is NaN, unless an `if` may pass over it.
    fn defined(&mut self, mut expression: Expression, span: Span) -> Outcome<Expression> {
        if expression.operations().any(|operation| operation == Operation::Binary(Binary::Gate)) {
            return Ok(expression);
        }
        let mut found = false;
        let mut replace = |number: &mut f64| {
            if number.is_nan() {
                (*number, found) = (STAND_IN, true);
            }
        };
        match &mut expression {
            Expression::Constant(Value::Number(number)) => replace(number),
            Expression::Postfix(operations) => operations.iter_mut().for_each(|operation| {
                if let Operation::Number(number) = operation {
                    replace(number);
                }
            }),
            _ => {}
        }
        if found && !self.unreachable {
            let hint = "look for 0 / 0, 0 * inf, inf - inf, or the root or logarithm of a negative number";
            return Err(self.problems.bad_value(span, "this is not a number (NaN)", hint));
        }
        Ok(expression)
    }

    /// A number that must be known before the run.
    pub(super) fn constant(&mut self, formula: &Formula, powers: Powers) -> Outcome<f64> {
        self.refuse_locals(formula)?;
        Ok(self.as_role(Role::Constant, |checker| checker.number(formula, powers))?.number(&[]))
    }

    pub(super) fn refuse_locals(&mut self, formula: &Formula) -> Outcome<()> {
        if let Some(name) = formula.names().find(|name| self.is_local(name)) {
            let message = format!("a region cannot depend on the argument `{}`", name.text);
            return Err(self.problems.error(
                name.span,
                message,
                "use a `param`, or define an entity for each space",
            ));
        }
        Ok(())
    }

    /// A constant that must pass a test.
    pub(super) fn tested(&mut self, formula: &Formula, powers: Powers, test: Test) -> Outcome<f64> {
        let quantity = Quantity { expression: self.constant(formula, powers)?.into(), span: formula.span };
        self.problems.tested(test(&quantity))
    }

    /// A number that is tested now if it is constant, and otherwise when it is computed.
    pub(super) fn try_quantity(
        &mut self,
        formula: &Formula,
        powers: Powers,
        test: Test,
    ) -> Outcome<Quantity> {
        let quantity = Quantity { expression: self.number(formula, powers)?, span: formula.span };
        self.test_if_constant(quantity, test)
    }

    pub(super) fn test_if_constant(&mut self, quantity: Quantity, test: Test) -> Outcome<Quantity> {
        match quantity.expression.constant().map(|_| test(&quantity)) {
            Some(Err(_)) if self.unreachable => Err(Reported),
            Some(verdict) => self.problems.tested(verdict).map(|_| quantity),
            None => Ok(quantity),
        }
    }

    pub(super) fn quantity(&mut self, formula: &Formula, powers: Powers, test: Test) -> Quantity {
        self.try_quantity(formula, powers, test)
            .unwrap_or(Quantity { expression: STAND_IN.into(), span: formula.span })
    }

    pub(super) fn magnitude(&mut self, formula: &Formula, powers: Powers, what: &str) -> Quantity {
        self.quantity(formula, powers, &|quantity| quantity.magnitude(what, &[]))
    }

    pub(super) fn vector(&mut self, point: &Point, powers: Powers, what: &str) -> [Quantity; 3] {
        point.each_ref().map(|formula| self.quantity(formula, powers, &|quantity| quantity.finite(what, &[])))
    }

    /// The rate and the radius of the channel that is named at `span`.
    pub(super) fn rate(&mut self, Rate { rate, radius, .. }: &Rate, span: Span) -> [Quantity; 2] {
        let rate = self.quantity(rate, Powers::RATE, &|quantity| quantity.non_negative("rate", &[]));
        let radius = radius.as_ref().map(|radius| {
            self.quantity(radius, Powers::LENGTH, &|quantity| quantity.non_negative("radius", &[]))
        });
        [rate, radius.unwrap_or(Quantity { expression: f64::INFINITY.into(), span })]
    }
}
