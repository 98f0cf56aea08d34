//! Which nodes of a level become one node of the next.
//!
//! A block of 2 × 2 × 2 becomes one node for each of its connected parts. So no level joins what a wall keeps apart, and
//! the last has one node for each compartment. A block's first part has the block's place in the lattice, and any others
//! are stored after the box.
//!
//! Where a drift goes round a periodic axis, sweeps only carry an error round and round, and what removes it is the weak
//! diffusion across the stream. So that axis is coarsened alone first, until each line along it is one node.

use std::collections::BTreeMap;

use bioscape_machine::LANES;

use super::aggregation::{Aggregation, Lists};
use super::coarsen::coarsen;
use super::finest;
use crate::flows::Flows;
use crate::grid::Grid;
use crate::lattice::Lattice;
use crate::pages::{Pages, has};

/// The parent of a place with no node. No list of children holds it.
const ORPHAN: u32 = 0;
const WAITING: u32 = u32::MAX;

/// The nodes of a level.
struct Nodes {
    members: Vec<u64>,
    /// Those stored after the box, by the coordinates of their block.
    extras: Vec<([usize; 3], usize)>,
}

/// All the steps from a grid to its compartments. There is at least one. A drift may go round the axis `circuit`.
pub fn hierarchy(grid: &Grid, circuit: Option<usize>) -> Vec<Aggregation> {
    let mut flows = finest::topology(grid);
    let mut nodes = Nodes { members: grid.members().to_vec(), extras: Vec::new() };
    let (mut steps, mut widths) = (Vec::new(), [1; 3]);
    loop {
        let alone = circuit.filter(|&axis| flows.lattice.counts[axis] > 1);
        let edges = [0, 1, 2].map(|axis| if alone.is_none_or(|alone| alone == axis) { 2 } else { 1 });
        let (aggregation, coarse) = aggregate(&flows, &nodes, edges, widths);
        widths = aggregation.widths[1];
        flows = coarsen(&flows, &aggregation, Vec::new());
        nodes = coarse;
        steps.push(aggregation);
        if flows.lattice.axes.is_empty() {
            return steps;
        }
    }
}

/// A block has so many nodes along its `edges`, and each of those is so many voxels wide.
fn aggregate(flows: &Flows, nodes: &Nodes, edges: [usize; 3], widths: [usize; 3]) -> (Aggregation, Nodes) {
    let fine = &flows.lattice;
    let mut lattice = Lattice::new([0, 1, 2].map(|axis| fine.counts[axis].div_ceil(edges[axis])));
    let mut extras_of = BTreeMap::<[usize; 3], Vec<usize>>::new();
    for &(coordinates, node) in &nodes.extras {
        extras_of.entry([0, 1, 2].map(|axis| coordinates[axis] / edges[axis])).or_default().push(node);
    }
    // Parents are ranks at first, since places depend on how many extras there are.
    let mut parents = Pages::<u32>::zeros(fine.pages());
    let ranks = parents.flat_mut();
    let mut next_extra = [lattice.ranks(), lattice.ranks() + 1];
    let (mut extras, mut block, mut reached) = (Vec::new(), Vec::new(), Vec::new());
    let offsets: Vec<_> = Lattice::new(edges).all().collect();
    for coordinates in lattice.all() {
        let corners =
            offsets.iter().map(|offset| [0, 1, 2].map(|axis| edges[axis] * coordinates[axis] + offset[axis]));
        let inside = corners.filter(|corner| (0..3).all(|axis| corner[axis] < fine.counts[axis]));
        block.clear();
        block.extend(inside.map(|corner| fine.place(corner)).filter(|&node| has(&nodes.members, node)));
        block.extend(extras_of.get(&coordinates).into_iter().flatten());
        block.iter().for_each(|&node| ranks[node] = WAITING);
        for (index, &seed) in block.iter().enumerate() {
            if ranks[seed] != WAITING {
                continue;
            }
            let mut rank = lattice.rank(coordinates);
            if index > 0 {
                rank = next_extra[rank % 2];
                next_extra[rank % 2] += 2;
                extras.push((coordinates, rank));
            }
            ranks[seed] = rank as u32;
            reached.push(seed);
            while let Some(node) = reached.pop() {
                flows.neighbours(node).for_each(|other| {
                    if ranks[other] == WAITING {
                        ranks[other] = rank as u32;
                        reached.push(other);
                    }
                });
            }
        }
    }
    lattice.make_room(next_extra[0].max(next_extra[1]));

    let mut members = vec![0; lattice.pages()];
    for (node, parent) in ranks.iter_mut().enumerate() {
        let place = lattice.place_of_rank(*parent as usize);
        let is_node = has(&nodes.members, node);
        members[place / LANES] |= u64::from(is_node) << (place % LANES);
        *parent = if is_node { place as u32 } else { ORPHAN };
    }
    let children = [0, 1].map(|colour| {
        let own = (colour * fine.half..(colour + 1) * fine.half).filter(|&node| has(&nodes.members, node));
        Lists::new(lattice.pages() * LANES, own.map(|node| (parents.flat()[node] as usize, node)))
    });
    extras.iter_mut().for_each(|extra| extra.1 = lattice.place_of_rank(extra.1));
    let widths = [widths, [0, 1, 2].map(|axis| widths[axis] * edges[axis])];
    (Aggregation { lattice, widths, parents, children }, Nodes { members, extras })
}
