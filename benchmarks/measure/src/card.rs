//! Times a run on the first graphics card, without bringing its entities back at the end.

use std::sync::Arc;
use std::time::Instant;

use bioscape_engine::Stop;
use bioscape_gpu::{Adapter, Card, Tuning};
use bioscape_model::{Diagnostic, Model};

use crate::{Timing, advance, begin};

pub fn one(model: &Arc<Model>) -> Result<Timing, Stop> {
    let began = Instant::now();
    let adapter =
        Adapter::open(0).map_err(|cause| Diagnostic::error(None, format!("no card: {cause:?}"), ""))?;
    let mut simulation = begin(model, 0)?;
    simulation.use_device(Box::new(Card::new(&adapter, Tuning::default())));
    let before = advance(&mut simulation, 2.0 * model.settings.tick.unwrap_or(0.0))?;
    let start = began.elapsed().as_secs_f64();
    let (mut seconds, mut reached) = (0.0, 0.0);
    let note_ticks = &mut |time| {
        if time > reached {
            (seconds, reached) = (began.elapsed().as_secs_f64() - start, time);
        }
        true
    };
    simulation.advance(model.settings.until, &|| false, note_ticks)?;
    Ok(Timing { start, seconds, card_bytes: adapter.usage().bytes, ..Timing::since(before, &simulation) })
}
