//! All the entities that take or give fields in a tick.

use bioscape_configuration::concentrations::{Concentrations, Layout};
use bioscape_configuration::integrate::{Blame, Failure, Tick};
use bioscape_configuration::stop::{self, Stop};
use bioscape_configuration::store::{Cohort, Lanes, Store, page_and_lane};
use bioscape_configuration::tables::Tables;
use bioscape_machine::threads::{self, PerThread};
use bioscape_machine::{LANES, lanes, vectorised};
use bioscape_model::{Diagnostic, Model, Value};

use super::sums::VoxelSums;
use super::taker::{Buffers, Cohabitants, Taker, Trial};

const PAGES_PER_TASK: usize = 32;

#[derive(Default)]
pub struct Takers {
    /// For each state.
    states: Vec<Option<Taker>>,
    batches: Vec<Cohabitants>,
    pub sums: VoxelSums,
    buffers: PerThread<Buffers>,
}

impl Takers {
    pub fn new(model: &Model, layout: &Layout) -> Self {
        let mut takers = Self::default();
        takers.adopt(model, layout);
        takers
    }

    pub fn adopt(&mut self, model: &Model, layout: &Layout) {
        self.sums.keys.clear();
        self.sums.sites.resize_with(layout.members.len(), Default::default);
        self.states =
            model.states.iter().map(|state| Taker::of(model, layout, state, &mut self.sums.keys)).collect();
    }

    /// Finds the free instances, and their voxels.
    pub fn gather(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        tick: Tick,
        as_counts: bool,
    ) -> Result<(), Diagnostic> {
        if self.sums.keys.is_empty() {
            return Ok(());
        }
        let mut found: Vec<(usize, Lanes, Option<f64>)> = if as_counts {
            let counts = store.counts.iter().enumerate().filter(|(_, count)| **count > 0);
            counts.map(|(state, &count)| (state, Lanes { page: 0, mask: 1 }, Some(count as f64))).collect()
        } else {
            let mut free = Cohort::default();
            store.free(&mut free);
            let changing = free.0.into_iter().map(|lanes| lanes.and(!store.extras[lanes.page()].stalled));
            changing.map(|lanes| (store.headers[lanes.page()].state, lanes, None)).collect()
        };
        found.retain(|(state, lanes, _)| self.states[*state].is_some() && lanes.mask != 0);
        self.batches.resize_with(found.len(), Cohabitants::new);
        let store = &*store;
        threads::each(&mut self.batches, PAGES_PER_TASK, |index, batch| {
            (batch.state, batch.lanes, batch.count) = found[index];
            locate(tables, store, taker(&self.states, batch), batch);
        });
        self.check_regions(tables, store, tick)?;

        let groups = &store.readings.fields.groups;
        self.sums
            .sites
            .iter_mut()
            .zip(groups.iter())
            .for_each(|(sites, group)| sites.clear(group.grid.pages()));
        for batch in &mut self.batches {
            let sources = &taker(&self.states, batch).sources;
            for (place, (voxels, _, sites)) in batch.places.iter_mut().enumerate() {
                let Some(link) = sources.iter().find(|link| link.place == place) else { continue };
                let all = &mut self.sums.sites[link.group];
                lanes(batch.lanes.mask).for_each(|lane| sites[lane] = all.enter(voxels[lane] as usize));
            }
        }
        Ok(())
    }

    /// Of the entities that are outside a field that they change, the one with the least id is named.
    fn check_regions(&self, tables: &Tables, store: &Store, tick: Tick) -> Result<(), Diagnostic> {
        let outside = self.batches.iter().flat_map(|batch| {
            taker(&self.states, batch).sources.iter().enumerate().flat_map(move |(source, link)| {
                let outside = batch.lanes.and(!batch.places[link.place].1);
                outside.slots().map(move |slot| (store.id(slot), source, slot))
            })
        });
        let Some((_, source, slot)) = outside.min() else { return Ok(()) };
        let model = &*tables.model;
        let entity =
            &model.entities[model.states[store.state(slot)].entity.expect("only entities have sources")];
        let source = &entity.sources[source];
        let message = format!(
            "`{}` changes `{}`, but is outside that field's region",
            entity.name, model.fields[source.field].name
        );
        let fault =
            Diagnostic::error(source.rate.span, message, "keep the entity `in` that region, or widen it");
        Err(stop::located(fault, store.centre(slot), tick.start))
    }

    pub fn evaluate(&mut self, trial: Trial) -> Result<(), Stop> {
        let blame = Blame::new(trial.tick);
        self.each(|taker, batch, buffers| {
            let as_counts = [batch.state as u64; LANES];
            let ids = if batch.count.is_some() { &as_counts } else { &trial.store.ids[batch.lanes.page()] };
            // The lanes only become fewer once the tick has failed.
            blame.attempt(ids, batch.lanes.mask, &taker.spans, |mask| {
                if (trial.interrupt)() {
                    return Err(Failure::Interrupted);
                }
                batch.lanes.mask = mask;
                vectorised!(trial.tables.tuning.level, _simd => taker.evaluate(trial, batch, buffers))
            });
        });
        blame.outcome()?;
        self.add_up(true);
        Ok(())
    }

    /// `nudges` has the least for each field of each group.
    pub fn differentiate(&mut self, trial: Trial, nudges: &[Vec<f64>], with_noise: bool) {
        self.each(|taker, batch, buffers| {
            vectorised!(trial.tables.tuning.level, _simd => taker.differentiate(trial, nudges, batch, buffers));
            if with_noise {
                taker.find_noise(trial, batch, buffers);
            }
        });
        self.add_up(false);
    }

    fn each(&mut self, work: impl Fn(&Taker, &mut Cohabitants, &mut Buffers) + Sync) {
        let buffers = self.buffers.shared();
        threads::each_chunk(&mut self.batches, PAGES_PER_TASK, |_, batches| {
            let buffers = &mut *buffers.own();
            batches.iter_mut().for_each(|batch| work(taker(&self.states, batch), batch, buffers));
        });
    }

    fn add_up(&mut self, of_rates: bool) {
        let Self { states, batches, sums, .. } = self;
        let (states, batches) = (&*states, &*batches);
        sums.add_up(of_rates, |key| {
            batches.iter().filter_map(move |batch| {
                let taker = taker(states, batch);
                let term = taker.terms.iter().position(|term| term.0 == key)?;
                Some((&batch.places[taker.sources[taker.terms[term].1].place].2, &batch.terms[term]))
            })
        });
    }

    /// Stalls those in a jam that the last evaluation would enlarge. Says whether there were any.
    pub fn stall_enlarged(&self, tables: &Tables, store: &mut Store) -> bool {
        let mut has_stalled = false;
        for batch in &self.batches {
            let page = batch.lanes.page();
            for slot in batch.lanes.and(store.extras[page].held()).slots() {
                let (mut frame, (_, lane)) = (store.frame(slot), page_and_lane(slot));
                for (&variable, ends) in taker(&self.states, batch).changing.iter().zip(&batch.outcomes) {
                    frame[variable] = Value::Number(ends[lane]);
                }
                if store.is_enlarged_by(tables, slot, &frame) {
                    store.extras[page].stalled |= 1 << lane;
                    has_stalled = true;
                }
            }
        }
        has_stalled
    }

    /// Gives the arguments the values of the last evaluation.
    pub fn commit(&self, store: &mut Store) {
        if self.states.iter().flatten().all(|taker| taker.changing.is_empty()) {
            return;
        }
        let page = |batch: &Cohabitants| batch.lanes.page();
        let stretches = threads::stretches(&mut store.extras, &self.batches, PAGES_PER_TASK, page);
        let mut tasks: Vec<_> = self.batches.chunks(PAGES_PER_TASK).zip(stretches).collect();
        threads::each(&mut tasks, 1, |_, (batches, extras)| {
            for batch in batches.iter() {
                let arguments = &mut extras[page(batch) - page(&batches[0])].arguments;
                let paces = batch.weights(None);
                for (&variable, ends) in taker(&self.states, batch).changing.iter().zip(&batch.outcomes) {
                    let values = &mut arguments[variable];
                    lanes(batch.lanes.mask & !batch.slowed).for_each(|lane| values[lane] = ends[lane]);
                    lanes(batch.slowed)
                        .for_each(|lane| values[lane] += paces[lane] * (ends[lane] - values[lane]));
                }
            }
        });
    }
}

#[inline(always)]
fn taker<'a>(states: &'a [Option<Taker>], batch: &Cohabitants) -> &'a Taker {
    states[batch.state].as_ref().expect("only takers are in batches")
}

fn locate(tables: &Tables, store: &Store, taker: &Taker, batch: &mut Cohabitants) {
    let Concentrations { layout, groups, .. } = &store.readings.fields;
    let (model, among) = (&*tables.model, batch.lanes);
    batch.places.clear();
    for &field in &taker.places {
        let (voxels, inside) = if batch.count.is_some() {
            ([0; LANES], among.mask)
        } else {
            let are_inside = model.states[batch.state].geometry.space == model.fields[field].region;
            let (address, centres) = (&layout.addresses[field], &store.centres[among.page()].0);
            vectorised!(tables.tuning.level, _simd => address.voxels(groups, centres, among.mask, are_inside))
        };
        batch.places.push((voxels, inside, [0; LANES]));
    }
    batch.frozen.clear();
    batch.frozen.extend(taker.frozen.iter().map(|formula| store.column(tables, formula, among)));
}
