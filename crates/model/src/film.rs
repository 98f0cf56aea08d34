//! The structure of a film, in the terms of Heydorn et al., "Quantification of biofilm structures by the novel
//! computer program COMSTAT".

use bioscape_geometry::Region;

use crate::{Column, SubsetIndex};

/// Some bodies, seen from above.
#[derive(Clone, Debug, PartialEq)]
pub struct Film {
    /// Which entities belong to it.
    pub members: Column,
    /// Those that its `where` leaves, if it has one.
    pub among: Option<SubsetIndex>,
    /// Its floor is the substratum. Only bodies with their centres in it count.
    pub region: Region,
}

/// One number for a film.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Structure {
    /// The volume of the bodies, over the area of the substratum.
    Biovolume,
    /// The mean height of the film's top above the substratum, pores included. A bare spot counts as 0.
    Thickness,
    /// The mean absolute deviation of that height, over its mean.
    Roughness,
    /// The share of the substratum that the first layer of bodies covers.
    Coverage,
}

impl Structure {
    /// Every one.
    pub const ALL: [Self; 4] = [Self::Biovolume, Self::Thickness, Self::Roughness, Self::Coverage];

    /// How a model asks for it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Biovolume => "biovolume",
            Self::Thickness => "thickness",
            Self::Roughness => "roughness",
            Self::Coverage => "coverage",
        }
    }
}
