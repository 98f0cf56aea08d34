//! The functions that every model has.

use bioscape_model::{Binary, Draw, Law, Operation, Sense, Span, Unary};

use crate::syntax::AXES;

pub const BUILTINS: [(&str, Operation); 18] = [
    ("sqrt", Operation::Unary(Unary::Sqrt)),
    ("exp", Operation::Unary(Unary::Exp)),
    ("log", Operation::Unary(Unary::Log)),
    ("log10", Operation::Unary(Unary::Log10)),
    ("log2", Operation::Unary(Unary::Log2)),
    ("sin", Operation::Unary(Unary::Sin)),
    ("cos", Operation::Unary(Unary::Cos)),
    ("tan", Operation::Unary(Unary::Tan)),
    ("tanh", Operation::Unary(Unary::Tanh)),
    ("atan2", Operation::Binary(Binary::Atan2)),
    ("abs", Operation::Unary(Unary::Abs)),
    ("floor", Operation::Unary(Unary::Floor)),
    ("ceil", Operation::Unary(Unary::Ceiling)),
    ("round", Operation::Unary(Unary::Round)),
    ("trunc", Operation::Unary(Unary::Truncate)),
    ("mod", Operation::Binary(Binary::Modulo)),
    ("min", Operation::Binary(Binary::Min)),
    ("max", Operation::Binary(Binary::Max)),
];

/// The senses with nothing between their brackets, but for the coordinates.
const SENSES: [(&str, Sense); 5] = [
    ("pressure", Sense::Pressure),
    ("occupied", Sense::Occupied(None)),
    ("attached", Sense::Attached),
    ("clump", Sense::Clump),
    ("tension", Sense::Tension),
];

/// What other languages call a function, and how it is written here.
const ELSEWHERE: [(&str, &str); 23] = [
    ("ln", "log(x)"),
    ("pow", "x^y"),
    ("power", "x^y"),
    ("sqr", "x^2"),
    ("cbrt", "x^(1 / 3)"),
    ("atan", "atan2(x, 1)"),
    ("ceiling", "ceil(x)"),
    ("int", "trunc(x)"),
    ("fabs", "abs(x)"),
    ("rand", "uniform(0, 1)"),
    ("random", "uniform(0, 1)"),
    ("gauss", "normal(mean, sd)"),
    ("time", "time"),
    ("sum", "sum(m for X)"),
    ("mean", "mean(m for X)"),
    ("sd", "sd(m for X)"),
    ("std", "sd(m for X)"),
    ("median", "median(m for X)"),
    ("quantile", "quantile(m for X, 0.9)"),
    ("velocity", "velocity(U, x)` for a `flow U"),
    ("shear", "shear(U)` for a `flow U"),
    ("pull", "pull(U)` for a `flow U"),
    ("ifelse", "if c then a else b"),
];

/// A draw has yet to get its site and its place.
pub fn find(name: &str) -> Option<Operation> {
    let function = BUILTINS.iter().find(|(known, _)| *known == name).map(|&(_, operation)| operation);
    let axis = AXES.iter().position(|axis| *axis == name);
    let law = Law::ALL.into_iter().find(|law| law.name() == name);
    function
        .or(axis.map(|axis| Operation::Sense(Sense::Coordinate(axis))))
        .or(SENSES.iter().find(|(known, _)| *known == name).map(|&(_, sense)| Operation::Sense(sense)))
        .or(law.map(|law| Operation::Draw(Draw { law, site: 0, span: Span::default() })))
}

pub fn name_of(operation: Operation) -> &'static str {
    BUILTINS.iter().find(|(_, known)| *known == operation).map_or("", |(name, _)| name)
}

/// How to write what was surely meant. One letter more or less makes another function (`asin`, `sinh`,
/// `sign`), so a near miss must have the very same letters.
pub fn meant_by(name: &str) -> Option<String> {
    let letters = |name: &str| {
        let mut letters: Vec<_> = name.to_lowercase().chars().collect();
        letters.sort_unstable();
        letters
    };
    let elsewhere = ELSEWHERE.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
    let known = BUILTINS.map(|(known, _)| known).into_iter().chain(Law::ALL.map(Law::name));
    let same_letters = known
        .chain(["inside", "near", "count", "bonds"])
        .chain(SENSES.map(|(known, _)| known))
        .filter(|known| letters(known) == letters(name));
    elsewhere
        .map(|(_, here)| format!("write `{here}`"))
        .or_else(|| crate::text::hints::did_you_mean(name, same_letters))
}
