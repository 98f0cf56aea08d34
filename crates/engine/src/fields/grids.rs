//! Laying grids over regions, and finding the voxels and faces that a `held ... in` keeps.

use std::sync::Arc;

use bioscape_field::{Couplings, Face, Grid, Hold, MIXED, Solver};
use bioscape_geometry::{Body, Rotation, Shape, Space, Vector};
use bioscape_model::{Diagnostic, Field, Held, Model, Span, Voxels};

use super::holds::Holds;
use crate::concentrations::Layout;
use crate::tables::Tables;

/// Points that are this share of a voxel's edge apart differ by more than rounding.
const HAIR: f64 = 1e-6;

pub fn build(tables: &Tables, layout: &Layout, couplings: Couplings) -> Result<(Solver, Holds), Diagnostic> {
    let model = &*tables.model;
    let volumes: Vec<f64> =
        layout.members[MIXED].iter().map(|&it| model.fields[it].volume.unwrap_or(1.0)).collect();
    let tick = model.settings.tick.expect("the checker asks a model with fields for a tick");
    let mut solver = Solver::new(&volumes, couplings, tick, tables.tuning.level);
    let mut kept = vec![Vec::new(); model.fields.len()];
    for members in &layout.members[MIXED + 1..] {
        let first = &model.fields[members[0]];
        let voxels = first.voxels.expect("only the first group is well mixed");
        let grid = Arc::new(grid(model, first, voxels)?);
        let mut holds = Vec::new();
        for &index in members {
            let field = &model.fields[index];
            let hold = |hold: &bioscape_model::Hold| {
                let reactor = hold.reactor(&model.fields).map(|reactor| layout.addresses[reactor].index);
                let region = match &hold.place {
                    Held::In(region) => region,
                    Held::Beyond(_) => return Ok((Hold { reactor, ..Hold::default() }, Vec::new())),
                    Held::Outlet(region) => {
                        let outlet = outlet(&grid, voxels, &model.space(region), field, hold.span)?;
                        return Ok((outlet, vec![0; grid.pages()]));
                    }
                };
                let space = model.space(region);
                let (faces, inside) =
                    (faces(&grid, voxels, &space), grid.select(|at| space.contains_point(at)));
                if faces.is_empty() && inside.iter().all(|&mask| mask == 0) {
                    let message = format!("this region holds no voxel of `{}`", field.name);
                    let hint = "it must hold the centre of a voxel, or lie flat on a face of the grid's box that does not wrap";
                    return Err(Diagnostic::error(hold.span, message, hint));
                }
                Ok((Hold { faces, reactor, is_outlet: false }, inside))
            };
            let (own, voxels) = field.holds.iter().map(hold).collect::<Result<(Vec<_>, Vec<_>), _>>()?;
            holds.push(own);
            kept[index] = voxels;
        }
        solver.add_group(grid, holds);
    }
    Ok((solver, Holds::new(kept)))
}

fn grid(model: &Model, field: &Field, voxels: Voxels) -> Result<Grid, Diagnostic> {
    let Voxels { bounds, counts } = voxels;
    let space = model.space(&field.region);
    let spans = |axis: usize| voxels.wraps(&model.periods, axis);
    let is_box = space.centres(Vector::ZERO).is_some();
    let is_clear = |from: Vector, way: Vector| {
        let point = Body { shape: Shape::POINT, centre: from, orientation: Rotation::IDENTITY };
        is_box
            || space.reflect(&point, way).is_some_and(|end| end.distance(from + way) <= HAIR * way.length())
    };
    let grid =
        Grid::new(&bounds, counts, [0, 1, 2].map(spans), |at| is_box || space.contains_point(at), is_clear);
    if grid.members().iter().all(|&mask| mask == 0) {
        let message = format!("no voxel of `{}` has its centre in its region", field.name);
        return Err(Diagnostic::error(
            field.span,
            message,
            "take a spacing that is less than the region is thick",
        ));
    }
    Ok(grid)
}

fn outlet(grid: &Grid, voxels: Voxels, space: &Space, field: &Field, span: Span) -> Result<Hold, Diagnostic> {
    let faces = faces(grid, voxels, space);
    if faces.is_empty() {
        let message = format!("this outlet lies on no face of the grid of `{}`", field.name);
        let hint = "it must lie flat on a face of the grid's box that does not wrap";
        return Err(Diagnostic::error(span, message, hint));
    }
    Ok(Hold { faces, reactor: None, is_outlet: true })
}

/// The faces on the sides of a grid that a region touches without entering.
fn faces(grid: &Grid, Voxels { bounds, .. }: Voxels, space: &Space) -> Vec<Face> {
    let axes = (0..3).filter(|&axis| grid.spacing()[axis] > 0.0 && !grid.is_periodic()[axis]);
    let all = axes.flat_map(|axis| grid.faces(axis, false).chain(grid.faces(axis, true)));
    let is_touched = |face: &Face| {
        let centre = grid.centre(face.voxel);
        let mut on_side = centre;
        on_side[face.axis] = if face.is_upper { bounds.high } else { bounds.low }[face.axis];
        space.contains_point(on_side) && !space.contains_point(on_side.lerp(centre, HAIR))
    };
    all.filter(is_touched).collect()
}
