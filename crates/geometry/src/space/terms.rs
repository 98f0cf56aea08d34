//! A space as plain data, for one who answers its queries with other arithmetic.

use super::Space;
use super::tree::{Join, Leaf};
use crate::{Bounds, Vector};

/// A solid, or a join of the last two terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Term {
    /// What lies of a ball or a cylinder in a box, or else that box.
    Solid {
        /// The box.
        bounds: Bounds,
        /// The ball or the cylinder.
        round: Option<RoundTerm>,
        /// Whether it stands for everything but that.
        is_subtracted: bool,
        /// Whether the whole space is within it, and no period has cut it.
        is_binding: bool,
    },
    /// An intersection.
    All,
    /// A union.
    Any,
}

/// A cylinder, or with a zero axis a ball.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RoundTerm {
    /// Its centre.
    pub middle: Vector,
    /// A unit vector.
    pub axis: Vector,
    /// Its radius.
    pub radius: f64,
    /// Half its length, which may be infinite.
    pub half_length: f64,
}

impl Space {
    /// The box around it, which is endless where it goes round a period.
    pub fn walls(&self) -> Bounds {
        self.plain.map_or_else(|| *self.outer_walls(), |plain| plain.walls)
    }

    /// The size of such a box around its largest connected piece.
    pub fn largest_room(&self) -> Vector {
        let sizes = self.rooms().iter().map(|room| room.walls.size());
        sizes.max_by(|a, b| a.min_element().total_cmp(&b.min_element())).unwrap_or_default()
    }

    /// Its solids with their periodic images, in postfix order. There are none if it is just its [`walls`](Self::walls),
    /// and a mesh stands for its box.
    pub fn terms(&self) -> Vec<Term> {
        if self.plain.is_some() {
            return Vec::new();
        }
        let join = |how: Join, mut terms: Vec<Term>, more: Vec<Term>| {
            terms.extend(more);
            terms.push(if how == Join::All { Term::All } else { Term::Any });
            terms
        };
        self.tree.reduce(&|_| None, &|leaf| vec![term_of(leaf)], &join)
    }
}

fn term_of(Leaf { solid, subtracted, binding }: &Leaf) -> Term {
    let round = solid.round.map(|round| {
        let half_length = 0.5 * (round.end - round.start);
        let along = if half_length.is_finite() { round.start + half_length } else { 0.0 };
        RoundTerm {
            middle: round.origin + along * round.axis,
            axis: round.axis,
            radius: round.radius,
            half_length,
        }
    });
    let is_binding = *binding && !(solid.cut && round.is_some());
    Term::Solid { bounds: solid.bounds, round, is_subtracted: *subtracted, is_binding }
}
