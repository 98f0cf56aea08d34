//! The measure `flux(F in region)`: what has crossed a flat region in the last tick.

use bioscape_field::{Face, Group, Solver};
use bioscape_geometry::Region;
use bioscape_model::{Diagnostic, FieldIndex, Model, Summary};

use super::walls::{Trial, Walls};
use crate::concentrations::Layout;

/// A flat region, as the layer of voxels that it passes through.
pub struct Section {
    pub summary: usize,
    field: FieldIndex,
    axis: usize,
    /// How far it is from their lower faces to their upper ones, from 0 to 1.
    height: f64,
    /// Each voxel, with the share of it that the region covers.
    voxels: Vec<(usize, f64)>,
}

impl Section {
    pub fn all(model: &Model, layout: &Layout, groups: &[Group]) -> Result<Vec<Self>, Diagnostic> {
        let of_summary = |(index, summary): (usize, &Summary)| match *summary {
            Summary::Flux(field, region) => {
                Some(Self::new(model, layout, groups, index, field, &model.regions[region]))
            }
            _ => None,
        };
        model.summaries.iter().enumerate().filter_map(of_summary).collect()
    }

    fn new(
        model: &Model,
        layout: &Layout,
        groups: &[Group],
        summary: usize,
        field: FieldIndex,
        region: &Region,
    ) -> Result<Self, Diagnostic> {
        let (own, grid) = (&model.fields[field], &groups[layout.addresses[field].group].grid);
        let (space, liquid) = (model.space(region), model.space(&own.region));
        let within = model.space(&Region::Intersection(own.region.clone().into(), region.clone().into()));
        let missed = || {
            let message = format!("the region of a `flux` of `{}` cuts none of its voxels", own.name);
            Diagnostic::error(
                own.span,
                message,
                "it must be flat along one axis, and overlap the field's own region",
            )
        };
        let axis = own.voxels.and_then(|voxels| voxels.axis_across(&space.bounds())).ok_or_else(missed)?;
        let (level, counts) = (space.bounds().low[axis], grid.counts());
        let layers = (level - grid.low()[axis]) / grid.spacing()[axis];
        let layer = (layers as usize).min(counts[axis] - 1);
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        let covered = |index: usize| {
            let mut indices = [layer; 3];
            (indices[first], indices[second]) = (index % counts[first], index / counts[first]);
            let voxel = Some(grid.voxel(indices)).filter(|&voxel| grid.belongs(voxel))?;
            let mut cut = grid.bounds_of(voxel);
            (cut.low[axis], cut.high[axis]) = (level, level);
            // A voxel that a wall crosses stands for its liquid part.
            let share = within.share_of(&cut) / liquid.share_of(&cut);
            (share > 0.0).then_some((voxel, share.min(1.0)))
        };
        let voxels: Vec<_> = (0..counts[first] * counts[second]).filter_map(covered).collect();
        if voxels.is_empty() {
            return Err(missed());
        }
        Ok(Self { summary, field, axis, height: (layers - layer as f64).clamp(0.0, 1.0), voxels })
    }

    /// Just after a step, the amount for each time that has crossed it towards the greater coordinate.
    pub fn flux(&self, solver: &Solver, walls: &Walls, trial: Trial) -> f64 {
        let address = &trial.around.layout.addresses[self.field];
        let through = |voxel: usize, is_upper: bool| {
            let face = Face { voxel, axis: self.axis, is_upper };
            let inflow = walls.inflow(trial, self.field, face);
            solver.flow(address.group, address.index, face) + if is_upper { -inflow } else { inflow }
        };
        let of_voxel = |&(voxel, share): &(usize, f64)| {
            share * ((1.0 - self.height) * through(voxel, false) + self.height * through(voxel, true))
        };
        self.voxels.iter().map(of_voxel).sum()
    }
}
