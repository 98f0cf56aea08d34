//! Declares every global name, then gives parameters, channels and spaces their values.

use std::collections::HashSet;

use bioscape_model::{
    Channel, Declaration, Definition, Entity, Expression, Geometry, Process, Span, State, Subset,
};

use super::notes::Function;
use super::{Callable, Checker, Global, Target};
use crate::Source;
use crate::order::needs_first;
use crate::problems::{Problems, Reported};
use crate::scope::Scope;
use crate::syntax::{self, Call, Formula, Item, Name, Program, Rate, Region, Solid, TermKind};
use crate::text::hints::did_you_mean;
use crate::text::normal_form;
use crate::units::Dimension;

/// Parameters named in the hint for an unknown one.
const LISTED: usize = 12;

impl Checker<'_> {
    /// Gives the definitions in the order of `callables`.
    pub(super) fn globals_and_settings<'p>(&mut self, program: &'p Program) -> Vec<&'p syntax::Definition> {
        let (mut parameters, mut spaces, mut channels, mut definitions) = (vec![], vec![], vec![], vec![]);
        let (mut functions, mut fields, mut flows) = (Vec::new(), Vec::new(), Vec::new());
        for (item, _) in &program.items {
            let (source, problems) = (self.source, &mut *self.problems);
            match item {
                Item::Parameter(name, value) => {
                    declare(&mut self.globals, name, Global::Parameter(parameters.len()), source, problems);
                    parameters.push((name, value));
                }
                Item::Function(function) => {
                    declare(&mut self.function_names, &function.name, functions.len(), source, problems);
                    self.functions.push(Function { arity: function.parameters.len(), body: Err(Reported) });
                    functions.push(function);
                }
                Item::Channel(name, rate) => {
                    let global = Global::Channel(channels.len(), self.kinds.channel());
                    declare(&mut self.globals, name, global, source, problems);
                    let channel = Channel {
                        id: channels.len() as u64,
                        rate: 0.0,
                        radius: f64::INFINITY,
                        between: rate.between,
                        tether: f32::INFINITY,
                    };
                    self.model.channels.push(Declaration {
                        name: name.text.clone(),
                        channel,
                        span: name.span,
                    });
                    channels.push(&**rate);
                }
                Item::Field(field) => {
                    declare(&mut self.globals, &field.name, Global::Field(fields.len()), source, problems);
                    self.model.fields.push(super::fields::declared(field));
                    fields.push(&**field);
                }
                Item::Flow(flow) => {
                    declare(&mut self.globals, &flow.name, Global::Flow(flows.len()), source, problems);
                    self.model.flows.push(super::flows::declared(flow));
                    flows.push(&**flow);
                }
                Item::Space(name, region) => {
                    declare(&mut self.spaces, name, spaces.len(), source, problems);
                    spaces.push((name, region));
                }
                Item::Definition(definition) => {
                    declare(&mut self.definitions, &definition.name, definitions.len(), source, problems);
                    self.reserve(definition);
                    definitions.push(&**definition);
                }
                _ => {}
            }
        }
        self.declare_names();
        self.collect_groups();
        self.declare_bonds();
        self.evaluate_parameters(&parameters, &functions);
        self.evaluate_channels(&channels);
        self.settings(program);
        self.evaluate_spaces(&spaces);
        flows.into_iter().enumerate().for_each(|(index, flow)| self.flow(index, flow));
        fields.into_iter().enumerate().for_each(|(index, field)| self.field(index, field));
        definitions
    }

    /// Makes room for a definition, so that it can be called before it is lowered.
    fn reserve(&mut self, definition: &syntax::Definition) {
        let syntax::Definition { name, parameters, clauses, body } = definition;
        let entity = clauses.as_ref().map(|_| self.model.entities.len());
        let arity = parameters.len();
        let arguments = (0..arity).map(Expression::Variable).collect();
        let named = |body| Definition { name: name.text.clone(), takes_channel: vec![false; arity], body };
        let (target, instance) =
            if entity.is_some() && (body.is_choice() || matches!(body.kind, TermKind::Nil)) {
                let state = self.model.states.len();
                let (geometry, branches) = (Geometry::NONE, Vec::new());
                let kept = (0..arity).map(Some).collect();
                self.model.states.push(State {
                    entity,
                    arity,
                    arguments: kept,
                    geometry,
                    branches,
                    gift: None,
                    span: name.span,
                });
                (Target::State(state), Process::Instance { state, arguments })
            } else {
                let index = self.model.definitions.len();
                self.model.definitions.push(named(Process::NIL));
                (Target::Definition(index), Process::Call { definition: index, arguments, span: name.span })
            };
        if let Some(entity) = entity {
            self.model.subsets.push(Subset::of_entity(name.text.clone(), entity));
            self.model.entities.push(Entity {
                name: name.text.clone(),
                instance: named(instance),
                arguments: parameters.iter().map(|name| name.text.clone()).collect(),
                changes: Vec::new(),
                sources: Vec::new(),
                senses: Vec::new(),
                colour: None,
            });
        }
        let parameters = parameters.iter().map(|_| self.kinds.unknown()).collect();
        self.callables.push(Callable { parameters, target, entity, own_states: Vec::new() });
    }

    /// Says which parameters of each definition turned out to be channels.
    pub(super) fn record_kinds(&mut self) {
        for callable in &self.callables {
            let takes_channel: Vec<_> =
                callable.parameters.iter().map(|&kind| self.kinds.is_channel(kind)).collect();
            if let Target::Definition(index) = callable.target {
                self.model.definitions[index].takes_channel.clone_from(&takes_channel);
            }
            if let Some(entity) = callable.entity {
                self.model.entities[entity].instance.takes_channel = takes_channel;
            }
        }
    }

    pub(super) fn parameter_index(&self, name: &str) -> Option<usize> {
        match self.globals.get(name) {
            Some(&(Global::Parameter(index), _)) => Some(index),
            _ => None,
        }
    }

    /// Parameters and functions may use each other. In their order, the functions are numbered after the parameters.
    fn evaluate_parameters(&mut self, parameters: &[(&Name, &Formula)], functions: &[&syntax::Function]) {
        self.parameters = vec![Err(Reported); parameters.len()];
        let of_parameters = parameters.iter().map(|(_, value)| self.needs(value, &[]));
        let of_functions = functions.iter().map(|function| self.needs(&function.body, &function.parameters));
        let mut needs: Vec<_> = of_parameters.chain(of_functions).collect();
        needs.resize(parameters.len() + self.functions.len(), Vec::new());
        let overridden = self.overridden(parameters);
        self.parameter_dimensions = vec![Dimension::Unknown; parameters.len()];
        for index in self.in_order(&needs) {
            match index.checked_sub(parameters.len()) {
                Some(index) => functions.get(index).into_iter().for_each(|it| self.lower_function(index, it)),
                None => {
                    self.clues.order.push(index);
                    self.evaluate_parameter(index, parameters[index], overridden[index]);
                }
            }
        }
        let values = self.parameters.iter().map(|value| value.unwrap_or(0.0));
        self.model.parameters = parameters.iter().map(|(name, _)| name.text.clone()).zip(values).collect();
        needs
            .iter_mut()
            .zip(overridden)
            .filter(|(_, value)| value.is_some())
            .for_each(|(needs, _)| needs.clear());
        self.dependencies =
            needs.iter().map(|needs| needs.iter().map(|&(index, _)| index).collect()).collect();
    }

    /// The parameters and functions that a formula names.
    fn needs(&self, formula: &Formula, hidden: &[Name]) -> Vec<(usize, Name)> {
        let hidden: HashSet<_> = hidden.iter().map(|name| &name.text).collect();
        let formulas = formula.with_inner();
        let names =
            formulas.iter().flat_map(|formula| formula.names()).filter(|name| !hidden.contains(&name.text));
        let named = names.filter_map(|name| Some((self.parameter_index(&name.text)?, name.clone())));
        let called =
            formulas.iter().flat_map(|formula| formula.calls()).filter_map(|Call { name, .. }| {
                Some((self.parameters.len() + self.function_names.get(&name.text)?.0, name.clone()))
            });
        named.chain(called).collect()
    }

    /// Keeps events from setting the parameters on which `what`, which has this formula, depends.
    pub(super) fn fix_parameters(&mut self, what: &'static str, formula: &Formula) {
        let mut pending: Vec<_> = self.needs(formula, &[]).into_iter().map(|(index, _)| index).collect();
        while let Some(index) = pending.pop() {
            if self.fixed_parameters.insert(index, (what, formula.span)).is_none() {
                pending.extend(&self.dependencies[index]);
            }
        }
    }

    /// Notes the parameters on which a formula of a `new` depends.
    pub(super) fn note_private_parameters(&mut self, formula: &Formula) {
        let needs = self.needs(formula, &[]).into_iter();
        let mut pending: Vec<_> =
            needs.filter(|(_, name)| self.locals.get(&name.text).is_none()).map(|(index, _)| index).collect();
        while let Some(index) = pending.pop() {
            if self.private_parameters.insert(index, formula.span).is_none() {
                pending.extend(&self.dependencies[index]);
            }
        }
    }

    fn evaluate_parameter(
        &mut self,
        index: usize,
        (name, value): (&Name, &Formula),
        overridden: Option<f64>,
    ) {
        self.unreachable = overridden.is_some();
        let written = self.any_number(value);
        self.unreachable = false;
        let dimension = written.as_ref().map_or(Dimension::Unknown, |&(_, dimension)| dimension);
        self.parameter_dimensions[index] = self.parameter_dimension(name, dimension);
        self.parameters[index] = overridden.map_or(written.map(|(value, _)| value.number(&[])), Ok);
    }

    fn overridden(&mut self, parameters: &[(&Name, &Formula)]) -> Vec<Option<f64>> {
        let mut values = vec![None; parameters.len()];
        let names = || parameters.iter().map(|(name, _)| name.text.as_str());
        for (name, value) in &self.overrides.parameters {
            let name = normal_form(name);
            match self.parameter_index(&name) {
                Some(index) if !value.is_nan() => values[index] = Some(*value),
                Some(_) => {
                    self.problems.error(
                        None,
                        format!("the value given for `{name}` is not a number"),
                        "give a number",
                    );
                }
                None if self.unread.contains(&name) || self.problems.is_full() => {}
                None => {
                    let hint = did_you_mean(&name, names()).unwrap_or_else(|| {
                        let listed = names().take(LISTED).collect::<Vec<_>>().join(", ");
                        match parameters.len() {
                            0 => "it has no parameters at all".to_owned(),
                            1..=LISTED => format!("it has: {listed}"),
                            _ => format!("it has: {listed} and more"),
                        }
                    });
                    self.problems.error(None, format!("the model has no parameter `{name}`"), hint);
                }
            }
        }
        values
    }

    fn evaluate_channels(&mut self, rates: &[&Rate]) {
        for (index, rate) in rates.iter().enumerate() {
            let [rate, radius] = self
                .rate(rate, self.model.channels[index].span)
                .map(|quantity| quantity.non_negative("rate", &[]).unwrap_or(0.0));
            let channel = &mut self.model.channels[index].channel;
            (channel.rate, channel.radius) = (rate, radius);
        }
    }

    fn evaluate_spaces(&mut self, spaces: &[(&Name, &Region)]) {
        let mut needs = vec![Vec::new(); spaces.len()];
        for ((_, region), needs) in spaces.iter().zip(&mut needs) {
            self.spaces_in(region, needs);
        }
        self.regions = vec![Err(Reported); spaces.len()];
        for index in self.in_order(&needs) {
            self.regions[index] = self.occupiable(Some(spaces[index].1));
        }
        let named = spaces.iter().zip(&self.regions);
        self.model.spaces = named
            .filter_map(|((name, _), region)| Some((name.text.clone(), region.as_ref().ok()?.0.clone())))
            .collect();
    }

    fn spaces_in(&self, region: &Region, found: &mut Vec<(usize, Name)>) {
        for (_, solid, _) in &region.parts {
            match if let Solid::Offset(moved) = solid { &moved.0 } else { solid } {
                Solid::Named(name) => {
                    found.extend(self.spaces.get(&name.text).map(|&(index, _)| (index, name.clone())))
                }
                Solid::Group(inner) => self.spaces_in(inner, found),
                _ => {}
            }
        }
    }

    pub(super) fn in_order(&mut self, needs: &[Vec<(usize, Name)>]) -> Vec<usize> {
        let (order, cycles) = needs_first(needs);
        for (_, name) in cycles {
            let message = format!("`{}` is defined in terms of itself", name.text);
            self.problems.error(
                name.span,
                message,
                "break the circle: give one of its members a value of its own",
            );
        }
        order
    }
}

pub fn declare<T>(
    scope: &mut Scope<(T, Span)>,
    name: &Name,
    meaning: T,
    source: &Source,
    problems: &mut Problems,
) {
    match scope.get(&name.text) {
        None => scope.bind(&name.text, (meaning, name.span)),
        Some(_) if problems.is_full() => {}
        Some((_, first)) => {
            let hint = format!("it is first defined {}; rename or delete one", source.on_line(*first));
            problems.error(name.span, format!("`{}` is defined twice", name.text), hint);
        }
    }
}
