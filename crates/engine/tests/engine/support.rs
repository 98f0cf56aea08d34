//! Compiling and running models, and judging samples.

use std::sync::Arc;

use bioscape_engine::{Draws, Entity, Limits, Options, Simulation, Stop, Tuning};
use bioscape_lang::{Dialect, Overrides, Source};
use bioscape_model::Model;
use rayon::prelude::*;

/// A correct engine exceeds this many standard errors about once in 150,000 comparisons.
pub const Z_LIMIT: f64 = 4.5;

/// The `set` lines of each way to run a model.
pub const MODES: [&str; 5] = [
    "set semantics parallel",
    "set semantics parallel  set tick 0.125",
    "set semantics race  set tick 0.125",
    "set semantics sequential",
    "set semantics sequential  set tick 0.125",
];

/// Those with a tick.
pub const TICKED: [&str; 3] = [MODES[1], MODES[2], MODES[4]];

pub fn try_compile(text: &str) -> Result<Arc<Model>, String> {
    let source = Source::new("test.bio", text, Dialect::Bio);
    let compiled = bioscape_lang::compile(&source, &Overrides::default());
    compiled.map(|compiled| Arc::new(compiled.model)).map_err(|errors| format!("{errors:?}"))
}

pub fn compile(text: &str) -> Arc<Model> {
    try_compile(text).unwrap_or_else(|errors| panic!("{errors}\n{text}"))
}

pub fn options(run: u64) -> Options {
    Options {
        seed: 1,
        run,
        limits: Limits { entities: 1_000_000, ..Limits::NONE },
        identities: true,
        lineage: false,
    }
}

pub fn advance(simulation: &mut Simulation, time: f64) -> Result<(), Stop> {
    simulation.advance(time, &|| false, &mut |_| true).map(drop)
}

/// The methods for small models, and those for large ones.
pub fn both_methods() -> [Tuning; 2] {
    [Tuning::default(), Tuning { draws: Draws::AS_IF_LARGE, ..Tuning::as_if_large() }]
}

pub fn try_start(model: &Arc<Model>, options: Options, tuning: Tuning) -> Result<Simulation, Stop> {
    Simulation::tuned(model.clone(), options, tuning, &|| false)
}

pub fn start(model: &Arc<Model>) -> Result<Simulation, Stop> {
    try_start(model, options(0), Tuning::default())
}

/// A run that has reached the model's end.
pub fn finished(model: &Arc<Model>, options: Options) -> Simulation {
    finished_with(model, options, Tuning::default())
}

pub fn finished_with(model: &Arc<Model>, options: Options, tuning: Tuning) -> Simulation {
    let mut simulation = try_start(model, options, tuning).unwrap();
    advance(&mut simulation, model.settings.until).unwrap();
    simulation
}

pub fn run(text: &str) -> Simulation {
    finished(&compile(text), options(0))
}

/// A column's value at each sample.
pub fn series(text: &str, column: usize) -> Vec<u64> {
    let model = compile(text);
    let mut simulation = start(&model).unwrap();
    let count = |sample| {
        advance(&mut simulation, model.settings.sample_time(sample)).unwrap();
        simulation.counts()[column]
    };
    (0..model.settings.samples()).map(count).collect()
}

/// The measures at each sample. Each field's mean comes first.
pub fn course(text: &str) -> Vec<Vec<f64>> {
    let model = compile(text);
    let (mut simulation, settings) = (start(&model).unwrap(), &model.settings);
    let sample = |index: u32| {
        advance(&mut simulation, f64::from(index) * settings.sample).unwrap();
        simulation.measures()
    };
    (0..=(settings.until / settings.sample).round() as u32).map(sample).collect()
}

/// Why a run does not reach its end.
pub fn failure(text: &str) -> Stop {
    let model = compile(text);
    start(&model).and_then(|mut simulation| advance(&mut simulation, model.settings.until)).expect_err(text)
}

/// A number of each instance of an entity, at the end of a run.
pub fn sample_of(text: &str, entity: usize, number: impl Fn(&Entity) -> f64) -> Sample {
    Sample(run(text).entities().filter(|it| it.entity == entity).map(|it| number(&it)).collect())
}

/// An entity's first argument.
pub fn argument(entity: &Entity) -> f64 {
    entity.arguments[0].unwrap()
}

#[track_caller]
pub fn assert_close(found: f64, exact: f64, tolerance: f64, what: &str) {
    assert!((found - exact).abs() <= tolerance, "{what}: found {found}, exact {exact}");
}

/// The frame, in the order of ids.
pub fn frame(simulation: &Simulation) -> Vec<Entity> {
    let entities: Vec<_> = simulation.entities().collect();
    assert!(entities.is_sorted_by_key(|entity| entity.id));
    entities
}

/// A column's last value in each of some runs.
pub fn ensemble(text: &str, column: usize, runs: u64) -> Sample {
    ensemble_with(text, column, runs, Tuning::default())
}

pub fn ensemble_with(text: &str, column: usize, runs: u64, tuning: Tuning) -> Sample {
    let model = compile(text);
    let last = |run| {
        finished_with(&model, Options { identities: false, ..options(run) }, tuning).counts()[column] as f64
    };
    Sample((0..runs).into_par_iter().map(last).collect())
}

/// Holds a sample to its exact mean, and that of a model with its rate 15% off to a clear miss.
pub fn holds(sample: impl Fn(f64) -> Sample, exact: f64, what: &str) {
    let (right, wrong) = (sample(1.0), sample(1.15));
    assert!(right.z_from(exact) < Z_LIMIT, "{what}: mean {}, exact {exact}", right.mean());
    assert!(wrong.z_from(exact) > Z_LIMIT, "{what}: a wrong rate would pass");
}

pub struct Sample(pub Vec<f64>);

impl Sample {
    pub fn mean(&self) -> f64 {
        self.0.iter().sum::<f64>() / self.0.len() as f64
    }

    /// The square of the standard error of the mean.
    fn uncertainty(&self) -> f64 {
        self.deviations(self.mean()).mean() / (self.0.len() - 1) as f64
    }

    /// The squared deviations from a value.
    pub fn deviations(&self, from: f64) -> Self {
        Self(self.0.iter().map(|value| (value - from).powi(2)).collect())
    }

    /// How many standard errors its mean is from a value.
    pub fn z_from(&self, exact: f64) -> f64 {
        standardised(self.mean() - exact, self.uncertainty())
    }

    /// How many standard errors its mean is from another's.
    pub fn z_between(&self, other: &Self) -> f64 {
        standardised(self.mean() - other.mean(), self.uncertainty() + other.uncertainty())
    }
}

fn standardised(difference: f64, uncertainty: f64) -> f64 {
    if difference.abs() < 1e-9 { 0.0 } else { difference.abs() / uncertainty.sqrt() }
}
