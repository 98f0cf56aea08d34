//! What a caller may ask for.

use std::fmt;
use std::str::FromStr;

use bioscape_output::{number, trajectory};

use crate::{Device, Error, Result};

/// More threads than any one machine has.
pub const MAX_THREADS: usize = 1024;

/// What to run. Start from the default, which overrides nothing, and set the fields that you need.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Values for the model's `param`s.
    pub parameters: Vec<(String, f64)>,
    /// In place of `set semantics`.
    pub semantics: Option<Semantics>,
    /// In place of `set until`.
    pub until: Option<f64>,
    /// In place of `set tick`.
    pub tick: Option<f64>,
    /// In place of `set sample`.
    pub sample: Option<f64>,
    /// In place of `set seed`. With neither, one is drawn.
    pub seed: Option<u64>,
    /// Makes the shapes of a `.spi` model take room.
    pub solid: bool,
    /// The runs of an ensemble, or of each setting of a sweep.
    pub runs: Option<u64>,
    /// Parameters to sweep. Every combination of their values is a setting; the last varies fastest.
    pub sweep: Vec<(String, Vec<f64>)>,
    /// Whether those are instead the columns of a table, each row of which is a setting.
    pub sweep_rows: bool,
    /// By default, one for each core. It never changes a result.
    pub threads: Option<usize>,
    /// By default, the processor. A graphics card gives other random numbers, with the same distribution.
    pub device: Device,
    /// The most entities in a run. By default, what fits in memory.
    pub max_entities: Option<u64>,
    /// Whether to record run 0 for the report's playback and, in a folder, to write the report. True by default.
    pub report: bool,
    /// Whether [`Experiment::run`](crate::Experiment::run) keeps the frames and the fields of run 0.
    pub frames: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            parameters: Vec::new(),
            semantics: None,
            until: None,
            tick: None,
            sample: None,
            seed: None,
            solid: false,
            runs: None,
            sweep: Vec::new(),
            sweep_rows: false,
            threads: None,
            device: Device::Cpu,
            max_entities: None,
            report: true,
            frames: false,
        }
    }
}

impl Options {
    /// Refuses what is wrong whatever the model.
    pub(crate) fn validate(&self) -> Result<()> {
        let names =
            self.parameters.iter().map(|given| &given.0).chain(self.sweep.iter().map(|swept| &swept.0));
        if let Some(name) = repeated(names.collect()) {
            return Err(Error::usage(format!("the parameter `{name}` is given twice"), "give it once"));
        }
        for (name, values) in &self.sweep {
            if ["time", "run", "runs"].contains(&name.as_str()) {
                let cause = format!("`{name}` cannot be swept: the results have a column of that name");
                return Err(Error::usage(cause, "rename the parameter"));
            }
            if !self.sweep_rows
                && let Some(value) = repeated(values.iter().map(|&value| number(value)).collect())
            {
                let cause = format!("the sweep gives `{name}` the value {value} twice");
                return Err(Error::usage(cause, "for replicates, ask for more runs"));
            }
        }
        let rows = self.sweep.iter().map(|swept| swept.1.len()).min().filter(|_| self.sweep_rows);
        let row = |row: usize| {
            Vec::from_iter(self.sweep.iter().map(|(name, values)| format!("{name}={}", number(values[row]))))
        };
        if let Some(row) = repeated((0..rows.unwrap_or(0)).map(row).collect()) {
            let cause = format!("the table has the setting {} twice", row.join(", "));
            return Err(Error::usage(cause, "for replicates, ask for more runs"));
        }
        if self.max_entities == Some(0) {
            return Err(Error::usage("the limit on entities is 0", "give 1 or more"));
        }
        validate_threads(self.threads)
    }
}

pub(crate) fn validate_threads(threads: Option<usize>) -> Result<()> {
    match threads {
        None | Some(1..=MAX_THREADS) => Ok(()),
        Some(count) => {
            Err(Error::usage(format!("cannot use {count} threads"), format!("give 1 to {MAX_THREADS}")))
        }
    }
}

fn repeated<T: Ord + Clone>(mut items: Vec<T>) -> Option<T> {
    items.sort();
    items.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0].clone())
}

/// What [`Experiment::run_into`](crate::Experiment::run_into) writes besides the counts, and over what.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Output {
    /// The formats in which to write every entity at every sample.
    pub trajectories: Vec<Format>,
    /// The model time between checkpoints. With it, there is one at the end too.
    pub checkpoint_every: Option<f64>,
    /// Whether to replace an earlier run's files. Other files are always left alone.
    pub force: bool,
}

/// What [`resume`](crate::resume) may change.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Resume {
    /// A new end.
    pub until: Option<f64>,
    /// By default, one for each core.
    pub threads: Option<usize>,
    /// By default, the one that last worked on it.
    pub device: Option<Device>,
    /// A new limit on entities.
    pub max_entities: Option<u64>,
}

/// When a reaction takes hold of its reactants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Semantics {
    /// The paper's rules: every reaction that can start does, and its products wait on a timer.
    Parallel,
    /// Gillespie's algorithm in space, one exact event at a time.
    Sequential,
    /// The parallel step, but a reaction takes hold only in the tick in which it completes.
    Race,
}

impl Semantics {
    pub(crate) const ALL: [Self; 3] = [Self::Parallel, Self::Sequential, Self::Race];

    pub(crate) fn inner(self) -> bioscape_model::Semantics {
        match self {
            Self::Parallel => bioscape_model::Semantics::Parallel,
            Self::Sequential => bioscape_model::Semantics::Sequential,
            Self::Race => bioscape_model::Semantics::Race,
        }
    }
}

impl fmt::Display for Semantics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.inner().name())
    }
}

impl FromStr for Semantics {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        named(name, "semantics", &Self::ALL)
    }
}

/// A format of trajectory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// `trajectory.csv`.
    Csv,
    /// `trajectory.gsd`, in the HOOMD schema.
    Gsd,
    /// `trajectory.xyz`, in extended XYZ.
    Xyz,
    /// `trajectory.pvd`, `fields.pvd` and their frames, for ParaView.
    Vtk,
    /// `lineage.csv`: each birth and each end, at its own time.
    Lineage,
}

impl Format {
    pub(crate) const ALL: [Self; 5] = [Self::Csv, Self::Gsd, Self::Xyz, Self::Vtk, Self::Lineage];

    pub(crate) fn inner(self) -> trajectory::Format {
        match self {
            Self::Csv => trajectory::Format::Csv,
            Self::Gsd => trajectory::Format::Gsd,
            Self::Xyz => trajectory::Format::Xyz,
            Self::Vtk => trajectory::Format::Vtk,
            Self::Lineage => trajectory::Format::Lineage,
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        named(name, "format of trajectory", &Self::ALL)
    }
}

fn named<T: Copy + fmt::Display>(name: &str, what: &str, all: &[T]) -> Result<T> {
    all.iter().copied().find(|known| known.to_string().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
        let names: Vec<_> = all.iter().map(T::to_string).collect();
        Error::usage(format!("there is no {what} `{name}`"), format!("choose from {}", names.join(", ")))
    })
}
