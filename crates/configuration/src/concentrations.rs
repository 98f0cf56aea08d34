//! The fields as formulas and callers read them.

use std::sync::{Arc, OnceLock};

use bioscape_field::{Field, Group, Level, MIXED, Selection};
use bioscape_geometry::{Region, Space, Vector};
use bioscape_machine::{LANES, lanes};
use bioscape_model::{FieldIndex, FieldStatistic, Model, Sense, Statistic};

use crate::selection;

type Column = [f64; LANES];
/// A voxel for each lane.
pub type Voxels = [u32; LANES];

/// Where the solver keeps one of the model's fields.
pub struct Address {
    pub group: usize,
    pub index: usize,
    /// None if it is everywhere.
    pub space: Option<Arc<Space>>,
}

#[derive(Default)]
pub struct Layout {
    /// For each of the model's fields.
    pub addresses: Vec<Address>,
    /// For each group, the model's index of each of its fields.
    pub members: Vec<Vec<FieldIndex>>,
    /// For each of the model's summaries, the voxels in its region, once they have been needed.
    selections: Vec<OnceLock<Selection>>,
}

/// The values of all fields. While it lives, the solver cannot change them without making a copy.
#[derive(Clone, Default)]
pub struct Concentrations {
    pub layout: Arc<Layout>,
    pub groups: Arc<Vec<Group>>,
    /// For each of the model's summaries that is a `flux`, its value.
    pub fluxes: Arc<[f64]>,
}

impl Layout {
    pub fn new(model: &Model) -> Self {
        let mut members: Vec<Vec<FieldIndex>> = vec![Vec::new()];
        let mut addresses = Vec::new();
        for (index, field) in model.fields.iter().enumerate() {
            let shares =
                |own: &Vec<usize>| own.first().is_some_and(|&it| model.fields[it].shares_grid_with(field));
            let group =
                field.voxels.map_or(MIXED, |_| members.iter().position(shares).unwrap_or(members.len()));
            members.resize(members.len().max(group + 1), Vec::new());
            let space = (field.region != Region::Everywhere).then(|| model.space(&field.region));
            addresses.push(Address { group, index: members[group].len(), space });
            members[group].push(index);
        }
        Self { addresses, members, selections: model.summaries.iter().map(|_| OnceLock::new()).collect() }
    }
}

impl Address {
    #[inline(always)]
    pub fn field<'a>(&self, groups: &'a [Group]) -> &'a Field {
        &groups[self.group].fields[self.index]
    }

    #[inline(always)]
    fn covers(&self, point: Vector) -> bool {
        self.space.as_ref().is_none_or(|space| space.contains_point(point))
    }

    /// The voxel that a point senses, if it is in the field's region. One with no place senses a well-mixed field.
    #[inline]
    pub fn voxel(&self, groups: &[Group], point: Vector) -> Option<usize> {
        match self.group {
            MIXED => (point.is_nan() || self.covers(point)).then_some(0),
            group if self.covers(point) => groups[group].grid.voxel_at(point),
            _ => None,
        }
    }

    /// The same for some lanes of a page, with the mask of those that have one. They may be known to be inside.
    #[inline(always)]
    pub fn voxels(
        &self,
        groups: &[Group],
        points: &[Column; 3],
        mask: u64,
        are_inside: bool,
    ) -> (Voxels, u64) {
        let point = |lane: usize| Vector::new(points[0][lane], points[1][lane], points[2][lane]);
        let mut inside = mask;
        if !are_inside && self.space.is_some() {
            inside = lanes(mask).fold(0, |inside, lane| inside | u64::from(self.covers(point(lane))) << lane);
        }
        if self.group == MIXED {
            return ([0; LANES], inside);
        }
        let grid = &groups[self.group].grid;
        let mut voxels = grid.voxels_around(points);
        for lane in lanes(if grid.is_whole() { 0 } else { inside }) {
            if !grid.belongs(voxels[lane] as usize) {
                voxels[lane] = grid.voxel_at(point(lane)).unwrap_or(0) as u32;
            }
        }
        (voxels, inside)
    }

    /// The field at a point.
    #[inline]
    pub fn level(&self, groups: &[Group], point: Vector) -> Level {
        self.voxel(groups, point).map_or(Level(0.0), |voxel| self.field(groups).level(voxel))
    }

    pub fn gradient(&self, groups: &[Group], point: Vector, axis: usize) -> f64 {
        self.voxel(groups, point).map_or(0.0, |voxel| self.field(groups).gradient(voxel, axis))
    }
}

impl Concentrations {
    /// A field or its gradient, at a point.
    #[inline]
    pub fn sense(&self, sense: Sense, point: Vector) -> f64 {
        let addresses = &self.layout.addresses;
        match sense {
            Sense::Field(field) => addresses[field].level(&self.groups, point).concentration(),
            Sense::Gradient(field, axis) => addresses[field].gradient(&self.groups, point, axis),
            _ => f64::NAN,
        }
    }

    /// A field at some lanes of a page.
    #[inline(always)]
    pub fn column(&self, field: FieldIndex, points: &[Column; 3], mask: u64) -> Column {
        let address = &self.layout.addresses[field];
        let (voxels, inside) = address.voxels(&self.groups, points, mask, false);
        let field = address.field(&self.groups);
        let mut column = [0.0; LANES];
        lanes(inside).for_each(|lane| column[lane] = field.level(voxels[lane] as usize).concentration());
        column
    }

    /// The voxels that one of the model's summaries runs over.
    pub fn selection(&self, model: &Model, summary: usize, wanted: &FieldStatistic) -> &Selection {
        self.layout.selections[summary].get_or_init(|| {
            let region = wanted.region.map_or(&Region::Everywhere, |region| &model.regions[region]);
            selection::of(model, wanted.field, self.view(wanted.field).0.grid(), region)
        })
    }

    /// The value of such a summary.
    pub fn statistic(&self, model: &Model, summary: usize, wanted: &FieldStatistic) -> f64 {
        let found = self.view(wanted.field).0.summary(self.selection(model, summary, wanted));
        match wanted.statistic {
            Statistic::Sum => found.total,
            Statistic::Mean => found.mean,
            Statistic::Min => found.least,
            Statistic::Max => found.greatest,
            Statistic::StandardDeviation | Statistic::Quantile(_) => {
                unreachable!("the parser knows neither of a field")
            }
        }
    }

    pub fn view(&self, field: FieldIndex) -> FieldView<'_> {
        FieldView(self.layout.addresses[field].field(&self.groups))
    }
}

/// One field's concentrations. They are NaN in voxels that do not belong, and a well-mixed field has one voxel.
#[derive(Clone, Copy)]
pub struct FieldView<'a>(&'a Field);

impl<'a> FieldView<'a> {
    /// The voxels along each axis.
    pub fn counts(&self) -> [usize; 3] {
        self.0.grid().counts()
    }

    /// That of the voxel with these indices.
    #[inline]
    pub fn at(&self, indices: [usize; 3]) -> f64 {
        self.of(self.0.grid().voxel(indices))
    }

    /// All, with x running fastest and z slowest.
    pub fn values(self) -> impl Iterator<Item = f64> + use<'a> {
        self.0.grid().voxels().map(move |voxel| self.of(voxel))
    }

    #[inline]
    fn of(&self, voxel: usize) -> f64 {
        if self.0.grid().belongs(voxel) { self.0.level(voxel).concentration() } else { f64::NAN }
    }
}
