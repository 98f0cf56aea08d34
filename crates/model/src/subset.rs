//! The entities that a sense, an aggregate or an event selects.

use crate::{EntityIndex, Expression, OfBonds};

/// An entity or a group, perhaps with a `where`.
#[derive(Clone, Debug, PartialEq)]
pub struct Subset {
    /// As it is written.
    pub name: String,
    /// One for each entity.
    pub members: Vec<Member>,
    /// In `near`, a condition that also reads values of the one that looks. Its frame is those values, and then the
    /// [`values`](Member::values) of the one that is looked at. It senses nothing.
    pub test: Option<Expression>,
    /// There in place of members, if it selects bonds.
    pub bonds: Option<OfBonds>,
}

/// One entity of a subset. Its expressions read that entity's arguments as their frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// The entity.
    pub entity: EntityIndex,
    /// Only the instances for which this holds belong.
    pub filter: Option<Expression>,
    /// What an aggregate or a test reads of each.
    pub values: Vec<Expression>,
}

impl Subset {
    /// All instances of an entity.
    pub fn of_entity(name: String, entity: EntityIndex) -> Self {
        let members = vec![Member { entity, filter: None, values: Vec::new() }];
        Self { name, members, test: None, bonds: None }
    }

    /// What it reads of its members.
    pub fn expressions(&self) -> impl Iterator<Item = &Expression> {
        let of_bonds = self.bonds.iter().flat_map(|bonds| bonds.filter.iter().chain([&bonds.value]));
        self.members.iter().flat_map(|member| member.filter.iter().chain(&member.values)).chain(of_bonds)
    }
}
