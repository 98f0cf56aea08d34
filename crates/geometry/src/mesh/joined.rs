//! The solid of a surface whose shells may cross.
//!
//! A ray's count of crossings would make a hole of their overlap. So shells that meet go into separate meshes, and
//! the solid is a region of those. A shell that lies wholly in another is a cavity of that one alone.

use std::sync::Arc;

use super::relation::{Relation, relation, touching_gap};
use super::shells::shells;
use super::{Mesh, OpenEdge};
use crate::{Region, Vector};

/// Up to so many shells get a mesh each, since a body passes a flat seam only on the box around a mesh.
const FEW_SHELLS: usize = 16;

impl Mesh {
    /// As [`closed`](Self::closed), but shells that cross or abut are joined.
    pub fn joined(vertices: Vec<Vector>, triangles: &[[u32; 3]]) -> Result<Region, OpenEdge> {
        let whole = Self::closed(vertices, triangles)?;
        let parts = shells(&whole, triangles);
        let is_complete = parts.iter().map(Vec::len).sum::<usize>() == whole.triangles.len();
        if parts.is_empty() || parts.len() == 1 && is_complete {
            return Ok(Region::Mesh(Arc::new(whole)));
        }
        let shells = Shells::new(&whole.vertices, parts);
        Ok(if is_complete && !shells.some_meet { Region::Mesh(Arc::new(whole)) } else { shells.region() })
    }

    /// The mesh of these triangles, with only the vertices that they use.
    fn part(vertices: &[Vector], triangles: &[[u32; 3]]) -> Self {
        let mut used = triangles.as_flattened().to_vec();
        used.sort_unstable();
        used.dedup();
        let renumbered = |corner: u32| used.partition_point(|&other| other < corner) as u32;
        let triangles = triangles.iter().map(|corners| corners.map(renumbered)).collect();
        Self::new(used.iter().map(|&corner| vertices[corner as usize]).collect(), triangles, None)
    }
}

struct Shells<'a> {
    vertices: &'a [Vector],
    triangles: Vec<Vec<[u32; 3]>>,
    /// The size of the box around them all.
    span: Vector,
    /// For each, those that it lies wholly in.
    around: Vec<Vec<usize>>,
    /// For each, all that are not apart from it.
    related: Vec<Vec<usize>>,
    some_meet: bool,
}

impl<'a> Shells<'a> {
    fn new(vertices: &'a [Vector], triangles: Vec<Vec<[u32; 3]>>) -> Self {
        let meshes: Vec<_> = triangles.iter().map(|triangles| Mesh::part(vertices, triangles)).collect();
        let span = meshes.iter().fold(meshes[0].bounds, |all, mesh| all.hull(&mesh.bounds)).size();
        let padded = |mesh: &Mesh| mesh.bounds.grown(Vector::splat(touching_gap(mesh)));
        let mut boxes: Vec<_> = meshes.iter().map(padded).enumerate().collect();
        let axis = span.max_position();
        boxes.sort_by(|a, b| a.1.low[axis].total_cmp(&b.1.low[axis]));

        let (around, related) = (vec![Vec::new(); meshes.len()], vec![Vec::new(); meshes.len()]);
        let mut shells = Self { vertices, triangles, span, around, related, some_meet: false };
        for (place, &(first, bounds)) in boxes.iter().enumerate() {
            let later =
                boxes[place + 1..].iter().take_while(|(_, other)| other.low[axis] <= bounds.high[axis]);
            for &(second, _) in later.filter(|(_, other)| other.meets(&bounds)) {
                let Relation { within, around, meets } = relation(&meshes[first], &meshes[second]);
                shells.some_meet |= meets;
                shells.around[first].extend(within.then_some(second));
                shells.around[second].extend(around.then_some(first));
                if within || around || meets {
                    shells.related[first].push(second);
                    shells.related[second].push(first);
                }
            }
        }
        shells
    }

    /// The union of the shells at even depths, each less those that lie directly in it.
    fn region(&self) -> Region {
        let depths = self.depths();
        let solids: Vec<_> = (0..depths.len()).filter(|&shell| depths[shell].is_multiple_of(2)).collect();
        let hollowed = |group: &Vec<usize>| {
            let cavities_of = |&shell: &usize| {
                let related = self.related[shell].iter().copied();
                let depths = &depths;
                related.filter(move |&it| depths[it] == depths[shell] + 1 && self.around[it].contains(&shell))
            };
            let cavities = self.groups(&group.iter().flat_map(cavities_of).collect::<Vec<_>>());
            let cavities = cavities.iter().map(|cavities| self.mesh(cavities));
            cavities
                .fold(self.mesh(group), |solid, cavities| Region::Difference(solid.into(), cavities.into()))
        };
        let groups = self.groups(&solids);
        let union = groups.iter().map(hollowed).reduce(|all, next| Region::Union(all.into(), next.into()));
        union.expect("some shell has the depth 0")
    }

    /// For each, the length of the longest chain of shells around it.
    fn depths(&self) -> Vec<usize> {
        let mut outermost_first: Vec<_> = (0..self.around.len()).collect();
        outermost_first.sort_by_key(|&shell| self.around[shell].len());
        let mut depths = vec![None; self.around.len()];
        for shell in outermost_first {
            let deepest = self.around[shell].iter().filter_map(|&outer| depths[outer]).max();
            depths[shell] = Some(deepest.map_or(0, |depth| depth + 1));
        }
        depths.into_iter().flatten().collect()
    }

    /// Sorts shells into groups within which all are apart.
    fn groups(&self, shells: &[usize]) -> Vec<Vec<usize>> {
        if shells.len() <= FEW_SHELLS {
            return shells.iter().map(|&shell| vec![shell]).collect();
        }
        let (mut groups, mut group_of) = (Vec::new(), vec![None; self.related.len()]);
        for &shell in shells {
            let mut is_taken = vec![false; groups.len()];
            self.related[shell]
                .iter()
                .filter_map(|&other| group_of[other])
                .for_each(|it: usize| is_taken[it] = true);
            let group = is_taken.iter().take_while(|&&is_taken| is_taken).count();
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(shell);
            group_of[shell] = Some(group);
        }
        groups
    }

    fn mesh(&self, group: &[usize]) -> Region {
        let triangles: Vec<_> = group.iter().flat_map(|&shell| &self.triangles[shell]).copied().collect();
        Region::Mesh(Arc::new(Mesh { span: self.span, ..Mesh::part(self.vertices, &triangles) }))
    }
}
