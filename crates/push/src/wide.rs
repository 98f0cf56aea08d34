//! Eight numbers, and eight vectors, at a time.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::{__m256, _mm256_unpackhi_ps, _mm256_unpacklo_ps};
use std::ops::{Add, Mul, Sub};

use bioscape_geometry::Vector;
use fearless_simd::{f32x4, f32x8, mask32x8, prelude::*, u32x8};

/// How many bodies or rows are handled together.
pub const WIDTH: usize = 8;

/// A number for each of them.
pub type Column = [f32; WIDTH];

/// The index of a body for each of them.
pub type Indices = [u32; WIDTH];

pub const LANE_NUMBERS: Indices = [0, 1, 2, 3, 4, 5, 6, 7];

/// Four numbers about one body, which its neighbours fetch with one load.
pub type Node = [f32; 4];

/// How many packs make a block, and how many bodies.
pub const PACKS: usize = 64;
pub const BLOCK: usize = PACKS * WIDTH;

#[inline(always)]
pub fn load<S: Simd>(simd: S, column: &Column) -> f32x8<S> {
    f32x8::load_array_ref(simd, column)
}

#[inline(always)]
pub fn splat<S: Simd>(simd: S, number: f32) -> f32x8<S> {
    f32x8::splat(simd, number)
}

#[inline(always)]
pub fn mask<S: Simd>(simd: S, bits: u8) -> mask32x8<S> {
    mask32x8::from_bitmask(simd, bits.into())
}

#[inline(always)]
pub fn bits<S: Simd>(mask: mask32x8<S>) -> u8 {
    mask.to_bitmask() as u8
}

/// The numbers in the lanes of a mask, and 0 in the others.
#[inline(always)]
pub fn only<S: Simd>(mask: mask32x8<S>, numbers: f32x8<S>) -> f32x8<S> {
    mask.select(numbers, splat(numbers.simd, 0.0))
}

#[inline(always)]
pub fn indices<S: Simd>(simd: S, indices: &Indices) -> u32x8<S> {
    u32x8::load_array_ref(simd, indices)
}

/// The sum of the lanes, in an order that no vector width changes.
#[inline(always)]
pub fn total<S: Simd>(numbers: f32x8<S>) -> f64 {
    numbers.reduce_sum().into()
}

/// Eight nodes, with those of lanes `i` and `i + 4` side by side.
#[inline(always)]
fn fetch<S: Simd>(simd: S, nodes: &[Node], indices: &Indices) -> [f32x8<S>; 4] {
    let mut pairs = [splat(simd, 0.0); 4];
    for (lane, pair) in pairs.iter_mut().enumerate() {
        let low = f32x4::load_array_ref(simd, &nodes[indices[lane] as usize]);
        let high = f32x4::load_array_ref(simd, &nodes[indices[lane + 4] as usize]);
        *pair = low.combine(high);
    }
    pairs
}

/// The four numbers of each of eight nodes.
#[inline(always)]
pub fn gather<S: Simd>(simd: S, nodes: &[Node], indices: &Indices) -> [f32x8<S>; 4] {
    transpose(fetch(simd, nodes, indices))
}

/// Those of eight nodes, less those of eight others.
#[inline(always)]
pub fn gather_difference<S: Simd>(simd: S, nodes: &[Node], ends: &[Indices; 2]) -> [f32x8<S>; 4] {
    let ([a, b, c, d], [e, f, g, h]) = (fetch(simd, nodes, &ends[0]), fetch(simd, nodes, &ends[1]));
    transpose([a - e, b - f, c - g, d - h])
}

/// The four numbers of each of the first eight nodes.
#[inline(always)]
pub fn read<S: Simd>(simd: S, nodes: &[Node]) -> [f32x8<S>; 4] {
    gather(simd, &nodes[..WIDTH], &[0, 1, 2, 3, 4, 5, 6, 7])
}

/// The reverse of [`read`].
#[inline(always)]
pub fn write<S: Simd>(numbers: [f32x8<S>; 4], nodes: &mut [Node]) {
    for (node, own) in nodes[..WIDTH].iter_mut().zip(by_lane(numbers)) {
        own.store_array(node);
    }
}

/// The four numbers of each lane.
#[inline(always)]
pub fn by_lane<S: Simd>(numbers: [f32x8<S>; 4]) -> [f32x4<S>; WIDTH] {
    let [a, b, c, d] = transpose(numbers);
    let ((a, e), (b, f), (c, g), (d, h)) = (a.split(), b.split(), c.split(), d.split());
    [a, b, c, d, e, f, g, h]
}

#[inline(always)]
pub fn add_to<S: Simd>(node: &mut Node, terms: f32x4<S>) {
    (f32x4::load_array_ref(terms.simd, node) + terms).store_array(node);
}

/// Transposes the four low halves, and the four high halves.
#[inline(always)]
fn transpose<S: Simd>([a, b, c, d]: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    let ((early, late), (second_early, second_late)) = (interleave(a, c), interleave(b, d));
    let ((x, y), (z, w)) = (interleave(early, second_early), interleave(late, second_late));
    [x, y, z, w]
}

/// Interleaves the two low halves, and the two high halves.
#[inline(always)]
fn interleave<S: Simd>(first: f32x8<S>, second: f32x8<S>) -> (f32x8<S>, f32x8<S>) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = first.simd.level().as_avx2() {
        let (early, late) = unpack(avx2, first.into(), second.into());
        return (early.simd_into(first.simd), late.simd_into(first.simd));
    }
    let ((first_low, first_high), (second_low, second_high)) = (first.split(), second.split());
    let (low, high) = (first_low.interleave(second_low), first_high.interleave(second_high));
    (low.0.combine(high.0), low.1.combine(high.1))
}

// The library has no name for these instructions, and its nearest ones cross the halves, at thrice the cost.
#[cfg(target_arch = "x86_64")]
fearless_simd::kernel!(
    #[inline(always)]
    fn unpack(_avx2: Avx2, first: __m256, second: __m256) -> (__m256, __m256) {
        (_mm256_unpacklo_ps(first, second), _mm256_unpackhi_ps(first, second))
    }
);

/// Eight vectors.
#[derive(Clone, Copy)]
pub struct Vectors<S: Simd>(pub [f32x8<S>; 3]);

impl<S: Simd> Vectors<S> {
    #[inline(always)]
    pub fn splat(simd: S, Vector { x, y, z }: Vector) -> Self {
        Self([splat(simd, x as f32), splat(simd, y as f32), splat(simd, z as f32)])
    }

    #[inline(always)]
    pub fn load(simd: S, [x, y, z]: &[Column; 3]) -> Self {
        Self([load(simd, x), load(simd, y), load(simd, z)])
    }

    #[inline(always)]
    pub fn columns(self) -> [Column; 3] {
        [self.0[0].to_array(), self.0[1].to_array(), self.0[2].to_array()]
    }

    /// The numbers of nodes that hold a vector and one more.
    #[inline(always)]
    pub fn with(self, number: f32x8<S>) -> [f32x8<S>; 4] {
        [self.0[0], self.0[1], self.0[2], number]
    }

    /// The vectors that some nodes begin with.
    #[inline(always)]
    pub fn of([x, y, z, _]: [f32x8<S>; 4]) -> Self {
        Self([x, y, z])
    }

    /// The products of their components.
    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        Self([self.0[0] * other.0[0], self.0[1] * other.0[1], self.0[2] * other.0[2]])
    }

    /// The sum of the lanes.
    #[inline(always)]
    pub fn total(self) -> Vector {
        Vector::new(total(self.0[0]), total(self.0[1]), total(self.0[2]))
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f32x8<S> {
        self.0[0] * other.0[0] + self.0[1] * other.0[1] + self.0[2] * other.0[2]
    }

    #[inline(always)]
    pub fn square(self) -> f32x8<S> {
        self.dot(self)
    }

    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        let ([x, y, z], [u, v, w]) = (self.0, other.0);
        Self([y * w - z * v, z * u - x * w, x * v - y * u])
    }

    /// These in the lanes of a mask, and the others elsewhere.
    #[inline(always)]
    pub fn or(self, mask: mask32x8<S>, other: Self) -> Self {
        let ([x, y, z], [u, v, w]) = (self.0, other.0);
        Self([mask.select(x, u), mask.select(y, v), mask.select(z, w)])
    }

    /// Each component in the lanes of its mask, and 0 elsewhere.
    #[inline(always)]
    pub fn only(self, masks: [u8; 3]) -> Self {
        let ([x, y, z], simd) = (self.0, self.0[0].simd);
        Self([only(mask(simd, masks[0]), x), only(mask(simd, masks[1]), y), only(mask(simd, masks[2]), z)])
    }
}

impl<S: Simd> Add for Vectors<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self([self.0[0] + other.0[0], self.0[1] + other.0[1], self.0[2] + other.0[2]])
    }
}

impl<S: Simd> Sub for Vectors<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self([self.0[0] - other.0[0], self.0[1] - other.0[1], self.0[2] - other.0[2]])
    }
}

impl<S: Simd> Mul<f32x8<S>> for Vectors<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factors: f32x8<S>) -> Self {
        Self([self.0[0] * factors, self.0[1] * factors, self.0[2] * factors])
    }
}

/// The vector in one lane of three columns.
#[inline(always)]
pub fn vector(columns: &[Column; 3], lane: usize) -> Vector {
    Vector::new(columns[0][lane].into(), columns[1][lane].into(), columns[2][lane].into())
}

#[inline(always)]
pub fn set(columns: &mut [Column; 3], lane: usize, vector: Vector) {
    for axis in 0..3 {
        columns[axis][lane] = vector[axis] as f32;
    }
}

/// Columns that grow by some lanes of eight at a time.
pub struct List<const COLUMNS: usize> {
    /// Each has room for eight more.
    columns: [Vec<u32>; COLUMNS],
    count: usize,
}

impl<const COLUMNS: usize> Default for List<COLUMNS> {
    fn default() -> Self {
        Self { columns: std::array::from_fn(|_| vec![0; WIDTH]), count: 0 }
    }
}

impl<const COLUMNS: usize> List<COLUMNS> {
    pub fn clear(&mut self) {
        self.count = 0;
    }

    pub fn len(&self) -> usize {
        self.count
    }

    pub fn column(&self, column: usize) -> &[u32] {
        &self.columns[column][..self.count]
    }

    /// Appends the lanes of a mask to the first so many columns.
    #[inline(always)]
    pub fn append<S: Simd>(&mut self, kept: mask32x8<S>, words: &[u32x8<S>]) {
        for (column, words) in self.columns.iter_mut().zip(words) {
            words.compress(kept).store_slice(&mut column[self.count..self.count + WIDTH]);
        }
        self.lengthen(bits(kept).count_ones() as usize);
    }

    pub fn push(&mut self, words: [u32; COLUMNS]) {
        self.columns.iter_mut().zip(words).for_each(|(column, word)| column[self.count] = word);
        self.lengthen(1);
    }

    #[inline(always)]
    fn lengthen(&mut self, count: usize) {
        self.count += count;
        if self.count + WIDTH > self.columns[0].len() {
            self.make_room();
        }
    }

    #[cold]
    fn make_room(&mut self) {
        self.columns.iter_mut().for_each(|column| column.resize(2 * (self.count + WIDTH), 0));
    }

    /// Fills the lanes past the end, and gives the start of each eight.
    #[inline(always)]
    pub fn padded(&mut self, words: [u32; COLUMNS]) -> std::iter::StepBy<std::ops::Range<usize>> {
        for (column, word) in self.columns.iter_mut().zip(words) {
            column[self.count..self.count + WIDTH].fill(word);
        }
        (0..self.count).step_by(WIDTH)
    }

    #[inline(always)]
    pub fn numbers<S: Simd>(&self, simd: S, column: usize, start: usize) -> Column {
        self.words(simd, column, start).bitcast::<f32x8<S>>().to_array()
    }

    /// Those of three columns.
    #[inline(always)]
    pub fn vectors<S: Simd>(&self, simd: S, first: usize, start: usize) -> [Column; 3] {
        [
            self.numbers(simd, first, start),
            self.numbers(simd, first + 1, start),
            self.numbers(simd, first + 2, start),
        ]
    }

    #[inline(always)]
    pub fn words<S: Simd>(&self, simd: S, column: usize, start: usize) -> u32x8<S> {
        u32x8::from_slice(simd, &self.columns[column][start..start + WIDTH])
    }
}
