//! Events.

use bioscape_engine::{Cause, Life, Options};

use crate::support::{MODES, TICKED, compile, ensemble, failure, finished, holds, options, run, series};

#[test]
fn every_acts_from_its_start_up_to_its_end_before_the_sample() {
    for mode in MODES {
        let doses = |trigger: &str| {
            series(&format!("entity D()  {trigger} run D()  set until 3  set sample 0.5  {mode}"), 0)
        };
        assert_eq!(doses("every 1"), [0, 0, 1, 1, 2, 2, 3], "{mode}");
        assert_eq!(doses("every 0.75 from 0 until 1.5"), [1, 1, 2, 3, 3, 3, 3], "{mode}");
    }
    for tick in ["", "set tick 0.1"] {
        let text = format!("entity D()  every 0.1 until 20.7 run D()  set until 30  set sample 0.3  {tick}");
        assert!(series(&text, 0).into_iter().eq((0..=100).map(|sample| (3 * sample).min(207))), "{tick}");
    }
}

#[test]
fn events_act_in_the_order_written() {
    for mode in MODES {
        let left = |events: &str| {
            run(&format!("param k = 1  entity D()  {events}  set until 1  {mode}")).counts()[0]
        };
        assert_eq!(left("after 1 run D()  every 1 remove D"), 0, "{mode}");
        assert_eq!(left("every 1 remove D  after 1 run D()"), 1, "{mode}");
        assert_eq!(left("every 0.5 set k = 3 * k + count(D)  every 0.5 run k of D()"), 15, "{mode}");
    }
}

#[test]
fn an_event_among_many_reactions_on_counts_keeps_its_time() {
    let model = compile(
        "entity X() = delay@1.X()  entity D()  run 30000 of X()  after 1 run D()
        set semantics sequential  set tick 1  set until 1",
    );
    let lives = finished(&model, Options { lineage: true, ..options(0) }).take_lineage();
    assert_eq!(lives.iter().find(|event| (event.entity, event.kind) == (1, Life::Birth)).unwrap().time, 1.0);
}

#[test]
fn a_condition_acts_each_time_that_it_comes_to_hold() {
    for mode in MODES {
        let acts = |event: &str| {
            let text = format!(
                "entity D()  entity On() = wait 0.5.Off()  entity Off() = wait 0.5.On()  run On()  {event}
                set until 2  set sample 0.5  {mode}"
            );
            series(&text, 0)
        };
        assert_eq!(acts("when (count(On) > 0) run D()"), [1, 1, 2, 2, 3], "{mode}");
        assert_eq!(acts("when (count(Off) > 0) run D()"), [0, 1, 1, 2, 2], "{mode}");
        assert_eq!(acts("when (count(D) == 0) run D()  every 1 remove On"), [1; 5], "{mode}");
    }
}

#[test]
fn with_no_tick_a_condition_sees_reactions_that_take_no_time() {
    for mode in [MODES[0], MODES[3]] {
        for (start, time) in
            [("run B()", 0.0), ("run A()", 0.25), ("after 0.5 run B()", 0.5), ("run Walker()", 0.0)]
        {
            let text = format!(
                "entity A() = wait 0.25.B()  entity B() = delay@inf.C()  entity C()  entity Walker() step 1 = mov.C()
                entity Clock() = delay@1e-9  run Clock()  {start}  when (count(C) > 0) stop  set until 9  {mode}"
            );
            assert_eq!(run(&text).ended_at(), Some(time), "{start}, {mode}");
        }
    }
}

#[test]
fn events_that_set_each_other_off_for_ever_stop_the_run() {
    let stop =
        failure("entity X() = wait 0  when (count(X) == 0) run X()  set semantics sequential  set until 1");
    assert_eq!(stop.cause, Cause::Cascade);
}

#[test]
fn stop_keeps_the_last_state() {
    for mode in MODES {
        let text = format!(
            "entity X() = wait 0.5.2 of X()  run X()  when (count(X) > 5) stop  every 1 run X()  measure clock = time
            set until 3  set sample 1  {mode}"
        );
        assert_eq!(series(&text, 0), [1, 5, 10, 10], "{mode}");
        assert_eq!((run(&text).ended_at(), run(&text).measures()), (Some(1.5), vec![1.5]), "{mode}");
    }
}

#[test]
fn set_changes_a_parameter_and_those_that_follow_it() {
    for mode in &MODES[2..] {
        let survivors = |rate: f64| {
            let text = format!(
                "param k = 0.25  param death = 2 * k * {rate}  entity X() = delay@death  run 500 of X()
                after 0.5 set k = 3 * k  set until 1  {mode}"
            );
            ensemble(&text, 0, 20)
        };
        holds(survivors, 500.0 * (-1_f64).exp(), mode);
    }
    for mode in TICKED {
        let text = format!(
            "param k = 1  entity X(m) change m @ k  run X(0)  after 0.5 set k = 3  measure mass = sum(m for X)  set until 1  {mode}"
        );
        assert_eq!(run(&text).measures(), [2.0], "{mode}");
    }
    for mode in MODES {
        let text = format!(
            "param k = 1  entity Beat()  entity X() = wait k.(X() | Beat())  run X()  after 0.5 set k = 0.25
            set until 1.5  set sample 0.5  {mode}"
        );
        let beats = series(&text, 0);
        assert_eq!(beats[..3], [0, 0, 1], "a wait that is running keeps its end: {mode}");
        assert_eq!(beats[3], 3, "{mode}");
    }
}

#[test]
fn a_condition_on_time_acts_when_that_time_comes() {
    for mode in MODES {
        for condition in
            ["time >= 3", "time == 3", "time > 2.9 and time < 2.95", "count(Z) > 0 and 2 * time > 5"]
        {
            let text = format!(
                "entity A()  entity Z() = delay@1e-9  run Z()  when ({condition}) run A()  set until 5  set sample 1  {mode}"
            );
            assert_eq!(series(&text, 0), [0, 0, 0, 1, 1, 1], "{condition}, {mode}");
        }
    }
    let text = "entity A()  when (time == 0.3) run A()  set tick 0.1  set until 0.4  set sample 0.1";
    assert_eq!(series(text, 0), [0, 0, 0, 1, 1]);
}

#[test]
fn an_after_whose_time_is_set_into_the_past_acts_at_once() {
    for mode in MODES {
        let text = format!(
            "param t = 10  entity A()  after t run A()  after 2 set t = 1  set until 3  set sample 1  {mode}"
        );
        assert_eq!(series(&text, 0), [0, 0, 1, 1], "{mode}");
    }
}
