//! The measure `flux(F in region)`: what has crossed a flat region in the last tick.

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::grids::Section;
use bioscape_field::{Face, Group, Solver};
use bioscape_model::{Diagnostic, FieldIndex, Model, Summary};

use super::walls::{AtWalls, Fluxes};

pub struct Gauge {
    pub summary: usize,
    field: FieldIndex,
    section: Section,
}

impl Gauge {
    pub fn all(model: &Model, layout: &Layout, groups: &[Group]) -> Result<Vec<Self>, Diagnostic> {
        let of_summary = |(summary, written): (usize, &Summary)| {
            let Summary::Flux(field, region) = *written else { return None };
            let (own, grid) = (&model.fields[field], &groups[layout.addresses[field].group].grid);
            let section =
                Section::new(model, (&own.name, own.span), (&own.region, grid), &model.regions[region]);
            Some(section.map(|section| Self { summary, field, section }))
        };
        model.summaries.iter().enumerate().filter_map(of_summary).collect()
    }

    /// Just after a step, the amount for each time that has crossed it towards the greater coordinate.
    pub fn flux(&self, solver: &Solver, walls: &Fluxes, trial: AtWalls) -> f64 {
        let address = &trial.around.layout.addresses[self.field];
        self.section.sum(|face: Face| {
            let inflow = walls.inflow(trial, self.field, face);
            solver.flow(address.group, address.index, face) + if face.is_upper { -inflow } else { inflow }
        })
    }
}
