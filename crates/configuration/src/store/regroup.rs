//! Closing the gaps in the store, and putting neighbours in space side by side in memory.

use bioscape_machine::{LANES, threads};

use super::extras::{Extras, set_lane};
use super::page::{Block, Header, Lanes, NONE, Slot, page_and_lane, slot_of};
use super::{Store, Wear, spatial_order};
use crate::random::Key;
use crate::tables::Tables;

/// Random walks take about this many moves to spoil the order.
const MOVES_BETWEEN_SORTS: u64 = 256;
/// Bodies need to lie beside their neighbours in memory this much more than shapeless entities do.
const BODY_WEAR: u64 = 4;
/// The move of an entity that came after the latest sorting wastes as much time as this many of the others.
const UNSORTED_WEAR: u64 = 64;
/// Larger columns grow by remapping, with no copy.
const MOST_SPARE_PAGES: usize = 1 << 16;
const PAGES_PER_TASK: usize = 32;
/// A state with fewer entities than this is sorted by one thread, beside the other such states.
const SMALL_STATE: usize = 4096;

impl Store {
    /// Notes that so many points and bodies have tried to move.
    #[inline]
    pub fn note_moves(&mut self, points: u64, bodies: u64) {
        let moves = points + BODY_WEAR * bodies;
        self.wear.moves += moves + moves * (UNSORTED_WEAR * self.wear.added / self.filled().max(1));
    }

    /// Whether a regrouping would pay. It costs a pass over everything, so it waits for as much wear.
    #[inline]
    pub fn is_worn(&self, tables: &Tables) -> bool {
        let Wear { added, gone, moves, pages } = self.wear;
        let occupied = self.filled() - gone;
        let has_gaps = gone > (occupied / 2).max(16 * pages).max(512);
        let is_scattered = added > occupied / 2 || moves / MOVES_BETWEEN_SORTS > occupied;
        has_gaps || (is_scattered && self.is_kept_sorted(tables))
    }

    fn is_kept_sorted(&self, tables: &Tables) -> bool {
        (tables.has_bodies || tables.has_ranges) && self.population() >= tables.tuning.by_place
    }

    /// Packs each state's entities into full pages by place, or at random if there is a key.
    pub fn regroup(&mut self, tables: &Tables, shuffle: Option<Key>) {
        let mut by_state = self.slots_by_state(tables);
        if let Some(key) = shuffle {
            by_state.iter_mut().for_each(|slots| key.stream().shuffle(slots));
        } else if self.is_kept_sorted(tables) {
            let sort = |slots: &mut Vec<Slot>| spatial_order(slots, &|slot| self.centre(slot));
            let (mut small, large): (Vec<_>, Vec<_>) =
                by_state.iter_mut().partition(|slots| slots.len() < SMALL_STATE);
            threads::each(&mut small, 1, |_, slots| sort(slots));
            large.into_iter().for_each(sort);
        }
        // The states take turns, so that a run of pages, which is one thread's share, is a part of space.
        let mut pages: Vec<(u64, &[Slot])> = Vec::new();
        for slots in &by_state {
            let progress = |page: u64| ((page * LANES as u64) << 32) / slots.len() as u64;
            pages.extend((0..).map(progress).zip(slots.chunks(LANES)));
        }
        threads::sort_by(&mut pages, |a, b| a.0.cmp(&b.0));
        self.gather(&pages.into_iter().map(|page| page.1).collect::<Vec<_>>());
    }

    fn slots_by_state(&self, tables: &Tables) -> Vec<Vec<Slot>> {
        let mut pages = vec![Vec::new(); tables.kinds.len()];
        for lanes in self.select(Header::occupied).0 {
            pages[self.headers[lanes.page()].state].push(lanes);
        }
        let slots = |_, pages: &[Lanes]| {
            let mut slots = Vec::with_capacity(pages.len() * LANES);
            pages.iter().for_each(|lanes| slots.extend(lanes.slots()));
            slots
        };
        let of_state =
            |pages: &Vec<Lanes>| threads::concatenate(&threads::map_chunks(pages, 4 * PAGES_PER_TASK, slots));
        pages.iter().map(of_state).collect()
    }

    /// Replaces the pages with ones that hold these slots' entities. Only one column is ever held twice.
    fn gather(&mut self, pages: &[&[Slot]]) {
        self.ids = column(pages, |sources| lanes_of(self.ids.as_flattened(), sources));
        self.histories = column(pages, |sources| lanes_of(self.histories.as_flattened(), sources));
        self.centres = column(pages, |sources| self.block_of(sources));
        let headers = column(pages, |sources| self.header_of(sources));
        let is_bare =
            threads::tabulate(self.extras.len(), 32 * PAGES_PER_TASK, |page| self.extras[page].is_bare());
        self.extras = column(pages, |sources| self.extras_of(sources, &is_bare));
        self.headers = headers;
        self.used = pages.len();
        self.active =
            (0..).zip(&self.headers).filter(|(_, header)| header.is_listed).map(|(page, _)| page).collect();
        self.wear = Wear { pages: pages.len() as u64, ..Wear::default() };
        self.journals = Default::default();
        let next_slots = &mut self.journals.first().next_slots;
        next_slots.resize(self.counts.len(), NONE);
        for (page, sources) in pages.iter().enumerate().filter(|(_, sources)| sources.len() < LANES) {
            next_slots[self.headers[page].state] = slot_of(page, sources.len());
        }
    }

    fn block_of(&self, sources: &[Slot]) -> Block {
        let mut block = Block::ZERO;
        sources.iter().enumerate().for_each(|(lane, &source)| block.set(lane, self.centre(source)));
        block
    }

    fn extras_of(&self, sources: &[Slot], is_bare: &[bool]) -> Extras {
        let mut extras = Extras::default();
        for (lane, &source) in sources.iter().enumerate() {
            let (page, from) = page_and_lane(source);
            if !is_bare[page] {
                extras.copy(lane, &self.extras[page], from);
            }
            if !self.is_free(source) {
                set_lane(&mut extras.timers, lane, self.timer(source));
            }
        }
        extras
    }

    fn header_of(&self, sources: &[Slot]) -> Header {
        let mut header = Header { state: self.state(sources[0]), ..Header::EMPTY };
        for (lane, &source) in sources.iter().enumerate() {
            if self.is_free(source) {
                header.free |= 1 << lane;
            } else {
                header.set_status(lane, self.status(source));
                header.earliest = header.earliest.min(self.timer(source).time);
            }
        }
        Header { is_listed: header.free != 0, ..header }
    }
}

fn column<Item: Send>(pages: &[&[Slot]], item: impl Fn(&[Slot]) -> Item + Sync) -> Vec<Item> {
    // The store grows by about as much again before it is next regrouped. Until then the spare part is not touched.
    let mut column = Vec::with_capacity(pages.len() + pages.len().min(MOST_SPARE_PAGES));
    threads::extend(&mut column, pages.len(), PAGES_PER_TASK, |page| item(pages[page]));
    column
}

fn lanes_of<Item: Copy + Default>(column: &[Item], sources: &[Slot]) -> [Item; LANES] {
    std::array::from_fn(|lane| {
        sources.get(lane).map_or_else(Item::default, |&source| column[source as usize])
    })
}
