//! What the colours of entities and bonds stand for.

use bioscape_geometry::{Body, Shape};
use bioscape_model::{Entity, Meaning, Model};
use bioscape_output::playback::Sighting;

use super::bodies::Painted;
use super::lettering::Key;
use super::look::{Refusal, unknown};
use super::range::Range;
use crate::Column;
use crate::palette::{self, Colour};

/// Of an entity that lacks the value.
const NONE: Colour = Colour([0xcc, 0xd1, 0xd9]);
const STICK: Colour = Colour([0x55, 0x5c, 0x66]);
/// The share of their size at which bodies are drawn, so that the tensions between them show.
const SHRUNK: f64 = 0.45;
/// The scale of tensions holds this share of the bonds of each still.
const TYPICAL: f64 = 0.98;

enum By {
    Kind,
    Founder,
    Clump,
    Tension,
    Axis(usize),
    /// For each kind, the place of the argument or the sense among its values.
    Reading(Vec<Option<usize>>),
}

pub struct Colouring {
    by: By,
    name: String,
    meaning: Meaning,
    kinds: Vec<Colour>,
    range: Range,
    pub is_sense: bool,
}

fn readings(kind: &Entity) -> impl Iterator<Item = &str> {
    kind.arguments.iter().chain(kind.senses.iter().map(|sense| &sense.name)).map(String::as_str)
}

impl Colouring {
    pub fn new(model: &Model, columns: &[Column], name: &str) -> Result<Self, Refusal> {
        let places: Vec<_> =
            model.entities.iter().map(|kind| readings(kind).position(|own| own == name)).collect();
        let first = places.iter().enumerate().find_map(|(kind, place)| Some((kind, (*place)?)));
        let is_sense = first.is_some_and(|(kind, place)| place >= model.entities[kind].arguments.len());
        let length = model.units.as_ref().map_or(Meaning::Plain, |units| Meaning::Measured {
            own: units.length.clone(),
            shown: units.length.clone(),
            factor: 1.0,
        });
        let has_bonds = !model.bonds.is_empty();
        let (by, meaning) = match (name, first) {
            ("kind", _) => (By::Kind, Meaning::Plain),
            (_, Some((kind, place))) => {
                let meaning = model.legend.readings.get(kind).and_then(|meanings| meanings.get(place));
                (By::Reading(places), meaning.cloned().unwrap_or_default())
            }
            ("founder", _) => (By::Founder, Meaning::Plain),
            ("clump", _) if has_bonds => (By::Clump, Meaning::Plain),
            ("tension", _) if has_bonds => (By::Tension, model.legend.tension.clone()),
            ("x", _) => (By::Axis(0), length),
            ("y", _) => (By::Axis(1), length),
            ("z", _) => (By::Axis(2), length),
            _ => {
                let bonded = ["clump", "tension"].into_iter().filter(|_| has_bonds);
                let usual = ["kind", "founder", "x", "y", "z"].into_iter().chain(bonded);
                return Err(unknown(
                    "colouring",
                    name,
                    usual.chain(model.entities.iter().flat_map(readings)),
                ));
            }
        };
        let kinds = palette::of_kinds(model, columns);
        Ok(Self { by, name: name.to_owned(), meaning, kinds, range: Range::EMPTY, is_sense })
    }

    pub fn survey(&mut self, entity: &Sighting) {
        self.range.include(self.value(entity));
    }

    pub fn survey_sticks(&mut self, sticks: &[Sighting]) {
        if matches!(self.by, By::Tension) && !sticks.is_empty() {
            let mut tensions: Vec<_> = sticks.iter().map(tension).collect();
            let typical = (TYPICAL * sticks.len() as f64) as usize;
            self.range.include(0.0);
            self.range.include(*tensions.select_nth_unstable_by(typical, f64::total_cmp).1);
        }
    }

    pub fn paint(&self, entity: &Sighting) -> Painted {
        let colour = match self.by {
            By::Kind => self.kinds[entity.entity],
            By::Founder => Colour::of_id(entity.founder),
            By::Clump => Colour::of_id(entity.clump),
            By::Tension => return Painted { body: shrunk(entity.body()), colour: NONE },
            By::Axis(_) | By::Reading(_) => self.colour(self.value(entity)),
        };
        Painted { body: entity.body(), colour }
    }

    pub fn paint_stick(&self, stick: &Sighting) -> Painted {
        let colour = if matches!(self.by, By::Tension) { self.colour(tension(stick)) } else { STICK };
        Painted { body: stick.body(), colour }
    }

    /// It is given the kinds that are shown, with their names.
    pub fn key<'a>(&self, kinds: impl Iterator<Item = (usize, &'a str)>) -> Key {
        match (&self.by, &self.meaning) {
            (By::Kind, _) => Key::list("", kinds.map(|(kind, name)| (name, self.kinds[kind]))),
            (By::Founder | By::Clump, _) => Key::list(&format!("By {}", self.name), std::iter::empty()),
            (_, Meaning::Named(names)) => Key::list(
                &self.name,
                names.iter().zip(0..).map(|(name, id)| (name.as_str(), Colour::of_id(id))),
            ),
            _ => Key::bar(&self.name, &self.meaning, self.range, Colour::along_ramp),
        }
    }

    fn value(&self, entity: &Sighting) -> f64 {
        match &self.by {
            By::Axis(axis) => entity.position[*axis],
            By::Reading(places) => {
                places[entity.entity].and_then(|place| entity.values.get(place).copied()).unwrap_or(f64::NAN)
            }
            _ => f64::NAN,
        }
    }

    fn colour(&self, value: f64) -> Colour {
        match self.meaning {
            _ if value.is_nan() => NONE,
            Meaning::Named(_) => Colour::of_id(value.round() as u64),
            _ => Colour::along_ramp(self.range.share(value)),
        }
    }
}

fn tension(stick: &Sighting) -> f64 {
    stick.values.first().copied().unwrap_or(0.0)
}

fn shrunk(body: Body) -> Body {
    let shape = match body.shape {
        Shape::Sphere { radius } => Shape::Sphere { radius: SHRUNK * radius },
        Shape::Capsule { radius, length } => Shape::Capsule { radius: SHRUNK * radius, length },
        Shape::Cuboid { half } => Shape::Cuboid { half: SHRUNK * half },
    };
    Body { shape, ..body }
}
