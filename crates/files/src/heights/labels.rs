//! The labels that R, pandas and ImageJ put above the columns and before the rows.

use super::gaps::is_missing;
use super::sheet::Sheet;
use crate::{Error, number};

/// The share of their step by which rounded labels may be uneven.
const UNEVEN: f64 = 0.05;

/// Takes out those that cannot be heights. Labels that do more than count give their step, and its line.
pub(super) fn remove(sheet: &mut Sheet) -> Option<(f64, usize)> {
    if let [first, second, ..] = &sheet.rows[..] {
        let corner = first.cells[0];
        let has_corner = number::parse(corner).is_none() && (corner.is_empty() || !is_missing(corner));
        let (above, before) = (&first.cells[usize::from(has_corner)..], column(sheet, 0).split_off(1));
        let is_header = above.len() + 1 == second.cells.len() && step(above).is_some();
        if is_header && (step(&before).is_some() || corner.is_empty() && are_words(&before)) {
            let steps = [above, &before].map(|labels| step(labels).filter(|_| !counts(labels)));
            let found = steps.into_iter().flatten().reduce(f64::min).map(|step| (step, first.line));
            sheet.promote_first_row();
            sheet.labels = 1;
            return found;
        }
    }
    let (header, before) = (&sheet.header()?.cells, column(sheet, 0));
    let has_empty_corner =
        header.len() == sheet.columns() && header.iter().rposition(|it| it.is_empty()) == Some(0);
    // R's `write.table` has no corner. It names the columns `V1`, `V2` and so on, and counts the rows from 1.
    let is_series = header.iter().all(|name| name.ends_with(|last: char| last.is_ascii_digit()));
    let has_no_corner = header.len() + 1 == sheet.columns()
        && header.len() > 1
        && (is_series || header[..] == ["x", "y", "z"])
        && counts(&before)
        && before[0] == "1";
    sheet.labels = usize::from(has_empty_corner || has_no_corner);
    // ImageJ may give each row a name as well as a number.
    sheet.labels += usize::from(are_words(&column(sheet, sheet.labels)));
    None
}

/// A first row or column that only counts may be labels, unless the next one rises evenly too, as on a slope.
pub(super) fn suspected(sheet: &Sheet) -> Vec<Error> {
    let [first, second, ..] = &sheet.rows[..] else { return Vec::new() };
    let is_suspect = |own: &[&str], next: &[&str]| {
        // With labels both ways, the corner holds any number.
        let from =
            |start: usize| counts(&own[start..]) && step(&next[start..]).is_none_or(|step| step <= 0.0);
        own.len() > 1 && from(0) || own.len() > 3 && from(1)
    };
    let doubt = |what: &str, remedy: &str| {
        let cause = format!("the first {what} only counts, as labels do, but it is taken for heights");
        let hint = format!(
            "if those are labels, {remedy}; if they are heights, write the last with a decimal point"
        );
        Error::new(cause, hint).at(first.line)
    };
    let mut doubts = Vec::new();
    if sheet.labels == 0 && is_suspect(&first.cells, &second.cells) {
        doubts.push(doubt("row", "put `#` before them, or save the map with `header=False`"));
    }
    if sheet.labels == 0 && is_suspect(&column(sheet, 0), &column(sheet, 1)) {
        doubts.push(doubt("column", "save the map without them, with `index=False` or `row.names = FALSE`"));
    }
    doubts
}

fn column<'a>(sheet: &Sheet<'a>, index: usize) -> Vec<&'a str> {
    sheet.rows.iter().map(|row| row.cells.get(index).copied().unwrap_or("")).collect()
}

fn are_words(cells: &[&str]) -> bool {
    let is_word = |cell: &&str| cell.starts_with(char::is_alphabetic) && !is_missing(cell);
    cells.iter().all(|cell| is_word(cell) && number::parse(cell).is_none())
}

/// Whether they are whole numbers that count up from 0 or from 1.
fn counts(cells: &[&str]) -> bool {
    let counts_from = |start: u32| (start..).zip(cells).all(|(count, cell)| cell.parse() == Ok(count));
    cells.len() > 1 && (counts_from(0) || counts_from(1))
}

/// What each number adds to the one before, if that is the same for all and is not 0.
fn step(cells: &[&str]) -> Option<f64> {
    let numbers: Vec<_> = cells.iter().map(|cell| number::parse(cell)).collect::<Option<_>>()?;
    let [first, .., last] = numbers[..] else { return None };
    let step = (last - first) / (numbers.len() - 1) as f64;
    numbers.windows(2).all(|pair| (pair[1] - pair[0] - step).abs() < UNEVEN * step.abs()).then_some(step)
}
