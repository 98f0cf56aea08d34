//! Every threshold at which the engine changes its method, so that tests can take small models down both paths.

use bioscape_machine::Level;

/// How results are computed. Only [`draws`](Self::draws) changes a seed's numbers, and nothing their distribution.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// The vector width.
    pub level: Level,
    /// From this many lanes of a page on, it is worked on whole. Without that, `growing` takes twice as long.
    pub whole_page: u32,
    /// From this many on, bodies move in a contest, not in turn.
    pub contest: usize,
    /// From this many on, redexes are decided in rounds, not in turn.
    pub rounds: usize,
    /// The same on one thread, where rounds gain only from their order in memory.
    pub rounds_alone: usize,
    /// At most this many redexes are planned at once.
    pub plans: usize,
    /// From this many on, additions to an index are sorted, not inserted. Without that, `colony` takes a ninth longer.
    pub sorted: usize,
    /// From this many on, the sparse members of a side are chained, not sorted.
    pub chained: usize,
    /// A body whose step is at most this share of its reach needs no entry for its proposal. With entries for
    /// all, `crowd` takes a third longer.
    pub short_step: f64,
    /// With more siblings than this, overlaps among them are found with a grid.
    pub siblings: usize,
    /// A bid that may have more candidates than this does not look at them all to count its partners.
    pub candidates: u32,
    /// If one partner gives a bid a greater chance than this, no bound on its partners is tried: it would drop too few.
    pub bounded_chance: f64,
    /// Nor is one tried for fewer of a page's bids than this.
    pub bounded_lanes: usize,
    /// Up to this many bids search one by one, which defines what a batch of them must find.
    pub lone_seekers: usize,
    /// From this many entities on, the store keeps them in the order of their places. Fewer fit in a cache in any order.
    /// Without that, `churn` takes an eighth longer.
    pub by_place: u64,
    /// When the rounds leave their redexes to the plain loop.
    pub patience: Patience,
    /// Whether the store is shuffled at every chance, not regrouped when it is worn.
    pub shuffles: bool,
    /// Which method draws a clock.
    pub draws: Draws,
}

/// The most that redexes may need, if they are to be decided in rounds.
#[derive(Clone, Copy, Debug)]
pub struct Patience {
    /// The rounds.
    pub rounds: u32,
    /// The products of any one.
    pub products: u64,
    /// The pieces of each, on average.
    pub pieces: usize,
    /// The rivals of each, on average.
    pub rivals: usize,
}

/// The thresholds between methods that use random numbers differently.
#[derive(Clone, Copy, Debug)]
pub struct Draws {
    /// A bid with more partners in range than this thins a crowd. With no range, an eighth as many will do.
    pub crowd: usize,
    /// A bid with more partners than this, and more redexes to expect, lists them a stretch of time at a time.
    pub listed: usize,
    /// With more reactions among counts than this, one is picked through a tree of sums.
    pub reactions: usize,
    /// Under `race`, a channel is thinned if a pair is at least this many times likelier to be in its range than to
    /// react in a tick when it is. Without that, `far` takes ten times as long.
    pub thinned: f64,
    /// A continuation that may take more steps than this is unfolded, not rewritten.
    pub rewritten: usize,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            level: Level::new(),
            whole_page: 8,
            contest: 48,
            rounds: 48,
            rounds_alone: 768,
            plans: 1 << 18,
            sorted: 128,
            chained: 2048,
            short_step: 0.6,
            siblings: 64,
            candidates: 4096,
            bounded_chance: 0.25,
            bounded_lanes: 16,
            lone_seekers: 3,
            by_place: 2048,
            patience: Patience { rounds: 200, products: 4096, pieces: 64, rivals: 256 },
            shuffles: false,
            draws: Draws { crowd: 256, listed: 8, reactions: 32, thinned: 16.0, rewritten: 1024 },
        }
    }
}

impl Tuning {
    /// The plain loops that define each result, however large the model.
    pub fn in_turn() -> Self {
        Self {
            whole_page: u32::MAX,
            contest: usize::MAX,
            rounds: usize::MAX,
            rounds_alone: usize::MAX,
            sorted: usize::MAX,
            chained: usize::MAX,
            siblings: usize::MAX,
            candidates: u32::MAX,
            bounded_chance: 0.0,
            lone_seekers: usize::MAX,
            by_place: u64::MAX,
            ..Self::default()
        }
    }

    /// The methods for large models, however small the model.
    pub fn as_if_large() -> Self {
        Self {
            whole_page: 1,
            contest: 1,
            rounds: 1,
            rounds_alone: 1,
            plans: 50,
            sorted: 1,
            chained: 1,
            siblings: 1,
            candidates: 4,
            bounded_chance: f64::INFINITY,
            bounded_lanes: 1,
            lone_seekers: 0,
            by_place: 0,
            ..Self::default()
        }
    }
}

impl Draws {
    /// The methods for large models, however small the model.
    pub const AS_IF_LARGE: Self = Self { crowd: 1, listed: 0, reactions: 0, thinned: 0.25, rewritten: 1 };
}
