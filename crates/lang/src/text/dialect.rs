//! Which of the two languages a model is in.

use std::path::Path;

/// The language of a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// BioScape's own.
    Bio,
    /// That of SPiM and the original BioScape.
    Spi,
}

impl Dialect {
    /// `Spi` for the extension `.spi` in any letter case, and `Bio` for all else.
    pub fn of(path: &Path) -> Self {
        if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("spi")) {
            Self::Spi
        } else {
            Self::Bio
        }
    }
}
