//! A flow's drive and its bodies, and a solve for them.

use std::sync::Arc;

use bioscape_field::Pages;
use bioscape_geometry::{Body, Vector};
use bioscape_machine::{LANES, Level as Width, lanes};

use crate::balance::{Balance, unresisted};
use crate::darcy::Supply;
use crate::drag::resistances;
use crate::layout::Condition;
use crate::mesh::{Gate, Mesh};
use crate::minres::{Minres, System};
use crate::packing::Packing;
use crate::stream::{Stored, Stream};
use crate::vectors::{Unknowns, each_page, page_dot, sum_pages};

/// When a solve ends. Errors are measured by the power that they would dissipate, under a square root.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// The error, as a share of the whole flow.
    pub error: f64,
    /// The same as a share of the flow through bodies and gels, which may be a small part of it.
    pub error_at_bodies: f64,
    /// An error of this share of the velocities and pressures themselves is rounding.
    pub rounding: f64,
    /// A flow that is not good enough is improved to this share of those, so that the next may need nothing.
    pub margin: f64,
    /// The most iterations.
    pub iterations: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { error: 3e-3, error_at_bodies: 0.05, rounding: 5e-7, margin: 0.3, iterations: 1000 }
    }
}

/// The work of a solve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effort {
    /// Those of MINRES.
    pub iterations: u32,
    /// Those that took out the divergence.
    pub projections: u32,
}

/// Why there is no flow. The stream is then of no use.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    /// What a patch lets in cannot leave.
    NoWayOut {
        /// Its index.
        patch: usize,
        /// The volume for each time that is left over.
        excess: f64,
    },
    /// Nothing holds the liquid back along this axis, so it would go ever faster.
    Unresisted(usize),
    /// The iteration did not converge.
    Stalled,
    /// It was asked to stop.
    Interrupted,
}

/// Finds a flow, and then follows its changes.
pub struct Solver {
    stream: Arc<Stream>,
    system: System,
    balance: Balance,
    settings: Settings,
    supply: Supply,
    /// For each patch of a given pressure, that less the stream's datum.
    pressures: Vec<f32>,
    force: [Density; 3],
    /// In each voxel.
    resistance: Option<Pages<f32>>,
}

/// The force on each volume of a liquid.
#[derive(Clone, Copy)]
pub enum Force<'a> {
    /// The same everywhere.
    Uniform(Vector),
    /// Its part along an axis, at a point.
    Varying(&'a (dyn Fn(Vector, usize) -> f64 + Sync)),
}

enum Density {
    Uniform(f32),
    Varying(Pages<f32>),
}

impl Solver {
    /// For a liquid at rest.
    pub fn new(mesh: Mesh, viscosity: f64, settings: Settings, width: Width) -> Self {
        let system = System::new(&mesh, width);
        Self {
            balance: Balance::new(&mesh, &system.darcy.laplacian),
            supply: Supply::default(),
            pressures: Vec::new(),
            force: [(); 3].map(|()| Density::Uniform(0.0)),
            resistance: None,
            stream: Arc::new(Stream::at_rest(Arc::new(mesh), viscosity)),
            system,
            settings,
        }
    }

    /// The flow. A clone keeps it as it is, at the cost of a copy if it changes while that lives.
    pub fn stream(&self) -> &Arc<Stream> {
        &self.stream
    }

    /// Takes up a stored flow, unless it is of another mesh. It must be [driven](Self::drive) as it was.
    pub fn restore(&mut self, stored: &Stored) -> Option<()> {
        Arc::make_mut(&mut self.stream).restore(stored)
    }

    /// Sets what the patches do. `vector` gives a part of a patch's velocity or stress at a point, and `amounts` has each
    /// one's pressure or inflow.
    pub fn drive(&mut self, vector: impl Fn(usize, Vector, usize) -> f64, amounts: &[f64]) {
        let stream = Arc::make_mut(&mut self.stream);
        let (mesh, viscosity) = (stream.mesh.clone(), stream.viscosity);
        let (spacing, conditions) = (mesh.voxels.spacing(), &mesh.layout.conditions);
        for (axis, drives) in stream.drives.iter_mut().enumerate() {
            for (wall, drive) in mesh.walls[axis].all.iter().zip(drives) {
                let Some(patch) = wall.patch.map(usize::from) else { continue };
                let along = usize::from(wall.direction / 2);
                let voxels =
                    if along == axis { 1.0 } else { 0.5 } * if wall.direction % 2 == 1 { 1.0 } else { -1.0 };
                let point = mesh.centre_of_face(wall.face as usize, axis)
                    + Vector::AXES[along] * voxels * spacing[along];
                let is_stress = conditions[patch] == Condition::Stress;
                let scale = if is_stress { spacing[along] / viscosity } else { wall.nearness.into() };
                *drive = (scale * vector(patch, point, axis)) as f32;
            }
        }
        let across = |gate: &Gate| vector(gate.patch, mesh.centre_of_gate(gate), gate.axis()) as f32;
        stream.inlets = mesh.inlets.iter().map(across).collect();
        let inward = |(gate, velocity): (&Gate, &f32)| {
            (gate.voxel, -gate.outward() * mesh.slopes[gate.axis()] * velocity)
        };
        self.supply = Supply {
            voxels: mesh.inlets.iter().zip(&stream.inlets).map(inward).collect(),
            pumps: mesh
                .pumps
                .iter()
                .map(|&patch| amounts[patch] * mesh.unit / mesh.voxels.volume())
                .collect(),
        };
        // Pressures are kept as differences, which single precision would lose beside an atmosphere.
        let given =
            amounts.iter().zip(conditions).filter(|(_, condition)| **condition == Condition::Pressure);
        stream.datum = given.map(|(&pressure, _)| pressure).reduce(f64::min).unwrap_or(0.0);
        self.pressures =
            amounts.iter().map(|amount| ((amount - stream.datum) * mesh.unit / viscosity) as f32).collect();
    }

    /// Sets `f`.
    pub fn set_force(&mut self, force: Force) {
        let Stream { mesh, viscosity, .. } = &*self.stream;
        let scale = mesh.unit * mesh.unit / viscosity;
        self.force = [0, 1, 2].map(|axis| match force {
            Force::Uniform(force) => Density::Uniform((scale * force[axis]) as f32),
            Force::Varying(force) => {
                let at = |face: usize| scale * force(mesh.centre_of_face(face, axis), axis);
                Density::Varying(tabulate(mesh.faces[axis].members(), self.system.width, at))
            }
        });
    }

    /// Sets `r` at each point, to which the bodies' is added.
    pub fn set_resistance(&mut self, resistance: impl Fn(Vector) -> f64 + Sync) {
        let mesh = &self.stream.mesh;
        let at =
            |voxel: usize| (mesh.unit * mesh.unit * resistance(mesh.voxels.centre(voxel))).min(IMPERMEABLE);
        self.resistance = Some(tabulate(mesh.voxels.members(), self.system.width, at));
    }

    /// Finds the flow among some bodies, starting from the last.
    pub fn solve(&mut self, bodies: &[Body], interrupt: &dyn Fn() -> bool) -> Result<Effort, Failure> {
        let mesh = self.stream.mesh.clone();
        if let Some((patch, excess)) = self.balance.excess(&mesh, &self.system.darcy.laplacian, &self.supply)
        {
            return Err(Failure::NoWayOut { patch, excess });
        }
        let packing = Packing::new(&mesh, bodies);
        self.resist(&mesh, bodies, &packing);
        let stream = Arc::make_mut(&mut self.stream);
        let mut unknowns = std::mem::replace(&mut stream.unknowns, Unknowns::zeros(0, 0));
        stream.packing = packing;
        let outcome = self.iterate(&mesh, &mut unknowns, interrupt);
        self.balance.centre(&mesh, &self.system.darcy.laplacian, &mut unknowns.pressure, self.system.width);
        Arc::make_mut(&mut self.stream).unknowns = unknowns;
        outcome
    }

    fn resist(&mut self, mesh: &Mesh, bodies: &[Body], packing: &Packing) {
        let (of_bodies, width) = (resistances(mesh, packing, bodies), self.system.width);
        for (axis, friction) in self.system.friction.iter_mut().enumerate() {
            let of_gel = |face: usize| {
                let Some(resistance) = &self.resistance else { return 0.0 };
                let halves = mesh.layout.halves(mesh.voxels.coordinates(face), axis);
                let each =
                    halves.into_iter().flatten().map(|half| resistance.flat()[mesh.voxels.voxel(half)]);
                each.clone().sum::<f32>() / each.count() as f32
            };
            mesh.fill_faces(axis, friction.sinks_mut(), width, of_gel);
            of_bodies[axis].add_to(friction.sinks_mut());
        }
        drop(of_bodies);
        self.system.prepare(mesh);
    }

    /// Whatever is accepted has been checked by its true residual, and has no divergence.
    fn iterate(
        &mut self,
        mesh: &Mesh,
        x: &mut Unknowns,
        interrupt: &dyn Fn() -> bool,
    ) -> Result<Effort, Failure> {
        let (mut effort, mut minres) = (Effort::default(), Minres::new(mesh));
        loop {
            let System { darcy, scratch, .. } = &mut self.system;
            effort.projections += darcy
                .project(mesh, &self.supply, x, minres.spare(), &mut scratch[0])
                .ok_or(Failure::Stalled)?;
            self.load(mesh, &mut minres.basis[0]);
            if let Some(axis) = unresisted(mesh, &self.system.friction, &minres.basis[0].velocity) {
                return Err(Failure::Unresisted(axis));
            }
            self.system.add_product(mesh, 1.0, -1.0, x, &mut minres.basis[0]);
            let mut left = minres.start(&mut self.system);
            let mut allowed = self.allowed(mesh, x);
            if left <= allowed {
                return Ok(effort);
            }
            // A flow that starts from rest grows, and what it may leave with it.
            let mut checked = left;
            while left > self.settings.margin * allowed {
                if effort.iterations == self.settings.iterations {
                    return Err(Failure::Stalled);
                } else if interrupt() {
                    return Err(Failure::Interrupted);
                }
                left = minres.step(&mut self.system, mesh, x);
                effort.iterations += 1;
                if left <= (RECHECK * checked).max(self.settings.margin * allowed) {
                    (allowed, checked) = (self.allowed(mesh, x), left);
                }
            }
            if !(left + allowed).is_finite() {
                return Err(Failure::Stalled);
            }
        }
    }

    /// Sets the right side of the equations.
    fn load(&self, mesh: &Mesh, rhs: &mut Unknowns) {
        let width = self.system.width;
        for (axis, forces) in rhs.velocity.iter_mut().enumerate() {
            match &self.force[axis] {
                Density::Uniform(force) => mesh.fill_faces(axis, forces, width, |_| *force),
                Density::Varying(force) => mesh.fill_faces(axis, forces, width, |face| force.flat()[face]),
            }
            let forces = forces.flat_mut();
            for (wall, drive) in
                mesh.walls[axis].all.iter().zip(&self.stream.drives[axis]).filter(|it| *it.1 != 0.0)
            {
                forces[wall.face as usize] += mesh.coupling(axis, wall) * drive;
            }
            for (gate, face) in mesh.openings_across(axis).filter(|(gate, _)| mesh.pump_of(gate).is_none()) {
                forces[face] -= gate.outward() * mesh.slopes[axis] * self.pressures[gate.patch];
            }
        }
        rhs.pressure.flat_mut().fill(0.0);
        self.supply.voxels.iter().for_each(|&(voxel, supply)| rhs.pressure.flat_mut()[voxel] -= supply);
        rhs.pumps = self.supply.pumps.iter().map(|supply| -supply).collect();
    }

    /// The greatest residual that the settings allow beside a flow.
    fn allowed(&self, mesh: &Mesh, x: &Unknowns) -> f64 {
        let (mut whole, mut at_bodies, width) = (0.0, 0.0, self.system.width);
        for (axis, (friction, velocity)) in self.system.friction.iter().zip(&x.velocity).enumerate() {
            whole += sum_pages(
                mesh.pages(),
                width,
                #[inline(always)]
                |page| page_dot(&velocity[page], &friction.product(page, velocity)),
            );
            at_bodies += sum_pages(
                mesh.pages(),
                width,
                #[inline(always)]
                |page| {
                    let mut forces = velocity[page];
                    forces.iter_mut().zip(&friction.sinks()[page]).for_each(|(force, sink)| *force *= sink);
                    page_dot(&velocity[page], &forces)
                },
            );
            // At a wall that moves, only the difference of the velocities dissipates anything.
            let walls = mesh.walls[axis].all.iter().zip(&self.stream.drives[axis]);
            for (wall, &drive) in walls.filter(|(wall, drive)| wall.nearness * **drive != 0.0) {
                let [own, drive] = [velocity.flat()[wall.face as usize], drive].map(f64::from);
                whole += f64::from(mesh.coupling(axis, wall))
                    * drive
                    * (drive / f64::from(wall.nearness) - 2.0 * own);
            }
        }
        let Settings { error, error_at_bodies, rounding, .. } = self.settings;
        let for_bodies = if at_bodies > 0.0 { error_at_bodies * at_bodies.sqrt() } else { f64::INFINITY };
        (error * whole.max(0.0).sqrt()).min(for_bodies).max(rounding * x.dot(x, width).sqrt())
    }
}

/// A resistance, in voxels, beyond which nothing that single precision could show would pass.
const IMPERMEABLE: f64 = 1e9;

/// What a flow may leave is found again whenever its residual has fallen to this share.
const RECHECK: f64 = 0.05;

fn tabulate(members: &[u64], width: Width, value: impl Fn(usize) -> f64 + Sync) -> Pages<f32> {
    let mut values = Pages::zeros(members.len());
    each_page(&mut values, width, |page, values| {
        lanes(members[page]).for_each(|lane| values[lane] = value(page * LANES + lane) as f32);
        0.0
    });
    values
}
