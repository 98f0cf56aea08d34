//! The card against closed forms, and against the processor's arithmetic.

use std::f64::consts::{E, PI};

use super::{BOTH, finished, run};
use crate::support::{self, Sample, Z_LIMIT, compile, frame, holds};

const RACE: &str = BOTH[1];

/// A column's last value in each of some runs.
fn ensemble(text: &str, column: usize) -> Sample {
    let model = compile(text);
    Sample((0..16).map(|run| finished(&model, run).counts()[column] as f64).collect())
}

#[test]
fn birth_and_death() {
    for mode in BOTH {
        let model = |rate: f64| {
            format!(
                "entity X(r) = delay@r.(X(r) | X(r)) + delay@0.5  run 1000 of X({rate})  set until 2  {mode}"
            )
        };
        holds(|rate| ensemble(&model(rate), 0), 1000.0 * E, mode);
    }
}

#[test]
fn waits_delays_and_instants_follow_each_other_within_a_tick() {
    for mode in BOTH {
        let model = |rate: f64| {
            format!(
                "entity Done()  entity Stage(r, n) = delay@(r * n).(if n > 1 then Stage(r, n - 1) else delay@inf.Done())
                entity Start(r) = wait 0.05.Stage(r, 3)  run 3000 of Start(10 * {rate})  set until 0.25  set sample 0.25  {mode}"
            )
        };
        holds(|rate| ensemble(&model(rate), 0), 3000.0 * (1.0 - (-2_f64).exp()).powi(3), mode);
    }
}

#[test]
fn each_partner_in_range_adds_its_weight_to_the_rate() {
    // In the second case, a prey is among so many hunters that its search takes several dispatches.
    for (hunters, prey, until) in [(4000, 40, 6.0), (40_000, 400, 0.5)] {
        let hits = |rate: f64| {
            let text = format!(
                "space s = box(0..4, 0..4, 0..4)  channel c @ 1 within 1
                set periodic x 0..4  set periodic y 0..4  set periodic z 0..4
                entity Prey(hits, w) in s step 1 = mov.Prey(hits, w) + !c*w.Prey(hits + 1, w)
                entity Hunter() in s step 1 = mov.Hunter() + ?c.Hunter()
                run {prey} of Prey(0, {rate} * 60 / {hunters})  run {hunters} of Hunter()  set until {until}  set sample 0.5  {RACE}"
            );
            let prey = frame(&run(&text)).into_iter().filter(|it| it.entity == 0);
            Sample(prey.map(|it| it.arguments[0].unwrap()).collect())
        };
        holds(|rate| hits(rate * rate), until * 60.0 * 4.0 / 3.0 * PI / 64.0, &format!("{hunters}"));
    }
}

#[test]
fn diffusion_between_close_walls_keeps_its_rate_and_drift_its_speed() {
    let ends = |coefficient: f64| {
        frame(&run(&format!(
            "entity W(d) in box(-99..99, -99..99, 0..0.1) diffusion d drift (d, 0, -1) = mov.W(d)
            run 8000 of W({coefficient}) at (0, 0, 0.05)  set until 2  {RACE}"
        )))
    };
    holds(|rate| Sample(ends(rate).iter().map(|it| it.position.x).collect()), 2.0, "drift");
    holds(|rate| Sample(ends(rate).iter().map(|it| it.position.y.powi(2)).collect()), 4.0, "diffusion");
}

/// The arguments of each `Y`, from the card and from the processor.
fn computed_on_both(formulas: &[&str], start: &str) -> [Vec<Vec<f64>>; 2] {
    let names: Vec<_> = (0..formulas.len()).map(|index| format!("y{index}")).collect();
    let text = format!(
        "entity Y({})  entity X(a, b) = wait 0.1.Y({})  {start}  set until 0.125  set sample 0.125  {RACE}",
        names.join(", "),
        formulas.join(", ")
    );
    [run(&text), support::run(&text)].map(|simulation| {
        frame(&simulation).iter().map(|it| it.arguments.iter().map(|it| it.unwrap()).collect()).collect()
    })
}

#[test]
fn formulas_give_what_the_processor_gives_to_single_precision() {
    let formulas = "a + b; a - b; a * b; a / b; a ^ b; mod(a, b); min(a, b); max(a, b); atan2(a, b); sqrt(a); exp(a); log(a); \
        log2(a); log10(a); sin(a); cos(a); tan(a); tanh(a); abs(-a); floor(a); ceil(a); round(a); \
        if a < b or a == 2 then 1 else if not (a >= 3) and b != 0 then 2 else 3";
    let formulas: Vec<_> = formulas.split("; ").collect();
    let numbers = ["0", "1", "-1", "2", "-2.5", "0.5", "3", "0.125", "-5", "6", "inf", "-inf"];
    let pairs: Vec<_> = numbers.iter().flat_map(|a| numbers.map(|b| format!("X({a}, {b})"))).collect();
    // An argument may not be NaN.
    let told: Vec<_> =
        formulas.iter().map(|it| format!("if ({it}) == ({it}) then ({it}) else -99")).collect();
    let told: Vec<_> = told.iter().map(String::as_str).collect();
    let [card, processor] = computed_on_both(&told, &format!("run ({})", pairs.join(" | ")));
    assert_eq!(card.len(), pairs.len());
    let sorted = |mut values: Vec<f64>| {
        values.sort_by(f64::total_cmp);
        values
    };
    for (index, formula) in formulas.iter().enumerate() {
        let [found, exact] =
            [&card, &processor].map(|rows| sorted(rows.iter().map(|row| row[index]).collect()));
        for (found, exact) in found.into_iter().zip(exact) {
            assert!(
                found == exact || (found - exact).abs() < 2e-5 * exact.abs().max(1e-20),
                "{formula}: {found}, not {exact}"
            );
        }
    }
}

#[test]
fn each_law_has_the_mean_and_the_spread_that_it_has_on_the_processor() {
    let laws = "uniform(1, 3 * a); normal(2 * a, 1); lognormal(2 * a, 1); gamma(0.4 * a, 2); gamma(900 * a, 1); exponential(a); \
        poisson(3 * a); poisson(5000 * a); binomial(9, 0.3 * a); binomial(70000, 0.3 * a)";
    let laws: Vec<_> = laws.split("; ").collect();
    let [[card, processor], [wrong, _]] =
        [1.0, 1.15].map(|a| computed_on_both(&laws, &format!("run 30000 of X({a}, 0)")));
    for (index, law) in laws.iter().enumerate() {
        let [card, processor, wrong] =
            [&card, &processor, &wrong].map(|rows| Sample(rows.iter().map(|row| row[index]).collect()));
        let spread = |sample: &Sample| sample.deviations(processor.mean());
        assert!(
            card.z_between(&processor).max(spread(&card).z_between(&spread(&processor))) < Z_LIMIT,
            "{law}"
        );
        assert!(wrong.z_between(&processor) > Z_LIMIT, "{law}: a wrong parameter would pass");
    }
}
