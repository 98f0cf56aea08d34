//! The calculus on a graphics card. With none, Mesa's software Vulkan stands in.
//!
//! That takes seconds to compile a model, so each model here tries many things, and takes what varies as arguments.

mod against_reference;
mod exact;
mod limits;
mod reproducing;
mod shaders;

use std::sync::{Arc, LazyLock};

use bioscape_engine::{Simulation, Stop};
use bioscape_gpu::{Adapter, Card, Tuning};
use bioscape_model::Model;

use crate::support::{MODES, advance, compile, options};

/// The `set` lines of `parallel` and `race`.
const BOTH: [&str; 2] = [MODES[1], MODES[2]];

static ADAPTER: LazyLock<Adapter> = LazyLock::new(open);

fn open() -> Adapter {
    Adapter::open(0).expect("these tests need a graphics card, or Mesa's Vulkan, which scripts/test installs")
}

fn try_start(model: &Arc<Model>, run: u64, tuning: Tuning) -> Result<Simulation, Stop> {
    let mut simulation = Simulation::new(model.clone(), options(run), &|| false)?;
    simulation.use_device(Box::new(Card::new(&ADAPTER, tuning)));
    Ok(simulation)
}

fn finished(model: &Arc<Model>, run: u64) -> Simulation {
    let mut simulation = try_start(model, run, Tuning::default()).unwrap();
    advance(&mut simulation, model.settings.until).unwrap();
    simulation
}

fn run(text: &str) -> Simulation {
    finished(&compile(text), 0)
}
