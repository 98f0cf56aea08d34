//! Parses `for` and `names`.

use super::formula::{binder, formula};
use super::keywords::is_rest_of_names;
use crate::problems::Outcome;
use crate::syntax::{Column, Loop, Members, Names, Step};
use crate::text::cursor::Cursor;
use crate::text::lexer::Kind;

/// Each `for` that stands here.
pub fn loops(cursor: &mut Cursor) -> Outcome<Vec<Loop>> {
    let mut loops = Vec::new();
    cursor.nested(|cursor| {
        while cursor.eat("for") {
            cursor.descend()?;
            loops.push(if cursor.is("(") { rows(cursor)? } else { sequence(cursor)? });
        }
        Ok(loops)
    })
}

fn rows(cursor: &mut Cursor) -> Outcome<Loop> {
    let usage = "name the columns and the file, as in `for (x, y) in \"cells.csv\" run Cell() at (x, y, 0)`";
    if cursor.word(1) == ")" {
        return Err(cursor.fail("this names no column", usage));
    }
    let columns = columns(cursor, usage)?;
    cursor.expect("in", usage)?;
    Ok(Loop::Rows(columns, cursor.path(usage)?))
}

fn columns(cursor: &mut Cursor, usage: &str) -> Outcome<Vec<Column>> {
    cursor.list(usage, |cursor| {
        let name = binder(cursor, usage)?;
        let header = match cursor.eat("=") {
            true => cursor.text("a header", "as in `(x = \"centroid-0\")`")?,
            false => name.clone(),
        };
        Ok(Column { name, header })
    })
}

fn sequence(cursor: &mut Cursor) -> Outcome<Loop> {
    let usage = "write `for k in Strain`, `for k in 0..9` or `for (x, y) in \"cells.csv\"`";
    let variable = binder(cursor, usage)?;
    cursor.expect("in", usage)?;
    if cursor.kind() == Kind::Text {
        return Err(cursor.fail("the columns of a table need brackets", usage));
    }
    let first = formula(cursor)?;
    if let ([Step::Name(names)], false) = (&first.steps[..], cursor.is("..")) {
        return Ok(Loop::Names(variable, names.clone()));
    }
    cursor.expect("..", usage)?;
    Ok(Loop::Numbers(variable, [first, formula(cursor)?]))
}

/// From after its keyword.
pub fn names(cursor: &mut Cursor) -> Outcome<Names> {
    let usage = "write `names Strain = wild, mutant` or `names Strain(growth) in \"strains.csv\"`";
    let name = binder(cursor, usage)?;
    if cursor.eat("=") {
        let mut listed = vec![binder(cursor, usage)?];
        while cursor.eat(",") {
            listed.push(binder(cursor, usage)?);
        }
        return Ok(Names { name, members: Members::Listed(listed) });
    }
    let columns = if cursor.is("(") { columns(cursor, usage)? } else { Vec::new() };
    cursor.expect("in", usage)?;
    Ok(Names { name, members: Members::Table(columns, cursor.path(usage)?) })
}

/// The functions that a `names` item defines, if the rest of one stands here.
pub fn functions_of_names(cursor: &Cursor) -> Vec<String> {
    let end = cursor.past_group(1).filter(|_| is_rest_of_names(cursor, 0)).unwrap_or(0);
    let names = (2..end).filter(|&ahead| cursor.token(ahead).kind == Kind::Name);
    names.map(|ahead| cursor.word(ahead).to_owned()).collect()
}
