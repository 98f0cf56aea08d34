//! Joins corners that differ by rounding, as those that a CAD program computes for each face apart do.

use std::collections::HashMap;

use bioscape_geometry::{Bounds, Vector};

/// The shares of the largest coordinate by which corners may differ, from the rounding of double precision to that
/// of six digits. The least that closes the surface is used, so that fine detail is kept.
const ROUNDINGS: [f64; 4] = [1e-12, 1e-7, 2e-6, 2e-5];

/// No corner moves by more than this share of the surface's size, however far that is from the origin.
const FARTHEST: f64 = 1e-3;

/// Only the ends of open edges are moved, so a surface that is closed stays as it is.
pub(super) fn weld(vertices: &[Vector], triangles: &mut [[u32; 3]]) {
    let corners = triangles.as_flattened().iter();
    let bounds = corners.fold(Bounds::EMPTY, |bounds, &corner| bounds.including(vertices[corner as usize]));
    let largest = bounds.low.abs().max(bounds.high.abs()).max_element();
    for rounding in ROUNDINGS {
        let (loose, gap) =
            (open_ends(triangles), (rounding * largest).min(FARTHEST * bounds.size().max_element()));
        if loose.is_empty() {
            return;
        }
        let (mut kept, mut targets) =
            (HashMap::<_, Vec<u32>>::new(), (0..vertices.len() as u32).collect::<Vec<_>>());
        for corner in loose {
            let place = vertices[corner as usize];
            // A cell is twice the gap wide, so all that is near lies in the cells at the corners of a box.
            let cell = |offset: Vector| {
                (((place - bounds.low) / gap + offset) / 2.0).to_array().map(|along| along.floor() as i64)
            };
            let cells =
                (0..8).map(|bits| cell([0, 1, 2].map(|axis| f64::from(bits >> axis & 1) * 2.0 - 1.0).into()));
            let is_near = |other: &u32| (vertices[*other as usize] - place).abs().max_element() <= gap;
            match cells.filter_map(|cell| kept.get(&cell)).flatten().copied().find(is_near) {
                Some(other) => targets[corner as usize] = other,
                None => kept.entry(cell(Vector::ZERO)).or_default().push(corner),
            }
        }
        triangles.as_flattened_mut().iter_mut().for_each(|corner| *corner = targets[*corner as usize]);
    }
}

/// The vertices at the edges where an odd number of triangles meet, in order.
fn open_ends(triangles: &[[u32; 3]]) -> Vec<u32> {
    let edges = triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
    let mut edges: Vec<_> = edges.filter(|(a, b)| a != b).map(|(a, b)| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    let mut ends: Vec<_> =
        edges.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1).flat_map(|run| run[0]).collect();
    ends.sort_unstable();
    ends.dedup();
    ends
}
