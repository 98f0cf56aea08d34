//! How far apart the surfaces of two bodies are.

use crate::distance::{Segment, beyond_box, point_to_box};
use crate::overlap::meet;
use crate::shape::{own_axes, own_z};
use crate::{Body, Contact, Freedom, Shape, Vector};

impl Body {
    /// The distance between its surface and the other's: 0 or less if they touch or overlap.
    /// Where axes wrap around, pass the other's nearest image. Both orders give the same bits.
    pub fn gap(&self, other: &Self) -> f64 {
        let between = other.centre - self.centre;
        let lead = [between.x, between.y].into_iter().find(|&part| part != 0.0).unwrap_or(between.z);
        if lead < 0.0 { gap(other, self, -between) } else { gap(self, other, between) }
    }

    /// The contact along the shortest line between the two surfaces, however long, or the deepest if they overlap.
    pub fn nearest_contact(&self, other: &Self, freedom: Freedom) -> Option<Contact> {
        if let (Shape::Cuboid { half: own }, Shape::Cuboid { half }) = (self.shape, other.shape)
            && !meet(self, other, other.centre - self.centre, 0.0)
        {
            let from_other = from_edges(other, half, self, own).map(Contact::reversed);
            return from_edges(self, own, other, half).chain(from_other).reduce(Contact::deeper);
        }
        let mut nearest = None;
        self.contacts(other, freedom, f64::INFINITY, |contact| {
            nearest = Some(nearest.map_or(contact, |nearest: Contact| nearest.deeper(contact)));
        });
        nearest
    }

    /// The middle of that line.
    pub fn halfway_to(&self, other: &Self) -> Vector {
        let Some(Contact { point, normal, .. }) = self.nearest_contact(other, Freedom::ALL) else {
            return self.centre.midpoint(other.centre);
        };
        // Each surface is where its body reaches farthest along the line.
        let own = self.centre.dot(normal) - self.reach_along(normal);
        let others = other.centre.dot(normal) + other.reach_along(normal);
        point + normal * (0.5 * (own + others) - point.dot(normal))
    }

    fn reach_along(&self, direction: Vector) -> f64 {
        match self.core(self.centre) {
            Ok((axis, radius)) => axis.half * axis.direction.dot(direction).abs() + radius,
            Err(half) => half.dot((self.orientation.conjugate() * direction).abs()),
        }
    }

    /// The segment and the radius that sweep it out, if it is round, with its centre moved.
    pub(crate) fn core(&self, centre: Vector) -> Result<(Segment, f64), Vector> {
        match self.shape {
            Shape::Sphere { radius } => Ok((Segment { centre, direction: Vector::Z, half: 0.0 }, radius)),
            Shape::Capsule { radius, length } => {
                Ok((Segment { centre, direction: own_z(self.orientation), half: 0.5 * length }, radius))
            }
            Shape::Cuboid { half } => Err(half),
        }
    }

    /// It as seen along the axes of another, with its centre at `between` from that one's.
    pub(crate) fn seen_from(&self, other: &Self, between: Vector) -> Self {
        let inverse = other.orientation.conjugate();
        Self { shape: self.shape, centre: inverse * between, orientation: inverse * self.orientation }
    }
}

fn gap(first: &Body, second: &Body, between: Vector) -> f64 {
    match (first.core(Vector::ZERO), second.core(between)) {
        (Ok((a, radius_a)), Ok((b, radius_b))) => a.to_segment(b).sqrt() - (radius_a + radius_b),
        (Err(_), Err(_)) if meet(first, second, between, 0.0) => 0.0,
        // Of two boxes that are apart, one has an edge among its nearest points.
        (Err(a), Err(b)) => {
            to_box(&second.seen_from(first, between), a).min(to_box(&first.seen_from(second, -between), b))
        }
        (Err(half), Ok(_)) => to_box(&second.seen_from(first, between), half),
        (Ok(_), Err(half)) => to_box(&first.seen_from(second, -between), half),
    }
}

/// The distance to a box on the origin, from a round body or from the edges of a cuboid.
fn to_box(body: &Body, half: Vector) -> f64 {
    match body.core(body.centre) {
        Ok((axis, radius)) if axis.half == 0.0 => point_to_box(axis.centre, half).sqrt() - radius,
        Ok((axis, radius)) => axis.to_box(half).sqrt() - radius,
        Err(own) => edges(body, own).map(|edge| edge.to_box(half)).fold(f64::INFINITY, f64::min).sqrt(),
    }
}

/// The shortest line from each edge of a cuboid to another that is apart from it.
fn from_edges(own: &Body, own_half: Vector, other: &Body, half: Vector) -> impl Iterator<Item = Contact> {
    edges(&own.seen_from(other, own.centre - other.centre), own_half).map(move |edge| {
        let point = edge.nearest_to_box(half);
        let line = other.orientation * beyond_box(point, half);
        let point = other.centre + other.orientation * point;
        Contact { point, normal: line.normalize_or(Vector::Z), depth: -line.length() }
    })
}

/// The twelve edges of a cuboid.
pub(crate) fn edges(cuboid: &Body, half: Vector) -> impl Iterator<Item = Segment> + use<> {
    let (centre, axes) = (cuboid.centre, own_axes(cuboid.orientation));
    (0..3).flat_map(move |along| {
        let [u, v] = [1, 2].map(|next| axes[(along + next) % 3] * half[(along + next) % 3]);
        [u + v, u - v, v - u, -u - v].map(|offset| Segment {
            centre: centre + offset,
            direction: axes[along],
            half: half[along],
        })
    })
}
