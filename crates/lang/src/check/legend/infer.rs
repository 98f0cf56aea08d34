//! Works out a guess for each formula, and hands on what it learns to the names in it.

use std::collections::HashMap;

use bioscape_model::{Binary, Feel, Operation, Sense as Sensed, Statistic, Structure};

use crate::builtins;
use crate::check::notes::{Guess, Holder};
use crate::check::{Checker, Global};
use crate::syntax::{
    Aggregate, Call, Formula, Function, Loop, Name, Prefix, Selector, Sense, Step, Term, TermKind,
};
use crate::units::{Powers, Unit};

/// Functions may call each other without end of work, so guesses are given up beyond this depth and this many steps.
const DEEPEST: usize = 64;
const MOST_STEPS: usize = 2_000_000;

/// A guess, and who holds the value if it is a name alone.
type Operand = (Guess, Option<Holder>);

/// The local names.
pub type Frame<'a> = HashMap<&'a str, Operand>;

pub struct Inference<'a, 'b> {
    pub checker: &'b Checker<'a>,
    pub functions: Vec<&'a Function>,
    pub known: HashMap<Holder, Guess>,
    /// Whether every bare factor makes a product unknown.
    pub is_strict: bool,
    pub depth: usize,
    pub steps: usize,
}

impl<'a> Inference<'a, '_> {
    pub fn of(&self, holder: Holder) -> Guess {
        self.known.get(&holder).cloned().unwrap_or_default()
    }

    pub fn learn(&mut self, holder: Holder, guess: Guess) {
        // A pure number tells little: a count may be passed as anything.
        if matches!(guess, Guess::Named(_))
            || matches!(guess, Guess::Measured(powers, _) if !powers.is(Powers::PURE))
        {
            self.known.insert(holder, self.of(holder).or(guess));
        }
    }

    /// The names of some arguments of a callable.
    pub fn frame(&self, callable: usize, names: impl IntoIterator<Item = &'a str>) -> Frame<'a> {
        let holders = (0..).map(|position| Holder::Argument(callable, position));
        names.into_iter().zip(holders).map(|(name, holder)| (name, (self.of(holder), Some(holder)))).collect()
    }

    pub fn with_loops(&self, loops: &'a [Loop], mut frame: Frame<'a>) -> Frame<'a> {
        for given in loops {
            let clues: Vec<_> = match given {
                Loop::Rows(columns, _) => columns.iter().map(|column| &column.header).collect(),
                _ => given.variables(),
            };
            for (variable, clue) in given.variables().into_iter().zip(clues) {
                frame.insert(&variable.text, (self.checker.clues.of(clue.span), None));
            }
        }
        frame
    }

    pub fn term(&mut self, term: &'a Term, frame: &Frame<'a>) {
        let guesses: Vec<_> =
            term.formulas().into_iter().map(|formula| self.formula(formula, frame)).collect();
        let hidden = match &term.kind {
            TermKind::Call(name, _) => {
                let callable = self.checker.definitions.get(&name.text).map_or(0, |&(index, _)| index);
                (0..)
                    .zip(guesses)
                    .for_each(|(position, it)| self.learn(Holder::Argument(callable, position), it));
                &[][..]
            }
            TermKind::New(name, ..) => std::slice::from_ref(name),
            TermKind::Prefixed(prefix, _) if let Prefix::Receive { names, .. } = &prefix.0 => names,
            _ => &[],
        };
        let inner = (!hidden.is_empty()).then(|| {
            self.steps += frame.len();
            let unknown = hidden.iter().map(|name| (name.text.as_str(), Operand::default()));
            frame.clone().into_iter().chain(unknown).collect()
        });
        if self.steps < MOST_STEPS {
            term.parts().into_iter().for_each(|part| self.term(part, inner.as_ref().unwrap_or(frame)));
        }
    }

    pub fn formula(&mut self, formula: &'a Formula, frame: &Frame<'a>) -> Guess {
        self.steps += formula.steps.len();
        if self.depth == DEEPEST || self.steps > MOST_STEPS {
            return Guess::Unknown;
        }
        self.depth += 1;
        let mut stack: Vec<Operand> = Vec::new();
        for (index, step) in formula.steps.iter().enumerate() {
            let mut pop = || stack.pop().unwrap_or_default();
            let guess = match step {
                Step::Name(name) => {
                    stack.push(self.name(name, frame));
                    continue;
                }
                Step::Number(number) => Guess::Bare(*number),
                Step::Measured(_, unit) => Unit::parse(&unit.text)
                    .map_or(Guess::Unknown, |it| Guess::Measured(it.powers, Some(unit.text.clone()))),
                Step::Unary(function) => pop().0.unary(*function),
                Step::Binary(function) => {
                    let (right, left) = (pop(), pop());
                    let is_by_one = matches!(formula.steps[index - 1], Step::Measured(1.0, _));
                    divided(&left.0, *function, &right.0, is_by_one)
                        .unwrap_or_else(|| self.binary(left, *function, right))
                }
                Step::If(_) => {
                    let (otherwise, then, _) = (pop(), pop(), pop());
                    then.0.or(otherwise.0)
                }
                Step::Curve(curve) => (pop(), self.checker.clues.of(curve.headers[1].span)).1,
                Step::Call(call) => {
                    let arguments = stack.split_off(stack.len() - call.arguments);
                    self.call(call, arguments)
                }
                Step::Sense(sense, _) => {
                    if let Sense::Near(_) = **sense {
                        pop().1.into_iter().for_each(|radius| self.learn(radius, Guess::of(Powers::LENGTH)));
                    }
                    self.sense(sense, frame)
                }
            };
            stack.push((guess, None));
        }
        self.depth -= 1;
        stack.pop().unwrap_or_default().0
    }

    fn name(&self, name: &Name, frame: &Frame) -> Operand {
        let held = |holder| (self.of(holder), Some(holder));
        match (frame.get(name.text.as_str()), self.checker.globals.get(&name.text)) {
            (Some(local), _) => local.clone(),
            (_, Some(&(Global::Parameter(index), _))) => held(Holder::Parameter(index)),
            (_, Some(&(Global::Field(index), _))) => held(Holder::Field(index)),
            (_, Some(&(Global::Name(set, _), _))) => (Guess::Named(set), None),
            (_, Some((Global::Channel(..), _))) => Operand::default(),
            (_, Some((Global::Flow(_), _))) => (Guess::Unknown, None),
            (_, None) => (if name.text == "time" { Guess::of(Powers::TIME) } else { Guess::PURE }, None),
        }
    }

    fn binary(&mut self, (left, of_left): Operand, function: Binary, (right, of_right): Operand) -> Guess {
        if function.is_comparison()
            || matches!(function, Binary::Add | Binary::Subtract | Binary::Min | Binary::Max)
        {
            for (holder, other) in [(of_left, &right), (of_right, &left)] {
                if function.is_comparison() || !matches!(other, Guess::Named(_)) {
                    holder.into_iter().for_each(|holder| self.learn(holder, other.clone()));
                }
            }
        }
        match (&left, function, &right) {
            (Guess::Bare(_), _, Guess::Bare(_)) => left.binary(function, right),
            (_, Binary::Multiply | Binary::Divide, _) if !self.is_strict => {
                left.into_factor().binary(function, right.into_factor())
            }
            _ => left.binary(function, right),
        }
    }

    fn call(&mut self, call: &Call, mut arguments: Vec<Operand>) -> Guess {
        if let Some(&(index, _)) = self.checker.function_names.get(&call.name.text) {
            if let Some(&(set, header)) = self.checker.clues.columns_of_sets.get(&index) {
                arguments[0].1.into_iter().for_each(|holder| self.learn(holder, Guess::Named(set)));
                return self.checker.clues.of(header);
            }
            let Function { parameters, body, .. } = self.functions[index];
            return self
                .formula(body, &parameters.iter().map(|name| name.text.as_str()).zip(arguments).collect());
        }
        let last = arguments.pop().unwrap_or_default();
        match builtins::find(&call.name.text) {
            Some(Operation::Unary(function)) => last.0.unary(function),
            Some(Operation::Binary(function)) => self.binary(arguments.remove(0), function, last),
            Some(Operation::Draw(draw)) => arguments.pop().unwrap_or(last.clone()).0.drawn(draw.law, last.0),
            Some(Operation::Sense(sense)) => self.sensed(sense),
            _ => Guess::Unknown,
        }
    }

    /// That of a sense which is no summary.
    pub fn sensed(&self, sense: Sensed) -> Guess {
        match sense {
            Sensed::Coordinate(_) | Sensed::Elevation(_) => Guess::of(Powers::LENGTH),
            Sensed::Pressure if self.checker.units.iter().flatten().any(|it| it.has_force()) => {
                Guess::of(Powers::PRESSURE)
            }
            Sensed::Tension if self.checker.units.iter().flatten().any(|it| it.has_force()) => {
                Guess::of(Powers::FORCE)
            }
            Sensed::Flow(_, Feel::Velocity(_)) => Guess::of(Powers::VELOCITY),
            Sensed::Flow(_, feel) if self.checker.units.iter().flatten().any(|it| it.has_force()) => {
                Guess::of(crate::check::flows::powers_of(feel))
            }
            Sensed::Attached | Sensed::Clump | Sensed::Bonds(_) => Guess::PURE,
            Sensed::Field(field) => self.of(Holder::Field(field)),
            Sensed::Gradient(field, _) => {
                self.of(Holder::Field(field)).times(Guess::of(Powers::LENGTH), -1.0)
            }
            Sensed::Occupied(_) | Sensed::Inside(_) | Sensed::Axis(_) => Guess::PURE,
            Sensed::Time | Sensed::Pressure | Sensed::Tension | Sensed::Flow(..) | Sensed::Summary(_) => {
                Guess::Unknown
            }
        }
    }

    fn sense(&mut self, sense: &'a Sense, frame: &Frame<'a>) -> Guess {
        let field = |name: &Name| self.checker.field_named(name).unwrap_or_default();
        // The voxels of a flat grid have an area, and no volume.
        let amount = |name: &Name| match self.checker.model.fields[field(name)].voxels {
            Some(voxels) if voxels.bounds.size().min_element() == 0.0 => Guess::Unknown,
            _ => self.of(Holder::Field(field(name))).times(Guess::of(Powers::VOLUME), 1.0),
        };
        match sense {
            Sense::Film(Structure::Biovolume | Structure::Thickness, _) | Sense::Elevation(_) => {
                Guess::of(Powers::LENGTH)
            }
            Sense::Film(..)
            | Sense::Near(_)
            | Sense::Occupied(_)
            | Sense::Axis(_)
            | Sense::Inside(_)
            | Sense::Bonds(_)
            | Sense::Count(_) => Guess::PURE,
            Sense::Gradient(name, axis) => self.sensed(Sensed::Gradient(field(name), *axis)),
            Sense::OfField(Statistic::Sum, name, _) => amount(name),
            Sense::OfField(_, name, _) => self.of(Holder::Field(field(name))),
            Sense::Flow(_, feel) => self.sensed(Sensed::Flow(0, *feel)),
            Sense::Flux(name, _) if self.checker.flow_named(name).is_some() => Guess::of(Powers::DISCHARGE),
            Sense::Flux(name, _) => amount(name).times(Guess::of(Powers::TIME), -1.0),
            Sense::Aggregate(Aggregate { members, value, .. }) => {
                let frame = self.of_members(members, frame);
                members.filter.iter().for_each(|filter| _ = self.formula(filter, &frame));
                match self.formula(value, &frame) {
                    Guess::Bare(1.0) => Guess::PURE,
                    measured @ Guess::Measured(..) => measured,
                    _ => Guess::Unknown,
                }
            }
        }
    }

    /// A frame with the arguments of a selector's first member added.
    fn of_members(&mut self, members: &Selector, outer: &Frame<'a>) -> Frame<'a> {
        let mut frame = outer.clone();
        if let Some(&(callable, definition)) = self.checker.callables_of(&members.name).first() {
            frame.extend(self.frame(callable, definition.parameters.iter().map(|name| name.text.as_str())));
        }
        self.steps += frame.len();
        frame
    }
}

/// `x / 1 [mg/L]` is how a model asks for `x` in that unit.
fn divided(left: &Guess, function: Binary, right: &Guess, is_by_one: bool) -> Option<Guess> {
    let Guess::Measured(powers, Some(unit)) = right else { return None };
    let is_like = match left {
        Guess::Measured(own, _) => own.is(*powers),
        // A number over an hour may as well be a rate, but nobody divides by a concentration for another reason.
        _ => powers.0[2..].iter().any(|&power| power != 0.0),
    };
    (function == Binary::Divide && is_by_one && is_like).then(|| Guess::Divided(unit.clone()))
}
