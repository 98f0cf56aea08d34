//! The projection. It has no perspective, so that one scale bar holds for the whole picture.
//!
//! The camera's own coordinates are in dots: x to the right, y up, and z towards the viewer.

use bioscape_geometry::{Body, Bounds, Rotation, Shape, Vector};
use bioscape_output::rounded;

use super::Refusal;

/// The dots along a pixel's side.
pub const FINENESS: usize = 2;
/// A body is drawn with at least this radius, in dots.
const LEAST_RADIUS: f64 = 1.5;
/// That of an entity with no shape, over the picture's height.
const POINT_RADIUS: f64 = 1.0 / 400.0;

pub struct Camera {
    /// Turns the world's axes into its own.
    pub rotation: Rotation,
    /// Dots for a unit of length.
    pub scale: f64,
    /// A point of the world, and where it is seen.
    target: Vector,
    seen_at: Vector,
    pub width: usize,
    pub height: usize,
}

fn rotation([azimuth, elevation]: [f64; 2]) -> Rotation {
    Rotation::from_rotation_x((elevation - 90.0).to_radians())
        * Rotation::from_rotation_z(-azimuth.to_radians())
}

impl Camera {
    /// Fits the stage into a room, which is given by two corners in pixels.
    pub fn new(view: [f64; 2], stage: &Bounds, size: [u32; 2], room: [Vector; 2]) -> Self {
        let (rotation, [low, high]) = (rotation(view), room.map(|corner| corner * FINENESS as f64));
        let fits = (high - low) / Shape::Cuboid { half: stage.size() }.half_extents(rotation);
        let [width, height] = size.map(|side| side as usize * FINENESS);
        let (target, seen_at) = (stage.low.midpoint(stage.high), low.midpoint(high));
        Self { rotation, scale: fits.x.min(fits.y), target, seen_at, width, height }
    }

    pub fn see(&self, point: Vector) -> Vector {
        self.rotation * (point - self.target) * self.scale + self.seen_at
    }

    pub fn see_body(&self, Body { shape, centre, orientation }: Body) -> Body {
        let size = |length: f64| (length * self.scale).max(LEAST_RADIUS);
        let shape = match shape {
            Shape::Sphere { radius: 0.0 } => {
                Shape::Sphere { radius: (POINT_RADIUS * self.height as f64).max(LEAST_RADIUS) }
            }
            Shape::Sphere { radius } => Shape::Sphere { radius: size(radius) },
            Shape::Capsule { radius, length } => {
                Shape::Capsule { radius: size(radius), length: length * self.scale }
            }
            Shape::Cuboid { half } => Shape::Cuboid { half: half.map(size) },
        };
        Body { shape, centre: self.see(centre), orientation: self.rotation * orientation }
    }

    /// The point of the world in the middle of a dot, where the camera's z is 0.
    pub fn behind(&self, column: usize, row: usize) -> Vector {
        let dot = Vector::new(column as f64 + 0.5, row as f64 + 0.5, 0.0);
        self.rotation.inverse() * (dot - self.seen_at) / self.scale + self.target
    }

    /// The world's step for one dot towards the viewer.
    pub fn towards(&self) -> Vector {
        self.rotation.inverse() * Vector::Z / self.scale
    }
}

/// A plane, in front of which nothing is drawn.
#[derive(Clone, Copy)]
pub struct Cut {
    pub point: Vector,
    /// Points to the side that is cut away.
    pub normal: Vector,
}

impl Cut {
    /// It cuts the stage too.
    pub fn new(axis: usize, at: f64, view: [f64; 2], stage: &mut Bounds) -> Result<Self, Refusal> {
        if at <= stage.low[axis] || at >= stage.high[axis] {
            let [low, high] = [stage.low, stage.high].map(|corner| rounded(corner[axis], 4));
            let hint = format!("give a place between {low} and {high}");
            return Err(Refusal::new("the slice misses all that is shown", hint));
        }
        let is_seen_from_above = (rotation(view).inverse() * Vector::Z)[axis] > -1e-9;
        let (side, sign) = if is_seen_from_above { (&mut stage.high, 1.0) } else { (&mut stage.low, -1.0) };
        side[axis] = at;
        Ok(Self { point: Vector::AXES[axis] * at, normal: Vector::AXES[axis] * sign })
    }
}
