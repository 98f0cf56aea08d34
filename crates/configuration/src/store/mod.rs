//! Where entities are kept: in pages, as a structure of arrays. No result depends on which slot holds which.

mod cohort;
mod edit;
mod extras;
mod formula;
mod order;
mod origin;
mod page;
mod pushed;
mod regroup;

use bioscape_geometry::{Body, Rotation, Shape, Vector};
use bioscape_machine::{LANES, prefetch};
use bioscape_model::{Between, Channel, StateIndex, Value};
use smallvec::SmallVec;

pub use cohort::{ByState, Cohort};
pub use edit::{Changes, Editor, Record, Standing};
pub use extras::{Extras, NO_JAM, OVERDUE, Pushed, set_lane};
pub use formula::{Offer, PageScope, combine, transform};
pub use order::spatial_order;
pub use origin::{Image, Origin, wraps};
pub use page::{
    Block, Column, Header, History, Lanes, NO_PARENT, NONE, Slot, Status, page_and_lane, slot_of,
};

use crate::bonds::{Bonds, Holding};
use crate::readings::Readings;
use crate::tables::Tables;
use crate::time::Moment;

/// The values of an entity's arguments.
pub type Frame = SmallVec<[Value; 4]>;

#[derive(Default)]
pub struct Store {
    /// These five have an item for each page. The pages from [`used`](Self::used) on are spare.
    pub headers: Vec<Header>,
    pub centres: Vec<Block>,
    pub ids: Vec<[u64; LANES]>,
    pub histories: Vec<[History; LANES]>,
    pub extras: Vec<Extras>,
    used: usize,
    /// Every page with a free entity, and perhaps some that have lost their last.
    active: Vec<u32>,
    /// For each state, how many are free or spent.
    pub counts: Vec<u64>,
    pub totals: Totals,
    pub wear: Wear,
    /// What has been edited since the indexes were last told.
    pub changes: Changes,
    journals: edit::Journals,
    /// What its entities sense.
    pub readings: Readings,
    pub bonds: Bonds,
    /// No entity that has offered a channel that goes by surfaces has had a greater reach.
    pub widest: f64,
    /// Whether any entity may be held in a jam.
    pub has_jams: bool,
    /// Whether founders and images are kept, which only frames need.
    pub keeps_origins: bool,
    /// Whether it is known that no page has [`Extras`] but for timers. To look at them would then only cost a miss.
    pub is_bare: bool,
}

/// How many entities have each status.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub free: i64,
    pub timed: i64,
    pub spent: i64,
}

/// What has happened since the last regrouping.
#[derive(Clone, Debug, Default)]
pub struct Wear {
    added: u64,
    gone: u64,
    pub moves: u64,
    /// The number of pages that it left.
    pages: u64,
}

impl Store {
    /// How many entities a frame shows.
    #[inline]
    pub fn population(&self) -> u64 {
        (self.totals.free + self.totals.timed) as u64
    }

    /// How many the counts show.
    #[inline]
    pub fn counted(&self) -> u64 {
        (self.totals.free + self.totals.spent) as u64
    }

    /// How many slots have been filled, with those whose entities are gone.
    #[inline]
    pub fn filled(&self) -> u64 {
        self.counted() + self.totals.timed as u64 + self.wear.gone
    }

    /// The lanes that `mask` picks from each page.
    pub fn select(&self, mask: impl Fn(&Header) -> u64) -> Cohort {
        (0..).zip(&self.headers).map(|(page, header)| Lanes { page, mask: mask(header) }).collect()
    }

    /// The free entities of each page that has any, in the order of the pages. The others cost nothing.
    pub fn free(&mut self, cohort: &mut Cohort) {
        // Few are out of place, and this sort is linear then.
        self.active.sort();
        cohort.clear();
        self.active.retain(|&page| {
            let header = &mut self.headers[page as usize];
            cohort.push(Lanes { page, mask: header.free });
            if header.free == 0 {
                header.is_listed = false;
            }
            header.free != 0
        });
    }

    /// The states of some entities, each once.
    pub fn states_of(&self, cohort: &Cohort) -> SmallVec<[StateIndex; 8]> {
        let mut states = SmallVec::new();
        for state in cohort.0.iter().map(|lanes| self.headers[lanes.page()].state) {
            if let Err(position) = states.binary_search(&state) {
                states.insert(position, state);
            }
        }
        states
    }

    /// The free entities of each page that has any, in no order.
    pub fn free_lanes(&self) -> impl Iterator<Item = Lanes> {
        let lanes = self.active.iter().map(|&page| Lanes { page, mask: self.headers[page as usize].free });
        lanes.filter(|lanes| lanes.mask != 0)
    }

    /// What a function makes of each of some parts of those, on all threads.
    pub fn map_free<Output: Send>(
        &self,
        work: impl Fn(&mut dyn Iterator<Item = Lanes>) -> Output + Sync,
    ) -> Vec<Output> {
        const PAGES_PER_TASK: usize = 512;
        bioscape_machine::threads::map_chunks(&self.active, PAGES_PER_TASK, |_, pages| {
            work(&mut pages.iter().map(|&page| Lanes { page, mask: self.headers[page as usize].free }))
        })
    }

    #[inline(always)]
    pub fn status(&self, slot: Slot) -> Status {
        let (page, lane) = page_and_lane(slot);
        self.headers[page].status(lane)
    }

    #[inline(always)]
    pub fn is_free(&self, slot: Slot) -> bool {
        let (page, lane) = page_and_lane(slot);
        self.headers[page].free >> lane & 1 == 1
    }

    /// Whether it is free, and has been since before an arrival.
    #[inline(always)]
    pub fn is_free_before(&self, slot: Slot, arrival: u64) -> bool {
        self.is_free(slot) && self.arrival(slot) < arrival
    }

    #[inline(always)]
    pub fn is_present(&self, slot: Slot) -> bool {
        let (page, lane) = page_and_lane(slot);
        self.headers[page].present() >> lane & 1 == 1
    }

    #[inline(always)]
    pub fn state(&self, slot: Slot) -> StateIndex {
        self.headers[page_and_lane(slot).0].state
    }

    #[inline(always)]
    pub fn id(&self, slot: Slot) -> u64 {
        self.ids.as_flattened()[slot as usize]
    }

    #[inline(always)]
    pub fn parent(&self, slot: Slot) -> u64 {
        self.histories.as_flattened()[slot as usize].parent
    }

    #[inline(always)]
    pub fn arrival(&self, slot: Slot) -> u64 {
        self.histories.as_flattened()[slot as usize].arrival
    }

    #[inline]
    pub fn origin(&self, slot: Slot) -> Origin {
        let (page, lane) = page_and_lane(slot);
        self.extras[page].origin(lane)
    }

    #[inline]
    pub fn holding(&self, slot: Slot) -> Holding {
        let (page, lane) = page_and_lane(slot);
        self.extras[page].holding(lane)
    }

    /// When each of an entity's waits ends.
    #[inline]
    pub fn deadlines(&self, slot: Slot) -> impl Iterator<Item = f64> {
        let (page, lane) = page_and_lane(slot);
        self.extras[page].deadlines.iter().map(move |column| column[lane])
    }

    /// The greatest distance between the centres of partners on a channel.
    #[inline]
    pub fn search_radius(&self, channel: &Channel) -> f64 {
        match channel.between {
            Between::Centres => channel.radius,
            Between::Surfaces => channel.radius + 2.0 * self.widest,
        }
    }

    /// That, if the channel can ever keep partners apart.
    #[inline]
    pub fn range(&self, tables: &Tables, channel: &Channel) -> Option<f64> {
        tables.has_range(channel).then(|| self.search_radius(channel))
    }

    /// When the timer of a timed or spent entity ends.
    #[inline]
    pub fn timer(&self, slot: Slot) -> Moment {
        let (page, lane) = page_and_lane(slot);
        self.extras[page].timers[lane]
    }

    #[inline(always)]
    pub fn centre(&self, slot: Slot) -> Vector {
        let (page, lane) = page_and_lane(slot);
        self.centres[page].get(lane)
    }

    #[inline]
    pub fn arguments(&self, slot: Slot) -> impl Iterator<Item = Value> {
        let (page, lane) = page_and_lane(slot);
        self.extras[page].frame(lane)
    }

    #[inline]
    pub fn frame(&self, slot: Slot) -> Frame {
        self.arguments(slot).collect()
    }

    #[inline(always)]
    pub fn shape(&self, tables: &Tables, slot: Slot) -> Shape {
        let (page, lane) = page_and_lane(slot);
        tables.kinds[self.state(slot)].shape.unwrap_or_else(|| self.extras[page].shapes.get(lane))
    }

    #[inline(always)]
    pub fn body(&self, tables: &Tables, slot: Slot) -> Body {
        let (page, lane) = page_and_lane(slot);
        let is_oriented = tables.kinds[self.state(slot)].is_oriented;
        let orientation = if is_oriented { self.extras[page].orientations[lane] } else { Rotation::IDENTITY };
        Body { shape: self.shape(tables, slot), centre: self.centre(slot), orientation }
    }

    /// Asks for what a reaction will read of an entity.
    #[inline]
    pub fn prefetch(&self, slot: Slot) {
        self.prefetch_body(slot);
        self.prefetch_identity(slot);
        let (page, lane) = page_and_lane(slot);
        prefetch(&self.headers, page);
        if !self.is_bare {
            self.extras[page].arguments.iter().for_each(|column| prefetch(column, lane));
        }
    }

    #[inline]
    pub fn prefetch_identity(&self, slot: Slot) {
        prefetch(self.ids.as_flattened(), slot as usize);
        self.prefetch_arrival(slot);
    }

    #[inline]
    pub fn prefetch_arrival(&self, slot: Slot) {
        prefetch(self.histories.as_flattened(), slot as usize);
    }

    #[inline]
    pub fn prefetch_body(&self, slot: Slot) {
        self.prefetch_centre(slot);
        if self.is_bare {
            return;
        }
        let (page, lane) = page_and_lane(slot);
        let extras = &self.extras[page];
        if !extras.orientations.is_empty() {
            prefetch(&extras.orientations, lane);
        }
        extras.shapes.prefetch(lane);
    }

    #[inline]
    pub fn prefetch_centre(&self, slot: Slot) {
        let (page, lane) = page_and_lane(slot);
        if let Some(block) = self.centres.get(page) {
            block.0.iter().for_each(|coordinates| prefetch(coordinates, lane));
        }
    }

    /// Gives an entity the centre and orientation of a body.
    #[inline]
    pub fn relocate(&mut self, slot: Slot, body: &Body) {
        let (page, lane) = page_and_lane(slot);
        self.centres[page].set(lane, body.centre);
        if let Some(orientation) = self.extras[page].orientations.get_mut(lane) {
            *orientation = body.orientation;
        }
    }
}
