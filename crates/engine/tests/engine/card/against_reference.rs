//! The card and the plain interpreter give the same distributions, and no frame breaks a rule.

use rayon::prelude::*;

use super::{BOTH, finished, try_start};
use crate::against_reference::{disagreement, plain_outcomes};
use crate::generate;
use crate::invariants::check_rounded_frame;
use crate::support::{Z_LIMIT, advance, compile};

const RUNS: u64 = 100;
/// The card allows a millionth of a body's reach for rounding, and rounds as it measures that.
const ROUNDING: f64 = 2e-6;

fn disagreement_of(for_card: &str, for_reference: &str) -> (f64, usize) {
    let model = compile(for_card);
    disagreement((0..RUNS).into_par_iter().map(|run| finished(&model, run)), &plain_outcomes(for_reference))
}

#[test]
fn random_models_have_the_same_distributions() {
    for seed in generate::seeds(4) {
        let text = generate::plain(seed, BOTH[seed as usize % 2]);
        let (z, index) = disagreement_of(&text, &text);
        assert!(z < Z_LIMIT, "seed {seed}: outcome {index} is off by {z:.1} standard errors\n{text}");
    }
}

#[test]
fn a_crowd_divides_as_in_the_reference_and_a_wrong_rate_would_show() {
    for mode in BOTH {
        let model = |rate: f64| {
            format!(
                "space dish = box(0..4, 0..4, 0..4)  channel kill @ 1 within 1.2
                entity Cell(r) in dish step 0.3 shape sphere(0.5) = mov.Cell(r) + delay@r.(Cell(r) | Cell(r)) + ?kill
                entity Drug() in dish step 0.5 = mov.Drug() + !kill.Drug() + delay@2.Drug()
                run 14 of Cell({rate})  run 2 of Drug()  set until 1  {mode}"
            )
        };
        let [right, wrong] = [1.5, 2.0].map(|rate| disagreement_of(&model(rate), &model(1.5)).0);
        assert!(right < Z_LIMIT && wrong > Z_LIMIT, "{mode}: {right}, {wrong}");
    }
}

#[test]
fn nothing_overlaps_or_leaves_its_space_in_random_models() {
    let seeds = generate::seeds(4);
    let started = seeds.clone().into_par_iter().filter(|&seed| {
        let text = generate::wild(seed, BOTH[seed as usize % 2], 2);
        let (model, context) = (compile(&text), format!("seed {seed}\n{text}"));
        // A thin layer may have no room for what the model puts there, which is a clear error.
        let Ok(mut simulation) = try_start(&model, 0, Default::default()) else { return false };
        (0..model.settings.samples()).all(|sample| {
            let outcome = advance(&mut simulation, model.settings.sample_time(sample));
            check_rounded_frame(&simulation, ROUNDING, &context);
            outcome
                .inspect_err(|stop| assert!(stop.diagnostic.message.contains("room"), "{stop:?}\n{context}"))
                .is_ok()
        })
    });
    assert!(started.count() as f64 > 0.7 * seeds.count() as f64, "too few models ran to their end");
}
