//! What a group's entities can be coloured by, packed. The report's `web/src/playback/readings.ts` unpacks it.

use serde::{Deserialize, Serialize};

use super::Sighting;
use super::bytes::{base64_in_text, little_endian};

/// The most arguments and senses of one kind that are kept.
pub const MOST_READINGS: usize = 12;
/// What a reading adds to a page besides its records, at most.
const HEADER_BYTES: usize = 160;
/// The most bytes of an id; a script's numbers hold no more.
const WIDEST: u32 = 6;

/// An argument or a sense.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Reading {
    /// Its place in [`Sighting::values`].
    index: usize,
    /// The least and the greatest of the finite values.
    low: f64,
    high: f64,
    /// Whether those are all whole numbers.
    whole: bool,
    /// A power of two near their range, so that any magnitude fits an `f32`.
    unit: f64,
    /// For each entity, how far its value is above the least, in that unit, as a little-endian `f32`. Empty if they are all alike.
    #[serde(serialize_with = "base64_in_text")]
    records: Vec<u8>,
}

impl Reading {
    /// Those for which some member has a finite value.
    pub fn all(members: &[&Sighting]) -> Vec<Self> {
        (0..members[0].values.len())
            .filter_map(|index| Self::new(members, index))
            .take(MOST_READINGS)
            .collect()
    }

    fn new(members: &[&Sighting], index: usize) -> Option<Self> {
        let values = members.iter().map(|member| member.values.get(index).copied().unwrap_or(f64::NAN));
        let finite = values.clone().filter(|value| value.is_finite());
        let (low, high) = (finite.clone().reduce(f64::min)?, finite.clone().reduce(f64::max)?);
        let unit = libm::scalbn(0.5, libm::frexp(high - low).1);
        let records = match values.clone().all(|value| value == low) {
            true => Vec::new(),
            false => values.flat_map(|value| single((value - low) / unit).to_le_bytes()).collect(),
        };
        Some(Self {
            index,
            low,
            high,
            whole: finite.clone().all(|value| value.fract() == 0.0),
            unit,
            records,
        })
    }

    /// Gives a member its value back.
    pub fn unpack(&self, member: usize, into: &mut Sighting) {
        let record = self.records.as_chunks().0.get(member).map_or(0.0, |&bytes| f32::from_le_bytes(bytes));
        let value = self.low + self.unit * f64::from(record);
        into.values.resize(into.values.len().max(self.index + 1), f64::NAN);
        into.values[self.index] = if self.whole { value.round() } else { value };
    }

    pub fn bytes(&self) -> usize {
        HEADER_BYTES + self.records.len()
    }
}

/// There is one NaN, since the bits of those that arithmetic makes differ between machines.
fn single(value: f64) -> f32 {
    if value.is_finite() { value as f32 } else { f32::NAN }
}

/// An id for each entity, such as its founder's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Ids {
    least: u64,
    width: u8,
    /// For each entity, how far its id is above the least, in `width` little-endian bytes.
    #[serde(serialize_with = "base64_in_text")]
    records: Vec<u8>,
}

impl Ids {
    pub fn new(ids: impl Iterator<Item = u64> + Clone) -> Self {
        let least = ids.clone().min().unwrap_or(0);
        let bits = u64::BITS - (ids.clone().max().unwrap_or(0) - least).leading_zeros();
        let width = bits.div_ceil(8).min(WIDEST) as u8;
        let records = ids.flat_map(|id| (id - least).to_le_bytes().into_iter().take(width.into()));
        Self { least, width, records: records.collect() }
    }

    pub fn at(&self, member: usize) -> u64 {
        let width = usize::from(self.width);
        self.least + little_endian(self.records.iter().skip(member * width).take(width))
    }

    pub fn bytes(&self) -> usize {
        self.records.len()
    }
}
