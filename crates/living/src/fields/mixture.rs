//! The `change` clauses of well-mixed fields, which are integrated as those of one entity are.
//!
//! A field that exchanges with entities or a grid is to them what any field is to an entity: they see its value at the
//! tick's end, and the integral of its rate is its source. The others are that entity's arguments.

use std::sync::{Mutex, OnceLock, PoisonError};

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::integrate::{Integrator, Problem, Tick};
use bioscape_configuration::readings::Readings;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{Block, Column, PageScope};
use bioscape_configuration::tables::{Program, Sort, Tables};
use bioscape_field::{Field, MIXED, Pattern, Rates, Slopes, Solver};
use bioscape_machine::LANES;
use bioscape_model::{Binary, Expression, Model, Operation, Sense, Span};

use super::formulas::Surroundings;
use super::reactions::add;
use super::shortage::{Law, Paced, PageReactions};

pub struct Mixture {
    /// Its frame is the fields, their paces, and then a total for each.
    program: Program,
    spans: Vec<Span>,
    /// The fields that exchange.
    exchanging: Vec<usize>,
    /// Any reaction may depend on any of those, by way of the others.
    pub pattern: Pattern,
    /// Each field when the tick began, and when the solve did.
    starts: Vec<f64>,
    predictions: Vec<f64>,
    page: Mutex<PageReactions>,
    integration: Mutex<(Integrator, Vec<Column>)>,
}

impl Mixture {
    pub fn new(model: &Model, layout: &Layout) -> Self {
        let members = &layout.members[MIXED];
        let sources = model.entities.iter().flat_map(|entity| &entity.sources).map(|source| source.field);
        let reactors =
            model.fields.iter().flat_map(|it| &it.holds).filter_map(|it| it.reactor(&model.fields));
        let exchanged: Vec<_> = sources.chain(reactors).collect();
        let exchanging: Vec<_> =
            (0..members.len()).filter(|&index| exchanged.contains(&members[index])).collect();
        let (mut variables, mut sorts, mut formulas, mut spans) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (index, &field) in members.iter().enumerate() {
            let Some(change) = &model.fields[field].change else { continue };
            let rate = in_frame(&change.expression, layout);
            let exchanges = exchanging.contains(&index);
            let rate = Expression::Postfix(if exchanges { rate } else { stopped_at_zero(rate, index) });
            variables.push(if exchanges { 2 * members.len() + index } else { index });
            sorts.push(if exchanges { Sort::Total } else { Sort::Concentration });
            formulas.push(Paced { fields: &exchanging, count: members.len() }.rate(index, &rate));
            spans.push(change.span);
        }
        let mut program = Program::new(variables, &formulas);
        program.sorts = sorts;
        let (starts, predictions) = (Vec::new(), Vec::new());
        let reacting = (0..members.len()).filter(|&index| model.fields[members[index]].change.is_some());
        let places = reacting.flat_map(|row| exchanging.iter().map(move |&column| (row, column)));
        Self {
            program,
            pattern: Pattern::new(members.len(), places),
            spans,
            exchanging,
            starts,
            predictions,
            page: Mutex::default(),
            integration: Mutex::default(),
        }
    }

    pub fn exchanges(&self) -> bool {
        !self.exchanging.is_empty()
    }

    /// Takes the fields that do not exchange through a tick, as if the others stayed as they are.
    pub fn predict(
        &mut self,
        tables: &Tables,
        readings: &Readings,
        solver: &mut Solver,
        tick: Tick,
        interrupt: Interrupt,
    ) -> Result<(), Stop> {
        self.starts =
            solver.groups()[MIXED].fields.iter().map(|field| field.level(0).concentration()).collect();
        self.predictions.clone_from(&self.starts);
        if self.program.sorts.contains(&Sort::Concentration) {
            let ends =
                self.integrate(tables, readings, |field| [self.starts[field], 1.0], tick, interrupt)?;
            for field in (0..self.starts.len()).filter(|field| !self.exchanging.contains(field)) {
                self.predictions[field] = ends[field];
                solver.field_mut(MIXED, field).levels_mut()[0][0] = ends[field];
            }
        }
        Ok(())
    }

    /// For each field, its value at the end or, if it exchanges, what its reaction adds. `seen` gives the concentration
    /// and the pace of each that exchanges.
    fn integrate(
        &self,
        tables: &Tables,
        readings: &Readings,
        seen: impl Fn(usize) -> [f64; 2],
        tick: Tick,
        interrupt: Interrupt,
    ) -> Result<Vec<f64>, Stop> {
        let count = self.starts.len();
        let (integrator, frame) = &mut *self.integration.lock().unwrap_or_else(PoisonError::into_inner);
        frame.clear();
        frame.extend(self.starts.iter().map(|&start| [start; LANES]));
        frame.resize(3 * count, [0.0; LANES]);
        let mut ends = self.starts.clone();
        for &field in &self.exchanging {
            [frame[field][0], frame[count + field][0]] = seen(field);
            ends[field] = 0.0;
        }
        let (program, level) = (&self.program, tables.tuning.level);
        let problem = Problem { program, scope: alone(readings), frame, tick, level, interrupt };
        let found = integrator.run(&problem).map_err(|failure| failure.explain(&self.spans, tick))?;
        for (&variable, found) in program.variables.iter().zip(found) {
            ends[variable % count] = if variable < count { found[0].max(0.0) } else { found[0] };
        }
        Ok(ends)
    }

    pub fn add_rates(&self, step: Step, fields: &[Field], rates: &mut [Rates]) {
        self.with_law(step, fields, |page, law| {
            page.find_rates(law);
            rates.iter_mut().zip(&page.rates).for_each(|(rates, terms)| add(rates, terms));
        });
    }

    /// `nudges` has the least for each field.
    pub fn add_slopes(&self, step: Step, fields: &[Field], nudges: &[f64], slopes: &mut Slopes) {
        let least_nudge = |field: usize| self.exchanging.contains(&field).then(|| nudges[field]);
        self.with_law(step, fields, |page, law| page.add_slopes(law, &self.pattern, least_nudge, slopes));
    }

    pub fn add_noise(&self, step: Step, fields: &[Field], slopes: &mut Slopes) {
        let levels = || fields.iter().map(|field| field.level(0));
        let values =
            levels().map(|it| it.seen()).chain(levels().map(|it| it.pace())).chain(levels().map(|_| 0.0));
        let (frame, mut registers): (Vec<_>, _) = (values.map(|value| [value; LANES]).collect(), Vec::new());
        self.program.compute(&alone(step.around.readings), &frame, step.tick.start, &mut registers);
        for (&variable, noise) in self.program.variables.iter().zip(self.program.noise(1, &registers)) {
            let field = variable % fields.len();
            slopes.noise(field)[0] += fields[field].volume() * noise[0];
        }
    }

    fn with_law(
        &self,
        Step { around, tick, fault, interrupt }: Step,
        fields: &[Field],
        work: impl FnOnce(&mut PageReactions, Law),
    ) {
        if self.spans.is_empty() || !self.exchanges() {
            return;
        }
        let page = &mut *self.page.lock().unwrap_or_else(PoisonError::into_inner);
        page.frame.resize(2 * fields.len(), [0.0; LANES]);
        page.read(fields, &self.exchanging, 0);
        work(page, &mut |frame, rates| {
            let seen = |field: usize| [frame[field][0], frame[fields.len() + field][0]];
            let ends = self.integrate(around.tables, around.readings, seen, tick, interrupt);
            let ends = ends.map_err(|found| fault.get_or_init(|| found));
            for (field, rates) in rates.iter_mut().enumerate() {
                let taken_in = if self.exchanging.contains(&field) { 0.0 } else { self.predictions[field] };
                let change = ends.as_ref().map_or(f64::NAN, |ends| ends[field] - taken_in);
                *rates = [0.0; LANES];
                rates[0] = change * fields[field].volume() / tick.length;
            }
        });
    }
}

/// A tick that is being solved.
#[derive(Clone, Copy)]
pub struct Step<'a> {
    pub around: &'a Surroundings<'a>,
    pub tick: Tick,
    /// The first integration that failed.
    pub fault: &'a OnceLock<Stop>,
    pub interrupt: Interrupt<'a>,
}

/// One lane, which has no place.
fn alone(readings: &Readings) -> PageScope<'_> {
    PageScope::of_places(readings, &Block::ZERO, 1)
}

/// A formula that reads the fields from its frame, and none of them below 0.
fn in_frame(formula: &Expression, layout: &Layout) -> Vec<Operation> {
    let replaced = |operation| match operation {
        Operation::Sense(Sense::Field(field)) => vec![
            Operation::Variable(layout.addresses[field].index),
            Operation::Number(0.0),
            Operation::Binary(Binary::Max),
        ],
        other => vec![other],
    };
    formula.operations().flat_map(replaced).collect()
}

/// `max(rate, 0) + min(rate, 0) * (field > 0)`.
fn stopped_at_zero(rate: Vec<Operation>, field: usize) -> Vec<Operation> {
    let with_zero = |function: Binary| [Operation::Number(0.0), Operation::Binary(function)];
    let gain = [&rate[..], &with_zero(Binary::Max)].concat();
    let loss = [&rate[..], &with_zero(Binary::Min)].concat();
    let is_left = [&[Operation::Variable(field)][..], &with_zero(Binary::Greater)].concat();
    [gain, loss, is_left, [Binary::Multiply, Binary::Add].map(Operation::Binary).to_vec()].concat()
}
