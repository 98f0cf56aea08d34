//! Shapes follow the arguments that change, unless they are in a jam and would get larger.

use bioscape_configuration::Configuration;
use bioscape_configuration::shapes::Shapes;
use bioscape_configuration::store::{Frame, Header, Lanes, Slot, Store, page_and_lane};
use bioscape_configuration::tables::{Tables, in_state};
use bioscape_geometry::{Shape, Vector};
use bioscape_machine::{lanes, threads};
use bioscape_model::{Diagnostic, Form, Quantity, Value};

const PAGES_PER_TASK: usize = 16;
/// Whether a change enlarges a body is judged over this share of the tick.
const PROBE: f64 = 1e-3;

/// The changes of one tick, under way.
pub struct Growth {
    /// The held entities that change all the same, as they were.
    held: Vec<(Slot, Frame)>,
}

impl Growth {
    /// Stalls the held entities that their changes would enlarge.
    pub fn begin(tables: &Tables, store: &mut Store, tick: f64) -> Self {
        let pages = if store.has_jams { growing(tables, store) } else { Vec::new() };
        let held: Vec<_> = pages.iter().map(|lanes| lanes.and(store.extras[lanes.page()].held())).collect();
        let stalled = threads::tabulate(held.len(), PAGES_PER_TASK, |index| {
            enlarging(tables, store, held[index], tick)
        });
        let mut changing = Vec::new();
        for (lanes, stalled) in held.into_iter().zip(stalled) {
            store.extras[lanes.page()].stalled = stalled;
            changing.extend(lanes.and(!stalled).slots().map(|slot| (slot, store.frame(slot))));
        }
        Self { held: changing }
    }

    /// Gives each body the shape that its arguments now have.
    pub fn end(self, tables: &Tables, configuration: &mut Configuration) -> Result<(), Diagnostic> {
        let store = &mut configuration.store;
        if store.has_jams {
            store.extras.iter_mut().for_each(|extras| extras.stalled = 0);
        }
        // A rate may have turned to growth within the tick.
        for (slot, before) in self.held {
            if store.is_enlarged_by(tables, slot, &store.frame(slot)) {
                let (page, lane) = page_and_lane(slot);
                before
                    .into_iter()
                    .enumerate()
                    .for_each(|(index, value)| store.extras[page].set_argument(index, lane, value));
            }
        }
        let pages = growing(tables, store);
        if pages.is_empty() {
            return Ok(());
        }
        let mut shapes: Vec<_> = pages
            .iter()
            .map(|lanes| (std::mem::take(&mut store.extras[lanes.page()].shapes), Troubles::default()))
            .collect();
        threads::each(&mut shapes, PAGES_PER_TASK, |index, (shapes, troubles)| {
            *troubles = reshape(tables, store, pages[index], shapes);
        });
        let (mut faulty, mut hasty) = (Vec::new(), Vec::new());
        for (lanes, (shapes, troubles)) in pages.iter().zip(shapes) {
            store.extras[lanes.page()].shapes = shapes;
            faulty.extend(lanes.and(troubles.faulty).slots());
            hasty.extend(lanes.and(troubles.hasty).slots());
        }
        let oldest = |slots: Vec<Slot>| slots.into_iter().min_by_key(|&slot| store.id(slot));
        if let Some(slot) = oldest(faulty) {
            tables.shape(store.state(slot), &store.frame(slot))?;
        }
        if let Some(slot) = oldest(hasty) {
            configuration
                .crowding
                .first_spurt
                .get_or_insert((configuration.ledger.now.time, store.state(slot)));
        }
        configuration.room = Default::default();
        Ok(())
    }
}

/// The free entities whose shapes read an argument that changes.
fn growing(tables: &Tables, store: &Store) -> Vec<Lanes> {
    store.select(|header: &Header| if tables.kinds[header.state].grows { header.free } else { 0 }).0
}

/// Those of some lanes that their present rates of change enlarge.
fn enlarging(tables: &Tables, store: &Store, among: Lanes, tick: f64) -> u64 {
    let state = &tables.model.states[store.headers[among.page()].state];
    let changes = state.entity.iter().flat_map(|&entity| &tables.model.entities[entity].changes);
    let rates: Vec<_> = changes
        .filter(|_| among.mask != 0)
        .filter_map(|change| {
            let rates = || store.column(tables, &in_state(&change.rate.expression, state), among);
            state.arguments[change.argument].map(|index| (index, rates()))
        })
        .collect();
    let enlarges = |&slot: &Slot| {
        let mut frame = store.frame(slot);
        for (index, rates) in &rates {
            frame[*index] =
                Value::Number(frame[*index].number() + PROBE * tick * rates[page_and_lane(slot).1]);
        }
        store.is_enlarged_by(tables, slot, &frame)
    };
    among.slots().filter(enlarges).fold(0, |mask, slot| mask | Lanes::of(slot).mask)
}

/// The lanes with a shape that will not do, and those that have grown by more than their thickness.
#[derive(Clone, Copy, Default)]
struct Troubles {
    faulty: u64,
    hasty: u64,
}

fn reshape(tables: &Tables, store: &Store, among: Lanes, shapes: &mut Shapes) -> Troubles {
    let mut troubles = Troubles::default();
    let Some(form) = &tables.model.states[store.headers[among.page()].state].geometry.form else {
        return troubles;
    };
    let sizes: smallvec::SmallVec<[_; 3]> =
        form.sizes().iter().map(|size| store.column(tables, &size.expression, among)).collect();
    let period = (0..3).filter_map(|axis| tables.periods.length(axis)).fold(f64::INFINITY, f64::min);
    for lane in lanes(among.mask) {
        let size = |index: usize| sizes[index][lane];
        let shape = match form {
            Form::Sphere(_) => Shape::Sphere { radius: size(0) },
            Form::Capsule(_) => Shape::Capsule { radius: size(0), length: size(1) },
            Form::Cuboid(_) => Shape::Cuboid { half: Vector::new(size(0), size(1), size(2)) / 2.0 },
        };
        let is_sound =
            sizes.iter().all(|sizes| Quantity::is_size(sizes[lane])) && 4.0 * shape.reach() <= period;
        troubles.faulty |= u64::from(!is_sound) << lane;
        let before = shapes.get(lane);
        troubles.hasty |= u64::from(2.0 * (shape.reach() - before.reach()) > before.thickness()) << lane;
        if is_sound {
            shapes.set(lane, shape);
        }
    }
    troubles
}
