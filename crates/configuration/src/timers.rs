//! PR.Timed: products wait, holding their room, until their timer ends. The store has each timer.

use std::cmp::Ordering;

use bioscape_machine::{lanes_where, prefetch_all, threads};

use crate::ledger::Ledger;
use crate::queue::{Queue, Queued};
use crate::store::{Cohort, Slot, Standing, Store};
use crate::time::Moment;

const PAGES_PER_TASK: usize = 32;
const PRODUCTS_PER_TASK: usize = 4096;

#[derive(Clone, Copy)]
struct Timer {
    end: Moment,
    slot: Slot,
}

impl Queued for Timer {
    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.end.order(&other.end)
    }
}

/// With no tick, timers end one by one. This finds the earliest without a pass over the store.
#[derive(Default)]
pub struct Timers {
    /// None until it is first asked.
    queue: Option<Queue<Timer>>,
}

impl Timers {
    #[inline]
    pub fn note(&mut self, store: &Store, started: &Cohort) {
        if let Some(queue) = &mut self.queue {
            started.slots().for_each(|slot| queue.push(Timer { end: store.timer(slot), slot }));
        }
    }

    /// When the earliest timer ends.
    pub fn earliest(&mut self, store: &Store) -> Option<Moment> {
        let queue = self.queue.get_or_insert_with(|| {
            let running = store.select(|header| header.timed | header.spent);
            let mut queue = Queue::default();
            queue.extend(
                &running.slots().map(|slot| Timer { end: store.timer(slot), slot }).collect::<Vec<_>>(),
            );
            queue
        });
        queue.peek().map(|timer| timer.end)
    }

    /// At least the timers that end by a moment, and none if none does.
    pub fn due(&mut self, store: &Store, by: Moment) -> Cohort {
        let Some(queue) = &mut self.queue else {
            return store
                .select(|header| if header.earliest <= by.time { header.timed | header.spent } else { 0 });
        };
        let mut due = Cohort::default();
        std::iter::from_fn(|| queue.pop_if(|timer| timer.end <= by)).for_each(|timer| due.add(timer.slot));
        due.merge(|_| u64::MAX);
        due
    }
}

/// When the earliest timer ends, or infinity.
pub fn earliest_of_all(store: &Store) -> f64 {
    store.headers.iter().map(|header| header.earliest).fold(f64::INFINITY, f64::min)
}

/// A product whose timer has ended.
#[derive(Clone, Copy)]
struct Product {
    since: Moment,
    id: u64,
    slot: Slot,
}

/// Ends those of some timers that end by a moment. Their products arrive in the order of their times and ids.
pub fn release(store: &mut Store, ledger: &mut Ledger, timers: &Cohort, by: Moment) {
    let ended = threads::tabulate(timers.0.len(), PAGES_PER_TASK, |index| {
        if let Some(later) = timers.0.get(index + 2) {
            prefetch_all(&store.extras[later.page()].timers);
        }
        let (lanes, timers) = (timers.0[index], &store.extras[timers.0[index].page()].timers);
        lanes.and(lanes_where(|lane| timers[lane] <= by))
    });
    let parts = threads::map_chunks(&ended, PAGES_PER_TASK, |_, ended| {
        let slots = ended.iter().flat_map(|lanes| lanes.and(store.headers[lanes.page()].timed).slots());
        slots.map(|slot| Product { since: store.timer(slot), id: store.id(slot), slot }).collect::<Vec<_>>()
    });
    let products = threads::concatenate(&parts);
    let ranking = bioscape_machine::rank(
        &products,
        |product| product.since.time.to_bits(),
        |a, b| a.since.order(&b.since).then(a.id.cmp(&b.id)),
    );
    let first_arrival = ledger.next.arrivals;
    ledger.next.arrivals += products.len() as u64;
    threads::extend(&mut ledger.since, products.len(), PRODUCTS_PER_TASK, |rank| {
        products[ranking.index(rank)].since
    });

    let firsts = threads::prefix_sums(parts.iter().map(Vec::len));
    store.edit_in_tasks(0, 0, parts.len(), |task, editor| {
        let mut index = firsts[task];
        for lanes in &ended[threads::range_of(task, PAGES_PER_TASK, ended.len())] {
            let standing = |slot: Slot| {
                if products.get(index).is_none_or(|product| product.slot != slot) {
                    return (slot, Standing::Gone);
                }
                index += 1;
                (slot, Standing::Free { arrival: first_arrival + ranking.rank(index - 1) as u64 })
            };
            editor.set_standings(lanes.page(), lanes.slots().map(standing));
        }
    });
}
