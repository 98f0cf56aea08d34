//! Finds and reads the checkpoint of one run.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use bioscape_engine::{Limits, Simulation};
use bioscape_model::Model;
use bioscape_output::checkpoint::RunState;
use bioscape_output::record::Plan;
use bioscape_output::stored::{self, Kind};
use bioscape_output::{FileError, GoesOn, names};

use crate::Result;

/// Where a job of the plan is saved.
pub fn path(folder: &Path, plan: &Plan, job: u64) -> PathBuf {
    folder.join(if plan.runs.is_none() { names::CHECKPOINT.into() } else { names::job_checkpoint(job) })
}

/// The run that the file holds. It is refused unless its state `belongs` to the run that is wanted.
pub fn read(
    path: &Path,
    model: &Arc<Model>,
    limits: Limits,
    goes_on: GoesOn,
    belongs: impl FnOnce(&RunState) -> bool,
) -> Result<(Simulation, RunState)> {
    let (state, snapshot) = stored::read(path, Kind::Run, goes_on)?;
    if !belongs(&state) {
        return Err(FileError::foreign_checkpoint(path).into());
    }
    let simulation = Simulation::restore(model.clone(), snapshot, limits)
        .map_err(|fault| FileError::new(path, format!("cannot be used: {}", fault.message), fault.hint))?;
    Ok((simulation, state))
}
