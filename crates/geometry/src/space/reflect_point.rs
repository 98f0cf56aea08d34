//! The walls that reflect a point: all of them.

use glam::BVec3;
use smallvec::SmallVec;

use super::Space;
use super::chord::Chord;
use super::leg::{Hit, Leg};
use super::surface::Side;
use super::tree::Leaf;
use crate::Vector;
use crate::tolerance::{NUDGE, rounding};

impl Space {
    pub(super) fn reflect_point(&self, start: Vector, displacement: Vector) -> Option<Vector> {
        self.bounce(start, displacement, self.wedges_point(start), |leg| self.first_wall(leg))
    }

    /// True only if the whole leg lies in the space, and within one period.
    #[inline]
    pub(super) fn is_clear(&self, leg: &Leg) -> bool {
        if self.periods.wrap(leg.from) != leg.from || self.periods.wrap(leg.end()) != leg.end() {
            return false;
        }
        let swept = leg.bounds();
        let holds = |leaf: &Leaf| {
            if let Some(mesh) = &leaf.solid.mesh {
                return (leaf.subtracted || leaf.solid.bounds.encloses(&swept))
                    && mesh.side_of_box(&swept) == Some(Side::of(!leaf.subtracted));
            }
            if !leaf.subtracted {
                return leaf.solid.holds_point(leg.end()) && leaf.solid.holds_point(leg.from);
            }
            let chord = Chord::through_solid(&leaf.solid, leg);
            chord.is_none_or(|chord| chord.exit.share < 0.0 || chord.entry.share > 1.0)
                && !leaf.solid.holds_point(leg.end())
        };
        self.tree.fold((false, true), |node| (!node.bounds.meets(&swept)).then_some(node.beyond), holds)
    }

    /// The axes across the flat part of the space in which the point lies, if it lies in one.
    fn wedges_point(&self, point: Vector) -> BVec3 {
        let nudge = NUDGE * (rounding(point) + self.extent.least_rounding()).max(f64::MIN_POSITIVE);
        let is_wedged = |axis: usize| {
            let step = Vector::AXES[axis] * nudge;
            self.flat.test(axis) && !self.holds_point(point + step) && !self.holds_point(point - step)
        };
        BVec3::from_array([0, 1, 2].map(is_wedged))
    }

    /// A leg can leave the space only where it leaves a solid or enters a subtracted one, which may be at
    /// any triangle. That is a wall, and not a seam, if the stretch up to the next surface is outside. So no
    /// wall is too thin to be met.
    fn first_wall(&self, leg: &Leg) -> Option<Hit> {
        let mut surfaces = SmallVec::<[f64; 16]>::new();
        let mut ways_out = SmallVec::<[Hit; 8]>::new();
        self.tree.visit(&leg.bounds(), &mut |leaf| {
            if let Some(mesh) = &leaf.solid.mesh {
                mesh.hits(leg, |hit| {
                    surfaces.push(hit.share);
                    ways_out.extend(hit.on(leg, mesh.noise));
                });
            }
            let Some(chord) = Chord::through_solid(&leaf.solid, leg) else { return };
            let way_out = if leaf.subtracted { chord.entry } else { chord.exit };
            surfaces.extend([chord.entry.share, chord.exit.share]);
            ways_out.extend(way_out.on(leg, leaf.solid.noise()));
        });
        ways_out.sort_by(|a, b| a.share.total_cmp(&b.share));
        let same_place = leg.noise() / leg.path.length();
        ways_out.into_iter().find(|hit| {
            let later = surfaces.iter().copied().filter(|&share| share > hit.share + same_place);
            !self.holds_point(leg.at(0.5 * (hit.share + later.fold(1.0, f64::min))))
        })
    }
}
