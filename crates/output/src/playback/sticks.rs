//! Bonds as thin rods, which a frame packs as it does entities.

use bioscape_engine::{Bond, Simulation};
use bioscape_geometry::{Periods, Rotation, Shape, Vector};

use super::Sighting;
use super::subset::rank;
use crate::segment::segment;

/// A frame shows all bonds up to this number, and else about so many.
pub const MOST_BONDS: usize = 30_000;

/// A stick's radius, over the thickness of its first end or, for a point, over its own length.
const THINNESS: f64 = 0.07;

/// It has its tension for its one value. None if an end is not among those shown, which are in the order of their ids.
pub fn stick(bond: &Bond, periods: &Periods, shown: &[Sighting]) -> Option<Sighting> {
    let body = |id: u64| Some(shown[shown.binary_search_by_key(&id, |it| it.id).ok()?].body());
    let [from, to] = segment(bond, periods, body)?;
    let (direction, length) = (to - from).normalize_and_length();
    let width = Some(body(bond.first)?.shape.thickness()).filter(|&width| width > 0.0).unwrap_or(length);
    (width > 0.0).then(|| Sighting {
        id: rank(bond.first).wrapping_add(bond.second.unwrap_or(0)),
        entity: 0,
        position: from.midpoint(to),
        orientation: Rotation::from_rotation_arc(Vector::Z, direction),
        shape: Some(Shape::Capsule { radius: THINNESS * width, length }),
        timed: false,
        founder: 0,
        clump: 0,
        values: [bond.tension.into()].into_iter().collect(),
    })
}

/// Those that a frame keeps.
pub fn sticks(simulation: &Simulation, shown: &[Sighting]) -> Vec<Sighting> {
    let all = || simulation.bonds().filter_map(|bond| stick(&bond, &simulation.model().periods, shown));
    let share = MOST_BONDS as f64 / all().count() as f64;
    all().filter(|stick| rank(stick.id) as f64 <= share * u64::MAX as f64).collect()
}
