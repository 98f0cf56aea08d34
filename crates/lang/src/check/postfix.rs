//! Lowers the steps of a formula to operations: infers kinds and dimensions, and folds constants.

use bioscape_model::{Binary, Expression, Operation, Sense, Span};

use super::kinds::Kinds;
use super::notes::{Operand, Postfix, STAND_IN};
use super::{Checker, Wanted};
use crate::problems::Outcome;
use crate::syntax::{Formula, Name, Step, join};
use crate::units::{Dimension, Powers};

impl Checker<'_> {
    /// The operations of a formula that gives a number, and its dimension.
    pub(super) fn postfix(&mut self, formula: &Formula) -> Outcome<(Postfix, Dimension)> {
        self.check_calls(formula)?;
        let (mut postfix, mut outcome) = (Postfix::default(), Ok(()));
        for step in &formula.steps {
            outcome = self.step(step, formula.span, &mut postfix).and(outcome);
        }
        outcome?;
        let result = postfix.pop();
        self.must_be_number(result.kind, result.span)?;
        self.admit(&postfix, formula.span)?;
        Ok((postfix, result.dimension))
    }

    /// Even after an error it leaves a value, so that the later steps can be checked.
    fn step(&mut self, step: &Step, whole: Span, postfix: &mut Postfix) -> Outcome<()> {
        match step {
            Step::Number(number) => {
                postfix.push(Operation::Number(*number), Kinds::NUMBER, Dimension::Literal, whole);
                Ok(())
            }
            Step::Measured(number, unit) => {
                let converted = self.converted(*number, unit);
                let (number, dimension) = converted.unwrap_or((STAND_IN, Dimension::Unknown));
                postfix.push(Operation::Number(number), Kinds::NUMBER, dimension, whole);
                converted.map(drop)
            }
            Step::Name(name) => self.push_name(name, postfix),
            Step::Unary(function) => self.apply(Operation::Unary(*function), whole, postfix),
            Step::Binary(function) => self.apply(Operation::Binary(*function), whole, postfix),
            Step::If(span) => self.push_conditional(*span, postfix),
            Step::Curve(curve) => self.push_curve(curve, postfix),
            Step::Call(call) => self.push_call(call, postfix),
            Step::Sense(sense, span) => self.push_sense(sense, *span, postfix),
        }
    }

    fn push_name(&mut self, name: &Name, postfix: &mut Postfix) -> Outcome<()> {
        if self.is_time(name) {
            postfix.push(Operation::Sense(Sense::Time), Kinds::NUMBER, self.known(Powers::TIME), name.span);
            return Ok(());
        }
        if let Some(field) = self.field_named(name) {
            postfix.push(Operation::Sense(Sense::Field(field)), Kinds::NUMBER, Dimension::Unknown, name.span);
            return Ok(());
        }
        let found = self.name(name, Wanted::Value);
        let outcome = found.as_ref().map(drop).map_err(|&reported| reported);
        let (expression, kind) = found.unwrap_or_else(|_| (STAND_IN.into(), self.kinds.unknown()));
        let operation = match expression {
            Expression::Variable(index) => Operation::Variable(index),
            constant => Operation::Number(constant.number(&[])),
        };
        postfix.push(operation, kind, self.dimension_of(name), name.span);
        outcome
    }

    /// Applies an operation to the last operands. `span` is blamed for their dimensions.
    pub(super) fn apply(&mut self, operation: Operation, span: Span, postfix: &mut Postfix) -> Outcome<()> {
        let (value, right) = (postfix.last_number(), postfix.pop());
        let (first, kinds, dimension) = match operation {
            Operation::Binary(function) => {
                let left = postfix.pop();
                let kinds = if matches!(function, Binary::Equal | Binary::NotEqual) {
                    self.agree(left.kind, right.kind, right.span, || "what it is compared with".to_owned())
                } else {
                    self.must_be_number(left.kind, left.span).and(self.must_be_number(right.kind, right.span))
                };
                (left, kinds, left.dimension.binary(function, right.dimension, value))
            }
            Operation::Unary(function) => {
                (right, self.must_be_number(right.kind, right.span), right.dimension.unary(function))
            }
            Operation::Near(near) => {
                let dimension = right.dimension.fit(Powers::LENGTH).map(|()| Dimension::Unknown);
                let first = (0..near.given).fold(right, |_, _| postfix.pop());
                (first, self.must_be_number(right.kind, right.span), dimension)
            }
            Operation::Draw(draw) => {
                let left = if draw.law.parameters() == 2 { postfix.pop() } else { right };
                let kinds = self
                    .must_be_number(left.kind, left.span)
                    .and(self.must_be_number(right.kind, right.span));
                (left, kinds, left.dimension.drawn(draw.law, right.dimension))
            }
            Operation::Number(_) | Operation::Variable(_) | Operation::Sense(_) => {
                unreachable!("a value is pushed, not applied")
            }
        };
        let dimension = dimension.map_err(|clash| self.report_clash(clash, span));
        let is_call = matches!(operation, Operation::Near(_) | Operation::Draw(_));
        let result = Operand {
            kind: Kinds::NUMBER,
            dimension: dimension.unwrap_or(Dimension::Unknown),
            span: if is_call { span } else { join(first.span, right.span) },
            start: first.start,
        };
        postfix.combine(operation, result);
        kinds.and(dimension.map(drop))
    }
}
