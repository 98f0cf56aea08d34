//! Parts a closed surface into its shells: the pieces that are closed by themselves.

use std::collections::{HashMap, HashSet};

use super::Mesh;
use super::closed::{ascending, edges_of};

/// The triangles of each shell of `whole`, which was made of those that are `written`.
///
/// Where more than two triangles meet at an edge, several shells may share it. Programs write one shell after
/// another, so the patches between such edges are gathered in that order until they close.
pub(super) fn shells(whole: &Mesh, written: &[[u32; 3]]) -> Vec<Vec<[u32; 3]>> {
    let triangles = in_written_order(whole, written);
    let mut edges: Vec<_> = (0..)
        .zip(&triangles)
        .flat_map(|(index, corners)| edges_of(corners).map(|edge| (edge, index)))
        .collect();
    edges.sort_unstable();
    let (mut sets, mut shared) = (Sets::new(triangles.len()), HashSet::new());
    for run in edges.chunk_by(|a, b| a.0 == b.0) {
        match *run {
            [(_, first), (_, second)] => sets.unite(first, second),
            _ => _ = shared.insert(run[0].0),
        }
    }
    let mut members: Vec<_> =
        (0..).zip(triangles).map(|(index, corners)| (sets.first(index), corners)).collect();
    members.sort_by_key(|&(patch, _)| patch);

    let (mut shells, mut gathered, mut open) = (Vec::new(), Vec::new(), HashSet::new());
    for patch in members.chunk_by(|a, b| a.0 == b.0) {
        let patch = patch.iter().map(|&(_, corners)| corners);
        let mut rim = HashSet::new();
        toggle(
            &mut rim,
            patch.clone().flat_map(|corners| edges_of(&corners)).filter(|edge| shared.contains(edge)),
        );
        if rim.is_empty() {
            shells.push(patch.collect());
            continue;
        }
        gathered.extend(patch);
        toggle(&mut open, rim);
        if open.is_empty() {
            shells.push(std::mem::take(&mut gathered));
        }
    }
    shells
}

/// The triangles of `whole`, and one copy of each shell that is not among them because it was written twice.
fn in_written_order(whole: &Mesh, written: &[[u32; 3]]) -> Vec<[u32; 3]> {
    let mut first_places = HashMap::with_capacity(written.len());
    let mut connected = Sets::new(whole.vertices.len());
    for (place, corners @ [a, b, c]) in written.iter().filter_map(ascending).enumerate() {
        first_places.entry(corners).or_insert(place);
        connected.unite(a, b);
        connected.unite(a, c);
    }
    let mut is_kept = vec![false; whole.vertices.len()];
    whole.triangles.iter().for_each(|corners| is_kept[connected.first(corners[0]) as usize] = true);
    let twice = first_places.keys().filter(|corners| !is_kept[connected.first(corners[0]) as usize]);
    // A sheet that is written once for each of its sides is not closed, and holds nothing.
    let twice = Mesh::closed(whole.vertices.clone(), &twice.copied().collect::<Vec<_>>());
    let mut triangles = whole.triangles.clone();
    triangles.extend(twice.into_iter().flat_map(|mesh| mesh.triangles));
    triangles.sort_by_cached_key(|corners| first_places[corners]);
    triangles
}

/// Keeps the edges that have come an odd number of times.
fn toggle(odd: &mut HashSet<(u32, u32)>, edges: impl IntoIterator<Item = (u32, u32)>) {
    for edge in edges {
        if !odd.remove(&edge) {
            odd.insert(edge);
        }
    }
}

/// Disjoint sets of numbers. Each number leads to a lesser one of its set, if there is any.
struct Sets(Vec<u32>);

impl Sets {
    fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    /// The least member of its set.
    fn first(&mut self, mut member: u32) -> u32 {
        while self.0[member as usize] != member {
            self.0[member as usize] = self.0[self.0[member as usize] as usize];
            member = self.0[member as usize];
        }
        member
    }

    fn unite(&mut self, a: u32, b: u32) {
        let (a, b) = (self.first(a), self.first(b));
        self.0[a.max(b) as usize] = a.min(b);
    }
}
