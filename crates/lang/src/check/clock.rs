//! Conditions on `time`: their rounding, and those that the clock may step over.

use bioscape_model::{Binary, Expression, Model, Operation, Sense, Settings, Trigger, Unary};

use super::Checker;
use crate::text::number::{rounded, tidy};

const TIME: Operation = Operation::Sense(Sense::Time);
/// How many of the stretches in which a guard holds are held against the tick.
const MOST_WINDOWS: usize = 100;

/// How a value follows the clock.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Follows {
    Not,
    /// Like `time - born` or `mod(time, 24)`. However small it is, it has the clock's own rounding.
    InStep,
    Otherwise,
}

/// Three ticks of 0.1 are not quite 0.3. Makes each operation that jumps with the clock take them as equal.
pub fn allow_for_rounding(expression: &mut Expression) {
    use Binary::*;
    if !expression.reads(Sense::Time) {
        return;
    }
    let mut output = Vec::new();
    // For each value, where its operations start.
    let mut stack: Vec<(usize, Follows)> = Vec::new();
    for mut operation in expression.operations() {
        let taken = stack.split_off(stack.len() - operation.operands());
        let start = taken.first().map_or(output.len(), |first| first.0);
        let most = taken.iter().map(|operand| operand.1).max().unwrap_or(Follows::Not);
        let mut follows = Follows::Otherwise;
        match operation {
            TIME => follows = Follows::InStep,
            _ if most == Follows::Not => follows = most,
            Operation::Binary(Add | Subtract) => follows = most,
            Operation::Binary(Modulo) => (operation, follows) = (Operation::Binary(Phase), most),
            Operation::Unary(Unary::Floor | Unary::Ceiling | Unary::Round | Unary::Truncate) => {
                output.push(Operation::Unary(Unary::Snap));
            }
            Operation::Binary(Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual) => {
                let size = match (taken[0].1, taken[1].1) {
                    (Follows::InStep, _) | (_, Follows::InStep) => vec![TIME],
                    (Follows::Not, _) => output[start..taken[1].0].to_vec(),
                    (_, Follows::Not) => output[taken[1].0..].to_vec(),
                    _ => vec![Operation::Number(0.0)],
                };
                output.push(Operation::Binary(Subtract));
                output.extend(size);
                output.extend([Operation::Binary(Flush), Operation::Number(0.0)]);
            }
            _ => {}
        }
        output.push(operation);
        stack.push((start, follows));
    }
    *expression = Expression::Postfix(output);
}

impl Checker<'_> {
    pub(super) fn warn_of_missed_times(&mut self) {
        let model = &self.model;
        let Some(tick) = model.settings.tick else {
            for action in &model.actions {
                if matches!(&action.trigger, Trigger::When(it) if has_time_in_aggregate(model, it)) {
                    let message = "with no tick, `time` within an aggregate is read only after each reaction";
                    self.problems.warn(action.span, message, "so this may act late, or never; set a tick");
                }
            }
            return;
        };
        for branch in model.states.iter().flat_map(|state| &state.branches) {
            let Some(guard) = branch.guard.as_ref().filter(|guard| guard.reads(Sense::Time)) else {
                continue;
            };
            let (on_the_clock, awaits_instant) = dissect(guard);
            let hint =
                "an entity reads the clock only in the middle and at the end of each tick: test it with `>=`";
            if let Some(time) = on_the_clock.and_then(|it| missed_time(&it, tick, &model.settings)) {
                let message = format!(
                    "this condition holds so briefly at the time {} that ticks of {} step over it",
                    rounded(time, 9),
                    tidy(tick)
                );
                self.problems.warn(branch.span, message, hint);
            } else if awaits_instant {
                let message = "this condition tests the clock with `==`, so the ticks may step over it";
                self.problems.warn(branch.span, message, hint);
            }
        }
    }
}

fn has_time_in_aggregate(model: &Model, expression: &Expression) -> bool {
    let mut is_timed = Vec::new();
    let reads_timed = |expression: &Expression, is_timed: &[bool]| {
        expression.operations().any(|it| matches!(it, Operation::Sense(Sense::Summary(at)) if is_timed[at]))
    };
    for summary in &model.summaries {
        let reads = |it: &Expression| it.reads(Sense::Time) || reads_timed(it, &is_timed);
        is_timed.push(summary.subset().is_some_and(|subset| model.subsets[subset].expressions().any(reads)));
    }
    reads_timed(expression, &is_timed)
}

/// A guard without the sides of its `and`s and `or`s that read more than the clock, if any is left. And whether such a
/// side asks that the clock equal something.
fn dissect(guard: &Expression) -> (Option<Expression>, bool) {
    let operations: Vec<_> = guard.operations().collect();
    let mut stack: Vec<Option<Vec<Operation>>> = Vec::new();
    let mut awaits_instant = false;
    for (index, &operation) in operations.iter().enumerate() {
        let taken = stack.split_off(stack.len() - operation.operands());
        let is_known = taken.iter().all(Option::is_some);
        let mut known = taken.into_iter().flatten();
        stack.push(match operation {
            TIME | Operation::Number(_) | Operation::Unary(_) | Operation::Binary(_) if is_known => {
                let mut joined = known.next().unwrap_or_default();
                joined.extend(known.flatten().chain([operation]));
                Some(joined)
            }
            Operation::Binary(Binary::And | Binary::Or) => known.next(),
            _ => None,
        });
        let equality = [
            TIME,
            Operation::Binary(Binary::Flush),
            Operation::Number(0.0),
            Operation::Binary(Binary::Equal),
        ];
        awaits_instant |= !is_known && operations[..=index].ends_with(&equality);
    }
    (stack.pop().flatten().map(Expression::Postfix), awaits_instant)
}

/// The first time at which a condition on the clock comes to hold, and has failed again when it is next read.
fn missed_time(condition: &Expression, tick: f64, settings: &Settings) -> Option<f64> {
    let turn = |to: bool, after: f64| condition.first_time(&[], to, after, settings.until);
    let mut time = 0.0;
    for _ in 0..MOST_WINDOWS {
        if condition.holds_at(&[], time) {
            time = turn(false, time)?;
        }
        let start = turn(true, time)?;
        time = (2.0 * start / tick).ceil() * tick / 2.0;
        if !condition.holds_at(&[], time) {
            return Some(start);
        }
    }
    None
}
