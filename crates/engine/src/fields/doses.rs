//! The voxels that each `add` reaches.

use bioscape_field::{Group, Selection};
use bioscape_geometry::Region;
use bioscape_model::{Diagnostic, Effect, FieldIndex, Model};

use crate::concentrations::Layout;
use crate::selection;

/// For each action that is an `add`, the region that it last had, and the voxels there.
pub struct Doses(Vec<Option<(Region, Selection)>>);

impl Doses {
    /// Refuses an `add` that reaches no voxel, long before it is due.
    pub fn new(model: &Model, layout: &Layout, groups: &[Group]) -> Result<Self, Diagnostic> {
        let mut doses = Self(vec![None; model.actions.len()]);
        for (index, action) in model.actions.iter().enumerate() {
            if let Effect::Add(field, _) = action.effect {
                doses.voxels(model, layout, groups, index, field)?;
            }
        }
        Ok(doses)
    }

    pub fn voxels(
        &mut self,
        model: &Model,
        layout: &Layout,
        groups: &[Group],
        action: usize,
        field: FieldIndex,
    ) -> Result<&Selection, Diagnostic> {
        let (known, action) = (&mut self.0[action], &model.actions[action]);
        known.take_if(|(region, _)| *region != action.region);
        let (_, voxels) = known.get_or_insert_with(|| {
            let grid = &groups[layout.addresses[field].group].grid;
            (action.region.clone(), selection::of(model, field, grid, &action.region))
        });
        if voxels.is_empty() {
            let name = &model.fields[field].name;
            let message = format!("this adds nothing: its region meets no voxel of `{name}`");
            return Err(Diagnostic::error(action.span, message, "it must overlap the field's own region"));
        }
        Ok(voxels)
    }
}
