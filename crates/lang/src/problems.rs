//! Collects the errors and warnings about one model.

use std::collections::HashSet;

use bioscape_model::{Diagnostic, Span};

use crate::limits;

/// Shows that an error is on record, so that whoever gets it need only give up.
#[derive(Clone, Copy, Debug)]
pub struct Reported;

/// A result whose error is on record.
pub type Outcome<T> = Result<T, Reported>;

#[derive(Default)]
pub struct Problems {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    /// The places that have an error. A second one there would follow from the first.
    faulty: HashSet<Span>,
    ignores_values: bool,
    parts: usize,
    /// Which turn of a `for` is being checked, as in `for k = 3`.
    pub turn: Option<String>,
}

impl Problems {
    /// One that drops the errors which other parameters or settings could mend.
    pub fn ignoring_values() -> Self {
        Self { ignores_values: true, ..Self::default() }
    }

    pub fn ignores_values(&self) -> bool {
        self.ignores_values
    }

    pub fn error(
        &mut self,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Reported {
        let error = Diagnostic::error(span, message, hint);
        if !self.is_full() && error.span.is_none_or(|span| self.faulty.insert(span)) {
            self.errors.push(error);
        }
        Reported
    }

    /// Records an error that depends on the values of parameters or settings.
    pub fn bad_value(
        &mut self,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Reported {
        if self.ignores_values { Reported } else { self.error(span, self.in_turn(message.into()), hint) }
    }

    fn in_turn(&self, message: String) -> String {
        self.turn.iter().fold(message, |message, turn| format!("{turn}, {message}"))
    }

    /// Records the error, if any, of a test on a value.
    pub fn tested<T>(&mut self, result: Result<T, Diagnostic>) -> Outcome<T> {
        result.map_err(|error| self.bad_value(error.span, error.message, error.hint))
    }

    pub fn warn(
        &mut self,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) {
        let span = span.into();
        let is_repeated = self.turn.is_some() && self.warnings.iter().any(|known| known.span == span);
        if self.warnings.len() < limits::DIAGNOSTICS && !is_repeated {
            self.warnings.push(Diagnostic::warning(span, self.in_turn(message.into()), hint));
        }
    }

    /// Accounts for copies that a short text asks for, before they are made.
    pub fn spend(&mut self, parts: usize, span: Span) -> Outcome<()> {
        let spent = self.parts;
        self.parts = spent.saturating_add(parts);
        if (spent..self.parts).contains(&limits::PARTS) {
            let message = format!("written out in full, the model has more than {} parts", limits::PARTS);
            self.error(span, message, "use fewer or simpler definitions, and pass what differs as arguments");
        }
        if self.parts > limits::PARTS { Err(Reported) } else { Ok(()) }
    }

    /// Whether further errors are dropped, so that a costly hint would be wasted.
    pub fn is_full(&self) -> bool {
        self.errors.len() >= limits::DIAGNOSTICS
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn take_errors(&mut self) -> Vec<Diagnostic> {
        in_order(std::mem::take(&mut self.errors))
    }

    /// The warnings, or else the errors.
    pub fn finish(mut self) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
        if self.has_errors() { Err(self.take_errors()) } else { Ok(in_order(self.warnings)) }
    }
}

fn in_order(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.map_or(u32::MAX, |span| span.start));
    diagnostics
}
