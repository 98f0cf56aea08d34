//! What a frame holds for each point.

use std::sync::Arc;

use bioscape_engine::Entity;
use bioscape_geometry::Vector;

use crate::trajectory::extra::{Extra, Extras};
use crate::trajectory::values::{half_widths, parent, quaternion, radius};

/// VTK's name for the type of a component, and its size.
type Component = (&'static str, u64);
/// Appends the values for an entity or a bond, given its index in the frame.
type Put<Item = Entity> = dyn Fn(&mut Vec<u8>, &Item, i64) + Send;

pub const DOUBLE: Component = ("Float64", 8);
pub const SINGLE: Component = ("Float32", 4);
pub const LONG: Component = ("Int64", 8);
pub const INTEGER: Component = ("Int32", 4);
pub const BYTE: Component = ("UInt8", 1);
/// VTK's number for a cell that is one point.
const VERTEX: u8 = 1;

/// Something that each entity or each bond has.
pub(super) struct Array<Item = Entity> {
    /// The XML element that holds it.
    pub group: &'static str,
    pub name: String,
    pub component: Component,
    pub components: u64,
    /// For each of those.
    pub rows: u64,
    pub put: Box<Put<Item>>,
}

/// In the order in which they are written.
pub(super) fn all(extras: Extras) -> Vec<Array> {
    let mut arrays = vec![
        data("entity", INTEGER, 1, |out, it| out.extend((it.entity as i32).to_le_bytes())),
        data("id", LONG, 1, |out, it| out.extend(it.id.to_le_bytes())),
        data("parent", LONG, 1, |out, it| out.extend(parent(it).to_le_bytes())),
        data("timed", BYTE, 1, |out, it| out.push(it.timed.into())),
        data("radius", SINGLE, 1, |out, it| singles(out, [radius(it)])),
        data("size", SINGLE, 3, |out, it| singles(out, half_widths(it).map(|half| 2.0 * half))),
        data("orientation", SINGLE, 4, |out, it| singles(out, quaternion(it))),
        data("axis", SINGLE, 3, |out, it| singles(out, (it.orientation * Vector::Z).to_array())),
    ];
    let extras = Arc::new(extras);
    arrays.extend(extras.headings().zip(extras.columns()).map(|(name, extra)| match extra {
        Extra::Argument(column) => {
            let extras = extras.clone();
            let value = move |it: &Entity| extras.argument(column, it).unwrap_or(f64::NAN);
            data(&name, DOUBLE, 1, move |out, it| out.extend(value(it).to_le_bytes()))
        }
        Extra::Founder => data(&name, LONG, 1, |out, it| out.extend(it.founder.to_le_bytes())),
        Extra::Clump => data(&name, LONG, 1, |out, it| out.extend(it.clump.to_le_bytes())),
        Extra::Image(axis) => {
            data(&name, INTEGER, 1, move |out, it| out.extend(it.image[axis].to_le_bytes()))
        }
    }));
    let position = data("position", DOUBLE, 3, |out, it| {
        out.extend(it.position.to_array().map(f64::to_le_bytes).as_flattened());
    });
    arrays.extend([
        Array { group: "Points", ..position },
        cells("connectivity", LONG, |out, index| out.extend(index.to_le_bytes())),
        cells("offsets", LONG, |out, index| out.extend((index + 1).to_le_bytes())),
        cells("types", BYTE, |out, _| out.push(VERTEX)),
    ]);
    arrays
}

fn data(
    name: &str,
    component: Component,
    components: u64,
    put: impl Fn(&mut Vec<u8>, &Entity) + Send + 'static,
) -> Array {
    let put: Box<Put> = Box::new(move |out, entity, _| put(out, entity));
    Array { group: "PointData", name: name.to_owned(), component, components, rows: 1, put }
}

fn cells(name: &str, component: Component, put: fn(&mut Vec<u8>, i64)) -> Array {
    let put: Box<Put> = Box::new(move |out, _, index| put(out, index));
    Array { group: "Cells", name: name.to_owned(), component, components: 1, rows: 1, put }
}

fn singles<const N: usize>(out: &mut Vec<u8>, values: [f64; N]) {
    out.extend(values.map(|value| (value as f32).to_le_bytes()).as_flattened());
}
