//! The space that the entities live in: its floor, what is carved out of it, and its edges.

use std::sync::Arc;

use bioscape_geometry::{Body, Bounds, Region, Rotation, Shape, Space, Vector};
use bioscape_model::Model;
use rayon::prelude::*;

use super::bodies::{Dot, Painted, Surface};
use super::camera::Camera;
use super::{Background, Look};
use crate::chord::Hit;
use crate::palette::Colour;

/// The view takes in a wall that is within so many of the crowd's widths, along each axis.
const NEAR: Vector = Vector::new(0.35, 0.35, 0.2);
/// Where none is, it leaves this share free.
const MARGIN: f64 = 0.04;
/// A wall whose normal rises by more than this is a floor. The others would only hide the view.
const LEAST_RISE: f64 = 0.05;
/// How far past the stage a line of sight begins and ends, as a share of its length.
const NUDGE: f64 = 1e-6;
const EDGE: Colour = Colour([0x9a, 0xa2, 0xac]);
/// An edge's radius, over the picture's height.
const EDGE_RADIUS: f64 = 1.0 / 1600.0;

/// The regions that hold entities, each once.
pub fn homes(model: &Model) -> Vec<&Region> {
    let mut homes = Vec::new();
    for region in model.states.iter().map(|state| &state.geometry.space) {
        if *region != Region::Everywhere && !homes.contains(&region) {
            homes.push(region);
        }
    }
    homes
}

pub struct Walls {
    /// The widest home, before anything is carved out of it.
    vessel: Option<Arc<Space>>,
    obstacles: Vec<Arc<Space>>,
    bounds: Bounds,
}

impl Walls {
    pub fn of(model: &Model, look: &Look) -> Self {
        let is_hidden = |region: &Region| {
            look.hides("walls") || model.spaces.iter().any(|(name, own)| own == region && look.hides(name))
        };
        let width = |region: &&Region| model.space(region).bounds().size().element_sum();
        let shown = homes(model).into_iter().filter(|region| !is_hidden(region));
        let Some(home) = shown.max_by(|one, other| width(one).total_cmp(&width(other))) else {
            let bounds = Bounds { low: Vector::NEG_INFINITY, high: Vector::INFINITY };
            return Self { vessel: None, obstacles: Vec::new(), bounds };
        };
        let (mut vessel, mut carved) = (home, Vec::new());
        while let Region::Difference(rest, part) = vessel {
            carved.extend(Some(&**part).filter(|part| !is_hidden(part)));
            vessel = rest;
        }
        let within = |part: &Region| Region::Intersection(vessel.clone().into(), part.clone().into());
        let obstacles = carved.into_iter().map(|part| model.space(&within(part))).collect();
        let vessel = model.space(vessel);
        Self { bounds: vessel.bounds(), vessel: Some(vessel), obstacles }
    }

    /// The box to show: what it must hold, out to the walls that are near. None if there is nothing.
    pub fn stage(&self, shown: Bounds) -> Option<Bounds> {
        if shown.is_empty() {
            return Some(self.bounds)
                .filter(|bounds| bounds.is_bounded() && bounds.size().max_element() > 0.0);
        }
        let widths = [shown.size(), self.bounds.size(), Vector::ONE].map(Vector::max_element);
        let width = widths.into_iter().find(|width| *width > 0.0 && width.is_finite())?;
        let side = |axis: usize, own: Vector, wall: Vector, sign: f64| {
            let is_near = (wall[axis] - own[axis]).abs() <= NEAR[axis] * width;
            if is_near { wall[axis] } else { own[axis] + sign * MARGIN * width }
        };
        let low = [0, 1, 2].map(|axis| side(axis, shown.low, self.bounds.low, -1.0));
        let high = [0, 1, 2].map(|axis| side(axis, shown.high, self.bounds.high, 1.0));
        Some(Bounds { low: low.into(), high: high.into() })
    }

    pub fn draw(&self, camera: &Camera, stage: &Bounds, background: Background) -> Vec<Dot> {
        let [floor, obstacle] = match background {
            Background::Dark => [Colour([0x3a, 0x41, 0x4b]), Colour([0x6b, 0x73, 0x7e])],
            _ => [Colour([0xee, 0xf0, 0xf2]), Colour([0xc4, 0xc9, 0xcf])],
        };
        let towards = camera.towards();
        let dot = |index: usize| {
            let behind = camera.behind(index % camera.width, index / camera.width);
            let (front, back) = passage(stage, behind, towards)?;
            let (from, path) = (behind + towards * front.height, towards * (back - front.height));
            let (from, path) = (from + path * NUDGE, path * (1.0 + NUDGE));
            let hit = |point: Vector, normal: Vector| Hit {
                height: camera.see(point).z,
                normal: camera.rotation * normal,
            };
            let on_obstacle = |space: &Arc<Space>| match space.contains_point(from) {
                true => Some(hit(from, front.normal)),
                false => space.crossings(from, path).first().map(|wall| hit(wall.point, -wall.normal)),
            };
            let obstacles = self.obstacles.iter().filter_map(on_obstacle);
            if let Some(nearest) = obstacles.max_by(|one, other| one.height.total_cmp(&other.height)) {
                return Some(Dot::new(nearest, obstacle, Surface::Wall));
            }
            let mut walls = self.vessel.as_ref()?.crossings(from, path).into_iter();
            let wall = walls.find(|wall| wall.normal.z > LEAST_RISE && wall.normal.dot(towards) > 0.0)?;
            Some(Dot::new(hit(wall.point, wall.normal), floor, Surface::Wall))
        };
        (0..camera.width * camera.height)
            .into_par_iter()
            .map(|index| dot(index).unwrap_or(Dot::EMPTY))
            .collect()
    }

    /// The edges of the stage at which two of the space's own walls meet.
    pub fn outline(&self, camera: &Camera, stage: &Bounds) -> Vec<Painted> {
        let mut edges = Vec::new();
        let sides = [(stage.low, self.bounds.low), (stage.high, self.bounds.high)];
        // An edge that the stage cuts short would end in the air.
        for axis in (0..3).filter(|&axis| sides.iter().all(|side| side.0[axis] == side.1[axis])) {
            let walls = |other: usize| sides.iter().filter(move |side| side.0[other] == side.1[other]);
            let [one, other] = bioscape_output::playback::others(axis);
            for (first, second) in
                walls(one).flat_map(|first| walls(other).map(move |second| (first, second)))
            {
                let mut centre = stage.low.midpoint(stage.high);
                (centre[one], centre[other]) = (first.0[one], second.0[other]);
                let radius = EDGE_RADIUS * camera.height as f64 / camera.scale;
                let shape = Shape::Capsule { radius, length: stage.size()[axis] };
                let orientation = Rotation::from_rotation_arc(Vector::Z, Vector::AXES[axis]);
                if self.vessel.as_ref().is_some_and(|vessel| vessel.contains_point(centre)) {
                    edges.push(Painted { body: Body { shape, centre, orientation }, colour: EDGE });
                }
            }
        }
        edges
    }
}

/// Where a line of sight enters a box, with the world's normal there, and where it leaves it.
fn passage(bounds: &Bounds, behind: Vector, towards: Vector) -> Option<(Hit, f64)> {
    let [one, other] = [bounds.low, bounds.high].map(|corner| (corner - behind) / towards);
    let (fronts, back) = (one.max(other), one.min(other).max_element());
    let axis = fronts.min_position();
    let front = Hit { height: fronts[axis], normal: Vector::AXES[axis] * towards[axis].signum() };
    (back < front.height).then_some((front, back))
}
