//! `drift` with a flow: a tick's way along the streamlines, by the midpoint rule, with any diffusion in between.

use bioscape_configuration::random::Key;
use bioscape_configuration::stop::Stop;
use bioscape_configuration::tables::{Tables, Walk, Walls};
use bioscape_flow::Stream;
use bioscape_geometry::{Body, Space, Vector};
use bioscape_model::{Diagnostic, StateIndex};

use super::direction::random_step;

/// The share of a voxel that the flow or a diffusive step may cover at once.
const STRIDE: f64 = 0.5;
/// Diffusion alone cuts a tick into no more parts than this.
const MOST_KICKS: f64 = 1000.0;
/// Nor may the flow into more than this.
const MOST_STRIDES: u64 = 1_000_000;

/// Where a flow takes an entity.
pub enum Carried {
    /// To this centre, which is not wrapped.
    To(Vector),
    /// Through an open end.
    Out,
    /// Farther than can be followed.
    Endless,
}

pub fn follow(stream: &Stream, space: &Space, walk: &Walk, mut body: Body, tick: f64, key: Key) -> Carried {
    let (free, reach) =
        (Vector::from_array(walk.freedom.axes.map(f64::from)), body.shape.half_extents(body.orientation));
    let stride = STRIDE * stream.grid().spacing().min_element();
    let kick = if walk.walls == Walls::Reflect { walk.step } else { 0.0 };
    let longest = tick / (kick * kick / (stride * stride)).clamp(1.0, MOST_KICKS);
    let mut left = tick;
    for number in 0..MOST_STRIDES {
        let velocity = stream.velocity(body.centre) * free;
        let time = (stride / velocity.length()).min(longest).min(left);
        let mut path = stream.velocity(body.centre + 0.5 * time * velocity) * free * time;
        if stream.is_left(body.centre, reach, velocity * time) {
            return Carried::Out;
        }
        if kick > 0.0 {
            path += random_step(walk.freedom, kick * (time / tick).sqrt(), key.with(number));
        }
        body.centre = space.reflect(&body, path).unwrap_or(body.centre);
        left -= time;
        if left <= tick * 1e-9 {
            return Carried::To(body.centre);
        }
    }
    Carried::Endless
}

pub fn endless(tables: &Tables, state: StateIndex) -> Stop {
    let voxels = STRIDE * MOST_STRIDES as f64;
    let message =
        format!("the flow would carry {} across more than {voxels} voxels in one tick", tables.name(state));
    let hint = "take a shorter tick; what mixes that fast is better a well-mixed field";
    Diagnostic::error(tables.model.states[state].span, message, hint).into()
}
