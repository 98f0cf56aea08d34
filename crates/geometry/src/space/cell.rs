//! Whether a box lies in the space, and where to cut it if that is not clear.
//!
//! Where two parts of a union abut, no cell across the seam is in either. A seam on the face of a box is
//! dealt with by cutting there. Any other is a surface that two parts share: the cell is then judged twice,
//! as if it were all on one side and as if it were all on the other.

use glam::BVec3;

use super::placed::Placed;
use super::probe::Probe;
use super::surface::{Side, Surface};
use super::tree::{Leaf, Tree};
use crate::tolerance::ROUNDING;
use crate::{Bounds, Vector};

/// How many shared surfaces may pass through one cell before it has to be cut.
const SEAMS: usize = 3;

/// How many of the surfaces through a cell are searched for a shared one.
const SURFACES: usize = 6;

/// A box to be judged.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell<'a> {
    pub bounds: Bounds,
    /// If there is one, only what lies of this body in the box matters.
    pub body: Option<&'a Probe>,
}

/// What crosses a cell.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Crossings {
    /// The axis and the place of the face nearest to the cell's middle, and how lopsided a cut there is.
    face: Option<(usize, f64, f64)>,
    varies: BVec3,
}

impl Crossings {
    pub fn has_face(&self) -> bool {
        self.face.is_some()
    }

    /// A box's longest edge along which a curved surface in it varies.
    pub fn longest_edge(&self, bounds: &Bounds) -> f64 {
        Vector::select(self.varies, bounds.size(), Vector::ZERO).max_element()
    }
}

/// Surfaces that cross a cell, each with whether its solid is subtracted, and one found on both sides.
#[derive(Default)]
struct SeamSearch {
    seen: [Option<(Surface, bool)>; SURFACES],
    seam: Option<Surface>,
}

impl SeamSearch {
    fn note(&mut self, surface: Surface, subtracted: bool) {
        for slot in &mut self.seen {
            let Some((earlier, earlier_subtracted)) = *slot else {
                *slot = Some((surface, subtracted));
                return;
            };
            if earlier.opposes(&surface) == Some(subtracted == earlier_subtracted) {
                self.seam = Some(earlier);
            }
        }
    }
}

/// The sides of shared surfaces on which the cell is taken to lie.
type Assumptions = [Option<(Surface, Side)>; SEAMS];

impl Cell<'_> {
    /// Where the cell lies.
    pub fn judge(&self, tree: &Tree) -> (Side, Crossings) {
        let mut crossings = Crossings::default();
        (self.judge_assuming(tree, &[None; SEAMS], &mut crossings), crossings)
    }

    fn judge_assuming(&self, tree: &Tree, assumptions: &Assumptions, crossings: &mut Crossings) -> Side {
        let mut search = SeamSearch::default();
        let side = tree.fold(
            Side::RANGE,
            |node| (!node.bounds.meets(&self.bounds)).then_some(Side::of(node.beyond)),
            |leaf| {
                let mut side = self.body.map_or(Side::Crossing, |body| leaf.side_of(body));
                if side == Side::Crossing {
                    side = self.side(leaf, assumptions);
                }
                if side == Side::Crossing {
                    self.note(leaf, assumptions, crossings, &mut search);
                }
                side
            },
        );
        let free = assumptions.iter().position(Option::is_none);
        let (Side::Crossing, Some(seam), Some(free)) = (side, search.seam, free) else { return side };
        let [first, second] = [Side::Inside, Side::Outside].map(|side| {
            let mut assumptions = *assumptions;
            assumptions[free] = Some((seam, side));
            self.judge_assuming(tree, &assumptions, crossings)
        });
        if first == second { first } else { Side::Crossing }
    }

    fn side(&self, leaf: &Leaf, assumptions: &Assumptions) -> Side {
        let solid = &leaf.solid;
        // The box around a round solid says nothing new, and would contradict an assumption.
        let around = solid.round.filter(|_| !solid.cut && assumptions[0].is_some());
        let axes = (0..3).filter(|&axis| around.is_none_or(|round| round.axis == Vector::AXES[axis]));
        let mut side = axes.map(|axis| self.side_along(&solid.bounds, axis)).fold(Side::Inside, Side::min);
        for surface in solid.round.into_iter().flat_map(Surface::of) {
            if side != Side::Outside {
                side = side.min(self.side_of(&surface, assumptions));
            }
        }
        if let Some(mesh) = solid.mesh.as_ref().filter(|_| side != Side::Outside) {
            side = side.min(self.side_of_mesh(mesh, &solid.bounds));
        }
        side.flipped_if(leaf.subtracted)
    }

    /// The cell is pared first, so that triangles on its faces do not cross it.
    fn side_of_mesh(&self, mesh: &Placed, bounds: &Bounds) -> Side {
        let cell = self.bounds.intersection(bounds);
        let margin = self.body.map_or(0.0, |body| 0.25 * body.slack) + mesh.noise;
        let cell = cell.grown(-(0.25 * cell.size()).min(Vector::splat(margin)));
        self.body.map_or_else(|| mesh.side_of_cell(&cell), |body| mesh.side_of_body(body, &cell))
    }

    fn side_along(&self, bounds: &Bounds, axis: usize) -> Side {
        let (low, high) = (bounds.low[axis], bounds.high[axis]);
        let (from, to) = (self.bounds.low[axis], self.bounds.high[axis]);
        Side::decide(!self.precedes(from, low) && !self.precedes(high, to), || {
            !self.precedes(low, to) || !self.precedes(from, high)
        })
    }

    /// Whether one coordinate is clearly less than another.
    fn precedes(&self, less: f64, more: f64) -> bool {
        more - less > self.body.map_or(0.0, |body| 0.5 * body.slack) + ROUNDING * less.abs().min(more.abs())
    }

    fn side_of(&self, surface: &Surface, assumptions: &Assumptions) -> Side {
        let assumed =
            |(seam, side): &(Surface, Side)| seam.opposes(surface).map(|flip| side.flipped_if(flip));
        assumptions.iter().flatten().find_map(assumed).unwrap_or_else(|| {
            if self.body.is_some_and(|body| surface.encloses(body)) {
                Side::Inside
            } else {
                surface.side(&self.bounds)
            }
        })
    }

    fn note(
        &self,
        leaf: &Leaf,
        assumptions: &Assumptions,
        crossings: &mut Crossings,
        search: &mut SeamSearch,
    ) {
        for axis in 0..3 {
            let (from, to) = (self.bounds.low[axis], self.bounds.high[axis]);
            for face in [leaf.solid.bounds.low[axis], leaf.solid.bounds.high[axis]] {
                let lopsided = ((face - from) / (to - from) - 0.5).abs();
                let crosses = self.precedes(from, face) && self.precedes(face, to);
                if crosses && crossings.face.is_none_or(|(_, _, best)| lopsided < best) {
                    crossings.face = Some((axis, face, lopsided));
                }
            }
        }
        for surface in leaf.solid.round.into_iter().flat_map(Surface::of) {
            if self.side_of(&surface, assumptions) == Side::Crossing {
                crossings.varies |= surface.varies();
                search.note(surface, leaf.subtracted);
            }
        }
        if leaf.solid.mesh.is_some() {
            crossings.varies = BVec3::TRUE;
        }
    }

    /// Its two parts: at a face if one crosses it, or else its halves. None if it is too small.
    pub fn cut(&self, crossings: &Crossings) -> Option<[Self; 2]> {
        let (axis, at, _) = crossings.face.unwrap_or_else(|| {
            let axis = Vector::select(crossings.varies, self.bounds.size(), Vector::ZERO).max_position();
            (axis, self.bounds.middle()[axis], 0.0)
        });
        let (from, to) = (self.bounds.low[axis], self.bounds.high[axis]);
        let part = |(low, high)| Self { bounds: self.bounds.with_range(axis, low, high), ..*self };
        (self.precedes(from, at) && self.precedes(at, to)).then(|| [(from, at), (at, to)].map(part))
    }
}
