//! The equations of a step, and all that is kept while they are solved.

use std::sync::Arc;

use bioscape_machine::{LANES, Level as Width};

use super::limits::Limit;
use crate::group::Group;
use crate::multigrid::{Multigrid, Order, Unknowns};
use crate::pages::{Column, map_stretches};
use crate::pattern::Pattern;
use crate::real::Real;

/// The equations of one group, divided by `V / Δt` so that they are in concentrations.
pub(crate) struct System<Number> {
    pub(super) multigrid: Multigrid<Number>,
    /// Whether the multigrid has each field's weights and holds.
    pub(super) is_connected: Vec<bool>,
    /// For each field, the power of two that is 1 in a correction.
    pub(super) units: Vec<f64>,
    pub(super) residual: Unknowns<Number>,
    /// What a cycle would add to the correction, and what that would leave of the residual.
    pub(super) step: Unknowns<Number>,
    pub(super) rest: Unknowns<Number>,
    pub(super) correction: Unknowns<Number>,
    /// Room for as many as a solve has needed.
    pub(super) directions: Vec<Direction<Number>>,
    /// For each page and field.
    pub(super) gains: Vec<Gains>,
    /// For each field and page, while steps are limited.
    pub(super) limits: Vec<Vec<[Limit; LANES]>>,
    /// For each field, whether a Jacobian of this step had it speed up its own growth.
    pub(super) feeds_itself: Vec<bool>,
    /// For each field, the greatest change of concentration that noise could hide, by the last Jacobian of this step.
    pub(super) loudest: Vec<f64>,
}

/// What a correction of 1 does in a page, if not simply add a unit to each concentration.
#[derive(Clone, Default)]
pub(super) struct Gains {
    /// Where the field has run out, the change of pace. Elsewhere it is 0.
    pub(super) pace: Option<Box<Column>>,
    /// The change of concentration. It is less than a unit where a sink is too steep to be an entry of the matrix.
    pub(super) concentration: Option<Box<Column>>,
}

/// A step, and what it takes off the residual.
pub(super) struct Direction<Number> {
    pub step: Unknowns<Number>,
    pub effect: Unknowns<Number>,
}

impl<Number: Real> System<Number> {
    pub(super) fn new(group: &Group, pattern: &Arc<Pattern>, width: Width) -> Self {
        let count = group.fields.len();
        let multigrid = Multigrid::new(&group.grid, pattern, Order::Repeated, width);
        Self {
            is_connected: vec![false; count],
            units: vec![1.0; count],
            residual: multigrid.finest.unknowns(),
            step: multigrid.finest.unknowns(),
            rest: multigrid.finest.unknowns(),
            directions: Vec::new(),
            correction: multigrid.finest.unknowns(),
            gains: vec![Gains::default(); group.grid.pages() * count],
            limits: vec![Vec::new(); count],
            feeds_itself: vec![false; count],
            loudest: vec![0.0; count],
            multigrid,
        }
    }

    pub(super) fn begin(&mut self, group: &mut Group) {
        if self.is_connected.contains(&false) {
            if self.multigrid.suit(&group.grid) {
                self.is_connected.fill(false);
            }
            for (page, is_live) in self.multigrid.finest.is_live.iter_mut().enumerate() {
                *is_live = group.fields.iter().any(|field| field.free[page] != 0);
            }
        }
        for (index, field) in group.fields.iter_mut().enumerate() {
            if !std::mem::replace(&mut self.is_connected[index], true) {
                self.multigrid.connect(index, field);
            }
            map_stretches([&mut *field.before], |first, before| {
                let pages = before[0].len();
                before[0].copy_from_slice(&field.levels[first..first + pages]);
            });
        }
        self.units.fill(1.0);
        self.limits.fill(Vec::new());
        self.feeds_itself.fill(false);
        self.loudest.fill(0.0);
    }
}

/// A step that is under way.
pub(super) struct Newton<'a, Number> {
    pub groups: &'a mut Arc<Vec<Group>>,
    pub systems: &'a mut [System<Number>],
    pub tick: f64,
    pub width: Width,
    /// How often a cycle smooths on its way up.
    pub smoothings: u32,
}
