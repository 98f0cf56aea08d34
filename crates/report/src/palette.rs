//! One colour for a kind of entity, wherever it is shown.

use std::fmt;

use bioscape_model::{Entity, Model};
use serde::{Serialize, Serializer};

use crate::Column;

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Colour(pub [u8; 3]);

/// The first six are Okabe and Ito's, which stay distinct under the common kinds of colour blindness.
const FIRST: [u32; 10] =
    [0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x6b4c9a, 0x8c6d31, 0x66717e, 0xa3b11e];

/// In degrees. Hues this far apart never bunch.
const GOLDEN_ANGLE: f64 = 137.508;

/// Colours nearer than this are taken for one another, as tomato is for the vermilion above.
const CONFUSED: f64 = 130.0;
/// So many more colours than there are columns are tried, to find those that the model has left free.
const SPARES: usize = 64;

/// A colour for each column: the model's own, or else that of its place. If the model has given one like that to
/// another column, it takes the first that is free.
pub(crate) fn of_columns(columns: &[Column]) -> Vec<Colour> {
    let taken: Vec<_> = columns.iter().filter_map(|column| column.colour.map(Colour)).collect();
    let is_free = |colour: &Colour| taken.iter().all(|&other| colour.distance(other) > CONFUSED);
    let unclaimed = |&place: &usize| columns.get(place).is_none_or(|column| column.colour.is_some());
    let mut spares = (0..columns.len() + SPARES).filter(unclaimed).map(Colour::nth).filter(is_free);
    let colour = |(place, column): (usize, &Column)| match (column.colour, Colour::nth(place)) {
        (Some(own), _) => Colour(own),
        (None, usual) if is_free(&usual) => usual,
        (None, usual) => spares.next().unwrap_or(usual),
    };
    columns.iter().enumerate().map(colour).collect()
}

/// That of each kind of entity.
pub(crate) fn of_kinds(model: &Model, columns: &[Column]) -> Vec<Colour> {
    let colours = of_columns(columns);
    let colour = |(index, entity): (usize, &Entity)| {
        let column = columns.iter().position(|column| column.name == entity.name);
        column.map_or(Colour::nth(columns.len() + index), |column| colours[column])
    };
    model.entities.iter().enumerate().map(colour).collect()
}

impl Colour {
    pub const INK: Self = Self([0x1c, 0x24, 0x30]);

    /// The colour of the column or kind at an index.
    pub fn nth(index: usize) -> Self {
        if let Some(packed) = FIRST.get(index) {
            let [_, red, green, blue] = packed.to_be_bytes();
            return Self([red, green, blue]);
        }
        let hue = index as f64 * GOLDEN_ANGLE;
        let middle = [105.0, 130.0, 155.0][index % 3];
        Self(
            [0.0, 120.0, 240.0]
                .map(|phase: f64| (middle + 85.0 * libm::cos((hue - phase).to_radians())) as u8),
        )
    }

    /// The eye tells greens apart best, and blues worst.
    fn distance(self, other: Self) -> f64 {
        let gap = |channel: usize| f64::from(self.0[channel].abs_diff(other.0[channel]));
        (3.0 * gap(0) * gap(0) + 4.0 * gap(1) * gap(1) + 2.0 * gap(2) * gap(2)).sqrt()
    }

    /// From dark blue at 0 through crimson to amber at 1, as a sweep's page colours a parameter's values.
    pub fn along_ramp(share: f64) -> Self {
        Self::from_hue(225.0 + 175.0 * share, 0.55 + 0.35 * share, 0.3 + 0.2 * share)
    }

    /// That of a clone, a clump or a name, as in the playback.
    pub fn of_id(id: u64) -> Self {
        Self::from_hue(id as f64 * GOLDEN_ANGLE % 360.0, 0.7, [0.42, 0.6, 0.5][(id % 3) as usize])
    }

    fn from_hue(hue: f64, saturation: f64, lightness: f64) -> Self {
        Self([0.0, 8.0, 4.0].map(|phase| {
            let hour = (phase + hue / 30.0) % 12.0;
            let lack = (hour - 3.0).min(9.0 - hour).clamp(-1.0, 1.0);
            (255.0 * (lightness - saturation * lightness.min(1.0 - lightness) * lack)).round() as u8
        }))
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(formatter, "#{red:02x}{green:02x}{blue:02x}")
    }
}

impl Serialize for Colour {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
