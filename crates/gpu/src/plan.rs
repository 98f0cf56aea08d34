//! What the host and the kernels share: the plan, which only the control writes, and the counters, which all do.

use bytemuck::{Pod, Zeroable};

/// The invocations of a workgroup, and the most workgroups along one axis of a dispatch.
pub const GROUP: u32 = 128;
pub const GROUPS_ACROSS: u32 = 65535;
/// How many cells an invocation empties.
pub const CLEARED: u32 = 16;
/// The words of a cache line.
pub const LINE: u32 = 32;
/// The quads of a redex.
pub const REDEX: u32 = 5;
/// Slots and pieces are numbered below this.
pub const MOST_SLOTS: u32 = 1 << 30;
/// A search gives up once it has found this many lists of redexes.
const FLOOD: u32 = 256;
/// How many races a tick may have, besides a few for each entity.
pub const MOST_GENERATIONS: u32 = 50_000;

/// Declares a struct of words, and the same in WGSL.
macro_rules! plan {
    ($($(#[$note:meta])* $field:ident)*) => {
        #[derive(Clone, Copy, Debug, Pod, Zeroable)]
        #[repr(C)]
        pub struct Plan {
            /// For each kernel of the stage, its workgroups along each axis and its items.
            pub sizes: [[u32; 4]; 3],
            $($(#[$note])* pub $field: u32,)*
        }

        const FIELDS: &[&str] = &[$(stringify!($field)),*];
    };
}

plan! {
    /// Where the tables start, in the heap of quads.
    entities pieces redexes terms offer_nodes room_nodes footprint_nodes orientations
    /// And in the heap of words.
    hindrances tour entrants claims first_offers trees fates bodies cursors queues outcomes leaders
    offer_heads offer_owners room_heads room_owners footprint_heads footprint_owners
    /// What they can hold.
    most_slots most_pieces most_redexes most_offer_nodes most_room_nodes
    most_offer_heads most_room_heads most_footprint_heads most_entities
    /// What they must hold if the run is to go on.
    wanted_slots wanted_pieces wanted_room_nodes
    /// The keys of the run, and of the host's latest round.
    key_low key_high round_low round_high
    /// The slots in use, those of them that are gone, and the entities that a frame would show.
    slots gone population first_slots
    /// How many of the first slots the tour has.
    toured
    next_id_low next_id_high next_channel_low next_channel_high
    /// The stage that runs or comes next, and the lap's own.
    stage is_running position stages_used is_closing halt
    tick last_tick has_changed has_instants
    /// Counts that tell the random numbers of a tick apart, and the races that it has had.
    phase move_phase cascade timeless
    /// Who takes part.
    is_everyone generation
    /// Whether a stage goes on with what is in a queue, which queue that is, and its length.
    resumes queue queued
    /// The move phase.
    movers first_proposal first_pass this_pass turn transforms has_progressed
    /// The grids.
    is_room_entered after_room room_mask room_width widest
    are_offers_entered enters rebuilds offer_mask first_offer offer_count
    footprint_mask widest_footprint
    /// The race, and the window of turns that is listed.
    tempo retries listed staged births igniter is_narrowed narrowings
    floor_end floor_duration floor_low floor_high
    ceiling_end ceiling_duration ceiling_low ceiling_high
    /// Which quad of each row moves while gaps are closed.
    moved_quad
    /// It is 2, which no compiler can know.
    two
}

/// Declares an enum, and a constant for each of its variants in WGSL.
macro_rules! numbered {
    ($(#[$note:meta])* $name:ident $prefix:literal $(apart $apart:ident)?: $($variant:ident)*) => {
        $(#[$note])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($variant),*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            fn constants() -> String {
                Self::ALL.iter().map(|&it| constant(&format!("{}_{}", $prefix, shouted(&format!("{it:?}"))), it as u32 $(* $apart)?)).collect()
            }
        }
    };
}

numbered! {
    /// A part of a tick, with up to three kernels.
    Stage "STAGE": Between Room Move Contest Arrive Turned Bid Search Unfold Outline Footprints Claim Fit Commit Raced Release
}

numbered! {
    /// Why the control does no more.
    Halt "HALT": None Done Full Fault Entities Cascade
}

numbered! {
    /// Which redexes a race is among.
    Tempo "TEMPO": Moving Instant Timed
}

numbered! {
    /// The first words of their heap, each in a cache line of its own.
    Count "COUNT" apart LINE: Faults FaultCode FaultFirst FaultSecond Widest WidestFootprint Room Entrants Queued Transforming Moved
    Redexes Pieces Undecided Leaders FirstIgniter Igniter Stuck Freed InstantsMade Taken Heirless Births Channels Spent
    Released Overflowed Toured
}

numbered! {
    /// Moves that are tried, those that walls refuse, those that need room, those of them that find it, and redexes.
    Statistic "STATISTIC": Tried Walled Contended Arrived Reactions Stuck
}

numbered! {
    /// The words of a state's hindrances.
    Hindrance "HINDRANCE": Placed Stuck Reflectable Unreflected
}

/// The statistics follow the counters, in shards that each have a cache line.
pub const STATISTICS: u32 = LINE * Count::ALL.len() as u32;
pub const SHARDS: u32 = 32;
pub const AFTER_STATISTICS: u32 = STATISTICS + LINE * SHARDS;

impl Count {
    pub fn address(self) -> usize {
        (LINE * self as u32) as usize
    }
}

fn constant(name: &str, number: u32) -> String {
    format!("const {name} = {number}u;\n")
}

/// `FirstIgniter` as `FIRST_IGNITER`.
fn shouted(name: &str) -> String {
    let letters = name.chars().enumerate().flat_map(|(index, letter)| {
        (index > 0 && letter.is_uppercase()).then_some('_').into_iter().chain([letter.to_ascii_uppercase()])
    });
    letters.collect()
}

/// All of that in WGSL.
pub fn declarations() -> String {
    let fields: String = FIELDS.iter().map(|field| format!("{field}: u32, ")).collect();
    let numbers = [
        ("GROUP", GROUP),
        ("GROUPS_ACROSS", GROUPS_ACROSS),
        ("CLEARED", CLEARED),
        ("REDEX", REDEX),
        ("MOST_SLOTS", MOST_SLOTS),
        ("FLOOD", FLOOD),
        ("MOST_GENERATIONS", MOST_GENERATIONS),
        ("STATISTICS", STATISTICS),
        ("LINE", LINE),
        ("SHARDS", SHARDS),
        ("HINDRANCES", Hindrance::ALL.len() as u32),
    ];
    let enums = [
        Stage::constants,
        Halt::constants,
        Tempo::constants,
        Count::constants,
        Statistic::constants,
        Hindrance::constants,
    ];
    format!("struct Plan {{ sizes: array<vec4u, 3>, {fields}}}\n")
        + &numbers.map(|(name, number)| constant(name, number)).concat()
        + &enums.map(|constants| constants()).concat()
}
