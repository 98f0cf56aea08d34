//! What waits, changes, swimming and events imply.

use std::f64::consts::LN_2;

use bioscape_geometry::Shape;
use bioscape_model::{Binary, Change, Effect, Operation, Prefix, Settings, Trigger, Unary};

use super::Report;
use crate::physics::{constant, entity_name, least_shape, moves, possible_branches};
use crate::text::number::{rough, tidy};

impl Report<'_> {
    pub(super) fn waits(&mut self) {
        let model = self.model;
        let rows = model.states.iter().flat_map(|state| {
            possible_branches(state).filter_map(move |branch| {
                let Prefix::Wait(time) = &branch.prefix else { return None };
                let varies = if time.expression.is_random() { "random" } else { "varies" };
                Some([entity_name(model, state).to_owned(), constant(time).map_or(varies.to_owned(), rough)])
            })
        });
        self.table(["Waits of", "Length"], rows.collect(), "");
    }

    pub(super) fn changes(&mut self) {
        let rows = self.model.entities.iter().flat_map(|entity| {
            let row = |change: &Change| {
                [entity.name.clone(), entity.arguments[change.argument].clone(), course(change)]
            };
            entity.changes.iter().map(row)
        });
        self.table(["Changes of", "Argument", "Course"], rows.collect(), "");
    }

    /// An axis keeps `exp(-(d - 1) D t)` of its direction, so a swimmer goes `v / ((d - 1) D)` before it forgets it.
    pub(super) fn swimmers(&mut self) {
        let model = self.model;
        let mut is_listed = vec![false; model.entities.len()];
        let rows = model.states.iter().filter(|state| moves(state)).filter_map(|state| {
            let speed = constant(state.geometry.swim.as_ref()?).map(f64::abs);
            if std::mem::replace(&mut is_listed[state.entity?], true) {
                return None;
            }
            let shape = least_shape(model, state).unwrap_or(Shape::POINT);
            let dimensions = model.space(&state.geometry.space).freedom(&shape).dimensions();
            let spin = state.geometry.spin.as_ref().and_then(constant);
            let time = spin.map(|spin| 1.0 / (f64::from(dimensions.saturating_sub(1)) * spin));
            let length = speed.zip(time).map(|(speed, time)| speed * time);
            let [speed, time, length] = [speed, time, length]
                .map(|number| number.filter(|it| it.is_finite()).map_or("-".to_owned(), rough));
            Some([entity_name(model, state).to_owned(), speed, time, length])
        });
        let rows = rows.collect();
        let note =
            "Persistence is how long and how far it keeps its direction against `spin`. Tumbles shorten it.";
        self.table(["Swimmer", "Speed", "Persistence time", "Persistence length"], rows, note);
    }

    pub(super) fn events(&mut self) {
        let model = self.model;
        let mut is_listed = false;
        let rows = model.actions.iter().filter_map(|action| {
            if action.trigger != Trigger::Then {
                is_listed = !matches!(action.trigger, Trigger::Start | Trigger::After(_));
            }
            let when = match action.trigger {
                Trigger::Start | Trigger::After(_) => return None,
                Trigger::Every { period, from, until } => {
                    let last = until.min(model.settings.until) * (1.0 + Settings::TIME_ROUNDING);
                    let times = (((last - from) / period).floor() + 1.0).max(0.0);
                    format!("every {} from {}: {} in all", tidy(period), tidy(from), tidy(times))
                }
                Trigger::When(_) if model.settings.tick.is_some() => {
                    "on a condition, after each tick".to_owned()
                }
                Trigger::When(_) => "on a condition, after each reaction".to_owned(),
                Trigger::Then if is_listed => "then".to_owned(),
                Trigger::Then => return None,
            };
            let what = match &action.effect {
                Effect::Run(_) => "run".to_owned(),
                Effect::Remove(subset) => format!("remove {}", model.subsets[*subset].name),
                Effect::Fill(field, _) => format!("set {}", model.fields[*field].name),
                Effect::Set(name, _) => format!("set {name}"),
                Effect::Add(field, _) => format!("add to {}", model.fields[*field].name),
                Effect::Stop => "stop".to_owned(),
            };
            Some([what, when])
        });
        self.table(["Event", "Acts"], rows.collect(), "");
    }
}

/// How an argument changes, if its rate is linear in it and depends on nothing else.
fn course(change: &Change) -> String {
    match line(change) {
        Some((0.0, 0.0)) => "stays as it is".to_owned(),
        Some((offset, 0.0)) => format!("changes by {} in each unit of time", rough(offset)),
        Some((0.0, slope)) if slope > 0.0 => format!("doubles in {}", rough(LN_2 / slope)),
        Some((0.0, slope)) => format!("halves in {}", rough(LN_2 / -slope)),
        Some((offset, slope)) if slope < 0.0 => {
            format!("goes half of the way to {} in {}", rough(offset / -slope), rough(LN_2 / -slope))
        }
        _ => "-".to_owned(),
    }
}

/// The `a` and `b` of a rate `a + b m`.
fn line(change: &Change) -> Option<(f64, f64)> {
    let mut stack: Vec<(f64, f64)> = Vec::new();
    for operation in change.rate.expression.operations() {
        let result = match operation {
            Operation::Number(number) => (number, 0.0),
            Operation::Variable(index) if index == change.argument => (0.0, 1.0),
            Operation::Unary(Unary::Negate) => stack.pop().map(|(a, b)| (-a, -b))?,
            Operation::Binary(function) => match (function, stack.pop()?, stack.pop()?) {
                (Binary::Add, (c, d), (a, b)) => (a + c, b + d),
                (Binary::Subtract, (c, d), (a, b)) => (a - c, b - d),
                (Binary::Multiply, (c, 0.0), (a, b)) | (Binary::Multiply, (a, b), (c, 0.0)) => (a * c, b * c),
                (Binary::Divide, (c, 0.0), (a, b)) => (a / c, b / c),
                _ => return None,
            },
            _ => return None,
        };
        stack.push(result);
    }
    stack.pop().filter(|(a, b)| a.is_finite() && b.is_finite())
}
