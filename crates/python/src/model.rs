//! Models, and the options with which they are run.

use std::path::PathBuf;

use bioscape_library::internal;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::errors::unreadable;
use crate::work::{detached, watched};

/// The change, the column, the value, its error and the verdict.
type Finding = (String, String, f64, f64, String);

#[pyclass(frozen)]
pub struct Model(pub bioscape::Model);

#[pymethods]
impl Model {
    #[new]
    fn parse(py: Python<'_>, name: &str, text: &str) -> PyResult<Self> {
        detached(py, || bioscape::Model::parse(name, text)).map(Self)
    }

    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        py.detach(|| bioscape::Model::load(&path)).map(Self).map_err(|error| unreadable(&path, error))
    }

    #[staticmethod]
    fn of_parts(py: Python<'_>, name: String, text: String, files: Vec<(String, PyBackedBytes)>) -> Self {
        Self(py.detach(|| internal::model_of_parts(name, text, files)))
    }

    fn files(&self) -> Vec<(&str, &[u8])> {
        internal::model_files(&self.0)
    }

    fn name(&self) -> &str {
        self.0.name()
    }

    fn text(&self) -> &str {
        self.0.text()
    }

    fn parse_time(&self, py: Python<'_>, text: &str) -> PyResult<f64> {
        detached(py, || self.0.parse_time(text))
    }

    fn parse_parameter(&self, py: Python<'_>, name: &str, text: &str) -> PyResult<f64> {
        detached(py, || self.0.parse_parameter(name, text))
    }

    /// The findings, the warnings and the seed.
    fn converge(
        &self,
        options: Options,
        columns: Vec<String>,
        tolerance: f64,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<(Vec<Finding>, Vec<String>, u64)> {
        let found = watched(watch, |monitor| {
            internal::converge(&self.0, &options.inner()?, (&columns, tolerance), &mut drop, monitor)
        })?;
        let finding = |finding: &internal::Finding| {
            let verdict = format!("{:?}", finding.verdict).to_lowercase();
            (
                finding.change(),
                finding.column.clone(),
                finding.estimate.value,
                finding.estimate.error,
                verdict,
            )
        };
        Ok((found.findings.iter().map(finding).collect(), found.warnings(), found.seed))
    }

    fn to_bio(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || self.0.to_bio())
    }
}

pub fn device_named(name: Option<String>) -> bioscape::Result<Option<bioscape::Device>> {
    name.map(|name| name.parse()).transpose()
}

/// A dictionary with every option.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Options {
    params: Vec<(String, f64)>,
    semantics: Option<String>,
    until: Option<f64>,
    tick: Option<f64>,
    sample: Option<f64>,
    seed: Option<u64>,
    solid: bool,
    runs: Option<u64>,
    sweep: Vec<(String, Vec<f64>)>,
    sweep_rows: bool,
    threads: Option<usize>,
    /// A `Fit` that an earlier release pickled has none.
    #[pyo3(default)]
    device: Option<String>,
    max_entities: Option<u64>,
    report: bool,
    frames: bool,
}

impl Options {
    pub fn inner(self) -> bioscape::Result<bioscape::Options> {
        let mut options = bioscape::Options::default();
        options.parameters = self.params;
        options.semantics = self.semantics.map(|name| name.parse()).transpose()?;
        options.until = self.until;
        options.tick = self.tick;
        options.sample = self.sample;
        options.seed = self.seed;
        options.solid = self.solid;
        options.runs = self.runs;
        options.sweep = self.sweep;
        options.sweep_rows = self.sweep_rows;
        options.threads = self.threads;
        options.device = device_named(self.device)?.unwrap_or_default();
        options.max_entities = self.max_entities;
        options.report = self.report;
        options.frames = self.frames;
        Ok(options)
    }
}
