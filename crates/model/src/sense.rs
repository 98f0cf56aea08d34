//! What formulas can read of the run, besides their frames.

use crate::{
    BondIndex, Column, Expression, Feel, FieldIndex, FieldStatistic, Film, FlowIndex, Structure, SubsetIndex,
};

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

/// One number for a whole population. It reads only the summaries before it.
#[derive(Clone, Debug, PartialEq)]
pub enum Summary {
    /// `count(X)`.
    Count(Column),
    /// `thickness(X)` and its like.
    Film(Structure, Film),
    /// `mean(e for X where c)` and its like. `count(X where c)` is a sum of 1. Each member has one value.
    Aggregate(Statistic, SubsetIndex),
    /// `mean(F)` and its like.
    Field(FieldStatistic),
    /// `flux(F in region)`, with an index into [`Model::regions`](crate::Model::regions).
    Flux(FieldIndex, usize),
    /// The same of a flow.
    Discharge(FlowIndex, usize),
}

impl Summary {
    /// The entities whose arguments or senses it reads.
    pub fn subset(&self) -> Option<SubsetIndex> {
        match self {
            Self::Aggregate(_, subset) => Some(*subset),
            Self::Film(_, film) => film.among,
            Self::Count(_) | Self::Field(_) | Self::Flux(..) | Self::Discharge(..) => None,
        }
    }
}

/// Over nothing, a sum is 0 and the others are NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "each is what its name says")]
pub enum Statistic {
    Sum,
    Mean,
    /// Over n − 1.
    StandardDeviation,
    Min,
    Max,
    /// The value below which this share lies. Between two it is interpolated.
    Quantile(f64),
}

/// A named formula: a column of the measures, or a sense to colour by.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    /// Its heading.
    pub name: String,
    /// Its value.
    pub value: Expression,
}
