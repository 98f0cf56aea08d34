//! Chooses the entities that a frame shows.
//!
//! Each has a rank, a hash of its id. Those of least rank are shown, so that an entity stays in view from frame to
//! frame, and the choice favours no place or age.

use super::{Population, Sighting};

/// A frame shows all entities up to this number.
const MOST_ENTITIES: usize = 100_000;
/// A kind keeps so many of its own, however they rank among all, so that a rare one is seen whole.
const RESERVED_FOR_A_KIND: usize = 2_000;
/// What the kinds share, where there are many.
const RESERVED_FOR_ALL_KINDS: usize = 10_000;
/// Later kinds are not drawn.
pub const MOST_KINDS: usize = 1_000;

/// The entities to show, and how many there are of each kind.
pub(super) fn choose(kinds: usize, population: &impl Population) -> (Vec<Sighting>, Vec<u64>) {
    let kinds = kinds.min(MOST_KINDS);
    let reserved = RESERVED_FOR_A_KIND.min(RESERVED_FOR_ALL_KINDS / kinds.max(1));
    let mut of_all = Least::new(MOST_ENTITIES);
    let mut of_kind: Vec<_> = (0..kinds).map(|_| Least::new(reserved)).collect();
    let mut totals = vec![0; kinds];
    // The first pass keeps nothing: it reads only ids, to find the greatest rank that is shown.
    population.sightings(|id, kind| {
        if kind < kinds {
            totals[kind] += 1;
            of_all.offer(rank(id));
            of_kind[kind].offer(rank(id));
        }
        false
    });
    let common = of_all.trim();
    let limits: Vec<_> = of_kind.iter_mut().map(|least| least.trim().max(common)).collect();
    (population.sightings(|id, kind| kind < kinds && rank(id) <= limits[kind]), totals)
}

/// The finaliser of SplitMix64. It is one to one, so ranks never tie.
pub(super) fn rank(id: u64) -> u64 {
    let mixed = id.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}

/// The least ranks in a stream.
struct Least {
    wanted: usize,
    /// No greater rank can be among them.
    limit: u64,
    ranks: Vec<u64>,
}

impl Least {
    fn new(wanted: usize) -> Self {
        Self { wanted, limit: u64::MAX, ranks: Vec::new() }
    }

    #[inline]
    fn offer(&mut self, rank: u64) {
        if rank <= self.limit {
            self.ranks.push(rank);
            if self.ranks.len() > 2 * self.wanted {
                self.trim();
            }
        }
    }

    /// Drops all but those wanted, and returns the limit.
    fn trim(&mut self) -> u64 {
        if self.ranks.len() > self.wanted {
            self.limit = *self.ranks.select_nth_unstable(self.wanted - 1).1;
            self.ranks.truncate(self.wanted);
        }
        self.limit
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use bioscape_geometry::{Rotation, Vector};

    use super::*;

    /// One entity in a thousand is of the second kind.
    impl Population for Vec<u64> {
        fn sightings(&self, mut keep: impl FnMut(u64, usize) -> bool) -> Vec<Sighting> {
            let (position, orientation) = (Vector::ZERO, Rotation::IDENTITY);
            let entity = |id: u64| usize::from(id.is_multiple_of(1000));
            let sighting = |&id| Sighting {
                id,
                entity: entity(id),
                position,
                orientation,
                shape: None,
                timed: false,
                founder: id,
                clump: id,
                values: Default::default(),
            };
            self.iter().filter(|&&id| keep(id, entity(id))).map(sighting).collect()
        }
    }

    fn chosen(ids: impl Iterator<Item = u64>) -> BTreeSet<u64> {
        let (chosen, _) = choose(2, &ids.collect::<Vec<_>>());
        let ids: BTreeSet<_> = chosen.iter().map(|sighting| sighting.id).collect();
        assert_eq!(ids.len(), chosen.len(), "an entity is shown twice");
        ids
    }

    #[test]
    fn a_small_population_is_whole() {
        assert_eq!(chosen(0..100_000).len(), 100_000);
    }

    #[test]
    fn a_large_one_is_a_fair_and_stable_subset_with_rare_kinds_whole() {
        let subset = chosen(0..400_000);
        assert!((100_000..=100_400).contains(&subset.len()));
        assert!((0..400_000).step_by(1000).all(|id| subset.contains(&id)));
        assert_eq!(subset, chosen((0..400_000).rev()));

        let older = subset.range(..200_000).count() as f64;
        let standard_error = libm::sqrt(subset.len() as f64 * 0.25 * 0.75);
        assert!((older - subset.len() as f64 / 2.0).abs() < 4.0 * standard_error);

        let earlier = chosen(0..300_000);
        assert!(subset.range(..300_000).all(|id| earlier.contains(id)), "an old entity came into view");
    }
}
