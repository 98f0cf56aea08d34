//! Walks over expressions, as to cut the frame of an unnamed state down to what it reads.

use bioscape_model::{
    BondKind, Drive, Effect, Expression, Field, Flow, Form, Geometry, Heading, Model, Operation, Place,
    Prefix, Process, Quantity, State, Stride, Subset, Trigger,
};

type Visit<'a> = &'a mut dyn FnMut(&mut Expression);

/// Renumbers a state that was lowered in a frame of `length` values. Gives the indices of those that it keeps:
/// what it reads, and what is `needed` besides.
pub fn close(state: &mut State, length: usize, needed: &[usize]) -> Vec<usize> {
    let mut kept = needed.to_vec();
    in_state(state, &mut variables(|&mut index| kept.extend((index < length).then_some(index))));
    kept.sort_unstable();
    kept.dedup();
    let renumber = |index: &mut usize| {
        *index = kept.binary_search(index).unwrap_or_else(|_| *index - length + kept.len());
    };
    in_state(state, &mut variables(renumber));
    kept
}

/// Whether it depends on its frame of `length` values.
pub fn reads_any_of(process: &mut Process, length: usize) -> bool {
    let mut reads = false;
    in_process(process, &mut variables(|&mut index| reads |= index < length));
    reads
}

/// Visits the indices of an expression's variables.
fn variables(mut visit: impl FnMut(&mut usize)) -> impl FnMut(&mut Expression) {
    move |expression| match expression {
        Expression::Constant(_) => {}
        Expression::Variable(index) => visit(index),
        Expression::Postfix(operations) => {
            for operation in operations {
                if let Operation::Variable(index) = operation {
                    visit(index);
                }
            }
        }
    }
}

/// Visits every expression that can hold a sense.
pub fn in_model(model: &mut Model, visit: Visit) {
    model.states.iter_mut().for_each(|state| in_state(state, visit));
    model.definitions.iter_mut().for_each(|definition| in_process(&mut definition.body, visit));
    model.subsets.iter_mut().for_each(|subset| in_subset(subset, visit));
    in_expressions(model.measures.iter_mut().map(|measure| &mut measure.value), visit);
    for entity in &mut model.entities {
        in_quantities(entity.changes.iter_mut().map(|change| &mut change.rate), visit);
        in_quantities(entity.sources.iter_mut().map(|source| &mut source.rate), visit);
        in_expressions(entity.senses.iter_mut().map(|sense| &mut sense.value), visit);
    }
    for Field { diffusion, drift, change, holds, fluxes, .. } in &mut model.fields {
        in_quantities(drift.iter_mut().flatten().chain(change).chain([diffusion]), visit);
        in_quantities(holds.iter_mut().map(|hold| &mut hold.value), visit);
        in_quantities(fluxes.iter_mut().map(|flux| &mut flux.density), visit);
    }
    for Flow { boundaries, force, resistance, .. } in &mut model.flows {
        in_quantities(force.iter_mut().flatten().chain(resistance), visit);
        for boundary in boundaries {
            match &mut boundary.drive {
                Drive::Velocity(parts) | Drive::Stress(parts) => in_quantities(parts, visit),
                Drive::Pressure(amount) | Drive::Inflow(amount) => in_quantities([amount], visit),
            }
        }
    }
    for BondKind { forms, breaks, stiffness, length, .. } in &mut model.bonds {
        in_quantities([forms, stiffness].into_iter().chain(breaks).chain(length), visit);
    }
    for action in &mut model.actions {
        if let Trigger::When(condition) = &mut action.trigger {
            visit(condition);
        }
        match &mut action.effect {
            Effect::Run(process) => in_process(process, visit),
            Effect::Set(_, value) | Effect::Add(_, value) | Effect::Fill(_, value) => {
                in_quantities([value], visit)
            }
            Effect::Remove(_) | Effect::Stop => {}
        }
    }
}

pub fn in_subset(subset: &mut Subset, visit: Visit) {
    if let Some(bonds) = &mut subset.bonds {
        in_expressions(bonds.filter.iter_mut().chain([&mut bonds.value]), visit);
    }
    for member in &mut subset.members {
        in_expressions(member.filter.iter_mut().chain(&mut member.values), visit);
    }
}

fn in_state(state: &mut State, visit: Visit) {
    in_geometry(&mut state.geometry, visit);
    for branch in &mut state.branches {
        in_expressions(&mut branch.guard, visit);
        match &mut branch.prefix {
            Prefix::Delay(given) | Prefix::Wait(given) => in_quantities([given], visit),
            Prefix::Offer { channel, weight, message, .. } => {
                in_expressions(message.iter_mut().chain([channel, &mut weight.expression]), visit);
            }
            Prefix::Move => {}
        }
        in_process(&mut branch.continuation, visit);
    }
}

pub fn in_geometry(
    Geometry { space: _, stride, turn, drift, swim, spin, drag, force, form, .. }: &mut Geometry,
    visit: Visit,
) {
    let stride = stride.as_mut().map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
    in_quantities(
        stride.into_iter().chain(turn).chain(swim).chain(spin).chain(drift.iter_mut().flatten()),
        visit,
    );
    in_quantities(drag.iter_mut().chain(force.iter_mut().flatten()), visit);
    match form {
        Some(Form::Sphere(radius)) => in_quantities([radius], visit),
        Some(Form::Cuboid(edges)) => in_quantities(edges, visit),
        Some(Form::Capsule(sizes)) => in_quantities(sizes, visit),
        None => {}
    }
}

fn in_process(process: &mut Process, visit: Visit) {
    match process {
        Process::Parallel(parts) => parts.iter_mut().for_each(|part| in_process(part, visit)),
        Process::Instance { arguments, .. } | Process::Call { arguments, .. } => {
            in_expressions(arguments, visit)
        }
        Process::New { rate, radius, tether, body, .. } => {
            in_quantities([rate, radius].into_iter().chain(tether.as_deref_mut()), visit);
            in_process(body, visit);
        }
        Process::Repeat { count, body } => {
            in_quantities([count], visit);
            in_process(body, visit);
        }
        Process::If { condition, then, otherwise } => {
            in_expressions([condition], visit);
            in_process(then, visit);
            in_process(otherwise, visit);
        }
        Process::Located { place, body } => {
            match &mut **place {
                Place::At(point) | Place::Offset(point) => in_quantities(point, visit),
                Place::Away(distance) | Place::Within(distance) => in_quantities([distance], visit),
                Place::In(_) => {}
            }
            in_process(body, visit);
        }
        Process::Along { heading, body } => {
            if let Heading::Toward(direction) = &mut **heading {
                in_quantities(direction, visit);
            }
            in_process(body, visit);
        }
    }
}

fn in_quantities<'a>(quantities: impl IntoIterator<Item = &'a mut Quantity>, visit: Visit) {
    in_expressions(quantities.into_iter().map(|quantity| &mut quantity.expression), visit);
}

fn in_expressions<'a>(expressions: impl IntoIterator<Item = &'a mut Expression>, visit: Visit) {
    expressions.into_iter().for_each(visit);
}
