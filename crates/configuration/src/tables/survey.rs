//! Questions about all the processes of a model.

use bioscape_model::{
    Between, Branch, Effect, Expression, Geometry, Model, Operation, Prefix, Process, Quantity, State,
    Stride, Value,
};

/// Visits every process in a model, and each of its parts.
pub fn each_process<'model>(model: &'model Model, mut visit: impl FnMut(&'model Process)) {
    let continuations =
        model.states.iter().flat_map(|state| &state.branches).map(|branch| &branch.continuation);
    let definitions = model.definitions.iter().chain(model.entities.iter().map(|entity| &entity.instance));
    let runs = model.actions.iter().filter_map(|action| match &action.effect {
        Effect::Run(process) => Some(process),
        _ => None,
    });
    let mut stack: Vec<_> = continuations.chain(definitions.map(|named| &named.body)).chain(runs).collect();
    while let Some(process) = stack.pop() {
        visit(process);
        stack.extend(process.parts());
    }
}

/// The guard of a branch, and the expressions of its prefix.
pub fn branch_expressions(branch: &Branch) -> impl Iterator<Item = &Expression> {
    let (quantity, message) = match &branch.prefix {
        Prefix::Delay(quantity) | Prefix::Wait(quantity) => (Some(quantity), &[][..]),
        Prefix::Offer { weight, message, .. } => (Some(weight), &message[..]),
        Prefix::Move => (None, &[][..]),
    };
    branch.guard.iter().chain(quantity.map(|quantity| &quantity.expression)).chain(message)
}

/// The numbers that say how a state moves.
pub fn motion(geometry: &Geometry) -> impl Iterator<Item = &Quantity> {
    let stride = geometry.stride.iter().map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
    stride
        .chain(&geometry.turn)
        .chain(geometry.drift.iter().flatten())
        .chain(&geometry.swim)
        .chain(&geometry.spin)
}

/// An expression that reads an entity's arguments, as one that reads the frame of one of its states.
pub fn in_state(expression: &Expression, state: &State) -> Expression {
    let renamed = |operation| match operation {
        Operation::Variable(argument) => {
            state.arguments[argument].map_or(Operation::Number(f64::NAN), Operation::Variable)
        }
        other => other,
    };
    Expression::Postfix(expression.operations().map(renamed).collect())
}

/// Whether any channel goes by surfaces.
pub fn has_touching(model: &Model) -> bool {
    let mut found = model.channels.iter().any(|declared| declared.channel.between == Between::Surfaces);
    each_process(model, |process| {
        found |= matches!(process, Process::New { between: Between::Surfaces, .. })
    });
    found
}

/// Whether any channel ties its holders.
pub fn has_tethers(model: &Model) -> bool {
    let mut found = false;
    each_process(model, |process| found |= matches!(process, Process::New { tether: Some(_), .. }));
    found
}

/// The radius of each global and private channel, where it is known before the run.
pub fn radii(model: &Model) -> Vec<Option<f64>> {
    let mut radii: Vec<_> = model.channels.iter().map(|declared| Some(declared.channel.radius)).collect();
    each_process(model, |process| {
        if let Process::New { radius, .. } = process {
            radii.push(fixed(radius));
        }
    });
    radii
}

/// For each global channel, whether it is ever an argument or a message.
pub fn passed_channels(model: &Model) -> Vec<bool> {
    let mut is_passed = vec![false; model.channels.len()];
    let mut note = |values: &[Expression]| {
        for value in values {
            if let Some(Value::Channel(channel)) = value.constant() {
                is_passed[channel.id as usize] = true;
            }
        }
    };
    each_process(model, |process| {
        if let Process::Instance { arguments, .. } | Process::Call { arguments, .. } = process {
            note(arguments);
        }
    });
    for branch in model.states.iter().flat_map(|state| &state.branches) {
        if let Prefix::Offer { message, .. } = &branch.prefix {
            note(message);
        }
    }
    is_passed
}

/// Its value, if that is known before the run.
#[inline]
pub fn fixed(quantity: &Quantity) -> Option<f64> {
    quantity.expression.constant().map(Value::number)
}
