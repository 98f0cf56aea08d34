//! Counts and measures over time, in bounded memory.

use std::sync::Arc;

/// The most values kept, over all columns.
const MOST_CELLS: usize = 120_000;
/// Likewise over all the settings of a sweep.
const MOST_SWEEP_CELLS: u64 = 4_000_000;
/// More points than this cannot be told apart on a plot.
const MOST_POINTS: usize = 4096;
/// So many are kept however many columns there are.
const FEWEST_POINTS: usize = 16;

/// Something that a run counts or measures.
#[derive(Clone, Debug, Default)]
pub struct Column {
    /// Its heading.
    pub name: String,
    /// Its red, green and blue, if the model fixes them.
    pub colour: Option<[u8; 3]>,
    /// Whether it is a real number in a unit of its own. Such columns come after the counts.
    pub is_measure: bool,
    /// That unit, if it is known.
    pub unit: Option<String>,
    /// The name that it shares with the measures that one `for` makes.
    pub family: Option<String>,
}

impl Column {
    /// A count, in the colour of its place.
    pub fn count(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// The columns of a run, or their means over an ensemble.
///
/// A long series keeps every second sample, then every fourth, and so on, and always the last. Each kept sample
/// remembers the range of those dropped after it, so that a spike is never lost.
#[derive(Clone, Debug)]
pub struct Counts {
    pub(crate) columns: Arc<[Column]>,
    pub(crate) runs: u64,
    /// How many samples were pushed.
    pub(crate) samples: u64,
    /// How many samples each point stands for.
    pub(crate) stride: u64,
    most_cells: usize,
    points: Vec<Point>,
    /// The latest sample, unless it starts a point.
    latest: Option<Point>,
}

/// A kept sample.
#[derive(Clone, Debug)]
pub(crate) struct Point {
    pub time: f64,
    pub cells: Vec<Cell>,
}

/// One column of a [`Point`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub mean: f64,
    pub deviation: f64,
    /// The least mean minus deviation, from this sample to the next that is kept.
    pub low: f64,
    /// Likewise the greatest mean plus deviation.
    pub high: f64,
}

impl Counts {
    /// No samples yet. `runs` is how many runs each value is the mean of.
    pub fn new(columns: impl Into<Arc<[Column]>>, runs: u64) -> Self {
        Self {
            columns: columns.into(),
            runs,
            samples: 0,
            stride: 1,
            most_cells: MOST_CELLS,
            points: Vec::new(),
            latest: None,
        }
    }

    /// Makes it share its memory with the other settings of a sweep. Call it before any sample is added.
    pub fn among(self, settings: u64) -> Self {
        Self { most_cells: MOST_CELLS.min((MOST_SWEEP_CELLS / settings.max(1)) as usize), ..self }
    }

    /// Adds the next sample. A single run has no `deviations`. A mean that is missing or not finite is a gap.
    pub fn push(&mut self, time: f64, means: &[f64], deviations: &[f64]) {
        let finite =
            |values: &[f64], column: usize| values.get(column).copied().filter(|value| value.is_finite());
        let mut point = self.latest.take().unwrap_or(Point { time, cells: Vec::new() });
        point.time = time;
        point.cells.clear();
        point.cells.extend((0..self.columns.len()).map(|column| {
            let mean = finite(means, column).unwrap_or(f64::NAN);
            let deviation = finite(deviations, column).unwrap_or(0.0);
            Cell { mean, deviation, low: mean - deviation, high: mean + deviation }
        }));

        if self.samples == self.capacity() as u64 * self.stride {
            self.halve();
        }
        match self.points.last_mut() {
            Some(open) if !self.samples.is_multiple_of(self.stride) => {
                open.cover(&point);
                self.latest = Some(point);
            }
            _ => self.points.push(point),
        }
        self.samples += 1;
    }

    /// The kept samples, in order.
    pub(crate) fn points(&self) -> impl DoubleEndedIterator<Item = &Point> + Clone {
        self.points.iter().chain(&self.latest)
    }

    fn capacity(&self) -> usize {
        (self.most_cells / self.columns.len().max(1)).clamp(FEWEST_POINTS, MOST_POINTS)
    }

    fn halve(&mut self) {
        let mut points = std::mem::take(&mut self.points).into_iter();
        while let Some(mut point) = points.next() {
            if let Some(dropped) = points.next() {
                point.cover(&dropped);
            }
            self.points.push(point);
        }
        self.stride *= 2;
    }
}

impl Point {
    fn cover(&mut self, other: &Self) {
        for (cell, other) in self.cells.iter_mut().zip(&other.cells) {
            cell.low = cell.low.min(other.low);
            cell.high = cell.high.max(other.high);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_settings_of_a_sweep_share_their_memory() {
        let kept = |settings| {
            let mut counts = Counts::new(vec![Column::default(); 10], 1).among(settings);
            (0..=1000).for_each(|time| counts.push(time.into(), &[], &[]));
            counts.points().count()
        };
        assert_eq!([1, 100, 10_000].map(kept), [1001, 1001, 33]);
    }

    #[test]
    fn thinning_keeps_true_samples_the_last_one_and_every_extreme() {
        // 1,001 columns give an odd capacity.
        for (columns, samples) in [(1, 101), (1, 4096), (1, 4097), (1, 100_003), (1001, 1000)] {
            let mut counts = Counts::new(vec![Column::default(); columns], 1);
            let value = |index: u64| (index * 7919 % 1009) as f64;
            for index in 0..samples {
                counts.push(index as f64, &[value(index)], &[]);
            }
            assert!(counts.points.len() <= counts.capacity());
            assert_eq!(counts.stride == 1, samples <= counts.capacity() as u64);
            assert_eq!(counts.points().last().unwrap().time, (samples - 1) as f64);
            for (point, start) in counts.points.iter().zip((0..).step_by(counts.stride as usize)) {
                let covered = (start..samples.min(start + counts.stride)).map(value);
                assert_eq!((point.time, point.cells[0].mean), (start as f64, value(start)));
                assert_eq!(Some(point.cells[0].low), covered.clone().reduce(f64::min));
                assert_eq!(Some(point.cells[0].high), covered.reduce(f64::max));
            }
        }
    }
}
