//! What both methods are given, how far they have come, and what error a step may have.

use bioscape_machine::{LANES, Level};

use crate::stop::Interrupt;
use crate::store::{Column, PageScope};
use crate::tables::{Program, Sort};

/// A step's estimate of its error may be this share of the value. The error itself is some fifty times less.
const TOLERANCE: f64 = 1e-4;
/// The same for a total. It starts at 0, so this allows it about the steps that its entity's arguments take.
const TOLERANCE_OF_TOTALS: f64 = 1e-3;
/// What has decayed below this is 0. It would go on at the pace of subnormal numbers.
pub const VANISHED: f64 = 1e-290;
pub const ZERO: Column = [0.0; LANES];

#[derive(Clone, Copy)]
pub struct Tick {
    pub start: f64,
    pub length: f64,
}

/// Why a tick could not be finished.
#[derive(Clone, Copy)]
pub enum Failure {
    /// A value is infinite or not a number.
    Unbounded(Culprit),
    /// The steps are too many.
    Endless(Culprit),
    Interrupted,
}

#[derive(Clone, Copy)]
pub struct Culprit {
    pub lane: usize,
    /// The index of the variable, and so of its clause.
    pub variable: usize,
}

/// What is to be integrated.
#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub program: &'a Program,
    pub scope: PageScope<'a>,
    /// The values at the start.
    pub frame: &'a [Column],
    pub tick: Tick,
    pub level: Level,
    pub interrupt: Interrupt<'a>,
}

/// How far the lanes have come.
pub struct Headway<'a> {
    /// For each variable.
    pub values: &'a mut [Column],
    /// The time that is left of the tick.
    pub left: Column,
    pub unfinished: u64,
}

impl Headway<'_> {
    /// Moves some lanes on by their steps, to new values.
    #[inline(always)]
    pub fn take(&mut self, taken: u64, steps: &Column, values: &[Column]) {
        for (own, new) in self.values.iter_mut().zip(values) {
            if taken == u64::MAX {
                *own = *new;
            } else {
                bioscape_machine::lanes(taken).for_each(|lane| own[lane] = new[lane]);
            }
        }
        self.unfinished &= !(taken & bioscape_machine::lanes_where(|lane| steps[lane] >= self.left[lane]));
        if self.unfinished != 0 {
            bioscape_machine::lanes(taken).for_each(|lane| self.left[lane] -= steps[lane]);
        }
    }
}

#[inline(always)]
pub fn tolerance(sort: Sort) -> f64 {
    if sort == Sort::Total { TOLERANCE_OF_TOTALS } else { TOLERANCE }
}

/// By how much to change a step whose estimate was so many times what it may be.
#[inline(always)]
pub fn step_factor(excess: f64) -> f64 {
    (0.9 / excess.sqrt().sqrt()).clamp(0.1, 4.0)
}
