//! Goes through the turns of `for`s. In each, their variables are constants.

use bioscape_model::Span;

use super::notes::Binding;
use super::{Checker, Wanted};
use crate::limits;
use crate::problems::Outcome;
use crate::syntax::{Formula, Loop, Name};
use crate::text::lexer::continues_name;
use crate::text::number::tidy;
use crate::units::{Dimension, Powers};

/// The greatest number that a `for` counts to. All whole numbers up to it are exact.
const GREATEST: f64 = 1e15;

/// The values that the variables of one `for` take.
pub enum Turns {
    /// So many, from a first on. They may be the names of a set.
    Counted {
        first: f64,
        count: usize,
        set: Option<usize>,
    },
    Rows(super::tables::Columns),
}

impl Turns {
    pub fn len(&self) -> usize {
        match self {
            Self::Counted { count, .. } => *count,
            Self::Rows(columns) => columns.table.spans.len(),
        }
    }

    /// That of a variable in a turn.
    pub fn value(&self, variable: usize, turn: usize) -> f64 {
        match self {
            Self::Counted { first, .. } => first + turn as f64,
            Self::Rows(columns) => columns.numbers[variable].values[turn],
        }
    }

    pub fn dimension(&self, variable: usize) -> Dimension {
        match self {
            Self::Counted { .. } => Dimension::Unknown,
            Self::Rows(columns) => columns.dimension(variable),
        }
    }

    pub fn row(&self, turn: usize) -> Option<Span> {
        if let Self::Rows(columns) = self { Some(columns.table.spans[turn]) } else { None }
    }
}

impl Checker<'_> {
    /// Lowers something once for each turn of some nested `for`s, up to its first error.
    pub(super) fn repeat(
        &mut self,
        loops: &[Loop],
        lower: &mut dyn FnMut(&mut Self) -> Outcome<()>,
    ) -> Outcome<()> {
        let Some((outermost, inner)) = loops.split_first() else { return lower(self) };
        let (turns, variables) = (self.turns(outermost)?, outermost.variables());
        let (outer, around) = (self.bindings.len(), self.problems.turn.clone());
        let outcome = (0..turns.len()).try_for_each(|turn| {
            self.bindings.truncate(outer);
            self.bind_turn(&variables, &turns, turn);
            self.problems.turn = Some(self.describe_turn());
            self.repeat(inner, lower)
        });
        self.bindings.truncate(outer);
        self.problems.turn = around;
        outcome
    }

    fn bind_turn(&mut self, variables: &[&Name], turns: &Turns, turn: usize) {
        let set = match turns {
            Turns::Counted { set, .. } => *set,
            Turns::Rows(columns) => columns.numbers[0].set,
        };
        for (variable, name) in variables.iter().enumerate() {
            let value = turns.value(variable, turn);
            let named =
                set.and_then(|set| self.names.sets[set].get(value as usize)).filter(|_| value.fract() == 0.0);
            self.bindings.push(Binding {
                name: name.text.clone(),
                value,
                dimension: turns.dimension(variable),
                label: (variable == 0).then(|| named.cloned().unwrap_or_else(|| tidy(value))),
                row: turns.row(turn),
            });
        }
    }

    /// As in `for k = wild`.
    fn describe_turn(&self) -> String {
        let part = |binding: &Binding| match (binding.row, binding.label.as_ref()?) {
            (Some(row), _) => Some(format!("the row at {}", self.source.file_and_line(row))),
            (None, label) => Some(format!("{} = {label}", binding.name)),
        };
        format!("for {}", self.bindings.iter().filter_map(part).collect::<Vec<_>>().join(" and "))
    }

    pub(super) fn turns(&mut self, written: &Loop) -> Outcome<Turns> {
        let variables = written.variables();
        for (index, name) in variables.iter().enumerate() {
            let is_twice = variables[..index].iter().any(|other| other.text == name.text)
                || self.binding(name).is_some();
            if is_twice && name.text != "_" {
                let hint = "give each its own name, or `_` if it is not needed";
                return Err(self.problems.error(
                    name.span,
                    format!("`{}` names two values", name.text),
                    hint,
                ));
            }
        }
        let turns = match written {
            Loop::Rows(columns, path) => {
                let headers: Vec<_> = columns.iter().map(|column| &column.header).collect();
                Turns::Rows(self.columns_of(path, &headers)?)
            }
            Loop::Names(variable, name) => {
                let Some(&(set, _)) = self.sets.get(&name.text) else {
                    return Err(self.unknown(name, Wanted::Names));
                };
                self.clues.note_names(variable, set);
                Turns::Counted { first: 0.0, count: self.names.sets[set].len(), set: Some(set) }
            }
            Loop::Numbers(_, [first, last]) => {
                let (first, last) = (self.end_of_range(first), self.end_of_range(last));
                let (first, count) = (first?, (last? - first? + 1.0).max(0.0));
                if count > limits::PARTS as f64 / 2.0 {
                    let message =
                        format!("this `for` has {} turns, which is too many to write out", tidy(count));
                    let hint = "for copies that are alike or random, write `1e9 of X()`";
                    return Err(self.problems.bad_value(written.span(), message, hint));
                }
                Turns::Counted { first, count: count as usize, set: None }
            }
        };
        self.problems.spend(turns.len() * (1 + variables.len()), written.span())?;
        Ok(turns)
    }

    fn end_of_range(&mut self, formula: &Formula) -> Outcome<f64> {
        self.fix_parameters("a `for`", formula);
        let end = self.constant(formula, Powers::PURE)?;
        if (end - end.round()).abs() <= 8.0 * f64::EPSILON * end.abs() && end.abs() <= GREATEST {
            return Ok(end.round());
        }
        let hint = "a `for` counts in whole numbers up to 1e15; for other steps, multiply its variable";
        Err(self.problems.bad_value(formula.span, format!("this end is {}", tidy(end)), hint))
    }

    /// Refuses one more event or measure that a `for` makes, if there are too many already.
    pub(super) fn refuse_too_many(&mut self, count: usize, what: &str, span: Span) -> Outcome<()> {
        if count < limits::REPEATED || self.bindings.is_empty() {
            return Ok(());
        }
        let message = format!("this `for` takes the model past {} {what}", limits::REPEATED);
        Err(self.problems.error(
            span,
            message,
            "go through fewer values; `every` repeats an event, and `curve` follows a table",
        ))
    }

    pub(super) fn binding(&self, name: &Name) -> Option<&Binding> {
        self.bindings.iter().rfind(|binding| binding.name == name.text)
    }

    /// Lowers what was put off, with the variables that were around it.
    pub(super) fn with_bindings<T>(
        &mut self,
        bindings: Vec<Binding>,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.bindings = bindings;
        self.problems.turn = (!self.bindings.is_empty()).then(|| self.describe_turn());
        let lowered = lower(self);
        (self.bindings, self.problems.turn) = (Vec::new(), None);
        lowered
    }

    /// What tells a text from all others that mean something else: itself, with the variables that it may name.
    pub(super) fn key(&self, text: String) -> String {
        let is_named =
            |binding: &&Binding| text.split(|it| !continues_name(it)).any(|word| word == binding.name);
        let values: Vec<_> = self.bindings.iter().filter(is_named).map(|it| (&it.name, it.value)).collect();
        format!("{text} {values:?}")
    }
}
