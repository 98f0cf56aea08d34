//! Which states may offer each end of each global channel.

use bioscape_geometry::{Bounds, Vector};
use bioscape_model::{Branch, Channel, Direction, Model, Prefix, Semantics, StateIndex, Value};
use smallvec::SmallVec;

use super::survey::{fixed, passed_channels};
use crate::tuning::Draws;

/// The senders or the receivers of a global channel.
pub struct Side {
    pub channel: Channel,
    pub direction: Direction,
    pub method: Method,
    /// The branches that may be on it, in order.
    pub branches: Vec<(StateIndex, u32)>,
    /// The most of them in one state.
    pub multiplicity: u32,
    /// The weight of those branches, if they all have one and are always offered.
    pub sole_weight: Option<f64>,
    /// Whether a member can move.
    pub is_mobile: bool,
}

/// How a bid finds its partners on a side.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    /// By place.
    Local,
    /// In a list, since the channel has no range.
    Pooled,
    /// By drawing among all members, wherever they are. The channel is so slow for its range that few are drawn.
    Thinned,
}

/// Two for each global channel.
pub struct Sides {
    pub all: Vec<Side>,
    /// For each state, the local sides that it may be on, each once.
    pub local_of: Vec<SmallVec<[u32; 4]>>,
    /// For each state, whether it may offer a channel that is private or has no range.
    pub is_pooled: Vec<bool>,
    /// The global channels that are ever an argument or a message, in order.
    pub passed: Vec<u64>,
}

#[inline]
pub fn opposite(direction: Direction) -> Direction {
    match direction {
        Direction::Send => Direction::Receive,
        Direction::Receive => Direction::Send,
    }
}

impl Sides {
    pub fn new(model: &Model, world: Bounds, diameter: f64, draws: &Draws) -> Self {
        let methods = methods(model, world, diameter, draws);
        let side = |channel: Channel, direction: Direction| Side {
            channel,
            direction,
            method: methods[channel.id as usize],
            branches: Vec::new(),
            multiplicity: 0,
            sole_weight: None,
            is_mobile: false,
        };
        let mut sides = Self {
            all: model
                .channels
                .iter()
                .flat_map(|declared| {
                    [Direction::Send, Direction::Receive].map(|end| side(declared.channel, end))
                })
                .collect(),
            local_of: vec![SmallVec::new(); model.states.len()],
            is_pooled: vec![false; model.states.len()],
            passed: Vec::new(),
        };
        let passed = (0..).zip(passed_channels(model)).filter(|(_, is_passed)| *is_passed);
        let passed: Vec<u64> = passed.map(|(id, _)| id).collect();
        for (index, state) in model.states.iter().enumerate() {
            let is_mobile = state.branches.iter().any(|branch| branch.prefix == Prefix::Move);
            for (number, branch) in (0..).zip(&state.branches) {
                let Prefix::Offer { direction, channel, .. } = &branch.prefix else { continue };
                let mut add = |id: u64| sides.add(Self::index(id, *direction), (index, number), is_mobile);
                if let Some(Value::Channel(channel)) = channel.constant() {
                    add(channel.id);
                } else {
                    passed.iter().copied().for_each(add);
                    sides.is_pooled[index] = true;
                }
            }
        }
        for side in &mut sides.all {
            let mut weights = side
                .branches
                .iter()
                .map(|&(state, branch)| sure_weight(&model.states[state].branches[branch as usize]));
            side.sole_weight =
                weights.next().flatten().filter(|&first| weights.all(|weight| weight == Some(first)));
        }
        Self { passed, ..sides }
    }

    fn add(&mut self, index: usize, (state, branch): (StateIndex, u32), is_mobile: bool) {
        let side = &mut self.all[index];
        side.branches.push((state, branch));
        let in_state = side.branches_of(state).len() as u32;
        side.multiplicity = side.multiplicity.max(in_state);
        side.is_mobile |= is_mobile;
        match side.method {
            Method::Pooled => self.is_pooled[state] = true,
            Method::Local if in_state == 1 => self.local_of[state].push(index as u32),
            Method::Local | Method::Thinned => {}
        }
    }

    /// The index of a channel's side. That of a private channel is past the last.
    #[inline]
    pub fn index(channel: u64, direction: Direction) -> usize {
        2 * channel as usize + usize::from(direction == Direction::Receive)
    }

    /// A side, if it is a local one.
    #[inline]
    pub fn local(&self, index: usize) -> Option<&Side> {
        self.all.get(index).filter(|side| side.method == Method::Local)
    }

    #[inline]
    pub fn method(&self, index: usize) -> Method {
        self.all.get(index).map_or(Method::Pooled, |side| side.method)
    }
}

/// That of each global channel.
fn methods(model: &Model, world: Bounds, diameter: f64, draws: &Draws) -> Vec<Method> {
    let weight = |branch: &Branch| match &branch.prefix {
        Prefix::Offer { weight, .. } => fixed(weight).unwrap_or(f64::INFINITY),
        _ => 0.0,
    };
    let heaviest = model.states.iter().flat_map(|state| &state.branches).map(weight).fold(0.0, f64::max);
    let tick = model.settings.tick.filter(|_| model.settings.semantics == Semantics::Race);
    let method = |Channel { rate, radius, .. }: Channel| {
        let share_in_range = (Vector::splat(radius) / world.size()).min(Vector::ONE).element_product();
        match tick {
            _ if radius >= diameter => Method::Pooled,
            Some(tick) if draws.thinned * rate * heaviest * heaviest * tick < share_in_range => {
                Method::Thinned
            }
            _ => Method::Local,
        }
    };
    model.channels.iter().map(|declared| method(declared.channel)).collect()
}

/// The weight of an offer that is the same for every instance.
fn sure_weight(branch: &Branch) -> Option<f64> {
    let Prefix::Offer { channel, weight, .. } = &branch.prefix else { return None };
    fixed(weight).filter(|&weight| weight > 0.0 && branch.guard.is_none() && channel.constant().is_some())
}

impl Side {
    #[inline]
    pub fn branches_of(&self, state: StateIndex) -> &[(StateIndex, u32)] {
        let from_state = &self.branches[self.branches.partition_point(|branch| branch.0 < state)..];
        &from_state[..from_state.partition_point(|branch| branch.0 == state)]
    }
}
