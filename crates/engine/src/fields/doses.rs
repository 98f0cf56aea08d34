//! The events `add` and `set` on a field.

use bioscape_field::{Group, Level, MIXED, Selection};
use bioscape_geometry::{Region, Vector};
use bioscape_machine::threads;
use bioscape_model::{Action, Diagnostic, Effect, FieldIndex, Model, Quantity};

use super::Fields;
use crate::concentrations::{Address, Layout};
use crate::points::AtPoints;
use crate::store::Store;
use crate::tables::{Needs, Tables};
use crate::{selection, senses};

/// How many selections are kept. Each may be as large as a bit for each voxel.
const KEPT: usize = 32;
const VOXELS_PER_TASK: usize = 4096;

/// The voxels that the latest such events have reached.
pub struct Doses(Vec<(FieldIndex, Region, Selection)>);

impl Doses {
    /// Refuses an event that reaches no voxel, long before it is due.
    pub fn new(model: &Model, layout: &Layout, groups: &[Group]) -> Result<Self, Diagnostic> {
        let mut doses = Self(Vec::new());
        for action in &model.actions {
            if let Effect::Add(field, _) | Effect::Fill(field, _) = action.effect {
                doses.voxels(model, layout, groups, action, field)?;
            }
        }
        Ok(doses)
    }

    fn voxels(
        &mut self,
        model: &Model,
        layout: &Layout,
        groups: &[Group],
        action: &Action,
        field: FieldIndex,
    ) -> Result<&Selection, Diagnostic> {
        let known = self.0.iter().position(|(own, region, _)| *own == field && *region == action.region);
        let index = known.unwrap_or_else(|| {
            let grid = &groups[layout.addresses[field].group].grid;
            self.0.truncate(KEPT - 1);
            self.0
                .insert(0, (field, action.region.clone(), selection::of(model, field, grid, &action.region)));
            0
        });
        let (.., voxels) = &self.0[index];
        if voxels.is_empty() {
            let verb = if matches!(action.effect, Effect::Add(..)) { "adds" } else { "sets" };
            let message =
                format!("this {verb} nothing: its region meets no voxel of `{}`", model.fields[field].name);
            return Err(Diagnostic::error(action.span, message, "it must overlap the field's own region"));
        }
        Ok(voxels)
    }
}

impl Fields {
    /// `add amount to field`, in the region of an action.
    pub fn add(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        (action, field, amount): (&Action, FieldIndex, f64),
        time: f64,
    ) -> Result<(), Diagnostic> {
        let Address { group, index, .. } = self.layout.addresses[field];
        self.edit(store, |Self { doses, layout, solver, .. }, _| {
            let voxels = doses.voxels(&tables.model, layout, solver.groups(), action, field);
            voxels.map(|voxels| solver.field_mut(group, index).add(voxels, amount))
        })?;
        self.follow_change(tables, store, time)
    }

    /// `set field = value`, likewise. A voxel that the region covers in part gets that share of the change.
    pub fn fill(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        (action, field, value): (&Action, FieldIndex, &Quantity),
        time: f64,
    ) -> Result<(), Diagnostic> {
        let Address { group, index, .. } = self.layout.addresses[field];
        let voxels = self.doses.voxels(&tables.model, &self.layout, self.solver.groups(), action, field)?;
        let mut voxels: Vec<_> = voxels.voxels().map(|(voxel, share)| (voxel, share, 0.0)).collect();
        let readings = senses::read(tables, store, &Needs::of(&tables.model, [&value.expression]), time);
        let points = AtPoints::new(&readings, self.concentrations(), [value], time);
        let own = &self.solver.groups()[group].fields[index];
        threads::each(&mut voxels, VOXELS_PER_TASK, |_, (voxel, share, level)| {
            let point = if group == MIXED { Vector::NAN } else { own.grid().centre(*voxel) };
            *level = *share * points.checked(value, point, 0.0)
                + (1.0 - *share) * own.level(*voxel).concentration();
        });
        points.check(|scope| value.magnitude("concentration", scope))?;
        drop(readings);
        self.edit(store, |fields, _| {
            let own = fields.solver.field_mut(group, index);
            voxels.into_iter().for_each(|(voxel, _, level)| own.set_unless_held(voxel, Level(level)));
        });
        self.follow_change(tables, store, time)
    }
}
