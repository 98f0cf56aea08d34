//! Bodies with `drag`, from a model's text to its frames. The solver has its own tests.

use std::f64::consts::PI;

use bioscape_engine::{Advance, Entity, Limits, Options, Simulation, Tuning};
use bioscape_geometry::{Body, Vector};

use crate::support::{advance, compile, frame, options, run, start, try_start};

const SEMANTICS: [&str; 3] = ["set semantics race", "set semantics sequential", "set semantics parallel"];
const LANE: &str = "space lane = box(0..100, 0..1, 0..1)  set tick 0.1";
const CHAMBER: &str = "entity Cell(v) in box(0..5, 0..5, 0..5) shape sphere(0.5 * v ^ (1 / 3)) drag v change v @ v =
    when (v > 2).2 of Cell(v / 2)  run 8 of Cell(uniform(1, 2))  measure volume = sum(v for Cell)  set tick 0.05";

fn body(entity: &Entity) -> Option<Body> {
    entity.shape.map(|shape| Body { shape, centre: entity.position, orientation: entity.orientation })
}

#[track_caller]
pub fn assert_within_tolerance(simulation: &Simulation) {
    let (model, time) = (simulation.model(), simulation.time());
    let entities = frame(simulation);
    let bodies: Vec<_> = entities.iter().filter_map(|entity| Some((entity.entity, body(entity)?))).collect();
    for (index, (entity, own)) in bodies.iter().enumerate() {
        let state = model.states.iter().find(|state| state.entity == Some(*entity)).unwrap();
        let sunk = model.space(&state.geometry.space).depth_of(own);
        assert!(sunk <= model.overlap * own.shape.thickness(), "{own:?} is {sunk} in a wall at {time}");
        for (_, other) in &bodies[..index] {
            let limit = model.overlap * own.shape.thickness().min(other.shape.thickness());
            assert!(own.depth_in(other, &model.periods) <= limit, "{own:?} is in {other:?} at {time}");
        }
    }
}

/// Runs a model to its end, and holds each tick to the tolerance.
#[track_caller]
fn run_checked(text: &str) -> Simulation {
    let model = compile(text);
    let (mut simulation, tick) = (start(&model).unwrap(), model.settings.tick.unwrap());
    for ticks in 0..=(model.settings.until / tick).round() as u32 {
        advance(&mut simulation, f64::from(ticks) * tick).unwrap();
        assert_within_tolerance(&simulation);
    }
    simulation
}

fn xs(simulation: &Simulation) -> Vec<f64> {
    frame(simulation).iter().map(|entity| entity.position.x).collect()
}

fn fault(text: &str) -> String {
    let model = compile(text);
    let outcome = start(&model).and_then(|mut simulation| advance(&mut simulation, model.settings.until));
    outcome.unwrap_err().diagnostic.message
}

#[test]
fn a_growing_rod_shares_its_push_by_drag_under_each_semantics() {
    for semantics in SEMANTICS {
        let x = xs(&run(&format!(
            "{LANE} {semantics}  entity A(l) in lane shape capsule(0.5, l) drag 1 change l @ 1
            entity B() in lane shape sphere(0.5) drag 3
            run (A(1) at (20, 0.5, 0.5) | B() at (21.5, 0.5, 0.5) | B() at (23.5, 0.5, 0.5))  set until 4"
        )));
        assert!((x[0] - 18.5).abs() < 0.03 && (x[1] - 22.0).abs() < 0.03 && x[2] == 23.5, "{x:?}");
    }
}

#[test]
fn a_force_reads_senses_and_its_load_shows_as_pressure() {
    let simulation = run(&format!(
        "{LANE}  entity Ram() in lane shape sphere(0.5) drag 2 force (-6 * time, 0, 0)
        run Ram() at (50, 0.5, 0.5)  set until 2"
    ));
    assert!((xs(&simulation)[0] - 44.0).abs() < 1e-9);
    let simulation = run(&format!(
        "{LANE}  entity Ram() in lane shape sphere(0.5) drag 2 force (-6, 0, 0) = when (pressure() > 3)
        run (Ram() at (0.5, 0.5, 0.5) | Ram() at (3, 0.5, 0.5))  measure load = max(pressure() for Ram)  set until 5"
    ));
    // The one at the wall bears 18 when the other arrives, and dies. Alone, the other bears its own 6.
    assert_eq!(simulation.counts(), [1]);
    assert!((simulation.measures()[0] * PI - 6.0).abs() < 0.1, "{:?}", simulation.measures());
}

#[test]
fn a_full_chamber_holds_its_volume_and_grows_again_when_room_is_freed() {
    for semantics in SEMANTICS {
        let text = format!("{CHAMBER} {semantics}  after 8 remove Cell in box(0..2.5, 0..5, 0..5)");
        let [full, later, refilled] = [5, 7, 11].map(|until| run(&format!("{text}  set until {until}")));
        assert_eq!((full.measures(), frame(&full)), (later.measures(), frame(&later)));
        for simulation in [&full, &refilled] {
            let packing = simulation.measures()[0] * PI / 6.0 / 125.0;
            assert!((0.5..0.72).contains(&packing), "{packing}");
            assert_within_tolerance(simulation);
            assert_eq!(simulation.warnings().len(), 1, "{:?}", simulation.warnings());
        }
    }
}

#[test]
fn a_jam_stalls_only_the_changes_of_those_that_would_get_larger() {
    let simulation = run_checked(
        "space slot = box(0..3, 0..1, 0..1)  set tick 0.1  set until 30
        entity Rod(l, eaten) in slot shape capsule(0.5, l) drag 1 change l @ 0.1 change eaten @ 0.1
        entity Bead(age) in slot shape sphere(0.5) drag 1 change age @ 1
        run (Rod(0.5, 0.5) at (0.75, 0.5, 0.5) | Bead(0) at (2.5, 0.5, 0.5))
        measure l = sum(l for Rod)  measure eaten = sum(eaten for Rod)  measure age = sum(age for Bead)
        measure pressure = sum(pressure() for Rod)",
    );
    let [length, eaten, age, pressure] = simulation.measures()[..] else { panic!() };
    assert!((1.0..1.15).contains(&length) && eaten == length && (age - 30.0).abs() < 1e-9 && pressure > 0.0);
}

#[test]
fn a_jam_that_lasts_costs_almost_no_sweeps() {
    let [early, late] = [5, 50].map(|until| run(&format!("{CHAMBER}  set until {until}")).sweeps());
    // The jam is tried again after 8, 32 and 128 ticks, and so on.
    assert!(early < late && late < 2 * early, "{early} sweeps, and {late} in ten times as long");
}

#[test]
fn crowded_cells_die_in_place_move_and_divide_within_the_tolerance() {
    for (semantics, shape) in
        SEMANTICS.into_iter().zip(["capsule(0.4, l)", "sphere(0.5 * l)", "cuboid(0.8, 0.9, l)"])
    {
        let simulation = run_checked(&format!(
            "space well = cylinder((0, 0, 0), (0, 0, 40), 3) - ball((0, 0, 0), 1)  {semantics}
            entity Cell(l) in well step 0.02 shape {shape} drag 1 force (0, 0, -1) change l @ 0.4 =
                mov.Cell(l) + when (l > 1.5).2 of Cell(0.9) + ?kill.Dead(l)
            entity Dead(l) in well shape {shape} = delay@1  channel kill @ inf  entity Drug() = !kill
            run 20 of Cell(uniform(0.9, 1.5)) in box(-3..3, -3..3, 0..8)  every 1 run 3 of Drug()  set tick 0.1  set until 3.5"
        ));
        assert!(simulation.counts()[0] > 40 && simulation.counts()[2] == 0, "{:?}", simulation.counts());
    }
}

#[test]
fn a_move_may_leave_an_overlap_but_not_deepen_it() {
    let text = format!(
        "{LANE}  entity A() in lane step 0.001 shape sphere(0.5) drag 1 = mov.A()
        run (A() at (0.48, 0.5, 0.5) | A() at (1.44, 0.5, 0.5))  set until 0.1"
    );
    let moved = (0..40).filter(|&run| {
        let mut simulation = try_start(&compile(&text), options(run), Tuning::default()).unwrap();
        advance(&mut simulation, 0.1).unwrap();
        simulation.statistics().moves > 0
    });
    // The first can only go deeper, unless the second has stepped away, which it does half of the time.
    assert!((10..30).contains(&moved.count()));
}

#[test]
fn a_run_may_overlap_and_is_pushed_apart_or_refused() {
    let cell = "entity A() in box(0..6, 0..6, 0..6) shape sphere(0.5) drag 1  set tick 1  set until 1";
    for placed in ["2 of (A() at (3, 3, 3))", "60 of A() in ball((3, 3, 3), 1.5)", "220 of A()"] {
        run_checked(&format!("{cell}  run {placed}"));
    }
    assert!(fault(&format!("{cell}  run 350 of A()")).starts_with("there is no room"));
}

#[test]
fn a_tether_tows_ends_when_it_is_let_go_and_holds_only_two() {
    let text = "entity Tug(b) shape sphere(0.5) drag 1 force (2, 0, 0)  set tick 0.1  set until 20
        entity Barge(b) shape sphere(0.5) drag 3 = wait 10.05.Wreck()  entity Wreck() shape sphere(0.5) drag 3
        run (new b @ 0 tether 1).(Tug(b) at (2, 0, 0) | Barge(b) at (0, 0, 0))";
    let x = xs(&run(text));
    assert!((x[0] - 27.0).abs() < 0.06 && (x[1] - 5.0).abs() < 0.06, "{x:?}");
    let third = fault(&text.replace("Wreck()  entity", "(Tug(b) | Tug(b))  entity"));
    assert!(third.ends_with("is a third holder of a tether"), "{third}");
}

#[test]
fn a_point_with_no_drag_anchors_a_tether() {
    let simulation = run("entity Kite(b) shape sphere(0.5) drag 1 force (0, 0, 3)  entity Peg(b)
        run (new b @ 0 tether 2).(Peg(b) at (0, 0, 0) | Kite(b) at (1, 0, 0))  set tick 0.1  set until 10");
    let [peg, kite] = &frame(&simulation)[..] else { panic!() };
    assert!(peg.position == Vector::ZERO && kite.position.distance(2.5 * Vector::Z) < 0.1, "{kite:?}");
}

#[test]
fn a_push_across_a_periodic_edge_counts_as_a_wrap() {
    let simulation = run("set periodic x 0..10  entity A() shape sphere(0.5) drag 1 force (3, 0, 0)
        run A() at (1, 0, 0)  set tick 0.1  set until 8");
    let entity = &frame(&simulation)[0];
    assert!(entity.image == [2, 0, 0] && (entity.position.x - 5.0).abs() < 1e-9, "{entity:?}");
}

#[test]
fn numbers_that_will_not_do_are_refused_and_a_coarse_tick_is_warned_of() {
    let cell =
        |clauses: &str| format!("entity A(r) {clauses} run A(1) at (0, 0, 0)  set tick 0.5  set until 2");
    for (clauses, message) in [
        ("shape sphere(1) drag r change r @ -1", "this drag is 0.0"),
        ("shape sphere(r) drag 1 change r @ -1", "this size is 0.0"),
        ("shape sphere(r) drag 1 force (log(x()), 0, 0)", "this force is -inf"),
        ("shape sphere(r) drag 1 force (1e9, 0, 0)", "thousands of times its thickness"),
    ] {
        assert!(fault(&cell(clauses)).contains(message), "{clauses}");
    }
    let warnings = run(&cell("shape sphere(r) drag 1 change r @ 3")).warnings();
    assert!(warnings[0].message.contains("more than its own thickness"));
}

#[test]
fn jams_give_one_result_on_any_threads_in_any_order_and_across_checkpoints() {
    for semantics in SEMANTICS {
        let model = compile(&format!(
            "{CHAMBER} {semantics}  param rate = 1  after 1 set rate = 2  every 1.5 remove Cell in ball((1, 1, 1), 2)
            entity Rod(l) in box(9..15, 0..4, 0..1) shape capsule(0.5, l) drag 1 = delay@rate.2 of Rod(l) + delay@0.2.Dead(l)
            entity Dead(l) in box(9..15, 0..4, 0..1) shape capsule(0.5, l) = delay@2  run 3 of Rod(0.5)  set until 4"
        ));
        let options = Options { lineage: true, ..options(0) };
        let outcome = |threads: usize, tuning: Tuning, stores_every: u32| {
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
                let (mut simulation, mut lives) = (try_start(&model, options, tuning).unwrap(), Vec::new());
                let mut asked = 0;
                let mut go_on = |_| {
                    asked += 1;
                    asked % stores_every != 0
                };
                while simulation.advance(4.0, &|| false, &mut go_on).unwrap() == Advance::Paused {
                    lives.extend(simulation.take_lineage());
                    let bytes = postcard::to_allocvec(&simulation.snapshot()).unwrap();
                    let snapshot = postcard::from_bytes(&bytes).unwrap();
                    simulation =
                        Simulation::restore_tuned(model.clone(), snapshot, Limits::NONE, tuning).unwrap();
                }
                lives.extend(simulation.take_lineage());
                assert!(simulation.warnings().iter().any(|warning| warning.message.contains("filled")));
                (lives, postcard::to_allocvec(&simulation.snapshot()).unwrap())
            })
        };
        let plain = outcome(1, Tuning::in_turn(), u32::MAX);
        assert!(plain == outcome(3, Tuning { shuffles: true, ..Tuning::as_if_large() }, 7), "{semantics}");
    }
}

#[test]
fn a_jam_is_blamed_on_one_that_grows() {
    let simulation = run("space s = box(0..10, 0..1, 0..1)  entity Bead() in s shape sphere(0.5) drag 1
        entity Cell(l) in s shape capsule(0.5, l - 1) drag l change l @ 1
        run Bead() at (0.5, 0.5, 0.5)  run Cell(2) at (5, 0.5, 0.5)  set tick 0.05  set until 10");
    assert!(simulation.warnings().iter().any(|warning| warning.message.starts_with("`Cell` filled")));
}

/// Its tip moves by twenty thicknesses in a tick, so a small error in the guess wedges rods side by side.
#[test]
fn a_long_tethered_chain_does_not_jam_in_an_open_channel() {
    for width in [1.1, 1.2, 1.25, 1.3, 1.4, 1.5] {
        let simulation = run(&format!(
            "param w = {width}  entity Cell(l, a, b) in box(0..2000, 0..w, 0..w) shape capsule(0.5, l - 1) drag l
            change l @ log(2) * l = when (l > 4).(new c @ 0 tether 0.1).
            (Cell(l / 2, a, c) offset (-l / 4, 0, 0) | Cell(l / 2, c, b) offset (l / 4, 0, 0))
            run (new a @ 0).(new b @ 0).Cell(2, a, b) at (1, w / 2, w / 2) along (1, 0, 0)
            measure length = sum(l for Cell)  set tick 0.05  set until 8.5"
        ));
        assert!((simulation.measures()[0] / 9.5_f64.exp2() - 1.0).abs() < 1e-3, "{width}");
    }
}
