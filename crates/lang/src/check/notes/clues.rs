//! What the legend is inferred from.

use super::Guess;
use crate::columns::Numbers;
use crate::syntax::{Definition, Measure, Name};
use crate::units::{Powers, Unit};
use bioscape_model::Span;
use std::collections::HashMap;
use std::ops::Range;

/// What holds a number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Holder {
    Parameter(usize),
    Field(usize),
    /// Of a callable, by its position.
    Argument(usize, usize),
}

/// What the checker has found on its way.
#[derive(Default)]
pub struct Clues<'a> {
    /// The parameters, each after those that it follows.
    pub order: Vec<usize>,
    /// Each `measure`, with the indices of those that it makes.
    pub measures: Vec<(&'a Measure, Range<usize>)>,
    /// For each function that is a column of a table of names, its set and the place of its header.
    pub columns_of_sets: HashMap<usize, (usize, Span)>,
    /// The definition of each callable.
    pub definitions: Vec<&'a Definition>,
    /// Each unit that is written, with its dimension, how often it is, and how many others came first.
    pub written: HashMap<String, (Powers, usize, usize)>,
    /// The names that stand alone where a dimension is needed.
    pub uses: Vec<(Holder, Powers)>,
    /// The headers of columns and the variables of `for`s, by their places.
    pub variables: HashMap<Span, Guess>,
}

impl Clues<'_> {
    pub fn note_written(&mut self, powers: Powers, unit: &str) {
        let before = self.written.len();
        self.written.entry(unit.to_owned()).or_insert((powers, 0, before)).1 += 1;
    }

    pub fn note_names(&mut self, variable: &Name, set: usize) {
        self.variables.insert(variable.span, Guess::Named(set));
    }

    pub fn note_column(&mut self, header: &Name, Numbers { unit, set, .. }: &Numbers) {
        let measured = unit
            .clone()
            .map(|(powers, unit)| Guess::Measured(powers, Unit::parse(&unit).ok().and(Some(unit))));
        self.variables.insert(header.span, set.map(Guess::Named).or(measured).unwrap_or_default());
    }

    /// Whether the column with this header has been read before.
    pub fn knows(&self, header: &Name) -> bool {
        self.variables.contains_key(&header.span)
    }

    pub fn of(&self, span: Span) -> Guess {
        self.variables.get(&span).cloned().unwrap_or_default()
    }

    /// The unit that is written most often for a dimension.
    pub fn usual_unit(&self, powers: Powers) -> Option<&String> {
        let alike = self.written.iter().filter(|(_, (own, ..))| own.is(powers));
        alike.max_by_key(|(_, (_, count, before))| (*count, std::cmp::Reverse(*before))).map(|(unit, _)| unit)
    }
}
