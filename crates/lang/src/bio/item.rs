//! Parses the items of a model.

use bioscape_model::{Direction, Semantics};

use super::action::action;
use super::bond::{self, bond};
use super::entity::entity;
use super::field::field;
use super::flow;
use super::formula::{binder, defined, formula, heading, range};
use super::keywords::{CONTINUATIONS, ENTITY_CLAUSES, ITEMS};
use super::loops::{loops, names};
use super::region::{region, within};
use super::term::{arguments, process, rate};
use crate::problems::{Outcome, Reported};
use crate::syntax::{AXES, Definition, Function, Item, Loop, Measure, Name, Setting, Tally};
use crate::text::cursor::Cursor;
use crate::text::hints::one_of;
use crate::text::lexer::Kind;

const SETTINGS: [&str; 10] =
    ["semantics", "until", "tick", "sample", "seed", "periodic", "shapes", "columns", "units", "overlap"];

pub fn item(cursor: &mut Cursor) -> Outcome<Item> {
    let keyword = cursor.word(0);
    if !ITEMS.contains(&keyword) {
        return Err(stray(cursor));
    }
    let item = match keyword {
        "run" | "after" | "every" | "when" | "for" | "measure" => repeatable(cursor)?,
        _ => declaration(cursor)?,
    };
    // What trails on the same line means that the item was not read as it was meant.
    let ends = cursor.kind() == Kind::End || ITEMS.contains(&cursor.word(0));
    let next_is_misspelt = cursor.token(0).starts_line && cursor.kind() == Kind::Name;
    if ends || next_is_misspelt { Ok(item) } else { Err(stray(cursor)) }
}

fn repeatable(cursor: &mut Cursor) -> Outcome<Item> {
    const REPEATABLE: [&str; 5] = ["run", "after", "every", "when", "measure"];
    let loops = loops(cursor)?;
    if !REPEATABLE.contains(&cursor.word(0)) {
        let usage = "`for` repeats a `run`, an event or a `measure`, as in `for k in 0..9 run X(k)`";
        return Err(cursor.unexpected(&one_of(&REPEATABLE), &REPEATABLE, usage));
    }
    if cursor.eat("measure") {
        measure(cursor, loops)
    } else {
        Ok(Item::Action(Box::new(action(cursor, loops)?)))
    }
}

fn declaration(cursor: &mut Cursor) -> Outcome<Item> {
    let (keyword, start) = (cursor.word(0), cursor.advance());
    Ok(match keyword {
        "param" => Item::Parameter(defined(cursor, "as in `param growth = 0.1`")?, formula(cursor)?),
        "function" => Item::Function(function(cursor)?),
        "space" => {
            Item::Space(defined(cursor, "as in `space dish = box(0..9, 0..9, 0..1)`")?, region(cursor)?)
        }
        "channel" => Item::Channel(binder(cursor, "as in `channel kill @ 2 within 1.5`")?, rate(cursor)?),
        "entity" => Item::Definition(entity(cursor)?),
        "field" => Item::Field(field(cursor)?),
        "flow" => Item::Flow(flow::flow(cursor)?),
        "bond" => Item::Bond(bond(cursor, start)?),
        "process" => Item::Definition(abbreviation(cursor)?),
        "extend" if bond::CLAUSES.contains(&cursor.word(1)) => bond::cut(cursor)?,
        "extend" => Item::Extension(entity(cursor)?),
        "use" => Item::Use(cursor.path("as in `use \"biofilm.bio\"`")?),
        "names" => Item::Names(names(cursor)?),
        "observe" => observe(cursor)?,
        _ => Item::Set(setting(cursor)?),
    })
}

/// Explains a token that neither continues an item nor starts one.
fn stray(cursor: &mut Cursor) -> Reported {
    let on_its_own = cursor.token(0).starts_line;
    let hint = match cursor.word(0) {
        "-" if cursor.word(1) == ">" => {
            "a dot leads from a prefix to what follows, as in `delay@1.B()`".to_owned()
        }
        "," => "items need no separator, and things that exist together are written `(A() | B())`".to_owned(),
        "radius" | "range" => "a channel's radius follows `within`, as in `kill @ 2 within 1.5`".to_owned(),
        "@" => "a channel's rate is given where it is declared; a weight multiplies it, as in `!c*2`".to_owned(),
        "|" => "put brackets around things in parallel, as in `(A() | B())`".to_owned(),
        ")" => "it closes no bracket".to_owned(),
        "*" | "/" | "^" | "-" => {
            "put brackets around a formula, as in `delay@(2 * k)`; copies are written `(2 * n) of X()`".to_owned()
        }
        "+" => "put brackets around a choice, as in `run (!a + ?b)`".to_owned(),
        "." => "only a prefix is followed by a dot; for two things at once, write `(A() | B())`".to_owned(),
        "of" => "a count that follows a rate needs brackets, as in `delay@1.(5 of X())`".to_owned(),
        "remove" => "give it a time, as in `after 5 remove X`".to_owned(),
        "include" | "import" => "write `use \"file.bio\"`".to_owned(),
        "stop" => "give it a time or a condition, as in `when (count(X) == 0) stop`".to_owned(),
        "at" | "offset" | "away" | "along" => {
            "a place follows a call or a bracket, once, and comes before a direction, as in `X() at (0, 0, 0) along (1, 0, 0)`".to_owned()
        }
        "tether" => "only a private channel ties its holders, as in `(new bond @ 0 tether 1).(A(bond) | B(bond))`".to_owned(),
        "within" | "touching" => "a channel has one range, as in `kill @ 2 within 1.5` or `mate @ 2 touching 0.1`".to_owned(),
        "directive" | "let" | "val" => {
            "this looks like a model for SPiM, which needs the extension .spi".to_owned()
        }
        word if ENTITY_CLAUSES.contains(&word) => format!("an entity's `{word}` comes between its name and its `=`"),
        word if SETTINGS.contains(&word) => format!("write `set {word}`"),
        _ if cursor.kind() == Kind::Name && cursor.word(1) == "(" && !on_its_own => {
            "a dot leads from a prefix to a call, as in `delay@1.X()`; copies are written `delay@1.(2 of X())`".to_owned()
        }
        _ if cursor.kind() == Kind::Name && cursor.word(1) == "(" => {
            "start a definition with `entity`, and join the branches of a choice with `+`".to_owned()
        }
        "delay" | "wait" | "mov" | "!" | "?" => "join branches with `+`, and prefixes in a row with `.`".to_owned(),
        _ if on_its_own => format!("an item starts with {}, and a comment with `#`", one_of(&ITEMS)),
        _ => "look for a missing operator or value before it; a comment starts with `#`".to_owned(),
    };
    let words = [&ITEMS[..], &ENTITY_CLAUSES, &CONTINUATIONS].concat();
    let words =
        if words.contains(&cursor.word(0)) || SETTINGS.contains(&cursor.word(0)) { &[] } else { &words[..] };
    cursor.unexpected(if on_its_own { "an item" } else { "the end of the item" }, words, &hint)
}

fn function(cursor: &mut Cursor) -> Outcome<Function> {
    let usage = "as in `function monod(s, k) = s / (k + s)`";
    let (name, parameters) = heading(cursor, usage)?;
    cursor.expect("=", usage)?;
    Ok(Function { name, parameters, body: formula(cursor)? })
}

fn abbreviation(cursor: &mut Cursor) -> Outcome<Box<Definition>> {
    let usage = "as in `process Pair() = A() | B()`; only an entity has a space, a step or a shape";
    let (name, parameters) = heading(cursor, usage)?;
    cursor.expect("=", usage)?;
    Ok(Box::new(Definition { name, parameters, clauses: None, body: process(cursor)? }))
}

fn measure(cursor: &mut Cursor, loops: Vec<Loop>) -> Outcome<Item> {
    let usage = "as in `measure length = mean(l for Cell)`";
    let name = cursor.label("a name", usage)?;
    cursor.expect("=", usage)?;
    Ok(Item::Measure(Measure { loops, name, value: formula(cursor)? }))
}

fn observe(cursor: &mut Cursor) -> Outcome<Item> {
    let usage = "as in `observe attached = Cell + Dead in surface`";
    let name = cursor.label("a name", usage)?;
    cursor.expect("=", usage)?;
    let mut tallies = Vec::new();
    if cursor.written() == "0" {
        cursor.advance();
    } else {
        while tallies.is_empty() || cursor.eat("+") {
            tallies.push(tally(cursor, usage)?);
        }
    }
    if matches!(cursor.word(0), "-" | "*" | "/") {
        return Err(cursor.fail(
            "`observe` only adds counts",
            "a `measure` takes any formula, as in `measure share = count(A) / count(B)`",
        ));
    }
    Ok(Item::Observe { name, tallies, region: within(cursor)? })
}

fn tally(cursor: &mut Cursor, usage: &str) -> Outcome<Tally> {
    for (sign, direction) in [("!", Direction::Send), ("?", Direction::Receive)] {
        if cursor.eat(sign) {
            return Ok(Tally::Offers(direction, cursor.name("the name of a channel", usage)?));
        }
    }
    let name = cursor.name("the name of an entity", usage)?;
    Ok(if cursor.is("(") { Tally::Waiting(name, arguments(cursor)?) } else { Tally::Entity(name) })
}

fn setting(cursor: &mut Cursor) -> Outcome<Setting> {
    let name = SETTINGS[cursor.choose(&SETTINGS, "as in `set until 20`")?];
    if cursor.is("=") {
        return Err(cursor.fail("a setting has no `=`", "write it as in `set until 20`"));
    }
    Ok(match name {
        "semantics" => {
            let names = Semantics::ALL.map(Semantics::name);
            Setting::Semantics(Semantics::ALL[cursor.choose(&names, "as in `set semantics race`")?])
        }
        "until" => Setting::Until(formula(cursor)?),
        "tick" => Setting::Tick(formula(cursor)?),
        "sample" => Setting::Sample(formula(cursor)?),
        "seed" => Setting::Seed(formula(cursor)?),
        "overlap" => Setting::Overlap(formula(cursor)?),
        "periodic" => {
            Setting::Periodic(cursor.choose(&AXES, "as in `set periodic x 0..100`")?, range(cursor)?)
        }
        "shapes" => {
            Setting::Shapes { solid: cursor.choose(&["solid", "drawn"], "as in `set shapes drawn`")? == 0 }
        }
        "units" => Setting::Units(unit_names(cursor)?),
        _ => Setting::Columns {
            all: cursor.choose(&["all", "observed"], "as in `set columns observed`")? == 0,
        },
    })
}

fn unit_names(cursor: &mut Cursor) -> Outcome<Vec<Name>> {
    let mut names = Vec::new();
    while names.is_empty() || cursor.eat(",") {
        names.push(cursor.name("a unit", "as in `set units um, h, pg`")?);
    }
    Ok(names)
}
