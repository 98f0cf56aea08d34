//! The regions that formulas and places name, compiled.

use std::sync::{Arc, OnceLock};

use bioscape_geometry::{Region, Space};
use bioscape_model::{Model, StateIndex};

pub struct Regions {
    spaces: Vec<Arc<Space>>,
    /// For each region and each state, the part that is in the state's space, once that has been needed.
    parts: Vec<OnceLock<Vec<OnceLock<Arc<Space>>>>>,
}

impl Regions {
    pub fn new(model: &Model) -> Self {
        Self {
            spaces: model.regions.iter().map(|region| model.space(region)).collect(),
            parts: model.regions.iter().map(|_| OnceLock::new()).collect(),
        }
    }

    pub fn all(&self) -> Vec<Arc<Space>> {
        self.spaces.clone()
    }

    /// The part of a region in which the instances of a state may be, or with no state the whole.
    pub fn part(&self, model: &Model, region: usize, state: Option<StateIndex>) -> &Space {
        let Some(state) = state.filter(|&state| model.states[state].geometry.space != Region::Everywhere)
        else {
            return &self.spaces[region];
        };
        let parts = self.parts[region].get_or_init(|| model.states.iter().map(|_| OnceLock::new()).collect());
        parts[state].get_or_init(|| {
            let own = model.states[state].geometry.space.clone();
            model.space(&Region::Intersection(own.into(), model.regions[region].clone().into()))
        })
    }
}
