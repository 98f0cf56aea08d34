//! What is printed when a run ends: a short table, and where the results are.

use std::path::Path;
use std::time::Duration;

use bioscape_library::internal::{self, Last};
use bioscape_library::{Ending, Result, Results};
use bioscape_output::record::{Axis, Plan};
use bioscape_output::{names, number, rounded, unique_names};
use indicatif::HumanCount;

/// The most counts, and the most measures, that the table of a run, and of a sweep, has.
const RUN_COLUMNS: usize = 20;
const SWEEP_COLUMNS: usize = 4;
/// The digits that a measure shows.
const DIGITS: usize = 5;
/// The digits that the time of a `stop` shows.
const TIME_DIGITS: usize = 6;
/// A spread with more decimals than this is shown by its digits.
const MOST_DECIMALS: usize = 6;

pub fn text(results: &Results, elapsed: Duration) -> Result<String> {
    let (plan, counted) = (&internal::record(results).plan, results.statistics());
    let stops = results.stop_times();
    let rows = match internal::last_samples(results)? {
        None => Vec::new(),
        Some(last) if plan.sweep.is_empty() => run_rows(plan, &last[0], &stops),
        Some(last) => sweep_rows(plan, last, &stops),
    };
    let folder = results.folder().unwrap_or(Path::new("."));
    let mut text = format!(
        "{}\n{}\nSeed {}; reactions: {}; moves: {}; {:.1} s.\nResults: {}\n",
        results.message(),
        table(&rows),
        plan.seed,
        HumanCount(counted.reactions),
        HumanCount(counted.moves),
        elapsed.as_secs_f64(),
        folder.display(),
    );
    if plan.output.report && folder.join(names::REPORT).exists() {
        text += &format!("Report:  {}\n", folder.join(names::REPORT).display());
    }
    if folder.join(names::REPLACED).exists() {
        text +=
            &format!("Earlier results, until this run ends: {}\n", folder.join(names::REPLACED).display());
    }
    if results.ending() == Ending::Interrupted {
        text += &format!("To go on: bioscape resume {}\n", quoted(folder));
    }
    Ok(text)
}

fn run_rows(plan: &Plan, last: &Last, stops: &[Option<f64>]) -> Vec<Vec<String>> {
    if last.runs == 0 || plan.series().next().is_none() {
        return Vec::new();
    }
    let what = match () {
        () if last.runs > 1 => "mean ± sd",
        () if plan.measures.is_empty() => "count",
        () => "value",
    };
    let mut rows = vec![vec![format!("t = {}", time(last, stops)), what.to_owned()]];
    let shown = plan.columns.iter().take(RUN_COLUMNS).enumerate();
    rows.extend(shown.map(|(column, name)| vec![name.clone(), count(last, column)]));
    rows.extend(more(plan.columns.len() as u64, RUN_COLUMNS));
    let shown = plan.measures.iter().take(RUN_COLUMNS).zip(plan.columns.len()..);
    rows.extend(shown.map(|(name, column)| vec![name.clone(), measure(last, column)]));
    rows.extend(more(plan.measures.len() as u64, RUN_COLUMNS));
    rows
}

fn sweep_rows(plan: &Plan, settings: &[Last], stops: &[Option<f64>]) -> Vec<Vec<String>> {
    let [counts, measures] = [&plan.columns, &plan.measures].map(|all| &all[..all.len().min(SWEEP_COLUMNS)]);
    let shown = counts.iter().chain(measures).map(String::as_str);
    let swept = plan.sweep.iter().map(|axis| axis.name.as_str());
    let heading: Vec<_> = swept.chain(["time", "runs"]).chain(shown).collect();
    let mut rows = vec![unique_names(&heading, &[])];
    for ((setting, last), stops) in (0..).zip(settings).zip(stops.chunks(plan.runs_each() as usize)) {
        let mut row: Vec<_> = Axis::setting(&plan.sweep, setting).into_iter().map(number).collect();
        row.extend([if last.runs > 0 { time(last, stops) } else { String::new() }, last.runs.to_string()]);
        if last.runs > 0 {
            row.extend((0..counts.len()).map(|column| count(last, column)));
            row.extend((0..measures.len()).map(|index| measure(last, plan.columns.len() + index)));
        }
        rows.push(row);
    }
    rows.extend(more(plan.setting_count(), settings.len()));
    rows
}

/// When the runs were in the state that their last sample shows. After a `stop`, samples only repeat that state.
fn time(last: &Last, stops: &[Option<f64>]) -> String {
    let times = stops.iter().map(|stop| stop.map_or(last.time, |stop| stop.min(last.time)));
    let (earliest, latest) = (times.clone().fold(last.time, f64::min), times.fold(0.0, f64::max));
    let shown = |time| if time == last.time { number(time) } else { rounded(time, TIME_DIGITS) };
    if earliest == latest { shown(latest) } else { format!("{} to {}", shown(earliest), shown(latest)) }
}

fn more(all: u64, shown: usize) -> Option<Vec<String>> {
    (all > shown as u64).then(|| vec![format!("{} more", all - shown as u64)])
}

fn count(last: &Last, column: usize) -> String {
    match last.runs {
        1 => HumanCount(last.means[column] as u64).to_string(),
        _ => spread(last.means[column], last.deviations[column]),
    }
}

fn measure(last: &Last, column: usize) -> String {
    let mean = last.means[column];
    match last.deviations.get(column).filter(|deviation| deviation.is_finite()) {
        Some(&deviation) if (1..=MOST_DECIMALS).contains(&decimals(deviation)) => spread(mean, deviation),
        Some(&deviation) => format!("{} ± {}", rounded(mean, DIGITS), rounded(deviation, 2)),
        None => rounded(mean, DIGITS),
    }
}

/// The decimals up to a deviation's second digit.
fn decimals(deviation: f64) -> usize {
    if deviation > 0.0 { (1.0 - deviation.log10().floor()) as usize } else { 0 }
}

/// Both to the second digit of the deviation, or to whole numbers if that is finer.
fn spread(mean: f64, deviation: f64) -> String {
    match decimals(deviation) {
        0 => format!("{} ± {}", HumanCount(mean.round() as u64), HumanCount(deviation.round() as u64)),
        decimals => format!("{mean:.decimals$} ± {deviation:.decimals$}"),
    }
}

/// The first column to the left, and the others to the right.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |column| rows.iter().filter_map(|row| Some(row.get::<usize>(column)?.chars().count())).max();
    let line = |row: &Vec<String>| {
        let cells = row.iter().enumerate().map(|(column, cell)| match (column, width(column).unwrap_or(0)) {
            (0, width) => format!("  {cell:<width$}"),
            (_, width) => format!("   {cell:>width$}"),
        });
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    if rows.is_empty() { String::new() } else { format!("\n{}", rows.iter().map(line).collect::<String>()) }
}

/// A path as a shell would take it.
fn quoted(path: &Path) -> String {
    let text = path.display().to_string();
    let is_plain = text.chars().all(|letter| letter.is_alphanumeric() || "-_./".contains(letter));
    if is_plain { text } else { format!("\"{text}\"") }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_mean_has_no_more_digits_than_its_spread_bears_out() {
        let shown =
            [(12.375, 7.463), (1478.4, 72.23), (0.25, 0.433), (5.0, 0.0)].map(|(a, b)| super::spread(a, b));
        assert_eq!(shown, ["12.4 ± 7.5", "1,478 ± 72", "0.25 ± 0.43", "5 ± 0"]);
    }
}
