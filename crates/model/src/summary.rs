//! Numbers for a whole population or field, and the formulas that are written at each sample.

use crate::{Column, Expression, FieldIndex, Film, FlowIndex, Structure, SubsetIndex};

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

/// `mean(F in region)` and its like. `total` is the sum.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldStatistic {
    /// What it computes.
    pub statistic: Statistic,
    /// Of what.
    pub field: FieldIndex,
    /// An index into [`Model::regions`](crate::Model::regions).
    pub region: Option<usize>,
}

/// A named formula: a column of the measures, or a sense to colour by.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    /// Its heading.
    pub name: String,
    /// Its value.
    pub value: Expression,
}
