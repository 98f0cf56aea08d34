//! Rows of cells, as spreadsheets save them.

use crate::{Error, limits};

/// What stands between cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Tab,
    Semicolon,
    Comma,
    /// Any run of spaces.
    Spaces,
}

impl Separator {
    pub fn character(self) -> char {
        match self {
            Self::Tab => '\t',
            Self::Semicolon => ';',
            Self::Comma => ',',
            Self::Spaces => ' ',
        }
    }
}

/// A row of cells.
pub(crate) struct Record<'a> {
    /// The line on which it starts.
    pub line: usize,
    /// Without their quotes and the spaces around them, up to the last that is not empty.
    pub cells: Vec<&'a str>,
    /// How many cells it has with the empty ones at its end.
    pub width: usize,
}

/// The records of a text whose lines end in `\n`, but for the empty ones.
#[derive(Clone)]
pub(crate) struct Records<'a> {
    rest: &'a str,
    line: usize,
    pub separator: Separator,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        Self { rest: text, line: 1, separator }
    }

    /// All of them, the empty ones too.
    pub fn with_empty(mut self) -> impl Iterator<Item = Result<Record<'a>, Error>> {
        std::iter::from_fn(move || (!self.rest.is_empty()).then(|| self.record()))
    }

    fn record(&mut self) -> Result<Record<'a>, Error> {
        let (line, mut cells) = (self.line, Vec::new());
        loop {
            cells.push(self.cell().trim());
            limits::check_count(cells.len(), limits::COLUMNS, "cells in a row")
                .map_err(|error| error.at(line))?;
            let Some(rest) = self.rest.strip_prefix(self.separator.character()) else { break };
            self.rest = rest;
        }
        self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
        self.line += 1;
        let width = cells.len();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        Ok(Record { line, cells, width })
    }

    /// Takes the text up to the next separator or line end that is not in quotes.
    fn cell(&mut self) -> &'a str {
        let (text, ends) = (self.rest.trim_start_matches(' '), [self.separator.character(), '\n']);
        let (cell, rest) =
            in_quotes(text, ends).unwrap_or_else(|| text.split_at(text.find(ends).unwrap_or(text.len())));
        self.line += cell.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        cell
    }
}

/// What stands in the quotes that the text starts with, and what follows them, if that ends the cell.
/// A doubled quote stays so: no number and no name of a column has one.
fn in_quotes(text: &str, ends: [char; 2]) -> Option<(&str, &str)> {
    let inner = text.strip_prefix('"')?;
    let mut close = inner.find('"')?;
    while let Some(after) = inner[close..].strip_prefix("\"\"") {
        close += 2 + after.find('"')?;
    }
    let rest = inner[close + 1..].trim_start_matches(|character| character == ' ' && ends[0] != ' ');
    (rest.is_empty() || rest.starts_with(ends)).then_some((&inner[..close], rest))
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Record<'a>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            match self.record() {
                Ok(record) if record.cells.is_empty() => {}
                other => return Some(other),
            }
        }
        None
    }
}
