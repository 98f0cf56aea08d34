//! The files that a model names: other models, tables and surfaces.
//!
//! Each has a range of spans after the model's own, so that a diagnostic can point into any of them.

mod file;
mod load;
mod path;

use std::collections::{HashMap, HashSet};

use bioscape_model::Span;

pub use file::{File, PlacedTable, Reading};
pub use load::Unread;

#[derive(Debug, Default)]
pub struct Files {
    /// In the order of their spans.
    files: Vec<File>,
    /// By path: an index into those, or a cause and a hint.
    indices: HashMap<String, Result<usize, (String, &'static str)>>,
    /// The links into another folder that a path leaves by `..`.
    links: HashSet<String>,
}

impl Files {
    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    /// None for a span of the model itself.
    pub fn holding(&self, span: Span) -> Option<&File> {
        self.files[..self.files.partition_point(|file| file.offset <= span.start)].last()
    }
}
