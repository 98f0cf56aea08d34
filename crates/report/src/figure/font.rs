//! The typeface that measures all text and draws a PNG's. It is wider than an SVG's, so what fits in it fits there.

use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

pub(super) static FACE: LazyLock<Face> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the bundled font is whole"));

/// Each character's glyph, a box if the font has none, and its width in the font's units.
pub(super) fn glyphs(text: &str) -> impl Iterator<Item = (GlyphId, f64)> {
    text.chars().map(|character| {
        let glyph = FACE.glyph_index(if character.is_whitespace() { ' ' } else { character });
        match glyph {
            Some(glyph) => (glyph, FACE.glyph_hor_advance(glyph).unwrap_or(0).into()),
            None => (GlyphId(0), FACE.units_per_em().into()),
        }
    })
}

/// The length of one of the font's units, in text of a size.
pub(super) fn unit(size: f64) -> f64 {
    size / f64::from(FACE.units_per_em())
}

pub(crate) fn width(text: &str, size: f64) -> f64 {
    glyphs(text).map(|(_, width)| width).sum::<f64>() * unit(size)
}

/// Breaks text into lines that fit a room: after a space or an underscore, or else wherever a line is full.
pub(super) fn wrap(text: &str, size: f64, room: f64) -> Vec<String> {
    let fits = |line: &str| width(line.trim_end(), size) <= room;
    let (mut lines, mut line) = (Vec::new(), String::new());
    for word in text.split_inclusive([' ', '_']) {
        for piece in word.split_inclusive(|_| !fits(word)) {
            if !fits(&format!("{line}{piece}")) {
                lines.push(std::mem::take(&mut line));
            }
            line.push_str(piece);
        }
    }
    lines.iter().chain([&line]).map(|line| line.trim_end().to_owned()).collect()
}
