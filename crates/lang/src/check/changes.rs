//! Lowers an entity's `change` clauses.

use bioscape_model::{Change, EntityIndex, FieldIndex, Form, Operation, Quantity, Source};

use super::Checker;
use super::fields::added;
use super::kinds::Kinds;
use crate::problems::{Outcome, Reported};
use crate::syntax::{Formula, Name};
use crate::text::hints::did_you_mean;
use crate::units::{Dimension, Powers};

/// The sum of the rates that the clauses for one name give.
pub struct Sum {
    changing: Changing,
    rate: Quantity,
    dimension: Dimension,
}

#[derive(Clone, Copy, PartialEq)]
enum Changing {
    Argument(usize),
    Field(FieldIndex),
}

impl Checker<'_> {
    /// Adds `change name @ formula` to the sums.
    pub(super) fn change(&mut self, (name, formula): &(Name, Formula), sums: &mut Vec<Sum>) -> Outcome<()> {
        let rate = self.any_number(formula);
        let changing = match self.field_named(name) {
            Some(field) => self.must_have_volume(field, name.span).map(|()| Changing::Field(field))?,
            None => Changing::Argument(self.changing_argument(name)?),
        };
        let (expression, dimension) = rate?;
        if let Changing::Field(field) = changing {
            self.fit_to_field(field, dimension, Powers::RATE, formula.span)?;
        }
        let rate = Quantity { expression, span: formula.span };
        let rate = self.test_if_constant(rate, &|rate| rate.finite("rate of change", &[]))?;
        self.problems.spend(sums.len(), name.span)?;
        let Some(sum) = sums.iter_mut().find(|sum| sum.changing == changing) else {
            sums.push(Sum { changing, rate, dimension });
            return Ok(());
        };
        sum.dimension =
            sum.dimension.common(dimension).map_err(|clash| self.report_clash(clash, formula.span))?;
        sum.rate.expression = added(&sum.rate.expression, &rate.expression);
        self.problems.spend(sum.rate.expression.operations().count(), name.span)?;
        Ok(())
    }

    fn changing_argument(&mut self, name: &Name) -> Outcome<usize> {
        let word = &name.text;
        let (message, hint) = match self.locals.find(word) {
            Some((index, &kind)) if self.kinds.unify(Kinds::NUMBER, kind).is_ok() => return Ok(index),
            Some(_) => (format!("`{word}` is a channel, so it cannot change"), "name a number".to_owned()),
            None if self.problems.is_full() => return Err(Reported),
            None if self.parameter_index(word).is_some() => (
                format!("`{word}` is a parameter, but an entity changes only its own arguments"),
                format!("make it an argument, or use an event such as `after 5 set {word} = 0`"),
            ),
            None => (
                format!("this entity has no argument `{word}`"),
                did_you_mean(
                    word,
                    self.locals.names().chain(self.model.fields.iter().map(|field| field.name.as_str())),
                )
                .unwrap_or(format!("add one, as in `entity X({word})`")),
            ),
        };
        Err(self.problems.error(name.span, message, hint))
    }

    /// Gives an entity its changes, which a shape that cannot push must not depend on.
    pub(super) fn record_changes(&mut self, entity: EntityIndex, sums: Vec<Sum>, form: Option<&Form>) {
        let entity = &mut self.model.entities[entity];
        for Sum { changing, rate, .. } in sums {
            match changing {
                Changing::Argument(argument) => entity.changes.push(Change { argument, rate }),
                Changing::Field(field) => entity.sources.push(Source { field, rate }),
            }
        }
        let mut is_changing = vec![false; entity.arguments.len()];
        entity.changes.iter().for_each(|change| is_changing[change.argument] = true);
        for size in form.iter().flat_map(|form| form.sizes()) {
            let changing = size.expression.operations().find_map(|operation| match operation {
                Operation::Variable(index) if is_changing[index] => Some(&entity.arguments[index]),
                _ => None,
            });
            if let Some(name) = changing {
                let hint =
                    "a shape that changes needs `drag`, so that it can push its neighbours: add `drag 1`";
                self.problems.error(size.span, format!("this shape changes, since `{name}` does"), hint);
            }
        }
    }
}
