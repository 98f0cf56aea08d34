//! A solid bounded by triangles.
//!
//! A point is inside if a ray from it straight up crosses an odd number of triangles. So their winding
//! does not matter, and a shell inside another is a cavity. Shells that cross need several meshes, which
//! [`Mesh::joined`] makes.

mod clearance;
mod closed;
mod hierarchy;
mod joined;
mod relation;
mod shells;
mod triangle;

use std::sync::OnceLock;

use crate::{Bounds, Vector};
use clearance::{Clearance, Surface};
pub use closed::OpenEdge;
use hierarchy::Hierarchy;
pub(crate) use triangle::Triangle;

/// The inside of a closed surface, or all that lies under a height map.
pub struct Mesh {
    vertices: Vec<Vector>,
    triangles: Vec<[u32; 3]>,
    columns: Option<usize>,
    bounds: Bounds,
    /// The size of the whole surface, of which it may be a part. A period cuts off all parts or none.
    span: Vector,
    hierarchy: OnceLock<Hierarchy>,
    clearance: OnceLock<Clearance>,
}

impl Mesh {
    /// All that lies under a grid of finite heights, given row by row, with two or more rows and columns.
    /// Row `j`, column `i` is at x = `i * pitch`, y = `j * pitch`. Each square is cut along its diagonal
    /// from the corner with the least x and y.
    pub fn under(heights: &[f64], columns: usize, pitch: f64) -> Self {
        let places = |count: usize| (0..count).map(|index| index as f64 * pitch).collect::<Vec<_>>();
        Self::under_grid(heights, &places(columns), &places(heights.len() / columns))
    }

    /// As [`under`](Self::under), with the x of each column and the y of each row, both ascending.
    pub fn under_grid(heights: &[f64], xs: &[f64], ys: &[f64]) -> Self {
        let columns = xs.len();
        let vertex =
            |(index, &height): (usize, &f64)| Vector::new(xs[index % columns], ys[index / columns], height);
        let squares = (0..heights.len() - columns).filter(|index| index % columns != columns - 1);
        let triangles = squares.flat_map(|near| {
            let far = near + columns + 1;
            [[near, near + 1, far], [near, far, far - 1]].map(|corners| corners.map(|corner| corner as u32))
        });
        Self::new(heights.iter().enumerate().map(vertex).collect(), triangles.collect(), Some(columns))
    }

    fn new(vertices: Vec<Vector>, triangles: Vec<[u32; 3]>, columns: Option<usize>) -> Self {
        let corners = triangles.as_flattened().iter().map(|&corner| vertices[corner as usize]);
        let bounds = corners.fold(Bounds::EMPTY, |bounds, corner| bounds.including(corner));
        let (span, hierarchy, clearance) = (bounds.size(), OnceLock::new(), OnceLock::new());
        Self { vertices, triangles, columns, bounds, span, hierarchy, clearance }
    }

    pub(crate) fn shifted(&self, by: Vector) -> Self {
        let vertices = self.vertices.iter().map(|&vertex| vertex + by).collect();
        Self { span: self.span, ..Self::new(vertices, self.triangles.clone(), self.columns) }
    }

    pub(crate) fn span(&self) -> Vector {
        self.span
    }

    /// The corners of its triangles. Those of a height map come row by row.
    pub fn vertices(&self) -> &[Vector] {
        &self.vertices
    }

    /// Its triangles, as indices of vertices, wound either way. A height map has only those on top.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// How many vertices a row has, if it is a height map.
    pub fn columns(&self) -> Option<usize> {
        self.columns
    }

    /// The least box around its triangles.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// Whether `found` holds for a triangle whose box passes `may_matter`. That test must also pass
    /// every box around one that it passes.
    #[inline]
    pub(crate) fn any(
        &self,
        may_matter: impl Fn(&Bounds) -> bool,
        mut found: impl FnMut(Triangle) -> bool,
    ) -> bool {
        self.hierarchy().any(&self.vertices, &may_matter, &mut found)
    }

    /// The nearest triangle that is nearer than `limit`, and its nearest point.
    pub(crate) fn nearest(&self, point: Vector, limit: f64) -> Option<(Triangle, Vector)> {
        self.hierarchy().nearest(&self.vertices, point, limit)
    }

    /// Whether the point is inside. On the surface it may be either. A height map counts as going on
    /// beyond its edges.
    pub(crate) fn surrounds(&self, mut point: Vector) -> bool {
        if self.columns.is_some() {
            point = point.min(self.bounds.high.map(f64::next_down)).max(self.bounds.low).with_z(point.z);
        }
        let ray = Bounds { low: point, high: point.with_z(f64::INFINITY) };
        let mut odd = false;
        self.any(
            |bounds| bounds.meets(&ray),
            |triangle| {
                odd ^= triangle.is_over(point);
                false
            },
        );
        odd
    }

    /// Whether a ball is inside, if one look shows that it is clear of every triangle. A negative radius says
    /// that the ball of that size is known to be clear.
    #[inline]
    pub(crate) fn surrounds_ball(&self, centre: Vector, radius: f64) -> Option<bool> {
        let clearance = self.clearance.get_or_init(|| Clearance::new(self.bounds, self.triangles.len()));
        clearance.surrounds_ball(self, centre, radius)
    }

    fn hierarchy(&self) -> &Hierarchy {
        self.hierarchy.get_or_init(|| Hierarchy::new(&self.vertices, &self.triangles))
    }
}

impl Surface for Mesh {
    fn distance(&self, point: Vector, limit: f64) -> f64 {
        self.nearest(point, limit).map_or(limit, |(_, foot)| foot.distance(point))
    }

    fn encloses(&self, point: Vector) -> bool {
        self.surrounds(point)
    }
}

impl PartialEq for Mesh {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
            || (self.columns, self.span, &self.vertices, &self.triangles)
                == (other.columns, other.span, &other.vertices, &other.triangles)
    }
}

impl std::fmt::Debug for Mesh {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "Mesh({} triangles in {:?})", self.triangles.len(), self.bounds)
    }
}
