//! Reading the senses. They see what counts do: free entities, and the reactants of timed ones.

use std::cell::OnceCell;

use bioscape_configuration::members::Members;
use bioscape_configuration::neighbours::{Counted, Neighbour, Neighbours};
use bioscape_configuration::readings::Readings;
use bioscape_configuration::statistic;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{Lanes, Store};
use bioscape_configuration::tables::{Needs, Tables, in_state};
use bioscape_machine::{lanes, threads};
use bioscape_model::{EntityIndex, Expression, State, SubsetIndex, Summary};
use smallvec::SmallVec;

use crate::film::TopView;
use crate::{holders, observe};

const PAGES_PER_TASK: usize = 64;
const ENTITIES_PER_TASK: usize = 1024;

/// Reads what some formulas need.
pub fn read(tables: &Tables, store: &Store, needs: &Needs, time: f64) -> Readings {
    read_until(tables, store, needs, time, &|| false).expect("only an interrupt stops it")
}

/// Reads what the entities' own formulas need, and makes the counts that they are going to ask for.
pub fn read_for_step(
    tables: &Tables,
    store: &Store,
    needs: &Needs,
    time: f64,
    interrupt: Interrupt,
) -> Result<Readings, Stop> {
    let mut readings = read_until(tables, store, needs, time, interrupt)?;
    if readings.neighbours.is_empty() {
        return Ok(readings);
    }
    readings.counted = threads::tabulate(store.headers.len(), PAGES_PER_TASK / 8, |page| {
        let among = Lanes { page: page as u32, mask: store.headers[page].free };
        let nears = if among.mask == 0 { &[][..] } else { &tables.kinds[store.headers[page].state].nears };
        let count = |(subset, radius): &(SubsetIndex, Expression)| {
            let radii = store.column_with(tables, &readings, radius, among);
            let (ids, centres, mut counts) = (store.ids[page], store.centres[page].0, radii);
            store.page_scope(&readings, among).near(*subset, &[], &mut counts);
            Counted { subset: *subset, lanes: among.mask, ids, centres, radii, counts }
        };
        nears.iter().take_while(|_| !interrupt()).map(count).collect()
    });
    Stop::if_interrupted(interrupt).map(|()| readings)
}

/// [`read`], unless it is interrupted.
pub fn read_until(
    tables: &Tables,
    store: &Store,
    needs: &Needs,
    time: f64,
    interrupt: Interrupt,
) -> Result<Readings, Stop> {
    let mut readings = Readings::at(tables, time);
    readings.fields = store.readings.fields.clone();
    readings.flows = store.readings.flows.clone();
    let mut unlisted = &needs.neighbours[..];
    let mut list_before = |readings: &mut Readings, limit: SubsetIndex| {
        while let [(subset, radius), later @ ..] = unlisted
            && *subset < limit
        {
            readings.neighbours.push(neighbours(tables, store, readings, *subset, *radius));
            unlisted = later;
        }
    };
    let images: Vec<_> = tables.substrata.iter().map(|film| (film, OnceCell::new())).collect();
    for &index in &needs.summaries {
        list_before(&mut readings, tables.model.summaries[index].subset().unwrap_or(0));
        readings.summaries[index] = match (&tables.model.summaries[index], &tables.summary_counters[index]) {
            (Summary::Aggregate(wanted, subset), _) => {
                statistic::of(*wanted, &values(tables, store, &readings, *subset, interrupt)?)
            }
            (Summary::Flux(..), _) => readings.fields.fluxes[index],
            (Summary::Discharge(flow, _), _) => readings.flows.discharge(*flow, index),
            (Summary::Field(wanted), _) => readings.fields.statistic(&tables.model, index, wanted),
            (Summary::Film(structure, _), _) => {
                let own = images.iter().find(|(film, _)| film.summaries.contains(&index));
                let image = own
                    .map(|(film, image)| image.get_or_init(|| TopView::new(tables, store, &readings, film)));
                image.map_or(f64::NAN, |image| image.measure(*structure))
            }
            (Summary::Count(_), counter) => {
                counter.iter().map(|it| observe::count(tables, store, &store.readings, it) as f64).sum()
            }
        };
    }
    list_before(&mut readings, SubsetIndex::MAX);
    Ok(readings)
}

/// The value of each of the model's measures.
pub fn measures(tables: &Tables, store: &Store, time: f64, interrupt: Interrupt) -> Result<Vec<f64>, Stop> {
    let readings = read_until(tables, store, &tables.needs.measures, time, interrupt)?;
    Ok(tables.model.measures.iter().map(|measure| measure.value.number(&readings.for_all())).collect())
}

/// For each entity of the frame that `keep` accepts, in the order of their ids, the senses that its entity names.
pub fn of_entities(
    tables: &Tables,
    store: &Store,
    time: f64,
    keep: impl FnMut(u64, EntityIndex) -> bool,
) -> Vec<SmallVec<[f64; 4]>> {
    let model = &tables.model;
    let named = model.entities.iter().flat_map(|entity| &entity.senses);
    let readings = read(tables, store, &Needs::of(model, named.map(|sense| &sense.value)), time);
    let of_state = |state: &State| {
        let named = state.entity.iter().flat_map(|&entity| &model.entities[entity].senses);
        named.map(|sense| in_state(&sense.value, state)).collect::<Vec<_>>()
    };
    let formulas: Vec<_> = model.states.iter().map(of_state).collect();
    let slots = observe::slots(tables, store, keep);
    threads::tabulate(slots.len(), ENTITIES_PER_TASK, |index| {
        let (_, slot) = slots[index];
        let scope = store.scope_with(&readings, slot);
        formulas[store.state(slot)].iter().map(|formula| formula.number(&scope)).collect()
    })
}

fn neighbours(
    tables: &Tables,
    store: &Store,
    readings: &Readings,
    subset: SubsetIndex,
    radius: Option<f64>,
) -> Neighbours {
    let members = Members::new(&tables.model, subset);
    let parts = threads::map_chunks(&members.candidates(store), PAGES_PER_TASK, |_, pages| {
        let (mut found, mut values) = (Vec::new(), Vec::new());
        for among in pages.iter().map(|&lanes| members.among(tables, store, readings, lanes)) {
            found.extend(
                among.slots().map(|slot| Neighbour { id: store.id(slot), centre: store.centre(slot).into() }),
            );
            let columns = members.values(tables, store, readings, among);
            values.extend(lanes(among.mask).flat_map(|lane| columns.iter().map(move |column| column[lane])));
        }
        (found, values)
    });
    let (found, values): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    Neighbours::new(tables, subset, threads::concatenate(&found), values.concat(), radius)
}

/// The one value of each member of an aggregate, in parts.
fn values(
    tables: &Tables,
    store: &Store,
    readings: &Readings,
    subset: SubsetIndex,
    interrupt: Interrupt,
) -> Result<Vec<Vec<f64>>, Stop> {
    if let Some(bonds) = &tables.model.subsets[subset].bonds {
        return Ok(holders::values(tables, store, readings, bonds));
    }
    let members = Members::new(&tables.model, subset);
    let parts = threads::map_chunks(&members.candidates(store), PAGES_PER_TASK, |_, pages| {
        let mut numbers = Vec::with_capacity(pages.iter().map(Lanes::len).sum());
        for &candidates in pages.iter().take_while(|_| !interrupt()) {
            let among = members.among(tables, store, readings, candidates);
            for column in members.values(tables, store, readings, among) {
                numbers.extend(lanes(among.mask).map(|lane| column[lane]));
            }
        }
        numbers
    });
    Stop::if_interrupted(interrupt).map(|()| parts)
}
