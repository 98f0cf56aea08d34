//! `trajectory.csv`: a row for each entity at each sample.

mod reader;

use bioscape_engine::Entity;
use bioscape_geometry::Shape;
use bioscape_model::{Form, Model};

pub use self::reader::{entity_of_row, expect_entities, read};
use super::Frame;
use super::extra::{Extra, Extras};
use super::values::{has_orientations, quaternion};
use super::writer::TextWriter;
use crate::appender::Appender;
use crate::error::Result;
use crate::text::{Text, field, header};

pub(super) const ALWAYS: &str = "time,id,parent,entity,x,y,z,timed";
const SHAPE: [&str; 9] = ["qw", "qx", "qy", "qz", "radius", "length", "side_x", "side_y", "side_z"];

/// The columns that only some models need.
pub struct Columns {
    orientation: bool,
    radius: bool,
    length: bool,
    sides: bool,
    extras: Extras,
}

impl Columns {
    fn of(model: &Model, extras: Extras) -> Self {
        let any =
            |test: fn(&Form) -> bool| model.states.iter().flat_map(|state| &state.geometry.form).any(test);
        let length = any(|form| matches!(form, Form::Capsule(_)));
        let sides = any(|form| matches!(form, Form::Cuboid(_)));
        let radius = length || any(|form| matches!(form, Form::Sphere(_)));
        Self { orientation: has_orientations(model), radius, length, sides, extras }
    }

    fn headings(&self) -> Vec<String> {
        let shape =
            SHAPE.into_iter().zip(self.present()).filter_map(|(name, present)| present.then_some(name));
        ALWAYS.split(',').chain(shape).map(str::to_owned).chain(self.extras.headings()).collect()
    }

    /// Which of [`SHAPE`] it has.
    fn present(&self) -> [bool; 9] {
        let Self { orientation: q, radius, length, sides, .. } = *self;
        [q, q, q, q, radius, length, sides, sides, sides]
    }
}

pub(super) struct Csv {
    file: Appender,
    names: Vec<String>,
    columns: Columns,
}

impl Csv {
    pub fn new(mut file: Appender, model: &Model, extras: Extras) -> Result<Self> {
        let columns = Columns::of(model, extras);
        file.start_with(&header(columns.headings()))?;
        Ok(Self { file, names: entity_names(model), columns })
    }
}

/// The kinds of entity, as fields.
pub(super) fn entity_names(model: &Model) -> Vec<String> {
    model.entities.iter().map(|entity| field(&entity.name)).collect()
}

/// Appends `,id,parent,entity,x,y,z`.
pub(super) fn identify(line: &mut Vec<u8>, id: u64, parent: Option<u64>, name: &str, position: [f64; 3]) {
    line.text(",").integer(id).text(",");
    if let Some(parent) = parent {
        line.integer(parent);
    }
    line.text(",").text(name);
    for coordinate in position {
        line.text(",").float(coordinate);
    }
}

impl TextWriter for Csv {
    fn file(&mut self) -> &mut Appender {
        &mut self.file
    }

    fn write(&mut self, frame: &Frame) -> Result<()> {
        let (time, names, present) = (crate::number(frame.time), &self.names, self.columns.present());
        let extras = &self.columns.extras;
        frame.write_lines(&mut self.file, |line, entity| {
            identify(
                line.text(&time),
                entity.id,
                entity.parent,
                &names[entity.entity],
                entity.position.into(),
            );
            line.text(if entity.timed { ",1" } else { ",0" });
            for (value, _) in shape_values(entity).into_iter().zip(present).filter(|(_, present)| *present) {
                line.text(",").optional(value);
            }
            for extra in extras.columns() {
                match extra {
                    Extra::Argument(column) => line.text(",").optional(extras.argument(column, entity)),
                    Extra::Founder => line.text(",").integer(entity.founder),
                    Extra::Clump => line.text(",").integer(entity.clump),
                    Extra::Image(axis) => line.text(",").integer(entity.image[axis]),
                };
            }
            line.text("\n");
        })
    }
}

/// The values of the columns that [`SHAPE`] lists.
fn shape_values(entity: &Entity) -> [Option<f64>; 9] {
    let [w, x, y, z] = quaternion(entity).map(Some);
    let (radius, length, [a, b, c]) = match entity.shape {
        None => (None, None, [None; 3]),
        Some(Shape::Sphere { radius }) => (Some(radius), None, [None; 3]),
        Some(Shape::Capsule { radius, length }) => (Some(radius), Some(length), [None; 3]),
        Some(Shape::Cuboid { half }) => (None, None, (2.0 * half).to_array().map(Some)),
    };
    [w, x, y, z, radius, length, a, b, c]
}
