//! How two shells lie to each other.

use smallvec::{SmallVec, smallvec};

use super::{Mesh, Triangle};
use crate::tolerance::{CONTACT, NUDGE, rounding};
use crate::{Bounds, Vector};

/// A triangle is tried this share of the way in from its rim, so that shells which only share an edge are apart.
const INSET: f64 = 1e-3;

/// If none of these holds, they are apart.
pub(super) struct Relation {
    /// The first lies wholly in the second.
    pub within: bool,
    /// The second lies wholly in the first.
    pub around: bool,
    /// Their surfaces cross, or lie face to face.
    pub meets: bool,
}

pub(super) fn relation(first: &Mesh, second: &Mesh) -> Relation {
    let gap = touching_gap(first).min(touching_gap(second));
    let (own, other) = (Sides::of(first, second, gap), Sides::of(second, first, gap));
    let within = !own.outside && other.outside && !other.inside;
    let around = !other.outside && own.outside && !own.inside;
    let crosses = (own.inside || other.inside) && !within && !around;
    Relation { within, around, meets: crosses || own.on || other.on }
}

/// How near to a shell counts as on it.
pub(super) fn touching_gap(shell: &Mesh) -> f64 {
    let Bounds { low, high } = shell.bounds;
    CONTACT * (high - low).max_element() + NUDGE * rounding(low.abs().max(high.abs()))
}

/// Where the parts of one shell's surface lie, as seen from another shell.
#[derive(Default)]
struct Sides {
    inside: bool,
    on: bool,
    outside: bool,
}

impl Sides {
    /// A shell changes sides only near the other's triangles, so one of its own stands for all that are far.
    fn of(shell: &Mesh, other: &Mesh, gap: f64) -> Self {
        let mut sides = Self::default();
        sides.note_triangle(Triangle::of(&shell.vertices, shell.triangles[0]), other, gap);
        let is_near = |bounds: &Bounds| {
            let near = bounds.grown(Vector::splat(gap));
            other.any(|theirs| theirs.meets(&near), |_| true)
        };
        shell.any(is_near, |triangle| {
            sides.note_triangle(triangle, other, gap);
            sides.inside && sides.outside
        });
        sides
    }

    /// Tries its middle, and each stretch of its edges between the places where they pass through the other.
    fn note_triangle(&mut self, triangle: Triangle, other: &Mesh, gap: f64) {
        let middle = triangle.0.iter().sum::<Vector>() / 3.0;
        self.note_point(middle, other, gap);
        for (from, to) in triangle.map(|corner| corner.lerp(middle, INSET)).edges() {
            let (path, swept) = (to - from, Bounds { low: from.min(to), high: from.max(to) });
            let mut shares: SmallVec<[f64; 8]> = smallvec![0.0, 1.0];
            let note_crossing = |theirs: Triangle| {
                let share = (theirs.0[0] - from).dot(theirs.normal()) / path.dot(theirs.normal());
                shares.extend((0.0 < share && share < 1.0 && theirs.meets_line(from, path)).then_some(share));
                false
            };
            other.any(|bounds| bounds.meets(&swept), note_crossing);
            shares.sort_by(f64::total_cmp);
            for stretch in shares.windows(2) {
                self.note_point(from + path * stretch[0].midpoint(stretch[1]), other, gap);
            }
        }
    }

    fn note_point(&mut self, point: Vector, other: &Mesh, gap: f64) {
        if other.nearest(point, gap).is_some() {
            self.on = true;
        } else if other.surrounds(point) {
            self.inside = true;
        } else {
            self.outside = true;
        }
    }
}
