//! How a push is getting on, and what is asked of its next pass.

use crate::Settings;
use crate::advance::Advance;
use crate::find::Overlaps;

/// The passes that may take the imbalances of the settings, and the least share of those that a later one asks for.
const LENIENT: f32 = 4.0;
const STRICTEST: f32 = 0.1;

/// Walls and fixed bodies damp slips only after so many passes, since along a flat wall the rows are exact.
const UNDAMPED: u32 = 3;

/// A mean load of so many times drag and thickness takes the damping of the settings from the start, up to so many
/// times. More would save sweeps, but would loosen a colony as friction does.
const HEAVY: f32 = 6.0;
const HEAVIEST: f32 = 1.5;

/// Each of the first so many troubles adds the damping of the settings, and each adds this share of it.
const EARLY: u32 = 3;
const ANNEALING: f32 = 0.05;

/// By what factor the steps of bodies that buckle grow in a pass, at least.
const BUCKLING: f32 = 1.05;

/// Crushed contacts are giving way if the excess falls to this share of its least so far.
const FALLING: f64 = 0.8;

/// A number that fades is followed only down to this share of the most that it has been.
const FADED: f64 = 0.01;

/// The greatest ratio of a series of changes, and how many times its sum counts.
const SLOWEST: f64 = 0.85;
const CREEP: f64 = 3.0;

/// Follows a number that should come to rest.
pub struct Trend {
    pub last: f64,
    greatest: f64,
    last_change: f64,
}

/// Follows a number that should fall.
#[derive(Default)]
pub struct Fall {
    least: Option<f64>,
    idle: u32,
}

#[derive(Default)]
pub struct Progress {
    /// Whether there was no table to start from.
    is_cold: bool,
    /// The strides so far, and the passes since the last.
    strides: u32,
    passes: u32,
    /// The last excess, and how often it has risen since time last passed.
    excess: Option<f64>,
    setbacks: u32,
    /// The excess in the passes with a crushed contact.
    crushed: Fall,
    is_shaken: bool,
    /// The longest step of the last pass.
    longest: f32,
}

impl Trend {
    pub fn new(first: f64) -> Self {
        Self { last: first, greatest: first, last_change: 0.0 }
    }

    /// Whether its next value is within a share of the last, or differs by next to nothing. If it creeps one way, all
    /// the changes that are yet to come are taken to form a geometric series, and count several times over.
    ///
    /// A slow fall counts so only in a chain. Other bodies find a slightly easier packing in each pass, without end.
    pub fn rests(&mut self, next: f64, share: f64, nothing: f64, is_chain: bool) -> bool {
        let change = next - self.last;
        let may_creep = self.last_change != 0.0 && (change > 0.0 || is_chain);
        let ratio = if may_creep { (change / self.last_change).clamp(0.0, SLOWEST) } else { 0.0 };
        *self = Self { last: next, greatest: self.greatest.max(next), last_change: change };
        change.abs() * (CREEP * ratio / (1.0 - ratio)).max(1.0)
            <= share * next.max(FADED * self.greatest) + nothing
    }
}

impl Fall {
    /// Returns how many times in a row it has failed to get below a share of its least.
    pub fn note(&mut self, number: f64, share: f64) -> u32 {
        if self.least.is_some_and(|least| number > share * least) {
            self.idle += 1;
        } else {
            *self = Self { least: Some(number), idle: 0 };
        }
        self.idle
    }
}

impl Progress {
    pub fn new(is_cold: bool) -> Self {
        Self { is_cold, ..Self::default() }
    }

    /// Takes in a pass, with the overlaps that it started from.
    pub fn note(&mut self, overlaps: &Overlaps, is_crushed: bool, advance: Advance, longest: f32) {
        self.strides += u32::from(advance.is_stride());
        self.passes = if advance.is_stride() { 0 } else { self.passes + 1 };
        let has_risen = self.excess.replace(overlaps.excess).is_some_and(|last| overlaps.excess > last);
        self.setbacks = if advance.is_travel { 0 } else { self.setbacks + u32::from(has_risen) };
        // Steps that get longer show that something is buckling.
        let is_buckling = longest > BUCKLING * std::mem::replace(&mut self.longest, longest);
        if is_crushed && !advance.is_stride() && !is_buckling {
            self.crushed.note(overlaps.excess, FALLING);
        }
    }

    /// Multipliers converge only if the forces are balanced ever more finely. A self-stress has nothing to converge to.
    pub fn strictness(&self, is_stressed: bool) -> f32 {
        match (is_stressed, self.is_cold) {
            (true, _) => 1.0,
            (false, true) => STRICTEST,
            (false, false) => (LENIENT / self.passes as f32).clamp(STRICTEST, 1.0),
        }
    }

    /// How many times the damping of the settings is used: between bodies that give way, and against others. Drag is too
    /// weak to keep slips short under a self-stress, or if the mean `load` is more than drag times thickness.
    pub fn damping(&self, is_stressed: bool, load: f32) -> [f32; 2] {
        let troubles = self.passes + self.setbacks + if is_stressed { UNDAMPED } else { 0 };
        // More would keep a row of bodies from buckling, so it comes only slowly.
        let count = |troubles: u32| troubles.min(EARLY) as f32 + ANNEALING * troubles as f32;
        let of_load = if load > 1.0 { (load / HEAVY).min(HEAVIEST) } else { 0.0 };
        [of_load + count(troubles), count(troubles.saturating_sub(UNDAMPED))]
    }

    pub fn is_stuck(&self, settings: &Settings) -> bool {
        self.crushed.idle >= settings.patience
    }

    /// True once, when a self-stress has kept up overlaps for some passes.
    pub fn needs_a_shake(&mut self, is_stressed: bool) -> bool {
        let is_due = is_stressed && self.passes >= EARLY && self.excess > Some(0.0);
        is_due && !std::mem::replace(&mut self.is_shaken, true)
    }

    /// No body has gone farther than so many thicknesses.
    pub fn distance(&self, settings: &Settings) -> f32 {
        2.0 * settings.stride * (self.strides + 1) as f32
    }

    pub fn has_gone_too_far(&self, settings: &Settings) -> bool {
        self.strides as f32 * settings.pulled_stride > settings.travel
    }

    pub fn has_stalled(&self, settings: &Settings) -> bool {
        self.passes > settings.passes || self.has_gone_too_far(settings)
    }
}
