//! What an experiment gave.

use std::path::{Path, PathBuf};

use bioscape::{Plot, Resume, Statistics};
use bioscape_library::internal;
use pyo3::prelude::*;
use pyo3::types::PyByteArray;

use crate::arrays::{self, PackedField, PackedFrame};
use crate::errors::{exception, unreadable};
use crate::model::{Model, device_named};
use crate::work::{detached, watched};

#[pyclass(frozen, get_all)]
pub struct Info {
    seed: u64,
    semantics: String,
    tick: Option<f64>,
    runs: Option<u64>,
    jobs: u64,
    sweep: Vec<(String, Vec<f64>)>,
    sweep_rows: bool,
    params: Vec<(String, f64)>,
    columns: Vec<String>,
    measures: Vec<String>,
    entities: Vec<String>,
}

impl From<&bioscape::Info> for Info {
    fn from(info: &bioscape::Info) -> Self {
        let bioscape::Info {
            seed,
            semantics,
            tick,
            runs,
            sweep,
            sweep_rows,
            parameters,
            columns,
            measures,
            entities,
            ..
        } = info.clone();
        let (semantics, jobs) = (semantics.to_string(), info.jobs());
        Self {
            seed,
            semantics,
            tick,
            runs,
            jobs,
            sweep,
            sweep_rows,
            params: parameters,
            columns,
            measures,
            entities,
        }
    }
}

pub fn named(statistics: Statistics) -> [(&'static str, u64); 5] {
    [
        ("steps", statistics.steps),
        ("reactions", statistics.reactions),
        ("stuck_redexes", statistics.stuck_redexes),
        ("moves", statistics.moves),
        ("refused_moves", statistics.refused_moves),
    ]
}

/// Its name, its variables, and the column and the keys of each member.
type Family = (String, Vec<String>, Vec<(String, Vec<String>)>);

#[pyclass(frozen)]
pub struct Results(pub bioscape::Results);

#[pymethods]
impl Results {
    #[staticmethod]
    fn open(py: Python<'_>, folder: PathBuf) -> PyResult<Self> {
        py.detach(|| bioscape::Results::open(&folder)).map(Self).map_err(|error| unreadable(&folder, error))
    }

    #[staticmethod]
    fn resume(
        folder: PathBuf,
        until: Option<f64>,
        threads: Option<usize>,
        max_entities: Option<u64>,
        device: Option<String>,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        let mut options = Resume::default();
        (options.until, options.threads, options.max_entities) = (until, threads, max_entities);
        watched(watch, |monitor| {
            options.device = device_named(device)?;
            bioscape::resume(folder, &options, monitor)
        })
        .map(Self)
    }

    fn info(&self) -> Info {
        self.0.info().into()
    }

    fn model(&self) -> Model {
        Model(self.0.model())
    }

    fn folder(&self) -> Option<&Path> {
        self.0.folder()
    }

    fn ending(&self) -> String {
        format!("{:?}", self.0.ending()).to_lowercase()
    }

    fn message(&self) -> &str {
        self.0.message()
    }

    fn warnings(&self) -> &[String] {
        self.0.warnings()
    }

    fn failures(&self) -> Vec<(u64, String)> {
        self.0.failures()
    }

    fn statistics(&self) -> [(&'static str, u64); 5] {
        named(self.0.statistics())
    }

    fn stop_times(&self) -> Vec<Option<f64>> {
        self.0.stop_times()
    }

    fn time_unit(&self) -> Option<&str> {
        internal::record(&self.0).plan.units.as_ref().map(|units| units.time.as_str())
    }

    fn measure_units(&self) -> Vec<(&str, &str)> {
        let meanings = internal::record(&self.0).plan.legend.measures.iter();
        meanings
            .filter_map(|(name, meaning)| match meaning {
                internal::Meaning::Measured { unit, .. } => Some((name.as_str(), unit.as_str())),
                internal::Meaning::Named { .. } => None,
            })
            .collect()
    }

    fn families(&self) -> Vec<Family> {
        let families = internal::record(&self.0).plan.legend.families.iter().cloned();
        families.map(|family| (family.name, family.variables, family.members)).collect()
    }

    fn lineage_file(&self) -> PyResult<PathBuf> {
        internal::lineage_file(&self.0).map_err(exception)
    }

    fn counts<'py>(&self, py: Python<'py>) -> PyResult<(Vec<f64>, Bound<'py, PyByteArray>)> {
        let (jobs, info) = (detached(py, || self.0.counts())?, self.0.info());
        arrays::table(py, info.times(), &jobs, info.columns.len(), arrays::count)
    }

    fn measures<'py>(&self, py: Python<'py>) -> PyResult<(Vec<f64>, Bound<'py, PyByteArray>)> {
        let (jobs, info) = (detached(py, || self.0.measures())?, self.0.info());
        arrays::table(py, info.times(), &jobs, info.measures.len(), arrays::real)
    }

    fn frames<'py>(&self, py: Python<'py>) -> PyResult<Vec<PackedFrame<'py>>> {
        detached(py, || self.0.frames())?.into_iter().map(|frame| arrays::frame(py, &frame)).collect()
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Vec<PackedField<'py>>> {
        detached(py, || self.0.fields())?.into_iter().map(|field| arrays::field(py, field)).collect()
    }

    fn report(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || self.0.report())
    }

    fn plot(
        &self,
        py: Python<'_>,
        columns: Vec<String>,
        log: bool,
        labels: [Option<String>; 3],
        png: bool,
    ) -> PyResult<Vec<u8>> {
        let mut plot = Plot::default();
        (plot.columns, plot.log, plot.png) = (columns, log, png);
        [plot.title, plot.x_label, plot.y_label] = labels;
        detached(py, || self.0.plot(&plot))
    }

    /// The texts are the colouring, the view, the slice, the size, the field and the background.
    fn render(
        &self,
        path: PathBuf,
        time: Option<f64>,
        texts: [Option<String>; 6],
        hide: Vec<String>,
        force: bool,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<Vec<String>> {
        let [colour, view, slice, size, field, background] = texts;
        let rendering =
            internal::Rendering { time, colour, view, slice, size, field, hide, background, force };
        watched(watch, |monitor| internal::render(&self.0, &path, &rendering, monitor))
    }

    fn stack(
        &self,
        path: PathBuf,
        time: Option<f64>,
        microscope: ([f64; 3], Option<[f64; 2]>, bool),
        force: bool,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<()> {
        let (voxel, psf, labels) = microscope;
        let wanted = (time, internal::Microscope { voxel, psf, labels }, force);
        watched(watch, |monitor| internal::stack(&self.0, &path, wanted, monitor)).map(drop)
    }

    fn save(&self, py: Python<'_>, folder: PathBuf, force: bool) -> PyResult<()> {
        detached(py, || self.0.save(folder, force))
    }
}
