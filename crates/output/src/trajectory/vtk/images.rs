//! `fields.pvd`, which lists a `.vti` file of voxels for each grid and each sample.

use std::fs;
use std::path::Path;

use bioscape_model::{FieldIndex, Flow, FlowIndex, Model, Voxels};

use super::series::Series;
use super::xml::{RESERVED_FIELDS, escaped};
use crate::appender::Appender;
use crate::error::{FileError, Naming, Result};
use crate::names::{field_series, series_folder};
use crate::trajectory::Frame;
use crate::trajectory::writer::Start;
use crate::unique_names;

const END: &[u8] = b"\n</AppendedData>\n</VTKFile>\n";
/// VTK's mark for a cell that is not to be shown.
const HIDDEN: u8 = 32;
/// So many voxels are written between two questions whether to go on.
const VOXELS_BETWEEN_QUESTIONS: usize = 1 << 16;

/// The fields on one grid, or one flow.
struct Image {
    voxels: Voxels,
    contents: Contents,
    /// All that comes before the arrays' bytes.
    heading: String,
}

enum Contents {
    Fields(Vec<FieldIndex>),
    Flow(FlowIndex),
}

/// The arrays of a flow, each with its components.
const OF_FLOW: [(&str, usize); 2] = [("velocity", 3), ("pressure", 1)];

/// What a sample's files hold: fields by their indices, and for each flow its velocities and its pressures.
#[derive(Default)]
pub struct Voxelled {
    /// In the order of their indices.
    pub fields: Vec<(FieldIndex, Vec<f64>)>,
    /// A velocity is three numbers in a row.
    pub flows: Vec<Vec<Vec<f64>>>,
}

pub(super) struct Images {
    images: Vec<Image>,
    pub series: Series,
}

/// The name of a sample's file for one of the grids.
fn file(sample: u64, grid: usize) -> String {
    if grid == 0 { format!("{sample:06}.vti") } else { format!("{sample:06}-{grid}.vti") }
}

impl Image {
    fn all(model: &Model) -> Vec<Self> {
        let all = &model.fields;
        let names: Vec<_> = all.iter().map(|field| field.name.as_str()).collect();
        let names = unique_names(&names, &RESERVED_FIELDS);
        let image = |first: usize| {
            let fields: Vec<_> = (0..all.len()).filter(|&it| all[it].shares_grid_with(&all[first])).collect();
            let voxels = all[first].voxels.filter(|_| fields[0] == first)?;
            let heading =
                heading(voxels, &Vec::from_iter(fields.iter().map(|&field| (names[field].as_str(), 1))));
            Some(Self { voxels, contents: Contents::Fields(fields), heading })
        };
        let of_flow = |(index, flow): (usize, &Flow)| Self {
            voxels: flow.voxels,
            contents: Contents::Flow(index),
            heading: heading(flow.voxels, &OF_FLOW),
        };
        (0..all.len()).filter_map(image).chain(model.flows.iter().enumerate().map(of_flow)).collect()
    }

    /// For each array but the last, its components.
    fn widths(&self) -> Vec<usize> {
        match &self.contents {
            Contents::Fields(fields) => vec![1; fields.len()],
            Contents::Flow(_) => OF_FLOW.map(|(_, width)| width).into(),
        }
    }

    fn values<'a>(&self, frame: &Frame<'a>, array: usize) -> Box<dyn Iterator<Item = f64> + 'a> {
        match (&self.contents, array) {
            (Contents::Fields(fields), _) => Box::new(frame.simulation.field(fields[array]).values()),
            (&Contents::Flow(flow), 0) => {
                Box::new(frame.simulation.flow(flow).values().flat_map(|it| it.0.to_array()))
            }
            (&Contents::Flow(flow), _) => Box::new(frame.simulation.flow(flow).values().map(|it| it.1)),
        }
    }

    fn write(&self, path: &Path, frame: &Frame) -> Result<()> {
        let (count, widths) = (self.voxels.count() as u64, self.widths());
        let mut file = Appender::open(path, 0)?;
        file.write(self.heading.as_bytes())?;
        let mut put = |array: usize, size: u64, put: fn(&mut Vec<u8>, f64)| {
            file.write(&(count * size).to_le_bytes())?;
            self.values(frame, array).zip(1_usize..).try_for_each(|(value, written)| {
                put(file.buffer(), value);
                if written.is_multiple_of(VOXELS_BETWEEN_QUESTIONS) {
                    frame.ask().and(file.spill())
                } else {
                    Ok(())
                }
            })
        };
        for (array, &width) in widths.iter().enumerate() {
            put(array, 8 * width as u64, |out, value| out.extend(value.to_le_bytes()))?;
        }
        put(widths.len() - 1, 1, |out, value| out.push(if value.is_nan() { HIDDEN } else { 0 }))?;
        file.write(END)?;
        file.flush()
    }

    /// The values of each array, if the bytes are those of such a file.
    fn read(&self, bytes: &[u8]) -> Option<Vec<Vec<f64>>> {
        let mut rest = bytes.strip_prefix(self.heading.as_bytes())?.strip_suffix(END)?;
        let array = |width: usize| {
            let size = 8 * width * self.voxels.count() as usize;
            let values = rest.split_off(..8 + size)?.strip_prefix(&(size as u64).to_le_bytes())?;
            Some(values.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect())
        };
        self.widths().into_iter().map(array).collect()
    }
}

/// A voxel is a cell. An axis along which the grid is flat has none.
fn heading(voxels: Voxels, arrays: &[(&str, usize)]) -> String {
    let joined = |part: &dyn Fn(usize) -> String| [0, 1, 2].map(part).join(" ");
    let is_flat = |axis: usize| voxels.spacing()[axis] == 0.0;
    let extent = joined(&|axis| format!("0 {}", if is_flat(axis) { 0 } else { voxels.counts[axis] }));
    let origin = joined(&|axis| format!("{:?}", voxels.bounds.low[axis]));
    let spacing = joined(&|axis| format!("{:?}", if is_flat(axis) { 1.0 } else { voxels.spacing()[axis] }));
    let mut text = format!(
        "<?xml version=\"1.0\"?>\n\
         <VTKFile type=\"ImageData\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n\
         <ImageData WholeExtent=\"{extent}\" Origin=\"{origin}\" Spacing=\"{spacing}\">\n\
         <Piece Extent=\"{extent}\">\n<CellData {}=\"{}\">\n",
        if arrays[0].1 == 1 { "Scalars" } else { "Vectors" },
        escaped(arrays[0].0)
    );
    let arrays =
        arrays.iter().map(|&(name, width)| ("Float64", name, width)).chain([("UInt8", "vtkGhostType", 1)]);
    let mut offset = 0;
    for (kind, name, width) in arrays {
        let components = if width == 1 { String::new() } else { format!(" NumberOfComponents=\"{width}\"") };
        let name = escaped(name);
        text += &format!(
            "<DataArray type=\"{kind}\" Name=\"{name}\"{components} format=\"appended\" offset=\"{offset}\"/>\n"
        );
        offset += 8 * (1 + width as u64 * voxels.count() as u64);
    }
    text + "</CellData>\n</Piece>\n</ImageData>\n<AppendedData encoding=\"raw\">\n_"
}

impl Images {
    /// None if the model has no grid.
    pub fn new(start: Start, model: &Model) -> Result<Option<Self>> {
        let (images, name) = (Image::all(model), series_folder(start.job));
        let grids = images.len();
        if grids == 0 {
            return Ok(None);
        }
        let files = Box::new(move |sample| (0..grids).map(|grid| file(sample, grid)).collect());
        let path = start.folder.join(field_series(start.job));
        let series = Series::create(&path, name, files, start.plan.clock(), start.samples)?;
        Ok(Some(Self { images, series }))
    }

    /// Writes a sample's files, but does not list them.
    pub fn write(&self, frame: &Frame) -> Result<()> {
        let mut files = self.images.iter().zip(self.series.paths(frame.sample));
        files.try_for_each(|(image, path)| image.write(&path, frame))
    }
}

/// The fields on grids and the flows, at a sample of run 0 in a folder.
pub fn read_fields(folder: &Path, model: &Model, sample: u64) -> Result<Voxelled> {
    let mut read = Voxelled::default();
    for (grid, image) in Image::all(model).into_iter().enumerate() {
        let path = folder.join(series_folder(0)).join(file(sample, grid));
        let damaged =
            || FileError::new(&path, "is not as the run wrote it", "read it with VTK, or run again");
        let values = image.read(&fs::read(&path).to("read", &path)?).ok_or_else(damaged)?;
        match image.contents {
            Contents::Fields(fields) => read.fields.extend(fields.into_iter().zip(values)),
            Contents::Flow(_) => read.flows.push(values),
        }
    }
    read.fields.sort_by_key(|field| field.0);
    Ok(read)
}
