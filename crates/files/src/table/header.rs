//! Finding a table's header, and its columns in that.

use std::cmp::Reverse;

use crate::error::quoted;
use crate::record::{Record, Records, Separator};
use crate::{Error, limits};

/// How many headers an error lists.
const LISTED: usize = 20;

/// The row that is most like the header, and the rows after it. It decides what separates the cells.
pub(super) fn find_header<'a>(text: &'a str, names: &[&str]) -> Result<(Record<'a>, Records<'a>), Error> {
    let mut best = None;
    for separator in [Separator::Tab, Separator::Semicolon, Separator::Comma] {
        let mut records = Records::new(text, separator);
        for _ in 0..limits::ROWS_TO_HEADER {
            let Some(record) = records.next().transpose()? else { break };
            let count = |matches: &dyn Fn(&str, &str) -> bool| {
                names.iter().filter(|name| record.cells.iter().any(|cell| matches(cell, name))).count()
            };
            let in_full = count(&is_named);
            let found = count(&|cell, name| is_named(cell, name) || unit_after(cell, name).is_some());
            // With no name to go by, a row of words is likelier than a title or a row of numbers.
            let words = record.cells.iter().filter(|cell| cell.starts_with(char::is_alphabetic)).count();
            let rank = (found, if found == 0 { words } else { in_full }, Reverse(record.line), record.width);
            if best.as_ref().is_none_or(|(best, _, _)| rank > *best) {
                best = Some((rank, record, records.clone()));
            }
            if in_full == names.len() {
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

/// The unit of a header such as `Length (um)`, if the rest of it is a name.
fn unit_after<'a>(cell: &'a str, name: &str) -> Option<&'a str> {
    let (end, _) = cell.char_indices().nth(name.chars().count())?;
    is_named(&cell[..end], name).then(|| in_brackets(cell[end..].trim_start()))?
}

pub(super) fn in_brackets(text: &str) -> Option<&str> {
    let between = |(opening, closing): (char, char)| text.strip_prefix(opening)?.strip_suffix(closing);
    [('(', ')'), ('[', ']')].into_iter().find_map(between).map(str::trim)
}

/// The index of a column, and the unit that its header adds to the name. A header with none wins. Of those that differ
/// only in case, the one that is spelled like the name does.
pub(super) fn column<'a>(header: &Record<'a>, name: &str) -> Result<(usize, Option<&'a str>), Error> {
    let cells = || header.cells.iter().copied().enumerate();
    let mut columns: Vec<_> =
        cells().filter(|(_, cell)| is_named(cell, name)).map(|(column, _)| (column, None)).collect();
    if columns.is_empty() {
        columns.extend(cells().filter_map(|(column, cell)| Some((column, Some(unit_after(cell, name)?)))));
    }
    let is_spelled = |&(column, _): &(usize, _)| header.cells[column].starts_with(name);
    if columns.iter().any(is_spelled) {
        columns.retain(is_spelled);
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
