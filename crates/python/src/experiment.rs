//! The experiments that are made of models.

use std::path::PathBuf;

use bioscape_library::internal;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::errors::exception;
use crate::model::{Model, Options};
use crate::results::{Info, Results};
use crate::work::{detached, watched};

#[pyclass(frozen)]
pub struct Experiment(bioscape::Experiment);

#[pymethods]
impl Experiment {
    #[new]
    fn new(py: Python<'_>, model: &Model, options: Options) -> PyResult<Self> {
        detached(py, || bioscape::Experiment::new(&model.0, &options.inner()?)).map(Self)
    }

    #[staticmethod]
    fn from_bytes(py: Python<'_>, bytes: &[u8]) -> PyResult<Self> {
        detached(py, || bioscape::Experiment::from_bytes(bytes)).map(Self)
    }

    fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes()
    }

    fn info(&self) -> Info {
        self.0.info().into()
    }

    fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    /// What `check` prints, and its warnings.
    fn survey(&self, py: Python<'_>) -> PyResult<(String, Vec<String>)> {
        let mut experiment = self.0.clone();
        Ok((detached(py, || internal::survey(&mut experiment))?, experiment.warnings()))
    }

    fn run(&self, watch: &Bound<'_, PyAny>) -> PyResult<Results> {
        watched(watch, |monitor| self.0.run(monitor)).map(Results)
    }

    fn run_into(
        &self,
        folder: PathBuf,
        trajectories: Vec<String>,
        checkpoint_every: Option<f64>,
        force: bool,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<Results> {
        let mut output = bioscape::Output::default();
        output.trajectories =
            trajectories.iter().map(|name| name.parse().map_err(exception)).collect::<PyResult<_>>()?;
        output.checkpoint_every = checkpoint_every;
        output.force = force;
        watched(watch, |monitor| self.0.run_into(folder, &output, monitor)).map(Results)
    }

    fn run_jobs(
        &self,
        start: u64,
        stop: u64,
        memory: Option<u64>,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<Vec<u8>> {
        let experiment = internal::with_memory(&self.0, memory);
        watched(watch, |monitor| experiment.run_jobs(start..stop, monitor))
    }

    fn lost_job(&self, job: u64) -> Vec<u8> {
        internal::lost_job(&self.0, job)
    }

    fn collect(&self, py: Python<'_>, parts: Vec<PyBackedBytes>) -> PyResult<Results> {
        detached(py, || self.0.collect(&parts)).map(Results)
    }
}
