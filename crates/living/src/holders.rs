//! The holders of bonds as the store has them, and the formulas of bonds.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use bioscape_configuration::bonds::{Anchor, Ends, Holder, Link};
use bioscape_configuration::readings::Readings;
use bioscape_configuration::store::{Block, Column, Lanes, NONE, PageScope, Slot, Store, page_and_lane};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Vector};
use bioscape_machine::{LANES, lanes, lanes_where, threads};
use bioscape_model::{BondIndex, Expression, OfBonds, Operation, Sense};

const PAGES_PER_TASK: usize = 64;
pub const BONDS_PER_TASK: usize = 4096;

/// The holders in a store.
#[derive(Clone, Copy)]
pub struct Holders<'a> {
    pub tables: &'a Tables,
    pub store: &'a Store,
    /// For each, unless it is gone.
    pub slots: &'a [Slot],
}

/// A bond that is there or could form, as its formulas see it.
#[derive(Clone, Copy)]
pub struct Instance {
    /// A bond to a wall has its holder twice.
    pub ends: [u32; 2],
    pub tension: f64,
    /// Halfway between the surfaces, if that is known already.
    pub place: Option<Vector>,
}

/// A formula's values for up to 64 bonds: for each way round, the lanes that fit it and their values.
pub struct Values([(u64, Column); 2]);

/// The pages of the entities that can hold bonds.
pub fn pages(tables: &Tables, store: &Store) -> Vec<Lanes> {
    store.select(|header| if tables.kinds[header.state].is_holder { header.present() } else { 0 }).0
}

/// The slot of each holder, or [`NONE`], and those of the entities that are new to the table.
pub fn census(tables: &Tables, store: &Store) -> (Vec<Slot>, Vec<Slot>) {
    let holders = &store.bonds.holders;
    let slots = threads::tabulate(holders.len(), BONDS_PER_TASK, |_| AtomicU32::new(NONE));
    let newcomers = threads::map_chunks(&pages(tables, store), PAGES_PER_TASK, |_, pages| {
        let mut newcomers = Vec::new();
        for slot in pages.iter().flat_map(|lanes| lanes.slots()) {
            let is_itself = |holder: &Holder| holder.id == store.id(slot);
            match store
                .holding(slot)
                .holder
                .filter(|&holder| holders.get(holder as usize).is_some_and(is_itself))
            {
                Some(holder) => slots[holder as usize].store(slot, Relaxed),
                None => newcomers.push(slot),
            }
        }
        newcomers
    });
    (slots.into_iter().map(AtomicU32::into_inner).collect(), newcomers.concat())
}

/// The value of each bond of an aggregate, in parts.
pub fn values(tables: &Tables, store: &Store, readings: &Readings, wanted: &OfBonds) -> Vec<Vec<f64>> {
    let holders = Holders { tables, store, slots: &census(tables, store).0 };
    holders.map_bonds(wanted.kind, |values: &mut Vec<f64>, _, bonds| {
        let of = |formula| holders.evaluate(readings, wanted.kind, formula, bonds);
        let (passes, all) = (wanted.filter.as_ref().map(of), of(&wanted.value));
        let is_member = |&lane: &usize| passes.as_ref().is_none_or(|passes| passes.mean(lane) != 0.0);
        values.extend((0..bonds.len()).filter(is_member).map(|lane| all.mean(lane)));
    })
}

impl Values {
    /// That of each way in which a bond fits.
    #[inline]
    pub fn each(&self, lane: usize) -> impl Iterator<Item = f64> {
        self.0.iter().filter(move |(mask, _)| mask >> lane & 1 == 1).map(move |(_, column)| column[lane])
    }

    #[inline]
    pub fn mean(&self, lane: usize) -> f64 {
        self.each(lane).reduce(|a, b| 0.5 * a + 0.5 * b).unwrap_or(f64::NAN)
    }
}

impl Holders<'_> {
    #[inline]
    pub fn slot(&self, holder: u32) -> Slot {
        self.slots[holder as usize]
    }

    #[inline]
    pub fn body(&self, holder: u32) -> Body {
        self.store.body(self.tables, self.slot(holder))
    }

    #[inline]
    pub fn ends(&self, holder: u32) -> Ends {
        self.tables.kinds[self.store.state(self.slot(holder))].ends
    }

    /// The first, and the image of the second that is nearest to it.
    #[inline]
    pub fn side_by_side(&self, ends: [u32; 2]) -> [Body; 2] {
        let [own, other] = ends.map(|holder| self.body(holder));
        [own, Body { centre: own.centre + self.tables.periods.separation(own.centre, other.centre), ..other }]
    }

    #[inline]
    pub fn gap(&self, ends: [u32; 2]) -> f64 {
        let [own, other] = self.side_by_side(ends);
        own.gap(&other)
    }

    /// Halfway between the surfaces.
    fn middle(&self, ends: [u32; 2]) -> Vector {
        let [own, other] = self.side_by_side(ends);
        self.tables.periods.wrap(own.halfway_to(&other))
    }

    /// From the point of a body to where an anchor pulls it.
    pub fn stretch(&self, anchor: &Anchor) -> Vector {
        self.tables
            .periods
            .separation(anchor.pulled(&self.body(anchor.holder), anchor.site), anchor.point.into())
    }

    fn of_link(&self, link: &Link) -> Instance {
        Instance { ends: link.ends, tension: link.tension.into(), place: None }
    }

    /// Its place is never in the wall, where there is no field and no region.
    fn of_anchor(&self, anchor: &Anchor) -> Instance {
        let (half, normal) = (-0.5 * self.stretch(anchor), anchor.normal());
        let place = Vector::from(anchor.point) + half - normal * half.dot(normal).min(0.0);
        let place = Some(self.tables.periods.wrap(place));
        Instance { ends: [anchor.holder; 2], tension: anchor.force().length(), place }
    }

    /// Shows `work` the whole bonds of a kind, up to 64 at a time, with their indices among the links or the anchors.
    /// Returns what each task has made.
    pub fn map_bonds<Output: Default + Send>(
        &self,
        kind: BondIndex,
        work: impl Fn(&mut Output, &[usize], &[Instance]) + Sync,
    ) -> Vec<Output> {
        let (bonds, is_to_walls) = (&self.store.bonds, self.tables.model.bonds[kind].second_end().is_none());
        let is_there = |own: u8, is_broken: bool, ends: [u32; 2]| {
            usize::from(own) == kind && !is_broken && ends.iter().all(|&end| self.slot(end) != NONE)
        };
        let instance = |index: usize| match is_to_walls {
            true => Some(&bonds.anchors[index])
                .filter(|it| is_there(it.kind, it.is_broken, [it.holder; 2]))
                .map(|it| self.of_anchor(it)),
            false => Some(&bonds.links[index])
                .filter(|it| is_there(it.kind, it.is_broken, it.ends))
                .map(|it| self.of_link(it)),
        };
        let count = if is_to_walls { bonds.anchors.len() } else { bonds.links.len() };
        threads::tabulate(count.div_ceil(BONDS_PER_TASK), 1, |task| {
            let (mut output, mut indices, mut instances) = (Output::default(), Vec::new(), Vec::new());
            let range = threads::range_of(task, BONDS_PER_TASK, count);
            for index in range.clone() {
                if let Some(instance) = instance(index) {
                    indices.push(index);
                    instances.push(instance);
                }
                if indices.len() == LANES || index + 1 == range.end && !indices.is_empty() {
                    work(&mut output, &indices, &instances);
                    indices.clear();
                    instances.clear();
                }
            }
            output
        })
    }

    /// One of a kind's formulas, for 1 to 64 bonds.
    pub fn evaluate(
        &self,
        readings: &Readings,
        kind: BondIndex,
        formula: &Expression,
        bonds: &[Instance],
    ) -> Values {
        let all = u64::MAX >> (LANES - bonds.len());
        let reads = |is_meant: fn(Operation) -> bool| formula.operations().any(is_meant);
        let mut places = Block::ZERO;
        if reads(is_of_place) {
            for (lane, bond) in bonds.iter().enumerate() {
                places.set(lane, bond.place.unwrap_or_else(|| self.middle(bond.ends)));
            }
        }
        let tensions = std::array::from_fn(|lane| bonds.get(lane).map_or(0.0, |bond| bond.tension));
        let (reads_ends, declared) =
            (reads(|it| matches!(it, Operation::Variable(_))), &self.tables.model.bonds[kind]);
        let ways = |lane: usize| self.ends(bonds[lane].ends[0]).ways(self.ends(bonds[lane].ends[1]), kind);
        Values([0, 1].map(|way| {
            let mask = match reads_ends && declared.second_end().is_some() {
                true => lanes_where(|lane| lane < bonds.len() && ways(lane)[way]),
                false => [all, 0][way],
            };
            if mask == 0 {
                return (0, tensions);
            }
            let arguments = declared.ends().enumerate().filter(|_| reads_ends).flat_map(|(end, declared)| {
                (0..declared.arity).map(move |position| self.column(bonds, mask, end ^ way, position))
            });
            let scope = PageScope { tensions: &tensions, ..PageScope::of_places(readings, &places, mask) };
            (mask, scope.compute(self.tables, formula, &arguments.collect::<Vec<_>>()))
        }))
    }

    /// An argument of one end of some bonds.
    fn column(&self, bonds: &[Instance], among: u64, end: usize, position: usize) -> Column {
        let mut column = [0.0; LANES];
        for lane in lanes(among) {
            let slot = self.slot(bonds[lane].ends[end]);
            let index =
                self.tables.model.states[self.store.state(slot)].arguments.get(position).copied().flatten();
            let (page, own) = page_and_lane(slot);
            column[lane] = index.map_or(f64::NAN, |index| self.store.extras[page].arguments[index][own]);
        }
        column
    }
}

fn is_of_place(operation: Operation) -> bool {
    matches!(operation, Operation::Sense(sense) if !matches!(sense, Sense::Time | Sense::Summary(_) | Sense::Tension))
}
