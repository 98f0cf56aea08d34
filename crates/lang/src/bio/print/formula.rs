//! Writes formulas and regions.

use bioscape_model::{Feel, Operation, Statistic, Structure, Unary};

use crate::bio::formula::{Level, OPERATORS};
use crate::bio::sense::FIELD_STATISTICS;
use crate::builtins::name_of;
use crate::syntax::{
    AXES, Aggregate, COMBINATIONS, Formula, Name, Point, Range, Region, STATISTICS, Selector, Sense, Solid,
    Step,
};
use crate::text::lexer::is_name;
use crate::text::number::exact;

pub fn region(given: &Region) -> String {
    let mut text = String::new();
    for (combine, part, _) in &given.parts {
        if let Some((sign, _)) = COMBINATIONS.iter().find(|(_, known)| known == combine && !text.is_empty()) {
            text += &format!(" {sign} ");
        }
        text += &solid(part);
    }
    text
}

fn solid(given: &Solid) -> String {
    let scale = |scale: &Option<Formula>| {
        scale.iter().map(|scale| format!(", {}", formula(scale))).collect::<String>()
    };
    match given {
        Solid::Named(name) => name.text.clone(),
        Solid::Mesh(mesh) => format!("mesh({}{})", quoted(&mesh.0), scale(&mesh.1)),
        Solid::Heights(map) => format!("heights({}, {}{})", quoted(&map.0), formula(&map.1), scale(&map.2)),
        Solid::Relief(map) => {
            let ranges = joined(&map.ranges, ", ", range);
            format!("heights({}, {ranges}, {})", formula(&map.height), formula(&map.pitch))
        }
        Solid::Offset(moved) => format!("{} offset {}", solid(&moved.0), point(&moved.1)),
        Solid::Group(inner) => format!("({})", region(inner)),
        Solid::Box(ranges) => format!("box({})", joined(&ranges[..], ", ", range)),
        Solid::Ball(ball) => format!("ball({}, {})", point(&ball.0), formula(&ball.1)),
        Solid::Cylinder(rod) => {
            format!("cylinder({}, {}, {})", point(&rod.0), point(&rod.1), formula(&rod.2))
        }
    }
}

pub fn range([low, high]: &Range) -> String {
    format!("{}..{}", formula(low), formula(high))
}

pub fn point(point: &Point) -> String {
    format!("({})", formulas(point))
}

pub fn names(names: &[Name]) -> String {
    joined(names, ", ", |name| name.text.clone())
}

pub fn formulas(list: &[Formula]) -> String {
    joined(list, ", ", formula)
}

pub fn formula(formula: &Formula) -> String {
    infix(formula).0
}

pub fn atom(formula: &Formula) -> String {
    at_level(infix(formula), Level::Atom)
}

fn at_level((text, level): (String, Level), loosest: Level) -> String {
    if level < loosest { format!("({text})") } else { text }
}

fn infix(formula: &Formula) -> (String, Level) {
    let mut stack = Vec::new();
    for step in &formula.steps {
        let mut pop = || stack.pop().unwrap_or((String::new(), Level::Atom));
        let result = match step {
            Step::Number(number) => (exact(*number), Level::Atom),
            Step::Measured(number, unit) => (format!("{} [{}]", exact(*number), unit.text), Level::Atom),
            Step::Call(call) => {
                let mut arguments: Vec<_> = (0..call.arguments).map(|_| pop().0).collect();
                arguments.reverse();
                (format!("{}({})", call.name.text, arguments.join(", ")), Level::Atom)
            }
            Step::If(_) => {
                let (otherwise, then, condition) = (pop().0, pop().0, pop().0);
                (format!("if {condition} then {then} else {otherwise}"), Level::If)
            }
            Step::Curve(curve) => {
                let texts =
                    joined(&[&curve.path, &curve.headers[0], &curve.headers[1]], ", ", |it| quoted(it));
                (format!("curve({}, {texts})", pop().0), Level::Atom)
            }
            Step::Sense(given, _) => match &**given {
                Sense::Film(structure, members) => (film(*structure, members), Level::Atom),
                Sense::Inside(space) => (format!("inside({})", region(space)), Level::Atom),
                Sense::Elevation(space) => (format!("elevation({})", region(space)), Level::Atom),
                Sense::Near(members) => (format!("near({}, {})", selector(members), pop().0), Level::Atom),
                Sense::Occupied(members) => (format!("occupied({})", selector(members)), Level::Atom),
                Sense::Axis(axis) => (format!("axis({})", AXES[*axis]), Level::Atom),
                Sense::Flux(field, space) => (flux(field, space), Level::Atom),
                Sense::Flow(flow, feel) => (of_flow(flow, *feel), Level::Atom),
                Sense::Bonds(name) => (format!("bonds({})", name.text), Level::Atom),
                Sense::Count(name) => (format!("count({})", label(name)), Level::Atom),
                Sense::Gradient(field, axis) => {
                    (format!("gradient({}, {})", field.text, AXES[*axis]), Level::Atom)
                }
                Sense::OfField(statistic, field, space) => (of_field(*statistic, field, space), Level::Atom),
                Sense::Aggregate(given) => (aggregate(given), Level::Atom),
            },
            Step::Name(name) => (name.text.clone(), Level::Atom),
            Step::Unary(Unary::Negate) => (format!("-{}", at_level(pop(), Level::Negation)), Level::Negation),
            Step::Unary(Unary::Not) => (format!("not {}", at_level(pop(), Level::Not)), Level::Not),
            Step::Unary(function) => {
                (format!("{}({})", name_of(Operation::Unary(*function)), pop().0), Level::Atom)
            }
            Step::Binary(function) => {
                let (right, left) = (pop(), pop());
                match OPERATORS.iter().find(|(_, known, _)| known == function) {
                    Some(&(sign, _, level)) => {
                        let on_the_left = match level {
                            Level::Comparison => Level::Sum,
                            Level::Power => Level::Atom,
                            _ => level,
                        };
                        (
                            at_level(left, on_the_left)
                                + &format!(" {sign} {}", at_level(right, level.on_the_right())),
                            level,
                        )
                    }
                    None => (
                        format!("{}({}, {})", name_of(Operation::Binary(*function)), left.0, right.0),
                        Level::Atom,
                    ),
                }
            }
        };
        stack.push(result);
    }
    stack.pop().unwrap_or((String::new(), Level::Atom))
}

pub fn aggregate(Aggregate { statistic, members, value, share }: &Aggregate) -> String {
    let name = STATISTICS.iter().find(|(_, known)| known == statistic).map_or("", |(name, _)| name);
    format!("{name}({} for {}{})", formula(value), selector(members), optional(", ", share, formula))
}

pub fn film(structure: Structure, members: &Selector) -> String {
    format!("{}({})", structure.name(), selector(members))
}

pub fn of_field(statistic: Statistic, field: &Name, space: &Option<Region>) -> String {
    let name = FIELD_STATISTICS.iter().find(|(_, known)| *known == statistic).map_or("", |(name, _)| name);
    format!("{name}({}{})", field.text, optional(" in ", space, region))
}

pub fn flux(field: &Name, space: &Region) -> String {
    format!("flux({} in {})", field.text, region(space))
}

fn of_flow(Name { text: flow, .. }: &Name, feel: Feel) -> String {
    match feel {
        Feel::Velocity(axis) => format!("velocity({flow}, {})", AXES[axis]),
        Feel::Pressure => format!("pressure({flow})"),
        Feel::Shear => format!("shear({flow})"),
        Feel::Pull(None) => format!("pull({flow})"),
        Feel::Pull(Some(axis)) => format!("pull({flow}, {})", AXES[axis]),
    }
}

pub fn selector(Selector { name, filter, region: space }: &Selector) -> String {
    label(name) + &optional(" where ", filter, formula) + &optional(" in ", space, region)
}

pub fn joined<T>(parts: &[T], separator: &str, write: impl Fn(&T) -> String) -> String {
    parts.iter().map(write).collect::<Vec<_>>().join(separator)
}

pub fn optional<T>(lead: &str, part: &Option<T>, write: impl Fn(&T) -> String) -> String {
    part.as_ref().map_or(String::new(), |part| lead.to_owned() + &write(part))
}

pub fn label(name: &Name) -> String {
    let is_plain = is_name(&name.text) && crate::text::normal_form(&name.text) == name.text;
    if is_plain { name.text.clone() } else { quoted(name) }
}

pub fn quoted(name: &Name) -> String {
    format!("\"{}\"", name.text.replace('\\', "\\\\").replace('"', "\\\""))
}
