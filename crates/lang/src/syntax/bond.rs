//! Bonds.

use bioscape_model::Span;

use super::{Formula, Name, Region};

#[derive(Debug)]
pub struct Bond {
    /// The place of the word `bond`.
    pub keyword: Span,
    pub name: Name,
    pub first: End,
    pub second: Partner,
    pub touching: Option<Formula>,
    pub stiffness: Option<Formula>,
    pub length: Option<Formula>,
    pub forms: Option<Formula>,
    pub breaks: Option<Formula>,
}

/// An entity or a group, with names for its first arguments.
#[derive(Debug)]
pub struct End {
    pub name: Name,
    pub parameters: Vec<Name>,
}

#[derive(Debug)]
pub enum Partner {
    Entity(End),
    Walls(Option<Region>, Span),
}

impl Bond {
    /// Its ends that are entities.
    pub fn ends(&self) -> impl Iterator<Item = &End> {
        let second = match &self.second {
            Partner::Entity(end) => Some(end),
            Partner::Walls(..) => None,
        };
        [&self.first].into_iter().chain(second)
    }
}
