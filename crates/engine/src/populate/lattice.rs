//! Dense starts, past the limit of random insertion: random sites of a close-packed lattice, then shaken.

use bioscape_configuration::random::Stream;
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::NONE;
use bioscape_geometry::{Body, Rotation, Shape, Space, Vector};
use bioscape_grid::Hits;

use super::scatter::{Bodies, World};

/// Sites are this much farther apart than touching, for rounding.
const GAP: f64 = 1.0 + 1e-7;
/// A lattice with more sites than this for each body, and than [`MOST_SITES`], is not what is missing.
const SITES_PER_BODY: f64 = 50.0;
const MOST_SITES: f64 = 2e7;
/// The shaking gives each body this many moves, or fewer if that makes more than [`MOVES`] in all.
const SWEEPS: usize = 200;
const FEWEST_SWEEPS: usize = 4;
const MOVES: usize = 4_000_000;

/// The room for centres along one axis.
#[derive(Clone, Copy)]
struct Axis {
    low: f64,
    length: f64,
    wraps: bool,
}

impl Axis {
    /// The most planes that are `least` apart, and how far apart they then are. Across a period they must be
    /// a multiple of `repeat`.
    fn planes(&self, least: f64, repeat: f64) -> (f64, f64) {
        let gaps = (self.length / least).floor();
        match self.wraps {
            true if gaps < repeat => (1.0, f64::INFINITY),
            true => (gaps - gaps % repeat, self.length / (gaps - gaps % repeat)),
            false if gaps < 1.0 => (1.0, f64::INFINITY),
            false => (gaps + 1.0, self.length / gaps),
        }
    }

    fn at(&self, plane: u64, spacing: f64) -> f64 {
        self.low + if spacing.is_finite() { plane as f64 * spacing } else { self.length / 2.0 }
    }
}

/// The planes for spheres at the sites whose indices have an even sum: face-centred cubic, stretched to fill
/// the axes, and hexagonal in a layer.
fn close_packed(axes: &[Axis; 3], diameter: f64) -> [(f64, f64); 3] {
    const TRIALS: u32 = 24;
    let spacing = |trial: u32| diameter * (0.5 + 0.5 * f64::from(trial) / f64::from(TRIALS));
    let beside = |other: f64| (diameter * diameter - other * other).max(diameter * diameter / 4.0).sqrt();
    let lattices = (0..=TRIALS).flat_map(|first| (0..=TRIALS).map(move |second| (first, second))).map(
        |(first, second)| {
            let x = axes[0].planes(spacing(first), 2.0);
            let y = axes[1].planes(spacing(second).max(beside(x.1)), 2.0);
            [x, y, axes[2].planes(beside(x.1.min(y.1)), 2.0)]
        },
    );
    lattices.max_by(|a, b| sites(a).total_cmp(&sites(b))).unwrap_or_default()
}

fn sites(planes: &[(f64, f64); 3]) -> f64 {
    planes.iter().map(|planes| planes.0).product()
}

/// Up to `count` bodies that overlap neither each other nor anything in the world.
pub fn pack(world: &World, space: &Space, shape: Shape, count: usize) -> Result<Bodies, Stop> {
    let (periods, bounds) = (&world.tables.periods, space.bounds());
    let mut stream = world.key.with(u64::MAX).stream();
    let turns = [Vector::Z, Vector::X, Vector::Y].map(|axis| Rotation::from_rotation_arc(Vector::Z, axis));
    let mut best = Bodies::new(shape);
    for orientation in turns.into_iter().take(if shape.is_sphere() { 1 } else { 3 }) {
        let half = shape.half_extents(orientation) * GAP;
        let axes = [0, 1, 2].map(|axis| {
            let wraps = periods.length(axis).is_some_and(|period| bounds.size()[axis] >= period);
            let margin = if wraps { 0.0 } else { half[axis].min(bounds.size()[axis] / 2.0) };
            Axis { low: bounds.low[axis] + margin, length: bounds.size()[axis] - 2.0 * margin, wraps }
        });
        let planes = match shape {
            Shape::Sphere { .. } => close_packed(&axes, 2.0 * half.x),
            _ => [0, 1, 2].map(|axis| axes[axis].planes(2.0 * half[axis], 1.0)),
        };
        if sites(&planes) > MOST_SITES.max(SITES_PER_BODY * count as f64) {
            continue;
        }
        let [nx, ny, nz] = planes.map(|planes| planes.0 as u64);
        let (mut found, mut hits) = (Bodies::new(shape), Hits::default());
        for indices in (0..nx * ny * nz).map(|site| [site % nx, site / nx % ny, site / nx / ny]) {
            Stop::if_interrupted(world.interrupt)?;
            let centre =
                Vector::from_array([0, 1, 2].map(|axis| axes[axis].at(indices[axis], planes[axis].1)));
            let body = Body { shape, centre, orientation };
            if (!shape.is_sphere() || indices.iter().sum::<u64>() % 2 == 0)
                && space.contains(&body)
                && world.room.is_clear(world.tables, world.store, &body, NONE, &mut hits)
            {
                found.push(&body);
            }
        }
        best = if found.len() > best.len() { found } else { best };
    }
    if best.len() < count {
        return Ok(best);
    }
    // Each site is kept with the chance that leaves exactly `count`, in spatial order.
    let mut chosen = Bodies::new(shape);
    for index in 0..best.len() {
        if stream.below(best.len() - index) < count - chosen.len() {
            chosen.push(&best.get(index));
        }
    }
    shake(world, space, &mut chosen, &mut stream)?;
    // Who gets which place must not follow from the lattice.
    let mut order: Vec<u32> = (0..count as u32).collect();
    stream.shuffle(&mut order);
    Ok(chosen.select(&order))
}

/// Random moves that keep bodies apart and melt the lattice.
fn shake(world: &World, space: &Space, bodies: &mut Bodies, stream: &mut Stream) -> Result<(), Stop> {
    const STEP: f64 = 0.4;
    const TURN: f64 = 0.3;
    let (shape, mut hits) = (bodies.shape, Hits::default());
    let freedom = space.freedom(&shape);
    for _ in 0..(MOVES / bodies.len().max(1)).clamp(FEWEST_SWEEPS, SWEEPS) {
        let mut grid = bodies.grid(world);
        for index in 0..bodies.len() {
            Stop::if_interrupted(world.interrupt)?;
            let (mut body, share) = (bodies.get(index), stream.uniform());
            let step = STEP * share * shape.thickness() * freedom.direction(&mut stream.source());
            body.centre = world.tables.periods.wrap(body.centre + step);
            body.orientation = freedom.turn(&shape, body.orientation, TURN * share, &mut stream.source());
            if space.contains(&body)
                && bodies.overlapping(world, &grid, body, &mut hits).all(|other| other == index)
                && world.room.is_clear(world.tables, world.store, &body, NONE, &mut hits)
            {
                grid.insert(body.centre, index as u32);
                bodies.centres[index] = body.centre;
                bodies.orientations.get_mut(index).into_iter().for_each(|own| *own = body.orientation);
            }
        }
    }
    Ok(())
}
