//! A `.vtu` file of lines for the bonds of each sample.

use std::path::Path;

use bioscape_engine::{Bond, Entity};
use bioscape_geometry::{Body, Periods, Shape, Vector};

use super::arrays::{Array, BYTE, DOUBLE, INTEGER, LONG, SINGLE};
use super::xml::write_piece;
use crate::error::Result;
use crate::segment::segment;
use crate::trajectory::Frame;

/// VTK's number for a cell that is a line.
const LINE: u8 = 3;

type Line = (Bond, [Vector; 2]);

pub(super) struct Lines {
    pub periods: Periods,
    /// For each kind, an array of field data that gives its number under its name.
    pub legend: String,
}

impl Lines {
    pub fn write(&self, path: &Path, frame: &Frame) -> Result<()> {
        let body = |Entity { id, position: centre, orientation, shape, .. }| {
            (id, Body { shape: shape.unwrap_or(Shape::POINT), centre, orientation })
        };
        let bodies: Vec<_> = frame.entities().map(body).collect();
        let find =
            |id: u64| bodies.binary_search_by_key(&id, |body| body.0).ok().map(|index| bodies[index].1);
        let lines = || frame.bonds().filter_map(|bond| Some((bond, segment(&bond, &self.periods, find)?)));
        write_piece(path, &self.legend, &arrays(), 2, lines)
    }
}

fn arrays() -> Vec<Array<Line>> {
    let array = |group, name: &str, component, rows, put: fn(&mut Vec<u8>, &Line, i64)| {
        let components = if group == "Points" { 3 } else { 1 };
        Array { group, name: name.to_owned(), component, components, rows, put: Box::new(put) }
    };
    vec![
        array("CellData", "bond", INTEGER, 1, |out, (bond, _), _| {
            out.extend((bond.kind as i32).to_le_bytes())
        }),
        array("CellData", "a", LONG, 1, |out, (bond, _), _| out.extend(bond.first.to_le_bytes())),
        array("CellData", "b", LONG, 1, |out, (bond, _), _| {
            out.extend(bond.second.map_or(-1, |id| id as i64).to_le_bytes())
        }),
        array("CellData", "tension", SINGLE, 1, |out, (bond, _), _| out.extend(bond.tension.to_le_bytes())),
        array("Points", "position", DOUBLE, 2, |out, (_, ends), _| {
            out.extend(ends.iter().flat_map(|end| end.to_array()).flat_map(f64::to_le_bytes))
        }),
        array("Cells", "connectivity", LONG, 2, |out, _, index| {
            out.extend([2 * index, 2 * index + 1].map(i64::to_le_bytes).as_flattened())
        }),
        array("Cells", "offsets", LONG, 1, |out, _, index| out.extend((2 * index + 2).to_le_bytes())),
        array("Cells", "types", BYTE, 1, |out, _, _| out.push(LINE)),
    ]
}
