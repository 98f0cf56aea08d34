//! The event `remove X where c`.

use bioscape_configuration::Configuration;
use bioscape_configuration::laws;
use bioscape_configuration::members::Members;
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::readings::{Chance, Readings};
use bioscape_configuration::store::{Lanes, Slot, Store};
use bioscape_configuration::tables::{Needs, Tables};
use bioscape_living::senses;
use bioscape_machine::threads;
use bioscape_model::{Action, Diagnostic, Framed, Law, SubsetIndex, World};

use crate::{intervene, network};

const PAGES_PER_TASK: usize = 64;

/// Removes the members of a subset that lie in an action's region. With `by_counts`, nothing tells the instances of a state apart.
pub fn remove(
    tables: &Tables,
    configuration: &mut Configuration,
    action: &Action,
    subset: SubsetIndex,
    by_counts: bool,
) -> Result<(), Diagnostic> {
    let (model, store) = (&*tables.model, &configuration.store);
    let needs = Needs::of(model, model.subsets[subset].expressions());
    let readings = senses::read(tables, store, &needs, configuration.ledger.now.time);
    let (members, key) = (Members::new(model, subset), configuration.ledger.round().to(Purpose::Removal));
    let slots = if by_counts {
        let losses = losses(store, &readings, &members, key)?;
        if configuration.is_kept_as_counts {
            let store = &mut configuration.store;
            store.counts.iter_mut().zip(&losses).for_each(|(count, loss)| *count -= loss);
            store.totals.free -= losses.iter().sum::<u64>() as i64;
            return Ok(());
        }
        at_random(store, &members, losses, key.to(Purpose::Individual))
    } else {
        one_by_one(tables, store, &readings, (action, &members), key)?
    };
    intervene::remove_with_products(tables, configuration, slots);
    Ok(())
}

/// For each state, how many go: one binomial draw.
fn losses(store: &Store, readings: &Readings, members: &Members, key: Key) -> Result<Vec<u64>, Diagnostic> {
    let loss = |(state, &count): (usize, &u64)| {
        let Some(member) = members.of_state(state).filter(|_| count > 0) else { return Ok(0) };
        let Some(filter) = &member.filter else { return Ok(count) };
        let chance =
            network::chance_of(filter, &readings.for_all()).expect("a network has only such filters")?;
        Ok(laws::draw(Law::Binomial, [count as f64, chance], &mut key.with(state as u64).stream()) as u64)
    };
    store.counts.iter().enumerate().map(loss).collect()
}

/// So many instances of each state.
fn at_random(store: &Store, members: &Members, mut losses: Vec<u64>, key: Key) -> Vec<Slot> {
    let mut slots: Vec<_> = members.candidates(store).into_iter().flat_map(Lanes::slots).collect();
    slots.sort_by_cached_key(|&slot| key.with(store.id(slot)));
    slots.retain(|&slot| {
        let left = &mut losses[store.state(slot)];
        left.checked_sub(1).map(|fewer| *left = fewer).is_some()
    });
    slots
}

/// Those whose filter holds, each with draws of its own. Of several faults, that of the least id is told.
fn one_by_one(
    tables: &Tables,
    store: &Store,
    readings: &Readings,
    (action, members): (&Action, &Members),
    key: Key,
) -> Result<Vec<Slot>, Diagnostic> {
    let region = tables.model.space(&action.region);
    let goes = |slot: Slot| {
        let Some(filter) = members.of_state(store.state(slot)).and_then(|member| member.filter.as_ref())
        else {
            return Ok(true);
        };
        let mut chance = Chance::new(|| store.scope_with(readings, slot).sensing(), key.with(store.id(slot)));
        let holds = filter.holds(&Framed { frame: &store.frame(slot), outer: &chance });
        chance.check_draws().map(|()| holds)
    };
    let parts = threads::map_chunks(&members.candidates(store), PAGES_PER_TASK, |_, pages| {
        let (mut slots, mut faults) = (Vec::new(), Vec::new());
        for slot in pages.iter().flat_map(|lanes| lanes.slots()) {
            match region.contains_point(store.centre(slot)).then(|| goes(slot)) {
                Some(Ok(true)) => slots.push(slot),
                Some(Err(fault)) => faults.push((store.id(slot), fault)),
                _ => {}
            }
        }
        (slots, faults.into_iter().min_by_key(|(id, _)| *id))
    });
    let (slots, faults): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    match faults.into_iter().flatten().min_by_key(|(id, _)| *id) {
        Some((_, fault)) => Err(fault),
        None => Ok(slots.concat()),
    }
}
