//! The frames and the fields of a run that is made in memory.

use bioscape_engine::Simulation;
use bioscape_output::GoesOn;
use bioscape_output::trajectory::Arguments;

use crate::{Bond, Error, Field, Frame, Result};

#[derive(Default)]
pub struct Kept {
    pub frames: Vec<Frame>,
    /// Those on grids, sample after sample.
    pub fields: Vec<Field>,
}

impl Kept {
    /// The memory that a run's present state would take.
    pub fn bytes_of(run: &Simulation) -> u64 {
        let model = run.model();
        let of_fields = model.fields.iter().filter_map(|field| field.voxels).map(|it| it.count());
        let voxels: f64 = of_fields.chain(model.flows.iter().map(|flow| 4.0 * flow.voxels.count())).sum();
        let entities = run.population().saturating_mul(Frame::bytes_per_entity(&Arguments::of(model)));
        let bonds = run.bonds().count() * size_of::<Bond>();
        entities.saturating_add(voxels as u64 * size_of::<f64>() as u64 + bonds as u64)
    }

    /// Adds the present state, or nothing if it is interrupted.
    pub fn add(&mut self, time: f64, run: &Simulation, goes_on: GoesOn) -> Result<()> {
        let frame = Frame::of(time, run.entities().take_while(|_| goes_on()), &Arguments::of(run.model()));
        if !goes_on() {
            return Err(Error::interrupted());
        }
        self.frames.push(frame.with_bonds(run.model(), run.bonds()));
        self.fields.extend(run.model().fields_on_grids().map(|field| Field::in_run(run, field, time)));
        self.fields.extend(Field::of_flows_in(run, time));
        Ok(())
    }
}
