//! From a region to a space, without recursion on the region.

use std::sync::OnceLock;

use super::Space;
use super::images::{images, principal};
use super::plain::Plain;
use super::shell::Shell;
use super::solid::Solid;
use super::tree::{Join, Leaf, Tree};
use crate::{Bounds, Periods, Region, Vector};

/// The operands of a run of one operation, once complements have been pushed down to the solids.
struct Group {
    join: Join,
    leaves: Vec<Leaf>,
    /// Each comes later in the list of groups than this one.
    groups: Vec<usize>,
}

pub(super) fn compile(region: &Region, periods: &Periods) -> Space {
    let groups = flatten(region, periods);
    let mut tree = Tree::default();
    let mut built = vec![(0, Bounds::EMPTY); groups.len()];
    for (index, group) in groups.iter().enumerate().rev() {
        let mut parts: Vec<_> =
            group.leaves.iter().map(|leaf| add_images(&mut tree, leaf, periods)).collect();
        parts.extend(group.groups.iter().map(|&inner| built[inner]));
        let (mut nodes, extents): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
        let extent = match group.join {
            Join::Any => extents.iter().fold(Bounds::EMPTY, |all, extent| all.hull(extent)),
            Join::All => extents.iter().fold(Bounds::EVERYWHERE, |all, extent| common(&all, extent, periods)),
        };
        built[index] = (tree.join(group.join, &mut nodes), extent);
    }
    let extent = built[0].1;
    let added = tree.leaves.iter().filter(|leaf| !leaf.subtracted).map(|leaf| leaf.solid.bounds);
    let flat = added.fold(extent.wedges(Vector::ZERO), |flat, bounds| flat | bounds.wedges(Vector::ZERO));
    let uncarved = uncarved(&groups[0], periods);
    let is_carved = groups[0].leaves.iter().any(|leaf| leaf.subtracted);
    Space {
        tree,
        periods: *periods,
        plain: uncarved.filter(|_| !is_carved).map(Plain::new),
        uncarved,
        extent,
        shells: Shell::around(&groups[0].leaves, periods),
        flat,
        rooms: OnceLock::new(),
        outer_walls: OnceLock::new(),
        directory: OnceLock::new(),
        volume: OnceLock::new(),
    }
}

/// The first group is an intersection, and is the whole region.
fn flatten(region: &Region, periods: &Periods) -> Vec<Group> {
    let mut groups = vec![Group { join: Join::All, leaves: Vec::new(), groups: Vec::new() }];
    let mut pending = vec![(region, false, 0)];
    while let Some((region, subtracted, mut group)) = pending.pop() {
        let solid = match region {
            Region::Everywhere => Solid::cuboid(Bounds::EVERYWHERE),
            Region::Box(bounds) => Solid::cuboid(*bounds),
            Region::Ball { centre, radius } => Solid::ball(*centre, *radius),
            Region::Cylinder { from, to, radius } => Solid::cylinder(*from, *to, *radius),
            Region::Mesh(mesh) => Solid::mesh(mesh),
            Region::Union(left, right)
            | Region::Difference(left, right)
            | Region::Intersection(left, right) => {
                let join =
                    if matches!(region, Region::Union(..)) != subtracted { Join::Any } else { Join::All };
                if join != groups[group].join {
                    let inner = groups.len();
                    groups[group].groups.push(inner);
                    groups.push(Group { join, leaves: Vec::new(), groups: Vec::new() });
                    group = inner;
                }
                pending.push((left, subtracted, group));
                pending.push((right, subtracted != matches!(region, Region::Difference(..)), group));
                continue;
            }
        };
        groups[group].leaves.push(Leaf { solid: principal(solid, periods), subtracted, binding: group == 0 });
    }
    groups
}

/// Returns the node, and a box around one image of each of its points.
fn add_images(tree: &mut Tree, leaf: &Leaf, periods: &Periods) -> (usize, Bounds) {
    let images = images(leaf.solid.clone(), periods);
    let binding = leaf.binding && (leaf.subtracted || images.len() == 1);
    let mut nodes: Vec<_> =
        images.into_iter().map(|solid| tree.add_leaf(Leaf { solid, binding, ..*leaf })).collect();
    if leaf.subtracted {
        (tree.join(Join::All, &mut nodes), Bounds::EVERYWHERE)
    } else {
        (tree.join(Join::Any, &mut nodes), leaf.solid.bounds)
    }
}

/// The extent of an intersection. On a periodic axis other images may meet, so the narrower range stands.
fn common(a: &Bounds, b: &Bounds, periods: &Periods) -> Bounds {
    if a.is_empty() || b.is_empty() {
        return Bounds::EMPTY;
    }
    (0..3).filter(|&axis| periods.0[axis].is_some()).fold(a.intersection(b), |both, axis| {
        let narrower = if a.size()[axis] <= b.size()[axis] { a } else { b };
        both.with_range(axis, narrower.low[axis], narrower.high[axis])
    })
}

/// The walls, if but for the solids taken out the region is an intersection of boxes that poke through no periodic edge.
fn uncarved(root: &Group, periods: &Periods) -> Option<Bounds> {
    let is_plain = |leaf: &Leaf| {
        let Bounds { low, high } = leaf.solid.bounds;
        let stays = |axis: usize| {
            periods.0[axis]
                .is_none_or(|(start, end)| low[axis].is_infinite() || start <= low[axis] && high[axis] <= end)
        };
        leaf.solid.is_box() && (0..3).all(stays)
    };
    let added = root.leaves.iter().filter(|leaf| !leaf.subtracted);
    (root.groups.is_empty() && added.clone().all(is_plain))
        .then(|| added.fold(Bounds::EVERYWHERE, |walls, leaf| walls.intersection(&leaf.solid.bounds)))
}
