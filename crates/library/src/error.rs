//! The one error type.

use std::fmt;

use bioscape_lang::{Source, render};
use bioscape_model::Diagnostic;
use bioscape_output::{Cause, Clock, FileError, number};
use bioscape_report::Refusal;

/// The outcome of anything that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// What is at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The model.
    Model,
    /// A file, a folder or the system.
    File,
    /// An option or an argument.
    Usage,
    /// Nothing, but a [`Simulation`](crate::Simulation) has met a limit or its clock has stalled.
    Stopped,
    /// Nothing, but the monitor asked to stop.
    Interrupted,
}

/// A fault. It displays as on the command line: the cause, the place if it has one, and a hint.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    plain: String,
    coloured: Option<String>,
}

impl Error {
    /// What is at fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>, hint: impl Into<String>) -> Self {
        let (cause, hint) = (cause.into(), hint.into());
        let text = |error: &str, label: &str| match hint.as_str() {
            "" => format!("{error}: {cause}"),
            hint => format!("{error}: {cause}\n  {label}: {hint}"),
        };
        let coloured = Some(text("\x1b[1;31merror\x1b[0m", "\x1b[1;36mhint\x1b[0m"));
        Self { kind, plain: text("error", "hint"), coloured }
    }

    pub(crate) fn usage(cause: impl Into<String>, hint: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, cause, hint)
    }

    pub(crate) fn interrupted() -> Self {
        Self::new(ErrorKind::Interrupted, "interrupted", "")
    }

    pub(crate) fn in_model(kind: ErrorKind, source: &Source, diagnostics: &[Diagnostic]) -> Self {
        let plain = Style::Plain.render(source, diagnostics);
        let coloured = Style::Coloured.render(source, diagnostics);
        Self { kind, plain, coloured: Some(coloured) }
    }

    pub(crate) fn already_past(time: f64) -> Self {
        let time = number(Clock::tidy(time));
        Self::usage(
            format!("the results already go up to t = {time}"),
            format!("give an `--until` of {time} or more"),
        )
    }

    pub(crate) fn already_rendered(kind: ErrorKind, plain: String) -> Self {
        Self { kind, plain, coloured: None }
    }

    /// Adds a line that says what became of the user's files.
    pub(crate) fn with_note(mut self, note: &str) -> Self {
        for text in self.coloured.iter_mut().chain([&mut self.plain]) {
            *text += &format!("\nnote: {note}");
        }
        self
    }

    pub(crate) fn text(&self, style: Style) -> &str {
        match (style, &self.coloured) {
            (Style::Coloured, Some(coloured)) => coloured,
            _ => &self.plain,
        }
    }
}

/// How a message is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// As text alone.
    Plain,
    /// With a terminal's colours.
    Coloured,
}

impl Style {
    pub(crate) fn render(self, source: &Source, diagnostics: &[Diagnostic]) -> String {
        render(source, diagnostics, self == Self::Coloured).trim_end().to_owned()
    }
}

/// A diagnostic as the record and the report keep it.
pub(crate) fn plain(source: &Source, diagnostic: &Diagnostic) -> String {
    Style::Plain.render(source, std::slice::from_ref(diagnostic))
}

#[doc(hidden)]
impl From<Refusal> for Error {
    fn from(Refusal { cause, hint }: Refusal) -> Self {
        Self::usage(cause, hint)
    }
}

#[doc(hidden)]
impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        match error.cause {
            Cause::Interrupted => Self::interrupted(),
            Cause::System(_) | Cause::Unusable => Self::new(ErrorKind::File, error.message, error.hint),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.plain)
    }
}

/// `unwrap` and `main` print this form, so it is the readable one too.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?} {}", self.kind, self.plain)
    }
}

impl std::error::Error for Error {}
