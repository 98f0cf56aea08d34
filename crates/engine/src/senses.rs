//! Reading the senses. They see what counts do: free entities, and the reactants of timed ones.

use std::cell::OnceCell;

use bioscape_machine::{lanes, lanes_where, threads};
use bioscape_model::{Aggregate, EntityIndex, Expression, State, Summary};
use smallvec::SmallVec;

use crate::film::Image;
use crate::neighbours::{Counted, Neighbour, Neighbours};
use crate::readings::Readings;
use crate::stop::{Interrupt, Stop};
use crate::store::{Lanes, Store};
use crate::tables::{Needs, Tables, in_state};
use crate::{observe, statistic};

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
        let count = |(entity, radius): &(EntityIndex, Expression)| {
            let radii = store.column_with(tables, &readings, radius, among);
            let (ids, centres, mut counts) = (store.ids[page], store.centres[page].0, radii);
            store.page_scope(&readings, among).near(*entity, &mut counts);
            Counted { entity: *entity, lanes: among.mask, ids, centres, radii, counts }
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
    for &(entity, radius) in &needs.neighbours {
        readings.neighbours.push(Neighbours::new(tables, entity, neighbours(tables, store, entity), radius));
    }
    let images: Vec<_> = tables.substrata.iter().map(|film| (film, OnceCell::new())).collect();
    for &index in &needs.summaries {
        readings.summaries[index] = match (&tables.model.summaries[index], &tables.summary_counters[index]) {
            (Summary::Aggregate(aggregate), _) => aggregated(tables, store, &readings, aggregate, interrupt)?,
            (Summary::Field(wanted), _) => readings.fields.statistic(&tables.model, index, wanted),
            (Summary::Film(structure, _), _) => {
                let own = images.iter().find(|(film, _)| film.summaries.contains(&index));
                let image = own.map(|(film, image)| image.get_or_init(|| Image::new(tables, store, film)));
                image.map_or(f64::NAN, |image| image.measure(*structure))
            }
            (Summary::Count(_), counter) => {
                counter.iter().map(|it| observe::count(tables, store, &store.readings, it) as f64).sum()
            }
        };
    }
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

fn instances(tables: &Tables, store: &Store, entity: EntityIndex) -> Vec<Lanes> {
    let is_own = |state: usize| tables.model.states.get(state).is_some_and(|it| it.entity == Some(entity));
    store.select(|header| if is_own(header.state) { header.counted() } else { 0 }).0
}

fn neighbours(tables: &Tables, store: &Store, entity: EntityIndex) -> Vec<Neighbour> {
    threads::concatenate(&threads::map_chunks(
        &instances(tables, store, entity),
        PAGES_PER_TASK,
        |_, pages| {
            let slots = pages.iter().flat_map(|lanes| lanes.slots());
            slots.map(|slot| Neighbour { id: store.id(slot), centre: store.centre(slot).into() }).collect()
        },
    ))
}

fn aggregated(
    tables: &Tables,
    store: &Store,
    readings: &Readings,
    aggregate: &Aggregate,
    interrupt: Interrupt,
) -> Result<f64, Stop> {
    let states = tables.model.states.iter();
    let formulas: Vec<_> = states
        .map(|state| {
            let filter = || aggregate.filter.as_ref().map(|filter| in_state(filter, state));
            (state.entity == Some(aggregate.entity)).then(|| (in_state(&aggregate.value, state), filter()))
        })
        .collect();
    let parts =
        threads::map_chunks(&instances(tables, store, aggregate.entity), PAGES_PER_TASK, |_, pages| {
            let mut numbers = Vec::with_capacity(pages.iter().map(Lanes::len).sum());
            for &(mut among) in pages.iter().take_while(|_| !interrupt()) {
                let Some((value, filter)) = &formulas[store.headers[among.page()].state] else { continue };
                if let Some(filter) = filter {
                    let passes = store.column_with(tables, readings, filter, among);
                    among = among.and(lanes_where(|lane| passes[lane] != 0.0));
                }
                let values = store.column_with(tables, readings, value, among);
                numbers.extend(lanes(among.mask).map(|lane| values[lane]));
            }
            numbers
        });
    Stop::if_interrupted(interrupt).map(|()| statistic::of(aggregate.statistic, &parts))
}
