//! Sets of points, as a model writes them.

use std::sync::Arc;

use crate::{Bounds, Mesh, Vector};

/// A closed set of points.
#[derive(Clone, Debug, PartialEq)]
pub enum Region {
    /// All of space.
    Everywhere,
    /// A box along the world's axes.
    Box(Bounds),
    /// A solid sphere.
    Ball {
        /// Its centre.
        centre: Vector,
        /// Its radius.
        radius: f64,
    },
    /// A solid cylinder with flat ends.
    Cylinder {
        /// The centre of one end.
        from: Vector,
        /// The centre of the other.
        to: Vector,
        /// Its radius.
        radius: f64,
    },
    /// A solid bounded by triangles.
    Mesh(Arc<Mesh>),
    /// The points in either.
    Union(Box<Region>, Box<Region>),
    /// The points in the first and not in the second.
    Difference(Box<Region>, Box<Region>),
    /// The points in both.
    Intersection(Box<Region>, Box<Region>),
}

impl Region {
    /// The same region, moved.
    pub fn shifted(&self, by: Vector) -> Self {
        let inner = |region: &Self| Box::new(region.shifted(by));
        match self {
            Self::Everywhere => Self::Everywhere,
            Self::Box(bounds) => Self::Box(bounds.shifted(by)),
            &Self::Ball { centre, radius } => Self::Ball { centre: centre + by, radius },
            &Self::Cylinder { from, to, radius } => Self::Cylinder { from: from + by, to: to + by, radius },
            Self::Mesh(mesh) => Self::Mesh(Arc::new(mesh.shifted(by))),
            Self::Union(left, right) => Self::Union(inner(left), inner(right)),
            Self::Difference(left, right) => Self::Difference(inner(left), inner(right)),
            Self::Intersection(left, right) => Self::Intersection(inner(left), inner(right)),
        }
    }
}
