//! The lines of a text file, however an editor has saved it.

use std::fmt::Display;
use std::fs::File;
use std::io::{BufRead, BufReader, Chain, Cursor, ErrorKind, Read};
use std::path::{Path, PathBuf};

use bioscape_files::{Decoded, decoded};

use crate::error::{FileError, GoesOn, Naming, Result};
use crate::interruptible::Interruptible;

/// The hint for a file that has been changed.
pub(crate) const REMEDY: &str =
    "put back the original, or move this file and any checkpoints away for `resume` to start again";
const BUFFER: usize = 1 << 16;

pub(crate) struct Lines<'a> {
    path: PathBuf,
    file: BufReader<Chain<Cursor<Vec<u8>>, Decoded<Interruptible<'a>>>>,
    terminator: u8,
    line: Vec<u8>,
    number: u64,
}

impl<'a> Lines<'a> {
    pub fn open(path: &Path, goes_on: GoesOn<'a>) -> Result<Self> {
        let mut file = decoded(Interruptible::new(open_written(path)?, goes_on));
        let mut start = Vec::new();
        file.by_ref().take(BUFFER as u64).read_to_end(&mut start).to("read", path)?;
        let has_only_returns = start.contains(&b'\r') && !start.contains(&b'\n');
        Ok(Self {
            path: path.to_owned(),
            file: BufReader::with_capacity(BUFFER, Cursor::new(start).chain(file)),
            terminator: if has_only_returns { b'\r' } else { b'\n' },
            line: Vec::new(),
            number: 0,
        })
    }

    /// Goes to the next line that is not blank, and says whether there is one.
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            self.line.clear();
            self.number += 1;
            let count = self.file.read_until(self.terminator, &mut self.line).to("read", &self.path)?;
            if count == 0 || !self.text().is_empty() {
                return Ok(count > 0);
            }
        }
    }

    /// The line, without the white space at its end.
    pub fn text(&self) -> &[u8] {
        self.line.trim_ascii_end()
    }

    /// Whether a line break follows it. If not, it may be half of what a run was writing.
    pub fn is_ended(&self) -> bool {
        self.line.last() == Some(&self.terminator)
    }

    /// The error for a change at this line.
    pub fn changed(&self, how: impl Display) -> FileError {
        let fault = format!("is not as the run wrote it, at line {}: {how}", self.number);
        FileError::new(&self.path, fault, REMEDY)
    }
}

/// Opens a file that a run is known to have written.
pub(crate) fn open_written(path: &Path) -> Result<File> {
    File::open(path).map_err(|cause| match cause.kind() {
        ErrorKind::NotFound => FileError::new(path, "does not exist", REMEDY),
        _ => FileError::refused("read", path, &cause),
    })
}
