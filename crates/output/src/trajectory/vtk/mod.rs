//! `trajectory.pvd`, which lists a `.vtu` file of points for each sample, and one of lines if there are bonds.

mod arrays;
mod bonds;
mod images;
mod series;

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
use super::extra::Extras;
use super::{Frame, Mark, Start, Writer};
use crate::appender::Appender;
use crate::atomic::{sync_file, sync_folder};
use crate::error::{Naming, Result};
use crate::names::series_folder;
use crate::unique_names;

/// Arrays of field data that VTK gives a meaning, such as the frame's time.
const RESERVED_FIELDS: [&str; 2] = ["TimeValue", "vtkGhostType"];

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

/// Writes a file with a cell of so many points for each item.
fn write_piece<Item, Items: Iterator<Item = Item>>(
    path: &Path,
    legend: &str,
    arrays: &[Array<Item>],
    points: u64,
    items: impl Fn() -> Items,
) -> Result<()> {
    let (mut file, count) = (Appender::open(path, 0)?, items().count() as u64);
    file.write(heading(legend, arrays, count, points * count).as_bytes())?;
    for array in arrays {
        file.write(&(count * array.rows * array.components * array.component.1).to_le_bytes())?;
        for (item, index) in items().zip(0..) {
            (array.put)(file.buffer(), &item, index);
            file.spill()?;
        }
    }
    file.write(b"\n</AppendedData>\n</VTKFile>\n")?;
    file.flush()
}

/// All that comes before the arrays' bytes.
fn heading<Item>(legend: &str, arrays: &[Array<Item>], count: u64, points: u64) -> String {
    let mut text = format!(
        "<?xml version=\"1.0\"?>\n\
         <VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n\
         <UnstructuredGrid>\n<FieldData>\n{legend}</FieldData>\n\
         <Piece NumberOfPoints=\"{points}\" NumberOfCells=\"{count}\">\n"
    );
    let mut offset = 0;
    for group in arrays.chunk_by(|one, other| one.group == other.group) {
        text += &format!("<{}>\n", group[0].group);
        for Array { name, component: (kind, size), components, rows, .. } in group {
            let width =
                if *components > 1 { format!(" NumberOfComponents=\"{components}\"") } else { String::new() };
            text += &format!(
                "<DataArray type=\"{kind}\" Name=\"{name}\"{width} format=\"appended\" offset=\"{offset}\"/>\n"
            );
            offset += size_of::<u64>() as u64 + count * rows * components * size;
        }
        text += &format!("</{}>\n", group[0].group);
    }
    text + "</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_"
}

fn legend<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let entry = |(number, name): (usize, &String)| {
        let name = escaped(name);
        format!(
            "<DataArray type=\"Int32\" Name=\"{name}\" NumberOfTuples=\"1\" format=\"ascii\">{number}</DataArray>\n"
        )
    };
    let names: Vec<_> = names.map(String::as_str).collect();
    unique_names(&names, &RESERVED_FIELDS).iter().enumerate().map(entry).collect()
}

fn escaped(name: &str) -> String {
    name.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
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

    fn mark(&self) -> Mark {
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
