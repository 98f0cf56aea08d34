//! Going back to the start of a tick that has jammed, so that it can run again with the jam held.
//!
//! A stored state is kept from some ticks before, and those are replayed: keyed random numbers make them the same.
//! No result depends on how old that state is.

use bioscape_configuration::crowding::Found;
use bioscape_configuration::stop::Stop;
use bioscape_model::Diagnostic;

use crate::checkpoint;
use crate::engine::{Engine, Fallback};

/// A replay costs at most this many ticks of the present population. A colony that doubles in fewer than 88 ticks
/// has cost less since its first cell, so it never needs a newer state.
const LONGEST_REPLAY: u64 = 128;

/// At the start of a tick, makes sure of a state to go back to.
pub fn prepare(engine: &mut Engine) {
    let population = engine.configuration.store.population().max(1);
    let mut span = LONGEST_REPLAY;
    if let Some(fallback) = &mut engine.fallback {
        fallback.work += population;
        if fallback.work <= fallback.span * population {
            return;
        }
        span = span.min(2 * fallback.span);
    }
    engine.fallback = None;
    engine.fallback = Some(store(engine, span));
}

fn store(engine: &Engine, span: u64) -> Fallback {
    let bytes = postcard::to_allocvec(&checkpoint::take(engine)).expect("a vector takes any state");
    Fallback { model: engine.tables.model.clone(), bytes, work: 0, span }
}

/// Replaces the run with what it was at the start of the tick, but foreseeing the jams. `replay` takes a run to a time.
pub fn go_back(
    engine: &mut Engine,
    replay: impl FnOnce(&mut Engine, f64) -> Result<(), Stop>,
) -> Result<(), Stop> {
    let lost = || {
        Diagnostic::error(
            None,
            "the start of this tick is lost",
            "the checkpoint is damaged; start the run again",
        )
    };
    let fallback = engine.fallback.as_ref().ok_or_else(lost)?;
    let snapshot = postcard::from_bytes(&fallback.bytes).map_err(|_| lost())?;
    let mut earlier =
        checkpoint::restore(fallback.model.clone(), snapshot, engine.limits, engine.tables.tuning)?;
    let (ticks, tick) = engine.progress.ticks.checked_sub(1).zip(engine.tick()).ok_or_else(lost)?;
    if earlier.progress.ticks < ticks {
        replay(&mut earlier, ticks as f64 * tick)?;
    }

    let foreseen = &mut earlier.configuration.crowding.foreseen;
    let known = |id: &u64| foreseen.iter().any(|found| found.ids.binary_search(id).is_ok());
    let next = earlier.configuration.ledger.next.ids;
    let found = std::mem::take(&mut engine.configuration.crowding.found);
    let is_news = found.iter().flat_map(|found| &found.ids).any(|id| *id < next && !known(id));
    if foreseen.iter().any(|found| found.ids.is_empty()) {
        return Err(lost().into());
    } else if is_news {
        foreseen.extend(found);
    } else {
        // A jam is held by the ids of its bodies and their parents. If those were all born within the tick, or holding
        // them has not helped, there is nobody to name. An empty list holds everyone.
        foreseen.push(Found { ids: Vec::new(), state: found[0].state });
    }
    if let (Some(replayed), Some(lineage)) =
        (&mut earlier.configuration.lineage, &mut engine.configuration.lineage)
    {
        replayed.take_over(lineage, earlier.configuration.ledger.statistics.steps);
    }
    earlier.configuration.crowding.sweeps = engine.configuration.crowding.sweeps;
    *engine = earlier;
    // Where one jam has come, more are likely.
    engine.fallback = None;
    engine.fallback = Some(store(engine, 2));
    Ok(())
}
