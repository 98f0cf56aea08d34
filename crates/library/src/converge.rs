//! Runs a model again with finer numerics, and tells whether its results move.

use std::time::Instant;

use bioscape_output::{number, rounded};

use crate::run::Monitor;
use crate::{Ending, Error, ErrorKind, Experiment, Model, Options, Progress, Result};

/// The runs of each ensemble, unless they are given.
const RUNS: u64 = 8;
/// The normal deviate that chance exceeds once in a thousand times. It is strict, as many columns are compared.
const CHANCE: f64 = 3.29;
/// The time to come is judged after so many seconds, or else after the first ensemble.
const TRIAL: f64 = 5.0;

/// A way to make the numerics finer.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Change {
    None,
    /// It is divided by this.
    Tick(f64),
    Spacing,
    Overlap,
}

impl Change {
    fn name(self) -> String {
        match self {
            Self::None => "none".into(),
            Self::Tick(divisor) => format!("tick / {divisor}"),
            Self::Spacing => "spacing / 2".into(),
            Self::Overlap => "overlap / 4".into(),
        }
    }

    /// About how many times as long a run takes.
    fn cost(self) -> f64 {
        match self {
            Self::None => 1.0,
            Self::Tick(divisor) => divisor,
            Self::Spacing | Self::Overlap => 4.0,
        }
    }

    fn advice(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Tick(_) => {
                "take a shorter tick; a `step` is taken once a tick, so give a `diffusion` instead"
            }
            Self::Spacing => "give the grids a finer `spacing`",
            Self::Overlap => "give a smaller `set overlap`",
        }
    }

    /// None if the model has no such setting.
    fn apply(self, usual: &Experiment) -> Result<Option<Experiment>> {
        let model = &usual.first.1;
        let has_grids = !model.flows.is_empty() || model.fields_on_grids().next().is_some();
        let refined = match (self, model.settings.tick) {
            (Self::None, _) => Ok(usual.clone()),
            (Self::Tick(divisor), Some(tick)) => usual.changed(|options| {
                (options.tick, options.threads) = (Some(tick / divisor), usual.threads);
            }),
            (Self::Spacing, _) if has_grids => usual.refined(|overrides| overrides.halves_spacing = true),
            (Self::Overlap, _) if model.states.iter().any(|state| state.geometry.drag.is_some()) => {
                usual.refined(|overrides| overrides.overlap = Some(model.overlap / 4.0))
            }
            _ => return Ok(None),
        };
        refined.map(Some).map_err(|error| self.blame(error))
    }

    fn blame(self, error: Error) -> Error {
        match (self, error.kind()) {
            (Self::None, _) | (_, ErrorKind::Interrupted) => error,
            _ => error.with_note(&format!("this was with {}", self.name())),
        }
    }
}

/// The mean of a column's last value over the runs.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    /// The mean.
    pub value: f64,
    /// Its standard error.
    pub error: f64,
}

/// How a column answers a change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It stays within the tolerance.
    Holds,
    /// The runs are too few to tell.
    Unsure,
    /// It moves by more than both the tolerance and chance.
    Moves,
}

/// One column under one change.
#[derive(Clone, Debug)]
pub struct Finding {
    change: Change,
    /// The column.
    pub column: String,
    /// What it comes to.
    pub estimate: Estimate,
    /// Beside the model as it is.
    pub verdict: Verdict,
    usual: Estimate,
}

impl Finding {
    /// The change, as the table names it.
    pub fn change(&self) -> String {
        self.change.name()
    }

    /// How far it moved, in percent.
    fn shift(&self) -> String {
        let (Estimate { value, error }, usual) = (self.estimate, self.usual);
        let [shift, error] =
            [value - usual.value, error.hypot(usual.error)].map(|it| 100.0 * it / usual.value.abs());
        if self.change == Change::None || !shift.is_finite() {
            String::new()
        } else {
            format!("{shift:+.1} ± {error:.1}%")
        }
    }
}

/// What [`converge`] found.
pub struct Convergence {
    /// Change by change.
    pub findings: Vec<Finding>,
    /// The seed of every ensemble.
    pub seed: u64,
    runs: u64,
    tolerance: f64,
}

/// `tolerance` is a share. With no columns named, it takes all the counts and measures. `announce` is told how long it will take.
pub fn converge(
    model: &Model,
    options: &Options,
    (columns, tolerance): (&[String], f64),
    announce: &mut dyn FnMut(String),
    monitor: Monitor,
) -> Result<Convergence> {
    let runs = options.runs.unwrap_or(RUNS);
    if runs < 2 {
        return Err(Error::usage("one run has no standard error", "ask for 2 or more"));
    } else if !(tolerance > 0.0 && tolerance < 1.0) {
        return Err(Error::usage(
            "the tolerance must lie between 0 and 100%",
            "give one such as 0.05, or 5%",
        ));
    }
    let usual = Experiment::new(
        model,
        &Options { runs: Some(runs), report: false, frames: false, ..options.clone() },
    )?;
    let names: Vec<&str> = usual.plan.series().map(String::as_str).collect();
    if let Some(name) = columns.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(Error::usage(
            format!("there is no column `{name}`"),
            format!("choose from {}", names.join(", ")),
        ));
    }
    let mut ensembles = Vec::new();
    for change in [Change::None, Change::Tick(4.0), Change::Tick(16.0), Change::Spacing, Change::Overlap] {
        ensembles.extend(change.apply(&usual)?.map(|experiment| (change, experiment)));
    }
    let mut convergence = Convergence { findings: Vec::new(), seed: usual.plan.seed, runs, tolerance };
    let (total, count) =
        (ensembles.iter().map(|ensemble| ensemble.0.cost()).sum::<f64>(), ensembles.len() as u64);
    let (began, mut done, mut first) = (Instant::now(), 0.0, Vec::new());
    let mut forecast =
        Some(|share: f64| announce(forecast(count, runs, began.elapsed().as_secs_f64() / share)));
    for ((change, experiment), before) in ensembles.iter().zip(0..) {
        let estimates = last_values(experiment, &mut |progress| {
            let fraction = (done + change.cost() * progress.fraction) / total;
            if let Some(mut forecast) =
                forecast.take_if(|_| fraction > 0.0 && began.elapsed().as_secs_f64() > TRIAL)
            {
                forecast(fraction);
            }
            monitor(Progress {
                fraction,
                jobs_done: before * runs + progress.jobs_done,
                jobs: count * runs,
                ..progress
            })
        });
        let estimates = estimates.map_err(|error| change.blame(error))?;
        done += change.cost();
        if let Some(mut forecast) = forecast.take() {
            forecast(done / total);
        }
        if *change == Change::None {
            first.clone_from(&estimates);
        }
        for ((&name, estimate), &usual) in names.iter().zip(estimates).zip(&first) {
            if columns.is_empty() || columns.iter().any(|column| column == name) {
                let verdict = if *change == Change::None {
                    Verdict::Holds
                } else {
                    judge(usual, estimate, runs, tolerance)
                };
                convergence.findings.push(Finding {
                    change: *change,
                    column: name.to_owned(),
                    estimate,
                    verdict,
                    usual,
                });
            }
        }
    }
    Ok(convergence)
}

fn forecast(ensembles: u64, runs: u64, seconds: f64) -> String {
    let time = match seconds {
        ..90.0 => format!("{:.0} s", seconds.max(1.0)),
        90.0..5400.0 => format!("{:.0} min", seconds / 60.0),
        _ => format!("{:.1} h", seconds / 3600.0),
    };
    format!("note: {} runs will take about {time}, or longer if the population grows", ensembles * runs)
}

fn last_values(experiment: &Experiment, monitor: Monitor) -> Result<Vec<Estimate>> {
    let results = experiment.run(monitor)?;
    if results.ending() != Ending::Finished {
        let reason =
            results.failures().into_iter().next().map_or(results.message().into(), |failure| failure.1);
        let error = Error::already_rendered(ErrorKind::Stopped, reason);
        return Err(error.with_note("the mean of the other runs would be biased, so nothing is compared"));
    }
    let last = &results.digest(&|| true)?.last[0];
    let estimate =
        |(&value, deviation): (&f64, &f64)| Estimate { value, error: deviation / (last.runs as f64).sqrt() };
    Ok(last.means.iter().zip(&last.deviations).map(estimate).collect())
}

fn judge(usual: Estimate, finer: Estimate, runs: u64, tolerance: f64) -> Verdict {
    let (shift, error) = ((finer.value - usual.value).abs(), finer.error.hypot(usual.error));
    let allowed = tolerance * usual.value.abs();
    if usual.value.total_cmp(&finer.value).is_eq() && !usual.value.is_finite()
        || shift + 2.0 * error <= allowed
    {
        Verdict::Holds
    } else if shift > allowed.max(student(CHANCE, 2.0 * (runs - 1) as f64) * error) {
        Verdict::Moves
    } else {
        Verdict::Unsure
    }
}

/// Student's deviate for a normal one, by Fisher's series (Abramowitz and Stegun, 26.7.5).
fn student(normal: f64, freedom: f64) -> f64 {
    let square = normal * normal;
    let first = (square + 1.0) / 4.0;
    let second = ((5.0 * square + 16.0) * square + 3.0) / 96.0;
    let third = (((3.0 * square + 19.0) * square + 17.0) * square - 15.0) / 384.0;
    normal * (1.0 + (first + (second + third / freedom) / freedom) / freedom)
}

impl Convergence {
    /// Whether any column moves.
    pub fn moves(&self) -> bool {
        self.findings.iter().any(|finding| finding.verdict == Verdict::Moves)
    }

    /// What moves, and what cannot be told, as a terminal shows it.
    pub fn warnings(&self) -> Vec<String> {
        let percent = rounded(100.0 * self.tolerance, 3);
        let mut warnings = Vec::new();
        for findings in self.findings.chunk_by(|one, other| one.change == other.change) {
            let moved = names(findings, Verdict::Moves);
            if !moved.is_empty() {
                let (name, advice) = (findings[0].change(), findings[0].change.advice());
                warnings.push(format!("warning: {name} moves {moved} by over {percent}%\n  hint: {advice}"));
            }
        }
        let unsure = names(&self.findings, Verdict::Unsure);
        if !unsure.is_empty() {
            warnings.push(format!(
                "warning: {} runs are too few to tell whether {unsure} stay within {percent}%\n  hint: ask for more with `--runs`; a column that is NaN cannot be judged",
                self.runs
            ));
        }
        warnings
    }

    /// How it came out, in a sentence.
    pub fn summary(&self) -> String {
        let verdict = match self.findings.iter().any(|finding| finding.change != Change::None) {
            false => "The model has no tick, no grid and no pushing, so there is nothing to make finer.",
            true if self.moves() => "The result depends on the numerics.",
            true => "Nothing moves by more than both the tolerance and chance.",
        };
        format!("{verdict} Seed {}; {} runs of each.", self.seed, self.runs)
    }

    /// A table to read, column by column, with its heading first.
    pub fn rows(&self) -> Vec<Vec<String>> {
        let mut findings: Vec<_> = self.findings.iter().collect();
        findings.sort_by_cached_key(|finding| {
            self.findings.iter().position(|first| first.column == finding.column)
        });
        let row = |finding: &Finding| {
            let Estimate { value, error } = finding.estimate;
            let verdict = match finding.verdict {
                Verdict::Holds => "",
                Verdict::Unsure => "unsure",
                Verdict::Moves => "MOVES",
            };
            let estimate = format!("{} ± {}", rounded(value, 5), rounded(error, 2));
            vec![finding.column.clone(), finding.change(), estimate, finding.shift(), verdict.to_owned()]
        };
        let heading = ["column", "change", "mean ± error", "shift", ""].map(String::from).into();
        [heading].into_iter().chain(findings.into_iter().map(row)).collect()
    }

    /// The text of `convergence.csv`.
    pub fn csv(&self) -> String {
        let line = |finding: &Finding| {
            let [value, error] = [finding.estimate.value, finding.estimate.error].map(number);
            format!("{},{},{value},{error}\n", finding.change(), bioscape_output::field(&finding.column))
        };
        ["change,column,value,error\n".to_owned()].into_iter().chain(self.findings.iter().map(line)).collect()
    }

    /// The text of `convergence.html`.
    pub fn page(&self, model: &Model) -> String {
        let sentences: Vec<_> = [self.summary()].into_iter().chain(self.warnings()).collect();
        bioscape_report::table_page(
            &format!("Convergence of {}", model.recorded().name),
            &sentences,
            &self.rows(),
        )
    }
}

/// The columns with a verdict, each once.
fn names(findings: &[Finding], verdict: Verdict) -> String {
    let chosen = findings.iter().filter(|finding| finding.verdict == verdict);
    let names: std::collections::BTreeSet<_> =
        chosen.map(|finding| format!("`{}`", finding.column)).collect();
    Vec::from_iter(names).join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_moves_only_beyond_both_the_tolerance_and_chance() {
        let verdict =
            |value, error| judge(Estimate { value: 100.0, error }, Estimate { value, error }, 8, 0.05);
        assert_eq!(verdict(104.0, 0.1), Verdict::Holds);
        assert_eq!(verdict(106.0, 0.1), Verdict::Moves);
        assert_eq!(verdict(120.0, 5.0), Verdict::Unsure);
        assert_eq!(verdict(100.0, 5.0), Verdict::Unsure);
        assert_eq!(verdict(f64::NAN, 0.0), Verdict::Unsure);
        // From a table of Student's distribution.
        assert!((student(CHANCE, 14.0) - 4.140).abs() < 0.005);
    }
}
