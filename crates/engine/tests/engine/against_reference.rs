//! The engine and the plain interpreter give the same distributions.

use bioscape_engine::Simulation;
use bioscape_geometry::Vector;
use bioscape_model::Model;
use rayon::prelude::*;

use crate::generate;
use crate::reference::Reference;
use crate::support::{MODES, Sample, Z_LIMIT, both_methods, compile, finished_with, options};

const RUNS: u64 = 400;

/// What is compared of a run: counts, statistics, how many pairs are close, and measures.
fn outcome(
    model: &Model,
    counts: Vec<u64>,
    statistics: [u64; 2],
    centres: &[Vector],
    measures: Vec<f64>,
) -> Vec<f64> {
    let pairs = (0..centres.len()).flat_map(|last| centres[..last].iter().map(move |&a| (a, centres[last])));
    let close = pairs.filter(|&(a, b)| model.periods.separation(a, b).length() < 1.15).count() as u64;
    counts.into_iter().chain(statistics).chain([close]).map(|number| number as f64).chain(measures).collect()
}

/// The outcome of each run of the plain interpreter.
pub fn plain_outcomes(text: &str) -> Vec<Vec<f64>> {
    let model = compile(text);
    let outcomes = (0..RUNS).into_par_iter().map(|run| {
        let plain = Reference::run(&model, run);
        let statistics = [plain.reactions, plain.refused_moves];
        outcome(&model, plain.counts(), statistics, &plain.centres(), plain.measures())
    });
    outcomes.collect()
}

/// The greatest difference of some runs from those outcomes, in a mean or a spread and in standard errors, with the
/// index of its outcome.
pub fn disagreement(runs: impl ParallelIterator<Item = Simulation>, plain: &[Vec<f64>]) -> (f64, usize) {
    let fast = runs.map(|fast| {
        let centres: Vec<_> = fast.entities().map(|entity| entity.position).collect();
        let statistics = [fast.statistics().reactions, fast.statistics().refused_moves];
        outcome(fast.model(), fast.counts(), statistics, &centres, fast.measures())
    });
    let fast: Vec<_> = fast.collect();
    let differences = (0..plain[0].len()).map(|index| {
        let [fast, plain] = [&fast, plain].map(|runs| Sample(runs.iter().map(|run| run[index]).collect()));
        let middle = (fast.mean() + plain.mean()) / 2.0;
        (fast.z_between(&plain).max(fast.deviations(middle).z_between(&plain.deviations(middle))), index)
    });
    differences.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}

/// For the methods of small models, and for those of large ones.
fn disagreements(for_engine: &str, for_reference: &str) -> [(f64, usize); 2] {
    let (model, plain) = (compile(for_engine), plain_outcomes(for_reference));
    both_methods().map(|tuning| {
        disagreement((0..RUNS).into_par_iter().map(|run| finished_with(&model, options(run), tuning)), &plain)
    })
}

fn compare_random_models(generator: fn(u64, &str) -> String, usual: u64) {
    for seed in generate::seeds(usual) {
        let text = generator(seed, MODES[seed as usize % MODES.len()]);
        for (z, index) in disagreements(&text, &text) {
            assert!(z < Z_LIMIT, "seed {seed}: outcome {index} is off by {z:.1} standard errors\n{text}");
        }
    }
}

#[test]
fn random_models_have_the_same_distributions() {
    compare_random_models(generate::plain, 20);
}

#[test]
fn random_living_models_have_the_same_distributions() {
    compare_random_models(generate::plain_living, 12);
}

#[test]
fn a_crowd_divides_as_in_the_reference_and_a_wrong_rate_would_show() {
    let model = |mode: &str, rate: f64| {
        format!(
            "space dish = box(0..4, 0..4, 0..4)  channel kill @ 1 within 1.2
            entity Cell() in dish step 0.3 shape sphere(0.5) = mov.Cell() + delay@{rate}.(Cell() | Cell()) + ?kill
            entity Drug() in dish step 0.5 = mov.Drug() + !kill.Drug() + delay@2.Drug()
            run 14 of Cell()  run 2 of Drug()  set until 1  {mode}"
        )
    };
    for mode in MODES {
        assert!(
            disagreements(&model(mode, 1.5), &model(mode, 1.5)).iter().all(|(z, _)| *z < Z_LIMIT),
            "{mode}"
        );
        assert!(
            disagreements(&model(mode, 1.8), &model(mode, 1.5)).iter().all(|(z, _)| *z > Z_LIMIT),
            "{mode}"
        );
    }
}

#[test]
fn a_crowd_grows_as_in_the_reference_and_a_wrong_rate_would_show() {
    let model = |mode: &str, rate: f64| {
        format!(
            "space dish = box(0..3, 0..3, 0..3)  entity Spore() in dish
            entity Cell(m) in dish swim 2 spin 1 shape sphere(0.5) change m @ {rate} * m / (1 + near(Cell, 1.2)) =
                mov.Cell(m) + when (m > 2).2 of Cell(m / 2) + if x() < 0.8 then wait gamma(3, 0.4).Spore()
            run 5 of Cell(uniform(1, 2))  measure mass = sum(m for Cell)  set until 1  set sample 1  {mode}"
        )
    };
    for mode in MODES.iter().filter(|mode| mode.contains("tick")) {
        let [right, wrong] = [1.0, 1.3].map(|rate| disagreements(&model(mode, rate), &model(mode, 1.0)));
        assert!(right.iter().all(|(z, _)| *z < Z_LIMIT), "{mode}: {right:?}");
        assert!(wrong.iter().all(|(z, _)| *z > Z_LIMIT), "{mode}: {wrong:?}");
    }
}
