//! A stack as an OME-TIFF: a page for each plane, and on the first an XML text that says what they are.

use std::io::{self, Seek, Write};

use tiff::TiffError;
use tiff::encoder::colortype::{ColorType, Gray8, Gray32};
use tiff::encoder::{Compression, DeflateLevel, TiffEncoder, TiffKind, TiffValue};
use tiff::tags::Tag;

use super::Stack;
use crate::words::escape;

/// A plain TIFF, which more programs open than a BigTIFF, ends at 4 GB.
const PLAIN_BYTES: usize = 3_500_000_000;
const SCHEMA: &str = "http://www.openmicroscopy.org/Schemas/OME/2016-06";

impl Stack<'_> {
    /// `goes_on` is told the share that is done. Once it says no, the error is [`io::ErrorKind::Interrupted`].
    pub fn write(&self, file: impl Write + Seek, goes_on: &dyn Fn(f64) -> bool) -> io::Result<()> {
        let bytes =
            self.lattice.counts.iter().product::<usize>() * if self.labels { 4 } else { self.channels() };
        let written = match bytes < PLAIN_BYTES {
            true => TiffEncoder::new(file).and_then(|encoder| self.encode(encoder, goes_on)),
            false => TiffEncoder::new_big(file).and_then(|encoder| self.encode(encoder, goes_on)),
        };
        written.map_err(|error| match error {
            TiffError::IoError(error) => error,
            other => io::Error::other(other),
        })
    }

    fn encode<W: Write + Seek, K: TiffKind>(
        &self,
        encoder: TiffEncoder<W, K>,
        goes_on: &dyn Fn(f64) -> bool,
    ) -> Result<(), TiffError> {
        let encoder = encoder.with_compression(Compression::Deflate(DeflateLevel::Fast));
        match self.labels {
            true => self.pages::<Gray32, _, _>(encoder, self.labelled(), goes_on),
            false => self.pages::<Gray8, _, _>(
                encoder,
                (0..self.channels()).flat_map(|kind| self.filled(kind)),
                goes_on,
            ),
        }
    }

    fn pages<C: ColorType, W: Write + Seek, K: TiffKind>(
        &self,
        mut encoder: TiffEncoder<W, K>,
        planes: impl Iterator<Item = Vec<C::Inner>>,
        goes_on: &dyn Fn(f64) -> bool,
    ) -> Result<(), TiffError>
    where
        [C::Inner]: TiffValue,
    {
        let [width, height, depth] = self.lattice.counts;
        for (page, plane) in planes.enumerate() {
            if !goes_on(page as f64 / (depth * self.channels()) as f64) {
                return Err(TiffError::IoError(io::ErrorKind::Interrupted.into()));
            }
            let mut image = encoder.new_image::<C>(width as u32, height as u32)?;
            if page == 0 {
                image.encoder().write_tag(Tag::ImageDescription, self.description().as_str())?;
            }
            image.write_data(&plane)?;
        }
        Ok(())
    }

    fn description(&self) -> String {
        let unit = self.model.units.as_ref().map(|units| units.length.as_str());
        let length = |name: &str, value: f64| match unit {
            Some(unit) => format!(r#" {name}="{value}" {name}Unit="{unit}""#),
            None => format!(r#" {name}="{value}""#),
        };
        let (mut sizes, mut corner) = (String::new(), String::new());
        for (axis, name) in ["X", "Y", "Z"].into_iter().enumerate() {
            sizes += &format!(r#" Size{name}="{}""#, self.lattice.counts[axis]);
            sizes += &length(&format!("PhysicalSize{name}"), self.lattice.voxel[axis]);
            corner += &length(name, self.lattice.low[axis]);
        }
        let channel = |index: usize| {
            let [red, green, blue] =
                self.colours.get(index).filter(|_| !self.labels).map_or([255; 3], |it| it.0);
            let name = if self.labels { "labels".into() } else { escape(&self.model.entities[index].name) };
            let (name, colour) = (name.replace('"', "&quot;"), i32::from_be_bytes([red, green, blue, 255]));
            format!(r#"<Channel ID="Channel:0:{index}" Name="{name}" Color="{colour}" SamplesPerPixel="1"/>"#)
        };
        let (count, kind) = (self.channels(), if self.labels { "uint32" } else { "uint8" });
        let (channels, pages) = (String::from_iter((0..count).map(channel)), count * self.lattice.counts[2]);
        let text = format!(
            r#"<?xml version="1.0" encoding="UTF-8"?>
<OME xmlns="{SCHEMA}" Creator="BioScape"><Image ID="Image:0"><StageLabel Name="corner"{corner}/>
<Pixels ID="Pixels:0" DimensionOrder="XYZCT" Type="{kind}" SizeC="{count}" SizeT="1"{sizes}>
{channels}<TiffData IFD="0" PlaneCount="{pages}"/></Pixels></Image></OME>"#
        );
        // A TIFF's text is ASCII.
        let ascii = |letter: char| {
            if letter.is_ascii() { letter.into() } else { format!("&#{};", u32::from(letter)) }
        };
        text.chars().map(ascii).collect()
    }
}
