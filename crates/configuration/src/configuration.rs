//! The paper's configuration: the entities, with the indexes that follow them.

use bioscape_machine::{lanes_where, threads};
use bioscape_model::Diagnostic;
use serde::{Deserialize, Serialize};

use crate::crowding::Crowding;
use crate::ledger::Ledger;
use crate::lineage::{Life, LifeEvent, Lineage};
use crate::nearby::Room;
use crate::partners::Partners;
use crate::random::Key;
use crate::stop::{Capacity, Limits};
use crate::store::{Cohort, Frame, Header, Slot, Standing, Status, Store, page_and_lane};
use crate::tables::Tables;
use crate::timers::Timers;

/// Who takes part in a phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Entrants {
    /// All that are free.
    Everyone,
    /// Those that have become free since the last race.
    Newcomers,
}

/// What every phase reads and changes.
pub struct Configuration {
    pub store: Store,
    pub ledger: Ledger,
    pub capacity: Capacity,
    /// Whether the store has only its counts.
    pub is_kept_as_counts: bool,
    /// Whether any entity has had a branch of rate `inf`.
    pub has_instants: bool,
    /// There if it is wanted.
    pub lineage: Option<Lineage>,
    pub crowding: Crowding,
    /// The forces that the last push left.
    pub contacts: bioscape_push::Table,
    /// The box on which a graphics card has kept its places, until the processor takes over. Results there depend on it.
    pub device_box: Option<[[f64; 3]; 2]>,
    /// The rest are caches, which are made again from the store.
    pub room: Room,
    pub partners: Partners,
    pub timers: Timers,
    /// The free entities that have yet to enter a race, and perhaps some that are gone.
    newcomers: Cohort,
    /// Those that the latest edit freed.
    pub latest: Cohort,
}

impl Configuration {
    pub fn new(store: Store, ledger: Ledger) -> Self {
        Self {
            store,
            ledger,
            capacity: Capacity::new(Limits::NONE, 0),
            is_kept_as_counts: false,
            has_instants: false,
            lineage: None,
            crowding: Crowding::default(),
            contacts: Default::default(),
            device_box: None,
            room: Room::default(),
            partners: Partners::default(),
            timers: Timers::default(),
            newcomers: Cohort::default(),
            latest: Cohort::default(),
        }
    }

    /// Tells the indexes what has been edited.
    #[inline]
    pub fn take_in_changes(&mut self, tables: &Tables) {
        let store = &self.store;
        store.changes.placed.0.iter().for_each(|&lanes| self.room.note(lanes));
        self.partners.note(tables, store, &store.changes.arrived);
        self.timers.note(store, &store.changes.timers);
        if let Some(lineage) = &mut self.lineage {
            lineage.note_arrivals(tables, store, &self.ledger, &store.changes.arrived);
        }
        let changes = &mut self.store.changes;
        std::mem::swap(&mut self.latest, &mut changes.arrived);
        self.newcomers.0.extend_from_slice(&self.latest.0);
        changes.clear();
        // A cascade may free the same slots again and again.
        if self.newcomers.0.len() > 2 * self.store.headers.len() + 4096 {
            self.newcomers();
        }
    }

    pub fn has_newcomers(&self) -> bool {
        self.ledger.entered < self.ledger.next.arrivals
    }

    /// The free entities that have yet to enter a race, each once.
    pub fn newcomers(&mut self) -> &Cohort {
        self.newcomers.merge(|page| self.store.headers[page].free);
        &self.newcomers
    }

    /// Notes that everyone has entered a race.
    pub fn mark_entered(&mut self) {
        self.newcomers.clear();
        self.ledger.entered = self.ledger.next.arrivals;
    }

    pub fn regroup(&mut self, tables: &Tables) {
        self.forget_indexes();
        self.store.regroup(tables, tables.tuning.shuffles.then_some(Key(0).with(self.ledger.round)));
        self.find_newcomers();
    }

    /// Replaces the entities with those of a store that has nothing but their records.
    pub fn replace_entities(&mut self, tables: &Tables, mut store: Store) -> Result<(), Diagnostic> {
        store.readings = std::mem::take(&mut self.store.readings);
        store.bonds = std::mem::take(&mut self.store.bonds);
        store.counts.resize(tables.kinds.len(), 0);
        (store.keeps_origins, store.is_bare) = (self.store.keeps_origins, self.store.is_bare);
        store.changes.clear();
        self.store = store;
        self.latest.clear();
        self.mark_entered();
        self.adopt(tables)
    }

    /// Takes entities out, from outside the rules.
    pub fn remove(&mut self, tables: &Tables, mut slots: Vec<Slot>) {
        if slots.is_empty() {
            return;
        }
        threads::sort_by(&mut slots, Ord::cmp);
        slots.dedup();
        if let Some(lineage) = &mut self.lineage {
            let counted = slots.iter().filter(|&&slot| self.store.status(slot) != Status::Timed);
            let end =
                |&slot: &Slot| LifeEvent::of(tables, &self.store, slot, Life::End, self.ledger.now.time);
            lineage.add(&self.ledger, counted.filter_map(end));
        }
        let page = |slot: &Slot| page_and_lane(*slot).0;
        self.store.edit(0, 0, |editor| {
            for slots in slots.chunk_by(|a, b| page(a) == page(b)) {
                editor.set_standings(page(&slots[0]), slots.iter().map(|&slot| (slot, Standing::Gone)));
            }
        });
        self.partners.forget_crowds();
        self.timers = Timers::default();
    }

    /// Checks every entity under some tables, and computes what follows from them.
    pub fn adopt(&mut self, tables: &Tables) -> Result<(), Diagnostic> {
        self.forget_indexes();
        for lanes in self.store.select(Header::occupied).0 {
            let state = self.store.headers[lanes.page()].state;
            let extras = &mut self.store.extras[lanes.page()];
            extras.adopt_channels(&tables.model.channels);
            let alike = if tables.kinds[state].arity == 0 { 1 } else { usize::MAX };
            for lane in bioscape_machine::lanes(lanes.mask).take(alike) {
                let checked = tables.check(state, &extras.frame(lane).collect::<Frame>())?;
                self.has_instants |= checked.is_instant;
                if tables.kinds[state].shape.is_none() {
                    extras.shapes.set(lane, checked.shape);
                }
            }
        }
        Ok(())
    }

    /// Notes that bodies have grown, or have been pushed.
    pub fn forget_places(&mut self) {
        self.room = Room::default();
        self.partners = Partners::default();
    }

    fn forget_indexes(&mut self) {
        self.room = Room::default();
        self.partners = Partners::default();
        self.timers = Timers::default();
    }

    pub fn find_newcomers(&mut self) {
        const PAGES_PER_TASK: usize = 256;
        self.newcomers.clear();
        if self.has_newcomers() {
            self.store.free(&mut self.newcomers);
            threads::each(&mut self.newcomers.0, PAGES_PER_TASK, |_, lanes| {
                let histories = &self.store.histories[lanes.page()];
                lanes.mask &= lanes_where(|lane| histories[lane].arrival >= self.ledger.entered);
            });
        }
    }
}
