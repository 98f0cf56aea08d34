//! The files that a model names: other models, tables and surfaces.
//!
//! Each has a range of spans after the model's own, so that a diagnostic can point into any of them.

mod contents;
mod path;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use bioscape_model::Span;

use crate::problems::{Outcome, Problems};
use crate::syntax::Name;
use crate::text::lexer::{Kind, tokenize};
use crate::text::unquoted;
use crate::{Dialect, Source, limits};
use contents::Cache;
pub use contents::{PlacedTable, Reading};
use path::resolve;

/// Why a file could not be had.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unread {
    /// There is no such file.
    Missing,
    /// It is larger than was allowed.
    TooLarge,
    /// What else is the matter, as in `is a folder`.
    Other(String),
}

#[derive(Debug, Default)]
pub struct Files {
    /// In the order of their spans.
    files: Vec<File>,
    /// By path: an index into those, or a cause and a hint.
    indices: HashMap<String, Result<usize, (String, &'static str)>>,
    /// The links into another folder that a path leaves by `..`.
    links: HashSet<String>,
}

pub struct File {
    /// Relative to the model, with `/` between its parts.
    pub path: String,
    /// The place of its first byte.
    pub offset: u32,
    /// Its text, or nothing if it is not text.
    pub text: String,
    /// What it is, if it is not text.
    pub foreign: Option<&'static str>,
    bytes: Arc<[u8]>,
    cache: Cache,
}

impl std::fmt::Debug for File {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "File({:?}, {} bytes)", self.path, self.bytes.len())
    }
}

impl File {
    /// A span of it, counted from its own start.
    pub fn local(&self, span: Span) -> Span {
        Span { start: span.start - self.offset, end: span.end.saturating_sub(self.offset) }
    }
}

/// Gives the bytes at a path, or refuses if there are more than a number.
type Read<'a> = &'a mut dyn FnMut(&str, usize) -> Result<Arc<[u8]>, Unread>;

impl Source {
    /// Adds the files that it names, and those that they do. One that cannot be had is an error when it is checked.
    ///
    /// `read` takes a path that is absolute or relative to the model, and the most bytes that are of any use.
    pub fn with_files(self, read: impl FnMut(&str, usize) -> Result<Arc<[u8]>, Unread>) -> Self {
        self.with_linked_files(read, |_| false)
    }

    /// As [`with_files`](Self::with_files), where there may be symbolic links. `leads_away` says whether `..` after
    /// a path is another folder than the one that holds it.
    pub fn with_linked_files(
        mut self,
        mut read: impl FnMut(&str, usize) -> Result<Arc<[u8]>, Unread>,
        leads_away: impl Fn(&str) -> bool,
    ) -> Self {
        if self.dialect == Dialect::Spi || limits::check_file_size(self.text.len()).is_err() {
            return self;
        }
        let mut loader = Loader {
            files: Files::default(),
            read: &mut read,
            end: self.text.len(),
            model_bytes: self.text.len(),
            all_bytes: 0,
        };
        let mut links = HashSet::new();
        let mut is_link = |path: &str| {
            links.extend(leads_away(path).then(|| path.to_owned()));
            links.contains(path)
        };
        let (mut pending, mut is_scanned) = (named_in("", &self.text, &mut is_link), [false; limits::FILES]);
        while let Some((path, is_model)) = pending.pop() {
            if let Some(index) = loader.load(path, is_model)
                && is_model
                && !std::mem::replace(&mut is_scanned[index], true)
            {
                let file = &loader.files.files[index];
                pending.extend(named_in(&file.path, &file.text, &mut is_link));
            }
        }
        self.files = Arc::new(Files { links, ..loader.files });
        self
    }

    /// The path of what the file at `from` calls `written`.
    pub(crate) fn resolve(&self, from: &str, written: &str) -> String {
        resolve(from, written, |path| self.files.links.contains(path))
    }

    /// The path and the bytes of each file that was read.
    pub fn files(&self) -> impl Iterator<Item = (&str, &Arc<[u8]>)> {
        self.files.files.iter().map(|file| (file.path.as_str(), &file.bytes))
    }

    /// The file at a path that the parser has resolved.
    pub(crate) fn file(&self, path: &Name, problems: &mut Problems) -> Outcome<&File> {
        let (cause, hint) = match self.files.indices.get(&path.text) {
            Some(Ok(index)) => return Ok(&self.files.files[*index]),
            Some(Err((cause, hint))) => (cause.as_str(), *hint),
            None => ("was not read with the model", "load the model from its folder"),
        };
        Err(problems.error(path.span, format!("`{}` {cause}", self.beside(&path.text)), hint))
    }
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

struct Loader<'a> {
    files: Files,
    read: Read<'a>,
    /// The last place that is taken.
    end: usize,
    model_bytes: usize,
    all_bytes: usize,
}

impl Loader<'_> {
    fn load(&mut self, path: String, is_model: bool) -> Option<usize> {
        if !self.files.indices.contains_key(&path) {
            let outcome = self.bytes(&path, is_model).map(|bytes| self.add(&path, bytes));
            self.files.indices.insert(path.clone(), outcome);
        }
        self.files.indices[&path].as_ref().ok().copied()
    }

    fn bytes(&mut self, path: &str, is_model: bool) -> Result<Arc<[u8]>, (String, &'static str)> {
        if self.files.indices.len() >= limits::FILES {
            return Err((format!("takes the model past {} files", limits::FILES), "join some of them"));
        }
        let (limit, taken, what) = match is_model {
            true => (limits::MAX_FILE_BYTES, self.model_bytes, "a model and those that it uses"),
            false => (bioscape_files::MAX_BYTES, 0, "a table or a surface"),
        };
        let all = (limits::ALL_FILES_BYTES, self.all_bytes, "all the files of a model");
        let (limit, taken, what) =
            std::cmp::min_by_key((limit, taken, what), all, |(limit, taken, _)| limit - taken);
        let fits =
            |bytes: Arc<[u8]>| if bytes.len() <= limit - taken { Ok(bytes) } else { Err(Unread::TooLarge) };
        let bytes = (self.read)(path, limit - taken).and_then(fits).map_err(|unread| match unread {
            Unread::Missing => ("does not exist".to_owned(), "a path is relative to the file that names it"),
            Unread::TooLarge => (
                format!("is past the limit of {} MiB for {what}", limit >> 20),
                "check that it is the right file, and keep only the part that the model needs",
            ),
            Unread::Other(cause) => (cause, "name an ordinary file that you may read"),
        })?;
        self.all_bytes += bytes.len();
        self.model_bytes += if is_model { bytes.len() } else { 0 };
        Ok(bytes)
    }

    fn add(&mut self, path: &str, bytes: Arc<[u8]>) -> usize {
        let decoded = bioscape_files::decode(&bytes);
        let (foreign, text) = (decoded.as_ref().err().copied(), decoded.unwrap_or_default());
        // A span may be empty and lie at the very end of a text, so one place is left between files.
        let offset = self.end + 1;
        self.end = offset + text.len();
        let (path, offset, cache) = (path.to_owned(), offset as u32, Cache::default());
        self.files.files.push(File { path, offset, text, foreign, bytes, cache });
        self.files.files.len() - 1
    }
}

/// The paths that the model at `path` names, the last first, each with whether it is a model.
fn named_in(path: &str, text: &str, mut is_link: impl FnMut(&str) -> bool) -> Vec<(String, bool)> {
    if !text.contains(['"', '“', '”']) {
        return Vec::new();
    }
    let (tokens, _) = tokenize(text, 0, Dialect::Bio, &mut Problems::default()).unwrap_or_default();
    let written = |index: usize| tokens.get(index).map_or("", |token| crate::text::slice(text, token.span));
    // That of a `curve` has a comma before it, and another text after it.
    let is_of_curve = |index: usize| {
        let is_text = |index: usize| tokens.get(index).is_some_and(|token| token.kind == Kind::Text);
        !is_text(index.wrapping_sub(2)) && written(index + 1) == "," && is_text(index + 2)
    };
    let texts = (0..tokens.len()).rev().filter(|&index| tokens[index].kind == Kind::Text);
    let named = texts.filter_map(|index| {
        let is_model = match [2, 1].map(|back| written(index.wrapping_sub(back))) {
            [_, "use"] => true,
            [_, "in"] | ["mesh" | "heights", "("] => false,
            [_, ","] if is_of_curve(index) => false,
            _ => return None,
        };
        Some((resolve(path, &unquoted(written(index)), &mut is_link), is_model))
    });
    named.collect()
}
