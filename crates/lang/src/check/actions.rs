//! Lowers `run`s and events.

use bioscape_model::{Action, Effect, Quantity, Span, Trigger};

use super::notes::Role;
use super::rows::needs_constants;
use super::subsets::Reader;
use super::{Checker, Wanted};
use crate::bio::print;
use crate::problems::Outcome;
use crate::syntax::{self, Deed, Formula, Name};

impl Checker<'_> {
    /// Each deed, in each turn of its `for`s, becomes an action of the model.
    pub(super) fn action(&mut self, action: &syntax::Action, span: Span) -> Outcome<()> {
        self.repeat(&action.loops, &mut |checker| {
            let trigger = checker.trigger(&action.trigger);
            let mut outcome = trigger.clone().map(drop);
            let mut next = trigger.unwrap_or(Trigger::Then);
            for (index, deed) in action.deeds.iter().enumerate() {
                outcome =
                    checker.deed(deed, &mut next, if index == 0 { span } else { deed.span }).and(outcome);
            }
            outcome
        })
    }

    /// `next` is the trigger of the next action.
    fn deed(
        &mut self,
        Deed { loops, effect, region, .. }: &Deed,
        next: &mut Trigger,
        span: Span,
    ) -> Outcome<()> {
        let mut add = |checker: &mut Self, effect: Outcome<Effect>| {
            let (region, _) = checker.occupiable(region.as_ref())?;
            checker.refuse_too_many(checker.model.actions.len(), "runs and events", span)?;
            let following = if *next == Trigger::Start { Trigger::Start } else { Trigger::Then };
            let trigger = std::mem::replace(next, following);
            checker.model.actions.push(Action { trigger, effect: effect?, region, span });
            Ok(())
        };
        match effect {
            syntax::Effect::Run(term)
                if !loops.is_empty() && !needs_constants(loops, term, region.as_ref()) =>
            {
                let rows = self.rows(loops, term);
                add(self, rows.map(Effect::Run))
            }
            _ => self.repeat(loops, &mut |checker| {
                let effect = checker.effect(effect, region.as_ref().map(|region| region.span));
                add(checker, effect)
            }),
        }
    }

    /// `region` is where its region is written, if it has one.
    fn effect(&mut self, effect: &syntax::Effect, region: Option<Span>) -> Outcome<Effect> {
        match effect {
            syntax::Effect::Run(term) => {
                Ok(Effect::Run(self.as_role(Role::Run, |checker| checker.process(term))))
            }
            syntax::Effect::Remove(members) => {
                Ok(Effect::Remove(self.select(members, None, Reader::Removal)?.subset))
            }
            syntax::Effect::Set(name, value) if self.field_named(name).is_some() => {
                self.filling(name, value, region.is_some())
            }
            syntax::Effect::Set(name, value) => {
                let assignment = self.assignment(name, value)?;
                let Some(span) = region else { return Ok(assignment) };
                let message = format!("`{}` is a parameter, which is the same everywhere", name.text);
                Err(self.problems.error(span, message, "only a field is set in a region"))
            }
            syntax::Effect::Add(added, field) => self.addition(added, field, region.is_some()),
            syntax::Effect::Stop => Ok(Effect::Stop),
        }
    }

    fn warn_of_a_shared_condition(&mut self, condition: &Formula) {
        if let Some(first) = self.conditions.insert(self.key(print::formula(condition)), condition.span) {
            let message =
                format!("the `when` {} has this condition too, and may undo it", self.source.on_line(first));
            let hint = "to do both on one trigger, join them: `when (c) set Drug = 0 then stop`";
            self.problems.warn(condition.span, message, hint);
        }
    }

    fn trigger(&mut self, trigger: &syntax::Trigger) -> Outcome<Trigger> {
        match trigger {
            syntax::Trigger::Start => Ok(Trigger::Start),
            syntax::Trigger::After(time) => self.after(time),
            syntax::Trigger::Every { period, from, until } => {
                self.every(period, from.as_ref(), until.as_ref())
            }
            syntax::Trigger::When(condition) => {
                self.warn_of_a_shared_condition(condition);
                let (condition, _) =
                    self.as_role(Role::Population, |checker| checker.any_number(condition))?;
                Ok(Trigger::When(condition))
            }
        }
    }

    pub(super) fn warn_of_setting_private_channels(&mut self) {
        for action in &self.model.actions {
            let Effect::Set(name, _) = &action.effect else { continue };
            let Some(&span) =
                self.parameter_index(name).and_then(|index| self.private_parameters.get(&index))
            else {
                continue;
            };
            let message =
                format!("setting `{name}` does not change the private channels that are already there");
            let hint = format!(
                "the `new` {} reads it when it makes each; to end a bond at a rate that follows it, use a `delay`",
                self.source.on_line(span)
            );
            self.problems.warn(action.span, message, hint);
        }
    }

    fn assignment(&mut self, name: &Name, formula: &Formula) -> Outcome<Effect> {
        let value = self.as_role(Role::Population, |checker| checker.any_number(formula));
        let Some(index) = self.parameter_index(&name.text) else {
            return Err(self.unknown(name, Wanted::Parameter));
        };
        let (expression, dimension) = value?;
        let agreement = self.parameter_dimensions[index].common(dimension);
        agreement.map_err(|clash| self.report_clash(clash, formula.span))?;
        if let Some(&(what, span)) = self.fixed_parameters.get(&index).filter(|_| !self.problems.is_full()) {
            let message = format!("`{}` cannot change in the middle of a run", name.text);
            let place = self.source.on_line(span);
            let hint = format!("{what} depends on it {place}; give that a parameter of its own");
            return Err(self.problems.bad_value(name.span, message, hint));
        }
        Ok(Effect::Set(name.text.clone(), Quantity { expression, span: formula.span }))
    }
}
