//! Reads the files that a model names: tables, height maps and closed surfaces. It does no I/O.

mod error;
mod heights;
mod limits;
mod number;
mod record;
mod solid;
mod surface;
mod table;
mod text;

pub use error::Error;
pub use heights::{Lengths, heights, plain_heights};
pub use limits::{COORDINATE as MAX_COORDINATE, HEIGHTS as MAX_HEIGHTS, MAX_BYTES};
pub use solid::Solid;
pub use surface::{mesh, plain_mesh};
pub use table::{Row, headers, table, table_with_gaps};
pub use text::{Decoded, decode, decode_field, decoded};
