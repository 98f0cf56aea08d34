//! Changes from outside the rules: `run`, `remove`, and a caller's own.

use bioscape_configuration::Configuration;
use bioscape_configuration::stop::{Interrupt, Stop, cannot_change};
use bioscape_configuration::store::{Header, Slot, Status, Store};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Region, Vector};
use bioscape_model::{
    Action, Diagnostic, Effect, EntityIndex, Expression, Model, Place, Process, Quantity, Span, State,
    StateIndex, Trigger, Value,
};
use rustc_hash::FxHashSet;

use crate::place::sinks_no_deeper;
use crate::populate::{Run, populate};

/// Where new entities go.
#[derive(Clone, Copy, Debug)]
pub enum Placement<'a> {
    /// As a `run` puts them.
    Random {
        /// How many.
        count: u64,
        /// What cuts their space.
        region: &'a Region,
    },
    /// One exactly at each position.
    At(&'a [Vector]),
}

/// Which entities to remove.
#[derive(Clone, Copy, Debug)]
pub enum Selection<'a> {
    /// As a `remove` finds them.
    Entity {
        /// Of this kind.
        entity: EntityIndex,
        /// With their centre here.
        region: &'a Region,
    },
    /// Those with these ids.
    Ids(&'a [u64]),
}

fn run_of(action: &Action) -> Option<Run<'_>> {
    let Effect::Run(process) = &action.effect else { return None };
    Some(Run { process, frame: &[], region: &action.region, span: Some(action.span) })
}

/// Adds the entities of every `run` that is no event.
pub fn begin(tables: &Tables, configuration: &mut Configuration, interrupt: Interrupt) -> Result<(), Stop> {
    let initial = tables.model.actions.iter().filter(|action| action.trigger == Trigger::Start);
    run(tables, configuration, initial, interrupt)
}

/// Adds the entities of those of some actions that are `run`s.
pub fn run<'a>(
    tables: &Tables,
    configuration: &mut Configuration,
    actions: impl IntoIterator<Item = &'a Action>,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    populate(tables, configuration, &actions.into_iter().filter_map(run_of).collect::<Vec<_>>(), interrupt)
}

/// Adds entities, or none of them if any does not fit.
pub fn add(
    tables: &Tables,
    configuration: &mut Configuration,
    (entity, arguments): (EntityIndex, &[f64]),
    placement: Placement,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    let instance = &tables.model.entities[entity].instance;
    if instance.takes_channel.len() != arguments.len() || instance.takes_channel.contains(&true) {
        let message = format!("these are not the arguments of `{}`", instance.name);
        return Err(Diagnostic::error(
            None,
            message,
            "give a number for each; only the model can give a channel",
        )
        .into());
    }
    let nowhere = Span::default();
    let quantity = |number: f64| Quantity { expression: Expression::from(number), span: nowhere };
    let body = || Box::new(instance.body.clone());
    let (process, region) = match placement {
        Placement::Random { count, region } => {
            (Process::Repeat { count: quantity(count as f64), body: body() }, region)
        }
        Placement::At(positions) => {
            let place = |position: &Vector| Box::new(Place::At(position.to_array().map(quantity)));
            let parts =
                positions.iter().map(|position| Process::Located { place: place(position), body: body() });
            (Process::Parallel(parts.collect()), &Region::Everywhere)
        }
    };
    let frame: Vec<_> = arguments.iter().copied().map(Value::Number).collect();
    populate(
        tables,
        configuration,
        &[Run { process: &process, frame: &frame, region, span: None }],
        interrupt,
    )
    .map_err(|mut stop| {
        stop.diagnostic.span = stop.diagnostic.span.filter(|span| *span != nowhere);
        stop
    })
}

/// Removes entities, and says how many. A timed reactant takes its own products with it.
pub fn remove(tables: &Tables, configuration: &mut Configuration, selection: Selection) -> u64 {
    let store = &mut configuration.store;
    let slots: Vec<Slot> = match selection {
        Selection::Entity { entity, .. } if configuration.is_kept_as_counts => {
            let own = store
                .counts
                .iter_mut()
                .zip(&tables.model.states)
                .filter(|(_, state)| state.entity == Some(entity));
            let removed = own.map(|(count, _)| std::mem::take(count)).sum();
            store.totals.free -= removed as i64;
            return removed;
        }
        Selection::Entity { entity, region } => {
            let region = tables.model.space(region);
            let is_own = |header: &Header| tables.model.states[header.state].entity == Some(entity);
            let own = store.select(|header| if is_own(header) { header.counted() } else { 0 });
            own.slots().filter(|&slot| region.contains_point(store.centre(slot))).collect()
        }
        Selection::Ids(ids) => {
            let mut ids: FxHashSet<u64> = ids.iter().copied().collect();
            // A timed reactant and its heir share an id, and are one entity.
            let (counted, timed) = (store.select(Header::counted), store.select(|header| header.timed));
            counted.slots().chain(timed.slots()).filter(|&slot| ids.remove(&store.id(slot))).collect()
        }
    };
    let removed = slots.len() as u64;
    remove_with_products(tables, configuration, slots);
    removed
}

pub fn remove_with_products(tables: &Tables, configuration: &mut Configuration, mut slots: Vec<Slot>) {
    slots.extend(products_of(&configuration.store, &slots));
    configuration.remove(tables, slots);
}

/// The timed products of those of some slots that are spent.
fn products_of(store: &Store, slots: &[Slot]) -> Vec<Slot> {
    let cancelled: FxHashSet<u64> = slots
        .iter()
        .filter(|&&slot| store.status(slot) == Status::Spent)
        .map(|&slot| store.id(slot))
        .collect();
    if cancelled.is_empty() {
        return Vec::new();
    }
    let spent: FxHashSet<u64> =
        store.select(|header| header.spent).slots().map(|slot| store.id(slot)).collect();
    // An heir has its reactant's id, and any other product has it as its parent.
    let reactant =
        |slot: Slot| if spent.contains(&store.id(slot)) { store.id(slot) } else { store.parent(slot) };
    store.select(|header| header.timed).slots().filter(|&slot| cancelled.contains(&reactant(slot))).collect()
}

/// Whether the entities that there are could go on under other tables.
pub fn check_change(from: &Tables, to: &Tables, store: &Store) -> Result<(), Diagnostic> {
    let (old, new) = (&*from.model, &*to.model);
    let outline = |state: &State| (state.entity, state.arity, state.branches.len());
    if !old.states.iter().map(outline).eq(new.states.iter().map(outline))
        || old.channels.len() != new.channels.len()
        || old.actions.len() != new.actions.len()
        || old.measures.len() != new.measures.len()
        || old.summaries.len() != new.summaries.len()
    {
        return Err(cannot_change(None, "the text of a model"));
    }
    let clock = |model: &Model| (model.settings.semantics, model.settings.tick, model.periods, model.solid);
    if clock(old) != clock(new) {
        return Err(cannot_change(None, "the semantics, the tick and the periodic axes"));
    }
    // Instances with no arguments are all alike, but for their places.
    let is_alike = |state: usize| {
        new.states[state].arity == 0 && old.states[state].geometry.space == new.states[state].geometry.space
    };
    let looked_at = |header: &Header| match header.present() {
        present if present != 0 && is_alike(header.state) => 1 << present.trailing_zeros(),
        _ => header.occupied(),
    };
    for slot in store.select(looked_at).slots() {
        let state = store.state(slot);
        let shape = to.check(state, &store.frame(slot))?.shape;
        if !store.is_present(slot) {
            continue;
        }
        if shape != store.shape(from, slot) {
            return Err(cannot_change(Some(new.states[state].span), "the shape of an entity that is there"));
        }
        let has_other_space = old.states[state].geometry.space != new.states[state].geometry.space;
        if has_other_space && !lies_in(to, state, &store.body(from, slot)) {
            let message = "this would leave an entity outside its space";
            return Err(Diagnostic::error(new.states[state].span, message, "remove those entities first"));
        }
    }
    Ok(())
}

fn lies_in(tables: &Tables, state: StateIndex, body: &Body) -> bool {
    let (space, tolerance) = (&tables.kinds[state].space, tables.model.overlap * body.shape.thickness());
    space.contains(body) || (tables.pushes && sinks_no_deeper(space, body, tolerance))
}
