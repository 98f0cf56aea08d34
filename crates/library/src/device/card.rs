//! Graphics cards, in a build with the feature `gpu`. `no_card.rs` stands in for this in the others.

use std::sync::Arc;

use bioscape_gpu::{Adapter, Description, Tuning, Unavailable, Usage};
use bioscape_output::record;

use super::{Device, DeviceInfo};
use crate::{Error, ErrorKind, Model, Result};

pub fn all() -> Vec<DeviceInfo> {
    let describe = |(index, Description { name, kind, interface })| DeviceInfo {
        device: Device::Gpu(index),
        name,
        kind,
        interface: Some(interface),
    };
    bioscape_gpu::adapters().into_iter().enumerate().map(describe).collect()
}

pub fn check(text: &Model, model: &Arc<bioscape_model::Model>) -> Result<()> {
    bioscape_gpu::check(model).map_err(|refusal| text.fault(&[refusal]))
}

/// One that is open.
#[derive(Clone)]
pub struct Card(Adapter);

impl Card {
    pub fn open(index: usize) -> Result<Self> {
        Adapter::open(index).map(Self).map_err(|unavailable| match unavailable {
            Unavailable::Missing(0) => Error::new(
                ErrorKind::File,
                "no graphics card was found",
                "install the card's driver for Vulkan, Metal or Direct3D 12, or use `--device cpu`",
            ),
            Unavailable::Missing(count) => Error::usage(
                format!(
                    "there is no device `{}`: the last is `{}`",
                    Device::Gpu(index),
                    Device::Gpu(count - 1)
                ),
                "`bioscape devices` lists those that `--device` takes",
            ),
            Unavailable::Refused(reason) => Error::new(
                ErrorKind::File,
                format!("the graphics card `{}` cannot be opened: {reason}", Device::Gpu(index)),
                "choose another of those that `bioscape devices` lists, or use `--device cpu`",
            ),
        })
    }

    pub fn take_over(&self, simulation: &mut bioscape_engine::Simulation) {
        simulation.use_device(Box::new(bioscape_gpu::Card::new(&self.0, Tuning::default())));
    }

    /// All but its index.
    pub fn record(&self) -> record::Card {
        let (Description { name, kind, .. }, Usage { dispatches, readbacks, bytes }) =
            (self.0.description(), self.0.usage());
        let (name, kind) = (Some(name.clone()), Some((*kind).to_owned()));
        record::Card { index: 0, name, kind, dispatches, readbacks, bytes }
    }
}
