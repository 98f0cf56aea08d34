//! Biovolume, thickness, roughness and coverage, from a film as a confocal microscope would see it.

use std::ops::Range;

use bioscape_configuration::members::Members;
use bioscape_configuration::readings::Readings;
use bioscape_configuration::statistic;
use bioscape_configuration::store::{Lanes, Store};
use bioscape_configuration::tables::{PIXELS, Substratum, Tables};
use bioscape_geometry::{Body, Bounds, Periods, Vector};
use bioscape_machine::threads;
use bioscape_model::{Statistic, Structure};

/// The image is made in squares of this many pixels a side.
const TILE: usize = 16;
const TILES: usize = PIXELS / TILE;
const PAGES_PER_TASK: usize = 64;

/// All that is measured of a film. Nothing in it depends on the order of the bodies.
pub struct TopView {
    volume: f64,
    area: f64,
    /// For each tile, the thickness at each pixel that has a floor.
    thicknesses: Vec<Vec<f64>>,
    covered: usize,
}

impl TopView {
    pub fn new(tables: &Tables, store: &Store, readings: &Readings, substratum: &Substratum) -> Self {
        let bodies = bodies(tables, store, readings, substratum);
        let volumes = bodies.iter().map(|body| body.shape.volume()).collect();
        let (tiles, floor) = (by_tile(&bodies, substratum, &tables.periods), substratum.floor());
        let seen = threads::tabulate(tiles.len(), 4, |tile| probe(substratum, floor, tile, &tiles[tile]));
        let pixels: usize = seen.iter().map(|(thicknesses, _)| thicknesses.len()).sum();
        Self {
            volume: statistic::of(Statistic::Sum, &[volumes]),
            area: pixels as f64 * substratum.pitch(0) * substratum.pitch(1),
            covered: seen.iter().map(|&(_, covered)| covered).sum(),
            thicknesses: seen.into_iter().map(|(thicknesses, _)| thicknesses).collect(),
        }
    }

    pub fn measure(&self, structure: Structure) -> f64 {
        let all = || self.thicknesses.iter().flatten();
        let pixels = all().count() as f64;
        let mean = || all().sum::<f64>() / pixels;
        match structure {
            Structure::Biovolume => self.volume / self.area,
            Structure::Thickness => mean(),
            // Ra* = Σ |L - mean| / (N mean)
            Structure::Roughness => {
                let mean = mean();
                all().map(|thickness| (thickness - mean).abs()).sum::<f64>() / (pixels * mean)
            }
            Structure::Coverage => self.covered as f64 / pixels,
        }
    }
}

/// The members that have a shape, and their centres in the region.
fn bodies(tables: &Tables, store: &Store, readings: &Readings, substratum: &Substratum) -> Vec<Body> {
    let Substratum { members, among, space, .. } = substratum;
    let among = among.map(|subset| Members::new(&tables.model, subset));
    let passing =
        |&lanes: &Lanes| among.as_ref().map_or(lanes, |it| it.among(tables, store, readings, lanes));
    let pages = store.select(|header| if members.may_count(header.state) { header.counted() } else { 0 }).0;
    threads::concatenate(&threads::map_chunks(&pages, PAGES_PER_TASK, |_, pages| {
        let body = |slot| {
            let (state, frame, body) = (store.state(slot), store.frame(slot), store.body(tables, slot));
            let shape = tables.model.states[state].geometry.form.as_ref()?.shape(&frame).ok()?;
            (space.contains_point(body.centre) && members.counts(&tables.model, state, &frame, body.centre))
                .then_some(Body { shape, ..body })
        };
        pages.iter().map(passing).flat_map(Lanes::slots).filter_map(body).collect()
    }))
}

/// For each tile, the bodies that may reach over it. One across a periodic edge shows on both sides.
fn by_tile(bodies: &[Body], substratum: &Substratum, periods: &Periods) -> Vec<Vec<Body>> {
    let mut tiles = vec![Vec::new(); TILES * TILES];
    let shifts = |axis| periods.length(axis).map_or(vec![0.0], |period| vec![-period, 0.0, period]);
    let (along_x, along_y) = (shifts(0), shifts(1));
    for body in bodies {
        let bounds = body.bounds();
        let reached = |axis, shift| {
            let pixels = pixels_under(substratum, &bounds, axis, shift);
            if pixels.is_empty() { 0..0 } else { pixels.start / TILE..pixels.end.div_ceil(TILE) }
        };
        for &y in &along_y {
            for row in reached(1, y) {
                for &x in &along_x {
                    let image = Body { centre: body.centre + Vector::new(x, y, 0.0), ..*body };
                    reached(0, x).for_each(|column| tiles[row * TILES + column].push(image));
                }
            }
        }
    }
    tiles
}

/// The pixels along an axis whose middles lie under a box, once that is shifted.
fn pixels_under(substratum: &Substratum, bounds: &Bounds, axis: usize, shift: f64) -> Range<usize> {
    let pixel = |at: f64| (at + shift - substratum.bounds.low[axis]) / substratum.pitch(axis) - 0.5;
    let end = (pixel(bounds.high[axis]).floor() + 1.0) as usize;
    pixel(bounds.low[axis]).ceil() as usize..end.min(PIXELS)
}

/// The thickness at each of a tile's pixels that has a floor, and how many of them are covered.
fn probe(substratum: &Substratum, floor: &[Option<f64>], tile: usize, bodies: &[Body]) -> (Vec<f64>, usize) {
    let corner = [tile % TILES * TILE, tile / TILES * TILE];
    let floor_at = |pixel: usize| floor[(corner[1] + pixel / TILE) * PIXELS + corner[0] + pixel % TILE];
    let floor: [Option<f64>; TILE * TILE] = std::array::from_fn(floor_at);
    let (mut thickness, mut is_covered) = ([0.0_f64; TILE * TILE], [false; TILE * TILE]);
    // From the top down, most bodies of a thick film are hidden at every pixel.
    let mut bodies: Vec<_> = bodies.iter().map(|body| (body, body.bounds())).collect();
    bodies.sort_by(|a, b| b.1.high.z.total_cmp(&a.1.high.z));
    for (body, bounds) in bodies {
        let [columns, rows] = [0, 1].map(|axis| {
            let pixels = pixels_under(substratum, &bounds, axis, 0.0);
            pixels.start.max(corner[axis])..pixels.end.min(corner[axis] + TILE)
        });
        let first_layer = 0.5 * body.shape.thickness();
        for row in rows {
            for column in columns.clone() {
                let pixel = (row - corner[1]) * TILE + column - corner[0];
                let Some(floor) = floor[pixel] else { continue };
                if bounds.high.z - floor < thickness[pixel] && bounds.low.z - floor > first_layer {
                    continue;
                }
                if let Some((under, top)) =
                    body.heights_at(substratum.middle(0, column), substratum.middle(1, row))
                {
                    thickness[pixel] = thickness[pixel].max(top - floor);
                    is_covered[pixel] |= under - floor <= first_layer && top > floor;
                }
            }
        }
    }
    let on_floor =
        thickness.into_iter().zip(floor).filter_map(|(thickness, floor)| floor.and(Some(thickness)));
    (on_floor.collect(), is_covered.into_iter().filter(|&covered| covered).count())
}
