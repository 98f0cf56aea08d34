//! Entities as records, in the order of their ids. Both ways they stream, so none is in memory twice.

use std::fmt;

use bioscape_configuration::bonds::{Bonds, Holding};
use bioscape_configuration::stop::MOST_ENTITIES;
use bioscape_configuration::store::{
    Frame, Header, NO_PARENT, Origin, Pushed, Record, Slot, Standing, Status, Store, page_and_lane,
};
use bioscape_geometry::Rotation;
use bioscape_machine::threads;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use smallvec::SmallVec;

/// More than any model has.
const MOST_STATES: u32 = 1 << 24;

/// Its fields, in order, are part of a stored format.
#[derive(Serialize, Deserialize)]
pub struct Stored {
    pub id: u64,
    pub parent: Option<u64>,
    pub state: u32,
    pub standing: Standing,
    pub arguments: Frame,
    pub centre: [f64; 3],
    pub orientation: Option<[f64; 4]>,
    /// None for that of an entity that a `run` has made.
    pub origin: Option<Origin>,
    /// Those of its waits that are running, each with its index.
    pub deadlines: SmallVec<[(u16, f64); 2]>,
    /// None if nothing has pushed it.
    pub pushed: Option<Pushed>,
}

/// A store, to be written.
pub struct Records<'a>(pub &'a Store);

/// A store that has been read. It lacks the shapes that depend on arguments.
#[derive(Default)]
pub struct Entities(pub Store);

impl Serialize for Records<'_> {
    fn serialize<Target: Serializer>(&self, serializer: Target) -> Result<Target::Ok, Target::Error> {
        serializer.collect_seq(in_order(self.0).map(|slot| stored(self.0, slot)))
    }
}

/// The slots in the order of their records. A timed reactant comes before its heir.
fn in_order(store: &Store) -> impl ExactSizeIterator<Item = Slot> + use<> {
    let place = |slot: Slot| (store.id(slot), store.is_present(slot), slot);
    let mut slots: Vec<_> = store.select(Header::occupied).slots().map(place).collect();
    threads::sort_by(&mut slots, Ord::cmp);
    slots.into_iter().map(|(.., slot)| slot)
}

/// Each entity's number in the table of contacts, which its record leaves out.
pub fn numbers(store: &Store) -> Vec<u32> {
    in_order(store).map(|slot| store.pushed(slot).memory.number).collect()
}

/// Likewise each one's holding.
pub fn holdings(store: &Store) -> Vec<Holding> {
    in_order(store).map(|slot| store.holding(slot)).collect()
}

fn stored(store: &Store, slot: Slot) -> Stored {
    let (page, lane) = page_and_lane(slot);
    Stored {
        id: store.id(slot),
        parent: Some(store.parent(slot)).filter(|&parent| parent != NO_PARENT),
        state: store.state(slot) as u32,
        standing: match store.status(slot) {
            Status::Free => Standing::Free { arrival: store.arrival(slot) },
            Status::Timed => Standing::Timed { until: store.timer(slot) },
            Status::Spent => Standing::Spent { until: store.timer(slot) },
            Status::Gone => Standing::Gone,
        },
        arguments: store.frame(slot),
        centre: store.centre(slot).to_array(),
        orientation: store.extras[page].orientations.get(lane).map(|orientation| orientation.to_array()),
        origin: Some(store.origin(slot)).filter(|&origin| origin != Origin::OWN),
        deadlines: (0..).zip(store.deadlines(slot)).filter(|(_, deadline)| !deadline.is_nan()).collect(),
        pushed: Some(store.pushed(slot)).filter(|&pushed| pushed != Pushed::default()),
    }
}

impl Entities {
    /// Gives the entities their [`numbers`], if there are any. None if there are not as many.
    pub fn number(&mut self, numbers: &[u32]) -> Option<()> {
        if numbers.is_empty() {
            return Some(());
        }
        let slots = Some(in_order(&self.0)).filter(|slots| slots.len() == numbers.len())?;
        for (slot, &number) in slots.zip(numbers) {
            let (mut pushed, (page, lane)) = (self.0.pushed(slot), page_and_lane(slot));
            pushed.memory.number = number;
            self.0.extras[page].set_pushed(lane, pushed);
        }
        Some(())
    }

    /// Likewise their [`holdings`], with the table that those refer to.
    pub fn hold(&mut self, holdings: &[Holding], bonds: Bonds) -> Option<()> {
        let is_known =
            |holding: &Holding| holding.holder.is_none_or(|holder| (holder as usize) < bonds.holders.len());
        let slots = Some(in_order(&self.0))
            .filter(|slots| slots.len() == holdings.len() && holdings.iter().all(is_known))?;
        for ((page, lane), &holding) in slots.map(page_and_lane).zip(holdings) {
            self.0.extras[page].set_holding(lane, holding);
        }
        self.0.bonds = bonds;
        Some(())
    }

    /// Adds an entity, unless no run could have it.
    pub fn add(&mut self, stored: &Stored) -> Option<()> {
        if stored.state >= MOST_STATES
            || self.0.filled() >= 2 * MOST_ENTITIES
            || matches!(stored.standing, Standing::Gone)
        {
            return None;
        }
        let mut deadlines = SmallVec::<[f64; 2]>::new();
        for &(wait, deadline) in &stored.deadlines {
            deadlines.resize(usize::from(wait), f64::NAN);
            deadlines.push(deadline);
        }
        let record = Record {
            state: stored.state as usize,
            arguments: &stored.arguments,
            centre: stored.centre.into(),
            orientation: stored.orientation.map(Rotation::from_array),
            shape: None,
            id: stored.id,
            parent: stored.parent.unwrap_or(NO_PARENT),
            origin: stored.origin.unwrap_or(Origin::OWN),
            pushed: stored.pushed.unwrap_or_default(),
            holding: Holding::default(),
            deadlines: &deadlines,
        };
        self.0.edit(1, 1, |editor| editor.add(&record, stored.standing));
        self.0.changes.clear();
        Some(())
    }
}

impl<'de> Deserialize<'de> for Entities {
    fn deserialize<Source: Deserializer<'de>>(deserializer: Source) -> Result<Self, Source::Error> {
        deserializer.deserialize_seq(Self::default())
    }
}

impl<'de> Visitor<'de> for Entities {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list of entities")
    }

    fn visit_seq<Items: SeqAccess<'de>>(mut self, mut items: Items) -> Result<Self, Items::Error> {
        while let Some(stored) = items.next_element()? {
            self.add(&stored).ok_or_else(|| Error::custom("no run has such an entity"))?;
        }
        Ok(self)
    }
}
