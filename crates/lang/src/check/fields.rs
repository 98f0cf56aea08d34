//! Lowers fields, and what names one.

use bioscape_geometry::Region;
use bioscape_model::{
    Binary, Effect, Expression, Field, FieldIndex, FieldStatistic, Held, Hold, Layer, Measure, Operation,
    Quantity, Sense, Span, Statistic, Summary, Voxels,
};

use super::postfix::{Postfix, push_folded};
use super::roles::Role;
use super::{Checker, Global, Wanted};
use crate::bio::print;
use crate::problems::Outcome;
use crate::syntax::{self, Formula, Name};
use crate::text::number::rough;
use crate::units::{Dimension, Powers};

/// The clauses that only a grid can have.
const ON_A_GRID: [&str; 3] = ["diffusion", "drift", "held"];

/// A field whose clauses have yet to be lowered. Only whether it has a grid is known.
pub fn declared(written: &syntax::Field) -> Field {
    let zero = Quantity { expression: 0.0.into(), span: written.name.span };
    let voxels = Voxels { bounds: bioscape_geometry::Bounds::EMPTY, counts: [1; 3] };
    Field {
        name: written.name.text.clone(),
        region: Region::Everywhere,
        voxels: written.spacing.as_ref().map(|_| voxels),
        volume: None,
        start: zero.clone(),
        diffusion: zero,
        drift: None,
        change: None,
        holds: Vec::new(),
        span: written.name.span,
    }
}

impl Checker<'_> {
    /// Comes after the spaces, and before the entities.
    pub(super) fn field(&mut self, index: FieldIndex, written: &syntax::Field) {
        self.liveliness.note(written.name.span);
        let mut field = declared(written);
        if self.extent(written, &mut field).is_err() {
            // Nothing is to be called missing that a sound extent might have given.
            field.volume = Some(1.0);
        }
        let role = if written.spacing.is_some() { Role::Voxel } else { Role::Mixture };
        if let Some(start) = &written.start {
            field.start =
                self.as_role(role, |checker| checker.magnitude(start, Powers::CONCENTRATION, "start"));
            self.refuse_senses_at_the_start(&field.start);
        }
        self.as_role(role, |checker| checker.transport(index, written, &mut field));
        let values = field.holds.iter().map(|hold| &hold.value);
        for quantity in values.chain(field.drift.iter().flatten()) {
            if quantity.expression.reads(Sense::Occupied) {
                let (cause, hint) = OCCUPIED;
                self.problems.error(quantity.span, format!("`occupied()` {cause}"), hint);
            }
        }
        self.model.fields[index] = field;
    }

    fn refuse_senses_at_the_start(&mut self, start: &Quantity) {
        let is_unknown = |operation| match operation {
            Operation::Sense(sense) => {
                !matches!(sense, Sense::Time | Sense::Coordinate(_) | Sense::Inside(_) | Sense::Elevation(_))
            }
            _ => false,
        };
        if start.expression.operations().any(is_unknown) {
            let hint = "it may use parameters and the position; a `function` can name what two starts share";
            self.problems.error(
                start.span,
                "a `start` comes before there are fields or entities to read",
                hint,
            );
        }
    }

    /// Its region, and its voxels or its volume.
    fn extent(&mut self, written: &syntax::Field, field: &mut Field) -> Outcome<()> {
        let clause =
            |words: &[&str]| written.keywords.iter().find(|keyword| words.contains(&keyword.text.as_str()));
        field.region = self.occupiable(written.region.as_ref())?.0;
        let Some(formula) = &written.spacing else {
            if let Some(keyword) = clause(&ON_A_GRID) {
                let message = format!("`{}` needs a grid, but `{}` is well mixed", keyword.text, field.name);
                return Err(self.problems.error(keyword.span, message, "give it a region and a `spacing`"));
            }
            field.volume = match &written.volume {
                Some(volume) => Some(self.tested(volume, Powers::VOLUME, &|volume| volume.size(&[]))?),
                None if self.problems.ignores_values() => written.region.as_ref().map(|_| 1.0),
                None => self.volume_of(&field.region),
            };
            return Ok(());
        };
        if let Some(keyword) = clause(&["volume"]) {
            let hint = "a field with a `spacing` has the volume of its voxels; drop one of the two";
            return Err(self.problems.error(keyword.span, "only a well-mixed field has a `volume`", hint));
        }
        self.fix_parameters("a grid", formula);
        let spacing = self.tested(formula, Powers::LENGTH, &|spacing| spacing.size(&[]))?;
        let bounds = self.model.space(&field.region).bounds();
        if !bounds.is_bounded() {
            let span = written.region.as_ref().map_or(formula.span, |region| region.span);
            let hint = "give it one with walls, as in `in box(0..100, 0..100, 0..50)`";
            return Err(self.problems.bad_value(span, "a grid needs a bounded region", hint));
        }
        let counts = bounds.size().to_array().map(|size| (size / spacing).round().max(1.0));
        let count: f64 = counts.iter().product();
        if count > Voxels::MOST {
            let message =
                format!("this grid would have {} voxels, which is more than memory can hold", rough(count));
            let hint = format!(
                "the most is {}, at about 100 bytes each; take a wider spacing, or a smaller region",
                rough(Voxels::MOST)
            );
            return Err(self.problems.bad_value(formula.span, message, hint));
        }
        field.voxels = Some(Voxels { bounds, counts: counts.map(|count| count as usize) });
        Ok(())
    }

    fn volume_of(&self, region: &Region) -> Option<f64> {
        let space = self.model.space(region);
        space.bounds().is_bounded().then(|| space.volume()).filter(|&volume| volume > 0.0)
    }

    fn transport(&mut self, index: FieldIndex, written: &syntax::Field, field: &mut Field) {
        if let Some(coefficient) = &written.diffusion {
            field.diffusion = self.magnitude(coefficient, Powers::DIFFUSION, "diffusion coefficient");
        }
        field.drift =
            written.drift.as_ref().map(|velocity| self.vector(velocity, Powers::VELOCITY, "velocity"));
        for formula in &written.changes {
            let rate = self.quantity(formula, Powers::REACTION, &|rate| rate.finite("rate of change", &[]));
            match &mut field.change {
                Some(sum) => sum.expression = added(&sum.expression, &rate.expression),
                None => field.change = Some(rate),
            }
        }
        for (value, place) in &written.holds {
            let value = self.magnitude(value, Powers::CONCENTRATION, "held value");
            let (place, span) = match place {
                syntax::Held::In(region) => {
                    (self.occupiable(Some(region)).map(|(region, _)| Held::In(region)), region.span)
                }
                syntax::Held::Beyond(formula, film) => {
                    self.referents.layers.extend(film.clone().map(|film| (index, formula.span, film)));
                    let thickness =
                        self.tested(formula, Powers::LENGTH, &|it| it.magnitude("thickness", &[]));
                    (thickness.map(|thickness| Held::Beyond(Layer { thickness, film: None })), formula.span)
                }
            };
            field.holds.extend(place.map(|place| Hold { value, place, span }));
        }
    }

    /// The field that a name means where it stands.
    pub(super) fn field_named(&self, name: &Name) -> Option<FieldIndex> {
        match self.globals.get(&name.text) {
            Some(&(Global::Field(index), _)) if !self.is_local(name) => Some(index),
            _ => None,
        }
    }

    fn must_be_field(&mut self, name: &Name) -> Outcome<FieldIndex> {
        match self.globals.get(&name.text) {
            Some(&(Global::Field(index), _)) => Ok(index),
            _ => Err(self.unknown(name, Wanted::Field)),
        }
    }

    /// Refuses a well-mixed field, of which `what` cannot be had.
    fn must_have_grid(&mut self, name: &Name, what: &str) -> Outcome<FieldIndex> {
        let index = self.must_be_field(name)?;
        if self.model.fields[index].voxels.is_some() {
            return Ok(index);
        }
        let message = format!("`{}` is well mixed, so it has no {what}", name.text);
        Err(self.problems.error(name.span, message, "give it a region and a `spacing`"))
    }

    /// Refuses a well-mixed field in which no amount can be counted.
    pub(super) fn must_have_volume(&mut self, index: FieldIndex, span: Span) -> Outcome<()> {
        let field = &self.model.fields[index];
        if field.voxels.is_some() || field.volume.is_some() {
            return Ok(());
        }
        let message = format!("`{}` has no volume, so it holds no amount", field.name);
        let hint = format!("give it one, as in `field {} volume 1000`, or a bounded region", field.name);
        Err(self.problems.bad_value(span, message, hint))
    }

    pub(super) fn gradient(&mut self, name: &Name, axis: usize) -> Outcome<(Sense, Dimension)> {
        Ok((Sense::Gradient(self.must_have_grid(name, "gradient")?, axis), Dimension::Unknown))
    }

    pub(super) fn field_statistic(
        &mut self,
        statistic: Statistic,
        name: &Name,
        written: &Option<syntax::Region>,
    ) -> Outcome<(Sense, Dimension)> {
        let (field, region) = match written {
            Some(region) => (self.must_have_grid(name, "parts")?, Some(self.region_index(region)?)),
            None => (self.must_be_field(name)?, None),
        };
        if statistic == Statistic::Sum {
            self.referents.totals.push((field, name.span));
        }
        let summary = Summary::Field(FieldStatistic { statistic, field, region });
        let index = self.summary_index(print::of_field(statistic, name, written), summary);
        Ok((Sense::Summary(index), Dimension::Unknown))
    }

    /// Adds the measure that has a field's name.
    pub(super) fn measure_field(&mut self, name: &Name) {
        if let Ok((mean, _)) = self.field_statistic(Statistic::Mean, name, &None) {
            let value = Expression::Postfix(vec![Operation::Sense(mean)]);
            self.model.measures.push(Measure { name: name.text.clone(), value });
        }
    }

    /// Comes after all is lowered, since a `function` may name a field before its volume is known.
    pub(super) fn check_totals(&mut self) {
        for (field, span) in std::mem::take(&mut self.referents.totals) {
            let _ = self.must_have_volume(field, span);
        }
    }

    /// `add formula to name`.
    pub(super) fn addition(&mut self, formula: &Formula, name: &Name, is_partial: bool) -> Outcome<Effect> {
        let test = |added: &Quantity| added.magnitude("added concentration", &[]);
        let added = self
            .as_role(Role::Population, |checker| checker.try_quantity(formula, Powers::CONCENTRATION, &test));
        let field = if is_partial { self.must_have_grid(name, "parts") } else { self.must_be_field(name) };
        Ok(Effect::Add(field?, added?))
    }
}

/// Why `occupied()` cannot stand somewhere, and a hint.
pub const OCCUPIED: (&str, &str) = (
    "belongs to a voxel, so only the `diffusion` and the `change` of a field on a grid can use it",
    "an entity senses how crowded it is with `near(X, r)`",
);

pub fn added(one: &Expression, other: &Expression) -> Expression {
    let mut operations: Vec<_> = one.operations().chain(other.operations()).collect();
    push_folded(&mut operations, Operation::Binary(Binary::Add));
    Postfix { operations, ..Postfix::default() }.into_expression()
}
