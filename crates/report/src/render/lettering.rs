//! The keys at the right of a rendering, the time above it and the scale bar below.

use bioscape_geometry::Vector;
use bioscape_model::{Meaning, Model};
use bioscape_output::rounded;
use tiny_skia::{FillRule, PathBuilder, Pixmap, Rect, Transform};

use super::Look;
use super::camera::{Camera, FINENESS};
use super::range::Range;
use crate::figure::font;
use crate::figure::png::{letter, paint};
use crate::palette::Colour;
use crate::words;

/// The size of text, over the root of the picture's area. All other lengths here are in that size.
const TEXT: f64 = 1.0 / 42.0;
const LINE: f64 = 1.4;
const INDENT: f64 = 1.3;
const BAR: f64 = 7.0;
const MOST_ENTRIES: usize = 10;
const LONGEST_LABEL: usize = 24;

/// What some colours mean.
pub struct Key {
    pub title: Vec<String>,
    /// From the top. Those of a bar are spread along it.
    labels: Vec<String>,
    marks: Marks,
}

enum Marks {
    Spots(Vec<Colour>),
    Bar(fn(f64) -> Colour),
}

impl Key {
    pub fn list<'a>(title: &str, entries: impl Iterator<Item = (&'a str, Colour)>) -> Self {
        let (mut labels, mut colours): (Vec<_>, Vec<_>) =
            entries.map(|(name, colour)| (words::shorten(name, LONGEST_LABEL), colour)).unzip();
        if labels.len() > MOST_ENTRIES {
            labels[MOST_ENTRIES] = format!("and {} more", labels.len() - MOST_ENTRIES);
            labels.truncate(MOST_ENTRIES + 1);
            colours.truncate(MOST_ENTRIES);
        }
        let title = Some(words::shorten(title, LONGEST_LABEL)).filter(|title| !title.is_empty());
        Self { title: title.into_iter().collect(), labels, marks: Marks::Spots(colours) }
    }

    pub fn bar(name: &str, meaning: &Meaning, Range { low, high }: Range, colour: fn(f64) -> Colour) -> Self {
        let name = words::shorten(name, LONGEST_LABEL);
        let (title, factor) = match meaning {
            Meaning::Measured { shown, factor, .. } => (format!("{name} ({shown})"), *factor),
            _ => (name, 1.0),
        };
        let ends = [high, low].into_iter().filter(|value| value.is_finite());
        let labels = ends.map(|value| rounded(factor * value, 3)).collect();
        Self { title: vec![title], labels, marks: Marks::Bar(colour) }
    }

    fn width(&self) -> f64 {
        let labels = self.labels.iter().map(|label| INDENT + font::width(label, 1.0));
        self.title.iter().map(|line| font::width(line, 1.0)).chain(labels).fold(0.0, f64::max)
    }
}

pub struct Lettering {
    keys: Vec<Key>,
    /// The size of text, in pixels.
    unit: f64,
    width: f64,
    height: f64,
    /// Where the keys begin.
    right: f64,
    ink: Colour,
    length_unit: String,
    /// None if the time is hidden.
    time_unit: Option<String>,
}

impl Lettering {
    pub fn new(model: &Model, look: &Look, keys: Vec<Key>) -> Self {
        let [width, height] = look.size.map(f64::from);
        let unit = (TEXT * (width * height).sqrt()).min(width.min(height) / 12.0);
        let (width, height) = (width / unit, height / unit);
        let widest = keys.iter().map(|key| key.width() + 1.0).fold(0.0, f64::max);
        let units = model.units.as_ref();
        Self {
            keys,
            unit,
            width,
            height,
            right: width - widest.min(0.4 * width),
            ink: look.background.ink(),
            length_unit: units.map(|units| units.length.clone()).unwrap_or_default(),
            time_unit: (!look.hides("time"))
                .then(|| units.map(|units| units.time.clone()).unwrap_or_default()),
        }
    }

    /// Two corners of what is left for the scene, in pixels from the bottom left.
    pub fn room(&self) -> [Vector; 2] {
        let above = if self.time_unit.is_some() { 2.2 } else { 1.0 };
        [Vector::new(1.0, 2.4, 0.0), Vector::new(self.right - 1.0, self.height - above, 0.0)]
            .map(|it| it * self.unit)
    }

    pub fn draw(&self, pixmap: &mut Pixmap, camera: &Camera, time: f64) {
        if let Some(unit) = &self.time_unit {
            self.write(pixmap, &format!("t = {} {unit}", rounded(time, 5)), [1.0, 1.6]);
        }
        let scale = camera.scale / FINENESS as f64 / self.unit;
        let length = round_below(0.2 * self.width / scale);
        self.fill(pixmap, [1.0, self.height - 1.3, length * scale, 0.28], self.ink);
        let label = format!("{} {}", words::number(words::round(length, 1)), self.length_unit);
        self.write(pixmap, &label, [1.5 + length * scale, self.height - 0.8]);
        let mut line = 1.6;
        for key in &self.keys {
            line = self.draw_key(pixmap, key, line) + 0.6;
        }
    }

    /// Gives the next free line.
    fn draw_key(&self, pixmap: &mut Pixmap, key: &Key, mut line: f64) -> f64 {
        for title in &key.title {
            self.write(pixmap, title, [self.right, line]);
            line += LINE;
        }
        let step = if matches!(key.marks, Marks::Bar(_)) { BAR - 0.75 } else { LINE };
        for (label, index) in key.labels.iter().zip(0..) {
            self.write(pixmap, label, [self.right + INDENT, line + step * f64::from(index)]);
        }
        match &key.marks {
            Marks::Spots(colours) => {
                for (&colour, index) in colours.iter().zip(0..) {
                    let [x, y] = [self.right + 0.45, line + LINE * f64::from(index) - 0.36];
                    if let Some(spot) = PathBuilder::from_circle(x as f32, y as f32, 0.45) {
                        pixmap.fill_path(
                            &spot,
                            &paint(colour, 1.0),
                            FillRule::Winding,
                            self.to_pixels(),
                            None,
                        );
                    }
                }
                line + LINE * key.labels.len() as f64
            }
            Marks::Bar(colour) => {
                // Each stripe runs to the bottom, so that no seam shows.
                for share in (0..100).map(|stripe| f64::from(stripe) / 100.0) {
                    let top = line - 0.75 + share * BAR;
                    self.fill(pixmap, [self.right, top, 0.9, (1.0 - share) * BAR], colour(1.0 - share));
                }
                line + step + LINE
            }
        }
    }

    fn to_pixels(&self) -> Transform {
        Transform::from_scale(self.unit as f32, self.unit as f32)
    }

    fn write(&self, pixmap: &mut Pixmap, words: &str, [x, y]: [f64; 2]) {
        letter(pixmap, words, 1.0, self.ink, self.to_pixels().pre_translate(x as f32, y as f32));
    }

    fn fill(&self, pixmap: &mut Pixmap, place: [f64; 4], colour: Colour) {
        let [x, y, width, height] = place.map(|length| length as f32);
        if let Some(outline) = Rect::from_xywh(x, y, width, height).map(PathBuilder::from_rect) {
            pixmap.fill_path(&outline, &paint(colour, 1.0), FillRule::Winding, self.to_pixels(), None);
        }
    }
}

/// The greatest of 1, 2, 5, 10 and so on that is no more.
fn round_below(length: f64) -> f64 {
    let decade = 10_f64.powf(length.log10().floor());
    [5.0, 2.0].into_iter().map(|digit| digit * decade).find(|&round| round <= length).unwrap_or(decade)
}
