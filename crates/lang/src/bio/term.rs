//! Parses processes and choices.

use bioscape_model::{Between, Heading};

use super::formula::{atom, binder, formula, point};
use super::keywords::starts_item;
use super::region::single;
use crate::problems::{Outcome, Reported};
use crate::syntax::{Formula, Place, Prefix, Rate, Term, TermKind};
use crate::text::cursor::Cursor;
use crate::text::hints::did_you_mean;
use crate::text::lexer::Kind;
use crate::text::number::exact;

const USAGE: &str =
    "write a call such as `X()`, a prefix such as `delay@1`, `!c`, `?c` or `mov`, or `0` for nothing";

pub fn process(cursor: &mut Cursor) -> Outcome<Term> {
    joined(cursor, "|", choice, TermKind::Parallel)
}

pub fn choice(cursor: &mut Cursor) -> Outcome<Term> {
    joined(cursor, "+", term, TermKind::Choice)
}

fn joined(
    cursor: &mut Cursor,
    sign: &str,
    part: fn(&mut Cursor) -> Outcome<Term>,
    join: fn(Vec<Term>) -> TermKind,
) -> Outcome<Term> {
    let start = cursor.span();
    let first = part(cursor)?;
    if !cursor.is(sign) {
        return Ok(first);
    }
    let mut parts = vec![first];
    while cursor.eat(sign) {
        parts.push(part(cursor)?);
    }
    Ok(Term { kind: join(parts), span: cursor.since(start) })
}

pub fn term(cursor: &mut Cursor) -> Outcome<Term> {
    let start = cursor.span();
    let kind = match (cursor.word(0), cursor.word(1)) {
        ("if", _) => conditional(cursor)?,
        _ if starts_count(cursor) => {
            let count = atom(cursor)?;
            cursor.advance();
            match is_field(cursor) {
                true => TermKind::Gift(count, cursor.name("the name of a field", USAGE)?),
                false => TermKind::Repeat(count, inner(cursor)?),
            }
        }
        ("(", "new") if cursor.token(2).kind == Kind::Name && cursor.word(2) != "of" => restriction(cursor)?,
        ("(", _) => {
            let group = cursor.nested(group)?;
            return located(cursor, group);
        }
        ("!" | "?", _) | ("delay", "@") => prefixed(cursor)?,
        ("mov", next) if next != "(" => prefixed(cursor)?,
        ("wait" | "when", _) if starts_waiting(cursor) => prefixed(cursor)?,
        ("delay", "(") if cursor.past_group(1).is_some_and(|ahead| cursor.word(ahead) == ".") => {
            return Err(not_a_term(cursor));
        }
        (_, "(") if cursor.kind() == Kind::Name && !starts_item(cursor) => {
            let kind = TermKind::Call(cursor.name("a name", USAGE)?, arguments(cursor)?);
            return located(cursor, Term { kind, span: cursor.since(start) });
        }
        _ if cursor.written() == "0" => {
            cursor.advance();
            TermKind::Nil
        }
        _ => return Err(not_a_term(cursor)),
    };
    Ok(Term { kind, span: cursor.since(start) })
}

/// Whether the name of a field stands here, and starts no process.
fn is_field(cursor: &Cursor) -> bool {
    let is_process =
        matches!(cursor.word(1), "(" | "of" | "@") || matches!(cursor.word(0), "mov" | "wait" | "when");
    cursor.context.fields.contains(cursor.word(0)) && !is_process
}

/// Whether `wait` or `when` is a prefix here, and not a call.
fn starts_waiting(cursor: &Cursor) -> bool {
    let has_dot = cursor.past_group(1).is_some_and(|ahead| cursor.word(ahead) == ".");
    cursor.word(1) != "(" || has_dot || !cursor.context.definitions.contains(cursor.word(0))
}

/// The term that another one governs. Brackets around it are not a level of their own.
fn inner(cursor: &mut Cursor) -> Outcome<Box<Term>> {
    let is_group = cursor.is("(") && cursor.word(1) != "new" && !starts_count(cursor);
    if is_group { term(cursor) } else { cursor.nested(term) }.map(Box::new)
}

fn group(cursor: &mut Cursor) -> Outcome<Term> {
    if cursor.word(1) == ")" {
        return Err(cursor.fail("these brackets are empty", "write `0` for the process that does nothing"));
    }
    let usage = "join things in parallel with `|`, and branches with `+`; a computed count needs `of`";
    let in_run = std::mem::take(&mut cursor.context.in_run);
    let group = cursor.bracketed(usage, process)?;
    cursor.context.in_run = in_run;
    Ok(group)
}

fn starts_count(cursor: &Cursor) -> bool {
    let past_atom = match cursor.kind() {
        Kind::Symbol("(") => cursor.past_group(0),
        Kind::Name if cursor.word(1) == "(" => cursor.past_group(1),
        Kind::Number(_) if cursor.token(1).kind == Kind::Unit => Some(2),
        Kind::Name | Kind::Number(_) => Some(1),
        _ => None,
    };
    past_atom.is_some_and(|ahead| cursor.word(ahead) == "of")
}

fn not_a_term(cursor: &mut Cursor) -> Reported {
    let word = cursor.word(0);
    let in_formula = matches!(cursor.word(1), "*" | "/" | "^" | "-");
    let hint = match cursor.kind() {
        Kind::Name | Kind::Number(_) if cursor.word(1) == "*" && cursor.word(3) == "(" => {
            "copies are written with `of`, as in `5 of X()` or `(2 * floor(n)) of X()`".to_owned()
        }
        Kind::Name | Kind::Number(_) if in_formula => {
            "put brackets around a count, as in `(2 * n) of X()`".to_owned()
        }
        Kind::Number(_) => {
            cursor.advance();
            let hint = "a count is written as in `5 of X()`, and a sum in a rate as in `delay@(k + 1)`";
            return cursor.unexpected("`of` after the number", &["of"], hint);
        }
        Kind::Name if word == "delay" => delay_hint(cursor),
        Kind::Name if word == "new" => "write it in brackets, as in `(new b @ 1).X(b)`".to_owned(),
        Kind::Name if !starts_item(cursor) => {
            did_you_mean(word, ["delay", "mov", "if", "new", "wait", "when"]).unwrap_or_else(|| {
                format!("a call has brackets, as in `{word}()`, and a channel a `!` or a `?`")
            })
        }
        _ => USAGE.to_owned(),
    };
    cursor.unexpected("a process", &[], &hint)
}

/// For a `delay` with no `@`. What follows it is as likely a time as a rate.
fn delay_hint(cursor: &Cursor) -> String {
    let given = match cursor.token(1).kind {
        Kind::Number(number) => exact(number),
        _ => "t".to_owned(),
    };
    format!(
        "`delay` takes a rate after an `@`: for a random wait with mean {given}, write `delay@(1 / {given})`; for an exact one, `wait {given}`"
    )
}

fn conditional(cursor: &mut Cursor) -> Outcome<TermKind> {
    cursor.advance();
    let condition = formula(cursor)?;
    let usage = match cursor.word(0) {
        "=" => "compare with `==`",
        "&" | "|" => "join conditions with `and` and `or`",
        _ => "as in `if n > 0 then X(n - 1)`",
    };
    cursor.expect("then", usage)?;
    let then = inner(cursor)?;
    Ok(TermKind::If(condition, then, cursor.eat("else").then(|| inner(cursor)).transpose()?))
}

fn restriction(cursor: &mut Cursor) -> Outcome<TermKind> {
    let usage = "as in `(new bond @ 1 within 2).X(bond)`";
    let (name, rate) = cursor.bracketed(usage, |cursor| {
        cursor.advance();
        let (name, mut rate) = (binder(cursor, usage)?, rate(cursor)?);
        rate.tether = cursor.eat("tether").then(|| formula(cursor)).transpose()?;
        Ok((name, rate))
    })?;
    cursor.expect(".", usage)?;
    Ok(TermKind::New(name, rate, inner(cursor)?))
}

pub fn rate(cursor: &mut Cursor) -> Outcome<Box<Rate>> {
    cursor.expect("@", "a channel has a rate and may have a radius, as in `kill @ 2 within 1.5`")?;
    let rate = formula(cursor)?;
    let between = if cursor.is("touching") { Between::Surfaces } else { Between::Centres };
    let radius = (cursor.eat("within") || cursor.eat("touching")).then(|| formula(cursor)).transpose()?;
    Ok(Box::new(Rate { rate, radius, between, tether: None }))
}

fn prefixed(cursor: &mut Cursor) -> Outcome<TermKind> {
    let start = cursor.span();
    let prefix = Box::new((prefix(cursor)?, cursor.since(start)));
    Ok(TermKind::Prefixed(prefix, cursor.eat(".").then(|| inner(cursor)).transpose()?))
}

fn prefix(cursor: &mut Cursor) -> Outcome<Prefix> {
    let usage = "as in `!kill`, `!dose(2 * n)` or `?dose(n)`";
    let word = cursor.word(0);
    cursor.advance();
    match word {
        "mov" => return Ok(Prefix::Move),
        "delay" => {
            cursor.advance();
            return atom(cursor).map(Prefix::Delay);
        }
        "wait" if cursor.is("@") => {
            return Err(
                cursor.fail("`wait` takes a time, with no `@`", "as in `wait 30.X()`; `delay@` takes a rate")
            );
        }
        "wait" => return atom(cursor).map(Prefix::Wait),
        "when" => return condition(cursor).map(Prefix::When),
        _ => {}
    }
    let channel = cursor.name("the name of a channel", usage)?;
    let has_list = cursor.is("(");
    let weight = |cursor: &mut Cursor| cursor.eat("*").then(|| atom(cursor)).transpose();
    Ok(if word == "!" {
        let message = if has_list { arguments(cursor)? } else { Vec::new() };
        Prefix::Send { channel, message, weight: weight(cursor)? }
    } else {
        let usage = "an input names what it receives, as in `?dose(n)`; a dot comes before what follows";
        let names = if has_list { cursor.list(usage, |cursor| binder(cursor, usage))? } else { Vec::new() };
        Prefix::Receive { channel, names, weight: weight(cursor)? }
    })
}

/// What follows a `when`.
pub fn condition(cursor: &mut Cursor) -> Outcome<Formula> {
    let condition = atom(cursor)?;
    if matches!(cursor.word(0), "<" | "<=" | ">" | ">=" | "==" | "!=" | "and" | "or") {
        return Err(cursor.fail("the condition of a `when` needs brackets", "as in `when (m > 2)`"));
    }
    Ok(condition)
}

pub fn arguments(cursor: &mut Cursor) -> Outcome<Vec<Formula>> {
    cursor.list("separate values with commas, as in `X(1, 2 * r)`", formula)
}

fn located(cursor: &mut Cursor, body: Term) -> Outcome<Term> {
    let place = if cursor.eat("at") {
        Place::At(point(cursor)?)
    } else if cursor.eat("offset") {
        Place::Offset(point(cursor)?)
    } else if cursor.eat("away") {
        Place::Away(atom(cursor)?)
    } else if cursor.eat("within") {
        Place::Within(atom(cursor)?)
    } else if !cursor.context.in_run && cursor.eat("in") {
        Place::In(single(cursor)?)
    } else {
        return along(cursor, body);
    };
    let span = cursor.since(body.span);
    along(cursor, Term { span, kind: TermKind::Located(Box::new(body), Box::new(place)) })
}

pub fn along(cursor: &mut Cursor, body: Term) -> Outcome<Term> {
    if !cursor.eat("along") {
        return Ok(body);
    }
    let heading = if cursor.is("(") {
        Heading::Toward(point(cursor)?)
    } else {
        cursor.expect("random", "write `along (1, 0, 0)` or `along random`")?;
        Heading::Random
    };
    Ok(Term { span: cursor.since(body.span), kind: TermKind::Along(Box::new(body), Box::new(heading)) })
}
