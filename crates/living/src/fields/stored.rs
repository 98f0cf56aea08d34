//! The fields in a checkpoint.

use std::sync::Arc;

use bioscape_field::MIXED;
use bioscape_machine::LANES;
use serde::{Deserialize, Serialize};

use super::Fields;

/// Voxels are listed with x running fastest. Its fields, in order, are part of a stored format.
#[derive(Serialize, Deserialize)]
pub struct StoredField {
    /// The concentration or, where it has run out, minus the pace of those that take it.
    levels: Vec<f64>,
    /// For each hold, a bit for each voxel that it keeps.
    held: Vec<Vec<u64>>,
}

impl Fields {
    pub fn stored(&self) -> Vec<StoredField> {
        let fields = self.layout.addresses.iter().map(|address| address.field(self.solver.groups()));
        fields
            .map(|field| {
                let voxels = || field.grid().voxels();
                let levels: Vec<f64> = voxels().map(|voxel| field.level(voxel).0).collect();
                let listed = |held: &Vec<u64>| moved(held, voxels().zip(0..), levels.len().div_ceil(LANES));
                StoredField { held: field.held().iter().map(listed).collect(), levels }
            })
            .collect()
    }

    /// The value of each measure `flux`.
    pub fn stored_fluxes(&self) -> Vec<f64> {
        self.sections.iter().map(|section| self.fluxes[section.summary]).collect()
    }

    /// None if the model has another number of them.
    pub fn load_fluxes(&mut self, stored: &[f64]) -> Option<()> {
        let fluxes = Arc::make_mut(&mut self.fluxes);
        self.sections.iter().zip(stored).for_each(|(section, &flux)| fluxes[section.summary] = flux);
        (stored.len() == self.sections.len()).then_some(())
    }

    /// None if no run of the model could have stored them.
    pub fn load(&mut self, stored: &[StoredField]) -> Option<()> {
        for (StoredField { levels, held }, address) in stored.iter().zip(&self.layout.addresses) {
            let field = self.solver.field_mut(address.group, address.index);
            let grid = field.grid().clone();
            let count: usize = grid.counts().iter().product();
            let fits = levels.len() == count
                && levels.iter().all(|level| (-1.0..f64::INFINITY).contains(level))
                && held.len() == field.held().len()
                && held.iter().all(|held| held.len() == count.div_ceil(LANES));
            fits.then_some(())?;
            let own = field.levels_mut().as_flattened_mut();
            for (voxel, &level) in grid.voxels().zip(levels).filter(|&(voxel, _)| grid.belongs(voxel)) {
                own[voxel] = level;
            }
            if address.group != MIXED {
                let placed = held.iter().map(|held| moved(held, (0..).zip(grid.voxels()), grid.pages()));
                self.solver.hold(address.group, address.index, placed.collect(), false);
            }
        }
        Some(())
    }
}

/// So many words, with each bit of some others moved from one index to another.
fn moved(bits: &[u64], moves: impl Iterator<Item = (usize, usize)>, words: usize) -> Vec<u64> {
    let mut moved = vec![0; words];
    moves.for_each(|(from, to)| {
        moved[to / LANES] |= (bits[from / LANES] >> (from % LANES) & 1) << (to % LANES)
    });
    moved
}
