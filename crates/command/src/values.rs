//! The values of flags. They are read as numbers in a model are, with the same help for what is ambiguous.

use std::fmt::Display;
use std::str::FromStr;

use bioscape_lang::{parse_number, split_unit};
use bioscape_library::internal::{self, MAX_THREADS};
use bioscape_library::{Device, Error, Model};
use clap::builder::{PossibleValuesParser, TypedValueParser};

type Parsed<T> = Result<T, String>;

/// The greatest whole number that a float holds exactly.
const EXACT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

/// `NAME=VALUE`. What a comma in the value means depends on the command.
#[derive(Clone)]
pub struct Assignment {
    name: String,
    value: String,
}

impl Assignment {
    /// The name and the one value.
    pub fn single(&self, model: &Model) -> bioscape_library::Result<(String, f64)> {
        let hint = if self.value.contains(',') { "for several values, use `bioscape sweep`" } else { "" };
        Ok((self.name.clone(), self.read(model, &self.value, hint)?))
    }

    /// The name and the values between the commas.
    pub fn list(&self, model: &Model) -> bioscape_library::Result<(String, Vec<f64>)> {
        let hint = "write numbers with commas between, and a dot before decimals: 0,0.5,10";
        let read = |piece: &str| {
            if let [b'0', b'0'..=b'9', ..] = piece.trim().as_bytes() {
                let cause = format!("`{piece}` looks like what follows a decimal or thousands comma");
                return Err(self.refusal(&cause, hint));
            }
            let value = self.read(model, piece, hint)?;
            if value != 0.0 && self.value.contains('[') && split_unit(piece).1.is_none() {
                let cause = format!("`{piece}` has no unit, but another value has");
                return Err(self.refusal(&cause, "give each its own: 0,10[mg/L],100[mg/L]"));
            }
            Ok(value)
        };
        Ok((self.name.clone(), self.value.split(',').map(read).collect::<bioscape_library::Result<_>>()?))
    }

    fn read(&self, model: &Model, text: &str, hint: &str) -> bioscape_library::Result<f64> {
        let (number, value) = (parse_number(split_unit(text).0), model.parse_parameter(&self.name, text));
        // What is no number may be one of the model's `names`.
        value.map_err(|error| number.map_or_else(|cause| self.refusal(&cause, hint), |_| error))
    }

    fn refusal(&self, cause: &str, hint: &str) -> Error {
        internal::usage(format!("in `-p {}={}`: {cause}", self.name, self.value), hint)
    }
}

pub fn device(text: &str) -> Parsed<Device> {
    text.parse().map_err(|_| "give cpu, gpu, or gpu:N for one of those that `bioscape devices` lists".into())
}

pub fn assignment(text: &str) -> Parsed<Assignment> {
    match text.split_once('=') {
        Some((name, value)) if !name.trim().is_empty() => {
            Ok(Assignment { name: name.trim().to_owned(), value: value.to_owned() })
        }
        _ => Err("write NAME=VALUE, with no spaces".into()),
    }
}

/// A time whose number is sound. A unit has to wait for the model.
#[derive(Clone)]
pub struct Time(String);

/// A time, if one is given, in the model's units.
pub fn in_units(time: &Option<Time>, model: &Model) -> bioscape_library::Result<Option<f64>> {
    time.as_ref().map(|Time(text)| model.parse_time(text).map(f64::abs)).transpose()
}

pub fn time(text: &str) -> Parsed<Time> {
    let value = parse_number(split_unit(text).0)?;
    if value >= 0.0 && value.is_finite() {
        Ok(Time(text.to_owned()))
    } else {
        Err("it must be finite, and 0 or more".into())
    }
}

pub fn interval(text: &str) -> Parsed<Time> {
    let value = parse_number(split_unit(text).0)?;
    if value > 0.0 && value.is_finite() {
        Ok(Time(text.to_owned()))
    } else {
        Err("it must be finite, and more than 0".into())
    }
}

/// `0.05` or `5%`.
pub fn share(text: &str) -> Parsed<f64> {
    text.trim()
        .strip_suffix('%')
        .map_or_else(|| parse_number(text), |percent| Ok(parse_number(percent)? / 100.0))
}

pub fn numbers<const COUNT: usize>(text: &str) -> Parsed<[f64; COUNT]> {
    let numbers = text.split(',').map(parse_number).collect::<Parsed<Vec<_>>>()?;
    numbers
        .try_into()
        .map_err(|_| format!("write {COUNT} numbers with commas between, and a dot before decimals"))
}

pub fn whole(text: &str) -> Parsed<u64> {
    text.trim().parse().or_else(|_| match parse_number(text)? {
        value if value < 0.0 || value.fract() != 0.0 => Err("it must be a whole number, 0 or more".into()),
        value if value > EXACT => Err(format!("write it in digits; it may be at most {}", u64::MAX)),
        value => Ok(value as u64),
    })
}

pub fn count(text: &str) -> Parsed<u64> {
    if parse_number(text)? < 1.0 { Err("it must be 1 or more".into()) } else { whole(text) }
}

pub fn threads(text: &str) -> Parsed<usize> {
    let threads = usize::try_from(count(text)?).ok().filter(|&threads| threads <= MAX_THREADS);
    threads.ok_or_else(|| format!("it may be at most {MAX_THREADS}"))
}

/// One of the names, which the help and the completions list.
pub fn one_of<T>(all: &[T]) -> impl TypedValueParser<Value = T> + use<T>
where
    T: Display + FromStr<Err = Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(|name| name.parse())
}
