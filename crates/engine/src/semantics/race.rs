//! `race`: a tick is one move phase, then the race among the redexes whose clocks end within the tick. Their products
//! race on for the rest of it, without a further move.

use bioscape_configuration::Entrants::Newcomers;
use bioscape_configuration::stop::{Interrupt, Stop};

use super::idle::can_react;
use super::steps::{Way, begin_tick, end_of_tick, end_tick, has_reached, may_skip_ticks, skip_ticks};
use crate::engine::{Engine, Stage};
use crate::race::Horizon;

pub fn proceed(engine: &mut Engine, tick: f64, to: f64, interrupt: Interrupt) -> Result<Way, Stop> {
    match engine.progress.stage {
        Stage::Between => {
            if has_reached(engine, tick, to) {
                return Ok(Way::Reached);
            }
            let is_idle = may_skip_ticks(engine) && !engine.has_movers() && !can_react(engine);
            if is_idle && skip_ticks(engine, tick, f64::INFINITY, to) {
                return Ok(Way::Going);
            }
            begin_tick(engine, tick, interrupt)?;
        }
        Stage::Race(entrants) => {
            engine.race(entrants, Horizon::Until(end_of_tick(engine, tick)))?;
            engine.progress.stage = Stage::Wait;
        }
        Stage::Wait if engine.configuration.has_newcomers() => {
            engine.fire_instants(Newcomers)?;
            engine.progress.stage = Stage::Race(Newcomers);
        }
        Stage::Wait => end_tick(engine, tick),
        _ => unreachable!("all semantics share the other stages"),
    }
    Ok(Way::Going)
}
