//! Writes fields.

use bioscape_model::Statistic;

use super::formula::{formula, joined, label, optional, point, region};
use crate::bio::field::STATISTICS;
use crate::syntax::{Field, Held, Name, Region};

pub fn field(given: &Field) -> String {
    let Field { name, region: space, spacing, volume, start, diffusion, drift, changes, holds, keywords: _ } =
        given;
    [
        format!("field {}", name.text),
        optional(" in ", space, region),
        optional(" spacing ", spacing, formula),
        optional(" volume ", volume, formula),
        optional(" start ", start, formula),
        optional(" diffusion ", diffusion, formula),
        optional(" drift ", drift, point),
        joined(changes, "", |rate| format!(" change @ {}", formula(rate))),
        joined(holds, "", |(value, place)| match place {
            Held::In(space) => format!(" held {} in {}", formula(value), region(space)),
            Held::Beyond(thickness, film) => format!(
                " held {} beyond {}{}",
                formula(value),
                formula(thickness),
                optional(" of ", film, label)
            ),
        }),
    ]
    .concat()
}

pub fn of_field(statistic: Statistic, field: &Name, space: &Option<Region>) -> String {
    let name = STATISTICS.iter().find(|(_, known)| *known == statistic).map_or("", |(name, _)| name);
    format!("{name}({}{})", field.text, optional(" in ", space, region))
}
