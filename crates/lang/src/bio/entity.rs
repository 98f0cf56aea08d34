//! Parses entities and their clauses.

use super::formula::{formula, heading, point};
use super::keywords::{ENTITY_CLAUSES, ITEMS};
use super::region::region;
use super::term::choice;
use crate::problems::{Outcome, Problems};
use crate::syntax::{Clauses, Definition, Formula, Name, Shape, Term, TermKind};
use crate::text::cursor::Cursor;
use crate::text::hints::{did_you_mean, one_of};
use crate::text::lexer::Kind;

pub fn entity(cursor: &mut Cursor) -> Outcome<Box<Definition>> {
    let (name, parameters) = heading(cursor, "as in `entity Bac()` or `entity Cell(size, age)`")?;
    let mut clauses = Clauses::default();
    while ENTITY_CLAUSES.contains(&cursor.word(0)) {
        clause(cursor, &mut clauses)?;
    }
    if !cursor.is("=") && !ITEMS.contains(&cursor.word(0)) && cursor.kind() != Kind::End {
        let misspelt_item = did_you_mean(cursor.word(0), ITEMS).is_some() && cursor.token(0).starts_line;
        if !misspelt_item {
            let expected = format!("`=` or one of {}", one_of(&ENTITY_CLAUSES));
            return Err(cursor.unexpected(
                &expected,
                &ENTITY_CLAUSES,
                "as in `entity X() step 1 shape sphere(0.5) = mov.X()`",
            ));
        }
    }
    let body = if cursor.eat("=") { choice(cursor)? } else { Term { kind: TermKind::Nil, span: name.span } };
    Ok(Box::new(Definition { name, parameters, clauses: Some(clauses), body }))
}

fn clause(cursor: &mut Cursor, clauses: &mut Clauses) -> Outcome<()> {
    let keyword = super::flow::keyword(cursor, "")?;
    match keyword.text.as_str() {
        "change" => clauses.changes.push(change(cursor)?),
        "in" => clauses.space = Some(region(cursor)?),
        "step" => clauses.step = Some(formula(cursor)?),
        "diffusion" => clauses.diffusion = Some(formula(cursor)?),
        "turn" => clauses.turn = Some(formula(cursor)?),
        "drift" => clauses.drift = Some(point(cursor)?),
        "swim" => clauses.swim = Some(formula(cursor)?),
        "spin" => clauses.spin = Some(formula(cursor)?),
        "drag" => clauses.drag = Some(formula(cursor)?),
        "force" => clauses.force = Some(point(cursor)?),
        "drift FLOW" => clauses.carried_by = Some(cursor.name("the name of a flow", "")?),
        "force FLOW" => clauses.pulled_by = Some(cursor.name("the name of a flow", "")?),
        "colour" => clauses.colour = Some(cursor.text("a colour", "as in `colour \"tomato\"`")?),
        _ => {
            let start = cursor.span();
            clauses.shape = Some((shape(cursor)?, cursor.since(start)));
        }
    }
    refuse_repeat(&keyword, &clauses.keywords, cursor.problems)?;
    if clauses.changes.len() < 2 || keyword.text != "change" {
        clauses.keywords.push(keyword);
    }
    Ok(())
}

/// Refuses a clause that says again what an earlier one of its entity has said.
pub fn refuse_repeat(keyword: &Name, earlier: &[Name], problems: &mut Problems) -> Outcome<()> {
    let has = |word: &str| earlier.iter().any(|other| other.text == word);
    let (message, hint) = match keyword.text.as_str() {
        "change" => return Ok(()),
        word if has(word) => (format!("this entity has a second `{word}`"), "keep one"),
        "step" | "diffusion" if has("step") || has("diffusion") => (
            "this entity has both a `step` and a `diffusion`".to_owned(),
            "keep one: each sets the length of a move",
        ),
        _ => return Ok(()),
    };
    Err(problems.error(keyword.span, message, hint))
}

fn change(cursor: &mut Cursor) -> Outcome<(Name, Formula)> {
    let usage = "name an argument and its rate of change, as in `change m @ growth * m`";
    let name = cursor.name("the name of an argument", usage)?;
    cursor.expect("@", usage)?;
    Ok((name, formula(cursor)?))
}

fn shape(cursor: &mut Cursor) -> Outcome<Shape> {
    let usage =
        "the shapes are `sphere(radius)`, `cube(side)`, `cuboid(x, y, z)` and `capsule(radius, length)`";
    let which = cursor.choose(&["sphere", "cube", "cuboid", "capsule"], usage)?;
    cursor.bracketed(usage, |cursor| {
        Ok(match which {
            0 => Shape::Sphere(formula(cursor)?),
            1 => Shape::Cube(formula(cursor)?),
            2 => Shape::Cuboid(cursor.several(usage, formula)?),
            _ => Shape::Capsule(cursor.several(usage, formula)?),
        })
    })
}
