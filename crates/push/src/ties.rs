//! Tethers, springs and anchors, dealt to the blocks of their ends.

use bioscape_geometry::Vector;
use bioscape_machine::threads;

use crate::nodes::OwnNodes;
use crate::rows::{Anchors, Kind, Ties};
use crate::scene::{Block, Buffers, Scene, Stage, Units};
use crate::wide::{BLOCK, WIDTH, vector};
use crate::{Anchor, Spring, Tether};

const TIES_PER_TASK: usize = 4096;

/// Stands for the caller's index in a lane whose force is not asked for.
const UNASKED: u32 = u32::MAX;

/// Only those of one sort share a row, since only the rigid ones yield.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Tether,
    RigidSpring,
    Spring,
    RigidAnchor,
    Anchor,
}

/// A block, and one of the caller's ties that it holds.
type Dealt = (u32, Sort, u32);

impl Scene<'_> {
    /// A tie between two blocks goes to both. Springs and anchors act only in a push that takes time.
    pub fn tie(&mut self, tethers: &[Tether]) {
        let Self { stage, blocks, nodes, .. } = self;
        let [springs, anchors] = [stage.bodies.springs(), stage.bodies.anchors()]
            .map(|count| count * usize::from(stage.duration > 0.0));
        let gives_way = |index: &u32| nodes.traits[*index as usize][1].is_finite();
        let deal = |count: usize, tie: &(dyn Fn(usize) -> (Sort, [u32; 2]) + Sync)| {
            threads::tabulate(count.div_ceil(TIES_PER_TASK), 1, |task| {
                let mut dealt: Vec<Dealt> = Vec::with_capacity(2 * TIES_PER_TASK);
                for index in threads::range_of(task, TIES_PER_TASK, count) {
                    let (sort, places) = tie(index);
                    let ends = stage.ends(places);
                    let [first, second] = ends.map(|end| end / BLOCK as u32);
                    if ends.iter().any(gives_way) {
                        dealt.push((first, sort, index as u32));
                        dealt.extend((second != first).then_some((second, sort, index as u32)));
                    }
                }
                dealt
            })
        };
        let mut parts = deal(tethers.len(), &|index| (Sort::Tether, tethers[index].ends));
        parts.extend(deal(springs, &|index| {
            let Spring { ends, stiffness, .. } = stage.bodies.spring(index);
            (if stiffness.is_finite() { Sort::Spring } else { Sort::RigidSpring }, ends)
        }));
        parts.extend(deal(anchors, &|index| {
            let Anchor { place, stiffness, .. } = stage.bodies.anchor(index);
            (if stiffness.is_finite() { Sort::Anchor } else { Sort::RigidAnchor }, [place; 2])
        }));
        let hands = hands(&parts, blocks.len());
        drop(parts);
        let walls = nodes.walls();
        nodes.with_blocks(blocks, |number, block, own| {
            for sort in [Sort::Tether, Sort::RigidSpring, Sort::Spring, Sort::RigidAnchor, Sort::Anchor] {
                let of_hands = hands.iter().flat_map(|hand| hand.of(number, sort));
                let indices: Vec<u32> = of_hands.copied().collect();
                block.take(stage, tethers, (sort, &indices), walls);
            }
            block.note_tethers(number * BLOCK, own);
        });
    }
}

/// Some of the dealt ties, in the order of their blocks and sorts.
struct Hand {
    starts: Vec<u32>,
    indices: Vec<u32>,
}

const SORTS: usize = Sort::Anchor as usize + 1;

/// A counting sort on each thread. However the parts are shared out, each block gets its ties in the caller's order.
fn hands(parts: &[Vec<Dealt>], blocks: usize) -> Vec<Hand> {
    threads::map_chunks(parts, parts.len().div_ceil(threads::count()).max(1), |_, parts| {
        let pile = |&(block, sort, _): &Dealt| block as usize * SORTS + sort as usize;
        let mut counts = vec![0_u32; blocks * SORTS];
        parts.iter().flatten().for_each(|dealt| counts[pile(dealt)] += 1);
        let starts = threads::prefix_sums(counts.into_iter());
        let (mut next, mut indices) = (starts.clone(), vec![0; starts[blocks * SORTS] as usize]);
        for dealt in parts.iter().flatten() {
            indices[next[pile(dealt)] as usize] = dealt.2;
            next[pile(dealt)] += 1;
        }
        Hand { starts, indices }
    })
}

impl Hand {
    fn of(&self, block: usize, sort: Sort) -> &[u32] {
        let pile = block * SORTS + sort as usize;
        &self.indices[self.starts[pile] as usize..self.starts[pile + 1] as usize]
    }
}

impl Stage<'_> {
    /// The indices of the bodies at two places, the lower first.
    #[inline]
    fn ends(&self, places: [u32; 2]) -> [u32; 2] {
        let [first, second] = places.map(|place| self.ranking.rank(place as usize) as u32);
        [first.min(second), first.max(second)]
    }

    fn stiffness(&self, stiffness: f64) -> f32 {
        (stiffness * self.units.length / self.units.force()) as f32
    }

    fn ties(&self, kind: Kind, springs: impl Iterator<Item = (u32, Spring)>, walls: u32) -> Ties {
        let ([length, stiffness, tension], indices) = ([[0.0; WIDTH]; 3], [UNASKED; WIDTH]);
        let ends = [[walls; WIDTH]; 2];
        let mut ties = Ties { kind, ends, length, stiffness, tension, sideways: None, indices };
        for (lane, (index, spring)) in springs.enumerate() {
            [ties.ends[0][lane], ties.ends[1][lane]] = self.ends(spring.ends);
            ties.length[lane] = (spring.length / self.units.length) as f32;
            ties.stiffness[lane] = self.stiffness(spring.stiffness);
            ties.tension[lane] = (spring.tension / self.units.force()) as f32;
            ties.indices[lane] = index;
        }
        ties
    }

    fn anchors(&self, indices: &[u32], walls: u32) -> Anchors {
        let ([arms, targets], force) = ([[Vector::ZERO; WIDTH]; 2], Default::default());
        let (bodies, stiffness) = ([walls; WIDTH], [0.0; WIDTH]);
        let mut anchors = Anchors { bodies, arms, targets, stiffness, force, indices: [UNASKED; WIDTH] };
        for (lane, &index) in indices.iter().enumerate() {
            let anchor = self.bodies.anchor(index as usize);
            anchors.bodies[lane] = self.ranking.rank(anchor.place as usize) as u32;
            (anchors.arms[lane], anchors.targets[lane]) = (anchor.arm, anchor.target);
            anchors.stiffness[lane] = self.stiffness(anchor.stiffness);
            crate::wide::set(&mut anchors.force, lane, anchor.force / self.units.force());
            anchors.indices[lane] = index;
        }
        anchors
    }
}

impl Block {
    fn take(&mut self, stage: &Stage, tethers: &[Tether], (sort, indices): (Sort, &[u32]), walls: u32) {
        let tether = |&index: &u32| {
            let Tether { ends, length } = tethers[index as usize];
            (UNASKED, Spring { ends, length, stiffness: f64::INFINITY, tension: 0.0 })
        };
        let spring = |&index: &u32| (index, stage.bodies.spring(index as usize));
        let (eights, ties) = (indices.chunks(WIDTH), &mut self.ties);
        ties.reserve_exact(if sort < Sort::RigidAnchor { eights.len() } else { 0 });
        match sort {
            Sort::Tether => {
                ties.extend(eights.map(|it| stage.ties(Kind::Tether, it.iter().map(tether), walls)))
            }
            Sort::RigidSpring => {
                ties.extend(eights.map(|it| stage.ties(Kind::Tether, it.iter().map(spring), walls)))
            }
            Sort::Spring => {
                ties.extend(eights.map(|it| stage.ties(Kind::Spring, it.iter().map(spring), walls)))
            }
            Sort::RigidAnchor | Sort::Anchor => {
                self.anchors.extend(eights.map(|it| stage.anchors(it, walls)))
            }
        }
    }

    /// A point takes its shortest tether for its thickness.
    fn note_tethers(&mut self, first: usize, own: &mut OwnNodes) {
        for ties in self.ties.iter().filter(|ties| ties.kind == Kind::Tether) {
            for (end, length) in ties.ends.iter().flat_map(|ends| ends.iter().zip(ties.length)) {
                let index = (*end as usize).wrapping_sub(first);
                let Some(pack) = self.packs.get_mut(index / WIDTH) else { continue };
                pack.reeled |= 1 << (index % WIDTH);
                if own.centres[index][3] == 0.0 && length > 0.0 {
                    own.traits[index][0] = own.traits[index][0].min(length);
                }
            }
        }
    }
}

impl Buffers {
    /// The index and the tension of each spring that has an end which gives way, some of them twice.
    pub fn tensions(&self, units: Units) -> impl Iterator<Item = (usize, f64)> {
        let ties = self.blocks.iter().flat_map(|block| &block.ties);
        let lanes = ties.flat_map(|ties| ties.indices.into_iter().zip(ties.tension));
        let asked = lanes.filter(|&(index, _)| index != UNASKED);
        asked.map(move |(index, tension)| (index as usize, f64::from(tension) * units.force()))
    }

    /// The index of each anchor whose body gives way, and its force on that.
    pub fn pulls(&self, units: Units) -> impl Iterator<Item = (usize, Vector)> {
        self.blocks.iter().flat_map(|block| &block.anchors).flat_map(move |anchors| {
            let asked = anchors.indices.into_iter().enumerate().filter(|&(_, index)| index != UNASKED);
            asked.map(move |(lane, index)| (index as usize, vector(&anchors.force, lane) * units.force()))
        })
    }
}
