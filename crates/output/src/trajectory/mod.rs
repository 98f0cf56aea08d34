//! Every entity at every sample, in the formats that the field's tools read.
//!
//! A format is a type that implements `Writer` or `TextWriter`, a variant of [`Format`], and a line each in
//! [`Trajectories::open`] and [`Start::check`].

mod arguments;
mod bonds;
mod cell;
mod csv;
mod extra;
mod frame;
mod gsd;
mod lineage;
mod reel;
mod resaved;
mod values;
mod vtk;
mod writer;
mod xyz;

use std::path::PathBuf;

use bioscape_engine::{LifeEvent, Simulation};
use bioscape_model::Model;

pub use self::arguments::Arguments;
pub use self::bonds::read_bonds;
pub use self::csv::read;
use self::extra::Extras;
use self::frame::Frame;
pub use self::reel::Reel;
use self::resaved::Layout;
pub use self::vtk::read_fields;
use self::writer::Writer;
pub use self::writer::{Mark, Start};
use crate::Repair;
use crate::appender::Appender;
use crate::error::{Cause, GoesOn, Result};
pub use crate::record::Format;

impl Start<'_> {
    fn files(&self) -> impl Iterator<Item = (Format, PathBuf, Mark)> {
        self.plan.output.trajectories.iter().enumerate().map(move |(index, &format)| {
            let mark = self.marks.get(index).copied().unwrap_or_default();
            (format, self.folder.join(format.file(self.job)), mark)
        })
    }

    /// Holds the files against the marks. It writes nothing.
    pub fn check(&self, goes_on: GoesOn) -> Result<Vec<Repair<'static>>> {
        let mut repairs = Vec::new();
        for (format, path, mark) in self.files().filter(|file| file.2.length > 0) {
            let layout = match format {
                Format::Csv => Layout::Rows(csv::ALWAYS, self.plan.clock()),
                Format::Bonds => Layout::Rows(bonds::HEADING, self.plan.clock()),
                Format::Xyz => Layout::Blocks,
                Format::Lineage => Layout::Events,
                Format::Gsd => {
                    gsd::check(&path, mark)?;
                    continue;
                }
                // The series is written anew, and its frames are files of their own.
                Format::Vtk => continue,
            };
            repairs.extend(resaved::check(&path, layout, mark.length, self.samples, goes_on)?);
        }
        Ok(repairs)
    }
}

/// The trajectories of one run.
#[derive(Default)]
pub struct Trajectories(Vec<Box<dyn Writer>>);

impl Trajectories {
    /// Cuts the files back to their marks, or starts them.
    pub fn open(start: Start, model: &Model) -> Result<Self> {
        let open = |(format, path, mark): (Format, PathBuf, Mark)| -> Result<Box<dyn Writer>> {
            let file = || Appender::open(&path, mark.length);
            let extras = if start.plan.output.extra_columns { Extras::of(model) } else { Extras::default() };
            Ok(match format {
                Format::Csv => Box::new(csv::Csv::new(file()?, model, extras)?),
                Format::Gsd => Box::new(gsd::Gsd::new(file()?, &path, model, extras, mark)?),
                Format::Xyz => Box::new(xyz::Xyz::new(file()?, model, extras)),
                Format::Vtk => Box::new(vtk::Vtk::new(&path, start, model, extras)?),
                Format::Lineage => Box::new(lineage::Lineage::new(file()?, model)?),
                Format::Bonds => Box::new(bonds::Bonds::new(file()?, model)?),
            })
        };
        start.files().map(open).collect::<Result<_>>().map(Self)
    }

    /// Appends a frame to each, or to none if it is interrupted.
    pub fn write(&mut self, sample: u64, time: f64, goes_on: GoesOn, simulation: &Simulation) -> Result<()> {
        let marks = self.marks();
        let frame = Frame::new((sample, time), simulation, goes_on);
        let outcome = self.0.iter_mut().try_for_each(|writer| writer.write(&frame));
        if outcome.as_ref().is_err_and(|error| error.cause == Cause::Interrupted) {
            self.0.iter_mut().zip(marks).try_for_each(|(writer, mark)| writer.rewind(mark, sample))?;
        }
        outcome
    }

    /// Appends births and ends to the lineage, if there is one.
    pub fn write_lineage(&mut self, events: &[LifeEvent]) -> Result<()> {
        self.0.iter_mut().try_for_each(|writer| writer.write_lineage(events))
    }

    /// Makes the frames so far outlast a power cut.
    pub fn sync(&mut self) -> Result<Vec<Mark>> {
        self.0.iter_mut().try_for_each(|writer| writer.sync())?;
        Ok(self.marks())
    }

    /// What the formats could not hold as it is, in the frames that were written since they were opened.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.0.iter().flat_map(|writer| writer.warnings())
    }

    fn marks(&mut self) -> Vec<Mark> {
        self.0.iter_mut().map(|writer| writer.mark()).collect()
    }
}
