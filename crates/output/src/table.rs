//! A CSV file, however a spreadsheet or a data frame has saved it.

use std::borrow::Cow;
use std::path::Path;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use crate::error::{FileError, GoesOn, Result};
use crate::lines::Lines;

/// The most characters of a field that an error shows.
const SHOWN_CHARACTERS: usize = 40;

/// What to make of a last line that has no line break.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LastLine {
    /// An editor has dropped the break.
    Whole,
    /// The run is writing it, or was killed while it did.
    Cut,
}

/// A table, at one of its rows.
pub(crate) struct Table<'a> {
    lines: Lines<'a>,
    last_line: LastLine,
    delimiter: u8,
    splitter: Reader,
    /// The fields, one after another and without quotes, and where each ends.
    fields: Vec<u8>,
    ends: Vec<usize>,
    /// 1 if the table has gained a first column without a name, as pandas and R add to number the rows.
    first: usize,
}

impl<'a> Table<'a> {
    /// Opens it at its heading. None if it has none.
    pub fn open(path: &Path, last_line: LastLine, goes_on: GoesOn<'a>) -> Result<Option<Self>> {
        let mut lines = Lines::open(path, goes_on)?;
        if !lines.advance()? || last_line == LastLine::Cut && !lines.is_ended() {
            return match last_line {
                LastLine::Whole => Err(lines.changed("it is empty")),
                LastLine::Cut => Ok(None),
            };
        }
        // The first name is ours or a parameter's, and so holds none of these.
        let delimiter = lines.text().iter().copied().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
        let splitter = ReaderBuilder::new().delimiter(delimiter).build();
        let mut table =
            Self { lines, last_line, delimiter, splitter, fields: Vec::new(), ends: Vec::new(), first: 0 };
        table.split()?;
        table.first = usize::from(table.bytes(0).is_empty());
        Ok(Some(table))
    }

    /// Goes to the next row that holds anything, and says whether there is one.
    pub fn advance(&mut self) -> Result<bool> {
        while self.lines.advance()? {
            if self.last_line == LastLine::Cut && !self.lines.is_ended() {
                break;
            }
            self.split()?;
            if self.width() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn split(&mut self) -> Result<()> {
        let line = self.lines.text();
        self.fields.resize(line.len() + 1, 0);
        self.ends.resize(line.len() + 2, 0);
        let (_, _, bytes, ends) = self.splitter.read_record(line, &mut self.fields, &mut self.ends);
        let (outcome, _, _, last) =
            self.splitter.read_record(b"\n", &mut self.fields[bytes..], &mut self.ends[ends..]);
        self.ends.truncate(ends + last);
        match outcome {
            ReadRecordResult::Record => Ok(()),
            _ => Err(self.changed("a quotation mark is not closed")),
        }
    }

    /// The number of columns, up to the last that is not empty.
    pub fn width(&self) -> usize {
        let mut columns = 0..self.ends.len().saturating_sub(self.first);
        columns.rfind(|&column| !self.bytes(column).is_empty()).map_or(0, |last| last + 1)
    }

    /// A field, without white space around it. One beyond the last is empty.
    pub fn bytes(&self, column: usize) -> &[u8] {
        let index = column + self.first;
        let Some(&end) = self.ends.get(index) else { return &[] };
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.fields[start..end].trim_ascii()
    }

    /// A field as text. It is only held against names that are known, so a wrong guess at its encoding shows.
    pub fn text(&self, column: usize) -> Cow<'_, str> {
        bioscape_files::decode_field(self.bytes(column))
    }

    /// A field as a number. A comma comes before decimals only where it does not part the fields.
    pub fn real(&self, column: usize) -> Result<f64> {
        let text = self.text(column);
        let number = match text.parse() {
            Err(_) if self.delimiter != b',' => text.replace(',', ".").parse(),
            parsed => parsed,
        };
        number.map_err(|_| self.unexpected(column, "a number"))
    }

    /// The same, or none if it is left empty or is `NA`, as pandas and R write what is not a number.
    pub fn optional_real(&self, column: usize) -> Result<Option<f64>> {
        (!matches!(self.bytes(column), b"" | b"NA")).then(|| self.real(column)).transpose()
    }

    /// A field as a whole number. `7.0` is 7, but `7.000` may be 7000, and `7E+11` has lost digits.
    pub fn whole(&self, column: usize) -> Result<u64> {
        let bytes = self.bytes(column);
        let (digits, rest) = bytes.split_at(bytes.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let is_whole = !digits.is_empty() && matches!(rest, b"" | b".0" | b".00" | b",0" | b",00");
        let next = |number: u64, digit: &u8| number.checked_mul(10)?.checked_add((digit - b'0').into());
        let number = digits.iter().try_fold(0, next).filter(|_| is_whole);
        number.ok_or_else(|| self.unexpected(column, "a whole number in plain digits"))
    }

    /// Refuses a row that has more than so many columns.
    pub fn expect_at_most(&self, columns: usize) -> Result<()> {
        let width = self.width();
        if width > columns { Err(self.unexpected(width - 1, "nothing")) } else { Ok(()) }
    }

    /// Refuses a heading that has other names than these, with or without the mark that keeps them text.
    pub fn expect_heading(&self, names: &[&str]) -> Result<()> {
        for (column, name) in names.iter().enumerate() {
            let found = self.text(column);
            if found != name.trim_ascii() && found.strip_prefix('\'') != Some(name.trim_ascii_end()) {
                return Err(self.unexpected(column, &format!("`{name}`")));
            }
        }
        self.expect_at_most(names.len())
    }

    /// The error for a field that is not what was wanted.
    pub fn unexpected(&self, column: usize, wanted: &str) -> FileError {
        let shown: String = self.text(column).chars().take(SHOWN_CHARACTERS).collect();
        let found = if shown.is_empty() { "nothing".into() } else { format!("`{}`", shown.escape_debug()) };
        self.changed(format!(
            "column {} holds {found}, where the run wrote {wanted}",
            column + self.first + 1
        ))
    }

    /// The error for a change at this row.
    pub fn changed(&self, how: impl std::fmt::Display) -> FileError {
        self.lines.changed(how)
    }
}
