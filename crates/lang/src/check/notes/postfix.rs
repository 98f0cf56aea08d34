//! A formula that is being lowered.

use crate::check::kinds::Kind;
use crate::problems::Outcome;
use crate::units::Dimension;
use bioscape_model::{Expression, Operation, Span};

/// Stands in for a number that is wrong or cannot be reached. It passes every test.
pub const STAND_IN: f64 = 1.0;

/// A value that the operations so far leave.
#[derive(Clone, Copy)]
pub struct Operand {
    pub kind: Kind,
    pub dimension: Dimension,
    pub span: Span,
    /// The index of its first operation.
    pub start: usize,
}

/// What is known of an operation's result.
#[derive(Clone, Copy)]
pub struct Note {
    pub dimension: Dimension,
    /// For a sense or a draw, where it is written, which may be in a function.
    pub span: Span,
}

/// A formula, as far as it is lowered.
#[derive(Default)]
pub struct Postfix {
    pub operations: Vec<Operation>,
    /// One for each operation.
    pub notes: Vec<Note>,
    pub operands: Vec<Operand>,
}

impl Postfix {
    /// Adds a value that takes no others.
    pub fn push(&mut self, operation: Operation, kind: Kind, dimension: Dimension, span: Span) {
        self.operands.push(Operand { kind, dimension, span, start: self.operations.len() });
        self.operations.push(operation);
        self.notes.push(Note { dimension, span });
    }

    pub fn pop(&mut self) -> Operand {
        self.operands.pop().expect("the parser gives each step its operands")
    }

    /// Adds an operation, whose operands have been popped.
    pub fn combine(&mut self, operation: Operation, result: Operand) {
        self.append(operation, Note { dimension: result.dimension, span: result.span });
        self.operands.push(result);
    }

    /// Adds an operation, or applies it at once if it can be. It leaves the operands to the caller.
    pub fn append(&mut self, operation: Operation, note: Note) {
        push_folded(&mut self.operations, operation);
        self.notes.truncate(self.operations.len() - 1);
        self.notes.push(note);
    }

    /// The operations from an index on, with their notes.
    pub fn steps_from(&self, start: usize) -> Vec<(Operation, Note)> {
        self.operations[start..].iter().copied().zip(self.notes[start..].iter().copied()).collect()
    }

    /// The operations that compute the value which the one at an index leaves.
    pub fn ending_at(&self, last: usize) -> &[Operation] {
        &self.operations[Operation::start_of_last(&self.operations[..=last])..=last]
    }

    /// The value of the last operand, if it is known before the run.
    pub fn last_number(&self) -> Option<f64> {
        if let Some(&Operation::Number(number)) = self.operations.last() { Some(number) } else { None }
    }

    pub fn into_expression(self) -> Expression {
        expression_of(self.operations)
    }
}

pub fn expression_of(operations: Vec<Operation>) -> Expression {
    match operations[..] {
        [Operation::Number(number)] => number.into(),
        [Operation::Variable(index)] => Expression::Variable(index),
        _ => Expression::Postfix(operations),
    }
}

/// Appends an operation, or applies it at once if its operands are known.
pub fn push_folded(operations: &mut Vec<Operation>, operation: Operation) {
    let (used, folded) = match (operation, &operations[..]) {
        (Operation::Unary(function), &[.., Operation::Number(x)]) => {
            (1, Operation::Number(function.apply(x)))
        }
        (Operation::Binary(function), &[.., Operation::Number(x), Operation::Number(y)]) => {
            (2, Operation::Number(function.apply(x, y)))
        }
        _ => (0, operation),
    };
    operations.truncate(operations.len() - used);
    operations.push(folded);
}

/// A `function` of the model.
pub struct Function {
    pub arity: usize,
    /// Its variables are its arguments.
    pub body: Outcome<Postfix>,
}
