//! Parses fields, and the senses that name one.

use bioscape_model::Statistic;

use super::formula::{binder, formula, point};
use super::region::{region, within};
use crate::problems::Outcome;
use crate::syntax::{AXES, Field, Formula, Held, Name, Sense};
use crate::text::cursor::Cursor;
use crate::text::hints::{did_you_mean, one_of};
use crate::text::lexer::Kind;

const CLAUSES: [&str; 10] =
    ["in", "spacing", "volume", "start", "diffusion", "drift", "change", "held", "flux", "outlet"];
const USAGE: &str = "as in `field Oxygen in tank spacing 4 diffusion 2000 held 8 in top`";

/// What can run over a field's voxels.
pub const STATISTICS: [(&str, Statistic); 4] =
    [("total", Statistic::Sum), ("mean", Statistic::Mean), ("min", Statistic::Min), ("max", Statistic::Max)];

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
    let is_stray = cursor.kind() == Kind::Name && !super::item::ITEMS.contains(&cursor.word(0));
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

/// Whether this name and the bracket after it start a `gradient`, a `flux`, or a statistic of a field.
pub fn starts_sense(cursor: &Cursor) -> bool {
    let word = cursor.word(0);
    let is_alone =
        cursor.word(3) == "in" || cursor.word(3) == ")" && cursor.context.fields.contains(cursor.word(2));
    let is_statistic = STATISTICS.iter().any(|(name, _)| *name == word) && is_alone;
    (matches!(word, "gradient" | "flux") || is_statistic) && !cursor.context.functions.contains(word)
}

pub fn sense(cursor: &mut Cursor) -> Outcome<Formula> {
    let (word, start) = (cursor.word(0), cursor.advance());
    let statistic = STATISTICS.iter().find(|(name, _)| *name == word);
    let usage = match statistic {
        Some(_) => "as in `mean(Oxygen)` or `total(Oxygen in film)`",
        None if word == "flux" => {
            "name a field and a flat region, as in `flux(Drug in box(0..9, 0..9, 5..5))`"
        }
        None => "name a field and an axis, as in `gradient(Oxygen, z)`",
    };
    let sense = cursor.bracketed(usage, |cursor| {
        let field = cursor.name("the name of a field", usage)?;
        if let Some(&(_, statistic)) = statistic {
            return Ok(Sense::OfField(statistic, field, within(cursor)?));
        }
        if word == "flux" {
            cursor.expect("in", usage)?;
            return Ok(Sense::Flux(field, region(cursor)?));
        }
        cursor.expect(",", usage)?;
        Ok(Sense::Gradient(field, cursor.choose(&AXES, usage)?))
    })?;
    Ok(Formula::sense(sense, cursor.since(start)))
}
