//! Meshes and drives for the tests.

use std::sync::Arc;

use bioscape_field::{Face, Grid};
use bioscape_flow::{Condition, Effort, Mesh, Patch, Settings, Solver, Stream};
use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::Level;

/// A side of the box, by its direction, with what holds there. A pressure or an inflow is the vector's x.
pub type Side = (usize, Condition, Vector);

/// Walls lie on the faces between the voxels that are liquid and those that are not.
#[derive(Clone)]
pub struct Case {
    pub counts: [usize; 3],
    pub spacing: Vector,
    pub periodic: [bool; 3],
    pub is_liquid: fn(Vector) -> bool,
    pub sides: Vec<Side>,
    pub force: Vector,
    pub resistance: fn(Vector) -> f64,
}

pub const VISCOSITY: f64 = 2.0;

impl Case {
    pub fn new(counts: [usize; 3], periodic: [bool; 3], sides: &[Side]) -> Self {
        let (spacing, force, sides) = (Vector::ONE, Vector::ZERO, sides.to_vec());
        Self { counts, spacing, periodic, is_liquid: |_| true, sides, force, resistance: |_| 0.0 }
    }

    /// With a pressure of 1 at the start of x, and 0 at its end.
    pub fn channel(counts: [usize; 3]) -> Self {
        Self::new(
            counts,
            [false; 3],
            &[(0, Condition::Pressure, Vector::X), (1, Condition::Pressure, Vector::ZERO)],
        )
    }

    pub fn grid(&self) -> Arc<Grid> {
        let bounds =
            Bounds { low: Vector::ZERO, high: self.spacing * Vector::from(self.counts.map(|it| it as f64)) };
        Arc::new(Grid::new(&bounds, self.counts, self.periodic, self.is_liquid, |_, _| true))
    }

    pub fn solver(&self, settings: Settings, level: Level) -> Solver {
        let grid = self.grid();
        let patch = |&(direction, condition, _): &Side| Patch {
            condition,
            faces: grid.faces(direction / 2, direction % 2 == 1).collect(),
        };
        let mesh = Mesh::new(grid.clone(), &Vec::from_iter(self.sides.iter().map(patch)), |_, _| None);
        let mut solver = Solver::new(mesh, VISCOSITY, settings, level);
        solver.drive(
            |patch, _, axis| self.sides[patch].2[axis],
            &Vec::from_iter(self.sides.iter().map(|it| it.2.x)),
        );
        solver.set_force(bioscape_flow::Force::Uniform(self.force));
        solver.set_resistance(self.resistance);
        solver
    }

    pub fn solve(&self) -> (Arc<Stream>, Effort) {
        let mut solver = self.solver(Settings::default(), Level::new());
        let effort = solver.solve(&[], &|| false).unwrap();
        (solver.stream().clone(), effort)
    }
}

/// The greatest that any voxel gains, over the greatest that crosses any face.
pub fn divergence(grid: &Grid, across: impl Fn(Face) -> f64) -> f64 {
    let (mut gained, mut crossed) = (0.0_f64, 0.0_f64);
    for voxel in grid.voxels().filter(|&voxel| grid.belongs(voxel)) {
        let flux =
            |axis: usize, is_upper: bool| across(Face { voxel, axis, is_upper }) / grid.spacing()[axis];
        gained = gained.max((0..3).map(|axis| flux(axis, false) - flux(axis, true)).sum::<f64>().abs());
        crossed = (0..3).map(|axis| flux(axis, true).abs()).fold(crossed, f64::max);
    }
    gained / crossed
}

/// Through the end of x.
pub fn discharge(stream: &Stream) -> f64 {
    let grid = stream.grid();
    grid.faces(0, true).map(|face| stream.across(face)).sum::<f64>() * grid.volume() / grid.spacing().x
}

#[track_caller]
pub fn assert_near(found: f64, right: f64, share: f64) {
    assert!((found - right).abs() <= share * right.abs(), "{found}, not {right}");
}

/// From 0 to 1, and unrelated from one point to the next.
pub fn noise(point: Vector) -> f64 {
    (point.dot(Vector::new(12.9898, 78.233, 37.719)).sin() * 43758.5453).rem_euclid(1.0)
}
