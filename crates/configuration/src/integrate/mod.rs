//! Takes `dy/dt = f(y, t)` through one tick, for each lane of a page and on steps of that lane's own.
//!
//! An explicit method goes first, since it is the cheaper and nearly always needs one step. The lanes that it has not
//! finished after a few are stiff or switch to and fro, and an implicit method takes those to the end.

mod blame;
mod execute;
mod explicit;
mod implicit;
mod problem;
mod rosenbrock;

use bioscape_machine::{LANES, vectorised};

pub use blame::Blame;
pub use problem::{Culprit, Failure, Problem, Tick};

use crate::store::Column;
use explicit::Explicit;
use implicit::Implicit;
use problem::Headway;

/// The buffers of a thread.
#[derive(Default)]
pub struct Integrator {
    registers: Vec<Column>,
    values: Vec<Column>,
    explicit: Explicit,
    implicit: Implicit,
}

impl Integrator {
    /// Gives each variable at the end of the tick. The lanes outside the scope keep the values of the frame.
    pub fn run(&mut self, problem: &Problem) -> Result<&[Column], Failure> {
        let Self { registers, values, explicit, implicit } = self;
        let Problem { program, scope, frame, tick, level, .. } = problem;
        values.clear();
        values.extend(program.variables.iter().map(|&variable| frame[variable]));
        let mut headway = Headway { values, left: [tick.length; LANES], unfinished: scope.mask };
        vectorised!(*level, _simd => {
            program.prepare(scope, frame, registers);
            explicit.advance(problem, registers, &mut headway);
        });
        if headway.unfinished != 0 {
            implicit.finish(problem, registers, &mut headway)?;
        }
        Ok(values)
    }
}
