//! Where a line meets the walls of a space.

use super::Space;
use super::chord::Chord;
use super::leg::{Hit, Leg};
use crate::Vector;

/// Surfaces that are less than this share of a line apart are one.
const COINCIDENT: f64 = 1e-10;

/// A point on a wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WallPoint {
    /// Where it is.
    pub point: Vector,
    /// The unit vector that leads straight into the space.
    pub normal: Vector,
}

impl Space {
    /// Where a straight path passes into the space or out of it, in order. It must lie within about one period.
    pub fn crossings(&self, from: Vector, path: Vector) -> Vec<WallPoint> {
        let leg = Leg { from, path };
        let mut hits: Vec<Hit> = Vec::new();
        self.tree.visit(&leg.bounds(), &mut |leaf| {
            if let Some(chord) = Chord::through_solid(&leaf.solid, &leg) {
                hits.extend([chord.entry, chord.exit]);
            }
            if let Some(mesh) = &leaf.solid.mesh {
                mesh.hits(&leg, |hit| hits.push(hit));
            }
        });
        hits.retain(|hit| (0.0..=1.0).contains(&hit.share));
        hits.sort_by(|a, b| a.share.total_cmp(&b.share));
        hits.dedup_by(|next, kept| next.share - kept.share < COINCIDENT);
        // The path is wholly in or out between one surface and the next.
        let ends: Vec<f64> = [0.0].into_iter().chain(hits.iter().map(|hit| hit.share)).chain([1.0]).collect();
        let is_inside: Vec<bool> =
            ends.windows(2).map(|ends| self.contains_point(leg.at(ends[0].midpoint(ends[1])))).collect();
        let walls = hits.iter().zip(is_inside.windows(2)).filter(|(_, sides)| sides[0] != sides[1]);
        let wall = |(hit, sides): (&Hit, &[bool])| {
            let normal = hit.normal.normalize_or_zero();
            let leads_in = (normal.dot(path) > 0.0) == sides[1];
            WallPoint { point: leg.at(hit.share), normal: if leads_in { normal } else { -normal } }
        };
        walls.map(wall).collect()
    }
}
