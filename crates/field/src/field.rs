//! One field's values, and where they are held.

use std::sync::Arc;

use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes};

use crate::grid::{Face, Grid};
use crate::pages::{Column, Pages, has, map_ranges, map_stretches, masked, sum_of};
use crate::selection::Selection;

/// Something that keeps a part of a field at a value. Its voxels are given by [`Solver::hold`](crate::Solver::hold).
#[derive(Clone, Debug, Default)]
pub struct Hold {
    /// The faces that it keeps, on the sides of the grid.
    pub faces: Vec<Face>,
    /// The well-mixed field that gives the value and pays for what flows out, if one does.
    pub reactor: Option<usize>,
    /// Whether only the drift passes through its faces.
    pub is_outlet: bool,
}

/// What is stored for a voxel: its concentration or, where it has run out, minus the pace of those that take it.
///
/// A concentration `u` and a pace `θ` obey `u ≥ 0`, `θ ≤ 1` and `u (1 − θ) = 0`, so one number holds both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level(pub f64);

impl Level {
    /// What sources see where a field has run out. It is above 0, so that `k * (F > 0)` still asks for `k`.
    pub const TRACE: f64 = 1e-150;
    /// A source below this takes a field that has run out. One that vanishes with the field stays above it.
    pub const TAKING: f64 = -1e-60;

    /// The concentration.
    #[inline(always)]
    pub fn concentration(self) -> f64 {
        if self.0 < 0.0 { 0.0 } else { self.0 }
    }

    /// The concentration that sources are to see.
    #[inline(always)]
    pub fn seen(self) -> f64 {
        if self.0 < 0.0 { Self::TRACE } else { self.0 }
    }

    /// Whether the field has run out.
    #[inline(always)]
    pub fn has_run_out(self) -> bool {
        self.0 < 0.0
    }

    /// The factor by which those that take the field are slowed.
    #[inline(always)]
    pub fn pace(self) -> f64 {
        if self.0 < 0.0 { -self.0 } else { 1.0 }
    }
}

/// A field over some voxels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    /// The mean concentration. Like the extremes, it is NaN over no voxels.
    pub mean: f64,
    /// The least.
    pub least: f64,
    /// The greatest.
    pub greatest: f64,
    /// The amount, without that in voxels that are part of a reactor.
    pub total: f64,
}

/// A concentration on a grid.
#[derive(Clone)]
pub struct Field {
    pub(crate) grid: Arc<Grid>,
    pub(crate) volume: f64,
    pub(crate) levels: Pages<f64>,
    /// The levels when the step began.
    pub(crate) before: Pages<f64>,
    pub(crate) holds: Vec<Hold>,
    /// For each hold, the voxels that it keeps.
    pub(crate) held: Vec<Vec<u64>>,
    /// The members that no hold keeps.
    pub(crate) free: Vec<u64>,
    pub(crate) faces: Vec<HeldFace>,
}

#[derive(Clone, Copy)]
pub(crate) struct HeldFace {
    pub face: Face,
    pub hold: usize,
    pub value: f64,
    /// The shares that leave and enter.
    pub shares: [f32; 2],
}

impl Field {
    pub(crate) fn new(grid: Arc<Grid>, volume: f64, holds: Vec<Hold>) -> Self {
        let mut faces = Vec::new();
        for (hold, Hold { faces: own, .. }) in holds.iter().enumerate().rev() {
            faces.extend(own.iter().map(|&face| HeldFace { face, hold, value: 0.0, shares: [0.0; 2] }));
        }
        faces.sort_by_key(|held| held.face);
        faces.dedup_by_key(|held| held.face);
        Self {
            volume,
            levels: Pages::zeros(grid.pages()),
            before: Pages::zeros(grid.pages()),
            held: vec![vec![0; grid.pages()]; holds.len()],
            free: grid.members().to_vec(),
            holds,
            faces,
            grid,
        }
    }

    /// Its grid.
    #[inline]
    pub fn grid(&self) -> &Arc<Grid> {
        &self.grid
    }

    /// The volume of a voxel.
    #[inline]
    pub fn volume(&self) -> f64 {
        self.volume
    }

    /// The [`Level`] at each place of the grid. With the voxels that are held, they are all of a field's state.
    #[inline]
    pub fn levels(&self) -> &[Column] {
        &self.levels
    }

    /// The same, to be set. Places with no member must stay at 0.
    pub fn levels_mut(&mut self) -> &mut [Column] {
        &mut self.levels
    }

    /// A voxel's level.
    #[inline(always)]
    pub fn level(&self, voxel: usize) -> Level {
        Level(self.levels.flat()[voxel])
    }

    /// For each hold and each page, the voxels that it keeps.
    pub fn held(&self) -> &[Vec<u64>] {
        &self.held
    }

    /// Each reactor, with the voxels that are part of it.
    pub(crate) fn reactors(&self) -> impl Iterator<Item = (usize, &[u64])> {
        self.holds.iter().zip(&self.held).filter_map(|(hold, held)| Some((hold.reactor?, &held[..])))
    }

    /// The slope along an axis: between a voxel's neighbours, or between itself and the only one.
    pub fn gradient(&self, voxel: usize, axis: usize) -> f64 {
        let ends = [2 * axis, 2 * axis + 1].map(|direction| self.grid.neighbour(voxel, direction));
        let [below, above] = ends.map(|end| self.level(end.unwrap_or(voxel)).concentration());
        match ends.iter().flatten().count() {
            0 => 0.0,
            steps => (above - below) / (steps as f64 * self.grid.spacing()[axis]),
        }
    }

    /// Raises the concentration in those of some voxels that are not held, each by its share, or lowers it as far as 0.
    pub fn add(&mut self, Selection { whole, parts }: &Selection, change: f64) {
        let raise = |level: &mut f64, by: f64| *level = (Level(*level).concentration() + by).max(0.0);
        for ((levels, voxels), free) in self.levels.iter_mut().zip(whole).zip(&self.free) {
            lanes(voxels & free).for_each(|lane| raise(&mut levels[lane], change));
        }
        for &(voxel, share) in parts.iter().filter(|part| has(&self.free, part.0)) {
            raise(&mut self.levels.flat_mut()[voxel], share * change);
        }
    }

    /// The reactor that a voxel is part of.
    pub(crate) fn reactor_at(&self, voxel: usize) -> Option<usize> {
        self.reactors().find(|(_, held)| has(held, voxel)).map(|(reactor, _)| reactor)
    }

    /// Sets a voxel that belongs, unless it is held.
    pub fn set_unless_held(&mut self, voxel: usize, level: Level) {
        if has(&self.free, voxel) {
            self.levels.flat_mut()[voxel] = level.0;
        }
    }

    /// Gives a hold its value at each point.
    pub fn supply(&mut self, hold: usize, value: impl Fn(Vector) -> f64 + Sync) {
        let grid = &self.grid;
        for held in self.faces.iter_mut().filter(|held| held.hold == hold) {
            held.value = value(grid.centre_of_face(held.face));
        }
        fill(&mut self.levels, &self.held[hold], |voxel| value(grid.centre(voxel)));
    }

    /// Gives a hold one value.
    pub fn supply_evenly(&mut self, hold: usize, value: f64) {
        self.faces.iter_mut().filter(|held| held.hold == hold).for_each(|held| held.value = value);
        fill(&mut self.levels, &self.held[hold], |_| value);
    }

    /// The greatest concentration.
    pub fn greatest(&self) -> f64 {
        let of_pages = |pages: std::ops::Range<usize>| {
            let mut greatest = [0.0; LANES];
            for levels in &self.levels[pages] {
                for (greatest, &level) in greatest.iter_mut().zip(levels) {
                    *greatest = if level > *greatest { level } else { *greatest };
                }
            }
            greatest.into_iter().fold(0.0, f64::max)
        };
        map_ranges(self.levels.len(), of_pages).into_iter().fold(0.0, f64::max)
    }

    /// The field over some members. The mean and the amount take each by its share.
    pub fn summary(&self, Selection { whole: voxels, parts: shared }: &Selection) -> Summary {
        let mut parts = map_ranges(self.levels.len(), |pages| {
            let mut sums = [[0.0; LANES]; 2];
            let mut extremes = [[f64::INFINITY; LANES], [f64::NEG_INFINITY; LANES]];
            for page in pages.filter(|&page| voxels[page] != 0) {
                let own = self.reactors().fold(voxels[page], |own, (_, held)| own & !held[page]);
                for lane in lanes(voxels[page]) {
                    let value = Level(self.levels[page][lane]).concentration();
                    sums[0][lane] += value;
                    sums[1][lane] += masked(own, lane, value);
                    extremes[0][lane] = value.min(extremes[0][lane]);
                    extremes[1][lane] = value.max(extremes[1][lane]);
                }
            }
            let least = extremes[0].into_iter().fold(f64::INFINITY, f64::min);
            [sum_of(sums[0]), sum_of(sums[1]), least, extremes[1].into_iter().fold(0.0, f64::max)]
        });
        parts.extend(shared.iter().map(|&(voxel, share)| {
            let value = self.level(voxel).concentration();
            let is_own = self.reactor_at(voxel).is_none();
            [share * value, if is_own { share * value } else { 0.0 }, value, value]
        }));
        let column = |index: usize| parts.iter().map(move |part| part[index]);
        let whole = voxels.iter().map(|mask| f64::from(mask.count_ones()));
        let count: f64 = whole.chain(shared.iter().map(|part| part.1)).sum();
        let if_any = |value: f64| if count > 0.0 { value } else { f64::NAN };
        Summary {
            mean: if_any(column(0).sum::<f64>() / count),
            total: column(1).sum::<f64>() * self.volume,
            least: if_any(column(2).fold(f64::INFINITY, f64::min)),
            greatest: if_any(column(3).fold(0.0, f64::max)),
        }
    }
}

pub(crate) fn fill(levels: &mut [Column], voxels: &[u64], value: impl Fn(usize) -> f64 + Sync) {
    map_stretches([levels], |first, stretches| {
        for (page, levels) in (first..).zip(stretches[0].iter_mut()) {
            match voxels[page] {
                u64::MAX => (0..LANES).for_each(|lane| levels[lane] = value(page * LANES + lane)),
                some => lanes(some).for_each(|lane| levels[lane] = value(page * LANES + lane)),
            }
        }
    });
}
