//! Why a file cannot be read.

/// How many characters of a file's own text a message shows.
const SHOWN: usize = 40;

/// What is wrong with a file, or may be, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// The line, counted from 1, if the fault is on one.
    pub line: Option<usize>,
    /// What is wrong.
    pub cause: String,
    /// What to do about it.
    pub hint: String,
}

impl Error {
    /// One that is on no line.
    pub fn new(cause: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into(), hint: hint.into() }
    }

    /// The same, on a line.
    pub fn at(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }
}

/// Text from a file, made short and safe to print.
pub fn quoted(text: &str) -> String {
    let shown: String = text
        .chars()
        .take(SHOWN)
        .map(|character| if character.is_control() { ' ' } else { character })
        .collect();
    format!("`{shown}{}`", if text.chars().nth(SHOWN).is_some() { "..." } else { "" })
}
