//! Takes `dy/dt = f(y, t)` through one tick, for each lane of a page and on steps of that lane's own.
//!
//! An explicit method goes first, since it is the cheaper and nearly always needs one step. The lanes that it has not
//! finished after a few are stiff or switch to and fro, and an implicit method takes those to the end.

mod blame;
mod execute;
mod explicit;
mod implicit;
mod rosenbrock;

use bioscape_machine::{LANES, Level, vectorised};

use crate::stop::Interrupt;
use crate::store::{Column, PageScope};
use crate::tables::{Program, Sort};
pub use blame::Blame;
use explicit::Explicit;
use implicit::Implicit;

/// A step's estimate of its error may be this share of the value. The error itself is some fifty times less.
const TOLERANCE: f64 = 1e-4;
/// The same for a total. It starts at 0, so this allows it about the steps that its entity's arguments take.
const TOLERANCE_OF_TOTALS: f64 = 1e-3;
/// What has decayed below this is 0. It would go on at the pace of subnormal numbers.
const VANISHED: f64 = 1e-290;
const ZERO: Column = [0.0; LANES];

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

/// The buffers of a thread.
#[derive(Default)]
pub struct Integrator {
    registers: Vec<Column>,
    values: Vec<Column>,
    explicit: Explicit,
    implicit: Implicit,
}

/// How far the lanes have come.
struct Progress<'a> {
    /// For each variable.
    values: &'a mut [Column],
    /// The time that is left of the tick.
    left: Column,
    unfinished: u64,
}

impl Integrator {
    /// Gives each variable at the end of the tick. The lanes outside the scope keep the values of the frame.
    pub fn run(&mut self, problem: &Problem) -> Result<&[Column], Failure> {
        let Self { registers, values, explicit, implicit } = self;
        let Problem { program, scope, frame, tick, level, .. } = problem;
        values.clear();
        values.extend(program.variables.iter().map(|&variable| frame[variable]));
        let mut progress = Progress { values, left: [tick.length; LANES], unfinished: scope.mask };
        vectorised!(*level, _simd => {
            program.prepare(scope, frame, registers);
            explicit.advance(problem, registers, &mut progress);
        });
        if progress.unfinished != 0 {
            implicit.finish(problem, registers, &mut progress)?;
        }
        Ok(values)
    }
}

impl Progress<'_> {
    /// Moves some lanes on by their steps, to new values.
    #[inline(always)]
    fn take(&mut self, taken: u64, steps: &Column, values: &[Column]) {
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
fn tolerance(sort: Sort) -> f64 {
    if sort == Sort::Total { TOLERANCE_OF_TOTALS } else { TOLERANCE }
}

/// By how much to change a step whose estimate was so many times what it may be.
#[inline(always)]
fn step_factor(excess: f64) -> f64 {
    (0.9 / excess.sqrt().sqrt()).clamp(0.1, 4.0)
}
