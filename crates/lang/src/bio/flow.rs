//! Parses flows.

use super::formula::{binder, formula, point};
use super::keywords::{FLOW_CLAUSES, ITEMS};
use super::region::region;
use crate::problems::Outcome;
use crate::syntax::{Drive, Flow, Name};
use crate::text::cursor::Cursor;
use crate::text::hints::{did_you_mean, one_of};
use crate::text::lexer::Kind;

const USAGE: &str =
    "as in `flow Stream in channel spacing 2 viscosity 1 pressure 5 in inlet pressure 0 in outlet`";

pub fn flow(cursor: &mut Cursor) -> Outcome<Box<Flow>> {
    let (region, spacing, viscosity, boundaries, force, resistance) = Default::default();
    let name = binder(cursor, USAGE)?;
    let mut flow = Box::new(Flow { name, region, spacing, viscosity, boundaries, force, resistance });
    while FLOW_CLAUSES.contains(&cursor.word(0)) {
        clause(cursor, &mut flow)?;
    }
    let is_stray = cursor.kind() == Kind::Name && !ITEMS.contains(&cursor.word(0));
    let is_meant = !cursor.token(0).starts_line || did_you_mean(cursor.word(0), FLOW_CLAUSES).is_some();
    if cursor.is("=") || is_stray && is_meant {
        let hint = if cursor.is("outlet") {
            "an open end has a pressure, as in `pressure 0 in outlet`"
        } else {
            USAGE
        };
        return Err(cursor.unexpected(&format!("one of {}", one_of(&FLOW_CLAUSES)), &FLOW_CLAUSES, hint));
    }
    Ok(flow)
}

fn clause(cursor: &mut Cursor, flow: &mut Flow) -> Outcome<()> {
    let keyword = cursor.name("a clause", USAGE)?;
    let is_repeated = match keyword.text.as_str() {
        "in" => flow.region.replace(region(cursor)?).is_some(),
        "spacing" => flow.spacing.replace(formula(cursor)?).is_some(),
        "viscosity" => flow.viscosity.replace(formula(cursor)?).is_some(),
        "force" => flow.force.replace(point(cursor)?).is_some(),
        "resistance" => flow.resistance.replace(formula(cursor)?).is_some(),
        word => {
            let drive = match word {
                "velocity" => Drive::Velocity(point(cursor)?),
                "stress" => Drive::Stress(point(cursor)?),
                "pressure" => Drive::Pressure(formula(cursor)?),
                _ => Drive::Inflow(formula(cursor)?),
            };
            cursor
                .expect("in", "say on which face of the grid it holds, as in `in box(0..0, 0..9, 0..9)`")?;
            flow.boundaries.push((drive, region(cursor)?));
            false
        }
    };
    if is_repeated {
        return Err(cursor.problems.error(
            keyword.span,
            format!("this flow has a second `{}`", keyword.text),
            "keep one",
        ));
    }
    Ok(())
}

/// The keyword of a clause of an entity or a field. One that names a flow is a clause of its own, such as `drift FLOW`.
pub fn keyword(cursor: &mut Cursor, usage: &str) -> Outcome<Name> {
    let mut keyword = cursor.name("a clause", usage)?;
    if matches!(keyword.text.as_str(), "drift" | "force") && cursor.kind() == Kind::Name {
        keyword.text += " FLOW";
    }
    Ok(keyword)
}
