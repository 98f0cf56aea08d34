//! The `change` clauses of a state that takes or gives a field.
//!
//! They are integrated over the tick with the fields at their trial values for its end, and the integrals are the
//! fields' sources. Where a field that an entity takes has run out, all that it would do is scaled by that field's pace.

use bioscape_configuration::concentrations::{Layout, Voxels};
use bioscape_configuration::integrate::{Culprit, Failure, Integrator, Problem, Tick};
use bioscape_configuration::stop::Interrupt;
use bioscape_configuration::store::{Block, Column, Lanes, PageScope, Store};
use bioscape_configuration::tables::{Program, Sort, Tables, in_state};
use bioscape_field::{Group, Level};
use bioscape_machine::{LANES, lanes, lanes_where};
use bioscape_model::{Expression, FieldIndex, Model, Near, Operation, Sense, Span, State};

use super::formulas::index_in;
use super::shortage::nudge;
use super::sums::{PageTerms, SumName, Summand};

/// A field that a state reads or changes.
#[derive(Clone, Copy)]
pub struct Coupling {
    pub group: usize,
    index: usize,
    /// Among the state's places.
    pub place: usize,
}

pub struct Taker {
    /// Its frame is the state's, a total for each source, the fields that are read, and what is frozen.
    program: Program,
    /// For each argument that changes, and then each source.
    pub spans: Vec<Span>,
    arity: usize,
    pub changing: Vec<usize>,
    /// One field for each grid or well-mixed region in which its instances must be found.
    pub places: Vec<FieldIndex>,
    pub sources: Vec<Coupling>,
    read: Vec<Coupling>,
    /// Senses that are costly, and so are read once in a tick.
    pub frozen: Vec<Expression>,
    /// For each of its terms, the index of the sum and of the source. The rates come first.
    pub terms: Vec<(usize, usize)>,
    /// For each field that is read, the terms that are slopes by it.
    by_concentration: Vec<Vec<usize>>,
    /// For each source, the terms that are slopes by its pace.
    by_pace: Vec<Vec<usize>>,
    /// For each source, the term that is its noise.
    noise: Vec<usize>,
}

/// A page of instances, or one that stands for all instances of a state.
pub struct Cohabitants {
    pub state: usize,
    pub lanes: Lanes,
    /// For how many it stands, if they are kept as counts.
    pub count: Option<f64>,
    /// For each place, the voxels, the lanes that are in it, and the sites.
    pub places: Vec<(Voxels, u64, Voxels)>,
    pub frozen: Vec<Column>,
    /// If nothing slowed it: each changing argument at the tick's end, and then the mean rate of each source.
    pub outcomes: Vec<Column>,
    /// The lanes that take a field that has run out.
    pub slowed: u64,
    /// For each source, its pace in those lanes.
    paces: Vec<Column>,
    pub terms: Vec<PageTerms>,
}

/// The fields as the solver tries them.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub tables: &'a Tables,
    pub store: &'a Store,
    pub groups: &'a [Group],
    pub tick: Tick,
    pub interrupt: Interrupt<'a>,
}

/// The buffers of a thread.
#[derive(Default)]
pub struct Buffers {
    integrator: Integrator,
    frame: Vec<Column>,
    registers: Vec<Column>,
    outcomes: Vec<Column>,
}

impl Taker {
    /// Adds the sums that it has terms for to some keys.
    pub fn of(model: &Model, layout: &Layout, state: &State, keys: &mut Vec<SumName>) -> Option<Self> {
        let entity = Some(&model.entities[state.entity?]).filter(|entity| !entity.sources.is_empty())?;
        let kept = entity.changes.iter().filter_map(|it| Some((state.arguments[it.argument]?, &it.rate)));
        let (changing, mut rates): (Vec<_>, Vec<_>) = kept.unzip();
        rates.extend(entity.sources.iter().map(|source| &source.rate));

        let mut read = Vec::new();
        for operation in rates.iter().flat_map(|rate| rate.expression.operations()) {
            if let Operation::Sense(Sense::Field(field)) = operation {
                index_in(&mut read, field);
            }
        }
        let first_read = state.arity + entity.sources.len();
        let mut frozen = Vec::new();
        let formulas: Vec<_> = (rates.iter())
            .map(|rate| in_frame(&in_state(&rate.expression, state), first_read, &read, &mut frozen))
            .collect();
        let is_steady = changing.is_empty() && !formulas.iter().any(|formula| formula.reads(Sense::Time));
        let variables = changing.iter().copied().chain(state.arity..first_read).filter(|_| !is_steady);
        let mut program = Program::new(variables.collect(), &formulas);
        program.sorts[changing.len()..].fill(Sort::Total);

        let mut places = Vec::new();
        let mut link = |field: FieldIndex| {
            let (own, address) = (&model.fields[field], &layout.addresses[field]);
            let first =
                model.fields.iter().position(|it| it.shares_grid_with(own) && it.region == own.region);
            Coupling {
                group: address.group,
                index: address.index,
                place: index_in(&mut places, first.unwrap_or(field)),
            }
        };
        let sources: Vec<_> = entity.sources.iter().map(|source| link(source.field)).collect();
        let read: Vec<_> = read.into_iter().map(link).collect();

        let mut terms = Vec::new();
        let mut add_terms = |group: Option<usize>, part: Summand| -> Vec<usize> {
            let own = sources.iter().enumerate().filter(|(_, link)| group.is_none_or(|it| it == link.group));
            own.map(|(source, link)| {
                terms.push((index_in(keys, SumName { group: link.group, field: link.index, part }), source));
                terms.len() - 1
            })
            .collect()
        };
        add_terms(None, Summand::Rate);
        let by_concentration =
            read.iter().map(|by| add_terms(Some(by.group), Summand::ByConcentration(by.index))).collect();
        let by_pace = sources.iter().map(|by| add_terms(Some(by.group), Summand::ByPace(by.index))).collect();
        let noise = add_terms(None, Summand::Noise);
        let spans = rates.iter().map(|rate| rate.span).collect();
        let arity = state.arity;
        Some(Self {
            program,
            spans,
            arity,
            changing,
            places,
            sources,
            read,
            frozen,
            terms,
            by_concentration,
            by_pace,
            noise,
        })
    }

    /// Works out a batch's outcomes, and the terms of its rates.
    #[inline(always)]
    pub fn evaluate(
        &self,
        trial: Trial,
        batch: &mut Cohabitants,
        buffers: &mut Buffers,
    ) -> Result<(), Failure> {
        self.load(trial, batch, &mut buffers.frame);
        self.integrate(trial, batch, buffers)?;
        std::mem::swap(&mut batch.outcomes, &mut buffers.outcomes);
        let rates = &batch.outcomes[self.changing.len()..];
        batch.slowed = 0;
        for (source, (link, rates)) in self.sources.iter().zip(rates).enumerate() {
            let levels = levels(trial.groups, link, &batch.places);
            let short = lanes_where(|lane| Level(levels[lane]).has_run_out() & (rates[lane] < Level::TAKING));
            for lane in lanes(short & batch.lanes.mask) {
                if batch.slowed == 0 {
                    batch.paces.clear();
                    batch.paces.resize(self.sources.len(), [f64::NAN; LANES]);
                }
                batch.slowed |= 1 << lane;
                batch.paces[source][lane] = Level(levels[lane]).pace();
            }
        }
        batch.terms.resize(self.terms.len(), PageTerms::NONE);
        let weights = batch.weights(None);
        for (source, (terms, rates)) in batch.terms.iter_mut().zip(rates).enumerate() {
            if !terms.set(batch.lanes.mask, product(rates, &weights)) {
                let lane = terms.values.iter().position(|value| !value.is_finite()).unwrap_or(0);
                return Err(Failure::Unbounded(Culprit { lane, variable: self.changing.len() + source }));
            }
        }
        Ok(())
    }

    /// Works out the terms of the slopes. `nudges` has the least for each field of each group.
    #[inline(always)]
    pub fn differentiate(
        &self,
        trial: Trial,
        nudges: &[Vec<f64>],
        batch: &mut Cohabitants,
        buffers: &mut Buffers,
    ) {
        let (mask, first) = (batch.lanes.mask, self.changing.len());
        batch.terms[self.sources.len()..].iter_mut().for_each(PageTerms::clear);
        let weights = batch.weights(None);
        for (input, (link, terms)) in self.read.iter().zip(&self.by_concentration).enumerate() {
            if terms.is_empty() {
                continue;
            }
            self.load(trial, batch, &mut buffers.frame);
            let values = &mut buffers.frame[self.arity + self.sources.len() + input];
            let factors = product(&nudge(values, nudges[link.group][link.index]), &weights);
            // A slope that cannot be had only costs iterations.
            if self.integrate(trial, batch, buffers).is_err() {
                continue;
            }
            for &term in terms {
                let outcome = first + self.terms[term].1;
                let mut rises = buffers.outcomes[outcome];
                (0..LANES).for_each(|lane| rises[lane] -= batch.outcomes[outcome][lane]);
                if !batch.terms[term].set(mask & batch.places[link.place].1, product(&rises, &factors)) {
                    batch.terms[term].clear();
                }
            }
        }
        for (source, terms) in self.by_pace.iter().enumerate().filter(|_| batch.slowed != 0) {
            let short = lanes_where(|lane| !batch.paces[source][lane].is_nan());
            let weights = batch.weights(Some(source));
            for &term in terms {
                batch.terms[term].set(short, product(&batch.outcomes[first + self.terms[term].1], &weights));
            }
        }
    }

    /// Works out the terms of the noise, from the rates at the start of the tick.
    pub fn find_noise(
        &self,
        trial: Trial,
        batch: &mut Cohabitants,
        Buffers { frame, registers, .. }: &mut Buffers,
    ) {
        self.load(trial, batch, frame);
        self.program.compute(&batch.scope(trial.store), frame, trial.tick.start, registers);
        let (noise, weights) = (self.program.noise(batch.lanes.mask, registers), batch.weights(None));
        for (&term, noise) in self.noise.iter().zip(&noise[self.changing.len()..]) {
            batch.terms[term].set(batch.lanes.mask, product(noise, &weights));
        }
    }

    #[inline(always)]
    fn load(&self, Trial { store, groups, .. }: Trial, batch: &Cohabitants, frame: &mut Vec<Column>) {
        frame.clear();
        if self.arity > 0 {
            frame.extend_from_slice(&store.extras[batch.lanes.page()].arguments);
        }
        frame.resize(self.arity + self.sources.len(), [0.0; LANES]);
        for link in &self.read {
            let mut values = levels(groups, link, &batch.places);
            values.iter_mut().for_each(|value| *value = Level(*value).seen());
            lanes(batch.lanes.mask & !batch.places[link.place].1).for_each(|lane| values[lane] = 0.0);
            frame.push(values);
        }
        frame.extend_from_slice(&batch.frozen);
    }

    /// Finds the outcomes of the frame that was loaded.
    #[inline(always)]
    fn integrate(
        &self,
        Trial { tables, store, tick, interrupt, .. }: Trial,
        batch: &Cohabitants,
        buffers: &mut Buffers,
    ) -> Result<(), Failure> {
        let Buffers { integrator, frame, registers, outcomes } = buffers;
        let (program, scope) = (&self.program, batch.scope(store));
        outcomes.clear();
        if program.variables.is_empty() {
            program.compute(&scope, frame, tick.start, registers);
            outcomes.extend(program.rates.iter().map(|&register| registers[register]));
            return Ok(());
        }
        let level = tables.tuning.level;
        outcomes.extend(integrator.run(&Problem { program, scope, frame, tick, level, interrupt })?);
        let inverse = 1.0 / tick.length;
        outcomes[self.changing.len()..].as_flattened_mut().iter_mut().for_each(|total| *total *= inverse);
        Ok(())
    }
}

impl Cohabitants {
    pub fn new() -> Self {
        Self {
            state: 0,
            lanes: Lanes { page: 0, mask: 0 },
            count: None,
            places: Vec::new(),
            frozen: Vec::new(),
            outcomes: Vec::new(),
            slowed: 0,
            paces: Vec::new(),
            terms: Vec::new(),
        }
    }

    #[inline(always)]
    fn scope<'a>(&self, store: &'a Store) -> PageScope<'a> {
        let (readings, mask) = (&store.readings, self.lanes.mask);
        match self.count {
            Some(_) => PageScope::of_places(readings, &Block::ZERO, mask),
            None => store.page_scope(readings, self.lanes),
        }
    }

    /// What each lane's outcomes count for: the product of its paces, perhaps but for that of one source.
    #[inline(always)]
    pub fn weights(&self, but: Option<usize>) -> Column {
        let mut weights = [self.count.unwrap_or(1.0); LANES];
        if self.slowed != 0 {
            for (_, paces) in self.paces.iter().enumerate().filter(|(source, _)| but != Some(*source)) {
                // A field that is not short has the pace NaN, which `min` drops.
                (0..LANES).for_each(|lane| weights[lane] *= paces[lane].min(1.0));
            }
        }
        weights
    }
}

#[inline(always)]
fn levels(groups: &[Group], link: &Coupling, places: &[(Voxels, u64, Voxels)]) -> Column {
    let all = groups[link.group].fields[link.index].levels().as_flattened();
    let mut levels = [0.0; LANES];
    for (level, &voxel) in levels.iter_mut().zip(&places[link.place].0) {
        *level = all[voxel as usize];
    }
    levels
}

#[inline(always)]
fn product(one: &Column, other: &Column) -> Column {
    let mut products = *one;
    (0..LANES).for_each(|lane| products[lane] *= other[lane]);
    products
}

/// A formula that takes the fields that are read from its frame, from an index on, and then what it adds to `frozen`.
fn in_frame(
    formula: &Expression,
    first: usize,
    read: &[FieldIndex],
    frozen: &mut Vec<Expression>,
) -> Expression {
    let mut operations = Vec::new();
    for operation in formula.operations() {
        let costly = match (operation, operations.last()) {
            (
                Operation::Sense(
                    Sense::Axis(_)
                    | Sense::Gradient(..)
                    | Sense::Inside(_)
                    | Sense::Elevation(_)
                    | Sense::Pressure
                    | Sense::Attached
                    | Sense::Clump
                    | Sense::Bonds(_)
                    | Sense::Flow(..),
                ),
                _,
            ) => vec![operation],
            (Operation::Near(Near { given: 0, .. }), Some(Operation::Number(_))) => {
                operations.pop().into_iter().chain([operation]).collect()
            }
            (Operation::Sense(Sense::Field(field)), _) => {
                operations
                    .push(Operation::Variable(first + read.iter().take_while(|&&it| it != field).count()));
                continue;
            }
            _ => {
                operations.push(operation);
                continue;
            }
        };
        operations
            .push(Operation::Variable(first + read.len() + index_in(frozen, Expression::Postfix(costly))));
    }
    Expression::Postfix(operations)
}
