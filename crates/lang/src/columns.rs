//! Turns the cells of a table into numbers in a model's units. Models and fits share this.

use bioscape_files::{Cell, Error, Table, not_a_number, quoted};

use crate::names::Names;
use crate::text::hints::did_you_mean;
use crate::units::{Powers, Unit, Units};

/// What a model knows that a table may use.
#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    pub units: Option<&'a Units>,
    pub names: &'a Names,
}

/// One column of a table.
pub struct Column<'a> {
    pub table: &'a Table,
    pub index: usize,
    pub header: &'a str,
    /// Whether a cell may be empty, or marked as missing.
    pub may_have_gaps: bool,
    /// The unit that its numbers are wanted in, if that is known. Otherwise it is the model's own.
    pub wanted: Option<&'a str>,
}

/// The numbers of a column, with NaN for a gap.
#[derive(Default)]
pub struct Numbers {
    pub values: Vec<f64>,
    /// The dimension of the unit that it states, and that unit as it is written.
    pub unit: Option<(Powers, String)>,
    /// The set of the first name in it.
    pub set: Option<usize>,
    pub doubt: Option<Error>,
}

impl Vocabulary<'_> {
    /// Whether a word under a header is a unit.
    pub fn is_unit(&self, word: &str) -> bool {
        Unit::parse_stated(word).is_ok() && self.names.find(word).is_none()
    }

    pub fn numbers(&self, column: &Column) -> Result<Numbers, Error> {
        let cells = || column.table.rows.iter().map(|row| (&row.cells[column.index], row.line));
        let (mut numbers, mut of_numbers, mut of_seconds) = (Numbers::default(), None, Unit::ONE);
        let has_numbers = cells().any(|(cell, _)| matches!(cell, Cell::Number(_)));
        if let Some((stated, line)) = column.table.units[column.index].as_ref().filter(|_| has_numbers) {
            if self.units.is_some() {
                let (unit, ratio) = self.ratio(column, stated).map_err(|error| error.at(*line))?;
                (numbers.unit, of_numbers) = (Some((unit.powers, stated.clone())), Some(ratio));
            } else {
                let (unit, header) = (quoted(stated), quoted(column.header));
                let cause = format!("the model has no units, so the unit {unit} of {header} is ignored");
                let hint =
                    "name them, as in `set units um, h`, or make sure that the numbers are in the model's";
                numbers.doubt = Some(Error::new(cause, hint).at(*line));
            }
        }
        if let Some((_, line)) = cells().find(|(cell, _)| matches!(cell, Cell::Seconds(_))) {
            of_seconds = self.ratio_of_clock(column, &numbers).map_err(|error| error.at(line))?;
            numbers.unit.get_or_insert((Powers::TIME, String::new()));
        }
        for (cell, line) in cells() {
            numbers.values.push(match cell {
                Cell::Number(number) => of_numbers.map_or(*number, |ratio| ratio.scale(*number)),
                Cell::Seconds(seconds) => of_seconds.scale(*seconds),
                _ if column.may_have_gaps && cell.is_gap() => f64::NAN,
                Cell::Word(word) => {
                    let unknown = || self.unknown_word(word, column.header).at(line);
                    let (set, index) = self.names.find(word).ok_or_else(unknown)?;
                    numbers.set.get_or_insert(set);
                    index as f64
                }
            });
        }
        Ok(numbers)
    }

    /// A stated unit, and what converts it to the one that is wanted.
    fn ratio(&self, column: &Column, stated: &str) -> Result<(Unit, Unit), Error> {
        let header = quoted(column.header);
        let unit = Unit::parse_stated(stated).map_err(|(_, known)| {
            let cause = format!("the unit {} of the column {header} is unknown", quoted(stated));
            Error::new(cause, format!("{known}; to keep the numbers as they are, name the whole header"))
        })?;
        let ratio = match (column.wanted.and_then(|it| Some((it, Unit::parse(it).ok()?))), self.units) {
            (Some((_, wanted)), _) if wanted.powers.is(unit.powers) => Ok(unit.times(&wanted, -1.0)),
            (Some((wanted, _)), _) => Err((
                format!("the column {header} is in {}, but the model has it in `{wanted}`", quoted(stated)),
                "those are of different dimensions: check that this is the right column".to_owned(),
            )),
            (None, Some(units)) => units.ratio(unit, stated),
            (None, None) => Ok(unit),
        };
        ratio.map(|ratio| (unit, ratio)).map_err(|(cause, hint)| Error::new(cause, hint))
    }

    fn ratio_of_clock(&self, column: &Column, numbers: &Numbers) -> Result<Unit, Error> {
        let header = quoted(column.header);
        if self.units.is_none() {
            let cause = format!("the column {header} has a clock time, but the model has no units");
            return Err(Error::new(cause, "name them, as in `set units um, h`"));
        }
        if numbers.unit.as_ref().is_some_and(|(powers, _)| !powers.is(Powers::TIME)) {
            let cause = format!("the column {header} has a clock time, but its unit is not a time");
            return Err(Error::new(cause, "write a plain number"));
        }
        self.ratio(column, "s").map(|(_, ratio)| ratio)
    }

    fn unknown_word(&self, word: &str, header: &str) -> Error {
        let (known, header) = (self.names.all(), quoted(header));
        if known.is_empty() || !word.starts_with(char::is_alphabetic) {
            return not_a_number(word, &header);
        }
        let hint = did_you_mean(word, known.iter().copied()).unwrap_or_else(|| {
            let listed = quoted(&known[..known.len().min(20)].join(", "));
            format!("write a number, or one of the model's names: {listed}")
        });
        Error::new(format!("{} in column {header} is neither a number nor a name", quoted(word)), hint)
    }
}
