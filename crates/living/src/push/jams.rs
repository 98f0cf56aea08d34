//! Holding the bodies of a jam, and letting them go.
//!
//! Finding a jam costs as much as many ticks, so it is taken to last until its volume or its walls change. It is also tried
//! again after ever longer times, since growth may have slowed, or moves may have made room.

use bioscape_configuration::Configuration;
use bioscape_configuration::crowding::{Found, Jam};
use bioscape_configuration::random::Key;
use bioscape_configuration::store::{Header, NO_JAM, NO_PARENT, Pushed, Slot, Store, page_and_lane};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::threads;

/// After how many ticks a jam is first tried again, and by what factor that grows each time.
const FIRST_PATIENCE: u64 = 8;
const PATIENCE_FACTOR: u64 = 4;
const PAGES_PER_TASK: usize = 32;
/// A jam's volume has changed if it differs by this share of the deepest overlap: by 3% at the default.
const NOTICED: f64 = 0.6;
/// The volume of a jam's box, as a whole number.
const WHOLE: f64 = (1_u64 << 56) as f64;

/// Names the bodies in some slots so that they can be found at the start of their tick.
pub fn name(tables: &Tables, store: &Store, slots: &[Slot]) -> Found {
    let ids = slots.iter().flat_map(|&slot| [store.id(slot), store.parent(slot)]);
    let mut ids: Vec<u64> = ids.filter(|&id| id != NO_PARENT).collect();
    ids.sort_unstable();
    ids.dedup();
    let blamed = slots.iter().min_by_key(|&&slot| (!tables.kinds[store.state(slot)].grows, store.id(slot)));
    Found { ids, state: blamed.map_or(0, |&slot| store.state(slot)) }
}

/// At the start of a tick, lets go of the jams that may be over, and holds those that are foreseen.
pub fn review(tables: &Tables, configuration: &mut Configuration) {
    let Configuration { store, crowding, ledger, .. } = configuration;
    if crowding.jams.is_empty() && crowding.foreseen.is_empty() {
        return;
    }
    let old = std::mem::take(&mut crowding.jams);
    let is_changed: Vec<bool> =
        old.iter().zip(fingerprints(tables, store, &old)).map(|(jam, now)| jam.fingerprint != now).collect();
    let mut is_over: Vec<bool> =
        old.iter().zip(&is_changed).map(|(jam, &is_changed)| is_changed || jam.left == 0).collect();
    // One jam may be a wall of another.
    let mut ended: Vec<usize> = (0..old.len()).filter(|&index| is_over[index]).collect();
    while let Some(index) = ended.pop() {
        for other in 0..old.len() {
            if !is_over[other] && !old[index].bounds().intersection(&old[other].bounds()).is_empty() {
                is_over[other] = true;
                ended.push(other);
            }
        }
    }
    let lasting = old.iter().zip(&is_over).filter(|(_, is_over)| !**is_over);
    crowding.jams = lasting.map(|(jam, _)| Jam { left: jam.left - 1, ..jam.clone() }).collect();
    if crowding.foreseen.is_empty() && !is_over.contains(&true) {
        return;
    }

    let (foreseen, first) = (std::mem::take(&mut crowding.foreseen), crowding.jams.len());
    let mut homes: Vec<(u64, usize)> = foreseen
        .iter()
        .enumerate()
        .flat_map(|(index, found)| found.ids.iter().map(move |&id| (id, index)))
        .collect();
    homes.sort_unstable();
    homes.dedup_by_key(|home| home.0);
    let everyone = foreseen.iter().position(|found| found.ids.is_empty());
    let mut found = vec![(Bounds::EMPTY, FIRST_PATIENCE); foreseen.len()];
    for slot in store.select(Header::occupied).slots() {
        let pushed = store.pushed(slot);
        let before = position(&old, pushed.jam);
        let home = homes
            .binary_search_by_key(&store.id(slot), |home| home.0)
            .map(|at| homes[at].1)
            .ok()
            .or(everyone);
        let jam = match (position(&crowding.jams, pushed.jam), home) {
            (Some(index), _) => index as u32 + 1,
            (None, Some(index)) => {
                let (around, (bounds, patience)) = (surroundings(tables, store, slot), &mut found[index]);
                *bounds = bounds.including(around.low).including(around.high);
                if let Some(before) = before.filter(|&before| !is_changed[before]) {
                    *patience = old[before].patience.saturating_mul(PATIENCE_FACTOR).max(*patience);
                }
                (first + index) as u32 + 1
            }
            (None, None) => NO_JAM,
        };
        let (page, lane) = page_and_lane(slot);
        store.extras[page].set_pushed(lane, Pushed { jam, ..pushed });
    }
    crowding.jams.extend(found.into_iter().map(|(bounds, patience)| Jam {
        number: NO_JAM,
        corners: [bounds.low.into(), bounds.high.into()],
        fingerprint: 0,
        patience,
        left: patience,
    }));
    (1..).zip(&mut crowding.jams).for_each(|(number, jam)| jam.number = number);
    let fingerprints = fingerprints(tables, store, &crowding.jams);
    crowding.jams.iter_mut().zip(fingerprints).for_each(|(jam, fingerprint)| jam.fingerprint = fingerprint);
    crowding.first_jam = crowding.first_jam.or(foreseen.first().map(|found| (ledger.now.time, found.state)));
    store.has_jams = !crowding.jams.is_empty();
}

fn position(jams: &[Jam], number: u32) -> Option<usize> {
    jams.binary_search_by_key(&number, |jam| jam.number).ok()
}

/// A box that holds a body, and a part of all that touch it.
fn surroundings(tables: &Tables, store: &Store, slot: Slot) -> Bounds {
    let (centre, reach) = (store.centre(slot), Vector::splat(1.1 * store.shape(tables, slot).reach()));
    Bounds { low: centre - reach, high: centre + reach }
}

/// For each jam, a hash of the fixed bodies there, and of the rough volume of its own bodies that are still there.
fn fingerprints(tables: &Tables, store: &Store, jams: &[Jam]) -> Vec<u64> {
    let pages = store.select(|header| if tables.kinds[header.state].is_solid { header.present() } else { 0 });
    let parts = threads::map_chunks(&pages.0, PAGES_PER_TASK, |_, pages| {
        let mut sums = vec![[0_u64; 2]; jams.len()];
        for slot in pages.iter().flat_map(|lanes| lanes.slots()) {
            let (volume, centre) = (store.shape(tables, slot).volume(), store.centre(slot));
            if !tables.kinds[store.state(slot)].has_drag {
                let numbers = centre.to_array().into_iter().chain([volume]);
                let hash = numbers.fold(Key(0), |hash, number| hash.with(number.to_bits()));
                let around = surroundings(tables, store, slot);
                let near = sums
                    .iter_mut()
                    .zip(jams)
                    .filter(|(_, jam)| !jam.bounds().intersection(&around).is_empty());
                near.for_each(|([fixed, _], _)| *fixed = fixed.wrapping_add(hash.0));
            } else if let Some(index) = position(jams, store.pushed(slot).jam)
                && jams[index].bounds().contains(centre)
            {
                // Whole numbers add up alike in any order.
                let share = volume / jams[index].bounds().size().element_product();
                sums[index][1] = sums[index][1].wrapping_add((share * WHOLE) as u64);
            }
        }
        sums
    });
    let of_jam = |index: usize| {
        let sum = |kind: usize| parts.iter().fold(0_u64, |sum, part| sum.wrapping_add(part[index][kind]));
        let rough = libm::log(sum(1) as f64) / (NOTICED * tables.model.overlap);
        Key(sum(0)).with(rough.floor().to_bits()).0
    };
    (0..jams.len()).map(of_jam).collect()
}
