//! Steps in which no redex starts. With no tick, time then stands still, though things may move.

use bioscape_configuration::stop::{Cause, Stop};
use bioscape_configuration::store::{NONE, Slot};
use bioscape_configuration::tables::Sides;
use bioscape_model::{Diagnostic, Prefix};
use rustc_hash::FxHashMap;

use crate::engine::{Engine, Stage, Stall};

/// How many steps in a row may leave the clock where it is.
const STEPS: u64 = 100_000;
/// Or fewer, down to [`FEWEST_STEPS`], once they have cost as much as this many moves.
const MOVES: u64 = 60_000_000;
const FEWEST_STEPS: u64 = 8;
/// What a stuck redex costs, in moves.
const MOVES_PER_STUCK: u64 = 60;
/// The hint for every trouble of this kind.
pub const USE_A_TICK: &str = "set a tick (`set tick 0.01`, or --tick), so that time passes while things move";

/// After a step that leaves no timer or event pending: takes another, lets the clock jump, or stops the run.
#[inline]
pub fn check_stall(engine: &mut Engine, is_pending: bool) -> Result<(), Stop> {
    if is_pending {
        engine.progress.stall = Stall::default();
        return Ok(());
    }
    let (before, after) = (engine.progress.stall.before, engine.configuration.ledger.statistics);
    let stuck = after.stuck.saturating_sub(before.stuck);
    let tried = (after.moves + after.refused_moves).saturating_sub(before.moves + before.refused_moves);
    let stall = &mut engine.progress.stall;
    stall.steps += 1;
    stall.cost = stall.cost.saturating_add(
        tried + stuck.saturating_mul(MOVES_PER_STUCK) + engine.configuration.store.population() / 4,
    );
    let Stall { steps, cost, .. } = *stall;

    let has_movers = engine.has_movers();
    let awaits_partners = stuck == 0 && has_movers && can_react(engine);
    let may_start = stuck > 0 || awaits_partners || (has_movers && moves_transform(engine));
    if may_start && steps < STEPS && (cost < MOVES || steps < FEWEST_STEPS) {
        engine.progress.stage = Stage::Between;
    } else if awaits_partners && engine.next_action().is_none() {
        let message =
            format!("time stands still at {}: in {steps} steps no partners came within range", engine.now());
        return Err(Stop { cause: Cause::Stalled, diagnostic: Diagnostic::error(None, message, USE_A_TICK) });
    } else if has_movers {
        engine.progress.jumped.get_or_insert(engine.configuration.ledger.now.time);
    }
    Ok(())
}

/// Whether some redex could start, given range and room.
pub fn can_react(engine: &Engine) -> bool {
    let (tables, store) = (&engine.tables, &engine.configuration.store);
    // For each side, up to two entities that offer it.
    let mut offering = FxHashMap::<usize, [Slot; 2]>::default();
    for lanes in store.free_lanes() {
        for branch in &tables.model.states[store.headers[lanes.page()].state].branches {
            let slots = store.enabled_among(tables, branch, lanes).slots();
            match &branch.prefix {
                Prefix::Move => {}
                Prefix::Wait(_) => {
                    if slots.into_iter().next().is_some() {
                        return true;
                    }
                }
                Prefix::Delay(_) => {
                    if slots.into_iter().any(|slot| store.delay_rate(branch, slot) > 0.0) {
                        return true;
                    }
                }
                Prefix::Offer { channel, .. } => {
                    let offers = slots.filter_map(|slot| Some((slot, store.offer(branch, slot)?)));
                    for (slot, offer) in
                        offers.take(if channel.constant().is_some() { 2 } else { usize::MAX })
                    {
                        let side = Sides::index(offer.channel.id, offer.direction);
                        if offering
                            .get(&(side ^ 1))
                            .is_some_and(|others| others.iter().any(|&other| other != slot && other != NONE))
                        {
                            return true;
                        }
                        let own = offering.entry(side).or_insert([slot, NONE]);
                        if own[0] != slot {
                            own[1] = slot;
                        }
                    }
                }
            }
        }
    }
    false
}

fn moves_transform(engine: &Engine) -> bool {
    let store = &engine.configuration.store;
    let kinds = store.free_lanes().map(|lanes| &engine.tables.kinds[store.headers[lanes.page()].state]);
    kinds.flat_map(|kind| &kind.moves).any(|found| found.transforms)
}
