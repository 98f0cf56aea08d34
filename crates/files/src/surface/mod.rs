//! A closed surface, from STL or OBJ.

mod obj;
mod polygon;
mod stl;
mod weld;

use std::collections::HashMap;

use bioscape_geometry::{Bounds, Mesh, OpenEdge, Region, Vector};

use crate::error::quoted;
use crate::solid::scaled;
use crate::{Error, Solid, limits, text};

const FORMATS: &str = "export the surface as STL or OBJ";

/// The inside of a closed surface in STL, text or binary, or in OBJ, with its coordinates times `scale`.
/// The contents tell which format it is.
pub fn mesh(bytes: &[u8], scale: f64) -> Result<Solid, Error> {
    if stl::is_binary(bytes) {
        return read(bytes)?.close(scale);
    }
    match text::read(without_padding(bytes), FORMATS) {
        Ok(text) => read_text(&text)?.close(scale),
        Err(error) => stl::miscounted(bytes, scale, error),
    }
}

/// Leaves the overlap of two shells empty, as release 0.2 did for the runs that it stored.
pub fn plain_mesh(bytes: &[u8]) -> Result<Solid, Error> {
    let surface = read(bytes)?;
    let mesh = Mesh::closed(surface.vertices.clone(), &surface.triangles);
    mesh.map(Solid::of).map_err(|edge| surface.not_closed(edge))
}

fn read(bytes: &[u8]) -> Result<Surface, Error> {
    if stl::is_binary(bytes) { stl::binary(bytes) } else { read_text(&text::read(bytes, FORMATS)?) }
}

fn read_text(text: &str) -> Result<Surface, Error> {
    if stl::is_text(text) { stl::text(text) } else { obj::read(text) }
}

/// Some programs end a text with NULs, or with the mark that ends a file in DOS. In UTF-16 a last zero belongs.
fn without_padding(bytes: &[u8]) -> &[u8] {
    let text =
        &bytes[..bytes.iter().rposition(|byte| !b"\0\x1a\r\n".contains(byte)).map_or(0, |last| last + 1)];
    if text.contains(&0) { bytes } else { text }
}

/// Triangles whose corners are one vertex where their coordinates are equal.
#[derive(Default)]
struct Surface {
    vertices: Vec<Vector>,
    indices: HashMap<[u64; 3], u32>,
    triangles: Vec<[u32; 3]>,
    /// The line of each triangle, in a text.
    lines: Vec<Option<usize>>,
}

impl Surface {
    fn add_vertex(&mut self, coordinates: [f64; 3]) -> Result<u32, Error> {
        for coordinate in coordinates {
            limits::check_coordinate(coordinate)?;
        }
        // Adding zero makes -0 into 0.
        let vertex = Vector::from_array(coordinates) + 0.0;
        let index = *self.indices.entry(vertex.to_array().map(f64::to_bits)).or_insert_with(|| {
            self.vertices.push(vertex);
            self.vertices.len() as u32 - 1
        });
        limits::check_count(self.vertices.len(), limits::TRIANGLES, "vertices")?;
        Ok(index)
    }

    /// Adds the vertex whose coordinates are the next three words.
    fn read_vertex<'a>(&mut self, words: &mut impl Iterator<Item = &'a str>) -> Result<u32, Error> {
        let mut coordinate = || {
            let word = words
                .next()
                .ok_or_else(|| Error::new("this vertex has fewer than three coordinates", FORMATS))?;
            let hint = "write coordinates as plain numbers, with a decimal point";
            word.parse().map_err(|_| Error::new(format!("{} is not a number", quoted(word)), hint))
        };
        self.add_vertex([coordinate()?, coordinate()?, coordinate()?])
    }

    fn add_triangle(&mut self, corners: [u32; 3], line: Option<usize>) -> Result<(), Error> {
        self.triangles.push(corners);
        self.lines.push(line);
        limits::check_count(self.triangles.len(), limits::TRIANGLES, "triangles")
    }

    fn close(mut self, scale: f64) -> Result<Solid, Error> {
        if self.triangles.is_empty() {
            return Err(Error::new("this file has no triangles", FORMATS));
        }
        weld::weld(&self.vertices, &mut self.triangles);
        let scaled = |vertex: &Vector| {
            let [x, y, z] = vertex.to_array().map(|coordinate| scaled(coordinate, scale));
            Ok(Vector::new(x?, y?, z?))
        };
        let vertices = self.vertices.iter().map(scaled).collect::<Result<_, Error>>()?;
        let region = Mesh::joined(vertices, &self.triangles).map_err(|edge| self.not_closed(edge))?;
        let bounds = bounds_of(&region);
        if bounds.size().min_element() == 0.0 {
            return Err(Error::new("this surface encloses nothing", "give it a thickness"));
        }
        Ok(Solid { region, bounds, size: format!("{} triangles", self.triangles.len()), doubts: Vec::new() })
    }

    fn not_closed(&self, OpenEdge { triangle, ends, shared_by, count }: OpenEdge) -> Error {
        let [from, to] = ends
            .map(|end| self.vertices[end as usize])
            .map(|end| format!("({}, {}, {})", end.x, end.y, end.z));
        let others = match shared_by {
            1 => "no other triangle".to_owned(),
            _ => format!("{} other triangles, not one", shared_by - 1),
        };
        Error {
            line: self.lines[triangle],
            cause: format!(
                "this surface is not closed: triangle {} shares its edge from {from} to {to} with {others}",
                triangle + 1
            ),
            hint: format!(
                "{count} edges are open; in a mesh editor, merge close vertices and fill the holes"
            ),
        }
    }
}

/// The box around the meshes that [`Mesh::joined`] has added.
fn bounds_of(region: &Region) -> Bounds {
    match region {
        Region::Mesh(mesh) => mesh.bounds(),
        Region::Difference(solid, _) => bounds_of(solid),
        Region::Union(left, right) => {
            let right = bounds_of(right);
            bounds_of(left).including(right.low).including(right.high)
        }
        _ => Bounds::EMPTY,
    }
}
