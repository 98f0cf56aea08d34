//! Numbers in cells, with a decimal point or a decimal comma.

use crate::Error;
use crate::error::quoted;
use crate::record::Separator;

/// Reads the numbers of one file, which must agree on the decimal mark.
#[derive(Default)]
pub(crate) struct Numbers<'a> {
    /// The first number with a point, and its line.
    point: Option<(&'a str, usize)>,
    /// The first number with a comma, and its line.
    comma: Option<(&'a str, usize)>,
    /// Whether some comma cannot be one between thousands.
    comma_is_decimal: bool,
}

impl<'a> Numbers<'a> {
    /// The finite number in a cell. `column` is how an error names the cell's column.
    pub fn read(&mut self, cell: &'a str, line: usize, column: impl Fn() -> String) -> Result<f64, Error> {
        self.try_to_read(cell, line).ok_or_else(|| not_a_number(cell, &column()).at(line))
    }

    /// The same, if the cell holds one.
    pub fn try_to_read(&mut self, cell: &'a str, line: usize) -> Option<f64> {
        let plain = ungrouped(cell);
        let plain = plain.as_deref().unwrap_or(cell);
        let value = parse(plain).filter(|value| value.is_finite())?;
        if plain.contains('.') {
            self.point.get_or_insert((cell, line));
        } else if plain.contains(',') {
            self.comma.get_or_insert((cell, line));
            self.comma_is_decimal |= plain != cell || !is_grouped(cell, &[',']);
        }
        Some(value)
    }

    /// Refuses a file in which a mark may have stood between thousands.
    pub fn finish(self, separator: Separator) -> Result<(), Error> {
        let Some((comma, line)) = self.comma else { return Ok(()) };
        if let Some((point, other)) = self.point {
            let cause = format!(
                "{} on line {line} has a comma, but {} on line {other} has a point",
                quoted(comma),
                quoted(point)
            );
            let hint = "use one decimal mark throughout, and nothing between thousands";
            return Err(Error::new(cause, hint).at(line.max(other)));
        }
        if self.comma_is_decimal || separator == Separator::Semicolon {
            return Ok(());
        }
        let cause = format!("{} may have a decimal comma, or a comma between thousands", quoted(comma));
        let hint =
            format!("write {} or {}", quoted(&comma.replace(',', ".")), quoted(&comma.replace(',', "")));
        Err(Error::new(cause, hint).at(line))
    }
}

/// Whether it is what spreadsheets, R and pandas write where nothing was measured.
pub(crate) fn is_gap(cell: &str) -> bool {
    ["", "NA", "N/A", "#N/A", "NaN"].iter().any(|gap| cell.eq_ignore_ascii_case(gap))
}

/// The value with either decimal mark and either minus sign. It may be infinite or NaN.
pub(crate) fn parse(cell: &str) -> Option<f64> {
    cell.parse().or_else(|_| cell.replace(',', ".").replace('\u{2212}', "-").parse()).ok()
}

/// The number without the marks between its thousands, if they can be nothing else.
fn ungrouped(cell: &str) -> Option<String> {
    let (whole, fraction) = cell.split_at(cell.rfind(['.', ',']).unwrap_or(cell.len()));
    let marks: &[char] = match fraction.chars().next() {
        Some('.') if whole.contains(',') => &[','],
        Some(',') if whole.contains('.') => &['.'],
        _ => &[' ', '\u{a0}', '\u{202f}', '\''],
    };
    is_grouped(whole, marks).then(|| whole.replace(marks, "") + fraction)
}

/// Whether it is a whole number with these marks between its thousands.
fn is_grouped(number: &str, marks: &[char]) -> bool {
    let is_group = |group: &str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    number.trim_start_matches(['+', '-', '\u{2212}']).split_once(marks).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len()) && !first.starts_with('0') && rest.split(marks).all(is_group)
    })
}

/// The error for a cell that should hold a number. `column` is how it names the cell's column.
pub fn not_a_number(cell: &str, column: &str) -> Error {
    if cell.is_empty() {
        return Error::new(format!("the cell in column {column} is empty"), "fill in a number");
    }
    let (what, hint) = match parse(cell) {
        Some(_) => ("a finite number", "fill in missing values first"),
        None if cell.matches(':').count() == 1 => ("a number", "give a time all three parts, as in 1:30:00"),
        None => ("a number", "write a plain number such as 1250.5, with no unit"),
    };
    Error::new(format!("{} in column {column} is not {what}", quoted(cell)), hint)
}
