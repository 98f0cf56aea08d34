//! Shades the dots, and averages them into pixels.
//!
//! The shadows in crevices are ambient occlusion, judged from the heights of the dots around each one (Mittring, 2007).

use std::f32::consts::TAU;

use rayon::prelude::*;
use tiny_skia::Pixmap;

use super::Background;
use super::bodies::{Dot, Surface};
use super::camera::{Camera, FINENESS};

/// Each dot looks at so many others, along one of so many spirals.
const PROBES: usize = 20;
const SPIRALS: usize = 64;
/// The golden ratio's share of a turn, by which probes never bunch.
const GOLDEN: f32 = 0.618_034;
/// Where the lamp is, and the direction halfway from there to the viewer.
const LAMP: [f32; 3] = [-0.36, 0.48, 0.8];
const HALFWAY: [f32; 3] = [-0.19, 0.253, 0.949];
/// The shares of the light that come from all round and from the lamp, and that of a body's gloss.
const AMBIENT: f32 = 0.42;
const DIRECT: f32 = 0.66;
const GLOSS: f32 = 0.1;
/// A surface that rises by less than this sine casts no shadow.
const GRAZING: f32 = 0.12;
const GAMMA: f32 = 2.2;

type Spiral = [[i32; 2]; PROBES];

/// `radius` is that of a usual body, in dots.
pub fn shade(dots: &[Dot], camera: &Camera, radius: f64, background: Background) -> Pixmap {
    let (width, height) = (camera.width / FINENESS, camera.height / FINENESS);
    let mut pixmap =
        Pixmap::new(width as u32, height as u32).expect("a picture's size is positive and bounded");
    let spirals = spirals(radius as f32, camera.height as f32);
    let linear: Vec<f32> = (0..=255_u8).map(|channel| (f32::from(channel) / 255.0).powf(GAMMA)).collect();
    let lit = |column: usize, row: usize| {
        let dot = &dots[row * camera.width + column];
        let (colour, [gain, gloss]) = match dot.surface {
            Surface::Nothing => (background.colour()?, [1.0, 0.0]),
            _ => {
                let spiral = &spirals[(column % 8 * 27 + row % 8 * 8) % SPIRALS];
                (dot.colour, light(dot, openness(dots, camera, [column, row], spiral)))
            }
        };
        Some(colour.0.map(|channel| linear[usize::from(channel)] * gain + gloss))
    };
    pixmap.data_mut().par_chunks_mut(4 * width).rev().enumerate().for_each(|(row, pixels)| {
        for (column, pixel) in pixels.as_chunks_mut::<4>().0.iter_mut().enumerate() {
            let (mut sum, mut count) = ([0.0; 3], 0.0);
            for part in 0..FINENESS * FINENESS {
                if let Some(colour) =
                    lit(column * FINENESS + part % FINENESS, row * FINENESS + part / FINENESS)
                {
                    sum = [0, 1, 2].map(|channel| sum[channel] + colour[channel]);
                    count += 1.0;
                }
            }
            let alpha = 255.0 * count / (FINENESS * FINENESS) as f32;
            let [red, green, blue] = sum.map(|sum| (sum / count).min(1.0).powf(1.0 / GAMMA) * alpha);
            *pixel = [red, green, blue, alpha].map(|channel| channel.round() as u8);
        }
    });
    pixmap
}

/// They reach from the crevices between bodies to the valleys between colonies.
fn spirals(radius: f32, height: f32) -> Vec<Spiral> {
    let nearest = (0.15 * radius).clamp(1.5, 0.01 * height + 1.5);
    let furthest = (4.0 * radius).clamp(0.04 * height, 0.12 * height);
    let spiral = |spiral: usize| {
        std::array::from_fn(|probe| {
            let share = (probe as f32 + (spiral as f32 * GOLDEN).fract()) / PROBES as f32;
            let distance = nearest * (furthest / nearest).powf(share);
            let (sine, cosine) = (TAU * (probe as f32 * GOLDEN + spiral as f32 / SPIRALS as f32)).sin_cos();
            [cosine, sine].map(|part| (distance * part).round() as i32)
        })
    };
    (0..SPIRALS).map(spiral).collect()
}

/// The share of the sky that a dot sees.
fn openness(dots: &[Dot], camera: &Camera, [column, row]: [usize; 2], spiral: &Spiral) -> f32 {
    let dot = &dots[row * camera.width + column];
    let (normal, mut shadow) = (dot.normal(), 0.0);
    for &[right, up] in spiral {
        let (column, row) =
            (column.wrapping_add_signed(right as isize), row.wrapping_add_signed(up as isize));
        if column < camera.width && row < camera.height {
            let other = &dots[row * camera.width + column];
            if matches!(other.surface, Surface::Wall | Surface::Body) {
                let offset = [right as f32, up as f32, other.height - dot.height];
                let (square, sideways) = (inner(offset, offset), (right * right + up * up) as f32);
                // What is far in front hides the dot from the viewer, but not from the sky.
                let nearness = (12.0 * sideways / square).min(1.0);
                shadow += nearness * (inner(offset, normal) / square.sqrt() - GRAZING).max(0.0);
            }
        }
    }
    (-3.6 * shadow / PROBES as f32).exp()
}

/// What its colour is multiplied by, and the white that is added.
fn light(dot: &Dot, openness: f32) -> [f32; 2] {
    let facing = inner(dot.normal(), LAMP).max(0.0);
    match dot.surface {
        Surface::Body => {
            let gloss = GLOSS * inner(dot.normal(), HALFWAY).max(0.0).powi(40);
            [openness * (AMBIENT * (0.5 + 0.5 * dot.normal()[2]) + DIRECT * facing), openness * gloss]
        }
        Surface::Wall => [openness * (0.55 + 0.5 * facing), 0.0],
        Surface::Sheet | Surface::Nothing => [1.0, 0.0],
    }
}

fn inner(one: [f32; 3], other: [f32; 3]) -> f32 {
    one[0] * other[0] + one[1] * other[1] + one[2] * other[2]
}
