//! Applies the model's units to its formulas.

use bioscape_model::{FieldIndex, Span};

use super::Checker;
use crate::problems::{Outcome, Reported};
use crate::syntax::{Formula, Item, Name, Program, Setting, Step};
use crate::units::{Clash, Dimension, Powers, Units};

impl Checker<'_> {
    /// Comes before any formula is lowered.
    pub(super) fn read_units(&mut self, program: &Program) {
        let names = program.items.iter().find_map(|(item, _)| match item {
            Item::Set(Setting::Units(names)) => Some(names),
            _ => None,
        });
        self.units = match names {
            None if self.unread.contains("units") => Err(Reported),
            None => Ok(None),
            Some(names) => Units::new(names)
                .map(Some)
                .map_err(|(index, (cause, hint))| self.problems.error(names[index].span, cause, hint)),
        };
        self.model.units = self.units.iter().flatten().map(Units::shown).next();
    }

    pub(super) fn converted(&mut self, number: f64, unit: &Name) -> Outcome<(f64, Dimension)> {
        let units = self.units.as_ref().or(Err(Reported))?;
        match Units::convert(units.as_ref(), number, &unit.text) {
            Ok((number, powers)) => {
                self.clues.note_written(powers, &unit.text);
                Ok((number, Dimension::Known(powers)))
            }
            Err((cause, hint)) => Err(self.problems.error(unit.span, cause, hint)),
        }
    }

    /// That of a sense. In a model with no units, nothing has one.
    pub(super) fn known(&self, powers: Powers) -> Dimension {
        if matches!(self.units, Ok(Some(_))) { Dimension::Known(powers) } else { Dimension::Unknown }
    }

    /// The same for one that has a dimension only if the model has a unit of force.
    pub(super) fn known_with_force(&self, powers: Powers) -> Dimension {
        if self.units.iter().flatten().any(Units::has_force) {
            Dimension::Known(powers)
        } else {
            Dimension::Unknown
        }
    }

    pub(super) fn dimension_of(&self, name: &Name) -> Dimension {
        if let Some((index, _)) = self.locals.find(&name.text) {
            let of_row = self.row_dimensions.get(index).filter(|_| self.outer_locals.is_empty());
            return of_row.copied().unwrap_or(Dimension::Unknown);
        }
        match (self.binding(name), self.parameter_index(&name.text)) {
            (Some(binding), _) => binding.dimension,
            (None, Some(index)) => self.parameter_dimensions[index],
            (None, None) => Dimension::Unknown,
        }
    }

    /// Holds a dimension to that of a field's amount times some powers. The first one that is known decides whether
    /// that is a mass or moles.
    pub(super) fn fit_to_field(
        &mut self,
        field: FieldIndex,
        found: Dimension,
        per: Powers,
        span: Span,
    ) -> Outcome<()> {
        let Dimension::Known(_) = found else { return Ok(()) };
        let allowed = self.amounts_of(field);
        let fit = |amount: &Powers| found.fit(amount.times(per, 1.0));
        let amount = *allowed.iter().find(|it| fit(it).is_ok()).or(allowed.first()).unwrap_or(&Powers::MASS);
        fit(&amount).map_err(|clash| self.report_clash(clash, span))?;
        self.amounts.insert(field, amount);
        Ok(())
    }

    /// What a field's amount may be.
    pub(super) fn amounts_of(&self, field: FieldIndex) -> Vec<Powers> {
        let of_model = || self.units.iter().flatten().flat_map(Units::amounts).collect();
        self.amounts.get(&field).map_or_else(of_model, |&amount| vec![amount])
    }

    /// The dimension of a parameter whose default has this one.
    pub(super) fn parameter_dimension(&mut self, name: &Name, written: Dimension) -> Dimension {
        match self.assumed.filter(|(assumed, _)| *assumed == name.text) {
            Some((_, found)) => {
                if let Dimension::Known(needed) = written {
                    let _ = Dimension::Known(found)
                        .fit(needed)
                        .map_err(|clash| self.report_clash(clash, name.span));
                }
                Dimension::Known(found)
            }
            None => written.overridable(),
        }
    }

    pub(super) fn report_clash(&mut self, clash: Clash, span: Span) -> Reported {
        let Ok(Some(units)) = &self.units else { return Reported };
        let (message, hint) = units.explain(clash);
        self.problems.error(span, message, hint)
    }

    /// `1..4 [mm]` reads as if the unit were that of both ends.
    pub(super) fn warn_of_a_shared_unit(&mut self, low: &Formula, high: &Formula) {
        let ([Step::Number(start)] | [Step::Number(start), Step::Unary(_)]) = low.steps[..] else { return };
        let [Step::Measured(_, unit)] = &high.steps[..] else { return };
        if self.converted(start, unit).is_ok_and(|(converted, _)| converted != start) {
            let hint =
                format!("a unit belongs to one number: if this is in `{}` too, write it again", unit.text);
            self.problems.warn(low.span, "this end of the range is in the model's own unit", hint);
        }
    }
}
