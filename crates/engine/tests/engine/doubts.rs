//! What a run says when it cannot do what its model asks of a field or a tick.

use bioscape_lang::{Dialect, Overrides, Source};

use crate::support::{assert_close, run};

const FLOATING: &str = "after 10 run Loose() at (10, 10, 81)";

fn film(top: u32, layer: &str, rest: &str) -> String {
    format!(
        "space w = box(0..20, 0..20, 0..{top})  field O in w spacing 4 diffusion 1e4 start 8 held 8 beyond 30 {layer}
        entity Cell() in w shape sphere(0.5) change O @ -100 * O / (O + 0.1)  entity Loose() in w shape sphere(0.5)
        run 100 of Cell() in box(0..20, 0..20, 0..2)  measure base = mean(O for Cell)  set tick 1  set until 40  {rest}"
    )
}

/// Whether a warning has these words, before the run or after it.
fn says(text: &str, words: &str) -> bool {
    let source = Source::new("test.bio", text, Dialect::Bio);
    let before = bioscape_lang::compile(&source, &Overrides::default()).unwrap().warnings;
    before.iter().chain(&run(text).warnings()).any(|warning| warning.message.contains(words))
}

#[test]
fn a_supply_that_stops_is_warned_of() {
    assert!(!says(&film(100, "", ""), "beyond"));
    assert!(says(&film(28, "", ""), "reached the top"));
    assert!(says(&film(100, "", FLOATING), "at time 10 entities that float"));
    let points = |layer| film(100, layer, "").replace("Cell() in w shape sphere(0.5)", "Cell() in w");
    assert!(says(&points(""), "has no shape"));
    assert!(!says(&points("of Cell"), "beyond"));
}

#[test]
fn a_boundary_layer_that_names_its_film_ignores_what_floats() {
    let (alone, named) = (film(100, "", ""), film(100, "of Cell", FLOATING));
    assert_close(run(&named).measures()[1], run(&alone).measures()[1], 1e-4, "at the base");
    assert!(!says(&named, "beyond"));
}

#[test]
fn a_passage_is_right_or_warned_of() {
    let model = |spacing: f64| {
        format!(
            "space s = box(0..20, 20..40, 0..1) + box(9.5..10.5, 0..20, 0..1)
            field F in s spacing {spacing} diffusion 500 held 1 in box(0..20, 20..40, 0..1)
            entity C() in s change F @ -100 * F  run C() at (10, 1, 0.5)  measure seen = mean(F for C)
            set tick 1  set until 10"
        )
    };
    assert!(!says(&model(0.5), "narrower"));
    assert_close(run(&model(0.5)).measures()[1], 0.208, 0.01, "at the end of the passage");
    assert!(says(&model(2.0), "narrower than a voxel") && says(&model(4.0), "narrower than a voxel"));
}

#[test]
fn growth_that_outruns_the_tick_is_warned_of() {
    let model = |tick: f64| {
        format!(
            "field N in box(0..1, 0..1, 0..1) spacing 1 start 1 change @ N  set tick {tick}  set until 10"
        )
    };
    assert!(says(&model(0.5), "too long") && !says(&model(0.01), "too long"));
    assert_close(run(&model(0.01)).measures()[0] / 10_f64.exp(), 1.0, 0.1, "with no warning");
}

#[test]
fn a_state_that_is_briefer_than_a_tick_is_warned_of() {
    let model = |prefix: &str, tick: f64| {
        format!(
            "field N volume 1  entity Burst() change N @ 200 = {prefix}  after 1 run 100 of Burst()
            set tick {tick}  set until 2"
        )
    };
    for prefix in ["wait 0.01", "wait 0.15", "delay@100"] {
        assert!(says(&model(prefix, 0.1), "whole ticks"), "{prefix}");
    }
    assert!(!says(&model("wait 0.01", 0.001), "whole ticks"));
    assert_close(run(&model("wait 0.01", 0.001)).measures()[0], 200.0, 21.0, "with no warning");
}

#[test]
fn a_time_that_is_stepped_over_is_warned_of() {
    let guard = |time| format!("entity A() = when (time == {time})  run A()  set tick 0.1  set until 1");
    assert!(says(&guard(0.32), "step over") && !says(&guard(0.3), "step over"));
    let lost =
        "param t = 10  entity A()  every 1 from t until t + 1 run A()  after 5 set t = 2  set until 12";
    assert!(says(lost, "into the past"));
}
