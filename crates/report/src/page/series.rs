//! Counts as the page's script reads them.

use serde::{Serialize, Serializer};

use crate::counts::{Cell, Point};
use crate::palette::{self, Colour};
use crate::{Counts, Sweep, words};

const MOST_COLUMNS: usize = 1_000;
const MOST_SETTINGS: usize = 10_000;
/// The most times, means and deviations in a sweep's page.
const MOST_SWEEP_NUMBERS: usize = 1_200_000;
/// A large sweep gives up columns before a setting has fewer samples than this.
const FEWEST_SWEEP_POINTS: usize = 11;

/// The counts and measures of a run or an ensemble.
#[derive(Serialize)]
pub(super) struct Course {
    runs: u64,
    times: Vec<f64>,
    columns: Vec<Column>,
    series: Vec<Series>,
    notes: Vec<String>,
}

/// Those of a sweep.
#[derive(Serialize)]
pub(super) struct Comparison {
    parameters: Vec<String>,
    columns: Vec<Column>,
    /// The column that the page opens on.
    opening: usize,
    settings: Vec<Entry>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Entry {
    /// As text, because JSON has no infinity.
    values: Vec<String>,
    runs: u64,
    failed: u64,
    times: Vec<f64>,
    series: Vec<Series>,
}

#[derive(Serialize)]
struct Column {
    name: String,
    colour: Colour,
    measure: bool,
    unit: Option<String>,
    family: Option<String>,
}

#[derive(Serialize)]
struct Series {
    mean: Vec<Short>,
    #[serde(skip_serializing_if = "Option::is_none")]
    deviation: Option<Vec<Short>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    range: Option<[Vec<Short>; 2]>,
}

/// A number in few characters: whole ones are exact, and a gap is `null`.
struct Short(f64);

impl Course {
    pub fn new(counts: &Counts) -> Self {
        let mut notes = Vec::new();
        let columns = columns(&counts.columns, MOST_COLUMNS, &mut notes);
        let points: Vec<_> = counts.points().collect();
        let is_thinned = counts.stride > 1;
        if is_thinned {
            let (stride, samples) = (words::count(counts.stride), words::count(counts.samples));
            notes.push(format!(
                "One in {stride} of {samples} samples is drawn; the band spans those between."
            ));
        }
        let series =
            (0..columns.len()).map(|column| Series::new(&points, column, counts.runs, is_thinned)).collect();
        Self { runs: counts.runs, times: times(&points), columns, series, notes }
    }
}

impl Comparison {
    pub fn new(sweep: &Sweep) -> Self {
        let mut notes = Vec::new();
        let settings = first(&sweep.settings, MOST_SETTINGS, "settings", &mut notes);
        let numbers = MOST_SWEEP_NUMBERS / settings.len().max(1);
        let most_columns = ((numbers / FEWEST_SWEEP_POINTS - 1) / 2).min(MOST_COLUMNS);
        let columns = columns(sweep.columns(), most_columns, &mut notes);
        let most_points = numbers / (1 + 2 * columns.len());

        let mut widest_stride = 1;
        let entries = settings.iter().map(|setting| {
            let counts = &setting.counts;
            let all: Vec<_> = counts.points().collect();
            let stride = all.len().saturating_sub(1).div_ceil(most_points - 1).max(1);
            widest_stride = widest_stride.max(stride as u64 * counts.stride);
            let kept = (0..all.len()).filter(|index| index % stride == 0 || index + 1 == all.len());
            let points: Vec<_> = kept.map(|index| all[index]).collect();
            Entry {
                values: setting.values.iter().copied().map(words::number).collect(),
                runs: counts.runs,
                failed: setting.failed,
                times: times(&points),
                series: (0..columns.len())
                    .map(|column| Series::new(&points, column, counts.runs, false))
                    .collect(),
            }
        });
        let settings = entries.collect();
        if sweep.has_failures() {
            notes.push(
                "After a run fails, the mean is over those that are left, and may be biased.".to_owned(),
            );
        }
        if widest_stride > 1 {
            notes.push(format!("One sample in {} is drawn, and the last.", words::count(widest_stride)));
        }
        Self {
            parameters: sweep.parameters.iter().map(|name| words::name(name)).collect(),
            opening: sweep.telling_column(columns.len()),
            columns,
            settings,
            notes,
        }
    }
}

impl Series {
    fn new(points: &[&Point], column: usize, runs: u64, with_range: bool) -> Self {
        let list = |pick: fn(&Cell) -> f64| -> Vec<_> {
            points.iter().map(|point| Short(point.cells.get(column).map_or(f64::NAN, pick))).collect()
        };
        Self {
            mean: list(|cell| cell.mean),
            deviation: (runs > 1).then(|| list(|cell| cell.deviation)),
            range: with_range.then(|| [list(|cell| cell.low), list(|cell| cell.high)]),
        }
    }
}

impl Serialize for Short {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rounded = if self.0.abs() < 1e6 { words::round(self.0, 6) } else { self.0.round() };
        if rounded as i64 as f64 == rounded {
            serializer.serialize_i64(rounded as i64)
        } else {
            serializer.serialize_f64(rounded)
        }
    }
}

/// Without the noise of `3 * 0.1`, so that the settings of a sweep agree on their times.
fn times(points: &[&Point]) -> Vec<f64> {
    points.iter().map(|point| words::round(point.time, 12)).collect()
}

fn columns(all: &[crate::Column], most: usize, notes: &mut Vec<String>) -> Vec<Column> {
    let shown = first(all, most, "columns", notes).iter().zip(palette::of_columns(all));
    let column = |(column, colour): (&crate::Column, Colour)| Column {
        name: words::name(&column.name),
        colour,
        measure: column.is_measure,
        unit: column.unit.clone(),
        family: column.family.as_deref().map(words::name),
    };
    shown.map(column).collect()
}

fn first<'a, T>(all: &'a [T], most: usize, what: &str, notes: &mut Vec<String>) -> &'a [T] {
    if all.len() > most {
        let (most, all) = (words::count(most as u64), words::count(all.len() as u64));
        notes.push(format!("This page holds the first {most} of {all} {what}."));
    }
    &all[..most.min(all.len())]
}
