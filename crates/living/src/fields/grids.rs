//! The grids of fields, and the voxels and faces that their holds keep.

use std::sync::Arc;

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::grids::{faces, over};
use bioscape_configuration::tables::Tables;
use bioscape_field::{Couplings, Face, Grid, Hold, MIXED, Solver};
use bioscape_geometry::Space;
use bioscape_model::{Diagnostic, Drive, Field, Flow, Held, Model, Span, Voxels};

use super::holds::Holds;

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
        let grid = Arc::new(over(model, (&first.name, first.span), &first.region, voxels)?);
        let mut holds = Vec::new();
        for &index in members {
            let field = &model.fields[index];
            let hold = |hold: &bioscape_model::Hold| {
                let reactor = hold.reactor(&model.fields).map(|reactor| layout.addresses[reactor].index);
                let region = match &hold.place {
                    Held::In(region) => region,
                    Held::Beyond(_) => return Ok((Hold { reactor, ..Hold::default() }, Vec::new())),
                    &Held::Ends(flow) => {
                        return Ok((ends(model, &model.flows[flow], &grid), vec![0; grid.pages()]));
                    }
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

fn outlet(grid: &Grid, voxels: Voxels, space: &Space, field: &Field, span: Span) -> Result<Hold, Diagnostic> {
    let faces = faces(grid, voxels, space);
    if faces.is_empty() {
        let message = format!("this outlet lies on no face of the grid of `{}`", field.name);
        let hint = "it must lie flat on a face of the grid's box that does not wrap";
        return Err(Diagnostic::error(span, message, hint));
    }
    Ok(Hold { faces, reactor: None, is_outlet: true })
}

/// The faces on the sides of a grid that a flow may cross: at its open ends, and where the grid ends within it.
fn ends(model: &Model, flow: &Flow, grid: &Grid) -> Hold {
    let (Voxels { bounds, .. }, margin) = (flow.voxels, 0.5 * flow.voxels.spacing());
    let open = flow.boundaries.iter().filter(|boundary| !matches!(boundary.drive, Drive::Stress(_)));
    let open: Vec<_> = open.map(|boundary| model.space(&boundary.region).bounds()).collect();
    let is_crossed = |&face: &Face| {
        let (centre, axis) = (grid.centre_of_face(face), face.axis);
        let (mut reach, hair) = (0.5 * grid.spacing() + margin, 1e-6 * margin[axis]);
        reach[axis] = hair;
        let is_on_side = (centre[axis] - bounds.low[axis]).min(bounds.high[axis] - centre[axis]) < hair;
        let meets = |end: &bioscape_geometry::Bounds| {
            (centre + reach).cmpge(end.low).all() && (centre - reach).cmple(end.high).all()
        };
        !is_on_side || flow.voxels.wraps(&model.periods, axis) || open.iter().any(meets)
    };
    let walled = (0..6).filter(|direction| !grid.is_periodic()[direction / 2]);
    let sides = walled.flat_map(|direction| grid.faces(direction / 2, direction % 2 == 1));
    Hold { faces: sides.filter(is_crossed).collect(), reactor: None, is_outlet: true }
}
