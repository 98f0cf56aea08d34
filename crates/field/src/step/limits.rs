//! Bringing Newton's method to an end where it goes round in a circle.
//!
//! Uptake by Hill's law is flat both where a field is plentiful and where it has run out, so the iterates can jump from
//! the one to the other for ever. Once they stop improving, each voxel gets a limit on its step. A step that turns back
//! may be half as long as the last, which is bisection, and a limit that holds back progress is doubled. Steps are
//! measured in the logarithm, since a half-saturation may lie any number of decades down.

use crate::field::Level;
use crate::group::Each;

/// Steps are limited after so many iterations that are no better than the best.
const PATIENCE: usize = 3;
/// Neighbours make a voxel turn back too, so no limit is cut below this.
const SHORTEST: f64 = 0.1;
/// That is halved after each so many iterations that are no better than the best.
const LONG_PATIENCE: usize = 10;

/// How well the iterations do.
#[derive(Default)]
pub struct Progress {
    /// The least excess, and the least residual of each field. Where a field runs out everywhere, what it is allowed
    /// falls with its residual, so the excess alone shows no progress.
    best: Vec<f64>,
    since_best: usize,
    /// The least limit, once steps are limited.
    pub shortest: Option<f64>,
}

impl Progress {
    pub fn note(&mut self, excess: f64, residuals: &Each<f64>, allowed: &Each<f64>) {
        let pairs = residuals.iter().flatten().zip(allowed.iter().flatten());
        let unmet = pairs.map(|(&residual, &allowed)| if residual > allowed { residual } else { f64::NAN });
        let sizes: Vec<f64> = [excess].into_iter().chain(unmet).collect();
        self.best.resize(sizes.len(), f64::INFINITY);
        self.since_best += 1;
        for (best, size) in self.best.iter_mut().zip(sizes).filter(|(best, size)| *size < 0.9 * **best) {
            (*best, self.since_best) = (size, 0);
        }
        if self.since_best >= PATIENCE {
            let shortest = self.shortest.get_or_insert(SHORTEST);
            *shortest *= if self.since_best.is_multiple_of(LONG_PATIENCE) { 0.5 } else { 1.0 };
        }
    }
}

/// The limit of one field in one voxel.
#[derive(Clone, Copy)]
pub struct Limit {
    longest: f32,
    last: f32,
}

impl Limit {
    pub const NONE: Self = Self { longest: f32::INFINITY, last: 0.0 };

    /// The level that a step from one to another may reach.
    pub fn apply(&mut self, from: Level, to: Level, shortest: f64) -> Level {
        let wanted = height(to) - height(from);
        let turns_back = wanted * f64::from(self.last) < 0.0;
        let longest =
            if turns_back { shortest.max(0.5 * f64::from(self.last.abs())) } else { self.longest.into() };
        let step = wanted.clamp(-longest, longest);
        self.longest = (if step == wanted || turns_back { longest } else { 2.0 * longest }) as f32;
        if step != 0.0 {
            self.last = step as f32;
        }
        if step == wanted { to } else { at_height(height(from) + step) }
    }
}

/// The logarithm of a concentration over a trace or, below 0, that of a pace.
fn height(level: Level) -> f64 {
    libm::log(if level.has_run_out() { level.pace() } else { (level.0 / Level::TRACE).max(1.0) })
}

fn at_height(height: f64) -> Level {
    Level(libm::exp(height) * if height < 0.0 { -1.0 } else { Level::TRACE })
}
