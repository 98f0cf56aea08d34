//! `parallel`, the paper's PR.Conf: all free entities move, a maximal set of redexes starts, and time passes.

use bioscape_configuration::Entrants::{self, Everyone, Newcomers};
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::time::{Moment, is_due};
use bioscape_configuration::timers::earliest_of_all;

use super::idle::{can_react, check_stall};
use super::steps::{
    Next, Way, begin_step, begin_tick, end_of_tick, end_tick, has_reached, may_skip_ticks, pass_time,
    skip_ticks,
};
use crate::engine::{Engine, Stage};
use crate::race::Horizon;

/// The clock goes to the earliest timer.
pub fn without_tick(engine: &mut Engine, to: f64) -> Result<Way, Stop> {
    match engine.progress.stage {
        Stage::Between => {
            if is_due(to, engine.now()) {
                return Ok(Way::Reached);
            }
            begin_step(engine);
            engine.move_entities(Everyone)?;
            enter_race(engine, Everyone)?;
        }
        Stage::Race(entrants) => {
            engine.race(entrants, Horizon::Maximal)?;
            engine.progress.stage = Stage::Wait;
            let is_pending = earliest_timer(engine).is_some();
            check_stall(engine, is_pending)?;
        }
        Stage::Wait => {
            let timer = earliest_timer(engine);
            match pass_time(engine, timer, to) {
                Next::Event(timer) => _ = engine.release(timer),
                Next::Action => {}
                Next::End => return Ok(Way::Reached),
            }
        }
        _ => unreachable!("all semantics share the other stages"),
    }
    Ok(Way::Going)
}

/// Timers that end in the same tick are released together, and their products move and race in it.
pub fn with_tick(engine: &mut Engine, tick: f64, to: f64, interrupt: Interrupt) -> Result<Way, Stop> {
    match engine.progress.stage {
        Stage::Between => {
            if has_reached(engine, tick, to) {
                return Ok(Way::Reached);
            }
            let is_idle = may_skip_ticks(engine) && !engine.has_movers() && !can_react(engine);
            if is_idle && skip_ticks(engine, tick, earliest_of_all(&engine.configuration.store), to) {
                return Ok(Way::Going);
            }
            begin_tick(engine, tick, interrupt)?;
        }
        Stage::Race(entrants) => {
            engine.race(entrants, Horizon::Maximal)?;
            engine.progress.stage = Stage::Wait;
        }
        Stage::Wait => {
            if engine.release(Moment::through(end_of_tick(engine, tick))) {
                engine.move_entities(Newcomers)?;
                enter_race(engine, Newcomers)?;
            } else {
                end_tick(engine, tick);
            }
        }
        _ => unreachable!("all semantics share the other stages"),
    }
    Ok(Way::Going)
}

fn enter_race(engine: &mut Engine, entrants: Entrants) -> Result<(), Stop> {
    engine.fire_instants(entrants)?;
    engine.progress.stage = Stage::Race(entrants);
    Ok(())
}

fn earliest_timer(engine: &mut Engine) -> Option<Moment> {
    engine.configuration.timers.earliest(&engine.configuration.store)
}
