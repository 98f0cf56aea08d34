//! Gillespie's direct method with rejection, on counts, for a model in which nothing tells entities apart.
//!
//! The counts alone decide every event. If individuals are wanted, a stream of their own picks who takes part.

mod individuals;
mod propensities;
mod reactions;
mod thinning;

use bioscape_configuration::Configuration;
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::stop::{Capacity, Stop, check_cascade};
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Moment;
use bioscape_machine::vectorised;

pub use individuals::Individuals;
pub use reactions::Network;
pub use thinning::chance_of;

use crate::react::Reactor;
use propensities::{BITS_BELOW_CEILING, List, Propensities, Tree, ceiling};
use reactions::Reaction;

/// How many events pass between looks at the world outside, at the least.
const EVENTS_AT_ONCE: usize = 4096;
/// How many events' random numbers are drawn together.
const BLOCK: usize = 32;

/// What events change.
struct Counts {
    /// For each state, and then two places of the network's own.
    counts: Vec<f64>,
    population: u64,
    events: u64,
    now: f64,
    cascade: u64,
}

impl Network {
    /// Fires some of the events up to a time, and says whether that was all of them. Where conditions are looked
    /// at after each, it also ends before one unless the way to its time `is_clear`.
    pub fn fire_events(
        &self,
        tables: &Tables,
        configuration: &mut Configuration,
        individuals: Option<(&mut Individuals, &mut Reactor)>,
        to: f64,
        is_clear: &dyn Fn(f64) -> bool,
    ) -> Result<bool, Stop> {
        let Configuration { store, ledger, .. } = &*configuration;
        let mut counts = Counts {
            counts: store.counts.iter().map(|&count| count as f64).chain([1.0, 0.0]).collect(),
            population: store.population(),
            events: ledger.statistics.reactions,
            now: ledger.now.time,
            cascade: ledger.cascade,
        };
        let goes_singly = tables.has_conditions && tables.model.settings.tick.is_none();
        let run = Stretch {
            network: self,
            tables,
            key: ledger.round(),
            capacity: configuration.capacity,
            to,
            goes_singly,
            is_clear,
        };
        let outcome = if let Some((individuals, reactor)) = individuals {
            run.fire(&mut counts, |reaction, event, time| {
                let key = run.key.to(Purpose::Individual).with(event);
                configuration.ledger.set_now(Moment::at(time));
                individuals.react(tables, configuration, reactor, &reaction.reactants, key)
            })
        } else {
            let outcome = run.fire(&mut counts, |_, _, _| Ok(()));
            let store = &mut configuration.store;
            store.counts.iter_mut().zip(&counts.counts).for_each(|(count, &reached)| *count = reached as u64);
            store.totals.free = counts.population as i64;
            outcome
        };
        let ledger = &mut configuration.ledger;
        ledger.statistics.steps += counts.events - ledger.statistics.reactions;
        ledger.statistics.reactions = counts.events;
        ledger.cascade = counts.cascade;
        ledger.set_now(Moment::at(counts.now));
        outcome
    }
}

struct Stretch<'a> {
    network: &'a Network,
    tables: &'a Tables,
    key: Key,
    capacity: Capacity,
    to: f64,
    /// Whether conditions are looked at after each event.
    goes_singly: bool,
    is_clear: &'a dyn Fn(f64) -> bool,
}

impl Stretch<'_> {
    fn fire(
        &self,
        counts: &mut Counts,
        on_event: impl FnMut(&Reaction, u64, f64) -> Result<(), Stop>,
    ) -> Result<bool, Stop> {
        let ceilings: Vec<_> = counts.counts.iter().copied().map(ceiling).collect();
        if self.network.reactions.len() <= self.tables.tuning.draws.reactions {
            self.fire_with(List::new(self.network, &ceilings), ceilings, counts, on_event)
        } else {
            self.fire_with(Tree::new(self.network, &ceilings), ceilings, counts, on_event)
        }
    }

    #[inline(never)]
    fn fire_with(
        &self,
        mut bounds: impl Propensities,
        mut ceilings: Vec<f64>,
        state: &mut Counts,
        mut on_event: impl FnMut(&Reaction, u64, f64) -> Result<(), Stop>,
    ) -> Result<bool, Stop> {
        let no_time = self.tables.model.settings.until.max(self.to) * f64::EPSILON;
        let counts = &mut state.counts[..];
        for _ in 0..EVENTS_AT_ONCE.max(self.network.reactions.len()) / BLOCK {
            // An event that is not due is drawn again, with the same numbers, when the run goes on.
            let (exponentials, uniforms) = self.numbers(state.events);
            for (&exponential, &uniform) in exponentials.iter().zip(&uniforms) {
                if bounds.total() <= 0.0 {
                    return Ok(true);
                }
                let (reaction, waited) = match self.candidate(&bounds, counts, uniform) {
                    Some(reaction) => (reaction, exponential),
                    None => self.after_rejection(&bounds, counts, state.events, exponential),
                };
                let duration = waited / bounds.total();
                if state.now + duration > self.to
                    || self.goes_singly && !(self.is_clear)(state.now + duration)
                {
                    return Ok(true);
                }
                let population = state.population.wrapping_add_signed(reaction.growth);
                if population > self.capacity.entities {
                    return Err(self.capacity.too_many(Some(reaction.span)));
                }
                state.cascade = if duration > no_time { 0 } else { state.cascade + 1 };
                if state.cascade > 0 {
                    check_cascade(state.cascade, population, || reaction.span)?;
                }
                on_event(reaction, state.events, state.now + duration)?;
                state.population = population;
                state.events += 1;
                state.now += duration;
                let changed_bits = reaction.apply(counts);
                if self.goes_singly {
                    return Ok(false);
                }
                if changed_bits >> BITS_BELOW_CEILING != 0 {
                    reaction.changed().for_each(|state| ceilings[state] = ceiling(counts[state]));
                    bounds.update(reaction, &ceilings);
                }
            }
        }
        Ok(false)
    }

    /// Candidates come at the total rate of the bounds. One with propensity a and bound b is taken with chance a / b.
    #[inline(always)]
    fn candidate(&self, bounds: &impl Propensities, counts: &[f64], uniform: f64) -> Option<&Reaction> {
        let (index, point) = bounds.pick(uniform * bounds.total());
        Some(&self.network.reactions[index]).filter(|reaction| point < reaction.propensity(counts))
    }

    /// The first of the later candidates that is taken, and the sum of all their exponential numbers.
    #[cold]
    fn after_rejection(
        &self,
        bounds: &impl Propensities,
        counts: &[f64],
        event: u64,
        mut waited: f64,
    ) -> (&Reaction, f64) {
        let mut stream = self.key.to(Purpose::Renewal).with(event).stream();
        loop {
            waited += stream.exponential();
            if let Some(reaction) = self.candidate(bounds, counts, stream.uniform()) {
                return (reaction, waited);
            }
        }
    }

    /// For each of a block of events, an exponential and a uniform number.
    #[inline]
    fn numbers(&self, first: u64) -> ([f64; BLOCK], [f64; BLOCK]) {
        let key = self.key.to(Purpose::Event);
        let (mut exponentials, mut uniforms) = ([0.0; BLOCK], [0.0; BLOCK]);
        vectorised!(self.tables.tuning.level, _simd => {
            // Short loops keep the most lanes in flight.
            let mut keys = [Key(0); BLOCK];
            for index in 0..BLOCK {
                let event = first.wrapping_add(index as u64);
                keys[index] = key.with(event.wrapping_mul(2));
                uniforms[index] = key.with(event.wrapping_mul(2) + 1).uniform();
            }
            for (exponential, key) in exponentials.iter_mut().zip(keys) {
                *exponential = key.exponential();
            }
        });
        (exponentials, uniforms)
    }
}
