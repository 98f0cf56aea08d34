//! Parses fields.

use super::formula::{binder, formula, point};
use super::keywords::ITEMS;
use super::region::region;
use crate::problems::Outcome;
use crate::syntax::{Field, Held, Name};
use crate::text::cursor::Cursor;
use crate::text::hints::{did_you_mean, one_of};
use crate::text::lexer::Kind;

const CLAUSES: [&str; 10] =
    ["in", "spacing", "volume", "start", "diffusion", "drift", "change", "held", "flux", "outlet"];
const USAGE: &str = "as in `field Oxygen in tank spacing 4 diffusion 2000 held 8 in top`";

pub fn field(cursor: &mut Cursor) -> Outcome<Box<Field>> {
    let mut field = Box::new(Field {
        name: binder(cursor, USAGE)?,
        region: None,
        spacing: None,
        volume: None,
        start: None,
        diffusion: None,
        drift: None,
        carried_by: None,
        changes: Vec::new(),
        holds: Vec::new(),
        fluxes: Vec::new(),
        keywords: Vec::new(),
    });
    while CLAUSES.contains(&cursor.word(0)) {
        clause(cursor, &mut field)?;
    }
    let is_stray = cursor.kind() == Kind::Name && !ITEMS.contains(&cursor.word(0));
    let is_meant = !cursor.token(0).starts_line || did_you_mean(cursor.word(0), CLAUSES).is_some();
    if cursor.is("=") || is_stray && is_meant {
        return Err(cursor.unexpected(&format!("one of {}", one_of(&CLAUSES)), &CLAUSES, USAGE));
    }
    Ok(field)
}

fn clause(cursor: &mut Cursor, field: &mut Field) -> Outcome<()> {
    let keyword = super::flow::keyword(cursor, USAGE)?;
    let word = keyword.text.as_str();
    let may_repeat = matches!(word, "change" | "held" | "flux" | "outlet");
    if !may_repeat && field.keywords.iter().any(|earlier| earlier.text == word) {
        return Err(cursor.problems.error(
            keyword.span,
            format!("this field has a second `{word}`"),
            "keep one",
        ));
    }
    match word {
        "in" => field.region = Some(region(cursor)?),
        "spacing" => field.spacing = Some(formula(cursor)?),
        "volume" => field.volume = Some(formula(cursor)?),
        "start" => field.start = Some(formula(cursor)?),
        "diffusion" => field.diffusion = Some(formula(cursor)?),
        "drift" => field.drift = Some(point(cursor)?),
        "drift FLOW" => field.carried_by = Some(cursor.name("the name of a flow", USAGE)?),
        "change" => {
            cursor.expect("@", "a field changes only itself, as in `change @ -decay * Drug`")?;
            field.changes.push(formula(cursor)?);
        }
        "flux" => {
            let density = formula(cursor)?;
            cursor.expect("in", "say which walls it enters through, as in `flux 2 in floor`")?;
            field.fluxes.push((density, region(cursor)?));
        }
        "outlet" => {
            cursor.expect("in", "name a face of the grid, as in `outlet in box(50..50, 0..9, 0..9)`")?;
            field.holds.push(Held::Outlet(region(cursor)?));
        }
        _ => {
            let value = formula(cursor)?;
            let usage = "as in `held 8 in top` or `held 8 beyond 40`";
            field.holds.push(match cursor.choose(&["in", "beyond"], usage)? {
                0 => Held::In(value, region(cursor)?),
                _ => Held::Beyond(value, formula(cursor)?, film(cursor)?),
            });
        }
    }
    field.keywords.push(keyword);
    Ok(())
}

fn film(cursor: &mut Cursor) -> Outcome<Option<Name>> {
    let usage = "as in `held 8 beyond 40 of Cell`; an `observe` can join several entities";
    cursor.eat("of").then(|| cursor.label("the name of an entity or a column", usage)).transpose()
}
