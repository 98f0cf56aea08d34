//! How a model is run and sampled.

/// When a reaction takes hold of its reactants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Semantics {
    /// The paper's rules: every reaction that can start does, and its products wait on a timer.
    #[default]
    Parallel,
    /// Gillespie's algorithm in space, one exact event at a time.
    Sequential,
    /// The parallel step, but a reaction takes hold only in the tick in which it completes.
    Race,
}

impl Semantics {
    /// Every one.
    pub const ALL: [Self; 3] = [Self::Parallel, Self::Sequential, Self::Race];

    /// Its name in a model and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Parallel => "parallel",
            Self::Sequential => "sequential",
            Self::Race => "race",
        }
    }
}

/// The `set` lines in force. With a tick, `until`, `sample` and every `after` are whole numbers of ticks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    /// The rules.
    pub semantics: Semantics,
    /// When the run ends.
    pub until: f64,
    /// The time between move phases. `race` always has one.
    pub tick: Option<f64>,
    /// The time between samples.
    pub sample: f64,
    /// The seed, if one is given.
    pub seed: Option<u64>,
}

impl Settings {
    /// Times that differ by less than this share are one time: `3 * 0.3` is not less than `0.9`.
    pub const TIME_ROUNDING: f64 = 1e-12;

    /// The number of samples from 0 to `until`, both included.
    pub fn samples(&self) -> u64 {
        ((self.until / self.sample * (1.0 + Self::TIME_ROUNDING)) as u64).saturating_add(1)
    }

    /// The time of a sample: computed, never accumulated.
    pub fn sample_time(&self, index: u64) -> f64 {
        index as f64 * self.sample
    }
}

/// The units of `set units`, as they are shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Units {
    /// Such as `µm`.
    pub length: String,
    /// Such as `h`.
    pub time: String,
    /// Such as `pg`: the first of a mass and moles, or nothing.
    pub amount: String,
    /// The other of those, and that of force.
    pub others: Vec<String>,
}
