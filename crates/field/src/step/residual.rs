//! How far each voxel is from its equation, in double precision.

use bioscape_machine::{LANES, vectorised};

use super::system::{Newton, System};
use super::{Rates, Sources};
use crate::field::{Field, Level};
use crate::flows::{Beyond, Flows};
use crate::group::{Each, Group, MIXED};
use crate::pages::{Column, map_stretches, masked, spread, sum_of};
use crate::real::Real;

/// The share of a field's turnover that a solution may leave in the wrong voxel.
pub const TOLERANCE: f64 = 1e-5;
/// Residuals outside this range get another unit, which leaves single precision room on both sides.
const COMFORTABLE: std::ops::Range<f64> = 1e-12..1e12;
/// Less than this is dropped, since subnormal numbers are slow.
const NEGLIGIBLE: f64 = 1e-26;
/// No concentration that means anything is as small.
const NOTHING: f64 = 1e-120;
/// The share of the content that rounding in the sources may leave unsettled.
const SOURCE_NOISE: f64 = 1e-9;

/// Sums over the voxels of a field that are not held, in concentrations.
#[derive(Clone, Copy, Debug, Default)]
pub struct Budget {
    /// The sizes of the residuals: what is in the wrong place.
    pub residual: f64,
    /// The sizes of the sources, of the changes, and of the flows from what is held.
    pub turnover: f64,
    pub content: f64,
    /// What passes through faces, in both directions.
    pub traffic: f64,
    /// The residual that rounding in the sources leaves, once the solve has come down to it.
    pub noise: f64,
}

impl Budget {
    /// The residual at which a solve ends. A slow change gets at least one correction.
    pub fn allowed(&self, is_corrected: bool) -> f64 {
        let noise = if is_corrected { SOURCE_NOISE } else { 4.0 * f64::EPSILON };
        TOLERANCE * self.turnover + noise * self.content + 4.0 * f64::EPSILON * self.traffic + NOTHING
    }

    fn add(&mut self, other: &Self) {
        self.residual += other.residual;
        self.turnover += other.turnover;
        self.content += other.content;
        self.traffic += other.traffic;
    }
}

/// What a reactor gains from grids in a step, as amounts.
#[derive(Clone, Copy, Default)]
struct Income {
    net: f64,
    gross: f64,
    traffic: f64,
}

impl Income {
    fn add(&mut self, net: f64, gross: f64, traffic: f64) {
        self.net += net;
        self.gross += gross;
        self.traffic += traffic;
    }
}

impl<Number: Real> Newton<'_, Number> {
    /// Sets each system's residual. Also says whether a unit had to change.
    pub(super) fn find_residuals(&mut self, sources: &dyn Sources) -> (Each<Budget>, bool) {
        let budgets = self.residuals_in_present_units(sources);
        let mut has_new_units = false;
        for (system, budgets) in self.systems.iter_mut().zip(&budgets) {
            for (unit, budget) in system.units.iter_mut().zip(budgets) {
                let size = budget.residual.max(budget.allowed(true));
                let is_something = budget.residual > NOTHING || size > 2.0 * NOTHING;
                if is_something && size.is_finite() && !COMFORTABLE.contains(&(size / *unit)) {
                    *unit = libm::scalbn(1.0, libm::ilogb(size));
                    has_new_units = true;
                }
            }
        }
        (if has_new_units { self.residuals_in_present_units(sources) } else { budgets }, has_new_units)
    }

    fn residuals_in_present_units(&mut self, sources: &dyn Sources) -> Each<Budget> {
        let mut incomes = vec![Income::default(); self.groups[MIXED].fields.len()];
        let mut budgets = vec![Vec::new(); self.groups.len()];
        // The well-mixed fields come last, when their incomes are known.
        for (group, system) in self.systems.iter_mut().enumerate().rev() {
            budgets[group] = system.find_residual(self.groups, group, self.tick, sources, &mut incomes);
        }
        budgets
    }
}

impl<Number: Real> System<Number> {
    fn find_residual(
        &mut self,
        groups: &[Group],
        group: usize,
        tick: f64,
        sources: &dyn Sources,
        incomes: &mut [Income],
    ) -> Vec<Budget> {
        const NO_RATES: Rates = Rates { net: [0.0; LANES], gross: [0.0; LANES] };
        let Group { grid, fields } = &groups[group];
        let operator = &self.multigrid.finest;
        let reactors = &groups[MIXED].fields;
        let parts = map_stretches(self.residual.iter_mut().map(|pages| &mut **pages), |first, residuals| {
            let mut rates = vec![NO_RATES; fields.len()];
            let mut sums = vec![Budgets::ZERO; fields.len()];
            let mut earned = vec![Income::default(); reactors.len()];
            vectorised!(operator.width, _simd => {
                for page in first..first + residuals[0].len() {
                    let has_part_of_reactor = |field: &Field| field.reactors().any(|(_, held)| held[page] != 0);
                    if grid.members()[page] == 0 || !operator.is_live[page] && !fields.iter().any(has_part_of_reactor) {
                        residuals.iter_mut().for_each(|residual| residual[page - first] = [Number::ZERO; LANES]);
                        continue;
                    }
                    rates.fill(NO_RATES);
                    sources.add_rates(groups, group, page, &mut rates);
                    for (index, field) in fields.iter().enumerate() {
                        let rates = &mut rates[index];
                        if group == MIXED {
                            rates.net[0] += incomes[index].net / tick;
                            rates.gross[0] += incomes[index].gross / tick;
                            sums[index].traffic[0] += incomes[index].traffic / field.volume;
                        }
                        let equations = Equations { field, flows: &operator.flows[index], reactors, tick };
                        let residual = equations.residual(page, rates, &mut sums[index], &mut earned);
                        residuals[index][page - first] = narrowed(&residual, self.units[index]);
                    }
                }
            });
            (sums.iter().map(Budgets::budget).collect::<Vec<_>>(), earned)
        });
        let mut budgets = vec![Budget::default(); fields.len()];
        for (own, earned) in &parts {
            budgets.iter_mut().zip(own).for_each(|(budget, part)| budget.add(part));
            incomes
                .iter_mut()
                .zip(earned)
                .for_each(|(income, part)| income.add(part.net, part.gross, part.traffic));
        }
        budgets
    }
}

/// A [`Budget`] for each lane.
#[derive(Clone, Copy)]
struct Budgets {
    residual: Column,
    turnover: Column,
    content: Column,
    traffic: Column,
}

impl Budgets {
    const ZERO: Self =
        Self { residual: [0.0; LANES], turnover: [0.0; LANES], content: [0.0; LANES], traffic: [0.0; LANES] };

    fn budget(&self) -> Budget {
        let [residual, turnover, content, traffic] =
            [self.residual, self.turnover, self.content, self.traffic].map(sum_of);
        Budget { residual, turnover, content, traffic, noise: 0.0 }
    }
}

struct Equations<'a> {
    field: &'a Field,
    flows: &'a Flows,
    reactors: &'a [Field],
    tick: f64,
}

impl Equations<'_> {
    /// `rᵢ = Δt Sᵢ / V − (uᵢ − uᵢ⁰) − Σⱼ (aᵢⱼ uᵢ − aⱼᵢ uⱼ)`, or 0 where the voxel is held.
    #[inline(always)]
    fn residual(&self, page: usize, rates: &Rates, sums: &mut Budgets, earned: &mut [Income]) -> Column {
        let Self { field, flows, reactors, tick } = *self;
        for (reactor, held) in field.reactors().filter(|(_, held)| held[page] != 0) {
            let total = |column: &Column| {
                tick * sum_of(std::array::from_fn(|lane| masked(held[page], lane, column[lane])))
            };
            earned[reactor].add(total(&rates.net), total(&rates.gross), 0.0);
        }
        let mut residual = [0.0; LANES];
        let free = field.free[page];
        if free == 0 {
            return residual;
        }
        flows.add_gain(
            page,
            field.levels.flat(),
            #[inline(always)]
            |level| Level(level).concentration(),
            &mut residual,
        );
        for contact in &flows.contacts[flows.contacts_in(page)] {
            let lane = contact.node as usize % LANES;
            let beyond = match contact.beyond {
                Beyond::Node(other) | Beyond::Voxel(other) => field.level(other as usize).concentration(),
                Beyond::Face(face) => field.faces[face as usize].value,
                Beyond::Reactor(reactor) => reactors[reactor as usize].level(0).concentration(),
            };
            let entering = f64::from(contact.inflow) * beyond;
            let gain =
                entering - f64::from(contact.outflow) * field.level(contact.node as usize).concentration();
            residual[lane] += gain;
            if !matches!(contact.beyond, Beyond::Node(_)) {
                sums.turnover[lane] += gain.abs();
            }
            if let Beyond::Reactor(reactor) = contact.beyond {
                earned[reactor as usize].add(
                    -gain * field.volume,
                    gain.abs() * field.volume,
                    entering * field.volume,
                );
            }
        }
        let outflow = flows.outflow(page);
        let (levels, before) = (&field.levels[page], &field.before[page]);
        let scale = tick / field.volume;
        // With a plain choice the compiler picks masked stores, which some processors are very slow at.
        let kept = spread(free);
        let if_free = |lane: usize, number: f64| f64::from_bits(number.to_bits() & kept[lane]);
        for lane in 0..LANES {
            let value = if_free(lane, Level(levels[lane]).concentration());
            let change = value - Level(before[lane]).concentration();
            residual[lane] = if_free(lane, residual[lane] + (scale * rates.net[lane] - change));
            sums.residual[lane] += residual[lane].abs();
            sums.turnover[lane] += if_free(lane, scale * rates.gross[lane] + change.abs());
            sums.content[lane] += value;
            sums.traffic[lane] += f64::from(outflow[lane]) * value;
        }
        residual
    }
}

#[inline(always)]
fn narrowed<Number: Real>(residual: &Column, unit: f64) -> [Number; LANES] {
    let mut numbers = [Number::ZERO; LANES];
    let scale = 1.0 / unit;
    for lane in 0..LANES {
        let scaled = residual[lane] * scale;
        numbers[lane] = if scaled.abs() < NEGLIGIBLE { Number::ZERO } else { Number::of(scaled) };
    }
    numbers
}
