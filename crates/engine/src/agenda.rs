//! Which events are due.

use bioscape_configuration::time::is_due;
use bioscape_model::{Diagnostic, Model, Trigger};
use serde::{Deserialize, Serialize};

/// What a run remembers of its events. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Agenda {
    /// For each action, when it last acted.
    pub acted: Vec<Option<f64>>,
    /// For each action, whether its condition held when it was last looked at.
    pub held: Vec<bool>,
    /// While the events are being gone through, the next action.
    pub next: Option<usize>,
    /// The parameters that events have set.
    pub assigned: Vec<(String, f64)>,
    /// When a `stop` ended the run.
    pub ended: Option<f64>,
    /// For each action, when the clock next makes it act.
    #[serde(skip)]
    due: Vec<f64>,
    /// The least of those.
    #[serde(skip)]
    pub earliest: Option<f64>,
    /// When a condition last made an action act, and how often one has at that time.
    #[serde(skip)]
    repeats: (f64, u64),
}

impl Agenda {
    pub fn new(model: &Model) -> Self {
        let actions = model.actions.len();
        Self { acted: vec![None; actions], held: vec![false; actions], next: Some(0), ..Self::default() }
    }

    /// Finds when each action is next due, from a time on.
    pub fn plan(&mut self, model: &Model, now: f64) {
        let actions = model.actions.iter().zip(&self.acted);
        self.due = actions.map(|(action, &acted)| next_time(model, &action.trigger, acted, now)).collect();
        self.find_earliest();
    }

    /// Whether the clock makes an action act at a time.
    #[inline]
    pub fn is_due(&self, action: usize, now: f64) -> bool {
        is_due(self.due[action], now)
    }

    /// Whether it makes any.
    #[inline]
    pub fn is_any_due(&self, now: f64) -> bool {
        self.earliest.is_some_and(|earliest| is_due(earliest, now))
    }

    /// Whether the next action follows a `then`.
    pub fn is_in_chain(&self, model: &Model) -> bool {
        self.next.and_then(|next| model.actions.get(next)).is_some_and(|it| it.trigger == Trigger::Then)
    }

    /// Notes that an action that was due has acted.
    pub fn note_acted(&mut self, model: &Model, action: usize, now: f64) {
        self.acted[action] = Some(now);
        self.due[action] = next_time(model, &model.actions[action].trigger, Some(now), now);
    }

    /// Notes that a condition makes an action act, and says how often one has at this time.
    pub fn note_met(&mut self, action: usize, now: f64) -> u64 {
        self.acted[action] = Some(now);
        self.repeats = (now, if self.repeats.0 == now { self.repeats.1 + 1 } else { 1 });
        self.repeats.1
    }

    pub fn find_earliest(&mut self) {
        self.earliest = self.due.iter().copied().filter(|due| due.is_finite()).reduce(f64::min);
    }

    /// Of each `every` that has lost all its times.
    pub fn warnings(&self, model: &Model) -> impl Iterator<Item = Diagnostic> {
        let actions = model.actions.iter().zip(self.acted.iter().zip(&self.due));
        actions.filter_map(|(action, (acted, due))| {
            let has_times =
                matches!(action.trigger, Trigger::Every { from, until, .. } if is_due(from, until));
            let message = "this never acted, since all its times were set into the past";
            (has_times && acted.is_none() && due.is_infinite())
                .then(|| Diagnostic::warning(action.span, message, "give its `until` a later time too"))
        })
    }
}

/// With a tick, times this close are those of one tick.
fn slack(model: &Model) -> f64 {
    model.settings.tick.unwrap_or(0.0) / 4.0
}

/// The first of a trigger's times that has not passed, and at which it has not acted. Infinite if there is none.
/// An `after` that has never acted is due even if its time has been set into the past.
fn next_time(model: &Model, trigger: &Trigger, acted: Option<f64>, now: f64) -> f64 {
    let is_open = |&time: &f64| {
        is_due(now, time + slack(model)) && acted.is_none_or(|acted| !is_due(time, acted + slack(model)))
    };
    let time = match *trigger {
        Trigger::Start | Trigger::When(_) | Trigger::Then => None,
        Trigger::After(time) => Some(time).filter(|time| acted.is_none() || is_open(time)),
        Trigger::Every { period, from, until } => {
            let passed = ((now - from) / period).floor().max(0.0);
            let mut times = (0..4).map(|more| from + (passed + f64::from(more)) * period);
            // A period too short for the clock still moves it on.
            let time =
                times.find(is_open).unwrap_or(now * (1.0 + 4.0 * bioscape_model::Settings::TIME_ROUNDING));
            Some(time).filter(|&time| is_due(time, until))
        }
    };
    let on_a_tick = |time: f64| model.settings.tick.map_or(time, |tick| (time / tick).round() * tick);
    time.map_or(f64::INFINITY, on_a_tick)
}
