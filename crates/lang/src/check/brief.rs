//! Warns of entities that change something, but do not last long enough for the tick to see how long.

use std::collections::HashSet;

use bioscape_model::{Prefix, Process, Semantics, Settings, State};

use super::Checker;
use crate::physics::{constant, entity_name, possible_branches};
use crate::text::number::{rough, tidy};

/// A `wait` that is no whole number of ticks is counted to within a tick. From so many ticks on, that is a tenth.
const TICKS_OF_A_WAIT: f64 = 10.0;

impl Checker<'_> {
    /// An entity changes for a whole tick if it is there at the tick's end, and otherwise not at all.
    pub(super) fn warn_of_brief_changes(&mut self) {
        let model = &self.model;
        let Some(tick) = model.settings.tick else { return };
        for state in &model.states {
            let Some(entity) = state.entity.map(|entity| &model.entities[entity]) else { continue };
            let rates =
                entity.sources.iter().map(|it| &it.rate).chain(entity.changes.iter().map(|it| &it.rate));
            let Some(rate) = rates.into_iter().find(|rate| constant(rate) != Some(0.0)) else { continue };
            let Some(life) = self.brief_life(state, tick) else { continue };
            let message = format!(
                "`{}` lasts about {}, but its `change` acts only for whole ticks of {}",
                entity_name(model, state),
                rough(life),
                tidy(tick)
            );
            let hint = "each one then changes too much or not at all; take a tick that is a tenth of that time, or one that divides its `wait`";
            self.problems.warn(rate.span, message, hint);
        }
    }

    /// How long it is, or is on average, until a state gives way to one that does not change as it does.
    fn brief_life(&self, state: &State, tick: f64) -> Option<f64> {
        let (mut wait, mut rate) = (f64::INFINITY, 0.0);
        for branch in possible_branches(state)
            .filter(|branch| branch.guard.as_ref().is_none_or(|it| it.constant().is_some()))
        {
            if self.may_stay(state, &branch.continuation) {
                continue;
            }
            match &branch.prefix {
                Prefix::Wait(time) => wait = constant(time).map_or(wait, |time| time.min(wait)),
                Prefix::Delay(own) => rate += constant(own).filter(|it| it.is_finite()).unwrap_or(0.0),
                Prefix::Offer { .. } | Prefix::Move => {}
            }
        }
        let ticks = wait / tick;
        let is_whole = (ticks - ticks.round()).abs() <= Settings::TIME_ROUNDING * ticks;
        // Under `parallel` a `delay` starts at once, and nothing changes while it is under way.
        let is_fleeting = rate * tick > 1.0 && self.model.settings.semantics != Semantics::Parallel;
        (is_fleeting || ticks < TICKS_OF_A_WAIT && !is_whole).then(|| wait.min(1.0 / rate))
    }

    /// Whether a continuation may make the same entity again.
    fn may_stay(&self, state: &State, continuation: &Process) -> bool {
        let (mut unread, mut called) = (vec![continuation], HashSet::new());
        while let Some(process) = unread.pop() {
            match process {
                Process::Call { definition, .. } if called.insert(*definition) => {
                    unread.push(&self.model.definitions[*definition].body);
                }
                Process::Instance { state: next, .. } if self.model.states[*next].entity == state.entity => {
                    return true;
                }
                _ => {}
            }
            unread.extend(process.parts());
        }
        false
    }
}
