//! Counter-based random numbers: each is a hash of what it is for, so no order of work or of storage can change it.

use serde::{Deserialize, Serialize};

/// Every use of randomness.
#[derive(Clone, Copy)]
pub enum Purpose {
    /// The direction of a move.
    Direction,
    /// The axis of a turn.
    Turn,
    /// Which of several `mov` branches.
    MoveBranch,
    /// The order in which moves act.
    Priority,
    /// The clocks of a bid, and their partners.
    Clock,
    /// The same at rate `inf`.
    Instant,
    /// The duration of a `delay` under `parallel`, which lasts until it has room.
    Duration,
    /// The next clocks of a bid, or the next candidates for an event among counts.
    Renewal,
    /// The arrangements of products.
    Arrangement,
    /// The places of a `run`.
    Populate,
    /// The time and the reaction of an event among counts.
    Event,
    /// Which individuals take part in such an event.
    Individual,
    /// The axes about which an entity spins.
    Spin,
    /// The length of a `wait`.
    Wait,
    /// The random values of a continuation or a `run`.
    Chance,
    /// The direction in which a point or a sphere of a `run` first swims.
    Heading,
    /// The draws in the condition of a `remove`.
    Removal,
    /// Whether a bond breaks in a tick.
    Breaking,
    /// Whether one forms.
    Forming,
}

/// A node in the tree of all random numbers: seed, run, round, purpose, branch, id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Key(pub u64);

impl Key {
    pub fn of_run(seed: u64, run: u64) -> Self {
        Self(0).with(seed).with(run)
    }

    /// A child: the output of the SplitMix64 generator at that index, with this key as its seed. No two children of
    /// one key are equal.
    #[inline(always)]
    pub fn with(self, index: u64) -> Self {
        let bits = self.0.wrapping_add(index.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        Self(bits ^ bits >> 31)
    }

    /// The child for a purpose. Its index is beyond those of any stream or round.
    #[inline(always)]
    pub fn to(self, purpose: Purpose) -> Self {
        self.with(u64::MAX - 1 - purpose as u64)
    }

    /// From 0 up to 1: the first number of its [`stream`](Self::stream).
    #[inline(always)]
    pub fn uniform(self) -> f64 {
        f64::from_bits(1.0_f64.to_bits() | self.0 >> 12) - 1.0
    }

    /// That, rounded down to 31 bits and times 2^31, which takes fewer operations.
    #[inline(always)]
    pub fn leading(self) -> i32 {
        (self.0 >> 33) as i32
    }

    /// −ln(1 − u) of its [`uniform`](Self::uniform) number u, which has mean 1 and, but for rounding, is never below u.
    #[inline(always)]
    pub fn exponential(self) -> f64 {
        0.0 - logarithm(1.0 - self.uniform())
    }

    /// Whether that is less than a number. Most are told without a logarithm.
    #[inline(always)]
    pub fn is_within(self, hazard: f64) -> bool {
        self.uniform() < hazard && self.exponential() < hazard
    }

    #[inline(always)]
    pub fn stream(self) -> Stream {
        Stream { key: self, drawn: 0 }
    }
}

/// ln x for a normal positive x, in plain arithmetic that all vector units do alike.
///
/// With x = 2^e m and s = (m − 1) / (m + 1), ln x = e ln 2 + 2 (s + s³/3 + s⁵/5 + ...).
#[inline(always)]
fn logarithm(x: f64) -> f64 {
    const TWO_TO_THE_52: f64 = (1_u64 << 52) as f64;
    let least = std::f64::consts::FRAC_1_SQRT_2.to_bits();
    let shifted = x.to_bits() + (1.0_f64.to_bits() - least);
    let exponent = f64::from_bits(TWO_TO_THE_52.to_bits() | shifted >> 52) - (TWO_TO_THE_52 + 1023.0);
    let mantissa = f64::from_bits((shifted & ((1 << 52) - 1)) + least);
    let s = (mantissa - 1.0) / (mantissa + 1.0);
    let s2 = s * s;
    let s4 = s2 * s2;
    let even = 1.0 + s4 * (1.0 / 5.0 + s4 * (1.0 / 9.0 + s4 * (1.0 / 13.0 + s4 * (1.0 / 17.0))));
    let odd = 1.0 / 3.0 + s4 * (1.0 / 7.0 + s4 * (1.0 / 11.0 + s4 * (1.0 / 15.0 + s4 * (1.0 / 19.0))));
    exponent * std::f64::consts::LN_2 + 2.0 * s * (even + s2 * odd)
}

/// A key's own number, then those of its children.
#[derive(Clone, Debug)]
pub struct Stream {
    key: Key,
    drawn: u64,
}

impl Stream {
    /// Whether it has given any number.
    pub fn is_used(&self) -> bool {
        self.drawn > 0
    }

    #[inline(always)]
    fn next(&mut self) -> Key {
        self.drawn += 1;
        if self.drawn == 1 { self.key } else { self.key.with(self.drawn) }
    }

    /// From 0 up to 1.
    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        self.next().uniform()
    }

    /// With mean 1.
    #[inline(always)]
    pub fn exponential(&mut self) -> f64 {
        self.next().exponential()
    }

    /// From 0 up to `count`.
    #[inline(always)]
    pub fn below(&mut self, count: usize) -> usize {
        ((u128::from(self.next().0) * count as u128) >> 64) as usize
    }

    /// In the form that geometry takes.
    #[inline(always)]
    pub fn source(&mut self) -> impl FnMut() -> f64 {
        || self.uniform()
    }

    /// One of some items, each with a chance in proportion to its weight. The weights add up to `total`.
    #[inline]
    pub fn pick<Item>(&mut self, items: &[Item], weight: impl Fn(&Item) -> f64, total: f64) -> usize {
        if items.len() == 1 {
            return 0;
        }
        let mut left = self.uniform() * total;
        for (index, item) in items.iter().enumerate() {
            left -= weight(item);
            if left < 0.0 {
                return index;
            }
        }
        items.len() - 1
    }

    pub fn shuffle<Item>(&mut self, items: &mut [Item]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_logarithm_is_right_to_rounding() {
        let uniforms = (0..100_000).map(|index| Key(1).with(index).uniform());
        for x in uniforms.flat_map(|u| [u, u.powi(9), 1.0 - u * 1e-9]).chain([1.0, 0.5, f64::EPSILON]) {
            assert!((logarithm(x) - x.ln()).abs() <= 4.0 * f64::EPSILON * x.ln().abs(), "{x}");
        }
    }
}
