//! Reads the tables. Each row must be the one that comes next, so none is ever taken for another.

use std::collections::HashMap;
use std::io::Write;
use std::path::Path;

use super::writer::Printer;
use super::{Lengths, Row, Sheet};
use crate::error::{FileError, GoesOn, Naming, Result};
use crate::record::{Axis, Outcome, Plan, Record, Status};
use crate::table::{LastLine, Table};
use crate::text::header;
use crate::{Clock, Repair, number};

/// A spreadsheet may keep only six digits of a swept value.
const ROUNDED_SHARE: f64 = 1e-5;

/// The rows that a record or a checkpoint says are there.
#[derive(Clone)]
pub enum Covered {
    /// The first samples of a single run.
    Samples(u64),
    /// All samples of those of these runs that finished.
    Runs(Outcome),
}

/// Visits each row of a folder's tables. While a run is unfinished one may be ahead of the other, and its last rows
/// are then left out.
pub fn read(
    folder: &Path,
    record: &Record,
    goes_on: GoesOn,
    visit: &mut dyn FnMut(Row) -> Result<()>,
) -> Result<()> {
    let (plan, covered) = (&record.plan, Covered::Runs(record.outcome.clone()));
    let last_line = if record.outcome.status == Status::Unfinished { LastLine::Cut } else { LastLine::Whole };
    let mut readers = Vec::new();
    for &sheet in Sheet::of(plan) {
        let Some(table) = Table::open(&folder.join(sheet.file()), last_line, goes_on)? else { return Ok(()) };
        readers.push(Reader::new(table, sheet, plan, &covered)?);
    }
    loop {
        readers.iter_mut().try_for_each(|reader| reader.advance().map(drop))?;
        let (counts, measures) = (&readers[0], &readers[readers.len() - 1]);
        let (ahead, (job, sample)) = match (counts.place, measures.place) {
            (None, None) => return Ok(()),
            (Some(one), Some(other)) if one == other => {
                visit(Row { measures: &measures.measures, ..counts.row() })?;
                continue;
            }
            (None, _) | (_, None) if last_line == LastLine::Cut => return Ok(()),
            (Some(one), Some(other)) if other < one => (counts, other),
            (Some(one), _) => (measures, one),
            (None, Some(other)) => (counts, other),
        };
        return Err(ahead.missing(job, sample));
    }
}

/// Holds the tables against a checkpoint, at which they had these lengths. It writes nothing.
pub fn check<'a>(
    folder: &Path,
    plan: &'a Plan,
    covered: &Covered,
    lengths: Lengths,
    goes_on: GoesOn,
) -> Result<Vec<Repair<'a>>> {
    let mut repairs = Vec::new();
    for (&sheet, length) in Sheet::of(plan).iter().zip(lengths) {
        let (path, covered) = (folder.join(sheet.file()), covered.clone());
        let original = move |file: &mut dyn Write, goes_on: GoesOn| {
            let Some(table) = Table::open(&path, LastLine::Whole, goes_on)? else { return Ok(()) };
            Reader::new(table, sheet, plan, &covered)?.copy(length, file, &path)
        };
        repairs.extend(Repair::find(&folder.join(sheet.file()), length, goes_on, Box::new(original))?);
    }
    Ok(repairs)
}

struct Reader<'a> {
    table: Table<'a>,
    sheet: Sheet,
    plan: &'a Plan,
    clock: Clock,
    covered: &'a Covered,
    axes: Vec<SortedAxis>,
    /// If the settings are the rows of a table: each row, by the bits of its values.
    rows: HashMap<Vec<u64>, u64>,
    /// The job of the last row, and how many rows it has had.
    job: u64,
    samples: u64,
    /// The job and the sample of the row that it is at, unless it is at the end.
    place: Option<(u64, u64)>,
    counts: Vec<u64>,
    measures: Vec<f64>,
}

impl<'a> Reader<'a> {
    fn new(table: Table<'a>, sheet: Sheet, plan: &'a Plan, covered: &'a Covered) -> Result<Self> {
        table.expect_heading(&sheet.heading(plan))?;
        Ok(Self {
            table,
            sheet,
            plan,
            clock: plan.clock(),
            covered,
            axes: plan.sweep.iter().map(SortedAxis::new).collect(),
            rows: (0..plan.setting_count())
                .take_while(|_| Axis::are_a_table(&plan.sweep))
                .map(|row| (Axis::setting(&plan.sweep, row).into_iter().map(f64::to_bits).collect(), row))
                .collect(),
            job: 0,
            samples: 0,
            place: None,
            counts: Vec::new(),
            measures: Vec::new(),
        })
    }

    /// Writes its rows as a run does, until they fill `length` bytes or end.
    fn copy(mut self, length: u64, file: &mut dyn Write, path: &Path) -> Result<()> {
        let mut printer = Printer::new(self.plan);
        let mut line = header(self.sheet.heading(self.plan)).into_bytes();
        let mut written = 0;
        loop {
            file.write_all(&line).to("write", path)?;
            written += line.len() as u64;
            if written >= length || !self.advance()? {
                return self.expect_none_missing_before(self.plan.jobs());
            }
            line.clear();
            printer.print(self.sheet, self.row(), &mut line);
        }
    }

    /// Its own half of the last row.
    fn row(&self) -> Row<'_> {
        Row { job: self.job, sample: self.samples - 1, counts: &self.counts, measures: &self.measures }
    }

    /// Goes to the next row, and says whether there is one.
    fn advance(&mut self) -> Result<bool> {
        if !self.table.advance()? {
            self.place = None;
            return self.expect_none_missing_before(self.plan.jobs()).map(|()| false);
        }
        let job = self.job_of_row()?;
        if job < self.job {
            let [this, last] = [job, self.job].map(|job| self.plan.describe(job));
            return Err(self.table.changed(format!("a row of {this} comes after one of {last}")));
        }
        if job > self.job {
            self.expect_none_missing_before(job)?;
            self.job = job;
            self.samples = 0;
        }
        let time_column = self.axes.len() + usize::from(self.plan.runs.is_some());
        let sample = self.samples;
        if sample == self.clock.samples() {
            return Err(self.table.changed("this row comes after the last sample"));
        }
        if self.clock.sample_at(self.table.real(time_column)?) != Some(sample) {
            let wanted = format!("the time {}", number(self.clock.time(sample)));
            return Err(self.table.unexpected(time_column, &wanted));
        }
        let columns = time_column + 1..time_column + 1 + self.sheet.columns(self.plan).len();
        self.table.expect_at_most(columns.end)?;
        self.counts.clear();
        self.measures.clear();
        for column in columns {
            match self.sheet {
                Sheet::Counts => self.counts.push(self.table.whole(column)?),
                Sheet::Measures => self.measures.push(self.table.optional_real(column)?.unwrap_or(f64::NAN)),
            }
        }
        self.samples += 1;
        self.place = Some((job, sample));
        Ok(true)
    }

    fn setting_of_row(&self) -> Result<u64> {
        let index = |column: usize| {
            let index = self.axes[column].index_of(self.table.real(column)?);
            index.ok_or_else(|| self.table.unexpected(column, "one of the swept values"))
        };
        let mut axes = self.plan.sweep.iter().enumerate();
        if !Axis::are_a_table(&self.plan.sweep) {
            return axes.try_fold(0, |setting, (column, axis)| {
                Ok(setting * axis.values.len() as u64 + index(column)?)
            });
        }
        let values = axes.map(|(column, axis)| Ok(axis.values[index(column)? as usize].0.to_bits()));
        let row = self.rows.get(&values.collect::<Result<Vec<_>>>()?);
        row.copied().ok_or_else(|| self.table.changed("these values are no row of the table of settings"))
    }

    fn job_of_row(&self) -> Result<u64> {
        let setting = self.setting_of_row()?;
        let Some(runs) = self.plan.runs else { return Ok(setting) };
        let run = self.table.whole(self.axes.len())?;
        if run >= runs {
            return Err(self.table.unexpected(self.axes.len(), &format!("a run from 0 to {}", runs - 1)));
        }
        Ok(setting * runs + run)
    }

    /// Refuses to go on to a later job if that would pass over a row that must be there.
    fn expect_none_missing_before(&self, later: u64) -> Result<()> {
        for job in self.job..later {
            let found = if job == self.job { self.samples } else { 0 };
            let wanted = match self.covered {
                Covered::Samples(samples) => *samples,
                Covered::Runs(outcome) if outcome.has_finished(job) => self.clock.samples(),
                Covered::Runs(_) => 0,
            };
            if found < wanted {
                return Err(self.missing(job, found));
            }
        }
        Ok(())
    }

    fn missing(&self, job: u64, sample: u64) -> FileError {
        let run = self.plan.runs.map_or(String::new(), |_| format!(" of {}", self.plan.describe(job)));
        self.table.changed(format!("the row for time {}{run} is missing", number(self.clock.time(sample))))
    }
}

/// The values of a swept parameter, each with its place among them, from the least to the greatest.
struct SortedAxis(Vec<(f64, u64)>);

impl SortedAxis {
    fn new(axis: &Axis) -> Self {
        let mut values: Vec<_> = axis.values.iter().map(|value| value.0).zip(0..).collect();
        values.sort_by(|one, other| one.0.total_cmp(&other.0));
        Self(values)
    }

    /// The place of this value, or else of the nearest that it may be a rounding of.
    fn index_of(&self, value: f64) -> Option<u64> {
        let above = match self.0.binary_search_by(|known| known.0.total_cmp(&value)) {
            Ok(found) => return Some(self.0[found].1),
            Err(above) => above,
        };
        let distance = |known: &(f64, u64)| (known.0 - value).abs();
        let neighbours = self.0.iter().skip(above.saturating_sub(1)).take(2);
        let nearest = neighbours.min_by(|one, other| distance(one).total_cmp(&distance(other)))?;
        (value.is_finite() && distance(nearest) <= ROUNDED_SHARE * value.abs()).then_some(nearest.1)
    }
}
