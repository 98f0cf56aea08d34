//! Bringing the table up to date with the entities: bonds pass to products, and siblings are joined.

use bioscape_configuration::Configuration;
use bioscape_configuration::bonds::{Anchor, Ends, Holder, Holding, Link, Site};
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::{NO_PARENT, NONE, Slot, Store, page_and_lane};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::Vector;
use bioscape_machine::{lanes, threads};
use rustc_hash::FxHashMap;

use super::forming::{Forming, Occasion, merge};
use super::walls::{lift, nearest_wall};
use crate::holders::{self, BONDS_PER_TASK, Holders};
use crate::push::tethers;

const PAGES_PER_TASK: usize = 64;

/// Who holds what the earlier holders did. These are indices among the new ones.
struct Succession {
    /// The slot of each, and the ends that it may have kept.
    slots: Vec<Slot>,
    kept: Vec<Ends>,
    /// For each earlier holder, its new index, or [`NONE`] if it is gone.
    survivors: Vec<u32>,
    /// Each new entity with the earlier holder that it comes from, in order.
    products: Vec<(u32, u32)>,
}

/// Returns the slot of each holder.
pub fn settle(tables: &Tables, configuration: &mut Configuration) -> Result<Vec<Slot>, Stop> {
    let store = &mut configuration.store;
    let (slots, mut newcomers) = holders::census(tables, store);
    threads::sort_by(&mut newcomers, |&a, &b| store.id(a).cmp(&store.id(b)));
    let succession = Succession::new(store, slots, &newcomers);
    let siblings = siblings(store, &succession.slots, &newcomers);
    let (links, anchors) = succession.pass_on(Holders { tables, store, slots: &succession.slots });
    (store.bonds.links, store.bonds.anchors) = (links, anchors);
    succession.enrol(tables, store, &newcomers);
    store.bonds.next_id = configuration.ledger.next.ids;
    let holders_of = |ends: [Slot; 2]| Some([store.holding(ends[0]).holder?, store.holding(ends[1]).holder?]);
    let tethers = tethers(tables, store)?.iter().filter_map(|tether| holders_of(tether.ends)).collect();
    store.bonds.tethers = tethers;

    if !siblings.is_empty() {
        let forming =
            Forming::new(tables, configuration, &succession.slots, Occasion::Birth(&siblings), &|| false)?;
        let formed =
            forming.gather(forming.links(&siblings.iter().map(|sibling| sibling.0).collect::<Vec<_>>()))?;
        formed.add_to(&mut configuration.store.bonds);
    }
    if tables.model.reads_clumps {
        configuration.store.bonds.renew_senses();
    }
    Ok(succession.slots)
}

/// The index of an id among some slots that are in the order of their ids.
fn index_of(store: &Store, slots: &[Slot], id: u64) -> Option<u32> {
    slots.binary_search_by_key(&id, |&slot| store.id(slot)).ok().map(|index| index as u32)
}

/// The holders that share an ancestor since the table was last settled, in order, each with that one's id.
fn siblings(store: &Store, slots: &[Slot], newcomers: &[Slot]) -> Vec<(u32, u64)> {
    let ancestor = |slot: Slot| match store.holding(slot).holder {
        Some(holder) => store.bonds.holders[holder as usize].id,
        None if store.id(slot) >= store.bonds.next_id => store.parent(slot),
        None => store.id(slot),
    };
    let born = newcomers.iter().map(|&slot| (ancestor(slot), store.id(slot))).filter(|it| it.0 != NO_PARENT);
    let with_heirs = born.flat_map(|(ancestor, id)| [(ancestor, id), (ancestor, ancestor)]);
    let mut members: Vec<_> =
        with_heirs.filter_map(|(ancestor, id)| Some((index_of(store, slots, id)?, ancestor))).collect();
    members.sort_unstable();
    members.dedup_by_key(|member| member.0);
    members
}

impl Succession {
    fn new(store: &Store, earlier: Vec<Slot>, newcomers: &[Slot]) -> Self {
        let mut slots =
            threads::filter_map(&earlier, BONDS_PER_TASK, |_, &slot| (slot != NONE).then_some(slot));
        merge(&mut slots, newcomers, |&slot| store.id(slot));
        let holdings = threads::tabulate(slots.len(), BONDS_PER_TASK, |index| store.holding(slots[index]));
        let (mut survivors, mut products) = (vec![NONE; earlier.len()], Vec::new());
        for (index, (holding, slot)) in (0..).zip(holdings.iter().zip(&slots)) {
            match holding.holder {
                Some(holder) if earlier[holder as usize] == *slot => survivors[holder as usize] = index,
                Some(holder) => products.push((holder, index)),
                None => {}
            }
        }
        products.sort_unstable();
        Self { slots, kept: holdings.iter().map(|holding| holding.ends).collect(), survivors, products }
    }

    /// An earlier holder itself, or else its products.
    fn of(&self, holder: u32) -> impl Iterator<Item = u32> + Clone {
        let survivor = Some(self.survivors[holder as usize]).filter(|&index| index != NONE);
        let first = survivor
            .map_or_else(|| self.products.partition_point(|it| it.0 < holder), |_| self.products.len());
        survivor
            .into_iter()
            .chain(self.products[first..].iter().take_while(move |it| it.0 == holder).map(|it| it.1))
    }

    fn pass_on(&self, holders: Holders) -> (Vec<Link>, Vec<Anchor>) {
        let (bonds, survivor) = (&holders.store.bonds, |holder: u32| self.survivors[holder as usize]);
        let kept = |holder: u32| self.kept.get(holder as usize).copied().unwrap_or_default();
        let stays = |link: &Link| {
            let ends = link.ends.map(survivor);
            kept(ends[0]).fit(kept(ends[1]), link.kind.into()).then_some(Link { ends, ..*link })
        };
        let links = split(&bonds.links, stays, |link| self.passed_link(holders, link), Link::key);
        let stays = |anchor: &Anchor| {
            let holder = survivor(anchor.holder);
            let fits = kept(holder).has(anchor.kind.into(), 0)
                && Site::count(&holders.body(holder).shape) == anchor.sites;
            fits.then_some(Anchor { holder, ..*anchor })
        };
        (links, split(&bonds.anchors, stays, |anchor| self.passed_anchor(holders, anchor), Anchor::key))
    }

    /// Between the nearest that fit, with the tension that it had.
    fn passed_link(&self, holders: Holders, link: &Link) -> Option<Link> {
        let pairs = self
            .of(link.ends[0])
            .flat_map(|own| self.of(link.ends[1]).map(move |other| [own.min(other), own.max(other)]));
        let fitting = pairs
            .filter(|ends| self.kept[ends[0] as usize].fit(self.kept[ends[1] as usize], link.kind.into()));
        let (gap, ends) = fitting.map(|ends| (holders.gap(ends), ends)).min_by(|a, b| a.0.total_cmp(&b.0))?;
        let (gap, stretch) = (gap.max(0.0) as f32, link.tension / link.stiffness);
        Some(Link { ends, length: if stretch > 0.0 { gap - stretch } else { gap.max(link.length) }, ..*link })
    }

    /// At the nearest site that fits, with the force that it had.
    fn passed_anchor(&self, holders: Holders, anchor: &Anchor) -> Option<Anchor> {
        let Holders { tables, store, .. } = holders;
        let fitting =
            self.of(anchor.holder).filter(|&holder| self.kept[holder as usize].has(anchor.kind.into(), 0));
        let choices = fitting.flat_map(|holder| {
            let sites = Site::count(&holders.body(holder).shape);
            (0..sites).map(move |site| Anchor { holder, site, sites, ..*anchor })
        });
        let passed =
            choices.min_by(|a, b| holders.stretch(a).length().total_cmp(&holders.stretch(b).length()))?;
        let (body, space) =
            (holders.body(passed.holder), &tables.kinds[store.state(holders.slot(passed.holder))].space);
        let wall = nearest_wall(space, &Site::of(&body.shape, passed.site).ball(&body), 0.0, |_, _| true);
        let stretch =
            Some(anchor.force() / f64::from(anchor.stiffness)).filter(|stretch| stretch.is_finite());
        let point = passed.pulled(&body, passed.site)
            + wall.as_ref().map_or(Vector::ZERO, lift)
            + stretch.unwrap_or_default();
        Some(Anchor { point: point.into(), ..passed })
    }

    /// Makes these the holders, and tells each entity which it is.
    fn enrol(&self, tables: &Tables, store: &mut Store, newcomers: &[Slot]) {
        store.bonds.holders = threads::tabulate(self.slots.len(), BONDS_PER_TASK, |index| {
            let (slot, holding) = (self.slots[index], store.holding(self.slots[index]));
            let earlier = holding.holder.map(|holder| store.bonds.holders[holder as usize]);
            Holder {
                id: store.id(slot),
                is_fixed: !tables.kinds[store.state(slot)].has_drag,
                is_fresh: holding.is_fresh || earlier.is_none_or(|earlier| earlier.is_fresh),
                is_still: earlier.is_some_and(|earlier| earlier.is_still),
            }
        });
        let headers = &store.headers;
        threads::each(&mut store.extras, PAGES_PER_TASK, |page, extras| {
            for lane in lanes(if extras.holdings.is_empty() { 0 } else { headers[page].present() }) {
                let holder = extras.holdings[lane].holder.map(|holder| self.survivors[holder as usize]);
                extras.holdings[lane] =
                    Holding { holder, ends: tables.kinds[headers[page].state].ends, is_fresh: false };
            }
        });
        let give = |store: &mut Store, slot: Slot, holder: Option<u32>| {
            let (ends, (page, lane)) = (tables.kinds[store.state(slot)].ends, page_and_lane(slot));
            store.extras[page].set_holding(lane, Holding { holder, ends, is_fresh: false });
        };
        for &slot in newcomers {
            give(store, slot, index_of(store, &self.slots, store.id(slot)));
        }
        if store.totals.spent > 0 {
            // Counts show a timed entity as its reactant, which senses what its heir or its first product does.
            let numbered = self.slots.iter().enumerate().rev().filter(|(_, slot)| !store.is_free(**slot));
            let first_products: FxHashMap<_, _> =
                numbered.map(|(index, &slot)| (store.parent(slot), index as u32)).collect();
            for slot in store.select(|header| header.spent).slots() {
                let (id, is_holder) = (store.id(slot), tables.kinds[store.state(slot)].is_holder);
                let holder = index_of(store, &self.slots, id).or(first_products.get(&id).copied());
                give(store, slot, holder.filter(|_| is_holder));
            }
        }
    }
}

/// The bonds that stay keep their order. Those that are passed on are sorted in, and of two that meet, one is kept.
fn split<Bond: Copy + Send + Sync, Order: Ord>(
    bonds: &[Bond],
    stays: impl Fn(&Bond) -> Option<Bond> + Sync,
    passed: impl Fn(&Bond) -> Option<Bond> + Sync,
    key: impl Fn(&Bond) -> Order,
) -> Vec<Bond> {
    let parts = threads::map_chunks(bonds, BONDS_PER_TASK, |_, bonds| {
        let (mut staying, mut passing) = (Vec::with_capacity(bonds.len()), Vec::new());
        for bond in bonds {
            match stays(bond) {
                Some(bond) => staying.push(bond),
                None => passing.extend(passed(bond)),
            }
        }
        (staying, passing)
    });
    let (staying, passing): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    let (mut all, mut passing) = (threads::concatenate(&staying), passing.concat());
    passing.sort_by_key(&key);
    passing.dedup_by_key(|bond| key(bond));
    merge(&mut all, &passing, key);
    all
}
