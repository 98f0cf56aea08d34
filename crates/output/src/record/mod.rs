//! `run.json`: what was run, and what came of it.

mod card;
mod contents;
mod legend;
mod outcome;
mod plan;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use bioscape_files::decoded;
use serde::{Deserialize, Serialize};

pub use card::Card;
pub use contents::Contents;
pub use legend::{Family, Legend, Meaning};
pub use outcome::{Failure, Outcome, Statistics, Status};
pub use plan::{Axis, Files, Format, ModelText, Number, Plan, RunSettings, Units};

use crate::error::{FileError, Naming, Result};
use crate::names::RECORD;
use crate::replace_file;

/// The newest format version, which adds sweeps from a table and runs on a graphics card.
pub const VERSION: u32 = 3;
/// That of all other runs, which release 0.2 can still read.
const PLAIN: u32 = 2;

/// The contents of `run.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    /// At most [`VERSION`].
    pub format_version: u32,
    /// The release that began the run.
    pub program_version: String,
    /// What came of it.
    #[serde(flatten)]
    pub outcome: Outcome,
    /// The graphics card that last worked on it; none for the processor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub device: Option<Card>,
    /// Whether it was begun on one device and resumed on another, so that its seed alone does not give it again.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub mixes_devices: bool,
    /// What was asked for.
    #[serde(flatten)]
    pub plan: Plan,
}

impl Record {
    /// The record of a run that is about to begin.
    pub fn new(plan: Plan, device: Option<Card>, warnings: Vec<String>) -> Self {
        let program_version = env!("CARGO_PKG_VERSION").to_owned();
        let format_version = if Axis::are_a_table(&plan.sweep) || device.is_some() { VERSION } else { PLAIN };
        Self {
            format_version,
            program_version,
            outcome: Outcome::new(warnings),
            device,
            mixes_devices: false,
            plan,
        }
    }

    /// Reads a folder's record.
    pub fn read(folder: &Path) -> Result<Self> {
        let path = folder.join(RECORD);
        if !path.exists() {
            let fault = match (folder.exists(), folder.is_dir()) {
                (false, _) => "does not exist".to_owned(),
                (true, false) => "is not a folder".to_owned(),
                (true, true) => format!("holds no {RECORD}"),
            };
            return Err(FileError::new(folder, fault, "give the folder that `run` or `sweep` wrote"));
        }
        let mut json = Vec::new();
        File::open(&path).and_then(|file| decoded(file).read_to_end(&mut json)).to("read", &path)?;
        Self::from_json(&json, &path)
    }

    /// Reads a record; `path` stands for it in errors.
    pub fn from_json(json: &[u8], path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            format_version: u32,
        }
        let damaged = |cause: String| {
            FileError::new(path, format!("is damaged: {cause}"), "put back the file as the run wrote it")
        };
        let Versioned { format_version } =
            serde_json::from_slice(json).map_err(|cause| damaged(cause.to_string()))?;
        if format_version > VERSION {
            let fault = format!("has format version {format_version}, newer than this program's {VERSION}");
            return Err(FileError::new(path, fault, "update BioScape"));
        }
        let record: Self = serde_json::from_slice(json).map_err(|cause| damaged(cause.to_string()))?;
        record.plan.within_limits().map_err(|(cause, _)| damaged(cause))?;
        Ok(record)
    }

    /// The text of the file.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("every key of a record is a string") + "\n"
    }

    /// Replaces a folder's record in one step.
    pub fn write(&self, folder: &Path) -> Result<()> {
        replace_file(&folder.join(RECORD), self.to_json().as_bytes())
    }
}
