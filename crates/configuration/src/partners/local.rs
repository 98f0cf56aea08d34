//! The members of a side of a global channel with a range, by place.

use bioscape_machine::{lanes, lanes_where};
use bioscape_model::{Branch, Prefix};

use crate::nearby::{Index, Source};
use crate::store::{Cohort, Lanes, Store};
use crate::tables::{Side, Tables, fixed};

pub struct Local {
    pub index: Index,
    /// No member weighs more, with all its branches on this side.
    pub heaviest: f64,
    /// No point has more members in range.
    pub most_near: f64,
    /// The free entities whose state may be on this side, while it is being rebuilt.
    pub free: Cohort,
    /// Those whose weights it has yet to see.
    pub unweighed: Cohort,
    /// The same, of the weights that are known before the run.
    heaviest_fixed: f64,
    /// Whether every member's weight is known before the run.
    has_fixed_weights: bool,
}

impl Local {
    pub fn new(tables: &Tables, store: &Store, side: &Side) -> Self {
        let weights =
            side.branches.iter().map(|&(state, branch)| match &tables.branch(state, branch).prefix {
                Prefix::Offer { weight, .. } => fixed(weight),
                _ => None,
            });
        let heaviest_fixed = weights.clone().flatten().fold(0.0, f64::max) * f64::from(side.multiplicity);
        Self {
            index: Index::new(tables, super::search_radius(store.search_radius(&side.channel))),
            heaviest: heaviest_fixed,
            heaviest_fixed,
            most_near: 0.0,
            free: Cohort::default(),
            unweighed: Cohort::default(),
            has_fixed_weights: weights.clone().all(|weight| weight.is_some()),
        }
    }

    #[inline]
    pub fn note(&mut self, lanes: Lanes) {
        self.index.note(lanes);
        if !self.has_fixed_weights && !self.index.needs_rebuilding(0) {
            self.unweighed.push(lanes);
        }
    }

    /// Notes that any member may have come or gone, or have another weight.
    pub fn forget(&mut self) {
        self.index.forget();
        self.heaviest = self.heaviest_fixed;
    }

    /// Makes it fit for queries. If it needs rebuilding, it must have been given `free`.
    pub fn refresh(&mut self, tables: &Tables, store: &Store, side: &Side) {
        const PAGES_PER_TASK: usize = 64;
        if self.index.needs_rebuilding(0) {
            let is_member = |_, &free: &Lanes| {
                Some(members(tables, store, side, free)).filter(|members| members.mask != 0)
            };
            let members = bioscape_machine::threads::filter_map(&self.free.0, PAGES_PER_TASK, is_member);
            self.index.rebuild_for_bounds(tables, Source::new(&members, &store.centres));
            self.unweighed = Cohort(if self.has_fixed_weights { Vec::new() } else { members });
            self.free.clear();
        } else {
            self.index.catch_up(tables, store, Source::NONE);
        }
        let heaviest_of = |_, some: &[Lanes]| {
            some.iter().map(|&lanes| heaviest(tables, store, side, lanes)).fold(0.0, f64::max)
        };
        let found = bioscape_machine::threads::map_chunks(&self.unweighed.0, PAGES_PER_TASK, heaviest_of);
        self.heaviest = found.into_iter().fold(self.heaviest, f64::max);
        self.unweighed.clear();
        self.most_near = self.index.bound_anywhere(self.index.radius);
    }
}

fn branches<'a>(
    tables: &'a Tables,
    store: &Store,
    side: &'a Side,
    lanes: Lanes,
) -> impl Iterator<Item = &'a Branch> + use<'a> {
    side.branches_of(store.headers[lanes.page()].state)
        .iter()
        .map(|&(state, branch)| tables.branch(state, branch))
}

/// Those of some lanes that offer a side.
fn members(tables: &Tables, store: &Store, side: &Side, free: Lanes) -> Lanes {
    let mut mask = 0;
    for branch in branches(tables, store, side, free) {
        let mut offering = store.enabled_among(tables, branch, free);
        if let Prefix::Offer { channel, .. } = &branch.prefix
            && channel.constant().is_none()
        {
            let ids = store.column(tables, channel, offering);
            offering = offering.and(lanes_where(|lane| ids[lane] == side.channel.id as f64));
        }
        mask |= offering.mask;
    }
    free.and(mask)
}

fn heaviest(tables: &Tables, store: &Store, side: &Side, among: Lanes) -> f64 {
    let mut heaviest = 0.0_f64;
    for branch in branches(tables, store, side, among) {
        if let Prefix::Offer { weight, .. } = &branch.prefix {
            let weights = store.column(tables, &weight.expression, among);
            let enabled = store.enabled_among(tables, branch, among);
            heaviest = lanes(enabled.mask).map(|lane| weights[lane]).fold(heaviest, f64::max);
        }
    }
    heaviest * f64::from(side.multiplicity)
}
