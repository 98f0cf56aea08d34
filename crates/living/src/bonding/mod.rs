//! What happens to bonds. At the end of a tick they pass to products, pull in the push, break, and form.

mod breaking;
mod faults;
mod forming;
mod links;
mod settle;
mod walls;

use bioscape_configuration::Configuration;
use bioscape_configuration::bonds::{Bonds, Clumps};
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{Pushed, Slot, Store, page_and_lane};
use bioscape_configuration::tables::Tables;

pub use settle::settle;

use crate::holders::{self, Holders};
use crate::push::Pushing;
use crate::senses;
use forming::{Forming, Occasion};

/// The tick that has just ended.
#[derive(Clone, Copy)]
pub struct EndedTick {
    pub number: u64,
    pub length: f64,
}

/// Pushes, and then breaks bonds. Says whether that is the end of it: after a crack, the bodies are back where they were.
pub fn push_and_break(
    tables: &Tables,
    configuration: &mut Configuration,
    pushing: &mut Pushing,
    tick: EndedTick,
    interrupt: Interrupt,
) -> Result<bool, Stop> {
    let slots = settle(tables, configuration)?;
    let can_crack = tables.pushes && tables.model.bonds.iter().any(|kind| kind.breaks.is_some());
    let before = can_crack.then(|| configuration.store.poses());
    if tables.pushes {
        pushing.run(tables, configuration, &slots, tick.length, interrupt)?;
    }
    if !configuration.crowding.found.is_empty() {
        return Ok(false);
    }
    let (key, store) = (tick.key(configuration, Purpose::Breaking), &mut configuration.store);
    breaking::stretch_between_fixed_bodies(tables, store, &slots);
    let readings = senses::read(tables, store, &tables.needs.bonds, configuration.ledger.now.time);
    let breaks = breaking::draw(Holders { tables, store, slots: &slots }, &readings, key, tick.length)?;
    let cracked = before.filter(|_| breaks.is_crack).map(|poses| (poses, Clumps::of(&store.bonds)));
    breaks.links.into_iter().for_each(|index| store.bonds.links[index].is_broken = true);
    breaks.anchors.into_iter().for_each(|index| store.bonds.anchors[index].is_broken = true);
    let Some((poses, clumps)) = cracked else { return Ok(true) };
    still_what_is_loose(store, &slots, &clumps);
    store.restore_poses(poses);
    Ok(false)
}

/// They also forget how they were moving, which the next push would take for its first guess.
fn still_what_is_loose(store: &mut Store, slots: &[Slot], before: &Clumps) {
    let after = Clumps::of(&store.bonds);
    for (holder, &slot) in slots.iter().enumerate() {
        let holders = &mut store.bonds.holders;
        holders[holder].is_still |=
            before.is_attached(holder, holders) && !after.is_attached(holder, holders);
        if holders[holder].is_still {
            let (pushed, (page, lane)) = (store.pushed(slot), page_and_lane(slot));
            store.extras[page].set_pushed(lane, Pushed { memory: Default::default(), ..pushed });
        }
    }
}

/// Forms bonds, but not those that have just broken.
pub fn form(
    tables: &Tables,
    configuration: &mut Configuration,
    tick: EndedTick,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    let (slots, _) = holders::census(tables, &configuration.store);
    let occasion = Occasion::Tick { key: tick.key(configuration, Purpose::Forming), length: tick.length };
    let formed = Forming::new(tables, configuration, &slots, occasion, interrupt)?.everywhere()?;
    let Bonds { holders, links, anchors, turnovers, .. } = &mut configuration.store.bonds;
    let mut stays = |kind: u8, is_broken: bool| {
        turnovers[usize::from(kind)].exposed += 1;
        turnovers[usize::from(kind)].broken += u64::from(is_broken);
        !is_broken
    };
    links.retain(|link| stays(link.kind, link.is_broken));
    anchors.retain(|anchor| stays(anchor.kind, anchor.is_broken));
    holders.iter_mut().for_each(|holder| (holder.is_fresh, holder.is_still) = (false, false));
    formed.add_to(&mut configuration.store.bonds);
    finish(tables, configuration);
    Ok(())
}

/// Between ticks, follows the entities that have come and gone. The new ones form their bonds of rate `inf`.
#[inline]
pub fn follow(tables: &Tables, configuration: &mut Configuration, interrupt: Interrupt) -> Result<(), Stop> {
    if !tables.has_bonds || configuration.store.bonds.seen == seen(configuration) {
        return Ok(());
    }
    let slots = settle(tables, configuration)?;
    if configuration.store.bonds.holders.iter().any(|holder| holder.is_fresh) {
        let formed =
            Forming::new(tables, configuration, &slots, Occasion::Arrival, interrupt)?.everywhere()?;
        note_chances(tables, configuration, &slots, &formed.waiting);
        formed.add_to(&mut configuration.store.bonds);
    }
    finish(tables, configuration);
    Ok(())
}

/// A holder has had its chance, unless a bond of it may form at a finite rate: then that comes after the next push.
fn note_chances(tables: &Tables, configuration: &mut Configuration, slots: &[Slot], waiting: &[u32]) {
    let store = &mut configuration.store;
    let slow: Vec<_> =
        (0..tables.model.bonds.len()).filter(|&kind| !tables.model.bonds[kind].may_form_at_once()).collect();
    for (holder, &slot) in slots.iter().enumerate() {
        let ends = tables.kinds[store.state(slot)].ends;
        let waits = slow.iter().any(|&kind| ends.has(kind, 0) || ends.has(kind, 1));
        store.bonds.holders[holder].is_fresh &= waits || waiting.binary_search(&(holder as u32)).is_ok();
    }
}

fn finish(tables: &Tables, configuration: &mut Configuration) {
    configuration.store.bonds.seen = seen(configuration);
    if tables.model.reads_clumps {
        configuration.store.bonds.renew_senses();
    }
}

fn seen(Configuration { ledger, store, .. }: &Configuration) -> [u64; 3] {
    [ledger.next.ids, ledger.statistics.reactions, store.population()]
}

impl EndedTick {
    /// It is the same in each push of a crack.
    fn key(self, configuration: &Configuration, purpose: Purpose) -> Key {
        configuration.ledger.round().to(purpose).with(self.number)
    }
}
