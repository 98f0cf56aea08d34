//! One layer of a field, or of a flow's speed, under the entities.

use bioscape_geometry::{Bounds, Vector};
use bioscape_model::{Meaning, Model, Voxels};
use bioscape_output::playback::{Layer, others};
use bioscape_output::rounded;
use rayon::prelude::*;

use super::bodies::{Dot, Surface};
use super::camera::Camera;
use super::lettering::Key;
use super::look::{Look, Refusal, View, unknown};
use super::range::Range;
use crate::chord::Hit;
use crate::palette::Colour;

/// Which layer of voxels a rendering shows.
#[derive(Clone, Copy)]
pub struct GridLayer {
    /// Its grid, counting the flows and then the fields on grids.
    pub grid: usize,
    /// The grid's voxels along each axis.
    pub counts: [usize; 3],
    /// The axis across the layer.
    pub axis: usize,
    /// Its place along that axis.
    pub index: usize,
}

pub struct Sheet {
    /// Counting the flows, and then the fields on grids.
    grid: usize,
    voxels: Voxels,
    pub axis: usize,
    index: usize,
    name: String,
    meaning: Meaning,
    range: Range,
}

impl Sheet {
    /// It lies in the slice, or else faces a view from the side, or else is the floor.
    pub fn new(model: &Model, name: &str, look: &Look) -> Result<Self, Refusal> {
        let flows = model.flows.iter().map(|flow| (flow.name.as_str(), flow.voxels));
        let grids =
            flows.chain(model.fields.iter().filter_map(|field| Some((field.name.as_str(), field.voxels?))));
        let found = grids.clone().enumerate().find(|(_, grid)| grid.0 == name);
        let (grid, (_, voxels)) =
            found.ok_or_else(|| unknown("flow or field on a grid", name, grids.map(|grid| grid.0)))?;
        let Bounds { low, high } = voxels.bounds;
        let narrow = usize::from(high.x - low.x >= high.y - low.y);
        let (axis, at) = look.slice.unwrap_or(match look.view {
            Some(View::Side) => (narrow, low.midpoint(high)[narrow]),
            _ => (2, low.z),
        });
        let index = (((at - low[axis]) / voxels.spacing()[axis]) as usize).min(voxels.counts[axis] - 1);
        let (name, meaning) = if grid < model.flows.len() {
            (format!("Speed of {name}"), Some(&model.legend.speed))
        } else {
            let measure = model.measures.iter().position(|measure| measure.name == name);
            (name.to_owned(), measure.and_then(|measure| model.legend.measures.get(measure)))
        };
        let meaning = meaning.cloned().unwrap_or_default();
        Ok(Self { grid, voxels, axis, index, name, meaning, range: Range { low: 0.0, high: 0.0 } })
    }

    pub fn layer(&self) -> GridLayer {
        GridLayer { grid: self.grid, counts: self.voxels.counts, axis: self.axis, index: self.index }
    }

    /// The layer that is at hand may not be the one that was asked for.
    pub fn survey(&mut self, layer: &Layer) {
        self.index = layer.index;
        layer.values.iter().for_each(|&value| self.range.include(value));
    }

    /// The lower face of its layer.
    pub fn bounds(&self) -> Bounds {
        let Bounds { mut low, mut high } = self.voxels.bounds;
        low[self.axis] += self.index as f64 * self.voxels.spacing()[self.axis];
        high[self.axis] = low[self.axis];
        Bounds { low, high }
    }

    pub fn key(&self) -> Key {
        let middle = self.bounds().low[self.axis] + 0.5 * self.voxels.spacing()[self.axis];
        let mut key = Key::bar(&self.name, &self.meaning, self.range, colour);
        key.title.push(format!("at {} = {}", ["x", "y", "z"][self.axis], rounded(middle, 3)));
        key
    }

    pub fn draw(&self, layer: &Layer, camera: &Camera, dots: &mut [Dot]) {
        let (bounds, towards) = (self.bounds(), camera.towards());
        dots.par_iter_mut().enumerate().for_each(|(index, dot)| {
            let behind = camera.behind(index % camera.width, index / camera.width);
            let height = (bounds.low - behind)[self.axis] / towards[self.axis];
            let shares = (behind + towards * height - bounds.low) / bounds.size();
            let shares = others(self.axis).map(|axis| shares[axis]);
            if shares.iter().all(|share| (0.0..1.0).contains(share)) && f64::from(dot.height) < height + 1.0 {
                let value = interpolated(layer, shares);
                if !value.is_nan() {
                    *dot = Dot::new(
                        Hit { height, normal: Vector::Z },
                        colour(self.range.share(value)),
                        Surface::Sheet,
                    );
                }
            }
        });
    }
}

/// Pale where there is little, and of other hues than the entities' ramp.
fn colour(share: f64) -> Colour {
    Colour(colorous::GREEN_BLUE.eval_continuous(share).as_array())
}

/// Between the four nearest voxels that belong.
fn interpolated(layer: &Layer, shares: [f64; 2]) -> f64 {
    let [across, up] = [0, 1].map(|axis| {
        let place = (shares[axis] * layer.counts[axis] as f64 - 0.5).max(0.0);
        [
            (place as usize, 1.0 - place.fract()),
            ((place as usize + 1).min(layer.counts[axis] - 1), place.fract()),
        ]
    });
    let (mut sum, mut weights) = (0.0, 0.0);
    for ((column, one), (row, other)) in across.into_iter().flat_map(|across| up.map(|up| (across, up))) {
        let value = layer.values[row * layer.counts[0] + column];
        if !value.is_nan() {
            sum += one * other * value;
            weights += one * other;
        }
    }
    if weights >= 0.5 { sum / weights } else { f64::NAN }
}
