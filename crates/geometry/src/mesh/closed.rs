//! Whether triangles enclose a solid.

use super::Mesh;
use crate::Vector;

/// An edge at which a surface is not closed: an odd number of triangles meet there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenEdge {
    /// The first triangle that has such an edge.
    pub triangle: usize,
    /// The vertices at its ends.
    pub ends: [u32; 2],
    /// How many triangles meet there.
    pub shared_by: usize,
    /// How many such edges the surface has.
    pub count: usize,
}

impl Mesh {
    /// The inside of a closed surface. Triangles are indices of finite vertices, and share an edge only
    /// if they share its indices. Those that repeat a vertex are dropped, and so is a face that two
    /// shells share. None may be left, and then the solid is empty.
    pub fn closed(vertices: Vec<Vector>, triangles: &[[u32; 3]]) -> Result<Self, OpenEdge> {
        let mut proper: Vec<_> = triangles.iter().filter_map(ascending).collect();
        let mut edges: Vec<_> = proper.iter().flat_map(edges_of).collect();
        edges.sort_unstable();
        let open: Vec<_> = odd_runs(&edges).collect();
        let open_edge_of = |(triangle, corners)| {
            let mut own = edges_of(&ascending(corners)?).into_iter();
            let run = open[own.find_map(|edge| open.binary_search_by_key(&edge, |run| run[0]).ok())?];
            Some(OpenEdge { triangle, ends: run[0].into(), shared_by: run.len(), count: open.len() })
        };
        if let Some(edge) = triangles.iter().enumerate().find_map(open_edge_of) {
            return Err(edge);
        }
        proper.sort_unstable();
        Ok(Self::new(vertices, odd_runs(&proper).map(|run| run[0]).collect(), None))
    }
}

/// The corners in order, if they all differ.
pub(super) fn ascending(corners: &[u32; 3]) -> Option<[u32; 3]> {
    let mut corners = *corners;
    corners.sort_unstable();
    (corners[0] < corners[1] && corners[1] < corners[2]).then_some(corners)
}

pub(super) fn edges_of(&[a, b, c]: &[u32; 3]) -> [(u32, u32); 3] {
    [(a, b), (b, c), (a, c)]
}

fn odd_runs<T: Eq>(sorted: &[T]) -> impl Iterator<Item = &[T]> {
    sorted.chunk_by(T::eq).filter(|run| run.len() % 2 == 1)
}
