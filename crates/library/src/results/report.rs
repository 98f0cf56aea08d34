//! Results as a page or a figure.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use bioscape_output::playback::Recorder;
use bioscape_output::record::{Axis, Meaning, Plan, Record, Status, Units};
use bioscape_output::summary::{self, Moments, Rows};
use bioscape_output::{FileError, GoesOn, number};
use bioscape_report::{
    About, Column, Counts, Figure, Outcome, Playback, PlotError, PlotOptions, Setting, Sweep,
};

use super::Results;
use crate::{Error, ErrorKind, Result};

/// The most failed runs that a page tells of, and the most settings whose last counts are kept for a table.
const FAILURES_SHOWN: usize = 20;
const SETTINGS_LISTED: usize = 20;

/// What [`Results::plot`] draws. The default is every column, as SVG.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Plot {
    /// The columns or measures to draw. With none, all the columns; in a sweep, the first that differs
    /// between its settings.
    pub columns: Vec<String>,
    /// Whether the counts are on a logarithmic scale.
    pub log: bool,
    /// A line above the figure.
    pub title: Option<String>,
    /// The label of the time axis: by default `Time` and the model's unit.
    pub x_label: Option<String>,
    /// The label of the counts' axis.
    pub y_label: Option<String>,
    /// Whether to make a PNG at 300 dots an inch, rather than an SVG.
    pub png: bool,
}

/// As much of the counts as can be shown.
pub(crate) struct Digest {
    pub columns: Arc<[Column]>,
    /// For each of those, what turns its numbers into the unit that is shown.
    factors: Vec<f64>,
    sweep: Sweep,
    /// The last sample of each of the first settings.
    pub last: Vec<Last>,
}

/// A setting's last sample.
#[derive(Clone, Default)]
pub struct Last {
    /// When.
    pub time: f64,
    /// How many runs came this far.
    pub runs: u64,
    /// One for each column, and then for each measure.
    pub means: Vec<f64>,
    /// The sample standard deviations.
    pub deviations: Vec<f64>,
}

impl Digest {
    pub fn new(Record { plan, outcome, .. }: &Record) -> Self {
        let legend = &plan.legend;
        let members =
            legend.families.iter().flat_map(|family| family.members.iter().map(|it| (&it.0, &family.name)));
        let families: BTreeMap<_, _> = members.collect();
        let column = |(index, name): (usize, &String)| Column {
            name: name.clone(),
            colour: plan.colours.get(name).copied(),
            is_measure: index >= plan.columns.len(),
            unit: match legend.measures.get(name) {
                Some(Meaning::Measured { shown, .. }) => Some(shown.clone()),
                _ => None,
            },
            family: families.get(name).map(|&family| family.clone()),
        };
        let columns: Arc<[_]> = plan.series().enumerate().map(column).collect();
        // Until its last sample shows otherwise, each run that has ended counts as failed.
        let setting = |setting| Setting {
            values: (plan.sweep.iter().zip(Axis::setting(&plan.sweep, setting)))
                .map(|(axis, value)| legend.parameter_value(&axis.name, value))
                .collect(),
            counts: Counts::new(columns.clone(), 0),
            failed: outcome.runs_done.saturating_sub(setting * plan.runs_each()).min(plan.runs_each()),
        };
        let settings: Vec<_> = (0..plan.setting_count()).map(setting).collect();
        let last = vec![Last::default(); settings.len().min(SETTINGS_LISTED)];
        Self {
            columns,
            factors: plan
                .series()
                .map(|name| legend.measures.get(name).map_or(1.0, Meaning::factor))
                .collect(),
            sweep: Sweep {
                parameters: plan.sweep.iter().map(|axis| legend.parameter_label(&axis.name)).collect(),
                settings,
            },
            last,
        }
    }

    pub fn add(&mut self, plan: &Plan, moments: &Moments, goes_on: GoesOn) -> bioscape_output::Result<()> {
        if !goes_on() {
            return Err(FileError::interrupted());
        }
        let Moments { setting, time, is_last, runs, means, deviations } = *moments;
        let shown = &mut self.sweep.settings[setting as usize];
        if time == 0.0 {
            shown.counts = Counts::new(self.columns.clone(), runs).among(plan.setting_count());
        }
        let converted =
            |values: &[f64]| -> Vec<_> { values.iter().zip(&self.factors).map(|(a, b)| a * b).collect() };
        shown.counts.push(
            time,
            &converted(means),
            &converted(if plan.runs_each() > 1 { deviations } else { &[] }),
        );
        if is_last {
            shown.failed = shown.failed.saturating_sub(runs);
        }
        if let Some(last) = self.last.get_mut(setting as usize) {
            (last.time, last.runs) = (time, runs);
            means.clone_into(&mut last.means);
            deviations.clone_into(&mut last.deviations);
        }
        Ok(())
    }
}

impl Results {
    /// The report, as one page that works offline. That of a sweep compares the settings.
    pub fn report(&self) -> Result<String> {
        self.report_with(self.playback()?.as_ref())
    }

    /// Counts or measures over time as a figure: the bytes of an SVG or a PNG file.
    pub fn plot(&self, plot: &Plot) -> Result<Vec<u8>> {
        let Plot { columns, log, title, x_label, y_label, png } = plot.clone();
        let x_label =
            x_label.or(self.record.plan.units.as_ref().map(|units| format!("Time ({})", units.time)));
        let options = PlotOptions { columns, log, title, x_label, y_label };
        let sweep = &self.digest(&|| true)?.sweep;
        let figure = match sweep.parameters.len() {
            0 => Figure::of_counts(&sweep.settings[0].counts, &options),
            _ => Figure::of_sweep(sweep, &options),
        };
        let figure = figure.map_err(|error| {
            let kind = if matches!(error, PlotError::NoSamples) { ErrorKind::File } else { ErrorKind::Usage };
            Error::new(kind, error.to_string(), "")
        })?;
        Ok(if png { figure.png() } else { figure.svg().into_bytes() })
    }

    pub(crate) fn report_with(&self, recorder: Option<&Recorder>) -> Result<String> {
        let (about, sweep) = (self.about(), &self.digest(&|| true)?.sweep);
        if !sweep.parameters.is_empty() {
            return Ok(bioscape_report::sweep_report(&about, sweep));
        }
        let model = recorder.map(|_| self.compile()).transpose()?;
        let playback = model.as_deref().zip(recorder).map(|(model, recorder)| Playback { model, recorder });
        Ok(bioscape_report::run_report(&about, &sweep.settings[0].counts, playback))
    }

    pub(crate) fn is_digested(&self) -> bool {
        self.digest.get().is_some()
    }

    pub(crate) fn digest(&self, goes_on: GoesOn) -> Result<&Digest> {
        if let Some(digest) = self.digest.get() {
            return Ok(digest);
        }
        let plan = &self.record.plan;
        let mut digest = Digest::new(&self.record);
        let rows: Rows = &|visit| self.rows(goes_on, visit);
        summary::summarise(&self.record, rows, &mut |moments| digest.add(plan, moments, goes_on))?;
        Ok(self.digest.get_or_init(|| digest))
    }

    fn about(&self) -> About {
        let (info, outcome, counted) = (&self.info, &self.record.outcome, self.statistics());
        let (units, legend) = (self.record.plan.units.as_ref(), &self.record.plan.legend);
        let listed = |Units { length, time, amount, others }: &Units| {
            let all = [length, time, amount].into_iter().chain(others).filter(|unit| !unit.is_empty());
            all.cloned().collect::<Vec<_>>().join(", ")
        };
        let shown = |(name, value): &(String, f64)| {
            (legend.parameter_label(name), legend.parameter_value(name, *value))
        };
        let settings = [
            ("semantics", Some(info.semantics.to_string())),
            ("tick", info.tick.map(number)),
            ("until", Some(number(info.until))),
            ("sample", Some(number(info.sample))),
            ("units", units.map(listed)),
            ("seed", Some(info.seed.to_string())),
            ("runs", info.runs.map(|runs| runs.to_string())),
        ];
        let statistics = [
            ("steps", counted.steps),
            ("reactions", counted.reactions),
            ("stuck redexes", counted.stuck_redexes),
            ("moves", counted.moves),
            ("refused moves", counted.refused_moves),
        ];
        let failures = outcome.failures.iter().take(FAILURES_SHOWN).filter(|_| info.runs.is_some());
        let failures = failures.map(|failure| format!("{} failed:\n{}", failure.run, failure.reason));
        let (mut used, mut other_files) = (Vec::new(), Vec::new());
        for (path, contents) in &self.record.plan.model.files {
            let is_model =
                Path::new(path).extension().is_some_and(|ending| ending.eq_ignore_ascii_case("bio"));
            match is_model.then(|| bioscape_files::decode(&contents.0)) {
                Some(Ok(text)) => used.push((path.clone(), text)),
                _ => other_files.push(path.clone()),
            }
        }
        About {
            title: self.record.plan.model.name.clone(),
            program: format!("bioscape {}", self.record.program_version),
            source: self.record.plan.model.text.clone(),
            used,
            other_files,
            outcome: match outcome.status {
                Status::Finished => Outcome::Finished,
                Status::Failed => Outcome::Failed,
                Status::Stopped | Status::Interrupted => Outcome::Stopped,
                Status::Unfinished => Outcome::Unfinished,
            },
            ending: outcome.message.clone(),
            settings: settings
                .into_iter()
                .filter_map(|(name, value)| Some((name.to_owned(), value?)))
                .collect(),
            units: units.cloned(),
            parameters: info.parameters.iter().map(shown).collect(),
            statistics: statistics.map(|(name, count)| (name.to_owned(), count)).into(),
            warnings: outcome.warnings.iter().cloned().chain(failures).collect(),
        }
    }
}
