//! Tables of measurements.

use bioscape_library::internal;
use pyo3::prelude::*;

use crate::model::Model;
use crate::work::detached;

#[pyfunction]
pub fn table_headers(py: Python<'_>, file: &str, bytes: &[u8], names: Vec<String>) -> PyResult<Vec<String>> {
    detached(py, || internal::table_headers(file, bytes, &borrowed(&names)))
}

#[pyfunction]
pub fn table_columns(
    py: Python<'_>,
    model: &Model,
    file: &str,
    bytes: &[u8],
    headers: Vec<(String, String)>,
) -> PyResult<internal::TableColumns> {
    let headers: Vec<_> = headers.iter().map(|(header, name)| (header.as_str(), name.as_str())).collect();
    detached(py, || internal::table_columns(&model.0, file, bytes, &headers))
}

fn borrowed(names: &[String]) -> Vec<&str> {
    names.iter().map(String::as_str).collect()
}
