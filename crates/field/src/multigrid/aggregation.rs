//! The parents of one level's nodes, and the children of the next's.

use bioscape_machine::LANES;

use crate::lattice::Lattice;
use crate::pages::Pages;
use crate::real::Real;

/// The step from one level to the next coarser.
pub struct Aggregation {
    /// That of the coarser level.
    pub lattice: Lattice,
    /// The voxels along each axis in a block of the finer level, and in one of the coarser.
    pub widths: [[usize; 3]; 2],
    /// For each place of the finer level.
    pub parents: Pages<u32>,
    /// The red children of each coarse node, and the black.
    pub children: [Lists; 2],
}

pub struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    /// From pairs of a list and an item.
    pub fn new(lists: usize, pairs: impl DoubleEndedIterator<Item = (usize, usize)> + Clone) -> Self {
        let mut starts = vec![0; lists + 1];
        pairs.clone().for_each(|(list, _)| starts[list] += 1);
        (1..=lists).for_each(|list| starts[list] += starts[list - 1]);
        let mut items = vec![0; starts[lists] as usize];
        for (list, item) in pairs.rev() {
            starts[list] -= 1;
            items[starts[list] as usize] = item as u32;
        }
        Self { starts, items }
    }

    #[inline(always)]
    pub fn get(&self, list: usize) -> &[u32] {
        &self.items[self.starts[list] as usize..self.starts[list + 1] as usize]
    }
}

impl Aggregation {
    /// For each coarse node of a page, the sum over its children of the first so many colours.
    #[inline(always)]
    pub fn sums<Number: Real>(
        &self,
        page: usize,
        colours: usize,
        term: impl Fn(usize) -> Number,
    ) -> [Number; LANES] {
        let mut sums = [Number::ZERO; LANES];
        for children in &self.children[..colours] {
            for (node, sum) in (page * LANES..).zip(&mut sums) {
                *sum += match *children.get(node) {
                    [a, b, c, d] => {
                        (term(a as usize) + term(b as usize)) + (term(c as usize) + term(d as usize))
                    }
                    ref others => others.iter().fold(Number::ZERO, |sum, &child| sum + term(child as usize)),
                };
            }
        }
        sums
    }
}
