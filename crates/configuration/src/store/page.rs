//! A page: 64 slots for instances of one state.

use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes};
use bioscape_model::StateIndex;

/// A page's index times 64, plus a lane.
pub type Slot = u32;
/// Stands for no slot.
pub const NONE: Slot = u32::MAX;
/// The parent of an entity that a `run` made.
pub const NO_PARENT: u64 = u64::MAX;

/// A number for each lane.
pub type Column = [f64; LANES];

#[inline(always)]
pub fn slot_of(page: usize, lane: usize) -> Slot {
    (page * LANES + lane) as Slot
}

#[inline(always)]
pub fn page_and_lane(slot: Slot) -> (usize, usize) {
    (slot as usize / LANES, slot as usize % LANES)
}

/// What a slot holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// An entity that can move and react. It is counted and takes room.
    Free,
    /// A product that waits on a timer. It takes room, and is not counted.
    Timed,
    /// A reactant whose products are timed. It is counted, and takes no room.
    Spent,
    Gone,
}

/// A page's state, and which of its lanes have each status.
#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub state: StateIndex,
    /// Whether it is in [`Store::active`](super::Store::active).
    pub is_listed: bool,
    pub free: u64,
    pub timed: u64,
    pub spent: u64,
    /// The lanes whose entities are gone.
    pub vacant: u64,
    /// No timer in it ends before this.
    pub earliest: f64,
}

impl Header {
    pub const EMPTY: Self =
        Self { state: 0, is_listed: false, free: 0, timed: 0, spent: 0, vacant: 0, earliest: f64::INFINITY };

    /// The lanes that hold room, and that frames show.
    #[inline(always)]
    pub fn present(&self) -> u64 {
        self.free | self.timed
    }

    /// The lanes that counts show.
    #[inline(always)]
    pub fn counted(&self) -> u64 {
        self.free | self.spent
    }

    #[inline(always)]
    pub fn occupied(&self) -> u64 {
        self.free | self.timed | self.spent
    }

    #[inline]
    pub fn status(&self, lane: usize) -> Status {
        match [self.free, self.timed, self.spent].map(|mask| mask >> lane & 1 == 1) {
            [true, _, _] => Status::Free,
            [_, true, _] => Status::Timed,
            [_, _, true] => Status::Spent,
            _ => Status::Gone,
        }
    }

    #[inline]
    pub fn set_status(&mut self, lane: usize, status: Status) {
        let with = |mask: u64, own: Status| mask & !(1 << lane) | u64::from(status == own) << lane;
        self.free = with(self.free, Status::Free);
        self.timed = with(self.timed, Status::Timed);
        self.spent = with(self.spent, Status::Spent);
        self.vacant = with(self.vacant, Status::Gone);
    }
}

/// The x, y and z of a page's centres.
#[derive(Clone, Debug)]
#[repr(align(64))]
pub struct Block(pub [Column; 3]);

impl Block {
    pub const ZERO: Self = Self([[0.0; LANES]; 3]);

    #[inline(always)]
    pub fn get(&self, lane: usize) -> Vector {
        Vector::new(self.0[0][lane], self.0[1][lane], self.0[2][lane])
    }

    #[inline(always)]
    pub fn set(&mut self, lane: usize, point: Vector) {
        (self.0[0][lane], self.0[1][lane], self.0[2][lane]) = point.into();
    }

    /// Takes some lanes from another block.
    #[inline(always)]
    pub fn take(&mut self, other: &Self, mask: u64) {
        // With a plain choice the compiler picks masked stores, which some processors are very slow at.
        let mut taken = [0; LANES];
        for (index, four) in taken.as_chunks_mut::<4>().0.iter_mut().enumerate() {
            *four = SPREAD_BITS[(mask >> (4 * index) & 15) as usize];
        }
        for (own, other) in self.0.iter_mut().zip(&other.0) {
            for lane in 0..LANES {
                let bits = own[lane].to_bits();
                own[lane] = f64::from_bits(bits ^ (bits ^ other[lane].to_bits()) & taken[lane]);
            }
        }
    }
}

/// For each four bits, a word of ones or of zeros for each.
static SPREAD_BITS: [[u64; 4]; 16] = {
    let (mut words, mut index) = ([[0; 4]; 16], 0);
    while index < 64 {
        words[index / 4][index % 4] = 0_u64.wrapping_sub((index as u64 / 4) >> (index % 4) & 1);
        index += 1;
    }
    words
};

/// Where an entity came from, and when.
#[derive(Clone, Copy, Debug, Default)]
pub struct History {
    pub parent: u64,
    /// Its place in the order of becoming free. An entity that reacts arrives anew, even if it keeps its id and slot.
    pub arrival: u64,
}

/// Some lanes of a page.
#[derive(Clone, Copy, Debug)]
pub struct Lanes {
    pub page: u32,
    pub mask: u64,
}

impl Lanes {
    #[inline]
    pub fn of(slot: Slot) -> Self {
        let (page, lane) = page_and_lane(slot);
        Self { page: page as u32, mask: 1 << lane }
    }

    #[inline(always)]
    pub fn page(&self) -> usize {
        self.page as usize
    }

    /// The same page, with only those lanes that are also in a mask.
    #[inline(always)]
    pub fn and(self, mask: u64) -> Self {
        Self { mask: self.mask & mask, ..self }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.mask.count_ones() as usize
    }

    #[inline(always)]
    pub fn slots(self) -> impl Iterator<Item = Slot> {
        lanes(self.mask).map(move |lane| slot_of(self.page(), lane))
    }
}
