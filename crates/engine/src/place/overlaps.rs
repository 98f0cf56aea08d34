//! Bodies that take room, and whether an overlap gets deeper.

use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Periods, Space};

/// Depths that differ by less than this share of a thickness are the same.
pub(super) const ROUNDING: f64 = 1e-9;

/// A body that takes room.
#[derive(Clone, Copy)]
pub struct Occupant {
    pub body: Body,
    pub footing: Footing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Footing {
    /// It has `drag`.
    Yielding,
    /// It has none.
    Fixed,
    /// It is in a jam.
    Held,
}

impl Footing {
    #[inline]
    pub(super) fn of(has_drag: bool, is_held: bool) -> Self {
        match (has_drag, is_held) {
            (false, _) => Self::Fixed,
            (true, false) => Self::Yielding,
            (true, true) => Self::Held,
        }
    }
}

impl Occupant {
    #[inline]
    pub fn of(tables: &Tables, store: &Store, slot: Slot) -> Self {
        let footing = Footing::of(tables.kinds[store.state(slot)].has_drag, store.is_held(slot));
        Self { body: store.body(tables, slot), footing }
    }
}

pub(super) fn thinner(a: &Body, b: &Body) -> f64 {
    a.shape.thickness().min(b.shape.thickness())
}

/// Whether a body lies deeper in another than it did.
pub fn deepens(before: &Body, after: &Body, other: &Body, periods: &Periods) -> bool {
    let depth = after.depth_in(other, periods);
    depth > 0.0 && depth > before.depth_in(other, periods) + ROUNDING * thinner(after, other)
}

/// Whether a body lies no deeper in the walls than some depth.
pub fn sinks_no_deeper(space: &Space, body: &Body, depth: f64) -> bool {
    depth > 0.0 && space.depth_of(body) <= depth.min(f64::MAX) + ROUNDING * body.shape.thickness()
}
