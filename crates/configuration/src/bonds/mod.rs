//! The table of bonds. It knows an entity by its index among the holders, who are in the order of their ids.

mod anchor;
mod clumps;

use bioscape_machine::threads;
use bioscape_model::{BondIndex, Model, Sense};
use serde::{Deserialize, Serialize};

pub use anchor::{Anchor, Site};
pub use clumps::Clumps;

/// What an entity carries, and hands on to its products. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Holding {
    /// The holder that it is or comes from.
    pub holder: Option<u32>,
    /// Its ends, of the kinds whose bonds it may have of that one.
    pub ends: Ends,
    /// Whether it has come to fit an end since the table was last settled.
    pub is_fresh: bool,
}

/// For each kind of bond, a bit for its first end and one for its second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ends(pub u64);

/// An entity that fits an end of a bond, or may hold a tether. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Holder {
    pub id: u64,
    /// Whether it has no `drag`.
    pub is_fixed: bool,
    /// Whether it has yet to have a chance to form a bond.
    pub is_fresh: bool,
    /// Whether a crack has set it loose in this tick, so that no force pulls it.
    pub is_still: bool,
}

/// A bond between two holders. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Link {
    /// The lower is the first.
    pub ends: [u32; 2],
    pub kind: u8,
    /// It is then kept to the end of its tick, so that it does not form again at once.
    pub is_broken: bool,
    pub stiffness: f32,
    pub length: f32,
    pub tension: f32,
}

/// What has become of a kind's bonds so far. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Turnover {
    /// The sum over the ticks of those that there were, and of those that broke.
    pub exposed: u64,
    pub broken: u64,
    /// The greatest finite rate at which one could have formed.
    pub fastest: f64,
}

/// Its fields, in order, are part of a stored format.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Bonds {
    pub holders: Vec<Holder>,
    /// These two are in the order of their keys.
    pub links: Vec<Link>,
    pub anchors: Vec<Anchor>,
    /// The ends of the tethers of channels.
    pub tethers: Vec<[u32; 2]>,
    /// No entity from this id on had been made when the table was last settled.
    pub next_id: u64,
    /// The numbers of ids, reactions and entities when bonds last had a chance to form.
    pub seen: [u64; 3],
    /// For each kind.
    pub turnovers: Vec<Turnover>,
    /// These follow from the rest, and are empty unless the model senses them.
    #[serde(skip)]
    clumps: Clumps,
    /// For each kind, how many each holder has.
    #[serde(skip)]
    counts: Vec<Vec<u32>>,
}

/// The table of a run with no bonds.
pub static NO_BONDS: Bonds = Bonds {
    holders: Vec::new(),
    links: Vec::new(),
    anchors: Vec::new(),
    tethers: Vec::new(),
    next_id: 0,
    seen: [0; 3],
    turnovers: Vec::new(),
    clumps: Clumps::NONE,
    counts: Vec::new(),
};

impl Ends {
    pub fn of(kind: BondIndex, end: usize) -> Self {
        Self(1 << (2 * kind + end))
    }

    #[inline]
    pub fn has(self, kind: BondIndex, end: usize) -> bool {
        self.0 & Self::of(kind, end).0 != 0
    }

    /// Both ends of each kind of which it has either.
    #[inline]
    fn both(self) -> Self {
        const FIRST_ENDS: u64 = u64::MAX / 3;
        Self(((self.0 | self.0 >> 1) & FIRST_ENDS) * 3)
    }

    /// Whether a bond of a kind fits with these at its first end, and whether with the others there.
    #[inline]
    pub fn ways(self, others: Self, kind: BondIndex) -> [bool; 2] {
        [self.has(kind, 0) & others.has(kind, 1), others.has(kind, 0) & self.has(kind, 1)]
    }

    #[inline]
    pub fn fit(self, others: Self, kind: BondIndex) -> bool {
        self.ways(others, kind) != [false; 2]
    }
}

impl Holding {
    /// That of a product which fits some ends. Bonds stay with the heir if there is one.
    #[inline]
    pub fn handed_on(self, [before, after]: [Ends; 2], is_heir: bool, has_heir: bool) -> Self {
        Self {
            holder: self.holder,
            ends: Ends(if is_heir || !has_heir { self.ends.both().0 & after.0 } else { 0 }),
            is_fresh: self.is_fresh || !is_heir || after.0 & !before.0 != 0,
        }
    }
}

impl Link {
    #[inline]
    pub fn key(&self) -> ([u32; 2], u8) {
        (self.ends, self.kind)
    }
}

impl Bonds {
    pub fn new(model: &Model) -> Self {
        Self { turnovers: vec![Turnover::default(); model.bonds.len()], ..Self::default() }
    }

    #[inline]
    pub fn sense(&self, sense: Sense, holding: Holding) -> f64 {
        let holder =
            holding.holder.map(|holder| holder as usize).filter(|&holder| holder < self.clumps.len());
        match (sense, holder) {
            (Sense::Attached, Some(holder)) => {
                let is_fresh = holding.is_fresh || self.holders[holder].is_fresh;
                (is_fresh || self.clumps.is_attached(holder, &self.holders)).into()
            }
            (Sense::Attached, None) => holding.is_fresh.into(),
            (Sense::Bonds(kind), Some(holder)) => self.counts[kind][holder].into(),
            (Sense::Bonds(_), None) => 0.0,
            (_, holder) => holder.map_or(1.0, |holder| self.clumps.size(holder).into()),
        }
    }

    /// Makes what the senses read follow the table.
    pub fn renew_senses(&mut self) {
        self.clumps = Clumps::of(self);
        self.counts = threads::tabulate(self.turnovers.len(), 1, |kind| {
            let mut counts = vec![0; self.holders.len()];
            let links = self.links.iter().filter(|link| link.kind == kind as u8 && !link.is_broken);
            let anchors = self.anchors.iter().filter(|anchor| anchor.kind == kind as u8 && !anchor.is_broken);
            let ends = links.flat_map(|link| link.ends).chain(anchors.map(|anchor| anchor.holder));
            ends.for_each(|holder| counts[holder as usize] += 1);
            counts
        });
    }

    /// Whether a run of a model could have made it.
    pub fn is_sound(&self, model: &Model) -> bool {
        let is_to_walls =
            |kind: u8| model.bonds.get(usize::from(kind)).map(|kind| kind.second_end().is_none());
        let is_holder = |holder: &u32| (*holder as usize) < self.holders.len();
        let link_fits = |link: &Link| {
            link.ends[0] < link.ends[1]
                && is_holder(&link.ends[1])
                && is_to_walls(link.kind) == Some(false)
                && link.stiffness >= 0.0
                && link.length.is_finite()
                && link.tension >= 0.0
        };
        let anchor_fits = |anchor: &Anchor| {
            is_holder(&anchor.holder) && is_to_walls(anchor.kind) == Some(true) && anchor.is_sound()
        };
        self.holders.is_sorted_by(|a, b| a.id < b.id)
            && self.links.is_sorted_by_key(Link::key)
            && self.anchors.is_sorted_by_key(Anchor::key)
            && self.links.iter().all(link_fits)
            && self.anchors.iter().all(anchor_fits)
            && self.tethers.as_flattened().iter().all(is_holder)
            && self.turnovers.len() == model.bonds.len()
            && self.turnovers.iter().all(|it| it.exposed.max(it.broken) < 1 << 62)
    }
}
