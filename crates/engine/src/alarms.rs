//! The conditions of events that read `time`, which can come to hold while nothing else happens.

use bioscape_configuration::readings::Readings;
use bioscape_living::senses;
use bioscape_model::{Expression, Model, Sense, Settings, Trigger};
use smallvec::SmallVec;

use crate::engine::Engine;

/// One such condition, with its other senses as they are now.
struct Alarm<'a> {
    condition: &'a Expression,
    readings: Readings,
}

/// All of them, from a time on.
pub struct Alarms<'a> {
    alarms: SmallVec<[Alarm<'a>; 1]>,
    now: f64,
}

impl<'a> Alarm<'a> {
    fn of(engine: &Engine, action: usize, trigger: &'a Trigger) -> Option<Self> {
        let Trigger::When(condition) = trigger else { return None };
        let Engine { tables, configuration, .. } = engine;
        let read =
            || senses::read(tables, &configuration.store, &tables.needs.conditions[action], engine.now());
        condition.reads(Sense::Time).then(|| Self { condition, readings: read() })
    }

    fn holds_at(&self, time: f64) -> bool {
        self.condition.holds_at(&self.readings.for_all(), time)
    }

    /// The first time after one, and up to another, at which it comes to hold or ceases to.
    fn turn(&self, after: f64, up_to: f64) -> Option<f64> {
        self.condition.first_time(&self.readings.for_all(), !self.holds_at(after), after, up_to)
    }
}

impl<'a> Alarms<'a> {
    pub fn new(engine: &Engine, model: &'a Model) -> Self {
        let actions = model.actions.iter().enumerate();
        let alarms = actions.filter_map(|(index, action)| Alarm::of(engine, index, &action.trigger));
        Self { alarms: alarms.collect(), now: engine.now() }
    }

    /// When the first of them turns, if one does by a time.
    pub fn first_by(&self, time: f64) -> Option<f64> {
        let turn = |alarm: &Alarm| {
            let turn = alarm.turn(self.now, time)?;
            // `time >= 3` allows for rounding, and so holds from a hair before 3.
            let round: f64 = format!("{turn:.10e}").parse().unwrap_or(turn);
            let is_meant = (turn..turn * (1.0 + 2.0 * Settings::TIME_ROUNDING)).contains(&round)
                && alarm.holds_at(round) == alarm.holds_at(turn);
            Some(if is_meant { round } else { turn })
        };
        self.alarms.iter().filter_map(turn).reduce(f64::min)
    }
}

/// Whether the clock has made an action's condition come to hold within the tick that has just ended, however briefly,
/// and the action has yet to answer that.
pub fn has_come_in_tick(engine: &Engine, action: usize) -> bool {
    let (progress, now) = (&engine.progress, engine.now());
    let has_come = || {
        let mut time = progress.ticks.checked_sub(1)? as f64 * engine.tick()?;
        let alarm = Alarm::of(engine, action, &engine.tables.model.actions[action].trigger)?;
        if alarm.holds_at(time) {
            time = alarm.turn(time, now)?;
        }
        alarm.turn(time, now)
    };
    progress.agenda.acted[action] != Some(now) && has_come().is_some()
}
