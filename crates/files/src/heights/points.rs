//! A list of x, y, z points on a regular grid, in any order.

use super::sheet::{Grid, Sheet};
use super::{rounded, units};
use crate::Error;

/// The share of the spacing by which a rounded coordinate may miss its line of the grid.
const OFF_GRID: f64 = 0.05;

/// Three columns with at least so many rows are more likely points than a strip of heights.
const LONG: usize = 8;

const RESAMPLE: &str = "interpolate the points onto a full, regular grid";

pub(super) struct Points {
    pub xs: Vec<f64>,
    pub ys: Vec<f64>,
    /// Row by row.
    pub heights: Vec<f64>,
}

/// The points, if the header names x and y, or if there are three columns of which the first two fill a grid.
pub(super) fn read(sheet: &Sheet, doubts: &mut Vec<Error>) -> Result<Option<Points>, Error> {
    if let Some(columns) = named_columns(sheet) {
        sheet.check_widths()?;
        return on_grid(sheet, &sheet.numbers(&columns)?).map(Some);
    }
    // What is wrong with a cell is said when it is read as a height.
    let Ok(numbers) = sheet.numbers(&[0, 1, 2]) else { return Ok(None) };
    let hint = "if it is one, name its columns in a header `x,y,z`";
    match (on_grid(sheet, &numbers), sheet.columns()) {
        (Ok(points), 3) => return sheet.check_widths().map(|()| Some(points)),
        (Ok(_), _) if sheet.rows.len() >= LONG => {
            doubts.push(Error::new(
                "this looks like a list of points, but all its columns are taken for heights",
                hint,
            ));
        }
        (Err(Error { cause, .. }), 3) if sheet.rows.len() >= LONG && is_scattered(&numbers) => {
            let cause = format!(
                "this looks like a list of points, but is taken for three columns of heights, since {cause}"
            );
            doubts.push(Error::new(cause, format!("if it is one, {RESAMPLE}")));
        }
        _ => {}
    }
    Ok(None)
}

/// Those of x, y and the height: `z`, or else the only other column.
fn named_columns(sheet: &Sheet) -> Option<[usize; 3]> {
    sheet.titles().find_map(|title| {
        let names: Vec<_> = units::labels(title, sheet.separator).into_iter().map(|(name, _)| name).collect();
        let names =
            &names[names.len().checked_sub(sheet.columns()).filter(|&extra| extra <= sheet.labels)?..];
        let find = |wanted: &str| names.iter().position(|name| name == wanted);
        let (x, y) = (find("x")?, find("y")?);
        Some([
            x,
            y,
            ["z", "height", "value"]
                .into_iter()
                .find_map(find)
                .or_else(|| (names.len() == 3).then(|| 3 - x - y))?,
        ])
    })
}

/// Whether the first two columns differ, from each other and from row to row, as those of a strip seldom do.
fn is_scattered(numbers: &[f64]) -> bool {
    let rows = numbers.as_chunks::<3>().0;
    2 * rows.windows(2).filter(|pair| pair[1][0] != pair[1][1] && pair[0][..2] != pair[1][..2]).count()
        > rows.len()
}

fn on_grid(sheet: &Sheet, numbers: &[f64]) -> Result<Points, Error> {
    let points = numbers.as_chunks::<3>().0;
    let [xs, ys] = [0, 1].map(|axis| lines(points.iter().map(|point| point[axis]).collect()));
    let index = |lines: &[f64], place: f64, axis: &str| {
        let step = (lines[lines.len() - 1] - lines[0]) / (lines.len() - 1) as f64;
        let steps = (place - lines[0]) / step;
        let cause = || format!("the points are not evenly spaced along {axis}");
        let is_on_grid = (steps - steps.round()).abs() <= OFF_GRID;
        is_on_grid.then_some(steps.round() as usize).ok_or_else(|| Error::new(cause(), RESAMPLE))
    };
    if xs.len().min(ys.len()) < 2 {
        return Err(Error::new("the points lie in one line", "give at least two values of x and two of y"));
    }
    let mut placed = Vec::with_capacity(points.len());
    for (&[x, y, z], row) in points.iter().zip(&sheet.rows) {
        let place = index(&ys, y, "y").and_then(|down| Ok((down, index(&xs, x, "x")?)));
        placed.push((place.map_err(|error| error.at(row.line))?, z, row.line));
    }
    placed.sort_by_key(|&(place, ..)| place);
    if let Some(pair) = placed.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let cause = format!("the points on lines {} and {} have the same x and y", pair[0].2, pair[1].2);
        return Err(Error::new(cause, "keep one height for each place").at(pair[1].2));
    }
    let filled = placed
        .iter()
        .enumerate()
        .take_while(|(index, it)| it.0 == (index / xs.len(), index % xs.len()))
        .count();
    if let Some(&y) = ys.get(filled / xs.len()) {
        let cause =
            format!("there is no point at x = {}, y = {}", rounded(xs[filled % xs.len()]), rounded(y));
        return Err(Error::new(cause, RESAMPLE));
    }
    let grid = Grid::new(placed.iter().map(|&(_, z, _)| z).collect(), xs.len())?;
    Ok(Points { xs, ys, heights: grid.numbers })
}

/// The lines of the grid along one axis. Places that differ by rounding are on one.
fn lines(mut places: Vec<f64>) -> Vec<f64> {
    places.sort_by(f64::total_cmp);
    let widest = places.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
    places.chunk_by(|a, b| b - a <= 2.0 * OFF_GRID * widest).map(|line| line[line.len() / 2]).collect()
}
