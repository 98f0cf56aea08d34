//! A height map: a grid of heights, or a list of points on a grid.

mod gaps;
mod labels;
mod points;
mod sheet;
mod units;

use bioscape_geometry::Mesh;

use crate::solid::scaled;
use crate::{Error, Solid, limits, text};
use sheet::{Grid, Sheet};
use units::{Stated, Unit};

/// The share by which the pitch may differ from the file's own, which is often rounded.
const PITCH_TOLERANCE: f64 = 0.01;

/// Heights below this share of the pitch were probably saved in another unit.
const FLAT: f64 = 1e-3;

/// What a model says of the lengths in a height map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lengths {
    /// The distance between its points.
    pub pitch: f64,
    /// What its heights are multiplied by, whatever unit it states.
    pub scale: Option<f64>,
    /// A metre in the model's unit, if it has one.
    pub metre: Option<f64>,
}

/// All that lies under a height map. Its titles and labels are left out, and the unit that it states is converted.
pub fn heights(bytes: &[u8], lengths: Lengths) -> Result<Solid, Error> {
    let text = read(bytes, lengths.pitch)?;
    let (mut sheet, mut doubts) = (Sheet::read(&text)?, Vec::new());
    let stated = Stated::read(&sheet)?;
    gaps::check(&sheet, &mut doubts)?;
    let label_step = labels::remove(&mut sheet);
    let (mut heights, xs, ys) = if let Some(mut points) = points::read(&sheet, &mut doubts)? {
        let scale = Unit::scale(stated.lateral.as_ref(), lengths.metre, &mut doubts);
        for places in [&mut points.xs, &mut points.ys] {
            multiply(places, scale)?;
            check_pitch(places[1] - places[0])?;
        }
        doubts.extend(unused_pitch(lengths.pitch, points.xs[1] - points.xs[0]));
        (points.heights, points.xs, points.ys)
    } else {
        let Grid { numbers, columns } = sheet.grid()?;
        doubts.extend(labels::suspected(&sheet));
        doubts.extend(other_width(&stated, lengths, [columns, numbers.len() / columns]));
        doubts.extend(label_step.and_then(|step| other_labels(step, lengths.pitch)));
        let places = |count: usize| (0..count).map(|index| index as f64 * lengths.pitch).collect::<Vec<_>>();
        let (xs, ys) = (places(columns), places(numbers.len() / columns));
        (numbers, xs, ys)
    };
    let scale =
        lengths.scale.unwrap_or_else(|| Unit::scale(stated.heights.as_ref(), lengths.metre, &mut doubts));
    multiply(&mut heights, scale)?;
    if lengths.scale.is_none() && stated.heights.is_none() {
        doubts.extend(flat(&heights, xs[1] - xs[0]));
    }
    doubts.dedup();
    Ok(Solid { doubts, ..Solid::of(Mesh::under_grid(&heights, &xs, &ys)) })
}

/// Takes every number under the titles for a height, as release 0.2 did for the runs that it stored.
pub fn plain_heights(bytes: &[u8], pitch: f64) -> Result<Solid, Error> {
    let Grid { numbers, columns } = Sheet::read(&read(bytes, pitch)?)?.grid()?;
    Ok(Solid::of(Mesh::under(&numbers, columns, pitch)))
}

fn read(bytes: &[u8], pitch: f64) -> Result<String, Error> {
    check_pitch(pitch)?;
    text::read(bytes, "save the heights as CSV")
}

fn check_pitch(pitch: f64) -> Result<(), Error> {
    if (1.0 / limits::COORDINATE..=limits::COORDINATE).contains(&pitch) {
        return Ok(());
    }
    let cause = format!("the pitch of this height map is {pitch:?}");
    Err(Error::new(cause, "give the distance between its points, from 1e-30 to 1e30"))
}

fn multiply(values: &mut [f64], scale: f64) -> Result<(), Error> {
    values.iter_mut().try_for_each(|value| scaled(*value, scale).map(|product| *value = product))
}

fn differs(pitch: f64, own: f64) -> bool {
    (pitch / own - 1.0).abs() > PITCH_TOLERANCE
}

/// With four digits, for a message.
fn rounded(value: f64) -> String {
    let value: f64 = format!("{value:.3e}").parse().unwrap_or(value);
    if (1e-3..1e6).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}

fn unused_pitch(pitch: f64, own: f64) -> Option<Error> {
    let (shown, own_shown) = (rounded(pitch), rounded(own));
    differs(pitch, own).then(|| {
        Error::new(
            format!("the points keep their own x and y, so they are {own_shown} apart and not {shown}"),
            format!(
                "give {own_shown} as the pitch, or name their unit in a header such as `x (nm),y (nm),z (nm)`; \
                 if they count pixels, save the map as a grid"
            ),
        )
    })
}

/// A stated size runs from the first point to the last, or over the whole pixels around them.
fn other_width(stated: &Stated, lengths: Lengths, counts: [usize; 2]) -> Option<Error> {
    stated.sizes.iter().zip(counts).zip(["columns", "rows"]).find_map(|((size, count), things)| {
        let (number, unit) = size.as_ref()?;
        let size = number * unit.metres? * lengths.metre?;
        let [own, other] = [count, count - 1].map(|steps| size / steps as f64);
        let cause = format!("this puts the {things} {} apart, but the pitch is {}", rounded(own), rounded(lengths.pitch));
        let hint = "give the scan's own pitch; if its pixels are not square, resample it or save it as x, y, z points";
        (differs(lengths.pitch, own) && differs(lengths.pitch, other)).then(|| Error::new(cause, hint).at(unit.line))
    })
}

fn other_labels((step, line): (f64, usize), pitch: f64) -> Option<Error> {
    let cause = format!("the labels go in steps of {}, but the pitch is {}", rounded(step), rounded(pitch));
    let hint = "labels are left out, so the first row and column lie at 0 and the others a pitch apart; \
        a list of x, y, z points keeps its own x and y";
    differs(pitch, step).then(|| Error::new(cause, hint).at(line))
}

fn flat(heights: &[f64], pitch: f64) -> Option<Error> {
    let greatest = heights.iter().fold(0.0, |greatest, height| height.abs().max(greatest));
    (0.0 < greatest && greatest < FLAT * pitch).then(|| {
        Error::new(
            format!(
                "no height exceeds {}, so at a pitch of {} the map is flat",
                rounded(greatest),
                rounded(pitch)
            ),
            "give the unit of the heights as a scale, as in `heights(\"scan.csv\", 0.5, 1 [m])`",
        )
    })
}
