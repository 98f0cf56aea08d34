//! What the numbers of bonds imply.

use bioscape_model::{BondKind, Expression, Model, Operation, Quantity, Sense};

use super::Report;
use crate::physics::constant;
use crate::text::number::rough;

impl Report<'_> {
    pub(super) fn bonds(&mut self) {
        let model = self.model;
        let tick = model.settings.tick.unwrap_or(f64::NAN);
        let time = |time: Option<f64>| match time {
            None => "varies".to_owned(),
            Some(0.0) => "0".to_owned(),
            Some(f64::INFINITY) => "endless".to_owned(),
            Some(time) => format!("{} ({} ticks)", rough(time), rough(time / tick)),
        };
        let rows = model.bonds.iter().map(|kind| {
            let lifetime = kind.breaks.as_ref().map_or(Some(0.0), with_no_load).map(f64::recip);
            let relaxation =
                drag(model, kind).zip(constant(&kind.stiffness)).map(|(drag, stiffness)| drag / stiffness);
            let relaxation = relaxation.map(|time| if time.is_nan() { f64::INFINITY } else { time });
            [kind.name.clone(), time(constant(&kind.forms).map(f64::recip)), time(lifetime), time(relaxation)]
        });
        let note = "A load takes drag / stiffness, times the square of the layers, to cross a film. Its lifetime and the time to form should be several ticks.";
        self.table(
            ["Bond", "Time to form", "Lifetime with no load", "Drag / stiffness"],
            rows.collect(),
            note,
        );
    }
}

/// A rate at no tension, if nothing else decides it.
fn with_no_load(rate: &Quantity) -> Option<f64> {
    let unloaded = |operation| match operation {
        Operation::Sense(Sense::Tension) => Some(Operation::Number(0.0)),
        Operation::Variable(_) | Operation::Sense(_) => None,
        known => Some(known),
    };
    let operations = rate.expression.operations().map(unloaded).collect::<Option<_>>()?;
    Some(Expression::Postfix(operations).number(&[]))
}

/// The least of its ends', if they are constant.
fn drag(model: &Model, kind: &BondKind) -> Option<f64> {
    let is_end = |entity| kind.ends().any(|end| end.entities.contains(&entity));
    let ends = model.states.iter().filter(|state| state.entity.is_some_and(is_end));
    ends.flat_map(|state| &state.geometry.drag)
        .try_fold(f64::INFINITY, |least, drag| Some(least.min(constant(drag)?)))
}
