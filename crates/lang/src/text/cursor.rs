//! What both parsers need to walk over tokens and to report what they did not expect.

use std::collections::{HashMap, HashSet};

use bioscape_model::Span;
use unicode_normalization::UnicodeNormalization;

use super::dialect::Dialect;
use super::hints::{decimal_comma, did_you_mean, one_of, with_a_dot};
use super::lexer::{Kind, Token};
use super::source::Source;
use super::{normal_form, unquoted};
use crate::limits;
use crate::problems::{Outcome, Problems, Reported};
use crate::syntax::Name;
use crate::units::is_unit;

/// Tokens searched for a decimal comma before a comma that is one too many.
const COMMA_REACH: usize = 16;

pub struct Cursor<'a> {
    source: &'a Source,
    tokens: Vec<Token>,
    at: usize,
    depth: u32,
    pub problems: &'a mut Problems,
    pub context: Context,
}

/// What the reading of a `.bio` model depends on, and finds out, beyond the next few tokens.
#[derive(Default)]
pub struct Context {
    /// The model's functions, which hide senses.
    pub functions: HashSet<String>,
    /// The words after `field`.
    pub fields: HashSet<String>,
    /// Its flows.
    pub flows: HashSet<String>,
    /// Its entities and processes, which hide `wait` and `when`.
    pub definitions: HashSet<String>,
    /// The file that is being read, relative to the model; empty for the model itself.
    pub path: String,
    /// Whether an `in` here belongs to a `run`.
    pub in_run: bool,
    /// For each entity or group, the names that aggregates and `where`s read of it.
    pub read_of: HashMap<String, HashSet<String>>,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a Source, tokens: Vec<Token>, problems: &'a mut Problems) -> Self {
        Self { source, tokens, at: 0, depth: 0, problems, context: Context::default() }
    }

    pub fn into_tokens(self) -> Vec<Token> {
        self.tokens
    }

    /// The index of the current token.
    pub fn position(&self) -> usize {
        self.at
    }

    /// Goes to a token between items.
    pub fn restart_at(&mut self, position: usize) {
        (self.at, self.depth, self.context.in_run) = (position, 0, false);
    }

    pub fn token(&self, ahead: usize) -> Token {
        self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    pub fn kind(&self) -> Kind {
        self.token(0).kind
    }

    pub fn span(&self) -> Span {
        self.token(0).span
    }

    /// The current token as it is written.
    pub fn written(&self) -> &'a str {
        self.source.slice(self.span())
    }

    /// A name or a symbol, and nothing for any other token.
    pub fn word(&self, ahead: usize) -> &'a str {
        let token = self.token(ahead);
        match token.kind {
            Kind::Name => self.source.slice(token.span),
            Kind::Symbol(symbol) => symbol,
            _ => "",
        }
    }

    /// How far ahead the token is that follows the group which opens at a token.
    pub fn past_group(&self, ahead: usize) -> Option<usize> {
        self.token(ahead).after_group.map(|index| index as usize - self.at)
    }

    pub fn advance(&mut self) -> Span {
        let span = self.span();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        span
    }

    /// From the start of a span to the end of the last token taken.
    pub fn since(&self, start: Span) -> Span {
        Span { start: start.start, end: self.tokens[self.at.saturating_sub(1)].span.end.max(start.start) }
    }

    pub fn is(&self, word: &str) -> bool {
        self.word(0) == word
    }

    pub fn eat(&mut self, word: &str) -> bool {
        let found = self.is(word);
        if found {
            self.advance();
        }
        found
    }

    /// `usage` shows the right form.
    pub fn expect(&mut self, word: &str, usage: &str) -> Outcome<()> {
        self.choose(&[word], usage).map(drop)
    }

    /// Takes one of the words, and gives its index.
    pub fn choose(&mut self, words: &[&str], usage: &str) -> Outcome<usize> {
        words
            .iter()
            .position(|word| self.eat(word))
            .ok_or_else(|| self.unexpected(&one_of(words), words, usage))
    }

    pub fn name(&mut self, what: &str, usage: &str) -> Outcome<Name> {
        if self.kind() != Kind::Name {
            return Err(self.unexpected(what, &[], usage));
        }
        Ok(Name { text: normal_form(self.written()), span: self.advance() })
    }

    /// What is between quotes.
    pub fn text(&mut self, what: &str, usage: &str) -> Outcome<Name> {
        if self.kind() != Kind::Text {
            return Err(self.unexpected(&format!("{what} in quotes"), &[], usage));
        }
        Ok(self.quoted())
    }

    /// The path of a file, made relative to the model.
    pub fn path(&mut self, usage: &str) -> Outcome<Name> {
        // A file system may tell the normal forms apart, so the path stays as it is written.
        let text = self.source.resolve(&self.context.path, &unquoted(self.written()));
        Ok(Name { text, ..self.text("the name of a file", usage)? })
    }

    /// A name, or any text in quotes.
    pub fn label(&mut self, what: &str, usage: &str) -> Outcome<Name> {
        if self.kind() == Kind::Text { Ok(self.quoted()) } else { self.name(what, usage) }
    }

    /// Takes a [`Kind::Text`], and gives what is between its quotes.
    pub fn quoted(&mut self) -> Name {
        Name { text: unquoted(self.written()).nfc().collect(), span: self.advance() }
    }

    /// Takes a [`Kind::Unit`] if there is one, and gives what is between its brackets.
    pub fn unit(&mut self) -> Option<Name> {
        let inside =
            self.written().strip_prefix('[')?.strip_suffix(']').filter(|_| self.kind() == Kind::Unit)?;
        Some(Name { text: inside.trim().replace(char::is_control, " "), span: self.advance() })
    }

    /// `(a, b, ...)`.
    pub fn list<T>(
        &mut self,
        usage: &str,
        mut element: impl FnMut(&mut Self) -> Outcome<T>,
    ) -> Outcome<Vec<T>> {
        let opening = self.token(0);
        self.expect("(", usage)?;
        let mut elements = Vec::new();
        while !self.is(")") && (elements.is_empty() || self.eat(",")) {
            elements.push(element(self)?);
        }
        self.close(opening, "`,` or `)`", usage)?;
        Ok(elements)
    }

    /// Exactly `N` elements between commas.
    pub fn several<T, const N: usize>(
        &mut self,
        usage: &str,
        mut element: impl FnMut(&mut Self) -> Outcome<T>,
    ) -> Outcome<[T; N]> {
        let mut elements = vec![element(self)?];
        while elements.len() < N {
            self.expect(",", usage)?;
            elements.push(element(self)?);
        }
        elements.try_into().or(Err(Reported))
    }

    /// Something between brackets.
    pub fn bracketed<T>(&mut self, usage: &str, inside: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        let opening = self.token(0);
        self.expect("(", usage)?;
        let result = inside(self)?;
        self.close(opening, "`)`", usage)?;
        Ok(result)
    }

    fn close(&mut self, opening: Token, expected: &str, usage: &str) -> Outcome<()> {
        if self.eat(")") {
            Ok(())
        } else if self.problems.is_full() || opening.after_group.is_some() || self.is(",") {
            Err(self.unexpected(expected, &[], usage))
        } else {
            Err(self.problems.error(opening.span, "this bracket is never closed", self.missing_bracket()))
        }
    }

    fn missing_bracket(&self) -> String {
        format!("a `)` is missing before {} {}", self.found(), self.source.on_line(self.span()))
    }

    /// Parses something one level deeper.
    pub fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        let depth = self.depth;
        self.descend()?;
        let result = inside(self);
        self.depth = depth;
        result
    }

    /// Goes one level deeper until the enclosing [`nested`](Self::nested) ends.
    pub fn descend(&mut self) -> Outcome<()> {
        if self.depth == limits::NESTING {
            let message = format!("this is nested more than {} levels deep", limits::NESTING);
            return Err(self.fail(message, "give the inner part a name of its own, and use that here"));
        }
        self.depth += 1;
        Ok(())
    }

    /// An error at the current token.
    pub fn fail(&mut self, message: impl Into<String>, hint: impl Into<String>) -> Reported {
        if self.kind() == Kind::Invalid { Reported } else { self.problems.error(self.span(), message, hint) }
    }

    /// Says what should have come here. If the token is nearly one of `words`, that is the hint.
    pub fn unexpected(&mut self, expected: &str, words: &[&str], usage: &str) -> Reported {
        if let Some(number) = self.comma_in_number(0) {
            return self.fail(format!("`{number}` has a comma in it"), with_a_dot(number));
        }
        let hint = self.slip(words).unwrap_or_else(|| usage.to_owned());
        self.fail(format!("expected {expected}, but found {}", self.found()), hint)
    }

    fn found(&self) -> String {
        match self.kind() {
            Kind::End => "the end of the file".to_owned(),
            Kind::Text => "a text in quotes".to_owned(),
            _ => format!("`{}`", self.written().chars().take(limits::NAME_LENGTH).collect::<String>()),
        }
    }

    /// The usual slip that would explain the current token.
    fn slip(&self, words: &[&str]) -> Option<String> {
        let is_number = |token: Token| matches!(token.kind, Kind::Number(_));
        let previous = self.tokens[self.at.saturating_sub(1)];
        match self.kind() {
            Kind::Name if is_number(previous) && self.is_bare_unit() => {
                Some(format!("a unit goes in square brackets, as in `2 [{}]`", self.word(0)))
            }
            Kind::Name => did_you_mean(self.word(0), words.iter().copied()),
            Kind::Symbol(",") => (1..COMMA_REACH).find_map(|back| self.comma_in_number(back)).map(with_a_dot),
            Kind::Symbol(".") if is_number(previous) || is_number(self.token(1)) => {
                Some("a number has a digit on both sides of its dot, as in 0.5 and 2.0".to_owned())
            }
            Kind::Number(_) if self.at > 0 && is_number(previous) && self.written().len() == 3 => {
                Some("write a number without spaces, as in 10000 or 1e4".to_owned())
            }
            _ => None,
        }
    }

    fn is_bare_unit(&self) -> bool {
        !self.token(0).starts_line
            && self.word(1) != "("
            && self.source.dialect == Dialect::Bio
            && is_unit(self.word(0))
    }

    /// The number that the current token may be the decimal comma of, with no dot on either side.
    pub fn comma_between_whole_numbers(&self) -> Option<&'a str> {
        let around =
            Span { start: self.tokens[self.at.checked_sub(1)?].span.start, end: self.token(1).span.end };
        self.comma_in_number(0).filter(|_| !self.source.slice(around).contains('.'))
    }

    fn comma_in_number(&self, back: usize) -> Option<&'a str> {
        let [before, comma, after] = self.tokens.get(self.at.checked_sub(back + 1)?..)?.first_chunk()?;
        let around = self.source.slice(Span { start: before.span.start, end: after.span.end });
        decimal_comma(around).filter(|_| comma.kind == Kind::Symbol(","))
    }
}
