//! An order of points in which neighbours in space tend to be neighbours in memory.
//!
//! Space is cut into *pencils* that run along x, which are taken side by side and then layer by layer. A neighbour
//! grid lies in memory in the same way, so a pass over the points uses each of its cache lines whole.

use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::threads;

/// A cube as wide as a pencil holds about this many points, and is cut into so many slices along x.
const POINTS_PER_CUBE: usize = 64;
const SLICES_PER_CUBE: f64 = 8.0;
/// The bits of each coordinate in a key.
const KEY_BITS: [u32; 3] = [12, 10, 10];
/// No axis has more cubes than its bits can number.
const MOST_CUBES: f64 = 480.0;
/// More points than this with one key are a cluster, and are ordered within it.
const CLUSTER: usize = 256;
/// How many times the scale may shrink for clusters within clusters.
const LEVELS: u32 = 8;
const POINTS_PER_TASK: usize = 1 << 11;

/// Sorts distinct numbers by the points that they stand for.
pub fn spatial_order(numbers: &mut [u32], point: &(impl Fn(u32) -> Vector + Sync)) {
    order(numbers, point, LEVELS);
}

fn order(numbers: &mut [u32], point: &(impl Fn(u32) -> Vector + Sync), levels: u32) {
    // Points outside the sampled bounds wrap around, which keeps neighbours together all the same.
    let sample = numbers.iter().step_by(numbers.len() / 256 + 1);
    let bounds = sample.fold(Bounds::EMPTY, |bounds, &number| bounds.including(point(number)));
    let Some(width) = pencil_width(bounds.size(), numbers.len()).filter(|_| levels > 0) else { return };
    let origin = bounds.low - width;
    let scale = Vector::new(SLICES_PER_CUBE, 1.0, 1.0) / width;
    let mut keys = threads::tabulate(numbers.len(), POINTS_PER_TASK, |index| {
        let cell = (point(numbers[index]) - origin) * scale;
        let [x, y, z] = [0, 1, 2].map(|axis| cell[axis] as i64 as u64 % (1 << KEY_BITS[axis]));
        ((z << KEY_BITS[1] | y) << KEY_BITS[0] | x) << 32 | u64::from(numbers[index])
    });
    threads::sort_by(&mut keys, Ord::cmp);
    threads::each(numbers, 8 * POINTS_PER_TASK, |index, number| *number = keys[index] as u32);

    let cell = |index: usize| keys[index] >> 32;
    let mut first = 0;
    while first + CLUSTER < keys.len() {
        let mut end = first + CLUSTER / 2;
        if cell(first) == cell(first + CLUSTER) {
            end = keys.partition_point(|key| key >> 32 <= cell(first));
            let start = keys.partition_point(|key| key >> 32 < cell(first));
            order(&mut numbers[start..end], point, levels - 1);
        }
        first = end;
    }
}

/// That for so many points that are spread over a box, unless it is a point.
fn pencil_width(size: Vector, points: usize) -> Option<f64> {
    let longest = Some(size.max_element()).filter(|longest| longest.is_normal())?;
    let cubes = |across: f64| (size / longest * across).max(Vector::ONE).element_product();
    let mut across = 1.0;
    while cubes(across) < (points / POINTS_PER_CUBE) as f64 && across < MOST_CUBES {
        across *= 1.05;
    }
    Some(longest / across)
}
