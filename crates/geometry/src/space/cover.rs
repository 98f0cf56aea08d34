//! Covers the space with boxes that do not overlap, and waste little.

use std::collections::VecDeque;

use super::Space;
use super::cell::{Cell, Crossings};
use super::room::{Room, measure};
use super::surface::Side;
use super::tree::Tree;
use crate::Bounds;

/// How many cuts a cover may take, besides those for its solids.
const CUTS: usize = 8192;

/// How many more it may take for each solid.
const CUTS_PER_SOLID: usize = 32;

/// The connected pieces of the space, as far as the cover tells them apart.
pub(super) fn rooms(space: &Space) -> Vec<Room> {
    if space.extent.is_empty() || space.shells.iter().any(|shell| shell.hole >= shell.round.radius) {
        return Vec::new();
    }
    let frame = frame(space);
    if space.is_one_round_solid() {
        return Room::connect(&[frame], &frame, &space.periods, &space.extent);
    }
    let rooms_in =
        |root: Bounds| Room::connect(&cover(&space.tree, root), &frame, &space.periods, &space.extent);
    roots(&space.tree, frame).into_iter().flat_map(rooms_in).collect()
}

/// A finite box in which all of the space is seen once. Beyond it the space is empty, repeats, or
/// goes on without change.
pub(super) fn frame(space: &Space) -> Bounds {
    (0..3).fold(space.extent, |frame, axis| {
        let (low, high) = (frame.low[axis], frame.high[axis]);
        match space.periods.0[axis] {
            Some((start, end)) if high - low >= end - start => frame.with_range(axis, start, end),
            _ if (high - low).is_finite() => frame,
            _ => {
                let solids = || space.tree.leaves.iter().map(|leaf| &leaf.solid);
                let meshes = solids().filter_map(|solid| Some(solid.mesh.as_ref()?.bounds()));
                let faces = solids().map(|solid| solid.bounds).chain(meshes);
                let faces = faces.flat_map(|bounds| [bounds.low[axis].abs(), bounds.high[axis].abs()]);
                let farthest = faces.filter(|face| face.is_finite()).fold(0.0, f64::max);
                let far = if farthest > 0.0 { 2.0 * farthest } else { 1.0 };
                frame.with_range(axis, low.max(-far), high.min(far))
            }
        }
    })
}

/// The frame, and its section by each flat box, which cells with a volume would pass over.
fn roots(tree: &Tree, frame: Bounds) -> Vec<Bounds> {
    let mut roots = vec![frame];
    for leaf in tree.leaves.iter().filter(|leaf| !leaf.subtracted && leaf.solid.bounds.meets(&frame)) {
        let Bounds { low, high } = leaf.solid.bounds;
        let flat_axes = (0..3).filter(|&axis| low[axis] == high[axis]);
        let section = flat_axes.fold(frame, |section, axis| section.with_range(axis, low[axis], high[axis]));
        if !roots.contains(&section) {
            roots.push(section);
        }
    }
    roots
}

/// Cuts at every face that matters, and then halves cells until most of their volume is surely inside.
fn cover(tree: &Tree, root: Bounds) -> Vec<Bounds> {
    let mut cells = Cells::default();
    cells.add(tree, Cell { bounds: root, body: None });
    let mut round = 0;
    for _ in 0..CUTS + CUTS_PER_SOLID * tree.leaves.len() {
        // Each round halves every cell that is still in doubt.
        if cells.at_faces.is_empty() && round == 0 {
            if cells.at_curves.iter().map(|(cell, _)| measure(&cell.bounds)).sum::<f64>() <= cells.sure_volume
            {
                break;
            }
            round = cells.at_curves.len();
        }
        let next = cells.at_faces.pop_front().or_else(|| {
            round -= 1;
            cells.at_curves.pop_front()
        });
        let Some((cell, crossings)) = next else { break };
        match cell.cut(&crossings) {
            Some(parts) => parts.into_iter().for_each(|part| cells.add(tree, part)),
            None => cells.done.push(cell.bounds),
        }
    }
    cells.done.extend(cells.at_faces.iter().chain(&cells.at_curves).map(|(cell, _)| cell.bounds));
    cells.done
}

#[derive(Default)]
struct Cells {
    done: Vec<Bounds>,
    at_faces: VecDeque<(Cell<'static>, Crossings)>,
    at_curves: VecDeque<(Cell<'static>, Crossings)>,
    sure_volume: f64,
}

impl Cells {
    fn add(&mut self, tree: &Tree, cell: Cell<'static>) {
        match cell.judge(tree) {
            (Side::Outside, _) => {}
            (Side::Inside, _) => {
                self.sure_volume += measure(&cell.bounds);
                self.done.push(cell.bounds);
            }
            (Side::Crossing, crossings) => {
                let queue = if crossings.has_face() { &mut self.at_faces } else { &mut self.at_curves };
                queue.push_back((cell, crossings));
            }
        }
    }
}
