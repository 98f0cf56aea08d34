//! Writes `run`s, events, `for` and `names`.

use super::formula::{atom, formula, joined, names, optional, quoted, range, selector};
use super::{term, within};
use crate::syntax::{Action, Column, Deed, Effect, Loop, Members, Names, Trigger};

pub fn action(Action { loops: repeats, trigger, deeds }: &Action) -> String {
    let trigger = match trigger {
        Trigger::Start => String::new(),
        Trigger::After(time) => format!("after {} ", formula(time)),
        Trigger::Every { period, from, until } => {
            let (from, until) = (optional(" from ", from, formula), optional(" until ", until, formula));
            format!("every {}{from}{until} ", formula(period))
        }
        Trigger::When(condition) => format!("when {} ", atom(condition)),
    };
    loops(repeats) + &trigger + &joined(deeds, " then ", deed)
}

fn deed(Deed { loops: repeats, effect, region, span: _ }: &Deed) -> String {
    let effect = match effect {
        Effect::Run(given) => format!("run {}", term(given)),
        Effect::Remove(members) => format!("remove {}", selector(members)),
        Effect::Set(name, value) => format!("set {} = {}", name.text, formula(value)),
        Effect::Add(added, field) => format!("add {} to {}", formula(added), field.text),
        Effect::Stop => "stop".to_owned(),
    };
    loops(repeats) + &effect + &within(region)
}

/// Each with a space after it.
pub fn loops(loops: &[Loop]) -> String {
    joined(loops, "", |given| match given {
        Loop::Rows(given, path) => format!("for ({}) in {} ", columns(given), quoted(path)),
        Loop::Names(variable, names) => format!("for {} in {} ", variable.text, names.text),
        Loop::Numbers(variable, ends) => format!("for {} in {} ", variable.text, range(ends)),
    })
}

pub fn set_of_names(Names { name, members }: &Names) -> String {
    match members {
        Members::Listed(listed) => format!("names {} = {}", name.text, names(listed)),
        Members::Table(given, path) => format!("names {}({}) in {}", name.text, columns(given), quoted(path)),
    }
}

fn columns(columns: &[Column]) -> String {
    joined(columns, ", ", |Column { name, header }| match name.text == header.text {
        true => name.text.clone(),
        false => format!("{} = {}", name.text, quoted(header)),
    })
}
