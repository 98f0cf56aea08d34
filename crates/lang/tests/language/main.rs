//! Both languages, through the crate's public functions.

mod cells;
mod errors;
mod files;
mod formulas;
mod implications;
mod limits;
mod lowering;
mod named_files;
mod notation;
mod random;
mod settings;
mod spi;
mod support;
mod warnings;
