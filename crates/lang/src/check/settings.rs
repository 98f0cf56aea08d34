//! Merges the `set` lines with the overrides, and checks that the times agree with the tick.

use bioscape_model::{Quantity, Semantics, Settings, Span, Trigger};

use super::Checker;
use crate::limits;
use crate::problems::{Outcome, Reported};
use crate::syntax::{AXES, Formula, Item, Program, Range, Setting};
use crate::text::number::{rough, tidy};
use crate::units::Powers;

/// The number of intervals between samples that the default aims at, and the numbers that will do.
const INTERVALS: u64 = 100;
const ACCEPTABLE_INTERVALS: std::ops::RangeInclusive<u64> = 25..=1000;
/// The ticks in a run with the tick that a hint names.
const EXAMPLE_TICKS: f64 = 1000.0;
/// Every whole number up to this one is exact in a formula.
const EXACT_WHOLE: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;

/// A time, with its place unless it is an override.
#[derive(Clone, Copy)]
struct Time {
    name: &'static str,
    value: f64,
    span: Option<Span>,
}

#[derive(Default)]
struct Written<'a> {
    semantics: Option<(Semantics, Span)>,
    until: Option<&'a Formula>,
    tick: Option<&'a Formula>,
    sample: Option<&'a Formula>,
    seed: Option<&'a Formula>,
}

impl Checker<'_> {
    pub(super) fn settings(&mut self, program: &Program) {
        let (written, overrides) = (self.written(program), self.overrides);
        self.model.solid |= overrides.solid;
        self.model.overlap = overrides.overlap.unwrap_or(self.model.overlap);
        let named = overrides.semantics.or(written.semantics.map(|(semantics, _)| semantics));
        let semantics = named.unwrap_or_default();
        self.has_semantics = named.is_some();
        let seed = written.seed.and_then(|seed| self.seed(seed).ok());
        let until = self.time("until", written.until, overrides.until);
        let tick = self.time("tick", written.tick, overrides.tick);
        let sample = self.time("sample", written.sample, overrides.sample);

        if let Some(tick) = written.tick.filter(|_| overrides.tick.is_none()) {
            self.fix_parameters("the tick", tick);
        }

        if semantics == Semantics::Race && matches!(tick, Ok(None)) && !self.unread.contains("tick") {
            let span = written.semantics.filter(|&(written, _)| written == semantics).map(|(_, span)| span);
            let example = example_tick(until.ok().flatten().map_or(f64::INFINITY, |until| until.value));
            let hint = format!(
                "add `set tick {example}`, or give --tick: well below 1 / the fastest channel's rate"
            );
            self.problems.bad_value(span, "`race` needs a tick", hint);
        }
        if matches!(until, Ok(None)) && !self.unread.contains("until") {
            let hint = "add `set until 10` (in a .spi model, `directive sample 10.0`), or give --until";
            let end = self.source.text.trim_end().len() as u32;
            self.problems.bad_value(
                Span { start: end, end },
                "the model has no `until`, so it would never end",
                hint,
            );
        }
        // A tick that is wrong is still there for what needs one, and no time is held against it.
        let step = tick.map_or(Some(f64::NAN), |tick| tick.map(|tick| tick.value));
        let seed = overrides.seed.or(seed);
        self.model.settings = Settings { semantics, until: f64::INFINITY, tick: step, sample: 1.0, seed };
        if let (Ok(Some(until)), Ok(tick), Ok(sample)) = (until, tick, sample) {
            let _ = self.schedule(until, tick, sample);
        }
    }

    /// Collects the settings that have overrides, and applies the others.
    fn written<'p>(&mut self, program: &'p Program) -> Written<'p> {
        let (mut written, mut seen) = (Written::default(), Vec::new());
        for (item, span) in &program.items {
            let Item::Set(setting) = item else { continue };
            let key = setting.key();
            if let Some(&(_, first)) = seen.iter().find(|(other, _)| *other == key) {
                if !self.problems.is_full() {
                    let hint = format!("it is first set {}; keep one", self.source.on_line(first));
                    self.problems.error(*span, "this is set twice", hint);
                }
                continue;
            }
            seen.push((key, *span));
            match setting {
                Setting::Semantics(semantics) => written.semantics = Some((*semantics, *span)),
                Setting::Until(formula) => written.until = Some(formula),
                Setting::Tick(formula) => written.tick = Some(formula),
                Setting::Sample(formula) => written.sample = Some(formula),
                Setting::Seed(formula) => written.seed = Some(formula),
                Setting::Periodic(axis, range) => {
                    self.model.periods.0[*axis] = self.period(*axis, range, *span).ok()
                }
                Setting::Overlap(share) => _ = self.set_overlap(share),
                Setting::Shapes { solid } => self.model.solid = *solid,
                Setting::Columns { .. } | Setting::Units(_) => {}
            }
        }
        written
    }

    fn period(&mut self, axis: usize, range: &Range, span: Span) -> Outcome<(f64, f64)> {
        range.iter().for_each(|end| self.fix_parameters("a periodic axis", end));
        let (low, high) = self.range(range)?;
        if !(high - low).is_normal() {
            let hint = format!("give it a finite range, as in `set periodic {} 0..100`", AXES[axis]);
            return Err(self.problems.bad_value(
                span,
                format!("this period is {} long", tidy(high - low)),
                hint,
            ));
        }
        Ok((low, high))
    }

    fn seed(&mut self, formula: &Formula) -> Outcome<u64> {
        if let Ok(seed) = self.source.slice(formula.span).parse() {
            return Ok(seed);
        }
        let seed = self.constant(formula, Powers::PURE)?;
        if (0.0..=EXACT_WHOLE).contains(&seed) && seed.fract() == 0.0 {
            return Ok(seed as u64);
        }
        let hint =
            format!("it must be a whole number from 0 to {}, and above 9e15 be written in digits", u64::MAX);
        Err(self.problems.bad_value(formula.span, format!("this seed is {}", tidy(seed)), hint))
    }

    fn time(
        &mut self,
        name: &'static str,
        written: Option<&Formula>,
        given: Option<f64>,
    ) -> Outcome<Option<Time>> {
        let written = written
            .map(|formula| Ok((self.constant(formula, Powers::TIME)?, Some(formula.span))))
            .transpose()?;
        // An override that changes nothing keeps the place, so a resumed run warns as the first one did.
        let given = given.filter(|&given| written.is_none_or(|(value, _)| value != given));
        let Some((value, span)) = given.map(|value| (value, None)).or(written) else { return Ok(None) };
        let may_be_zero = matches!(name, "until" | "after" | "from");
        if (value.is_normal() && value > 0.0) || (value == 0.0 && may_be_zero) {
            return Ok(Some(Time { name, value: value.abs(), span }));
        }
        let hint = if may_be_zero {
            "it must be finite, and 0 or more"
        } else {
            "it must be finite, and more than 0"
        };
        Err(self.problems.bad_value(span, format!("`{name}` is {}", tidy(value)), hint))
    }

    fn schedule(&mut self, until: Time, tick: Option<Time>, sample: Option<Time>) -> Outcome<()> {
        tick.map(|tick| self.at_most(until, tick, limits::TICKS)).transpose()?;
        sample.map(|sample| self.at_most(until, sample, limits::SAMPLES)).transpose()?;
        self.whole_ticks(until).and(sample.map_or(Ok(()), |sample| self.whole_ticks(sample)))?;
        let sample = sample
            .map_or_else(|| default_sample(until.value, self.model.settings.tick), |sample| sample.value);
        let settings = &mut self.model.settings;
        (settings.until, settings.sample) = (until.value, sample);
        if !is_multiple(until.value, sample) {
            let (last, every) = (tidy(settings.sample_time(settings.samples() - 1)), tidy(sample));
            let message =
                format!("the last sample is at {last}, before the run ends at {}", tidy(until.value));
            let hint = format!("samples are taken every {every}; make `until` a multiple of `sample`");
            self.problems.warn(until.span, message, hint);
        }
        Ok(())
    }

    fn at_most(&mut self, until: Time, interval: Time, most: f64) -> Outcome<()> {
        let (name, count) = (interval.name, until.value / interval.value);
        if count.round() <= most {
            return Ok(());
        }
        let message = format!("the run would have {} {name}s, and the limit is {most:e}", rough(count));
        let tick = self.model.settings.tick.filter(|_| name != "tick");
        let least = tick.map_or(until.value / most, |tick| tick * (until.value / most / tick).ceil());
        let hint = format!("make `{name}` at least {}, or lower `until`", tidy(least));
        Err(self.problems.bad_value(interval.span.or(until.span), message, hint))
    }

    fn whole_ticks(&mut self, Time { name, value, span }: Time) -> Outcome<()> {
        let tick = self.model.settings.tick.filter(|&tick| !tick.is_nan() && !is_multiple(value, tick));
        let Some(tick) = tick else { return Ok(()) };
        let below = (value / tick).floor();
        let [lower, higher] = [below, below + 1.0].map(|ticks| tidy(ticks * tick));
        let hint = if below == 0.0 {
            format!("the nearest that is a whole number is {higher}; or shorten the tick")
        } else {
            format!("the nearest that are whole numbers are {lower} and {higher}")
        };
        let message =
            format!("`{name}` is {}, which is not a whole number of ticks of {}", tidy(value), tidy(tick));
        Err(self.problems.bad_value(span, message, hint))
    }

    pub(super) fn after(&mut self, time: &Formula) -> Outcome<Trigger> {
        let time = self.event_time("after", time)?;
        self.warn_if_late(time);
        Ok(Trigger::After(time.value))
    }

    pub(super) fn every(
        &mut self,
        period: &Formula,
        from: Option<&Formula>,
        last: Option<&Formula>,
    ) -> Outcome<Trigger> {
        let period = self.event_time("every", period);
        let from = from.map(|from| self.event_time("from", from)).transpose();
        let is_time = |time: &Quantity| time.non_negative("time", &[]);
        let until = last.map_or(Ok(f64::INFINITY), |last| self.tested(last, Powers::TIME, &is_time))?;
        let (period, from) = (period?, from?);
        let from = from.unwrap_or(period);
        let times = (until.min(self.model.settings.until) - from.value) / period.value;
        if times > limits::TICKS && self.model.settings.until.is_finite() {
            let message =
                format!("this would act {} times, and the limit is {:e}", rough(times), limits::TICKS);
            return Err(self.problems.bad_value(period.span, message, "make its period longer"));
        }
        if from.value > until * (1.0 + Settings::TIME_ROUNDING) {
            let message =
                format!("this never acts: it is first due at {}, after its `until`", tidy(from.value));
            self.problems.warn(from.span, message, "with no `from`, it first acts after one period");
        } else {
            self.warn_if_late(from);
        }
        Ok(Trigger::Every { period: period.value, from: from.value, until })
    }

    fn event_time(&mut self, name: &'static str, formula: &Formula) -> Outcome<Time> {
        let time = self.time(name, Some(formula), None)?.ok_or(Reported)?;
        self.whole_ticks(time).map(|()| time)
    }

    fn warn_if_late(&mut self, time: Time) {
        let until = self.model.settings.until;
        if time.value > until * (1.0 + Settings::TIME_ROUNDING) {
            let message = format!("this is due at {}, but the run ends at {}", tidy(time.value), tidy(until));
            self.problems.warn(time.span, message, "raise `until` if it should happen");
        }
    }
}

/// A tick for a hint to name, of which a run of this length is a whole number.
pub(super) fn example_tick(until: f64) -> String {
    tidy(if until.is_normal() { until / EXAMPLE_TICKS } else { 0.01 })
}

fn is_multiple(time: f64, unit: f64) -> bool {
    let count = time / unit;
    (count - count.round()).abs() <= Settings::TIME_ROUNDING * count && (count > 0.0 || time == 0.0)
}

/// About `until / 100`: a whole number of ticks and, if it can be, a divisor of `until`.
fn default_sample(until: f64, tick: Option<f64>) -> f64 {
    let Some(tick) = tick else {
        return Some(until / INTERVALS as f64).filter(|sample| sample.is_normal()).unwrap_or(1.0);
    };
    let ticks = (until / tick).round() as u64;
    if ticks <= INTERVALS {
        return tick;
    }
    let miss = |&intervals: &u64| intervals.max(INTERVALS) * INTERVALS * INTERVALS / intervals.min(INTERVALS);
    match ACCEPTABLE_INTERVALS.filter(|&intervals| ticks.is_multiple_of(intervals)).min_by_key(miss) {
        Some(intervals) => until / intervals as f64,
        None => ((ticks + INTERVALS / 2) / INTERVALS) as f64 * tick,
    }
}
