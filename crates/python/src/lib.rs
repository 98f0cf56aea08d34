//! `bioscape._native`: the library, call for call, in plain Python values.
//!
//! The public interface is in `python/bioscape`, which checks the types of arguments and makes arrays of what
//! comes back. Whatever may take long releases the GIL.

mod arrays;
mod errors;
mod experiment;
mod model;
mod results;
mod simulation;
mod table;
mod work;

use pyo3::pymodule;

#[global_allocator]
static ALLOCATOR: bioscape_engine::HugePages = bioscape_engine::HugePages;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::errors::{ModelError, StoppedError};
    #[pymodule_export]
    use crate::experiment::Experiment;
    #[pymodule_export]
    use crate::model::Model;
    #[pymodule_export]
    use crate::results::{Info, Results};
    #[pymodule_export]
    use crate::simulation::Simulation;
    #[pymodule_export]
    use crate::table::{table_columns, table_headers};

    #[pymodule_export]
    const MAX_TABLE_BYTES: usize = bioscape_library::internal::MAX_TABLE_BYTES;

    #[pymodule_export]
    const VERSION: &str = bioscape::VERSION;

    /// The cores that this process may use, which on a cluster are fewer than its machine has.
    #[pyfunction]
    fn cores() -> usize {
        bioscape_library::internal::thread_count(None)
    }

    /// The value that chooses each, its name, its kind and its interface.
    #[pyfunction]
    fn devices(py: Python<'_>) -> Vec<(String, String, &'static str, Option<&'static str>)> {
        let found = py.detach(bioscape::devices).into_iter();
        found.map(|it| (it.device.to_string(), it.name, it.kind, it.interface)).collect()
    }

    #[pyfunction]
    fn main(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| bioscape::main(arguments))
    }
}
