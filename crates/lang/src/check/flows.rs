//! Lowers flows, and what names one.

use bioscape_geometry::{Bounds, Region};
use bioscape_model::{
    Boundary, Drive, Feel, Field, Flow, FlowIndex, Geometry, Held, Hold, Operation, Quantity, Sense, Span,
    Summary, Voxels,
};

use super::notes::Role;
use super::variables::in_model;
use super::{Checker, Global, Wanted};
use crate::bio::print;
use crate::physics::entity_name;
use crate::problems::Outcome;
use crate::syntax::{self, AXES, Formula, Name, Point};
use crate::units::{Dimension, Powers, Units};

/// What a formula of a flow may read besides the time.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Reach {
    Time,
    Place,
    Fields,
}

/// A flow whose clauses have yet to be lowered.
pub fn declared(written: &syntax::Flow) -> Flow {
    Flow {
        name: written.name.text.clone(),
        region: Region::Everywhere,
        voxels: Voxels { bounds: Bounds::EMPTY, counts: [1; 3] },
        viscosity: 1.0,
        water: None,
        boundaries: Vec::new(),
        force: None,
        resistance: None,
        span: written.name.span,
    }
}

/// The dimension of a sense, which may have a force in it.
pub fn powers_of(feel: Feel) -> Powers {
    match feel {
        Feel::Velocity(_) => Powers::VELOCITY,
        Feel::Pressure | Feel::Shear => Powers::PRESSURE,
        Feel::Pull(_) => Powers::FORCE,
    }
}

impl Checker<'_> {
    /// Comes after the spaces, and before the fields.
    pub(super) fn flow(&mut self, index: FlowIndex, written: &syntax::Flow) {
        self.liveliness.note(written.name.span);
        let mut flow = declared(written);
        let _ = self.liquid(written, &mut flow);
        let units = self.units.iter().flatten().next();
        flow.water = Units::convert(units, 1.0, "mm^2/s").ok().map(|(viscosity, _)| viscosity);
        self.as_role(Role::Voxel, |checker| {
            for (drive, face) in &written.boundaries {
                let drive = checker.drive(drive);
                let region = checker.occupiable(Some(face));
                flow.boundaries.extend(region.map(|(region, _)| Boundary { drive, region, span: face.span }));
            }
            flow.force =
                written.force.as_ref().map(|parts| checker.parts(parts, Powers::FORCE_DENSITY, "force"));
            flow.resistance = written.resistance.as_ref().map(|formula| {
                let resistance = checker.magnitude(formula, Powers::PER_AREA, "resistance");
                checker.limit(resistance, Reach::Fields)
            });
        });
        self.model.flows[index] = flow;
    }

    /// Its region, its voxels and its viscosity.
    fn liquid(&mut self, written: &syntax::Flow, flow: &mut Flow) -> Outcome<()> {
        let (Some(region), Some(spacing), Some(viscosity)) =
            (&written.region, &written.spacing, &written.viscosity)
        else {
            let lacks = [written.region.is_none(), written.spacing.is_none(), written.viscosity.is_none()];
            let clauses =
                ["a region", "a `spacing`", "a `viscosity`"].into_iter().zip(lacks).filter(|it| it.1);
            let message =
                format!("`{}` needs {}", flow.name, Vec::from_iter(clauses.map(|it| it.0)).join(" and "));
            let hint = "as in `flow Stream in channel spacing 2 viscosity 1 [mPa*s]`, which is water";
            return Err(self.problems.error(written.name.span, message, hint));
        };
        self.fix_parameters("a flow's viscosity", viscosity);
        let test = |viscosity: &Quantity| viscosity.positive("viscosity", &[]);
        let viscosity =
            self.as_role(Role::Constant, |checker| checker.with_force(viscosity, Powers::VISCOSITY, &test));
        flow.viscosity = viscosity.expression.number(&[]);
        flow.region = self.occupiable(Some(region))?.0;
        flow.voxels = self.voxels(&flow.region, region.span, spacing, Flow::BYTES)?;
        if let Some(axis) = (0..3).find(|&axis| flow.voxels.bounds.size()[axis] == 0.0) {
            let axis = AXES[axis];
            let hint =
                format!("for a flow in a plane, make it one voxel thick and add `set periodic {axis} ...`");
            return Err(self.problems.bad_value(
                region.span,
                format!("a flow needs a volume, and this has no depth along {axis}"),
                hint,
            ));
        }
        Ok(())
    }

    fn drive(&mut self, written: &syntax::Drive) -> Drive {
        match written {
            syntax::Drive::Velocity(parts) => Drive::Velocity(
                self.vector(parts, Powers::VELOCITY, "velocity").map(|part| self.limit(part, Reach::Place)),
            ),
            syntax::Drive::Stress(parts) => Drive::Stress(self.parts(parts, Powers::PRESSURE, "stress")),
            syntax::Drive::Pressure(formula) => {
                let pressure = self.with_force(formula, Powers::PRESSURE, &|it| it.finite("pressure", &[]));
                Drive::Pressure(self.limit(pressure, Reach::Time))
            }
            syntax::Drive::Inflow(formula) => {
                let inflow = self.quantity(formula, Powers::DISCHARGE, &|it| it.finite("inflow", &[]));
                Drive::Inflow(self.limit(inflow, Reach::Time))
            }
        }
    }

    /// Of a vector with a force in its dimension.
    fn parts(&mut self, point: &Point, powers: Powers, what: &str) -> [Quantity; 3] {
        let part = |formula: &Formula| {
            let part = self.with_force(formula, powers, &|it| it.finite(what, &[]));
            self.limit(part, Reach::Place)
        };
        point.each_ref().map(part)
    }

    fn limit(&mut self, quantity: Quantity, reach: Reach) -> Quantity {
        let is_allowed = |operation| match operation {
            Operation::Sense(Sense::Time) => true,
            Operation::Sense(Sense::Coordinate(_) | Sense::Inside(_) | Sense::Elevation(_)) => {
                reach >= Reach::Place
            }
            Operation::Sense(Sense::Field(_)) => reach == Reach::Fields,
            other => !matches!(other, Operation::Sense(_) | Operation::Near(_)),
        };
        if !quantity.expression.operations().all(is_allowed) {
            let message = match reach {
                Reach::Time => "an open end has one value, which may use only parameters and `time`",
                Reach::Place => "what drives a flow may use only parameters, `time` and the position",
                Reach::Fields => "a `resistance` may use only parameters, `time`, the position and fields",
            };
            self.problems.error(
                quantity.span,
                message,
                "to follow anything else, let an event `set` a parameter",
            );
        }
        quantity
    }

    pub(super) fn flow_named(&self, name: &Name) -> Option<FlowIndex> {
        match self.globals.get(&name.text) {
            Some(&(Global::Flow(index), _)) => Some(index),
            _ => None,
        }
    }

    pub(super) fn must_be_flow(&mut self, name: &Name) -> Outcome<FlowIndex> {
        self.flow_named(name).ok_or_else(|| self.unknown(name, Wanted::Flow))
    }

    pub(super) fn feel(&mut self, name: &Name, feel: Feel) -> Outcome<(Sense, Dimension)> {
        let dimension = match feel {
            Feel::Velocity(_) => self.known(Powers::VELOCITY),
            _ => self.known_with_force(powers_of(feel)),
        };
        Ok((Sense::Flow(self.must_be_flow(name)?, feel), dimension))
    }

    /// `flux(name in region)`.
    pub(super) fn discharge(
        &mut self,
        flow: FlowIndex,
        name: &Name,
        written: &syntax::Region,
    ) -> Outcome<(Sense, Dimension)> {
        let region = self.region_index(written)?;
        self.referents.sections.push((None, region, written.span));
        let index = self.summary_index(print::flux(name, written), Summary::Discharge(flow, region));
        Ok((Sense::Summary(index), self.known(Powers::DISCHARGE)))
    }

    /// A field's `drift` with the name of a flow. The flow's open ends are its first hold, so any other wins.
    pub(super) fn carry(&mut self, field: &mut Field, name: &Name) -> Outcome<()> {
        let index = self.must_be_flow(name)?;
        field.carried_by = Some(index);
        let value = Quantity { expression: 0.0.into(), span: name.span };
        field.holds.insert(0, Hold { value, place: Held::Ends(index), span: name.span });
        let Some(Voxels { bounds, .. }) = field.voxels.filter(|_| !self.problems.has_errors()) else {
            return Ok(());
        };
        let flow = &self.model.flows[index];
        let is_passed = |boundary: &Boundary| {
            let end = self.model.space(&boundary.region).bounds();
            let is_inside =
                |axis: usize| bounds.low[axis] < end.low[axis] && end.high[axis] < bounds.high[axis];
            let across = (0..3).find(|&axis| end.size()[axis] == 0.0).filter(|&axis| is_inside(axis));
            across.is_some_and(|axis| match &boundary.drive {
                Drive::Velocity(parts) => parts[axis].expression != 0.0.into(),
                drive => !matches!(drive, Drive::Stress(_)),
            })
        };
        let message = if bounds.size().min_element() == 0.0 {
            format!("`{}` is flat, so `{}` cannot carry it", field.name, flow.name)
        } else if flow.boundaries.iter().any(is_passed) {
            format!(
                "`{}` reaches past an open end of `{}`, where the liquid would come from nowhere",
                field.name, flow.name
            )
        } else {
            return Ok(());
        };
        Err(self.problems.bad_value(name.span, message, "give the field the flow's region, or a part of it"))
    }

    /// An entity's `force` with the name of a flow, which is at `span`.
    pub(super) fn check_pull(&mut self, geometry: &Geometry, span: Span) {
        let (message, hint) = match geometry {
            Geometry { drag: None, .. } => {
                ("`force` needs a `drag`", "it pulls an entity at the force over the drag: add `drag 1`")
            }
            Geometry { form: None, .. } => {
                ("a flow pulls only a body", "give it a `shape`, or let the flow carry it with `drift`")
            }
            Geometry { carried_by, pulled_by, .. } if carried_by.is_some() && carried_by == pulled_by => (
                "what a flow carries goes with the liquid, and feels no pull",
                "keep `drift` for what is afloat and `force` for what is held, as two entities",
            ),
            _ => return,
        };
        self.problems.error(span, message, hint);
    }

    pub(super) fn warn_of_loose_bodies(&mut self) {
        let mut asks = false;
        in_model(&mut self.model, &mut |expression| asks |= expression.reads(Sense::Attached));
        let model = &self.model;
        let pulled = model.states.iter().find_map(|state| Some((state, state.geometry.pulled_by?)));
        if let Some((state, flow)) = pulled.filter(|_| !asks) {
            let (name, flow) = (entity_name(model, state), &model.flows[flow].name);
            let message =
                format!("`{flow}` could carry `{name}` off, and nothing asks whether one is `attached()`");
            let hint =
                "a loose cell is gone in a small part of a tick: add the branch `when (not attached())`";
            self.problems.warn(state.span, message, hint);
        }
    }
}
