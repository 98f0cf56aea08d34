//! The flows of a coarser level, from those of a finer.
//!
//! A coarse face is the sum of the fine faces that it covers. The part that goes both ways is diffusion, and is also
//! weakened by the longer way between the centres. The rest is drift, which no distance weakens.

use bioscape_machine::{LANES, lanes, threads};

use super::aggregation::Aggregation;
use crate::flows::{Beyond, Contact, Flows, Weights};
use crate::pages::{PAGES_PER_TASK, Pages, map_stretches};

/// Weakens the diffusion in the shares of a face.
#[inline(always)]
pub fn weakened([one, other]: [f32; 2], factor: f32) -> [f32; 2] {
    let diffused = if one < other { one } else { other };
    [one - diffused + diffused * factor, other - diffused + diffused * factor]
}

/// `contacts` are those with what is held, which the caller has coarsened.
pub fn coarsen(fine: &Flows, aggregation: &Aggregation, mut contacts: Vec<Contact>) -> Flows {
    let Aggregation { lattice, parents, children, .. } = aggregation;
    let parents = parents.flat();
    let factors = [0, 1, 2].map(|axis| lattice.counts[axis] as f32 / fine.lattice.counts[axis] as f32);
    let mut arrays = Weights::arrays(lattice, fine.weights.has_drift());
    let mut faces = Vec::new();

    for &axis in &lattice.axes {
        let up = 2 * axis + 1;
        let irregular = map_stretches(arrays[axis].iter_mut().map(|way| &mut **way), |first, ways| {
            let mut irregular = Vec::new();
            for node in first * LANES..(first + ways[0].len()) * LANES {
                let mut sums = [0.0; 2];
                for colour in children {
                    for child in colour.get(node).iter().map(|&child| child as usize) {
                        let other = fine.lattice.beside(child, up);
                        let parent = parents[other] as usize;
                        if parent == node || fine.links.flat()[child] >> up & 1 == 0 {
                            continue;
                        }
                        let shares = weakened(fine.weights.of_face(child, up, other), factors[axis]);
                        if parent == lattice.beside(node, up) {
                            sums = [sums[0] + shares[0], sums[1] + shares[1]];
                        } else {
                            irregular.push((node, up, parent, shares));
                        }
                    }
                }
                for (way, sum) in ways.iter_mut().zip(sums) {
                    way[node / LANES - first][node % LANES] = sum;
                }
            }
            irregular
        });
        faces.extend(irregular.into_iter().flatten());
    }
    for contact in fine.contacts.iter().filter(|contact| contact.direction % 2 == 1) {
        let Beyond::Node(other) = contact.beyond else { continue };
        let up = usize::from(contact.direction);
        let shares = weakened([contact.outflow, contact.inflow], factors[up / 2]);
        faces.push((parents[contact.node as usize] as usize, up, parents[other as usize] as usize, shares));
    }
    for (lower, up, upper, [outflow, inflow]) in faces.into_iter().filter(|face| face.0 != face.2) {
        if upper == lattice.beside(lower, up) {
            let ways = arrays[up / 2].iter_mut();
            ways.zip([outflow, inflow]).for_each(|(way, share)| way.flat_mut()[lower] += share);
        } else {
            let (lower, direction, upper) = (lower as u32, up as u8, upper as u32);
            let contact = Contact { node: lower, direction, beyond: Beyond::Node(upper), outflow, inflow };
            let (direction, beyond) = (direction - 1, Beyond::Node(lower));
            contacts.extend([
                contact,
                Contact { node: upper, direction, beyond, outflow: inflow, inflow: outflow },
            ]);
        }
    }

    let weights = Weights::Varying(arrays);
    let mut links = Pages::<u8>::zeros(lattice.pages());
    let directions = lattice.axes.iter().fold(0, |directions, axis| directions | 3 << (2 * axis));
    threads::each(&mut links, PAGES_PER_TASK, |page, links| {
        for direction in lanes(directions).filter(|_| lattice.is_within_margins(page)) {
            let first = page * LANES;
            let [outflows, inflows] = weights.of_page(first, direction, lattice.beside(first, direction));
            for lane in 0..LANES {
                links[lane] |= u8::from(outflows[lane] + inflows[lane] > 0.0) << direction;
            }
        }
    });
    let mut flows = Flows::new(lattice.clone(), weights, links);
    flows.set_contacts(contacts);
    flows
}
