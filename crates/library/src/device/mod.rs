//! What runs a model: the processor, or a graphics card.

#[cfg_attr(not(feature = "gpu"), path = "no_card.rs")]
mod card;

use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use bioscape_output::record::{self, Format, Plan, Record};

use self::card::Card;
use crate::{Error, Model, Result};

/// What runs a model. As text it is `cpu`, or `gpu:N`; `gpu` is short for `gpu:0`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Device {
    /// The processor, which runs every model.
    #[default]
    Cpu,
    /// One of the graphics cards that [`devices`] lists, of which the first is the most capable. It runs only the
    /// paper's calculus, and needs the cargo feature `gpu`.
    Gpu(usize),
}

/// One of the [`devices`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeviceInfo {
    /// The value that chooses it.
    pub device: Device,
    /// What its driver calls it.
    pub name: String,
    /// `processor`; for a card, `discrete`, `integrated`, `virtual` or `other`; or `software` for a program that
    /// stands in for a card, and is slower than the processor.
    pub kind: &'static str,
    /// For a card, `Vulkan`, `Metal` or `Direct3D 12`.
    pub interface: Option<&'static str>,
}

/// The processor, and then each graphics card. Without the cargo feature `gpu`, no card is found.
pub fn devices() -> Vec<DeviceInfo> {
    let processor =
        DeviceInfo { device: Device::Cpu, name: "the processor".into(), kind: "processor", interface: None };
    [processor].into_iter().chain(card::all()).collect()
}

/// Whether this build can use graphics cards.
pub const HAS_CARDS: bool = cfg!(feature = "gpu");

impl Device {
    /// That on which a recorded run was last worked on.
    pub(crate) fn of(record: &Record) -> Self {
        record.device.as_ref().map_or(Self::Cpu, |card| Self::Gpu(card.index))
    }

    /// Whether it could make a recorded run again with the same random numbers.
    pub(crate) fn can_repeat(record: &Record) -> bool {
        let is_here = |card: &record::Card| {
            card::all().get(card.index).is_some_and(|found| Some(&found.name) == card.name.as_ref())
        };
        !record.mixes_devices && record.device.as_ref().is_none_or(is_here)
    }

    /// Refuses a model that it does not run. It needs no card for that.
    pub(crate) fn check_model(self, text: &Model, model: &Arc<bioscape_model::Model>) -> Result<()> {
        match self {
            Self::Cpu => Ok(()),
            Self::Gpu(_) => card::check(text, model),
        }
    }

    /// Refuses files that it does not write.
    pub(crate) fn check_output(self, plan: &Plan) -> Result<()> {
        if self != Self::Cpu && plan.output.trajectories.contains(&Format::Lineage) {
            let hint =
                "use `--device cpu`, or `--trajectory csv`, which has each entity's parent and founder";
            return Err(Error::usage("a graphics card does not write the trajectory `lineage`", hint));
        }
        Ok(())
    }
}

impl fmt::Display for Device {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cpu => formatter.pad("cpu"),
            Self::Gpu(index) => formatter.pad(&format!("gpu:{index}")),
        }
    }
}

impl FromStr for Device {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let device = match name.trim().to_ascii_lowercase().as_str() {
            "cpu" => Some(Self::Cpu),
            "gpu" => Some(Self::Gpu(0)),
            other => other.strip_prefix("gpu:").and_then(|index| index.parse().ok()).map(Self::Gpu),
        };
        let hint = "give cpu, gpu, or gpu:N for one of those that `bioscape devices` lists";
        device.ok_or_else(|| Error::usage(format!("there is no device `{name}`"), hint))
    }
}

/// An experiment's device. A card is opened only when there is work for it, and is then shared by all the runs.
#[derive(Clone)]
pub struct Backend {
    pub device: Device,
    card: Arc<OnceLock<Result<Card>>>,
}

impl Backend {
    pub fn new(device: Device) -> Self {
        Self { device, card: Arc::default() }
    }

    /// Its card, if it is one, which this opens if nothing has.
    pub fn open(&self) -> Result<Option<&Card>> {
        let Device::Gpu(index) = self.device else { return Ok(None) };
        self.card.get_or_init(|| Card::open(index)).as_ref().map(Some).map_err(Error::clone)
    }

    /// Gives it the ticks of a run that has just been made or restored.
    pub fn take_over(&self, simulation: &mut bioscape_engine::Simulation) -> Result<()> {
        self.open()?.inspect(|card| card.take_over(simulation));
        Ok(())
    }

    /// What `run.json` says of a card, with all that it has done since it was opened.
    pub fn record(&self) -> Option<record::Card> {
        let Device::Gpu(index) = self.device else { return None };
        let opened = self.card.get().and_then(|card| card.as_ref().ok());
        Some(record::Card { index, ..opened.map(Card::record).unwrap_or_default() })
    }
}
