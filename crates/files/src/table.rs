//! Columns of numbers, found by their headers.

use std::cmp::Reverse;

use crate::error::quoted;
use crate::number::{Numbers, is_gap};
use crate::record::{Record, Records, Separator};
use crate::{Error, limits, text};

const SAVE_AS_CSV: &str = "save the table as CSV";

/// How many headers an error lists.
const LISTED: usize = 20;

/// The labels of rows that sum up the others.
const SUMMARIES: [&str; 4] = ["total", "sum", "mean", "average"];

/// The numbers in one row of a table.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Its line in the file, counted from 1.
    pub line: usize,
    /// A number for each column that was asked for, in that order.
    pub values: Vec<f64>,
}

/// The rows under the first line that has all these headers, whatever their case. Other columns may hold anything.
/// Every number is finite.
pub fn table(bytes: &[u8], names: &[&str]) -> Result<Vec<Row>, Error> {
    rows(bytes, names, |_| false)
}

/// A [`table`] with NaN where a cell is empty or marked as missing.
pub fn table_with_gaps(bytes: &[u8], names: &[&str]) -> Result<Vec<Row>, Error> {
    rows(bytes, names, is_gap)
}

/// The cells of the first line that has the most of these headers.
pub fn headers(bytes: &[u8], names: &[&str]) -> Result<Vec<String>, Error> {
    let text = text::read(bytes, SAVE_AS_CSV)?;
    Ok(find_header(&text, names)?.0.cells.into_iter().map(String::from).collect())
}

fn rows(bytes: &[u8], names: &[&str], is_gap: fn(&str) -> bool) -> Result<Vec<Row>, Error> {
    let text = text::read(bytes, SAVE_AS_CSV)?;
    let (header, records) = find_header(&text, names)?;
    let columns = names.iter().map(|name| column(&header, name)).collect::<Result<Vec<_>, _>>()?;
    let (separator, mut numbers, mut rows) = (records.separator, Numbers::default(), Vec::new());
    for record in records {
        let Record { line, cells, .. } = record?;
        limits::check_count(rows.len() + 1, limits::ROWS, "rows").map_err(|error| error.at(line))?;
        if cells.len() > header.width {
            let cause = format!("this row has {} cells, but the header has {}", cells.len(), header.width);
            let hint = "give every column a header, and put quotes around a cell with a comma in it";
            return Err(Error::new(cause, hint).at(line));
        }
        if let Some(label) =
            cells.iter().find(|cell| SUMMARIES.iter().any(|word| cell.eq_ignore_ascii_case(word)))
        {
            let cause = format!("this row is labelled {}, so it seems to sum up the others", quoted(label));
            return Err(Error::new(cause, "take out all such rows, or give it another label").at(line));
        }
        let value = |(&column, name): (&usize, &&str)| {
            let cell = cells.get(column).unwrap_or(&"");
            if is_gap(cell) { Ok(f64::NAN) } else { numbers.read(cell, line, || quoted(name)) }
        };
        rows.push(Row { line, values: columns.iter().zip(names).map(value).collect::<Result<_, _>>()? });
    }
    if rows.is_empty() {
        return Err(
            Error::new("the table has no rows under its header", "add a row of numbers").at(header.line)
        );
    }
    numbers.finish(separator)?;
    Ok(rows)
}

/// The row that is most like the header, and the rows after it. It decides what separates the cells.
fn find_header<'a>(text: &'a str, names: &[&str]) -> Result<(Record<'a>, Records<'a>), Error> {
    let mut best = None;
    for separator in [Separator::Tab, Separator::Semicolon, Separator::Comma] {
        let mut records = Records::new(text, separator);
        for _ in 0..limits::ROWS_TO_HEADER {
            let Some(record) = records.next().transpose()? else { break };
            let found =
                names.iter().filter(|name| record.cells.iter().any(|cell| is_named(cell, name))).count();
            // With no name to go by, a row of words is likelier than a title or a row of numbers.
            let words = record.cells.iter().filter(|cell| cell.starts_with(char::is_alphabetic)).count();
            let rank = (found, if found == 0 { words } else { 0 }, Reverse(record.line), record.width);
            if best.as_ref().is_none_or(|(best, _, _)| rank > *best) {
                best = Some((rank, record, records.clone()));
            }
            if found == names.len() {
                break;
            }
        }
    }
    let (_, header, records) = best
        .ok_or_else(|| Error::new("the table is empty", "give it a row of headers, and rows of numbers"))?;
    Ok((header, records))
}

fn is_named(cell: &str, name: &str) -> bool {
    cell.chars().flat_map(char::to_lowercase).eq(name.chars().flat_map(char::to_lowercase))
}

/// Of headers that differ only in case, the one that is spelled like the name.
fn column(header: &Record, name: &str) -> Result<usize, Error> {
    let mut columns: Vec<_> =
        (0..header.cells.len()).filter(|&column| is_named(header.cells[column], name)).collect();
    if columns.iter().any(|&column| header.cells[column] == name) {
        columns.retain(|&column| header.cells[column] == name);
    }
    let error = match columns[..] {
        [only] => return Ok(only),
        [] => {
            let listed: Vec<_> = header.cells.iter().take(LISTED).map(|cell| quoted(cell)).collect();
            let more = if header.cells.len() > LISTED { ", ..." } else { "" };
            Error::new(
                format!("the table has no column {}", quoted(name)),
                format!("its headers are {}{more}; rename one, or the name in the model", listed.join(", ")),
            )
        }
        _ => Error::new(
            format!("the table has {} columns {}", columns.len(), quoted(name)),
            "rename all but one",
        ),
    };
    Err(error.at(header.line))
}
