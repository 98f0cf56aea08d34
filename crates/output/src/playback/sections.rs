//! A field's or a flow's slices and profiles, packed. The report's `web/src/charts` unpacks them.

use bioscape_engine::{FieldView, FlowView};
use bioscape_geometry::Vector;
use serde::{Deserialize, Serialize};

use super::bytes::base64_in_text;

/// The most fields on grids that are shown.
pub const MOST_FIELDS: usize = 8;
/// The most voxels along a slice's side, and the most points of a profile.
const MOST_PIXELS: usize = 64;
const MOST_POINTS: usize = 100;
/// A pixel whose voxel does not belong.
const OUTSIDE: u16 = u16::MAX;
/// The steps from a slice's least positive value, whose record is 1, to its greatest.
const STEPS: f64 = (OUTSIDE - 2) as f64;
/// What a slice or a profile adds to a page besides its values, and what a value of a profile adds, at most.
const HEADER_BYTES: usize = 160;
const NUMBER_BYTES: usize = 12;

/// A pixel in which the flow has no direction along the slice: it is still, or runs less than this share along it.
const ACROSS: u8 = u8::MAX;
const LEAST_ALONG: f64 = 0.2;

/// A number for each voxel of a grid.
#[derive(Clone, Copy)]
pub enum Gridded<'a> {
    /// Its concentration.
    Field(FieldView<'a>),
    /// Its speed.
    Flow(FlowView<'a>),
}

impl Gridded<'_> {
    fn counts(self) -> [usize; 3] {
        match self {
            Self::Field(field) => field.counts(),
            Self::Flow(flow) => flow.counts(),
        }
    }

    /// The value of a voxel.
    #[inline]
    pub fn at(self, indices: [usize; 3]) -> f64 {
        match self {
            Self::Field(field) => field.at(indices),
            Self::Flow(flow) => flow.velocity(indices).length(),
        }
    }
}

/// The values in one layer of a grid's voxels, or in an even choice of its rows and columns.
pub struct Layer {
    /// The axis across it.
    pub axis: usize,
    /// Its index along that.
    pub index: usize,
    /// The values along the other two axes.
    pub counts: [usize; 2],
    /// The first of those axes runs fastest. A voxel that does not belong has NaN.
    pub values: Vec<f64>,
}

impl Layer {
    /// A whole one, of a grid with so many voxels.
    pub fn of(counts: [usize; 3], axis: usize, index: usize, value: impl Fn([usize; 3]) -> f64) -> Self {
        let [across, up] = others(axis);
        let voxel = |place: usize| {
            let mut indices = [index; 3];
            (indices[across], indices[up]) = (place % counts[across], place / counts[across]);
            value(indices)
        };
        let values = (0..counts[across] * counts[up]).map(voxel).collect();
        Self { axis, index, counts: [counts[across], counts[up]], values }
    }
}

/// One of those at one time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Sections {
    slices: Vec<Slice>,
    profiles: Vec<Profile>,
}

/// One layer of voxels, or an even choice of its rows and columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Slice {
    /// The axis across it, and its index along that.
    axis: usize,
    layer: usize,
    /// The pixels along the other two axes. The first runs fastest.
    pixels: [usize; 2],
    /// The least value above zero and the greatest. Both are zero if all values are.
    least: f64,
    greatest: f64,
    /// Whether release 0.2 stored it, which kept only a byte for each pixel.
    coarse: bool,
    /// A little-endian `u16` for each pixel: 0 for zero, or else the steps of its logarithm from `least`.
    /// So a value keeps its first digits however small it is.
    #[serde(serialize_with = "base64_in_text")]
    records: Vec<u8>,
    /// For each pixel of a flow, its angle from the first of those axes, in 255ths of a turn.
    #[serde(serialize_with = "base64_in_text")]
    directions: Vec<u8>,
}

/// A field as release 0.2 stored it.
#[derive(Deserialize)]
pub(super) struct SectionsFormat2 {
    slices: Vec<SliceFormat2>,
    profiles: Vec<Profile>,
}

#[derive(Deserialize)]
struct SliceFormat2 {
    axis: usize,
    layer: usize,
    pixels: [usize; 2],
    low: f64,
    high: f64,
    /// For each pixel, 254 times the square root of its share of the way from `low` to `high`, or 255 outside.
    records: Vec<u8>,
}

impl From<SectionsFormat2> for Sections {
    fn from(SectionsFormat2 { slices, profiles }: SectionsFormat2) -> Self {
        let slice = |SliceFormat2 { axis, layer, pixels, low, high, records }| {
            let value = |record| match record {
                u8::MAX => f64::NAN,
                _ => low + (high - low) * f64::from(record) * f64::from(record) / (254.0 * 254.0),
            };
            let values: Vec<_> = records.into_iter().map(value).collect();
            Slice { coarse: true, ..Slice::packed(axis, layer, pixels, &values) }
        };
        Self { slices: slices.into_iter().map(slice).collect(), profiles }
    }
}

/// The voxels that belong, in equal runs of layers along an axis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Profile {
    axis: usize,
    /// The layers in a run.
    layers: usize,
    /// The values are shares of this.
    unit: f64,
    /// For each run that has a voxel, the least, the mean and the greatest.
    points: Vec<Option<[f32; 3]>>,
}

impl Sections {
    pub fn new(field: Gridded) -> Self {
        let counts = field.counts();
        // A colony grows on the floor, so that layer is shown too.
        let mut planes = vec![(1, counts[1] / 2), (0, counts[0] / 2), (2, counts[2] / 2), (2, 0)];
        planes.dedup();
        planes.retain(|&(axis, _)| others(axis).iter().all(|&other| counts[other] > 1));
        let slices = planes.into_iter().map(|(axis, layer)| Slice::new(field, axis, layer)).collect();
        Self { slices, profiles: profiles(field) }
    }

    pub fn layer(&self, axis: usize, index: usize) -> Option<Layer> {
        let across = self.slices.iter().filter(|slice| slice.axis == axis);
        let slice = across.min_by_key(|slice| slice.layer.abs_diff(index))?;
        let value = |&bytes: &[u8; 2]| match u16::from_le_bytes(bytes) {
            OUTSIDE => f64::NAN,
            0 => 0.0,
            record => slice.least * libm::pow(slice.greatest / slice.least, f64::from(record - 1) / STEPS),
        };
        let values = slice.records.as_chunks().0.iter().map(value).collect();
        Some(Layer { axis, index: slice.layer, counts: slice.pixels, values })
    }

    pub fn bytes(&self) -> usize {
        let slices = self.slices.iter().map(|slice| slice.records.len() + slice.directions.len());
        let profiles = self.profiles.iter().map(|profile| 3 * NUMBER_BYTES * profile.points.len());
        slices.chain(profiles).map(|bytes| HEADER_BYTES + bytes).sum()
    }
}

/// The two axes that run along a layer.
pub fn others(axis: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][axis]
}

impl Slice {
    fn new(field: Gridded, axis: usize, layer: usize) -> Self {
        let (counts, [across, up]) = (field.counts(), others(axis));
        let pixels = [across, up].map(|other| counts[other].min(MOST_PIXELS));
        let voxel = |pixel: usize| {
            let mut indices = [layer; 3];
            indices[across] = (2 * (pixel % pixels[0]) + 1) * counts[across] / (2 * pixels[0]);
            indices[up] = (2 * (pixel / pixels[0]) + 1) * counts[up] / (2 * pixels[1]);
            indices
        };
        let voxels = (0..pixels[0] * pixels[1]).map(voxel);
        let mut slice =
            Self::packed(axis, layer, pixels, &Vec::from_iter(voxels.clone().map(|it| field.at(it))));
        if let Gridded::Flow(flow) = field {
            let direction = |velocity: Vector| {
                let turns = libm::atan2(velocity[up], velocity[across]) / std::f64::consts::TAU;
                let is_along = libm::hypot(velocity[across], velocity[up]) > LEAST_ALONG * velocity.length();
                if is_along { (turns * 255.0).round().rem_euclid(255.0) as u8 } else { ACROSS }
            };
            slice.directions = voxels.map(|voxel| direction(flow.velocity(voxel))).collect();
        }
        slice
    }

    fn packed(axis: usize, layer: usize, pixels: [usize; 2], values: &[f64]) -> Self {
        let greatest = values.iter().copied().fold(0.0, f64::max);
        let least = values.iter().copied().filter(|&value| value > 0.0).fold(greatest, f64::min);
        let (low, high) = (libm::log(least), libm::log(greatest));
        let record = |&value: &f64| match value {
            _ if value.is_nan() => OUTSIDE,
            // Where all values are alike the share is NaN, which becomes 0.
            _ if value > 0.0 => 1 + (STEPS * (libm::log(value) - low) / (high - low)).round() as u16,
            _ => 0,
        };
        let records = values.iter().map(record).flat_map(u16::to_le_bytes).collect();
        Self { axis, layer, pixels, least, greatest, coarse: false, records, directions: Vec::new() }
    }
}

#[derive(Clone, Copy)]
struct Tally {
    least: f64,
    sum: f64,
    greatest: f64,
    count: f64,
}

impl Tally {
    const NONE: Self = Self { least: f64::INFINITY, sum: 0.0, greatest: 0.0, count: 0.0 };

    #[inline]
    fn add(&mut self, other: Self) {
        self.least = if other.least < self.least { other.least } else { self.least };
        self.greatest = if other.greatest > self.greatest { other.greatest } else { self.greatest };
        self.sum += other.sum;
        self.count += other.count;
    }
}

/// One for each axis with more than one voxel.
fn profiles(field: Gridded) -> Vec<Profile> {
    let counts = field.counts();
    let mut tallies = counts.map(|count| vec![Tally::NONE; count]);
    for (y, z) in (0..counts[2]).flat_map(|z| (0..counts[1]).map(move |y| (y, z))) {
        let mut row = Tally::NONE;
        for (x, layer) in tallies[0].iter_mut().enumerate() {
            let value = field.at([x, y, z]);
            if !value.is_nan() {
                let one = Tally { least: value, sum: value, greatest: value, count: 1.0 };
                layer.add(one);
                row.add(one);
            }
        }
        tallies[1][y].add(row);
        tallies[2][z].add(row);
    }
    let unit = tallies[0].iter().map(|layer| layer.greatest).fold(f64::MIN_POSITIVE, f64::max);
    let point = |layers: &[Tally]| {
        let mut all = Tally::NONE;
        layers.iter().for_each(|&layer| all.add(layer));
        (all.count > 0.0).then(|| [all.least, all.sum / all.count, all.greatest].map(|it| (it / unit) as f32))
    };
    let profile = |axis: usize| {
        let layers = counts[axis].div_ceil(MOST_POINTS);
        Profile { axis, layers, unit, points: tallies[axis].chunks(layers).map(point).collect() }
    };
    (0..3).filter(|&axis| counts[axis] > 1).map(profile).collect()
}
