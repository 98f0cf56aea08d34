//! Which bonds break.
//!
//! Each has one exponential number for the tick, and breaks if its rate times the tick is more. So when a crack has raised
//! its rate, it draws for just the difference.

use bioscape_configuration::random::Key;
use bioscape_configuration::readings::Readings;
use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::Vector;
use bioscape_machine::threads;
use bioscape_model::Diagnostic;

use super::faults::{Fault, checked, earlier};
use crate::holders::{BONDS_PER_TASK, Holders};

/// A bond whose rate times the tick is more would have broken early in the tick, and not have held through it.
const CRACK: f64 = 3.0;

/// The indices of those that break.
#[derive(Default)]
pub struct Breaks {
    pub links: Vec<usize>,
    pub anchors: Vec<usize>,
    /// Whether the push must be solved again.
    pub is_crack: bool,
}

pub fn draw(holders: Holders, readings: &Readings, key: Key, tick: f64) -> Result<Breaks, Diagnostic> {
    let (mut breaks, bonds) = (Breaks::default(), &holders.store.bonds);
    for (kind, declared) in holders.tables.model.bonds.iter().enumerate() {
        let Some(rate) = &declared.breaks else { continue };
        let (key, is_to_walls) = (key.with(kind as u64), declared.second_end().is_none());
        let id = |holder: u32| bonds.holders[holder as usize].id;
        let parts = holders.map_bonds(
            kind,
            |(broken, is_crack, fault): &mut (Vec<usize>, bool, Fault), indices, some| {
                let rates = holders.evaluate(readings, kind, &rate.expression, some);
                for (lane, (&index, bond)) in indices.iter().zip(some).enumerate() {
                    let hazard = tick
                        * checked(
                            (&rates, lane),
                            (rate, bond.ends),
                            |it| it.non_negative("rate", &[]),
                            fault,
                        );
                    let second =
                        if is_to_walls { bonds.anchors[index].site.into() } else { id(bond.ends[1]) };
                    if key.with(id(bond.ends[0])).with(second).is_within(hazard) {
                        broken.push(index);
                        *is_crack |= hazard > CRACK && bond.tension > 0.0;
                    }
                }
            },
        );
        let mut first_fault = None;
        for (broken, is_crack, fault) in parts {
            (if is_to_walls { &mut breaks.anchors } else { &mut breaks.links }).extend(broken);
            breaks.is_crack |= is_crack;
            first_fault = earlier(first_fault, fault);
        }
        first_fault.map_or(Ok(()), |fault| Err(fault.1))?;
    }
    Ok(breaks)
}

/// The push leaves out the bonds that have no end with a `drag`. Moves and growth can stretch them all the same.
pub fn stretch_between_fixed_bodies(tables: &Tables, store: &mut Store, slots: &[Slot]) {
    if tables.kinds.iter().all(|kind| !kind.is_holder || kind.has_drag) {
        return;
    }
    let (mut links, mut anchors) =
        (std::mem::take(&mut store.bonds.links), std::mem::take(&mut store.bonds.anchors));
    let holders = Holders { tables, store, slots };
    let is_fixed = |holder: u32| store.bonds.holders[holder as usize].is_fixed;
    // A rigid bond has a tolerance, as a tether does.
    let tension = |stiffness: f32, stretch: f64, holder: u32| {
        let slack = if stiffness.is_finite() {
            0.0
        } else {
            tables.model.overlap * holders.body(holder).shape.thickness()
        };
        if stretch > slack { (f64::from(stiffness) * stretch).min(f32::MAX.into()) } else { 0.0 }
    };
    threads::each(&mut links, BONDS_PER_TASK, |_, link| {
        if link.ends.into_iter().all(is_fixed) {
            link.tension =
                tension(link.stiffness, holders.gap(link.ends) - f64::from(link.length), link.ends[0]) as f32;
        }
    });
    threads::each(&mut anchors, BONDS_PER_TASK, |_, anchor| {
        if is_fixed(anchor.holder) {
            let (direction, stretch) = holders.stretch(anchor).normalize_and_length();
            let force: Vector = direction * tension(anchor.stiffness, stretch, anchor.holder);
            anchor.force = force.as_vec3().to_array();
        }
    });
    (store.bonds.links, store.bonds.anchors) = (links, anchors);
}
