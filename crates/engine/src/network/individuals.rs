//! Carrying out an event among counts on individuals that are picked at random.

use bioscape_configuration::Configuration;
use bioscape_configuration::partners::{Ordered, Roster};
use bioscape_configuration::random::Key;
use bioscape_configuration::redex::{Party, Redex};
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_machine::threads;
use bioscape_model::StateIndex;

use crate::react::{Reactor, Terms, Timing};

#[derive(Clone, Copy)]
struct Individual {
    arrival: u64,
    slot: Slot,
}

impl Ordered for Individual {
    fn position(&self) -> (u64, u32) {
        (self.arrival, 0)
    }
}

/// A cache of each state's instances, in the order of arrival.
#[derive(Default)]
pub struct Individuals {
    rosters: Vec<Roster<Individual>>,
    /// How many more arrivals they take before they are made again.
    spare: usize,
}

impl Individuals {
    #[cold]
    pub fn react(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        reactor: &mut Reactor,
        reactants: &[(StateIndex, u32)],
        key: Key,
    ) -> Result<(), Stop> {
        let store = &configuration.store;
        if self.spare == 0 {
            self.rosters = tables.kinds.iter().map(|_| Roster::default()).collect();
            self.enrol(store, store.free_lanes().flat_map(|lanes| lanes.slots()));
            self.spare = 2 * store.population() as usize + tables.kinds.len() + 256;
        }
        let mut stream = key.stream();
        let mut parties = [Party::NOBODY; 2];
        for (party, &(state, branch)) in parties.iter_mut().zip(reactants) {
            let roster = &self.rosters[state];
            let individual = roster.nth(stream.below(roster.count(roster.before(u64::MAX))));
            roster.withdraw(individual.position());
            *party = Party { slot: individual.slot, branch };
        }
        let redex = Redex {
            end: configuration.ledger.now,
            duration: 0.0,
            key,
            owner: parties[0],
            partner: parties[1],
        };
        reactor.react(
            tables,
            configuration,
            &mut [redex],
            Terms { timing: Timing::AtEnd, before: u64::MAX },
        )?;
        self.enrol(&configuration.store, configuration.latest.slots());
        configuration.mark_entered();
        Ok(())
    }

    fn enrol(&mut self, store: &Store, slots: impl Iterator<Item = Slot>) {
        let mut individuals: Vec<_> =
            slots.map(|slot| Individual { arrival: store.arrival(slot), slot }).collect();
        threads::sort_by(&mut individuals, |a, b| a.arrival.cmp(&b.arrival));
        self.spare = self.spare.saturating_sub(individuals.len());
        individuals
            .into_iter()
            .for_each(|individual| self.rosters[store.state(individual.slot)].push(individual));
    }
}
