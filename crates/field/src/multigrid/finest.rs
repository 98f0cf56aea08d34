//! The flows among a field's voxels, and its contacts with what is held on every level.

use std::ops::Range;

use bioscape_machine::{LANES, lanes, threads};

use super::aggregation::Aggregation;
use super::coarsen::weakened;
use crate::field::Field;
use crate::flows::{Beyond, Contact, Flows, Weights};
use crate::grid::Grid;
use crate::lattice::Direction;
use crate::pages::{Pages, has, map_stretches};

/// A drift is strong if it carries so many times what diffuses through the same faces.
const STRONG_DRIFT: f64 = 4.0;

/// A contact with something held, and where it lies.
pub struct Boundary {
    pub contact: Contact,
    coordinates: [usize; 3],
    /// From the voxel's centre to the held value, in voxels.
    distance: f32,
    /// What the levels so far have added to that.
    detour: f32,
}

fn contact(node: usize, direction: Direction, beyond: Beyond, [outflow, inflow]: [f32; 2]) -> Contact {
    Contact { node: node as u32, direction: direction as u8, beyond, outflow, inflow }
}

/// Flows through every open face of a grid.
pub fn topology(grid: &Grid) -> Flows {
    let mut links = Pages::zeros(grid.pages());
    links.flat_mut().copy_from_slice(&grid.links);
    let mut flows = Flows::new(grid.lattice.clone(), Weights::uniform([[1.0; 2]; 3]), links);
    let seams = grid
        .seams
        .iter()
        .map(|&(voxel, way, other)| contact(voxel, way, Beyond::Node(other as u32), [1.0; 2]));
    flows.set_contacts(seams.collect());
    flows
}

/// Fits the links and the contacts to the voxels that are held.
pub fn connect(field: &Field, flows: &mut Flows) -> Vec<Boundary> {
    let Field { grid, free, .. } = field;
    let weights = &flows.weights;
    let reach = |voxel: usize, direction: Direction, other: usize| {
        let beyond = match field.reactor_at(other) {
            Some(reactor) => Beyond::Reactor(reactor as u32),
            None if has(free, other) => Beyond::Node(other as u32),
            None => Beyond::Voxel(other as u32),
        };
        contact(voxel, direction, beyond, weights.of_face(voxel, direction, other))
    };
    let held: Vec<u64> = grid.members().iter().zip(free).map(|(members, free)| members & !free).collect();
    let mut contacts = threads::concatenate(&map_stretches([&mut *flows.links], |first, stretches| {
        let mut contacts = Vec::new();
        for (page, links) in (first..).zip(stretches[0].iter_mut()) {
            let start = page * LANES;
            links.copy_from_slice(&grid.links[start..start + LANES]);
            lanes(held[page]).for_each(|lane| links[lane] = 0);
            let directions = grid.lattice.axes.iter().flat_map(|axis| [2 * axis, 2 * axis + 1]);
            for direction in directions.filter(|_| free[page] != 0) {
                let others = grid.lattice.beside(start, direction);
                for lane in lanes(bits_from(&held, others)) {
                    if links[lane] >> direction & 1 == 1 {
                        links[lane] ^= 1 << direction;
                        contacts.push(reach(start + lane, direction, others + lane));
                    }
                }
            }
        }
        contacts
    }));
    let seams = grid.seams.iter().filter(|seam| has(free, seam.0));
    contacts.extend(seams.map(|&(voxel, direction, other)| reach(voxel, direction, other)));

    let with_voxels = contacts.iter().filter(|contact| !matches!(contact.beyond, Beyond::Node(_)));
    let mut boundaries: Vec<Boundary> =
        with_voxels.map(|contact| Boundary::new(grid, *contact, 1.0)).collect();
    for (index, held) in field.faces.iter().enumerate().filter(|(_, held)| has(free, held.face.voxel)) {
        let reactor = field.holds[held.hold].reactor;
        let beyond = reactor.map_or(Beyond::Face(index as u32), |reactor| Beyond::Reactor(reactor as u32));
        let direction = 2 * held.face.axis + usize::from(held.face.is_upper);
        let contact = contact(held.face.voxel, direction, beyond, held.shares);
        boundaries.push(Boundary::new(grid, contact, 0.5));
        contacts.push(contact);
    }
    flows.set_contacts(contacts);
    boundaries.retain(|boundary| boundary.contact.outflow + boundary.contact.inflow > 0.0);
    boundaries
}

/// The periodic axis round which a drift carries any of some fields most, if it far outruns diffusion.
pub fn circuit(grid: &Grid, fields: &[Flows]) -> Option<usize> {
    let of_field = |flows: &Flows| {
        let (mut carried, mut diffused) = ([0.0; 3], [0.0; 3]);
        for &(voxel, direction, other) in grid.seams.iter().filter(|seam| seam.1 % 2 == 1) {
            let [outflow, inflow] = flows.weights.of_face(voxel, direction, other).map(f64::from);
            carried[direction / 2] += outflow - inflow;
            diffused[direction / 2] += outflow.min(inflow);
        }
        [0, 1, 2].map(|axis| (axis, carried[axis].abs() - STRONG_DRIFT * diffused[axis]))
    };
    let strong = fields.iter().flat_map(of_field).filter(|&(_, excess)| excess > 0.0);
    strong.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(axis, _)| axis)
}

/// The 64 bits from an index on.
fn bits_from(masks: &[u64], first: usize) -> u64 {
    let next = masks.get(first / LANES + 1).copied().unwrap_or(0);
    ((u128::from(next) << LANES | u128::from(masks[first / LANES])) >> (first % LANES)) as u64
}

impl Boundary {
    pub fn new(grid: &Grid, contact: Contact, distance: f32) -> Self {
        Self { contact, coordinates: grid.coordinates(contact.node as usize), distance, detour: 0.0 }
    }

    /// Moves it to the next level, and gives its contact there. A coarse node's
    /// value is taken to lie in the middle of the part of its block that is on the free side, which is a longer way.
    pub fn coarsen(&mut self, grid: &Grid, finer: &Flows, aggregation: &Aggregation) -> Contact {
        let Contact { node, beyond, outflow, inflow, .. } = self.contact;
        let [narrower, wider] = aggregation.widths;
        let further = 0.5 * (self.behind(grid, wider) - self.behind(grid, narrower)) as f32;
        self.detour += further.min(self.stirred_way(grid, finer, narrower));
        let shares = weakened([outflow, inflow], self.distance / (self.distance + self.detour));
        self.contact.node = aggregation.parents.flat()[node as usize];
        // A correction is 0 at every fixed value, so they are all one.
        let beyond = if matches!(beyond, Beyond::Reactor(_)) { beyond } else { Beyond::Face(0) };
        contact(self.contact.node as usize, 0, beyond, shares)
    }

    /// The coordinates along an axis of its block of some widths.
    fn block(&self, grid: &Grid, widths: [usize; 3], axis: usize) -> Range<usize> {
        let width = widths[axis];
        let first = self.coordinates[axis] / width * width;
        first..(first + width).min(grid.counts()[axis])
    }

    /// The voxels of that block that lie behind it, on the free side.
    fn behind(&self, grid: &Grid, widths: [usize; 3]) -> usize {
        let axis = usize::from(self.contact.direction / 2);
        let (block, own) = (self.block(grid, widths, axis), self.coordinates[axis]);
        if self.contact.direction % 2 == 1 { own - block.start } else { block.end - 1 - own }
    }

    /// A drift stirs a block, and so shortens the way into it. This is the distance over which diffusion alone would
    /// resist as much as half the way to the next node inwards does.
    fn stirred_way(&self, grid: &Grid, level: &Flows, widths: [usize; 3]) -> f32 {
        let (node, inward) = (self.contact.node as usize, usize::from(self.contact.direction ^ 1));
        if !level.weights.has_drift() || level.links.flat()[node] >> inward & 1 == 0 {
            return f32::INFINITY;
        }
        let [outflow, inflow] = level.weights.of_face(node, inward, level.lattice.beside(node, inward));
        let across = (0..3).filter(|&axis| axis != inward / 2);
        let area: usize = across.map(|axis| self.block(grid, widths, axis).len()).product();
        let diffused = self.contact.outflow.min(self.contact.inflow) * self.distance;
        diffused * area as f32 / (outflow + inflow)
    }
}
