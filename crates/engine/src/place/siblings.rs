//! Overlaps among the products of one redex, in a time that grows in proportion to their number.

use bioscape_configuration::nearby::{Ball, Balls};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Periods};
use bioscape_grid::Hits;

use super::piece::Piece;

/// Bodies that are put down one after another, and stay where they were put.
#[derive(Default)]
pub struct Siblings {
    balls: Balls,
    indexed: usize,
    hits: Hits,
}

impl Siblings {
    /// Whether the body at an index overlaps none before it.
    #[inline]
    pub fn is_apart<'a>(
        &mut self,
        tables: &Tables,
        periods: &Periods,
        last: usize,
        body: impl Fn(usize) -> &'a Body,
    ) -> bool {
        let overlaps = |other: usize| body(last).overlaps(body(other), periods);
        if last <= tables.tuning.siblings {
            // The latest are the likeliest to be in the way.
            return !(0..last).rev().any(overlaps);
        }
        for index in (self.indexed..last).filter(|&index| body(index).shape.reach() > 0.0) {
            self.balls.add(tables, Ball::around(body(index)), index as u32);
        }
        self.indexed = last;
        let ball = Ball { centre: periods.wrap(body(last).centre), radius: body(last).shape.reach() };
        !self.balls.near(ball, &mut self.hits).iter().any(|&other| overlaps(other as usize))
    }
}

/// Whether any two of so many bodies overlap.
#[inline]
pub fn any_overlap<'a>(tables: &Tables, count: usize, body: impl Fn(usize) -> &'a Body + Copy) -> bool {
    let mut siblings = Siblings::default();
    !(1..count).all(|last| siblings.is_apart(tables, &tables.periods, last, body))
}

/// Whether any two pieces overlap.
#[inline]
pub fn overlap_among(tables: &Tables, pieces: &[Piece]) -> bool {
    any_overlap(tables, pieces.len(), |index| &pieces[index].body)
}
