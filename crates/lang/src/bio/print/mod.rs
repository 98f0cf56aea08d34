//! Writes a tree as text that parses to the same tree.

mod action;
mod bond;
mod field;
mod flow;
mod formula;

use bioscape_model::{Between, Direction, Heading, Span};

use crate::syntax::{
    AXES, Clauses, Definition, Function, Item, Measure, Name, Place, Prefix, Program, Rate, Region, Setting,
    Shape, Tally, Term, TermKind,
};
use crate::text::lines::is_line_break;
use crate::text::slice;
pub use formula::{aggregate, film, flux, formula, of_field, region, selector};
use formula::{atom, formulas, joined, label, names, optional, point, quoted, range};

/// A definition that is longer has a line for each branch.
const WIDTH: usize = 100;

/// `text` is what the program's comments refer to.
pub fn print(text: &str, program: &Program) -> String {
    let mut printed: String = program.notes.iter().map(|note| comment(note)).collect();
    let mut comments = program.comments.iter().peekable();
    let mut previous = None;
    for (index, (item, span)) in program.items.iter().enumerate() {
        let next = program.items.get(index + 1).map_or(u32::MAX, |(_, next)| next.start);
        let belongs = |comment: &&Span| {
            let between = || slice(text, Span { start: span.end, end: comment.start });
            comment.start < span.end || (comment.start < next && !between().contains(is_line_break))
        };
        let remarks: String = std::iter::from_fn(|| comments.next_if(belongs))
            .map(|&span| comment(slice(text, span)))
            .collect();
        let line = self::item(item);
        let group = Some((std::mem::discriminant(item), line.contains('\n').then_some(index)));
        if std::mem::replace(&mut previous, group) != group && !printed.is_empty() {
            printed.push('\n');
        }
        printed += &format!("{remarks}{line}\n");
    }
    printed + &comments.map(|&span| comment(slice(text, span))).collect::<String>()
}

fn comment(text: &str) -> String {
    let lines =
        text.split(is_line_break).map(|line| line.trim_matches(|c: char| c == '*' || c.is_whitespace()));
    lines
        .filter(|line| !line.is_empty())
        .map(|line| format!("# {}\n", line.replace(char::is_control, " ")))
        .collect()
}

fn item(item: &Item) -> String {
    match item {
        Item::Parameter(name, value) => format!("param {} = {}", name.text, formula(value)),
        Item::Function(Function { name, parameters, body }) => {
            format!("function {}({}) = {}", name.text, names(parameters), formula(body))
        }
        Item::Space(name, space) => format!("space {} = {}", name.text, region(space)),
        Item::Channel(name, given) => format!("channel {} {}", name.text, rate(given)),
        Item::Field(given) => field::field(given),
        Item::Flow(given) => flow::flow(given),
        Item::Bond(given) => bond::bond(given),
        Item::Definition(given) => {
            definition(if given.clauses.is_some() { "entity" } else { "process" }, given)
        }
        Item::Cut(name, rate) => format!("extend {} breaks @ {}", name.text, formula(rate)),
        Item::Extension(given) => definition("extend", given),
        Item::Use(path) => format!("use {}", quoted(path)),
        Item::Action(given) => action::action(given),
        Item::Names(given) => action::set_of_names(given),
        Item::Measure(Measure { loops, name, value }) => {
            format!("{}measure {} = {}", action::loops(loops), label(name), formula(value))
        }
        Item::Observe { name, tallies, region } => {
            let sum = if tallies.is_empty() { "0".to_owned() } else { joined(tallies, " + ", tally) };
            format!("observe {} = {sum}{}", label(name), within(region))
        }
        Item::Set(given) => format!("set {}", setting(given)),
    }
}

fn within(space: &Option<Region>) -> String {
    optional(" in ", space, region)
}

fn definition(keyword: &str, Definition { name, parameters, clauses: given, body }: &Definition) -> String {
    let heading = format!("{keyword} {}({}){}", name.text, names(parameters), optional("", given, clauses));
    let branches = match &body.kind {
        TermKind::Nil if given.is_some() => return heading,
        TermKind::Choice(branches) => branches.iter().map(term).collect(),
        _ => vec![term(body)],
    };
    let line = format!("{heading} = {}", branches.join(" + "));
    if line.chars().count() <= WIDTH {
        line
    } else {
        format!("{heading} =\n    {}", branches.join("\n    + "))
    }
}

fn clauses(given: &Clauses) -> String {
    let Clauses {
        space,
        step,
        diffusion,
        shape,
        turn,
        drift,
        swim,
        spin,
        drag,
        force,
        carried_by,
        pulled_by,
        colour,
        changes,
        keywords: _,
    } = given;
    let shape = optional(" shape ", shape, |(shape, _)| match shape {
        Shape::Sphere(radius) => format!("sphere({})", formula(radius)),
        Shape::Cube(side) => format!("cube({})", formula(side)),
        Shape::Cuboid(edges) => format!("cuboid({})", formulas(edges)),
        Shape::Capsule(sizes) => format!("capsule({})", formulas(sizes)),
    });
    let stride = optional(" step ", step, formula) + &optional(" diffusion ", diffusion, formula);
    [
        optional(" in ", space, region),
        stride,
        shape,
        optional(" turn ", turn, formula),
        optional(" drift ", drift, point),
        optional(" swim ", swim, formula),
        optional(" spin ", spin, formula),
        optional(" drag ", drag, formula),
        optional(" force ", force, point),
        optional(" drift ", carried_by, |flow| flow.text.clone()),
        optional(" force ", pulled_by, |flow| flow.text.clone()),
        optional(" colour ", colour, quoted),
        joined(changes, "", |(name, rate)| format!(" change {} @ {}", name.text, formula(rate))),
    ]
    .concat()
}

fn setting(setting: &Setting) -> String {
    match setting {
        Setting::Semantics(semantics) => format!("semantics {}", semantics.name()),
        Setting::Until(time) => format!("until {}", formula(time)),
        Setting::Tick(time) => format!("tick {}", formula(time)),
        Setting::Sample(time) => format!("sample {}", formula(time)),
        Setting::Seed(seed) => format!("seed {}", formula(seed)),
        Setting::Overlap(share) => format!("overlap {}", formula(share)),
        Setting::Periodic(axis, period) => format!("periodic {} {}", AXES[*axis], range(period)),
        Setting::Shapes { solid } => format!("shapes {}", if *solid { "solid" } else { "drawn" }),
        Setting::Units(units) => format!("units {}", names(units)),
        Setting::Columns { all } => format!("columns {}", if *all { "all" } else { "observed" }),
    }
}

fn tally(tally: &Tally) -> String {
    match tally {
        Tally::Entity(name) => name.text.clone(),
        Tally::Waiting(name, arguments) => format!("{}({})", name.text, formulas(arguments)),
        Tally::Offers(Direction::Send, name) => format!("!{}", name.text),
        Tally::Offers(Direction::Receive, name) => format!("?{}", name.text),
    }
}

fn term(given: &Term) -> String {
    match &given.kind {
        TermKind::Nil => "0".to_owned(),
        TermKind::Call(name, arguments) => format!("{}({})", name.text, formulas(arguments)),
        TermKind::Parallel(parts) => format!("({})", joined(parts, " | ", term)),
        TermKind::Choice(branches) => format!("({})", joined(branches, " + ", term)),
        TermKind::Located(body, place) => match &**place {
            Place::At(position) => format!("({}) at {}", term(body), point(position)),
            Place::Offset(offset) => format!("({}) offset {}", term(body), point(offset)),
            Place::Away(distance) => format!("({}) away {}", term(body), atom(distance)),
            Place::Within(radius) => format!("({}) within {}", term(body), atom(radius)),
            Place::In(space) => format!("(({}) in ({}))", term(body), region(space)),
        },
        TermKind::Along(body, heading) => match &**heading {
            Heading::Toward(direction) => format!("({}) along {}", term(body), point(direction)),
            Heading::Random => format!("({}) along random", term(body)),
        },
        TermKind::Prefixed(first, continuation) => {
            prefix(&first.0) + &optional(".", continuation, |rest| after_dot(rest))
        }
        TermKind::New(name, given, body) => {
            format!("(new {} {}).{}", name.text, rate(given), after_dot(body))
        }
        TermKind::Repeat(count, body) => format!("{} of {}", atom(count), enclosed(body)),
        TermKind::Gift(amount, field) => format!("{} of {}", atom(amount), field.text),
        TermKind::If(condition, then, otherwise) => {
            format!(
                "if {} then {}{}",
                formula(condition),
                enclosed(then),
                optional(" else ", otherwise, |arm| term(arm))
            )
        }
    }
}

/// A digit after a dot would join a number before it.
fn after_dot(given: &Term) -> String {
    if matches!(given.kind, TermKind::Nil | TermKind::Repeat(..) | TermKind::Gift(..)) {
        format!("({})", term(given))
    } else {
        enclosed(given)
    }
}

/// An `if` without brackets would take an `else` that follows it.
fn enclosed(given: &Term) -> String {
    if matches!(given.kind, TermKind::If(..)) { format!("({})", term(given)) } else { term(given) }
}

fn prefix(prefix: &Prefix) -> String {
    let offer = |sign, channel: &Name, values: String, weight| {
        let values = if values.is_empty() { values } else { format!("({values})") };
        format!("{sign}{}{values}{}", channel.text, optional("*", weight, atom))
    };
    match prefix {
        Prefix::Delay(rate) => format!("delay@{}", atom(rate)),
        Prefix::Wait(time) => format!("wait {}", atom(time)),
        Prefix::When(condition) => format!("when {}", atom(condition)),
        Prefix::Send { channel, message, weight } => offer('!', channel, formulas(message), weight),
        Prefix::Receive { channel, names: received, weight } => offer('?', channel, names(received), weight),
        Prefix::Move => "mov".to_owned(),
    }
}

fn rate(Rate { rate, radius, between, tether }: &Rate) -> String {
    let lead = if *between == Between::Surfaces { " touching " } else { " within " };
    format!("@ {}{}{}", formula(rate), optional(lead, radius, formula), optional(" tether ", tether, formula))
}
