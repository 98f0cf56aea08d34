//! A model's text, decoded from whatever an editor saved.

use std::path::Path;
use std::sync::Arc;

use bioscape_model::{Diagnostic, Span};

use super::dialect::Dialect;
use super::lines::line_number;
use crate::files::Files;
use crate::limits;

/// The text of a model, and the files that it names.
#[derive(Clone, Debug)]
pub struct Source {
    /// What diagnostics call it.
    pub name: String,
    /// Its text, to which spans refer. Those past its end refer to the files.
    pub text: String,
    /// Its language.
    pub dialect: Dialect,
    /// Whether every number in a height map is a height, and shells that cross leave a hole. Release 0.2 read them
    /// so, and the entities and fields of the runs that it stored fit only those solids.
    pub has_plain_surfaces: bool,
    pub(crate) files: Arc<Files>,
}

impl Source {
    /// From text, less its byte-order mark.
    pub fn new(name: &str, text: &str, dialect: Dialect) -> Self {
        Self {
            name: name.to_owned(),
            text: text.trim_start_matches('\u{feff}').to_owned(),
            dialect,
            has_plain_surfaces: false,
            files: Arc::default(),
        }
    }

    /// From a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
    pub fn decode(name: &str, bytes: &[u8], dialect: Dialect) -> Result<Self, Diagnostic> {
        limits::check_file_size(bytes.len())?;
        match bioscape_files::decode(bytes) {
            Ok(text) => Ok(Self::new(name, &text, dialect)),
            Err(what) => Err(Diagnostic::error(
                None,
                format!("this file is {what}"),
                "save the model as plain text in UTF-8",
            )),
        }
    }

    /// The file that a span is in, as diagnostics call it, with its text and the span within that.
    pub(crate) fn locate(&self, span: Span) -> (String, &str, Span) {
        match self.files.holding(span) {
            Some(file) => (self.beside(&file.path), &file.text, file.local(span)),
            None => (self.name.clone(), &self.text, span),
        }
    }

    /// A path that is relative to the model, as seen from where its own name is.
    pub fn beside(&self, path: &str) -> String {
        Path::new(&self.name).parent().unwrap_or(Path::new("")).join(path).to_string_lossy().into_owned()
    }

    /// What is written at a span, if that is a part of its text or of a file.
    pub fn written(&self, span: Span) -> Option<&str> {
        let (text, span) =
            self.files.holding(span).map_or((&self.text, span), |file| (&file.text, file.local(span)));
        text.get(span.start as usize..span.end as usize)
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        self.written(span).unwrap_or("")
    }

    /// As in `cells.csv:3`.
    pub fn file_and_line(&self, span: Span) -> String {
        let (name, text, span) = self.locate(span);
        format!("{name}:{}", line_number(text, span.start))
    }

    /// `on line 3`, with the file if there are several.
    pub(crate) fn on_line(&self, span: Span) -> String {
        let (name, text, span) = self.locate(span);
        let line = line_number(text, span.start);
        if self.files.is_empty() { format!("on line {line}") } else { format!("on line {line} of {name}") }
    }
}
