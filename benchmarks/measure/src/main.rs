//! Times one run from the inside, and prints a line of JSON: `measure MODEL [NAME=VALUE]...`.
//!
//! A name is `threads`, `card`, `until`, `runs`, `semantics` or a parameter. A single run's first two ticks count as start-up.

use std::error::Error;
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use bioscape_engine::{HugePages, Limits, Options, Simulation, Statistics, Stop};
use bioscape_lang::{Dialect, Overrides, Source, Unread, compile};
use bioscape_machine::threads::time_in_sections;
use bioscape_model::{Model, Semantics};
use rayon::prelude::*;

mod card;

#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

#[derive(Default)]
struct Timing {
    start: f64,
    seconds: f64,
    /// The part of those seconds that was spent outside parallel sections.
    serial: f64,
    moves: u64,
    reactions: u64,
    stuck: u64,
    /// At the end, and summed over the ticks.
    entities: u64,
    entity_ticks: u64,
    /// The mean over the last ticks.
    sweeps: f64,
    card_bytes: u64,
}

impl Timing {
    /// What a run has done since it had some statistics.
    fn since(before: Statistics, simulation: &Simulation) -> Self {
        let after = simulation.statistics();
        Self {
            moves: (after.moves + after.refused_moves) - (before.moves + before.refused_moves),
            reactions: after.reactions - before.reactions,
            stuck: after.stuck - before.stuck,
            entities: simulation.population(),
            ..Self::default()
        }
    }
}

/// How many ticks count as the last.
const LAST: u64 = 25;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("expected a model")?;
    let mut overrides = Overrides::default();
    let mut threads = 0;
    let mut runs = None;
    let mut way: fn(&Arc<Model>) -> Result<Timing, Stop> = one;
    for argument in arguments {
        match argument.split_once('=').ok_or("expected NAME=VALUE")? {
            ("threads", count) => threads = count.parse()?,
            ("card", "first") => way = card::one,
            ("runs", count) => runs = Some(count.parse()?),
            ("until", time) => {
                (overrides.until, overrides.sample) = (Some(time.parse()?), Some(time.parse()?))
            }
            ("semantics", name) => {
                overrides.semantics = Semantics::ALL.into_iter().find(|it| it.name() == name)
            }
            (name, value) => overrides.parameters.push((name.to_owned(), value.parse()?)),
        }
    }
    let beside = |name: &str, _| {
        let bytes = std::fs::read(Path::new(&path).with_file_name(name));
        bytes.map(Arc::from).map_err(|error| Unread::Other(error.to_string()))
    };
    let source = Source::new(&path, &std::fs::read_to_string(&path)?, Dialect::Bio).with_files(beside);
    let model = Arc::new(compile(&source, &overrides).map_err(|errors| format!("{errors:?}"))?.model);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
    let timing = pool.install(|| runs.map_or_else(|| way(&model), |runs| ensemble(&model, runs)));
    let Timing {
        start,
        seconds,
        serial,
        moves,
        reactions,
        stuck,
        entities,
        entity_ticks,
        sweeps,
        card_bytes,
    } = timing.map_err(|stop| stop.diagnostic.message)?;
    println!(
        r#"{{"start": {start:.4}, "seconds": {seconds:.4}, "serial": {serial:.4}, "moves": {moves}, "reactions": {reactions}, "stuck": {stuck},"#
    );
    println!(
        r#""entities": {entities}, "entity_ticks": {entity_ticks}, "sweeps": {sweeps}, "card_bytes": {card_bytes}}}"#
    );
    Ok(())
}

fn begin(model: &Arc<Model>, run: u64) -> Result<Simulation, Stop> {
    Simulation::new(
        model.clone(),
        Options { seed: 1, run, limits: Limits::NONE, identities: false, lineage: false },
        &|| false,
    )
}

fn advance(simulation: &mut Simulation, time: f64) -> Result<Statistics, Stop> {
    simulation.advance(time, &|| false, &mut |_| true)?;
    Ok(simulation.statistics())
}

fn one(model: &Arc<Model>) -> Result<Timing, Stop> {
    let began = Instant::now();
    let mut simulation = begin(model, 0)?;
    let before = advance(&mut simulation, 2.0 * model.settings.tick.unwrap_or(0.0))?;
    let start = began.elapsed().as_secs_f64();
    let shared = time_in_sections();
    let (mut entity_ticks, mut sweeps) = (0, 0);
    let tick = model.settings.tick.unwrap_or(f64::INFINITY);
    let ticks = (model.settings.until / tick).round() as u64;
    for number in 3..=ticks {
        let earlier = simulation.sweeps();
        advance(&mut simulation, number as f64 * tick)?;
        entity_ticks += simulation.population();
        sweeps += if number + LAST > ticks { simulation.sweeps() - earlier } else { 0 };
    }
    let end = model.settings.until.max(simulation.time());
    advance(&mut simulation, end)?;
    let seconds = began.elapsed().as_secs_f64() - start;
    Ok(Timing {
        start,
        seconds,
        serial: seconds - (time_in_sections() - shared).as_secs_f64(),
        entity_ticks,
        sweeps: sweeps as f64 / LAST as f64,
        ..Timing::since(before, &simulation)
    })
}

fn ensemble(model: &Arc<Model>, runs: u64) -> Result<Timing, Stop> {
    let began = Instant::now();
    let finish = |run| advance(&mut begin(model, run)?, model.settings.until);
    let all: Vec<Statistics> = (0..runs).into_par_iter().map(finish).collect::<Result<_, _>>()?;
    Ok(Timing {
        seconds: began.elapsed().as_secs_f64(),
        moves: all.iter().map(|run| run.moves + run.refused_moves).sum(),
        reactions: all.iter().map(|run| run.reactions).sum(),
        stuck: all.iter().map(|run| run.stuck).sum(),
        ..Timing::default()
    })
}
