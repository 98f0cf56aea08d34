//! Writes flows.

use super::formula::{formula, joined, optional, point, region};
use crate::syntax::{Drive, Flow};

pub fn flow(
    Flow { name, region: space, spacing, viscosity, boundaries, force, resistance }: &Flow,
) -> String {
    let drive = |drive: &Drive| match drive {
        Drive::Velocity(parts) => format!("velocity {}", point(parts)),
        Drive::Stress(parts) => format!("stress {}", point(parts)),
        Drive::Pressure(amount) => format!("pressure {}", formula(amount)),
        Drive::Inflow(amount) => format!("inflow {}", formula(amount)),
    };
    [
        format!("flow {}", name.text),
        optional(" in ", space, region),
        optional(" spacing ", spacing, formula),
        optional(" viscosity ", viscosity, formula),
        joined(boundaries, "", |(given, face)| format!(" {} in {}", drive(given), region(face))),
        optional(" force ", force, point),
        optional(" resistance ", resistance, formula),
    ]
    .concat()
}
