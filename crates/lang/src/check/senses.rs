//! Lowers the senses that name an entity, a column or a region.
//!
//! Two that are written alike share an index. Their values never decide that, since parameters could change it.

use std::collections::HashMap;

use bioscape_geometry::Region;
use bioscape_model::{Aggregate, Column, Expression, Measure, Operation, Sense, Span, Summary};

use super::Checker;
use super::formula::STAND_IN;
use super::kinds::Kinds;
use super::postfix::Postfix;
use super::roles::Role;
use super::variables::{in_model, in_summary};
use crate::bio::print;
use crate::problems::Outcome;
use crate::syntax::{self, Name};
use crate::units::Dimension;

/// The most senses of one entity that the report is offered.
const MOST_SHOWN: usize = 16;

/// What senses and places refer to. A `function` may name these before spaces and columns are known.
#[derive(Default)]
pub struct Referents {
    /// Indices into the model's summaries, by their text.
    summaries: HashMap<String, usize>,
    /// Each `count(X)`, with its index among those.
    pub counts: Vec<(usize, Name)>,
    /// Each `total(F)`, by its field.
    pub totals: Vec<(usize, Span)>,
    /// Indices into `regions`, by their text.
    region_indices: HashMap<String, usize>,
    regions: Vec<syntax::Region>,
    pub films: Vec<super::films::Asked>,
    /// Each `beyond d of X`, by its field and the place of its `d`.
    pub layers: Vec<(usize, Span, Name)>,
}

impl Checker<'_> {
    /// Even after an error it leaves a value.
    pub(super) fn push_sense(
        &mut self,
        sense: &syntax::Sense,
        span: Span,
        postfix: &mut Postfix,
    ) -> Outcome<()> {
        let found = match sense {
            syntax::Sense::Near(name) => {
                let (_, entity) = self.entity(name)?;
                return self.apply(Operation::Near(entity), span, postfix);
            }
            syntax::Sense::Film(structure, members, region) => {
                self.film(*structure, members, region).map(|sense| (sense, Dimension::Unknown))
            }
            syntax::Sense::Elevation(region) => {
                self.region_index(region).map(|index| (Sense::Elevation(index), Dimension::Unknown))
            }
            syntax::Sense::Inside(region) => {
                self.region_index(region).map(|index| (Sense::Inside(index), Dimension::Unknown))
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

    /// Its index among the model's regions.
    pub(super) fn region_index(&mut self, region: &syntax::Region) -> Outcome<usize> {
        region.formulas().into_iter().try_for_each(|formula| self.refuse_locals(formula))?;
        let Referents { region_indices, regions, .. } = &mut self.referents;
        Ok(*region_indices.entry(print::region(region)).or_insert_with(|| {
            regions.push(region.clone());
            regions.len() - 1
        }))
    }

    pub(super) fn evaluate_regions(&mut self) {
        for written in std::mem::take(&mut self.referents.regions) {
            let region = self.occupiable(Some(&written)).map_or(Region::Everywhere, |(region, _)| region);
            self.model.regions.push(region);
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
        let (callable, entity) = self.entity(&written.entity)?;
        let kinds = &self.callables[callable].parameters;
        self.problems.spend(kinds.len(), written.entity.span)?;
        self.outer_locals.push(std::mem::take(&mut self.locals));
        for (name, &kind) in self.model.entities[entity].arguments.iter().zip(kinds) {
            self.locals.bind(name, kind);
        }
        // It is computed whether or not the formula around it is reached.
        let unreachable = std::mem::take(&mut self.unreachable);
        let (value, filter) = self.as_role(Role::Member, |checker| {
            (
                checker.any_number(&written.value),
                written.filter.as_ref().map(|filter| checker.any_number(filter)),
            )
        });
        self.unreachable = unreachable;
        self.locals = self.outer_locals.pop().unwrap_or_default();
        let ((value, dimension), filter) = (value?, filter.transpose()?.map(|(filter, _)| filter));
        let summary = Summary::Aggregate(Aggregate { statistic: written.statistic, entity, value, filter });
        Ok((Sense::Summary(self.summary_index(print::aggregate(written), summary)), dimension.overridable()))
    }

    pub(super) fn summary_index(&mut self, text: String, summary: Summary) -> usize {
        *self.referents.summaries.entry(text).or_insert_with(|| {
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

    /// Drops the summaries that only functions which are never called use, so that a run does not pay for them.
    pub(super) fn drop_unused_summaries(&mut self) {
        let mut is_used = vec![false; self.model.summaries.len()];
        if is_used.is_empty() {
            return;
        }
        let mut summaries = std::mem::take(&mut self.model.summaries);
        in_model(&mut self.model, &mut |expression| summaries_in(expression, |index| is_used[*index] = true));
        for (index, summary) in summaries.iter_mut().enumerate().rev() {
            if is_used[index] {
                in_summary(summary, &mut |expression| {
                    summaries_in(expression, |index| is_used[*index] = true)
                });
            }
        }
        let kept: Vec<_> = (0..is_used.len()).filter(|&index| is_used[index]).collect();
        self.model.summaries = kept.iter().map(|&index| summaries[index].clone()).collect();
        in_model(&mut self.model, &mut |expression| {
            summaries_in(expression, |index| *index = kept.partition_point(|other| other < index));
        });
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

fn summaries_in(expression: &mut Expression, mut visit: impl FnMut(&mut usize)) {
    let Expression::Postfix(operations) = expression else { return };
    for operation in operations {
        if let Operation::Sense(Sense::Summary(index)) = operation {
            visit(index);
        }
    }
}
