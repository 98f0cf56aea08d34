//! All that adds to fields in a tick, as the solver asks for it.

use std::sync::OnceLock;

use bioscape_configuration::integrate::Tick;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::Store;
use bioscape_field::{Group, MIXED, Rates, Slopes};
use bioscape_machine::{LANES, vectorised};

use super::formulas::Surroundings;
use super::mixture::{Mixture, Step};
use super::reactions::Reactions;
use super::shortage::least_nudge;
use super::taker::Trial;
use super::takers::Takers;
use super::walls::{self, Fluxes};

pub struct Sources<'a> {
    around: Surroundings<'a>,
    store: &'a Store,
    tick: Tick,
    interrupt: Interrupt<'a>,
    mixture: &'a Mixture,
    walls: &'a Fluxes,
    reactions: &'a Reactions,
    takers: &'a mut Takers,
    /// For each field of each group, the least change over which a slope is taken.
    nudges: Vec<Vec<f64>>,
    with_noise: bool,
    /// The first clause that could not be integrated. All rates are then NaN, which ends the solve.
    fault: OnceLock<Stop>,
}

impl<'a> Sources<'a> {
    pub fn new(
        around: Surroundings<'a>,
        store: &'a Store,
        tick: Tick,
        interrupt: Interrupt<'a>,
        (mixture, walls): (&'a Mixture, &'a Fluxes),
        reactions: &'a mut Reactions,
        takers: &'a mut Takers,
    ) -> Self {
        reactions.share();
        let (nudges, fault) = (Vec::new(), OnceLock::new());
        Self {
            around,
            store,
            tick,
            interrupt,
            mixture,
            walls,
            reactions,
            takers,
            nudges,
            with_noise: false,
            fault,
        }
    }

    pub fn into_fault(self) -> Option<Stop> {
        self.fault.into_inner()
    }

    fn trial<'b>(&self, groups: &'b [Group]) -> Trial<'b>
    where
        'a: 'b,
    {
        Trial {
            tables: self.around.tables,
            store: self.store,
            groups,
            tick: self.tick,
            interrupt: self.interrupt,
        }
    }

    fn at_walls<'b>(&'b self, groups: &'b [Group]) -> walls::AtWalls<'b> {
        walls::AtWalls { around: &self.around, groups, tick: self.tick }
    }

    fn step(&self) -> Step<'_> {
        Step { around: &self.around, tick: self.tick, fault: &self.fault, interrupt: self.interrupt }
    }
}

impl bioscape_field::Sources for Sources<'_> {
    fn evaluate(&mut self, groups: &[Group]) {
        let trial = self.trial(groups);
        if let Err(fault) = self.takers.evaluate(trial) {
            self.fault.get_or_init(|| fault);
        }
    }

    fn add_rates(&self, groups: &[Group], group: usize, page: usize, rates: &mut [Rates]) {
        if self.fault.get().is_some() {
            return rates.iter_mut().for_each(|rates| rates.net = [f64::NAN; LANES]);
        }
        if group == MIXED {
            self.mixture.add_rates(self.step(), &groups[MIXED].fields, rates);
        }
        self.walls.add_rates(self.at_walls(groups), group, page, rates);
        vectorised!(self.around.tables.tuning.level, _simd => {
            self.takers.sums.add_rates(group, page, rates);
            self.reactions.add_rates(&self.around, groups, (group, page), rates);
        })
    }

    fn differentiate(&mut self, groups: &[Group], noise: Option<&[Vec<f64>]>) {
        self.with_noise = noise.is_some();
        let of_group = |(index, group): (usize, &Group)| {
            let noise = |field: usize| noise.map_or(0.0, |noise| noise[index][field]);
            group.fields.iter().enumerate().map(|(index, field)| least_nudge(field, noise(index))).collect()
        };
        self.nudges = groups.iter().enumerate().map(of_group).collect();
        let trial = self.trial(groups);
        self.takers.differentiate(trial, &self.nudges, self.with_noise);
    }

    fn add_slopes(&self, groups: &[Group], group: usize, page: usize, slopes: &mut Slopes) {
        let nudges = &self.nudges[group];
        if group == MIXED {
            self.mixture.add_slopes(self.step(), &groups[MIXED].fields, nudges, slopes);
        }
        self.walls.add_slopes(self.at_walls(groups), group, page, nudges, slopes);
        vectorised!(self.around.tables.tuning.level, _simd => {
            self.takers.sums.add_slopes(group, page, slopes);
            self.reactions.add_slopes(&self.around, groups, (group, page), nudges, slopes);
        });
        match group {
            _ if !self.with_noise => {}
            MIXED => self.mixture.add_noise(self.step(), &groups[MIXED].fields, slopes),
            _ => self.reactions.add_noise(&self.around, groups, (group, page), slopes),
        }
    }

    fn is_interrupted(&self) -> bool {
        (self.interrupt)()
    }
}
