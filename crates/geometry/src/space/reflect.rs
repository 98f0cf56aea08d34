//! A move that bounces off the walls like a billiard ball.
//!
//! Billiard motion can be run backwards and keeps volume, so it leaves a uniform density uniform. That
//! still holds if the table is larger than the set of centres at which a body fits, and a move that ends
//! where it does not fit is refused. So any wall may be left off the table, and then it refuses.

use glam::BVec3;

use super::Space;
use super::leg::{Hit, Leg};
use crate::{Body, Periods, Vector};

/// How many straight legs a path may have. It has as many when it is run backwards.
const LEGS: u32 = 4096;

/// The longest leg, as a share of a period. The space knows the images that such a leg can meet.
const LONGEST_LEG: f64 = 0.25;

impl Periods {
    /// Whether [`Space::reflect`] takes a move of this length in one step, if it meets no wall.
    #[inline]
    pub fn takes_in_one_leg(&self, length: f64) -> bool {
        (0..3).filter_map(|axis| self.length(axis)).all(|period| length < LONGEST_LEG * period)
    }
}

impl Space {
    /// Where the centre of a body that lies in the space ends, if it travels `displacement` without
    /// turning and is reflected by the walls. The result is not wrapped, and the body fits there.
    /// Between two walls that leave it no room, the part of the displacement across them is dropped.
    ///
    /// Every wall reflects a point. A body is reflected by the box around the space and by each solid
    /// that is not part of a union, except where it meets an edge of a box or a cylinder,
    /// or meets a subtracted solid or a
    /// mesh with its side. There the move is refused, unless the body fits where it ends. So is one of thousands of
    /// bounces. A move and its reverse are refused alike.
    #[inline]
    pub fn reflect(&self, body: &Body, displacement: Vector) -> Option<Vector> {
        if !displacement.is_finite() {
            return None;
        }
        let start = Body { centre: self.periods.wrap(body.centre), ..*body };
        let straight = Leg { from: body.centre, path: displacement };
        let is_point = body.shape.reach() == 0.0;
        let end = match &self.plain {
            Some(plain) => plain.reflect(&start, displacement),
            None if is_point && self.is_clear(&straight) => return Some(straight.end()),
            None if is_point => self.reflect_point(start.centre, displacement)?,
            None => self.reflect_body(&start, displacement)?,
        };
        let centre = end + (body.centre - start.centre);
        self.contains(&Body { centre, ..*body }).then_some(centre)
    }

    /// Follows a path from wall to wall: `v' = v - 2 n (v . n) / (n . n)`. It keeps out of the `wedged`
    /// axes, so there the normal `n` is that of the wall's section.
    #[inline]
    pub(super) fn bounce(
        &self,
        start: Vector,
        displacement: Vector,
        wedged: BVec3,
        first_wall: impl Fn(&Leg) -> Option<Hit>,
    ) -> Option<Vector> {
        let mut from = start;
        let mut rest = Vector::select(wedged, Vector::ZERO, displacement);
        let mut unwrapping = Vector::ZERO;
        for _ in 0..LEGS {
            let share = self.share_in_one_leg(rest);
            let leg = Leg { from, path: rest * share };
            let reached = match first_wall(&leg) {
                None if share == 1.0 => return Some(leg.end() + unwrapping),
                None => {
                    rest -= leg.path;
                    leg.end()
                }
                Some(hit) => {
                    let normal = Vector::select(wedged, Vector::ZERO, hit.normal).try_normalize()?;
                    rest = (rest - leg.path * hit.share).reflect(normal);
                    leg.at(hit.share)
                }
            };
            from = self.periods.wrap(reached);
            unwrapping += reached - from;
        }
        None
    }

    #[inline]
    fn share_in_one_leg(&self, path: Vector) -> f64 {
        let limit = |axis: usize| Some(LONGEST_LEG * self.periods.length(axis)? / path[axis].abs());
        (0..3).filter_map(limit).fold(1.0, f64::min)
    }
}
