//! Writes bonds.

use super::formula::{formula, label, names, optional, region};
use crate::syntax::{Bond, End, Partner};

pub fn bond(
    Bond { name, first, second, touching, stiffness, length, forms, breaks, keyword: _ }: &Bond,
) -> String {
    let second = match second {
        Partner::Entity(second) => end(second),
        Partner::Walls(space, _) => format!("walls{}", optional(" in ", space, region)),
    };
    [
        format!("bond {} between {} and {second}", name.text, end(first)),
        optional(" touching ", touching, formula),
        optional(" stiffness ", stiffness, formula),
        optional(" length ", length, formula),
        optional(" forms @ ", forms, formula),
        optional(" breaks @ ", breaks, formula),
    ]
    .concat()
}

fn end(End { name, parameters }: &End) -> String {
    format!("{}({})", label(name), names(parameters))
}
