//! What formulas can read of the run, besides their frames.

use crate::{BondIndex, FieldIndex, FlowIndex, SubsetIndex};

/// A number that the run gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sense {
    /// `time`.
    Time,
    /// `x()`, `y()` or `z()`, by its axis.
    Coordinate(usize),
    /// `axis(x)`, `axis(y)` or `axis(z)`, likewise.
    Axis(usize),
    /// `pressure()`.
    Pressure,
    /// `inside(region)`, by its index in [`Model::regions`](crate::Model::regions).
    Inside(usize),
    /// `elevation(region)`, likewise.
    Elevation(usize),
    /// By its index in [`Model::summaries`](crate::Model::summaries).
    Summary(usize),
    /// A field's name. With no place, that of a well-mixed field gives its value wherever its region is.
    Field(FieldIndex),
    /// `gradient(F, x)`, by its axis.
    Gradient(FieldIndex, usize),
    /// `occupied()` or `occupied(X)`, which only a voxel senses.
    Occupied(Option<SubsetIndex>),
    /// `attached()`.
    Attached,
    /// `clump()`.
    Clump,
    /// `bonds(B)`.
    Bonds(BondIndex),
    /// `tension()`, which only a bond senses.
    Tension,
    /// `shear(U)` and its like.
    Flow(FlowIndex, Feel),
}

impl Sense {
    /// Whether it tells an entity of its bonds.
    pub fn is_of_clump(self) -> bool {
        matches!(self, Self::Attached | Self::Clump | Self::Bonds(_))
    }
}

/// What is sensed of a flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Feel {
    /// `velocity(U, x)`, by its axis.
    Velocity(usize),
    /// `pressure(U)`.
    Pressure,
    /// `shear(U)`.
    Shear,
    /// `pull(U)`, or `pull(U, x)` by its axis.
    Pull(Option<usize>),
}
