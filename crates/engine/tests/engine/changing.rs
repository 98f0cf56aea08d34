//! `change`.

use bioscape_engine::Options;

use crate::support::{
    TICKED, argument, assert_close, compile, failure, finished, frame, options, run, sample_of, series,
};

/// The first argument of `X(m, u)` at time 2.
fn reached(clauses: &str, start: &str, mode: &str) -> f64 {
    sample_of(&format!("entity X(m, u) {clauses}  run X({start})  set until 2  {mode}"), 0, argument).mean()
}

#[test]
fn a_rate_that_jumps_is_followed_to_a_quarter_of_a_tick() {
    for tick in [0.125, 0.01] {
        let found = reached("change m @ -(m > 0.3)", "1, 0", &format!("set tick {tick}"));
        assert_close(found, 0.3, tick / 4.0, "m");
    }
}

#[test]
fn a_thermostat_stays_on_its_threshold_and_works_for_its_share_of_the_time() {
    for (threshold, heating) in [(0.5, 1.0), (0.0, 1.0), (0.5, 1e6)] {
        let clauses = format!(
            "change u @ {heating} * (u < {threshold}) - 0.1 change m @ {heating} * (u < {threshold})"
        );
        // All the heat that it has not gained, it has lost.
        assert_close(reached(&clauses, "0, 0", "set tick 0.1"), threshold + 0.2, 0.03, &clauses);
    }
}

#[test]
fn stiff_clauses_follow_their_slow_solution() {
    for rate in [1e3, 1e6, 1e12] {
        let clauses = format!("change m @ {rate} * (u - m) change u @ -u");
        assert_close(reached(&clauses, "0, 1", "set tick 1"), (-2_f64).exp(), 5e-4, &clauses);
    }
    // Robertson's reactions at t = 40. SciPy's Radau gives these values.
    let measures = run("entity X(a, b, c) change a @ -0.04 * a + 1e4 * b * c change c @ 3e7 * b ^ 2
        change b @ 0.04 * a - 1e4 * b * c - 3e7 * b ^ 2  run X(1, 0, 0)
        measure first = sum(a for X)  measure second = sum(b for X)  set tick 10  set until 40")
    .measures();
    assert_close(measures[0], 0.715_827, 2e-4, "a");
    assert_close(measures[1], 9.185_53e-6, 1e-8, "b");
}

#[test]
fn the_lineage_has_arguments_as_they_are_at_its_times() {
    let model =
        compile("entity X(m) change m @ m = delay@1.(2 of X(m))  run 20 of X(1)  set tick 0.5  set until 2");
    let lives = finished(&model, Options { lineage: true, ..options(0) }).take_lineage();
    assert!(lives.len() > 100);
    for life in lives {
        assert_close(life.arguments[0].unwrap() / life.time.exp(), 1.0, 1e-3, "m");
    }
}

#[test]
fn the_same_clause_is_blamed_on_any_threads() {
    let text = "entity X(m, u, k) change m @ log(k - time) change u @ log(1 - k - time)
        run 20000 of X(0, 0, uniform(0, 1))  set tick 0.25  set until 2";
    let blamed = |threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| failure(text).diagnostic)
    };
    assert!([2, 3, 7].into_iter().all(|threads| blamed(threads) == blamed(1)));
}

#[test]
fn arguments_follow_the_solutions_of_their_equations() {
    let cases = [
        ("change m @ m", "1, 0", 2_f64.exp()),
        ("change m @ 3 change m @ -m", "0, 0", 3.0 - 3.0 * (-2_f64).exp()),
        ("change m @ u change u @ -m", "0, 1", 2_f64.sin()),
        ("change m @ m * (1 - m)", "0.1, 0", 1.0 / (1.0 + 9.0 * (-2_f64).exp())),
        ("change m @ cos(time)", "0, 0", 2_f64.sin()),
        ("change m @ time ^ 2", "0, 0", 8.0 / 3.0),
        ("change m @ u * count(X) + x()", "1, 4", 9.0),
        ("change m @ 5000 * (u - m) change u @ 1", "0, 0", 2.0 - 2e-4),
        ("change m @ -300 * m", "1, 0", 0.0),
    ];
    for mode in TICKED.into_iter().chain(["set tick 2  set sample 2"]) {
        for (clauses, start, exact) in cases {
            assert_close(
                reached(clauses, start, mode),
                exact,
                3e-4 * exact.max(1.0),
                &format!("{clauses}, {mode}"),
            );
        }
    }
}

#[test]
fn the_error_falls_at_least_with_the_square_of_the_tick() {
    let error = |tick: f64| {
        (reached("change m @ m * cos(time)", "1, 0", &format!("set tick {tick}")) - 2_f64.sin().exp()).abs()
    };
    assert!(error(0.01) < error(0.02) / 3.9 && error(0.02) < 1e-4, "{} {}", error(0.01), error(0.02));
}

#[test]
fn a_stiff_neighbour_on_the_same_page_changes_no_bit() {
    let first = |others: &str| {
        let text = format!(
            "entity X(m, k) change m @ k * (2 - exp(m))  run X(0, 1)  {others}  set tick 0.1  set until 1"
        );
        argument(&frame(&run(&text))[0])
    };
    assert_eq!(first(""), first("run 70 of X(0, uniform(1, 3000))"));
}

#[test]
fn arguments_change_in_unnamed_states_but_not_on_a_timer() {
    for (mode, exact) in TICKED.into_iter().zip([0.0, 1.0, 1.0]) {
        let text = format!(
            "entity Done(m)  entity X(m, k) change m @ k = wait 0.55.wait 0.5.Done(m)  run X(0, 1)  set until 2  {mode}"
        );
        assert_close(sample_of(&text, 0, argument).mean(), exact, 1e-12, mode);
    }
}

#[test]
fn what_a_change_enables_fires_at_the_end_of_that_tick() {
    for mode in TICKED {
        let text = format!(
            "entity X(m) change m @ 1 = when (m > 0.2).2 of X(0)  run X(0)  set until 1  set sample 0.25  {mode}"
        );
        assert_eq!(series(&text, 0), [1, 2, 4, 8, 16], "{mode}");
    }
}

#[test]
fn a_change_that_leaves_the_numbers_stops_the_run_at_its_clause() {
    for mode in TICKED {
        for (rate, words) in [("m * m", "infinity"), ("log(0.5 - time)", "not a number")] {
            let text = format!(
                "entity X(u, m) change u @ 1 change m @ {rate}  run 3 of X(0, 1)  set until 2  {mode}"
            );
            let fault = failure(&text).diagnostic;
            let blamed = fault.span.unwrap().start as usize;
            assert!(fault.message.contains(words) && blamed > text.find("change m").unwrap(), "{fault:?}");
        }
    }
}
