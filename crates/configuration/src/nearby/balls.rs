//! Balls of any sizes, each with a number.

use bioscape_geometry::{Body, Periods, Vector};
use bioscape_grid::{Batch, Grid, Hits};
use bioscape_machine::{LANES, threads};

use super::{CLASS_RATIO, SizeClass};
use crate::tables::Tables;

const BALLS_PER_TASK: usize = 2048;

/// With radius 0 it is empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ball {
    pub centre: Vector,
    pub radius: f64,
}

impl Ball {
    #[inline]
    pub fn around(body: &Body) -> Self {
        Self { centre: body.centre, radius: body.shape.reach() }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.radius == 0.0
    }

    /// Grows about its centre until it holds another.
    #[inline]
    pub fn include(&mut self, other: Self, periods: &Periods) {
        if self.is_empty() {
            *self = other;
        } else if !other.is_empty() {
            self.radius =
                self.radius.max(periods.separation(self.centre, other.centre).length() + other.radius);
        }
    }

    #[inline]
    pub fn holds(&self, other: &Self, periods: &Periods) -> bool {
        let spare = self.radius - other.radius;
        spare >= 0.0 && periods.separation(self.centre, other.centre).length_squared() <= spare * spare
    }

    #[inline]
    pub fn meets(&self, other: &Self, periods: &Periods) -> bool {
        let radii = self.radius + other.radius;
        !self.is_empty()
            && !other.is_empty()
            && periods.separation(self.centre, other.centre).length_squared() <= radii * radii
    }
}

#[derive(Default)]
pub struct Balls(Vec<(SizeClass, Grid)>);

impl Balls {
    /// Some that are not empty.
    pub fn of(tables: &Tables, balls: &[(Ball, u32)]) -> Self {
        let mut classes = Vec::new();
        let mut ceiling = f64::INFINITY;
        loop {
            let largest_of = |_, balls: &[(Ball, u32)]| {
                balls.iter().map(|ball| ball.0.radius).filter(|&radius| radius <= ceiling).fold(0.0, f64::max)
            };
            let largest =
                threads::map_chunks(balls, BALLS_PER_TASK, largest_of).into_iter().fold(0.0, f64::max);
            if largest == 0.0 {
                return Self(classes);
            }
            ceiling = largest / CLASS_RATIO;
            let is_member = |radius: f64| radius > ceiling && radius <= largest;
            let members = threads::filter_map(balls, BALLS_PER_TASK, |_, &(ball, number)| {
                is_member(ball.radius).then_some((ball.centre, number))
            });
            let mut grid = Grid::new(tables.tuning.level, tables.periods, 2.0 * largest);
            let fill = |index: usize, batch: &mut Batch| {
                for (lane, &(centre, number)) in members[index * LANES..].iter().take(LANES).enumerate() {
                    batch.set(lane, centre, number);
                }
            };
            grid.build(
                2.0 * largest,
                members.len(),
                members.len().div_ceil(LANES),
                &mut Default::default(),
                &fill,
            );
            classes.push((SizeClass { ceiling: largest, largest }, grid));
        }
    }

    pub fn add(&mut self, tables: &Tables, ball: Ball, number: u32) {
        let index = self.0.iter().position(|(class, _)| class.holds(ball.radius)).unwrap_or(self.0.len());
        if index == self.0.len() {
            let grid = Grid::new(tables.tuning.level, tables.periods, ball.radius);
            self.0.push((SizeClass::around(ball.radius), grid));
        }
        let (class, grid) = &mut self.0[index];
        class.largest = class.largest.max(ball.radius);
        grid.insert(ball.centre, number);
    }

    /// The numbers of at least those that meet a ball, perhaps more than once.
    #[inline]
    pub fn near<'hits>(&self, ball: Ball, hits: &'hits mut Hits) -> &'hits [u32] {
        hits.clear();
        self.0.iter().for_each(|(class, grid)| grid.near(ball.centre, ball.radius + class.largest, hits));
        hits.payloads()
    }
}
