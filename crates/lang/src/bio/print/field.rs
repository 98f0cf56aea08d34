//! Writes fields.

use super::formula::{formula, joined, label, optional, point, region};
use crate::syntax::{Field, Held};

pub fn field(given: &Field) -> String {
    let Field {
        name,
        region: space,
        spacing,
        volume,
        start,
        diffusion,
        drift,
        carried_by,
        changes,
        holds,
        fluxes,
        keywords: _,
    } = given;
    [
        format!("field {}", name.text),
        optional(" in ", space, region),
        optional(" spacing ", spacing, formula),
        optional(" volume ", volume, formula),
        optional(" start ", start, formula),
        optional(" diffusion ", diffusion, formula),
        optional(" drift ", drift, point),
        optional(" drift ", carried_by, |flow| flow.text.clone()),
        joined(changes, "", |rate| format!(" change @ {}", formula(rate))),
        joined(holds, "", |hold| match hold {
            Held::In(value, space) => format!(" held {} in {}", formula(value), region(space)),
            Held::Beyond(value, thickness, film) => {
                let film = optional(" of ", film, label);
                format!(" held {} beyond {}{film}", formula(value), formula(thickness))
            }
            Held::Outlet(space) => format!(" outlet in {}", region(space)),
        }),
        joined(fluxes, "", |(density, space)| format!(" flux {} in {}", formula(density), region(space))),
    ]
    .concat()
}
