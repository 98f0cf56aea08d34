//! What the translator notes as it goes.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::spi::tree::Type;
use crate::syntax::{Clauses, Formula, Name, Point, Region, Solid};

#[derive(Clone)]
pub enum Datum {
    Scalar(Formula, Type),
    Tuple(Vec<Datum>),
    Point(Box<Point>),
    Space(Region),
}

impl Datum {
    pub fn each_formula(&self, visit: &mut dyn FnMut(&Formula)) {
        match self {
            Self::Scalar(formula, _) => visit(formula),
            Self::Tuple(parts) => parts.iter().for_each(|part| part.each_formula(visit)),
            Self::Point(point) => point.iter().for_each(visit),
            Self::Space(region) => match &region.parts[0].1 {
                Solid::Box(ranges) => ranges.iter().flatten().for_each(visit),
                Solid::Ball(ball) => ball.0.iter().chain([&ball.1]).for_each(visit),
                _ => {}
            },
        }
    }

    /// What a copy costs, in the parts of [`crate::limits::PARTS`].
    pub fn parts(&self) -> usize {
        let mut steps = 0;
        self.each_formula(&mut |formula| steps += formula.steps.len());
        steps + if let Self::Tuple(parts) = self { parts.len() } else { 0 }
    }

    pub fn what(&self) -> &'static str {
        match self {
            Self::Scalar(..) => "a single value",
            Self::Tuple(_) => "a tuple",
            Self::Point(_) => "a point",
            Self::Space(_) => "a space",
        }
    }
}

pub struct Signature {
    pub source: Name,
    pub name: String,
    pub parameters: Rc<[Type]>,
    /// The local names around a local definition, which every call passes after its arguments.
    pub context: Vec<Name>,
    /// The entities whose own choices count as this definition.
    pub counted: Vec<String>,
}

/// The definition that is being translated.
pub struct Enclosing {
    pub signature: usize,
    /// Its own, then its context.
    pub parameters: Vec<Name>,
    pub clauses: Clauses,
    /// What a copy of the clauses costs.
    pub parts: usize,
    pub moves: bool,
}

impl Enclosing {
    /// The original needs a step whether or not the entity moves, so it is kept only for one that does.
    pub fn clauses(&self) -> Clauses {
        let mut clauses = self.clauses.clone();
        clauses.step.take_if(|_| !self.moves);
        clauses
    }
}

#[derive(Default)]
pub struct Dispatch {
    /// The definitions that are used as values, as indices into the signatures.
    pub passed: BTreeSet<usize>,
    /// The name of the `process` that calls them, for each list of parameters as it is described.
    pub callers: BTreeMap<Vec<&'static str>, Name>,
}
