//! Laying a flow's mesh over its region.

use std::sync::Arc;

use bioscape_configuration::grids;
use bioscape_flow::{Condition, Mesh, Patch};
use bioscape_geometry::Vector;
use bioscape_model::{Boundary, Diagnostic, Drive, Flow, Model};

pub fn of(model: &Model, flow: &Flow) -> Result<Mesh, Diagnostic> {
    let grid = grids::over(model, (&flow.name, flow.span), &flow.region, flow.voxels)?;
    let patch = |Boundary { drive, region, span }: &Boundary| {
        let faces = grids::faces(&grid, flow.voxels, &model.space(region));
        if faces.is_empty() {
            let message = format!("this {} lies on no face of the grid of `{}`", drive.noun(), flow.name);
            let hint = "it must lie flat on a side of the grid's box that does not wrap, and hold the centre of a voxel's face";
            return Err(Diagnostic::error(*span, message, hint));
        }
        let condition = match drive {
            Drive::Velocity(_) => Condition::Velocity,
            Drive::Stress(_) => Condition::Stress,
            Drive::Pressure(_) => Condition::Pressure,
            Drive::Inflow(_) => Condition::Inflow,
        };
        Ok(Patch { condition, faces })
    };
    let patches = flow.boundaries.iter().map(patch).collect::<Result<Vec<_>, _>>()?;
    let space = model.space(&flow.region);
    let is_box = space.centres(Vector::ZERO).is_some();
    let first_wall = |from: Vector, path: Vector| {
        let wall = *(!is_box).then(|| space.crossings(from, path))?.first()?;
        Some(wall.point.distance(from) / path.length())
    };
    Ok(Mesh::new(Arc::new(grid), &patches, first_wall))
}
