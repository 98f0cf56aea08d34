//! `playback.bin`: the frames that a report plays in 3D, gathered in bounded memory.

mod bytes;
mod frame;
mod reading;
mod recorder;
mod sections;
mod sticks;
mod subset;

use bioscape_engine::{Entity, Simulation};
use bioscape_geometry::{Body, Rotation, Shape, Vector};
use bioscape_model::EntityIndex;
use smallvec::SmallVec;

pub use frame::Frame;
pub use reading::MOST_READINGS;
pub use recorder::Recorder;
pub use sections::{Gridded, Layer, MOST_FIELDS, others};
pub use sticks::{MOST_BONDS, stick};
pub use subset::MOST_KINDS;

/// An entity as a sample shows it.
#[derive(Clone, Debug)]
pub struct Sighting {
    /// Its identity, which decides whether a large run shows it.
    pub id: u64,
    /// Its kind.
    pub entity: EntityIndex,
    /// Its centre.
    pub position: Vector,
    /// Turns its own axes into the world's.
    pub orientation: Rotation,
    /// Its shape, if it has one.
    pub shape: Option<Shape>,
    /// Whether it waits on a timer.
    pub timed: bool,
    /// The id of its first ancestor.
    pub founder: u64,
    /// The least id of those that bonds join it to.
    pub clump: u64,
    /// Its kind's arguments, and then its kind's senses; NaN where it has none.
    pub values: SmallVec<[f64; 4]>,
}

impl From<Entity> for Sighting {
    fn from(entity: Entity) -> Self {
        let Entity { id, entity, position, orientation, shape, timed, founder, clump, arguments, .. } =
            entity;
        let values = arguments.iter().map(|value| value.unwrap_or(f64::NAN)).collect();
        Self { id, entity, position, orientation, shape, timed, founder, clump, values }
    }
}

impl Sighting {
    /// Its shape at its place.
    pub fn body(&self) -> Body {
        Body {
            shape: self.shape.unwrap_or(Shape::POINT),
            centre: self.position,
            orientation: self.orientation,
        }
    }
}

/// The entities of a sample.
pub trait Population {
    /// Those whose id and kind `keep` accepts. It is asked once about each, so that the rest of a large population
    /// need not be described.
    fn sightings(&self, keep: impl FnMut(u64, EntityIndex) -> bool) -> Vec<Sighting>;

    /// The flows, and then the fields on grids, that they live in.
    fn grids(&self) -> Vec<Gridded<'_>> {
        Vec::new()
    }

    /// The bonds of some of them as thin rods, if they can have any.
    fn sticks(&self, _shown: &[Sighting]) -> Option<Vec<Sighting>> {
        None
    }
}

impl Population for Simulation {
    fn sightings(&self, keep: impl FnMut(u64, EntityIndex) -> bool) -> Vec<Sighting> {
        let mut sightings: Vec<_> = self.entities_where(keep).map(Sighting::from).collect();
        let kinds = &self.model().entities;
        if sightings.iter().any(|sighting| !kinds[sighting.entity].senses.is_empty()) {
            let senses = self.senses(|id, _| sightings.binary_search_by_key(&id, |kept| kept.id).is_ok());
            sightings.iter_mut().zip(senses).for_each(|(sighting, senses)| sighting.values.extend(senses));
        }
        sightings
    }

    fn grids(&self) -> Vec<Gridded<'_>> {
        let flows = (0..self.model().flows.len()).map(|flow| Gridded::Flow(self.flow(flow)));
        flows.chain(self.model().fields_on_grids().map(|field| Gridded::Field(self.field(field)))).collect()
    }

    fn sticks(&self, shown: &[Sighting]) -> Option<Vec<Sighting>> {
        (!self.model().bonds.is_empty()).then(|| sticks::sticks(self, shown))
    }
}
