//! A mesh at its place, and on which side of it things lie.

use std::sync::Arc;

use super::leg::{Hit, Leg};
use super::probe::Probe;
use super::surface::Side;
use crate::distance::point_to_bounds;
use crate::mesh::Triangle;
use crate::tolerance::{NUDGE, rounding};
use crate::{Bounds, Mesh, Vector};

/// A point on a triangle takes several times the operations of one on a box.
const ROUNDINGS: f64 = 4.0;

/// Enough halvings of a box, along three axes, to exhaust the digits of its corners.
const HALVINGS: u32 = 160;

/// A mesh, or a periodic image of it.
#[derive(Clone, Debug)]
pub(super) struct Placed {
    mesh: Arc<Mesh>,
    shift: Vector,
    /// The error to expect in a distance from its surface.
    pub noise: f64,
}

impl Placed {
    pub fn new(mesh: &Arc<Mesh>, shift: Vector) -> Self {
        let Bounds { low, high } = mesh.bounds();
        let noise = ROUNDINGS * (rounding(low.abs().max(high.abs())) + rounding(shift));
        Self { mesh: mesh.clone(), shift, noise }
    }

    pub fn shifted(&self, by: Vector) -> Self {
        Self::new(&self.mesh, self.shift + by)
    }

    /// The least box around its triangles.
    pub fn bounds(&self) -> Bounds {
        self.mesh.bounds().shifted(self.shift)
    }

    /// The size of the whole surface, of which it may be a part.
    pub fn span(&self) -> Vector {
        self.mesh.span()
    }

    /// Whether the point is inside. On the surface it may be either.
    pub fn surrounds(&self, point: Vector) -> bool {
        self.side_of_ball(point, 0.0)
            .map_or_else(|| self.mesh.surrounds(point - self.shift), |side| side == Side::Inside)
    }

    /// The nearest triangle, and its nearest point.
    pub fn nearest(&self, point: Vector) -> Option<(Triangle, Vector)> {
        let (triangle, foot) = self.mesh.nearest(point - self.shift, f64::INFINITY)?;
        Some((triangle.map(|corner| corner + self.shift), foot + self.shift))
    }

    /// The unit normal of one of its triangles that points out of it, or zero if that has no area.
    pub fn outward(&self, triangle: &Triangle) -> Vector {
        let normal = triangle.normal().normalize_or_zero();
        let middle = triangle.0.iter().sum::<Vector>() / 3.0;
        if self.surrounds(middle + normal * (NUDGE * self.noise)) { -normal } else { normal }
    }

    /// Shows `visitor` what lies `within` a box of each triangle whose own box meets `near`.
    pub fn triangles(&self, within: &Bounds, near: &Bounds, mut visitor: impl FnMut(Triangle)) {
        if self.side_of_box(near).is_none() {
            let visit = |triangle| {
                visitor(triangle);
                false
            };
            self.any(within, |bounds| bounds.meets(near), visit);
        }
    }

    /// Shows `visitor` each place where the leg passes through a triangle, and perhaps some beyond its ends.
    pub fn hits(&self, leg: &Leg, mut visitor: impl FnMut(Hit)) {
        let near = leg.bounds().grown(Vector::splat(self.noise + leg.noise()));
        self.triangles(&Bounds::EVERYWHERE, &near, |triangle| {
            if triangle.meets_line(leg.from, leg.path) {
                let normal = triangle.normal();
                visitor(Hit { share: (triangle.0[0] - leg.from).dot(normal) / leg.path.dot(normal), normal });
            }
        });
    }

    /// Where a point lies. It is crossing if it is on the surface to within rounding.
    #[inline]
    pub fn side_of_point(&self, point: Vector) -> Side {
        self.side_of_ball(point, self.noise).unwrap_or_else(|| {
            let point = point - self.shift;
            let near = Bounds { low: point - self.noise, high: point + self.noise };
            let touches = |triangle: Triangle| triangle.nearest(point).distance(point) <= self.noise;
            match self.mesh.any(|bounds| bounds.meets(&near), touches) {
                true => Side::Crossing,
                false => Side::of(self.mesh.surrounds(point)),
            }
        })
    }

    /// Where a box lies.
    pub fn side_of_cell(&self, cell: &Bounds) -> Side {
        match self.any(cell, |bounds| bounds.meets(cell), |_| true) {
            true => Side::Crossing,
            false => Side::of(self.mesh.surrounds(cell.middle() - self.shift)),
        }
    }

    /// Where the part of a body lies that is `within` a box, which it must meet.
    #[inline]
    pub fn side_of_body(&self, probe: &Probe, within: &Bounds) -> Side {
        let body = &probe.body;
        self.side_of_ball(body.centre, body.shape.reach()).unwrap_or_else(|| self.search_near(probe, within))
    }

    fn search_near(&self, probe: &Probe, within: &Bounds) -> Side {
        let (centre, reach) = (probe.body.centre, probe.body.shape.reach());
        let near = probe.bounds.intersection(within);
        let may_matter =
            |bounds: &Bounds| bounds.meets(&near) && point_to_bounds(centre, bounds) <= reach * reach;
        if self.any(within, may_matter, |triangle| triangle.meets(&probe.body)) {
            Side::Crossing
        } else if within.encloses(&probe.bounds)
            && let Some(side) = self.side_of_ball(centre, -0.5 * probe.body.shape.thickness())
        {
            side
        } else if within.contains(centre) {
            Side::of(self.surrounds(centre))
        } else {
            self.side_of_a_cell_in(near, probe)
        }
    }

    /// The part of the body in the box is all on one side, so any cell that it reaches will tell which.
    fn side_of_a_cell_in(&self, mut cell: Bounds, probe: &Probe) -> Side {
        for _ in 0..HALVINGS {
            let side = self.side_of_cell(&cell);
            if side != Side::Crossing {
                return side;
            }
            let axis = cell.size().max_position();
            let middle = cell.middle()[axis];
            let lower = cell.with_range(axis, cell.low[axis], middle);
            cell = if probe.meets(&lower) { lower } else { cell.with_range(axis, middle, cell.high[axis]) };
        }
        Side::Crossing
    }

    /// Where a box lies, if that shows at a look.
    #[inline]
    pub fn side_of_box(&self, bounds: &Bounds) -> Option<Side> {
        self.side_of_ball(bounds.middle(), 0.5 * bounds.size().length())
    }

    /// Where a ball lies, if that shows at a look.
    #[inline]
    pub fn side_of_ball(&self, centre: Vector, radius: f64) -> Option<Side> {
        self.mesh.surrounds_ball(centre - self.shift, radius).map(Side::of)
    }

    #[inline]
    fn any(
        &self,
        within: &Bounds,
        may_matter: impl Fn(&Bounds) -> bool,
        mut found: impl FnMut(Triangle) -> bool,
    ) -> bool {
        self.mesh.any(
            |bounds| may_matter(&bounds.shifted(self.shift)),
            |triangle| triangle.map(|corner| corner + self.shift).any_within(within, &mut found),
        )
    }
}
