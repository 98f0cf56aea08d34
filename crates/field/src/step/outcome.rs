//! What a step took, or why it failed.

/// Why a step failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// A rate is infinite or not a number.
    NotFinite,
    /// The field feeds its own growth faster than the step can follow.
    Unbounded,
    /// No solution was found.
    Unconverged,
    /// The caller gave up.
    Interrupted,
}

/// A step that failed. The fields are as they were before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failure {
    /// Why.
    pub cause: Cause,
    /// The group of the field that is furthest from its equation.
    pub group: usize,
    /// That field.
    pub field: usize,
    /// Where it is furthest.
    pub voxel: usize,
}

impl Failure {
    pub(super) const INTERRUPTED: Self = Self { cause: Cause::Interrupted, group: 0, field: 0, voxel: 0 };
}

/// The work that a step took, and its error.
#[derive(Clone, Debug, Default)]
pub struct Effort {
    /// The corrections of Newton's method.
    pub iterations: usize,
    /// The Jacobians.
    pub jacobians: usize,
    /// The cycles of multigrid.
    pub cycles: usize,
    /// For each field of each group, about what share of it is there only because the step is long beside the time in
    /// which it doubles itself.
    pub overgrowth: Vec<Vec<f64>>,
}
