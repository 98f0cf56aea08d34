//! The floor of a space, as it is seen from above.

use smallvec::SmallVec;

use super::Space;
use super::chord::Chord;
use super::leg::Leg;
use crate::Vector;

impl Space {
    /// The height at which a point that falls through the space at this x and y first meets a wall. None if
    /// the space does not reach there, or has no bottom.
    pub fn floor_at(&self, x: f64, y: f64) -> Option<f64> {
        let foot = self.periods.wrap(Vector::new(x, y, 0.0)).with_z(0.0);
        let mut surfaces = self.surfaces_over(foot);
        surfaces.retain(|height| height.is_finite());
        surfaces.sort_by(|a, b| b.total_cmp(a));
        surfaces.dedup();
        // The line is wholly in or out between one surface and the next. A seam has the space on both sides.
        let mut above = surfaces.first().map(|top| top + 2.0 * (top.abs() + 1.0))?;
        let mut floor = None;
        for height in surfaces {
            if self.holds_point(foot.with_z(0.5 * (above + height))) {
                floor = Some(height);
            } else if floor.is_some() {
                return floor;
            }
            above = height;
        }
        floor.filter(|_| !self.holds_point(foot.with_z(above - (above.abs() + 1.0))))
    }

    /// The heights at which an upright line meets any solid.
    fn surfaces_over(&self, foot: Vector) -> SmallVec<[f64; 8]> {
        let mut heights = SmallVec::new();
        let line = Leg { from: foot, path: Vector::Z };
        self.tree.visit(&line.bounds().with_range(2, f64::NEG_INFINITY, f64::INFINITY), &mut |leaf| {
            if let Some(chord) = Chord::through_solid(&leaf.solid, &line) {
                heights.extend([chord.entry.share, chord.exit.share]);
            }
            if let Some(mesh) = &leaf.solid.mesh {
                let bounds = mesh.bounds();
                let leg =
                    Leg { from: foot.with_z(bounds.low.z), path: Vector::Z * bounds.size().max_element() };
                mesh.hits(&leg, |hit| heights.push(leg.at(hit.share).z));
            }
        });
        heights
    }
}
