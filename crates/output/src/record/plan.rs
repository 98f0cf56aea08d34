//! All that is needed to make a run, an ensemble or a sweep again.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{Contents, Legend};
use crate::{Clock, number};

/// What was asked for. Its runs are numbered as jobs: run `k` of setting `s` is job `s * runs + k`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The seed of every run.
    pub seed: u64,
    /// The runs of each setting; none for a single run.
    pub runs: Option<u64>,
    /// The settings in force.
    pub settings: RunSettings,
    /// The parameters in force, but for those that vary in a sweep.
    pub parameters: BTreeMap<String, Number>,
    /// The parameters that were given from outside the model.
    pub overrides: BTreeMap<String, Number>,
    /// The swept parameters. Every combination of values is a setting, and the last varies fastest.
    pub sweep: Vec<Axis>,
    /// The limit on entities, if one was given.
    pub max_entities: Option<u64>,
    /// The optional files.
    pub output: Files,
    /// The names of the columns of counts.
    pub columns: Vec<String>,
    /// The names of the measures.
    #[serde(default)]
    pub measures: Vec<String>,
    /// The names of the kinds of entity.
    pub entities: Vec<String>,
    /// The red, green and blue of those that fix their colour.
    #[serde(default)]
    pub colours: BTreeMap<String, [u8; 3]>,
    /// The model's units, if it names them.
    #[serde(default)]
    pub units: Option<Units>,
    /// The unit of each measure and parameter, where that is known.
    #[serde(default)]
    pub legend: Legend,
    /// The model.
    pub model: ModelText,
}

/// A model's `set` lines, after the flags.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunSettings {
    /// The name of the rules.
    pub semantics: String,
    /// When each run ends.
    pub until: f64,
    /// The tick; none also if it varies in a sweep.
    pub tick: Option<f64>,
    /// The time between samples.
    pub sample: f64,
    /// Whether shapes take room.
    pub solid: bool,
}

/// A format of trajectory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A table.
    Csv,
    /// HOOMD's.
    Gsd,
    /// Extended XYZ.
    Xyz,
    /// A ParaView series.
    Vtk,
    /// A table of births and ends.
    Lineage,
    /// A table of bonds, which comes with that of the entities.
    Bonds,
}

/// The optional files.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Files {
    /// The trajectories.
    pub trajectories: Vec<Format>,
    /// Whether there is a report.
    pub report: bool,
    /// The model time between checkpoints.
    pub checkpoint_every: Option<f64>,
    /// Whether trajectories carry arguments, founders and images. Those that release 0.1 began do not.
    #[serde(default)]
    pub extra_columns: bool,
}

/// The units of `set units`, as they are shown.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "each is what its name says")]
pub struct Units {
    pub length: String,
    pub time: String,
    pub amount: String,
    /// A second kind of amount, and a force.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub others: Vec<String>,
}

/// A model as it was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelText {
    /// Its file's name, without the folder. The extension tells the dialect.
    pub name: String,
    /// Its decoded text.
    pub text: String,
    /// The files that it names, by their paths relative to it.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub files: BTreeMap<String, Contents>,
    /// Whether the labels and units in its height maps, and shells that cross, are understood. Release 0.2 did not.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub interprets_surfaces: bool,
}

/// A swept parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    /// The parameter.
    pub name: String,
    /// Its values. They are all different, unless it is a column.
    pub values: Vec<Number>,
    /// Whether it is a column of a table, each row of which is a setting. Then all the axes are.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_column: bool,
}

impl Plan {
    /// The most samples in a run.
    pub const MAX_SAMPLES: u64 = 10_000_001;
    /// The most runs, all settings together.
    pub const MAX_JOBS: u64 = 10_000_000;
    /// The most settings in a sweep.
    pub const MAX_SETTINGS: u64 = 100_000;
    /// The most values (samples times columns) in one run of several, which are held until its turn to be written.
    pub const MAX_HELD_VALUES: u64 = 20_000_000;

    /// The number of settings: 1 unless it is a sweep.
    pub fn setting_count(&self) -> u64 {
        Axis::combinations(&self.sweep)
    }

    /// The number of runs of each setting.
    pub fn runs_each(&self) -> u64 {
        self.runs.unwrap_or(1)
    }

    /// The number of runs in all.
    pub fn jobs(&self) -> u64 {
        self.setting_count().saturating_mul(self.runs_each())
    }

    /// The times of the samples.
    pub fn clock(&self) -> Clock {
        Clock::new(self.settings.until, self.settings.sample)
    }

    /// The names of the columns, and then of the measures.
    pub fn series(&self) -> impl Iterator<Item = &String> {
        self.columns.iter().chain(&self.measures)
    }

    /// The number of counts and measures in a whole run, taking a model with no column as having one.
    pub fn values_each(&self) -> u64 {
        self.clock().samples().saturating_mul((self.columns.len().max(1) + self.measures.len()) as u64)
    }

    /// Which run a job is, in words.
    pub fn describe(&self, job: u64) -> String {
        let values = Axis::setting(&self.sweep, job / self.runs_each());
        let named =
            self.sweep.iter().zip(values).map(|(axis, value)| format!("{}={}, ", axis.name, number(value)));
        format!("{}run {}", named.collect::<String>(), job % self.runs_each())
    }

    /// Tells this plan's checkpoints from another's. It leaves out what `resume` may change.
    pub fn fingerprint(&self) -> u32 {
        let RunSettings { semantics, tick, sample, solid, until: _ } = &self.settings;
        let fixed = (
            (&self.model.text, self.seed, self.runs, &self.overrides, &self.sweep),
            (semantics, tick, sample, solid, &self.output.trajectories, self.output.report),
        );
        let mut hasher = crc32fast::Hasher::new();
        hasher.update(&serde_json::to_vec(&fixed).unwrap_or_default());
        self.model.files.values().for_each(|contents| hasher.update(&contents.0));
        hasher.finalize()
    }

    /// The cause and a hint, if it asks for too much or for nothing.
    pub fn within_limits(&self) -> Result<(), (String, &'static str)> {
        let samples = self.clock().samples();
        let excess =
            |count: u64, what: &str, limit: u64| format!("{count} {what} are more than the limit of {limit}");
        let fewer_samples = "take samples further apart, with `--sample` or `set sample`";
        Axis::within_limits(&self.sweep)?;
        if self.jobs() == 0 {
            Err(("there must be at least one run".into(), "ask for 1 or more"))
        } else if self.jobs() > Self::MAX_JOBS {
            Err((excess(self.jobs(), "runs", Self::MAX_JOBS), "ask for fewer, and again with another seed"))
        } else if samples > Self::MAX_SAMPLES {
            Err((excess(samples, "samples", Self::MAX_SAMPLES), fewer_samples))
        } else if self.runs.is_some() && self.values_each() > Self::MAX_HELD_VALUES {
            let what = "counts (samples times columns) in each of several runs";
            Err((excess(self.values_each(), what, Self::MAX_HELD_VALUES), fewer_samples))
        } else {
            Ok(())
        }
    }
}

impl Axis {
    /// Whether the settings are the rows of a table, and not every combination.
    pub fn are_a_table(axes: &[Self]) -> bool {
        axes.first().is_some_and(|axis| axis.is_column)
    }

    /// The number of settings.
    pub fn combinations(axes: &[Self]) -> u64 {
        let independent = if Self::are_a_table(axes) { &axes[..1] } else { axes };
        independent.iter().fold(1, |product, axis| product.saturating_mul(axis.values.len() as u64))
    }

    /// Each axis's value in a setting.
    pub fn setting(axes: &[Self], mut setting: u64) -> Vec<f64> {
        if Self::are_a_table(axes) {
            return axes.iter().map(|axis| axis.values[setting as usize].0).collect();
        }
        let mut values = vec![0.0; axes.len()];
        for (value, axis) in values.iter_mut().zip(axes).rev() {
            let count = axis.values.len() as u64;
            *value = axis.values[(setting % count) as usize].0;
            setting /= count;
        }
        values
    }

    /// The cause and a hint, if the axes give no setting or too many.
    pub fn within_limits(axes: &[Self]) -> Result<(), (String, &'static str)> {
        if Self::are_a_table(axes) && axes.iter().any(|axis| axis.values.len() != axes[0].values.len()) {
            return Err(("the columns of the table of settings differ in length".into(), "fill every row"));
        }
        match Self::combinations(axes) {
            0 => Err(("a swept parameter has no values".into(), "give it at least one")),
            1..=Plan::MAX_SETTINGS => Ok(()),
            count => {
                let cause = format!("{count} settings are more than the limit of {}", Plan::MAX_SETTINGS);
                Err((cause, "sweep fewer values"))
            }
        }
    }
}

/// A number that may be infinite, as a rate may. JSON has no such number, so it is then a string.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number(pub f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.is_finite() {
            serializer.serialize_f64(self.0)
        } else {
            number(self.0).serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Written {
            Finite(f64),
            Other(String),
        }
        match Written::deserialize(deserializer)? {
            Written::Finite(value) => Ok(Self(value)),
            Written::Other(text) => text.parse().map(Self).map_err(de::Error::custom),
        }
    }
}
