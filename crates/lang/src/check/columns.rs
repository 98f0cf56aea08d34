//! Decides what the counts and the measures show.

use std::collections::{HashMap, HashSet};

use bioscape_geometry::Region;
use bioscape_model::{Binary, Column, Expression, StateIndex, Summary, Tally, Value};

use super::{Checker, Wanted};
use crate::limits;
use crate::problems::{Outcome, Reported};
use crate::syntax::{self, Formula, Item, Name, Program, Setting, Step};

/// The columns that the counts have before the model's.
pub const TAKEN: [&str; 2] = ["time", "run"];

impl<'a> Checker<'a> {
    pub(super) fn columns(&mut self, program: &'a Program) {
        let mut states = vec![Vec::new(); self.model.entities.len()];
        for (index, state) in self.model.states.iter().enumerate() {
            state.entity.into_iter().for_each(|entity| states[entity].push(index));
        }
        let items = || program.items.iter().map(|(item, _)| item);
        let mut headings = HashSet::new();
        if !items().any(|item| matches!(item, Item::Set(Setting::Columns { all: false }))) {
            let names = items().filter_map(|item| match item {
                Item::Definition(definition) if definition.clauses.is_some() => Some(&definition.name),
                _ => None,
            });
            for (name, states) in names.zip(&states) {
                self.add_column(name, tallies(states, &[]), Region::Everywhere, &mut headings);
            }
        }
        for item in items() {
            let Item::Observe { name, tallies, region } = item else { continue };
            let terms =
                tallies.iter().flat_map(|tally| self.tally(tally, &states).unwrap_or_default()).collect();
            let region = self.occupiable(region.as_ref()).map_or(Region::Everywhere, |(region, _)| region);
            self.add_column(name, terms, region, &mut headings);
        }
        for item in items() {
            let Item::Field(field) = item else { continue };
            self.check_heading(&field.name, "results", &mut headings);
            self.measure_field(&field.name);
        }
        for item in items() {
            if let Item::Measure(measure) = item {
                let _ = self.measure(measure, &mut headings);
            }
        }
        self.find_counts(&states);
        self.find_films(&states);
    }

    /// Gives each `count(X)` the terms of the column `X`, or else of the entity.
    fn find_counts(&mut self, states: &[Vec<StateIndex>]) {
        let columns = self.model.columns.iter().enumerate();
        let columns: HashMap<_, _> = columns.map(|(index, column)| (column.name.clone(), index)).collect();
        for (index, name) in std::mem::take(&mut self.referents.counts) {
            if let Ok(column) = self.column(&name, columns.get(&name.text).copied(), states) {
                self.model.summaries[index] = Summary::Count(column);
            }
        }
    }

    /// The column at an index, or else one that counts the entity with this name.
    pub(super) fn column(
        &mut self,
        name: &Name,
        index: Option<usize>,
        states: &[Vec<StateIndex>],
    ) -> Outcome<Column> {
        let Some(column) = index.map(|index| &self.model.columns[index]) else {
            let terms = self.tally(&syntax::Tally::Entity(name.clone()), states)?;
            return Ok(Column { name: name.text.clone(), terms, region: Region::Everywhere });
        };
        self.problems.spend(column.terms.len(), name.span).map(|()| column.clone())
    }

    fn add_column(&mut self, name: &Name, terms: Vec<Tally>, region: Region, headings: &mut HashSet<String>) {
        self.check_heading(name, "counts", headings);
        self.model.columns.push(Column { name: name.text.clone(), terms, region });
    }

    pub(super) fn check_heading(&mut self, name: &Name, table: &str, headings: &mut HashSet<String>) {
        let text = &name.text;
        if !headings.insert(text.clone()) || TAKEN.contains(&text.as_str()) {
            let hint = "rename it; `time`, `run` and each entity have a column already";
            self.problems.error(
                name.span,
                format!("the {table} would have two columns named `{text}`"),
                hint,
            );
        } else if text.trim().is_empty()
            || text.contains(char::is_control)
            || text.chars().count() > limits::NAME_LENGTH
        {
            let hint = format!("give it from 1 to {} printable characters", limits::NAME_LENGTH);
            self.problems.error(name.span, "this cannot be the name of a column", hint);
        }
    }

    /// `X(n > 2)` is meant as a filter. To define `n`, as the usual hint says, would count `X(0)` or `X(1)` instead.
    fn refuse_a_condition(&mut self, arguments: &[Formula]) -> Outcome<()> {
        use Binary::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        let compares = |step: &Step| {
            matches!(step, Step::Binary(Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual))
        };
        let is_unknown = |name: &Name| self.globals.get(&name.text).is_none() && name.text != "pi";
        let is_filter = |given: &&Formula| given.steps.iter().any(compares) && given.names().any(is_unknown);
        let Some(filter) = arguments.iter().find(is_filter) else { return Ok(()) };
        let hint = "it counts by value, as in `X(2) + X(3)`; a measure can test: `measure big = count(X where n > 2)`";
        Err(self.problems.error(filter.span, "`observe` cannot test an entity's arguments", hint))
    }

    /// `states` lists those of each entity.
    fn tally(&mut self, tally: &syntax::Tally, states: &[Vec<StateIndex>]) -> Outcome<Vec<Tally>> {
        match tally {
            syntax::Tally::Entity(name) => {
                let own: Vec<_> =
                    self.whole_entities(name)?.iter().flat_map(|&it| states[it].clone()).collect();
                self.problems.spend(own.len(), name.span)?;
                Ok(tallies(&own, &[]))
            }
            syntax::Tally::Waiting(name, arguments) => {
                let (index, _) = self.entity(name)?;
                self.refuse_a_condition(arguments)?;
                let given = arguments.last().map(|last| {
                    self.arguments(index, name, arguments, syntax::join(name.span, last.span), true)
                });
                let values: Vec<_> = given
                    .iter()
                    .flatten()
                    .map(Expression::constant)
                    .collect::<Option<_>>()
                    .ok_or(Reported)?;
                let own = &self.callables[index].own_states;
                self.problems.spend(own.len() * (1 + values.len()), name.span)?;
                Ok(tallies(own, &values))
            }
            syntax::Tally::Offers(direction, name) => match self.name(name, Wanted::Channel)?.0.constant() {
                Some(Value::Channel(channel)) => {
                    Ok(vec![Tally::Offers { channel: channel.id, direction: *direction }])
                }
                _ => {
                    let message = format!("`{}` is a number, but a channel is needed here", name.text);
                    Err(self.problems.error(
                        name.span,
                        message,
                        "`!c` counts the outputs offered on the channel `c`",
                    ))
                }
            },
        }
    }
}

fn tallies(states: &[StateIndex], arguments: &[Value]) -> Vec<Tally> {
    states.iter().map(|&state| Tally::State { state, arguments: arguments.to_vec() }).collect()
}
