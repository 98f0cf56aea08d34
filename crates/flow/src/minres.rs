//! The whole system, and its solution by MINRES (Elman, Silvester and Wathen, "Finite Elements and Fast Iterative
//! Solvers", algorithm 4.1).
//!
//! The preconditioner is one cycle of multigrid for each part of the velocity, and `I + (Gᵀ M G)⁻¹` for the pressure. The
//! mobility `M = A⁻¹ 1` is the velocity that a unit gradient would drive if the liquid could be compressed. That is exact along a
//! channel and in a film, so the iterations depend on neither.

use std::mem::swap;

use bioscape_field::{Laplacian, Pages};
use bioscape_machine::{LANES, Level as Width, threads};

use crate::darcy::Darcy;
use crate::mesh::Mesh;
use crate::vectors::{Unknowns, combine, each_page, page_dot};

/// On a grid of up to so many pages, threads take a whole cycle each. On a larger one they share each.
const SMALL: usize = 1024;

/// A cycle of multigrid, with its right side, its solution, and those of its pumps.
type Cycle<'a> = (&'a mut Laplacian, &'a Pages<f32>, &'a mut Pages<f32>, &'a mut [f64]);

fn run<'a>(cycles: impl Iterator<Item = Cycle<'a>>, scratch: &mut [Pages<f32>]) {
    let run = |(laplacian, rhs, x, pumps): &mut Cycle, scratch: &mut Pages<f32>| {
        laplacian.cycle(rhs, x, scratch, pumps)
    };
    match scratch {
        [shared] => cycles.for_each(|mut cycle| run(&mut cycle, shared)),
        own => {
            threads::each(&mut Vec::from_iter(cycles.zip(own)), 1, |_, (cycle, scratch)| run(cycle, scratch))
        }
    }
}

pub struct System {
    pub friction: [Laplacian; 3],
    pub darcy: Darcy,
    /// One for each cycle that may run at once.
    pub scratch: Vec<Pages<f32>>,
    pub width: Width,
}

/// The vectors of the iteration, and the numbers that it carries from one step to the next.
pub struct Minres {
    /// The last two of Lanczos's vectors, the newer first. At the start that is the residual.
    pub basis: [Unknowns; 2],
    /// The newer, preconditioned.
    pub solved: Unknowns,
    /// The last two directions, each times its pivot.
    directions: [Unknowns; 2],
    pivots: [f64; 2],
    lengths: [f64; 2],
    /// The last two rotations.
    cosines: [f64; 2],
    sines: [f64; 2],
    /// Its size is that of the residual, in the preconditioner's norm.
    residual: f64,
}

impl System {
    pub fn new(mesh: &Mesh, width: Width) -> Self {
        Self {
            friction: [0, 1, 2].map(|axis| mesh.friction(axis, width)),
            darcy: Darcy::new(mesh, width),
            scratch: vec![Pages::zeros(mesh.pages()); if mesh.pages() <= SMALL { 4 } else { 1 }],
            width,
        }
    }

    /// Follows a change of the resistances.
    pub fn prepare(&mut self, mesh: &Mesh) {
        let volumes = &mut [(); 3].map(|()| Pages::zeros(mesh.pages()));
        for (axis, (friction, volumes)) in self.friction.iter_mut().zip(&mut *volumes).enumerate() {
            friction.prepare();
            mesh.fill_faces(axis, volumes, self.width, |_| 1.0);
        }
        let parts = self.friction.iter_mut().zip(&*volumes).zip(&mut self.darcy.mobility);
        run(
            parts.map(|((friction, volumes), mobility)| (friction, volumes, mobility, &mut [][..])),
            &mut self.scratch,
        );
        // A cycle ends with a sweep, but may have overshot before it.
        let least = 0.1 / mesh.slopes.iter().map(|slope| 2.0 * slope * slope).sum::<f32>();
        for ((friction, volumes), mobility) in
            self.friction.iter().zip(&*volumes).zip(&mut self.darcy.mobility)
        {
            each_page(
                mobility,
                self.width,
                #[inline(always)]
                |page, mobility| {
                    let (volumes, sinks) = (&volumes[page], &friction.sinks()[page]);
                    for lane in 0..LANES {
                        let bounded = mobility[lane].max(least / (1.0 + sinks[lane]));
                        mobility[lane] = if volumes[lane] > 0.0 { bounded / volumes[lane] } else { 0.0 };
                    }
                    0.0
                },
            );
        }
        self.darcy.connect(mesh);
    }

    /// Sets `sums = kept × sums + weight × K x`, where `K` is the whole matrix. Returns `x · sums`.
    pub fn add_product(&self, mesh: &Mesh, kept: f64, weight: f64, x: &Unknowns, sums: &mut Unknowns) -> f64 {
        let (kept_single, weight_single, mut product) = (kept as f32, weight as f32, 0.0);
        for (part, (sums, own)) in sums.parts_mut().into_iter().zip(x.parts()).enumerate() {
            product += each_page(
                sums,
                self.width,
                #[inline(always)]
                |page, sums| {
                    let terms = self.regular_terms(mesh, part, page, x);
                    (0..LANES)
                        .for_each(|lane| sums[lane] = kept_single * sums[lane] + weight_single * terms[lane]);
                    page_dot(&own[page], sums)
                },
            );
            let mut add = |(place, term): (usize, f32)| {
                sums.flat_mut()[place] += weight_single * term;
                product += f64::from(own.flat()[place]) * f64::from(weight_single * term);
            };
            match part {
                0..3 => mesh.rest_of_gradient(part, &x.pressure, &x.pumps).for_each(&mut add),
                _ => mesh.rest_of_inflow(&x.velocity).for_each(&mut add),
            }
        }
        for ((sum, inflow), own) in sums.pumps.iter_mut().zip(mesh.inflow_to_pumps(&x.velocity)).zip(&x.pumps)
        {
            *sum = kept * *sum + weight * inflow;
            product += own * *sum;
        }
        product
    }

    #[inline(always)]
    fn regular_terms(&self, mesh: &Mesh, part: usize, page: usize, x: &Unknowns) -> [f32; LANES] {
        let Some(friction) = self.friction.get(part) else { return mesh.inflow(page, &x.velocity) };
        let (mut terms, rise) =
            (friction.product(page, &x.velocity[part]), mesh.gradient(part, page, &x.pressure));
        (0..LANES).for_each(|lane| terms[lane] += rise[lane]);
        terms
    }

    /// Returns the size of `rhs` in the norm that this defines.
    fn precondition(&mut self, rhs: &Unknowns, x: &mut Unknowns) -> f64 {
        x.pumps.clone_from(&rhs.pumps);
        let parts = self.friction.iter_mut().zip(&rhs.velocity).zip(&mut x.velocity);
        let parts = parts.map(|((friction, rhs), x)| (friction, rhs, x, &mut [][..]));
        let pressure = (&mut self.darcy.laplacian, &rhs.pressure, &mut x.pressure, &mut x.pumps[..]);
        run([pressure].into_iter().chain(parts), &mut self.scratch);
        combine(&mut x.pressure, 1.0, [(1.0, &rhs.pressure)], self.width);
        rhs.dot(x, self.width).abs().sqrt()
    }
}

impl Minres {
    pub fn new(mesh: &Mesh) -> Self {
        let zeros = || Unknowns::zeros(mesh.pages(), mesh.pumps.len());
        Self {
            basis: [zeros(), zeros()],
            solved: zeros(),
            directions: [zeros(), zeros()],
            pivots: [1.0; 2],
            lengths: [1.0; 2],
            cosines: [1.0; 2],
            sines: [0.0; 2],
            residual: 0.0,
        }
    }

    /// Three vectors that are free while no iteration is under way.
    pub fn spare(&mut self) -> [&mut Unknowns; 3] {
        let [first, second] = &mut self.basis;
        [first, second, &mut self.solved]
    }

    /// Starts from the residual in `basis[0]`, and returns its size.
    pub fn start(&mut self, system: &mut System) -> f64 {
        self.residual = system.precondition(&self.basis[0], &mut self.solved);
        (self.lengths, self.pivots) = ([self.residual, f64::INFINITY], [f64::INFINITY; 2]);
        (self.cosines, self.sines) = ([1.0; 2], [0.0; 2]);
        self.residual
    }

    /// Improves `x`, and returns the size of the residual that is left.
    pub fn step(&mut self, system: &mut System, mesh: &Mesh, x: &mut Unknowns) -> f64 {
        let Self { basis: [newer, older], solved, directions, lengths, pivots, cosines, sines, .. } = self;
        let (length, width) = (lengths[0], system.width);
        let diagonal = system.add_product(mesh, -length / lengths[1], 1.0 / length, solved, older) / length;
        older.combine(1.0, [(-diagonal / length, newer)], width);
        swap(newer, older);

        let above = [sines[0] * diagonal + cosines[1] * cosines[0] * length, sines[1] * length];
        let [last, earlier] = directions;
        earlier.combine(
            -above[1] / pivots[1],
            [(1.0 / length, solved), (-above[0] / pivots[0], last)],
            width,
        );
        swap(last, earlier);

        let next_length = system.precondition(newer, solved);
        let rotated = cosines[0] * diagonal - cosines[1] * sines[0] * length;
        let pivot = (rotated * rotated + next_length * next_length).sqrt();
        (*lengths, *pivots) = ([next_length, length], [pivot, pivots[0]]);
        (*cosines, *sines) = ([rotated / pivot, cosines[0]], [next_length / pivot, sines[0]]);
        x.combine(1.0, [(cosines[0] * self.residual / pivot, last)], width);
        self.residual *= -sines[0];
        self.residual.abs()
    }
}
