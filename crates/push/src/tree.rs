//! A tree of boxes, which finds the pairs of bodies that may touch.
//!
//! Each box holds eight smaller ones, in the order of the bodies, so bodies of any sizes mix at no cost. A centre is
//! three integers that overflow at the ends of a periodic axis. On another axis that can only find too many.

use bioscape_geometry::{Periods, Vector};
use bioscape_machine::{Level, lanes, threads, vectorised};
use fearless_simd::{f32x8, i32x8, mask32x8, prelude::*};

use crate::order::Census;
use crate::wide::{BLOCK, Column, LANE_NUMBERS, List, PACKS, Vectors, WIDTH, bits, indices, load, mask};

/// How many integers an axis has.
const RANGE: f64 = (1_u64 << 32) as f64;

/// Adding this leaves a number's nearest integer in the lowest bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

/// Each box is larger by this factor and these steps, so that rounding loses no pair.
const SLACK: (f32, f32) = (1.0 + 1e-6, 2.0);

/// The level at which a box holds a block.
const OF_BLOCKS: usize = BLOCK.ilog(WIDTH) as usize;

/// Eight boxes.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Boxes {
    centres: [[i32; WIDTH]; 3],
    halves: [Column; 3],
    /// Those that hold anything, and those that hold a body whose contacts are sought.
    filled: u8,
    pub sought: u8,
}

/// One box, in all lanes.
#[derive(Clone, Copy)]
struct Probe<S: Simd> {
    centre: [i32x8<S>; 3],
    half: Vectors<S>,
}

#[derive(Default)]
pub struct Tree {
    /// From the boxes of the bodies up to a level whose first box holds all.
    pub levels: Vec<Vec<Boxes>>,
    pub ruler: Ruler,
}

/// Where the integers start, and how many make a unit of the caller's length.
#[derive(Default)]
pub struct Ruler {
    pub origin: Vector,
    pub density: Vector,
}

/// The buffers of a search.
#[derive(Default)]
pub struct Search {
    /// For each level, the boxes that meet the one that is being searched.
    meeting: Vec<List<1>>,
    /// The bodies that meet a pack's box: the index, the centre and the halves of each.
    bodies: List<7>,
    /// The indices of the pairs that were found.
    pub pairs: Vec<[u32; 2]>,
}

impl Boxes {
    pub const EMPTY: Self =
        Self { centres: [[0; WIDTH]; 3], halves: [[f32::MIN; WIDTH]; 3], filled: 0, sought: 0 };

    /// Centres are from the tree's origin, and both they and the halves are in its steps.
    #[inline(always)]
    pub fn new<S: Simd>(centres: &[[f64; WIDTH]; 3], halves: Vectors<S>, filled: u8) -> Self {
        let mut boxes = Self { filled, ..Self::EMPTY };
        for (axis, centres) in centres.iter().enumerate() {
            for (rounded, centre) in boxes.centres[axis].iter_mut().zip(centres) {
                *rounded = (centre + ROUNDER).to_bits() as i32;
            }
            let half = halves.0[axis] * SLACK.0 + SLACK.1;
            boxes.halves[axis] =
                mask(half.simd, filled).select(half, load(half.simd, &boxes.halves[axis])).to_array();
        }
        boxes
    }

    /// The boxes around up to eight sets of them.
    #[inline(always)]
    fn around<S: Simd>(simd: S, sets: &[Self]) -> Self {
        let mut boxes = Self::EMPTY;
        for (lane, set) in sets.iter().enumerate().filter(|(_, set)| set.filled != 0) {
            for axis in 0..3 {
                let first = set.centres[axis][set.filled.trailing_zeros() as usize % WIDTH];
                let offsets: f32x8<S> = (i32x8::load_array_ref(simd, &set.centres[axis]) - first).to_float();
                let halves = load(simd, &set.halves[axis]);
                let (low, high) = ((offsets - halves).reduce_min(), (offsets + halves).reduce_max());
                boxes.centres[axis][lane] = first.wrapping_add((0.5 * (low + high)) as i64 as i32);
                boxes.halves[axis][lane] = 0.5 * (high - low) * SLACK.0 + SLACK.1;
            }
            boxes.filled |= 1 << lane;
            boxes.sought |= u8::from(set.sought != 0) << lane;
        }
        boxes
    }

    #[inline(always)]
    fn probe<S: Simd>(&self, simd: S, lane: usize) -> Probe<S> {
        let ([x, y, z], [u, v, w]) = (&self.centres, &self.halves);
        Probe {
            centre: [i32x8::splat(simd, x[lane]), i32x8::splat(simd, y[lane]), i32x8::splat(simd, z[lane])],
            half: Vectors::load(simd, &[[u[lane]; WIDTH], [v[lane]; WIDTH], [w[lane]; WIDTH]]),
        }
    }

    #[inline(always)]
    fn wide<S: Simd>(&self, simd: S) -> Probe<S> {
        let [x, y, z] = &self.centres;
        Probe {
            centre: [
                i32x8::load_array_ref(simd, x),
                i32x8::load_array_ref(simd, y),
                i32x8::load_array_ref(simd, z),
            ],
            half: Vectors::load(simd, &self.halves),
        }
    }
}

impl<S: Simd> Probe<S> {
    #[inline(always)]
    fn meets(&self, other: &Self) -> mask32x8<S> {
        self.meets_along(other, 0) & self.meets_along(other, 1) & self.meets_along(other, 2)
    }

    #[inline(always)]
    fn meets_along(&self, other: &Self, axis: usize) -> mask32x8<S> {
        let between: f32x8<S> = (self.centre[axis] - other.centre[axis]).to_float();
        between.abs().simd_le(self.half.0[axis] + other.half.0[axis])
    }
}

impl Tree {
    /// Makes room for the boxes of so many blocks.
    pub fn lay_out(&mut self, census: &Census, periods: &Periods, blocks: usize, length: f64) {
        let open = 4.0 * census.bounds.size().max_element() + 4096.0 * census.longest.max(length);
        self.ruler.density =
            RANGE / Vector::from_array([0, 1, 2].map(|axis| periods.length(axis).unwrap_or(open)));
        self.ruler.origin = census.bounds.low;
        let depth = (blocks * BLOCK - 1).ilog(WIDTH) as usize + 2;
        self.levels.resize(depth, Vec::new());
        for (level, boxes) in (0..).zip(&mut self.levels) {
            boxes.resize((blocks * PACKS).div_ceil(WIDTH.pow(level)), Boxes::EMPTY);
        }
    }

    /// Fits the upper boxes to those of the bodies.
    pub fn fit(&mut self, width: Level) {
        for level in 1..self.levels.len() {
            let [.., lower, upper] = &mut self.levels[..=level] else { return };
            threads::each_chunk(upper, 2 * WIDTH, |first, upper| {
                vectorised!(width, simd => {
                    for (boxes, sets) in upper.iter_mut().zip(lower[first * WIDTH..].chunks(WIDTH)) {
                        *boxes = Boxes::around(simd, sets);
                    }
                })
            });
        }
    }

    /// Finds each pair that has a body in a block, once, unless neither's pack has one that is sought. It gives up when there are more than `most`.
    #[inline(always)]
    pub fn find_pairs<S: Simd>(&self, simd: S, block: usize, most: usize, search: &mut Search) {
        search.pairs.clear();
        search.meeting.resize_with(self.levels.len(), List::default);
        let top = self.levels.len() - 1;
        search.meeting[top].clear();
        search.meeting[top].push([0]);
        for level in (OF_BLOCKS..top).rev() {
            self.narrow(simd, level, block, block, OF_BLOCKS, search);
        }
        for group in block * WIDTH..(block + 1) * WIDTH {
            self.narrow(simd, 2, block, group, 2, search);
            for pack in lanes(self.levels[1][group].filled.into()).map(|lane| group * WIDTH + lane) {
                if search.pairs.len() <= most {
                    self.narrow(simd, 1, block, pack, 1, search);
                    self.pair_up(simd, block, pack, search);
                }
            }
        }
    }

    /// Lists the boxes of a level that meet the box `own` of another, but not the block's earlier ones.
    #[inline(always)]
    fn narrow<S: Simd>(
        &self,
        simd: S,
        level: usize,
        block: usize,
        own: usize,
        own_level: usize,
        search: &mut Search,
    ) {
        let [.., found, above] = &mut search.meeting[..level + 2] else { return };
        let probe = self.levels[own_level][own / WIDTH].probe(simd, own % WIDTH);
        let is_sought = self.levels[own_level][own / WIDTH].sought >> (own % WIDTH) & 1 == 1;
        let first = block * BLOCK / WIDTH.pow(own_level as u32);
        found.clear();
        for &set in above.column(0) {
            let others = indices(simd, &LANE_NUMBERS) + set * WIDTH as u32;
            let is_new = (others - first as u32).simd_ge((own - first) as u32);
            let boxes = &self.levels[level][set as usize];
            let is_wanted = mask(simd, if is_sought { u8::MAX } else { boxes.sought });
            found.append(probe.meets(&boxes.wide(simd)) & is_new & is_wanted, &[others]);
        }
    }

    #[inline(always)]
    fn pair_up<S: Simd>(&self, simd: S, block: usize, pack: usize, search: &mut Search) {
        let (own, bodies) = (&self.levels[0][pack], &mut search.bodies);
        let probe = self.levels[1][pack / WIDTH].probe(simd, pack % WIDTH);
        bodies.clear();
        for &set in search.meeting[1].column(0) {
            let boxes = &self.levels[0][set as usize];
            let wide @ Probe { centre: [x, y, z], half: Vectors([u, v, w]) } = boxes.wide(simd);
            let others = indices(simd, &LANE_NUMBERS) + set * WIDTH as u32;
            let meets = probe.meets(&wide);
            bodies.append(
                meets,
                &[others, x.bitcast(), y.bitcast(), z.bitcast(), u.bitcast(), v.bitcast(), w.bitcast()],
            );
        }
        let nothing = f32::MIN.to_bits();
        let (starts, first) =
            (bodies.padded([0, 0, 0, 0, nothing, nothing, nothing]), (block * BLOCK) as u32);
        for start in starts {
            let others = bodies.words(simd, 0, start);
            let mut wide = probe;
            for axis in 0..3 {
                wide.centre[axis] = bodies.words(simd, 1 + axis, start).bitcast();
                wide.half.0[axis] = bodies.words(simd, 4 + axis, start).bitcast();
            }
            let (mut met, ranks) = (0_u64, others - first);
            for lane in 0..WIDTH {
                let is_new = ranks.simd_gt((pack * WIDTH + lane) as u32 - first);
                met |= u64::from(bits(own.probe(simd, lane).meets(&wide) & is_new)) << (WIDTH * lane);
            }
            let others = others.to_array();
            search.pairs.extend((0..met.count_ones()).map(
                #[inline(always)]
                |_| {
                    let bit = met.trailing_zeros() as usize;
                    met &= met - 1;
                    [(pack * WIDTH + bit / WIDTH) as u32, others[bit % WIDTH]]
                },
            ));
        }
    }
}
