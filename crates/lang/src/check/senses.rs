//! Lowers the senses that name an entity, a column or a region.
//!
//! Two that are written alike share an index. Their values never decide that, since parameters could change it.

use bioscape_geometry::Region;
use bioscape_model::{Column, Expression, Measure, Near, Operation, Sense, Span, Statistic, Summary};

use super::Checker;
use super::functions::Arguments;
use super::kinds::Kinds;
use super::notes::{Postfix, Referents, Role, STAND_IN};
use super::subsets::{Reader, Selected};
use crate::bio::print;
use crate::problems::Outcome;
use crate::syntax::{self, Name, Selector};
use crate::units::{Dimension, Powers};

/// The most senses of one entity that the report is offered.
const MOST_SHOWN: usize = 16;

impl Checker<'_> {
    /// Even after an error it leaves a value.
    pub(super) fn push_sense(
        &mut self,
        sense: &syntax::Sense,
        span: Span,
        postfix: &mut Postfix,
    ) -> Outcome<()> {
        let found = match sense {
            syntax::Sense::Near(members) => return self.push_near(members, span, postfix),
            syntax::Sense::Film(structure, members) => {
                self.film(*structure, members).map(|sense| (sense, Dimension::Unknown))
            }
            syntax::Sense::Occupied(members) => (self.select(members, None, Reader::All))
                .map(|selected| (Sense::Occupied(Some(selected.subset)), self.known(Powers::PURE))),
            syntax::Sense::Axis(axis) => Ok((Sense::Axis(*axis), Dimension::Unknown)),
            syntax::Sense::Flux(field, region) => self.flux_through(field, region),
            syntax::Sense::Flow(flow, feel) => self.feel(flow, *feel),
            syntax::Sense::Elevation(region) => {
                self.region_index(region).map(|index| (Sense::Elevation(index), Dimension::Unknown))
            }
            syntax::Sense::Inside(region) => {
                self.region_index(region).map(|index| (Sense::Inside(index), Dimension::Unknown))
            }
            syntax::Sense::Bonds(name) => {
                self.bond_named(name).map(|kind| (Sense::Bonds(kind), Dimension::Unknown))
            }
            syntax::Sense::Count(name) if self.bond_names.get(&name.text).is_some() => {
                let members = Selector { name: name.clone(), filter: None, region: None };
                let value = syntax::Formula::number(1.0, span);
                self.aggregate(&syntax::Aggregate { statistic: Statistic::Sum, members, value, share: None })
            }
            syntax::Sense::Count(name) => Ok((self.count(name), Dimension::Unknown)),
            syntax::Sense::Gradient(field, axis) => self.gradient(field, *axis),
            syntax::Sense::OfField(statistic, field, region) => {
                self.field_statistic(*statistic, field, region)
            }
            syntax::Sense::Aggregate(aggregate) => self.aggregate(aggregate),
        };
        let (operation, dimension) = found
            .map_or((Operation::Number(STAND_IN), Dimension::Unknown), |found| {
                (Operation::Sense(found.0), found.1)
            });
        postfix.push(operation, Kinds::NUMBER, dimension, span);
        found.map(drop)
    }

    /// The values that its test is given go under the radius, which is the last operand.
    fn push_near(&mut self, members: &Selector, span: Span, postfix: &mut Postfix) -> Outcome<()> {
        let Selected { subset, given, .. } = self.select(members, None, Reader::Looker)?;
        let radius = Arguments::take(postfix, 1);
        for &index in &given {
            postfix.push(Operation::Variable(index), Kinds::NUMBER, Dimension::Unknown, span);
        }
        radius.copy(0, postfix);
        self.apply(Operation::Near(Near { subset, given: given.len() }), span, postfix)
    }

    /// Its index among the model's regions.
    pub(super) fn region_index(&mut self, region: &syntax::Region) -> Outcome<usize> {
        region.formulas().into_iter().try_for_each(|formula| self.refuse_locals(formula))?;
        let key = self.key(print::region(region));
        let Referents { region_indices, regions, .. } = &mut self.referents;
        Ok(*region_indices.entry(key).or_insert_with(|| {
            regions.push((region.clone(), self.bindings.clone()));
            regions.len() - 1
        }))
    }

    pub(super) fn evaluate_regions(&mut self) {
        for (written, bindings) in std::mem::take(&mut self.referents.regions) {
            let region = self.with_bindings(bindings, |checker| checker.occupiable(Some(&written)));
            self.model.regions.push(region.map_or(Region::Everywhere, |(region, _)| region));
        }
    }

    /// Its terms are found with the columns.
    fn count(&mut self, name: &Name) -> Sense {
        let column = Column { name: name.text.clone(), terms: Vec::new(), region: Region::Everywhere };
        let index = self.summary_index(format!("count({})", name.text), Summary::Count(column));
        self.referents.counts.push((index, name.clone()));
        Sense::Summary(index)
    }

    fn aggregate(&mut self, written: &syntax::Aggregate) -> Outcome<(Sense, Dimension)> {
        let selected = match self.bond_names.get(&written.members.name.text) {
            Some(&(kind, _)) => self.select_bonds(kind, &written.members, &written.value),
            None => self.select(&written.members, Some(&written.value), Reader::All),
        };
        let statistic = match &written.share {
            None => written.statistic,
            Some(share) => Statistic::Quantile(self.share_of_quantile(share)?),
        };
        let Selected { subset, dimension, .. } = selected?;
        let index = self.summary_index(print::aggregate(written), Summary::Aggregate(statistic, subset));
        Ok((Sense::Summary(index), dimension))
    }

    fn share_of_quantile(&mut self, formula: &syntax::Formula) -> Outcome<f64> {
        formula.names().try_for_each(|name| self.refuse_outer_name(name))?;
        match self.constant(formula, Powers::PURE)? {
            share if (0.0..=1.0).contains(&share) => Ok(share),
            share => {
                let message = format!("this share is {}", crate::text::number::tidy(share));
                Err(self.problems.bad_value(
                    formula.span,
                    message,
                    "it must be from 0 to 1: write 0.9 for 90%",
                ))
            }
        }
    }

    pub(super) fn summary_index(&mut self, text: String, summary: Summary) -> usize {
        let key = self.key(text);
        *self.referents.summaries.entry(key).or_insert_with(|| {
            self.model.summaries.push(summary);
            self.model.summaries.len() - 1
        })
    }

    /// An aggregate is one number for all who read it, so it cannot see their arguments.
    pub(super) fn refuse_outer_name(&mut self, name: &Name) -> Outcome<()> {
        if !self.is_local(name) {
            return Ok(());
        }
        let hint = "an aggregate sees only parameters and the arguments of the entity that it runs over";
        Err(self.problems.error(name.span, format!("`{}` cannot be used in this aggregate", name.text), hint))
    }

    /// Offers the report the sense at an index, if it depends on nothing but its entity's arguments.
    pub(super) fn note_neighbourhood(&mut self, postfix: &Postfix, index: usize) {
        let Some(owner) = self.owner.as_ref().filter(|_| self.role != Role::Member) else { return };
        let entity = &mut self.model.entities[owner.entity];
        if entity.senses.len() == MOST_SHOWN {
            return;
        }
        let operations = postfix.ending_at(index);
        let is_own = |operation: &Operation| match operation {
            Operation::Variable(index) => *index < entity.arguments.len(),
            operation => !matches!(operation, Operation::Draw(_)),
        };
        let name =
            self.source.slice(postfix.notes[index].span).split_whitespace().collect::<Vec<_>>().join(" ");
        if operations.iter().all(is_own) && entity.senses.iter().all(|sense| sense.name != name) {
            entity.senses.push(Measure { name, value: Expression::Postfix(operations.to_vec()) });
        }
    }

    /// Takes back the senses that use an argument which one of their entity's states does not keep.
    pub(super) fn drop_unreadable_senses(&mut self) {
        for state in &self.model.states {
            let Some(entity) = state.entity else { continue };
            let is_lost = |operation| matches!(operation, Operation::Variable(index) if state.arguments[index].is_none());
            self.model.entities[entity].senses.retain(|sense| !sense.value.operations().any(is_lost));
        }
    }
}
