//! The sets of holders that bonds and tethers join.
//!
//! All threads unite them at once. A root is only ever put under a lower one, so each set ends with its least for its root,
//! in whatever order the work is done (Anderson and Woll, "Wait-free parallel algorithms for the union-find problem").

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use bioscape_machine::threads;

use super::{Bonds, Holder};

const ITEMS_PER_TASK: usize = 4096;

/// A wall counts as so many fixed bodies: one more than a holder itself may be.
const WALL: u32 = 2;

#[derive(Clone, Default)]
pub struct Clumps {
    /// For each holder, the first of its clump.
    roots: Vec<u32>,
    /// For each of those, the number of its holders, and of its fixed bodies and walls.
    sizes: Vec<u32>,
    supports: Vec<u32>,
}

impl Clumps {
    pub const NONE: Self = Self { roots: Vec::new(), sizes: Vec::new(), supports: Vec::new() };

    pub fn of(Bonds { holders, links, anchors, tethers, .. }: &Bonds) -> Self {
        let column = |value: fn(usize) -> u32| {
            threads::tabulate(holders.len(), ITEMS_PER_TASK, |it| AtomicU32::new(value(it)))
        };
        let parents = column(|holder| holder as u32);
        threads::map_chunks(links, ITEMS_PER_TASK, |_, links| {
            links.iter().filter(|link| !link.is_broken).for_each(|link| unite(&parents, link.ends))
        });
        threads::map_chunks(tethers, ITEMS_PER_TASK, |_, tethers| {
            tethers.iter().for_each(|&ends| unite(&parents, ends))
        });
        let roots = threads::tabulate(holders.len(), ITEMS_PER_TASK, |holder| root(&parents, holder as u32));

        let (sizes, supports) = (column(|_| 0), column(|_| 0));
        threads::map_chunks(&roots, ITEMS_PER_TASK, |first, roots| {
            // Most are in one clump, for whose count the threads would queue.
            for run in roots.chunk_by(|a, b| a == b) {
                sizes[run[0] as usize].fetch_add(run.len() as u32, Relaxed);
            }
            for (&root, _) in roots.iter().zip(&holders[first..]).filter(|(_, holder)| holder.is_fixed) {
                supports[root as usize].fetch_add(1, Relaxed);
            }
        });
        threads::map_chunks(anchors, ITEMS_PER_TASK, |_, anchors| {
            for anchor in anchors.iter().filter(|anchor| !anchor.is_broken) {
                let support = &supports[roots[anchor.holder as usize] as usize];
                if support.load(Relaxed) < WALL {
                    support.fetch_add(WALL, Relaxed);
                }
            }
        });
        let plain = |column: Vec<AtomicU32>| column.into_iter().map(AtomicU32::into_inner).collect();
        Self { roots, sizes: plain(sizes), supports: plain(supports) }
    }

    /// The number of holders.
    pub fn len(&self) -> usize {
        self.roots.len()
    }

    pub fn root(&self, holder: usize) -> usize {
        self.roots[holder] as usize
    }

    pub fn size(&self, holder: usize) -> u32 {
        self.sizes[self.root(holder)]
    }

    /// Whether its clump has a wall, or a fixed body other than itself.
    pub fn is_attached(&self, holder: usize, holders: &[Holder]) -> bool {
        self.supports[self.root(holder)] > holders[holder].is_fixed.into()
    }
}

/// It halves the path on its way.
fn root(parents: &[AtomicU32], mut holder: u32) -> u32 {
    loop {
        let parent = parents[holder as usize].load(Relaxed);
        let grandparent = parents[parent as usize].load(Relaxed);
        if grandparent == parent {
            return parent;
        }
        parents[holder as usize].store(grandparent, Relaxed);
        holder = grandparent;
    }
}

fn unite(parents: &[AtomicU32], mut ends: [u32; 2]) {
    loop {
        ends = ends.map(|end| root(parents, end));
        let (lower, higher) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
        if lower == higher
            || parents[higher as usize].compare_exchange(higher, lower, Relaxed, Relaxed).is_ok()
        {
            return;
        }
    }
}
