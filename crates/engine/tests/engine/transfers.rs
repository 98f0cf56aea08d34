//! What is given to a field or taken from it, and cultures that are diluted.

use std::f64::consts::PI;

use bioscape_engine::Options;

use crate::support::{
    MODES, TICKED, assert_close, compile, course, ensemble, failure, finished, frame, holds, options, run,
    series,
};

fn last(text: &str) -> Vec<f64> {
    course(text).pop().unwrap()
}

#[test]
fn a_gift_arrives_whole_and_once() {
    let places = [
        "volume 8",
        "in s spacing 1 diffusion 1",
        "in s spacing 1 diffusion 1 held R in box(0..2, 0..2, 1..2)",
    ];
    for (mode, place) in TICKED.into_iter().flat_map(|mode| places.map(|place| (mode, place))) {
        let text = format!(
            "space s = box(0..2, 0..2, 0..2)  field R volume 9  field N {place}
            entity Cell(m) in s = delay@1.(m of N) + delay@1.(Cell(m / 2) | (m / 2) of N)
            run 100 of Cell(uniform(1, 3))  measure all = total(R) + total(N) + sum(m for Cell)  set until 2  {mode}"
        );
        let rows = course(&text);
        assert!(rows[rows.len() - 1][1] > 1.0, "{mode} {place}");
        rows.iter().for_each(|row| assert_close(row[2] / rows[0][2], 1.0, 1e-6, &format!("{mode} {place}")));
    }
}

#[test]
fn a_gift_leaves_its_giver_in_place_and_works_on_counts() {
    let text =
        "field N volume 1  entity A() shape sphere(1) = wait 1.(B() | 2 of N)  entity B() shape sphere(1)
        run A() at (1, 2, 3)  set tick 1  set until 2";
    let entities = frame(&run(text));
    assert_eq!((entities.len(), entities[0].id, entities[0].position.to_array()), (1, 0, [1.0, 2.0, 3.0]));

    let model = compile(
        "field N volume 2  entity A() = delay@1.(0.1 of N)  run 1000 of A()  set semantics sequential  set tick 0.5  set until 1",
    );
    let [counted, named] =
        [false, true].map(|identities| finished(&model, Options { identities, ..options(0) }));
    assert!(counted.needs_identities_for_frames());
    assert_eq!((counted.counts(), counted.measures()), (named.counts(), named.measures()));
    assert_close(counted.measures()[0], (1000 - counted.counts()[0]) as f64 * 0.05, 1e-9, "what was given");
}

#[test]
fn a_removal_takes_its_share_on_counts_and_one_by_one() {
    let conditions = [
        ("uniform(0, 2) < P", 0.4),
        ("not (P < uniform(0, 1)) and uniform(1, 3) >= 2", 0.4),
        ("exponential(1) < P", 0.550_671),
    ];
    for (mode, (condition, share)) in
        [MODES[2], MODES[3]].into_iter().flat_map(|mode| conditions.map(|it| (mode, it)))
    {
        let left = |wrong: f64| {
            let condition = condition.replace('P', &(0.8 * wrong).to_string());
            ensemble(
                &format!(
                    "entity X()  run 200 of X()  after 1 remove X where {condition}  set until 1  {mode}"
                ),
                0,
                100,
            )
        };
        holds(left, 200.0 * (1.0 - share), condition);
    }
    let model = compile(
        "entity X()  run 999 of X()  every 1 remove X where uniform(0, 1) < 0.3  set semantics sequential  set until 2",
    );
    let [counted, named] =
        [false, true].map(|identities| finished(&model, Options { identities, ..options(0) }));
    assert!(counted.needs_identities_for_frames());
    assert_eq!(counted.counts(), [frame(&named).len() as u64]);
}

#[test]
fn then_acts_once_for_each_trigger_even_if_the_first_action_undoes_it() {
    for mode in MODES {
        let text = format!(
            "entity X()  entity Done()  every 1 run 2 of X()  when (count(X) >= 4) remove X then run Done() then run X()
            set until 4  set sample 1  {mode}"
        );
        assert_eq!(
            (series(&text, 0), series(&text, 1)),
            (vec![0, 2, 1, 3, 1], vec![0, 0, 1, 1, 2]),
            "{mode}"
        );
    }
}

#[test]
fn a_field_is_set_from_its_own_value_and_place() {
    let text = "field F in box(0..4, 0..1, 0..1) spacing 1 start 8  field M start 8
        after 1 set F = F / 2 + x() in box(0..2.5, 0..1, 0..1) then set M = M / 100 + mean(F)  set tick 1  set until 1";
    let mean = (4.5 + 5.5 + 7.25 + 8.0) / 4.0;
    assert_eq!(last(text), [mean, 0.08 + mean]);
}

#[test]
fn a_flux_enters_by_the_true_area_of_its_walls() {
    for (region, walls, area) in [
        ("box(0..4, 0..5, 0..6)", "box(0..2.3, 0..5, 0..0)", 11.5),
        ("box(0..4, 0..5, 0..6)", "box(-9..9, -9..9, -9..9)", 148.0),
        ("ball((0, 0, 0), 3)", "ball((0, 0, 0), 3)", 36.0 * PI),
        ("box(0..8, 0..8, 0..2) - cylinder((4, 4, 0), (4, 4, 2), 2)", "box(1..7, 1..7, 0.5..1.5)", 4.0 * PI),
    ] {
        let text = format!(
            "field F in {region} spacing 1 diffusion 3 flux 2 * time in {walls}  measure all = total(F)  set tick 0.5  set until 1"
        );
        assert_close(last(&text)[1] / area, 1.0, 0.005, walls);
    }
}

#[test]
fn a_wall_that_exchanges_is_in_series_with_the_liquid() {
    for transfer in [0.3, 1e6] {
        let text = format!(
            "field F in box(0..2, 0..2, 0..10) spacing 2 diffusion 10 flux {transfer} * (8 - F) in box(0..2, 0..2, 10..10)
            held 0 in box(0..2, 0..2, 0..0)  for k in 0..4 measure up = flux(F in box(0..1, 0..2, 2.5 * k..2.5 * k))
            set tick 1e4  set until 3e4"
        );
        last(&text)[1..]
            .iter()
            .for_each(|up| assert_close(-up / 2.0 * (1.0 / transfer + 1.0), 8.0, 1e-3, "the flux"));
    }
}

#[test]
fn a_wall_takes_no_more_than_there_is() {
    for diffusion in [0.0, 1.0] {
        let text = format!(
            "field F in box(0..1, 0..1, 0..2) spacing 1 start 1 diffusion {diffusion} flux -5 in box(0..1, 0..1, 0..0)
            measure all = total(F)  measure down = -flux(F in box(0..1, 0..1, 0..0))  set tick 1  set until 2  set sample 1"
        );
        let rows = course(&text);
        assert!(rows[2][1] > 0.0 && rows[2][1] < 1.0001);
        assert_close(rows[2][1] + rows[1][2] + rows[2][2], 2.0, 1e-5, "what is left and what has gone");
    }
}

#[test]
fn an_outlet_lets_out_what_the_drift_brings() {
    let text = "field F in box(0..20, 0..1, 0..1) spacing 1 diffusion 1 drift (5, 0, 0) held 2 in box(0..0, 0..1, 0..1)
        outlet in box(20..20, 0..1, 0..1)  measure out = flux(F in box(20..20, 0..1, 0..1))  set tick 5  set until 100";
    let found = last(text);
    assert_close(found[0], 2.0, 1e-4, "the mean");
    assert_close(found[1], 10.0, 1e-3, "the outflow");
}

#[test]
fn what_cannot_be_done_is_refused_with_its_cause() {
    let grid = "field F in box(0..4, 0..4, 0..4) spacing 1 diffusion 1";
    for (text, cause) in [
        (format!("{grid} flux 1 in box(1..2, 1..2, 1..2)"), "touches no wall"),
        (format!("{grid} outlet in box(1..1, 0..4, 0..4)"), "lies on no face"),
        (format!("{grid}  after 1 set F = x() - 1"), "concentration is -0.5"),
        (format!("{grid}  entity X(m) = wait 1.(m of F)  run X(-1)"), "amount is -1"),
        (format!("{grid}  entity X() = wait 1.(1 of F)  run X() at (9, 0, 0)"), "outside its region"),
        ("entity X(m)  run X(-1)  after 1 remove X where uniform(0, m) < 1".to_owned(), "uniform"),
    ] {
        let stop = failure(&format!("{text}  set tick 1  set until 2"));
        assert!(
            stop.diagnostic.message.contains(cause) && stop.diagnostic.span.is_some(),
            "{:?}",
            stop.diagnostic
        );
    }
}
