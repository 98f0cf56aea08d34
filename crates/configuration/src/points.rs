//! Formulas at single points in space.

use std::sync::{Mutex, PoisonError};

use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, Expression, Operation, Quantity, Scope, Sense, SubsetIndex, Value};

use crate::concentrations::Concentrations;
use crate::readings::{Readings, Sensing};
use crate::stop;

/// Whether a formula gives the same in every tick.
pub fn is_lasting(formula: &Expression) -> bool {
    formula.operations().all(|operation| match operation {
        Operation::Sense(sense) => {
            matches!(sense, Sense::Coordinate(_) | Sense::Inside(_) | Sense::Elevation(_))
        }
        other => !matches!(other, Operation::Near(_)),
    })
}

/// Computes numbers point by point and from any thread, and keeps the first point at which one is out of range.
pub struct AtPoints<'a> {
    readings: &'a Readings,
    fields: Concentrations,
    time: f64,
    wrong: Mutex<Option<Vector>>,
}

/// What is sensed at one point.
pub struct AtPoint<'a> {
    sensing: Sensing<'a>,
    fields: &'a Concentrations,
    point: Vector,
}

impl<'a> AtPoints<'a> {
    /// It keeps the fields only if one of the quantities reads them.
    pub fn new<'b>(
        readings: &'a Readings,
        fields: Concentrations,
        quantities: impl IntoIterator<Item = &'b Quantity>,
        time: f64,
    ) -> Self {
        let mut operations = quantities.into_iter().flat_map(|quantity| quantity.expression.operations());
        let are_read =
            operations.any(|it| matches!(it, Operation::Sense(Sense::Field(_) | Sense::Gradient(..))));
        let fields = if are_read { fields } else { Concentrations::default() };
        Self { readings, fields, time, wrong: Mutex::default() }
    }

    fn at(&self, point: Vector) -> AtPoint<'_> {
        AtPoint {
            sensing: self.readings.for_entity(u64::MAX, point).at(self.time),
            fields: &self.fields,
            point,
        }
    }

    /// A quantity's value if that is from `least` to 1e100, and otherwise 0.
    pub fn checked(&self, quantity: &Quantity, point: Vector, least: f64) -> f64 {
        let number = quantity.expression.number(&self.at(point));
        if (least..=1e100).contains(&number) {
            return number + 0.0;
        }
        let mut wrong = self.wrong.lock().unwrap_or_else(PoisonError::into_inner);
        *wrong = wrong.filter(|known| known.to_array() < point.to_array()).or(Some(point));
        0.0
    }

    /// Gives the error of a test at the point that was kept, if one was.
    pub fn check<Number>(
        self,
        test: impl Fn(&AtPoint) -> Result<Number, Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let Some(point) = *self.wrong.lock().unwrap_or_else(PoisonError::into_inner) else { return Ok(()) };
        test(&self.at(point)).map(drop).map_err(|fault| stop::located(fault, point, self.time))
    }
}

impl Scope for AtPoint<'_> {
    fn variable(&self, index: usize) -> Value {
        self.sensing.variable(index)
    }

    #[inline]
    fn sense(&self, sense: Sense) -> f64 {
        match sense {
            Sense::Field(_) | Sense::Gradient(..) => self.fields.sense(sense, self.point),
            _ => self.sensing.sense(sense),
        }
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        self.sensing.near(subset, radius, given)
    }
}
