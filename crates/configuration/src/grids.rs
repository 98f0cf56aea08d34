//! Laying a grid over a region, and finding where a flat region meets it. Fields and flows share this.

use bioscape_field::{Face, Grid};
use bioscape_geometry::{Body, Region, Rotation, Shape, Space, Vector};
use bioscape_model::{Diagnostic, Flow, Model, Span, Voxels};

use crate::stop::{Cause, Stop};

/// Points that are this share of a voxel's edge apart differ by more than rounding.
const HAIR: f64 = 1e-6;

/// The name and the place of a field or a flow.
pub type Owner<'a> = (&'a str, Span);

pub fn over(model: &Model, (name, span): Owner, region: &Region, voxels: Voxels) -> Result<Grid, Diagnostic> {
    let Voxels { bounds, counts } = voxels;
    let space = model.space(region);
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
        let message = format!("no voxel of `{name}` has its centre in its region");
        return Err(Diagnostic::error(span, message, "take a spacing that is less than the region is thick"));
    }
    Ok(grid)
}

/// The faces on the sides of a grid that a region touches without entering.
pub fn faces(grid: &Grid, Voxels { bounds, .. }: Voxels, space: &Space) -> Vec<Face> {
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

/// A flat region, as the layer of voxels that it passes through.
pub struct Section {
    pub axis: usize,
    /// How far it is from their lower faces to their upper ones, from 0 to 1.
    height: f64,
    /// Each voxel, with the share of it that the region covers.
    voxels: Vec<(usize, f64)>,
}

impl Section {
    pub fn new(
        model: &Model,
        (name, span): Owner,
        (own, grid): (&Region, &Grid),
        region: &Region,
    ) -> Result<Self, Diagnostic> {
        let (space, liquid) = (model.space(region), model.space(own));
        let within = model.space(&Region::Intersection(own.clone().into(), region.clone().into()));
        let missed = || {
            let message = format!("the region of a `flux` of `{name}` cuts none of its voxels");
            Diagnostic::error(
                span,
                message,
                "it must be flat along one axis, and overlap the field's own region",
            )
        };
        let voxels = Voxels { bounds: liquid.bounds(), counts: grid.counts() };
        let axis = voxels.axis_across(&space.bounds()).ok_or_else(missed)?;
        let (level, counts) = (space.bounds().low[axis], grid.counts());
        let layers = (level - grid.low()[axis]) / grid.spacing()[axis];
        let layer = (layers as usize).min(counts[axis] - 1);
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        let covered = |index: usize| {
            let mut indices = [layer; 3];
            (indices[first], indices[second]) = (index % counts[first], index / counts[first]);
            let voxel = Some(grid.voxel(indices)).filter(|&voxel| grid.belongs(voxel))?;
            let mut cut = grid.bounds_of(voxel);
            (cut.low[axis], cut.high[axis]) = (level, level);
            // A voxel that a wall crosses stands for its liquid part.
            let share = within.share_of(&cut) / liquid.share_of(&cut);
            (share > 0.0).then_some((voxel, share.min(1.0)))
        };
        let voxels: Vec<_> = (0..counts[first] * counts[second]).filter_map(covered).collect();
        if voxels.is_empty() {
            return Err(missed());
        }
        Ok(Self { axis, height: (layers - layer as f64).clamp(0.0, 1.0), voxels })
    }

    /// The sum over it of what crosses whole faces.
    pub fn sum(&self, through: impl Fn(Face) -> f64) -> f64 {
        let of_voxel = |&(voxel, share): &(usize, f64)| {
            let through = |is_upper: bool| through(Face { voxel, axis: self.axis, is_upper });
            share * ((1.0 - self.height) * through(false) + self.height * through(true))
        };
        self.voxels.iter().map(of_voxel).sum()
    }
}

/// For each field and flow, about how many bytes it takes.
fn needs(model: &Model) -> impl DoubleEndedIterator<Item = (u64, Span)> {
    let fields = model.fields.iter().map(|field| (field.bytes(&model.fields) as u64, field.span));
    fields.chain(model.flows.iter().map(|flow| ((flow.voxels.count() * Flow::BYTES) as u64, flow.span)))
}

/// Their sum.
pub fn bytes(model: &Model) -> u64 {
    needs(model).map(|(bytes, _)| bytes).sum()
}

/// Refuses grids that would not fit in so many bytes.
pub fn check_memory(model: &Model, memory: u64) -> Result<(), Stop> {
    let needed = bytes(model);
    let largest = needs(model).rev().max_by_key(|&(bytes, _)| bytes);
    let Some((_, span)) = largest.filter(|_| needed > memory) else { return Ok(()) };
    let message =
        format!("the voxels would take {} MiB of memory, and {} MiB are free", needed >> 20, memory >> 20);
    let hint = "take a wider spacing, or a smaller region; twice the spacing takes an eighth of the memory";
    Err(Stop { cause: Cause::Memory, diagnostic: Diagnostic::error(span, message, hint) })
}
