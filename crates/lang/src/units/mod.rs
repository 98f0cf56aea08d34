//! Units: reading them, converting to a model's own, and what formulas make of them.

mod dimension;
mod unit;

pub use dimension::{Clash, Dimension, Powers};
pub use unit::Unit;

use crate::syntax::Name;

/// A cause and a hint.
pub type Fault = (String, String);

const USAGE: &str = "name the units of length, time and amount, as in `set units um, h, pg`";

pub fn is_unit(text: &str) -> bool {
    Unit::parse(text).is_ok()
}

/// The units of a model, as its `set units` names them.
#[derive(Clone, Debug)]
pub struct Units {
    /// Of length, of time, and then of any of a mass, moles and a force.
    bases: Vec<(String, Unit)>,
}

impl Units {
    /// The error has the index of the name at fault.
    pub fn new(names: &[Name]) -> Result<Self, (usize, Fault)> {
        let mut units = Self { bases: Vec::new() };
        for (index, name) in names.iter().enumerate() {
            let unit = Unit::parse(&name.text).map_err(|fault| (index, fault))?;
            let (kind, allowed) = match index {
                0 => ("length", &[Powers::LENGTH][..]),
                1 => ("time", &[Powers::TIME][..]),
                _ => ("mass, of moles or of force", &[Powers::MASS, Powers::MOLES, Powers::FORCE][..]),
            };
            let cause = match units.base(unit.powers) {
                _ if !allowed.iter().any(|powers| powers.is(unit.powers)) => {
                    format!("`{}` is not a unit of {kind}", name.text)
                }
                Some((earlier, _)) => format!("`{}` is a unit of the same kind as `{earlier}`", name.text),
                None => {
                    units.bases.push((name.text.clone(), unit));
                    continue;
                }
            };
            return Err((index, (cause, USAGE.to_owned())));
        }
        if units.bases.len() < 2 {
            return Err((0, ("the unit of time is missing".to_owned(), USAGE.to_owned())));
        }
        Ok(units)
    }

    fn base(&self, powers: Powers) -> Option<&(String, Unit)> {
        self.bases.iter().find(|(_, unit)| unit.powers.is(powers))
    }

    pub fn count(&self) -> usize {
        self.bases.len()
    }

    pub fn has_force(&self) -> bool {
        self.base(Powers::FORCE).is_some()
    }

    /// Those of a mass and moles that it names, in the order written.
    pub fn amounts(&self) -> Vec<Powers> {
        self.bases[2..].iter().map(|(_, unit)| unit.powers).filter(|it| !it.is(Powers::FORCE)).collect()
    }

    /// Whether it has all those of another, however they are spelled.
    pub fn include(&self, other: &Self) -> bool {
        let has =
            |unit: &Unit| self.base(unit.powers).is_some_and(|own| own.1.times(unit, -1.0).scale(1.0) == 1.0);
        other.bases.iter().all(|(_, unit)| has(unit))
    }

    pub fn shown(&self) -> bioscape_model::Units {
        let mut others: Vec<_> = self.bases.iter().map(|(name, _)| typeset(name)).collect();
        let amount = (2..others.len()).find(|&index| !self.bases[index].1.powers.is(Powers::FORCE));
        let amount = amount.map_or(String::new(), |index| others.remove(index));
        bioscape_model::Units { length: others.remove(0), time: others.remove(0), amount, others }
    }

    /// A number of the unit that is `written`, as a number of the model's units.
    pub fn convert(units: Option<&Self>, number: f64, written: &str) -> Result<(f64, Powers), Fault> {
        let unit = Unit::parse(written)?;
        let Some(units) = units else {
            let hint = if unit.powers.0[4] == 0.0 { USAGE } else { "name them, as in `set units um, s, pN`" };
            return Err((format!("the model has no units to convert `{written}` to"), hint.to_owned()));
        };
        let converted = units.ratio(unit, written)?.scale(number);
        if number != 0.0 && number.is_finite() && !converted.is_normal() {
            let hint = "choose units nearer to the sizes in the model";
            return Err((
                "in the model's units this is beyond the range of numbers".to_owned(),
                hint.to_owned(),
            ));
        }
        Ok((converted, unit.powers))
    }

    /// A unit over the model's own of its dimension.
    pub fn ratio(&self, unit: Unit, written: &str) -> Result<Unit, Fault> {
        let ratio =
            self.bases.iter().fold(unit, |ratio, (_, base)| ratio.times(base, -power_of(base, unit.powers)));
        let with = |unit: &str| {
            let names: Vec<_> = self.bases.iter().map(|(name, _)| name.as_str()).chain([unit]).collect();
            format!("`set units {}`", names.join(", "))
        };
        let [.., mass, _, force] = ratio.powers.0;
        Err(match self.bases[2..].iter().find(|(_, base)| !base.powers.is(Powers::FORCE)) {
            _ if ratio.powers.is(Powers::PURE) => return Ok(ratio),
            _ if force != 0.0 => (
                format!("the model has no unit of force to convert `{written}` to"),
                format!("name one, as in {}", with("pN")),
            ),
            None => (format!("the model has no unit of amount to convert `{written}` to"), USAGE.to_owned()),
            Some((amount, _)) => (
                format!(
                    "`{written}` cannot be converted to the model's `{amount}`: a mass and a mole do not convert"
                ),
                format!(
                    "apply the molar mass yourself, or name both kinds of amount, as in {}",
                    with(if mass == 0.0 { "fmol" } else { "pg" })
                ),
            ),
        })
    }

    pub fn explain(&self, clash: Clash) -> Fault {
        match clash {
            Clash::Sides(left, right) => (
                format!("this mixes {} with {}", self.describe(left), self.describe(right)),
                "what is added, subtracted or compared must have one dimension".to_owned(),
            ),
            Clash::Place { found, needed } => {
                let hint = if found.is(Powers::TIME) && needed.is(Powers::RATE) {
                    "a rate is one over a time, as in `2 [1/h]` or `(1 / 30 [min])`"
                } else if needed.is(Powers::PURE) {
                    "divide it by a value of the same dimension"
                } else {
                    "check the units of the numbers and parameters that it comes from"
                };
                (
                    format!("{} is given, but {} is needed", self.describe(found), self.describe(needed)),
                    hint.to_owned(),
                )
            }
        }
    }

    /// As in ``a length (`um`)``, or ``a number of `um^3/h` `` where there is no word for it.
    fn describe(&self, powers: Powers) -> String {
        let symbol = self.symbol(powers);
        match powers.noun() {
            Some(noun) if symbol == "1" => noun.to_owned(),
            Some(noun) => format!("{noun} (`{symbol}`)"),
            None => format!("a number of `{symbol}`"),
        }
    }

    /// The model's own unit of a dimension, as in `pg/um^3`.
    pub fn symbol(&self, powers: Powers) -> String {
        let factors = |sign: f64| -> Vec<String> {
            let all = self.bases.iter().map(|(name, base)| (name, sign * power_of(base, powers)));
            let factor = |(name, power): (&String, f64)| match crate::text::number::rough(power) {
                one if one == "1" => name.clone(),
                power => format!("{name}^{power}"),
            };
            all.filter(|(_, power)| *power > Powers::ROUNDING).map(factor).collect()
        };
        let above = Some(factors(1.0).join("*")).filter(|above| !above.is_empty()).unwrap_or("1".to_owned());
        [vec![above], factors(-1.0)].concat().join("/")
    }
}

/// The power that a base unit has in a dimension.
fn power_of(base: &Unit, powers: Powers) -> f64 {
    base.powers.0.iter().zip(powers.0).map(|(own, power)| own * power).sum()
}

/// A unit as a figure shows it: `µm²/s` for `um^2/s`.
pub fn typeset(written: &str) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let (mut shown, mut is_raised) = (String::new(), false);
    for character in written.chars() {
        is_raised = character == '^' || is_raised && (character.is_ascii_digit() || character == '-');
        shown.push(match (character, character.to_digit(10)) {
            ('^', _) => continue,
            (_, Some(digit)) if is_raised => RAISED[digit as usize],
            ('-', _) if is_raised => '⁻',
            ('*', _) => '·',
            ('u', _) if !shown.ends_with(char::is_alphabetic) => 'µ',
            _ => character,
        });
    }
    shown
}
