//! Places axes, curves and a legend. Lengths are in points.

use super::axis::Axis;
use super::{Anchor, Curve, Figure, Mark, Pen, PlotError, PlotOptions, Text, font};
use crate::palette::Colour;
use crate::words;

/// The room for the curves. With its labels and legend, a figure is about as wide as a page's text.
const PLOT: [f64; 2] = [320.0, 216.0];
const MARGIN: f64 = 10.0;
const SMALL_TEXT: f64 = 9.0;
const LARGE_TEXT: f64 = 10.5;
/// From the middle of a digit down to its baseline, in small text.
const TO_BASELINE: f64 = 0.36 * SMALL_TEXT;
const TICK: f64 = 4.0;
const GAP: f64 = 4.0;
const AXIS_WIDTH: f64 = 0.7;
const LEGEND_ROWS: usize = 18;
const LEGEND_ROW: f64 = 13.0;
const MOST_LEGEND_ENTRIES: usize = 3 * LEGEND_ROWS;
const SWATCH: f64 = 19.0;
/// From one line of an axis's label to the next.
const LINE: f64 = 1.25 * LARGE_TEXT;
/// The most characters of a title or a label.
const LONGEST_TEXT: usize = 200;

struct Sheet {
    /// The top left of the plot.
    corner: [f64; 2],
    time: Axis,
    count: Axis,
    marks: Vec<Mark>,
}

pub(super) fn arrange(curves: &[Curve], quantity: &str, options: &PlotOptions) -> Result<Figure, PlotError> {
    let times = curves.iter().flat_map(|curve| &curve.cells).map(|(time, _)| *time);
    let time = Axis::linear(0.0, times.reduce(f64::max).ok_or(PlotError::NoSamples)?, 0.0, false);
    let count = count_axis(curves, options.log);
    let widest = count.ticks.iter().map(|(_, label)| font::width(label, SMALL_TEXT)).fold(0.0, f64::max);
    let heading = if options.title.is_some() { 2.0 * LARGE_TEXT } else { 0.0 };
    let lines = |label: &str, room: f64| font::wrap(&words::shorten(label, LONGEST_TEXT), LARGE_TEXT, room);
    let (below, beside) =
        (lines(options.x_label.as_deref().unwrap_or("Time"), PLOT[0]), lines(quantity, PLOT[1]));
    let corner = [MARGIN + beside.len() as f64 * LINE + 2.0 * GAP + widest + TICK, MARGIN + GAP + heading];

    let mut sheet = Sheet { corner, time, count, marks: Vec::new() };
    sheet.axes();
    let bottom = sheet.labels(below, beside);
    curves.iter().for_each(|curve| sheet.band(curve));
    curves.iter().for_each(|curve| sheet.curve(curve));
    let mut right = sheet.legend(curves);
    if let Some(title) = &options.title {
        let title = words::shorten(title, LONGEST_TEXT);
        right = right.max(corner[0] + font::width(&title, LARGE_TEXT));
        sheet.text(title, [corner[0], MARGIN + LARGE_TEXT], LARGE_TEXT, Anchor::Start);
    }
    let size = [right + MARGIN, bottom + MARGIN].map(f64::ceil);
    Ok(Figure { size, marks: sheet.marks })
}

fn count_axis(curves: &[Curve], log: bool) -> Axis {
    let cells = curves.iter().flat_map(|curve| &curve.cells).map(|(_, cell)| cell);
    let greatest = cells.clone().map(|cell| cell.high).filter(|high| high.is_finite()).fold(0.0, f64::max);
    let positive = cells.clone().map(|cell| cell.mean).filter(|&mean| mean > 0.0);
    if log {
        let least = positive.reduce(f64::min).unwrap_or(1.0);
        Axis::logarithmic(least, greatest.max(least))
    } else {
        let means = cells.clone().map(|cell| cell.mean).filter(|mean| mean.is_finite());
        let is_whole = means.clone().all(|mean| mean.fract() == 0.0);
        // A band about values that are never negative is cut off at 0.
        let is_signed = means.clone().any(|mean| mean < 0.0);
        let least = cells.map(|cell| cell.low).filter(|low| is_signed && low.is_finite()).fold(0.0, f64::min);
        Axis::linear(least, greatest, if is_whole { 1.0 } else { 0.0 }, true)
    }
}

impl Sheet {
    fn place(&self, time: f64, count: f64) -> [f64; 2] {
        let [left, top] = self.corner;
        [left + PLOT[0] * self.time.share(time), top + PLOT[1] * (1.0 - self.count.share(count))]
    }

    fn text(&mut self, words: String, at: [f64; 2], size: f64, anchor: Anchor) {
        self.marks.push(Mark::Text(Text { words, at, size, anchor, turned: false }));
    }

    fn rule(&mut self, points: &[[f64; 2]]) {
        self.marks.push(Mark::Line { points: points.to_vec(), pen: Pen::solid(Colour::INK, AXIS_WIDTH) });
    }

    fn axes(&mut self) {
        let [left, top] = self.corner;
        let bottom = top + PLOT[1];
        self.rule(&[[left, top], [left, bottom], [left + PLOT[0], bottom]]);
        for (time, label) in self.time.ticks.clone() {
            let [x, _] = self.place(time, 0.0);
            self.rule(&[[x, bottom], [x, bottom + TICK]]);
            self.text(label, [x, bottom + TICK + GAP / 2.0 + SMALL_TEXT], SMALL_TEXT, Anchor::Middle);
        }
        for (count, label) in self.count.ticks.clone() {
            let [_, y] = self.place(0.0, count);
            if label.is_empty() {
                self.rule(&[[left - TICK / 2.0, y], [left, y]]);
            } else {
                self.rule(&[[left - TICK, y], [left, y]]);
                self.text(label, [left - TICK - GAP, y + TO_BASELINE], SMALL_TEXT, Anchor::End);
            }
        }
    }

    /// Writes the lines of the two axes' labels, and returns where they end at the bottom.
    fn labels(&mut self, below: Vec<String>, beside: Vec<String>) -> f64 {
        let [left, top] = self.corner;
        let mut y = top + PLOT[1] + TICK + SMALL_TEXT + 2.0 * GAP;
        for words in below {
            y += LINE;
            self.text(words, [left + PLOT[0] / 2.0, y], LARGE_TEXT, Anchor::Middle);
        }
        for (line, words) in beside.into_iter().enumerate() {
            let at = [MARGIN + LARGE_TEXT + line as f64 * LINE, top + PLOT[1] / 2.0];
            self.marks.push(Mark::Text(Text {
                words,
                at,
                size: LARGE_TEXT,
                anchor: Anchor::Middle,
                turned: true,
            }));
        }
        y
    }

    fn band(&mut self, curve: &Curve) {
        for stretch in curve.cells.split(|(_, cell)| !self.count.shows(cell.high)) {
            if stretch.iter().any(|(_, cell)| cell.low < cell.high) {
                let upper = stretch.iter().map(|(time, cell)| self.place(*time, cell.high));
                let lower = stretch.iter().rev().map(|(time, cell)| self.place(*time, cell.low));
                self.marks
                    .push(Mark::Band { outline: upper.chain(lower).collect(), colour: curve.pen.colour });
            }
        }
    }

    fn curve(&mut self, curve: &Curve) {
        for stretch in curve.cells.split(|(_, cell)| !self.count.shows(cell.mean)) {
            let points: Vec<_> = stretch.iter().map(|(time, cell)| self.place(*time, cell.mean)).collect();
            match points[..] {
                [] => {}
                // A line of no length has round ends, so it is a dot.
                [dot] => self.marks.push(Mark::Line {
                    points: vec![dot; 2],
                    pen: Pen::solid(curve.pen.colour, 2.0 * curve.pen.width),
                }),
                _ => self.marks.push(Mark::Line { points, pen: curve.pen }),
            }
        }
    }

    /// Returns where it ends on the right.
    fn legend(&mut self, curves: &[Curve]) -> f64 {
        let entry = |curve: &Curve| (words::shorten(&curve.label, LONGEST_TEXT), Some(curve.pen));
        let mut entries: Vec<_> = curves.iter().map(entry).collect();
        if entries.len() > MOST_LEGEND_ENTRIES {
            entries.truncate(MOST_LEGEND_ENTRIES - 1);
            entries.push((format!("and {} more", curves.len() - entries.len()), None));
        }
        let mut right = self.corner[0] + PLOT[0];
        for column in entries.chunks(LEGEND_ROWS) {
            let left = right + 4.0 * GAP;
            let start = left + SWATCH + GAP;
            for (row, (label, pen)) in column.iter().enumerate() {
                let y = self.corner[1] + TO_BASELINE + row as f64 * LEGEND_ROW;
                if let Some(pen) = *pen {
                    let points = vec![[left, y], [left + SWATCH, y]];
                    self.marks.push(Mark::Line { points, pen });
                }
                self.text(label.clone(), [start, y + TO_BASELINE], SMALL_TEXT, Anchor::Start);
                right = right.max(start + font::width(label, SMALL_TEXT));
            }
        }
        right
    }
}
