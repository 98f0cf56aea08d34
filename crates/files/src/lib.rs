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

pub use error::{Error, quoted};
pub use heights::{Lengths, heights, plain_heights};
pub use limits::{COORDINATE as MAX_COORDINATE, HEIGHTS as MAX_HEIGHTS, MAX_BYTES};
pub use number::not_a_number;
pub use solid::Solid;
pub use surface::{mesh, plain_mesh};
pub use table::{Cell, Row, Table, Wanted, headers, table};
pub use text::{Decoded, decode, decode_field, decoded};
