//! Parses bonds.

use bioscape_model::Span;

use super::formula::{binder, formula};
use super::keywords::ITEMS;
use super::region::within;
use crate::problems::Outcome;
use crate::syntax::{Bond, End, Item, Partner};
use crate::text::cursor::Cursor;
use crate::text::hints::{did_you_mean, one_of};
use crate::text::lexer::Kind;

pub const CLAUSES: [&str; 5] = ["touching", "stiffness", "length", "forms", "breaks"];
const USAGE: &str = "as in `bond Link between Cell and Cell touching 0.1 stiffness 100 forms @ 5 breaks @ 1`";

pub fn bond(cursor: &mut Cursor, keyword: Span) -> Outcome<Box<Bond>> {
    let name = binder(cursor, USAGE)?;
    cursor.expect("between", USAGE)?;
    if is_walls(cursor) {
        return Err(cursor.fail("the walls are a bond's second end", "write `between Cell and walls`"));
    }
    let first = end(cursor)?;
    cursor.expect("and", USAGE)?;
    let second = if is_walls(cursor) {
        let span = cursor.advance();
        Partner::Walls(within(cursor)?, span)
    } else {
        Partner::Entity(end(cursor)?)
    };
    let [touching, stiffness, length, forms, breaks] = Default::default();
    let mut bond =
        Box::new(Bond { keyword, name, first, second, touching, stiffness, length, forms, breaks });
    while CLAUSES.contains(&cursor.word(0)) {
        clause(cursor, &mut bond)?;
    }
    let is_stray = cursor.kind() == Kind::Name && !ITEMS.contains(&cursor.word(0));
    let is_meant = !cursor.token(0).starts_line || did_you_mean(cursor.word(0), CLAUSES).is_some();
    if is_stray && is_meant {
        let hint = match cursor.word(0) {
            "where" | "in" => "let the rate decide, as in `forms @ (if z() < 5 then 2 else 0)`",
            "within" => "a bond's range is between surfaces, as in `touching 0.1`",
            _ => USAGE,
        };
        return Err(cursor.unexpected(&format!("one of {}", one_of(&CLAUSES)), &CLAUSES, hint));
    }
    Ok(bond)
}

/// What follows an `extend` that names a bond.
pub fn cut(cursor: &mut Cursor) -> Outcome<Item> {
    let usage = "only another way to break can be added to a bond, as in `extend Matrix breaks @ 5 * DNase`";
    let name = binder(cursor, usage)?;
    cursor.expect("breaks", usage)?;
    cursor.expect("@", usage)?;
    Ok(Item::Cut(name, formula(cursor)?))
}

fn is_walls(cursor: &Cursor) -> bool {
    cursor.is("walls") && cursor.word(1) != "("
}

fn end(cursor: &mut Cursor) -> Outcome<End> {
    let name = cursor.label("the name of an entity or a group", USAGE)?;
    let usage = "an end may name its first arguments, as in `between Cell(m) and Cell(n)`";
    let parameters =
        if cursor.is("(") { cursor.list(usage, |cursor| binder(cursor, usage))? } else { Vec::new() };
    Ok(End { name, parameters })
}

fn clause(cursor: &mut Cursor, bond: &mut Bond) -> Outcome<()> {
    let keyword = cursor.name("a clause", USAGE)?;
    let word = keyword.text.as_str();
    if matches!(word, "forms" | "breaks") {
        cursor.expect("@", &format!("a rate follows an `@`, as in `{word} @ 5`"))?;
    }
    let clause = match word {
        "touching" => &mut bond.touching,
        "stiffness" => &mut bond.stiffness,
        "length" => &mut bond.length,
        "forms" => &mut bond.forms,
        _ => &mut bond.breaks,
    };
    match clause.replace(formula(cursor)?) {
        Some(_) => {
            Err(cursor.problems.error(keyword.span, format!("this bond has a second `{word}`"), "keep one"))
        }
        None => Ok(()),
    }
}
