//! Redexes of rate `inf` fire before any other, in random order, until none is left.

use bioscape_configuration::random::Purpose;
use bioscape_configuration::stop::Stop;
use bioscape_configuration::tables::Tables;
use bioscape_configuration::time::Tempo;
use bioscape_configuration::{Configuration, Entrants};

use super::bid::Wanted;
use super::events::Events;
use super::find::Finder;
use crate::admit;
use crate::react::{Reactor, Terms, Timing, span};

pub struct Instants {
    /// The clocks of a cascade that is under way.
    pub events: Events,
    /// Whether one has found no room, and waits for the next step.
    pub are_stuck: bool,
}

impl Default for Instants {
    fn default() -> Self {
        Self { events: Events::new(Tempo::Instant), are_stuck: false }
    }
}

impl Instants {
    pub fn are_under_way(&self) -> bool {
        !self.events.is_empty()
    }

    /// Fires those of some entrants at once if none can lead to another, and otherwise begins a cascade.
    pub fn begin(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        finder: &mut Finder,
        reactor: &mut Reactor,
        entrants: Entrants,
    ) -> Result<(), Stop> {
        if entrants == Entrants::Everyone {
            self.are_stuck = false;
        }
        if !configuration.has_instants {
            return Ok(());
        }
        // The round passes only if there is a redex, so that a search in vain changes nothing.
        let key = configuration.ledger.round().to(Purpose::Instant);
        finder.find(tables, configuration, entrants, self.events.query(Wanted::All), key)?;
        if finder.redexes.is_empty() && finder.open.is_empty() {
            return Ok(());
        }
        let key = configuration.ledger.next_round().to(Purpose::Clock).to(Purpose::Instant);
        if !finder.open.is_empty() || reactor.may_make_instants(tables, &configuration.store, &finder.redexes)
        {
            return self.events.enter(tables, configuration, finder, entrants, key);
        }
        let span = span(tables, &configuration.store, &finder.redexes[0]);
        let terms = Terms { timing: Timing::AtOnce, before: configuration.ledger.next.arrivals };
        reactor.react(tables, configuration, &mut finder.redexes, terms)?;
        self.are_stuck |= !reactor.outcome.stuck.is_empty();
        reactor.count(tables, configuration, span)
    }

    /// Takes the next redex of a cascade. Its products join the cascade at once.
    pub fn fire(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        finder: &mut Finder,
        reactor: &mut Reactor,
    ) -> Result<(), Stop> {
        if let Some(clock) = self.events.next(tables, configuration, finder)? {
            self.events.pop();
            let span = span(tables, &configuration.store, &clock.redex);
            reactor.react(
                tables,
                configuration,
                &mut [clock.redex],
                Terms { timing: Timing::AtOnce, before: u64::MAX },
            )?;
            reactor.count(tables, configuration, span)?;
            if let Some(stuck) = reactor.outcome.stuck.first() {
                self.are_stuck = true;
                if let Some(offer) = self.events.setbacks.note(&configuration.store, stuck) {
                    configuration
                        .partners
                        .withdraw(tables, &configuration.store, offer.slot, |party| party == offer);
                }
                if stuck.redex.parties().count() == 2 {
                    self.events.draw_again(tables, configuration, finder, &clock)?;
                }
            } else {
                if admit::is_needed(tables) {
                    let latest = configuration.latest.clone();
                    admit::admit(tables, configuration, &latest.0)?;
                }
                let key = configuration.ledger.next_round().to(Purpose::Clock).to(Purpose::Instant);
                finder.find_latest(
                    tables,
                    configuration,
                    clock.redex.end,
                    self.events.query(Wanted::Earliest),
                    key,
                )?;
                self.events.add(&configuration.store, &finder.redexes, None);
            }
        }
        // The end of a cascade must not depend on whether clocks without an owner have been thrown out.
        if self.events.next(tables, configuration, finder)?.is_none() {
            if self.events.setbacks.has_set_aside() {
                configuration.partners.forget_crowds();
            }
            self.events.setbacks = Default::default();
        }
        Ok(())
    }
}
