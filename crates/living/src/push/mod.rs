//! The push phase: bodies with `drag` move and turn until no overlap is deeper than the tolerance.
//!
//! The solver is a crate of its own. A tick that it cannot finish is run again with the jam held.

mod bodies;
mod grow;
mod jams;
mod tethers;

use bioscape_configuration::Configuration;
use bioscape_configuration::bonds::Bonds;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_model::{Diagnostic, Span};
use bioscape_push::{Failure, Pusher, Settings};

pub use grow::Growth;
pub use jams::review;
pub use tethers::find as tethers;

use bodies::{Loads, Pushables};

/// The buffers of the push phase.
pub struct Pushing {
    pusher: Pusher,
    loads: Loads,
}

/// The slots of each jam that a push has run into.
type Jams = Vec<Vec<Slot>>;

impl Pushing {
    pub fn new(tables: &Tables) -> Self {
        let pusher = Pusher::new(tables.tuning.level, tables.periods, Settings::new(tables.model.overlap));
        Self { pusher, loads: Loads::default() }
    }

    /// Pushes for the tick that has just ended, and notes the jams that it finds. `holders` has the slot of each
    /// holder of bonds.
    pub fn run(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        holders: &[Slot],
        tick: f64,
        interrupt: Interrupt,
    ) -> Result<(), Stop> {
        self.pusher.effort = Default::default();
        let jams = self.push(tables, configuration, holders, tick, interrupt)?;
        let Configuration { crowding, store, .. } = configuration;
        crowding.sweeps += self.pusher.effort.sweeps;
        crowding.found = jams.iter().map(|slots| jams::name(tables, store, slots)).collect();
        Ok(())
    }

    fn push(
        &mut self,
        tables: &Tables,
        configuration: &mut Configuration,
        holders: &[Slot],
        duration: f64,
        interrupt: Interrupt,
    ) -> Result<Jams, Stop> {
        configuration.forget_places();
        let Configuration { store, contacts, .. } = configuration;
        let tethers = tethers::find(tables, store)?;
        self.loads.read(tables, store, &tethers, duration)?;
        self.loads.take_in(&store.bonds, holders);
        let outcome = self.pusher.push(
            &mut Pushables { tables, store, loads: &self.loads, holders },
            &tethers,
            contacts,
            duration,
            interrupt,
        );
        match outcome {
            Ok(()) => {
                self.note_tensions(&mut store.bonds);
                Ok(Jams::new())
            }
            Err(Failure::Jams(jams)) => Ok(jams),
            Err(failure) => Err(explain(tables, store, failure)),
        }
    }

    fn note_tensions(&self, bonds: &mut Bonds) {
        let single = |force: f64| (force as f32).clamp(f32::MIN, f32::MAX);
        self.pusher.tensions().for_each(|(index, tension)| bonds.links[index].tension = single(tension));
        self.pusher
            .pulls()
            .for_each(|(index, force)| bonds.anchors[index].force = force.to_array().map(single));
    }
}

/// Pushes apart what a `run` has added, or moves nothing.
pub fn part(
    tables: &Tables,
    configuration: &mut Configuration,
    run: Option<Span>,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    if !tables.pushes {
        return Ok(());
    }
    let mut pushing = Pushing::new(tables);
    let mut ending = pushing.push(tables, configuration, &[], 0.0, interrupt);
    if configuration.store.has_jams && ending.as_ref().is_ok_and(|jams| !jams.is_empty()) {
        // A jam may have had room freed since the last tick.
        configuration.store.has_jams = false;
        ending = pushing.push(tables, configuration, &[], 0.0, interrupt);
        configuration.store.has_jams = true;
    }
    let Some(jam) = ending?.into_iter().next() else { return Ok(()) };
    let store = &configuration.store;
    let latest = jam.into_iter().max_by_key(|&slot| store.id(slot)).unwrap_or_default();
    let message = format!(
        "there is no room: {} cannot be pushed clear of the walls and bodies around it",
        describe(tables, store, latest)
    );
    let hint =
        "use fewer or smaller bodies, or a larger space; spheres at random fill about 60% of a roomy box";
    Err(Diagnostic::error(run, message, hint).into())
}

/// An entity and its position, for a message.
fn describe(tables: &Tables, store: &Store, slot: Slot) -> String {
    // Six digits, with no zeros at the end.
    let [x, y, z] = store.centre(slot).to_array().map(|part| format!("{part:.5e}").parse().unwrap_or(part));
    format!("the {} at ({x}, {y}, {z})", tables.name(store.state(slot)))
}

fn explain(tables: &Tables, store: &Store, failure: Failure) -> Stop {
    let (slot, trouble, hint) = match failure {
        Failure::Stalled(slot) => (
            slot,
            "lies in a heap of bodies that the solver cannot push apart, though it finds no jam",
            "spread them out, as with `within` or `in`; if they grew so, take a shorter tick",
        ),
        Failure::TooFast(slot) => (
            slot,
            "would be pulled thousands of times its thickness in one tick",
            "its speed is its `force` over its `drag`: lower that, or take a shorter tick",
        ),
        Failure::Interrupted | Failure::Jams(_) => return Stop::interrupted(),
    };
    let message = format!("{} {trouble}", describe(tables, store, slot));
    Diagnostic::error(tables.model.states[store.state(slot)].span, message, hint).into()
}
