//! The table of contacts and tethers, which keeps the force of each pair from pass to pass and from push to push.
//!
//! It knows a body by its number, which the body's [`Memory`](crate::Memory) keeps. Daughters have their mother's, and
//! so start from her forces. All contacts of a pair have one multiplier: the greatest of their forces.

use fearless_simd::{f32x8, prelude::*, u32x8};
use serde::{Deserialize, Serialize};

use crate::wide::{BLOCK, WIDTH, indices, only};

/// The number of the first of the six sides on which a body can have a wall.
pub const WALLS: u32 = (1 << 31) - WIDTH as u32;

/// Marks the other end of a tether.
pub const TETHERED: u32 = 1 << 31;

/// The forces that a push has left. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Table {
    /// One for each 512 numbers.
    pub(crate) pages: Vec<Page>,
    /// The unit of its forces, in the caller's units.
    pub(crate) unit: f64,
    /// The sum of all its forces.
    pub(crate) total: f64,
    /// The work of the drag, in the caller's units.
    pub(crate) work: f64,
    /// The tension at which its tethers yielded.
    pub(crate) yielding: f64,
    /// That work over the sum of the forces: about how far a row moves its ends apart.
    pub(crate) opening: f64,
}

/// The pairs whose lower number is in one block. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Page {
    /// For each body, where its entries start, and then where the last one's end.
    starts: Vec<u32>,
    /// For each entry. Eight more follow, so that any eight can be read at once.
    others: Vec<u32>,
    forces: Vec<f32>,
}

impl Table {
    /// Whether a push could have left it.
    pub fn is_sound(&self) -> bool {
        let is_sound = |page: &Page| {
            page.starts.len() == BLOCK + 1
                && page.starts.is_sorted()
                && [page.others.len(), page.forces.len()] == [page.starts[BLOCK] as usize + WIDTH; 2]
                && page.forces.iter().all(|force| (0.0..=f32::MAX).contains(force))
        };
        [self.unit, self.total, self.work, self.yielding, self.opening]
            .iter()
            .all(|number| (0.0..=f64::MAX).contains(number))
            && self.pages.iter().all(is_sound)
    }

    /// The force between two numbers, the lower first, or 0.
    #[inline(always)]
    pub(crate) fn force<S: Simd>(&self, simd: S, own: u32, other: u32) -> f32 {
        let index = own.wrapping_sub(1) as usize;
        let Some(page) = self.pages.get(index / BLOCK) else { return 0.0 };
        let (mut start, end) = (page.starts[index % BLOCK] as usize, page.starts[index % BLOCK + 1] as usize);
        if end - start > WIDTH {
            start += page.others[start..end].partition_point(|&entry| entry < other);
        }
        let is_own = indices(simd, &[0, 1, 2, 3, 4, 5, 6, 7]).simd_lt((end - start) as u32);
        let is_pair = u32x8::from_slice(simd, &page.others[start..start + WIDTH]).simd_eq(other);
        only(is_own & is_pair, f32x8::from_slice(simd, &page.forces[start..start + WIDTH])).reduce_max()
    }
}

impl Page {
    /// Replaces the entries. Each has the place of its lower end in the block, the other's number, and a force's bits.
    pub fn fill(&mut self, [owns, others, forces]: [&[u32]; 3]) {
        let mut ends = [0; BLOCK];
        owns.iter().for_each(|&own| ends[own as usize % BLOCK] += 1);
        let (mut count, mut is_long) = (0, false);
        self.starts.clear();
        self.starts.reserve_exact(BLOCK + 1);
        self.starts.extend(ends.iter_mut().map(|end| {
            is_long |= *end > WIDTH as u32;
            (*end, count) = (count, count + *end);
            *end
        }));
        self.starts.push(count);
        crate::scene::refill(&mut self.others, owns.len() + WIDTH);
        crate::scene::refill(&mut self.forces, owns.len() + WIDTH);
        for ((&own, &other), &force) in owns.iter().zip(others).zip(forces) {
            let end = &mut ends[own as usize % BLOCK];
            (self.others[*end as usize], self.forces[*end as usize]) = (other, f32::from_bits(force));
            *end += 1;
        }
        if is_long {
            self.sort_long_lists();
        }
    }

    /// A large body may have thousands of entries, which are searched by halves.
    fn sort_long_lists(&mut self) {
        let ranges = self.starts.windows(2).map(|ends| ends[0] as usize..ends[1] as usize);
        for range in ranges.filter(|range| range.len() > WIDTH) {
            let mut entries: Vec<_> = range.clone().map(|at| (self.others[at], self.forces[at])).collect();
            entries.sort_by_key(|entry| entry.0);
            range.zip(entries).for_each(|(at, entry)| (self.others[at], self.forces[at]) = entry);
        }
    }
}
