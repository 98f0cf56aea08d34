//! Concentrations that entities read, take and give.

use bioscape_geometry::{Bounds, Periods, Region, Vector};

use crate::{Column, Expression, FieldIndex, FlowIndex, Model, Operation, Quantity, Sense, Span};

/// A `field`. Its formulas have an empty frame, and on a grid they sense the place of a voxel.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// Its name.
    pub name: String,
    /// Outside this it is 0.
    pub region: Region,
    /// None if it is well mixed.
    pub voxels: Option<Voxels>,
    /// The volume of a well-mixed field, if it has one.
    pub volume: Option<f64>,
    /// The concentration at time 0.
    pub start: Quantity,
    /// The diffusion coefficient.
    pub diffusion: Quantity,
    /// A velocity that carries it, and a flow that does so besides.
    pub drift: Option<[Quantity; 3]>,
    /// See [`drift`](Self::drift).
    pub carried_by: Option<FlowIndex>,
    /// Its reactions, as a concentration per time.
    pub change: Option<Quantity>,
    /// Of several that keep a voxel, the later wins.
    pub holds: Vec<Hold>,
    /// What enters through its walls.
    pub fluxes: Vec<Flux>,
    /// Where it is declared.
    pub span: Span,
}

/// The box that a grid covers, and how it is cut.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Voxels {
    /// The box.
    pub bounds: Bounds,
    /// Along each axis, at least 1.
    pub counts: [usize; 3],
}

impl Voxels {
    /// The axis along which a box is flat and the grid is not, if there is just one.
    pub fn axis_across(&self, section: &Bounds) -> Option<usize> {
        let mut flat = (0..3).filter(|&axis| section.size()[axis] == 0.0 && self.bounds.size()[axis] > 0.0);
        flat.next().filter(|_| flat.next().is_none())
    }

    /// The most that a grid can have.
    pub const MOST: f64 = 1e9;

    /// How many there are.
    pub fn count(&self) -> f64 {
        self.counts.iter().map(|&count| count as f64).product()
    }

    /// Whether the last along an axis is beside the first, since they span its period.
    pub fn wraps(&self, periods: &Periods, axis: usize) -> bool {
        periods.length(axis).is_some_and(|period| self.bounds.size()[axis] >= period)
    }

    /// The edges of one.
    pub fn spacing(&self) -> Vector {
        self.bounds.size() / Vector::from(self.counts.map(|count| count as f64))
    }
}

/// `held v in region`, `held v beyond d of X` or `outlet in region`.
#[derive(Clone, Debug, PartialEq)]
pub struct Hold {
    /// The concentration that is kept.
    pub value: Quantity,
    /// Where.
    pub place: Held,
    /// Where the place is written.
    pub span: Span,
}

/// What a [`Hold`] keeps.
#[derive(Clone, Debug, PartialEq)]
pub enum Held {
    /// The voxels with their centres in a region, and the faces of the grid on which it lies.
    In(Region),
    /// The liquid over a boundary layer.
    Beyond(Layer),
    /// The faces of the grid on which a region lies. The drift leaves through them, and nothing diffuses.
    Outlet(Region),
    /// Likewise, the faces of the grid that a flow may cross.
    Ends(FlowIndex),
}

/// `flux j in region`.
#[derive(Clone, Debug, PartialEq)]
pub struct Flux {
    /// The amount for each area and time. It senses the place on the wall, and its field's value there.
    pub density: Quantity,
    /// Which walls.
    pub region: Region,
    /// Where that is written.
    pub span: Span,
}

/// The still liquid around a film.
#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    /// How far it reaches from the film.
    pub thickness: f64,
    /// The entities that make the film, with a shape or not. None for all that have a shape.
    pub film: Option<Column>,
}

/// An entity's `change F @ r`.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// F.
    pub field: FieldIndex,
    /// The amount per time, with the entity's arguments as its frame.
    pub rate: Quantity,
}

impl Field {
    /// Whether two fields lie on the same voxels, or are both well mixed.
    pub fn shares_grid_with(&self, other: &Self) -> bool {
        self.voxels == other.voxels && (self.voxels.is_none() || self.region == other.region)
    }

    /// Its formulas but the start: those that are read as the run goes on.
    pub fn formulas(&self) -> impl Iterator<Item = &Expression> {
        let values = self.holds.iter().map(|hold| &hold.value);
        let quantities = [&self.diffusion].into_iter().chain(self.drift.iter().flatten());
        let fluxes = self.fluxes.iter().map(|flux| &flux.density);
        quantities.chain(&self.change).chain(values).chain(fluxes).map(|quantity| &quantity.expression)
    }

    /// About how many bytes it takes, among some fields. Those on one grid are solved for together.
    pub fn bytes(&self, all: &[Self]) -> f64 {
        let Some(voxels) = self.voxels else { return 0.0 };
        let together = || all.iter().enumerate().filter(|(_, other)| self.shares_grid_with(other));
        let is_read =
            |index: usize| self.change.as_ref().is_some_and(|it| it.expression.reads(Sense::Field(index)));
        // Entities may tie it to a few more than its own reaction reads.
        let tied =
            (together().filter(|&(index, _)| is_read(index)).count() + 4).min(together().count()) as f64;
        // Fields that react with each other are solved for in double precision.
        let precision = if together().any(|(index, other)| other.name != self.name && is_read(index)) {
            2.0
        } else {
            1.0
        };
        let is_even = |quantity: &Quantity| quantity.expression.constant().is_some();
        let faces = match &self.drift {
            _ if self.carried_by.is_some() => 26.0,
            drift if is_even(&self.diffusion) && drift.iter().flatten().all(is_even) => 0.0,
            None => 12.0,
            Some(_) => 26.0,
        };
        // Rows are padded to an odd length.
        let padding = (voxels.counts[0] | 1) as f64 / voxels.counts[0] as f64;
        voxels.count() * padding * (24.0 + faces + precision * (40.0 + 9.5 * tied) + 12.0 / tied)
    }
}

impl Hold {
    /// Its boundary layer, if it has one.
    pub fn layer(&self) -> Option<&Layer> {
        match &self.place {
            Held::In(_) | Held::Outlet(_) | Held::Ends(_) => None,
            Held::Beyond(layer) => Some(layer),
        }
    }

    /// The well-mixed field with a volume that its value is just the name of, if there is one.
    pub fn reactor(&self, fields: &[Field]) -> Option<FieldIndex> {
        let Expression::Postfix(operations) = &self.value.expression else { return None };
        let [Operation::Sense(Sense::Field(field))] = operations[..] else { return None };
        fields[field].volume.map(|_| field)
    }
}

impl Model {
    /// The fields that are not well mixed.
    pub fn fields_on_grids(&self) -> impl Iterator<Item = FieldIndex> {
        (0..self.fields.len()).filter(|&field| self.fields[field].voxels.is_some())
    }
}
