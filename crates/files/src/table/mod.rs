//! Columns of a table, found by their headers.

mod clock;
mod header;

use crate::error::quoted;
use crate::number::{Numbers, is_gap, parse};
use crate::record::{Record, Records};
use crate::{Error, limits, text};
use header::{column, find_header, in_brackets};

const SAVE_AS_CSV: &str = "save the table as CSV";

/// The labels of rows that sum up the others.
const SUMMARIES: [&str; 4] = ["total", "sum", "mean", "average"];

/// A row of units is among the first so many under the header.
const ROWS_TO_UNITS: usize = 5;

/// What is to be read of a table.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The headers, in any case, and with or without their units.
    pub headers: &'a [&'a str],
    /// Whether a word with no brackets is a unit, given the index of its header.
    pub is_unit: &'a dyn Fn(usize, &str) -> bool,
    /// Whether other text may follow the rows, as in a plate reader's file. The first header is then that of the time.
    pub may_have_footer: bool,
}

/// The columns that were asked for, in that order.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The unit that each states, with its line.
    pub units: Vec<Option<(String, usize)>>,
    /// There is at least one.
    pub rows: Vec<Row>,
    /// What may not have been read as it was meant.
    pub doubts: Vec<Error>,
}

/// One row of a table.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Its line in the file, counted from 1.
    pub line: usize,
    /// One for each column.
    pub cells: Vec<Cell>,
}

/// What a cell holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// A finite number.
    Number(f64),
    /// A time such as `0:15:00`.
    Seconds(f64),
    /// Anything else, even nothing.
    Word(Box<str>),
}

impl Cell {
    /// Whether it is empty or marked as missing.
    pub fn is_gap(&self) -> bool {
        matches!(self, Self::Word(word) if is_gap(word))
    }
}

/// The cells of the first line that has the most of these headers.
pub fn headers(bytes: &[u8], names: &[&str]) -> Result<Vec<String>, Error> {
    let text = text::read(bytes, SAVE_AS_CSV)?;
    Ok(find_header(&text, names)?.0.cells.into_iter().map(String::from).collect())
}

/// The rows under the first line that has all the headers. Other columns may hold anything.
pub fn table(bytes: &[u8], wanted: Wanted) -> Result<Table, Error> {
    let text = text::read(bytes, SAVE_AS_CSV)?;
    let (header, mut records) = find_header(&text, wanted.headers)?;
    let found = wanted.headers.iter().map(|name| column(&header, name)).collect::<Result<Vec<_>, _>>()?;
    let (columns, in_header): (Vec<usize>, Vec<Option<&str>>) = found.into_iter().unzip();
    let row_of_units = take_units(&mut records, &columns, wanted)?;
    let unit = |(&column, in_header): (&usize, Option<&str>)| {
        let is_named_with_unit = in_header.is_none() && header.cells[column].ends_with([')', ']']);
        let below = row_of_units.iter().filter(|_| !is_named_with_unit).find_map(|row| {
            let cell = *row.cells.get(column)?;
            Some((in_brackets(cell).unwrap_or(cell), row.line))
        });
        let stated = in_header.map(|unit| (unit, header.line)).or(below);
        stated.filter(|(unit, _)| !matches!(*unit, "" | "-")).map(|(unit, line)| (unit.to_owned(), line))
    };
    let units = columns.iter().zip(in_header).map(unit).collect();

    let (separator, mut numbers) = (records.separator, Numbers::default());
    let (mut rows, mut doubts) = (Vec::<Row>::new(), Vec::new());
    while let Some(record) = records.next().transpose()? {
        if wanted.may_have_footer && rows.last().is_some_and(|last| starts_footer(&record, last, &columns)) {
            doubts.extend(lost_rows(record.line, records, &columns));
            break;
        }
        check_row(&record, &header, rows.len())?;
        let cell = |&column: &usize| {
            let cell = record.cells.get(column).unwrap_or(&"");
            match numbers.try_to_read(cell, record.line) {
                Some(number) => Cell::Number(number),
                None => clock::seconds(cell).map_or_else(|| Cell::Word((*cell).into()), Cell::Seconds),
            }
        };
        rows.push(Row { line: record.line, cells: columns.iter().map(cell).collect() });
    }
    if rows.is_empty() {
        let error = Error::new("the table has no rows under its header", "add a row of numbers");
        return Err(error.at(header.line));
    }
    numbers.finish(separator)?;
    Ok(Table { units, rows, doubts })
}

fn check_row(Record { line, cells, .. }: &Record, header: &Record, before: usize) -> Result<(), Error> {
    limits::check_count(before + 1, limits::ROWS, "rows").map_err(|error| error.at(*line))?;
    if cells.len() > header.width {
        let cause = format!("this row has {} cells, but the header has {}", cells.len(), header.width);
        let hint = "give every column a header, and put quotes around a cell with a comma in it";
        return Err(Error::new(cause, hint).at(*line));
    }
    if let Some(label) =
        cells.iter().find(|cell| SUMMARIES.iter().any(|word| cell.eq_ignore_ascii_case(word)))
    {
        let cause = format!("this row is labelled {}, so it seems to sum up the others", quoted(label));
        return Err(Error::new(cause, "take out all such rows, or give it another label").at(*line));
    }
    Ok(())
}

fn is_value(cell: &str) -> bool {
    parse(cell).is_some() || clock::seconds(cell).is_some()
}

fn has_value(record: &Record, column: usize) -> bool {
    record.cells.get(column).is_some_and(|cell| is_value(cell))
}

/// Takes a row of units if there is one, and the rows of words before it.
fn take_units<'a>(
    records: &mut Records<'a>,
    columns: &[usize],
    wanted: Wanted,
) -> Result<Option<Record<'a>>, Error> {
    let mut rest = records.clone();
    for _ in 0..ROWS_TO_UNITS {
        let row = rest.next().transpose()?.filter(|row| !row.cells.iter().any(|cell| is_value(cell)));
        let Some(row) = row else { break };
        let is_unit = |(index, &column): (usize, &usize)| {
            row.cells
                .get(column)
                .is_some_and(|cell| (wanted.is_unit)(index, in_brackets(cell).unwrap_or(cell)))
        };
        let is_all_in_brackets = row.cells.iter().all(|cell| cell.is_empty() || in_brackets(cell).is_some());
        if is_all_in_brackets || columns.iter().enumerate().any(is_unit) {
            *records = rest;
            return Ok(Some(row));
        }
    }
    Ok(None)
}

/// A row with no time is a slip if it has other values and follows the rest directly.
fn starts_footer(record: &Record, last: &Row, columns: &[usize]) -> bool {
    let is_apart = record.line > last.line + 1;
    !has_value(record, columns[0]) && (is_apart || !columns.iter().any(|&column| has_value(record, column)))
}

/// Tells of the first row in a footer that looks like one of the table's.
fn lost_rows(footer: usize, rest: Records, columns: &[usize]) -> Option<Error> {
    let is_like_a_row = |row: &Record| {
        has_value(row, columns[0]) && columns[1..].iter().any(|&column| has_value(row, column))
    };
    let row = rest.map_while(Result::ok).find(is_like_a_row)?;
    let cause = format!("the table ends above line {footer}, so this row and those after it are left out");
    Some(Error::new(cause, "if they belong to it, take out the text between").at(row.line))
}
