//! How time passes: in ticks, or from one timer or event to the next.

use bioscape_configuration::Entrants::Everyone;
use bioscape_configuration::integrate::Tick;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::time::{Moment, is_due};
use bioscape_living::push;

use crate::alarms::Alarms;
use crate::engine::{Engine, Stage};
use crate::{act, rerun};

/// How a run stands to the time that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Going,
    Reached,
    /// It is between ticks, and the device runs the next.
    OnDevice,
}

/// The time at which the current tick ends.
#[inline]
pub fn end_of_tick(engine: &Engine, tick: f64) -> f64 {
    (engine.progress.ticks + 1) as f64 * tick
}

/// The time that the senses give while redexes race.
#[inline]
pub fn middle_of_tick(engine: &Engine, tick: f64) -> f64 {
    (engine.progress.ticks as f64 + 0.5) * tick
}

/// Begins a tick, in which everyone moves first.
#[inline]
pub fn begin_tick(engine: &mut Engine, tick: f64, interrupt: Interrupt) -> Result<(), Stop> {
    if engine.tables.moves_sense {
        engine.read_senses(middle_of_tick(engine, tick), interrupt)?;
    }
    begin_step(engine);
    engine.move_entities(Everyone)?;
    engine.progress.stage = Stage::Moved;
    Ok(())
}

/// After the moves the senses are read, and everyone enters the race.
#[inline]
pub fn enter_tick(engine: &mut Engine, tick: f64, interrupt: Interrupt) -> Result<(), Stop> {
    if engine.tables.varies {
        engine.read_senses(middle_of_tick(engine, tick), interrupt)?;
    }
    engine.fire_instants(Everyone)?;
    engine.progress.stage = Stage::Race(Everyone);
    Ok(())
}

/// Ends the reactions of the current tick.
#[inline]
pub fn end_tick(engine: &mut Engine, tick: f64) {
    reach_tick(engine, tick, engine.progress.ticks + 1);
    if engine.tables.varies {
        engine.progress.stage = Stage::Integrate;
    }
}

/// Arguments and fields change over the tick that has ended.
pub fn integrate(engine: &mut Engine, tick: f64, interrupt: Interrupt) -> Result<(), Stop> {
    let start = engine.progress.ticks.saturating_sub(1) as f64 * tick;
    engine.change(Tick { start, length: tick }, interrupt)?;
    engine.progress.stage = if engine.network.is_none() { Stage::Integrated } else { Stage::Between };
    Ok(())
}

/// The redexes of rate `inf` that those changes have enabled fire.
pub fn answer_changes(engine: &mut Engine, interrupt: Interrupt) -> Result<(), Stop> {
    engine.read_senses(engine.now(), interrupt)?;
    engine.fire_instants(Everyone)?;
    engine.progress.stage =
        if engine.tables.pushes || engine.tables.has_bonds { Stage::Push } else { Stage::Between };
    Ok(())
}

/// Whether the ticks up to a time have ended.
#[inline]
pub fn has_reached(engine: &Engine, tick: f64, to: f64) -> bool {
    engine.progress.ticks >= (to / tick).round() as u64
}

/// Whether a tick in which nothing moves or reacts changes nothing.
#[inline]
pub fn may_skip_ticks(engine: &Engine) -> bool {
    !engine.tables.varies && !engine.tables.has_conditions
}

/// Passes the ticks in which nothing can happen before a time, but none beyond `to` or an event. Says whether any
/// have passed.
pub fn skip_ticks(engine: &mut Engine, tick: f64, idle_until: f64, to: f64) -> bool {
    // A tick early, so that no rounding can put an event before the tick that takes it.
    let busy = ((idle_until / tick) as u64).saturating_sub(1);
    let stop = engine.next_action().map_or(to, |action| action.min(to));
    let ticks = busy.min((stop / tick).round() as u64);
    let skips = ticks > engine.progress.ticks;
    if skips {
        reach_tick(engine, tick, ticks);
    }
    skips
}

pub fn reach_tick(engine: &mut Engine, tick: f64, ticks: u64) {
    engine.progress.ticks = ticks;
    engine.progress.stage = Stage::Between;
    engine.flows.are_stale = true;
    engine.configuration.ledger.set_now(Moment::at(ticks as f64 * tick));
    engine.configuration.ledger.cascade = 0;
    engine.look_at_conditions();
}

pub fn begin_step(engine: &mut Engine) {
    if engine.tables.pushes {
        rerun::prepare(engine);
        push::review(&engine.tables, &mut engine.configuration);
    }
    let statistics = &mut engine.configuration.ledger.statistics;
    statistics.steps += 1;
    engine.progress.stall.before = *statistics;
}

/// What comes first with no tick.
pub enum Next {
    /// The next timer or event. The clock has been moved to it.
    Event(Moment),
    /// An `after` or an `every`, likewise, or a `when` that holds now or that the clock turns.
    Action,
    /// The time that was asked for.
    End,
}

/// Lets time pass until an event, an `after` or `to`, whichever is first.
#[inline]
pub fn pass_time(engine: &mut Engine, event: Option<Moment>, to: f64) -> Next {
    // Moves and reactions of rate `inf` take no time, and may have met a condition.
    let leaves_now = || event.is_none_or(|event| !is_due(event.time, engine.now()));
    if engine.tables.has_conditions && leaves_now() && act::is_any_newly_met(engine) {
        engine.progress.stage = Stage::Between;
        engine.look_at_conditions();
        return Next::Action;
    }
    // A wait that ends on a time, within rounding, fires before it.
    let is_by = |event: Moment, time: f64| {
        event.time <= time || (engine.tables.has_waits && is_due(event.time, time))
    };
    let mut action = engine.next_action();
    if engine.tables.has_conditions {
        let horizon = action.into_iter().chain(event.map(|event| event.time)).fold(to, f64::min);
        action = Alarms::new(engine, &engine.tables.model).first_by(horizon).or(action);
    }
    let action = action.filter(|&action| event.is_none_or(|event| !is_by(event, action)));
    let (next, now) = match (action, event) {
        (Some(action), _) if is_due(action, to) => {
            (Next::Action, engine.configuration.ledger.now.max(Moment::at(action)))
        }
        (None, Some(event)) if is_by(event, to) => (Next::Event(event), event),
        _ => return Next::End,
    };
    engine.configuration.ledger.set_now(now);
    engine.progress.stage = Stage::Between;
    engine.look_at_conditions();
    next
}
