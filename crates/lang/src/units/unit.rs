//! A unit as it is written between square brackets.

use std::iter::Peekable;
use std::str::Chars;

use unicode_normalization::UnicodeNormalization;

use super::{Fault, Powers};
use crate::limits;
use crate::text::characters::is_blank;
use crate::text::number::with_plain_minus;

/// `m^a s^b g^c mol^d N^e * 10^f * 60^g * 24^h`, kept as its exponents so that no rounding builds up.
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    /// Of the metre, the second, the gram, the mole and the newton.
    pub powers: Powers,
    tens: f64,
    sixties: f64,
    days: f64,
}

const LITRE: Unit = Unit { tens: -3.0, ..Unit::of(Powers::VOLUME) };
const MOLAR: Unit = Unit { tens: 3.0, ..Unit::of(Powers([-3.0, 0.0, 0.0, 1.0, 0.0])) };

const WITH_PREFIXES: [(&str, Unit); 11] = [
    ("m", Unit::of(Powers::LENGTH)),
    ("s", Unit::SECOND),
    ("g", Unit::of(Powers::MASS)),
    ("mol", Unit::of(Powers::MOLES)),
    ("L", LITRE),
    ("l", LITRE),
    ("M", MOLAR),
    ("N", Unit::of(Powers::FORCE)),
    ("Pa", Unit::of(Powers::PRESSURE)),
    ("bar", Unit { tens: 5.0, ..Unit::of(Powers::PRESSURE) }),
    ("J", Unit::of(Powers([1.0, 0.0, 0.0, 0.0, 1.0]))),
];

/// How instruments spell units, in the singular.
const SPELLINGS: [(&str, &[&str]); 11] = [
    ("ms", &["msec", "millisecond"]),
    ("s", &["sec", "second"]),
    ("min", &["min", "minute"]),
    ("h", &["hr", "hour"]),
    ("d", &["day"]),
    ("nm", &["nanometer", "nanometre"]),
    ("um", &["micron", "micrometer", "micrometre"]),
    ("mm", &["millimeter", "millimetre"]),
    ("m", &["meter", "metre"]),
    ("ug", &["mcg"]),
    ("L", &["liter", "litre"]),
];

const WITHOUT_PREFIXES: [(&str, Unit); 3] = [
    ("min", Unit { sixties: 1.0, ..Unit::SECOND }),
    ("h", Unit { sixties: 2.0, ..Unit::SECOND }),
    ("d", Unit { sixties: 2.0, days: 1.0, ..Unit::SECOND }),
];

#[rustfmt::skip]
const PREFIXES: [(&str, f64); 26] = [
    ("q", -30.0), ("r", -27.0), ("y", -24.0), ("z", -21.0), ("a", -18.0), ("f", -15.0), ("p", -12.0), ("n", -9.0),
    ("u", -6.0), ("μ", -6.0), ("m", -3.0), ("c", -2.0), ("d", -1.0), ("", 0.0), ("da", 1.0), ("h", 2.0), ("k", 3.0),
    ("M", 6.0), ("G", 9.0), ("T", 12.0), ("P", 15.0), ("E", 18.0), ("Z", 21.0), ("Y", 24.0), ("R", 27.0), ("Q", 30.0),
];

const KNOWN: &str =
    "the units are m, g, mol, L, M, s, N, Pa, bar and J, with prefixes as in `um` and `mg`, and min, h and d";
const FORM: &str = "write a unit as in `[um]`, `[um^2/s]`, `[1/h]` or `[mg/(L*h)]`";

impl Unit {
    pub const ONE: Self = Self::of(Powers::PURE);
    pub const SECOND: Self = Self::of(Powers::TIME);

    const fn of(powers: Powers) -> Self {
        Self { powers, tens: 0.0, sixties: 0.0, days: 0.0 }
    }

    /// One that a table states, which may be spelled out, as in `microns/sec`.
    pub fn parse_stated(written: &str) -> Result<Self, Fault> {
        let characters: Vec<char> = written.chars().take(limits::NAME_LENGTH + 1).collect();
        let symbol = |word: &[char]| {
            let word = String::from_iter(word);
            let singular = word.to_lowercase().trim_end_matches('s').to_owned();
            let known = SPELLINGS.iter().find(|(_, spellings)| spellings.contains(&singular.as_str()));
            known.map_or(word, |(symbol, _)| (*symbol).to_owned())
        };
        let words = characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic());
        Self::parse(&words.map(symbol).collect::<String>())
    }

    pub fn parse(written: &str) -> Result<Self, Fault> {
        if written.chars().nth(limits::NAME_LENGTH).is_some() {
            return Err((
                format!("this unit is longer than {} characters", limits::NAME_LENGTH),
                FORM.to_owned(),
            ));
        }
        // This makes digits of superscripts, and a Greek mu of the micro sign.
        let text = with_plain_minus(&written.nfkc().collect::<String>());
        let mut reader = Reader(text.chars().peekable());
        let unit = reader.product()?;
        if reader.peek().is_some() { Err(malformed()) } else { Ok(unit) }
    }

    /// `self * other^power`.
    pub fn times(&self, other: &Self, power: f64) -> Self {
        Self {
            powers: self.powers.times(other.powers, power),
            tens: self.tens + power * other.tens,
            sixties: self.sixties + power * other.sixties,
            days: self.days + power * other.days,
        }
    }

    /// A number times the unit's factor. The decimal point is moved in the digits, and division comes last, so
    /// that 0.07 mm is exactly 70 um, and 6 min is the number that `0.1` stands for in hours.
    pub fn scale(&self, number: f64) -> f64 {
        let digits = format!("{number:e}");
        let shifted = digits.split_once('e').and_then(|(mantissa, exponent)| {
            format!("{mantissa}e{}", exponent.parse::<f64>().ok()? + self.tens).parse().ok()
        });
        let factor = |sign: f64| {
            libm::pow(60.0, (sign * self.sixties).max(0.0)) * libm::pow(24.0, (sign * self.days).max(0.0))
        };
        shifted.unwrap_or(number) * factor(1.0) / factor(-1.0)
    }
}

fn malformed() -> Fault {
    ("this is not how a unit is written".to_owned(), FORM.to_owned())
}

struct Reader<'a>(Peekable<Chars<'a>>);

impl Reader<'_> {
    /// The next character that is not blank.
    fn peek(&mut self) -> Option<char> {
        while self.0.next_if(|&next| is_blank(next)).is_some() {}
        self.0.peek().copied()
    }

    fn eat(&mut self, signs: &str) -> bool {
        self.peek();
        self.0.next_if(|&next| signs.contains(next)).is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.0.next_if(&wanted)).collect()
    }

    fn product(&mut self) -> Result<Unit, Fault> {
        let mut unit = self.factor()?;
        let mut has_divided = false;
        while self.peek().is_some_and(|next| next != ')') {
            if self.eat("/") {
                has_divided = true;
                unit = unit.times(&self.factor()?, -1.0);
                continue;
            }
            self.eat("*·⋅");
            unit = unit.times(&self.factor()?, 1.0);
            if has_divided {
                let hint = "say what it divides by with brackets, as in `[mg/(L*h)]`, or write `[mg/L/h]`";
                return Err(("a product after a `/` can be read in two ways".to_owned(), hint.to_owned()));
            }
        }
        Ok(unit)
    }

    fn factor(&mut self) -> Result<Unit, Fault> {
        if self.eat("1") {
            return if self.0.peek() == Some(&'1') { Err(malformed()) } else { Ok(Unit::ONE) };
        }
        if self.eat("(") {
            let inside = self.product()?;
            return if self.eat(")") {
                Ok(Unit::ONE.times(&inside, self.exponent()?))
            } else {
                Err(malformed())
            };
        }
        let symbol = self.take_while(|next| next.is_alphabetic());
        Ok(Unit::ONE.times(&named(&symbol)?, self.exponent()?))
    }

    /// `^2`, `^-1`, or the same with no `^`, as superscripts are read.
    fn exponent(&mut self) -> Result<f64, Fault> {
        let has_sign = self.0.next_if_eq(&'^').is_some();
        match self.take_while(|next| next.is_ascii_digit() || *next == '-') {
            digits if digits.is_empty() && !has_sign => Ok(1.0),
            digits => digits.parse::<i8>().map(f64::from).map_err(|_| malformed()),
        }
    }
}

fn named(symbol: &str) -> Result<Unit, Fault> {
    let plain = WITHOUT_PREFIXES.iter().find(|(name, _)| *name == symbol).map(|&(_, unit)| unit);
    let prefixed = |(name, unit): &(&str, Unit)| {
        let prefix = symbol.strip_suffix(name)?;
        let (_, tens) = PREFIXES.iter().find(|(known, _)| *known == prefix)?;
        Some(Unit { tens: unit.tens + tens, ..*unit })
    };
    plain.or_else(|| WITH_PREFIXES.iter().find_map(prefixed)).ok_or_else(|| match symbol {
        "" => malformed(),
        _ => (format!("there is no unit `{symbol}`"), KNOWN.to_owned()),
    })
}
