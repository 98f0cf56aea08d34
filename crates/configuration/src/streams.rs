//! The flows as formulas and callers read them.

use std::sync::Arc;

use bioscape_flow::{Pull, Stream};
use bioscape_geometry::{Body, Shape, Vector};
use bioscape_model::{Feel, FlowIndex, StateIndex};

/// All flows. While it lives, a solver cannot change one without making a copy.
#[derive(Clone, Default)]
pub struct Streams(pub Arc<[Shown]>);

pub struct Shown {
    pub stream: Arc<Stream>,
    /// For each state, the shape with which it resists, unless that depends on its arguments. It is a point if it does not.
    pub shapes: Vec<Option<Shape>>,
    /// For each of the model's summaries that is its `flux`, the index and the value.
    pub discharges: Vec<(usize, f64)>,
}

impl Streams {
    #[inline]
    pub fn stream(&self, flow: FlowIndex) -> &Stream {
        &self.0[flow].stream
    }

    /// What a body of some state feels. Its own shape is asked for only if it depends on its arguments.
    #[inline]
    pub fn pull(&self, flow: FlowIndex, state: StateIndex, body: impl FnOnce(Option<Shape>) -> Body) -> Pull {
        self.stream(flow).pull(&body(self.0[flow].shapes[state]))
    }

    /// A sense at a point. Before a flow has been solved for, it is 0.
    pub fn sense(&self, flow: FlowIndex, feel: Feel, point: Vector, force: impl FnOnce() -> Vector) -> f64 {
        let Some(Shown { stream, .. }) = self.0.get(flow) else { return 0.0 };
        match feel {
            Feel::Velocity(axis) => stream.velocity(point)[axis],
            Feel::Pressure => stream.pressure(point),
            Feel::Shear => stream.shear(point),
            Feel::Pull(Some(axis)) => force()[axis],
            Feel::Pull(None) => force().length(),
        }
    }

    pub fn discharge(&self, flow: FlowIndex, summary: usize) -> f64 {
        let mut discharges = self.0.get(flow).into_iter().flat_map(|shown| &shown.discharges);
        discharges.find(|(index, _)| *index == summary).map_or(0.0, |&(_, value)| value)
    }
}

/// One flow, voxel by voxel. Its numbers are NaN in voxels that do not belong.
#[derive(Clone, Copy)]
pub struct FlowView<'a>(pub &'a Stream);

impl<'a> FlowView<'a> {
    /// The voxels along each axis.
    pub fn counts(&self) -> [usize; 3] {
        self.0.grid().counts()
    }

    /// The mean velocity in the voxel with these indices.
    #[inline]
    pub fn velocity(&self, indices: [usize; 3]) -> Vector {
        self.0.in_voxel(indices).0
    }

    /// The velocity and the pressure of each voxel, with x running fastest and z slowest.
    pub fn values(self) -> impl Iterator<Item = (Vector, f64)> + use<'a> {
        let grid = self.0.grid();
        grid.voxels().map(move |voxel| self.0.in_voxel(grid.coordinates(voxel)))
    }
}
