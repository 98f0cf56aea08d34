//! Every index of a model is in range, every call fills its frame, and senses and draws stand where they may.

use bioscape_model::{
    Direction, Effect, Expression, Model, Operation, Place, Prefix, Process, Sense, State, Stride, Tally,
    Trigger,
};

/// What an expression may read.
#[derive(Clone, Copy)]
struct Bounds<'a> {
    model: &'a Model,
    frame: usize,
    subsets: usize,
    has_place: bool,
    has_chance: bool,
}

pub fn hold(model: &Model) {
    let nothing =
        Bounds { model, frame: 0, subsets: model.subsets.len(), has_place: false, has_chance: false };
    let entity = |frame| Bounds { frame, has_place: true, ..nothing };
    model.states.iter().for_each(|state| entity(state.arity).state(state));
    for definition in model.definitions.iter().chain(model.entities.iter().map(|entity| &entity.instance)) {
        Bounds { has_chance: true, ..entity(definition.takes_channel.len()) }.process(&definition.body);
    }
    for (index, subset) in model.subsets.iter().enumerate() {
        let is_removed = model.actions.iter().any(|action| action.effect == Effect::Remove(index));
        for member in &subset.members {
            let expressions = || member.filter.iter().chain(&member.values);
            let own = entity(model.entities[member.entity].arguments.len());
            Bounds { subsets: index, has_chance: is_removed, ..own }.read(expressions());
            states_keep(model, member.entity, expressions().flat_map(variables));
        }
    }
    for (index, own) in model.entities.iter().enumerate() {
        let rates = || own.changes.iter().map(|change| &change.rate.expression);
        let expressions = || rates().chain(own.senses.iter().map(|sense| &sense.value));
        entity(own.arguments.len()).read(expressions());
        states_keep(
            model,
            index,
            expressions().flat_map(variables).chain(own.changes.iter().map(|it| it.argument)),
        );
    }
    nothing.read(model.measures.iter().map(|measure| &measure.value));
    for action in &model.actions {
        if let Trigger::When(condition) = &action.trigger {
            nothing.read([condition]);
        }
        match &action.effect {
            Effect::Run(process) => Bounds { has_chance: true, ..nothing }.process(process),
            Effect::Remove(subset) => assert!(*subset < model.subsets.len()),
            Effect::Fill(_, value) => entity(0).read([&value.expression]),
            Effect::Set(_, value) => {
                nothing.read([&value.expression]);
                assert!(model.recompile.is_some());
            }
            Effect::Add(field, amount) => {
                nothing.read([&amount.expression]);
                assert!(*field < model.fields.len());
            }
            Effect::Stop => {}
        }
    }
    for tally in model.columns.iter().flat_map(|column| &column.terms) {
        match tally {
            Tally::State { state, arguments } => assert!(arguments.len() <= model.states[*state].arity),
            Tally::Offers { channel, .. } => {
                assert_eq!(model.channels[*channel as usize].channel.id, *channel)
            }
        }
    }
    assert!(model.settings.sample > 0.0 && model.settings.samples() <= 10_000_001);
}

fn variables(expression: &Expression) -> impl Iterator<Item = usize> {
    expression
        .operations()
        .filter_map(|step| if let Operation::Variable(index) = step { Some(index) } else { None })
}

fn states_keep(model: &Model, entity: usize, arguments: impl Iterator<Item = usize>) {
    for argument in arguments {
        for state in model.states.iter().filter(|state| state.entity == Some(entity)) {
            assert!(state.arguments[argument].is_some_and(|index| index < state.arity), "{state:?}");
        }
    }
}

impl Bounds<'_> {
    fn state(self, state: &State) {
        let geometry = &state.geometry;
        let sizes = || geometry.form.iter().flat_map(|form| form.sizes());
        assert!(!sizes().any(|size| size.expression.senses()));
        let stride = geometry.stride.iter().map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
        let motion = stride.chain(&geometry.swim).chain(&geometry.spin);
        let others = sizes().chain(&geometry.turn).chain(geometry.drift.iter().flatten());
        self.read(motion.clone().chain(others).map(|quantity| &quantity.expression));
        for branch in &state.branches {
            self.read(&branch.guard);
            let mut once = Self { has_chance: true, ..self };
            match &branch.prefix {
                Prefix::Delay(rate) => self.read([&rate.expression]),
                Prefix::Wait(time) => once.read([&time.expression]),
                Prefix::Move => assert!(motion.clone().next().is_some()),
                Prefix::Offer { direction, channel, weight, message } => {
                    self.read(message.iter().chain([channel, &weight.expression]));
                    // Only the sender knows how much an input adds to the frame.
                    if *direction == Direction::Receive {
                        once.frame = usize::MAX / 2;
                    }
                }
            }
            assert!(self.model.settings.tick.is_some() || !branch.guard.iter().any(Expression::senses));
            once.process(&branch.continuation);
        }
    }

    fn process(mut self, process: &Process) {
        self.read(process.expressions());
        match process {
            Process::Instance { state, arguments } => {
                assert_eq!(arguments.len(), self.model.states[*state].arity)
            }
            Process::Call { definition, arguments, .. } => {
                assert_eq!(arguments.len(), self.model.definitions[*definition].takes_channel.len());
            }
            Process::New { .. } => self.frame += 1,
            Process::Located { place, .. } => {
                assert!(!matches!(**place, Place::In(region) if region >= self.model.regions.len()));
            }
            _ => {}
        }
        process.parts().for_each(|part| self.process(part));
    }

    fn read<'a>(self, expressions: impl IntoIterator<Item = &'a Expression>) {
        for expression in expressions {
            let reads =
                variables(expression).next().is_some() || expression.senses() || expression.is_random();
            assert!(reads || expression.constant().is_some(), "{expression:?} is not folded");
            assert!(expression.operations().all(|operation| self.allows(operation)), "{expression:?}");
        }
    }

    fn allows(self, operation: Operation) -> bool {
        match operation {
            Operation::Variable(index) => index < self.frame,
            Operation::Sense(Sense::Time) => true,
            Operation::Sense(Sense::Summary(index)) => {
                self.model.summaries[index].subset() < Some(self.subsets)
            }
            Operation::Sense(Sense::Inside(region) | Sense::Elevation(region)) => {
                self.has_place && region < self.model.regions.len()
            }
            Operation::Sense(Sense::Field(field)) => {
                self.model.fields.get(field).is_some_and(|field| self.has_place || field.voxels.is_none())
            }
            Operation::Sense(_) => self.has_place,
            Operation::Near(near) => self.has_place && near.subset < self.subsets,
            Operation::Draw(_) => self.has_chance,
            Operation::Number(_) | Operation::Unary(_) | Operation::Binary(_) => true,
        }
    }
}
