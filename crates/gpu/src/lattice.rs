//! Places as whole numbers, so that the far corner of a box is as exact as the origin.

use bioscape_geometry::{Bounds, Periods, Vector};

/// The steps along each axis.
const STEPS: f64 = (1_u64 << 32) as f64;
/// An axis with walls spans this many boxes or more, so that no difference of two places wraps.
const MARGIN: f64 = 2.5;
/// The span of the longest axis in the card's unit of length. Cubes of lengths are then far from a float's limits.
const SPAN_ON_CARD: f64 = 65536.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lattice {
    origin: Vector,
    /// The length of a step.
    pub unit: Vector,
    pub periodic: [bool; 3],
    /// The card's lengths for each of the model's, a power of two.
    pub scale: f64,
}

impl Lattice {
    /// Along an axis with walls, the step is a power of two and 0 is a place, so round coordinates stay exact.
    pub fn over(bounds: &Bounds, periods: &Periods) -> Self {
        let longest_period = (0..3).filter_map(|axis| periods.length(axis)).fold(0.0, f64::max);
        let widths = (0..3).filter(|&axis| periods.0[axis].is_none()).map(|axis| bounds.size()[axis]);
        let needed = (MARGIN * widths.fold(0.0, f64::max)).max(longest_period);
        let size =
            Some(needed).filter(|&it| it > 0.0).unwrap_or(bounds.middle().abs().max_element().max(1e-30));
        let span = size.log2().ceil().exp2();
        let axis = |axis: usize| match periods.0[axis] {
            Some((low, high)) => (low, (high - low) / STEPS),
            None => {
                ((bounds.middle()[axis] / span * STEPS).round() * span / STEPS - 0.5 * span, span / STEPS)
            }
        };
        let axes = [0, 1, 2].map(axis);
        Self {
            origin: axes.map(|axis| axis.0).into(),
            unit: axes.map(|axis| axis.1).into(),
            periodic: periods.0.map(|period| period.is_some()),
            scale: SPAN_ON_CARD / span,
        }
    }

    /// The longest step.
    pub fn grain(&self) -> f64 {
        self.unit.max_element()
    }

    /// The nearest place to a point, which is wrapped.
    pub fn place(&self, point: Vector) -> [u32; 3] {
        let steps = ((point - self.origin) / self.unit).round();
        [0, 1, 2]
            .map(|axis| if self.periodic[axis] { steps[axis].rem_euclid(STEPS) } else { steps[axis] } as u32)
    }

    /// The same with no wrapping.
    pub fn nearest(&self, point: Vector) -> [u32; 3] {
        ((point - self.origin) / self.unit).round().to_array().map(|steps| steps as u32)
    }

    pub fn point(&self, place: [u32; 3]) -> Vector {
        self.origin + Vector::from_array(place.map(f64::from)) * self.unit
    }
}
