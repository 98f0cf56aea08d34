//! `trajectory.gsd`: frames in the HOOMD schema.

mod bonds;
mod file;
mod types;

use std::path::Path;

use bioscape_engine::Entity;
use bioscape_geometry::{Shape, Vector};
use bioscape_model::Model;

pub(super) use self::file::check;
use self::file::{Element, GsdFile};
use self::types::{EXACT, MAX_EXTRA_TYPES, Types, rounding_error};
use super::Frame;
use super::cell::Cell;
use super::extra::{Extra, Extras};
use super::values::{parent, quaternion, radius};
use super::writer::{Mark, Writer};
use crate::appender::Appender;
use crate::error::Result;
use crate::rounded;

/// The chunks that every frame starts with, in the order in which they are written.
const CHUNKS: [&str; 14] = [
    "configuration/step",
    "configuration/box",
    "particles/N",
    "particles/types",
    "particles/type_shapes",
    "particles/typeid",
    "particles/position",
    "particles/orientation",
    "particles/diameter",
    "log/time",
    "log/centre",
    "log/particles/id",
    "log/particles/parent",
    "log/particles/timed",
];

/// The schema's own chunk of images, by which its readers unwrap positions. Only bonds come after it.
const IMAGE: &str = "particles/image";

pub(super) struct Gsd {
    file: GsdFile,
    cell: Cell,
    names: Vec<String>,
    bond_names: Vec<String>,
    extras: Extras,
    /// One for each of their columns.
    extra_chunks: Vec<String>,
    /// The fewest bits to which any frame's sizes were rounded.
    size_bits: u32,
}

impl Gsd {
    pub fn new(file: Appender, path: &Path, model: &Model, extras: Extras, mark: Mark) -> Result<Self> {
        let names = model.entities.iter().map(|entity| entity.name.clone()).collect();
        let extra_chunks: Vec<_> = extras.headings().map(|name| format!("log/particles/{name}")).collect();
        let image = extras.periodic.contains(&true).then(|| IMAGE.to_owned());
        let chunks = CHUNKS.map(str::to_owned).into_iter().chain(extra_chunks.clone()).chain(image);
        let bond_names: Vec<_> = model.bonds.iter().map(|kind| kind.name.clone()).collect();
        let chunks =
            chunks.chain(bonds::CHUNKS.map(str::to_owned).into_iter().filter(|_| !bond_names.is_empty()));
        let file = GsdFile::open(file, path, chunks.collect(), mark)?;
        Ok(Self { file, cell: Cell::of(model), names, bond_names, extras, extra_chunks, size_bits: EXACT })
    }
}

impl Writer for Gsd {
    fn write(&mut self, frame: &Frame) -> Result<()> {
        let (count, sides) = self.cell.around(frame);
        let (types, centre, file) = (Types::of(&self.names, frame), self.cell.centre, &mut self.file);
        let single = |value: f64| value as f32;
        file.chunk("configuration/step", [[frame.sample]])?;
        file.chunk("configuration/box", sides.into_iter().chain([0.0; 3]).map(|side| [single(side)]))?;
        file.chunk("particles/N", [[count as u32]])?;
        file.strings("particles/types", &types.names)?;
        file.strings("particles/type_shapes", &types.descriptions())?;
        each(file, "particles/typeid", frame, |entity| [types.id(entity)])?;
        // The schema's box is centred on the origin.
        let place = |entity: &Entity| (entity.position - Vector::from(centre)).to_array().map(single);
        each(file, "particles/position", frame, place)?;
        each(file, "particles/orientation", frame, |entity| quaternion(entity).map(single))?;
        each(file, "particles/diameter", frame, |entity| [single(diameter(entity))])?;
        file.chunk("log/time", [[frame.time]])?;
        file.chunk("log/centre", centre.map(|coordinate| [coordinate]))?;
        each(file, "log/particles/id", frame, |entity| [entity.id])?;
        each(file, "log/particles/parent", frame, |entity| [parent(entity)])?;
        each(file, "log/particles/timed", frame, |entity| [u8::from(entity.timed)])?;
        let extras = &self.extras;
        for (name, extra) in self.extra_chunks.iter().zip(extras.columns()) {
            match extra {
                Extra::Argument(column) => {
                    each(file, name, frame, |entity| [extras.argument(column, entity).unwrap_or(f64::NAN)])
                }
                Extra::Founder => each(file, name, frame, |entity| [entity.founder]),
                Extra::Clump => each(file, name, frame, |entity| [entity.clump]),
                Extra::Image(axis) => each(file, name, frame, |entity| [entity.image[axis]]),
            }?;
        }
        if extras.periodic.contains(&true) {
            each(file, IMAGE, frame, |entity| entity.image)?;
        }
        if !self.bond_names.is_empty() {
            bonds::write(file, &self.bond_names, frame)?;
        }
        frame.expect_whole()?;
        self.size_bits = self.size_bits.min(types.bits);
        file.end_frame(frame.sample)
    }

    fn warnings(&self) -> Vec<String> {
        let rounding = (self.size_bits < EXACT).then(|| {
            format!(
                "warning: the GSD trajectory rounds the sizes of capsules and cuboids by up to {}%, since a frame \
                 has more than {MAX_EXTRA_TYPES} different sizes\n  hint: the other formats have the exact sizes",
                rounded(100.0 * rounding_error(self.size_bits), 2)
            )
        });
        let names = &self.extras.arguments.names;
        let merged = names.iter().filter(|name| name.ends_with('_')).filter_map(|name| {
            let is_alike = |other: &&String| other.trim_end_matches('_') == name.trim_end_matches('_');
            let other = names.iter().filter(is_alike).find(|other| other.len() < name.len())?;
            Some(format!(
                "warning: OVITO mixes up the arguments `{other}` and `{name}` in a GSD trajectory\n  \
                 hint: give `{name}` a name that does not end in `_`"
            ))
        });
        rounding.into_iter().chain(merged).collect()
    }

    fn mark(&mut self) -> Mark {
        self.file.mark()
    }

    fn rewind(&mut self, mark: Mark, _: u64) -> Result<()> {
        self.file.rewind(mark)
    }

    fn sync(&mut self) -> Result<()> {
        self.file.sync()
    }
}

/// OVITO draws a cuboid as a mesh, which it scales by half the diameter. So a cuboid's must be 2.
fn diameter(entity: &Entity) -> f64 {
    match entity.shape {
        Some(Shape::Cuboid { .. }) => 2.0,
        _ => 2.0 * radius(entity),
    }
}

fn each<T: Element, const N: usize>(
    file: &mut GsdFile,
    name: &str,
    frame: &Frame,
    row: impl Fn(&Entity) -> [T; N],
) -> Result<()> {
    file.chunk(name, frame.entities().map(|entity| row(&entity)))
}
