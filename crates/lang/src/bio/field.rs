//! Parses fields, and the senses that name one.

use bioscape_model::Statistic;

use super::formula::{binder, formula, point};
use super::region::{region, within};
use crate::problems::Outcome;
use crate::syntax::{AXES, Field, Formula, Held, Name, Sense, Step};
use crate::text::cursor::Cursor;
use crate::text::hints::{did_you_mean, one_of};
use crate::text::lexer::Kind;

const CLAUSES: [&str; 8] = ["in", "spacing", "volume", "start", "diffusion", "drift", "change", "held"];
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
        changes: Vec::new(),
        holds: Vec::new(),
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
    let keyword = cursor.name("a clause", USAGE)?;
    let word = keyword.text.as_str();
    if !matches!(word, "change" | "held") && field.keywords.iter().any(|earlier| earlier.text == word) {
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
        "change" => {
            cursor.expect("@", "a field changes only itself, as in `change @ -decay * Drug`")?;
            field.changes.push(formula(cursor)?);
        }
        _ => {
            let value = formula(cursor)?;
            let place =
                match cursor.choose(&["in", "beyond"], "as in `held 8 in top` or `held 8 beyond 40`")? {
                    0 => Held::In(region(cursor)?),
                    _ => Held::Beyond(formula(cursor)?, film(cursor)?),
                };
            field.holds.push((value, place));
        }
    }
    field.keywords.push(keyword);
    Ok(())
}

fn film(cursor: &mut Cursor) -> Outcome<Option<Name>> {
    let usage = "as in `held 8 beyond 40 of Cell`; an `observe` can join several entities";
    cursor.eat("of").then(|| cursor.label("the name of an entity or a column", usage)).transpose()
}

/// Whether this name and the bracket after it start a `gradient`, or a statistic of a field.
pub fn starts_sense(cursor: &Cursor) -> bool {
    let word = cursor.word(0);
    let is_alone =
        cursor.word(3) == "in" || cursor.word(3) == ")" && cursor.context.fields.contains(cursor.word(2));
    let is_statistic = STATISTICS.iter().any(|(name, _)| *name == word) && is_alone;
    (word == "gradient" || is_statistic) && !cursor.context.functions.contains(word)
}

pub fn sense(cursor: &mut Cursor) -> Outcome<Formula> {
    let (word, start) = (cursor.word(0), cursor.advance());
    let statistic = STATISTICS.iter().find(|(name, _)| *name == word);
    let usage = match statistic {
        Some(_) => "as in `mean(Oxygen)` or `total(Oxygen in film)`",
        None => "name a field and an axis, as in `gradient(Oxygen, z)`",
    };
    let sense = cursor.bracketed(usage, |cursor| {
        let field = cursor.name("the name of a field", usage)?;
        if let Some(&(_, statistic)) = statistic {
            return Ok(Sense::OfField(statistic, field, within(cursor)?));
        }
        cursor.expect(",", usage)?;
        Ok(Sense::Gradient(field, cursor.choose(&AXES, usage)?))
    })?;
    let span = cursor.since(start);
    Ok(Formula { steps: vec![Step::Sense(Box::new(sense), span)], span })
}
