//! Who the partners of a bid on a channel are.

use bioscape_configuration::partners::{Local, Member, Ordered, is_left};
use bioscape_configuration::redex::Party;
use bioscape_configuration::store::{NONE, Offer, Slot, Store};
use bioscape_configuration::tables::{Side, Tables};
use bioscape_geometry::{Body, Vector};
use bioscape_grid::{Batch, Hits};
use bioscape_model::Between;

use super::bid::Bid;
use super::setbacks::Setbacks;

/// The cells around a bid hold about this many candidates for each partner in range.
pub const CANDIDATES_PER_PARTNER: f64 = 8.0;
/// The bits that an index among the members in range takes beside an arrival.
const INDEX_BITS: u32 = 10;
/// Bodies that were laid touching are up to this share of their thickness apart.
const TOUCHING: f64 = 1e-8;

/// A bid on a channel.
pub struct Search<'a> {
    tables: &'a Tables,
    store: &'a Store,
    setbacks: &'a Setbacks,
    pub bid: Bid,
    arrival: u64,
    pub centre: Vector,
    /// The channel's rate, times the owner's weight.
    pub rate: f64,
    /// How far apart the centres of partners may be.
    pub range: Option<f64>,
    /// How far their surfaces may be, if the channel goes by those.
    gap: Option<f64>,
    /// With more partners than this, it thins a crowd.
    pub most_listed: usize,
}

/// A bid's partners in the order of their arrivals, and the buffers for finding them.
#[derive(Default)]
pub struct Listing {
    pub partners: Vec<Member>,
    hits: Hits,
    near: Vec<Slot>,
    order: Vec<u64>,
}

impl Listing {
    pub fn put_in_order(&mut self) {
        self.partners.sort_unstable_by_key(Ordered::position);
        self.partners.dedup_by_key(|partner| partner.position());
    }
}

/// With more partners than this, a bid thins a crowd.
#[inline]
pub fn most_listed(tables: &Tables, range: Option<f64>) -> usize {
    tables.tuning.draws.crowd / if range.is_some() { 1 } else { CANDIDATES_PER_PARTNER as usize }
}

/// Moves to the front those of some slots that hold a free entity within a range, and says how many they are.
#[inline]
pub fn keep_in_range(
    tables: &Tables,
    store: &Store,
    centre: Vector,
    range: f64,
    slots: &mut [Slot],
) -> usize {
    let (periods, mut kept) = (tables.periods, 0);
    for index in 0..slots.len() {
        let slot = slots[index];
        let between = periods.separation(centre, store.centre(slot));
        slots[kept] = slot;
        kept += usize::from((between.length_squared() <= range * range) & store.is_free(slot));
    }
    kept
}

impl<'a> Search<'a> {
    #[inline]
    pub fn new(
        tables: &'a Tables,
        store: &'a Store,
        setbacks: &'a Setbacks,
        bid: Bid,
        offer: &Offer,
        rate: f64,
    ) -> Self {
        let range = store.range(tables, &offer.channel);
        Self {
            tables,
            store,
            setbacks,
            bid,
            arrival: store.arrival(bid.owner.slot),
            centre: store.centre(bid.owner.slot),
            rate: (rate * offer.weight).min(f64::MAX),
            range,
            gap: (offer.channel.between == Between::Surfaces).then_some(offer.channel.radius),
            most_listed: most_listed(tables, range),
        }
    }

    /// Lists the partners on a local side, unless there may be too many. `near` may give the members in range.
    #[inline]
    pub fn list_near(
        &self,
        (side, local): (&Side, &Local),
        near: Option<&[Slot]>,
        listing: &mut Listing,
    ) -> bool {
        let (tables, store) = (self.tables, self.store);
        let near = near.or_else(|| self.members_in_range(local, &mut listing.hits, &mut listing.near));
        let most = (2 * self.most_listed).min(1 << INDEX_BITS);
        let Some(near) = near.filter(|near| near.len() <= most) else { return false };
        // Plain words sort several times faster than members do.
        listing.order.clear();
        listing.order.extend((0..).zip(near).map(|(index, &slot)| store.arrival(slot) << INDEX_BITS | index));
        listing.order.sort_unstable();
        listing.order.dedup_by_key(|word| *word >> INDEX_BITS);

        listing.partners.clear();
        let mut branches = &side.branches[..0];
        let slots = listing.order.iter().map(|&word| near[word as usize % (1 << INDEX_BITS)]);
        for slot in slots.filter(|&slot| self.gap.is_none() || self.is_in_range(slot)) {
            if branches.first().is_none_or(|&(state, _)| state != store.state(slot)) {
                branches = side.branches_of(store.state(slot));
            }
            for &(state, branch) in branches {
                let offer = || {
                    store
                        .offer(tables.branch(state, branch), slot)
                        .filter(|offer| offer.channel.id == side.channel.id)
                };
                let Some(weight) = side.sole_weight.or_else(|| Some(offer()?.weight)) else { continue };
                let member = Member { party: Party { slot, branch }, arrival: store.arrival(slot), weight };
                if self.is_eligible(&member) {
                    listing.partners.push(member);
                }
            }
        }
        true
    }

    /// Those of a local side, unless there may be too many to look at.
    fn members_in_range<'near>(
        &self,
        local: &Local,
        hits: &mut Hits,
        near: &'near mut Vec<Slot>,
    ) -> Option<&'near [Slot]> {
        let (index, most) = (&local.index, self.tables.tuning.candidates);
        if local.most_near > f64::from(most) {
            let mut batch = Batch::EMPTY;
            batch.set(0, self.centre, NONE);
            if index.bound_near(&batch.coordinates, batch.lanes, index.radius)[0] > most {
                return None;
            }
        }
        hits.clear();
        index.near(self.centre, index.radius, hits);
        near.clear();
        near.extend_from_slice(hits.payloads());
        near.iter().for_each(|&slot| self.store.prefetch_centre(slot));
        let kept = keep_in_range(self.tables, self.store, self.centre, self.range?, near);
        Some(&near[..kept])
    }

    /// Lists the partners in a pool, unless it is too long to look at.
    #[inline]
    pub fn list_pool(&self, pool: &[Member], listing: &mut Listing) -> bool {
        let is_short = pool.len() <= 2 * most_listed(self.tables, None);
        if is_short {
            let left = pool.iter().filter(|member| is_left(self.store, member));
            listing.partners.clear();
            listing.partners.extend(left.filter(|member| self.is_partner(member)));
            listing.put_in_order();
        }
        is_short
    }

    #[inline]
    pub fn is_partner(&self, member: &Member) -> bool {
        self.is_eligible(member) && self.is_in_range(member.party.slot)
    }

    #[inline]
    fn is_eligible(&self, member: &Member) -> bool {
        member.arrival < self.bid.before
            && member.party.slot != self.bid.owner.slot
            && self.setbacks.allow((self.arrival, self.bid.owner.branch), member.position())
    }

    #[inline]
    fn is_in_range(&self, slot: Slot) -> bool {
        self.range.is_none_or(|radius| {
            let between = self.tables.periods.separation(self.centre, self.store.centre(slot));
            between.length_squared() <= radius * radius
                && self.gap.is_none_or(|gap| self.touches(slot, between, gap))
        })
    }

    /// Whether the surface of an entity, at some separation from the owner, is within a gap of the owner's.
    fn touches(&self, slot: Slot, between: Vector, gap: f64) -> bool {
        let own = self.store.body(self.tables, self.bid.owner.slot);
        let other = Body { centre: own.centre + between, ..self.store.body(self.tables, slot) };
        own.gap(&other) <= gap + TOUCHING * own.shape.thickness().max(other.shape.thickness())
    }
}
