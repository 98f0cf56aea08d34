//! Finding the rows of a pass, and how far they are from their bounds.

use bioscape_machine::threads::PerThread;
use bioscape_machine::vectorised;
use fearless_simd::{f32x8, prelude::*};

use crate::contacts::{DEPTH, EXTRA, Finder, Found, LEVERS, NORMAL};
use crate::rows::{Kind, Row};
use crate::scene::{Block, Scene, map_each};
use crate::stiffen::{Scales, Stiffener, thicknesses};
use crate::table::Table;
use crate::tree::Search;
use crate::wide::{BLOCK, List, WIDTH, bits, gather, indices, load, splat, total};

/// What is left of the bound on overlaps after rounding.
const SAFE: f32 = 0.98;

/// No bound is finer than this share of the thicker body, which single precision can still resolve.
const RESOLUTION: f32 = 1e-6;

/// No body has as many contacts, on average over a block, unless they lie in a heap that would fill the memory.
const MOST_CONTACTS: usize = 2000;

/// How far the rows are from their bounds.
#[derive(Clone, Copy, Default)]
pub struct Overlaps {
    /// The sum of the depths past the bounds, in bounds. A tether that yields does not count.
    pub excess: f64,
    /// The greatest depth, in bounds, and an end of its row.
    pub worst: (f32, u32),
    /// Whether the contacts are too many to list.
    pub is_heap: bool,
}

/// The buffers of a thread.
#[derive(Default)]
pub struct Scratch {
    search: Search,
    found: Found,
    sideways: Found,
    pub entries: List<3>,
}

impl Overlaps {
    pub fn are_within_bounds(&self) -> bool {
        self.excess == 0.0 && !self.is_heap
    }

    fn join(self, other: Self) -> Self {
        Self {
            excess: self.excess + other.excess,
            worst: if other.worst.0 > self.worst.0 { other.worst } else { self.worst },
            is_heap: self.is_heap | other.is_heap,
        }
    }
}

impl Scene<'_> {
    /// Finds the rows of the bodies that are sought, from their exact geometry, and those of all ties.
    pub fn find_rows(&mut self, table: &Table, scales: Scales, scratch: &PerThread<Scratch>) -> Overlaps {
        self.place_boxes();
        let Self { stage, blocks, nodes, tree, remaining } = self;
        let stiffener = Stiffener { stage, nodes, table, scales, remaining: *remaining as f32 };
        let parts = map_each(blocks, |number, block| {
            let Scratch { search, found, sideways, .. } = &mut *scratch.own();
            vectorised!(stage.level, simd => tree.find_pairs(simd, number, MOST_CONTACTS * BLOCK, search));
            if search.pairs.len() > MOST_CONTACTS * BLOCK {
                return Overlaps { excess: 0.0, worst: (f32::MAX, search.pairs[0][0]), is_heap: true };
            }
            let mut finder = Finder { stage, nodes, found, sideways, remaining: stiffener.remaining };
            vectorised!(stage.level, simd => finder.between(simd, &mut search.pairs));
            for (index, pack) in block.packs.iter_mut().enumerate() {
                finder.with_walls(number * BLOCK + index * WIDTH, pack);
            }
            let rows = [finder.found.len(), finder.sideways.len()].map(|count| count.div_ceil(WIDTH));
            block.make_room(block.ties.len() + 3 * block.anchors.len() + rows[0] + rows[1]);
            let ties = vectorised!(stage.level, simd => block.add_springs(simd, &finder, &stiffener, number * BLOCK));
            let contacts = block.add_rows(Kind::Contact, found, &stiffener);
            block.add_rows(Kind::Sideways, sideways, &stiffener);
            contacts.join(ties)
        });
        parts.into_iter().fold(Overlaps::default(), Overlaps::join)
    }
}

impl Block {
    /// Empties it, for so many rows.
    fn make_room(&mut self, rows: usize) {
        self.rows.clear();
        self.rows.reserve_exact(rows);
        self.levers.clear();
        self.levers.reserve_exact(if self.turns.is_empty() { 0 } else { rows });
    }

    /// Empties a list into rows.
    fn add_rows(&mut self, kind: Kind, found: &mut Found, stiffener: &Stiffener) -> Overlaps {
        let starts =
            found.padded(std::array::from_fn(|column| if column < 2 { stiffener.nodes.walls() } else { 0 }));
        let mut overlaps = Overlaps::default();
        vectorised!(stiffener.stage.level, simd => {
            for start in starts {
                let ends = [found.words(simd, 0, start).to_array(), found.words(simd, 1, start).to_array()];
                let normal = found.vectors(simd, NORMAL, start);
                let row = self.rows.push_mut(Row::new(kind, ends, normal, found.numbers(simd, DEPTH, start)));
                judge(simd, stiffener, row, splat(simd, 0.0), &mut overlaps);
                if kind == Kind::Sideways {
                    row.stiffness = found.numbers(simd, EXTRA, start);
                }
                if !self.turns.is_empty() {
                    self.levers.push([found.vectors(simd, LEVERS, start), found.vectors(simd, LEVERS + 3, start)]);
                }
            }
        });
        found.clear();
        overlaps
    }
}

/// Gives eight rows their bounds, and notes those that are past them. `give` is the depth that each may have besides.
#[inline(always)]
pub fn judge<S: Simd>(
    simd: S,
    stiffener: &Stiffener,
    row: &mut Row,
    give: f32x8<S>,
    overlaps: &mut Overlaps,
) {
    let Stiffener { stage, nodes, .. } = stiffener;
    let [own_thickness, own_drag, ..] = gather(simd, &nodes.traits, &row.ends[0]);
    let [thickness, drag, ..] = gather(simd, &nodes.traits, &row.ends[1]);
    let (thinner, thicker) = thicknesses(own_thickness, thickness, stage.typical);
    let counts = own_drag.min(drag).is_finite() & give.is_finite();
    row.held = bits(own_drag.max(drag).is_infinite());
    row.walled = bits(indices(simd, &row.ends[1]).simd_ge(nodes.walls()));
    let bound = (thinner * (SAFE * stage.settings.overlap)).max(thicker * RESOLUTION);
    let bound = counts.select(bound + give, splat(simd, f32::MAX));
    row.bound = bound.to_array();
    let depths = load(simd, &row.depth) / bound;
    let depths = if row.kind == Kind::Anchor { depths.abs() } else { depths };
    if depths.simd_gt(1.0).any_true() {
        let deepest = depths.reduce_max();
        let lane = bits(depths.simd_eq(deepest)).trailing_zeros() as usize % WIDTH;
        let (excess, worst) = (total((depths - 1.0).max(0.0)), (deepest, row.ends[0][lane]));
        *overlaps = overlaps.join(Overlaps { excess, worst, is_heap: false });
    }
}
