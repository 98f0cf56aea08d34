//! What a user may choose about a rendering, and how that is written.

use std::str::FromStr;

use crate::palette::Colour;

/// So many pixels take over a gigabyte to draw.
const MOST_PIXELS: u64 = 25_000_000;
const SIDES: std::ops::RangeInclusive<u32> = 64..=16_000;

/// Why something cannot be drawn.
#[derive(Debug)]
pub struct Refusal {
    /// In lower case and without a full stop.
    pub cause: String,
    /// What to try.
    pub hint: String,
}

impl Refusal {
    pub(crate) fn new(cause: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { cause: cause.into(), hint: hint.into() }
    }
}

pub(super) fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Refusal {
    let mut listed = Vec::new();
    for name in known {
        if !listed.contains(&name) {
            listed.push(name);
        }
    }
    let hint = if listed.is_empty() {
        "the model has none".into()
    } else {
        format!("choose from {}", listed.join(", "))
    };
    Refusal::new(format!("there is no {what} `{name}`"), hint)
}

/// How a rendering is to look.
#[derive(Clone, Debug)]
pub struct Look {
    /// The width and the height, in pixels.
    pub size: [u32; 2],
    /// By default, it faces a slice with a field in it, or a thin layer. All else is seen at an angle.
    pub view: Option<View>,
    /// What to colour by.
    pub colour: String,
    /// An axis and a place on it. What lies between there and the viewer is cut away.
    pub slice: Option<(usize, f64)>,
    /// A field or a flow to show under the entities.
    pub field: Option<String>,
    /// Kinds, spaces and parts of the picture to leave out.
    pub hide: Vec<String>,
    /// What lies behind it all.
    pub background: Background,
}

impl Look {
    pub(super) fn hides(&self, name: &str) -> bool {
        self.hide.iter().any(|hidden| hidden == name)
    }

    /// Reads `1600x1200`.
    pub fn parse_size(text: &str) -> Result<[u32; 2], Refusal> {
        let side = |text: &str| text.trim().parse().ok().filter(|side| SIDES.contains(side));
        let size =
            text.split_once(['x', 'X', '×']).and_then(|(width, height)| Some([side(width)?, side(height)?]));
        size.filter(|&[width, height]| u64::from(width) * u64::from(height) <= MOST_PIXELS).ok_or_else(|| {
            let hint = "write it as 1600x1200, with sides from 64 to 16000, and at most 25 million pixels";
            Refusal::new(format!("`{text}` is no size for a picture"), hint)
        })
    }

    /// Reads `x=20`.
    pub fn parse_slice(text: &str) -> Result<(usize, f64), Refusal> {
        let slice = text.split_once('=').and_then(|(axis, at)| {
            let axis = ["x", "y", "z"].iter().position(|name| name.eq_ignore_ascii_case(axis.trim()))?;
            Some((axis, finite(at)?))
        });
        slice.ok_or_else(|| {
            Refusal::new(format!("`{text}` is no slice"), "write an axis and a place, as in x=20")
        })
    }
}

fn finite(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

/// Where the viewer is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View {
    /// Above.
    Top,
    /// Facing the long side.
    Side,
    /// At a corner, and somewhat above.
    Oblique,
    /// So many degrees round z from the front, and so many above the floor.
    Angles([f64; 2]),
}

impl FromStr for View {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let angles = text.split_once(',').and_then(|(round, up)| Some([finite(round)?, finite(up)?]));
        match (text.to_lowercase().as_str(), angles) {
            ("top", _) => Ok(Self::Top),
            ("side", _) => Ok(Self::Side),
            ("3d", _) => Ok(Self::Oblique),
            (_, Some(angles)) => Ok(Self::Angles(angles)),
            _ => Err(unknown("view", text, ["top", "side", "3d", "or two angles such as 30,20"].into_iter())),
        }
    }
}

/// What lies behind a rendering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Background {
    /// For paper.
    White,
    /// For slides.
    Dark,
    /// Nothing.
    Clear,
}

impl Background {
    pub(super) fn colour(self) -> Option<Colour> {
        match self {
            Self::White => Some(Colour([255; 3])),
            Self::Dark => Some(Colour([0x10, 0x14, 0x1a])),
            Self::Clear => None,
        }
    }

    pub(super) fn ink(self) -> Colour {
        if self == Self::Dark { Colour([0xee; 3]) } else { Colour::INK }
    }
}

impl FromStr for Background {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        match text.to_lowercase().as_str() {
            "white" => Ok(Self::White),
            "dark" => Ok(Self::Dark),
            "clear" => Ok(Self::Clear),
            _ => Err(unknown("background", text, ["white", "dark", "clear"].into_iter())),
        }
    }
}
