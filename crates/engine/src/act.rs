//! Events act, in the order written.

use std::sync::Arc;

use bioscape_configuration::stop::{Cause, Interrupt, Stop, cannot_change};
use bioscape_configuration::tables::{Needs, Tables};
use bioscape_living::flows::Flows;
use bioscape_living::senses;
use bioscape_model::{Action, Diagnostic, Effect, Expression, Model, Span, Trigger};

use crate::alarms::has_come_in_tick;
use crate::engine::Engine;
use crate::network::Network;
use crate::{intervene, removal};

/// The most events that conditions may set off at one time.
const MOST_AT_ONCE: u64 = 100_000;

/// Carries out the next event whose time has come, and says whether there was one.
#[inline]
pub fn next(engine: &mut Engine, interrupt: Interrupt) -> Result<bool, Stop> {
    let agenda = &engine.progress.agenda;
    if agenda.next.is_none() && !agenda.is_any_due(engine.now()) {
        return Ok(false);
    }
    go_through(engine, interrupt)
}

fn go_through(engine: &mut Engine, interrupt: Interrupt) -> Result<bool, Stop> {
    let (model, now) = (engine.tables.model.clone(), engine.now());
    let first = engine.progress.agenda.next.unwrap_or(0);
    for (index, action) in model.actions.iter().enumerate().skip(first) {
        engine.progress.agenda.next = Some(index);
        if let Trigger::When(condition) = &action.trigger {
            let holds = holds_until(engine, index, condition, interrupt)?;
            if (!holds || engine.progress.agenda.held[index]) && !has_come_in_tick(engine, index) {
                engine.progress.agenda.held[index] = holds;
                continue;
            }
            if engine.progress.agenda.note_met(index, now) > MOST_AT_ONCE {
                return Err(endless(action.span, now));
            }
        } else if action.trigger == Trigger::Then {
            // It is the first to be looked at only if the action before it has just acted.
            if index != first {
                continue;
            }
        } else if !engine.progress.agenda.is_due(index, now) {
            continue;
        }
        carry_out(engine, action, interrupt)?;
        // The action may have changed the model.
        let model = engine.tables.model.clone();
        let head =
            model.actions[..=index].iter().rposition(|it| it.trigger != Trigger::Then).unwrap_or(index);
        engine.progress.agenda.next = Some(index + 1);
        if let Trigger::When(condition) = &model.actions[head].trigger {
            engine.progress.agenda.held[head] = holds(engine, head, condition);
        } else {
            engine.progress.agenda.note_acted(&model, head, now);
            // With no tick, no reaction may come after which an earlier condition would be looked at.
            if model.settings.tick.is_none() && !any_due_from(engine, index + 1) {
                engine.look_at_conditions();
            }
        }
        engine.note_change();
        return Ok(true);
    }
    engine.progress.agenda.next = None;
    engine.progress.agenda.find_earliest();
    Ok(engine.progress.agenda.is_any_due(now))
}

/// Whether a condition has come to hold since it was last looked at.
pub fn is_any_newly_met(engine: &mut Engine) -> bool {
    let model = engine.tables.model.clone();
    model.actions.iter().enumerate().any(|(index, action)| {
        let Trigger::When(condition) = &action.trigger else { return false };
        let holds = holds(engine, index, condition);
        let held = &mut engine.progress.agenda.held[index];
        *held &= holds;
        holds && !*held
    })
}

#[cold]
fn endless(span: Span, now: f64) -> Stop {
    let message = format!("conditions have set off {MOST_AT_ONCE} events at the time {now}");
    let hint = "an event whose effect is undone in no time never ends: let that take some time";
    Stop { cause: Cause::Cascade, diagnostic: Diagnostic::error(span, message, hint) }
}

fn any_due_from(engine: &Engine, first: usize) -> bool {
    let model = &engine.tables.model;
    (first..model.actions.len()).any(|index| engine.progress.agenda.is_due(index, engine.now()))
}

fn holds(engine: &Engine, action: usize, condition: &Expression) -> bool {
    holds_until(engine, action, condition, &|| false).expect("only an interrupt stops it")
}

fn holds_until(
    engine: &Engine,
    action: usize,
    condition: &Expression,
    interrupt: Interrupt,
) -> Result<bool, Stop> {
    let Engine { tables, configuration, .. } = engine;
    let needs = &tables.needs.conditions[action];
    let readings = senses::read_until(tables, &configuration.store, needs, engine.now(), interrupt)?;
    Ok(condition.holds(&readings.for_all()))
}

fn carry_out(engine: &mut Engine, action: &Action, interrupt: Interrupt) -> Result<(), Stop> {
    let now = engine.now();
    let Engine { tables, configuration, progress, fields, network, .. } = engine;
    match &action.effect {
        Effect::Run(_) => intervene::run(tables, configuration, [action], interrupt)?,
        Effect::Remove(subset) => removal::remove(tables, configuration, action, *subset, network.is_some())?,
        Effect::Set(name, value) => {
            let needs = Needs::of(&tables.model, [&value.expression]);
            let readings = senses::read(tables, &configuration.store, &needs, now);
            let number = value.expression.number(&readings.for_all());
            set(engine, name, number).map_err(|fault| blame(fault, action.span, name, number))?;
        }
        Effect::Add(field, amount) => {
            let needs = Needs::of(&tables.model, [&amount.expression]);
            let readings = senses::read(tables, &configuration.store, &needs, now);
            let amount = amount.magnitude("added concentration", &readings.for_all())?;
            drop(readings);
            let fields = fields.as_mut().expect("the model has this field");
            fields.add(tables, &mut configuration.store, (action, *field, amount), now)?;
        }
        Effect::Fill(field, value) => {
            let fields = fields.as_mut().expect("the model has this field");
            fields.fill(tables, &mut configuration.store, (action, *field, value), now)?;
        }
        Effect::Stop => progress.agenda.ended = Some(now),
    }
    Ok(())
}

fn set(engine: &mut Engine, name: &str, number: f64) -> Result<(), Diagnostic> {
    if number.is_nan() {
        return Err(Diagnostic::error(None, "it is not a number", "look for 0 / 0, or a mean over nothing"));
    }
    let mut assigned = engine.progress.agenda.assigned.clone();
    assigned.retain(|(known, _)| known != name);
    assigned.push((name.to_owned(), number));
    change_parameters(engine, engine.tables.model.clone(), assigned)
}

fn blame(fault: Diagnostic, event: Span, name: &str, number: f64) -> Diagnostic {
    let message = format!("when an event set `{name}` to {number}: {}", fault.message);
    Diagnostic { message, span: fault.span.or(Some(event)), ..fault }
}

/// A model with the parameters that events have set.
pub fn with_assigned(model: Arc<Model>, assigned: &[(String, f64)]) -> Result<Arc<Model>, Diagnostic> {
    match &model.recompile {
        Some(recompile) if !assigned.is_empty() => recompile.0(assigned).map(Arc::new),
        _ => Ok(model),
    }
}

/// Goes on with the same model, compiled with other values of its parameters, or changes nothing.
pub fn change_parameters(
    engine: &mut Engine,
    model: Arc<Model>,
    assigned: Vec<(String, f64)>,
) -> Result<(), Diagnostic> {
    let tables = Tables::new(with_assigned(model, &assigned)?, engine.tables.tuning)?;
    let network = Network::of(&tables);
    if engine.is_kept_as_counts() && network.is_none() {
        return Err(cannot_change(None, "whether entities can be kept as counts"));
    }
    intervene::check_change(&engine.tables, &tables, &engine.configuration.store)?;
    Flows::check_change(&engine.tables.model, &tables.model)?;
    let replaced =
        engine.fields.as_ref().map_or(Ok(None), |it| it.prepare_for(&engine.tables.model, &tables))?;
    if let Some(tick) = tables.model.settings.tick.filter(|_| engine.tick().is_none()) {
        engine.progress.ticks = (engine.now() / tick).round() as u64;
    }
    engine.configuration.adopt(&tables)?;
    engine.progress.agenda.assigned = assigned;
    if let Some(fields) = &mut engine.fields {
        match replaced {
            Some(others) => *fields = others,
            None => fields.adopt(&engine.tables.model, &tables.model),
        }
        fields.show(&mut engine.configuration.store);
    }
    engine.flows.adopt(&engine.tables.model, &tables.model)?;
    engine.flows.show(&tables, &mut engine.configuration.store);
    engine.replace_tables(tables, network);
    Ok(())
}
