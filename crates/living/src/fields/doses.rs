//! The voxels that an `add` or a `set` on a field reaches.

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::selection;
use bioscape_field::{Group, Selection};
use bioscape_geometry::Region;
use bioscape_model::{Action, Diagnostic, Effect, FieldIndex, Model};

/// How many selections are kept. Each may be as large as a bit for each voxel.
const KEPT: usize = 32;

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

    pub fn voxels(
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
