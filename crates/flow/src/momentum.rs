//! `A`: the friction on one part of the velocity, from its neighbours, the walls and what lies in the liquid.

use bioscape_field::{Edge, Laplacian, Pages, Weights};
use bioscape_machine::{LANES, Level as Width, lanes};

use crate::mesh::Mesh;
use crate::vectors::each_page;
use crate::walls::Wall;

impl Mesh {
    /// `A` for the faces across an axis, with no resistance yet.
    pub(crate) fn friction(&self, axis: usize, width: Width) -> Laplacian {
        let faces = &self.faces[axis];
        let edge = |wall: &Wall| Edge {
            node: wall.face as usize,
            direction: wall.direction.into(),
            distance: 1.0 / wall.nearness,
            weight: self.coupling(axis, wall) * wall.nearness,
            reactor: None,
        };
        let mut friction = Laplacian::new(faces, 0, width);
        friction.connect(faces, self.weights(axis), self.walls[axis].all.iter().map(edge));
        friction
    }

    /// The faces of an opening have half a volume, and so touch each other over half an area.
    fn weights(&self, axis: usize) -> Weights {
        let usual = self.slopes.map(|slope| slope * slope);
        if self.openings_across(axis).next().is_none() {
            return Weights::uniform(usual.map(|weight| [weight; 2]));
        }
        Weights::Varying([0, 1, 2].map(|along| {
            let mut weights = Pages::zeros(self.pages());
            weights.flat_mut().fill(usual[along]);
            for (_, face) in self.openings_across(axis).filter(|_| along != axis) {
                weights.flat_mut()[face] *= 0.5;
            }
            vec![weights]
        }))
    }

    /// The force on a wall's face for a unit of velocity across a voxel.
    pub(crate) fn coupling(&self, axis: usize, wall: &Wall) -> f32 {
        let along = usize::from(wall.direction / 2);
        let halves = self.layout.halves(self.voxels.coordinates(wall.face as usize), axis);
        let area = if along == axis || halves.iter().all(Option::is_some) { 1.0 } else { 0.5 };
        area * wall.share * self.slopes[along] * self.slopes[along]
    }

    /// Sets each face across an axis to its volume times a density.
    pub(crate) fn fill_faces(
        &self,
        axis: usize,
        numbers: &mut Pages<f32>,
        width: Width,
        density: impl Fn(usize) -> f32 + Sync,
    ) {
        each_page(numbers, width, |page, numbers| {
            *numbers = [0.0; LANES];
            lanes(self.faces[axis].members()[page])
                .for_each(|lane| numbers[lane] = density(page * LANES + lane));
            0.0
        });
        self.openings_across(axis).for_each(|(_, face)| numbers.flat_mut()[face] *= 0.5);
    }
}
