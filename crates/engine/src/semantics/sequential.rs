//! `sequential`, the paper's SR.Str: the earliest redex fires, and its products are free at once.

use bioscape_configuration::Entrants::{self, Everyone, Newcomers};
use bioscape_configuration::random::Purpose;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{OVERDUE, page_and_lane};
use bioscape_configuration::time::is_due;

use super::idle::{can_react, check_stall};
use super::steps::{
    Next, Way, begin_step, begin_tick, end_of_tick, end_tick, has_reached, may_skip_ticks, pass_time,
    skip_ticks,
};
use crate::engine::{Engine, Stage};
use crate::race::Clock;
use crate::react::{Terms, Timing, span};

/// There is a move phase before each event.
pub fn without_tick(engine: &mut Engine, to: f64) -> Result<Way, Stop> {
    match engine.progress.stage {
        Stage::Between => {
            if is_due(to, engine.now()) {
                return Ok(Way::Reached);
            }
            move_before_race(engine, f64::INFINITY)?;
        }
        Stage::Race(entrants) => {
            draw_clocks(engine, entrants)?;
            let is_pending = next_event(engine)?.is_some();
            check_stall(engine, is_pending)?;
        }
        Stage::Wait => {
            let event = next_event(engine)?;
            match (pass_time(engine, event.map(|clock| clock.redex.end), to), event) {
                (Next::Event(_), Some(clock)) => {
                    fire(engine, &clock)?;
                    engine.fire_instants(Newcomers)?;
                    // Waits that end together are one step.
                    if engine.tables.has_waits
                        && next_event(engine)?.is_some_and(|next| is_due(next.redex.end.time, engine.now()))
                    {
                        engine.progress.stage = Stage::Race(Newcomers);
                    }
                }
                (Next::End, _) => return Ok(Way::Reached),
                _ => {}
            }
        }
        _ => unreachable!("all semantics share the other stages"),
    }
    Ok(Way::Going)
}

/// There is a move phase at the start of each tick.
pub fn with_tick(engine: &mut Engine, tick: f64, to: f64, interrupt: Interrupt) -> Result<Way, Stop> {
    let end = end_of_tick(engine, tick);
    match engine.progress.stage {
        Stage::Between => {
            if has_reached(engine, tick, to) {
                return Ok(Way::Reached);
            }
            let idle_until = idle_until(engine)?;
            if engine.tables.varies {
                begin_tick(engine, tick, interrupt)?;
                engine.events.clear();
                engine.progress.horizon = Some(end);
            } else if !(may_skip_ticks(engine) && skip_ticks(engine, tick, idle_until, to)) {
                move_before_race(engine, end)?;
            }
        }
        Stage::Race(entrants) => draw_clocks(engine, entrants)?,
        Stage::Wait => match next_event(engine)?.filter(|clock| clock.redex.end.time <= end) {
            Some(clock) => {
                engine.configuration.ledger.set_now(clock.redex.end);
                fire(engine, &clock)?;
                engine.fire_instants(if engine.instants.are_stuck { Everyone } else { Newcomers })?;
                engine.progress.stage = Stage::Race(Newcomers);
            }
            None => end_tick(engine, tick),
        },
        _ => unreachable!("all semantics share the other stages"),
    }
    Ok(Way::Going)
}

/// Begins a step that ends at a time. Clocks last from step to step, unless moves may change who is in range.
fn move_before_race(engine: &mut Engine, end: f64) -> Result<(), Stop> {
    begin_step(engine);
    let has_movers = engine.has_movers();
    let is_disturbed = has_movers && engine.tables.has_ranges;
    let entrants = if is_disturbed || !clocks_last(engine) { Everyone } else { Newcomers };
    if entrants == Everyone {
        engine.events.clear();
        engine.progress.horizon = Some(if is_disturbed { end } else { f64::INFINITY });
    }
    if has_movers {
        engine.move_entities(Everyone)?;
    }
    engine.fire_instants(if engine.instants.are_stuck { Everyone } else { entrants })?;
    engine.progress.stage = Stage::Race(entrants);
    Ok(())
}

fn clocks_last(engine: &Engine) -> bool {
    engine.progress.horizon == Some(f64::INFINITY)
}

fn draw_clocks(engine: &mut Engine, entrants: Entrants) -> Result<(), Stop> {
    engine.admit(Newcomers)?;
    let Engine { tables, configuration, finder, events, progress, .. } = engine;
    let key = configuration.ledger.next_round().to(Purpose::Clock);
    events.horizon = progress.horizon.unwrap_or(f64::INFINITY);
    events.enter(tables, configuration, finder, entrants, key)?;
    configuration.mark_entered();
    progress.stage = Stage::Wait;
    Ok(())
}

#[inline]
fn next_event(engine: &mut Engine) -> Result<Option<Clock>, Stop> {
    engine.events.next(&engine.tables, &mut engine.configuration, &mut engine.finder)
}

/// Carries out the next event. A stuck one only passes its time, and a stuck wait is tried again at each step.
fn fire(engine: &mut Engine, clock: &Clock) -> Result<(), Stop> {
    let Engine { tables, configuration, finder, reactor, events, instants, .. } = engine;
    events.pop();
    let span = span(tables, &configuration.store, &clock.redex);
    reactor.react(
        tables,
        configuration,
        &mut [clock.redex],
        Terms { timing: Timing::AtEnd, before: u64::MAX },
    )?;
    if reactor.outcome.fired == 0 {
        let owner = clock.redex.owner;
        let waits = &tables.kinds[configuration.store.state(owner.slot)].waits;
        if let Ok(wait) = waits.binary_search(&owner.branch) {
            let (page, lane) = page_and_lane(owner.slot);
            configuration.store.extras[page].deadlines[wait][lane] = OVERDUE;
            configuration.has_instants = true;
            instants.are_stuck = true;
        } else {
            events.draw_again(tables, configuration, finder, clock)?;
        }
    }
    reactor.count(tables, configuration, span)
}

/// The time until which nothing can happen.
fn idle_until(engine: &mut Engine) -> Result<f64, Stop> {
    let knows_next_event = clocks_last(engine) && !engine.instants.are_stuck;
    if engine.tables.varies || engine.has_movers() || (!knows_next_event && can_react(engine)) {
        return Ok(0.0);
    }
    Ok(next_event(engine)?.map_or(f64::INFINITY, |clock| clock.redex.end.time))
}
