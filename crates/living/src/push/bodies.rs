//! The store, as the solver sees it. A slot is a place.

use bioscape_configuration::bonds::{Bonds, Site};
use bioscape_configuration::store::{
    Block, Column, Lanes, NO_JAM, Pushed, Slot, Store, page_and_lane, slot_of, wraps,
};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Rotation, Space, Vector};
use bioscape_machine::{LANES, lanes, lanes_where, threads};
use bioscape_model::{Diagnostic, Quantity};
use bioscape_push::{Anchor, Bodies, Memory, Outcomes, Particle, Spring, Tether};

const PAGES_PER_TASK: usize = 16;

/// For each page, who takes part, and the values of their `drag` and `force`.
#[derive(Default)]
pub struct Loads(Vec<PageLoads>);

#[derive(Clone)]
struct PageLoads {
    members: u64,
    /// Those of them that give way.
    yielding: u64,
    drags: Column,
    forces: Option<Box<Block>>,
    torques: Option<Box<Block>>,
}

impl Loads {
    /// Forces read the middle of the tick. With no duration they are not read.
    pub fn read(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        tethers: &[Tether],
        tick: f64,
    ) -> Result<(), Diagnostic> {
        let idle = PageLoads { members: 0, yielding: 0, drags: [1.0; LANES], forces: None, torques: None };
        self.0.resize(store.headers.len(), idle);
        let end = store.readings.time;
        store.readings.time = end - 0.5 * tick;
        let faults = std::sync::Mutex::new(Vec::new());
        threads::each(&mut self.0, PAGES_PER_TASK, |page, loads| {
            let faulty = loads.read(tables, store, page, tick > 0.0);
            if faulty.mask != 0
                && let Ok(mut faults) = faults.lock()
            {
                faults.extend(faulty.slots());
            }
        });
        let faulty = faults.into_inner().unwrap_or_default().into_iter().min_by_key(|&slot| store.id(slot));
        let outcome = faulty.map_or(Ok(()), |slot| check(tables, store, slot));
        store.readings.time = end;
        for (page, lane) in tethers.iter().flat_map(|tether| tether.ends).map(page_and_lane) {
            self.0[page].members |= 1 << lane;
        }
        outcome
    }

    /// Has the holders of bonds take part, with no force on those that are to stay still.
    pub fn take_in(&mut self, bonds: &Bonds, slots: &[Slot]) {
        for (holder, (page, lane)) in bonds.holders.iter().zip(slots.iter().copied().map(page_and_lane)) {
            let loads = &mut self.0[page];
            loads.members |= 1 << lane;
            let both = loads.forces.iter_mut().chain(&mut loads.torques);
            both.filter(|_| holder.is_still).for_each(|loads| loads.set(lane, Vector::ZERO));
        }
    }
}

impl PageLoads {
    /// Returns the lanes with a number that will not do.
    fn read(&mut self, tables: &Tables, store: &Store, page: usize, has_forces: bool) -> Lanes {
        let (header, mut faulty) = (&store.headers[page], 0);
        let (kind, geometry) = (&tables.kinds[header.state], &tables.model.states[header.state].geometry);
        self.members = if kind.is_solid || kind.has_drag { header.present() } else { 0 };
        let held = if store.has_jams { store.extras[page].held() } else { 0 };
        self.yielding = if kind.has_drag { self.members & !held } else { 0 };
        let among = Lanes { page: page as u32, mask: self.yielding };
        if let Some(drag) = geometry.drag.as_ref().filter(|_| among.mask != 0) {
            self.drags = store.column(tables, &drag.expression, among);
            faulty |= !lanes_where(|lane| Quantity::is_size(self.drags[lane]));
        }
        self.forces = geometry.force.as_ref().filter(|_| among.mask != 0 && has_forces).map(|force| {
            let parts = force.each_ref().map(|part| store.column(tables, &part.expression, among));
            parts.iter().for_each(|part| faulty |= !lanes_where(|lane| part[lane].abs() <= 1e100));
            Box::new(Block(parts))
        });
        self.torques = None;
        if let Some(flow) = geometry.pulled_by.filter(|_| among.mask != 0 && has_forces) {
            let forces = self.forces.get_or_insert_with(|| Box::new(Block::ZERO));
            let torques = self.torques.insert(Box::new(Block::ZERO));
            for slot in among.slots() {
                let (lane, pull) = (
                    page_and_lane(slot).1,
                    store.readings.flows.stream(flow).pull(&store.body(tables, slot)),
                );
                forces.set(lane, forces.get(lane) + pull.force);
                torques.set(lane, pull.torque);
            }
        }
        among.and(faulty)
    }
}

fn check(tables: &Tables, store: &Store, slot: Slot) -> Result<(), Diagnostic> {
    let (geometry, scope) = (&tables.model.states[store.state(slot)].geometry, store.scope(slot));
    geometry.drag.iter().try_for_each(|drag| drag.positive("drag", &scope).map(drop))?;
    geometry.force.iter().try_for_each(|force| Quantity::vector(force, "force", &scope).map(drop))
}

pub struct Pushables<'a> {
    pub tables: &'a Tables,
    pub store: &'a mut Store,
    pub loads: &'a Loads,
    /// The slot of each holder. If there are none, bonds are left out.
    pub holders: &'a [Slot],
}

/// A point that is sunk in a wall at all has left its space, and would read no field there.
fn out_of_walls(tables: &Tables, space: &Space, point: &Body) -> Vector {
    match space.nearest(point) {
        Some(place) if !space.contains(point) => {
            point.centre + tables.periods.separation(point.centre, place)
        }
        _ => point.centre,
    }
}

impl Bodies for Pushables<'_> {
    fn places(&self) -> usize {
        self.loads.0.len() * LANES
    }

    #[inline]
    fn particle(&self, place: usize) -> Option<Particle<'_>> {
        let (slot, (page, lane)) = (place as Slot, page_and_lane(place as Slot));
        let loads = &self.loads.0[page];
        (loads.members >> lane & 1 == 1).then(|| {
            let gives_way = loads.yielding >> lane & 1 == 1;
            let of = |all: &Option<Box<Block>>| {
                all.as_ref().filter(|_| gives_way).map_or(Vector::ZERO, |all| all.get(lane))
            };
            Particle {
                id: self.store.id(slot),
                body: self.store.body(self.tables, slot),
                drag: if gives_way { loads.drags[lane] } else { f64::INFINITY },
                force: of(&loads.forces),
                torque: of(&loads.torques),
                space: &self.tables.kinds[self.store.state(slot)].space,
                memory: self.store.pushed(slot).memory,
            }
        })
    }

    fn springs(&self) -> usize {
        if self.holders.is_empty() { 0 } else { self.store.bonds.links.len() }
    }

    #[inline]
    fn spring(&self, index: usize) -> Spring {
        let link = &self.store.bonds.links[index];
        let [stiffness, tension] =
            if link.is_broken { [0.0; 2] } else { [link.stiffness, link.tension].map(f64::from) };
        Spring {
            ends: link.ends.map(|end| self.holders[end as usize]),
            length: link.length.into(),
            stiffness,
            tension,
        }
    }

    fn anchors(&self) -> usize {
        if self.holders.is_empty() { 0 } else { self.store.bonds.anchors.len() }
    }

    fn anchor(&self, index: usize) -> Anchor {
        let anchor = &self.store.bonds.anchors[index];
        let place = self.holders[anchor.holder as usize];
        let Site { arm, radius } = Site::of(&self.store.shape(self.tables, place), anchor.site);
        let (stiffness, force) =
            if anchor.is_broken { (0.0, Vector::ZERO) } else { (anchor.stiffness.into(), anchor.force()) };
        Anchor { place, arm, target: Vector::from(anchor.point) + anchor.normal() * radius, stiffness, force }
    }

    fn update(&mut self, outcome: &Outcomes) {
        let (tables, loads) = (self.tables, self.loads);
        let Store { headers, centres, extras, keeps_origins, has_jams, .. } = &mut *self.store;
        let is_jammed = |pushed: &Pushed| *has_jams && pushed.jam != NO_JAM;
        let mut tasks: Vec<_> =
            centres.chunks_mut(PAGES_PER_TASK).zip(extras.chunks_mut(PAGES_PER_TASK)).collect();
        threads::each(&mut tasks, 1, |task, (centres, extras)| {
            for (page, (centres, extras)) in
                (task * PAGES_PER_TASK..).zip(centres.iter_mut().zip(extras.iter_mut()))
            {
                let kind = &tables.kinds[headers[page].state];
                let PageLoads { members, yielding, .. } = loads.0[page];
                for lane in lanes(members) {
                    let body = Body {
                        shape: kind.shape.unwrap_or_else(|| extras.shapes.get(lane)),
                        centre: centres.get(lane),
                        orientation: extras.orientations.get(lane).copied().unwrap_or(Rotation::IDENTITY),
                    };
                    let pushed = extras.pushed(lane);
                    let outcome = outcome(slot_of(page, lane) as usize, &body, &pushed.memory);
                    // A jam's forces are not solved for, so its bodies keep their pressure.
                    let kept = Memory { pressure: pushed.memory.pressure, ..outcome.memory };
                    let memory = if is_jammed(&pushed) { kept } else { outcome.memory };
                    extras.set_pushed(lane, Pushed { memory, ..pushed });
                    if yielding >> lane & 1 == 0 {
                        continue;
                    }
                    let mut unwrapped = outcome.centre;
                    if body.shape.thickness() == 0.0 {
                        unwrapped = out_of_walls(tables, &kind.space, &Body { centre: unwrapped, ..body });
                    }
                    let centre = tables.periods.wrap(unwrapped);
                    centres.set(lane, centre);
                    if *keeps_origins && centre != unwrapped {
                        extras.set_origin(
                            lane,
                            extras.origin(lane).wrapped(wraps(&tables.periods, unwrapped, centre)),
                        );
                    }
                    if let Some(orientation) = extras.orientations.get_mut(lane) {
                        *orientation = outcome.orientation;
                    }
                }
            }
        });
    }
}
