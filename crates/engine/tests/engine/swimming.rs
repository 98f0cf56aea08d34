//! `swim`, `spin` and `along`, and the images of a periodic world.

use bioscape_engine::Entity;
use bioscape_geometry::Vector;

use crate::support::{TICKED, assert_close, compile, frame, holds, run, sample_of, start};

fn axis(entity: &Entity) -> Vector {
    entity.orientation * Vector::Z
}

#[test]
fn a_swimmer_goes_along_its_axis_and_slides_on_a_wall() {
    let (plain, carved) =
        ("box(-9..9, -9..9, -9..1.5)", "box(-9..9, -9..9, -9..9) - cylinder((0, 0, 1.5), (0, 0, 20), 50)");
    for (mode, space) in TICKED.iter().flat_map(|mode| [(mode, plain), (mode, carved)]) {
        for (shape, ceiling) in [("", 1.5), ("shape sphere(0.5)", 1.0), ("shape capsule(0.25, 1)", 0.85)] {
            let text = format!(
                "entity S() in {space} swim 5 {shape} = mov.S()  run S() at (0, 0, 0) along (3, 0, 4)  set until 1  {mode}"
            );
            let swimmer = &frame(&run(&text))[0];
            assert_close(swimmer.position.distance(Vector::new(3.0, 0.0, ceiling)), 0.0, 0.01, &text);
            assert_close(axis(swimmer).distance(Vector::new(0.6, 0.0, 0.8)), 0.0, 1e-12, &text);
        }
    }
}

#[test]
fn a_swimmer_rests_on_a_wall_and_not_in_it() {
    for mode in TICKED {
        let text = format!(
            "entity S() in box(0..9, 0..9, 0..9) swim 20 shape sphere(0.5) = mov.S()
            run S() along (1, 1, -1)  set until 1  {mode}"
        );
        assert_eq!(frame(&run(&text))[0].position, Vector::new(8.5, 8.5, 0.5), "{mode}");
    }
}

#[test]
fn spin_decays_at_its_rate_at_any_tick() {
    let layer = "in box(-99..99, -99..99, -0.25..0.25)";
    let bodies = [("", 2.0), ("shape sphere(0.25)", 2.0), ("shape capsule(0.25, 0.5)", 2.0)];
    let in_layer = [
        (&format!("{layer} shape sphere(0.25)")[..], 1.0),
        (&format!("{layer} shape capsule(0.25, 0.5)")[..], 1.0),
    ];
    for mode in TICKED.into_iter().chain(["set tick 1"]) {
        for (clauses, factor) in bodies.into_iter().chain(in_layer) {
            let kept = |spin: f64| {
                let text = format!(
                    "entity S() {clauses} spin ({spin} * {spin} / {factor}) = mov.S()
                    run 2000 of S() along (1, 0, 0) in box(-99..99, -99..99, -99..99)  set until 1  set sample 1  {mode}"
                );
                sample_of(&text, 0, |entity| axis(entity).x)
            };
            holds(kept, (-1_f64).exp(), &format!("{clauses}, {mode}"));
        }
    }
}

#[test]
fn turn_also_turns_a_point_that_swims() {
    for mode in TICKED {
        let kept = |angle: f64| {
            let text = format!(
                "entity S() swim 1 turn (0.6 * {angle}) = mov.S()  run 2000 of S() along (1, 0, 0)  set until 1  {mode}"
            );
            sample_of(&text, 0, |entity| axis(entity).x)
        };
        holds(kept, ((1.0 + 2.0 * 0.6_f64.cos()) / 3.0).powi(8), mode);
    }
}

#[test]
fn a_tumble_forgets_the_direction_and_keeps_the_id() {
    for mode in TICKED {
        let kept = |rate: f64| {
            let text = format!(
                "entity S(n) swim 1 = mov.S(n) + if n > 0 then wait 0.1.Tumble()
                process Tumble() = if uniform(0, 1) < 0.6 * {rate} then S(0) along random else S(0)
                run 4000 of S(1) along (0, 1, 0)  set until 0.25  set sample 0.25  {mode}"
            );
            sample_of(&text, 0, |entity| if entity.parent.is_none() { axis(entity).y } else { f64::NAN })
        };
        holds(kept, 0.4, mode);
    }
}

#[test]
fn swimmers_start_in_uniform_directions_which_lie_in_a_layer() {
    for (space, squares) in [("", [1.0 / 3.0; 2]), ("in box(-9..9, -9..9, 0..0)", [0.5, 0.0])] {
        let text = format!("entity S() {space} swim 1 = mov.S()  run 4000 of S()  set tick 1  set until 1");
        let square = |along: usize| sample_of(&text, 0, |entity| axis(entity)[along].powi(2));
        assert!(square(0).z_from(squares[0]) < 4.5 && square(2).z_from(squares[1]) < 4.5, "{space}");
        assert!(sample_of(&text, 0, |entity| axis(entity).x).z_from(0.0) < 4.5, "{space}");
    }
}

#[test]
fn images_undo_the_wrapping_and_products_inherit_them_with_their_founder() {
    let ways = [
        "step 0 drift (13, 0, 0) = mov.A(n)",
        "step 0 drift (13, 0, 0) shape sphere(0.01) = mov.A(n)",
        "step 0 drift (13, 0, 0) = mov.A(n + 1)",
        "swim 13 = mov.A(n)",
        "= wait 0.5.A(n) offset (6.5, 0, 0)",
        "= wait 0.5.(2 of A(n)) offset (6.5, 0, 0)",
    ];
    for (mode, way) in TICKED.iter().flat_map(|mode| ways.map(|way| (mode, way))) {
        let text = format!(
            "entity A(n) in box(0..5, 0..5, 0..5) {way}  run 60 of A(0) along (1, 0, 0)  set periodic x 0..5  set until 1  {mode}"
        );
        let first = frame(&start(&compile(&text)).unwrap());
        for entity in run(&text).entities() {
            let travelled = entity.position.x + 5.0 * f64::from(entity.image[0])
                - first[entity.founder as usize].position.x;
            assert_close(travelled, if entity.timed { 19.5 } else { 13.0 }, 1e-9, &text);
        }
    }
}

#[test]
fn what_follows_a_move_senses_no_time_before_its_entity_was_free() {
    let text = "entity A() = wait 0.3.B()  entity B() step 1 = mov.C(time)  entity C(born)  run A()
        measure born = sum(born for C)  set semantics parallel  set tick 1  set until 1";
    assert_close(run(text).measures()[0], 0.3, 1e-12, text);
}
