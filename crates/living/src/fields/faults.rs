//! What went wrong with a field, and where.

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::integrate::Tick;
use bioscape_configuration::stop::{Stop, at, short};
use bioscape_field::{Cause, Failure, Grid, Group, MIXED};
use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, Model};

/// Where a voxel is, for a message.
pub fn place(group: usize, grid: &Grid, voxel: usize) -> String {
    at(if group == MIXED { Vector::NAN } else { grid.centre(voxel) })
}

pub fn of_solve(model: &Model, layout: &Layout, groups: &[Group], failure: Failure, tick: Tick) -> Stop {
    if failure.cause == Cause::Interrupted {
        return Stop::interrupted();
    }
    let field = &model.fields[layout.members[failure.group][failure.field]];
    let name = &field.name;
    let place = place(failure.group, &groups[failure.group].grid, failure.voxel);
    let when = format!("between the times {} and {}", short(tick.start), short(tick.start + tick.length));
    let reaction = field.change.as_ref().map_or(field.span, |change| change.span);
    Stop::from(match failure.cause {
        Cause::NotFinite => Diagnostic::error(
            reaction,
            format!("the change of `{name}` reaches infinity, or is not a number,{place} {when}"),
            "look for growth without a bound, a division by 0, or the root or logarithm of a negative number",
        ),
        Cause::Unbounded => Diagnostic::error(
            reaction,
            format!("`{name}` grows without bound{place} {when}"),
            "let its production level off; if it does, take a tick that is well below the time in which it doubles",
        ),
        Cause::Unconverged | Cause::Interrupted => Diagnostic::error(
            field.span,
            format!("the solve for `{name}` does not converge{place} {when}"),
            "take a shorter tick, and smooth any rate that jumps with a field: `F^8 / (F^8 + K^8)` for `F > K`",
        ),
    })
}
