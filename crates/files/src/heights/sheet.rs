//! The lines of a height map, sorted into notes and rows.

use crate::number::{self, Numbers};
use crate::record::{Record, Records, Separator};
use crate::{Error, limits};

/// A point of a list takes three cells, and may have a label.
const CELLS: usize = 4 * limits::HEIGHTS;

pub(super) struct Sheet<'a> {
    /// The lines of words above the rows, and the comments, without their `#`.
    pub notes: Vec<Record<'a>>,
    /// The last line of words above the rows, or else the last comment there.
    header: Option<usize>,
    pub rows: Vec<Record<'a>>,
    /// The lines that have separators and nothing else.
    pub empty_rows: Vec<Record<'a>>,
    /// How many columns of labels have been taken from the start of each row.
    pub labels: usize,
    pub separator: Separator,
}

/// Heights, row by row, in two or more rows and columns.
pub(super) struct Grid {
    pub numbers: Vec<f64>,
    pub columns: usize,
}

impl<'a> Sheet<'a> {
    pub fn read(text: &'a str) -> Result<Self, Error> {
        let separator = separator(text);
        let [notes, rows, empty_rows] = [const { Vec::new() }; 3];
        let mut sheet = Self { notes, header: None, rows, empty_rows, labels: 0, separator };
        let (mut cells, mut title, mut comment) = (0, None, None);
        for record in Records::new(text, separator).with_empty() {
            let mut record = record?;
            if record.cells.is_empty() && record.width == 1 {
                continue;
            }
            cells += record.width;
            limits::check_count(cells, CELLS, "cells").map_err(|error| error.at(record.line))?;
            if record.cells.is_empty() {
                sheet.empty_rows.push(record);
            } else if is_comment(record.cells[0]) {
                record.cells[0] = record.cells[0].trim_start_matches(['#', ' ']);
                if separator == Separator::Spaces && record.cells[0].is_empty() {
                    record.cells.remove(0);
                }
                comment = if sheet.rows.is_empty() { Some(sheet.notes.len()) } else { comment };
                sheet.notes.push(record);
            } else if sheet.rows.is_empty() && is_title(&record.cells, separator) {
                title = Some(sheet.notes.len());
                sheet.notes.push(record);
            } else {
                sheet.rows.push(record);
            }
        }
        Ok(Self { header: title.or(comment), ..sheet })
    }

    /// The note that may name the columns.
    pub fn header(&self) -> Option<&Record<'a>> {
        self.header.map(|index| &self.notes[index])
    }

    /// The notes that stand above the rows.
    pub fn titles(&self) -> impl Iterator<Item = &Record<'a>> {
        self.notes.iter().take_while(|note| self.rows.first().is_none_or(|row| note.line < row.line))
    }

    /// Makes the first row the header.
    pub fn promote_first_row(&mut self) {
        let place = self.titles().count();
        self.notes.insert(place, self.rows.remove(0));
        self.header = Some(place);
    }

    /// The cells of a row after its labels.
    pub fn cells<'b>(&self, row: &'b Record<'a>) -> &'b [&'a str] {
        row.cells.get(self.labels..).unwrap_or_default()
    }

    /// How many cells the first row has after its labels.
    pub fn columns(&self) -> usize {
        self.rows.first().map_or(0, |row| self.cells(row).len())
    }

    pub fn grid(&self) -> Result<Grid, Error> {
        self.check_widths()?;
        let columns = self.columns();
        Grid::new(self.numbers(&(0..columns).collect::<Vec<_>>())?, columns)
    }

    pub fn check_widths(&self) -> Result<(), Error> {
        let columns = self.columns();
        let Some(row) = self.rows.iter().find(|row| self.cells(row).len() != columns) else { return Ok(()) };
        let (width, first) = (self.cells(row).len(), self.rows[0].line);
        let cause = format!("this row is {width} wide, but that on line {first} is {columns} wide");
        Err(Error::new(cause, "give every row as many numbers, and fill in those that are missing")
            .at(row.line))
    }

    /// Those in these columns, row by row.
    pub fn numbers(&self, columns: &[usize]) -> Result<Vec<f64>, Error> {
        let (mut reader, mut numbers) = (Numbers::default(), Vec::new());
        for row @ &Record { line, .. } in &self.rows {
            for &column in columns {
                let cell = self.cells(row).get(column).unwrap_or(&"");
                let number =
                    reader.read(cell, line, || (self.labels + column + 1).to_string()).map_err(|error| {
                        let hint =
                            "fill in a missing height, put `#` before a title, and take out any labels";
                        let is_label = line == self.rows[0].line && number::parse(cell).is_none();
                        if is_label { Error { hint: hint.into(), ..error } } else { error }
                    })?;
                numbers.push(limits::check_coordinate(number).map_err(|error| error.at(line))?);
            }
        }
        reader.finish(self.separator).map(|()| numbers)
    }
}

impl Grid {
    pub fn new(numbers: Vec<f64>, columns: usize) -> Result<Self, Error> {
        limits::check_count(numbers.len(), limits::HEIGHTS, "heights")?;
        let rows = numbers.len() / columns.max(1);
        if rows.min(columns) < 2 {
            let cause = format!("this height map is only {rows} by {columns}");
            return Err(Error::new(cause, "give it at least two rows of two numbers"));
        }
        Ok(Self { numbers, columns })
    }
}

/// As the last row of numbers shows, since titles stand above.
fn separator(text: &str) -> Separator {
    let is_row =
        |line: &&str| !line.starts_with('#') && line.contains(|character: char| character.is_ascii_digit());
    let row = text.lines().rev().map(str::trim).find(is_row).unwrap_or("");
    let row: String = row.split('"').step_by(2).collect();
    // A label such as `row 1` has a space of its own.
    let numbers =
        row.split_once(',').filter(|_| row.starts_with(char::is_alphabetic)).map_or(&*row, |it| it.1);
    let spaced = numbers.contains(' ') && !row.contains(", ") && !row.contains(" ,");
    let marked =
        [Separator::Tab, Separator::Semicolon].into_iter().find(|mark| row.contains(mark.character()));
    marked.unwrap_or(if spaced { Separator::Spaces } else { Separator::Comma })
}

/// A spreadsheet's errors, such as `#DIV/0!` and `#N/A`, start as a comment does.
fn is_comment(cell: &str) -> bool {
    cell.strip_prefix('#').is_some_and(|rest| {
        !rest.starts_with(char::is_uppercase)
            || rest.contains(|next: char| next.is_lowercase() || next == ' ')
    })
}

/// Between spaces, a title falls into words, of which some may be numbers.
fn is_title(cells: &[&str], separator: Separator) -> bool {
    let numbers = cells.iter().filter(|cell| number::parse(cell).is_some()).count();
    numbers == 0
        || separator == Separator::Spaces && number::parse(cells[0]).is_none() && 2 * numbers < cells.len()
}
