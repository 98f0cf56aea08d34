//! Lowers an entity's clauses.

use std::collections::BTreeSet;

use bioscape_geometry::Region;
use bioscape_model::{
    BondKind, Entity, EntityIndex, Expression, Form, Geometry, Operation, Quantity, Span, Stride,
};

use super::changes::Sum;
use super::notes::Role;
use super::region::SOLID_PARTS;
use super::settings::example_tick;
use super::variables::in_geometry;
use super::{Checker, Owner};
use crate::physics::constant_shape;
use crate::problems::Outcome;
use crate::syntax::{AXES, Clauses, Formula, Name, Shape, join};
use crate::text::number::{rounded_up, tidy};
use crate::units::Powers;

/// The clauses that make a model need a tick and default to `race`.
const LIVELY: [&str; 4] = ["change", "swim", "spin", "drag"];
const BETWEEN_MOVES: &str = "it is the time between moves";

/// What the clauses of an entity and of its extensions have said so far.
struct Lowered {
    geometry: Geometry,
    /// The number of solids in its space.
    solids: usize,
    /// Where its shape is written.
    shape: Span,
    /// Where the flow that pulls it is named.
    pull: Option<Span>,
    sums: Vec<Sum>,
}

impl Checker<'_> {
    /// Lowers the clauses of an entity, whose arguments are in scope, and makes it the owner of what follows.
    pub(super) fn become_owner(&mut self, entity: EntityIndex, clauses: &Clauses) {
        let (geometry, needed) = (Geometry::NONE, Vec::new());
        self.owner = Some(Owner { entity, geometry, needed, parts: 0, moves: false });
        let mut lowered = Lowered {
            geometry: Geometry::NONE,
            solids: 0,
            shape: Span::default(),
            pull: None,
            sums: Vec::new(),
        };
        self.refuse_repeated_clauses(entity, &clauses.keywords);
        self.as_role(Role::Standing, |checker| {
            checker.clauses(entity, clauses, &mut lowered);
            checker.in_extensions(entity, |checker, extension| {
                extension.clauses.iter().for_each(|clauses| checker.clauses(entity, clauses, &mut lowered));
            });
        });
        let Lowered { mut geometry, solids, shape, pull, sums } = lowered;
        if let Some(form) = &geometry.form {
            self.check_fit(form, &geometry.space, shape);
        }
        self.record_changes(entity, sums, geometry.form.as_ref().filter(|_| geometry.drag.is_none()));
        self.refuse_force_without_drag(&geometry);
        pull.into_iter().for_each(|span| self.check_pull(&geometry, span));
        let needed = self.needed_arguments(entity);
        let parts =
            SOLID_PARTS * solids + formula_parts(&mut geometry) + self.model.entities[entity].arguments.len();
        self.owner = Some(Owner { entity, geometry, needed, parts, moves: false });
    }

    fn clauses(&mut self, entity: EntityIndex, clauses: &Clauses, lowered: &mut Lowered) {
        let Lowered { geometry, solids, sums, .. } = lowered;
        let Clauses {
            space,
            step,
            diffusion,
            shape,
            turn,
            drift,
            swim,
            spin,
            drag,
            force,
            carried_by,
            pulled_by,
            colour,
            changes,
            keywords,
        } = clauses;
        if space.is_some() {
            (geometry.space, *solids) = self.occupiable(space.as_ref()).unwrap_or((Region::Everywhere, 0));
        }
        if let Some(step) = step {
            geometry.stride = Some(Stride::Step(self.magnitude(step, Powers::LENGTH, "step")));
        }
        if let Some(coefficient) = diffusion {
            self.needs_tick("diffusion", coefficient.span, BETWEEN_MOVES);
            let coefficient = self.magnitude(coefficient, Powers::DIFFUSION, "diffusion coefficient");
            geometry.stride = Some(Stride::Diffusion(coefficient));
        }
        if let Some(angle) = turn {
            geometry.turn = Some(self.quantity(angle, Powers::PURE, &|angle| angle.finite("angle", &[])));
        }
        if let Some(velocity) = drift {
            self.needs_tick("drift", join(velocity[0].span, velocity[2].span), BETWEEN_MOVES);
            geometry.drift = Some(self.vector(velocity, Powers::VELOCITY, "velocity"));
        }
        if let Some(speed) = swim {
            geometry.swim = Some(self.quantity(speed, Powers::VELOCITY, &|speed| speed.finite("speed", &[])));
        }
        if let Some(coefficient) = spin {
            geometry.spin =
                Some(self.magnitude(coefficient, Powers::RATE, "coefficient of rotational diffusion"));
        }
        if let Some(drag) = drag {
            geometry.drag = Some(self.drag(drag));
        }
        if let Some(force) = force {
            geometry.force = Some(self.force(force));
        }
        if let Some(flow) = carried_by {
            geometry.carried_by = self.must_be_flow(flow).ok();
        }
        if let Some(flow) = pulled_by {
            (geometry.pulled_by, lowered.pull) = (self.must_be_flow(flow).ok(), Some(flow.span));
        }
        if let Some((shape, span)) = shape {
            lowered.shape = *span;
            geometry.form = self.as_role(Role::Shape, |checker| checker.form(shape)).ok();
        }
        if let Some(colour) = colour {
            self.model.entities[entity].colour = self.colour(colour);
        }
        for change in changes {
            let _ = self.change(change, sums);
        }
        for keyword in keywords.iter().filter(|keyword| LIVELY.contains(&keyword.text.as_str())) {
            self.liveliness.note(keyword.span);
        }
    }

    /// The arguments that are read from outside the entity's choices, so that each of its states must keep them.
    fn needed_arguments(&self, entity: EntityIndex) -> Vec<usize> {
        let Entity { arguments, changes, sources, senses, .. } = &self.model.entities[entity];
        let ends =
            self.model.bonds.iter().flat_map(BondKind::ends).filter(|end| end.entities.contains(&entity));
        let of_bonds = ends.map(|end| end.arity).max().unwrap_or(0);
        let is_aggregated =
            |&index: &usize| index < of_bonds || self.read_of[entity].contains(arguments[index].as_str());
        let rates =
            changes.iter().map(|change| &change.rate).chain(sources.iter().map(|source| &source.rate));
        let rates = rates.map(|rate| &rate.expression);
        let operations =
            rates.chain(senses.iter().map(|sense| &sense.value)).flat_map(Expression::operations);
        let read = operations.filter_map(|operation| match operation {
            Operation::Variable(index) => Some(index),
            _ => None,
        });
        let changing = changes.iter().map(|change| change.argument);
        let needed: BTreeSet<_> =
            (0..arguments.len()).filter(is_aggregated).chain(read).chain(changing).collect();
        needed.into_iter().collect()
    }

    pub(super) fn needs_tick(&mut self, what: &str, span: Span, why: &str) {
        if self.model.settings.tick.is_none() && !self.unread.contains("tick") {
            let tick = example_tick(self.model.settings.until);
            let hint = format!("add `set tick {tick}`, or give --tick: {why}");
            self.problems.bad_value(span, format!("`{what}` needs a tick"), hint);
        }
    }

    fn form(&mut self, shape: &Shape) -> Outcome<Form> {
        let mut size = |formula: &Formula| -> Outcome<Quantity> {
            self.try_quantity(formula, Powers::LENGTH, &|quantity| quantity.size(&[]))
        };
        Ok(match shape {
            Shape::Sphere(radius) => Form::Sphere(size(radius)?),
            Shape::Cube(side) => size(side).map(|side| Form::Cuboid([side.clone(), side.clone(), side]))?,
            Shape::Cuboid(edges) => {
                let [x, y, z] = edges.each_ref().map(size);
                Form::Cuboid([x?, y?, z?])
            }
            Shape::Capsule(sizes) => {
                let [radius, length] = sizes.each_ref().map(size);
                Form::Capsule([radius?, length?])
            }
        })
    }

    fn check_fit(&mut self, form: &Form, space: &Region, span: Span) {
        let Some(shape) =
            constant_shape(form).filter(|_| self.model.solid && !self.problems.ignores_values())
        else {
            return;
        };
        let width = 2.0 * shape.reach();
        for (axis, name) in AXES.iter().enumerate() {
            if let Some(period) = self.model.periods.length(axis).filter(|period| width > period / 2.0) {
                let (wide, period) = (tidy(width), tidy(period));
                let message =
                    format!("this body is {wide} across, more than half the period of {period} along {name}");
                let hint = format!(
                    "it could touch two images of one neighbour; make the period {} or more",
                    rounded_up(2.0 * width)
                );
                self.problems.bad_value(span, message, hint);
            }
        }
        if !self.model.space(space).could_hold(&shape) {
            let (thinnest, widest) = (tidy(shape.thickness()), tidy(width));
            let size = if thinnest == widest { widest } else { format!("from {thinnest} to {widest}") };
            let hint = format!(
                "it is {size} across, and the whole body must lie inside; a sphere is given by its radius"
            );
            self.problems.bad_value(span, "this shape is too large for its space", hint);
        }
    }

    pub(super) fn warn_if_it_never_moves(&mut self, owner: &Owner, name: &Name, parameters: &[Name]) {
        let Geometry { stride, turn, drift, swim, spin, .. } = &owner.geometry;
        let stride = stride.as_ref().map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
        let mut motion = stride.into_iter().chain(turn).chain(swim).chain(spin).chain(drift.iter().flatten());
        let given = motion.find(|quantity| quantity.expression != 0.0.into()).map(|given| given.span);
        if let Some(span) = given.or(owner.geometry.carried_by.map(|_| name.span)).filter(|_| !owner.moves) {
            let arguments: Vec<_> = parameters.iter().map(|parameter| parameter.text.as_str()).collect();
            let hint = format!("add a branch such as `mov.{}({})`", name.text, arguments.join(", "));
            self.problems.warn(span, format!("`{}` has no `mov`, so it never moves", name.text), hint);
        }
    }
}

fn formula_parts(geometry: &mut Geometry) -> usize {
    let mut parts = 0;
    in_geometry(geometry, &mut |expression| parts += expression.operations().count());
    parts
}
