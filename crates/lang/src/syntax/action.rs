//! `run`s, events, and the `for`s that repeat them.

use bioscape_model::Span;

use super::{Formula, Name, Range, Region, Selector, Term};

/// A `run`, or an event.
#[derive(Debug)]
pub struct Action {
    /// Those that repeat its trigger too, outermost first.
    pub loops: Vec<Loop>,
    pub trigger: Trigger,
    /// What `then` joins. There is at least one.
    pub deeds: Vec<Deed>,
}

#[derive(Debug)]
pub enum Trigger {
    Start,
    After(Formula),
    Every { period: Formula, from: Option<Formula>, until: Option<Formula> },
    When(Formula),
}

/// One thing that an action does.
#[derive(Debug)]
pub struct Deed {
    pub loops: Vec<Loop>,
    pub effect: Effect,
    pub region: Option<Region>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Effect {
    Run(Term),
    /// The deed has its region.
    Remove(Selector),
    /// A parameter or a field.
    Set(Name, Formula),
    Add(Formula, Name),
    Stop,
}

/// What stands between a `for` and what it repeats.
#[derive(Debug)]
pub enum Loop {
    /// `for (x, l = "length") in "path"`, with the path relative to the model.
    Rows(Vec<Column>, Name),
    /// `for k in Strain`.
    Names(Name, Name),
    /// `for k in 0..9`.
    Numbers(Name, Range),
}

/// A column of a table, with the name that it has in the model.
#[derive(Debug)]
pub struct Column {
    pub name: Name,
    pub header: Name,
}

impl Action {
    /// `run term`.
    pub fn run(term: Term) -> Self {
        let deed = Deed { loops: Vec::new(), span: term.span, effect: Effect::Run(term), region: None };
        Self { loops: Vec::new(), trigger: Trigger::Start, deeds: vec![deed] }
    }
}

impl Loop {
    /// The names that it binds.
    pub fn variables(&self) -> Vec<&Name> {
        match self {
            Self::Rows(columns, _) => columns.iter().map(|column| &column.name).collect(),
            Self::Names(variable, _) | Self::Numbers(variable, _) => vec![variable],
        }
    }

    /// Where it says what it goes through.
    pub fn span(&self) -> Span {
        match self {
            Self::Rows(_, name) | Self::Names(_, name) => name.span,
            Self::Numbers(_, [first, last]) => super::join(first.span, last.span),
        }
    }
}
