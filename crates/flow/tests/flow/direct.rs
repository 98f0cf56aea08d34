//! The plain twin: each equation written out in double precision, and solved by elimination.

use std::collections::HashMap;

use bioscape_field::Face;
use bioscape_flow::Condition::{Inflow, Pressure, Stress, Velocity};
use bioscape_flow::Settings;
use bioscape_geometry::Vector;
use bioscape_machine::Level;
use nalgebra::{DMatrix, DVector};

use crate::support::{Case, Side, VISCOSITY, divergence, noise};

type Indices = [i64; 3];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Unknown {
    /// On the lower face of a voxel, across an axis.
    Velocity(Indices, usize),
    Pressure(Indices),
    /// That of the pump in a direction.
    Pump(usize),
}

/// What is at some indices.
#[derive(Clone, Copy)]
enum Place {
    Liquid,
    Solid,
    /// Beyond a side of the box.
    Beyond(Option<Side>),
}

struct Equations<'a> {
    case: &'a Case,
    numbers: HashMap<Unknown, usize>,
    terms: Vec<(usize, usize, f64)>,
    knowns: Vec<(usize, f64)>,
}

fn stepped(mut at: Indices, axis: usize, step: i64) -> Indices {
    at[axis] += step;
    at
}

impl Equations<'_> {
    fn centre(&self, at: Indices) -> Vector {
        (Vector::from(at.map(|index| index as f64)) + 0.5) * self.case.spacing
    }

    fn wrapped(&self, at: Indices) -> Indices {
        let Case { counts, periodic, .. } = self.case;
        [0, 1, 2].map(|axis| if periodic[axis] { at[axis].rem_euclid(counts[axis] as i64) } else { at[axis] })
    }

    fn place(&self, at: Indices) -> Place {
        let at = self.wrapped(at);
        match (0..3).find(|&axis| !(0..self.case.counts[axis] as i64).contains(&at[axis])) {
            Some(axis) => Place::Beyond(
                self.case.sides.iter().copied().find(|side| side.0 == 2 * axis + usize::from(at[axis] > 0)),
            ),
            None if (self.case.is_liquid)(self.centre(at)) => Place::Liquid,
            None => Place::Solid,
        }
    }

    /// The velocity on a face, unless it is an unknown.
    fn given(&self, face: Indices, axis: usize) -> Option<f64> {
        match [self.place(stepped(face, axis, -1)), self.place(face)] {
            [Place::Liquid, Place::Liquid] => None,
            [Place::Liquid, Place::Beyond(Some(side))] | [Place::Beyond(Some(side)), Place::Liquid] => {
                match side {
                    (_, Velocity, velocity) => Some(velocity[axis]),
                    (_, Stress, _) => Some(0.0),
                    _ => None,
                }
            }
            _ => Some(0.0),
        }
    }

    fn number(&mut self, unknown: Unknown) -> usize {
        let next = self.numbers.len();
        *self.numbers.entry(unknown).or_insert(next)
    }

    fn add(&mut self, row: Unknown, column: Unknown, factor: f64) {
        let term = (self.number(row), self.number(column), factor);
        self.terms.push(term);
    }

    fn add_known(&mut self, row: Unknown, term: f64) {
        let row = self.number(row);
        self.knowns.push((row, -term));
    }

    fn add_velocity(&mut self, row: Unknown, face: Indices, axis: usize, factor: f64) {
        match self.given(face, axis) {
            Some(velocity) => self.add_known(row, factor * velocity),
            None => self.add(row, Unknown::Velocity(self.wrapped(face), axis), factor),
        }
    }

    /// The forces on the half of a face's volume that lies in a voxel, on the side that `sign` points to.
    fn add_half(&mut self, voxel: Indices, axis: usize, sign: i64) {
        let (spacing, face) = (self.case.spacing, stepped(voxel, axis, (sign + 1) / 2));
        if self.given(face, axis).is_some() {
            return;
        }
        let row = Unknown::Velocity(self.wrapped(face), axis);
        self.add_known(row, 0.5 * self.case.force[axis]);
        self.add(row, row, -0.5 * VISCOSITY * (self.case.resistance)(self.centre(voxel)));
        self.add(row, Unknown::Pressure(voxel), sign as f64 / spacing[axis]);
        match self.place(stepped(voxel, axis, sign)) {
            Place::Beyond(Some((_, Pressure, value))) => {
                self.add_known(row, -sign as f64 * value.x / spacing[axis])
            }
            Place::Beyond(Some((direction, Inflow, _))) => {
                self.add(row, Unknown::Pump(direction), -sign as f64 / spacing[axis]);
                self.add(
                    Unknown::Pump(direction),
                    row,
                    -sign as f64 * spacing.element_product() / spacing[axis],
                );
            }
            _ => {}
        }
        let along_itself = VISCOSITY / (spacing[axis] * spacing[axis]);
        self.add(row, row, -along_itself);
        self.add_velocity(row, stepped(face, axis, -sign), axis, along_itself);
        for (other, step) in (0..3).filter(|&other| other != axis).flat_map(|other| [(other, -1), (other, 1)])
        {
            let friction = 0.5 * VISCOSITY / (spacing[other] * spacing[other]);
            match self.place(stepped(voxel, other, step)) {
                Place::Beyond(None) => self.add(row, row, -2.0 * friction),
                Place::Beyond(Some((_, Velocity, velocity))) => {
                    self.add(row, row, -2.0 * friction);
                    self.add_known(row, 2.0 * friction * velocity[axis]);
                }
                Place::Beyond(Some((_, Stress, stress))) => {
                    self.add_known(row, 0.5 * stress[axis] / spacing[other])
                }
                Place::Beyond(_) => {}
                Place::Liquid | Place::Solid => {
                    self.add(row, row, -friction);
                    self.add_velocity(row, stepped(face, other, step), axis, friction);
                }
            }
        }
    }
}

fn solve(case: &Case) -> HashMap<Unknown, f64> {
    let mut equations = Equations { case, numbers: HashMap::new(), terms: Vec::new(), knowns: Vec::new() };
    let grid = case.grid();
    for voxel in grid.voxels().filter(|&voxel| grid.belongs(voxel)) {
        let voxel = grid.coordinates(voxel).map(|index| index as i64);
        // This fixes the level of a closed liquid's pressure at a mean of 0.
        equations.add(Unknown::Pressure(voxel), Unknown::Pressure(voxel), 1e-10);
        for (axis, sign) in (0..3).flat_map(|axis| [(axis, -1), (axis, 1)]) {
            equations.add_half(voxel, axis, sign);
            let face = stepped(voxel, axis, (sign + 1) / 2);
            equations.add_velocity(Unknown::Pressure(voxel), face, axis, sign as f64 / case.spacing[axis]);
        }
    }
    for &(direction, _, inflow) in case.sides.iter().filter(|side| side.1 == Inflow) {
        equations.add_known(Unknown::Pump(direction), -inflow.x);
    }
    let count = equations.numbers.len();
    let (mut matrix, mut knowns) = (DMatrix::<f64>::zeros(count, count), DVector::<f64>::zeros(count));
    equations.terms.iter().for_each(|&(row, column, factor)| matrix[(row, column)] += factor);
    equations.knowns.iter().for_each(|&(row, term)| knowns[row] += term);
    let solution = matrix.lu().solve(&knowns).unwrap();
    equations.numbers.into_iter().map(|(unknown, number)| (unknown, solution[number])).collect()
}

fn cases() -> Vec<Case> {
    let (lid, open) = (Vector::new(1.0, 0.5, 0.0), (1, Pressure, Vector::X * 3.0));
    let plain = [
        Case::channel([6, 4, 3]),
        Case::channel([1, 3, 3]),
        Case::new([5, 4, 4], [false; 3], &[(5, Velocity, lid)]),
        Case::new([5, 3, 4], [true, true, false], &[(5, Stress, lid)]),
        Case::new([6, 1, 5], [false, true, false], &[(0, Velocity, Vector::X), (5, Stress, lid), open]),
        Case::new([7, 2, 4], [false, true, false], &[(0, Inflow, Vector::X * 4.0), open]),
        Case::new(
            [4, 4, 4],
            [false; 3],
            &[(0, Inflow, Vector::X), (5, Inflow, Vector::X * -3.0), (2, Pressure, lid)],
        ),
        Case { force: Vector::new(1.0, 2.0, 3.0), ..Case::new([4, 5, 3], [true, false, true], &[]) },
    ];
    let rough = |case: &Case| Case {
        spacing: Vector::new(0.5, 0.6, 0.7),
        is_liquid: |at| at.distance(Vector::new(1.25, 0.9, 1.05)) > 0.55,
        resistance: |at| if noise(at) < 0.3 { 1e3 * noise(2.0 * at) } else { 0.0 },
        ..case.clone()
    };
    plain.iter().map(rough).chain(plain.clone()).collect()
}

#[test]
fn the_solver_has_the_velocities_and_pressures_of_its_twin() {
    for (number, case) in cases().into_iter().enumerate() {
        let mut solver = case.solver(Settings { error: 1e-5, ..Settings::default() }, Level::new());
        solver.solve(&[], &|| false).unwrap_or_else(|failure| panic!("case {number}: {failure:?}"));
        let (stream, right) = (solver.stream(), solve(&case));
        let grid = stream.grid();
        let mut errors = [[0.0_f64; 2]; 2];
        for (unknown, right) in right {
            let inside = |at: Indices| [0, 1, 2].map(|axis| (at[axis] as usize).min(case.counts[axis] - 1));
            let (kind, found) = match unknown {
                Unknown::Velocity(at, axis) => {
                    let is_upper = at[axis] == case.counts[axis] as i64;
                    (0, stream.across(Face { voxel: grid.voxel(inside(at)), axis, is_upper }))
                }
                Unknown::Pressure(at) => (1, stream.in_voxel(inside(at)).1),
                Unknown::Pump(_) => continue,
            };
            errors[kind] = [errors[kind][0].max((found - right).abs()), errors[kind][1].max(right.abs())];
        }
        assert!(errors.iter().all(|[error, size]| *error < 1e-3 * size + 1e-4), "case {number}: {errors:?}");
        assert!(divergence(grid, |face| stream.across(face)) < 1e-5, "case {number}");
    }
}
