//! The results of a sweep.

use crate::counts::Point;
use crate::{Column, Counts, words};

/// Means that differ by less than this share of their size look alike on a plot.
const ALIKE: f64 = 1e-5;

/// One model under many settings.
#[derive(Clone, Debug)]
pub struct Sweep {
    /// The names of the swept parameters.
    pub parameters: Vec<String>,
    /// Each combination of values. All have the same columns.
    pub settings: Vec<Setting>,
}

/// One combination of values.
#[derive(Clone, Debug)]
pub struct Setting {
    /// A value for each swept parameter.
    pub values: Vec<f64>,
    /// The counts over the runs that came as far as each sample, with no samples if none began.
    pub counts: Counts,
    /// How many runs failed.
    pub failed: u64,
}

impl Sweep {
    pub(crate) fn columns(&self) -> &[Column] {
        let mut all = self.settings.iter().map(|setting| &*setting.counts.columns);
        all.find(|columns| !columns.is_empty()).unwrap_or_default()
    }

    pub(crate) fn has_failures(&self) -> bool {
        self.settings.iter().any(|setting| setting.failed > 0)
    }

    /// The first parameter that takes several values, with those values in ascending order.
    pub(crate) fn first_varied(&self) -> Option<(usize, Vec<f64>)> {
        (0..self.parameters.len()).find_map(|parameter| {
            let mut values: Vec<_> = self.settings.iter().map(|setting| setting.values[parameter]).collect();
            values.sort_by(f64::total_cmp);
            values.dedup();
            (values.len() > 1).then_some((parameter, values))
        })
    }

    /// Of the first so many columns, the first in which the settings end differently, or else differ at any sample.
    pub(crate) fn telling_column(&self, among: usize) -> usize {
        let mut runs =
            self.settings.iter().map(|setting| &setting.counts).filter(|counts| counts.samples > 0);
        let Some(first) = runs.next() else { return 0 };
        let differ = |(one, other): (&Point, &Point), column: usize| {
            let [one, other] = [one, other].map(|point| point.cells[column].mean);
            (one - other).abs() > ALIKE * one.abs().max(other.abs())
        };
        let in_the_end = |&column: &usize| {
            let mut ends =
                runs.clone().filter_map(|counts| first.points().next_back().zip(counts.points().next_back()));
            ends.any(|pair| differ(pair, column))
        };
        let ever = |&column: &usize| {
            runs.clone()
                .flat_map(|counts| first.points().zip(counts.points()))
                .any(|pair| differ(pair, column))
        };
        (0..among).find(in_the_end).or_else(|| (0..among).find(ever)).unwrap_or(0)
    }

    /// Such as `dose = 10, growth = 0.1`.
    pub(crate) fn label(&self, setting: &Setting) -> String {
        let pairs = self.parameters.iter().zip(&setting.values);
        pairs
            .map(|(name, &value)| format!("{name} = {}", words::number(value)))
            .collect::<Vec<_>>()
            .join(", ")
    }
}
