//! The shapes of a page whose sizes depend on its arguments.

use bioscape_geometry::{Shape, Vector};
use bioscape_machine::{LANES, prefetch};

/// The sizes of each lane, one lane after another. All have the form of their state, which their number tells.
#[derive(Clone, Debug, Default)]
pub struct Shapes(Vec<f64>);

impl Shapes {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline(always)]
    pub fn get(&self, lane: usize) -> Shape {
        match self.0.len() / LANES {
            1 => Shape::Sphere { radius: self.0[lane] },
            2 => Shape::Capsule { radius: self.0[2 * lane], length: self.0[2 * lane + 1] },
            _ => Shape::Cuboid { half: Vector::from_slice(&self.0[3 * lane..]) },
        }
    }

    #[inline(always)]
    pub fn set(&mut self, lane: usize, shape: Shape) {
        match shape {
            Shape::Sphere { radius } => self.set_sizes(lane, [radius]),
            Shape::Capsule { radius, length } => self.set_sizes(lane, [radius, length]),
            Shape::Cuboid { half } => self.set_sizes(lane, half.to_array()),
        }
    }

    #[inline(always)]
    fn set_sizes<const COUNT: usize>(&mut self, lane: usize, sizes: [f64; COUNT]) {
        if self.0.is_empty() {
            self.0 = [sizes; LANES].as_flattened().to_vec();
        }
        debug_assert_eq!(self.0.len(), COUNT * LANES);
        self.0.as_chunks_mut().0[lane] = sizes;
    }

    #[inline]
    pub fn prefetch(&self, lane: usize) {
        if !self.is_empty() {
            prefetch(&self.0, self.0.len() / LANES * lane);
        }
    }
}
