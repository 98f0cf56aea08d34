//! `parallel` and `race` on a graphics card, which runs whole ticks from one event or sample to the next.

use bioscape_configuration::Configuration;
use bioscape_configuration::device::Ticks;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::Header;
use bioscape_configuration::tables::Tables;

use super::steps::{Way, has_reached, reach_tick};
use crate::engine::{Engine, Stage};

pub fn proceed(
    engine: &mut Engine,
    to: f64,
    interrupt: Interrupt,
    go_on: &mut dyn FnMut(f64) -> bool,
) -> Result<Way, Stop> {
    let tick = engine.tables.model.settings.tick.unwrap_or(f64::INFINITY);
    let (ended, has_changed) = (engine.progress.ticks, engine.progress.stage == Stage::Changed);
    if !has_changed && has_reached(engine, tick, to) {
        return Ok(Way::Reached);
    }
    let until_action = engine.next_action().map_or(u64::MAX, |time| (time / tick).round() as u64);
    // The conditions of events are looked at after every tick.
    let until_look = if engine.tables.has_conditions { 0 } else { until_action };
    let last = until_look.max(ended + 1).min((to / tick).round() as u64).max(ended);

    let Engine { device: Some(device), tables, configuration, .. } = engine else { return Ok(Way::Going) };
    let mut is_wanted = true;
    let go_on = &mut |ticks: u64| {
        is_wanted = is_wanted && go_on(ticks as f64 * tick);
        is_wanted
    };
    let reached = device.run(tables, configuration, Ticks { ended, last, has_changed }, interrupt, go_on)?;
    engine.progress.stage = Stage::Between;
    if reached > ended {
        reach_tick(engine, tick, reached);
    }
    if is_wanted || reached == last { Ok(Way::Going) } else { Err(Stop::interrupted()) }
}

/// Brings back into its space each entity that a card's rounding has left a hair beyond a wall. A long rod that is tilted
/// by that much in a thin layer would have every move refused on the processor.
pub fn undo_rounding(tables: &Tables, configuration: &mut Configuration) {
    let store = &mut configuration.store;
    for slot in store.select(Header::present).slots() {
        let (space, mut body) = (&tables.kinds[store.state(slot)].space, store.body(tables, slot));
        body.orientation = body.orientation.normalize();
        if !space.contains(&body) {
            body.orientation = space.lay_flat(&body.shape, body.orientation);
            body.centre = space.nearest(&body).unwrap_or(body.centre);
        }
        store.relocate(slot, &body);
    }
    configuration.forget_places();
}
