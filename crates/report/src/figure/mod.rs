//! Plots for print. A figure is laid out once, as marks, which SVG and PNG then draw alike.

mod axis;
pub(crate) mod font;
mod layout;
pub(crate) mod png;
mod svg;

use std::collections::HashMap;
use std::fmt;

use crate::counts::Cell;
use crate::palette::{self, Colour};
use crate::{Column, Counts, Sweep, words};

/// What to plot.
#[derive(Clone, Debug, Default)]
pub struct PlotOptions {
    /// The columns, by their own names or by that of their family.
    /// None means all of a run's counts, or the first that differs between a sweep's settings.
    pub columns: Vec<String>,
    /// Whether the counts have a logarithmic axis. Zeros are then gaps.
    pub log: bool,
    /// A line above the plot.
    pub title: Option<String>,
    /// Replaces `Time`.
    pub x_label: Option<String>,
    /// Replaces `Count`, or the name of a measure or of a sweep's column. What a band is still follows it.
    pub y_label: Option<String>,
}

/// Why there is no figure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PlotError {
    /// No column has a name that was asked for.
    UnknownColumn {
        /// That name.
        name: String,
        /// The names that there are.
        known: Vec<String>,
    },
    /// There is nothing to plot.
    NoSamples,
}

/// Counts over time, ready to draw.
#[derive(Clone, Debug)]
pub struct Figure {
    /// In points, as are all lengths here; y runs downwards.
    size: [f64; 2],
    marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
enum Mark {
    Line { points: Vec<[f64; 2]>, pen: Pen },
    Band { outline: Vec<[f64; 2]>, colour: Colour },
    Text(Text),
}

#[derive(Clone, Copy, Debug)]
struct Pen {
    colour: Colour,
    width: f64,
    /// Lengths drawn and skipped in turn, before the ends are rounded; none for a solid line.
    dashes: &'static [f32],
}

#[derive(Clone, Debug)]
struct Text {
    words: String,
    /// The anchor's place on the baseline.
    at: [f64; 2],
    size: f64,
    anchor: Anchor,
    /// Whether it reads upwards.
    turned: bool,
}

#[derive(Clone, Copy, Debug)]
enum Anchor {
    Start,
    Middle,
    End,
}

const BAND_OPACITY: f64 = 0.2;
const CURVE_WIDTH: f64 = 1.4;
const DASHES: [&[f32]; 5] = [&[], &[4.0, 3.5], &[0.1, 2.8], &[5.0, 3.0, 0.1, 3.0], &[9.0, 3.5]];

struct Curve {
    label: String,
    pen: Pen,
    cells: Vec<(f64, Cell)>,
}

impl Figure {
    /// A curve for each column, in the colours of the report.
    pub fn of_counts(counts: &Counts, options: &PlotOptions) -> Result<Self, PlotError> {
        let columns = &counts.columns;
        let chosen = choose(columns, options, 0..columns.partition_point(|column| !column.is_measure))?;
        let colours = palette::of_columns(columns);
        let curve = |&index: &usize| {
            let pen = Pen::solid(colours[index], CURVE_WIDTH);
            Curve::new(counts, index, columns[index].name.clone(), pen)
        };
        let curves: Vec<_> = chosen.iter().map(curve).collect();
        layout::arrange(
            &curves,
            &quantity(&common_name(columns, &chosen), options, &[counts.runs], false),
            options,
        )
    }

    /// A curve for each setting and column: coloured by the first parameter that varies, and dashed by the rest.
    pub fn of_sweep(sweep: &Sweep, options: &PlotOptions) -> Result<Self, PlotError> {
        let columns = sweep.columns();
        let chosen = choose(columns, options, (sweep.telling_column(columns.len())..columns.len()).take(1))?;
        let (along, levels) = sweep.first_varied().unwrap_or_default();
        let (mut curves, mut families) = (Vec::new(), HashMap::new());
        for &column in &chosen {
            let prefix = if chosen.len() > 1 { format!("{}: ", columns[column].name) } else { String::new() };
            for setting in sweep.settings.iter().filter(|setting| setting.counts.samples > 0) {
                let label = format!("{prefix}{}", sweep.label(setting));
                let level = levels.partition_point(|&level| level < setting.values[along]);
                let colour = Colour::along_ramp(level as f64 / (levels.len().max(2) - 1) as f64);
                let others = setting.values.iter().enumerate().filter(|&(parameter, _)| parameter != along);
                let others: Vec<_> = others.map(|(_, value)| value.to_bits()).collect();
                let next = families.len();
                let dashes = DASHES[*families.entry((column, others)).or_insert(next) % DASHES.len()];
                curves.push(Curve::new(
                    &setting.counts,
                    column,
                    label,
                    Pen { colour, width: CURVE_WIDTH, dashes },
                ));
            }
        }
        let name = match chosen[..] {
            [only] if !columns[only].is_measure => columns[only].name.clone(),
            _ => common_name(columns, &chosen),
        };
        let ran = sweep.settings.iter().filter(|setting| setting.counts.samples > 0);
        let runs: Vec<_> = ran.map(|setting| setting.counts.runs).collect();
        layout::arrange(&curves, &quantity(&name, options, &runs, sweep.has_failures()), options)
    }

    /// As SVG, with text that can be edited.
    pub fn svg(&self) -> String {
        svg::draw(self)
    }

    /// As PNG at 300 dots per inch. It needs no font on the machine.
    pub fn png(&self) -> Vec<u8> {
        png::draw(self)
    }
}

impl Pen {
    fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dashes: &[] }
    }
}

impl Curve {
    fn new(counts: &Counts, column: usize, label: String, pen: Pen) -> Self {
        let cells = counts.points().filter_map(|point| Some((point.time, *point.cells.get(column)?)));
        Self { label, pen, cells: cells.filter(|(time, _)| time.is_finite()).collect() }
    }
}

/// The indices of the columns asked for, or else `by_default`.
fn choose(
    columns: &[Column],
    options: &PlotOptions,
    by_default: impl Iterator<Item = usize>,
) -> Result<Vec<usize>, PlotError> {
    if options.columns.is_empty() {
        return Ok(by_default.collect());
    }
    let mut chosen = Vec::new();
    for name in &options.columns {
        let before = chosen.len();
        chosen.extend(columns.iter().position(|column| column.name == *name));
        if chosen.len() == before {
            chosen.extend((0..columns.len()).filter(|&index| columns[index].family.as_ref() == Some(name)));
        }
        if chosen.len() == before {
            let known = columns.iter().map(|column| column.name.clone()).collect();
            return Err(PlotError::UnknownColumn { name: name.clone(), known });
        }
    }
    Ok(chosen)
}

/// What the chosen columns all are, with the unit that they share.
fn common_name(columns: &[Column], chosen: &[usize]) -> String {
    let all = || chosen.iter().map(|&index| &columns[index]);
    let shared = |part: fn(&Column) -> &Option<String>| {
        part(all().next()?)
            .as_deref()
            .filter(|&first| all().all(|column| part(column).as_deref() == Some(first)))
    };
    let name = match chosen {
        _ if all().all(|column| !column.is_measure) => "Count",
        [only] => &columns[*only].name,
        _ => shared(|column| &column.family).unwrap_or("Value"),
    };
    shared(|column| &column.unit).map_or(name.to_owned(), |unit| format!("{name} ({unit})"))
}

/// The label of the vertical axis, which says what a band is.
fn quantity(name: &str, options: &PlotOptions, runs: &[u64], some_failed: bool) -> String {
    let name = options.y_label.clone().unwrap_or_else(|| words::name(name));
    match (runs.iter().min(), runs.iter().max()) {
        (_, Some(most @ 2..)) if some_failed => format!("{name} (mean ± SD, n ≤ {most})"),
        (Some(least), Some(most @ 2..)) if least == most => format!("{name} (mean ± SD, n = {most})"),
        (Some(least), Some(most @ 2..)) => format!("{name} (mean ± SD, n = {least}–{most})"),
        _ => name,
    }
}

impl fmt::Display for PlotError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnknownColumn { name, known } => {
                let known = words::shorten(&known.join(", "), 400);
                write!(formatter, "there is no column `{name}`; the columns are {known}")
            }
            Self::NoSamples => formatter.write_str("there are no counts to plot"),
        }
    }
}

impl std::error::Error for PlotError {}
