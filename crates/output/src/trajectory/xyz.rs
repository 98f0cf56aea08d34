//! `trajectory.xyz`: extended XYZ, with the names of columns that OVITO knows.

use bioscape_geometry::Shape;
use bioscape_model::Model;

use super::Frame;
use super::cell::Cell;
use super::extra::{Extra, Extras};
use super::values::{half_widths, has_orientations, parent, radius};
use super::writer::TextWriter;
use crate::appender::Appender;
use crate::error::Result;
use crate::text::Text;
use crate::{number, unique_names};

/// A `species` must be a chemical element for some readers, so the entity's name is its `type`.
const PROPERTIES: &str = "type:S:1:pos:R:3:id:I:1:parent:I:1:timed:I:1:radius:R:1";
const ORIENTATION: &str = ":orientation:R:4";
const ASPHERICAL_PROPERTIES: &str = ":aspherical_shape:R:3:length:R:1";
/// The images again, under the name by which OVITO unwraps positions.
const PERIODIC_IMAGE: &str = ":map_shift:I:3";

pub(super) struct Xyz {
    file: Appender,
    cell: Cell,
    names: Vec<String>,
    oriented: bool,
    aspherical: bool,
    extras: Extras,
    columns: Vec<Extra>,
    properties: String,
}

impl Xyz {
    pub fn new(file: Appender, model: &Model, extras: Extras) -> Self {
        let mut forms = model.states.iter().flat_map(|state| &state.geometry.form);
        let aspherical = forms.any(|form| !matches!(form, bioscape_model::Form::Sphere(_)));
        let names =
            model.entities.iter().map(|entity| entity.name.replace(char::is_whitespace, "_")).collect();
        let oriented = has_orientations(model);
        let mut properties = PROPERTIES.to_owned();
        properties += if oriented { ORIENTATION } else { "" };
        properties += if aspherical { ASPHERICAL_PROPERTIES } else { "" };
        let (headings, mut columns): (Vec<_>, Vec<_>) = named_columns(&extras).into_iter().unzip();
        for (name, extra) in headings.iter().zip(&columns) {
            let kind = if matches!(extra, Extra::Argument(_)) { "R" } else { "I" };
            properties += &format!(":{name}:{kind}:1");
        }
        if extras.periodic.contains(&true) {
            properties += PERIODIC_IMAGE;
            columns.extend([0, 1, 2].map(Extra::Image));
        }
        Self { file, cell: Cell::of(model), names, oriented, aspherical, extras, columns, properties }
    }

    fn heading(&self, frame: &Frame) -> String {
        let (count, sides) = self.cell.around(frame);
        let [x, y, z] = sides.map(number);
        let origin = [0, 1, 2].map(|axis| number(self.cell.centre[axis] - sides[axis] / 2.0)).join(" ");
        let periodic = self.cell.periodic.map(|wraps| if wraps { "T" } else { "F" }).join(" ");
        let (properties, time) = (&self.properties, number(frame.time));
        format!(
            "{count}\nLattice=\"{x} 0 0 0 {y} 0 0 0 {z}\" Origin=\"{origin}\" pbc=\"{periodic}\" \
             Properties={properties} Time={time}\n"
        )
    }
}

/// Some readers take a prime for a quotation mark, so it becomes `_`. But OVITO drops the `_` that end a name, and
/// keeps only the first of the columns that are then alike. So such columns come last, and each has a copy with its
/// name spelt out.
fn named_columns(extras: &Extras) -> Vec<(String, Extra)> {
    let plain = |name: &str| name.replace(|sign: char| !sign.is_alphanumeric(), "_");
    let spelt = |name: &str| match name.strip_suffix('_') {
        Some(stem) => plain(stem) + "_underscore",
        None => plain(&name.replace('\'', "_prime")),
    };
    let own: Vec<_> = extras.headings().zip(extras.columns()).collect();
    let copied = own.iter().filter(|(name, _)| plain(name).ends_with('_'));
    let copies = copied.map(|(name, extra)| (spelt(name), *extra));
    let (names, columns): (Vec<_>, Vec<_>) =
        own.iter().map(|(name, extra)| (plain(name), *extra)).chain(copies).unzip();
    let names = unique_names(&names.iter().map(String::as_str).collect::<Vec<_>>(), &[]);
    let mut named: Vec<_> = names.into_iter().zip(columns).collect();
    named.sort_by_key(|(name, _)| name.ends_with('_'));
    named
}

impl TextWriter for Xyz {
    fn file(&mut self) -> &mut Appender {
        &mut self.file
    }

    fn write(&mut self, frame: &Frame) -> Result<()> {
        let heading = self.heading(frame);
        self.file.buffer().text(&heading);
        let Self { file, names, oriented, aspherical, extras, columns, .. } = self;
        frame.write_lines(file, |line, entity| {
            line.text(&names[entity.entity]);
            for coordinate in entity.position.to_array() {
                line.text(" ").float(coordinate);
            }
            line.text(" ").integer(entity.id).text(" ").integer(parent(entity));
            line.text(if entity.timed { " 1 " } else { " 0 " }).float(radius(entity));
            if *oriented {
                for part in entity.orientation.to_array() {
                    line.text(" ").float(part);
                }
            }
            if *aspherical {
                // The format cannot name a shape. OVITO draws the ellipsoid with these half axes.
                let sizes = half_widths(entity);
                let length = match entity.shape {
                    Some(Shape::Capsule { length, .. }) => length,
                    _ => 0.0,
                };
                for value in sizes.into_iter().chain([length]) {
                    line.text(" ").float(value);
                }
            }
            for &extra in columns.iter() {
                line.text(" ");
                match extra {
                    Extra::Argument(column) => {
                        line.float(extras.argument(column, entity).unwrap_or(f64::NAN))
                    }
                    Extra::Founder => line.integer(entity.founder),
                    Extra::Clump => line.integer(entity.clump),
                    Extra::Image(axis) => line.integer(entity.image[axis]),
                };
            }
            line.text("\n");
        })
    }
}
