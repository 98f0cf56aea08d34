//! Finding the rows of a pass, and how far they are from their bounds.

use bioscape_machine::threads::PerThread;
use bioscape_machine::vectorised;
use fearless_simd::prelude::*;

use crate::contacts::{DEPTH, EXTRA, Finder, Found, LEVERS, NORMAL};
use crate::rows::{Kind, Row};
use crate::scene::{BLOCK, Block, Scene, map_each};
use crate::stiffen::{Scales, Stiffener, thicknesses};
use crate::table::Table;
use crate::tree::Search;
use crate::wide::{Column, List, WIDTH, bits, gather, indices, load, set, splat, total, vector};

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
    /// Finds the rows of the bodies that are sought, from their exact geometry, and those of all tethers.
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
            block.rows.clear();
            block.levers.clear();
            let contacts = block.add_rows(Kind::Contact, finder.found, &stiffener);
            block.add_rows(Kind::Sideways, finder.sideways, &stiffener);
            block.tethers.iter().for_each(|tether| finder.along(tether));
            contacts.join(block.add_rows(Kind::Tether, found, &stiffener))
        });
        parts.into_iter().fold(Overlaps::default(), Overlaps::join)
    }
}

impl Block {
    /// Empties a list into rows.
    fn add_rows(&mut self, kind: Kind, found: &mut Found, stiffener: &Stiffener) -> Overlaps {
        let starts =
            found.padded(std::array::from_fn(|column| if column < 2 { stiffener.nodes.walls() } else { 0 }));
        let (mut overlaps, first) = (Overlaps::default(), self.rows.len());
        self.rows.reserve_exact(starts.len());
        self.levers.reserve_exact(if self.turns.is_empty() { 0 } else { starts.len() });
        vectorised!(stiffener.stage.level, simd => {
            for start in starts.clone() {
                let ends = [found.words(simd, 0, start).to_array(), found.words(simd, 1, start).to_array()];
                let normal = found.vectors(simd, NORMAL, start);
                let row = self.rows.push_mut(Row::new(kind, ends, normal, found.numbers(simd, DEPTH, start)));
                judge(simd, stiffener, row, &mut overlaps);
                if kind == Kind::Sideways {
                    row.stiffness = found.numbers(simd, EXTRA, start);
                }
                if !self.turns.is_empty() {
                    self.levers.push([found.vectors(simd, LEVERS, start), found.vectors(simd, LEVERS + 3, start)]);
                }
            }
            for (row, start) in (first..).zip(starts).filter(|_| kind == Kind::Tether) {
                self.steady(row, &found.numbers(simd, EXTRA, start), stiffener);
            }
        });
        found.clear();
        overlaps
    }

    /// Adds the sideways rows of eight tethers, whose ends are so far apart, unless drag is enough to steady them.
    fn steady(&mut self, row: usize, distances: &Column, stiffener: &Stiffener) {
        let Row { ends, normal, multiplier, held, .. } = self.rows[row];
        let stiffness: Column =
            std::array::from_fn(|lane| multiplier[lane] / distances[lane].max(f32::EPSILON));
        let drag = |end: usize, lane: usize| stiffener.nodes.traits[ends[end][lane] as usize][1];
        let enough = stiffener.stage.settings.steady / stiffener.remaining;
        if (0..WIDTH).all(|lane| stiffness[lane] < enough * drag(0, lane).min(drag(1, lane))) {
            return;
        }
        let mut rows = [Row { stiffness, held, ..Row::new(Kind::Sideways, ends, normal, [0.0; WIDTH]) }; 2];
        for lane in (0..WIDTH).filter(|&lane| stiffness[lane] > 0.0) {
            let (one, another) = vector(&normal, lane).normalize().any_orthonormal_pair();
            set(&mut rows[0].normal, lane, one);
            set(&mut rows[1].normal, lane, another);
        }
        self.rows.extend(rows);
        self.levers.resize(if self.turns.is_empty() { 0 } else { self.rows.len() }, Default::default());
    }
}

/// Gives eight rows their bounds, and notes those that are past them. A tether that yields has none.
#[inline(always)]
fn judge<S: Simd>(simd: S, stiffener: &Stiffener, row: &mut Row, overlaps: &mut Overlaps) {
    let Stiffener { stage, nodes, scales, .. } = stiffener;
    let [own_thickness, own_drag, ..] = gather(simd, &nodes.traits, &row.ends[0]);
    let [thickness, drag, ..] = gather(simd, &nodes.traits, &row.ends[1]);
    let (thinner, thicker) = thicknesses(own_thickness, thickness, stage.typical);
    let mut counts = own_drag.min(drag).is_finite();
    row.held = bits(own_drag.max(drag).is_infinite());
    row.walled = bits(indices(simd, &row.ends[1]).simd_ge(nodes.walls()));
    if row.kind == Kind::Tether {
        stiffener.stiffen(simd, row);
        counts &= load(simd, &row.multiplier).simd_lt(0.5 * scales.yielding);
    }
    let bound = (thinner * (SAFE * stage.settings.overlap)).max(thicker * RESOLUTION);
    let bound = counts.select(bound, splat(simd, f32::MAX));
    row.bound = bound.to_array();
    let depths = load(simd, &row.depth) / bound;
    if depths.simd_gt(1.0).any_true() {
        let deepest = depths.reduce_max();
        let lane = bits(depths.simd_eq(deepest)).trailing_zeros() as usize % WIDTH;
        let (excess, worst) = (total((depths - 1.0).max(0.0)), (deepest, row.ends[0][lane]));
        *overlaps = overlaps.join(Overlaps { excess, worst, is_heap: false });
    }
}
