//! Takes a folder for new results.

use std::path::Path;

use bioscape_output::record::{Plan, Record, Status};
use bioscape_output::{FileError, Folder, names};

use crate::Result;

/// Locks the folder for a new run, and sets aside the files that the run replaces or makes stale.
pub fn claim(path: &Path, plan: &Plan, force: bool) -> Result<Folder> {
    let mut folder = Folder::lock(path)?;
    if folder.holds_files()? {
        let earlier = Record::read(path).ok();
        if !force {
            let is_unfinished = earlier.is_some_and(|earlier| earlier.outcome.status != Status::Finished);
            let go_on =
                if is_unfinished { "; `bioscape resume` carries on the run that is there" } else { "" };
            let hint = format!("choose another folder, or replace the results with `--force`{go_on}");
            return Err(FileError::new(path, "already holds files", hint).into());
        }
        // Checkpoints come first, so that none outlives the files that it describes.
        let mut files = names::run_files(path, plan);
        if let Some(earlier) = earlier {
            files.extend(names::run_files(path, &earlier.plan));
            files.push(names::REPORT.into());
        }
        if let Err(error) = folder.set_aside(&files) {
            folder.put_back()?;
            return Err(error.into());
        }
    }
    Ok(folder)
}
