//! Grids and reactions for the tests.

use std::sync::Arc;

use bioscape_field::{
    Couplings, Diffusion, Drift, Grid, Group, Hold, Level, MIXED, Pattern, Rates, Slopes, Solver, Sources,
};
use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::{LANES, Level as Width, lanes};

pub const STILL: Drift = Drift::Uniform(Vector::ZERO);

/// Voxels of side 1 from the origin on.
pub fn bounds(counts: [usize; 3]) -> Bounds {
    Bounds { low: Vector::ZERO, high: Vector::from(counts.map(|count| count as f64)) }
}

pub fn carved(
    counts: [usize; 3],
    periodic: [bool; 3],
    contains: impl Fn(Vector) -> bool + Sync,
) -> Arc<Grid> {
    Arc::new(Grid::new(&bounds(counts), counts, periodic, contains, |_, _| true))
}

pub fn plain(counts: [usize; 3]) -> Arc<Grid> {
    carved(counts, [false; 3], |_| true)
}

pub fn top(grid: &Grid, reactor: Option<usize>) -> Hold {
    Hold { faces: grid.faces(2, true).collect(), reactor, is_outlet: false }
}

pub fn members(grid: &Grid) -> Vec<usize> {
    grid.voxels().filter(|&voxel| grid.belongs(voxel)).collect()
}

/// For so many well-mixed fields and so many on a grid, which all depend on each other.
pub fn couplings(counts: [usize; 2], is_reversible: bool) -> Couplings {
    Couplings { patterns: counts.map(|count| Arc::new(Pattern::full(count))).into(), is_reversible }
}

/// One group of fields that diffuse alike, and whose holds are at 1.
pub fn solver(grid: &Arc<Grid>, holds: Vec<Vec<Hold>>, volumes: &[f64], diffusion: f64, tick: f64) -> Solver {
    let mut solver = Solver::new(volumes, couplings([volumes.len(), holds.len()], false), tick, Width::new());
    solver.add_group(grid.clone(), holds.clone());
    for (field, holds) in holds.iter().enumerate() {
        solver.carry(1, field, Diffusion::Uniform(diffusion), STILL);
        (0..holds.len()).for_each(|hold| solver.field_mut(1, field).supply_evenly(hold, 1.0));
    }
    solver
}

pub fn start(solver: &mut Solver, group: usize, field: usize, value: impl Fn(Vector) -> f64) {
    let field = solver.field_mut(group, field);
    let grid = field.grid().clone();
    for voxel in members(&grid) {
        field.levels_mut()[voxel / LANES][voxel % LANES] = value(grid.centre(voxel));
    }
}

pub fn total(solver: &Solver, group: usize, field: usize) -> f64 {
    let group = &solver.groups()[group];
    group.fields[field].summary(&bioscape_field::Selection::of(group.grid.members())).total
}

/// A number in `[0, 1)` that looks random.
pub fn noise(point: Vector) -> f64 {
    let mix = |hash: u64, part: f64| {
        let hash = (hash ^ part.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (hash ^ hash >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) ^ hash >> 32
    };
    (point.to_array().into_iter().fold(7, mix) >> 11) as f64 / (1_u64 << 53) as f64
}

/// One taker in each voxel of the grid, whose rates follow from the place and the concentrations.
pub struct Reaction<Law> {
    pub law: Law,
    /// For each well-mixed field, the amount per time that is fed, and the volume per time that is washed out.
    pub feeds: Vec<[f64; 2]>,
    /// The amount per time that each field of the grid got at the last evaluation.
    pub given: Vec<f64>,
}

pub fn reaction<const COUNT: usize, Law: Fn(Vector, [f64; COUNT]) -> [f64; COUNT]>(
    law: Law,
) -> Reaction<Laws<Law, COUNT>> {
    Reaction { law: Laws(law), feeds: Vec::new(), given: Vec::new() }
}

pub struct Laws<Law, const COUNT: usize>(pub Law);

impl<const COUNT: usize, Law: Fn(Vector, [f64; COUNT]) -> [f64; COUNT]> Laws<Law, COUNT> {
    /// The unslowed rates, and the pace that each field sets.
    fn at(&self, group: &Group, voxel: usize) -> ([f64; COUNT], [f64; COUNT], [f64; COUNT]) {
        let levels: [Level; COUNT] = std::array::from_fn(|field| group.fields[field].level(voxel));
        let seen = levels.map(Level::seen);
        let rates = self.0(group.grid.centre(voxel), seen);
        let pace = |field: usize| if rates[field] < Level::TAKING { levels[field].pace() } else { 1.0 };
        (seen, rates, std::array::from_fn(pace))
    }

    fn slowed(&self, group: &Group, voxel: usize) -> [f64; COUNT] {
        let (_, rates, paces) = self.at(group, voxel);
        rates.map(|rate| rate * paces.iter().product::<f64>())
    }
}

impl<const COUNT: usize, Law: Fn(Vector, [f64; COUNT]) -> [f64; COUNT] + Sync> Sources
    for Reaction<Laws<Law, COUNT>>
{
    fn evaluate(&mut self, groups: &[Group]) {
        let rates: Vec<_> =
            members(&groups[1].grid).iter().map(|&voxel| self.law.slowed(&groups[1], voxel)).collect();
        self.given = (0..COUNT).map(|field| rates.iter().map(|rates| rates[field]).sum()).collect();
    }

    fn add_rates(&self, groups: &[Group], group: usize, page: usize, rates: &mut [Rates]) {
        if group == MIXED {
            for ((rates, field), [feed, washout]) in
                rates.iter_mut().zip(&groups[MIXED].fields).zip(&self.feeds)
            {
                rates.net[0] += feed - washout * field.level(0).seen();
                rates.gross[0] += feed;
            }
            return;
        }
        for lane in lanes(groups[group].grid.members()[page]) {
            for (rates, rate) in rates.iter_mut().zip(self.law.slowed(&groups[group], page * LANES + lane)) {
                rates.net[lane] += rate;
                rates.gross[lane] += rate.abs();
            }
        }
    }

    fn is_interrupted(&self) -> bool {
        false
    }

    fn differentiate(&mut self, _: &[Group], _: Option<&[Vec<f64>]>) {}

    fn add_slopes(&self, groups: &[Group], group: usize, page: usize, slopes: &mut Slopes) {
        if group == MIXED {
            for (field, [_, washout]) in self.feeds.iter().enumerate() {
                slopes.by_concentration(field, field)[0] -= washout;
            }
            return;
        }
        let group = &groups[group];
        for lane in lanes(group.grid.members()[page]) {
            let voxel = page * LANES + lane;
            let (seen, rates, paces) = self.law.at(group, voxel);
            for column in 0..COUNT {
                let mut moved = seen;
                moved[column] += 1e-7 * seen[column] + 1e-10;
                let others = self.law.0(group.grid.centre(voxel), moved);
                let other_paces: f64 =
                    (0..COUNT).filter(|&field| field != column).map(|field| paces[field]).product();
                for row in 0..COUNT {
                    let slope = (others[row] - rates[row]) / (moved[column] - seen[column]);
                    slopes.by_concentration(row, column)[lane] += slope * other_paces * paces[column];
                    if rates[column] < Level::TAKING {
                        slopes.by_pace(row, column)[lane] += rates[row] * other_paces;
                    }
                }
            }
        }
    }
}
