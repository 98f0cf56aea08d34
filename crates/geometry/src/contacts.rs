//! Where two bodies touch, how deeply, and which way they part.

use crate::distance::{Segment, beyond_box};
use crate::penetration::penetrate;
use crate::{Body, Contact, Freedom, Periods, Vector};

/// Axes that are nearer than this share of the radii cross, and their distance has no direction.
const CROSSING: f64 = 1e-9;

/// Contacts that are nearer to each other than this share of the radii are one.
const DISTINCT: f64 = 0.05;

impl Body {
    /// How deeply it overlaps the nearest image of the other, or 0 if it does not.
    pub fn depth_in(&self, other: &Self, periods: &Periods) -> f64 {
        let mut deepest = 0.0_f64;
        if self.overlaps(other, periods) {
            let image =
                Self { centre: self.centre + periods.separation(self.centre, other.centre), ..*other };
            self.contacts(&image, Freedom::ALL, 0.0, |contact| deepest = deepest.max(contact.depth));
        }
        deepest
    }

    /// Shows `visitor` its contacts with the other that have a gap of at most `margin`: the deepest, and more
    /// where rods lie side by side or faces meet. Bodies that cross part along the axes of `freedom`.
    ///
    /// Where axes wrap around, pass the other's nearest image. Between two cuboids a gap may be understated.
    pub fn contacts(&self, other: &Self, freedom: Freedom, margin: f64, mut visitor: impl FnMut(Contact)) {
        let own = Self { centre: Vector::ZERO, ..*self };
        let other = Self { centre: other.centre - self.centre, ..*other };
        let mut visit = |contact: Contact| {
            if contact.depth >= -margin {
                visitor(Contact { point: self.centre + contact.point, ..contact });
            }
        };
        let is_shallow = match (own.core(own.centre), other.core(other.centre)) {
            (Ok(first), Ok(second)) => between_round(first, second, &mut visit),
            (Ok(_), Err(half)) => against_cuboid(&own, &other, half, &mut visit),
            (Err(half), Ok(_)) => {
                against_cuboid(&other, &own, half, &mut |contact| visit(contact.reversed()))
            }
            (Err(_), Err(_)) => false,
        };
        if !is_shallow {
            penetrate(&own, &other, freedom, &mut visit);
        }
    }
}

/// False, with no contact, if the axes cross.
fn between_round(
    (own, own_radius): (Segment, f64),
    (other, other_radius): (Segment, f64),
    visit: &mut impl FnMut(Contact),
) -> bool {
    let radii = own_radius + other_radius;
    let (on_own, on_other) = own.nearest_pair(other);
    let nearest = (own.at(on_own), other.at(on_other));
    if nearest.0.distance(nearest.1) <= CROSSING * radii {
        return false;
    }
    let from_own = own.ends().map(|end| (end, other.nearest(end)));
    let from_other = other.ends().map(|end| (own.nearest(end), end));
    // An end that overhangs the other rod is no contact: another point of its own rod is far nearer.
    let faces = |(point, foot): &(Vector, Vector)| {
        let distance = point.distance_squared(*foot);
        own.to_point(*foot).min(other.to_point(*point)) > (1.0 - DISTINCT) * distance
    };
    let ends = from_own.into_iter().chain(from_other).filter(faces);
    visit_distinct(std::iter::once(nearest).chain(ends), radii, visit);
    true
}

/// False, with no contact, if the round body's axis reaches the cuboid.
fn against_cuboid(round: &Body, cuboid: &Body, half: Vector, visit: &mut impl FnMut(Contact)) -> bool {
    let seen = round.seen_from(cuboid, round.centre - cuboid.centre);
    let Ok((axis, radius)) = seen.core(seen.centre) else { return false };
    let nearest = axis.nearest_to_box(half);
    let beyond = beyond_box(nearest, half);
    if beyond.length() <= CROSSING * half.min_element() {
        return false;
    }
    let ends = over_face(axis, half, beyond.abs().max_position());
    let pairs = std::iter::once(nearest).chain(ends.into_iter().flatten());
    visit_distinct(pairs.map(|point| (point, point - beyond_box(point, half))), radius, &mut |contact| {
        let point = cuboid.centre + cuboid.orientation * contact.point;
        visit(Contact { point, normal: cuboid.orientation * contact.normal, ..contact });
    });
    true
}

/// The ends of the part of a segment that lies over the faces of a box that are across an axis.
fn over_face(segment: Segment, half: Vector, across: usize) -> Option<[Vector; 2]> {
    let (mut low, mut high) = (-segment.half, segment.half);
    for axis in [(across + 1) % 3, (across + 2) % 3] {
        let (speed, start) = (segment.direction[axis], segment.centre[axis]);
        if speed != 0.0 {
            low = low.max(-start / speed - half[axis] / speed.abs());
            high = high.min(-start / speed + half[axis] / speed.abs());
        }
    }
    (low <= high).then(|| [segment.at(low), segment.at(high)])
}

/// Makes contacts of up to five pairs of a point of the body's core and one of the other's.
fn visit_distinct(
    pairs: impl Iterator<Item = (Vector, Vector)>,
    radii: f64,
    visit: &mut impl FnMut(Contact),
) {
    let mut seen = smallvec::SmallVec::<[Vector; 5]>::new();
    for (point, foot) in pairs {
        if seen.iter().all(|earlier| earlier.distance(point) > DISTINCT * radii) {
            let (normal, distance) = (point - foot).normalize_and_length();
            visit(Contact { point, normal, depth: radii - distance });
            seen.push(point);
        }
    }
}
