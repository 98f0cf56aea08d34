//! The separate bodies of liquid: whether what enters each can leave it, whether anything holds it back, and which have no pressure of their own.

use std::collections::{BTreeMap, BTreeSet};

use bioscape_field::{Laplacian, Pages, map_ranges};
use bioscape_machine::{LANES, Level as Width, lanes};

use crate::darcy::Supply;
use crate::mesh::Mesh;
use crate::vectors::each_page;

/// Inflows or forces that cancel to this share differ only by rounding.
const ROUNDING: f64 = 1e-6;

/// Compartments and pumps that share a pressure level, and have no end of a given pressure.
#[derive(Default)]
struct Closed {
    compartments: BTreeSet<usize>,
    pumps: BTreeSet<usize>,
}

pub struct Balance {
    closed: Vec<Closed>,
    /// The compartments that have an opening of either kind.
    opened: BTreeSet<usize>,
    has_others: bool,
}

impl Balance {
    pub fn new(mesh: &Mesh, darcy: &Laplacian) -> Self {
        let compartment = |voxel: usize| darcy.compartment(voxel);
        let (mut sets, mut drained) = (Vec::<Closed>::new(), BTreeSet::new());
        let gates = mesh.openings.iter().chain(&mesh.inlets);
        for (compartment, pump) in
            BTreeSet::from_iter(gates.map(|gate| (compartment(gate.voxel), mesh.pump_of(gate))))
        {
            let mut joined = Closed { compartments: [compartment].into(), pumps: pump.into_iter().collect() };
            let shares = |set: &mut Closed| {
                set.compartments.contains(&compartment) || pump.is_some_and(|pump| set.pumps.contains(&pump))
            };
            for set in sets.extract_if(.., shares) {
                joined.compartments.extend(set.compartments);
                joined.pumps.extend(set.pumps);
            }
            sets.push(joined);
        }
        drained.extend(
            mesh.openings
                .iter()
                .filter(|gate| mesh.pump_of(gate).is_none())
                .map(|gate| compartment(gate.voxel)),
        );
        sets.retain(|set| set.compartments.is_disjoint(&drained));
        let opened: BTreeSet<usize> = mesh.openings.iter().map(|gate| compartment(gate.voxel)).collect();
        Self { closed: sets, has_others: darcy.compartments().count() > opened.len(), opened }
    }

    /// A patch whose inflow has no way out, with the volume for each time that is left over.
    pub fn excess(&self, mesh: &Mesh, darcy: &Laplacian, supply: &Supply) -> Option<(usize, f64)> {
        let scale = mesh.voxels.volume() / mesh.unit;
        self.closed.iter().find_map(|set| {
            let inlets = mesh.inlets.iter().zip(&supply.voxels);
            let own = inlets.filter(|(gate, _)| set.compartments.contains(&darcy.compartment(gate.voxel)));
            let pumps = set.pumps.iter().map(|&pump| (mesh.pumps[pump], supply.pumps[pump]));
            let inflows = own.map(|(gate, supply)| (gate.patch, f64::from(supply.1))).chain(pumps);
            let (net, gross) =
                inflows.clone().fold((0.0, 0.0), |sums, (_, it)| (sums.0 + it, sums.1 + it.abs()));
            let (patch, _) = inflows.max_by(|a, b| (a.1 * net).total_cmp(&(b.1 * net)))?;
            (net.abs() > ROUNDING * gross).then_some((patch, net * scale))
        })
    }

    /// Makes the mean pressure 0 in each compartment that has no opening.
    pub fn centre(&self, mesh: &Mesh, darcy: &Laplacian, pressure: &mut Pages<f32>, width: Width) {
        if !self.has_others {
            return;
        }
        let voxels = |page: usize| lanes(mesh.voxels.members()[page]).map(move |lane| page * LANES + lane);
        let parts = map_ranges(mesh.pages(), |pages| {
            let all: Vec<_> =
                pages.flat_map(voxels).map(|it| (darcy.compartment(it), pressure.flat()[it])).collect();
            let sum = |run: &[(usize, f32)]| {
                (run[0].0, run.iter().map(|it| f64::from(it.1)).sum::<f64>(), run.len())
            };
            all.chunk_by(|a, b| a.0 == b.0).map(sum).collect::<Vec<_>>()
        });
        let mut sums = BTreeMap::<usize, (f64, usize)>::new();
        for (compartment, sum, count) in parts.into_iter().flatten().filter(|it| !self.opened.contains(&it.0))
        {
            let total = sums.entry(compartment).or_default();
            *total = (total.0 + sum, total.1 + count);
        }
        let mut means = vec![0.0; darcy.compartments().max().map_or(0, |last| last + 1)];
        sums.into_iter()
            .for_each(|(compartment, (sum, count))| means[compartment] = (sum / count as f64) as f32);
        each_page(pressure, width, |page, pressure| {
            voxels(page).for_each(|voxel| pressure[voxel % LANES] -= means[darcy.compartment(voxel)]);
            0.0
        });
    }
}

/// An axis along which some liquid has a net force on it, and no wall, resistance or pump to hold it back.
pub fn unresisted(mesh: &Mesh, friction: &[Laplacian; 3], forces: &[Pages<f32>; 3]) -> Option<usize> {
    let is_pumped = |axis: usize| mesh.openings_across(axis).any(|(gate, _)| mesh.pump_of(gate).is_some());
    (0..3).find(|&axis| {
        let faces = &mesh.faces[axis];
        let is_pulled = |compartment: usize| {
            let own = faces
                .voxels()
                .filter(|&it| faces.belongs(it) && friction[axis].compartment(it) == compartment);
            let forces = own.map(|face| f64::from(forces[axis].flat()[face]));
            let (net, gross) = forces.fold((0.0, 0.0), |sums, it| (sums.0 + it, sums.1 + it.abs()));
            net.abs() > ROUNDING * gross
        };
        friction[axis].free_compartments().any(is_pulled) && !is_pumped(axis)
    })
}
