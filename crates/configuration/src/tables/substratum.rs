//! The surfaces on which films are measured.

use std::sync::{Arc, OnceLock};

use bioscape_geometry::{Bounds, Space};
use bioscape_machine::threads;
use bioscape_model::{Film, Model, SubsetIndex, Summary};

use super::Counter;

/// A film is probed along upright lines, this many by this many, like the pixels of a micrograph.
pub const PIXELS: usize = 256;

pub struct Substratum {
    /// The summaries that measure this film.
    pub summaries: Vec<usize>,
    pub members: Counter,
    pub among: Option<SubsetIndex>,
    pub space: Arc<Space>,
    pub bounds: Bounds,
    floor: OnceLock<Vec<Option<f64>>>,
}

impl Substratum {
    /// One for each film, however many of its measures are asked for.
    pub fn all(model: &Model) -> Vec<Self> {
        let mut found: Vec<(&Film, Self)> = Vec::new();
        for (index, summary) in model.summaries.iter().enumerate() {
            let Summary::Film(_, film) = summary else { continue };
            match found.iter_mut().find(|(known, _)| *known == film) {
                Some((_, known)) => known.summaries.push(index),
                None => found.push((film, Self::new(model, film, index))),
            }
        }
        found.into_iter().map(|(_, substratum)| substratum).collect()
    }

    fn new(model: &Model, film: &Film, summary: usize) -> Self {
        let (members, space) = (Counter::new(model, &film.members), model.space(&film.region));
        Self {
            summaries: vec![summary],
            members,
            among: film.among,
            bounds: space.bounds(),
            space,
            floor: OnceLock::new(),
        }
    }

    /// The middle of a pixel along x or y.
    pub fn middle(&self, axis: usize, pixel: usize) -> f64 {
        self.bounds.low[axis] + (pixel as f64 + 0.5) * self.pitch(axis)
    }

    pub fn pitch(&self, axis: usize) -> f64 {
        self.bounds.size()[axis] / PIXELS as f64
    }

    /// Its height at each pixel that it reaches, row by row.
    pub fn floor(&self) -> &[Option<f64>] {
        // A thread that waited on others within `get_or_init` could be handed a task that asks for the floor too.
        self.floor.get().unwrap_or_else(|| {
            let at =
                |pixel| self.space.floor_at(self.middle(0, pixel % PIXELS), self.middle(1, pixel / PIXELS));
            let floor = threads::tabulate(PIXELS * PIXELS, 16 * PIXELS, at);
            self.floor.get_or_init(|| floor)
        })
    }
}
