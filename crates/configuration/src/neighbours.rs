//! What the sense `near` counts.

use bioscape_geometry::{Periods, Vector};
use bioscape_grid::{Batch, Coordinates, Grid, Hits};
use bioscape_machine::{LANES, lanes};
use bioscape_model::{Expression, Near, Scope, SubsetIndex, Value};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::tables::Tables;

/// No two centres are farther apart, and its square is finite.
const WIDEST: f64 = 1e150;
/// How many words of bits stand for the members that a count has seen.
const SEEN_WORDS: usize = 64;

/// Where the members of a subset were.
pub struct Neighbours {
    pub subset: SubsetIndex,
    pub members: Vec<Neighbour>,
    /// What the subset's test reads, one member after another.
    values: Vec<f64>,
    test: Option<Expression>,
    grid: Grid,
    periods: Periods,
}

/// What some lanes of a page have counted. It is the answer only for the very same entity, place and radius.
pub struct Counted {
    pub subset: SubsetIndex,
    pub lanes: u64,
    pub ids: [u64; LANES],
    pub centres: Coordinates,
    pub radii: [f64; LANES],
    pub counts: [f64; LANES],
}

impl Counted {
    #[inline]
    pub fn answer(
        &self,
        subset: SubsetIndex,
        lane: usize,
        id: u64,
        centre: Vector,
        radius: f64,
    ) -> Option<f64> {
        let is_asked = (self.subset == subset) & (self.lanes >> lane & 1 == 1) & (self.radii[lane] == radius);
        let is_same =
            (self.ids[lane] == id) & ([0, 1, 2].map(|axis| self.centres[axis][lane]) == centre.to_array());
        (is_asked & is_same).then_some(self.counts[lane])
    }
}

/// Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Neighbour {
    pub id: u64,
    pub centre: [f64; 3],
}

impl Neighbours {
    /// For queries of any radius. It is fastest for the one given, or else for about the members' spacing.
    pub fn new(
        tables: &Tables,
        subset: SubsetIndex,
        members: Vec<Neighbour>,
        values: Vec<f64>,
        radius: Option<f64>,
    ) -> Self {
        let centres = members.iter().map(|member| Vector::from(member.centre));
        let spacing = || {
            let bounds =
                centres.clone().fold(bioscape_geometry::Bounds::EMPTY, |all, one| all.including(one));
            bounds.size().max_element() / (members.len() as f64).cbrt()
        };
        let radius = Some(radius.unwrap_or_else(spacing)).filter(|radius| (1e-100..1e100).contains(radius));
        let radius = radius.unwrap_or(1.0);
        let mut grid = Grid::new(tables.tuning.level, tables.periods, radius);
        let fill = |index: usize, batch: &mut Batch| {
            let centres = members[index * LANES..].iter().map(|member| Vector::from(member.centre));
            batch.gather(centres, (index * LANES) as u32);
        };
        grid.build(radius, members.len(), members.len().div_ceil(LANES), &mut Default::default(), &fill);
        let test = tables.model.subsets[subset].test.clone();
        Self { subset, members, values, test, grid, periods: tables.periods }
    }

    /// What the test reads of a member.
    pub fn values_of(&self, member: usize) -> &[f64] {
        let width = self.values.len() / self.members.len();
        &self.values[member * width..][..width]
    }

    /// How many others are within a radius of an entity, and pass the test with its values. NaN for a radius that is negative.
    pub fn count(&self, id: u64, centre: Vector, radius: f64, given: &[f64]) -> f64 {
        if radius.is_nan() || radius < 0.0 || centre.is_nan() {
            return f64::NAN;
        }
        let mut hits = Hits::default();
        self.grid.near(centre, radius.min(WIDEST), &mut hits);
        self.count_among(id, centre, radius, given, hits.payloads())
    }

    /// Replaces the radius in each of some lanes with its [`count`](Self::count).
    pub fn count_each(
        &self,
        ids: &[u64; LANES],
        centres: &Coordinates,
        among: u64,
        given: &[[f64; LANES]],
        radii: &mut [f64; LANES],
    ) {
        let batch = Batch { coordinates: *centres, payloads: [u32::MAX; LANES], lanes: among };
        let given =
            |lane: usize| -> SmallVec<[f64; Near::MOST_GIVEN]> { given.iter().map(|it| it[lane]).collect() };
        let Some(radius) = lanes(among).next().map(|lane| radii[lane]) else { return };
        if !(0.0..WIDEST).contains(&radius) || lanes(among).any(|lane| radii[lane] != radius) {
            return lanes(among).for_each(|lane| {
                radii[lane] = self.count(ids[lane], batch.point(lane), radii[lane], &given(lane))
            });
        }
        let (mut hits, mut candidates) = (Hits::default(), Vec::new());
        self.grid.near_others(&batch, radius, &mut hits);
        let starts = hits.by_lane(&mut candidates);
        for lane in lanes(among) {
            let own = &candidates[starts[lane] as usize..starts[lane + 1] as usize];
            radii[lane] = self.count_among(ids[lane], batch.point(lane), radius, &given(lane), own);
        }
    }

    /// The grid may give a member more than once, but seldom does. Only if two share a bit are they sorted.
    #[inline]
    fn count_among(&self, id: u64, centre: Vector, radius: f64, given: &[f64], candidates: &[u32]) -> f64 {
        let periods = self.periods;
        let is_near = |&index: &u32| {
            let other = &self.members[index as usize];
            let between = periods.separation(centre, other.centre.into());
            (other.id != id) & (between.length_squared() <= radius * radius)
                && self
                    .test
                    .as_ref()
                    .is_none_or(|test| test.holds(&Pair { given, own: self.values_of(index as usize) }))
        };
        let (mut seen, mut shared) = ([0_u64; SEEN_WORDS], 0);
        for &index in candidates {
            let (word, bit) = (index as usize / 64 % SEEN_WORDS, 1 << (index % 64));
            shared |= seen[word] & bit;
            seen[word] |= bit;
        }
        if shared == 0 {
            return candidates.iter().filter(|index| is_near(index)).count() as f64;
        }
        let mut near: Vec<u32> = candidates.iter().copied().filter(is_near).collect();
        near.sort_unstable();
        near.dedup();
        near.len() as f64
    }
}

/// The frame of a test: the values of the one that looks, and then those of the one that is looked at.
struct Pair<'a> {
    given: &'a [f64],
    own: &'a [f64],
}

impl Scope for Pair<'_> {
    fn variable(&self, index: usize) -> Value {
        Value::Number(self.given.get(index).copied().unwrap_or_else(|| self.own[index - self.given.len()]))
    }
}
