//! Lowers fields, and what names one.

use bioscape_geometry::Region;
use bioscape_model::{
    Binary, Effect, Expression, Field, FieldIndex, FieldStatistic, Flux, Held, Hold, Layer, Measure,
    Operation, Quantity, Sense, Span, Statistic, Summary, Voxels,
};

use super::formula::Test;
use super::notes::{OCCUPIED, Role, STAND_IN, expression_of, push_folded};
use super::{Checker, Global, Wanted};
use crate::bio::print;
use crate::problems::Outcome;
use crate::syntax::{self, Formula, Name};
use crate::text::number::rough;
use crate::units::{Dimension, Powers};

/// The clauses that only a grid can have.
const ON_A_GRID: [&str; 6] = ["diffusion", "drift", "drift FLOW", "held", "flux", "outlet"];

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
        carried_by: None,
        change: None,
        holds: Vec::new(),
        fluxes: Vec::new(),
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
            field.start = self.as_role(role, |checker| checker.concentration(index, start, "start"));
            self.refuse_senses_at_the_start(&field.start);
        }
        self.as_role(role, |checker| checker.transport(index, written, &mut field));
        written.carried_by.iter().for_each(|flow| _ = self.carry(&mut field, flow));
        let values = field.holds.iter().map(|hold| &hold.value);
        let fluxes = field.fluxes.iter().map(|flux| &flux.density);
        for quantity in values.chain(field.drift.iter().flatten()).chain(fluxes) {
            let _ = self.refuse_occupied(quantity);
        }
        self.model.fields[index] = field;
    }

    fn refuse_occupied(&mut self, quantity: &Quantity) -> Outcome<()> {
        if !quantity.expression.reads_occupied() {
            return Ok(());
        }
        let (cause, hint) = OCCUPIED;
        Err(self.problems.error(quantity.span, format!("`occupied()` {cause}"), hint))
    }

    /// A number with the dimension of a field's amount times some powers.
    pub(super) fn of_field(
        &mut self,
        field: FieldIndex,
        formula: &Formula,
        per: Powers,
        test: Test,
    ) -> Outcome<Quantity> {
        let (expression, dimension) = self.any_number(formula)?;
        self.fit_to_field(field, dimension, per, formula.span)?;
        if let [amount] = self.amounts_of(field)[..] {
            self.note_use(formula, amount.times(per, 1.0));
        }
        self.test_if_constant(Quantity { expression, span: formula.span }, test)
    }

    /// The same, with a stand-in if it is wrong.
    fn clause(&mut self, field: FieldIndex, formula: &Formula, per: Powers, test: Test) -> Quantity {
        self.of_field(field, formula, per, test)
            .unwrap_or(Quantity { expression: STAND_IN.into(), span: formula.span })
    }

    fn concentration(&mut self, field: FieldIndex, formula: &Formula, what: &str) -> Quantity {
        self.clause(field, formula, Powers::PER_VOLUME, &|value| value.magnitude(what, &[]))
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
                let word = self.source.slice(keyword.span);
                let message = format!("`{word}` needs a grid, but `{}` is well mixed", field.name);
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
        let span = written.region.as_ref().map_or(formula.span, |region| region.span);
        field.voxels = Some(self.voxels(&field.region, span, formula, 100.0)?);
        Ok(())
    }

    /// Over a region that is written at `span`, with the spacing of a formula. Each takes about so many bytes.
    pub(super) fn voxels(
        &mut self,
        region: &Region,
        span: Span,
        formula: &Formula,
        bytes: f64,
    ) -> Outcome<Voxels> {
        self.fix_parameters("a grid", formula);
        let spacing = self.tested(formula, Powers::LENGTH, &|spacing| spacing.size(&[]))?;
        let bounds = self.model.space(region).bounds();
        if !bounds.is_bounded() {
            let hint = "give it one with walls, as in `in box(0..100, 0..100, 0..50)`";
            return Err(self.problems.bad_value(span, "a grid needs a bounded region", hint));
        }
        let parts = |size: f64| if self.overrides.halves_spacing && size > 0.0 { 2.0 } else { 1.0 };
        let counts = bounds.size().to_array().map(|size| (size / spacing).round().max(1.0) * parts(size));
        let count: f64 = counts.iter().product();
        if count > Voxels::MOST {
            let message =
                format!("this grid would have {} voxels, which is more than memory can hold", rough(count));
            let hint = format!(
                "the most is {}, at about {bytes} bytes each; take a wider spacing, or a smaller region",
                rough(Voxels::MOST)
            );
            return Err(self.problems.bad_value(formula.span, message, hint));
        }
        Ok(Voxels { bounds, counts: counts.map(|count| count as usize) })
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
            let rate = self.clause(index, formula, Powers::PER_VOLUME_AND_TIME, &|rate| {
                rate.finite("rate of change", &[])
            });
            match &mut field.change {
                Some(sum) => sum.expression = added(&sum.expression, &rate.expression),
                None => field.change = Some(rate),
            }
        }
        field.holds = written.holds.iter().filter_map(|hold| self.hold(index, hold).ok()).collect();
        for (density, written) in &written.fluxes {
            let density =
                self.clause(index, density, Powers::PER_AREA_AND_TIME, &|it| it.finite("flux", &[]));
            let region = self.occupiable(Some(written));
            field.fluxes.extend(region.map(|(region, _)| Flux { density, region, span: written.span }));
        }
    }

    fn hold(&mut self, index: FieldIndex, written: &syntax::Held) -> Outcome<Hold> {
        Ok(match written {
            syntax::Held::In(value, region) => {
                let value = self.concentration(index, value, "held value");
                Hold { value, place: Held::In(self.occupiable(Some(region))?.0), span: region.span }
            }
            syntax::Held::Beyond(value, distance, film) => {
                let value = self.concentration(index, value, "held value");
                self.referents.layers.extend(film.clone().map(|film| (index, distance.span, film)));
                let thickness =
                    self.tested(distance, Powers::LENGTH, &|it| it.magnitude("thickness", &[]))?;
                Hold { value, place: Held::Beyond(Layer { thickness, film: None }), span: distance.span }
            }
            syntax::Held::Outlet(region) => {
                let value = Quantity { expression: 0.0.into(), span: region.span };
                Hold { value, place: Held::Outlet(self.occupiable(Some(region))?.0), span: region.span }
            }
        })
    }

    /// The field that a name means where it stands.
    pub(super) fn field_named(&self, name: &Name) -> Option<FieldIndex> {
        match self.globals.get(&name.text) {
            Some(&(Global::Field(index), _)) if !self.hides_globals(name) => Some(index),
            _ => None,
        }
    }

    pub(super) fn must_be_field(&mut self, name: &Name) -> Outcome<FieldIndex> {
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

    /// `flux(name in region)`.
    pub(super) fn flux_through(
        &mut self,
        name: &Name,
        written: &syntax::Region,
    ) -> Outcome<(Sense, Dimension)> {
        if let Some(flow) = self.flow_named(name) {
            return self.discharge(flow, name, written);
        }
        let (field, region) = (self.must_have_grid(name, "flux")?, self.region_index(written)?);
        self.referents.sections.push((Some(field), region, written.span));
        let index = self.summary_index(print::flux(name, written), Summary::Flux(field, region));
        Ok((Sense::Summary(index), Dimension::Unknown))
    }

    /// Comes after the regions are evaluated.
    pub(super) fn check_sections(&mut self) {
        for (field, region, span) in std::mem::take(&mut self.referents.sections) {
            let voxels = field
                .map_or(self.model.flows.first().map(|flow| flow.voxels), |it| self.model.fields[it].voxels);
            let Some(voxels) = voxels.filter(|_| !self.problems.has_errors()) else {
                return;
            };
            if voxels.axis_across(&self.model.space(&self.model.regions[region]).bounds()).is_none() {
                let hint = "give it no thickness along one axis, as in `box(0..9, 0..9, 5..5)`";
                self.problems.bad_value(span, "a `flux` is measured through a flat region", hint);
            }
        }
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
        let field = self.changed_field(name, is_partial)?;
        let test = |added: &Quantity| added.magnitude("added concentration", &[]);
        let added = self
            .as_role(Role::Population, |checker| checker.of_field(field, formula, Powers::PER_VOLUME, &test));
        Ok(Effect::Add(field, added?))
    }

    /// `set name = formula`.
    pub(super) fn filling(&mut self, name: &Name, formula: &Formula, is_partial: bool) -> Outcome<Effect> {
        let field = self.changed_field(name, is_partial)?;
        let role = if self.model.fields[field].voxels.is_some() { Role::Voxel } else { Role::Mixture };
        let value = self.as_role(role, |checker| checker.concentration(field, formula, "concentration"));
        self.refuse_occupied(&value).map(|()| Effect::Fill(field, value))
    }

    fn changed_field(&mut self, name: &Name, is_partial: bool) -> Outcome<FieldIndex> {
        if is_partial { self.must_have_grid(name, "parts") } else { self.must_be_field(name) }
    }
}

pub fn added(one: &Expression, other: &Expression) -> Expression {
    let mut operations: Vec<_> = one.operations().chain(other.operations()).collect();
    push_folded(&mut operations, Operation::Binary(Binary::Add));
    expression_of(operations)
}
