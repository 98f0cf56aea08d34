//! One file, and what it holds, which is read once for all the times that its model is compiled.

use std::sync::{Arc, Mutex, PoisonError};

use bioscape_files::{Error, Lengths, Solid, Table, Wanted};
use bioscape_model::Span;

use crate::problems::{Outcome, Problems, Reported};
use crate::syntax::Name;
use crate::text::lines::lines;

/// Readings that are kept of one file. A sweep over a pitch must not fill the memory.
const KEPT: usize = 8;

pub struct File {
    /// Relative to the model, with `/` between its parts.
    pub path: String,
    /// The place of its first byte.
    pub offset: u32,
    /// Its text, or nothing if it is not text.
    pub text: String,
    /// What it is, if it is not text.
    pub foreign: Option<&'static str>,
    pub(super) bytes: Arc<[u8]>,
    cache: Cache,
}

impl std::fmt::Debug for File {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "File({:?}, {} bytes)", self.path, self.bytes.len())
    }
}

/// Some columns of a table.
pub struct PlacedTable {
    pub table: Table,
    /// The line of each row.
    pub spans: Vec<Span>,
}

/// What a file is read as.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Mesh { scale: f64 },
    Heights(Lengths),
}

#[derive(Default)]
struct Cache {
    /// Also by whether it is read plainly.
    surfaces: Readings<(Reading, bool), Solid>,
    /// By the names of the columns.
    tables: Readings<Vec<String>, Arc<PlacedTable>>,
}

type Readings<Key, Value> = Mutex<Vec<(Key, Result<Value, Error>)>>;

impl File {
    pub(super) fn new(path: &str, offset: u32, bytes: Arc<[u8]>) -> Self {
        let decoded = bioscape_files::decode(&bytes);
        let (foreign, text) = (decoded.as_ref().err().copied(), decoded.unwrap_or_default());
        Self { path: path.to_owned(), offset, text, foreign, bytes, cache: Cache::default() }
    }

    /// A span of it, counted from its own start.
    pub fn local(&self, span: Span) -> Span {
        Span { start: span.start - self.offset, end: span.end.saturating_sub(self.offset) }
    }

    /// A closed surface or a height map. `path` is where the model names it.
    pub fn surface(
        &self,
        reading: Reading,
        is_plain: bool,
        path: &Name,
        problems: &mut Problems,
    ) -> Outcome<Solid> {
        let read = || if is_plain { self.plain_solid(reading) } else { self.solid(reading) };
        once(&self.cache.surfaces, (reading, is_plain), read)
            .map_err(|error| self.report(error, path, problems))
    }

    fn solid(&self, reading: Reading) -> Result<Solid, Error> {
        match reading {
            Reading::Mesh { scale } => bioscape_files::mesh(&self.bytes, scale),
            Reading::Heights(lengths) => bioscape_files::heights(&self.bytes, lengths),
        }
    }

    /// See [`Source::has_plain_surfaces`](crate::Source::has_plain_surfaces).
    fn plain_solid(&self, reading: Reading) -> Result<Solid, Error> {
        let mut plain = match reading {
            Reading::Mesh { .. } => bioscape_files::plain_mesh(&self.bytes),
            Reading::Heights(lengths) => bioscape_files::plain_heights(&self.bytes, lengths.pitch),
        }?;
        if !self.solid(reading).is_ok_and(|solid| solid.region == plain.region) {
            plain.doubts.push(Error {
                line: None,
                cause: "release 0.2 found another solid than this release does, and the run keeps that one"
                    .into(),
                hint: "run the model again: labels, units and shells that cross are now understood".into(),
            });
        }
        Ok(plain)
    }

    pub fn table(&self, wanted: Wanted, path: &Name, problems: &mut Problems) -> Outcome<Arc<PlacedTable>> {
        let read = || {
            let (table, mut lines) = (bioscape_files::table(&self.bytes, wanted)?, (1..).zip(self.lines()));
            let span = |row: &bioscape_files::Row| {
                lines.find(|(number, _)| *number == row.line).map_or(path.span, |(_, span)| span)
            };
            Ok(Arc::new(PlacedTable { spans: table.rows.iter().map(span).collect(), table }))
        };
        let key = wanted.headers.iter().map(|&header| header.to_owned()).collect();
        once(&self.cache.tables, key, read).map_err(|error| self.report(error, path, problems))
    }

    fn lines(&self) -> impl Iterator<Item = Span> {
        lines(&self.text)
            .map(|line| Span { start: self.offset + line.start as u32, end: self.offset + line.end as u32 })
    }

    pub fn report(&self, error: Error, path: &Name, problems: &mut Problems) -> Reported {
        let (span, Error { cause, hint, .. }) = self.placed(error, path);
        problems.error(span, cause, hint)
    }

    /// The span of its line. If it has none, it stands at `path` and names the file.
    pub fn placed(&self, error: Error, path: &Name) -> (Span, Error) {
        match error.line.and_then(|line| self.lines().nth(line - 1)) {
            Some(span) => (span, error),
            None => (path.span, Error { cause: format!("in `{}`, {}", self.path, error.cause), ..error }),
        }
    }
}

fn once<Key: PartialEq, Value: Clone>(
    readings: &Readings<Key, Value>,
    key: Key,
    read: impl FnOnce() -> Result<Value, Error>,
) -> Result<Value, Error> {
    let mut readings = readings.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, reading)) = readings.iter().find(|(known, _)| *known == key) {
        return reading.clone();
    }
    let reading = read();
    if readings.len() == KEPT {
        readings.drain(..1);
    }
    readings.push((key, reading.clone()));
    reading
}
