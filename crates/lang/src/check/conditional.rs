//! Lowers `if c then a else b` in a formula to `Gate(c, a) + Gate(not c, b)`.

use bioscape_model::{Binary, Operation, Span, Unary};

use super::Checker;
use super::functions::{Arguments, OPERATION_PARTS};
use super::notes::{Note, Operand, Postfix};
use crate::problems::Outcome;
use crate::units::Dimension;

type Steps = Vec<(Operation, Note)>;

const NOT: Operation = Operation::Unary(Unary::Not);
const GATE: Operation = Operation::Binary(Binary::Gate);
const ADD: Operation = Operation::Binary(Binary::Add);

impl Checker<'_> {
    /// Replaces the condition and the two branches, which are the last operands.
    pub(super) fn push_conditional(&mut self, span: Span, postfix: &mut Postfix) -> Outcome<()> {
        let parts = Arguments::take(postfix, 3);
        let mut outcome = Ok(());
        for (branch, is_taken_if) in [(1, true), (2, false)] {
            let start = postfix.operations.len();
            parts.copy(0, postfix);
            let is_truth = matches!(
                postfix.operations.last(),
                Some(Operation::Binary(function)) if function.is_comparison()
            );
            let negations = if !is_taken_if {
                1
            } else if is_truth {
                0
            } else {
                2
            };
            for _ in 0..negations {
                outcome = self.apply(NOT, span, postfix).and(outcome);
            }
            let is_taken = postfix.steps_from(start);
            parts.copy(branch, postfix);
            let draws =
                postfix.operations[start..].iter().filter(|it| matches!(it, Operation::Draw(_))).count();
            outcome =
                self.problems.spend(OPERATION_PARTS * is_taken.len() * (1 + 4 * draws), span).and(outcome);
            if draws > 0 && outcome.is_ok() {
                gate_draws(postfix, &is_taken, span);
            }
            outcome = self.apply(GATE, span, postfix).and(outcome);
        }
        outcome = self.apply(ADD, span, postfix).and(outcome);
        let whole = postfix.pop();
        postfix.operands.push(Operand { span, ..whole });
        outcome
    }
}

/// A draw refuses bad parameters whether or not its value is used. So in the last operand, each parameter `p` of one
/// becomes `Gate(is_taken, p) + not is_taken`: every law allows ones.
fn gate_draws(postfix: &mut Postfix, is_taken: &Steps, span: Span) {
    let step = |operation| (operation, Note { dimension: Dimension::Unknown, span });
    let start = postfix.operands.last().map_or(0, |branch| branch.start);
    let mut stack: Vec<Steps> = Vec::new();
    for (operation, note) in postfix.steps_from(start) {
        let mut operands = stack.split_off(stack.len() - operation.operands()).into_iter().map(|operand| {
            let Operation::Draw(_) = operation else { return operand };
            [&is_taken[..], &operand, &[step(GATE)], is_taken, &[step(NOT), step(ADD)]].concat()
        });
        let mut joined = operands.next().unwrap_or_default();
        joined.extend(operands.flatten().chain([(operation, note)]));
        stack.push(joined);
    }
    postfix.operations.truncate(start);
    postfix.notes.truncate(start);
    stack.into_iter().flatten().for_each(|(operation, note)| postfix.append(operation, note));
}
