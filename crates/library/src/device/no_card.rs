//! Stands in for `card.rs` in a build without the feature `gpu`.

use std::sync::Arc;

use bioscape_output::record;

use super::DeviceInfo;
use crate::{Error, Model, Result};

pub fn all() -> Vec<DeviceInfo> {
    Vec::new()
}

pub fn check(_: &Model, _: &Arc<bioscape_model::Model>) -> Result<()> {
    Err(not_built())
}

/// None can be opened.
#[derive(Clone)]
pub enum Card {}

impl Card {
    pub fn open(_: usize) -> Result<Self> {
        Err(not_built())
    }

    pub fn take_over(&self, _: &mut bioscape_engine::Simulation) {
        match *self {}
    }

    pub fn record(&self) -> record::Card {
        match *self {}
    }
}

fn not_built() -> Error {
    let hint = "build it with `cargo build --release -p bioscape --features gpu`, or use `--device cpu`";
    Error::usage("this build of BioScape cannot use a graphics card", hint)
}
