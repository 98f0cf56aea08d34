//! A field at one time.

use bioscape_geometry::Vector;
use bioscape_model::{FieldIndex, Flow, Model};

/// A field's concentrations at one time. A well-mixed field has one voxel, with no place and no size.
///
/// A flow `U` is four of these: `U.x`, `U.y` and `U.z` for its velocity, and `U.pressure`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// Its name.
    pub name: String,
    /// When.
    pub time: f64,
    /// The corner of its grid with the least coordinates.
    pub low: [f64; 3],
    /// The edges of a voxel.
    pub spacing: [f64; 3],
    /// The voxels along each axis.
    pub counts: [usize; 3],
    /// One for each voxel, with x running fastest and z slowest. It is NaN where the voxel is outside the region.
    pub values: Vec<f64>,
}

impl Field {
    pub(crate) fn of(model: &Model, index: FieldIndex, time: f64, values: Vec<f64>) -> Self {
        let field = &model.fields[index];
        let (low, spacing, counts) = field.voxels.map_or(([0.0; 3], [0.0; 3], [1; 3]), |voxels| {
            (voxels.bounds.low.to_array(), voxels.spacing().to_array(), voxels.counts)
        });
        Self { name: field.name.clone(), time, low, spacing, counts, values }
    }

    /// The four of a flow, from the velocity and the pressure of each voxel.
    pub(crate) fn of_flow(flow: &Flow, time: f64, voxels: impl Iterator<Item = (Vector, f64)>) -> [Self; 4] {
        let (low, spacing, counts) =
            (flow.voxels.bounds.low.into(), flow.voxels.spacing().into(), flow.voxels.counts);
        let mut parts = ["x", "y", "z", "pressure"].map(|part| Self {
            name: format!("{}.{part}", flow.name),
            time,
            low,
            spacing,
            counts,
            values: Vec::new(),
        });
        for (Vector { x, y, z }, pressure) in voxels {
            parts.iter_mut().zip([x, y, z, pressure]).for_each(|(part, value)| part.values.push(value));
        }
        parts
    }

    pub(crate) fn of_flows_in(run: &bioscape_engine::Simulation, time: f64) -> impl Iterator<Item = Self> {
        let flows = run.model().flows.iter().enumerate();
        flows.flat_map(move |(index, flow)| Self::of_flow(flow, time, run.flow(index).values()))
    }

    pub(crate) fn in_run(run: &bioscape_engine::Simulation, index: FieldIndex, time: f64) -> Self {
        Self::of(run.model(), index, time, run.field(index).values().collect())
    }
}
