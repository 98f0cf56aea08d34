//! A finished rendering, and the formats that it is saved in.

use std::io::{self, Write};

use tiny_skia::Pixmap;

use crate::figure::png;

/// From 1 for the best palette to 30 for the quickest.
const PALETTE_SPEED: i32 = 10;

/// A rendering.
pub struct Picture(pub(super) Pixmap);

impl Picture {
    /// As a file, at 300 dots an inch.
    pub fn png(&self) -> Vec<u8> {
        png::encode(&self.0).expect("writing to memory does not fail")
    }

    /// The red, green, blue and alpha of each pixel, from the top left.
    pub fn into_rgba(self) -> Vec<u8> {
        self.0.take_demultiplied()
    }
}

/// A movie that loops.
pub struct Gif<W: Write>(gif::Encoder<W>);

impl<W: Write> Gif<W> {
    /// Begins one of a size.
    pub fn new(file: W, [width, height]: [u32; 2]) -> io::Result<Self> {
        let mut encoder = gif::Encoder::new(file, width as u16, height as u16, &[]).map_err(of_system)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(of_system)?;
        Ok(Self(encoder))
    }

    /// Adds a picture, which is shown for so many hundredths of a second.
    pub fn add(&mut self, picture: Picture, delay: u16) -> io::Result<()> {
        let (width, height) = (picture.0.width() as u16, picture.0.height() as u16);
        let frame = gif::Frame::from_rgba_speed(width, height, &mut picture.into_rgba(), PALETTE_SPEED);
        self.0
            .write_frame(&gif::Frame { delay, dispose: gif::DisposalMethod::Background, ..frame })
            .map_err(of_system)
    }

    /// Ends it.
    pub fn finish(self) -> io::Result<()> {
        self.0.into_inner().map(drop).map_err(of_system)
    }
}

fn of_system(error: gif::EncodingError) -> io::Error {
    match error {
        gif::EncodingError::Io(error) => error,
        other => io::Error::other(other),
    }
}
