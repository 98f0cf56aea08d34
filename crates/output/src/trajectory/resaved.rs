//! Holds a trajectory in text against a checkpoint, before it is cut back to it.
//!
//! Other line breaks and another encoding can be undone. A spreadsheet's rounding of positions cannot.

use std::io::Write;
use std::path::Path;

use super::lineage;
use crate::error::{GoesOn, Naming, Result};
use crate::lines::Lines;
use crate::{Clock, Repair};

/// How a file's lines make frames.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    /// A heading, then rows that start with their time.
    Rows(&'static str, Clock),
    /// For each frame, the number of entities, a comment, and a line for each entity.
    Blocks,
    /// A heading, then rows that belong to no frame.
    Events,
}

/// At the checkpoint the file had `length` bytes, which held the frames of so many samples.
pub(super) fn check(
    path: &Path,
    layout: Layout,
    length: u64,
    samples: u64,
    goes_on: GoesOn,
) -> Result<Option<Repair<'static>>> {
    let own_path = path.to_owned();
    let original = move |file: &mut dyn Write, goes_on: GoesOn| {
        let mut copier =
            Copier { path: &own_path, lines: Lines::open(&own_path, goes_on)?, file, written: 0 };
        match layout {
            Layout::Rows(heading, clock) => copier.rows(heading, clock, length, samples),
            Layout::Blocks => copier.blocks(samples),
            Layout::Events => copier.events(length),
        }
    };
    Repair::find(path, length, goes_on, Box::new(original))
}

/// Copies lines, each with a plain line break.
struct Copier<'a> {
    path: &'a Path,
    lines: Lines<'a>,
    file: &'a mut dyn Write,
    written: u64,
}

impl Copier<'_> {
    fn heading(&mut self, start: &str) -> Result<()> {
        if self.line()?.starts_with(start.as_bytes()) {
            return Ok(());
        }
        Err(self.lines.changed(format!("the heading does not start with `{start}`")))
    }

    fn events(&mut self, length: u64) -> Result<()> {
        self.heading(lineage::ALWAYS)?;
        let mut last = 0.0;
        while self.written < length {
            match time_of(self.line()?) {
                Some(time) if time >= last => last = time,
                _ => return Err(self.lines.changed("this row is not in the order of the times")),
            }
        }
        Ok(())
    }

    fn rows(&mut self, heading: &str, clock: Clock, length: u64, samples: u64) -> Result<()> {
        self.heading(heading)?;
        let mut last = 0;
        while self.written < length {
            match time_of(self.line()?).and_then(|time| clock.sample_at(time)) {
                Some(sample) if sample >= samples => {
                    return Err(self.lines.changed("some rows before it are missing or changed"));
                }
                Some(sample) if sample >= last => last = sample,
                _ => return Err(self.lines.changed("this row is not in the order of the samples' times")),
            }
        }
        // What follows will be cut off, so it must not be a row that the checkpoint covers.
        if self.lines.advance()? && self.lines.is_ended() {
            let time = time_of(self.lines.text());
            if time.and_then(|time| clock.sample_at(time)).is_some_and(|sample| sample < samples) {
                return Err(self.lines.changed("the run wrote fewer rows up to this time"));
            }
        }
        Ok(())
    }

    fn blocks(&mut self, samples: u64) -> Result<()> {
        for _ in 0..samples {
            let Some(entities) = parse::<u64>(self.line()?) else {
                return Err(self.lines.changed("a frame should start here, with its number of entities"));
            };
            for _ in 0..=entities {
                self.line()?;
            }
        }
        Ok(())
    }

    fn line(&mut self) -> Result<&[u8]> {
        if !self.lines.advance()? {
            return Err(self.lines.changed("it ends too soon"));
        }
        let text = self.lines.text();
        self.file.write_all(text).and_then(|()| self.file.write_all(b"\n")).to("write", self.path)?;
        self.written += text.len() as u64 + 1;
        Ok(text)
    }
}

fn time_of(row: &[u8]) -> Option<f64> {
    row.split(|&byte| byte == b',').next().and_then(parse)
}

fn parse<T: std::str::FromStr>(bytes: &[u8]) -> Option<T> {
    str::from_utf8(bytes).ok()?.parse().ok()
}
