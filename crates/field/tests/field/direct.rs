//! The twin: the same finite volumes as one dense matrix, solved by nalgebra.

use std::collections::HashMap;
use std::sync::Arc;

use bioscape_field::{Diffusion, Drift, Grid, Hold, MIXED, Solver};
use bioscape_geometry::Vector;
use bioscape_machine::{LANES, Level as Width};
use nalgebra::{DMatrix, DVector};

use crate::support::{bounds, couplings, members, noise, reaction, start, top};

/// Two fields that turn into each other and decay. The top face and the voxels near a corner are held.
#[derive(Clone, Copy)]
struct Case {
    counts: [usize; 3],
    periodic: [bool; 3],
    contains: fn(Vector) -> bool,
    /// Whether a wall of no thickness stands at a face.
    is_wall: fn(Vector) -> bool,
    diffusion: Option<fn(Vector) -> f64>,
    drift: Option<fn(Vector) -> Vector>,
    exchange: f64,
    is_reversible: bool,
    /// The volume of a reactor that holds the first field.
    reactor: Option<f64>,
    tick: f64,
}

const PLAIN: Case = Case {
    counts: [6, 5, 7],
    periodic: [false; 3],
    contains: |_| true,
    is_wall: |_| false,
    diffusion: None,
    drift: None,
    exchange: 0.3,
    is_reversible: false,
    reactor: None,
    tick: 50.0,
};

fn is_held(point: Vector) -> bool {
    point.length() < 1.7
}

fn decay(point: Vector) -> f64 {
    0.2 * noise(point).powi(4)
}

impl Case {
    fn diffusion_at(&self, point: Vector) -> f64 {
        self.diffusion.map_or(2.0, |diffusion| diffusion(point))
    }

    fn solved(&self, grid: &Arc<Grid>) -> Solver {
        let couplings = couplings([self.reactor.iter().len(), 2], self.is_reversible);
        let mut solver = Solver::new(self.reactor.as_slice(), couplings, self.tick, Width::new());
        let reactor = self.reactor.map(|_| 0);
        solver.add_group(
            grid.clone(),
            vec![vec![top(grid, reactor), Hold { reactor, ..Hold::default() }], vec![]],
        );
        let mut coefficients = vec![0.0; grid.pages() * LANES];
        members(grid)
            .into_iter()
            .for_each(|voxel| coefficients[voxel] = self.diffusion_at(grid.centre(voxel)));
        let velocity = |point, axis: usize| self.drift.map_or(0.0, |drift| drift(point)[axis]);
        let across = |face: bioscape_field::Face| velocity(grid.centre_of_face(face), face.axis);
        for field in 0..2 {
            let diffusion =
                self.diffusion.map_or(Diffusion::Uniform(2.0), |_| Diffusion::Varying(&coefficients));
            solver.carry(
                1,
                field,
                diffusion,
                self.drift.map_or(crate::support::STILL, |_| Drift::Varying(&across)),
            );
            start(&mut solver, 1, field, noise);
        }
        solver.hold(1, 0, vec![vec![0; grid.pages()], grid.select(is_held)], false);
        (0..2).for_each(|hold| solver.field_mut(1, 0).supply_evenly(hold, 1.0));
        if self.reactor.is_some() {
            start(&mut solver, MIXED, 0, |_| 1.0);
        }
        let law =
            |point, [a, b]: [f64; 2]| [self.exchange * (b - a) - decay(point) * a, self.exchange * (a - b)];
        let mut sources = reaction(
            |point, values| if is_held(point) { [-0.1 * values[0], 0.0] } else { law(point, values) },
        );
        let effort = solver.step(&mut sources).unwrap();
        assert!(effort.cycles <= 40, "{effort:?}");
        solver
    }

    /// The unknowns are the first field, the second, and the held value.
    fn direct(&self, centres: &[Vector]) -> DVector<f64> {
        let count = centres.len();
        let key = |point: Vector| point.to_array().map(|part| part as usize);
        let index_of: HashMap<_, _> =
            centres.iter().enumerate().map(|(index, &point)| (key(point), index)).collect();
        let supply = 2 * count;
        let mut matrix = DMatrix::<f64>::zeros(supply + 1, supply + 1);
        let mut rhs = DVector::zeros(supply + 1);
        let unknown = |field: usize, index: usize| {
            if field == 0 && is_held(centres[index]) { supply } else { field * count + index }
        };
        let mut flow = |from: usize, to: Option<usize>, rate: f64| {
            matrix[(from, from)] += rate;
            to.into_iter().for_each(|to| matrix[(to, from)] -= rate);
        };
        let fitted = |conductance: f64, velocity: f64| {
            if velocity == 0.0 { conductance } else { velocity / (1.0 - (-velocity / conductance).exp()) }
        };
        for (index, &centre) in centres.iter().enumerate() {
            for axis in 0..3 {
                let face = centre + 0.5 * Vector::AXES[axis];
                let velocity = self.drift.map_or(0.0, |drift| drift(face)[axis]);
                let mut next = key(centre + Vector::AXES[axis]);
                if axis == 2 && next[2] == self.counts[2] {
                    flow(unknown(0, index), Some(supply), fitted(2.0 * self.diffusion_at(centre), velocity));
                    flow(supply, Some(unknown(0, index)), fitted(2.0 * self.diffusion_at(centre), -velocity));
                }
                if self.periodic[axis] {
                    next[axis] %= self.counts[axis];
                }
                let Some(&other) = index_of.get(&next).filter(|_| !(self.is_wall)(face)) else { continue };
                let mean = 2.0 / (1.0 / self.diffusion_at(centre) + 1.0 / self.diffusion_at(centres[other]));
                for field in 0..2 {
                    flow(unknown(field, index), Some(unknown(field, other)), fitted(mean, velocity));
                    flow(unknown(field, other), Some(unknown(field, index)), fitted(mean, -velocity));
                }
            }
            if is_held(centre) {
                flow(supply, None, 0.1);
            } else {
                flow(index, None, decay(centre));
                flow(index, Some(count + index), self.exchange);
                flow(count + index, Some(index), self.exchange);
            }
            for own in [index, count + index] {
                flow(own, None, 1.0 / self.tick);
                rhs[own] = noise(centre) / self.tick;
            }
        }
        let storage = self.reactor.map_or(1.0, |volume| volume / self.tick);
        if self.reactor.is_none() {
            matrix.row_mut(supply).fill(0.0);
        }
        matrix[(supply, supply)] += storage;
        rhs[supply] = storage;
        let solution = matrix.lu().solve(&rhs).unwrap();
        DVector::from_fn(supply, |row, _| solution[unknown(row / count, row % count)])
    }

    fn check(self) {
        let is_clear = |from: Vector, step: Vector| !(self.is_wall)(from + 0.5 * step);
        let grid =
            Arc::new(Grid::new(&bounds(self.counts), self.counts, self.periodic, self.contains, is_clear));
        let voxels = members(&grid);
        let right = self.direct(&voxels.iter().map(|&voxel| grid.centre(voxel)).collect::<Vec<_>>());
        let solver = self.solved(&grid);
        let found =
            solver.groups()[1].fields.iter().flat_map(|field| voxels.iter().map(|&voxel| field.level(voxel)));
        let error =
            found.zip(&right).map(|(found, right)| (found.concentration() - right).abs()).fold(0.0, f64::max);
        assert!(error < 1e-4 * right.max(), "{error} on {:?}", self.counts);
    }
}

#[test]
fn boxes_of_any_counts_with_and_without_periods() {
    for counts in
        [[6, 5, 7], [1, 1, 1], [1, 1, 90], [90, 1, 1], [2, 3, 33], [13, 11, 1], [2, 2, 2], [1, 12, 10]]
    {
        for periodic in [[false; 3], [true, true, false], [true; 3]] {
            Case { counts, periodic, ..PLAIN }.check();
        }
    }
}

#[test]
fn short_and_long_ticks() {
    for tick in [1e-6, 0.1, 1e4, 1e12] {
        Case { tick, ..PLAIN }.check();
    }
}

#[test]
fn pores_and_thin_walls() {
    Case { counts: [9, 7, 6], contains: |point| noise(point + 0.1) < 0.5, ..PLAIN }.check();
    Case { counts: [7, 6, 5], periodic: [true; 3], is_wall: |face| noise(face) < 0.6, tick: 1e5, ..PLAIN }
        .check();
    let winding =
        |face: Vector| face.z.fract() == 0.0 && face.x != if face.z % 2.0 == 0.0 { 0.5 } else { 15.5 };
    Case { counts: [16, 1, 14], is_wall: winding, tick: 1e5, ..PLAIN }.check();
}

#[test]
fn coefficients_that_jump() {
    Case { diffusion: Some(|point| if point.z < 3.0 { 0.02 } else { 2.0 }), ..PLAIN }.check();
    Case { diffusion: Some(|point| 100_f64.powf(noise(point))), periodic: [true, false, false], ..PLAIN }
        .check();
}

#[test]
fn flows() {
    Case {
        drift: Some(|point| Vector::new(3.0 * point.z, 0.0, 0.0)),
        periodic: [true, false, false],
        ..PLAIN
    }
    .check();
    Case { drift: Some(|_| Vector::new(0.5, -1.0, 20.0)), ..PLAIN }.check();
}

#[test]
fn reactions_far_faster_than_the_tick() {
    Case { exchange: 1e3, ..PLAIN }.check();
    Case { exchange: 1e6, is_reversible: true, reactor: Some(100.0), ..PLAIN }.check();
}

#[test]
fn reactors_of_any_size() {
    for volume in [1e-3, 100.0, 1e9] {
        Case { reactor: Some(volume), ..PLAIN }.check();
        Case { reactor: Some(volume), tick: 1e4, contains: |point| point.x != 2.5, ..PLAIN }.check();
    }
}
