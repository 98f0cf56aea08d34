//! The members of a side by cell, for picking one at random where there are too many to list.
//!
//! Draws depend on it, so its cells and its order follow from the channel and the free entities alone.

use bioscape_geometry::{Periods, Vector};
use bioscape_machine::threads;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::roster::{Ordered, Roster};
use crate::random::Stream;
use crate::redex::Party;

const MEMBERS_PER_TASK: usize = 4096;
const ROSTERS_PER_TASK: usize = 16;

/// An offer of a free entity.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub party: Party,
    pub arrival: u64,
    pub weight: f64,
}

impl Ordered for Member {
    #[inline]
    fn position(&self) -> (u64, u32) {
        (self.arrival, self.party.branch)
    }
}

impl Member {
    /// The exponent of the least power of two that is not below its weight.
    fn class(&self) -> u16 {
        (self.weight.to_bits().div_ceil(1 << 52) as u16).max(1)
    }
}

fn ceiling(class: u16) -> f64 {
    f64::from_bits(u64::from(class) << 52)
}

type Cell = [i64; 3];

/// Cubes two radii wide, or one cell for all if the channel has no range.
#[derive(Clone, Copy)]
struct Cells {
    /// A little over the channel's, for rounding.
    radius: f64,
    /// Along each axis: where cells start, their width, and how many make a period.
    axes: Option<[(f64, f64, Option<i64>); 3]>,
}

/// A roster for each class of weight, in order.
type Classes = SmallVec<[(u16, Roster<Member>); 1]>;

pub struct Crowd {
    cells: Cells,
    rosters: FxHashMap<Cell, Classes>,
    /// How many more members it takes before it is quicker to make again than to skip those that are gone.
    spare: usize,
}

/// The members of a crowd that may be a bid's partners.
pub struct Candidates<'a> {
    parts: SmallVec<[RosterHead<'a>; 8]>,
    pub count: usize,
    /// The sum of the most that each weighs.
    pub weight: f64,
}

/// The first so many of a roster.
struct RosterHead<'a> {
    roster: &'a Roster<Member>,
    first: usize,
    /// How many of them are left.
    count: usize,
    /// None weighs more.
    ceiling: f64,
}

impl Crowd {
    pub fn new(
        periods: &Periods,
        range: Option<f64>,
        members: &[Member],
        centre: impl Fn(&Member) -> Vector + Sync,
    ) -> Self {
        let cells = Cells::new(periods, range);
        let mut sorted = threads::tabulate(members.len(), MEMBERS_PER_TASK, |index| {
            let member = members[index];
            ((cells.of(centre(&member)), member.class()), member)
        });
        threads::sort_by(&mut sorted, |a, b| (a.0, a.1.position()).cmp(&(b.0, b.1.position())));
        let mut runs = Vec::new();
        let mut rest = &sorted[..];
        while let Some(first) = rest.first() {
            let (run, later) = rest.split_at(rest.partition_point(|other| other.0 == first.0));
            runs.push(run);
            rest = later;
        }
        let made = threads::tabulate(runs.len(), ROSTERS_PER_TASK, |index| {
            Roster::of(threads::tabulate(runs[index].len(), MEMBERS_PER_TASK, |at| runs[index][at].1))
        });
        let mut crowd = Self { cells, rosters: FxHashMap::default(), spare: 2 * members.len() + 256 };
        for (run, roster) in runs.iter().zip(made) {
            let (cell, class) = run[0].0;
            crowd.rosters.entry(cell).or_default().push((class, roster));
        }
        crowd
    }

    /// Adds a member that arrived after all others.
    pub fn push(&mut self, member: Member, centre: Vector) {
        let classes = self.rosters.entry(self.cells.of(centre)).or_default();
        let index = classes.partition_point(|(class, _)| *class < member.class());
        if classes.get(index).is_none_or(|(class, _)| *class != member.class()) {
            classes.insert(index, (member.class(), Roster::default()));
        }
        classes[index].1.push(member);
        self.spare = self.spare.saturating_sub(1);
    }

    pub fn is_worn(&self) -> bool {
        self.spare == 0
    }

    pub fn withdraw(&self, member: Member, centre: Vector) {
        let classes = self.rosters.get(&self.cells.of(centre)).into_iter().flatten();
        let own = classes.filter(|(class, _)| *class == member.class());
        own.for_each(|(_, roster)| roster.withdraw(member.position()));
    }

    /// Those in the cells around a point that arrived before some. The point's own cell comes first.
    pub fn candidates(&self, centre: Vector, before: u64) -> Candidates<'_> {
        let mut candidates = Candidates { parts: SmallVec::new(), count: 0, weight: 0.0 };
        for cell in self.cells.around(centre) {
            for (class, roster) in self.rosters.get(&cell).into_iter().flatten() {
                let first = roster.before(before);
                let count = roster.count(first);
                if count > 0 {
                    candidates.parts.push(RosterHead { roster, first, count, ceiling: ceiling(*class) });
                    candidates.count += count;
                    candidates.weight += count as f64 * ceiling(*class);
                }
            }
        }
        candidates
    }
}

impl Candidates<'_> {
    /// Among newcomers the latest come first, since they are the likeliest to have become free before the bid.
    pub fn iter(&self) -> impl Iterator<Item = &Member> {
        self.parts.iter().flat_map(|part| part.roster.latest(part.first))
    }

    /// Each one with the chance of its weight over [`weight`](Self::weight), and otherwise none.
    pub fn pick(&self, stream: &mut Stream) -> Option<&Member> {
        let part = stream.pick(&self.parts, |part| part.count as f64 * part.ceiling, self.weight);
        let RosterHead { roster, count, ceiling, .. } = self.parts[part];
        let member = roster.nth(stream.below(count));
        (stream.uniform() * ceiling < member.weight).then_some(member)
    }
}

impl Cells {
    fn new(periods: &Periods, range: Option<f64>) -> Self {
        const MOST_CELLS: f64 = 1e15;
        let radius = super::search_radius(range.unwrap_or(0.0)) * (1.0 + 1e-9);
        let axes = periods.0.map(|period| match period {
            None => (0.0, 2.0 * radius, None),
            Some((low, high)) => {
                let cells = ((high - low) / (2.0 * radius)).floor().clamp(1.0, MOST_CELLS);
                (low, (high - low) / cells, Some(cells as i64))
            }
        });
        Self { radius, axes: range.map(|_| axes) }
    }

    fn of(&self, point: Vector) -> Cell {
        [0, 1, 2].map(|axis| self.wrapped(axis, self.along(axis, point[axis])))
    }

    fn around(&self, point: Vector) -> SmallVec<[Cell; 8]> {
        let own = self.of(point);
        let mut cells = SmallVec::<[Cell; 8]>::from_slice(&[own]);
        for axis in (0..3).take_while(|_| self.axes.is_some()) {
            let before = cells.len();
            for number in
                self.along(axis, point[axis] - self.radius)..=self.along(axis, point[axis] + self.radius)
            {
                let number = self.wrapped(axis, number);
                if cells.iter().all(|cell| cell[axis] != number) {
                    for index in 0..before {
                        let mut cell = cells[index];
                        cell[axis] = number;
                        cells.push(cell);
                    }
                }
            }
        }
        cells
    }

    fn along(&self, axis: usize, coordinate: f64) -> i64 {
        let Some((origin, width, _)) = self.axes.map(|axes| axes[axis]) else { return 0 };
        ((coordinate - origin) / width).floor().clamp(-1e15, 1e15) as i64
    }

    fn wrapped(&self, axis: usize, number: i64) -> i64 {
        self.axes.and_then(|axes| axes[axis].2).map_or(number, |cells| number.rem_euclid(cells))
    }
}
