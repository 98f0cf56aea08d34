//! Where a body touches the walls.

use super::Space;
use super::outside::{Wall, Walls};
use super::probe::Core;
use crate::distance::Segment;
use crate::gap::edges;
use crate::shape::own_axes;
use crate::{Body, Bounds, Contact, Freedom, Vector};

/// A wall whose normal leans along a rod by less than this is parallel to it.
const LEVEL: f64 = 1e-6;

/// How many steps look for the place where a rod, or a face, comes nearest to a wall that bulges.
const STEPS: u32 = 8;

/// The most stretches into which a rod is cut.
const STRETCHES: f64 = 256.0;

impl Space {
    /// How deeply the body is sunk in the walls: 0 if it lies in the space, and infinite if its centre does not.
    pub fn depth_of(&self, body: &Body) -> f64 {
        if self.contains(body) {
            return 0.0;
        }
        if !self.contains_point(body.centre) {
            return f64::INFINITY;
        }
        let mut deepest = 0.0_f64;
        self.contacts(body, LEVEL * body.shape.reach(), |contact| deepest = deepest.max(contact.depth));
        deepest
    }

    /// Shows `visitor` the body's contacts with the walls that have a gap of at most `margin`, which must be
    /// positive. A union has no wall at its seams. A body that is wholly outside has one that leads back, if a way is found.
    pub fn contacts(&self, body: &Body, margin: f64, mut visitor: impl FnMut(Contact)) {
        let centre = self.periods.wrap(body.centre);
        let wrapped = Body { centre, ..*body };
        let mut visit = |contact: Contact| {
            if contact.depth >= -margin {
                visitor(Contact { point: contact.point + (body.centre - centre), ..contact });
            }
        };
        let reach = body.shape.reach() + margin;
        if let Some(walls) =
            self.uncarved.filter(|_| self.plain.is_some() || self.is_uncarved_within(centre, reach))
        {
            return in_box(&walls, &wrapped, &mut visit);
        }
        match self.walls_near(centre, reach) {
            Some(walls) if walls.is_empty() => {}
            Some(walls) => Search { space: self, body: &wrapped, margin }.all(&walls, &mut visit),
            None => self.nearest(&wrapped).into_iter().for_each(|place| {
                let (normal, depth) = self.periods.separation(centre, place).normalize_and_length();
                visit(Contact { point: centre, normal, depth });
            }),
        }
    }

    /// Whether no solid that is taken out of its box comes near a point. With no freedom, the box's own walls do not count.
    fn is_uncarved_within(&self, point: Vector, reach: f64) -> bool {
        self.clearance(point, Freedom { axes: [false; 3] }) > reach
    }
}

fn in_box(walls: &Bounds, body: &Body, visit: &mut impl FnMut(Contact)) {
    let core = Core::new(&body.shape, body.orientation);
    for point in core.corners().map(|corner| body.centre + corner) {
        for (axis, normal) in Vector::AXES.into_iter().enumerate() {
            visit(Contact { point, normal, depth: core.radius - (point[axis] - walls.low[axis]) });
            visit(Contact { point, normal: -normal, depth: core.radius - (walls.high[axis] - point[axis]) });
        }
    }
}

struct Search<'a> {
    space: &'a Space,
    body: &'a Body,
    margin: f64,
}

/// A wall, and the point from which it is seen.
type Sighting = (Vector, Wall);

/// A point, and all the walls that are seen from it.
type View = (Vector, Walls);

impl Search<'_> {
    /// Starts from the walls that are within the body's reach of its centre.
    fn all(&self, walls: &[Wall], visit: &mut impl FnMut(Contact)) {
        let body = self.body;
        let core = Core::new(&body.shape, body.orientation);
        let mut found = |(point, wall): Sighting| {
            visit(Contact { point, normal: wall.normal, depth: core.radius - wall.distance })
        };
        if body.shape.is_sphere() {
            return walls.iter().for_each(|&wall| found((body.centre, wall)));
        }
        match body.core(body.centre) {
            Ok((axis, _)) => {
                for (end, walls) in self.along(axis, &mut found) {
                    walls.into_iter().for_each(|wall| found((end, wall)));
                }
            }
            Err(half) => {
                for corner in core.corners().map(|corner| body.centre + corner) {
                    self.walls(corner).into_iter().for_each(|wall| found((corner, wall)));
                }
                edges(body, half).for_each(|edge| drop(self.along(edge, &mut found)));
                self.on_faces(half, &mut found);
            }
        }
    }

    fn walls(&self, point: Vector) -> Walls {
        let within = |reach: f64| self.space.walls_near(point, reach + self.margin);
        let shape = self.body.shape;
        within(shape.thickness()).or_else(|| within(2.0 * shape.reach())).unwrap_or_default()
    }

    fn view(&self, point: Vector) -> View {
        (point, self.walls(point))
    }

    /// Finds the places between the ends of a segment at which it comes nearest to a wall. Returns the views from its ends.
    fn along(&self, segment: Segment, found: &mut impl FnMut(Sighting)) -> [View; 2] {
        let stretches = (2.0 * segment.half / self.body.shape.thickness()).ceil().clamp(1.0, STRETCHES);
        let point = |index: u32| segment.at(segment.half * (2.0 * f64::from(index) / stretches - 1.0));
        let first = self.view(point(0));
        let mut last = first.clone();
        for index in 1..=stretches as u32 {
            let (from, walls) = std::mem::replace(&mut last, self.view(point(index)));
            for wall in walls {
                if wall.distance < -self.margin {
                    found((from, wall));
                }
                if wall.normal.dot(segment.direction) < -LEVEL {
                    self.bottom((from, wall), &last, segment.direction).map(&mut *found);
                }
            }
        }
        [first, last]
    }

    /// Where a wall that comes nearer along a direction turns away, if it does before `end`. By false position.
    fn bottom(&self, mut before: Sighting, end: &View, direction: Vector) -> Option<Sighting> {
        let slope = |(_, wall): &Sighting| wall.normal.dot(direction);
        let mut after = follow(before, end).filter(|after| slope(after) >= -LEVEL)?;
        for step in 0..STEPS {
            // Halving in turn keeps a sharp edge from holding one end of the bracket still.
            let share = if step % 2 == 0 { slope(&before) / (slope(&before) - slope(&after)) } else { 0.5 };
            let middle = follow(before, &self.view(before.0.lerp(after.0, share.min(1.0))))?;
            if slope(&middle).abs() <= LEVEL {
                return Some(middle);
            }
            if slope(&middle) < 0.0 { before = middle } else { after = middle }
        }
        Some(if before.1.distance < after.1.distance { before } else { after })
    }

    /// The tips of walls that point at the inside of a cuboid's faces.
    fn on_faces(&self, half: Vector, found: &mut impl FnMut(Sighting)) {
        let (body, inset) = (self.body, 0.5 * half.min_element());
        let own = |point: Vector| body.orientation.conjugate() * (point - body.centre);
        let foot = |(point, wall): Sighting| point - wall.normal * wall.distance;
        for (axis, direction) in own_axes(body.orientation).into_iter().enumerate() {
            for outward in [direction, -direction] {
                let start = body.centre + outward * (half[axis] - inset);
                let walls = self.space.walls_near(start, half.length() + self.margin).unwrap_or_default();
                for wall in
                    walls.into_iter().filter(|wall| wall.distance > 0.0 && wall.normal.dot(outward) < 0.0)
                {
                    // Looks again from just under the face, at the place that is nearest to the last tip.
                    let tip = foot((0..STEPS).fold((start, wall), |seen, _| {
                        let under = foot(seen) - outward * (foot(seen) - start).dot(outward);
                        let place = body.centre + body.orientation * own(under).clamp(-half, half);
                        follow(seen, &self.view(place)).unwrap_or(seen)
                    }));
                    let beyond = own(tip).abs() - half;
                    let is_over_face =
                        (0..3).all(|other| other == axis || beyond[other] < beyond[axis].min(0.0));
                    if is_over_face && (tip - body.centre).dot(outward) > 0.0 {
                        found((tip, Wall { normal: -outward, distance: beyond[axis] }));
                    }
                }
            }
        }
    }
}

/// The wall of a view that is the one which was seen from nearby.
fn follow((from, wall): Sighting, (point, walls): &View) -> Option<Sighting> {
    let foot = from - wall.normal * wall.distance;
    // Beside a crease the other wall may have the nearer foot, but it faces another way.
    let apart = |other: &Wall| {
        foot.distance_squared(point - other.normal * other.distance)
            + from.distance_squared(*point) * wall.normal.distance_squared(other.normal)
    };
    walls.iter().min_by(|a, b| apart(a).total_cmp(&apart(b))).map(|&wall| (*point, wall))
}
