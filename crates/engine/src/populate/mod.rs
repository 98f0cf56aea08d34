//! `run`: fixed positions first, then large bodies before small, each uniformly at random where it fits.

mod lattice;
mod located;
mod lot;
mod scatter;

use bioscape_configuration::Configuration;
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::readings::Chance;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::Header;
use bioscape_configuration::tables::{Needs, Tables};
use bioscape_geometry::{Body, Shape, Vector};
use bioscape_living::{push, senses};
use bioscape_machine::threads;
use bioscape_model::{Diagnostic, Reduct, Unfolding};

pub use lot::Run;

use lot::{Lot, lots};
use scatter::World;

/// How many shapeless entities are drawn at a time.
const POINTS_AT_ONCE: usize = 1 << 18;
const POINTS_PER_TASK: usize = 2048;
/// Random insertion of many spheres jams below this packing, in a box of any proportions.
const RANDOM_PACKING: f64 = 0.42;
const MANY: usize = 2000;

/// Adds the entities of some runs, or changes nothing.
pub fn populate(
    tables: &Tables,
    configuration: &mut Configuration,
    runs: &[Run],
    interrupt: Interrupt,
) -> Result<(), Stop> {
    configuration.ledger.since.clear();
    let (round, next) = (configuration.ledger.round, configuration.ledger.next);
    let outcome = unfold(tables, configuration, runs)
        .and_then(|reducts| place(tables, configuration, runs, &reducts, interrupt))
        .and_then(|()| push::part(tables, configuration, runs.last().and_then(|run| run.span), interrupt));
    if outcome.is_err() {
        let store = &configuration.store;
        let added =
            store.select(Header::present).slots().filter(|&slot| store.id(slot) >= next.ids).collect();
        configuration.remove(tables, added);
        configuration.lineage.iter_mut().for_each(|lineage| lineage.forget_from(next.ids));
        configuration.ledger.round = round;
        configuration.ledger.next = next;
    }
    outcome
}

fn unfold(tables: &Tables, configuration: &mut Configuration, runs: &[Run]) -> Result<Vec<Reduct>, Stop> {
    let Configuration { store, ledger, capacity, .. } = configuration;
    let mut allowed = capacity.entities.saturating_sub(store.population().max(store.counted()));
    let mut spare = capacity.spare_slots(store.filled(), 0);
    let mut reducts = vec![Reduct::default(); runs.len()];
    for (index, (run, reduct)) in (0..).zip(runs.iter().zip(&mut reducts)) {
        let unfolding = Unfolding {
            process: run.process,
            span: run.span.unwrap_or_default(),
            first_channel: ledger.next.channels,
            most: allowed.min(spare),
        };
        let readings =
            senses::read(tables, store, &Needs::of_process(&tables.model, run.process), ledger.now.time);
        let mut chance = Chance::new(|| readings.for_all(), ledger.round().to(Purpose::Chance).with(index));
        reduct.unfold(&tables.model, unfolding, run.frame.iter().copied(), &mut chance)?;
        allowed = allowed.checked_sub(reduct.total).ok_or_else(|| capacity.too_many(run.span))?;
        spare = spare.checked_sub(reduct.total).ok_or_else(|| capacity.out_of_memory(run.span))?;
        ledger.next.channels += reduct.fresh;
    }
    Ok(reducts)
}

fn place(
    tables: &Tables,
    configuration: &mut Configuration,
    runs: &[Run],
    reducts: &[Reduct],
    interrupt: Interrupt,
) -> Result<(), Stop> {
    let key = configuration.ledger.next_round().to(Purpose::Populate);
    let mut keys = (0..).map(|index| key.with(index));
    if configuration.is_kept_as_counts {
        for product in reducts.iter().flat_map(|reduct| &reduct.products) {
            configuration.store.counts[product.state] += product.count;
            configuration.store.totals.free += product.count as i64;
        }
        return Ok(());
    }
    configuration.store.reserve(reducts.iter().map(|reduct| reduct.total as usize).sum());
    for ((run, reduct), key) in
        runs.iter().zip(reducts).filter(|(_, reduct)| !reduct.groups.is_empty()).zip(&mut keys)
    {
        located::place(tables, configuration, run, reduct, key, interrupt)?;
    }
    let mut lots = lots(tables, runs, reducts)?;
    lots.sort_by(|a, b| b.shape.volume().total_cmp(&a.shape.volume()));
    for (lot, key) in lots.iter().zip(keys) {
        if lot.shape == Shape::POINT {
            place_points(tables, configuration, lot, key, interrupt)?;
        } else {
            place_bodies(tables, configuration, lot, key, interrupt)?;
        }
    }
    Ok(())
}

fn place_points(
    tables: &Tables,
    configuration: &mut Configuration,
    lot: &Lot,
    key: Key,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    let is_bounded = lot.space.bounds().is_bounded();
    let origin = (!is_bounded).then(|| lot.space.nearest(&Body::point(tables.periods.wrap(Vector::ZERO))));
    let point = |index: usize| {
        let drawn = || {
            scatter::sample(&lot.space, Shape::POINT, None, key.with(index as u64)).map(|body| body.centre)
        };
        origin.unwrap_or_else(drawn)
    };
    point(0).ok_or_else(|| lot.no_room(tables, 0))?;
    let mut centres = Vec::new();
    for first in (0..lot.count).step_by(POINTS_AT_ONCE) {
        Stop::if_interrupted(interrupt)?;
        let has_failed = std::sync::atomic::AtomicBool::new(false);
        centres.clear();
        threads::extend(&mut centres, POINTS_AT_ONCE.min(lot.count - first), POINTS_PER_TASK, |index| {
            point(first + index).unwrap_or_else(|| {
                has_failed.store(true, std::sync::atomic::Ordering::Relaxed);
                Vector::ZERO
            })
        });
        if has_failed.into_inner() {
            return Err(lot.no_room(tables, first).into());
        }
        lot.add(tables, configuration, key, first..first + centres.len(), |index| {
            Body::point(centres[index])
        });
    }
    Ok(())
}

fn place_bodies(
    tables: &Tables,
    configuration: &mut Configuration,
    lot: &Lot,
    key: Key,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    let bounds = lot.space.bounds();
    if !bounds.is_bounded() {
        let message = format!("{} has a shape, but no bounded region to be put in", lot.name(tables));
        let hint = "give it a space or this `run` a region, as in `in box(0..10, 0..10, 0..10)`, or use `at`";
        return Err(Diagnostic::error(lot.span, message, hint).into());
    }
    configuration.room.refresh(tables, &configuration.store);
    let world = World { tables, store: &configuration.store, room: &configuration.room, key, interrupt };
    let packing = lot.count as f64 * lot.shape.volume() / bounds.size().element_product();
    let is_dense = lot.shape.is_sphere() && lot.count >= MANY && packing > RANDOM_PACKING;
    // More than this cannot fit, and trying a vast number would only waste time.
    let possible = lot.count.min((2.0 * bounds.size().element_product() / lot.shape.volume() + 1.0) as usize);
    let mut bodies = scatter::scatter(
        &world,
        &lot.space,
        lot.shape,
        lot.orientation,
        if is_dense { 0 } else { possible },
    )?;
    if bodies.len() < lot.count && lot.gives_way(tables) {
        scatter::crowd(&world, &lot.space, lot.orientation, lot.count, &mut bodies)?;
    }
    if bodies.len() < lot.count {
        if lot.orientation.is_some() {
            return Err(lot.no_room(tables, bodies.len()).into());
        }
        let packed = lattice::pack(&world, &lot.space, lot.shape, lot.count)?;
        if packed.len() < lot.count {
            return Err(lot.no_room(tables, packed.len().max(bodies.len())).into());
        }
        bodies = packed;
    }
    lot.add(tables, configuration, key, 0..lot.count, |index| bodies.get(index));
    Ok(())
}
