//! Cell-centred multigrid for the fields of one grid: V-cycles with red-black sweeps, sums on the way down and
//! constants on the way up.
//!
//! A reactor is one more node, which lies on every level. It is not smoothed. What reaches it on the way down is
//! collected, and the caller solves for it between [`Multigrid::descend`] and [`Multigrid::ascend`].

mod aggregation;
mod coarsen;
mod finest;
mod hierarchy;
mod operator;
mod smooth;

use std::sync::Arc;

use bioscape_machine::{LANES, Level as Width, threads, vectorised};

use crate::field::Field;
use crate::flows::{Flows, Weights};
use crate::grid::Grid;
use crate::lattice::Lattice;
use crate::pages::{PAGES_PER_TASK, Pages, map_stretches};
use crate::pattern::Pattern;
use crate::real::Real;
use aggregation::Aggregation;
pub use finest::Boundary;
use hierarchy::hierarchy;
pub use operator::{Operator, Unknowns};
use smooth::Smoother;

pub struct Multigrid<Number> {
    pub finest: Operator<Number>,
    coarser: Vec<Coarse<Number>>,
    /// For each place of the first coarse level, its node on the last.
    compartments: Vec<u32>,
    /// The axis that is coarsened first.
    circuit: Option<usize>,
    order: Order,
}

/// The order of the colours on the way up. On the way down, red is first.
#[derive(Clone, Copy)]
pub enum Order {
    /// The same, which makes the best solver.
    Repeated = 0,
    /// The reverse, which makes the cycle a symmetric matrix.
    Symmetric = 1,
}

struct Coarse<Number> {
    aggregation: Aggregation,
    operator: Operator<Number>,
    rhs: Unknowns<Number>,
    x: Unknowns<Number>,
    rest: Unknowns<Number>,
}

/// For each field and each reactor, what has flowed from the one to the other.
pub type Drained = Vec<Vec<f64>>;

impl<Number: Real> Multigrid<Number> {
    /// For fields that do not move.
    pub fn new(grid: &Grid, pattern: &Arc<Pattern>, order: Order, width: Width) -> Self {
        let finest = still(&grid.lattice, pattern, width);
        let (coarser, compartments) = levels(grid, &finest, None);
        Self { finest, coarser, compartments, circuit: None, order }
    }

    /// Chooses the levels that suit the present weights. If those are others, it says so, and each field must be connected.
    pub fn suit(&mut self, grid: &Grid) -> bool {
        let circuit = finest::circuit(grid, &self.finest.flows);
        let is_new = std::mem::replace(&mut self.circuit, circuit) != circuit;
        if is_new {
            (self.coarser, self.compartments) = levels(grid, &self.finest, circuit);
            self.finest.circulates = circuit.is_some();
            for level in &mut self.coarser {
                level.operator.circulates =
                    circuit.is_some_and(|axis| level.operator.lattice.counts[axis] > 1);
            }
        }
        is_new
    }

    /// The level with one node for each compartment.
    pub fn coarsest(&self) -> &Operator<Number> {
        self.coarser.last().map_or(&self.finest, |level| &level.operator)
    }

    /// The nodes of the coarsest level.
    pub fn compartments(&self) -> impl Iterator<Item = usize> {
        let Aggregation { lattice, children, .. } = &self.coarser[self.coarser.len() - 1].aggregation;
        (0..lattice.pages() * LANES).filter(|&node| children.iter().any(|lists| !lists.get(node).is_empty()))
    }

    /// The node of the coarsest level that holds a voxel.
    #[inline]
    pub fn compartment(&self, voxel: usize) -> usize {
        self.compartments[self.coarser[0].aggregation.parents.flat()[voxel] as usize] as usize
    }

    /// Follows a change of a field's weights, or of the voxels that are held.
    pub fn connect(&mut self, index: usize, field: &Field) {
        let boundaries = finest::connect(field, &mut self.finest.flows[index]);
        self.coarsen(index, &field.grid, boundaries);
    }

    /// Follows a change of the finest flows of a field.
    pub fn coarsen(&mut self, index: usize, grid: &Grid, mut boundaries: Vec<Boundary>) {
        let mut finer = &self.finest;
        for Coarse { aggregation, operator, .. } in &mut self.coarser {
            let contacts =
                boundaries.iter_mut().map(|one| one.coarsen(grid, &finer.flows[index], aggregation));
            operator.flows[index] = coarsen::coarsen(&finer.flows[index], aggregation, contacts.collect());
            finer = operator;
        }
    }

    /// Follows a change of the finest level's sinks.
    pub fn prepare(&mut self) {
        self.finest.factor();
        let size = self.finest.pattern.places().len();
        let mut finer = &self.finest;
        for Coarse { aggregation, operator, .. } in &mut self.coarser {
            threads::each_chunk(&mut operator.sinks, PAGES_PER_TASK / 4 * size, |first, matrices| {
                for (page, matrix) in (first / size..).zip(matrices.chunks_mut(size)) {
                    let is_coupled = size > finer.flows.len()
                        && aggregation.sums(page, 2, |child| f32::from(finer.is_coupled[child / LANES]))
                            != [0.0; LANES];
                    for (offset, sums) in matrix.iter_mut().enumerate() {
                        if !is_coupled && offset >= finer.flows.len() {
                            *sums = [Number::ZERO; LANES];
                            continue;
                        }
                        let sinks = finer.sinks[offset..].as_flattened();
                        *sums = aggregation
                            .sums(page, 2, |child| sinks[child / LANES * size * LANES + child % LANES]);
                    }
                }
            });
            operator.find_live_pages();
            operator.factor();
            finer = operator;
        }
    }

    /// The first half of a cycle for `J x = rhs`, from `x = 0` and with the reactors at 0.
    pub fn descend(
        &mut self,
        rhs: &[Pages<Number>],
        x: &mut [Pages<Number>],
        scratch: &mut [Pages<Number>],
        reactors: usize,
    ) -> Drained {
        let mut drained = vec![vec![0.0; reactors]; x.len()];
        let at_rest = vec![vec![Number::ZERO; reactors]; x.len()];
        let mut levels = self.coarser.iter_mut();
        let (mut operator, mut rhs, mut x, mut rest) = (&self.finest, rhs, x, scratch);
        loop {
            Smoother { operator, rhs, reactors: &at_rest, is_first: true, leading: 0 }.smooth(x);
            for ((flows, x), drained) in operator.flows.iter().zip(&*x).zip(&mut drained) {
                for (contact, reactor) in flows.with_reactors() {
                    drained[reactor] +=
                        (Number::from(contact.outflow) * x.flat()[contact.node as usize]).into();
                }
            }
            let Some(next) = levels.next() else { return drained };
            let colours = operator.unsettled_colours();
            operator.residual(colours, rhs, x, &at_rest, rest);
            next.restrict(colours, rest);
            (operator, rhs, x, rest) = (&next.operator, &next.rhs[..], &mut next.x[..], &mut next.rest[..]);
        }
    }

    /// The second half, given the reactors' corrections as each field counts them. Each level is smoothed so many times.
    pub fn ascend(
        &mut self,
        rhs: &[Pages<Number>],
        x: &mut [Pages<Number>],
        reactors: &[Vec<Number>],
        times: u32,
    ) {
        let leading = self.order as usize;
        let smooth = |operator: &Operator<Number>, rhs: &[Pages<Number>], x: &mut [Pages<Number>]| {
            (0..times).for_each(|_| Smoother { operator, rhs, reactors, is_first: false, leading }.smooth(x));
        };
        let mut coarser: Option<&Coarse<Number>> = None;
        for level in self.coarser.iter_mut().rev() {
            if let Some(coarser) = coarser {
                coarser.prolong(&level.operator, leading, &mut level.x);
            }
            smooth(&level.operator, &level.rhs, &mut level.x);
            coarser = Some(level);
        }
        self.coarser[0].prolong(&self.finest, leading, x);
        smooth(&self.finest, rhs, x);
    }
}

fn still<Number: Real>(lattice: &Lattice, pattern: &Arc<Pattern>, width: Width) -> Operator<Number> {
    let flows =
        |_| Flows::new(lattice.clone(), Weights::uniform([[0.0; 2]; 3]), Pages::zeros(lattice.pages()));
    Operator::new(lattice.clone(), width, (0..pattern.count()).map(flows).collect(), pattern.clone())
}

/// The coarser levels, and the compartments of the first.
fn levels<Number: Real>(
    grid: &Grid,
    finest: &Operator<Number>,
    circuit: Option<usize>,
) -> (Vec<Coarse<Number>>, Vec<u32>) {
    let level = |aggregation: Aggregation| {
        let operator = still(&aggregation.lattice, &finest.pattern, finest.width);
        Coarse {
            rhs: operator.unknowns(),
            x: operator.unknowns(),
            rest: operator.unknowns(),
            aggregation,
            operator,
        }
    };
    let coarser: Vec<Coarse<Number>> = hierarchy(grid, circuit).into_iter().map(level).collect();
    let top = |node: usize| {
        coarser[1..].iter().fold(node as u32, |node, level| level.aggregation.parents.flat()[node as usize])
    };
    let compartments = (0..coarser[0].operator.lattice.pages() * LANES).map(top).collect();
    (coarser, compartments)
}

impl<Number: Real> Coarse<Number> {
    fn restrict(&mut self, colours: usize, rest: &[Pages<Number>]) {
        for (rhs, rest) in self.rhs.iter_mut().zip(rest) {
            let rest = rest.flat();
            threads::each(rhs, PAGES_PER_TASK / 4, |page, sums| {
                if self.operator.is_live[page] {
                    *sums = self.aggregation.sums(page, colours, |child| rest[child]);
                }
            });
        }
    }

    /// The nodes of the leading colour are swept next, so they need no correction unless they read each other.
    fn prolong(&self, finer: &Operator<Number>, leading: usize, x: &mut [Pages<Number>]) {
        let lattice = &finer.lattice;
        let pages =
            if finer.unsettled_colours() == 2 { 0..lattice.pages() } else { lattice.pages_of(1 - leading) };
        let start = pages.start;
        let parents = &self.aggregation.parents;
        map_stretches(x.iter_mut().map(|x| &mut x[pages.clone()]), |first, x| {
            vectorised!(finer.width, _simd => {
                for (x, coarse) in x.iter_mut().zip(&self.x) {
                    let coarse = coarse.flat();
                    for (page, x) in (start + first..).zip(x.iter_mut()).filter(|(page, _)| finer.is_live[*page]) {
                        for (x, &parent) in x.iter_mut().zip(&parents[page]) {
                            *x += coarse[parent as usize];
                        }
                    }
                }
            })
        });
    }
}
