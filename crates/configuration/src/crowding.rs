//! What a run knows of its jams.

use bioscape_geometry::Bounds;
use bioscape_model::StateIndex;
use serde::{Deserialize, Serialize};

/// Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Crowding {
    /// In the order of their numbers.
    pub jams: Vec<Jam>,
    /// The jams that the present tick has run into, and for which it must run again.
    pub found: Vec<Found>,
    /// Those that the coming tick is known to run into.
    pub foreseen: Vec<Found>,
    /// When the first jam came, and the state of one of its bodies.
    pub first_jam: Option<(f64, StateIndex)>,
    /// The same for the first body to grow by more than its thickness in a tick.
    pub first_spurt: Option<(f64, StateIndex)>,
    /// How often the pushes of all ticks have found all forces, those that ran into a jam included.
    pub sweeps: u64,
}

/// Bodies that are held to the paper's rules. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Jam {
    /// What its bodies have as their [`Pushed::jam`](crate::store::Pushed::jam).
    pub number: u32,
    /// The low and high corners of a box around them.
    pub corners: [[f64; 3]; 2],
    /// A hash of their rough volume, and of the fixed bodies around them.
    pub fingerprint: u64,
    /// For how many ticks it is taken to last if nothing changes, and how many of those are left.
    pub patience: u64,
    pub left: u64,
}

/// A jam, as a push finds it. Its fields, in order, are part of a stored format.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Found {
    /// Of its bodies, and of their parents, in order. With none, it is everyone.
    pub ids: Vec<u64>,
    /// That of its oldest body that grows or, if none does, of its oldest.
    pub state: StateIndex,
}

impl Jam {
    pub fn bounds(&self) -> Bounds {
        Bounds { low: self.corners[0].into(), high: self.corners[1].into() }
    }
}

impl Crowding {
    /// Has every jam tried again in the next tick.
    pub fn doubt(&mut self) {
        self.jams.iter_mut().for_each(|jam| jam.left = 0);
    }

    /// Whether a run of a model with so many states could have it.
    pub fn fits(&self, states: usize) -> bool {
        let firsts = self.first_jam.iter().chain(&self.first_spurt).map(|first| first.1);
        firsts
            .chain(self.found.iter().chain(&self.foreseen).map(|found| found.state))
            .all(|state| state < states)
            && self.sweeps < 1 << 58
            && self.jams.is_sorted_by(|a, b| a.number < b.number)
    }
}
