//! The walls that reflect a body.
//!
//! The spheres at the corners of a body's core are part of it, and it lies in a convex solid if they all
//! do. Each is reflected as a point is, by walls that have moved towards it by its radius.

use super::Space;
use super::chord::Chord;
use super::leg::{Hit, Leg};
use super::placed::Placed;
use super::probe::Probe;
use super::round::Round;
use super::tree::Leaf;
use crate::mesh::Triangle;
use crate::{Body, Bounds, Vector};

impl Space {
    pub(super) fn reflect_body(&self, body: &Body, displacement: Vector) -> Option<Vector> {
        let half = body.shape.half_extents(body.orientation);
        let walls = self.outer_walls();
        let centres = walls.centres(half);
        let Probe { core, slack, .. } = Probe::new(body);
        self.bounce(body.centre, displacement, walls.wedges(half), |leg| {
            let mut first = FirstHit(None);
            if !centres.contains(leg.end()) {
                first.note(Chord::through_box(&centres, leg).and_then(|chord| chord.exit.on(leg, 0.0)));
            }
            let swept = leg.bounds().grown(half);
            self.tree.visit(&swept, &mut |leaf| {
                for corner in core.corners().filter(|_| leaf.binding) {
                    let leg = Leg { from: leg.from + corner, ..*leg };
                    match &leaf.solid.mesh {
                        // A corner with no radius could not tell from which side it meets a triangle.
                        Some(mesh) => {
                            first.note_mesh(mesh, &leaf.solid.bounds, &leg, core.radius.max(0.5 * slack))
                        }
                        None => first.note_sphere(leaf, &leg, core.radius),
                    }
                }
            });
            first.0
        })
    }
}

struct FirstHit(Option<Hit>);

impl FirstHit {
    fn note(&mut self, hit: Option<Hit>) {
        if hit.is_some_and(|hit| self.0.is_none_or(|first| hit.share < first.share)) {
            self.0 = hit;
        }
    }

    /// A sphere meets a triangle on its face, at an edge or at a corner.
    fn note_mesh(&mut self, mesh: &Placed, within: &Bounds, leg: &Leg, radius: f64) {
        let (middle, reach) = (leg.at(0.5), radius + 0.5 * leg.path.length() + mesh.noise);
        mesh.triangles(within, &leg.bounds().grown(Vector::splat(radius + mesh.noise)), |triangle| {
            if triangle.nearest(middle).distance_squared(middle) > reach * reach {
                return;
            }
            self.note(face_hit(&triangle, leg, radius).and_then(|hit| hit.on(leg, mesh.noise)));
            for (from, to) in triangle.edges() {
                let (axis, end) = (to - from).normalize_and_length();
                let tube = Round { origin: from, axis, radius, start: 0.0, end };
                for round in [tube, Round::ball(from, radius)] {
                    // The flat ends of a tube lie within the balls, and are no walls.
                    let entry = Chord::through_round(&round, leg).map(|chord| chord.entry);
                    self.note(entry.filter(|hit| hit.normal != axis).and_then(|hit| hit.on(leg, mesh.noise)));
                }
            }
        });
    }

    /// Each face of a subtracted solid moves out on its own, which leaves a groove along each edge. To fill
    /// it would shut out places where the sphere fits.
    fn note_sphere(&mut self, leaf: &Leaf, leg: &Leg, radius: f64) {
        let solid = &leaf.solid;
        let entry = |chord: Option<Chord>| chord?.entry.on(leg, solid.noise());
        match (solid.round, leaf.subtracted) {
            // The outer walls stand for a box.
            (None, false) => {}
            (Some(round), false) => {
                let within = widened(&lengthened(&round, -radius), -radius);
                if !within.holds_point(leg.end(), 0.0) {
                    let chord = Chord::through_round(&within, leg);
                    self.note(chord.and_then(|chord| chord.exit.on(leg, solid.noise())));
                }
            }
            (_, true) if solid.cut && solid.round.is_some() || solid.is_flat() => {}
            (None, true) => {
                for axis in Vector::AXES {
                    self.note(entry(Chord::through_box(&solid.bounds.grown(axis * radius), leg)));
                }
            }
            (Some(round), true) => {
                self.note(entry(Chord::through_round(&widened(&round, radius), leg)));
                if !round.is_ball() {
                    self.note(entry(Chord::through_round(&lengthened(&round, radius), leg)));
                }
            }
        }
    }
}

/// Where a sphere that nears a triangle's plane first touches it, if that is within the triangle.
fn face_hit(triangle: &Triangle, leg: &Leg, radius: f64) -> Option<Hit> {
    let normal = triangle.normal().try_normalize()?;
    let (height, rise) = ((leg.from - triangle.0[0]).dot(normal), leg.path.dot(normal));
    let share = (radius.copysign(height) - height) / rise;
    (height * rise < 0.0 && triangle.meets_line(leg.at(share), normal)).then_some(Hit { share, normal })
}

fn widened(round: &Round, by: f64) -> Round {
    Round { radius: round.radius + by, ..*round }
}

fn lengthened(round: &Round, by: f64) -> Round {
    Round { start: round.start - by, end: round.end + by, ..*round }
}
