//! Uniformly random places for a body.
//!
//! A centre is drawn uniformly from a set that holds every centre at which the body fits, and is then
//! tested. Of the sets at hand (the rooms, or one shell) the smallest is used.

use super::Space;
use super::offer::{Directory, Offer};
use super::shell::Shell;
use crate::{Body, Bounds, Rotation, Shape, Vector};

/// The share of a room's width that a body may take and still be drawn as if it were a point.
const SMALL: f64 = 0.5;

/// A set of centres to draw from.
pub(super) enum Source<'a> {
    /// The running totals of a directory.
    Listed(&'a [f64]),
    Shell(Shell),
    Rooms {
        half: Vector,
        volume: f64,
    },
}

impl Space {
    /// One attempt at a centre at which the body lies in the space: `None` means try again. The centres
    /// that it returns are uniform. It never succeeds if the space is unbounded.
    pub fn sample(
        &self,
        shape: &Shape,
        orientation: Rotation,
        uniform: &mut impl FnMut() -> f64,
    ) -> Option<Vector> {
        if let Some(places) = self.places_in_box(shape.half_extents(orientation)) {
            return Some(self.periods.wrap(places.at(Vector::new(uniform(), uniform(), uniform()))));
        }
        let centre = self.draw(&self.source(shape, orientation)?, uniform)?;
        self.contains(&Body { shape: *shape, centre, orientation }).then_some(centre)
    }

    /// The centres for a body, if the space is just a box and they are bounded.
    #[inline]
    fn places_in_box(&self, half: Vector) -> Option<Bounds> {
        let mut places = self.plain?.walls.places(half)?;
        for (axis, period) in self.periods.0.into_iter().enumerate() {
            if let (Some((low, high)), true) = (period, self.plain?.walls.size()[axis].is_infinite()) {
                places = places.with_range(axis, low, high);
            }
        }
        places.is_bounded().then_some(places)
    }

    pub(super) fn source(&self, shape: &Shape, orientation: Rotation) -> Option<Source<'_>> {
        let rooms = self.source_in_rooms(shape.half_extents(orientation))?;
        let shells = self.shells.iter().map(|shell| Source::Shell(shell.centres(shape, orientation)));
        shells.chain([rooms]).min_by(|a, b| a.volume().total_cmp(&b.volume()))
    }

    fn source_in_rooms(&self, half: Vector) -> Option<Source<'_>> {
        if let Some(directory) = self.directory.get_or_init(|| Directory::new(self.rooms()))
            && (2.0 * half).cmple(SMALL * directory.narrowest).all()
        {
            return Some(Source::Listed(&directory.totals));
        }
        let mut volume = 0.0;
        for room in self.rooms() {
            if room.endless {
                return None;
            }
            volume += Offer::new(room, half).map_or(0.0, |offer| offer.volume);
        }
        (volume > 0.0).then_some(Source::Rooms { half, volume })
    }

    pub(super) fn draw(&self, source: &Source, uniform: &mut impl FnMut() -> f64) -> Option<Vector> {
        let centre = match *source {
            Source::Shell(shell) => shell.sample(uniform),
            Source::Listed(totals) => {
                let pick = source.volume() * uniform();
                let room = self.rooms().get(totals.partition_point(|&total| total <= pick))?;
                Offer::new(room, Vector::ZERO)?.draw(uniform)
            }
            Source::Rooms { half, volume } => {
                let mut rest = if self.rooms().len() > 1 { volume * uniform() } else { 0.0 };
                let offer = self.rooms().iter().filter_map(|room| Offer::new(room, half)).find(|offer| {
                    rest -= offer.volume;
                    rest < 0.0
                })?;
                offer.draw(uniform)
            }
        };
        Some(self.periods.wrap(centre))
    }
}

impl Source<'_> {
    pub fn volume(&self) -> f64 {
        match self {
            Self::Shell(shell) => shell.volume(),
            Self::Listed(totals) => totals[totals.len() - 1],
            Self::Rooms { volume, .. } => *volume,
        }
    }
}
