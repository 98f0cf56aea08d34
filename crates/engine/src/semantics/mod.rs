//! The three semantics. They share the rules for moving, racing and placing, and differ in how time passes.
//!
//! Each is a function that takes a run from one [`Stage`] to the next.

mod counts;
pub mod device;
mod idle;
mod parallel;
mod race;
mod sequential;
mod steps;

use bioscape_configuration::Entrants;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_living::bonding::{self, EndedTick};
use bioscape_model::Semantics;

pub use idle::USE_A_TICK;
pub use steps::Way;

use crate::engine::{Engine, Stage};
use crate::{act, rerun};

/// Does a bounded part of the work up to a time.
#[inline]
pub fn proceed(engine: &mut Engine, to: f64, interrupt: Interrupt) -> Result<Way, Stop> {
    if engine.progress.agenda.ended.is_some() {
        return Ok(Way::Reached);
    }
    engine.regroup_if_worn();
    let stage = engine.progress.stage;
    if engine.instants.are_under_way() {
        engine.continue_cascade()?;
        return Ok(Way::Going);
    }
    if matches!(stage, Stage::Changed | Stage::Between | Stage::Integrate) {
        engine.deliver_gifts()?;
    }
    let phase = match (stage, engine.tick()) {
        (Stage::Moved, Some(tick)) => Some(steps::enter_tick(engine, tick, interrupt)),
        (Stage::Integrate, Some(tick)) => Some(steps::integrate(engine, tick, interrupt)),
        (Stage::Integrated, _) => Some(steps::answer_changes(engine, interrupt)),
        (Stage::Push, _) => Some(push(engine, interrupt)),
        (Stage::Form, _) => Some(form_bonds(engine, interrupt)),
        (Stage::Changed | Stage::Between, _) => engine.follow_entities(interrupt).err().map(Err),
        _ => None,
    };
    if let Some(outcome) = phase {
        return outcome.map(|()| Way::Going);
    }
    if matches!(stage, Stage::Changed | Stage::Between) && act::next(engine, interrupt)? {
        return Ok(Way::Going);
    }
    // The sample at time 0 comes before any reaction.
    if stage == Stage::Changed && to == 0.0 {
        return Ok(Way::Reached);
    }
    if engine.device.is_some() && matches!(stage, Stage::Changed | Stage::Between) {
        return Ok(Way::OnDevice);
    }
    if engine.configuration.device_box.take().is_some() {
        device::undo_rounding(&engine.tables, &mut engine.configuration);
    }
    if stage == Stage::Changed {
        engine.read_senses(engine.now(), interrupt)?;
        engine.fire_instants(Entrants::Everyone)?;
        engine.progress.stage = Stage::Between;
        if engine.tick().is_none() {
            engine.look_at_conditions();
        }
        return Ok(Way::Going);
    }
    match (engine.tables.model.settings.semantics, engine.tick()) {
        (_, Some(tick)) if engine.network.is_some() => counts::with_tick(engine, tick, to, interrupt),
        (_, None) if engine.network.is_some() => counts::without_tick(engine, to),
        (Semantics::Parallel, Some(tick)) => parallel::with_tick(engine, tick, to, interrupt),
        (Semantics::Parallel, None) => parallel::without_tick(engine, to),
        (Semantics::Sequential, Some(tick)) => sequential::with_tick(engine, tick, to, interrupt),
        (Semantics::Sequential, None) => sequential::without_tick(engine, to),
        (Semantics::Race, tick) => {
            race::proceed(engine, tick.expect("the checker asks `race` for a tick"), to, interrupt)
        }
    }
}

fn ended_tick(engine: &Engine) -> EndedTick {
    let length = engine.tick().expect("the checker asks `drag` and bonds for a tick");
    EndedTick { number: engine.progress.ticks, length }
}

fn form_bonds(engine: &mut Engine, interrupt: Interrupt) -> Result<(), Stop> {
    let tick = ended_tick(engine);
    bonding::form(&engine.tables, &mut engine.configuration, tick, interrupt)?;
    engine.progress.stage = Stage::Between;
    Ok(())
}

/// Pushes at the end of a tick, or goes back to its start if that jams. After a crack it is still to push.
fn push(engine: &mut Engine, interrupt: Interrupt) -> Result<(), Stop> {
    let tick = ended_tick(engine);
    let Engine { tables, configuration, pushing, progress, .. } = engine;
    if configuration.crowding.found.is_empty() {
        let next = if tables.has_bonds {
            let has_held = bonding::push_and_break(tables, configuration, pushing, tick, interrupt)?;
            if has_held { Stage::Form } else { Stage::Push }
        } else {
            pushing.run(tables, configuration, &[], tick.length, interrupt)?;
            Stage::Between
        };
        if configuration.crowding.found.is_empty() {
            progress.stage = next;
            return Ok(());
        }
    }
    rerun::go_back(engine, |earlier, to| {
        while proceed(earlier, to, interrupt)? == Way::Going {
            Stop::if_interrupted(interrupt)?;
        }
        Ok(())
    })
}
