//! Infers the unit, or the set of names, of each parameter, measure and argument, for reports and figures.
//!
//! The checker folds parameters into numbers and gives arguments no dimension. So this is a pass of its own over the tree,
//! with the clues that the checker has left.

mod infer;

use std::collections::HashMap;

use bioscape_model::{Meaning, Operation, Sense};

use super::Checker;
use super::notes::{Guess, Holder};
use crate::syntax::{Definition, Effect, Formula, Held, Item, Name, Step};
use crate::units::{Powers, Units, typeset};
use infer::{Frame, Inference};

/// How often the model is gone through. In each round, a guess gets through at least one more call.
const ROUNDS: usize = 4;

impl<'a> Checker<'a> {
    /// Notes that a formula has a dimension, if it is a parameter or an entity's argument alone.
    pub(super) fn note_use(&mut self, formula: &Formula, powers: Powers) {
        let [Step::Name(name)] = &formula.steps[..] else { return };
        let holder = match (self.locals.find(&name.text), &self.owner) {
            (Some((position, _)), Some(owner)) if self.outer_locals.is_empty() => {
                let entity = &self.model.entities[owner.entity];
                let callable =
                    self.definitions.get(&entity.name).filter(|_| position < entity.arguments.len());
                callable.map(|&(callable, _)| Holder::Argument(callable, position))
            }
            _ => {
                self.parameter_index(&name.text).filter(|_| !self.hides_globals(name)).map(Holder::Parameter)
            }
        };
        self.clues.uses.extend(holder.map(|holder| (holder, powers)));
    }

    /// The callables that a name selects, with their definitions.
    fn callables_of(&self, name: &Name) -> Vec<(usize, &'a Definition)> {
        let own =
            self.definitions.get(&name.text).filter(|&&(index, _)| self.callables[index].entity.is_some());
        let group = self.groups.get(name.text.as_str()).into_iter().flatten().filter(|_| own.is_none());
        let members = group
            .flat_map(|it| &it.entities)
            .filter_map(|&it| self.definitions.get(&self.model.entities[it].name));
        own.into_iter().chain(members).map(|&(index, _)| (index, self.clues.definitions[index])).collect()
    }

    /// Comes last, for a model with no error.
    pub(super) fn infer_legend(&mut self) {
        if self.model.units.is_none() && self.names.sets.is_empty() {
            return;
        }
        let functions =
            self.items().filter_map(|item| if let Item::Function(it) = item { Some(it) } else { None });
        let mut inference = Inference {
            checker: self,
            functions: functions.collect(),
            known: HashMap::new(),
            is_strict: false,
            depth: 0,
            steps: 0,
        };
        for field in 0..self.model.fields.len() {
            if let [amount] = self.amounts_of(field)[..] {
                inference.learn(Holder::Field(field), Guess::of(amount.times(Powers::PER_VOLUME, 1.0)));
            }
        }
        for round in 0..ROUNDS {
            self.infer_parameters(&mut inference);
            for &(holder, powers) in self.clues.uses.iter().filter(|_| round == 0) {
                inference.learn(holder, Guess::of(powers));
            }
            self.items().for_each(|item| self.infer_item(item, &mut inference));
        }

        inference.is_strict = true;
        let fields =
            (0..self.model.fields.len()).map(|field| self.meaning(inference.of(Holder::Field(field))));
        let mut measures: Vec<_> = fields.collect();
        measures.resize(self.model.measures.len(), Meaning::Plain);
        for (measure, indices) in &self.clues.measures {
            let frame = inference.with_loops(&measure.loops, Frame::new());
            measures[indices.clone()].fill(self.meaning(inference.formula(&measure.value, &frame)));
        }
        let parameters =
            (0..self.parameters.len()).map(|index| self.meaning(inference.of(Holder::Parameter(index))));
        let entities = self.callables.iter().enumerate().filter_map(|(index, it)| Some((index, it.entity?)));
        let readings = entities.map(|(callable, entity)| {
            let entity = &self.model.entities[entity];
            let arguments = (0..entity.arguments.len())
                .map(|position| inference.of(Holder::Argument(callable, position)));
            let senses = entity.senses.iter().map(|sense| match sense.value.operations().last() {
                Some(Operation::Sense(sense)) => inference.sensed(sense),
                _ => Guess::Unknown,
            });
            arguments.chain(senses).map(|guess| self.meaning(guess)).collect()
        });
        let (parameters, readings) = (parameters.collect(), readings.collect());
        let tension = self.meaning(inference.sensed(Sense::Tension));
        let speed = self.meaning(Guess::of(Powers::VELOCITY));
        let legend = &mut self.model.legend;
        legend.speed = speed;
        legend.tension = tension;
        (legend.parameters, legend.measures, legend.readings) = (parameters, measures, readings);
    }

    fn items(&self) -> impl Iterator<Item = &'a Item> + use<'a> {
        self.program.items.iter().map(|(item, _)| item)
    }

    fn infer_parameters(&self, inference: &mut Inference<'a, '_>) {
        let values = self
            .items()
            .filter_map(|item| if let Item::Parameter(_, value) = item { Some(value) } else { None });
        let values: Vec<_> = values.collect();
        for &index in &self.clues.order {
            match inference.formula(values[index], &Frame::new()) {
                // Unlike an argument, a parameter has one value, so it is known to be pure if that is.
                pure @ Guess::Measured(powers, _) if powers.is(Powers::PURE) => {
                    inference.known.insert(Holder::Parameter(index), pure);
                }
                guess => inference.learn(Holder::Parameter(index), guess),
            }
        }
    }

    fn infer_item(&self, item: &'a Item, inference: &mut Inference<'a, '_>) {
        let concentration =
            |inference: &mut Inference<'a, '_>, name: &Name, value: &'a Formula, frame: &Frame<'a>| {
                let guess = inference.formula(value, frame);
                self.field_named(name)
                    .into_iter()
                    .for_each(|field| inference.learn(Holder::Field(field), guess.clone()));
            };
        match item {
            Item::Field(field) => {
                let held = field.holds.iter().filter_map(|hold| match hold {
                    Held::In(value, _) | Held::Beyond(value, ..) => Some(value),
                    Held::Outlet(_) => None,
                });
                field
                    .start
                    .iter()
                    .chain(held)
                    .for_each(|it| concentration(inference, &field.name, it, &Frame::new()));
                field.changes.iter().for_each(|rate| _ = inference.formula(rate, &Frame::new()));
            }
            Item::Definition(definition) | Item::Extension(definition) => {
                let own = self.definitions.get(&definition.name.text).map(|&(index, _)| vec![index]);
                let members =
                    || self.callables_of(&definition.name).into_iter().map(|(index, _)| index).collect();
                for callable in own.unwrap_or_else(members) {
                    let frame = inference
                        .frame(callable, definition.parameters.iter().map(|name| name.text.as_str()));
                    inference.steps += frame.len();
                    let changes = definition.clauses.iter().flat_map(|clauses| &clauses.changes);
                    changes.for_each(|(_, rate)| _ = inference.formula(rate, &frame));
                    inference.term(&definition.body, &frame);
                }
            }
            Item::Action(action) => {
                for deed in &action.deeds {
                    let frame =
                        inference.with_loops(&deed.loops, inference.with_loops(&action.loops, Frame::new()));
                    match &deed.effect {
                        Effect::Run(term) => inference.term(term, &frame),
                        Effect::Set(name, value) | Effect::Add(value, name) => {
                            concentration(inference, name, value, &frame)
                        }
                        Effect::Remove(_) | Effect::Stop => {}
                    }
                }
            }
            Item::Measure(measure) => {
                _ = inference.formula(&measure.value, &inference.with_loops(&measure.loops, Frame::new()))
            }
            _ => {}
        }
    }

    fn meaning(&self, guess: Guess) -> Meaning {
        let units = self.units.iter().flatten().next();
        match (guess, units) {
            (Guess::Named(set), _) => Meaning::Named(self.names.sets[set].clone()),
            (Guess::Divided(unit), _) => {
                Meaning::Measured { own: typeset(&unit), shown: typeset(&unit), factor: 1.0 }
            }
            (Guess::Measured(powers, written), Some(units)) => {
                let whole = Powers(powers.0.map(f64::round));
                if powers.is(Powers::PURE) || !powers.is(whole) {
                    return Meaning::Plain;
                }
                // The model has written its own unit for a length, a time or an amount.
                let is_base = whole.0.iter().map(|power| power.abs()).sum::<f64>() == 1.0;
                let own = units.symbol(whole);
                let shown = written.or_else(|| self.clues.usual_unit(whole).filter(|_| !is_base).cloned());
                let size = shown.as_ref().and_then(|shown| Units::convert(Some(units), 1.0, shown).ok());
                let (shown, size) =
                    shown.zip(size).map_or((own.clone(), 1.0), |(shown, (size, _))| (shown, size));
                Meaning::Measured { own: typeset(&own), shown: typeset(&shown), factor: 1.0 / size }
            }
            _ => Meaning::Plain,
        }
    }
}
