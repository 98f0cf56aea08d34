//! Evaluates regions.

use bioscape_geometry::{Bounds, Region, Vector};
use bioscape_model::Span;

use super::{Checker, Wanted};
use crate::limits;
use crate::problems::{Outcome, Reported};
use crate::syntax::{self, Combine, Formula, Point, Range, Solid, join};
use crate::text::number::tidy;
use crate::units::Powers;

/// What a solid costs, in the parts of [`limits::PARTS`].
pub const SOLID_PARTS: usize = 4;

const MANY_OBSTACLES: &str = "for a regular pattern, write one tile of it and `set periodic`; or place obstacles as \
    entities, such as `entity Post() shape cube(1)`, which block bodies but not points";

impl Checker<'_> {
    /// A region that is not empty, with its number of solids. None stands for everywhere.
    pub(super) fn occupiable(&mut self, written: Option<&syntax::Region>) -> Outcome<(Region, usize)> {
        let Some(written) = written else { return Ok((Region::Everywhere, 0)) };
        let (region, solids) = self.region(written)?;
        let is_checked = matches!(written.parts[..], [(_, Solid::Named(_), _)]);
        if !is_checked && !self.problems.ignores_values() && self.model.space(&region).is_empty() {
            let hint = "`-` cuts away, and `&` keeps only what is in both; along a periodic axis only one period counts";
            return Err(self.problems.bad_value(written.span, "this region is empty", hint));
        }
        Ok((region, solids))
    }

    fn region(&mut self, written: &syntax::Region) -> Outcome<(Region, usize)> {
        let mut whole = Ok((Region::Everywhere, 0));
        for (combine, solid, span) in &written.parts {
            let part = self.solid(solid, *span);
            whole = whole.and_then(|(left, before)| {
                let (right, added) = part?;
                if before + added > limits::SOLIDS {
                    let message = format!("this takes a region past {} solids", limits::SOLIDS);
                    return Err(self.problems.error(*span, message, MANY_OBSTACLES));
                }
                let combined = match combine {
                    _ if before == 0 => right,
                    Combine::Union => Region::Union(Box::new(left), Box::new(right)),
                    Combine::Difference => Region::Difference(Box::new(left), Box::new(right)),
                    Combine::Intersection => Region::Intersection(Box::new(left), Box::new(right)),
                };
                Ok((combined, before + added))
            });
        }
        whole
    }

    fn solid(&mut self, solid: &Solid, span: Span) -> Outcome<(Region, usize)> {
        let region = match solid {
            Solid::Group(inner) => return self.region(inner),
            Solid::Named(name) => {
                let Some(&(index, _)) = self.spaces.get(&name.text) else {
                    return Err(self.unknown(name, Wanted::Space));
                };
                let (region, solids) = self.regions[index].as_ref().or(Err(Reported))?;
                self.problems.spend(SOLID_PARTS * solids, span)?;
                return Ok((region.clone(), *solids));
            }
            Solid::Offset(moved) => {
                let (inner, by) = (self.solid(&moved.0, span), self.point(&moved.1));
                let (region, solids) = inner?;
                return Ok((region.shifted(by?), solids));
            }
            Solid::Mesh(mesh) => self.mesh(&mesh.0, mesh.1.as_ref())?,
            Solid::Heights(map) => self.heights(&map.0, &map.1, map.2.as_ref())?,
            Solid::Relief(relief) => self.relief(relief, span)?,
            Solid::Box(ranges) => {
                let [x, y, z] = ranges.each_ref().map(|range| self.range(range));
                let (x, y, z) = (x?, y?, z?);
                Region::Box(Bounds { low: Vector::new(x.0, y.0, z.0), high: Vector::new(x.1, y.1, z.1) })
            }
            Solid::Ball(ball) => {
                let (centre, radius) = (self.point(&ball.0), self.radius(&ball.1));
                Region::Ball { centre: centre?, radius: radius? }
            }
            Solid::Cylinder(cylinder) => {
                let (from, to, radius) =
                    (self.point(&cylinder.0), self.point(&cylinder.1), self.radius(&cylinder.2));
                let (from, to) = (from?, to?);
                if !from.distance_squared(to).is_normal() {
                    let hint = "its two points are the centres of its ends, so they must differ";
                    return Err(self.problems.bad_value(span, "this cylinder has no length", hint));
                }
                Region::Cylinder { from, to, radius: radius? }
            }
        };
        Ok((region, 1))
    }

    fn radius(&mut self, formula: &Formula) -> Outcome<f64> {
        self.tested(formula, Powers::LENGTH, &|quantity| quantity.size(&[]))
    }

    fn point(&mut self, point: &Point) -> Outcome<Vector> {
        let [x, y, z] = point.each_ref().map(|formula| {
            self.tested(formula, Powers::LENGTH, &|quantity| quantity.finite("coordinate", &[]))
        });
        Ok(Vector::new(x?, y?, z?))
    }

    /// It may start at `-inf` and end at `inf`.
    pub(super) fn range(&mut self, [low, high]: &Range) -> Outcome<(f64, f64)> {
        let span = join(low.span, high.span);
        self.warn_of_a_shared_unit(low, high);
        let [low, high] = [(low, f64::NEG_INFINITY), (high, f64::INFINITY)].map(|(end, open)| {
            self.tested(end, Powers::LENGTH, &|quantity| match quantity.expression.number(&[]) {
                number if number == open => Ok(number),
                _ => quantity.finite("coordinate", &[]),
            })
        });
        let (low, high) = (low?, high?);
        if low > high {
            let message = format!("this range is empty: it runs from {} down to {}", tidy(low), tidy(high));
            return Err(self.problems.bad_value(span, message, "write the lower end first"));
        }
        Ok((low, high))
    }
}
