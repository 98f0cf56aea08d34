//! Warns of models that run, but not as their author is likely to expect.

use std::collections::HashSet;

use bioscape_geometry::Bounds;
use bioscape_model::{Diagnostic, Effect, Semantics, State, Stride};

use super::Checker;
use crate::physics::{constant, entity_name, least_shape, motion, moves};
use crate::text::number::{rough, rounded, tidy};

/// The greatest product of a channel's rate and the tick that passes without a warning.
const COARSE: f64 = 0.1;
/// Lets the tick that the hint names pass, though it is rounded.
const HINT_ROUNDING: f64 = 1.01;
/// How many of the thinnest bodies a step is held against.
const THINNEST: usize = 64;

impl Checker<'_> {
    pub(super) fn warn(&mut self) {
        if !self.has_semantics {
            self.warn_of_default_semantics();
        }
        if let (Semantics::Race, Some(tick)) = (self.model.settings.semantics, self.model.settings.tick) {
            self.warn_of_coarse_tick(tick);
        }
        self.warn_of_instant_loops();
        self.warn_of_missed_times();
        self.warn_of_brief_changes();
        self.warn_of_jumps();
        self.warn_of_pushing();
        self.warn_of_bonds();
        self.warn_of_loose_bodies();
        self.warn_of_points_among_walls();
        self.warn_of_setting_private_channels();
        self.warn_of_short_radii();
        for Diagnostic { span, message, hint, .. } in crate::implications::fields::warnings(&self.model) {
            self.problems.warn(span, message, hint);
        }
        let is_fields_alone =
            self.model.entities.is_empty() && self.model.fields.len() + self.model.flows.len() > 0;
        if !is_fields_alone
            && !self.model.actions.iter().any(|action| matches!(action.effect, Effect::Run(_)))
        {
            let Diagnostic { span, message, hint, .. } = starts_empty();
            self.problems.warn(span, message, hint);
        }
    }

    fn warn_of_coarse_tick(&mut self, tick: f64) {
        let global =
            self.model.channels.iter().map(|global| (&global.name, global.channel.rate, global.span));
        let private =
            self.private_rates.iter().filter_map(|(name, rate, span)| Some((name, (*rate)?, *span)));
        for (name, rate, span) in global.chain(private) {
            if rate.is_finite() && rate * tick > COARSE * HINT_ROUNDING {
                let message = format!(
                    "the tick is too coarse for `{name}`: its rate times the tick is {}",
                    rough(rate * tick)
                );
                let hint = format!(
                    "`race` has a bias that grows with that product; try a tick of {} or less",
                    tidy(tick / round_divisor(rate * tick / COARSE))
                );
                self.problems.warn(span, message, hint);
            }
        }
    }

    /// Only a move's destination is tested, so a long one can pass through a body.
    fn warn_of_jumps(&mut self) {
        let model = &self.model;
        let solids = || model.states.iter().filter_map(|state| Some((state, least_shape(model, state)?)));
        let mut seen = HashSet::new();
        let mut bodies: Vec<_> = solids().filter(|(state, _)| seen.insert(state.entity)).collect();
        bodies.sort_by(|a, b| a.1.thickness().total_cmp(&b.1.thickness()));
        bodies.truncate(THINNEST);
        let bounds: Vec<_> =
            bodies.iter().map(|(state, _)| model.space(&state.geometry.space).bounds()).collect();
        seen.clear();
        for (state, shape) in solids().filter(|(state, _)| moves(state) && seen.insert(state.entity)) {
            let Some(motion) = motion(model, state, &shape) else { continue };
            let own = shape.thickness();
            let longest = motion.step + speed(state) * model.settings.tick.unwrap_or(0.0);
            let home = model.space(&state.geometry.space).bounds();
            let met = bodies
                .iter()
                .zip(&bounds)
                .find(|(_, bounds)| overlap(bounds, &home))
                .map(|(body, _)| (body.0, body.1.thickness()));
            let Some((other, thickness)) = met.filter(|(_, thickness)| longest > own + thickness) else {
                continue;
            };
            let stride = state
                .geometry
                .stride
                .as_ref()
                .map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
            let Some(length) = state.geometry.swim.as_ref().or(stride) else { continue };
            let (name, other) = (entity_name(model, state), entity_name(model, other));
            let message =
                format!("a move of `{name}` is up to {} long, and can jump over a `{other}`", rough(longest));
            let most = rounded(own + thickness, 6);
            let hint = format!(
                "only where a move ends is tested; keep moves to {most} or less, with a shorter step or tick"
            );
            self.problems.warn(length.span, message, hint);
        }
    }
}

/// The least of 1, 2, 5, 10, 20, ... that is not below `least`. Every time stays a whole number of ticks if the
/// tick is divided by it.
fn round_divisor(least: f64) -> f64 {
    let decade = libm::exp10(libm::log10(least).floor());
    let mut divisors = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * decade);
    divisors.find(|divisor| divisor * HINT_ROUNDING >= least).unwrap_or(10.0 * decade)
}

/// That of its drift and its swimming, as far as they are constant.
fn speed(state: &State) -> f64 {
    let drift = state.geometry.drift.iter().flatten().filter_map(constant).map(|part| part * part);
    drift.sum::<f64>().sqrt() + state.geometry.swim.as_ref().and_then(constant).map_or(0.0, f64::abs)
}

fn overlap(a: &Bounds, b: &Bounds) -> bool {
    a.low.max(b.low).cmplt(a.high.min(b.high)).all()
}

/// The warning for a model with no `run`, which a caller that fills it may leave out.
pub fn starts_empty() -> Diagnostic {
    Diagnostic::warning(
        None,
        "the model has no `run`, so it starts empty",
        "add a line such as `run 100 of X()`",
    )
}
