//! Finds the nearest body at each dot, in bands of rows that the threads share.

use std::ops::Range;

use bioscape_geometry::{Body, Vector};
use rayon::prelude::*;

use super::camera::{Camera, Cut};
use crate::chord::{Hit, Solid};
use crate::palette::Colour;

const ROWS_IN_A_BAND: usize = 32;

/// The nearest surface at one dot. The rows run from the bottom of the picture.
#[derive(Clone, Copy)]
pub struct Dot {
    /// The camera's z.
    pub height: f32,
    normal: [i8; 3],
    pub colour: Colour,
    pub surface: Surface,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Surface {
    Nothing,
    Wall,
    /// A field's slice, whose colour must match its key.
    Sheet,
    Body,
}

impl Dot {
    pub const EMPTY: Self =
        Self { height: f32::NEG_INFINITY, normal: [0; 3], colour: Colour([0; 3]), surface: Surface::Nothing };

    pub fn new(Hit { height, normal }: Hit, colour: Colour, surface: Surface) -> Self {
        Self {
            height: height as f32,
            normal: normal.to_array().map(|part| (part * 127.0) as i8),
            colour,
            surface,
        }
    }

    pub fn normal(&self) -> [f32; 3] {
        self.normal.map(|part| f32::from(part) / 127.0)
    }

    /// A sheet lies under every body, wherever it is.
    fn hides(&self, height: f64) -> bool {
        self.surface != Surface::Sheet && f64::from(self.height) >= height
    }
}

#[derive(Clone, Copy)]
pub struct Painted {
    pub body: Body,
    pub colour: Colour,
}

pub fn draw(mut all: Vec<Painted>, camera: &Camera, cut: Option<Cut>, dots: &mut [Dot]) {
    all.par_iter_mut().for_each(|painted| painted.body = camera.see_body(painted.body));
    // With the nearest first, most of a crowd is found to be hidden before it is worked out.
    all.par_sort_by(|one, other| other.body.centre.z.total_cmp(&one.body.centre.z));
    let cut = cut.map(|cut| Cut { point: camera.see(cut.point), normal: camera.rotation * cut.normal });
    let mut bands = vec![Vec::new(); camera.height.div_ceil(ROWS_IN_A_BAND)];
    for painted in &all {
        let Body { shape, centre, .. } = painted.body;
        if cut.is_none_or(|cut| (centre - cut.point).dot(cut.normal) < shape.reach()) {
            let rows = covered(&painted.body, 1, 0..camera.height);
            for band in &mut bands[rows.start / ROWS_IN_A_BAND..rows.end.div_ceil(ROWS_IN_A_BAND)] {
                band.push(painted);
            }
        }
    }
    dots.par_chunks_mut(ROWS_IN_A_BAND * camera.width).zip(bands).enumerate().for_each(
        |(band, (dots, members))| {
            let first = band * ROWS_IN_A_BAND;
            let rows = first..first + dots.len() / camera.width;
            for Painted { body, colour } in members {
                let (solid, nearest, columns) =
                    (Solid::of(body), body.bounds().high.z, covered(body, 0, 0..camera.width));
                for row in covered(body, 1, rows.clone()) {
                    for column in columns.clone() {
                        let dot = &mut dots[(row - first) * camera.width + column];
                        let place = Vector::new(column as f64 + 0.5, row as f64 + 0.5, 0.0);
                        if !dot.hides(nearest)
                            && let Some(hit) = seen(&solid, body.centre, place, cut)
                            && !dot.hides(hit.height)
                        {
                            *dot = Dot::new(hit, *colour, Surface::Body);
                        }
                    }
                }
            }
        },
    );
}

fn covered(body: &Body, axis: usize, within: Range<usize>) -> Range<usize> {
    let bounds = body.bounds();
    let dot = |place: f64| (place.round() as usize).clamp(within.start, within.end);
    dot(bounds.low[axis])..dot(bounds.high[axis])
}

/// The nearest point of a body over a place. Where that is cut away, it is the face of the cut.
#[inline]
fn seen(solid: &Solid, centre: Vector, place: Vector, cut: Option<Cut>) -> Option<Hit> {
    let Vector { x, y, .. } = place - centre;
    let top = solid.top(x, y)?;
    let top = Hit { height: top.height + centre.z, ..top };
    match cut {
        Some(Cut { point, normal }) if (place.with_z(top.height) - point).dot(normal) > 0.0 => {
            let height = (point - place).dot(normal) / normal.z.max(f64::MIN_POSITIVE);
            (height >= centre.z + solid.chord(x, y)?[0]).then_some(Hit { height, normal })
        }
        _ => Some(top),
    }
}
