//! Values, and the expressions that compute them from a frame.
//!
//! A frame is the list of values in scope: the arguments of the state or definition, then what its input prefix
//! received, then one channel for each enclosing `new`, outermost first.

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::{Binary, Draw, Sense, SubsetIndex, Unary};

/// The paper's `a@r,rad`. A channel carries its rate and radius, so a private one costs nothing once no entity
/// holds it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    /// Tells it from every other channel of the run.
    pub id: u64,
    /// The rate of each redex on it; may be infinite.
    pub rate: f64,
    /// The greatest distance between partners; infinite if distance does not matter.
    pub radius: f64,
    /// Between what that distance is taken.
    pub between: Between,
    /// The widest gap between the two that hold it, or infinity. In single precision it makes no value larger.
    pub tether: f32,
}

/// The parts of two partners that must be in range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Between {
    /// `within r`.
    Centres,
    /// `touching gap`.
    Surfaces,
}

/// An argument, or a part of a message.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// A number. As a condition, 0 is false and all else is true.
    Number(f64),
    /// A channel.
    Channel(Channel),
}

impl Value {
    /// The number, or a channel's id, which is all that `==` and `!=` need of it.
    #[inline]
    pub fn number(self) -> f64 {
        match self {
            Self::Number(number) => number,
            Self::Channel(channel) => channel.id as f64,
        }
    }
}

/// A value, or the means to compute one.
#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// Known before the run.
    Constant(Value),
    /// The value at this index of the frame.
    Variable(usize),
    /// A number, computed in postfix order so that no length of formula can exhaust the stack.
    Postfix(Vec<Operation>),
}

/// One step of an [`Expression::Postfix`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    /// Pushes a number.
    Number(f64),
    /// Pushes the value at this index of the frame.
    Variable(usize),
    /// Replaces the top number.
    Unary(Unary),
    /// Replaces the top two numbers.
    Binary(Binary),
    /// Pushes what a sense reads.
    Sense(Sense),
    /// `near(X, r)`: replaces the radius on top, and the given values under it.
    Near(Near),
    /// Replaces the parameters of a law with a random value.
    Draw(Draw),
}

/// What a `near` counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Near {
    /// Whom.
    pub subset: SubsetIndex,
    /// How many values the one that looks gives to the subset's test.
    pub given: usize,
}

impl Near {
    /// The most that can be given.
    pub const MOST_GIVEN: usize = 4;
}

impl Operation {
    /// How many numbers it takes from the stack.
    pub fn operands(self) -> usize {
        match self {
            Self::Number(_) | Self::Variable(_) | Self::Sense(_) => 0,
            Self::Unary(_) => 1,
            Self::Near(near) => 1 + near.given,
            Self::Binary(_) => 2,
            Self::Draw(draw) => draw.law.parameters(),
        }
    }

    /// Where those of some operations start that compute the last value.
    pub fn start_of_last(operations: &[Self]) -> usize {
        let (mut first, mut missing) = (operations.len(), 1);
        while missing > 0 {
            first -= 1;
            missing = missing - 1 + operations[first].operands();
        }
        first
    }
}

/// What an expression reads.
pub trait Scope {
    /// The value at an index of the frame.
    fn variable(&self, index: usize) -> Value;

    /// The same as a number.
    #[inline]
    fn number(&self, index: usize) -> f64 {
        self.variable(index).number()
    }

    /// What a sense reads. A bare frame senses nothing.
    fn sense(&self, _: Sense) -> f64 {
        f64::NAN
    }

    /// How many others of a subset are within a radius, and pass its test with the given values.
    fn near(&self, _: SubsetIndex, _radius: f64, _given: &[f64]) -> f64 {
        f64::NAN
    }

    /// A random value. A law with one parameter gets 0 as its second.
    fn draw(&self, _: Draw, _parameters: [f64; 2]) -> f64 {
        f64::NAN
    }
}

impl Scope for [Value] {
    /// Only a forged checkpoint can make a frame too short, and the check on the result then reports it.
    #[inline]
    fn variable(&self, index: usize) -> Value {
        self.get(index).copied().unwrap_or(Value::Number(f64::NAN))
    }
}

impl<const LENGTH: usize> Scope for [Value; LENGTH] {
    #[inline]
    fn variable(&self, index: usize) -> Value {
        self[..].variable(index)
    }
}

/// A frame, with the senses and the chance of another scope.
pub struct Framed<'a, Outer: ?Sized> {
    /// The values in scope.
    pub frame: &'a [Value],
    /// What gives all else.
    pub outer: &'a Outer,
}

impl<Outer: Scope + ?Sized> Scope for Framed<'_, Outer> {
    #[inline]
    fn variable(&self, index: usize) -> Value {
        self.frame.variable(index)
    }

    fn sense(&self, sense: Sense) -> f64 {
        self.outer.sense(sense)
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        self.outer.near(subset, radius, given)
    }

    fn draw(&self, draw: Draw, parameters: [f64; 2]) -> f64 {
        self.outer.draw(draw, parameters)
    }
}

impl From<f64> for Expression {
    fn from(number: f64) -> Self {
        Self::Constant(Value::Number(number))
    }
}

impl Expression {
    /// Its value in a scope.
    #[inline]
    pub fn value(&self, scope: &(impl Scope + ?Sized)) -> Value {
        match self {
            Self::Constant(value) => *value,
            Self::Variable(index) => scope.variable(*index),
            Self::Postfix(operations) => Value::Number(compute(operations, scope)),
        }
    }

    /// Its value in a scope, where the checker has found it to be a number.
    #[inline]
    pub fn number(&self, scope: &(impl Scope + ?Sized)) -> f64 {
        match self {
            Self::Constant(value) => value.number(),
            Self::Variable(index) => scope.number(*index),
            Self::Postfix(operations) => compute(operations, scope),
        }
    }

    /// Whether it is true in a scope.
    #[inline]
    pub fn holds(&self, scope: &(impl Scope + ?Sized)) -> bool {
        self.number(scope) != 0.0
    }

    /// Its value, if that is known before the run.
    pub fn constant(&self) -> Option<Value> {
        match self {
            Self::Constant(value) => Some(*value),
            _ => None,
        }
    }

    /// Its steps in postfix order, whatever its form.
    #[inline]
    pub fn operations(&self) -> impl Iterator<Item = Operation> + Clone {
        let (only, several) = match self {
            Self::Constant(value) => (Some(Operation::Number(value.number())), &[][..]),
            Self::Variable(index) => (Some(Operation::Variable(*index)), &[][..]),
            Self::Postfix(operations) => (None, &operations[..]),
        };
        only.into_iter().chain(several.iter().copied())
    }

    /// Whether it draws a random value.
    #[inline]
    pub fn is_random(&self) -> bool {
        self.operations().any(|operation| matches!(operation, Operation::Draw(_)))
    }

    /// Whether it reads this sense.
    pub fn reads(&self, sense: Sense) -> bool {
        self.operations().any(|operation| operation == Operation::Sense(sense))
    }

    /// Whether it reads `occupied`.
    pub fn reads_occupied(&self) -> bool {
        self.operations().any(|operation| matches!(operation, Operation::Sense(Sense::Occupied(_))))
    }

    /// Its last operation, and the expressions that give that its operands.
    pub fn split(&self) -> Option<(Operation, Vec<Self>)> {
        let Self::Postfix(operations) = self else { return None };
        let (&last, mut rest) = operations.split_last()?;
        let mut operands = Vec::new();
        for _ in 0..last.operands() {
            let operand;
            (rest, operand) = rest.split_at(Operation::start_of_last(rest));
            operands.insert(0, Self::Postfix(operand.to_vec()));
        }
        Some((last, operands))
    }

    /// Whether it reads a sense.
    pub fn senses(&self) -> bool {
        self.operations().any(|operation| matches!(operation, Operation::Sense(_) | Operation::Near(_)))
    }
}

fn compute(operations: &[Operation], scope: &(impl Scope + ?Sized)) -> f64 {
    let mut top = 0.0;
    let mut below = SmallVec::<[f64; 8]>::new();
    for operation in operations {
        match *operation {
            Operation::Number(number) => below.push(std::mem::replace(&mut top, number)),
            Operation::Variable(index) => below.push(std::mem::replace(&mut top, scope.number(index))),
            Operation::Sense(sense) => below.push(std::mem::replace(&mut top, scope.sense(sense))),
            Operation::Unary(function) => top = function.apply(top),
            Operation::Near(near) => {
                let first = below.len() - near.given;
                top = scope.near(near.subset, top, &below[first..]);
                below.truncate(first);
            }
            Operation::Binary(function) => top = function.apply(below.pop().unwrap_or(f64::NAN), top),
            Operation::Draw(draw) if draw.law.parameters() == 1 => top = scope.draw(draw, [top, 0.0]),
            Operation::Draw(draw) => top = scope.draw(draw, [below.pop().unwrap_or(f64::NAN), top]),
        }
    }
    top
}
