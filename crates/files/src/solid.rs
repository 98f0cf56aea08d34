//! What a mesh or a height map comes to.

use std::sync::Arc;

use bioscape_geometry::{Bounds, Mesh, Region};

use crate::{Error, limits};

/// The solid in a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Solid {
    /// Its points.
    pub region: Region,
    /// The least box around its triangles.
    pub bounds: Bounds,
    /// How much the file holds, as in `12 triangles`.
    pub size: String,
    /// Where the file may not mean what it was taken for.
    pub doubts: Vec<Error>,
}

impl Solid {
    pub(crate) fn of(mesh: Mesh) -> Self {
        let size = match mesh.columns() {
            Some(columns) => format!("{} rows of {columns} heights", mesh.vertices().len() / columns),
            None => format!("{} triangles", mesh.triangles().len()),
        };
        Self { bounds: mesh.bounds(), size, region: Region::Mesh(Arc::new(mesh)), doubts: Vec::new() }
    }
}

/// A coordinate times a scale. The product is rounded to 15 digits, so that a wall at 0.0109 mm meets a box or a
/// period that ends at 10.9 µm.
pub(crate) fn scaled(coordinate: f64, scale: f64) -> Result<f64, Error> {
    let product = limits::check_coordinate(coordinate * scale)?;
    Ok(if scale == 1.0 { product } else { format!("{product:.14e}").parse().unwrap_or(product) })
}
