//! Finds the files that a model names, and reads them.

use std::collections::HashSet;
use std::sync::Arc;

use super::path::resolve;
use super::{File, Files};
use crate::problems::{Outcome, Problems};
use crate::syntax::Name;
use crate::text::lexer::{Kind, tokenize};
use crate::text::unquoted;
use crate::{Dialect, Source, limits};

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
        // A span may be empty and lie at the very end of a text, so one place is left between files.
        let offset = self.end + 1;
        let file = File::new(path, offset as u32, bytes);
        self.end = offset + file.text.len();
        self.files.files.push(file);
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
