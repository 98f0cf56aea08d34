//! Splits either language into tokens.

use bioscape_model::Span;

use super::characters::{is_blank, is_minus, is_prime, is_quote};
use super::dialect::Dialect;
use super::lines::is_line_break;
use super::number::with_plain_minus;
use crate::limits;
use crate::problems::{Outcome, Problems, Reported};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Name,
    Number(f64),
    /// In double quotes.
    Text,
    /// In square brackets, after a number.
    Unit,
    Character(char),
    Symbol(&'static str),
    /// Its error is on record.
    Invalid,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub starts_line: bool,
    /// For a `(`, the index of the token after its `)`, if it has one.
    pub after_group: Option<u32>,
}

/// Longer ones come first.
const BIO_SYMBOLS: &[&str] = &[
    "..", "==", "!=", "<=", ">=", "(", ")", ",", ".", "=", "@", "!", "?", "|", "+", "-", "*", "/", "^", "&",
    "<", ">",
];
const SPI_SYMBOLS: &[&str] = &[
    "::", "->", "<>", "<=", ">=", "(", ")", ",", ".", "=", "@", "!", "?", "|", "+", "-", "*", "/", "<", ">",
    ";", ":", "[", "]", "'",
];

fn starts_name(character: char) -> bool {
    unicode_ident::is_xid_start(character) || character == '_'
}

/// Unicode lets a name hold a middle dot, but in a model one is a product.
pub fn continues_name(character: char) -> bool {
    (unicode_ident::is_xid_continue(character) && character != '·') || is_prime(character)
}

pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name)
}

/// The tokens, the last of which is [`Kind::End`], and the places of the contents of `(* *)` comments.
/// `offset` is the place of the text's first byte.
pub fn tokenize(
    text: &str,
    offset: u32,
    dialect: Dialect,
    problems: &mut Problems,
) -> Outcome<(Vec<Token>, Vec<Span>)> {
    let mut lexer = Lexer {
        text,
        offset,
        dialect,
        problems,
        start: 0,
        at: 0,
        line_has_error: false,
        comments: Vec::new(),
    };
    let (mut tokens, mut open) = (Vec::<Token>::new(), Vec::new());
    loop {
        let starts_line = lexer.skip_blanks()? || tokens.is_empty();
        if lexer.rest().is_empty() {
            // An error at the end is best shown where the writing stops.
            let end = tokens.last().map_or(offset, |token| token.span.end);
            tokens.push(Token {
                kind: Kind::End,
                span: Span { start: end, end },
                starts_line,
                after_group: None,
            });
            return Ok((tokens, lexer.comments));
        }
        let follows_number = tokens.last().is_some_and(|last| matches!(last.kind, Kind::Number(_)));
        let is_unit = follows_number && dialect == Dialect::Bio && lexer.rest().starts_with('[');
        let kind = if is_unit { lexer.unit() } else { lexer.token() }.unwrap_or(Kind::Invalid);
        if tokens.len() == limits::TOKENS {
            let message = format!("the model has more than {} names, numbers and signs", limits::TOKENS);
            let hint = "`1000 of X()` and a recursive `process` can stand for many lines";
            return Err(lexer.problems.error(lexer.span(), message, hint));
        }
        if kind == Kind::Symbol("(") {
            open.push(tokens.len());
        } else if let Some(opening) = open.pop_if(|_| kind == Kind::Symbol(")")) {
            tokens[opening].after_group = Some(tokens.len() as u32 + 1);
        }
        tokens.push(Token { kind, span: lexer.span(), starts_line, after_group: None });
    }
}

struct Lexer<'a> {
    text: &'a str,
    offset: u32,
    dialect: Dialect,
    problems: &'a mut Problems,
    start: usize,
    at: usize,
    line_has_error: bool,
    comments: Vec<Span>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn taken(&self) -> &'a str {
        &self.text[self.start..self.at]
    }

    fn span(&self) -> Span {
        Span { start: self.offset + self.start as u32, end: self.offset + self.at as u32 }
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) {
        self.at = self.text.len() - self.rest().trim_start_matches(wanted).len();
    }

    fn next(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|character| self.at += character.len_utf8())
    }

    /// One error a line is enough: a line of prose would have dozens.
    fn fail(&mut self, message: impl Into<String>, hint: impl Into<String>) -> Reported {
        if std::mem::replace(&mut self.line_has_error, true) {
            return Reported;
        }
        self.problems.error(self.span(), message, hint)
    }

    /// Whether it passed the end of a line.
    fn skip_blanks(&mut self) -> Outcome<bool> {
        let from = self.at;
        loop {
            self.take_while(is_blank);
            self.start = self.at;
            match self.dialect {
                Dialect::Bio if self.rest().starts_with('#') => self.take_while(|next| !is_line_break(next)),
                Dialect::Spi if self.rest().starts_with("(*") => self.nested_comment()?,
                _ => break,
            }
        }
        let new_line = self.text[from..self.at].contains(is_line_break);
        self.line_has_error &= !new_line;
        Ok(new_line)
    }

    fn nested_comment(&mut self) -> Outcome<()> {
        let mut depth = 0_u32;
        loop {
            if self.rest().starts_with("(*") {
                (depth, self.at) = (depth + 1, self.at + 2);
            } else if self.rest().starts_with("*)") {
                (depth, self.at) = (depth - 1, self.at + 2);
            } else if self.next().is_none() {
                self.at = self.start + 2;
                let hint = "close it with `*)`; comments nest, so each `(*` inside it needs its own";
                return Err(self.problems.error(self.span(), "this comment never ends", hint));
            }
            if depth == 0 {
                self.comments.push(Span { start: self.start as u32 + 2, end: self.at as u32 - 2 });
                return Ok(());
            }
        }
    }

    fn token(&mut self) -> Outcome<Kind> {
        let rest = self.rest();
        let spi = self.dialect == Dialect::Spi;
        if let Some((character, length)) = character_literal(rest).filter(|_| spi) {
            self.at += length;
            return Ok(Kind::Character(character));
        }
        if let Some(hint) = foreign_comment(rest, self.dialect) {
            self.take_while(|next| !is_line_break(next));
            return Err(self.fail("this is not how a comment is written", hint));
        }
        let symbols = if spi { SPI_SYMBOLS } else { BIO_SYMBOLS };
        if let Some(symbol) = symbols.iter().find(|&symbol| rest.starts_with(symbol)) {
            self.at += symbol.len();
            return Ok(Kind::Symbol(symbol));
        }
        match self.next().unwrap_or_default() {
            '0'..='9' => self.number(),
            first if starts_name(first) => self.name(),
            first if is_quote(first) => self.text(first),
            first if is_minus(first) && spi && self.rest().starts_with('>') => {
                self.at += 1;
                Ok(Kind::Symbol("->"))
            }
            first if is_minus(first) => Ok(Kind::Symbol("-")),
            stray => {
                let shown = match stray {
                    '!'..='~' => format!("`{stray}`"),
                    _ => format!("`{}` (U+{:04X})", stray.escape_debug(), u32::from(stray)),
                };
                Err(self.fail(format!("{shown} has no meaning in a model"), instead_of(stray, self.dialect)))
            }
        }
    }

    fn unit(&mut self) -> Outcome<Kind> {
        self.take_while(|next| next != ']' && !is_line_break(next));
        if !self.rest().starts_with(']') {
            return Err(self.fail("this unit has no closing bracket", "end it with `]` on the same line"));
        }
        self.at += 1;
        Ok(Kind::Unit)
    }

    fn name(&mut self) -> Outcome<Kind> {
        self.take_while(continues_name);
        if self.taken().chars().nth(limits::NAME_LENGTH).is_some() {
            let message = format!("this name is longer than {} characters", limits::NAME_LENGTH);
            return Err(self.fail(message, "shorten it"));
        }
        Ok(Kind::Name)
    }

    fn number(&mut self) -> Outcome<Kind> {
        self.take_while(|digit| digit.is_ascii_digit());
        self.digits_after(self.rest().strip_prefix('.'));
        let exponent = self.rest().strip_prefix(['e', 'E']);
        self.digits_after(
            exponent.map(|rest| rest.strip_prefix(|c| c == '+' || is_minus(c)).unwrap_or(rest)),
        );
        let number = with_plain_minus(self.taken()).parse().unwrap_or(f64::INFINITY);
        // SPiM reads `5of X()` as two words.
        if self.dialect == Dialect::Bio && self.rest().starts_with(starts_name) {
            self.take_while(continues_name);
            let hint = "write a unit as in `30 [min]`, a product with `*`, and 1000000 as 1e6";
            return Err(self.fail("this number runs into a name", hint));
        }
        if number.is_infinite() {
            return Err(self.fail("this number is too large", "the largest is about 1e308"));
        }
        Ok(Kind::Number(number))
    }

    /// Goes on to the end of the digits that start `rest`, if there are any.
    fn digits_after(&mut self, rest: Option<&str>) {
        if let Some(rest) = rest.filter(|rest| rest.starts_with(|digit: char| digit.is_ascii_digit())) {
            self.at = self.text.len() - rest.len();
            self.take_while(|digit| digit.is_ascii_digit());
        }
    }

    fn text(&mut self, opening: char) -> Outcome<Kind> {
        loop {
            match self.next() {
                Some('\\') if self.rest().starts_with(['"', '\\']) => self.at += 1,
                Some(next) if next == '"' || (is_quote(next) && opening != '"') => return Ok(Kind::Text),
                Some(next) if !is_line_break(next) => {}
                _ => {
                    return Err(
                        self.fail("this text has no closing quote", "end it with `\"` on the same line")
                    );
                }
            }
        }
    }
}

/// `'a'`, `'\n'` or `'\065'`, with its length in bytes.
fn character_literal(text: &str) -> Option<(char, usize)> {
    let mut characters = text.strip_prefix('\'')?.chars();
    let character = match characters.next()? {
        '\'' => return None,
        '\\' => match characters.next()? {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\u{8}',
            itself @ ('\'' | '\\') => itself,
            first => {
                String::from_iter([first, characters.next()?, characters.next()?]).parse::<u8>().ok()?.into()
            }
        },
        character => character,
    };
    Some((character, text.len() - characters.as_str().strip_prefix('\'')?.len()))
}

fn foreign_comment(rest: &str, dialect: Dialect) -> Option<&'static str> {
    let (marks, hint) = match dialect {
        Dialect::Bio => (["//", "/*", "(*"], "start it with `#`; a model for SPiM needs the extension .spi"),
        Dialect::Spi => {
            (["//", "/*", "#"], "put it between `(*` and `*)`; a BioScape model needs the extension .bio")
        }
    };
    marks.iter().any(|mark| rest.starts_with(mark)).then_some(hint)
}

fn instead_of(stray: char, dialect: Dialect) -> &'static str {
    match (stray, dialect) {
        ('×' | '·' | '⋅' | '∗' | '•', _) => {
            "write a product with `*`, and a power of ten with `e`, as in 2.5e-3"
        }
        ('÷' | '∕' | '⁄', _) => "write a division with `/`",
        ('≤', _) => "write `<=`",
        ('≥', _) => "write `>=`",
        ('≠', Dialect::Bio) => "write `!=`",
        ('≠', Dialect::Spi) => "write `<>`",
        ('—', _) => "write a minus as `-`",
        ('…', Dialect::Bio) => "write a range with two dots, as in 0..100",
        ('∞', Dialect::Bio) => "write `inf`",
        ('²' | '³' | '¹' | '⁰' | '⁴'..='⁻', Dialect::Bio) => "write a power with `^`, as in r^2",
        ('^', Dialect::Spi) => "SPiM has no powers; write a product, and a power of ten as in 2.5e-3",
        ('%', Dialect::Bio) => "write a share as a number, 0.05 for 5%, and a remainder as `mod(a, b)`",
        ('%', Dialect::Spi) => "write a share as a number: 0.05 for 5%",
        ('[', Dialect::Bio) => "a unit follows a number, as in `30 [min]`; otherwise use round brackets",
        ('[' | ']' | '{' | '}', _) => "use round brackets",
        (';', Dialect::Bio) => "items need no separator, and a dot follows a prefix, as in `delay@1.X()`",
        (':', Dialect::Bio) => "kinds are inferred, so names need no type; define things with `=`",
        _ => "delete it, or move it into a comment",
    }
}
