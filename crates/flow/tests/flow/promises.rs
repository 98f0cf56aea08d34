//! What holds of every flow: no divergence, a bounded cost, one result, and a clear failure.

use bioscape_flow::Condition::{Inflow, Pressure, Stress, Velocity};
use bioscape_flow::{Carrier, Effort, Failure, Settings};
use bioscape_geometry::Vector;
use bioscape_machine::{Level, levels};

use crate::bodies::film;
use crate::support::{Case, VISCOSITY, assert_near, discharge, divergence, noise};

fn is_between_grains(at: Vector) -> bool {
    let cell = (at / 6.0).floor();
    at.distance(6.0 * cell + 2.5 + noise(cell)) > 2.6
}

fn hard_cases() -> [(&'static str, Case); 7] {
    let channel = Case::channel([48, 24, 24]);
    let pumped = Case { sides: vec![(0, Inflow, Vector::X), (1, Pressure, Vector::ZERO)], ..channel.clone() };
    [
        ("plain", channel.clone()),
        ("long", Case::channel([2000, 4, 4])),
        ("grains", Case { is_liquid: is_between_grains, ..channel.clone() }),
        ("plug", Case { resistance: |at| 1e4 * f64::from((21.0..24.0).contains(&at.x)), ..channel.clone() }),
        ("pumped plug", Case { resistance: |at| 1e4 * f64::from((21.0..24.0).contains(&at.x)), ..pumped }),
        ("patches", Case { resistance: |at| 1e3 * f64::from(noise((at / 3.0).floor()) < 0.7), ..channel }),
        (
            "odd periods",
            Case {
                force: Vector::X,
                is_liquid: is_between_grains,
                ..Case::new([21, 15, 13], [true; 3], &[])
            },
        ),
    ]
}

#[test]
fn hard_cases_take_few_iterations_and_leave_no_divergence() {
    for (name, case) in hard_cases() {
        let (stream, effort) = case.solve();
        assert!(effort.iterations + effort.projections < 150, "{name}: {effort:?}");
        let left = divergence(stream.grid(), |face| stream.across(face));
        assert!(left < 1e-5, "{name}: {left}");
    }
}

#[test]
fn a_plug_lets_through_what_darcy_says() {
    for resistance in [|at: Vector| 1e3 * f64::from(at.x < 4.0), |at: Vector| 1e7 * f64::from(at.x < 4.0)] {
        let (stream, _) = Case { resistance, ..Case::channel([32, 16, 16]) }.solve();
        assert_near(discharge(&stream), 256.0 / (4.0 * VISCOSITY * resistance(Vector::ZERO)), 0.005);
    }
}

#[test]
fn a_duct_converges_at_second_order() {
    let error = |side: usize| {
        let (stream, _) =
            Case { force: Vector::X, ..Case::new([1, side, side], [true, false, false], &[]) }.solve();
        discharge(&stream) / (0.42173 * (side as f64).powi(4) / (12.0 * VISCOSITY)) - 1.0
    };
    assert_near(error(8) / error(16), 4.0, 0.1);
}

#[test]
fn threads_vectors_and_the_order_of_bodies_change_no_bit() {
    let (case, mut bodies) = (Case::channel([70, 40, 40]), film(3000));
    let mut results = Vec::new();
    for (threads, level) in [1, 2, 5].into_iter().zip(levels().into_iter().cycle()) {
        bodies.rotate_left(77);
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
            let mut solver = case.solver(Settings::default(), level);
            solver.solve(&bodies, &|| false).unwrap();
            let (stream, grid) = (solver.stream(), solver.stream().grid());
            results.push(Vec::from_iter(grid.voxels().map(|voxel| stream.in_voxel(grid.coordinates(voxel)))));
        });
    }
    assert!(results.iter().all(|result| *result == results[0]));
}

#[test]
fn a_flow_that_has_not_changed_costs_nothing_and_one_that_has_can_be_interrupted() {
    let (mut solver, bodies) =
        (Case::channel([24, 20, 12]).solver(Settings::default(), Level::new()), film(500));
    solver.solve(&bodies, &|| false).unwrap();
    assert_eq!(solver.solve(&bodies, &|| false), Ok(Effort::default()));
    assert_eq!(solver.solve(&[], &|| true), Err(Failure::Interrupted));
}

#[test]
fn a_flow_that_cannot_be_says_why() {
    let failure = |case: Case| case.solver(Settings::default(), Level::new()).solve(&[], &|| false).err();
    let closed = |sides: &[crate::support::Side]| Case::new([8, 4, 4], [false; 3], sides);
    assert_eq!(failure(closed(&[(0, Inflow, Vector::X)])), Some(Failure::NoWayOut { patch: 0, excess: 1.0 }));
    assert_eq!(failure(closed(&[(0, Inflow, Vector::X * 16.0), (1, Velocity, Vector::X)])), None);
    let parted = Case {
        is_liquid: |at| at.x != 4.5,
        ..closed(&[(1, Pressure, Vector::ZERO), (0, Velocity, Vector::X)])
    };
    assert_eq!(failure(parted.clone()), Some(Failure::NoWayOut { patch: 1, excess: 16.0 }));
    let slipping =
        Case::new([4; 3], [true, true, false], &[(4, Stress, Vector::ZERO), (5, Stress, Vector::Y)]);
    assert_eq!(failure(slipping), Some(Failure::Unresisted(1)));

    let (pockets, _) = Case { sides: Case::channel([1; 3]).sides, ..parted }.solve();
    assert!(pockets.velocity(Vector::splat(2.0)).length() < 1e-5);
    assert_near(pockets.pressure(Vector::splat(2.0)), 1.0, 1e-4);
}

#[test]
fn another_grid_gets_the_flow_with_no_divergence() {
    let case = Case { is_liquid: is_between_grains, ..Case::channel([24, 12, 12]) };
    let (stream, _) = case.solve();
    for (counts, spacing) in [([48, 24, 24], 0.5), ([16, 8, 8], 1.5), ([10, 12, 12], 1.0)] {
        let grid = Case { counts, spacing: Vector::splat(spacing), ..case.clone() }.grid();
        let mut carrier = Carrier::new(grid.clone(), Level::new());
        carrier.follow(&stream).unwrap();
        assert!(divergence(&grid, |face| carrier.across(face)) < 1e-5);
        let through: f64 = grid.faces(0, true).map(|face| carrier.across(face) * spacing * spacing).sum();
        assert_near(through, discharge(&stream), 0.1);
        assert!(grid.faces(2, false).all(|face| carrier.across(face) == 0.0));
    }
}
