//! Draws a figure as PNG.

use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};
use ttf_parser::OutlineBuilder;

use super::{Anchor, BAND_OPACITY, Figure, Mark, Pen, Text, font};
use crate::palette::Colour;

const DOTS_PER_INCH: f64 = 300.0;
const DOTS_PER_POINT: f64 = DOTS_PER_INCH / 72.0;
const INCHES_PER_METRE: f64 = 1.0 / 0.0254;

pub(super) fn draw(figure: &Figure) -> Vec<u8> {
    let [width, height] = figure.size.map(|length| (length * DOTS_PER_POINT).ceil() as u32);
    let mut pixmap = Pixmap::new(width, height).expect("a figure's size is positive and bounded");
    pixmap.fill(Color::WHITE);
    let to_dots = Transform::from_scale(DOTS_PER_POINT as f32, DOTS_PER_POINT as f32);
    for mark in &figure.marks {
        match mark {
            Mark::Line { points, pen: Pen { colour, width, dashes } } => {
                let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
                let dash = StrokeDash::new(dashes.to_vec(), 0.0);
                let stroke = Stroke { width: *width as f32, line_cap, line_join, dash, ..Stroke::default() };
                if let Some(path) = path(points) {
                    pixmap.stroke_path(&path, &paint(*colour, 1.0), &stroke, to_dots, None);
                }
            }
            Mark::Band { outline, colour } => {
                if let Some(path) = path(outline) {
                    pixmap.fill_path(&path, &paint(*colour, BAND_OPACITY), FillRule::Winding, to_dots, None);
                }
            }
            Mark::Text(text) => write(&mut pixmap, text, to_dots),
        }
    }
    encode(&pixmap).expect("writing to memory does not fail")
}

fn path(points: &[[f64; 2]]) -> Option<Path> {
    let ([x, y], rest) = points.split_first()?;
    let mut builder = PathBuilder::new();
    builder.move_to(*x as f32, *y as f32);
    rest.iter().for_each(|[x, y]| builder.line_to(*x as f32, *y as f32));
    builder.finish()
}

pub(crate) fn paint(Colour([red, green, blue]): Colour, opacity: f64) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (opacity * 255.0).round() as u8);
    paint
}

fn write(pixmap: &mut Pixmap, text: &Text, to_dots: Transform) {
    let [x, y] = text.at.map(|length| length as f32);
    let (cosine, sine) = if text.turned { (0.0, -1.0) } else { (1.0, 0.0) };
    let along_line = to_dots.pre_concat(Transform::from_row(cosine, sine, -sine, cosine, x, y));
    let start = match text.anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => -font::width(&text.words, text.size) / 2.0,
        Anchor::End => -font::width(&text.words, text.size),
    };
    letter(pixmap, &text.words, text.size, Colour::INK, along_line.pre_translate(start as f32, 0.0));
}

/// Writes from the origin of `along_line`.
pub(crate) fn letter(pixmap: &mut Pixmap, words: &str, size: f64, colour: Colour, along_line: Transform) {
    let (unit, mut pen) = (font::unit(size), 0.0);
    for (glyph, width) in font::glyphs(words) {
        let mut outline = Outline(PathBuilder::new());
        font::FACE.outline_glyph(glyph, &mut outline);
        if let Some(path) = outline.0.finish() {
            let place = along_line.pre_translate(pen as f32, 0.0).pre_scale(unit as f32, -unit as f32);
            pixmap.fill_path(&path, &paint(colour, 1.0), FillRule::Winding, place, None);
        }
        pen += width * unit;
    }
}

/// It has an alpha channel, which some journals refuse, only if it needs one.
pub(crate) fn encode(pixmap: &Pixmap) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, pixmap.width(), pixmap.height());
    let is_opaque = pixmap.pixels().iter().all(|dot| dot.is_opaque());
    encoder.set_color(if is_opaque { png::ColorType::Rgb } else { png::ColorType::Rgba });
    let per_metre = (DOTS_PER_INCH * INCHES_PER_METRE).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    let dots = pixmap.pixels().iter().map(|dot| dot.demultiply());
    let channels = dots.map(|dot| [dot.red(), dot.green(), dot.blue(), dot.alpha()].into_iter());
    let colours: Vec<_> =
        channels.flat_map(|channels| channels.take(if is_opaque { 3 } else { 4 })).collect();
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&colours)?;
    writer.finish()?;
    Ok(bytes)
}

struct Outline(PathBuilder);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
