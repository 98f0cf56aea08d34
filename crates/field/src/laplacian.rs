//! The multigrid of the fields, for one symmetric equation: `sinkᵢ xᵢ + Σⱼ wᵢⱼ (xᵢ − xⱼ) = bᵢ`.
//!
//! Its cycle is itself symmetric and positive, so it can precondition conjugate gradients and their kin.

use std::slice;
use std::sync::Arc;

use bioscape_machine::{LANES, Level as Width};

use crate::flows::{Beyond, Contact, Weights};
use crate::grid::Grid;
use crate::multigrid::{Boundary, Multigrid, Order};
use crate::pages::{Pages, Singles};
use crate::pattern::Pattern;

/// Reactors whose equations leave less than this share of a pivot have no level to hold on to.
const LEAST_PIVOT: f64 = 1e-6;

/// Where a node is coupled to a value that is not a node's.
#[derive(Clone, Copy, Debug)]
pub struct Edge {
    /// Its place.
    pub node: usize,
    /// Twice an axis, plus 1 if the value lies up that axis.
    pub direction: usize,
    /// How far away the value is, in voxels.
    pub distance: f32,
    /// The `w` of the coupling.
    pub weight: f32,
    /// The further unknown that is the value. With none, the value is 0.
    pub reactor: Option<usize>,
}

/// Such an equation on the members of a grid.
pub struct Laplacian {
    multigrid: Multigrid<f32>,
    /// The reactors' equations once the coarsest nodes are eliminated, in factors.
    pattern: Pattern,
    factors: Vec<[f64; 1]>,
}

impl Laplacian {
    /// With nothing coupled, and so many reactors.
    pub fn new(grid: &Grid, reactors: usize, width: Width) -> Self {
        let multigrid = Multigrid::new(grid, &Arc::new(Pattern::full(1)), Order::Symmetric, width);
        Self { multigrid, pattern: Pattern::full(reactors), factors: Vec::new() }
    }

    /// Sets the couplings. [`prepare`](Self::prepare) must follow.
    pub fn connect(&mut self, grid: &Grid, weights: Weights, edges: impl Iterator<Item = Edge>) {
        let contact = |node: usize, direction: usize, beyond: Beyond, weight: f32| Contact {
            node: node as u32,
            direction: direction as u8,
            beyond,
            outflow: weight,
            inflow: weight,
        };
        let boundary = |Edge { node, direction, distance, weight, reactor }| {
            let beyond = reactor.map_or(Beyond::Face(0), |reactor| Beyond::Reactor(reactor as u32));
            Boundary::new(grid, contact(node, direction, beyond, weight), distance)
        };
        let boundaries: Vec<Boundary> = edges.filter(|edge| edge.weight > 0.0).map(boundary).collect();
        let seams = grid.seams.iter().map(|&(node, direction, other)| {
            contact(node, direction, Beyond::Node(other as u32), weights.of_face(node, direction, other)[0])
        });
        // A node's edges to 0 are all one.
        let edges = boundaries.iter().map(|boundary| Contact { direction: 0, ..boundary.contact });
        let contacts = seams.chain(edges).collect();
        let flows = &mut self.multigrid.finest.flows[0];
        flows.weights = weights;
        flows.links.flat_mut().copy_from_slice(&grid.links);
        flows.set_contacts(contacts);
        self.multigrid.coarsen(0, grid, boundaries);
    }

    /// For each place.
    pub fn sinks(&self) -> &Pages<f32> {
        &self.multigrid.finest.sinks
    }

    /// The same, to be set. [`prepare`](Self::prepare) must follow.
    pub fn sinks_mut(&mut self) -> &mut Pages<f32> {
        &mut self.multigrid.finest.sinks
    }

    /// Follows a change of the couplings or the sinks.
    pub fn prepare(&mut self) {
        self.multigrid.finest.find_live_pages();
        self.multigrid.prepare();
        let (coarsest, pattern) = (self.multigrid.coarsest(), &self.pattern);
        let flows = &coarsest.flows[0];
        let mut matrix = vec![[0.0]; pattern.factors()];
        let mut totals = vec![0.0; pattern.count()];
        for (own, row) in flows.with_reactors() {
            totals[row] += f64::from(own.outflow);
            matrix[row][0] += f64::from(own.outflow);
            let node = own.node as usize;
            let diagonal = coarsest.sinks.flat()[node] + flows.outflow(node / LANES)[node % LANES];
            for (other, column) in flows.with_reactors().filter(|(other, _)| other.node == own.node) {
                matrix[pattern.entry(row, column)][0] -=
                    f64::from(own.outflow) * f64::from(other.outflow) / f64::from(diagonal);
            }
        }
        pattern.factor(&mut matrix, |row, [pivot]| {
            if *pivot <= LEAST_PIVOT * totals[row] {
                *pivot = if totals[row] > 0.0 { totals[row] } else { 1.0 };
            }
        });
        self.factors = matrix;
    }

    /// The left side in a page, with the reactors at 0.
    #[inline(always)]
    pub fn product(&self, page: usize, x: &Pages<f32>) -> Singles {
        let finest = &self.multigrid.finest;
        let mut sums = [0.0; LANES];
        if finest.is_live[page] {
            let (gain, sinks, own) = (finest.gain(page, 0, x.flat(), &[]), &finest.sinks[page], &x[page]);
            (0..LANES).for_each(|lane| sums[lane] = sinks[lane] * own[lane] - gain[lane]);
        }
        sums
    }

    /// Sets `x` to a rough solution. `reactors` has their right sides, and is given their values.
    pub fn cycle(
        &mut self,
        rhs: &Pages<f32>,
        x: &mut Pages<f32>,
        scratch: &mut Pages<f32>,
        reactors: &mut [f64],
    ) {
        let (rhs, x) = (slice::from_ref(rhs), slice::from_mut(x));
        let drained = self.multigrid.descend(rhs, x, slice::from_mut(scratch), reactors.len());
        reactors.iter_mut().zip(&drained[0]).for_each(|(own, drained)| *own += drained);
        self.pattern.solve(&self.factors, reactors.as_chunks_mut().0);
        self.multigrid.ascend(rhs, x, &[reactors.iter().map(|&value| value as f32).collect()], 1);
    }

    /// A number that the members which are joined share, and no others.
    #[inline]
    pub fn compartment(&self, node: usize) -> usize {
        self.multigrid.compartment(node)
    }

    /// All of those numbers.
    pub fn compartments(&self) -> impl Iterator<Item = usize> {
        self.multigrid.compartments()
    }

    /// Those that have no sink and no edge, so that any constant may be added there.
    pub fn free_compartments(&self) -> impl Iterator<Item = usize> {
        let coarsest = self.multigrid.coarsest();
        self.compartments().filter(|&node| {
            coarsest.sinks.flat()[node] + coarsest.flows[0].outflow(node / LANES)[node % LANES] == 0.0
        })
    }
}
