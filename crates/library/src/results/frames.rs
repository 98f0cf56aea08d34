//! The entities and the fields of run 0, sample by sample.

use std::path::Path;

use bioscape_output::trajectory::{self, Format};

use super::{Held, Results, Store};
use crate::run::Kept;
use crate::{Error, Field, Frame, Result};

impl Results {
    /// The frames of run 0: those that [`Options::frames`](crate::Options::frames) kept, or those in the folder's
    /// `trajectory.csv`.
    pub fn frames(&self) -> Result<Vec<Frame>> {
        match &self.store {
            Store::Memory(held) => Ok(kept(held, "frames")?.frames.clone()),
            Store::Folder(folder) if self.has(Format::Csv) => self.read_frames(folder),
            Store::Folder(_) => Err(Error::usage("the folder has no frames", "run with `--trajectory csv`")),
        }
    }

    /// The fields on grids and the flows of run 0, sample after sample: those that [`Options::frames`](crate::Options::frames)
    /// kept, or those in the folder's `.vti` files. Well-mixed fields are among the [`measures`](Self::measures).
    pub fn fields(&self) -> Result<Vec<Field>> {
        match &self.store {
            Store::Memory(held) => Ok(kept(held, "fields")?.fields.clone()),
            Store::Folder(folder) if self.has(Format::Vtk) => self.read_fields(folder),
            Store::Folder(_) => Err(Error::usage("the folder has no fields", "run with `--trajectory vtk`")),
        }
    }

    pub(super) fn has(&self, format: Format) -> bool {
        self.record.plan.output.trajectories.contains(&format)
    }

    /// The counts tell which samples there are: a trajectory has no row for one without entities.
    pub(super) fn times_of_first_run(&self) -> Result<Vec<f64>> {
        let (clock, mut times) = (self.record.plan.clock(), Vec::new());
        self.rows(&|| true, &mut |row| {
            times.extend((row.job == 0).then(|| clock.time(row.sample)));
            Ok(())
        })?;
        Ok(times)
    }

    fn read_frames(&self, folder: &Path) -> Result<Vec<Frame>> {
        let mut samples: Vec<_> =
            self.times_of_first_run()?.into_iter().map(|time| (time, Vec::new())).collect();
        let path = folder.join(Format::Csv.file(0));
        let arguments = trajectory::read(&path, &self.record, &mut |sample, entity| {
            // A run that is going on writes a frame before its counts.
            if let Some((_, entities)) = samples.get_mut(sample as usize) {
                entities.push(entity);
            }
        })?;
        let frame = |(time, mut entities): (f64, Vec<bioscape_engine::Entity>)| {
            entities.sort_unstable_by_key(|entity| entity.id);
            let mut frame = Frame::of(time, entities, &arguments);
            if !self.record.plan.output.extra_columns {
                frame.entities.iter_mut().for_each(|entity| entity.founder = None);
            }
            frame
        };
        let frames = samples.into_iter().map(frame).collect();
        if self.has(Format::Bonds) { self.add_bonds(folder, frames) } else { Ok(frames) }
    }

    fn add_bonds(&self, folder: &Path, frames: Vec<Frame>) -> Result<Vec<Frame>> {
        let (model, mut samples) = (self.compile()?, vec![Vec::new(); frames.len()]);
        trajectory::read_bonds(
            &folder.join(Format::Bonds.file(0)),
            &self.record,
            &model,
            &mut |sample, bond| {
                samples.get_mut(sample as usize).into_iter().for_each(|bonds| bonds.push(bond));
            },
        )?;
        Ok(frames.into_iter().zip(samples).map(|(frame, bonds)| frame.with_bonds(&model, bonds)).collect())
    }

    fn read_fields(&self, folder: &Path) -> Result<Vec<Field>> {
        let (model, mut fields) = (self.compile()?, Vec::new());
        for (sample, time) in (0..).zip(self.times_of_first_run()?) {
            let read = trajectory::read_fields(folder, &model, sample)?;
            fields.extend(
                read.fields.into_iter().map(|(index, values)| Field::of(&model, index, time, values)),
            );
            for (flow, arrays) in model.flows.iter().zip(read.flows) {
                let velocities = arrays[0].as_chunks().0.iter().map(|&parts: &[f64; 3]| parts.into());
                fields.extend(Field::of_flow(flow, time, velocities.zip(arrays[1].iter().copied())));
            }
        }
        Ok(fields)
    }
}

fn kept<'a>(held: &'a Held, wanted: &str) -> Result<&'a Kept> {
    let missing = || Error::usage(format!("no {wanted} were kept"), "ask for frames when you run the model");
    held.kept.as_ref().ok_or_else(missing)
}
