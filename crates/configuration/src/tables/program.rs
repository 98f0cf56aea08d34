//! Rates of change, compiled to work on a whole page with each shared part computed once.

use std::collections::BTreeSet;

use bioscape_field::Pattern;
use bioscape_model::{Binary, Expression, Model, Near, Operation, Sense, Span, State, Unary};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::survey::in_state;

/// The index of an instruction, and of the column that holds its result.
pub type Register = usize;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Instruction {
    /// By its bits.
    Number(u64),
    Variable(usize),
    Sense(Sense),
    /// With the radius, and then the given values.
    Near(Near, [Register; 1 + Near::MOST_GIVEN]),
    Unary(Unary, Register),
    Binary(Binary, Register, Register),
}

/// What it is that changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Argument,
    /// It stops at 0, so no step may take it below.
    Concentration,
    /// The integral of a rate, from 0 in each tick.
    Total,
}

/// A comparison whose outcome can change within a tick, as `m < 2` can.
#[derive(Clone, Copy)]
pub struct Switch {
    pub register: Register,
    pub function: Binary,
    pub operands: [Register; 2],
}

/// Its first registers are its inputs, which the caller writes: the variables that change, and then the time.
pub struct Program {
    /// The index in the frame of each variable that changes.
    pub variables: Vec<usize>,
    /// The sort of each.
    pub sorts: Vec<Sort>,
    /// The register of the rate of each.
    pub rates: Vec<Register>,
    pub reads_time: bool,
    pub instructions: Vec<Instruction>,
    /// The instructions that no input enters, and the others.
    pub steady: Vec<Register>,
    pub moving: Vec<Register>,
    pub switches: Vec<Switch>,
    /// Which variables each rate depends on.
    pub pattern: Pattern,
}

/// The `change` clauses for the arguments of one state.
pub struct Equations {
    pub program: Program,
    /// Where each is written.
    pub spans: Vec<Span>,
}

impl Equations {
    /// None if no argument of the state changes.
    pub fn of(model: &Model, state: &State) -> Option<Self> {
        let changes = model.entities[state.entity?].changes.iter();
        let kept = changes.filter_map(|change| Some((state.arguments[change.argument]?, &change.rate)));
        let (variables, rates): (Vec<_>, Vec<_>) = kept.unzip();
        let formulas: Vec<_> = rates.iter().map(|rate| in_state(&rate.expression, state)).collect();
        let spans = rates.iter().map(|rate| rate.span).collect();
        (!rates.is_empty()).then(|| Self { program: Program::new(variables, &formulas), spans })
    }
}

impl Program {
    pub fn new(variables: Vec<usize>, formulas: &[Expression]) -> Self {
        let mut instructions = IndexSet::<_, FxBuildHasher>::default();
        instructions.extend(variables.iter().copied().map(Instruction::Variable));
        instructions.insert(Instruction::Sense(Sense::Time));
        let inputs = instructions.len();
        let rates: Vec<_> = formulas.iter().map(|formula| compile(formula, &mut instructions)).collect();

        // For each register, the inputs that enter it.
        let mut entering: Vec<_> = (0..inputs).map(|input| BTreeSet::from([input])).collect();
        for instruction in instructions.iter().skip(inputs) {
            entering.push(match *instruction {
                Instruction::Number(_) | Instruction::Variable(_) | Instruction::Sense(_) => BTreeSet::new(),
                Instruction::Near(near, operands) => {
                    operands[..=near.given].iter().flat_map(|&operand| &entering[operand]).copied().collect()
                }
                Instruction::Unary(_, operand) => entering[operand].clone(),
                Instruction::Binary(_, left, right) => &entering[left] | &entering[right],
            });
        }
        let (steady, moving): (Vec<_>, Vec<_>) =
            (inputs..instructions.len()).partition(|&register| entering[register].is_empty());
        let as_switch = |&register: &Register| match instructions[register] {
            Instruction::Binary(function, left, right) if function.is_inequality() => {
                Some(Switch { register, function, operands: [left, right] })
            }
            _ => None,
        };
        let time = variables.len();
        let places = (0..time).flat_map(|row| entering[rates[row]].range(..time).map(move |&it| (row, it)));
        Self {
            sorts: vec![Sort::Argument; variables.len()],
            reads_time: rates.iter().any(|&rate| entering[rate].contains(&time)),
            switches: moving.iter().filter_map(as_switch).collect(),
            pattern: Pattern::new(variables.len(), places),
            instructions: instructions.into_iter().collect(),
            variables,
            rates,
            steady,
            moving,
        }
    }
}

/// Adds the instructions of a formula that are not there yet, and returns the register of its value.
fn compile(formula: &Expression, instructions: &mut IndexSet<Instruction, FxBuildHasher>) -> Register {
    let mut stack = Vec::new();
    for operation in without_logic(formula) {
        let mut pop = || stack.pop().expect("the checker makes well-formed formulas");
        let instruction = match operation {
            Operation::Number(number) => Instruction::Number(number.to_bits()),
            Operation::Variable(index) => Instruction::Variable(index),
            Operation::Sense(sense) => Instruction::Sense(sense),
            Operation::Near(near) => {
                let mut operands = [pop(); 1 + Near::MOST_GIVEN];
                operands[1..=near.given].iter_mut().rev().for_each(|operand| *operand = pop());
                Instruction::Near(near, operands)
            }
            Operation::Unary(function) => Instruction::Unary(function, pop()),
            Operation::Binary(function) => match (pop(), pop()) {
                // A square, as in a Hill function, is many times quicker as a product.
                (two, base)
                    if function == Binary::Power
                        && instructions[two] == Instruction::Number(2_f64.to_bits()) =>
                {
                    Instruction::Binary(Binary::Multiply, base, base)
                }
                (right, left) => Instruction::Binary(function, left, right),
            },
            Operation::Draw(_) => unreachable!("the checker lets no `change` draw"),
        };
        stack.push(instructions.insert_full(instruction).0);
    }
    stack[0]
}

/// The same formula with `and`, `or` and `not` written as arithmetic. A comparison may then hold for a share of the
/// time, and what is made of it holds for the right share.
pub fn without_logic(formula: &Expression) -> Vec<Operation> {
    use Operation::Number;
    const NOT: [Operation; 3] =
        [Operation::Unary(Unary::Negate), Number(1.0), Operation::Binary(Binary::Add)];
    const AND: [Operation; 1] = [Operation::Binary(Binary::Multiply)];
    // Each value's operations, and whether it is a truth.
    let mut stack: Vec<(Vec<Operation>, bool)> = Vec::new();
    for operation in formula.operations() {
        let operands = stack.split_off(stack.len() - operation.operands());
        let (after_each, after_all) = match operation {
            Operation::Unary(Unary::Not) => (Some(&NOT[..]), Vec::new()),
            Operation::Binary(Binary::And) => (Some(&[][..]), AND.to_vec()),
            Operation::Binary(Binary::Or) => (Some(&NOT[..]), [&AND[..], &NOT].concat()),
            _ => (None, vec![operation]),
        };
        let as_operand = |(mut operations, is_truth): (Vec<Operation>, bool)| {
            if after_each.is_some() && !is_truth {
                operations.extend([Number(0.0), Operation::Binary(Binary::NotEqual)]);
            }
            operations.extend(after_each.unwrap_or_default());
            operations
        };
        let mut operands = operands.into_iter().map(as_operand);
        let mut joined = operands.next().unwrap_or_default();
        joined.extend(operands.flatten().chain(after_all));
        let compares = matches!(operation, Operation::Binary(function) if function.is_comparison());
        stack.push((joined, compares || after_each.is_some()));
    }
    stack.pop().expect("the checker makes well-formed formulas").0
}
