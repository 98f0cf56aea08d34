//! The columns of a page that only some states have.

use bioscape_geometry::Rotation;
use bioscape_machine::{LANES, lanes_where};
use bioscape_model::{Between, Channel, Declaration, Value};
use bioscape_push::Memory;
use serde::{Deserialize, Serialize};

use super::origin::Origin;
use super::page::Column;
use crate::bonds::Holding;
use crate::shapes::Shapes;
use crate::time::Moment;

/// The deadline of a `wait` that has found no room under `sequential`. It then races as if its rate were `inf`.
pub const OVERDUE: f64 = f64::NEG_INFINITY;

/// Each list is empty until it is first written.
#[derive(Clone, Debug, Default)]
pub struct Extras {
    /// A column for each argument. A channel is there by its id.
    pub arguments: Vec<Column>,
    /// For each argument that is a channel, the rest of each lane's.
    channels: Vec<Vec<(f64, f64, Between, f32)>>,
    pub orientations: Vec<Rotation>,
    /// Those that depend on arguments.
    pub shapes: Shapes,
    /// When a timed or spent lane's timer ends.
    pub timers: Vec<Moment>,
    /// For each `wait` branch, when it ends: NaN while it is not running, and [`OVERDUE`] if it has been stuck.
    pub deadlines: Vec<Column>,
    pub(super) origins: Vec<Origin>,
    pub pushed: Vec<Pushed>,
    pub holdings: Vec<Holding>,
    /// While arguments change, the lanes that a jam keeps from it.
    pub stalled: u64,
}

impl Extras {
    #[inline]
    pub fn argument(&self, index: usize, lane: usize) -> Value {
        let number = self.arguments[index][lane];
        match self.channels.get(index).and_then(|column| column.get(lane)) {
            Some(&(rate, radius, between, tether)) => {
                Value::Channel(Channel { id: number as u64, rate, radius, between, tether })
            }
            None => Value::Number(number),
        }
    }

    #[inline]
    pub fn frame(&self, lane: usize) -> impl ExactSizeIterator<Item = Value> {
        (0..self.arguments.len()).map(move |index| self.argument(index, lane))
    }

    #[inline]
    pub fn set_argument(&mut self, index: usize, lane: usize, value: Value) {
        if self.arguments.len() <= index {
            self.arguments.resize(index + 1, [0.0; LANES]);
        }
        self.arguments[index][lane] = value.number();
        if let Value::Channel(channel) = value {
            if self.channels.len() <= index {
                self.channels.resize(index + 1, Vec::new());
            }
            set_lane(
                &mut self.channels[index],
                lane,
                (channel.rate, channel.radius, channel.between, channel.tether),
            );
        }
    }

    /// The id and the length of each tether that a lane holds.
    #[inline]
    pub fn tethers(&self, lane: usize) -> impl Iterator<Item = (u64, f32)> {
        let columns = self.arguments.iter().zip(&self.channels);
        let channels = columns.filter_map(move |(ids, rest)| Some((ids[lane] as u64, rest.get(lane)?.3)));
        channels.filter(|(_, length)| length.is_finite())
    }

    #[inline]
    pub fn origin(&self, lane: usize) -> Origin {
        self.origins.get(lane).copied().unwrap_or(Origin::OWN)
    }

    #[inline]
    pub fn set_origin(&mut self, lane: usize, origin: Origin) {
        set_unusual(&mut self.origins, lane, origin, Origin::OWN);
    }

    #[inline]
    pub fn holding(&self, lane: usize) -> Holding {
        self.holdings.get(lane).copied().unwrap_or_default()
    }

    #[inline]
    pub fn set_holding(&mut self, lane: usize, holding: Holding) {
        set_unusual(&mut self.holdings, lane, holding, Holding::default());
    }

    /// Gives a lane some deadlines, and leaves its other waits not running.
    #[inline]
    pub fn set_deadlines(&mut self, lane: usize, deadlines: impl ExactSizeIterator<Item = f64>) {
        if self.deadlines.len() < deadlines.len() {
            self.deadlines.resize(deadlines.len(), [f64::NAN; LANES]);
        }
        for (column, deadline) in self.deadlines.iter_mut().zip(deadlines.chain(std::iter::repeat(f64::NAN)))
        {
            column[lane] = deadline;
        }
    }

    /// Gives each global channel among the arguments the rate and the radius that it is declared with.
    pub fn adopt_channels(&mut self, declared: &[Declaration]) {
        for (ids, channels) in self.arguments.iter().zip(&mut self.channels) {
            for (&id, channel) in ids.iter().zip(channels) {
                if let Some(Declaration { channel: Channel { rate, radius, between, .. }, .. }) =
                    declared.get(id as usize)
                {
                    *channel = (*rate, *radius, *between, f32::INFINITY);
                }
            }
        }
    }

    /// Whether it holds nothing, but perhaps timers.
    pub fn is_bare(&self) -> bool {
        let Self {
            arguments,
            channels: _,
            orientations,
            shapes,
            timers: _,
            deadlines,
            origins,
            pushed,
            holdings,
            stalled: _,
        } = self;
        shapes.is_empty()
            && holdings.is_empty()
            && [arguments.len(), orientations.len(), deadlines.len(), origins.len(), pushed.len()] == [0; 5]
    }

    /// Gives a lane what a lane of another page has, but for its timer.
    pub fn copy(&mut self, lane: usize, source: &Self, from: usize) {
        self.arguments.reserve_exact(source.arguments.len() - self.arguments.len());
        source.frame(from).enumerate().for_each(|(index, value)| self.set_argument(index, lane, value));
        if let Some(&orientation) = source.orientations.get(from) {
            set_lane(&mut self.orientations, lane, orientation);
        }
        if !source.shapes.is_empty() {
            self.shapes.set(lane, source.shapes.get(from));
        }
        self.set_deadlines(lane, source.deadlines.iter().map(|column| column[from]));
        self.set_origin(lane, source.origin(from));
        self.set_pushed(lane, source.pushed(from));
        self.set_holding(lane, source.holding(from));
    }
}

/// Writes to a list that is empty or has an item for each lane.
#[inline]
pub fn set_lane<Item: Copy>(items: &mut Vec<Item>, lane: usize, item: Item) {
    match items.get_mut(lane) {
        Some(own) => *own = item,
        None => *items = vec![item; LANES],
    }
}

/// Likewise to one that stays empty for as long as every item is the usual one.
#[inline]
fn set_unusual<Item: Copy + PartialEq>(items: &mut Vec<Item>, lane: usize, item: Item, usual: Item) {
    if items.is_empty() && item != usual {
        *items = vec![usual; LANES];
    }
    if let Some(own) = items.get_mut(lane) {
        *own = item;
    }
}

/// The number of no jam.
pub const NO_JAM: u32 = 0;

/// An entity's products inherit it. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pushed {
    pub memory: Memory,
    /// The jam that holds it to the paper's rules, as if it had no `drag`.
    pub jam: u32,
}

impl Extras {
    #[inline]
    pub fn pushed(&self, lane: usize) -> Pushed {
        self.pushed.get(lane).copied().unwrap_or_default()
    }

    #[inline]
    pub fn set_pushed(&mut self, lane: usize, pushed: Pushed) {
        set_unusual(&mut self.pushed, lane, pushed, Pushed::default());
    }

    /// The lanes that a jam holds, and perhaps some empty ones.
    #[inline]
    pub fn held(&self) -> u64 {
        if self.pushed.is_empty() { 0 } else { lanes_where(|lane| self.pushed[lane].jam != NO_JAM) }
    }
}
