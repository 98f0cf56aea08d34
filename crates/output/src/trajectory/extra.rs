//! The columns that follow the shape in every format: arguments, the founder, periodic images and the clump.

use bioscape_engine::Entity;
use bioscape_model::Model;

use super::Arguments;

pub(super) const FOUNDER: &str = "founder";
pub(super) const CLUMP: &str = "clump";
pub(super) const IMAGES: [&str; 3] = ["image_x", "image_y", "image_z"];

/// The default has none.
#[derive(Default)]
pub(super) struct Extras {
    pub arguments: Arguments,
    pub founder: bool,
    /// The axes that have a column of images.
    pub periodic: [bool; 3],
    pub clump: bool,
}

/// What a column holds.
#[derive(Clone, Copy)]
pub(super) enum Extra {
    /// A real number, if the entity has one. It is an index into [`Arguments::names`].
    Argument(usize),
    Founder,
    /// By its axis.
    Image(usize),
    Clump,
}

impl Extras {
    pub fn of(model: &Model) -> Self {
        let periodic = model.periods.0.map(|period| period.is_some());
        Self { arguments: Arguments::of(model), founder: true, periodic, clump: !model.bonds.is_empty() }
    }

    pub fn columns(&self) -> impl Iterator<Item = Extra> {
        let arguments = (0..self.arguments.names.len()).map(Extra::Argument);
        let images = (0..3).filter(|&axis| self.periodic[axis]).map(Extra::Image);
        arguments
            .chain(self.founder.then_some(Extra::Founder))
            .chain(images)
            .chain(self.clump.then_some(Extra::Clump))
    }

    /// One for each of the columns.
    pub fn headings(&self) -> impl Iterator<Item = String> {
        let images = IMAGES.into_iter().zip(self.periodic).filter_map(|(name, wraps)| wraps.then_some(name));
        let others =
            self.founder.then_some(FOUNDER).into_iter().chain(images).chain(self.clump.then_some(CLUMP));
        self.arguments.headings().chain(others.map(str::to_owned))
    }

    pub fn argument(&self, column: usize, entity: &Entity) -> Option<f64> {
        self.arguments.value(column, entity.entity, &entity.arguments)
    }
}
