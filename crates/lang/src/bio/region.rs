//! Parses regions.

use super::formula::{formula, point, range};
use super::keywords::starts_item;
use crate::problems::Outcome;
use crate::syntax::{COMBINATIONS, Combine, Formula, Region, Relief, Solid};
use crate::text::cursor::Cursor;
use crate::text::lexer::Kind;

const USAGE: &str = "a region is the name of a space, `box(0..9, 0..9, 0..9)`, `ball(centre, radius)`, `cylinder(end, end, radius)`, `mesh(\"file\")` or `heights(\"file\", pitch)`";

/// Reads what is between a solid's brackets, given its usage.
type Inside = fn(&mut Cursor, &str) -> Outcome<Solid>;

pub fn region(cursor: &mut Cursor) -> Outcome<Region> {
    let start = cursor.span();
    let (mut parts, mut next) = (Vec::new(), Some(Combine::Union));
    while let Some(combine) = next {
        let start = cursor.span();
        parts.push((combine, solid(cursor)?, cursor.since(start)));
        next = COMBINATIONS.iter().find(|(sign, _)| cursor.eat(sign)).map(|&(_, combine)| combine);
    }
    Ok(Region { parts, span: cursor.since(start) })
}

/// `["in" region]`.
pub fn within(cursor: &mut Cursor) -> Outcome<Option<Region>> {
    cursor.eat("in").then(|| region(cursor)).transpose()
}

/// A region after which a `+` joins branches.
pub fn single(cursor: &mut Cursor) -> Outcome<Region> {
    let start = cursor.span();
    let (solid, span) = (solid(cursor)?, cursor.since(start));
    if matches!(cursor.word(0), "-" | "&") {
        let hint = "as in `X() in (tank - wall)`";
        return Err(cursor.fail("a product's region needs brackets if it has several solids", hint));
    }
    Ok(Region { parts: vec![(Combine::Union, solid, span)], span })
}

fn solid(cursor: &mut Cursor) -> Outcome<Solid> {
    let solid = unmoved(cursor)?;
    if !cursor.eat("offset") {
        return Ok(solid);
    }
    Ok(Solid::Offset(Box::new((solid, point(cursor)?))))
}

fn unmoved(cursor: &mut Cursor) -> Outcome<Solid> {
    if cursor.is("(") {
        return cursor.nested(|cursor| cursor.bracketed(USAGE, region)).map(Solid::Group);
    }
    if starts_item(cursor) {
        return Err(cursor.unexpected("a region", &[], USAGE));
    }
    if cursor.word(1) != "(" {
        return cursor.name("a region", USAGE).map(Solid::Named);
    }
    let forms: [(&str, Inside); 5] = [
        ("as in `box(0..100, 0..100, 0..50)`", cuboid),
        ("as in `ball((0, 0, 0), 10)`", ball),
        (
            "give the centres of its ends and its radius, as in `cylinder((0, 0, 0), (0, 0, 50), 10)`",
            cylinder,
        ),
        ("as in `mesh(\"implant.stl\")`", mesh),
        ("give a file and the distance between its points, as in `heights(\"scan.csv\", 0.5)`", heights),
    ];
    let (usage, inside) = forms[cursor.choose(&["box", "ball", "cylinder", "mesh", "heights"], USAGE)?];
    cursor.bracketed(usage, |cursor| inside(cursor, usage))
}

fn cuboid(cursor: &mut Cursor, usage: &str) -> Outcome<Solid> {
    Ok(Solid::Box(Box::new(cursor.several(usage, range)?)))
}

fn ball(cursor: &mut Cursor, usage: &str) -> Outcome<Solid> {
    let centre = point(cursor)?;
    cursor.expect(",", usage)?;
    Ok(Solid::Ball(Box::new((centre, formula(cursor)?))))
}

fn cylinder(cursor: &mut Cursor, usage: &str) -> Outcome<Solid> {
    let [from, to] = cursor.several(usage, point)?;
    cursor.expect(",", usage)?;
    Ok(Solid::Cylinder(Box::new((from, to, formula(cursor)?))))
}

fn mesh(cursor: &mut Cursor, usage: &str) -> Outcome<Solid> {
    Ok(Solid::Mesh(Box::new((cursor.path(usage)?, scale(cursor)?))))
}

fn heights(cursor: &mut Cursor, usage: &str) -> Outcome<Solid> {
    if cursor.kind() != Kind::Text {
        return cursor.nested(relief);
    }
    let path = cursor.path(usage)?;
    cursor.expect(",", usage)?;
    Ok(Solid::Heights(Box::new((path, formula(cursor)?, scale(cursor)?))))
}

fn scale(cursor: &mut Cursor) -> Outcome<Option<Formula>> {
    cursor.eat(",").then(|| formula(cursor)).transpose()
}

fn relief(cursor: &mut Cursor) -> Outcome<Solid> {
    let usage = "give a file in quotes and a pitch, as in `heights(\"scan.csv\", 0.5)`, or a formula, the ranges of x \
        and y and a pitch, as in `heights(sin(x()), 0..100, 0..20, 0.5)`";
    let height = formula(cursor)?;
    cursor.expect(",", usage)?;
    let ranges = cursor.several(usage, range)?;
    cursor.expect(",", usage)?;
    Ok(Solid::Relief(Box::new(Relief { height, ranges, pitch: formula(cursor)? })))
}
