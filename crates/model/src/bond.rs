//! Kinds of bond: springs that form and break at rates.

use bioscape_geometry::Region;

use crate::{BondIndex, EntityIndex, Expression, Operation, Quantity, Span};

/// A `bond` item. The frame of its formulas is the named arguments of its first end, and then those of its second.
#[derive(Clone, Debug, PartialEq)]
pub struct BondKind {
    /// Its name.
    pub name: String,
    /// Its first end.
    pub first: End,
    /// What that holds on to.
    pub second: Partner,
    /// The widest gap at which it can form. None stands for the tolerance of `overlap`.
    pub touching: Option<f64>,
    /// The rate for each pair in range that has no such bond.
    pub forms: Quantity,
    /// The rate for each bond.
    pub breaks: Option<Quantity>,
    /// Force over stretch, which is read when it forms.
    pub stiffness: Quantity,
    /// The gap up to which it is slack, likewise. None stands for the gap at which it forms.
    pub length: Option<Quantity>,
    /// Where it is named.
    pub span: Span,
}

/// An entity or a group.
#[derive(Clone, Debug, PartialEq)]
pub struct End {
    /// In order.
    pub entities: Vec<EntityIndex>,
    /// How many of their first arguments it names.
    pub arity: usize,
}

/// The second end of a bond.
#[derive(Clone, Debug, PartialEq)]
pub enum Partner {
    /// Another entity.
    Entity(End),
    /// The walls of the first end's space, where they lie in this region.
    Walls(Region),
}

/// The bonds that an aggregate runs over. Its expressions have the frame of their kind.
#[derive(Clone, Debug, PartialEq)]
pub struct OfBonds {
    /// Their kind.
    pub kind: BondIndex,
    /// Only those for which this holds belong.
    pub filter: Option<Expression>,
    /// What is read of each.
    pub value: Expression,
}

impl BondKind {
    /// The most that a model can have.
    pub const MOST: usize = 32;

    /// Its second end, unless that is a wall.
    pub fn second_end(&self) -> Option<&End> {
        match &self.second {
            Partner::Entity(end) => Some(end),
            Partner::Walls(_) => None,
        }
    }

    /// Its ends that are entities.
    pub fn ends(&self) -> impl Iterator<Item = &End> {
        [&self.first].into_iter().chain(self.second_end())
    }

    /// The formulas of its clauses.
    pub fn formulas(&self) -> impl Iterator<Item = &Expression> {
        let quantities = [&self.forms, &self.stiffness].into_iter().chain(&self.breaks).chain(&self.length);
        quantities.map(|quantity| &quantity.expression)
    }

    /// Whether `inf` is written in its `forms`.
    pub fn may_form_at_once(&self) -> bool {
        self.forms.expression.operations().any(|operation| operation == Operation::Number(f64::INFINITY))
    }
}
