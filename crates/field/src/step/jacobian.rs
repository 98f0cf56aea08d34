//! The part of the Jacobian that storage and reactions make.
//!
//! Where a field has run out, its unknown is the pace of those that take it. That is written as a concentration with so
//! steep a sink that next to none of it flows on, so multigrid needs no second kind of unknown.

use bioscape_machine::{LANES, lanes, lanes_where, threads, vectorised};

use super::system::{Gains, Newton, System};
use super::{Slopes, Sources};
use crate::field::Level;
use crate::group::{Each, Group, MIXED};
use crate::multigrid::Operator;
use crate::pages::{Column, PAGES_PER_TASK, Singles, map_ranges, masked, sum_of};
use crate::pattern::Pattern;
use crate::real::Real;

/// The sink of a voxel that has run out, over what else it loses.
const STEEP: f64 = 1e6;
/// A field that feeds itself keeps this much of its storage. The iterates then climb to a stable solution, and do not
/// jump to a negative one.
const LEAST_SINK: f64 = 0.1;
/// A root is infinitely steep at 0. Sums of entries up to this fit in single precision.
const GREATEST_SINK: f64 = 1e25;

/// What grids add to the equations of the well-mixed fields.
struct Borders<'a> {
    /// That of the well-mixed fields.
    pattern: &'a Pattern,
    booked: Booked,
    /// The volume that each gives to grids in a step.
    outflows: Vec<f64>,
}

/// Sums over the voxels that are part of reactors.
#[derive(Clone)]
struct Booked {
    /// For each entry, the slopes by concentration and by pace.
    slopes: Vec<[f64; 2]>,
    noise: Vec<f64>,
}

/// What one task has found.
struct Findings {
    booked: Booked,
    /// For each field, the noise of its rates.
    noise: Vec<Column>,
    /// For each field, the greatest change of concentration in a voxel that its noise could hide.
    loudest: Vec<Column>,
    /// For each field, whether more of it makes it grow faster.
    feeds_itself: Vec<bool>,
}

impl<Number: Real> Newton<'_, Number> {
    /// Returns the residual of each field that rounding in the sources may leave.
    pub(super) fn linearise(&mut self, sources: &dyn Sources, is_coupled: bool) -> Each<f64> {
        let pattern = self.systems[MIXED].multigrid.finest.pattern.clone();
        let mut borders = Borders {
            pattern: &pattern,
            booked: Booked::new(&pattern),
            outflows: vec![0.0; pattern.count()],
        };
        let mut noise = vec![Vec::new(); self.groups.len()];
        for (group, system) in self.systems.iter_mut().enumerate().rev() {
            if !self.groups[group].fields.is_empty() {
                noise[group] =
                    system.linearise(self.groups, group, self.tick, sources, is_coupled, &mut borders);
            }
        }
        noise
    }
}

impl<Number: Real> System<Number> {
    fn linearise(
        &mut self,
        groups: &[Group],
        group: usize,
        tick: f64,
        sources: &dyn Sources,
        is_coupled: bool,
        borders: &mut Borders,
    ) -> Vec<f64> {
        let Group { grid, fields } = &groups[group];
        let Operator { flows, sinks, is_live, width, pattern, .. } = &mut self.multigrid.finest;
        let (count, size, units) = (fields.len(), pattern.places().len(), &self.units);
        let stretches =
            sinks.chunks_mut(PAGES_PER_TASK * size).zip(self.gains.chunks_mut(PAGES_PER_TASK * count));
        let nothing = || Findings {
            booked: Booked::new(borders.pattern),
            noise: vec![[0.0; LANES]; count],
            loudest: vec![[0.0; LANES]; count],
            feeds_itself: vec![false; count],
        };
        let mut tasks: Vec<_> = stretches.map(|(sinks, gains)| (sinks, gains, nothing())).collect();
        threads::each(&mut tasks, 1, |task, (sinks, gains, findings)| {
            let mut slopes = Slopes::new(pattern);
            let pages = (task * PAGES_PER_TASK..).zip(sinks.chunks_mut(size).zip(gains.chunks_mut(count)));
            vectorised!(*width, _simd => {
                for (page, (sinks, gains)) in pages.filter(|(page, _)| grid.members()[*page] != 0) {
                    if !is_live[page] && fields.iter().all(|field| field.reactors().all(|(_, held)| held[page] == 0)) {
                        sinks.fill([Number::ZERO; LANES]);
                        continue;
                    }
                    slopes.clear();
                    sources.add_slopes(groups, group, page, &mut slopes);
                    findings.booked.add_page(&groups[group], page, &slopes, borders.pattern);
                    if group == MIXED {
                        borders.booked.add_to(&mut slopes);
                    }
                    let equations = Linearised { group: &groups[group], page, slopes: &slopes, units, tick, is_coupled };
                    equations.note(findings);
                    equations.fill(sinks, gains);
                    equations.exhaust(sinks, gains, |field| match group {
                        MIXED => [(borders.outflows[field] / fields[field].volume) as f32; LANES],
                        _ => flows[field].outflow(page),
                    });
                }
            })
        });
        let mut noise = vec![0.0; count];
        self.loudest.fill(0.0);
        for (_, _, findings) in &tasks {
            borders.booked.add(&findings.booked);
            for (index, field) in fields.iter().enumerate() {
                noise[index] += sum_of(findings.noise[index]) * tick / field.volume;
                let loudest = findings.loudest[index].into_iter().fold(0.0, f64::max);
                self.loudest[index] = self.loudest[index].max(loudest);
                self.feeds_itself[index] |= findings.feeds_itself[index];
            }
        }
        for (flows, field) in flows.iter().zip(fields) {
            for (contact, reactor) in flows.with_reactors() {
                borders.outflows[reactor] += f64::from(contact.inflow) * field.volume;
            }
        }
        if group != MIXED {
            self.multigrid.prepare();
        }
        noise
    }

    /// For `u′ = λ u` a step gives `u / (1 − λ Δt)`, which is too much by half of `λ Δt` times the rise. This is the
    /// sum of that over a field's voxels.
    pub(super) fn overgrowth(&self, group: &Group, index: usize) -> f64 {
        if !self.feeds_itself[index] {
            return 0.0;
        }
        let (field, Operator { sinks, pattern, .. }) = (&group.fields[index], &self.multigrid.finest);
        let of_page = |page: usize| -> f64 {
            let sinks = &sinks[page * pattern.places().len() + index];
            let of_lane = |lane: usize| {
                let [now, before] =
                    [&field.levels, &field.before].map(|it| Level(it[page][lane]).concentration());
                0.5 * (1.0 - sinks[lane].into()).max(0.0) * (now - before).max(0.0)
            };
            lanes(field.free[page]).map(of_lane).sum()
        };
        map_ranges(field.free.len(), |pages| pages.map(of_page).sum::<f64>()).iter().sum()
    }
}

impl Booked {
    fn new(pattern: &Pattern) -> Self {
        Self { slopes: vec![[0.0; 2]; pattern.places().len()], noise: vec![0.0; pattern.count()] }
    }

    #[inline(always)]
    fn add_page(&mut self, group: &Group, page: usize, slopes: &Slopes, reactors: &Pattern) {
        let total =
            |mask: u64, terms: &Column| sum_of(std::array::from_fn(|lane| masked(mask, lane, terms[lane])));
        for (row, field) in group.fields.iter().enumerate() {
            for (reactor, held) in field.reactors().filter(|(_, held)| held[page] != 0) {
                self.noise[reactor] += total(held[page], &slopes.noise[row]);
                for &(column, entry) in slopes.pattern.row(row) {
                    for (other, also_held) in group.fields[column].reactors() {
                        let both = held[page] & also_held[page];
                        let sums = &mut self.slopes[reactors.entry(reactor, other)];
                        sums[0] += total(both, &slopes.by_concentration[entry]);
                        sums[1] += total(both, &slopes.by_pace[entry]);
                    }
                }
            }
        }
    }

    fn add(&mut self, other: &Self) {
        let sums = self.slopes.as_flattened_mut().iter_mut().chain(&mut self.noise);
        sums.zip(other.slopes.as_flattened().iter().chain(&other.noise)).for_each(|(sum, part)| *sum += part);
    }

    /// Adds them to the slopes of the well-mixed fields.
    fn add_to(&self, slopes: &mut Slopes) {
        for (entry, [by_concentration, by_pace]) in self.slopes.iter().enumerate() {
            slopes.by_concentration[entry][0] += by_concentration;
            slopes.by_pace[entry][0] += by_pace;
        }
        slopes.noise.iter_mut().zip(&self.noise).for_each(|(sum, part)| sum[0] += part);
    }
}

struct Linearised<'a> {
    group: &'a Group,
    page: usize,
    slopes: &'a Slopes<'a>,
    units: &'a [f64],
    tick: f64,
    is_coupled: bool,
}

impl Linearised<'_> {
    #[inline(always)]
    fn note(&self, findings: &mut Findings) {
        for (index, field) in self.group.fields.iter().enumerate() {
            let (free, slopes) = (field.free[self.page], &self.slopes.by_concentration[index]);
            let (sums, noise) = (&mut findings.noise[index], &self.slopes.noise[index]);
            (0..LANES).for_each(|lane| sums[lane] += masked(free, lane, noise[lane]));
            let storage = field.volume / self.tick;
            for (lane, loudest) in findings.loudest[index].iter_mut().enumerate() {
                *loudest = loudest.max(masked(free, lane, noise[lane] / (storage + slopes[lane].abs())));
            }
            findings.feeds_itself[index] |= slopes.iter().fold(false, |any, &slope| any | (slope > 0.0));
        }
    }

    /// What turns a slope into an entry of the matrix.
    #[inline(always)]
    fn scale(&self, row: usize, column: usize) -> f64 {
        -self.tick / self.group.fields[row].volume * (self.units[column] / self.units[row])
    }

    /// `sinks = 1 − Δt / V ∂S / ∂u`, among the fields that are not held.
    #[inline(always)]
    fn fill<Number: Real>(&self, sinks: &mut [[Number; LANES]], gains: &mut [Gains]) {
        let fields = &self.group.fields;
        for (field, gains) in gains.iter_mut().enumerate() {
            let (scale, slopes) = (self.scale(field, field), &self.slopes.by_concentration[field]);
            let is_steep = slopes.iter().fold(false, |any, &slope| any | (scale * slope > GREATEST_SINK));
            let gain = |slope: f64| GREATEST_SINK / (scale * slope).max(GREATEST_SINK);
            gains.concentration = is_steep.then(|| Box::new(slopes.map(gain)));
        }
        let entries = self.slopes.pattern.places().iter().zip(&self.slopes.by_concentration);
        for ((&(row, column), slopes), sinks) in entries.zip(sinks) {
            let is_kept = self.is_coupled || row == column;
            let free = if is_kept { fields[row].free[self.page] & fields[column].free[self.page] } else { 0 };
            let (storage, least) = if row == column { (1.0, LEAST_SINK) } else { (0.0, -GREATEST_SINK) };
            let scale = self.scale(row, column);
            let gains = gains[column].concentration.as_deref().unwrap_or(&[1.0; LANES]);
            for lane in 0..LANES {
                let sink = (storage + scale * slopes[lane]) * gains[lane];
                let sink = if sink > least { sink } else { least };
                sinks[lane] =
                    Number::of(masked(free, lane, if sink < GREATEST_SINK { sink } else { GREATEST_SINK }));
            }
        }
    }

    /// The lanes where a field has run out and something asks for it.
    #[inline(always)]
    fn exhausted(&self, index: usize) -> u64 {
        let field = &self.group.fields[index];
        let (levels, demands) = (&field.levels[self.page], &self.slopes.by_pace[index]);
        field.free[self.page] & lanes_where(|lane| (levels[lane] < 0.0) & (demands[lane] < Level::TAKING))
    }

    /// Puts the pace in place of the concentration, in the exhausted lanes.
    #[inline(always)]
    fn exhaust<Number: Real>(
        &self,
        sinks: &mut [[Number; LANES]],
        gains: &mut [Gains],
        outflow: impl Fn(usize) -> Singles,
    ) {
        for (field, gains) in gains.iter_mut().enumerate() {
            let own = self.exhausted(field);
            gains.pace = (own != 0).then(|| Box::new([0.0; LANES]));
            let Some(gains) = &mut gains.pace else { continue };
            let outflow = outflow(field);
            for lane in lanes(own) {
                let demand = self.scale(field, field) * self.slopes.by_pace[field][lane];
                gains[lane] = STEEP * (1.0 + f64::from(outflow[lane])) / demand;
            }
        }
        for (entry, &(row, column)) in self.slopes.pattern.places().iter().enumerate() {
            let Some(gains) = &gains[column].pace else { continue };
            let own = self.exhausted(column);
            // Two paces of one taker would make the matrix singular, so each is found as if the other stood still.
            let others = if self.is_coupled {
                self.group.fields[row].free[self.page] & !self.exhausted(row)
            } else {
                0
            };
            let kept = if row == column { own } else { others };
            for lane in lanes(own) {
                let sink = self.scale(row, column) * self.slopes.by_pace[entry][lane] * gains[lane];
                sinks[entry][lane] = Number::of(masked(kept, lane, sink));
            }
        }
    }
}
