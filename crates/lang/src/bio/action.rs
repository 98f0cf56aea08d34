//! Parses `run`s and events.

use super::formula::{defined, formula};
use super::keywords::EFFECTS;
use super::loops::loops;
use super::region::within;
use super::sense::selector;
use super::term::{along, condition, term};
use crate::problems::Outcome;
use crate::syntax::{Action, Deed, Effect, Loop, Trigger};
use crate::text::cursor::Cursor;

/// From after the `for`s that repeat it.
pub fn action(cursor: &mut Cursor, loops: Vec<Loop>) -> Outcome<Action> {
    let (trigger, usage) = trigger(cursor)?;
    if matches!(trigger, Trigger::When(_)) && cursor.is(".") {
        let hint = "if it is a branch of the entity before it, put a `+` in front";
        return Err(cursor.fail("this `when` starts an event, which takes no dot", hint));
    }
    let first = deed(cursor, usage)?;
    if matches!(trigger, Trigger::Start) {
        if cursor.is("then") {
            let hint = "every `run` acts at the start; for an order, write `after 0 run ... then ...`";
            return Err(cursor.fail("`then` needs an event", hint));
        }
        return Ok(Action { loops: Vec::new(), trigger, deeds: vec![Deed { loops, ..first }] });
    }
    let mut deeds = vec![first];
    while cursor.eat("then") {
        deeds.push(deed(cursor, "as in `every 24 set Drug = 0 then run 10 of Cell()`")?);
    }
    Ok(Action { loops, trigger, deeds })
}

fn deed(cursor: &mut Cursor, usage: &str) -> Outcome<Deed> {
    let (start, loops) = (cursor.span(), loops(cursor)?);
    let (effect, region) = match EFFECTS[cursor.choose(&EFFECTS, usage)?] {
        "run" => {
            cursor.context.in_run = true;
            let term = term(cursor)?;
            cursor.context.in_run = false;
            let region = within(cursor)?;
            (Effect::Run(if region.is_some() { along(cursor, term)? } else { term }), region)
        }
        "remove" => {
            let mut members = selector(cursor, usage)?;
            if cursor.is("(") {
                let hint = "to choose by its arguments, write `remove X where m > 2`";
                return Err(cursor.fail("`remove` takes an entity's name alone", hint));
            }
            let region = members.region.take();
            (Effect::Remove(members), region)
        }
        "set" => {
            let usage = "an event sets a parameter or a field, as in `after 5 set growth = 0`";
            (Effect::Set(defined(cursor, usage)?, formula(cursor)?), within(cursor)?)
        }
        "add" => {
            let usage = "as in `every 8 add 10 to Drug`";
            let added = formula(cursor)?;
            cursor.expect("to", usage)?;
            (Effect::Add(added, cursor.name("the name of a field", usage)?), within(cursor)?)
        }
        _ => (Effect::Stop, None),
    };
    Ok(Deed { loops, effect, region, span: cursor.since(start) })
}

/// With an example of the whole item.
fn trigger(cursor: &mut Cursor) -> Outcome<(Trigger, &'static str)> {
    let mut after = |word| cursor.eat(word).then(|| formula(cursor)).transpose();
    Ok(if let Some(time) = after("after")? {
        (Trigger::After(time), "as in `after 5 run 100 of Drug()` or `after 9 remove Drug`")
    } else if let Some(period) = after("every")? {
        let trigger = Trigger::Every { period, from: after("from")?, until: after("until")? };
        (trigger, "as in `every 8 from 0 until 48 run 100 of Drug()`")
    } else if cursor.eat("when") {
        (Trigger::When(condition(cursor)?), "as in `when (count(Cell) > 1000) stop`")
    } else {
        (Trigger::Start, "as in `run 100 of X()`")
    })
}
