//! `sequential` for a model in which nothing tells entities apart.

use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::time::{Moment, is_due};

use super::steps::{Way, end_of_tick, end_tick, has_reached, middle_of_tick};
use crate::alarms::Alarms;
use crate::engine::{Engine, Stage};

/// If no rate varies and no condition waits for a tick, a tick changes nothing.
pub fn without_tick(engine: &mut Engine, to: f64) -> Result<Way, Stop> {
    let action = engine.next_action().filter(|&action| is_due(action, to));
    let horizon = action.unwrap_or(to);
    let model = engine.tables.has_conditions.then(|| engine.tables.model.clone());
    let alarms = model.as_ref().map(|model| Alarms::new(engine, model));
    let alarm_by = |time: f64| alarms.as_ref()?.first_by(time);
    if !fire_events(engine, horizon, &|time| alarm_by(time).is_none())? {
        engine.look_at_conditions();
        return Ok(Way::Going);
    }
    let alarm = alarm_by(horizon);
    if alarm.is_some() {
        // The next reaction is known to come later, so its numbers cannot be used again.
        engine.configuration.ledger.next_round();
        engine.look_at_conditions();
    }
    let Some(action) = alarm.or(action) else { return Ok(Way::Reached) };
    let ledger = &mut engine.configuration.ledger;
    ledger.set_now(ledger.now.max(Moment::at(action)));
    Ok(Way::Going)
}

/// Rates are read once in each tick.
pub fn with_tick(engine: &mut Engine, tick: f64, to: f64, interrupt: Interrupt) -> Result<Way, Stop> {
    if engine.progress.stage == Stage::Wait {
        if fire_events(engine, end_of_tick(engine, tick), &|_| true)? {
            end_tick(engine, tick);
        }
        return Ok(Way::Going);
    }
    if has_reached(engine, tick, to) {
        return Ok(Way::Reached);
    }
    engine.read_senses(middle_of_tick(engine, tick), interrupt)?;
    if let Some(network) = &mut engine.network {
        network.read_rates(&engine.tables, &engine.configuration.store)?;
    }
    engine.configuration.ledger.next_round();
    engine.progress.stage = Stage::Wait;
    Ok(Way::Going)
}

/// Fires some of the events up to a time, and says whether that was all of them.
fn fire_events(engine: &mut Engine, to: f64, is_clear: &dyn Fn(f64) -> bool) -> Result<bool, Stop> {
    let Engine { tables, configuration, reactor, network: Some(network), individuals, .. } = engine else {
        return Ok(true);
    };
    let individuals = (!configuration.is_kept_as_counts).then_some((individuals, reactor));
    network.fire_events(tables, configuration, individuals, to, is_clear)
}
