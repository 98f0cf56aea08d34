//! The product `q of F`. It is placed and timed as an entity would be, and goes into its field once it is free.

use bioscape_configuration::Configuration;
use bioscape_configuration::stop;
use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, StateIndex};

use super::Fields;

/// Some free instances of a state that is a gift.
struct Parcel {
    state: StateIndex,
    amount: f64,
    place: Vector,
}

impl Fields {
    /// Takes in all that is free. With `by_counts`, nothing tells the instances of a state apart.
    pub fn receive(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        by_counts: bool,
    ) -> Result<(), Diagnostic> {
        let (model, time) = (&*tables.model, configuration.ledger.now.time);
        let store = &mut configuration.store;
        let gift = |state: StateIndex| model.states[state].gift.as_ref().expect("only gifts are looked at");
        let slots = free_gifts(tables, store);
        let parcels: Vec<_> = if by_counts {
            let parcel = |&state: &StateIndex| {
                let amount = store.counts[state] as f64 * gift(state).amount.expression.number(&[]);
                Parcel { state, amount, place: Vector::NAN }
            };
            tables.gifts.iter().map(parcel).collect()
        } else {
            let parcel = |&slot: &Slot| {
                let (state, place) = (store.state(slot), store.centre(slot));
                Parcel { state, amount: store.number(&gift(state).amount.expression, slot), place }
            };
            slots.iter().map(parcel).collect()
        };
        self.edit(store, |Self { solver, layout, .. }, _| {
            for Parcel { state, amount, place } in parcels {
                let address = &layout.addresses[gift(state).field];
                let Some(voxel) = address.voxel(solver.groups(), place) else {
                    let message =
                        format!("this gives `{}` outside its region", model.fields[gift(state).field].name);
                    let hint = "keep the entity `in` that region, or widen it";
                    return Err(stop::located(
                        Diagnostic::error(model.states[state].span, message, hint),
                        place,
                        time,
                    ));
                };
                solver.give(address.group, address.index, voxel, amount);
            }
            solver.follow_reactors();
            Ok(())
        })?;
        if configuration.is_kept_as_counts {
            let given: u64 = tables.gifts.iter().map(|&state| std::mem::take(&mut store.counts[state])).sum();
            store.totals.free -= given as i64;
        }
        configuration.remove(tables, slots);
        Ok(())
    }
}

/// In the order of their ids, so that sums do not depend on where they are stored.
fn free_gifts(tables: &Tables, store: &Store) -> Vec<Slot> {
    let pages = store.free_lanes().filter(|lanes| tables.is_gift(store.headers[lanes.page()].state));
    let mut slots: Vec<_> = pages.flat_map(|lanes| lanes.slots()).collect();
    slots.sort_by_key(|&slot| store.id(slot));
    slots
}
