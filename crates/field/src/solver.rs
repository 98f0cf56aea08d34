//! All the fields of a run.

use std::sync::Arc;

use bioscape_machine::{LANES, Level as Width, lanes};

use crate::field::{Field, Hold, Level};
use crate::grid::{Face, Grid};
use crate::group::{Group, MIXED, follow_reactors};
use crate::pages::Column;
use crate::pattern::Pattern;
use crate::step::{Effort, Failure, Sources, System, Systems};
use crate::transport::{Diffusion, Drift, Transport};

/// How the rates of fields depend on each other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Couplings {
    /// For each group, which fields' rates depend on which. That of the well-mixed fields must join all reactors.
    pub patterns: Vec<Arc<Pattern>>,
    /// Whether fields may turn into each other and back. If they do so a million times in a step, single precision
    /// loses what is slow beside that, so corrections are then found in double precision.
    pub is_reversible: bool,
}

/// The levels of all fields and the voxels that they hold, at some time.
#[derive(Default)]
pub struct Saved(Vec<(Vec<Column>, Vec<Vec<u64>>)>);

/// Fields in groups, and the means to take them through a step.
pub struct Solver {
    groups: Arc<Vec<Group>>,
    systems: Box<dyn Systems>,
    couplings: Couplings,
    tick: f64,
    width: Width,
}

impl Solver {
    /// Well-mixed fields with these volumes, for steps of one length. The couplings are those of all groups to come.
    pub fn new(volumes: &[f64], couplings: Couplings, tick: f64, width: Width) -> Self {
        let systems: Box<dyn Systems> = match couplings.is_reversible {
            true => Box::new(Vec::<System<f64>>::new()),
            false => Box::new(Vec::<System<f32>>::new()),
        };
        let mut solver = Self { groups: Arc::default(), systems, couplings, tick, width };
        let grid = Arc::new(Grid::single());
        let fields = volumes.iter().map(|&volume| Field::new(grid.clone(), volume, Vec::new())).collect();
        solver.push(Group { grid, fields });
        solver
    }

    /// Adds a group, with the holds of each of its fields, and returns its index. They start at 0, and do not move.
    pub fn add_group(&mut self, grid: Arc<Grid>, holds: Vec<Vec<Hold>>) -> usize {
        let fields = holds.into_iter().map(|holds| Field::new(grid.clone(), grid.volume(), holds)).collect();
        self.push(Group { grid, fields });
        self.groups.len() - 1
    }

    fn push(&mut self, group: Group) {
        self.systems.add(&group, &self.couplings.patterns[self.groups.len()], self.width);
        Arc::make_mut(&mut self.groups).push(group);
    }

    /// The groups, from [`MIXED`] on. A clone keeps them as they are, at the cost of a copy if they change while it lives.
    #[inline]
    pub fn groups(&self) -> &Arc<Vec<Group>> {
        &self.groups
    }

    /// Those that it was made with.
    pub fn couplings(&self) -> &Couplings {
        &self.couplings
    }

    /// A field, to set its values. If it is a reactor, [`follow_reactors`](Self::follow_reactors) afterwards.
    pub fn field_mut(&mut self, group: usize, field: usize) -> &mut Field {
        &mut Arc::make_mut(&mut self.groups)[group].fields[field]
    }

    /// Sets how a field moves.
    pub fn carry(&mut self, group: usize, field: usize, diffusion: Diffusion, drift: Drift) {
        let Field { grid, faces, holds, .. } = &mut Arc::make_mut(&mut self.groups)[group].fields[field];
        let transport = Transport { grid, diffusion, drift, tick: self.tick };
        let at_outlets = Transport { diffusion: Diffusion::Uniform(0.0), ..transport };
        for held in faces {
            held.shares =
                if holds[held.hold].is_outlet { &at_outlets } else { &transport }.through(held.face);
        }
        self.systems.reconnect(group, field, Some(transport.weights()));
    }

    /// Sets the voxels that each of a field's holds keeps. Of several, the later wins. Returns whether any changed, in
    /// which case the holds need their values again.
    ///
    /// If it `is_booked`, a reactor gains the content of voxels that join it, and shares its own with those that leave.
    pub fn hold(&mut self, group: usize, field: usize, mut held: Vec<Vec<u64>>, is_booked: bool) -> bool {
        let (mixed, grids) = Arc::make_mut(&mut self.groups).split_at_mut(MIXED + 1);
        let own = &mut grids[group - 1].fields[field];
        let mut free = own.grid.members().to_vec();
        for voxels in held.iter_mut().rev() {
            for (voxels, free) in voxels.iter_mut().zip(&mut free) {
                *voxels &= *free;
                *free ^= *voxels;
            }
        }
        if held == own.held {
            return false;
        }
        let earlier = std::mem::replace(&mut own.held, held);
        own.free = free;
        if is_booked {
            book(own, &earlier, &mut mixed[MIXED].fields);
        }
        self.systems.reconnect(group, field, None);
        true
    }

    /// Adds an amount to a voxel, or to the reactor that it is part of. Any other hold takes it away. Afterwards,
    /// [`follow_reactors`](Self::follow_reactors).
    pub fn give(&mut self, group: usize, field: usize, voxel: usize, amount: f64) {
        let (receiver, voxel) = match self.groups[group].fields[field].reactor_at(voxel) {
            Some(reactor) => (self.field_mut(MIXED, reactor), 0),
            None => (self.field_mut(group, field), voxel),
        };
        let raised = receiver.level(voxel).concentration() + amount / receiver.volume;
        receiver.set_unless_held(voxel, Level(raised));
    }

    /// The amount for each time that diffusion and drift take through a face, towards the greater coordinate. Just after
    /// a step, it is that of the whole step.
    pub fn flow(&self, group: usize, field: usize, face: Face) -> f64 {
        let own = &self.groups[group].fields[field];
        let direction = 2 * face.axis + usize::from(face.is_upper);
        let ([leaving, entering], beyond) = if let Some(other) = own.grid.neighbour(face.voxel, direction) {
            (self.systems.weights(group, field).of_face(face.voxel, direction, other), own.level(other))
        } else if let Ok(index) = own.faces.binary_search_by_key(&face, |held| held.face) {
            let held = &own.faces[index];
            let reactor = own.holds[held.hold].reactor.map(|reactor| &self.groups[MIXED].fields[reactor]);
            (held.shares, reactor.map_or(Level(held.value), |reactor| reactor.level(0)))
        } else {
            return 0.0;
        };
        let outward = f64::from(leaving) * own.level(face.voxel).concentration()
            - f64::from(entering) * beyond.concentration();
        own.volume / self.tick * if face.is_upper { outward } else { -outward }
    }

    /// Keeps the present state.
    pub fn save(&self, Saved(saved): &mut Saved) {
        let fields = self.groups.iter().flat_map(|group| &group.fields);
        saved.resize_with(fields.clone().count(), Default::default);
        for ((levels, held), field) in saved.iter_mut().zip(fields) {
            field.levels().clone_into(levels);
            held.clone_from(&field.held);
        }
    }

    /// Goes back to a state that was kept. The holds then need their values again.
    pub fn restore(&mut self, Saved(saved): &Saved) {
        let mut saved = saved.iter();
        for group in 0..self.groups.len() {
            for (field, (levels, held)) in (0..self.groups[group].fields.len()).zip(&mut saved) {
                self.field_mut(group, field).levels_mut().copy_from_slice(levels);
                if group != MIXED {
                    self.hold(group, field, held.clone(), false);
                }
            }
        }
    }

    /// Gives each voxel that is part of a reactor the reactor's level.
    pub fn follow_reactors(&mut self) {
        follow_reactors(&mut self.groups);
    }

    /// Takes all fields through one step. They lose exactly what the last [`Sources::evaluate`] took.
    pub fn step(&mut self, sources: &mut dyn Sources) -> Result<Effort, Failure> {
        self.systems.step(&mut self.groups, self.tick, sources)
    }
}

/// Moves amounts between a field and its reactors, after the voxels that it holds have changed.
fn book(field: &mut Field, earlier: &[Vec<u64>], reactors: &mut [Field]) {
    let without = |some: &[u64], others: &[u64]| -> Vec<usize> {
        let of_page = |page: usize| lanes(some[page] & !others[page]).map(move |lane| page * LANES + lane);
        (0..some.len()).flat_map(of_page).collect()
    };
    let Field { holds, held, levels, volume, .. } = field;
    let changes = || {
        holds.iter().zip(earlier.iter().zip(&*held)).filter_map(|(hold, sets)| Some((hold.reactor?, sets)))
    };
    for (reactor, (earlier, held)) in changes() {
        let reactor = &mut reactors[reactor];
        let left = without(earlier, held);
        let shared = reactor.level(0).concentration() / (1.0 + left.len() as f64 * *volume / reactor.volume);
        left.iter().for_each(|&voxel| levels.flat_mut()[voxel] = shared);
        reactor.levels[0][0] = shared;
    }
    for (reactor, (earlier, held)) in changes() {
        let content = |&voxel: &usize| Level(levels.flat()[voxel]).concentration();
        let reactor = &mut reactors[reactor];
        reactor.levels[0][0] +=
            without(held, earlier).iter().map(content).sum::<f64>() * *volume / reactor.volume;
    }
}
