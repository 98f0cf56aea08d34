//! Adding and changing entities, on one thread or on many.
//!
//! Each thread fills pages of its own and keeps a journal, so threads meet only at the lock of a few old pages.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use bioscape_geometry::{Body, Rotation, Shape, Vector};
use bioscape_machine::LANES;
use bioscape_machine::threads::{self, PerThread};
use bioscape_model::{StateIndex, Value};

use super::extras::{Extras, set_lane};
use super::origin::Origin;
use super::page::{Block, Header, History, NONE, Slot, Status, page_and_lane, slot_of};
use super::{ByState, Cohort, Pushed, Store, Totals};
use crate::bonds::Holding;
use crate::tables::Tables;
use crate::time::Moment;

/// How many pages share a lock.
const PAGES_PER_LOCK: usize = 8;

/// An entity on its way into the store.
pub struct Record<'a> {
    pub state: StateIndex,
    pub arguments: &'a [Value],
    pub centre: Vector,
    /// None for a sphere or a point that neither swims nor spins.
    pub orientation: Option<Rotation>,
    /// None unless it depends on the arguments.
    pub shape: Option<Shape>,
    pub id: u64,
    pub parent: u64,
    pub origin: Origin,
    pub pushed: Pushed,
    pub holding: Holding,
    /// Those of its waits. Any that are missing are not running.
    pub deadlines: &'a [f64],
}

impl<'a> Record<'a> {
    /// Of an entity with a body, which may be a point.
    #[inline]
    pub fn new(
        tables: &Tables,
        state: StateIndex,
        arguments: &'a [Value],
        body: &Body,
        id: u64,
        parent: u64,
    ) -> Self {
        let kind = &tables.kinds[state];
        let orientation = kind.is_oriented.then_some(body.orientation);
        let shape = kind.shape.is_none().then_some(body.shape);
        Self {
            state,
            arguments,
            centre: body.centre,
            orientation,
            shape,
            id,
            parent,
            origin: Origin::OWN,
            pushed: Pushed::default(),
            holding: Holding::default(),
            deadlines: &[],
        }
    }
}

/// A status, with the number that goes with it.
#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
pub enum Standing {
    Free { arrival: u64 },
    Timed { until: Moment },
    Spent { until: Moment },
    Gone,
}

/// What the indexes must be told.
#[derive(Default)]
pub struct Changes {
    /// Those that have become free.
    pub arrived: Cohort,
    /// Those that have taken room.
    pub placed: Cohort,
    /// Those whose timers have started.
    pub timers: Cohort,
}

impl Changes {
    #[inline]
    pub fn clear(&mut self) {
        self.arrived.clear();
        self.placed.clear();
        self.timers.clear();
    }
}

/// One thread's edits.
#[derive(Default)]
pub struct Journal {
    /// For each state, the next slot of the page that this thread is filling.
    pub(super) next_slots: Vec<Slot>,
    /// The empty pages that it has taken.
    spare: Range<usize>,
    counts: ByState<i64>,
    totals: Totals,
    added: u64,
    /// How many slots have been left, less those that have been taken again.
    gone: i64,
    listed: Vec<u32>,
    changes: Changes,
}

pub type Journals = PerThread<Journal>;

/// Some neighbouring pages.
struct Pages<'a> {
    first: usize,
    headers: &'a mut [Header],
    centres: &'a mut [Block],
    ids: &'a mut [[u64; LANES]],
    histories: &'a mut [[History; LANES]],
    extras: &'a mut [Extras],
}

enum Access<'a, 'store> {
    Alone {
        pages: Pages<'store>,
        used: &'a mut usize,
    },
    /// The latest lock is held until another is needed, since neighbouring edits mostly share one.
    Shared {
        locks: &'a [Mutex<Pages<'store>>],
        held: Option<MutexGuard<'a, Pages<'store>>>,
        used: &'a AtomicUsize,
    },
}

pub struct Editor<'a, 'store> {
    access: Access<'a, 'store>,
    journal: &'a mut Journal,
    is_bare: bool,
}

impl Store {
    /// Edits on this thread, adding at most so many entities of so many states.
    #[inline]
    pub fn edit<Output>(
        &mut self,
        entities: usize,
        states: usize,
        work: impl FnOnce(&mut Editor) -> Output,
    ) -> Output {
        self.provide(entities / LANES + states);
        let Self { headers, centres, ids, histories, extras, used, journals, is_bare, .. } = self;
        let pages = Pages { first: 0, headers, centres, ids, histories, extras };
        let output = work(&mut Editor {
            access: Access::Alone { pages, used },
            journal: journals.first(),
            is_bare: *is_bare,
        });
        self.close_journals();
        output
    }

    /// Edits in numbered tasks on all threads, adding at most so many entities of so many states.
    pub fn edit_in_tasks(
        &mut self,
        entities: usize,
        states: usize,
        tasks: usize,
        work: impl Fn(usize, &mut Editor) + Sync,
    ) {
        if tasks < 2 {
            return self.edit(entities, states, |editor| (0..tasks).for_each(|task| work(task, editor)));
        }
        self.used = self.used.next_multiple_of(PAGES_PER_LOCK);
        let unfilled = entities.min(threads::count() * states);
        self.provide(entities / LANES + unfilled + threads::count() * PAGES_PER_LOCK);
        let Self { headers, centres, ids, histories, extras, .. } = self;
        let mut rest = Pages { first: 0, headers, centres, ids, histories, extras };
        let locks: Vec<_> = std::iter::from_fn(|| rest.split_off()).map(Mutex::new).collect();
        let used = AtomicUsize::new(self.used);
        let journals = self.journals.shared();
        threads::each_range(tasks, 1, |task| {
            let access = Access::Shared { locks: &locks, held: None, used: &used };
            work(task.start, &mut Editor { access, journal: &mut journals.own(), is_bare: self.is_bare });
        });
        self.used = used.into_inner();
        self.close_journals();
    }

    /// Makes room for so many more entities at once, which saves copying as it grows.
    pub fn reserve(&mut self, entities: usize) {
        let pages = entities / LANES + entities / LANES / 64;
        if pages > self.headers.len() {
            self.centres.reserve_exact(pages);
            self.ids.reserve_exact(pages);
            self.histories.reserve_exact(pages);
        }
    }

    /// Makes sure of so many spare pages.
    #[inline]
    fn provide(&mut self, spare: usize) {
        let missing = (self.used + spare).saturating_sub(self.headers.len());
        if missing > 0 {
            grow(&mut self.headers, missing, || Header::EMPTY);
            grow(&mut self.centres, missing, || Block::ZERO);
            grow(&mut self.ids, missing, || [0; LANES]);
            grow(&mut self.histories, missing, || [History::default(); LANES]);
            grow(&mut self.extras, missing, Extras::default);
        }
    }

    fn close_journals(&mut self) {
        for journal in self.journals.iter_mut() {
            for (state, change) in journal.counts.0.drain(..) {
                if self.counts.len() <= state {
                    self.counts.resize(state + 1, 0);
                }
                self.counts[state] = self.counts[state].wrapping_add_signed(change);
            }
            let Totals { free, timed, spent } = std::mem::take(&mut journal.totals);
            self.totals.free += free;
            self.totals.timed += timed;
            self.totals.spent += spent;
            self.wear.added += std::mem::take(&mut journal.added);
            self.wear.gone = self.wear.gone.wrapping_add_signed(std::mem::take(&mut journal.gone));
            self.active.append(&mut journal.listed);
            self.changes.arrived.0.append(&mut journal.changes.arrived.0);
            self.changes.placed.0.append(&mut journal.changes.placed.0);
            self.changes.timers.0.append(&mut journal.changes.timers.0);
        }
    }
}

/// Appends to a column. Its capacity grows by a quarter, since limits on memory count what is only reserved.
fn grow<Item: Send>(column: &mut Vec<Item>, count: usize, item: impl Fn() -> Item + Sync) {
    const BYTES_PER_TASK: usize = 1 << 16;
    if column.len() + count > column.capacity() {
        column.reserve_exact(count.max(column.len() / 4));
    }
    threads::extend(column, count, BYTES_PER_TASK / size_of::<Item>(), |_| item());
}

impl Editor<'_, '_> {
    /// Adds an entity.
    #[inline]
    pub fn add(&mut self, record: &Record, standing: Standing) -> Slot {
        let slot = self.next_slot(record.state);
        self.journal.added += 1;
        self.replace(slot, record, standing);
        slot
    }

    /// Adds one in a vacant slot near another, if there is any, which keeps the store in the order of places.
    #[inline]
    pub fn add_near(&mut self, other: Slot, record: &Record, standing: Standing) -> Slot {
        let Some(slot) = self.access.pages(other).vacancy_near(other, record.state) else {
            return self.add(record, standing);
        };
        self.journal.gone -= 1;
        self.replace(slot, record, standing);
        slot
    }

    /// Puts an entity in a slot of its state.
    #[inline]
    pub fn replace(&mut self, slot: Slot, record: &Record, standing: Standing) {
        let is_bare = self.is_bare;
        self.with_page(slot, |pages, journal| {
            pages.write(slot, record);
            if !is_bare {
                pages.write_extras(slot, record);
            }
            pages.set_standing(slot, standing, journal);
        });
    }

    #[inline]
    pub fn set_standing(&mut self, slot: Slot, standing: Standing) {
        self.with_page(slot, |pages, journal| pages.set_standing(slot, standing, journal));
    }

    /// Changes the standing of several lanes of a page, and finds its earliest timer afresh.
    pub fn set_standings(&mut self, page: usize, standings: impl Iterator<Item = (Slot, Standing)>) {
        self.with_page(slot_of(page, 0), |pages, journal| {
            standings.for_each(|(slot, standing)| pages.set_standing(slot, standing, journal));
            let header = &mut pages.headers[page - pages.first];
            let timers = &pages.extras[page - pages.first].timers;
            let running = bioscape_machine::lanes(header.timed | header.spent);
            header.earliest = running.map(|lane| timers[lane].time).fold(f64::INFINITY, f64::min);
        });
    }

    /// Notes that an entity has taken room that it did not have.
    #[inline]
    pub fn note_placed(&mut self, slot: Slot) {
        self.journal.changes.placed.add(slot);
    }

    #[inline]
    fn next_slot(&mut self, state: StateIndex) -> Slot {
        let journal = &mut *self.journal;
        if journal.next_slots.len() <= state {
            journal.next_slots.resize(state + 1, NONE);
        }
        let mut slot = journal.next_slots[state];
        if slot == NONE {
            if journal.spare.is_empty() {
                journal.spare = self.access.take_spare_pages();
            }
            slot = slot_of(journal.spare.start, 0);
            journal.spare.start += 1;
        }
        journal.next_slots[state] = if page_and_lane(slot + 1).1 == 0 { NONE } else { slot + 1 };
        slot
    }

    #[inline]
    fn with_page(&mut self, slot: Slot, work: impl FnOnce(&mut Pages, &mut Journal)) {
        work(self.access.pages(slot), self.journal);
    }
}

impl<'store> Access<'_, 'store> {
    /// Those that hold a slot.
    #[inline]
    fn pages(&mut self, slot: Slot) -> &mut Pages<'store> {
        match self {
            Self::Alone { pages, .. } => pages,
            Self::Shared { locks, held, .. } => {
                let lock = page_and_lane(slot).0 / PAGES_PER_LOCK;
                held.take_if(|pages| pages.first != lock * PAGES_PER_LOCK);
                held.get_or_insert_with(|| locks[lock].lock().unwrap_or_else(PoisonError::into_inner))
            }
        }
    }

    fn take_spare_pages(&mut self) -> Range<usize> {
        match self {
            Self::Alone { used, .. } => {
                **used += 1;
                **used - 1..**used
            }
            Self::Shared { used, .. } => {
                let first = used.fetch_add(PAGES_PER_LOCK, Relaxed);
                first..first + PAGES_PER_LOCK
            }
        }
    }
}

impl Pages<'_> {
    /// Cuts off the pages of one lock.
    fn split_off(&mut self) -> Option<Self> {
        let count = self.headers.len().min(PAGES_PER_LOCK);
        self.first += count;
        (count > 0).then(|| Self {
            first: self.first - count,
            headers: threads::take(&mut self.headers, count),
            centres: threads::take(&mut self.centres, count),
            ids: threads::take(&mut self.ids, count),
            histories: threads::take(&mut self.histories, count),
            extras: threads::take(&mut self.extras, count),
        })
    }

    /// A vacant slot of a state, among the pages that share a lock with another slot.
    #[inline]
    fn vacancy_near(&self, other: Slot, state: StateIndex) -> Option<Slot> {
        let home = page_and_lane(other).0;
        (0..PAGES_PER_LOCK).map(|apart| home ^ apart).find_map(|page| {
            let header = self.headers.get(page - self.first)?;
            (header.state == state && header.vacant != 0)
                .then(|| slot_of(page, header.vacant.trailing_zeros() as usize))
        })
    }

    #[inline]
    fn write(&mut self, slot: Slot, record: &Record) {
        let (page, lane) = page_and_lane(slot);
        let own = page - self.first;
        self.headers[own].state = record.state;
        self.centres[own].set(lane, record.centre);
        self.ids[own][lane] = record.id;
        self.histories[own][lane].parent = record.parent;
    }

    fn write_extras(&mut self, slot: Slot, record: &Record) {
        let (page, lane) = page_and_lane(slot);
        let extras = &mut self.extras[page - self.first];
        extras.arguments.reserve_exact(record.arguments.len().saturating_sub(extras.arguments.len()));
        for (index, &value) in record.arguments.iter().enumerate() {
            extras.set_argument(index, lane, value);
        }
        if let Some(orientation) = record.orientation {
            set_lane(&mut extras.orientations, lane, orientation);
        }
        if let Some(shape) = record.shape {
            extras.shapes.set(lane, shape);
        }
        extras.set_deadlines(lane, record.deadlines.iter().copied());
        extras.set_origin(lane, record.origin);
        extras.set_pushed(lane, record.pushed);
        extras.set_holding(lane, record.holding);
    }

    #[inline]
    fn set_standing(&mut self, slot: Slot, standing: Standing, journal: &mut Journal) {
        let (page, lane) = page_and_lane(slot);
        let own = page - self.first;
        let header = &mut self.headers[own];
        let mut start_timer = |until: Moment| {
            set_lane(&mut self.extras[own].timers, lane, until);
            header.earliest = header.earliest.min(until.time);
            journal.changes.timers.add(slot);
        };
        let status = match standing {
            Standing::Free { arrival } => {
                self.histories[own][lane].arrival = arrival;
                journal.changes.arrived.add(slot);
                if !header.is_listed {
                    header.is_listed = true;
                    journal.listed.push(page as u32);
                }
                Status::Free
            }
            Standing::Timed { until } => {
                start_timer(until);
                Status::Timed
            }
            Standing::Spent { until } => {
                start_timer(until);
                Status::Spent
            }
            Standing::Gone => {
                journal.gone += 1;
                Status::Gone
            }
        };
        let before = header.status(lane);
        header.set_status(lane, status);
        let gain = |own: Status| i64::from(status == own) - i64::from(before == own);
        journal.totals.free += gain(Status::Free);
        journal.totals.timed += gain(Status::Timed);
        journal.totals.spent += gain(Status::Spent);
        *journal.counts.of(header.state) += gain(Status::Free) + gain(Status::Spent);
    }
}
