//! Rows and columns in which every height is missing. Left out in silence, they would move the rest of the map.

use super::sheet::Sheet;
use crate::Error;
use crate::error::quoted;
use crate::number::is_gap;
use crate::record::Separator;

pub(super) fn check(sheet: &Sheet, doubts: &mut Vec<Error>) -> Result<(), Error> {
    let (Some(first), columns) = (sheet.rows.first(), sheet.columns()) else { return Ok(()) };
    for title in sheet.titles().filter(|title| title.cells.len() == columns) {
        let last = title.cells[columns - 1];
        // The first cell may be the row's label.
        if title.cells[usize::from(columns > 2)..].iter().all(|cell| is_missing(cell)) {
            let cause = format!("every height in this row is missing: it has {}", quoted(last));
            return Err(Error::new(cause, "fill them in, or take the row out").at(title.line));
        }
    }
    if sheet.separator == Separator::Spaces {
        return Ok(());
    }
    if let Some(row) = sheet.empty_rows.iter().find(|row| row.width >= columns) {
        let hint = "fill in its heights if it belongs to the map, or else take it out";
        doubts.push(Error::new("this row is empty, so the map is read without it", hint).at(row.line));
    }
    let names_all = sheet.header().is_some_and(|header| header.cells.len() == columns);
    if !names_all && sheet.rows.iter().all(|row| row.width > columns) {
        let cause = format!("column {} is empty, so the map is read without it", columns + 1);
        let hint = "fill in its heights if it belongs to the map, or else take the separator off the end of each row";
        doubts.push(Error::new(cause, hint).at(first.line));
    }
    Ok(())
}

/// Instruments and databases have more marks for a point that was not measured than tables do.
pub(super) fn is_missing(cell: &str) -> bool {
    let words = ["none", "null", "missing", "bad", "<na>", "no data"];
    is_gap(cell)
        || words.iter().any(|word| cell.eq_ignore_ascii_case(word))
        || matches!(cell, "-" | "--" | "?" | "***")
}
