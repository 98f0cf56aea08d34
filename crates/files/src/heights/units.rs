//! The units that a height map states in its titles and headers.

use super::sheet::Sheet;
use crate::error::quoted;
use crate::record::{Record, Separator};
use crate::{Error, number};

/// How instruments spell each length, and how many metres it is.
const LENGTHS: [(&[&str], f64); 7] = [
    (&["m", "meter", "metre"], 1.0),
    (&["cm"], 1e-2),
    (&["mm", "millimeter", "millimetre"], 1e-3),
    (&["um", "\u{b5}m", "\u{3bc}m", "micron", "micrometer", "micrometre"], 1e-6),
    (&["nm", "nanometer", "nanometre"], 1e-9),
    (&["å", "angstrom", "ångström"], 1e-10),
    (&["pm"], 1e-12),
];

/// Gwyddion writes `Value units` in its user's language.
const WORDS_FOR_UNIT: [&str; 11] = [
    "unit",
    "zunit",
    "unité",
    "unità",
    "unidad",
    "unidade",
    "einheiten",
    "werteinheiten",
    "jednotky",
    "единицы",
    "単位",
];

const HEIGHT_WORDS: [&str; 5] = ["z", "zunit", "height", "value", "elevation"];
const LATERAL_WORDS: [&str; 4] = ["x", "y", "xy", "lateral"];

/// What stands between a name and its unit.
const MARKS: [char; 7] = ['(', '[', '/', '_', ':', '=', ' '];

#[derive(Clone)]
pub(super) struct Unit {
    written: String,
    /// None if it is not a length.
    pub metres: Option<f64>,
    pub line: usize,
}

impl Unit {
    fn new(written: &str, line: usize) -> Self {
        let lower = written.to_lowercase();
        let is_spelt =
            |name: &&str| lower == *name || name.len() > 4 && lower.strip_suffix('s') == Some(name);
        let metres = LENGTHS.iter().find(|(names, _)| names.iter().any(is_spelt)).map(|&(_, metres)| metres);
        Self { written: written.to_owned(), metres, line }
    }

    /// What converts it to the model's unit, in which `metre` is a metre.
    pub fn scale(unit: Option<&Self>, metre: Option<f64>, doubts: &mut Vec<Error>) -> f64 {
        let Some(unit) = unit else { return 1.0 };
        let (cause, hint) = match (unit.metres, metre) {
            (Some(metres), Some(metre)) => {
                return crate::solid::scaled(metres, metre).unwrap_or(metres * metre);
            }
            (Some(_), None) => (
                "cannot be converted, since the model has no units",
                "name them, as in `set units um, h`, or give a scale, as in `heights(\"scan.csv\", 0.5, 1e6)`",
            ),
            (None, _) => (
                "is not a unit of length",
                "check that this is the channel of heights, and give a scale, as in `heights(\"scan.csv\", 0.5, 1 [nm])`",
            ),
        };
        let cause = format!("{} {cause}, so the numbers are taken as they are", quoted(&unit.written));
        doubts.push(Error::new(cause, hint).at(unit.line));
        1.0
    }
}

#[derive(Default)]
pub(super) struct Stated {
    pub heights: Option<Unit>,
    /// That of x and y.
    pub lateral: Option<Unit>,
    /// Those of the whole map along x and y, which Gwyddion calls its width and height.
    pub sizes: [Option<(f64, Unit)>; 2],
}

impl Stated {
    pub fn read(sheet: &Sheet) -> Result<Self, Error> {
        let mut stated = Self::default();
        for note in &sheet.notes {
            let is_below = sheet.rows.first().is_some_and(|row| row.line < note.line);
            let has_rows_below = sheet.rows.last().is_some_and(|row| row.line > note.line);
            let whole = split(&note.cells.join(" "));
            if is_below && has_rows_below && words(&whole.0).any(|word| WORDS_FOR_UNIT.contains(&word)) {
                let hint = "export only the channel of heights";
                return Err(Error::new("a second map starts here", hint).at(note.line));
            }
            let labels = labels(note, sheet.separator);
            let is_row_of_units = labels.iter().all(|(name, unit)| name.is_empty() && !unit.is_empty());
            for (name, unit) in labels.into_iter().chain([whole]) {
                stated.note(&name, Unit::new(&unit, note.line), is_row_of_units);
            }
        }
        Ok(stated)
    }

    fn note(&mut self, name: &str, unit: Unit, is_row_of_units: bool) {
        if let Some((side, size)) = name.split_once([':', '=']).filter(|_| unit.metres.is_some())
            && let Some(axis) = ["width", "height"].iter().position(|known| *known == side.trim())
        {
            let size = number::parse(&size.trim().replace(' ', "."));
            self.sizes[axis] = size.filter(|size| size.is_normal()).map(|size| (size, unit));
            return;
        }
        let has = |known: &[&str]| words(name).any(|word| known.contains(&word));
        let names_a_unit =
            has(&WORDS_FOR_UNIT) && !name.contains(|it: char| it.is_ascii_digit() || it == ':');
        let is_bare = words(name)
            .all(|word| word == "in" || HEIGHT_WORDS.contains(&word) || LATERAL_WORDS.contains(&word));
        let is_stated = match unit.metres {
            Some(_) if name.is_empty() => is_row_of_units,
            Some(_) => names_a_unit || is_bare && !name.contains(|it: char| it.is_ascii_digit()),
            None => names_a_unit && !unit.written.is_empty(),
        };
        // Of units that say no more, the first is that of x and y, and the last that of the heights.
        if is_stated && (has(&HEIGHT_WORDS) || !has(&LATERAL_WORDS)) {
            self.heights = Some(unit.clone());
        }
        if is_stated && (has(&LATERAL_WORDS) || !has(&HEIGHT_WORDS) && self.lateral.is_none()) {
            self.lateral = Some(unit);
        }
    }
}

/// The name and the unit in each cell of a note.
pub(super) fn labels(note: &Record, separator: Separator) -> Vec<(String, String)> {
    let is_one = |_: &&str, next: &&str| separator == Separator::Spaces && next.starts_with(['(', '[']);
    note.cells.chunk_by(is_one).map(|parts| split(&parts.join(" "))).collect()
}

/// Parts `Z (nm)`, `z_nm` or `Value units: V` into a name, in lower case, and a unit. Either may be empty.
fn split(label: &str) -> (String, String) {
    let label = label.trim_end_matches([')', ']', ' ']);
    let (name, unit) = label.rsplit_once(MARKS).unwrap_or(("", label));
    let follows_a_mark = label[..label.len() - unit.len()].trim_end().ends_with(['(', '[', ':', '=']);
    let (name, unit) =
        if follows_a_mark || Unit::new(unit, 0).metres.is_some() { (name, unit) } else { (label, "") };
    (name.trim_end_matches(MARKS).to_lowercase(), unit.to_owned())
}

/// Each in the singular.
fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|it: char| !it.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(|word| word.trim_end_matches('s'))
}
