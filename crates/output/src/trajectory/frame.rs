//! The entities, the bonds and the fields at one sample, as the formats read them.

use std::cell::Cell;

use bioscape_engine::{Bond, Entity, Simulation};
use rayon::prelude::*;

use crate::appender::Appender;
use crate::error::{FileError, GoesOn, Result};

/// Entities that one thread turns into text at a time, and how many such pieces are held at once.
const PIECE: usize = 1 << 10;
const PIECES: usize = 32;
/// So many are read between two questions whether to go on. A small frame is thus always written.
const ENTITIES_BETWEEN_QUESTIONS: usize = 1 << 12;

/// A format may go through the entities more than once, so that it need not hold them.
pub(super) struct Frame<'a> {
    pub sample: u64,
    pub time: f64,
    pub simulation: &'a Simulation,
    goes_on: GoesOn<'a>,
    is_interrupted: Cell<bool>,
}

impl<'a> Frame<'a> {
    pub fn new((sample, time): (u64, f64), simulation: &'a Simulation, goes_on: GoesOn<'a>) -> Self {
        Self { sample, time, simulation, goes_on, is_interrupted: Cell::new(false) }
    }

    /// An error if the work is interrupted.
    pub fn ask(&self) -> Result<()> {
        if (self.goes_on)() { Ok(()) } else { Err(FileError::interrupted()) }
    }

    /// They end early if the work is interrupted, so call `expect_whole` before the frame counts as written.
    pub fn entities(&self) -> impl Iterator<Item = Entity> {
        self.until_interrupted(self.simulation.entities())
    }

    /// Likewise.
    pub fn bonds(&self) -> impl Iterator<Item = Bond> {
        self.until_interrupted(self.simulation.bonds())
    }

    fn until_interrupted<Item>(&self, items: impl Iterator<Item = Item>) -> impl Iterator<Item = Item> {
        items.zip(1usize..).map_while(|(item, count)| {
            if count.is_multiple_of(ENTITIES_BETWEEN_QUESTIONS) && !(self.goes_on)() {
                self.is_interrupted.set(true);
            }
            (!self.is_interrupted.get()).then_some(item)
        })
    }

    pub fn expect_whole(&self) -> Result<()> {
        if self.is_interrupted.get() { Err(FileError::interrupted()) } else { Ok(()) }
    }

    /// Appends a line of text for each entity. Digits cost far more than the disk does, so threads share them.
    pub fn write_lines(
        &self,
        file: &mut Appender,
        line: impl Fn(&mut Vec<u8>, &Entity) + Sync,
    ) -> Result<()> {
        let mut entities = self.entities();
        loop {
            let held: Vec<_> = entities.by_ref().take(PIECE * PIECES).collect();
            self.expect_whole()?;
            if held.len() <= PIECE {
                held.iter().for_each(|entity| line(file.buffer(), entity));
                file.end_record()?;
                return file.flush();
            }
            let lines = |piece: &[Entity]| {
                let mut text = Vec::new();
                piece.iter().for_each(|entity| line(&mut text, entity));
                text
            };
            let texts: Vec<_> = held.par_chunks(PIECE).map(lines).collect();
            texts.iter().try_for_each(|text| file.write(text))?;
        }
    }
}
