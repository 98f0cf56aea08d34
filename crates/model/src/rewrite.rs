//! A continuation, compiled to a short program that calls nothing. The processor and the graphics card both run these.
//!
//! A program's *frame* starts as the continuation's. Some steps add values to it, until their block ends.

use crate::{
    Between, Definition, Expression, Heading, Operation, Place, Process, Quantity, StateIndex, Value,
};

/// How many processes may be read, and how deeply they may nest, before a continuation counts as having no bound.
const MOST_PROCESSES: usize = 4096;
const DEEPEST: usize = 128;

/// What a reaction makes of one reactant.
#[derive(Clone, Debug, PartialEq)]
pub struct Rewrite {
    /// In order.
    pub steps: Vec<Step>,
}

/// One step of a [`Rewrite`]. Its draws are independent of those of every other.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "the fields are those of `Process`")]
pub enum Step {
    /// Makes an instance, or as many as the [`Copy`](Self::Copy) around it asks for.
    Make { state: StateIndex, arguments: Vec<Expression> },
    /// Adds values to the frame.
    Let { values: Vec<Expression>, body: Vec<Step> },
    /// Adds a fresh channel to it.
    New { rate: Quantity, radius: Quantity, between: Between, tether: Option<Quantity>, body: Vec<Step> },
    /// Runs one of two blocks.
    If { condition: Expression, then: Vec<Step>, otherwise: Vec<Step> },
    /// Multiplies the products of a block, which are all alike.
    Copy { count: Quantity, body: Vec<Step> },
    /// Runs a block again and again, since each time has a channel, a place or a random value of its own.
    Repeat { count: Quantity, body: Vec<Step> },
    /// Gives the products of a block a place.
    Locate { place: Box<Place>, body: Vec<Step> },
    /// Gives them a heading.
    Along { heading: Box<Heading<[Quantity; 3]>>, body: Vec<Step> },
}

impl Rewrite {
    /// That of a process with a frame of some length, unless it recurses in a way that only a run can follow.
    pub fn of(process: &Process, frame: usize, definitions: &[Definition]) -> Option<Self> {
        let names = (0..frame).map(Expression::Variable).collect();
        let scope = Names { names, frame, is_scattered: false, depth: 0 };
        Some(Self { steps: Compiler { definitions, read: 0 }.block(process, &scope)? })
    }

    /// Each of its steps, however deep.
    pub fn all_steps(&self) -> impl Iterator<Item = &Step> {
        let mut unread: Vec<_> = self.steps.iter().rev().collect();
        std::iter::from_fn(move || {
            let step = unread.pop()?;
            unread.extend(step.blocks().into_iter().flatten().rev());
            Some(step)
        })
    }

    /// The most steps that it takes, which is infinite if a run decides how often it repeats.
    pub fn most_steps(&self) -> f64 {
        most_steps(&self.steps)
    }
}

fn most_steps(steps: &[Step]) -> f64 {
    let of_step = |step: &Step| {
        let times = match step {
            Step::Repeat { count, .. } => count.expression.constant().map_or(f64::INFINITY, Value::number),
            _ => 1.0,
        };
        let [first, second] = step.blocks().map(most_steps);
        times * (1.0 + first.max(second))
    };
    steps.iter().map(of_step).sum()
}

impl Step {
    /// The blocks directly in it, of which the second is empty but for an `If`.
    pub fn blocks(&self) -> [&[Self]; 2] {
        match self {
            Self::Make { .. } => [&[], &[]],
            Self::If { then, otherwise, .. } => [then, otherwise],
            Self::Let { body, .. }
            | Self::New { body, .. }
            | Self::Copy { body, .. }
            | Self::Repeat { body, .. }
            | Self::Locate { body, .. }
            | Self::Along { body, .. } => [body, &[]],
        }
    }

    /// Its own expressions, without those of its blocks.
    pub fn expressions(&self) -> Vec<&Expression> {
        let quantities: Vec<&Quantity> = match self {
            Self::Make { arguments: values, .. } | Self::Let { values, .. } => {
                return values.iter().collect();
            }
            Self::If { condition, .. } => return vec![condition],
            Self::New { rate, radius, tether, .. } => [rate, radius].into_iter().chain(tether).collect(),
            Self::Copy { count, .. } | Self::Repeat { count, .. } => vec![count],
            Self::Locate { place, .. } => match &**place {
                Place::At(point) | Place::Offset(point) => point.iter().collect(),
                Place::Away(distance) | Place::Within(distance) => vec![distance],
                Place::In(_) => Vec::new(),
            },
            Self::Along { heading, .. } => match &**heading {
                Heading::Toward(direction) => direction.iter().collect(),
                Heading::Random => Vec::new(),
            },
        };
        quantities.into_iter().map(|quantity| &quantity.expression).collect()
    }

    /// Whether running it twice could make anything but two of each product.
    fn varies(&self) -> bool {
        matches!(self, Self::New { .. } | Self::Locate { .. } | Self::Repeat { .. })
            || self.expressions().into_iter().any(Expression::is_random)
            || self.blocks().into_iter().flatten().any(Self::varies)
    }
}

/// What the variables of a process stand for in the program.
#[derive(Clone)]
struct Names {
    /// Each is a constant, or a variable of the program's frame.
    names: Vec<Expression>,
    /// The length of that frame.
    frame: usize,
    /// Whether the process is directly under an `in`, where each product has a place of its own.
    is_scattered: bool,
    depth: usize,
}

impl Names {
    fn expression(&self, expression: &Expression) -> Expression {
        expression.with_variables(&self.names)
    }

    fn quantity(&self, quantity: &Quantity) -> Quantity {
        Quantity { expression: self.expression(&quantity.expression), span: quantity.span }
    }

    fn place(&self, place: &Place) -> Place {
        match place {
            Place::At(point) => Place::At(point.each_ref().map(|part| self.quantity(part))),
            Place::Offset(point) => Place::Offset(point.each_ref().map(|part| self.quantity(part))),
            Place::Away(distance) => Place::Away(self.quantity(distance)),
            Place::Within(radius) => Place::Within(self.quantity(radius)),
            Place::In(region) => Place::In(*region),
        }
    }

    /// Gives the next name to the next variable of the frame.
    fn name_a_variable(&mut self) {
        self.names.push(Expression::Variable(self.frame));
        self.frame += 1;
    }
}

struct Compiler<'a> {
    definitions: &'a [Definition],
    read: usize,
}

impl Compiler<'_> {
    fn block(&mut self, process: &Process, outer: &Names) -> Option<Vec<Step>> {
        self.read += 1;
        if self.read > MOST_PROCESSES || outer.depth > DEEPEST {
            return None;
        }
        let mut scope = Names { depth: outer.depth + 1, ..outer.clone() };
        let step = match process {
            Process::Parallel(parts) => {
                let blocks: Option<Vec<_>> = parts.iter().map(|part| self.block(part, &scope)).collect();
                return Some(blocks?.concat());
            }
            Process::Instance { state, arguments } => Step::Make {
                state: *state,
                arguments: arguments.iter().map(|it| scope.expression(it)).collect(),
            },
            Process::Call { definition, arguments, .. } => {
                let mut values = Vec::new();
                scope.names.clear();
                for argument in arguments.iter().map(|argument| outer.expression(argument)) {
                    if let Expression::Postfix(_) = argument {
                        values.push(argument);
                        scope.name_a_variable();
                    } else {
                        scope.names.push(argument);
                    }
                }
                let body = self.block(&self.definitions[*definition].body, &scope)?;
                if values.is_empty() {
                    return Some(body);
                }
                Step::Let { values, body }
            }
            Process::New { rate, radius, between, tether, body } => {
                scope.name_a_variable();
                Step::New {
                    rate: outer.quantity(rate),
                    radius: outer.quantity(radius),
                    between: *between,
                    tether: tether.as_ref().map(|length| outer.quantity(length)),
                    body: self.block(body, &scope)?,
                }
            }
            Process::Repeat { count, body } => match scope.quantity(count) {
                count if count.expression == 0.0.into() => return Some(Vec::new()),
                count => match self.block(body, &scope)? {
                    body if scope.is_scattered || body.iter().any(Step::varies) => {
                        Step::Repeat { count, body }
                    }
                    body => Step::Copy { count, body },
                },
            },
            Process::If { condition, then, otherwise } => match scope.expression(condition) {
                Expression::Constant(truth) => {
                    return self.block(if truth.number() != 0.0 { then } else { otherwise }, &scope);
                }
                condition => Step::If {
                    condition,
                    then: self.block(then, &scope)?,
                    otherwise: self.block(otherwise, &scope)?,
                },
            },
            Process::Located { place, body } => {
                scope.is_scattered = matches!(**place, Place::In(_));
                Step::Locate { place: Box::new(scope.place(place)), body: self.block(body, &scope)? }
            }
            Process::Along { heading, body } => {
                let heading = match &**heading {
                    Heading::Toward(direction) => {
                        Heading::Toward(direction.each_ref().map(|it| scope.quantity(it)))
                    }
                    Heading::Random => Heading::Random,
                };
                Step::Along { heading: Box::new(heading), body: self.block(body, &scope)? }
            }
        };
        Some(vec![step])
    }
}

impl Expression {
    /// The same with an expression in place of each variable, and computed if nothing is then left to a run.
    pub fn with_variables(&self, values: &[Self]) -> Self {
        let Self::Postfix(operations) = self else {
            return if let Self::Variable(index) = self { values[*index].clone() } else { self.clone() };
        };
        let mut replaced = Vec::with_capacity(operations.len());
        for &operation in operations {
            match operation {
                Operation::Variable(index) => replaced.extend(values[index].operations()),
                other => replaced.push(other),
            }
        }
        let is_known =
            |it: &Operation| matches!(it, Operation::Number(_) | Operation::Unary(_) | Operation::Binary(_));
        match Self::Postfix(replaced) {
            known if known.operations().all(|operation| is_known(&operation)) => known.number(&[]).into(),
            unknown => unknown,
        }
    }
}
