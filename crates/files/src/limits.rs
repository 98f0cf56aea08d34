//! Every limit on a file. Together they keep time and memory in proportion to its size.

use crate::Error;

/// The size of the largest file.
pub const MAX_BYTES: usize = 256 << 20;
/// Triangles in a surface, and likewise vertices.
pub(crate) const TRIANGLES: usize = 5_000_000;
/// Corners of one face.
pub(crate) const CORNERS: usize = 1_024;
/// Points in a height map: a scan of 2048 by 2048, with one more row and column to close a period.
pub const HEIGHTS: usize = 2049 * 2049;
/// Rows of a table.
pub(crate) const ROWS: usize = 2_000_000;
/// Cells in a row.
pub(crate) const COLUMNS: usize = 20_000;
/// Rows that are searched for a table's header.
pub(crate) const ROWS_TO_HEADER: usize = 1_000;
/// The size of a coordinate. Tests on triangles take its sixth power.
pub const COORDINATE: f64 = 1e30;

pub(crate) fn check_size(bytes: &[u8]) -> Result<(), Error> {
    if bytes.len() <= MAX_BYTES {
        return Ok(());
    }
    Err(Error::new(
        format!("this file is larger than the limit of {} MiB", MAX_BYTES >> 20),
        "thin it out, or keep only the part that the model needs",
    ))
}

pub(crate) fn check_count(count: usize, limit: usize, things: &str) -> Result<(), Error> {
    if count <= limit {
        return Ok(());
    }
    Err(Error::new(
        format!("there are more than the limit of {limit} {things}"),
        "thin the file out, or keep only the part that the model needs",
    ))
}

pub(crate) fn check_coordinate(value: f64) -> Result<f64, Error> {
    if value.abs() <= COORDINATE {
        return Ok(value);
    }
    Err(Error::new(
        format!("the coordinate {value:e} is not a number between -{COORDINATE:e} and {COORDINATE:e}"),
        "if it marks a missing point, fill that in first",
    ))
}
