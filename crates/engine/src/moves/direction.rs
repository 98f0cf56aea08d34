//! A step of a given length in a uniform direction, with the same bits from scalar and from vector code.

use bioscape_configuration::random::Key;
use bioscape_geometry::{Freedom, Vector};

/// A step of some length along the free axes.
#[inline]
pub fn random_step(freedom: Freedom, length: f64, key: Key) -> Vector {
    let parts = stride(direction(words(key), Spread::in_dimensions(freedom.dimensions())), length);
    let mut step = Vector::ZERO;
    axes(freedom).into_iter().zip(parts).for_each(|(axis, part)| step[axis] = part);
    step
}

/// The world's axes, with those that are free first.
#[inline(always)]
pub fn axes(freedom: Freedom) -> [usize; 3] {
    match freedom.axes {
        [false, true, _] => [1, 2, 0],
        [false, false, true] | [true, false, true] => [2, 0, 1],
        _ => [0, 1, 2],
    }
}

#[inline(always)]
pub fn words(key: Key) -> [u32; 2] {
    [key.0 as u32, (key.0 >> 32) as u32]
}

/// The factors that confine a direction to the first so many axes, with no branch.
#[derive(Clone, Copy)]
pub struct Spread {
    height: f32,
    radius: f32,
    line: f32,
}

impl Spread {
    #[inline(always)]
    pub fn in_dimensions(dimensions: u32) -> Self {
        let radius = if dimensions >= 2 { std::f32::consts::FRAC_1_SQRT_2 } else { 0.0 };
        Self { height: f32::from(dimensions == 3), radius, line: f32::from(dimensions == 1) }
    }
}

/// A uniform unit vector, from plain arithmetic that all vector units do alike.
///
/// Each sign has a bit of its own, so a direction and its opposite are exactly as likely.
#[inline(always)]
pub fn direction([low, high]: [u32; 2], spread: Spread) -> [f32; 3] {
    let fraction = |word: u32| ((word >> 9) as i32 as f32 + 0.5) / (1 << 23) as f32;
    let signed = |size: f32, word: u32| f32::from_bits(size.to_bits() ^ word << 31);
    // Archimedes: the height of a uniform point on a sphere is uniform.
    let height = fraction(high) * spread.height;
    let radius = (1.0 - height * height).sqrt() * spread.radius;
    // The angle from the diagonal of a quadrant is small enough for a short Taylor series.
    let angle = (fraction(low) - 0.5) * std::f32::consts::FRAC_PI_2;
    let square = angle * angle;
    let fourth = square * square;
    let sine = angle * ((1.0 - square * (1.0 / 6.0)) + fourth * (1.0 / 120.0 - square * (1.0 / 5040.0)));
    let cosine = (1.0 - sine * sine).sqrt();
    let (x, y) = (radius * (cosine - sine) + spread.line, radius * (cosine + sine));
    [signed(x, low), signed(y, low >> 1), signed(height, high)]
}

/// A direction times a step. One round of Newton's method brings its length from single precision to nearly double.
#[inline(always)]
pub fn stride([x, y, z]: [f32; 3], step: f64) -> [f64; 3] {
    let (x, y, z) = (f64::from(x), f64::from(y), f64::from(z));
    let scale = 1.5 * step - 0.5 * step * (x * x + y * y + z * z);
    [x * scale, y * scale, z * scale]
}

#[cfg(test)]
mod tests {
    use bioscape_geometry::Vector;

    use super::*;

    #[test]
    fn directions_are_unit_and_isotropic() {
        const DRAWS: u64 = 400_000;
        // The mean of a part to the fourth and to the eighth power, on a circle and on a sphere.
        for (dimensions, fourth, eighth) in [(2, 3.0 / 8.0, 35.0 / 128.0), (3, 1.0 / 5.0, 1.0 / 9.0)] {
            let words = (0..DRAWS).map(|id| words(Key::of_run(1, 0).with(id)));
            let draws = words.map(|words| stride(direction(words, Spread::in_dimensions(dimensions)), 1.0));
            let draws: Vec<Vector> = draws.map(Vector::from_array).collect();
            assert!(draws.iter().all(|unit| (unit.length() - 1.0).abs() < 1e-13));
            // Neighbouring ids are independent: the square of a dot product has mean 1/d and variance below 1/8.
            for gap in [1, 2, 32] {
                let products = draws.iter().zip(&draws[gap..]).map(|(a, b)| a.dot(*b));
                let (sum, squares) =
                    products.fold((0.0, 0.0), |sums, dot| (sums.0 + dot, sums.1 + dot * dot));
                let limit = 4.5 * (DRAWS as f64 / 2.0).sqrt();
                assert!(
                    sum.abs() < limit && (squares - DRAWS as f64 / f64::from(dimensions)).abs() < limit / 2.0
                );
            }
            let error = f64::sqrt((eighth - fourth * fourth) / DRAWS as f64);
            for axis in [Vector::X, Vector::Y, Vector::new(0.6, -0.8, 0.0)] {
                let mean =
                    |power| draws.iter().map(|unit| unit.dot(axis).powi(power)).sum::<f64>() / DRAWS as f64;
                assert!(
                    mean(1).abs() < 4.5 / (DRAWS as f64).sqrt() && (mean(4) - fourth).abs() < 4.5 * error
                );
            }
        }
    }
}
