//! The communications that have found no room in a race, so that none is drawn for ever.

use bioscape_configuration::redex::Party;
use bioscape_configuration::store::Store;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use crate::react::Stuck;

/// An offer whose own products have had no room with this many partners is set aside with all its redexes.
const TRIES: u32 = 8;

/// An offer, by its entity's arrival and its branch.
pub type OfferName = (u64, u32);

#[inline]
pub fn name(store: &Store, party: Party) -> OfferName {
    (store.arrival(party.slot), party.branch)
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(into = "StoredSetbacks", from = "StoredSetbacks")]
pub struct Setbacks {
    /// Each with the lesser first.
    pairs: FxHashSet<[OfferName; 2]>,
    /// For each offer, with how many partners its own products have had no room.
    failures: FxHashMap<OfferName, u32>,
    /// Those that have been set aside. No other bid draws them again.
    aside: FxHashSet<OfferName>,
}

/// The same, in order.
#[derive(Serialize, Deserialize)]
struct StoredSetbacks(Vec<[OfferName; 2]>, Vec<(OfferName, u32)>, Vec<OfferName>);

impl From<Setbacks> for StoredSetbacks {
    fn from(setbacks: Setbacks) -> Self {
        fn sorted<Item: Ord>(items: impl IntoIterator<Item = Item>) -> Vec<Item> {
            let mut items: Vec<_> = items.into_iter().collect();
            items.sort_unstable();
            items
        }
        Self(sorted(setbacks.pairs), sorted(setbacks.failures), sorted(setbacks.aside))
    }
}

impl From<StoredSetbacks> for Setbacks {
    fn from(StoredSetbacks(pairs, failures, aside): StoredSetbacks) -> Self {
        Self {
            pairs: pairs.into_iter().collect(),
            failures: failures.into_iter().collect(),
            aside: aside.into_iter().collect(),
        }
    }
}

impl Setbacks {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Whether any offer has been set aside.
    pub fn has_set_aside(&self) -> bool {
        !self.aside.is_empty()
    }

    /// Notes a stuck redex whose reactants are still free. Gives the offer, if any, that this sets aside.
    pub fn note(&mut self, store: &Store, Stuck { redex, shortage }: &Stuck) -> Option<Party> {
        if redex.partner == Party::NOBODY {
            return None;
        }
        let is_new = self.pairs.insert(pair(name(store, redex.owner), name(store, redex.partner)));
        let party = [redex.owner, redex.partner][shortage.reactant];
        if !(is_new && shortage.is_its_own) {
            return None;
        }
        let failures = self.failures.entry(name(store, party)).or_default();
        *failures = failures.saturating_add(1);
        (*failures == TRIES).then(|| {
            self.aside.insert(name(store, party));
            party
        })
    }

    /// Lets an offer that was set aside bid again.
    pub fn resume(&mut self, offer: OfferName) {
        self.failures.remove(&offer);
    }

    /// Whether an offer's redexes are set aside.
    #[inline]
    pub fn is_waiting(&self, offer: OfferName) -> bool {
        self.has_set_aside() && self.failures.get(&offer).is_some_and(|&failures| failures >= TRIES)
    }

    /// Whether an offer may be drawn as anyone's partner.
    #[inline]
    pub fn is_available(&self, offer: OfferName) -> bool {
        !self.aside.contains(&offer)
    }

    /// Whether a bid may draw a partner.
    #[inline]
    pub fn allow(&self, owner: OfferName, partner: OfferName) -> bool {
        self.is_empty() || (self.is_available(partner) && !self.pairs.contains(&pair(owner, partner)))
    }
}

fn pair(first: OfferName, second: OfferName) -> [OfferName; 2] {
    [first.min(second), first.max(second)]
}
