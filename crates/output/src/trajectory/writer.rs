//! What a format of trajectory must do, and the state from which it starts.

use std::path::Path;

use bioscape_engine::LifeEvent;
use serde::{Deserialize, Serialize};

use super::frame::Frame;
use crate::appender::Appender;
use crate::error::Result;
use crate::record::Plan;

/// All that is needed to cut a trajectory back to a checkpoint. The default is that of a new one.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Mark {
    /// The length of the file.
    pub(super) length: u64,
    /// Where a GSD file's index is, how many entries it has room for, and how many it holds.
    pub(super) index: [u64; 3],
}

impl Mark {
    /// That of a file with no index.
    pub(super) fn at(length: u64) -> Self {
        Self { length, ..Self::default() }
    }
}

pub(super) trait Writer: Send {
    /// Appends a frame and hands it to the system, so that the file is whole if the program is killed.
    fn write(&mut self, frame: &Frame) -> Result<()>;
    /// Appends births and ends, if it is a format that holds them.
    fn write_lineage(&mut self, _events: &[LifeEvent]) -> Result<()> {
        Ok(())
    }
    /// What the format could not hold as it is.
    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }
    /// Where the last frame ends.
    fn mark(&mut self) -> Mark;
    /// Takes back what was written of a sample's frame since the mark.
    fn rewind(&mut self, mark: Mark, sample: u64) -> Result<()>;
    /// Makes the frames so far outlast a power cut.
    fn sync(&mut self) -> Result<()>;
}

/// A format that is one file of lines, so that its length is all that a mark needs.
pub(super) trait TextWriter: Send {
    fn file(&mut self) -> &mut Appender;
    /// As [`Writer::write`].
    fn write(&mut self, frame: &Frame) -> Result<()>;
}

impl<Text: TextWriter> Writer for Text {
    fn write(&mut self, frame: &Frame) -> Result<()> {
        TextWriter::write(self, frame)
    }

    fn mark(&mut self) -> Mark {
        Mark::at(self.file().length())
    }

    fn rewind(&mut self, mark: Mark, _: u64) -> Result<()> {
        self.file().cut(mark.length)
    }

    fn sync(&mut self) -> Result<()> {
        self.file().sync().map(drop)
    }
}

/// One run's files, and how far its checkpoint says that they have come.
#[derive(Clone, Copy)]
pub struct Start<'a> {
    /// Where they are.
    pub folder: &'a Path,
    /// What is run.
    pub plan: &'a Plan,
    /// Which of its runs this is.
    pub job: u64,
    /// One for each of the plan's formats; none for a new run.
    pub marks: &'a [Mark],
    /// The number of frames up to the marks.
    pub samples: u64,
}
