//! What a face meets where it has no neighbour.
//!
//! A wall is taken at its true distance along the axis, which is of second order and keeps the equations symmetric
//! (Gibou, Fedkiw, Cheng and Kang, 2002).

use bioscape_field::{Face, Grid};
use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes, threads};

use crate::layout::{Condition, Layout};

const PAGES_PER_TASK: usize = 16;

/// The nearest and the farthest that a wall is taken to be, in voxels.
const NEAREST: f64 = 0.05;
const FARTHEST: f64 = 1.5;

/// At `t` voxels from its face towards it, the velocity is `u (1 − t × nearness) + t × drive`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wall {
    pub face: u32,
    pub direction: u8,
    /// The share of that side of the face that it covers.
    pub share: f32,
    /// One over its distance in voxels, or 0 if the liquid slips along it.
    pub nearness: f32,
    /// The patch that drives it.
    pub patch: Option<u16>,
}

/// Those of the faces across one axis, in the order of the faces.
pub struct Walls {
    pub all: Vec<Wall>,
    /// For each page, the faces that have any, and the first wall.
    masks: Vec<u64>,
    starts: Vec<usize>,
}

impl Walls {
    pub fn new(
        layout: &Layout,
        faces: &Grid,
        axis: usize,
        first_wall: &(impl Fn(Vector, Vector) -> Option<f64> + Sync),
    ) -> Self {
        let pages = threads::tabulate(faces.pages(), PAGES_PER_TASK, |page| {
            let mut walls = Vec::new();
            for face in lanes(faces.members()[page]).map(|lane| page * LANES + lane) {
                let is_own = |along: usize| faces.is_periodic()[along] && faces.counts()[along] == 1;
                for direction in (0..6).filter(|&it| !is_own(it / 2) && faces.neighbour(face, it).is_none()) {
                    Side { layout, faces, axis, face, direction }.add_walls(first_wall, &mut walls);
                }
            }
            walls
        });
        let mask =
            |walls: &Vec<Wall>| walls.iter().fold(0, |mask, wall| mask | 1 << (wall.face as usize % LANES));
        Self {
            masks: pages.iter().map(mask).collect(),
            starts: threads::prefix_sums(pages.iter().map(Vec::len)),
            all: threads::concatenate(&pages),
        }
    }

    #[inline]
    pub fn has_any(&self, face: usize) -> bool {
        self.masks[face / LANES] >> (face % LANES) & 1 == 1
    }

    /// The indices of those of a face.
    #[inline]
    pub fn of(&self, face: usize) -> std::ops::Range<usize> {
        let (start, end) = (self.starts[face / LANES], self.starts[face / LANES + 1]);
        let first = start + self.all[start..end].partition_point(|wall| (wall.face as usize) < face);
        first..first + self.all[first..end].iter().take_while(|wall| wall.face as usize == face).count()
    }
}

/// A side of a face that has no neighbour.
struct Side<'a> {
    layout: &'a Layout,
    faces: &'a Grid,
    axis: usize,
    face: usize,
    direction: usize,
}

impl Side<'_> {
    fn add_walls(&self, first_wall: &impl Fn(Vector, Vector) -> Option<f64>, walls: &mut Vec<Wall>) {
        let Self { layout, axis, direction, .. } = *self;
        let mut halves = layout.halves(self.faces.coordinates(self.face), axis);
        let is_across = direction / 2 == axis;
        if is_across {
            halves[1 - direction % 2] = None;
        }
        let share = 1.0 / halves.iter().flatten().count() as f32;
        for &half in halves.iter().flatten() {
            let is_on_box = layout.is_on_box(half, direction);
            let patch = layout.patch(half, direction);
            let to_the_side = if is_across { 1.0 } else { 0.5 };
            let (nearness, patch) = match patch.map(|patch| layout.conditions[patch]) {
                Some(Condition::Velocity) => (1.0 / to_the_side, patch),
                Some(Condition::Stress) if is_across => (1.0, None),
                Some(Condition::Stress) => (0.0, patch),
                Some(Condition::Pressure | Condition::Inflow) => (0.0, None),
                None if is_on_box => {
                    (1.0 / self.distance(first_wall).map_or(to_the_side, |it| it.min(to_the_side)), None)
                }
                None => (1.0 / self.distance(first_wall).unwrap_or(1.0), None),
            };
            let (face, patch) = (self.face as u32, patch.map(|patch| patch as u16));
            let wall = Wall { face, direction: direction as u8, share, nearness: nearness as f32, patch };
            match walls.last_mut() {
                Some(last) if *last == wall => last.share += share,
                _ => walls.push(wall),
            }
        }
    }

    /// To the first wall, in voxels.
    fn distance(&self, first_wall: &impl Fn(Vector, Vector) -> Option<f64>) -> Option<f64> {
        let (spacing, along) = (self.faces.spacing(), self.direction / 2);
        let mut from = self.faces.centre_of_face(Face { voxel: self.face, axis: self.axis, is_upper: false });
        // A line in the plane of an opening would only graze the region.
        let [below, above] =
            self.layout.halves(self.faces.coordinates(self.face), self.axis).map(|it| it.is_some());
        if along != self.axis {
            from[self.axis] += 0.25 * spacing[self.axis] * (f64::from(above) - f64::from(below));
        }
        let length = if self.direction % 2 == 1 { FARTHEST } else { -FARTHEST } * spacing[along];
        first_wall(from, Vector::AXES[along] * length).map(|share| (share * FARTHEST).max(NEAREST))
    }
}
