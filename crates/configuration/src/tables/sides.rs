//! Which states may offer each end of each global channel.

use bioscape_model::{Branch, Channel, Direction, Model, Prefix, StateIndex, Value};
use smallvec::SmallVec;

use super::survey::fixed;
use super::survey::passed_channels;

/// The senders or the receivers of a global channel.
pub struct Side {
    pub channel: Channel,
    pub direction: Direction,
    /// Whether it has a range, so that its members are found by place.
    pub is_local: bool,
    /// The branches that may be on it, in order.
    pub branches: Vec<(StateIndex, u32)>,
    /// The most of them in one state.
    pub multiplicity: u32,
    /// The weight of those branches, if they all have one and are always offered.
    pub sole_weight: Option<f64>,
    /// Whether a member can move.
    pub is_mobile: bool,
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
    pub fn new(model: &Model, diameter: f64) -> Self {
        let side = |channel: Channel, direction: Direction| Side {
            channel,
            direction,
            is_local: channel.radius < diameter,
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
        if !side.is_local {
            self.is_pooled[state] = true;
        } else if in_state == 1 {
            self.local_of[state].push(index as u32);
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
        self.all.get(index).filter(|side| side.is_local)
    }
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
