//! Coarse levels, which carry a force across a colony in one iteration.
//!
//! The bodies are grouped by 8, 64, 512 and so on, in their order. Each group is shifted as one, by its unbalanced
//! force over its drag and the stiffness of the rows that leave it, and the shifts of all levels are added. This is the
//! additive form of aggregation multigrid (Stüben, "A review of algebraic multigrid").

use bioscape_geometry::Vector;

use crate::wide::{Node, PACKS, WIDTH};

/// No count of bodies makes more levels. A row to a wall leaves its group at all of them.
pub const LEVELS: usize = 11;

/// The groups of a block are those of the first so many levels.
const WITHIN_BLOCKS: usize = 3;

/// Where each of those levels starts among a block's groups.
const STARTS: [usize; WITHIN_BLOCKS + 1] = [0, PACKS, PACKS + WIDTH, PACKS + WIDTH + 1];

/// The sums of a group, along each axis.
#[derive(Clone, Copy, Default)]
pub struct Group {
    pub drag: Vector,
    /// For each level, the stiffness of the rows that leave a group of that level.
    pub leaving: [Vector; LEVELS],
    /// That of all rows to walls and fixed bodies, even those with a gap.
    pub held: Vector,
}

/// The groups within a block: its packs, their groups of eight, and itself.
pub struct Aggregates {
    compliances: [Vector; STARTS[WITHIN_BLOCKS]],
    /// The unbalanced force of each, and later the sum of its shift and those of the groups above it.
    pub values: [Vector; STARTS[WITHIN_BLOCKS]],
}

/// The groups of blocks.
#[derive(Default)]
pub struct Upper {
    /// For each level, from that of single blocks, which is left to them.
    compliances: Vec<Vec<Vector>>,
    /// The axes along which nothing holds the bodies.
    pub is_free: [bool; 3],
}

/// What the upper levels add to a correction.
pub struct Correction {
    /// For each block.
    pub shifts: Vec<Vector>,
    /// Its product with the residual.
    pub product: f64,
}

/// At how many levels two bodies are in different groups.
#[inline(always)]
pub fn levels_between(own: u32, other: u32) -> usize {
    ((own ^ other) | 1).ilog2() as usize / 3
}

impl Group {
    fn add(&mut self, other: &Self) {
        self.drag += other.drag;
        self.held += other.held;
        self.leaving.iter_mut().zip(other.leaving).for_each(|(sum, part)| *sum += part);
    }

    fn compliance(&self, level: usize) -> Vector {
        compliance(self.drag, self.leaving[level])
    }
}

#[inline]
fn compliance(drag: Vector, leaving: Vector) -> Vector {
    Vector::select(drag.cmpgt(Vector::ZERO), (drag + leaving).recip(), Vector::ZERO)
}

impl Default for Aggregates {
    fn default() -> Self {
        Self {
            compliances: [Vector::ZERO; STARTS[WITHIN_BLOCKS]],
            values: [Vector::ZERO; STARTS[WITHIN_BLOCKS]],
        }
    }
}

impl Aggregates {
    /// Takes each pack's drag, and the stiffness of its rows by how many levels they span. Returns the block's sums.
    #[inline(always)]
    pub fn prepare(&mut self, drags: &[Vector; PACKS], spanning: &[[Node; LEVELS + 1]]) -> Group {
        let mut block = Group::default();
        for (group, (drags, spanning)) in drags.chunks(WIDTH).zip(spanning.chunks(WIDTH)).enumerate() {
            let mut sums = [[0.0_f32; 4]; LEVELS];
            for (pack, (&drag, spanning)) in (group * WIDTH..).zip(drags.iter().zip(spanning)) {
                let mut leaving = [0.0; 4];
                for level in (0..LEVELS).rev() {
                    for part in 0..4 {
                        leaving[part] += spanning[level + 1][part];
                        sums[level][part] += leaving[part];
                    }
                }
                self.compliances[pack] = compliance(drag, widened(leaving));
            }
            let own = Group { drag: drags.iter().sum(), leaving: sums.map(widened), held: Vector::ZERO };
            self.compliances[STARTS[1] + group] = own.compliance(1);
            block.add(&own);
        }
        self.compliances[STARTS[2]] = block.compliance(2);
        block
    }

    /// Sums the packs' residuals up to the block's. Returns that, and the product of residuals and shifts.
    #[inline(always)]
    pub fn restrict(&mut self) -> (Vector, f64) {
        for parent in STARTS[1]..STARTS[3] {
            self.values[parent] = self.values[(parent - PACKS) * WIDTH..][..WIDTH].iter().sum();
        }
        let products =
            self.values.iter().zip(&self.compliances).map(|(&force, &compliance)| force * force * compliance);
        (self.values[STARTS[2]], products.sum::<Vector>().element_sum())
    }

    /// Turns the residuals into shifts, on top of one from the upper levels.
    #[inline(always)]
    pub fn prolong(&mut self, shift: Vector) {
        for group in (0..STARTS[3]).rev() {
            let above = if group == STARTS[2] { shift } else { self.values[PACKS + group / WIDTH] };
            self.values[group] = self.values[group] * self.compliances[group] + above;
        }
    }
}

#[inline(always)]
fn widened([x, y, z, _]: Node) -> Vector {
    Vector::new(x.into(), y.into(), z.into())
}

impl Upper {
    pub fn new(mut groups: Vec<Group>) -> Self {
        let mut compliances = Vec::new();
        while groups.len() > 1 {
            let join =
                |parts: &[Group]| parts.iter().fold(Group::default(), |mut sum, part| (sum.add(part), sum).1);
            groups = groups.chunks(WIDTH).map(join).collect();
            compliances.push(
                groups.iter().map(|group| group.compliance(WITHIN_BLOCKS + compliances.len())).collect(),
            );
        }
        Self { compliances, is_free: groups[0].held.cmpeq(Vector::ZERO).into() }
    }

    /// From the residual of each block.
    pub fn correct(&self, residuals: &[Vector]) -> Correction {
        self.correct_above(residuals, 0)
    }

    fn correct_above(&self, residuals: &[Vector], level: usize) -> Correction {
        let Some(compliances) = self.compliances.get(level) else {
            return Correction { shifts: vec![Vector::ZERO], product: 0.0 };
        };
        let sums: Vec<Vector> = residuals.chunks(WIDTH).map(|parts| parts.iter().sum()).collect();
        let mut correction = self.correct_above(&sums, level + 1);
        for ((shift, &sum), &compliance) in correction.shifts.iter_mut().zip(&sums).zip(compliances) {
            *shift += sum * compliance;
            correction.product += sum.dot(sum * compliance);
        }
        correction.shifts = (0..residuals.len()).map(|index| correction.shifts[index / WIDTH]).collect();
        correction
    }
}
