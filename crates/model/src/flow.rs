//! Liquids that flow round the bodies.

use bioscape_geometry::Region;

use crate::{Quantity, Span, Voxels};

/// A `flow`. Its formulas have an empty frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Flow {
    /// Its name.
    pub name: String,
    /// Where the liquid is.
    pub region: Region,
    /// Its grid, which is not flat.
    pub voxels: Voxels,
    /// Its viscosity.
    pub viscosity: f64,
    /// The kinematic viscosity of water, if the model has units.
    pub water: Option<f64>,
    /// Of several on one face, the later wins.
    pub boundaries: Vec<Boundary>,
    /// The force on each volume.
    pub force: Option<[Quantity; 3]>,
    /// One over the permeability of a gel.
    pub resistance: Option<Quantity>,
    /// Where it is declared.
    pub span: Span,
}

/// A clause for a part of the grid's box.
#[derive(Clone, Debug, PartialEq)]
pub struct Boundary {
    /// What holds there.
    pub drive: Drive,
    /// Which part.
    pub region: Region,
    /// Where that is written.
    pub span: Span,
}

/// What a [`Boundary`] gives.
#[derive(Clone, Debug, PartialEq)]
pub enum Drive {
    /// That of a lid or an inflow.
    Velocity([Quantity; 3]),
    /// That with which a lid pulls.
    Stress([Quantity; 3]),
    /// That of an open end.
    Pressure(Quantity),
    /// The volume for each time that a pump takes in.
    Inflow(Quantity),
}

/// What a flow is like once it has been solved for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FlowFigures {
    /// The mean over its voxels.
    pub speed: f64,
    /// The greatest.
    pub fastest: f64,
    /// The mean size of `(u · ∇) u`, which is 0 along a straight channel.
    pub acceleration: f64,
    /// The mean viscous stress on the walls under the liquid, or NaN if there are none.
    pub floor_stress: f64,
}

impl Drive {
    /// Its one number or its three.
    pub fn quantities(&self) -> &[Quantity] {
        match self {
            Self::Velocity(parts) | Self::Stress(parts) => parts,
            Self::Pressure(amount) | Self::Inflow(amount) => std::slice::from_ref(amount),
        }
    }

    /// What a message calls it.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Velocity(_) => "velocity",
            Self::Stress(_) => "stress",
            Self::Pressure(_) => "pressure",
            Self::Inflow(_) => "inflow",
        }
    }
}

impl Flow {
    /// About how many bytes it takes for each voxel.
    pub const BYTES: f64 = 250.0;

    /// Its formulas.
    pub fn quantities(&self) -> impl Iterator<Item = &Quantity> {
        let drives = self.boundaries.iter().flat_map(|boundary| boundary.drive.quantities());
        drives.chain(self.force.iter().flatten()).chain(&self.resistance)
    }

    /// The narrowest that its box is between walls, or at all if it has none.
    pub fn width(&self, periods: &bioscape_geometry::Periods) -> f64 {
        let size = self.voxels.bounds.size();
        let walled = (0..3).filter(|&axis| !self.voxels.wraps(periods, axis));
        walled.map(|axis| size[axis]).reduce(f64::min).unwrap_or(size.min_element())
    }
}
