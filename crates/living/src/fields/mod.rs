//! Fields: in each tick they are solved for together with the `change` clauses of those that take and give them.

mod bodies;
mod doses;
mod dosing;
mod doubts;
mod faults;
mod formulas;
mod gifts;
mod grids;
mod holding;
mod holds;
mod mixture;
mod patches;
mod reactions;
mod sections;
mod shortage;
mod sources;
mod stored;
mod sums;
mod taker;
mod takers;
mod transport;
mod walls;

use std::collections::BTreeMap;
use std::sync::Arc;

use bioscape_configuration::concentrations::{Concentrations, Layout};
use bioscape_configuration::integrate::Tick;
use bioscape_configuration::stop::{Interrupt, Stop, cannot_change};
use bioscape_configuration::store::Store;
use bioscape_configuration::tables::{Needs, Tables};
use bioscape_field::{Couplings, Level, MIXED, Pattern, Saved, Solver};
use bioscape_flow::Carrier;
use bioscape_machine::LANES;
use bioscape_model::{Diagnostic, Field, FieldIndex, FlowIndex, Model};

pub use doubts::Doubts;
pub use stored::StoredField;

use crate::senses;
use bodies::Occupancies;
use doses::Doses;
use formulas::Surroundings;
use holds::Holds;
use mixture::Mixture;
use reactions::Reactions;
use sections::Gauge;
use sources::Sources;
use takers::Takers;
use walls::Fluxes;

pub struct Fields {
    solver: Solver,
    layout: Arc<Layout>,
    holds: Holds,
    doses: Doses,
    bodies: Occupancies,
    /// For each field, whether the solver has its diffusion and its drift.
    is_carried: Vec<bool>,
    /// For each group and flow on different grids, what brings the one onto the other, and whether it has the present flow.
    carriers: BTreeMap<(usize, FlowIndex), (Carrier, bool)>,
    mixture: Mixture,
    reactions: Reactions,
    takers: Takers,
    walls: Fluxes,
    sections: Vec<Gauge>,
    /// For each summary that is a section's, what has crossed it in the last tick.
    fluxes: Arc<[f64]>,
    /// The state at the start of the tick that is being solved.
    saved: Saved,
    /// For each field of each group, the [overgrowth](bioscape_field::Effort::overgrowth) in that tick.
    overgrowth: Vec<Vec<f64>>,
}

/// Which fields' rates depend on which.
fn couplings(model: &Model) -> Couplings {
    let layout = Layout::new(model);
    let (mixture, reactions) = (Mixture::new(model, &layout), Reactions::new(model, &layout));
    let takers = Takers::new(model, &layout);
    let of_reactions =
        |group: usize| if group == MIXED { Some(&mixture.pattern) } else { reactions.pattern(group) };
    let holds = model.fields.iter().flat_map(|field| &field.holds);
    let reactors = holds.filter_map(|hold| Some(layout.addresses[hold.reactor(&model.fields)?].index));
    let pattern = |(group, members): (usize, &Vec<FieldIndex>)| {
        let reacting = of_reactions(group).into_iter().flat_map(|pattern| pattern.places().iter().copied());
        let joined = reactors.clone().flat_map(|row| reactors.clone().map(move |column| (row, column)));
        let places = reacting.chain(takers.sums.places(group)).chain(joined.filter(|_| group == MIXED));
        Arc::new(Pattern::new(members.len(), places))
    };
    Couplings {
        patterns: layout.members.iter().enumerate().map(pattern).collect(),
        is_reversible: (0..layout.members.len()).filter_map(of_reactions).any(Pattern::has_cycles),
    }
}

impl Fields {
    /// With every field at 0. None if the model has none.
    pub fn new(tables: &Tables) -> Result<Option<Self>, Diagnostic> {
        let model = &*tables.model;
        if model.fields.is_empty() {
            return Ok(None);
        }
        let layout = Arc::new(Layout::new(model));
        let (mixture, reactions) = (Mixture::new(model, &layout), Reactions::new(model, &layout));
        let takers = Takers::new(model, &layout);
        let (solver, holds) = grids::build(tables, &layout, couplings(model))?;
        Ok(Some(Self {
            holds,
            doses: Doses::new(model, &layout, solver.groups())?,
            bodies: Occupancies::new(model, &layout),
            is_carried: vec![false; model.fields.len()],
            carriers: BTreeMap::new(),
            mixture,
            reactions,
            takers,
            walls: Fluxes::new(model, &layout, solver.groups())?,
            sections: Gauge::all(model, &layout, solver.groups())?,
            fluxes: vec![0.0; model.summaries.len()].into(),
            saved: Saved::default(),
            overgrowth: Vec::new(),
            solver,
            layout,
        }))
    }

    /// Lets entities sense the present values.
    pub fn show(&self, store: &mut Store) {
        store.readings.fields = self.concentrations();
    }

    fn concentrations(&self) -> Concentrations {
        Concentrations {
            layout: self.layout.clone(),
            groups: self.solver.groups().clone(),
            fluxes: self.fluxes.clone(),
        }
    }

    /// Changes the values while no entity senses them, so that they need no copy.
    fn edit<Outcome>(
        &mut self,
        store: &mut Store,
        edit: impl FnOnce(&mut Self, &mut Store) -> Outcome,
    ) -> Outcome {
        store.readings.fields = Concentrations::default();
        let outcome = edit(self, store);
        self.show(store);
        outcome
    }

    /// The places of all grids, as a measure of a tick's work.
    pub fn size(&self) -> u64 {
        self.solver
            .groups()
            .iter()
            .map(|group| (group.grid.pages() * LANES * group.fields.len()) as u64)
            .sum()
    }

    /// Gives each field its `start`.
    pub fn start(&mut self, tables: &Tables, store: &mut Store) -> Result<(), Diagnostic> {
        self.edit(store, |fields, store| {
            for (field, address) in tables.model.fields.iter().zip(&fields.layout.addresses) {
                let around = Surroundings::new(tables, &store.readings, &fields.layout, &fields.bodies, 0.0);
                let values = around.tabulate(fields.solver.groups(), address.group, &field.start, "start")?;
                fields.solver.field_mut(address.group, address.index).levels_mut().copy_from_slice(&values);
            }
            Ok(())
        })
    }

    /// Finds what is held once the first entities are there.
    pub fn hold_at_the_start(&mut self, tables: &Tables, store: &mut Store) -> Result<(), Diagnostic> {
        self.bodies.find(tables, store, &self.layout, self.solver.groups());
        self.edit(store, |fields, _| fields.place_holds(&tables.model, false));
        self.follow_change(tables, store, 0.0)
    }

    /// Gives the holds their values, after a change from outside the rules.
    fn follow_change(&mut self, tables: &Tables, store: &mut Store, time: f64) -> Result<(), Diagnostic> {
        let holds = tables.model.fields.iter().flat_map(|field| &field.holds);
        let needs = Needs::of(&tables.model, holds.map(|hold| &hold.value.expression));
        let mut readings = senses::read(tables, store, &needs, time);
        readings.fields = Concentrations::default();
        self.edit(store, |fields, _| fields.supply_holds(&tables.model, &readings, time))
    }

    /// Takes the fields through a tick, and finds the arguments of those that take and give them. With `as_counts`, all
    /// instances of a state are alike. A [`commit`](Self::commit) or an [`undo`](Self::undo) follows, whatever the outcome.
    pub fn step(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        tick: Tick,
        as_counts: bool,
        interrupt: Interrupt,
    ) -> Result<(), Stop> {
        self.solver.save(&mut self.saved);
        loop {
            self.takers.gather(tables, store, tick, as_counts)?;
            self.bodies.find(tables, store, &self.layout, self.solver.groups());
            self.edit(store, |fields, store| fields.solve(tables, store, tick, interrupt))?;
            // The new concentrations may make a body grow in a jam. It must then have taken nothing.
            if !(store.has_jams && self.takers.stall_enlarged(tables, store)) {
                return Ok(());
            }
            self.undo(store);
        }
    }

    /// Gives the takers the arguments that the step found, measures its fluxes, and notes what it gives cause to doubt.
    pub fn commit(&mut self, tables: &Tables, store: &mut Store, tick: Tick, doubts: &mut Doubts) {
        self.takers.commit(store);
        self.note_doubts(&tables.model, tick.start, doubts);
        let around =
            Surroundings::new(tables, &store.readings, &self.layout, &self.bodies, tick.start + tick.length);
        let trial = walls::AtWalls { around: &around, groups: self.solver.groups(), tick };
        for section in &self.sections {
            Arc::make_mut(&mut self.fluxes)[section.summary] = section.flux(&self.solver, &self.walls, trial);
        }
        self.show(store);
    }

    /// Goes back to the start of the step.
    pub fn undo(&mut self, store: &mut Store) {
        self.edit(store, |fields, _| fields.solver.restore(&fields.saved));
        self.holds.forget();
    }

    fn solve(
        &mut self,
        tables: &Tables,
        store: &Store,
        tick: Tick,
        interrupt: Interrupt,
    ) -> Result<(), Stop> {
        let end = tick.start + tick.length;
        self.mixture.predict(tables, &store.readings, &mut self.solver, tick, interrupt)?;
        if self.solver.groups().len() == 1 && !self.mixture.exchanges() {
            return Ok(());
        }
        self.place_holds(&tables.model, true);
        self.supply_holds(&tables.model, &store.readings, end)?;
        self.carry(tables, &store.readings, tick)?;
        let around = Surroundings::new(tables, &store.readings, &self.layout, &self.bodies, end);
        let mut sources = Sources::new(
            around,
            store,
            tick,
            interrupt,
            (&self.mixture, &self.walls),
            &mut self.reactions,
            &mut self.takers,
        );
        let outcome = self.solver.step(&mut sources);
        sources.into_fault().map_or(Ok(()), Err)?;
        let explain =
            |failure| faults::of_solve(&tables.model, &self.layout, self.solver.groups(), failure, tick);
        self.overgrowth = outcome.map_err(explain)?.overgrowth;
        Ok(())
    }

    /// Replaces a field's concentrations, with x running fastest. Voxels that are held, or do not belong, keep theirs.
    pub fn set(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        (field, values): (FieldIndex, &[f64]),
        time: f64,
    ) -> Result<(), Diagnostic> {
        self.edit(store, |fields, _| {
            let address = &fields.layout.addresses[field];
            let field = fields.solver.field_mut(address.group, address.index);
            let grid = field.grid().clone();
            let changed = || grid.voxels().zip(values).filter(|&(voxel, _)| grid.belongs(voxel));
            if let Some((voxel, value)) = changed().find(|(_, value)| !(0.0..=1e100).contains(*value)) {
                let message =
                    format!("the concentration{} is {value}", faults::place(address.group, &grid, voxel));
                return Err(Diagnostic::error(None, message, "it must be from 0 to 1e100"));
            }
            changed().for_each(|(voxel, &value)| field.set_unless_held(voxel, Level(value + 0.0)));
            Ok(())
        })?;
        self.follow_change(tables, store, time)
    }

    /// What is needed to go on under other values of the parameters: new fields, if these are laid out differently.
    pub fn prepare_for(&self, old: &Model, tables: &Tables) -> Result<Option<Self>, Diagnostic> {
        let new = &*tables.model;
        let pairs = || old.fields.iter().zip(&new.fields);
        if let Some((_, field)) = pairs().find(|(old, new)| !old.shares_grid_with(new)) {
            return Err(cannot_change(Some(field.span), "the grid of a field"));
        }
        let is_alike = |(one, other): (&Field, &Field)| {
            let mut holds = one.holds.iter().zip(&other.holds);
            (&one.region, one.volume) == (&other.region, other.volume)
                && one.fluxes.iter().zip(&other.fluxes).all(|(a, b)| a.region == b.region)
                && holds.all(|(a, b)| a.place == b.place && a.reactor(&old.fields) == b.reactor(&new.fields))
        };
        let has_same_sections = self.sections.is_empty() || old.regions == new.regions;
        if pairs().all(is_alike) && has_same_sections && *self.solver.couplings() == couplings(new) {
            return Ok(None);
        }
        let mut others = Self::new(tables)?;
        if let Some(others) = &mut others {
            others.load(&self.stored()).expect("the grids are the same");
            others.fluxes = self.fluxes.clone();
        }
        Ok(others)
    }

    /// Takes up the formulas of a model whose fields are laid out as these are.
    pub fn adopt(&mut self, old: &Model, new: &Model) {
        if old.regions != new.regions {
            self.layout = Arc::new(Layout::new(new));
        }
        for (index, (one, other)) in old.fields.iter().zip(&new.fields).enumerate() {
            let has_same_regions = old.regions == new.regions;
            self.is_carried[index] &=
                has_same_regions && (&one.diffusion, &one.drift) == (&other.diffusion, &other.drift);
            self.holds.is_supplied[index] &= has_same_regions && one.holds == other.holds;
        }
        self.bodies.adopt(new, &self.layout);
        self.mixture = Mixture::new(new, &self.layout);
        self.reactions = Reactions::new(new, &self.layout);
        self.takers.adopt(new, &self.layout);
    }
}
