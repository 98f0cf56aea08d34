//! What a card refuses, and what stops it.

use bioscape_engine::{Cause, Limits, Options, Simulation, Stop};
use bioscape_gpu::{Card, Tuning};

use super::{ADAPTER, BOTH, open, try_start};
use crate::support::{advance, compile, frame, options};

#[test]
fn what_it_does_not_run_is_refused_where_it_is_written() {
    let cases = [
        ("entity X() shape sphere(1) drag 7", "`drag`", "7"),
        ("field F in box(0..9, 0..9, 0..9) spacing 1 diffusion 1  entity X()", "fields", "F"),
        ("entity X() = delay@1.Y(1)  entity Y(m) change m @ 7", "`change`", "7"),
        ("entity X() = delay@time", "senses", "delay"),
        ("channel c @ 1 touching 1  entity X() = !c", "`touching`", "c"),
        ("entity X() in box(0..9, 0..9, 0..9) swim 7 = mov.X()", "`swim`", "7"),
        ("entity X() step 1 = mov.X()", "a space with bounds", "X"),
        (
            "entity X() = delay@1.P(poisson(9))  process P(n) = if n > 0 then (X() | P(n - 1))",
            "recursion",
            "delay",
        ),
        ("entity X() in box(0..1e9, 0..9, 0..9) shape sphere(0.7)", "too wide", "0.7"),
        ("entity X() = delay@1e-50", "32-bit", "delay"),
    ];
    for (line, cause, blamed) in cases {
        let text = format!("{line}  run X()  set until 1  {}", BOTH[1]);
        let refusal = bioscape_gpu::check(&compile(&text)).expect_err(line);
        let span = refusal.span.unwrap();
        let words = &text[span.start as usize..span.end as usize];
        assert!(
            refusal.message.contains(cause) && words.contains(blamed),
            "{line}: {refusal:?} at `{words}`"
        );
    }
    for (settings, cause) in [("", "no tick"), ("set semantics sequential  set tick 1", "`sequential`")] {
        let refusal = bioscape_gpu::check(&compile(&format!("entity X()  run X()  set until 1  {settings}")));
        assert!(refusal.unwrap_err().message.contains(cause));
    }
}

/// Each `X` counts its ancestors, and divides at one rate or another.
fn doubling(start: &str) -> String {
    format!("entity X(n, r) = delay@r.(X(2 * n, r) | X(n, r))  run {start}  set until 8  {}", BOTH[1])
}

/// It also checks that the run can still be read.
fn stop_of(mut simulation: Simulation, time: f64) -> Stop {
    let stop = advance(&mut simulation, time).unwrap_err();
    assert_eq!(frame(&simulation).len() as u64, simulation.counts()[0]);
    stop
}

#[test]
fn numbers_out_of_range_stop_the_run() {
    for (start, time, cause) in
        [("X(4e6, 1)", 8.0, "2^24"), ("X(2e7, 1)", 8.0, "2^24"), ("X(1, 0)", 1e9, "ticks")]
    {
        let stop = stop_of(try_start(&compile(&doubling(start)), 0, Tuning::default()).unwrap(), time);
        assert!(stop.diagnostic.message.contains(cause), "{start}: {stop:?}");
    }
    let text = format!("entity X(r) = delay@r.X(r - 20)  run X(30)  set until 8  {}", BOTH[1]);
    let stop = stop_of(try_start(&compile(&text), 0, Tuning::default()).unwrap(), 8.0);
    assert_eq!(stop.diagnostic, crate::support::failure(&text).diagnostic);
}

#[test]
fn a_population_that_outgrows_the_card_or_its_limit_stops_the_run() {
    let model = compile(&doubling("100 of X(0, 2)"));
    let stop = stop_of(try_start(&model, 0, Tuning { bytes: 1 << 23, ..Tuning::default() }).unwrap(), 8.0);
    assert!(stop.cause == Cause::Device && stop.diagnostic.message.contains("outgrow"), "{stop:?}");

    let limited = Options { limits: Limits { entities: 9000, ..Limits::NONE }, ..options(0) };
    let mut simulation = Simulation::new(model, limited, &|| false).unwrap();
    simulation.use_device(Box::new(Card::new(&ADAPTER, Tuning::default())));
    assert_eq!(stop_of(simulation, 8.0).cause, Cause::Entities);
}

#[test]
fn a_card_that_is_lost_stops_the_run() {
    let adapter = open();
    let mut simulation =
        Simulation::new(compile(&doubling("100 of X(0, 1)")), options(0), &|| false).unwrap();
    simulation.use_device(Box::new(Card::new(&adapter, Tuning::default())));
    advance(&mut simulation, 1.0).unwrap();
    adapter.close();
    let stop = stop_of(simulation, 2.0);
    assert!(stop.cause == Cause::Device && stop.diagnostic.message.contains("lost"), "{stop:?}");
}
