//! What queries find, and their buffers.

use bioscape_machine::LANES;

/// How many runs a query meets, unless it is wider than the rows.
pub const RUNS: usize = 4;

/// What queries found. One is reused from query to query.
#[derive(Clone, Debug, Default)]
pub struct Hits {
    /// Both vectors may be longer, so that a hit can be stored before it is known to be one.
    pub(crate) len: usize,
    pub(crate) payloads: Vec<u32>,
    pub(crate) lanes: Vec<u32>,
    /// The buffers of a query.
    pub(crate) probes: Vec<Probe>,
    pub(crate) walks: Vec<Walk>,
}

impl Hits {
    /// Forgets them.
    #[inline]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// The payloads found.
    #[inline]
    pub fn payloads(&self) -> &[u32] {
        &self.payloads[..self.len]
    }

    /// For each payload, the lane whose query found it.
    #[inline]
    pub fn lanes(&self) -> &[u32] {
        &self.lanes[..self.len]
    }

    /// Leaves the payloads in the order of their lanes, and returns where each lane's start, and the last one's end.
    #[inline]
    pub fn by_lane(&self, payloads: &mut Vec<u32>) -> [u32; LANES + 1] {
        let mut starts = [0; LANES + 1];
        self.lanes().iter().for_each(|&lane| starts[lane as usize % LANES] += 1);
        let mut end = 0;
        for start in &mut starts {
            end += *start;
            *start = end;
        }
        payloads.resize(self.len, 0);
        for (&lane, &payload) in self.lanes().iter().zip(self.payloads()) {
            let start = &mut starts[lane as usize % LANES];
            *start -= 1;
            payloads[*start as usize] = payload;
        }
        starts
    }

    /// Makes both vectors at least this long.
    #[inline(always)]
    pub(crate) fn reserve(&mut self, length: usize) {
        if length > self.payloads.len() {
            self.grow(length);
        }
    }

    #[cold]
    fn grow(&mut self, length: usize) {
        self.payloads.resize(2 * length.max(2 * LANES), 0);
        self.lanes.resize(self.payloads.len(), 0);
    }
}

/// Some runs of entries that a query must look at. They are listed first, so that their waits for memory overlap.
#[derive(Clone, Copy, Debug, Default)]
pub struct Probe {
    pub firsts: [u32; RUNS],
    pub ends: [u32; RUNS],
    pub lane: u32,
    pub mark: u32,
}

impl Probe {
    /// How many entries it has.
    #[inline(always)]
    pub fn len(&self) -> u32 {
        (0..RUNS).map(|run| self.ends[run].wrapping_sub(self.firsts[run])).fold(0, u32::saturating_add)
    }
}

/// A search along a chain for the points of one bucket.
#[derive(Clone, Copy, Debug)]
pub struct Walk {
    pub bucket: u32,
    pub entry: u32,
    pub lane: u8,
    /// How many it has yet to find.
    pub left: u8,
}
