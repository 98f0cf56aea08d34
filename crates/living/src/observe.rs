//! Counts and frames. Counts show a timed configuration as its reactants, and frames as its products.

use bioscape_configuration::bonds::{Bonds, Clumps};
use bioscape_configuration::lineage::{Arguments, named_arguments};
use bioscape_configuration::readings::Readings;
use bioscape_configuration::store::{Header, NO_PARENT, Slot, Store, slot_of};
use bioscape_configuration::tables::{Counter, Tables};
use bioscape_geometry::{Rotation, Shape, Vector};
use bioscape_machine::{lanes, threads};
use bioscape_model::{BondIndex, EntityIndex};

/// Memory is asked for this many entities before it is needed.
const AHEAD: usize = 8;
const PAGES_PER_TASK: usize = 256;

/// An entity in a frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Entity {
    /// Tells it from all others in the run.
    pub id: u64,
    /// The id of the entity whose reaction made it.
    pub parent: Option<u64>,
    /// Its kind.
    pub entity: EntityIndex,
    /// Its centre.
    pub position: Vector,
    /// Turns its own axes into the world's.
    pub orientation: Rotation,
    /// Its shape, also where that is only drawn.
    pub shape: Option<Shape>,
    /// Whether it is a product that waits on a timer.
    pub timed: bool,
    /// The id of its first ancestor.
    pub founder: u64,
    /// Along each axis, the net number of times that it and its ancestors have wrapped.
    pub image: [i32; 3],
    /// Those of its entity that are numbers, and that its state has kept.
    pub arguments: Arguments,
    /// The least id of those that bonds and tethers join it to, its own included. Without bonds it is its own.
    pub clump: u64,
}

/// A bond in a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bond {
    /// Its kind.
    pub kind: BondIndex,
    /// The lower id of its ends.
    pub first: u64,
    /// The other, unless that is a wall.
    pub second: Option<u64>,
    /// What it pulls with.
    pub tension: f32,
    /// For a bond to a wall, where it is made fast.
    pub anchor: Option<Vector>,
}

/// The bonds between entities, and then those to walls, each in the order of their ids.
pub fn bonds(store: &Store) -> impl Iterator<Item = Bond> {
    let Bonds { holders, links, anchors, .. } = &store.bonds;
    let id = |holder: u32| holders[holder as usize].id;
    let links = links.iter().filter(|link| !link.is_broken).map(move |link| Bond {
        kind: link.kind.into(),
        first: id(link.ends[0]),
        second: Some(id(link.ends[1])),
        tension: link.tension,
        anchor: None,
    });
    links.chain(anchors.iter().filter(|anchor| !anchor.is_broken).map(move |anchor| Bond {
        kind: anchor.kind.into(),
        first: id(anchor.holder),
        second: None,
        tension: anchor.force().length() as f32,
        anchor: Some(anchor.point.into()),
    }))
}

/// The value of a column. The guards of offers sense the readings.
pub fn count(tables: &Tables, store: &Store, readings: &Readings, counter: &Counter) -> u64 {
    let whole: u64 = counter.whole.iter().map(|&(state, times)| times * store.counts[state]).sum();
    if counter.looked_at.is_empty() {
        return whole;
    }
    // Entities that are kept as counts have no pages, and all sense the same.
    if store.headers.is_empty() {
        let present =
            counter.looked_at.iter().filter(|&&state| store.counts[state] > 0 && counter.region.is_none());
        let score = |&state: &usize| {
            store.counts[state] * counter.score(&tables.model, state, &[], &readings.for_all())
        };
        return whole + present.map(score).sum::<u64>();
    }
    let counts = threads::map_chunks(&store.headers, PAGES_PER_TASK, |first, headers| {
        let pages = (first..)
            .zip(headers)
            .filter(|(_, header)| counter.looked_at.binary_search(&header.state).is_ok());
        let slots =
            pages.flat_map(|(page, header)| lanes(header.counted()).map(move |lane| slot_of(page, lane)));
        let inside = slots.filter(|&slot| {
            counter.region.as_ref().is_none_or(|region| region.contains_point(store.centre(slot)))
        });
        let score = |slot: Slot| {
            let sensing = store.scope_with(readings, slot).sensing();
            counter.score(&tables.model, store.state(slot), &store.frame(slot), &sensing)
        };
        inside.map(score).sum::<u64>()
    });
    whole + counts.iter().sum::<u64>()
}

/// The slots of the frame's entities that `keep` accepts, in the order of their ids.
pub fn slots(
    tables: &Tables,
    store: &Store,
    mut keep: impl FnMut(u64, EntityIndex) -> bool,
) -> Vec<(u64, Slot)> {
    let mut kept = Vec::new();
    for lanes in store.select(Header::present).0 {
        let Some(entity) = tables.model.states[store.headers[lanes.page()].state].entity else { continue };
        kept.extend(lanes.slots().map(|slot| (store.id(slot), slot)).filter(|&(id, _)| keep(id, entity)));
    }
    threads::sort_by(&mut kept, Ord::cmp);
    kept
}

/// Those entities.
pub fn entities<'a>(
    tables: &'a Tables,
    store: &'a Store,
    keep: impl FnMut(u64, EntityIndex) -> bool,
) -> impl Iterator<Item = Entity> {
    let (kept, clumps) = (slots(tables, store, keep), Clumps::of(&store.bonds));
    (0..kept.len()).filter_map(move |index| {
        if let Some(&(_, later)) = kept.get(index + AHEAD) {
            store.prefetch(later);
        }
        let (id, slot) = kept[index];
        let (state, body) = (&tables.model.states[store.state(slot)], store.body(tables, slot));
        let drawn = || state.geometry.form.as_ref()?.shape(&store.frame(slot)).ok();
        Some(Entity {
            id,
            parent: Some(store.parent(slot)).filter(|&parent| parent != NO_PARENT),
            entity: state.entity?,
            position: body.centre,
            orientation: body.orientation,
            shape: if body.shape == Shape::POINT { drawn() } else { Some(body.shape) },
            timed: !store.is_free(slot),
            founder: store.origin(slot).founder_of(id),
            image: store.origin(slot).image,
            arguments: named_arguments(state, &store.frame(slot)),
            clump: store
                .holding(slot)
                .holder
                .filter(|_| !tables.model.bonds.is_empty())
                .map_or(id, |it| store.bonds.holders[clumps.root(it as usize)].id),
        })
    })
}
