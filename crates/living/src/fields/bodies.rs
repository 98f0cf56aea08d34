//! Where entities are on each grid, for `occupied()` and for `held ... beyond`.

use std::borrow::Cow;
use std::cell::LazyCell;

use bioscape_configuration::concentrations::{Address, Layout, Voxels};
use bioscape_configuration::members::Members;
use bioscape_configuration::store::{Column, Lanes, Store, slot_of};
use bioscape_configuration::tables::{Counter, Tables};
use bioscape_field::{Group, Sites};
use bioscape_machine::{LANES, lanes, threads, vectorised};
use bioscape_model::{self as model, Layer, Model, Operation, Sense, SubsetIndex};

const PAGES_PER_TASK: usize = 32;

/// For each group.
pub struct Occupancies(Vec<Occupied>);

#[derive(Default)]
struct Occupied {
    /// One for each `occupied` that its formulas read.
    occupancies: Vec<Occupancy>,
    /// Those that the boundary layers lie around.
    films: Vec<Film>,
    /// Whether their voxels have changed since the layers were placed.
    has_moved: bool,
}

#[derive(Default)]
struct Occupancy {
    /// None for all entities with a shape.
    subset: Option<SubsetIndex>,
    sites: Sites,
    /// The volume of the bodies at each site.
    volumes: Vec<Column>,
}

struct Film {
    /// None for all entities with a shape.
    members: Option<model::Column>,
    counter: Option<Counter>,
    /// For each page, the voxels that hold a centre.
    voxels: Vec<u64>,
}

/// Some entities of a page that are on a grid, with their voxels.
type Located = (Lanes, Voxels);

impl Occupancies {
    pub fn new(model: &Model, layout: &Layout) -> Self {
        let on_grid = |members: &Vec<usize>| {
            let mut own = Occupied::default();
            let holds = members.iter().flat_map(|&field| &model.fields[field].holds);
            for Layer { film, .. } in holds.filter_map(|hold| hold.layer()) {
                if own.films.iter().all(|known| known.members != *film) {
                    let counter = film.as_ref().map(|column| Counter::new(model, column));
                    own.films.push(Film { members: film.clone(), counter, voxels: Vec::new() });
                }
            }
            own
        };
        let mut bodies = Self(layout.members.iter().map(on_grid).collect());
        bodies.adopt(model, layout);
        bodies
    }

    pub fn adopt(&mut self, model: &Model, layout: &Layout) {
        for (own, members) in self.0.iter_mut().zip(&layout.members) {
            let formulas = members.iter().flat_map(|&field| model.fields[field].formulas());
            own.occupancies.clear();
            for operation in formulas.flat_map(|formula| formula.operations()) {
                if let Operation::Sense(Sense::Occupied(subset)) = operation
                    && own.occupancies.iter().all(|known| known.subset != subset)
                {
                    own.occupancies.push(Occupancy { subset, ..Occupancy::default() });
                }
            }
        }
    }

    pub fn find(&mut self, tables: &Tables, store: &Store, layout: &Layout, groups: &[Group]) {
        for (own, members) in self.0.iter_mut().zip(&layout.members) {
            if !own.occupancies.is_empty() || !own.films.is_empty() {
                own.find(tables, store, members[0], &layout.addresses[members[0]], groups);
            }
        }
    }

    /// For each page, the voxels that hold the centre of an entity of a layer's film.
    pub fn voxels(&self, group: usize, layer: &Layer) -> &[u64] {
        let mut films = self.0[group].films.iter();
        &films.find(|film| film.members == layer.film).expect("each layer has its film").voxels
    }

    /// Whether the bodies are in other voxels than when this was last asked.
    pub fn take_moved(&mut self, group: usize) -> bool {
        std::mem::take(&mut self.0[group].has_moved)
    }

    /// `occupied()` in a page.
    #[inline(always)]
    pub fn occupied(
        &self,
        groups: &[Group],
        group: usize,
        subset: Option<SubsetIndex>,
        page: usize,
    ) -> Column {
        let own = self.0[group].occupancies.iter().find(|own| own.subset == subset);
        let Some((own, index)) = own.and_then(|own| Some((own, own.sites.index_of(page)?))) else {
            return [0.0; LANES];
        };
        let voxel = groups[group].grid.volume();
        own.volumes[index].map(|volume| (volume / voxel).min(1.0))
    }
}

impl Occupied {
    fn find(&mut self, tables: &Tables, store: &Store, field: usize, address: &Address, groups: &[Group]) {
        let model = &*tables.model;
        let grid = &groups[address.group].grid;
        let locate = |is_wanted: &(dyn Fn(usize) -> bool + Sync)| -> Vec<Located> {
            let pages = store.select(|header| if is_wanted(header.state) { header.present() } else { 0 }).0;
            threads::tabulate(pages.len(), PAGES_PER_TASK, |index| {
                let (page, mask) = (pages[index].page(), pages[index].mask);
                let are_inside =
                    model.states[store.headers[page].state].geometry.space == model.fields[field].region;
                let (voxels, inside) = vectorised!(tables.tuning.level, _simd => address.voxels(groups, &store.centres[page].0, mask, are_inside));
                (pages[index].and(inside), voxels)
            })
        };
        let has_shape = |state: usize| model.states.get(state).is_some_and(|it| it.geometry.form.is_some());
        let bodies = LazyCell::new(|| locate(&has_shape));
        for film in &mut self.films {
            let mut voxels = vec![0; grid.pages()];
            let mark = |voxel: usize| voxels[voxel / LANES] |= 1 << (voxel % LANES);
            match &film.counter {
                None => voxels_of(&bodies).for_each(mark),
                Some(counter) => {
                    let mut found = locate(&|state| counter.may_count(state));
                    threads::each(&mut found, PAGES_PER_TASK, |_, (among, _)| {
                        among.mask = counted(tables, store, counter, *among);
                    });
                    voxels_of(&found).for_each(mark);
                }
            }
            self.has_moved |= voxels != film.voxels;
            film.voxels = voxels;
        }
        for own in &mut self.occupancies {
            let mut found = Cow::Borrowed(&bodies[..]);
            if let Some(members) = own.subset.map(|subset| Members::new(model, subset)) {
                threads::each(found.to_mut(), PAGES_PER_TASK, |_, (among, _)| {
                    *among = members.among(tables, store, &store.readings, *among);
                });
            }
            let volumes = threads::concatenate(&threads::map_chunks(&found, PAGES_PER_TASK, |_, found| {
                found.iter().flat_map(|(among, _)| volumes(tables, store, *among)).collect()
            }));
            own.sites.clear(grid.pages());
            let sites: Vec<u32> = voxels_of(&found).map(|voxel| own.sites.enter(voxel)).collect();
            let greatest = volumes.iter().copied().fold(0.0, f64::max);
            own.sites.add_up(sites.into_iter().zip(volumes), greatest, &mut own.volumes);
        }
    }
}

fn voxels_of(found: &[Located]) -> impl Iterator<Item = usize> {
    found.iter().flat_map(|(among, voxels)| lanes(among.mask).map(|lane| voxels[lane] as usize))
}

/// The mask of those of some entities that a column counts, given that it may count their state.
fn counted(tables: &Tables, store: &Store, counter: &Counter, among: Lanes) -> u64 {
    let state = store.headers[among.page()].state;
    if !counter.looked_at.contains(&state) {
        return among.mask;
    }
    lanes(among.mask).fold(0, |mask, lane| {
        let slot = slot_of(among.page(), lane);
        let is_counted = counter.counts(&tables.model, state, &store.frame(slot), store.centre(slot));
        mask | u64::from(is_counted) << lane
    })
}

/// A shape that is only drawn fills a voxel too.
fn volumes(tables: &Tables, store: &Store, among: Lanes) -> impl Iterator<Item = f64> {
    let form = &tables.model.states[store.headers[among.page()].state].geometry.form;
    lanes(among.mask).map(move |lane| {
        let slot = slot_of(among.page(), lane);
        match form {
            Some(form) if !tables.model.solid => form.shape(&store.frame(slot)).map_or(0.0, |it| it.volume()),
            _ => store.shape(tables, slot).volume(),
        }
    })
}
