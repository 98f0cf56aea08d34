//! Flows in a run: what they carry and pull, and what they refuse.

use std::f64::consts::PI;

use bioscape_geometry::Vector;

use crate::support::*;

/// With a rate of 1.
const SHEAR: &str = "space s = box(0..32, 0..32, 0..16)  set periodic x 0..32  set periodic y 0..32
    flow U in s spacing 2 viscosity 3 stress (3, 0, 0) in box(0..32, 0..32, 16..16) ";
const CHANNEL: &str = "space s = box(0..40, 0..8, 0..12)  space inlet = box(0..0, 0..8, 0..12)
    space outlet = box(40..40, 0..8, 0..12)  space pores = s - cylinder((15, 0, 5), (15, 8, 5), 3.3) ";

#[track_caller]
fn assert_near(found: f64, exact: f64, share: f64, what: &str) {
    assert_close(found, exact, share * exact.abs(), what);
}

fn measures(text: &str) -> Vec<f64> {
    run(text).measures()
}

#[test]
fn a_simple_shear_is_sensed_down_to_a_floor_wherever_that_lies() {
    for (floor, height) in [(0.0, 0.0), (0.0, 0.3), (0.0, 15.9), (2.4, 2.5), (3.4, 3.5), (3.4, 9.0)] {
        let found = measures(&format!(
            "set periodic x 0..8  set periodic y 0..8  set tick 1  set until 1
            space s = box(0..8, 0..8, 0..16) - box(-9..99, -9..99, -9..{floor}) + box(1..1.1, 1..1.1, 0..0.01)
            flow U in s spacing 2 viscosity 3 stress (3, 0, 0) in box(0..8, 0..8, 16..16)
            entity P()  run P() at (5.2, 4.1, {height})
            measure u = mean(velocity(U, x) for P) + 1  measure stress = mean(shear(U) for P)"
        ));
        assert_near(found[0], height - floor + 1.0, 0.005, "the speed");
        assert_near(found[1], 3.0, 0.005, "the stress");
    }
}

#[test]
fn a_pipe_carries_what_poiseuille_says() {
    let found = measures(
        "set periodic x 0..2  set tick 1  set until 1  measure Q = flux(U in box(1..1, -10..10, -10..10))
        flow U in cylinder((-5, 0, 0), (5, 0, 0), 10) & box(0..2, -10..10, -10..10) spacing 1 viscosity 2 force (3, 0, 0)",
    );
    assert_near(found[0], PI * 1e4 * 3.0 / 16.0, 0.02, "the flux");
}

#[test]
fn a_drive_follows_the_time_and_a_parameter() {
    let rows = course(&format!(
        "{CHANNEL} param k = 1  flow U in s spacing 2 viscosity 1 inflow k * (1 + time) in inlet pressure 1e6 in outlet
        after 2 set k = -5  measure Q = flux(U in outlet)  set tick 0.5  set until 3  set sample 1"
    ));
    for (row, right) in rows.iter().zip([1.0, 2.0, -15.0, -20.0]) {
        assert_near(*row.last().unwrap(), right, 1e-5, "what leaves");
    }
}

#[test]
fn a_solute_on_any_grid_is_neither_lost_nor_piled_up_however_little_it_diffuses() {
    for (spacing, diffusion) in [(1.0, 1.0), (1.0, 0.001), (0.7, 0.1), (2.0, 0.1)] {
        let found = measures(&format!(
            "{CHANNEL} flow U in pores spacing 1 viscosity 1 inflow 100 in inlet pressure 0 in outlet
            field T in pores spacing {spacing} diffusion {diffusion} drift U held 1 in inlet
            measure most = max(T)  measure out = flux(T in outlet)  set tick 1000  set until 6000"
        ));
        assert!(found[1] < 1.0 + 1e-4, "{found:?}");
        assert_near(found[0], 1.0, 1e-3, "the mean");
        assert_near(found[2], 100.0, 2e-3, "what leaves");
    }
}

#[test]
fn particles_disperse_as_taylor_and_aris_say_in_one_long_tick() {
    let shifts = |diffusion: f64| {
        let text = format!(
            "space s = box(-1e5..1e5, 0..1, 0..16)  set periodic y 0..1  set tick 400  set until 400
            flow U in box(0..2000, 0..1, 0..16) spacing 1 viscosity 1 inflow 32 in box(0..0, 0..1, 0..16)
                pressure 0 in box(2000..2000, 0..1, 0..16)
            entity P() in s diffusion {diffusion} drift U = mov.P()  run 1500 of P() in box(400..400.001, 0..1, 0..16)"
        );
        sample_of(&text, 0, |entity| (entity.position.x - 1200.0).powi(2) / 800.0)
    };
    // With a Péclet number of 64. The start lacks 16² / (40 D) of the time.
    let right = 0.5 + 0.5 * 64.0 * 64.0 / 210.0 * (1.0 - 12.8 / 400.0);
    assert!(shifts(0.5).z_from(right).abs() < 4.0 && shifts(0.8).z_from(right).abs() > 4.0);
}

#[test]
fn what_a_flow_carries_goes_round_walls_and_leaves_by_its_open_end_under_every_semantics() {
    for mode in ["race", "parallel", "sequential"] {
        for shape in ["", "shape sphere(0.2)"] {
            let text = format!(
                "{CHANNEL} flow U in pores spacing 1 viscosity 1 inflow 96 in inlet pressure 0 in outlet
                entity P() in pores diffusion 0.05 {shape} drift U = mov.P() + delay@0.1.P()  run 60 of P() in box(1..4, 1..7, 1..11)
                set semantics {mode}  set tick 2  set until 400  set sample 4"
            );
            let counts = series(
                &text.replace(" + delay@0.1.P()", if mode == "parallel" { "" } else { " + delay@0.1.P()" }),
                0,
            );
            assert!(counts[2] == 60 && counts[100] == 0, "{mode}: {counts:?}");
        }
    }
}

#[test]
fn a_held_cell_passes_its_pull_to_its_bond_and_a_rod_is_turned() {
    let found = measures(&format!(
        "{SHEAR} entity C() in s shape sphere(0.5) drag 0.01 force U force (1, 0, 0) = when (not attached())
        bond Anchor between C and walls stiffness 1000 forms @ inf  run C() at (9, 9, 0.5)
        measure F = sum(pull(U, x) for C)  measure T = sum(tension() for Anchor)  set tick 1  set until 5"
    ));
    assert_near(found[0], 1.7009 * 6.0 * PI * 3.0 * 0.25, 0.05, "the pull");
    assert_near(found[1], found[0] + 1.0, 0.02, "the tension");

    let rod = frame(&run(&format!(
        "{SHEAR} entity R() in s shape capsule(0.25, 3) drag 1000 force U  run R() at (9, 9, 8) along (0, 0, 1)
        set tick 0.1  set until 5"
    )));
    let axis = rod[0].orientation * Vector::Z;
    assert!(axis.x > 0.1 && axis.y.abs() < 0.01, "{axis}");
}

#[test]
fn a_flow_that_cannot_be_is_refused_with_its_cause() {
    let flow = |clauses: &str| {
        format!("{CHANNEL} flow U in pores spacing 2 viscosity 1 {clauses}  set tick 1  set until 3")
    };
    let whirl = format!(
        "{SHEAR} entity P() in s step 0 drift U = mov.P()  run P() at (1, 1, 9)  set tick 1e9  set until 1e9"
    );
    for (text, cause) in [
        (flow("inflow (time > 1) in inlet"), "at the time 2, and has no way out"),
        (flow("velocity (-1, 0, 0) in inlet"), "nothing to replace it"),
        (flow("pressure 1 in box(9..9, 0..8, 0..12)"), "lies on no face"),
        (flow("resistance 1 - time"), "resistance"),
        (flow("pressure 1 / (2 - time) in inlet"), "pressure"),
        (whirl, "in one tick"),
    ] {
        let message = failure(&text).diagnostic.message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn inertia_and_large_bodies_are_warned_of() {
    let warnings = |region: &str, speed: &str, radius: f64| -> String {
        let text = format!(
            "set units um, s  {CHANNEL} flow U in {region} spacing 1 viscosity 1 inflow 96 [um^2] * {speed} in inlet
            pressure 0 in outlet  entity B() shape sphere({radius})  run B() at (30, 4, 6)  set tick 1  set until 1"
        );
        run(&text).warnings().into_iter().map(|warning| warning.message).collect()
    };
    assert_eq!(warnings("pores", "1 [mm/s]", 0.1) + &warnings("s", "10 [m/s]", 0.001), "");
    assert!(warnings("pores", "30 [m/s]", 0.1).contains("Reynolds number of"));
    assert!(warnings("s", "1 [mm/s]", 2.0).contains("much wider than a voxel"));
}
