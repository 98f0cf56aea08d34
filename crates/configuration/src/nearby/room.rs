//! Which bodies are near a place.
//!
//! Bodies of each size have an index, and those that can never move have their own, which moves leave alone.

use bioscape_geometry::Body;
use bioscape_grid::{Batch, Hits};
use bioscape_machine::{lanes, threads};

use super::{Ball, Index, Proposals, SizeClass, Source};
use crate::store::{Cohort, Header, Lanes, Slot, Store};
use crate::tables::Tables;

/// An index lasts for further moves while its slack is under this share of its bodies' reach.
const LASTING_SLACK: f64 = 0.15;
const PAGES_PER_TASK: usize = 64;

struct Class {
    sizes: SizeClass,
    is_mobile: bool,
    index: Index,
    /// Its part of the lanes that were last classified.
    share: Vec<Lanes>,
    /// Its part of the movers.
    movers: Vec<Lanes>,
}

#[derive(Default)]
pub struct Room {
    classes: Vec<Class>,
    /// Those that have yet to be told to their classes.
    noted: Cohort,
    /// Whether it has a class for every body.
    is_classified: bool,
}

impl Room {
    /// Notes bodies that have come, or have moved.
    #[inline]
    pub fn note(&mut self, lanes: Lanes) {
        if self.is_classified {
            self.noted.push(lanes);
        }
    }

    /// Makes it fit for queries.
    #[inline]
    pub fn refresh(&mut self, tables: &Tables, store: &Store) {
        if tables.has_bodies && !(self.is_classified && self.noted.is_empty()) {
            self.prepare(tables, store, Proposals::default());
        }
    }

    /// Makes it fit for queries that find each mover both where it is and where it may go.
    pub fn prepare(&mut self, tables: &Tables, store: &Store, proposals: Proposals) {
        if !self.is_classified {
            self.classify(tables, store, &bodies(tables, store, |_| true).0);
            self.is_classified = true;
        }
        let mut noted = std::mem::take(&mut self.noted);
        self.classify(tables, store, &noted.0);
        noted.clear();
        self.noted = noted;
        for class in &mut self.classes {
            class.share.iter().for_each(|&lanes| class.index.note(lanes));
        }
        self.classify(tables, store, proposals.movers);
        for class in &mut self.classes {
            std::mem::swap(&mut class.movers, &mut class.share);
        }

        let mut classified = None;
        for index in 0..self.classes.len() {
            let stride = self.classes[index].stride(tables, proposals);
            let is_mobile = self.classes[index].is_mobile;
            let needs_rebuilding = self.classes[index].needs_rebuilding(stride);
            if needs_rebuilding && classified != Some(is_mobile) {
                self.classify(tables, store, &bodies(tables, store, |own| own == is_mobile).0);
                classified = Some(is_mobile);
            }
            self.classes[index].update(tables, store, proposals, stride, needs_rebuilding);
        }
    }

    /// Leaves in each class its share of some bodies.
    fn classify(&mut self, tables: &Tables, store: &Store, bodies: &[Lanes]) {
        self.classes.iter_mut().for_each(|class| class.share.clear());
        let kind = |lanes: Lanes| &tables.kinds[store.headers[lanes.page()].state];
        let reaches = |some: Lanes| {
            let shapes = &store.extras[some.page()].shapes;
            let reaches = lanes(some.mask).map(|lane| shapes.get(lane).reach());
            reaches.fold((f64::INFINITY, 0.0_f64), |(least, most), reach| (least.min(reach), most.max(reach)))
        };
        let varies = bodies.len() > PAGES_PER_TASK && bodies.iter().any(|&lanes| kind(lanes).shape.is_none());
        let ranges = threads::tabulate(if varies { bodies.len() } else { 0 }, PAGES_PER_TASK, |index| {
            kind(bodies[index]).shape.is_none().then(|| reaches(bodies[index]))
        });
        for (index, &some) in bodies.iter().enumerate() {
            let is_mobile = !kind(some).moves.is_empty();
            let (least, most) = match kind(some).shape {
                Some(shape) => (shape.reach(), shape.reach()),
                None => ranges.get(index).copied().flatten().unwrap_or_else(|| reaches(some)),
            };
            // A body must always find the same class: the first that holds it.
            if self.position(tables, least, is_mobile) == self.position(tables, most, is_mobile) {
                self.assign(tables, some, most, is_mobile);
            } else {
                for slot in some.slots() {
                    self.assign(tables, Lanes::of(slot), store.shape(tables, slot).reach(), is_mobile);
                }
            }
        }
    }

    /// The class for a reach, which is made if there is none.
    #[inline]
    fn position(&mut self, tables: &Tables, reach: f64, is_mobile: bool) -> usize {
        let found =
            self.classes.iter().position(|class| class.is_mobile == is_mobile && class.sizes.holds(reach));
        found.unwrap_or_else(|| {
            let index = Index::new(tables, 2.0 * reach);
            let sizes = SizeClass::around(reach);
            self.classes.push(Class { sizes, is_mobile, index, share: Vec::new(), movers: Vec::new() });
            self.classes.len() - 1
        })
    }

    #[inline]
    fn assign(&mut self, tables: &Tables, lanes: Lanes, reach: f64, is_mobile: bool) {
        let position = self.position(tables, reach, is_mobile);
        let class = &mut self.classes[position];
        class.sizes.largest = class.sizes.largest.max(reach);
        match class.share.last_mut().filter(|last| last.page == lanes.page) {
            Some(last) => last.mask |= lanes.mask,
            None => class.share.push(lanes),
        }
    }

    /// The slots of at least the bodies that meet a ball, perhaps more than once.
    #[inline]
    pub fn near(&self, store: &Store, ball: Ball, hits: &mut Hits) -> impl Iterator<Item = Slot> {
        debug_assert!(self.noted.is_empty());
        hits.clear();
        self.classes
            .iter()
            .for_each(|class| class.index.near(ball.centre, ball.radius + class.sizes.largest, hits));
        hits.payloads().iter().for_each(|&slot| store.prefetch_body(slot));
        hits.payloads().iter().copied().filter(|&slot| store.is_present(slot))
    }

    /// Leaves in `hits` at least the others that bodies of some reach meet, from the points of a batch.
    #[inline]
    pub fn near_others(&self, batch: &Batch, reach: f64, hits: &mut Hits) {
        hits.clear();
        self.classes
            .iter()
            .for_each(|class| class.index.near_others(batch, reach + class.sizes.largest, hits));
    }

    /// Whether a body overlaps none but the one in slot `own`.
    #[inline]
    pub fn is_clear(&self, tables: &Tables, store: &Store, body: &Body, own: Slot, hits: &mut Hits) -> bool {
        let mut others = self.near(store, Ball::around(body), hits).filter(|&slot| slot != own);
        !others.any(|slot| body.overlaps(&store.body(tables, slot), &tables.periods))
    }
}

/// The bodies whose mobility is wanted.
fn bodies(tables: &Tables, store: &Store, is_wanted: impl Fn(bool) -> bool) -> Cohort {
    store.select(|header: &Header| {
        let kind = &tables.kinds[header.state];
        if kind.is_solid && is_wanted(!kind.moves.is_empty()) { header.present() } else { 0 }
    })
}

impl Class {
    fn mover_count(&self) -> usize {
        self.movers.iter().map(Lanes::len).sum()
    }

    /// The longest move, if most bodies move and so little that slack serves better than entries for proposals.
    fn stride(&self, tables: &Tables, proposals: Proposals) -> Option<f64> {
        let stride = self.movers.iter().map(|lanes| proposals.strides[lanes.page()]).reduce(f64::max)?;
        let is_short = stride <= tables.tuning.short_step * self.sizes.largest;
        (is_short && 4 * self.mover_count() >= self.index.size).then_some(stride)
    }

    fn needs_rebuilding(&self, stride: Option<f64>) -> bool {
        match stride {
            Some(stride) => {
                let radius = 2.0 * self.sizes.largest + self.index.slack + stride;
                self.index.needs_rebuilding(0) || radius > self.index.radius
            }
            None => self.index.needs_rebuilding(self.mover_count()),
        }
    }

    fn update(
        &mut self,
        tables: &Tables,
        store: &Store,
        proposals: Proposals,
        stride: Option<f64>,
        rebuilds: bool,
    ) {
        let proposed = match stride {
            Some(_) => Source::NONE,
            None => Source::new(&self.movers, proposals.centres),
        };
        // An entry halfway along a move is within half of it from either end, unless the move wraps. Without that,
        // `crowd` takes a fifth longer.
        let is_halfway = rebuilds && stride.is_some() && !tables.periods.any();
        let stride = stride.map(|stride| if is_halfway { 0.5 * stride } else { stride });
        if rebuilds {
            let slack = stride.map_or(0.0, |stride| stride.max(LASTING_SLACK * self.sizes.largest));
            self.index.radius = 2.0 * self.sizes.largest + slack;
            let halfway = is_halfway.then_some(proposals);
            self.index.rebuild(Source { lanes: &self.share, centres: &store.centres, halfway }, proposed);
        } else if !self.index.is_fresh() || !proposed.lanes.is_empty() {
            self.index.catch_up(tables, store, proposed);
        }
        self.index.slack += stride.unwrap_or(0.0);
    }
}
