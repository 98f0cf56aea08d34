//! Evaluates meshes and height maps.

use std::sync::Arc;

use bioscape_files::{Error, Lengths, MAX_COORDINATE, MAX_HEIGHTS};
use bioscape_geometry::{Mesh, Region};
use bioscape_model::{Expression, Operation, Scope, Sense, Span, SurfaceFile, Value};

use super::Checker;
use super::notes::Role;
use crate::files::Reading;
use crate::problems::Outcome;
use crate::syntax::{Formula, Name, Relief};
use crate::text::number::tidy;
use crate::units::{Powers, Units};

/// The most operations that the formula of one height map may take, over all its points.
const MOST_OPERATIONS: f64 = 2e9;

/// A range that is a whole number of pitches, but for this share, is cut into that number.
const ROUNDING: f64 = 1e-9;

impl Checker<'_> {
    pub(super) fn mesh(&mut self, path: &Name, scale: Option<&Formula>) -> Outcome<Region> {
        let scale = scale.map(|scale| self.tested(scale, Powers::LENGTH, &|scale| scale.size(&[])));
        self.source.file(path, self.problems)?;
        self.surface(path, Reading::Mesh { scale: scale.transpose()?.unwrap_or(1.0) })
    }

    pub(super) fn heights(
        &mut self,
        path: &Name,
        pitch: &Formula,
        scale: Option<&Formula>,
    ) -> Outcome<Region> {
        let pitch = self.tested(pitch, Powers::LENGTH, &|pitch| pitch.size(&[]));
        let scale =
            scale.map(|scale| self.tested(scale, Powers::LENGTH, &|scale| scale.finite("scale", &[])));
        self.source.file(path, self.problems)?;
        let metre = Units::convert(self.units.iter().flatten().next(), 1.0, "m").ok().map(|(metre, _)| metre);
        self.surface(path, Reading::Heights(Lengths { pitch: pitch?, scale: scale.transpose()?, metre }))
    }

    fn surface(&mut self, path: &Name, reading: Reading) -> Outcome<Region> {
        let file = self.source.file(path, self.problems)?;
        let solid = file.surface(reading, self.source.has_plain_surfaces, path, self.problems)?;
        let read = SurfaceFile { path: path.text.clone(), size: solid.size, bounds: solid.bounds };
        if !self.model.surface_files.contains(&read) {
            self.model.surface_files.push(read);
            for doubt in solid.doubts {
                let (span, Error { cause, hint, .. }) = file.placed(doubt, path);
                self.problems.warn(span, cause, hint);
            }
        }
        Ok(solid.region)
    }

    /// The points are as far apart as the pitch, or a little closer where that does not divide the range.
    pub(super) fn relief(
        &mut self,
        Relief { height, ranges, pitch }: &Relief,
        span: Span,
    ) -> Outcome<Region> {
        let expression = self.height_formula(height);
        let [x, y] = ranges.each_ref().map(|range| self.range(range));
        let pitch = self.tested(pitch, Powers::LENGTH, &|pitch| pitch.size(&[]));
        let (expression, ranges, pitch) = (expression?, [x?, y?], pitch?);
        if ranges.iter().any(|&(low, high)| low == high || low.abs().max(high.abs()) > MAX_COORDINATE) {
            let hint = "give x and y a width, between -1e30 and 1e30";
            return Err(self.problems.bad_value(
                span,
                "a range of this height map is empty or endless",
                hint,
            ));
        }
        let steps = ranges.map(|(low, high)| ((high - low) / pitch * (1.0 - ROUNDING)).ceil().max(1.0));
        let most = (MAX_HEIGHTS as f64).min(MOST_OPERATIONS / expression.operations().count() as f64).floor();
        if (steps[0] + 1.0) * (steps[1] + 1.0) > most {
            let message = format!("this height map has more than the limit of {most} points");
            return Err(self.problems.bad_value(span, message, "give it a larger pitch, or narrower ranges"));
        }
        let [xs, ys] = [0, 1].map(|axis| {
            let ((low, high), steps) = (ranges[axis], steps[axis]);
            let before_the_last = (0..steps as u32).map(|step| low + (high - low) * f64::from(step) / steps);
            before_the_last.chain([high]).collect::<Vec<_>>()
        });
        let places = ys.iter().flat_map(|&y| xs.iter().map(move |&x| Place([x, y])));
        let heights = places.map(|place @ Place([x, y])| match expression.number(&place) {
            value if value.abs() <= MAX_COORDINATE => Ok(value),
            value => {
                let message = format!("this height is {} at x = {}, y = {}", tidy(value), tidy(x), tidy(y));
                let hint = "every height must be a number between -1e30 and 1e30";
                Err(self.problems.bad_value(height.span, message, hint))
            }
        });
        Ok(Region::Mesh(Arc::new(Mesh::under_grid(&heights.collect::<Outcome<Vec<_>>>()?, &xs, &ys))))
    }

    fn height_formula(&mut self, height: &Formula) -> Outcome<Expression> {
        self.refuse_locals(height)?;
        // That role lets every sense through, to be judged here.
        let expression = self.as_role(Role::Function, |checker| checker.number(height, Powers::LENGTH))?;
        let is_allowed = |operation| match operation {
            Operation::Sense(sense) => matches!(sense, Sense::Coordinate(0 | 1)),
            operation => !matches!(operation, Operation::Draw(_) | Operation::Near(_)),
        };
        if expression.operations().all(is_allowed) {
            return Ok(expression);
        }
        let message = "these heights are random or sensed, but must be known before the run";
        Err(self.problems.error(
            height.span,
            message,
            "use only `x()`, `y()`, parameters and functions of those",
        ))
    }
}

/// An x and a y.
#[derive(Clone, Copy)]
struct Place([f64; 2]);

impl Scope for Place {
    fn variable(&self, _: usize) -> Value {
        Value::Number(f64::NAN)
    }

    fn sense(&self, sense: Sense) -> f64 {
        if let Sense::Coordinate(axis) = sense { self.0[axis] } else { f64::NAN }
    }
}
