//! Where a line along z passes through a body. Renderings and stacks are both made of these.

use bioscape_geometry::{Body, Shape, Vector};

/// A body about its centre.
#[derive(Clone, Copy)]
pub enum Solid {
    Rod { radius: f64, axis: Vector, half_length: f64 },
    Block { axes: [Vector; 3], half: Vector },
}

/// A point of a surface: its z, and the unit vector that leads out.
#[derive(Clone, Copy)]
pub struct Hit {
    pub height: f64,
    pub normal: Vector,
}

impl Solid {
    pub fn of(body: &Body) -> Self {
        match body.shape {
            Shape::Sphere { radius } => Self::Rod { radius, axis: Vector::Z, half_length: 0.0 },
            Shape::Capsule { radius, length } => {
                Self::Rod { radius, axis: body.orientation * Vector::Z, half_length: 0.5 * length }
            }
            Shape::Cuboid { half } => {
                Self::Block { axes: Vector::AXES.map(|axis| body.orientation * axis), half }
            }
        }
    }

    /// The highest point over an offset from the centre.
    #[inline]
    pub fn top(&self, x: f64, y: f64) -> Option<Hit> {
        let foot = Vector::new(x, y, 0.0);
        match *self {
            Self::Rod { radius, axis, half_length } => top_of_rod(foot, radius, axis, half_length),
            Self::Block { axes, half } => top_of_block(foot, axes, half),
        }
    }

    /// The least and the greatest z there. Every shape is its own mirror image through its centre.
    #[inline]
    pub fn chord(&self, x: f64, y: f64) -> Option<[f64; 2]> {
        let top = self.top(x, y)?;
        Some([-self.top(-x, -y)?.height, top.height])
    }
}

/// The line meets the endless cylinder. If that is beyond an end, it can only meet the cap there.
#[inline]
fn top_of_rod(foot: Vector, radius: f64, axis: Vector, half_length: f64) -> Option<Hit> {
    let (tilt, along) = (1.0 - axis.z * axis.z, foot.dot(axis));
    let centre = if tilt < 1e-12 {
        Vector::Z * half_length
    } else {
        let middle = along * axis.z / tilt;
        let square = middle * middle - (foot.length_squared() - along * along - radius * radius) / tilt;
        if square < 0.0 {
            return None;
        }
        axis * (along + (middle + square.sqrt()) * axis.z).clamp(-half_length, half_length)
    };
    let offset = (foot - centre).with_z(0.0);
    let square = radius * radius - offset.length_squared();
    (square >= 0.0)
        .then(|| Hit { height: centre.z + square.sqrt(), normal: offset.with_z(square.sqrt()) / radius })
}

#[inline]
fn top_of_block(foot: Vector, axes: [Vector; 3], half: Vector) -> Option<Hit> {
    let (mut top, mut bottom) = (Hit { height: f64::INFINITY, normal: Vector::Z }, f64::NEG_INFINITY);
    for (axis, half) in axes.into_iter().zip(half.to_array()) {
        let normal = axis * axis.z.signum();
        let (offset, rise) = (foot.dot(normal), normal.z.max(f64::MIN_POSITIVE));
        if (half - offset) / rise < top.height {
            top = Hit { height: (half - offset) / rise, normal };
        }
        bottom = bottom.max((-half - offset) / rise);
    }
    (bottom <= top.height).then_some(top)
}

#[cfg(test)]
mod tests {
    use bioscape_geometry::Rotation;

    use super::*;

    #[test]
    fn the_chords_of_a_body_add_up_to_its_volume() {
        let shapes = [
            Shape::Sphere { radius: 1.0 },
            Shape::Capsule { radius: 0.5, length: 2.0 },
            Shape::Cuboid { half: Vector::new(1.0, 0.5, 0.25) },
        ];
        for shape in shapes {
            for angle in [0.0, 0.3, 1.0, std::f64::consts::FRAC_PI_2, 2.5] {
                let orientation = Rotation::from_axis_angle(Vector::new(0.6, 0.8, 0.0), angle);
                let solid = Solid::of(&Body { shape, centre: Vector::ZERO, orientation });
                let places = || (-200..200).map(|step| (f64::from(step) + 0.5) / 100.0);
                let chords = places().flat_map(|x| places().filter_map(move |y| solid.chord(x, y)));
                let volume = chords.map(|[low, high]| high - low).sum::<f64>() / 1e4;
                assert!((volume / shape.volume() - 1.0).abs() < 0.005, "{shape:?} at {angle}: {volume}");
            }
        }
    }
}
