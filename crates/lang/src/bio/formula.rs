//! Parses formulas.

use bioscape_model::{Binary, Unary};

use super::film;
use super::keywords::starts_item;
use super::sense::{
    aggregate, field_sense, flow_sense, sense, starts_field_sense, starts_flow_sense, starts_sense,
};
use crate::problems::Outcome;
use crate::syntax::{Curve, Formula, Name, Point, Range, Step};
use crate::text::cursor::Cursor;
use crate::text::lexer::Kind;

/// The only words that cannot be names.
pub const RESERVED: [&str; 3] = ["if", "inf", "not"];

/// How tightly an operator binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    If,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

impl Level {
    /// The loosest level that may stand on the right of an operator of this level.
    pub fn on_the_right(self) -> Self {
        match self {
            Self::If => Self::If,
            Self::Or => Self::And,
            Self::And | Self::Not => Self::Not,
            Self::Comparison => Self::Sum,
            Self::Sum => Self::Product,
            Self::Product | Self::Negation | Self::Power => Self::Negation,
            Self::Atom => Self::Atom,
        }
    }
}

pub const OPERATORS: [(&str, Binary, Level); 13] = [
    ("or", Binary::Or, Level::Or),
    ("and", Binary::And, Level::And),
    ("==", Binary::Equal, Level::Comparison),
    ("!=", Binary::NotEqual, Level::Comparison),
    ("<", Binary::Less, Level::Comparison),
    ("<=", Binary::LessOrEqual, Level::Comparison),
    (">", Binary::Greater, Level::Comparison),
    (">=", Binary::GreaterOrEqual, Level::Comparison),
    ("+", Binary::Add, Level::Sum),
    ("-", Binary::Subtract, Level::Sum),
    ("*", Binary::Multiply, Level::Product),
    ("/", Binary::Divide, Level::Product),
    ("^", Binary::Power, Level::Power),
];

const USAGE: &str = "a value is a number, a name, or a formula such as `2 * (k + 1)`";

pub fn formula(cursor: &mut Cursor) -> Outcome<Formula> {
    if cursor.is("if") { cursor.nested(conditional) } else { at_level(cursor, Level::Or) }
}

fn conditional(cursor: &mut Cursor) -> Outcome<Formula> {
    let usage = "a formula's `if` has both branches, as in `if m > 2 then 1 else 0`";
    let start = cursor.advance();
    let mut steps = formula(cursor)?.steps;
    for word in ["then", "else"] {
        cursor.expect(word, if cursor.is("=") { "compare with `==`" } else { usage })?;
        steps.extend(formula(cursor)?.steps);
    }
    let span = cursor.since(start);
    steps.push(Step::If(span));
    Ok(Formula { steps, span })
}

fn at_level(cursor: &mut Cursor, loosest: Level) -> Outcome<Formula> {
    let mut left = operand(cursor)?;
    let mut compared = false;
    while let Some(&(_, function, level)) =
        OPERATORS.iter().find(|(sign, _, level)| *level >= loosest && cursor.is(sign))
    {
        if level == Level::Comparison && std::mem::replace(&mut compared, true) {
            return Err(
                cursor.fail("comparisons cannot be chained", "join them with `and`, as in `0 < x and x < 1`")
            );
        }
        cursor.advance();
        let right = |cursor: &mut Cursor| at_level(cursor, level.on_the_right());
        left = left
            .combine(function, if level == Level::Power { cursor.nested(right)? } else { right(cursor)? });
    }
    Ok(left)
}

fn operand(cursor: &mut Cursor) -> Outcome<Formula> {
    let (function, level) = match cursor.word(0) {
        "-" => (Unary::Negate, Level::Negation),
        "not" => (Unary::Not, Level::Not),
        _ => return atom(cursor),
    };
    let start = cursor.advance();
    let inner = cursor.nested(|cursor| at_level(cursor, level))?;
    Ok(inner.apply(function, cursor.since(start)))
}

pub fn atom(cursor: &mut Cursor) -> Outcome<Formula> {
    let start = cursor.span();
    match cursor.kind() {
        Kind::Number(number) => {
            cursor.advance();
            let step =
                cursor.unit().map_or(Step::Number(number), |unit| Step::Measured(number, Box::new(unit)));
            Ok(Formula { steps: vec![step], span: cursor.since(start) })
        }
        Kind::Symbol("(") => {
            let inner = cursor.nested(|cursor| cursor.bracketed(USAGE, formula))?;
            Ok(Formula { span: cursor.since(start), ..inner })
        }
        Kind::Symbol("-") => Err(cursor.unexpected(
            "a value",
            &[],
            "a rate, a weight, a count or a distance cannot be negative",
        )),
        Kind::Symbol("*") => Err(cursor.unexpected("a value", &[], "write a power with `^`, as in `r^2`")),
        _ if cursor.is("inf") => Ok(Formula::number(f64::INFINITY, cursor.advance())),
        _ if cursor.is("if") => {
            Err(cursor.fail("this `if` needs brackets", "as in `2 * (if m > 2 then 1 else 0)`"))
        }
        _ if starts_item(cursor) || RESERVED.contains(&cursor.word(0)) => {
            Err(cursor.unexpected("a value", &[], USAGE))
        }
        Kind::Name if cursor.word(1) == "(" && starts_sense(cursor) => cursor.nested(sense),
        Kind::Name if cursor.word(1) == "(" && starts_field_sense(cursor) => cursor.nested(field_sense),
        Kind::Name if cursor.word(1) == "(" && starts_flow_sense(cursor) => cursor.nested(flow_sense),
        Kind::Name if cursor.word(1) == "(" => cursor.nested(application),
        _ => cursor.name("a value", USAGE).map(Formula::name),
    }
}

fn application(cursor: &mut Cursor) -> Outcome<Formula> {
    if let Some(structure) = film::structure(cursor) {
        return film::sense(cursor, structure);
    }
    if cursor.is("curve") && !cursor.context.functions.contains("curve") {
        return curve(cursor);
    }
    let usage = "a function takes values with commas between; before any other bracket, put a `*` or a `.`";
    let name = cursor.name("a function", usage)?;
    let (mut position, mut summary) = (0, None);
    let arguments = cursor.list(usage, |cursor| {
        let value = formula(cursor)?;
        position += 1;
        if position > 1 || !cursor.is("for") {
            return Ok(Some(value));
        }
        summary = Some(aggregate(cursor, &name, value)?);
        Ok(None)
    })?;
    let span = cursor.since(name.span);
    Ok(match summary {
        Some(sense) => Formula::sense(sense, span),
        None => Formula::call(name, arguments.into_iter().flatten().collect(), span),
    })
}

fn curve(cursor: &mut Cursor) -> Outcome<Formula> {
    let usage =
        "give a value, a file and two headers, as in `curve(time, \"release.csv\", \"time\", \"flux\")`";
    let start = cursor.advance();
    let (mut steps, path, headers) = cursor.bracketed(usage, |cursor| {
        let steps = formula(cursor)?.steps;
        cursor.expect(",", usage)?;
        let path = cursor.path(usage)?;
        cursor.expect(",", usage)?;
        Ok((steps, path, cursor.several(usage, |cursor| cursor.text("a header", usage))?))
    })?;
    let span = cursor.since(start);
    steps.push(Step::Curve(Box::new(Curve { path, headers, span })));
    Ok(Formula { steps, span })
}

pub fn point(cursor: &mut Cursor) -> Outcome<Point> {
    let usage = "a point has three coordinates, as in `(0, 0, 1.5)`";
    cursor.bracketed(usage, |cursor| cursor.several(usage, formula))
}

pub fn range(cursor: &mut Cursor) -> Outcome<Range> {
    let low = formula(cursor)?;
    let usage = "a range is written as in `0..100`";
    // `box(10,10,10)` has no decimal comma, though `box(0,5..10, ...)` has.
    if cursor.word(0) == "," && cursor.word(2) != ".." {
        return Err(
            cursor.fail("expected `..`, but found `,`", format!("{usage}, and a box as three of them"))
        );
    }
    cursor.expect("..", usage)?;
    Ok([low, formula(cursor)?])
}

/// A name where it is given its meaning.
pub fn binder(cursor: &mut Cursor, usage: &str) -> Outcome<Name> {
    if RESERVED.contains(&cursor.word(0)) {
        return Err(cursor.fail(format!("`{}` cannot be a name", cursor.word(0)), "choose another"));
    }
    cursor.name("a name", usage)
}

/// `NAME =`.
pub fn defined(cursor: &mut Cursor, usage: &str) -> Outcome<Name> {
    let name = binder(cursor, usage)?;
    cursor.expect("=", usage)?;
    Ok(name)
}

pub fn heading(cursor: &mut Cursor, usage: &str) -> Outcome<(Name, Vec<Name>)> {
    let name = binder(cursor, usage)?;
    Ok((name, cursor.list(usage, |cursor| binder(cursor, usage))?))
}
