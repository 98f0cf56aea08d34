//! Where the grids cannot do what the model says: a supply that stops, growth that outruns the tick, a passage that is
//! closed, a region with no voxel.

use bioscape_configuration::stop;
use bioscape_field::MIXED;
use bioscape_model::{Diagnostic, FieldIndex, Layer, Model, Summary};
use serde::{Deserialize, Serialize};

use super::Fields;

/// A supply is interrupted once more than this share of it has stopped.
const LOST: f64 = 0.25;

/// A field that the tick has made this share too high is warned of.
const OVERGROWN: f64 = 0.1;

/// What a run has noted for its warnings. Its fields and theirs, in order, are part of a stored format.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Doubts {
    interruptions: Vec<Interruption>,
    /// For each field, the sum of its [overgrowth](bioscape_field::Effort::overgrowth) in all ticks.
    overgrowth: Vec<f64>,
}

/// The first time that a `held ... beyond` no longer supplied its film.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Interruption {
    field: FieldIndex,
    hold: usize,
    time: f64,
    cause: Doubt,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
enum Doubt {
    /// The boundary layer reaches the top of the grid.
    Top,
    /// Entities float far over the film, and the layer lies around them too.
    Floating,
}

impl Fields {
    /// Adds the doubts that a step has given cause for.
    pub(super) fn note_doubts(&mut self, model: &Model, time: f64, doubts: &mut Doubts) {
        doubts.overgrowth.resize(model.fields.len(), 0.0);
        for (members, shares) in self.layout.members.iter().zip(std::mem::take(&mut self.overgrowth)) {
            members.iter().zip(shares).for_each(|(&field, share)| doubts.overgrowth[field] += share);
        }
        let known = &mut doubts.interruptions;
        if !std::mem::take(&mut self.holds.is_unexamined) {
            return;
        }
        for (field, declared) in model.fields.iter().enumerate() {
            for (hold, layer) in declared.holds.iter().map(|hold| hold.layer()).enumerate() {
                let layer = layer.filter(|_| known.iter().all(|it| (it.field, it.hold) != (field, hold)));
                let cause = layer.and_then(|layer| self.cause_of_interruption(field, layer));
                known.extend(cause.map(|cause| Interruption { field, hold, time, cause }));
            }
        }
    }

    fn cause_of_interruption(&self, field: FieldIndex, layer: &Layer) -> Option<Doubt> {
        let address = &self.layout.addresses[field];
        let field = address.field(self.solver.groups());
        let (grid, occupied) = (field.grid(), self.bodies.voxels(address.group, layer));
        let film = grid.film(occupied, layer.thickness);
        if film != occupied && field.free_share_of_surface(&grid.beyond(&film, layer.thickness)) > LOST {
            return Some(Doubt::Floating);
        }
        // In a grid that is too low for any layer, the supply comes from the sides.
        let is_low = (grid.counts()[2] - 1) as f64 * grid.spacing().z <= layer.thickness;
        let lost = field.free_share_of_top();
        (if is_low { lost == 1.0 } else { lost > LOST }).then_some(Doubt::Top)
    }

    pub fn warnings(&self, model: &Model, doubts: &Doubts) -> Vec<Diagnostic> {
        let interruptions =
            doubts.interruptions.iter().filter_map(|interruption| interruption.warning(model));
        let overgrown = model.fields.iter().zip(&doubts.overgrowth).filter(|(_, share)| **share > OVERGROWN);
        let overgrown = overgrown.map(|(field, share)| {
            let message = format!(
                "`{}` speeds up its own growth, and the tick is too long to follow that: it grows too fast",
                field.name
            );
            let hint = format!(
                "the error is in proportion to the tick; take one that is at least {} times shorter",
                (share / OVERGROWN).ceil()
            );
            Diagnostic::warning(field.change.as_ref().map_or(field.span, |change| change.span), message, hint)
        });
        let passages = (MIXED + 1..self.layout.members.len()).filter_map(|it| self.closed_passage(model, it));
        let regions = (0..model.summaries.len()).filter_map(|summary| self.empty_region(model, summary));
        interruptions.chain(overgrown).chain(passages).chain(regions).collect()
    }

    /// A hole in a wall is too short for `check` to see, but parts the grid where the region is whole.
    fn closed_passage(&self, model: &Model, group: usize) -> Option<Diagnostic> {
        let (grid, field) = (&self.solver.groups()[group].grid, &model.fields[self.layout.members[group][0]]);
        let space = model.space(&field.region);
        if space.covers(&field.voxels?.bounds).is_some() {
            return None;
        }
        let voxels = grid.compartments(|voxel| space.covers(&grid.bounds_of(voxel)) == Some(true));
        let centres: Vec<_> = voxels.into_iter().map(|voxel| grid.centre(voxel)).collect();
        let pair = (centres.len() > 1).then(|| space.joined_pair(&centres))??;
        let [one, other] = pair.map(|index| stop::at(centres[index]));
        let message = format!(
            "the voxels of `{}` miss a passage, so what is{one} never reaches what is{other}",
            field.name
        );
        Some(Diagnostic::warning(field.span, message, "take a spacing of half its width or less"))
    }

    fn empty_region(&self, model: &Model, summary: usize) -> Option<Diagnostic> {
        let Summary::Field(wanted) = &model.summaries[summary] else { return None };
        let field = &model.fields[wanted.field];
        self.concentrations().selection(model, summary, wanted).is_empty().then(|| {
            let message = format!("`{}` is measured in a region that meets none of its voxels", field.name);
            let hint =
                "there its `total` is 0 and its `mean` is NaN; move the region, or take a finer spacing";
            Diagnostic::warning(field.span, message, hint)
        })
    }
}

impl Interruption {
    fn warning(&self, model: &Model) -> Option<Diagnostic> {
        let field = model.fields.get(self.field)?;
        let (name, time) = (&field.name, stop::short(self.time));
        let (message, hint) = match self.cause {
            Doubt::Top => (
                format!(
                    "at time {time} the boundary layer of `{name}` reached the top of its grid, so `beyond` stopped supplying there"
                ),
                "make the region higher than the film and its layer together; if some entities are no part of the film, name those that are, as in `beyond 20 of Cell`",
            ),
            Doubt::Floating => (
                format!(
                    "at time {time} entities that float far over the film cut off the supply of `{name}`, since `beyond` keeps its distance from them too"
                ),
                "name the entities that make the film, as in `beyond 20 of Cell`, and make those that float another entity",
            ),
        };
        Some(Diagnostic::warning(field.holds.get(self.hold)?.span, message, hint))
    }
}
