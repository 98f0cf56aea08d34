//! The pairs of holders between which a bond could form.

use bioscape_configuration::bonds::{Ends, Link};
use bioscape_configuration::nearby::{Ball, Balls};
use bioscape_configuration::random::Key;
use bioscape_grid::Hits;
use bioscape_machine::threads;
use bioscape_model::BondIndex;

use super::forming::{Candidate, Formed, Forming};
use crate::holders::{BONDS_PER_TASK, Holders, Instance};

const HOLDERS_PER_TASK: usize = 1024;

/// A ball is this much wider than it need be, so that rounding loses no pair. That of a point has this radius at least.
const SLACK: f64 = 1.0 + 1e-9;
const SMALLEST: f64 = 1e-30;

/// What a search needs of a holder.
#[derive(Clone, Copy)]
struct Suitor {
    holder: u32,
    id: u64,
    ends: Ends,
}

/// A kind, with the root of its keys and at least the chance that one forms.
type Odds = (BondIndex, Key, f64);

impl Forming<'_> {
    /// Those that form among some holders, in parts.
    pub fn links(&self, among: &[u32]) -> Vec<Formed> {
        let Holders { tables, store, .. } = self.holders;
        let kinds =
            (0..tables.model.bonds.len()).filter(|&kind| tables.model.bonds[kind].second_end().is_some());
        let kinds: Vec<Odds> = kinds.map(|kind| (kind, self.odds(kind).0, self.odds(kind).1)).collect();
        let is_end = |ends: Ends| kinds.iter().any(|&(kind, ..)| ends.has(kind, 0) || ends.has(kind, 1));
        let members = threads::filter_map(among, HOLDERS_PER_TASK, |_, &holder| {
            let ends = self.holders.ends(holder);
            is_end(ends).then(|| Suitor { holder, id: store.id(self.holders.slot(holder)), ends })
        });
        if members.is_empty() {
            return Vec::new();
        }
        // Two that are in range have balls that meet.
        let balls = threads::tabulate(members.len(), HOLDERS_PER_TASK, |index| {
            let body = self.holders.body(members[index].holder);
            let ranges = kinds.iter().map(|&(kind, ..)| self.range(kind, body.shape.thickness()));
            let radius = (body.shape.reach() + 0.5 * ranges.fold(0.0, f64::max)) * SLACK;
            (Ball { centre: body.centre, radius: radius.max(SMALLEST) }, index as u32)
        });
        let (index, starts) =
            (Balls::of(tables, &balls), starts(&store.bonds.links, store.bonds.holders.len()));
        let is_there = |key: ([u32; 2], u8)| {
            let own = &store.bonds.links
                [starts[key.0[0] as usize] as usize..starts[key.0[0] as usize + 1] as usize];
            own.binary_search_by_key(&key, Link::key).is_ok()
        };
        threads::map_chunks(&balls, HOLDERS_PER_TASK, |first, some| {
            let (mut formed, mut hits, mut near) = (Formed::default(), Hits::default(), Vec::new());
            let mut candidates: Vec<Vec<_>> = kinds.iter().map(|_| Vec::new()).collect();
            for (own, (ball, _)) in (first..).zip(some) {
                near.clear();
                let later = index.near(*ball, &mut hits).iter().filter(|&&other| other as usize > own);
                near.extend(later.filter(|&&other| ball.meets(&balls[other as usize].0, &tables.periods)));
                for (odds, candidates) in kinds.iter().zip(&mut candidates) {
                    let start = candidates.len();
                    let pairs = near.iter().map(|&other: &u32| [members[own], members[other as usize]]);
                    candidates.extend(pairs.filter_map(|pair| self.candidate(odds, pair, is_there)));
                    drop_repeats(candidates, start);
                    if candidates.len() >= BONDS_PER_TASK || own + 1 == first + some.len() {
                        self.decide(odds.0, candidates, &mut formed, add);
                    }
                }
                if (own == first || near.len() > HOLDERS_PER_TASK) && self.is_given_up() {
                    break;
                }
            }
            formed
        })
    }

    /// The widest gap at which a kind forms, if the thinner body is so thick.
    #[inline]
    pub fn range(&self, kind: BondIndex, thickness: f64) -> f64 {
        let model = &self.holders.tables.model;
        model.bonds[kind].touching.unwrap_or(model.overlap * thickness)
    }

    /// The cheap tests come first. Most pairs have a number that could not form a bond.
    #[inline]
    fn candidate(
        &self,
        &(kind, key, chance): &Odds,
        [one, another]: [Suitor; 2],
        is_there: impl Fn(([u32; 2], u8)) -> bool,
    ) -> Option<Candidate<Link>> {
        let key = key.with(one.id.min(another.id)).with(one.id.max(another.id));
        let ends = [one.holder.min(another.holder), one.holder.max(another.holder)];
        let could_form = key.uniform() < chance
            && one.ends.fit(another.ends, kind)
            && self.occasion.concerns(&self.holders.store.bonds, ends)
            && !is_there((ends, kind as u8));
        let [own, other] = could_form.then(|| self.holders.side_by_side(ends))?;
        let gap = own.gap(&other);
        let bond = Link {
            ends,
            kind: kind as u8,
            is_broken: false,
            stiffness: 0.0,
            length: gap.max(0.0) as f32,
            tension: 0.0,
        };
        let is_in_range = gap <= self.range(kind, own.shape.thickness().min(other.shape.thickness()));
        is_in_range.then_some(Candidate { bond, instance: Instance { ends, tension: 0.0, place: None }, key })
    }
}

fn add(formed: &mut Formed, link: Link, stiffness: f32, length: Option<f32>) {
    formed.links.push(Link { stiffness, length: length.unwrap_or(link.length), ..link });
}

/// The grid may give a neighbour more than once.
fn drop_repeats(candidates: &mut Vec<Candidate<Link>>, start: usize) {
    candidates[start..].sort_unstable_by_key(|candidate| candidate.bond.ends);
    for index in (start + 1..candidates.len()).rev() {
        if candidates[index].bond.ends == candidates[index - 1].bond.ends {
            candidates.swap_remove(index);
        }
    }
}

/// For each holder, where the links start that have it for their first end, and then where the last one's end.
fn starts(links: &[Link], holders: usize) -> Vec<u32> {
    let mut counts = vec![0_u32; holders];
    links.iter().for_each(|link| counts[link.ends[0] as usize] += 1);
    threads::prefix_sums(counts.into_iter())
}
