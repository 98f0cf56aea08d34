//! Every entity at every sample, in the formats that the field's tools read.
//!
//! A format is a type that implements `Writer`, a variant of [`Format`], and a line each in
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
mod vtk;
mod xyz;

use std::path::{Path, PathBuf};

use bioscape_engine::{Entity, LifeEvent, Simulation};
use bioscape_geometry::Shape;
use bioscape_model::{Form, Model};
use serde::{Deserialize, Serialize};

pub use self::arguments::Arguments;
pub use self::bonds::read_bonds;
pub use self::csv::read;
use self::extra::Extras;
use self::frame::Frame;
pub use self::reel::Reel;
use self::resaved::Layout;
pub use self::vtk::read_fields;
use crate::Repair;
use crate::appender::Appender;
use crate::error::{Cause, GoesOn, Result};
use crate::names::stem;
use crate::record::Plan;

/// A format of trajectory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A table.
    Csv,
    /// HOOMD's.
    Gsd,
    /// Extended XYZ.
    Xyz,
    /// A ParaView series.
    Vtk,
    /// A table of births and ends.
    Lineage,
    /// A table of bonds, which comes with that of the entities.
    Bonds,
}

impl Format {
    /// The name of a job's file to open.
    pub fn file(self, job: u64) -> String {
        let (word, extension) = match self {
            Self::Csv => ("trajectory", "csv"),
            Self::Gsd => ("trajectory", "gsd"),
            Self::Xyz => ("trajectory", "xyz"),
            Self::Vtk => ("trajectory", "pvd"),
            Self::Lineage => ("lineage", "csv"),
            Self::Bonds => ("bonds", "csv"),
        };
        format!("{}.{extension}", stem(word, job))
    }
}

/// All that is needed to cut a trajectory back to a checkpoint. The default is that of a new one.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Mark {
    /// The length of the file.
    length: u64,
    /// Where a GSD file's index is, how many entries it has room for, and how many it holds.
    index: [u64; 3],
}

impl Mark {
    /// That of a file with no index.
    fn at(length: u64) -> Self {
        Self { length, ..Self::default() }
    }
}

trait Writer: Send {
    /// Appends a frame and hands it to the system, so that the file is whole if the program is killed.
    fn write(&mut self, frame: &Frame) -> Result<()>;
    /// Appends births and ends, if it is a format that holds them.
    fn write_lineage(&mut self, _events: &[LifeEvent]) -> Result<()> {
        Ok(())
    }
    /// What the format could not hold as it is.
    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }
    /// Where the last frame ends.
    fn mark(&self) -> Mark;
    /// Takes back what was written of a sample's frame since the mark.
    fn rewind(&mut self, mark: Mark, sample: u64) -> Result<()>;
    /// Makes the frames so far outlast a power cut.
    fn sync(&mut self) -> Result<()>;
}

/// One run's files, and how far its checkpoint says that they have come.
#[derive(Clone, Copy)]
pub struct Start<'a> {
    /// Where they are.
    pub folder: &'a Path,
    /// What is run.
    pub plan: &'a Plan,
    /// Which of its runs this is.
    pub job: u64,
    /// One for each of the plan's formats; none for a new run.
    pub marks: &'a [Mark],
    /// The number of frames up to the marks.
    pub samples: u64,
}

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

    fn marks(&self) -> Vec<Mark> {
        self.0.iter().map(|writer| writer.mark()).collect()
    }
}

/// Whether any of a model's entities has a shape that is not round, swims or spins.
fn has_orientations(model: &Model) -> bool {
    model.states.iter().map(|state| &state.geometry).any(|geometry| {
        let is_round = matches!(geometry.form, None | Some(Form::Sphere(_)));
        !is_round || geometry.swim.is_some() || geometry.spin.is_some()
    })
}

/// The orientation as `w, x, y, z`.
fn quaternion(entity: &Entity) -> [f64; 4] {
    let [x, y, z, w] = entity.orientation.to_array();
    [w, x, y, z]
}

/// The parent's id, or -1.
fn parent(entity: &Entity) -> i64 {
    entity.parent.map_or(-1, |id| id as i64)
}

/// Half of the shape's width along each of its own axes.
fn half_widths(entity: &Entity) -> [f64; 3] {
    match entity.shape.unwrap_or(Shape::POINT) {
        Shape::Sphere { radius } => [radius; 3],
        Shape::Cuboid { half } => half.to_array(),
        Shape::Capsule { radius, length } => [radius, radius, radius + length / 2.0],
    }
}

/// The radius of the largest ball that the shape holds.
fn radius(entity: &Entity) -> f64 {
    half_widths(entity).into_iter().fold(f64::INFINITY, f64::min)
}
