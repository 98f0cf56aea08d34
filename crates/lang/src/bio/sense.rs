//! Parses the senses that name an entity, a group, a column, a field, a flow, an axis or a region.

use bioscape_model::{Feel, Statistic};

use super::formula::formula;
use super::region::{region, within};
use crate::problems::Outcome;
use crate::syntax::{AXES, Aggregate, Formula, Name, STATISTICS, Selector, Sense, Step};
use crate::text::cursor::Cursor;

/// What can run over a field's voxels.
pub const FIELD_STATISTICS: [(&str, Statistic); 4] =
    [("total", Statistic::Sum), ("mean", Statistic::Mean), ("min", Statistic::Min), ("max", Statistic::Max)];

/// Whether this name and the bracket after it start one of the senses of [`sense`].
pub fn starts_sense(cursor: &Cursor) -> bool {
    let word = cursor.word(0);
    let is_hidden = cursor.context.functions.contains(word) && !matches!(cursor.word(3), "where" | "in");
    let is_sense = matches!(word, "inside" | "elevation" | "near" | "count" | "axis" | "bonds")
        || word == "occupied" && cursor.word(2) != ")";
    is_sense && !is_hidden
}

pub fn sense(cursor: &mut Cursor) -> Outcome<Formula> {
    let (word, start) = (cursor.word(0), cursor.advance());
    let usage = match word {
        "inside" => "as in `inside(dish)` or `inside(ball((0, 0, 0), 5))`",
        "elevation" => "name the region whose floor is meant, as in `elevation(dish)`",
        "near" => "name an entity and a radius, as in `near(Cell, 2)`",
        "axis" => "write `axis(x)`, `axis(y)` or `axis(z)`",
        "bonds" => "name a kind of bond, as in `bonds(Matrix)`",
        "occupied" => "as in `occupied()` or `occupied(Cell)`",
        _ => "as in `count(Cell)`, `count(Cell where m > 2)` or `count(Cell in dish)`",
    };
    let (mut steps, sense) = cursor.bracketed(usage, |cursor| {
        let sense = match word {
            "inside" => Sense::Inside(region(cursor)?),
            "elevation" => Sense::Elevation(region(cursor)?),
            "axis" => Sense::Axis(cursor.choose(&AXES, usage)?),
            "occupied" => Sense::Occupied(selector(cursor, usage)?),
            "bonds" => Sense::Bonds(cursor.name("the name of a bond", usage)?),
            "near" => {
                let members = selector(cursor, usage)?;
                cursor.expect(",", usage)?;
                return Ok((formula(cursor)?.steps, Sense::Near(members)));
            }
            _ if matches!(cursor.word(1), "where" | "in") => {
                let (members, value) = (selector(cursor, usage)?, Formula::number(1.0, start));
                Sense::Aggregate(Aggregate { statistic: Statistic::Sum, members, value, share: None })
            }
            _ => Sense::Count(cursor.label("the name of an entity or a column", usage)?),
        };
        Ok((Vec::new(), sense))
    })?;
    let span = cursor.since(start);
    steps.push(Step::Sense(Box::new(sense), span));
    Ok(Formula { steps, span })
}

/// The rest of `name(value for X where c)` from its `for`, but for the closing bracket.
pub fn aggregate(cursor: &mut Cursor, name: &Name, value: Formula) -> Outcome<Sense> {
    let Some(&(_, statistic)) = STATISTICS.iter().find(|(known, _)| *known == name.text) else {
        let message = format!("`{}` cannot run over entities", name.text);
        let hint = "those that can are `sum`, `mean`, `sd`, `min`, `max`, `median` and `quantile`; to count, write `count(X where c)`";
        return Err(cursor.problems.error(name.span, message, hint));
    };
    cursor.advance();
    let usage = "as in `mean(m for Cell where z() < 10)`";
    let members = selector(cursor, usage)?;
    note_names(cursor, &members.name, &value);
    let mut share = None;
    if name.text == "quantile" {
        cursor.expect(",", "give its share after the entities, as in `quantile(m for Cell, 0.9)`")?;
        share = Some(formula(cursor)?);
    }
    if !cursor.is(")") {
        let is_bare = members.filter.is_none() && members.region.is_none() && share.is_none();
        return Err(cursor.unexpected(if is_bare { "`where` or `)`" } else { "`)`" }, &["where"], usage));
    }
    Ok(Sense::Aggregate(Aggregate { statistic, members, value, share }))
}

/// `X where c in region`.
pub fn selector(cursor: &mut Cursor, usage: &str) -> Outcome<Selector> {
    let name = cursor.label("the name of an entity", usage)?;
    let filter = cursor.eat("where").then(|| formula(cursor)).transpose()?;
    filter.iter().for_each(|filter| note_names(cursor, &name, filter));
    let region = within(cursor)?;
    if region.is_some() && cursor.is("where") {
        return Err(cursor.fail("`where` comes before the region", "as in `Cell where m > 2 in dish`"));
    }
    Ok(Selector { name, filter, region })
}

fn note_names(cursor: &mut Cursor, of: &Name, formula: &Formula) {
    let names = formula.visible_names().into_iter().map(|name| name.text.clone());
    cursor.context.read_of.entry(of.text.clone()).or_default().extend(names);
}

/// Whether this name and the bracket after it start a `gradient`, a `flux`, or a statistic of a field.
pub fn starts_field_sense(cursor: &Cursor) -> bool {
    let word = cursor.word(0);
    let is_alone =
        cursor.word(3) == "in" || cursor.word(3) == ")" && cursor.context.fields.contains(cursor.word(2));
    let is_statistic = FIELD_STATISTICS.iter().any(|(name, _)| *name == word) && is_alone;
    (matches!(word, "gradient" | "flux") || is_statistic) && !cursor.context.functions.contains(word)
}

pub fn field_sense(cursor: &mut Cursor) -> Outcome<Formula> {
    let (word, start) = (cursor.word(0), cursor.advance());
    let statistic = FIELD_STATISTICS.iter().find(|(name, _)| *name == word);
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

/// Whether this name and the bracket after it start a sense of a flow.
pub fn starts_flow_sense(cursor: &Cursor) -> bool {
    matches!(cursor.word(0), "velocity" | "pressure" | "shear" | "pull")
        && cursor.context.flows.contains(cursor.word(2))
}

pub fn flow_sense(cursor: &mut Cursor) -> Outcome<Formula> {
    let (word, start) = (cursor.word(0), cursor.advance());
    let usage = "as in `velocity(Stream, x)`, `pressure(Stream)`, `shear(Stream)`, `pull(Stream)` or `pull(Stream, x)`";
    let sense = cursor.bracketed(usage, |cursor| {
        let flow = cursor.name("the name of a flow", usage)?;
        let feel = match word {
            "velocity" => {
                cursor.expect(",", usage)?;
                Feel::Velocity(cursor.choose(&AXES, usage)?)
            }
            "pressure" => Feel::Pressure,
            "shear" => Feel::Shear,
            _ => Feel::Pull(cursor.eat(",").then(|| cursor.choose(&AXES, usage)).transpose()?),
        };
        Ok(Sense::Flow(flow, feel))
    })?;
    Ok(Formula::sense(sense, cursor.since(start)))
}
