//! One run that the caller steers.

use std::path::PathBuf;

use bioscape_library::internal::add_while;
use pyo3::prelude::*;

use crate::arrays::{self, PackedField, PackedFrame};
use crate::errors::{exception, unreadable};
use crate::model::{Model, Options, device_named};
use crate::results::{Info, named};
use crate::work::{detached, watched};

#[derive(FromPyObject)]
enum Region {
    Space(String),
    Box([f64; 3], [f64; 3]),
}

fn region_of(region: Option<Region>) -> bioscape::Region {
    match region {
        None => bioscape::Region::Everywhere,
        Some(Region::Space(name)) => bioscape::Region::Space(name),
        Some(Region::Box(low, high)) => bioscape::Region::Box { low, high },
    }
}

#[pyclass]
pub struct Simulation(bioscape::Simulation);

#[pymethods]
impl Simulation {
    #[new]
    fn new(py: Python<'_>, model: &Model, options: Options) -> PyResult<Self> {
        detached(py, || bioscape::Simulation::new(&model.0, &options.inner()?)).map(Self)
    }

    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf, threads: Option<usize>, device: Option<String>) -> PyResult<Self> {
        let device = device_named(device).map_err(exception)?;
        let loaded = py.detach(|| match device {
            Some(device) => bioscape::Simulation::load_on(&path, threads, device),
            None => bioscape::Simulation::load(&path, threads),
        });
        loaded.map(Self).map_err(|error| unreadable(&path, error))
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        detached(py, || self.0.save(path))
    }

    fn info(&self) -> Info {
        self.0.info().into()
    }

    fn model(&self) -> Model {
        Model(self.0.model().clone())
    }

    fn time(&self) -> f64 {
        self.0.time()
    }

    fn counts(&self, py: Python<'_>) -> Vec<u64> {
        py.detach(|| self.0.counts())
    }

    fn measures(&self, py: Python<'_>) -> Vec<f64> {
        py.detach(|| self.0.measures())
    }

    fn stop_time(&self) -> Option<f64> {
        self.0.stop_time()
    }

    fn frame<'py>(&self, py: Python<'py>) -> PyResult<PackedFrame<'py>> {
        arrays::frame(py, &py.detach(|| self.0.frame()))
    }

    fn field_names(&self) -> Vec<&str> {
        self.0.field_names()
    }

    fn field<'py>(&self, py: Python<'py>, name: &str) -> PyResult<PackedField<'py>> {
        arrays::field(py, detached(py, || self.0.field(name))?)
    }

    fn flows<'py>(&self, py: Python<'py>) -> PyResult<Vec<PackedField<'py>>> {
        py.detach(|| self.0.flows()).into_iter().map(|part| arrays::field(py, part)).collect()
    }

    fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    fn statistics(&self) -> [(&'static str, u64); 5] {
        named(self.0.statistics())
    }

    fn advance(&mut self, time: f64, watch: &Bound<'_, PyAny>) -> PyResult<()> {
        watched(watch, |monitor| self.0.advance(time, monitor))
    }

    fn add(
        &mut self,
        entity: &str,
        arguments: Vec<f64>,
        count: u64,
        region: Option<Region>,
        watch: &Bound<'_, PyAny>,
    ) -> PyResult<()> {
        watched(watch, |monitor| {
            add_while(&mut self.0, entity, &arguments, count, &region_of(region), monitor)
        })
    }

    fn add_at(
        &mut self,
        py: Python<'_>,
        entity: &str,
        arguments: Vec<f64>,
        positions: Vec<[f64; 3]>,
    ) -> PyResult<()> {
        detached(py, || self.0.add_at(entity, &arguments, &positions))
    }

    fn remove(&mut self, py: Python<'_>, entity: &str, region: Option<Region>) -> PyResult<u64> {
        detached(py, || self.0.remove(entity, &region_of(region)))
    }

    fn remove_ids(&mut self, py: Python<'_>, ids: Vec<u64>) -> PyResult<u64> {
        detached(py, || self.0.remove_ids(&ids))
    }

    fn set_field(&mut self, py: Python<'_>, name: &str, packed: &[u8]) -> PyResult<()> {
        let values: Vec<_> = packed.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect();
        detached(py, || self.0.set_field(name, &values))
    }

    fn set_params(&mut self, py: Python<'_>, values: Vec<(String, f64)>) -> PyResult<()> {
        detached(py, || self.0.set_parameters(&values))
    }
}
