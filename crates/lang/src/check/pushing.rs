//! Lowers `drag`, `force` and `set overlap`, and warns of what will not push as its author expects.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use bioscape_geometry::Region;
use bioscape_model::{Effect, Geometry, Model, Process, Quantity, State, StateIndex};

use super::Checker;
use super::formula::Test;
use super::notes::{Role, STAND_IN};
use crate::physics::entity_name;
use crate::problems::Outcome;
use crate::syntax::{Formula, Point, join};
use crate::text::number::tidy;
use crate::units::{Dimension, Powers};

/// Less is lost in the solver's rounding, and more would let bodies pass through each other.
const OVERLAPS: RangeInclusive<f64> = 1e-4..=0.3;

impl Checker<'_> {
    pub(super) fn drag(&mut self, formula: &Formula) -> Quantity {
        self.as_role(Role::Drag, |checker| {
            checker.with_force(formula, Powers::DRAG, &|drag| drag.positive("drag", &[]))
        })
    }

    /// With no unit of force only the ratios of such numbers matter, so it may have any dimension.
    pub(super) fn with_force(&mut self, formula: &Formula, powers: Powers, test: Test) -> Quantity {
        let quantity = |expression| Quantity { expression, span: formula.span };
        let number = match self.known_with_force(powers) {
            Dimension::Known(powers) => self.number(formula, powers),
            _ => self.any_number(formula).map(|(number, _)| number),
        };
        (number.and_then(|number| self.test_if_constant(quantity(number), test)))
            .unwrap_or_else(|_| quantity(STAND_IN.into()))
    }

    pub(super) fn force(&mut self, point: &Point) -> [Quantity; 3] {
        if let Dimension::Known(powers) = self.known_with_force(Powers::FORCE) {
            return self.vector(point, powers, "force");
        }
        let parts = self.any_vector(point);
        for part in &parts {
            let _ = self.test_if_constant(part.clone(), &|part| part.finite("force", &[]));
        }
        parts
    }

    pub(super) fn refuse_force_without_drag(&mut self, geometry: &Geometry) {
        if let (Some([first, _, last]), None) = (&geometry.force, &geometry.drag) {
            let hint = "it pulls an entity at the force over the drag: add `drag 1`";
            self.problems.error(join(first.span, last.span), "`force` needs a `drag`", hint);
        }
    }

    pub(super) fn set_overlap(&mut self, formula: &Formula) -> Outcome<()> {
        self.fix_parameters("`set overlap`", formula);
        let share = self.constant(formula, Powers::PURE)?;
        if !OVERLAPS.contains(&share) {
            let (least, most) = (tidy(*OVERLAPS.start()), tidy(*OVERLAPS.end()));
            let hint = format!("it is a share of the thinner body's thickness, from {least} to {most}");
            return Err(self.problems.bad_value(formula.span, format!("`overlap` is {}", tidy(share)), hint));
        }
        self.model.overlap = share;
        Ok(())
    }

    /// The strides of a push follow a body's thickness, which a point lacks.
    pub(super) fn warn_of_points_among_walls(&mut self) {
        let is_pulled_point = |state: &&State| state.geometry.drag.is_some() && state.geometry.form.is_none();
        let is_convex = |region: &Region| {
            matches!(
                region,
                Region::Everywhere | Region::Box(_) | Region::Ball { .. } | Region::Cylinder { .. }
            )
        };
        let model = &self.model;
        if let Some(state) =
            model.states.iter().filter(is_pulled_point).find(|state| !is_convex(&state.geometry.space))
        {
            let message = format!(
                "`{}` is a point with `drag`, and can be pulled through a wall that is thinner than its move in a tick",
                entity_name(model, state)
            );
            self.problems.warn(state.span, message, "give it a `shape`, however small");
        }
    }

    pub(super) fn warn_of_pushing(&mut self) {
        let model = &self.model;
        let has_drag = |state: &State| state.geometry.drag.is_some();
        if !model.states.iter().any(has_drag) {
            if let Some(tether) = first_tether(model) {
                let hint = "a tether moves only entities with `drag`: add `drag 1` to one that holds it";
                self.problems.warn(tether.span, "this tether holds nothing together", hint);
            }
            return;
        }
        let mut warned = BTreeSet::new();
        let pushes = |state: &&State| model.solid && has_drag(state) && state.geometry.form.is_some();
        for state in model.states.iter().filter(pushes) {
            for branch in &state.branches {
                for product in products_in_place(model, &branch.continuation) {
                    let product = &model.states[product];
                    if product.geometry.form.is_some() && !has_drag(product) && warned.insert(product.entity)
                    {
                        let (name, other) = (entity_name(model, state), entity_name(model, product));
                        let message =
                            format!("`{name}` has `drag`, and here becomes `{other}`, which has none");
                        let hint = format!(
                            "a body with no `drag` never gives way, so it pins its colony; unless that is meant, give `{other}` a `drag`"
                        );
                        self.problems.warn(branch.span, message, hint);
                    }
                }
            }
        }
    }
}

/// The states that a continuation may make where its reactant was.
fn products_in_place(model: &Model, continuation: &Process) -> BTreeSet<StateIndex> {
    let (mut states, mut called, mut unread) = (BTreeSet::new(), BTreeSet::new(), vec![continuation]);
    while let Some(process) = unread.pop() {
        match process {
            Process::Instance { state, .. } => _ = states.insert(*state),
            Process::Call { definition, .. } if called.insert(*definition) => {
                unread.push(&model.definitions[*definition].body);
            }
            Process::Located { .. } => {}
            _ => unread.extend(process.parts()),
        }
    }
    states
}

pub fn first_tether(model: &Model) -> Option<&Quantity> {
    let continuations = model.states.iter().flat_map(|state| &state.branches).map(|it| &it.continuation);
    let runs = model.actions.iter().filter_map(|action| match &action.effect {
        Effect::Run(process) => Some(process),
        _ => None,
    });
    let mut unread: Vec<_> =
        continuations.chain(model.definitions.iter().map(|it| &it.body)).chain(runs).collect();
    while let Some(process) = unread.pop() {
        if let Process::New { tether: Some(tether), .. } = process {
            return Some(tether);
        }
        unread.extend(process.parts());
    }
    None
}
