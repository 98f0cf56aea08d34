//! What bodies feel.

use std::f64::consts::PI;

use bioscape_flow::Condition::Stress;
use bioscape_flow::{Pull, Settings};
use bioscape_geometry::{Body, Rotation, Shape, Vector};
use bioscape_machine::Level;

use crate::support::{Case, VISCOSITY, assert_near, noise};

const BEAD: Shape = Shape::Sphere { radius: 0.5 };

fn body(shape: Shape, centre: Vector) -> Body {
    Body { shape, centre, orientation: Rotation::IDENTITY }
}

/// Spheres at random in a box of 20 by 20 by 5.
pub fn film(count: u32) -> Vec<Body> {
    let place =
        |index: u32| Vector::from([1.0, 2.0, 3.0].map(|axis| noise(Vector::new(index.into(), axis, 0.0))));
    (0..count)
        .map(|index| body(BEAD, place(index) * Vector::new(20.0, 20.0, 4.0) + Vector::Z * 0.5))
        .collect()
}

fn pulls(case: &Case, bodies: &[Body]) -> Vec<Pull> {
    let mut solver = case.solver(Settings::default(), Level::new());
    solver.solve(bodies, &|| false).unwrap();
    bodies.iter().map(|body| solver.stream().pull(body)).collect()
}

/// With a rate of 1.
fn shear(counts: [usize; 3], spacing: f64) -> Case {
    let lid = (5, Stress, Vector::X * VISCOSITY);
    Case { spacing: Vector::splat(spacing), ..Case::new(counts, [true, true, false], &[lid]) }
}

#[test]
fn a_lone_sphere_feels_oneills_force_on_a_wall_and_stokes_far_from_it() {
    // Goldman, Cox and Brenner (1967), for the height over the radius.
    for (height, factor) in [(1.0, 1.7009), (1.5431, 1.4391), (3.7622, 1.1671), (10.0677, 1.0587)] {
        for spacing in [2.0, 4.0, 16.0] {
            for [x, y] in [[8.0, 8.5], [8.5, 8.0], [8.3, 8.7]] {
                let sphere = body(BEAD, Vector::new(x * spacing, y * spacing, 0.5 * height));
                let force = pulls(&shear([24, 24, 16], spacing), &[sphere])[0].force;
                assert_near(force.x, factor * 6.0 * PI * VISCOSITY * 0.25 * height, 0.07);
            }
        }
    }
}

#[test]
fn a_film_takes_the_whole_stress_and_shelters_its_base() {
    let film = film(1500);
    let pulls = pulls(&shear([10, 10, 12], 2.0), &film);
    assert_near(pulls.iter().map(|pull| pull.force.x).sum(), 400.0 * VISCOSITY, 0.02);
    let deep = film.iter().zip(&pulls).filter(|(body, _)| body.centre.z < 2.0);
    assert!(deep.map(|(_, pull)| pull.force.length()).sum::<f64>() < 0.02 * 400.0 * VISCOSITY);
}

#[test]
fn a_bed_of_spheres_has_the_drag_of_its_packing() {
    for gap in [1.0_f64, 1.25, 2.0] {
        let side = (20.0 / gap) as u32;
        let site = |index: u32| {
            Vector::from([1, side, side * side].map(|it| f64::from(index / it % side) + 0.3)) * gap
        };
        let bed: Vec<_> = (0..side.pow(3)).map(|index| body(BEAD, site(index))).collect();
        let case =
            Case { spacing: Vector::splat(4.0), force: Vector::X, ..Case::new([5; 3], [true; 3], &[]) };
        let mut solver = case.solver(Settings::default(), Level::new());
        solver.solve(&bed, &|| false).unwrap();
        let (speed, packing) = (crate::support::discharge(solver.stream()) / 400.0, PI / 6.0 / gap.powi(3));
        let factor =
            10.0 * packing / (1.0 - packing).powi(3) + (1.0 - packing) * (1.0 + 1.5 * packing.sqrt());
        assert_near(3.0 * PI * VISCOSITY * speed * factor, gap.powi(3), 0.06);
    }
}

#[test]
fn a_rod_is_pulled_more_across_than_along_and_is_turned_by_a_shear() {
    let rod = body(Shape::Capsule { radius: 0.25, length: 3.0 }, Vector::splat(20.0));
    let lying = Body { orientation: Rotation::from_rotation_y(PI / 2.0), ..rod };
    let [upright, lying] = [rod, lying].map(|rod| pulls(&shear([20; 3], 2.0), &[rod])[0]);
    // Tirado and García de la Torre (1979), for a cylinder of the same volume that is 6.67 times as long as wide.
    assert_near(upright.force.x, 15.1 * VISCOSITY * 20.0, 0.1);
    assert_near(lying.force.x, 11.4 * VISCOSITY * 20.0, 0.1);
    assert!(
        upright.torque.y > 10.0 * VISCOSITY && lying.torque.length() < 0.05 * upright.torque.y,
        "{upright:?}"
    );
}
