//! `trajectory.pvd`, which lists a `.vtu` file of points for each sample, and one of lines if there are bonds.

mod arrays;
mod bonds;
mod images;
mod series;
mod xml;

use std::fs::{self, OpenOptions};
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};

use bioscape_model::Model;

use self::arrays::Array;
use self::bonds::Lines;
use self::images::Images;
pub use self::images::read_fields;
use self::series::Series;
use self::xml::{legend, write_piece};
use super::Frame;
use super::extra::Extras;
use super::writer::{Mark, Start, Writer};
use crate::atomic::{sync_file, sync_folder};
use crate::error::{Naming, Result};
use crate::names::series_folder;

pub(super) struct Vtk {
    series: Series,
    images: Option<Images>,
    lines: Option<Lines>,
    /// The folder of the frames.
    folder: PathBuf,
    /// For each kind of entity, an array of field data that gives its number under its name.
    legend: String,
    arrays: Vec<Array>,
    /// The samples that may not yet be on the disk.
    unsynced: Range<u64>,
}

impl Vtk {
    pub fn new(path: &Path, start: Start, model: &Model, extras: Extras) -> Result<Self> {
        let name = series_folder(start.job);
        let folder = start.folder.join(&name);
        fs::create_dir_all(&folder).to("make the folder", &folder)?;
        let lines = (!model.bonds.is_empty()).then(|| Lines {
            periods: model.periods,
            legend: legend(model.bonds.iter().map(|kind| &kind.name)),
        });
        let parts = 1 + usize::from(lines.is_some());
        let files = Box::new(move |sample| [frame_file(sample), bond_file(sample)][..parts].to_vec());
        let vtk = Self {
            series: Series::create(path, name, files, start.plan.clock(), start.samples)?,
            images: Images::new(start, model)?,
            folder,
            lines,
            legend: legend(model.entities.iter().map(|entity| &entity.name)),
            arrays: arrays::all(extras),
            unsynced: start.samples..start.samples,
        };
        // Frames written after the checkpoint.
        let _ = (start.samples..u64::MAX).try_for_each(|sample| vtk.remove(sample));
        Ok(vtk)
    }

    fn all_series(&self) -> impl Iterator<Item = &Series> {
        [&self.series].into_iter().chain(self.images.iter().map(|images| &images.series))
    }

    fn paths(&self, sample: u64) -> impl Iterator<Item = PathBuf> {
        self.all_series().flat_map(move |series| series.paths(sample))
    }

    fn remove(&self, sample: u64) -> io::Result<()> {
        self.paths(sample).try_for_each(fs::remove_file)
    }
}

fn frame_file(sample: u64) -> String {
    format!("{sample:06}.vtu")
}

fn bond_file(sample: u64) -> String {
    format!("{sample:06}-1.vtu")
}

impl Writer for Vtk {
    fn write(&mut self, frame: &Frame) -> Result<()> {
        write_piece(&self.folder.join(frame_file(frame.sample)), &self.legend, &self.arrays, 1, || {
            frame.entities()
        })?;
        if let Some(lines) = &self.lines {
            lines.write(&self.folder.join(bond_file(frame.sample)), frame)?;
        }
        frame.expect_whole()?;
        if let Some(images) = &mut self.images {
            images.write(frame)?;
            images.series.add(frame.sample)?;
        }
        self.unsynced.end = frame.sample + 1;
        self.series.add(frame.sample)
    }

    fn mark(&mut self) -> Mark {
        Mark::at(self.series.length())
    }

    fn rewind(&mut self, _: Mark, sample: u64) -> Result<()> {
        self.series.take_back(sample)?;
        self.images.iter_mut().try_for_each(|images| images.series.take_back(sample))?;
        self.unsynced.end = sample;
        // It may not have been begun, and the series no longer lists it.
        let _ = self.remove(sample);
        Ok(())
    }

    fn sync(&mut self) -> Result<()> {
        for path in self.unsynced.clone().flat_map(|sample| self.paths(sample)) {
            OpenOptions::new()
                .write(true)
                .open(&path)
                .and_then(|file| sync_file(&file))
                .to("write", &path)?;
        }
        self.unsynced.start = self.unsynced.end;
        sync_folder(&self.folder);
        self.all_series().try_for_each(Series::sync)
    }
}
