//! Carrying on the run in a folder.

use std::path::Path;

use bioscape_model::Diagnostic;
use bioscape_output::record::{Record, Status};
use bioscape_output::samples::{self, Sheet};
use bioscape_output::{Folder, names};

use super::{close, execute, ledger, with_whereabouts};
use crate::run::job::Job;
use crate::run::poller::Poller;
use crate::run::{Budget, Monitor, Watch, pool};
use crate::{Device, Error, Experiment, Progress, Result, Results, Resume, VERSION};

/// Carries on a folder's run, ensemble or sweep, as `bioscape resume` does. The files end as those of a run that
/// was never stopped. What no checkpoint covers is computed again. Another release's results are
/// then first copied to an inner folder, since its random numbers differ.
///
/// It changes no file until it has read them all. If the monitor stops it before then, the error is
/// [`ErrorKind::Interrupted`](crate::ErrorKind::Interrupted).
pub fn resume(
    folder: impl AsRef<Path>,
    options: &Resume,
    mut monitor: impl FnMut(Progress) -> bool,
) -> Result<Results> {
    let path = folder.as_ref();
    // Locking would make a folder that is missing, and until it is locked the record may change.
    Record::read(path)?;
    let mut folder = Folder::lock(path)?;
    let old = Record::read(path)?;
    let device = options.device.unwrap_or(Device::of(&old));
    let experiment = Experiment::of_plan(&old.plan, |recorded| {
        recorded.until = options.until.or(recorded.until);
        recorded.max_entities = options.max_entities.or(recorded.max_entities);
        recorded.threads = options.threads;
        recorded.device = device;
        // The record names the semantics even if nobody chose it, and the warning about that must stay.
        if old.outcome.warnings.iter().any(|warning| warning.contains(bioscape_lang::UNNAMED_SEMANTICS)) {
            recorded.semantics = None;
        }
    })?;
    let (plan, until) = (&experiment.plan, experiment.plan.settings.until);
    device.check_output(plan)?;
    let reached = match (plan.runs, old.outcome.status) {
        (None, Status::Finished) => old.plan.settings.until,
        (None, _) => old.outcome.time,
        (Some(_), Status::Interrupted) if old.outcome.runs_done == 0 => 0.0,
        (Some(_), _) => old.plan.settings.until,
    };
    if until < reached {
        return Err(Error::already_past(reached));
    }
    let is_extended = until != old.plan.settings.until;
    let has_new_device = device != Device::of(&old);
    // A run that did not fit on one device may fit on another.
    let has_new_limit = plan.max_entities != old.plan.max_entities || has_new_device;
    let is_done = match old.outcome.status {
        Status::Finished => true,
        Status::Stopped => plan.runs.is_some() && !has_new_limit,
        _ => false,
    };
    let poller = Poller::new(&mut monitor);
    let tables: Vec<_> = Sheet::of(plan).iter().map(|sheet| sheet.file()).collect();
    let has_tables = tables.iter().all(|table| folder.join(table).exists());
    // What a killed run left after its checkpoint may be anything. Elsewhere, a strange row is the user's.
    if has_tables && old.outcome.status != Status::Unfinished {
        samples::read(path, &old, &|| poller.goes_on(), &mut |_| Ok(()))?;
    }
    if is_done && has_tables && !is_extended {
        let results = Results::in_folder(old, path)?;
        if results.closing_files().iter().any(|file| !folder.join(file).exists()) {
            close(&results, &folder, &poller)?;
        }
        folder.discard_set_aside()?;
        return Ok(results);
    }
    let mut experiment = experiment.opened()?;
    let plan = &experiment.plan;
    let starts_over = match plan.runs {
        None => !folder.join(names::CHECKPOINT).exists(),
        Some(_) => ledger::read_state(&experiment, &folder)?
            .is_none_or(|state| state.until != until || has_new_limit && state.outcome.runs_failed > 0),
    };
    if plan.runs.is_some() {
        check_jobs(&experiment, path, &mut |progress| poller.tell(progress))?;
    }
    let mut program_version = old.program_version.clone();
    if starts_over {
        if program_version != VERSION && !has_last_states(&old, path) {
            experiment.diagnostics.push(keep_earlier(&old, &folder)?);
            program_version = VERSION.into();
        }
        let stale = [names::CHECKPOINT].into_iter().chain(tables).chain([names::SUMMARY]);
        folder.set_aside(&stale.map(Into::into).collect::<Vec<_>>())?;
    }
    let mut record = Record { program_version, ..experiment.record() };
    if !starts_over || !names::jobs_with_checkpoints(path).is_empty() {
        let [name, old_name] = [&record, &old].map(|it| it.device.as_ref().map(|card| &card.name));
        record.mixes_devices = old.mixes_devices || name != old_name;
        record.device = record.device.map(|card| card.after(&old.device.clone().unwrap_or_default()));
    }
    execute(&experiment, &mut record, &mut folder, &poller).map_err(|error| {
        let has_begun = starts_over || Record::read(path).is_ok_and(|now| now.outcome != old.outcome);
        if has_begun { with_whereabouts(error, path) } else { error }
    })
}

/// Whether each of a batch's runs was saved at its end, so that none of its samples is drawn again. Format 1 did not
/// promise that.
fn has_last_states(old: &Record, folder: &Path) -> bool {
    let are_saved = names::jobs_with_checkpoints(folder).len() as u64 == old.plan.jobs();
    are_saved && old.outcome.status == Status::Finished && old.format_version > 1
}

/// Copies another release's results, which this one would draw differently, and gives the warning that says so.
fn keep_earlier(old: &Record, folder: &Folder) -> Result<Diagnostic> {
    let copy = names::kept_from(&old.program_version);
    folder.keep_copy(&names::run_files(folder.path(), &old.plan), &copy)?;
    let message = format!(
        "BioScape {} left no checkpoint to go on from, so runs were made again with this release's random numbers",
        old.program_version
    );
    Ok(Diagnostic::warning(
        None,
        message,
        format!("the earlier results are whole in the inner folder `{copy}`"),
    ))
}

/// Tries the checkpoint of each of a batch's runs, so that none is refused after others have gone on.
fn check_jobs(experiment: &Experiment, folder: &Path, monitor: Monitor) -> Result<()> {
    let plan = &experiment.plan;
    let budget = Budget::new(experiment, 0)?;
    Watch::supervise(&pool(experiment.threads)?, (0.0, plan.settings.until), monitor, |watch| {
        let mut compiled = None;
        for number in names::jobs_with_checkpoints(folder).into_iter().filter(|&job| job < plan.jobs()) {
            if watch.is_stopped() {
                return Err(Error::interrupted());
            }
            let setting = number / plan.runs_each();
            compiled.take_if(|(known, _)| *known != setting);
            let (_, model) = compiled.get_or_insert_with(|| (setting, experiment.compile(setting)));
            // The batch tells of a setting that is at fault.
            let Ok(model) = model.clone() else { continue };
            let limits = budget.limits(1);
            let folder = Some(folder);
            Job { experiment, number, model, limits, folder, frame_bytes: None, watch }.restore()?;
        }
        Ok(())
    })
}
