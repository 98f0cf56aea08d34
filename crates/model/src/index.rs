//! The indices by which a sense names what it reads.

/// An index into [`Model::bonds`](crate::Model::bonds).
pub type BondIndex = usize;
/// An index into [`Model::fields`](crate::Model::fields).
pub type FieldIndex = usize;
/// An index into [`Model::flows`](crate::Model::flows).
pub type FlowIndex = usize;
/// An index into [`Model::subsets`](crate::Model::subsets).
pub type SubsetIndex = usize;
