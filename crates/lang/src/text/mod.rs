//! From bytes to tokens, and from diagnostics back to text. Both languages share this.

pub mod characters;
pub mod cursor;
pub mod dialect;
pub mod hints;
pub mod lexer;
pub mod lines;
pub mod number;
pub mod render;
pub mod source;

use bioscape_model::Span;
use unicode_normalization::UnicodeNormalization;

pub fn slice(text: &str, span: Span) -> &str {
    text.get(span.start as usize..span.end as usize).unwrap_or("")
}

/// The one spelling of a name, however an editor stored its accents and primes.
pub fn normal_form(name: &str) -> String {
    if name.is_ascii() {
        return name.to_owned();
    }
    name.nfc().map(|character| if characters::is_prime(character) { '\'' } else { character }).collect()
}

/// `1 value`, `2 values`.
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// What stands between the quotes of a text.
pub fn unquoted(written: &str) -> String {
    let mut inside = written.chars();
    inside.next();
    inside.next_back();
    let pieces: Vec<_> = inside.as_str().split("\\\\").map(|piece| piece.replace("\\\"", "\"")).collect();
    pieces.join("\\")
}
