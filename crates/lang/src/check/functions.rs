//! Calls in formulas. A `function` is written out where it is called, so the model holds none.

use std::collections::HashMap;

use bioscape_model::{Draw, Operation, Sense};

use super::Checker;
use super::kinds::Kinds;
use super::notes::{Note, Operand, Postfix, Role, STAND_IN};
use crate::builtins::{self, BUILTINS};
use crate::problems::{Outcome, Reported};
use crate::syntax::{self, Call, Formula, Name};
use crate::text::counted;
use crate::text::hints::{decimal_comma, did_you_mean, with_a_dot};
use crate::units::{Dimension, Powers};

/// What an operation of a call that is written out costs, in the parts of [`crate::limits::PARTS`].
pub const OPERATION_PARTS: usize = 4;

impl Checker<'_> {
    /// The functions that it calls must have been lowered.
    pub(super) fn lower_function(&mut self, index: usize, function: &syntax::Function) {
        self.bind(&function.parameters, &vec![Kinds::NUMBER; function.parameters.len()]);
        let body = self.as_role(Role::Function, |checker| checker.postfix(&function.body));
        self.functions[index].body = body.map(|(body, _)| body);
        self.locals.truncate(0);
    }

    /// Refuses the first call in the text that fits no function. Those within it may be no calls at all, as
    /// in `delay@k(X())`.
    pub(super) fn check_calls(&mut self, formula: &Formula) -> Outcome<()> {
        let wrong = formula.calls().filter(|call| self.arity(&call.name) != Some(call.arguments));
        let Some(call) = wrong.min_by_key(|call| call.span.start) else { return Ok(()) };
        let name = &call.name;
        if self.unread.contains(&name.text) && builtins::find(&name.text).is_none() || self.problems.is_full()
        {
            return Err(Reported);
        }
        let (message, hint) = match self.arity(name) {
            Some(arity) => {
                let (takes, given) = (counted(arity, "value"), counted(call.arguments, "value"));
                (format!("`{}` takes {takes}, but is given {given}", name.text), self.arity_hint(call, arity))
            }
            None => (format!("there is no function `{}`", name.text), self.function_hint(&name.text)),
        };
        Err(self.problems.error(name.span, message, hint))
    }

    fn arity(&self, name: &Name) -> Option<usize> {
        match self.function_names.get(&name.text) {
            Some(&(index, _)) => Some(self.functions[index].arity),
            None => builtins::find(&name.text).map(Operation::operands),
        }
    }

    fn arity_hint(&self, call: &Call, arity: usize) -> String {
        let name = call.name.text.as_str();
        if let Some(number) = decimal_comma(self.source.slice(call.span)).filter(|_| call.arguments > arity) {
            return with_a_dot(number);
        }
        match (self.function_names.get(name), name) {
            (Some(&(_, defined)), _) => format!("it is defined {}", self.source.on_line(defined)),
            (None, "log") => {
                "`log(x)` is the natural logarithm; to the base b, write `log(x) / log(b)`".to_owned()
            }
            (None, "min" | "max") if call.arguments == 1 => {
                format!("write `{name}(a, b)`, or over entities `{name}(m for X)`")
            }
            (None, "uniform") => "write `uniform(least, greatest)`".to_owned(),
            (None, "normal" | "lognormal") => format!("write `{name}(mean, sd)`"),
            (None, "gamma") => "write `gamma(shape, scale)`".to_owned(),
            (None, "exponential" | "poisson") => format!("write `{name}(mean)`"),
            (None, "binomial") => "write `binomial(trials, chance)`".to_owned(),
            (None, "min" | "max") => format!("write `{name}(a, b)`, and for three `{name}(a, {name}(b, c))`"),
            (None, _) => format!("write `{name}({})`", ["a", "b"][..arity].join(", ")),
        }
    }

    fn function_hint(&self, name: &str) -> String {
        if self.locals.get(name).is_some() || self.globals.get(name).is_some() {
            return format!("`{name}` is a value: put a `*` or a `.` before the bracket");
        }
        if self.definitions.get(name).is_some() {
            return format!("`{name}` is an entity or a process, which has no value");
        }
        builtins::meant_by(name).or_else(|| did_you_mean(name, self.function_names.names())).unwrap_or_else(
            || {
                let known = BUILTINS.map(|(known, _)| known).join(", ");
                format!("define it, as in `function {name}(x) = 2 * x`; the built-in ones are {known}")
            },
        )
    }

    /// Replaces the call's arguments, which are the last operands, by its value.
    pub(super) fn push_call(&mut self, call: &Call, postfix: &mut Postfix) -> Outcome<()> {
        let Some(&(index, _)) = self.function_names.get(&call.name.text) else {
            return self.push_builtin(call, postfix);
        };
        let arguments = Arguments::take(postfix, call.arguments);
        let (operands, operations) = (postfix.operands.len(), postfix.operations.len());
        let outcome = self.write_out(index, &arguments, call, postfix);
        if outcome.is_err() {
            postfix.operands.truncate(operands);
            postfix.operations.truncate(operations);
            postfix.notes.truncate(operations);
            postfix.push(Operation::Number(STAND_IN), Kinds::NUMBER, Dimension::Unknown, call.span);
        }
        outcome
    }

    fn push_builtin(&mut self, call: &Call, postfix: &mut Postfix) -> Outcome<()> {
        match builtins::find(&call.name.text).ok_or(Reported)? {
            tension @ Operation::Sense(Sense::Tension) => {
                postfix.push(tension, Kinds::NUMBER, self.known_with_force(Powers::FORCE), call.span);
                Ok(())
            }
            pure @ Operation::Sense(Sense::Occupied(_) | Sense::Attached | Sense::Clump) => {
                postfix.push(pure, Kinds::NUMBER, self.known(Powers::PURE), call.span);
                Ok(())
            }
            pressure @ Operation::Sense(Sense::Pressure) => {
                postfix.push(pressure, Kinds::NUMBER, self.known_with_force(Powers::PRESSURE), call.span);
                Ok(())
            }
            coordinate @ Operation::Sense(_) => {
                postfix.push(coordinate, Kinds::NUMBER, self.known(Powers::LENGTH), call.span);
                Ok(())
            }
            Operation::Draw(draw) => {
                let draw = Draw { site: self.fresh_site(), span: call.span, ..draw };
                self.apply(Operation::Draw(draw), call.span, postfix)
            }
            function => self.apply(function, call.span, postfix),
        }
    }

    fn fresh_site(&mut self) -> u32 {
        self.sites += 1;
        self.sites - 1
    }

    /// The dimensions are worked out again, since those of the arguments are now known.
    fn write_out(
        &mut self,
        index: usize,
        arguments: &Arguments,
        call: &Call,
        postfix: &mut Postfix,
    ) -> Outcome<()> {
        for operand in &arguments.0.operands {
            self.must_be_number(operand.kind, operand.span)?;
        }
        let body = self.functions[index].body.as_ref().or(Err(Reported))?;
        self.problems.spend(OPERATION_PARTS * body.operations.len(), call.span)?;
        let steps = body.steps_from(0);
        // Each call draws anew, but the copies of one draw in the body must stay one.
        let mut sites = HashMap::new();
        for (operation, Note { dimension, span }) in steps {
            match operation {
                Operation::Number(_) => postfix.push(operation, Kinds::NUMBER, dimension, call.span),
                Operation::Variable(argument) => {
                    self.problems.spend(OPERATION_PARTS * arguments.range(argument).len(), call.span)?;
                    arguments.copy(argument, postfix);
                }
                Operation::Sense(_) => postfix.push(operation, Kinds::NUMBER, dimension, span),
                Operation::Near(_) => self.apply(operation, span, postfix)?,
                Operation::Draw(draw) => {
                    let site = *sites.entry(draw.site).or_insert_with(|| self.fresh_site());
                    self.apply(Operation::Draw(Draw { site, ..draw }), span, postfix)?;
                }
                Operation::Unary(_) | Operation::Binary(_) => self.apply(operation, call.span, postfix)?,
            }
        }
        Ok(())
    }
}

/// The operands of a call, taken off the formula around it.
pub struct Arguments(Postfix);

impl Arguments {
    pub fn take(postfix: &mut Postfix, count: usize) -> Self {
        let mut operands = postfix.operands.split_off(postfix.operands.len() - count);
        let start = operands.first().map_or(postfix.operations.len(), |first| first.start);
        operands.iter_mut().for_each(|operand| operand.start -= start);
        let (operations, notes) = (postfix.operations.split_off(start), postfix.notes.split_off(start));
        Self(Postfix { operations, notes, operands })
    }

    fn range(&self, argument: usize) -> std::ops::Range<usize> {
        let end = self.0.operands.get(argument + 1).map_or(self.0.operations.len(), |next| next.start);
        self.0.operands[argument].start..end
    }

    pub fn copy(&self, argument: usize, postfix: &mut Postfix) {
        postfix.operands.push(Operand { start: postfix.operations.len(), ..self.0.operands[argument] });
        postfix.operations.extend(&self.0.operations[self.range(argument)]);
        postfix.notes.extend(&self.0.notes[self.range(argument)]);
    }
}
