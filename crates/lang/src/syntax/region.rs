//! Regions.

use bioscape_model::Span;

use super::{Formula, Name, Point, Range};

/// Solids that are combined from left to right. The first one's operator is a union.
#[derive(Clone, Debug)]
pub struct Region {
    pub parts: Vec<(Combine, Solid, Span)>,
    pub span: Span,
}

impl Region {
    /// Those of its own solids, and not of the spaces that it names.
    pub fn formulas(&self) -> Vec<&Formula> {
        self.parts.iter().flat_map(|(_, solid, _)| solid.formulas()).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combine {
    Union,
    Difference,
    Intersection,
}

pub const COMBINATIONS: [(&str, Combine); 3] =
    [("+", Combine::Union), ("-", Combine::Difference), ("&", Combine::Intersection)];

#[derive(Clone, Debug)]
pub enum Solid {
    Named(Name),
    Group(Region),
    Box(Box<[Range; 3]>),
    Ball(Box<(Point, Formula)>),
    Cylinder(Box<(Point, Point, Formula)>),
    /// With its path, relative to the model, and its scale.
    Mesh(Box<(Name, Option<Formula>)>),
    /// With its path, its pitch and its scale.
    Heights(Box<(Name, Formula, Option<Formula>)>),
    Relief(Box<Relief>),
    /// `solid offset (x, y, z)`. The solid is not itself one of these.
    Offset(Box<(Solid, Point)>),
}

/// A height map from a formula of `x()` and `y()`.
#[derive(Clone, Debug)]
pub struct Relief {
    pub height: Formula,
    pub ranges: [Range; 2],
    pub pitch: Formula,
}

impl Solid {
    fn formulas(&self) -> Vec<&Formula> {
        match self {
            Self::Named(_) => Vec::new(),
            Self::Mesh(mesh) => mesh.1.iter().collect(),
            Self::Heights(map) => [&map.1].into_iter().chain(&map.2).collect(),
            Self::Relief(map) => map.ranges.iter().flatten().chain([&map.height, &map.pitch]).collect(),
            Self::Offset(moved) => moved.0.formulas().into_iter().chain(&moved.1).collect(),
            Self::Group(inner) => inner.formulas(),
            Self::Box(ranges) => ranges.iter().flatten().collect(),
            Self::Ball(ball) => ball.0.iter().chain([&ball.1]).collect(),
            Self::Cylinder(rod) => rod.0.iter().chain(&rod.1).chain([&rod.2]).collect(),
        }
    }
}
