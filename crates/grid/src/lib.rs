//! A sparse neighbour grid: which of many points may lie within a radius of another?
//!
//! Points are counting-sorted into a hash table of cells in which neighbours along x are adjacent, so a query
//! reads four short runs of memory, each with one vector compare. Memory follows the number of points, never the
//! size of the world.
//!
//! Every answer is a **superset**, in no fixed order and perhaps with repeats. Callers test what they get
//! exactly, so no result depends on the grid's layout, its history, the threads or the vector width.

mod batch;
mod build;
mod chains;
mod hits;
mod images;
mod lattice;
mod probe;
mod query;
mod recent;

use bioscape_geometry::{Periods, Vector};
use bioscape_machine::{LANES, Level};

pub use batch::{Batch, Coordinates};
pub use build::Staging;
pub use chains::{Chains, Consecutive};
pub use hits::Hits;

use lattice::Lattice;
use recent::Recent;

/// How many entries one vector compare covers.
const WIDTH: usize = 8;

/// Points, each with a number that the caller chose.
#[derive(Clone, Debug)]
pub struct Grid {
    level: Level,
    periods: Periods,
    lattice: Lattice,
    /// How many entries there are. The vectors may be longer than they need to be.
    sorted: usize,
    /// For each bucket, the index of its first entry; then the number of entries.
    starts: Vec<u32>,
    /// The entries' coarse coordinates, with [`WIDTH`] more so that the last can be loaded as a vector.
    marks: Vec<u32>,
    payloads: Vec<u32>,
    /// The most entries in one bucket.
    fullest: u32,
    /// Whether a query's runs are often longer than a vector.
    has_long_runs: bool,
    recent: Recent,
    /// For how many more builds the points are taken to be clustered.
    clustered_for: u32,
}

impl Grid {
    /// An empty grid that is fastest for queries of about this radius, which must be positive.
    pub fn new(level: Level, periods: Periods, radius: f64) -> Self {
        Self {
            level,
            periods,
            lattice: Lattice::scattered(Vector::ZERO, radius, 0),
            sorted: 0,
            starts: Vec::new(),
            marks: Default::default(),
            payloads: Vec::new(),
            fullest: 0,
            has_long_runs: false,
            recent: Recent::new(radius),
            clustered_for: 0,
        }
    }

    /// Adds one point. Nothing is ever removed: callers recognise what is out of date, and rebuild.
    pub fn insert(&mut self, point: Vector, payload: u32) {
        self.recent.insert(point, payload);
    }

    /// Forgets every point.
    pub fn clear(&mut self, radius: f64) {
        self.sorted = 0;
        self.recent.clear(radius);
    }

    /// Whether it has no point.
    pub fn is_empty(&self) -> bool {
        self.sorted == 0 && self.recent.len() == 0
    }

    /// Whether so much was inserted that a rebuild would pay.
    pub fn is_worn(&self) -> bool {
        self.recent.len() > self.sorted / 8 + LANES
    }
}
