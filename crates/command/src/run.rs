//! `check`, `run`, `sweep` and `resume`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Instant;

use bioscape_library::internal::{self, same_sweep};
use bioscape_library::{Device, Ending, Experiment, Model, Options, Output, Result, Results, Resume};
use bioscape_output::record::{Outcome, Record, Status};
use bioscape_output::samples::Sheet;
use bioscape_output::{FileError, names};

use crate::arguments::{self, Setup};
use crate::console::{self, Console};
use crate::values::in_units;
use crate::{FAULT, INTERRUPTED, REACHED, STOPPED, closing, devices};

/// The most reasons for failed runs that the terminal shows.
const FAILURES_SHOWN: usize = 3;

pub fn check(setup: &Setup) -> Result<()> {
    let model = internal::read_model(&setup.model)?;
    let mut experiment = Experiment::new(&model, &options(setup, &model, false)?)?;
    let implications = internal::survey(&mut experiment);
    warn(&model, &experiment);
    let verdict = match experiment.warnings().len() {
        0 => "no errors".to_owned(),
        1 => "no errors, 1 warning".to_owned(),
        count => format!("no errors, {count} warnings"),
    };
    console::print(format!("{}\n\n{}: {verdict}\n", implications?.trim_end(), model.name()))
}

pub fn run(arguments: &arguments::Run, sweep: Option<&arguments::Sweep>) -> Result<u8> {
    let (began, quiet) = (Instant::now(), arguments.machine.quiet);
    let model = internal::read_model(&arguments.setup.model)?;
    let table = sweep.and_then(|sweep| sweep.table.as_deref());
    let mut options = options(&arguments.setup, &model, sweep.is_some() && table.is_none())?;
    if let Some(table) = table {
        let doubts;
        (options.sweep, doubts) = internal::table_of_settings(&model, table)?;
        options.sweep_rows = true;
        doubts.iter().for_each(|doubt| console::tell(doubt));
    }
    options.runs = arguments.runs;
    options.threads = arguments.machine.threads;
    options.max_entities = arguments.machine.max_entities;
    options.report = !arguments.no_report;
    let mut output = Output::default();
    output.trajectories = arguments.trajectory.clone();
    output.checkpoint_every = in_units(&arguments.checkpoint_every, &model)?;
    output.force = arguments.force;
    let experiment = internal::with_output(&Experiment::new(&model, &options)?, &output)?;
    if !quiet {
        warn(&model, &experiment);
    }
    let (folder, _reservation) = match &arguments.output {
        Some(folder) => (folder.clone(), None),
        None => default_folder(&arguments.setup.model, &experiment, output.force)?,
    };
    if !output.force && same_sweep(&experiment, &folder).is_some() && !quiet {
        console::tell(&format!("{} holds this sweep; going on from where it stopped", folder.display()));
    }
    let console = Console::new(quiet);
    let mut unopened = Some(folder.join(names::REPORT)).filter(|_| arguments.open);
    let mut open = || unopened.take_if(|page| page.exists()).iter().for_each(|page| console::open(page));
    let results = experiment.run_into(&folder, &output, |progress| {
        open();
        console.monitor(progress)
    });
    drop(console);
    let results = results?;
    open();
    close(&results, experiment.warnings().len(), quiet, began)
}

pub fn resume(arguments: &arguments::Resume) -> Result<u8> {
    let (began, folder, machine) = (Instant::now(), &arguments.folder, &arguments.machine);
    let mut options = Resume::default();
    options.threads = machine.threads;
    options.device = arguments.device;
    options.max_entities = machine.max_entities;
    let Record { outcome, plan, .. } = Record::read(folder)?;
    options.until = in_units(&arguments.until, &internal::recorded_model(&plan.model))?;
    if !machine.quiet {
        if outcome.status == Status::Finished
            && Sheet::of(&plan).iter().all(|sheet| folder.join(sheet.file()).exists())
            && options.until.is_none_or(|until| until == plan.settings.until)
        {
            console::tell("note: the run is already finished; `--until` takes it further");
        } else if !folder.join(names::CHECKPOINT).exists() {
            console::tell("note: there is no checkpoint, so the run is made again from its start");
        }
    }
    let console = Console::new(machine.quiet);
    let results = bioscape_library::resume(folder, &options, |progress| console.monitor(progress));
    drop(console);
    close(&results?, 0, machine.quiet, began)
}

pub fn options(setup: &Setup, model: &Model, is_sweep: bool) -> Result<Options> {
    let mut options = Options::default();
    options.semantics = setup.semantics;
    options.until = in_units(&setup.until, model)?;
    options.tick = in_units(&setup.tick, model)?;
    options.sample = in_units(&setup.sample, model)?;
    options.seed = setup.seed;
    options.solid = setup.solid;
    options.device = setup.device;
    if !is_sweep {
        options.parameters =
            setup.parameters.iter().map(|given| given.single(model)).collect::<Result<_>>()?;
        return Ok(options);
    }
    let lists = setup.parameters.iter().map(|given| given.list(model)).collect::<Result<Vec<_>>>()?;
    if lists.is_empty() {
        return Err(internal::usage(
            "there is nothing to sweep",
            "give a parameter several values: `-p dose=0,10,100`",
        ));
    }
    // A parameter with one value needs no column, unless no other has one.
    let any_varies = lists.iter().any(|list| list.1.len() > 1);
    let fixed: Vec<_>;
    (options.sweep, fixed) = lists.into_iter().partition(|list| list.1.len() > 1 || !any_varies);
    options.parameters = fixed.into_iter().map(|(name, values)| (name, values[0])).collect();
    Ok(options)
}

pub fn warn(model: &Model, experiment: &Experiment) {
    if !experiment.warnings().is_empty() {
        console::tell(&internal::warnings_text(model, experiment, console::style()));
    }
    if let Some(fault) = internal::faulty_setting(experiment) {
        console::tell_error(fault);
        console::tell("note: the runs of such settings will fail, and the others go on");
    }
}

/// A folder that is made at once, so that two runs never choose the same, and is removed if it stays empty.
struct Reservation(PathBuf);

impl Drop for Reservation {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir(&self.0);
    }
}

/// The first of `NAME`, `NAME-2`, ... that is new, or that holds this sweep unfinished. With `force`, `NAME`.
fn default_folder(
    model: &Path,
    experiment: &Experiment,
    force: bool,
) -> Result<(PathBuf, Option<Reservation>)> {
    let mut stem = model.file_stem().unwrap_or("results".as_ref()).to_owned();
    stem.push(if experiment.info().sweep.is_empty() { "" } else { "-sweep" });
    for number in 1u64.. {
        let mut name = stem.clone();
        name.push(if number == 1 { String::new() } else { format!("-{number}") });
        let path = PathBuf::from(name);
        let is_unfinished = |status| matches!(status, Status::Unfinished | Status::Interrupted);
        if force && path.is_dir() || same_sweep(experiment, &path).is_some_and(is_unfinished) {
            return Ok((path, None));
        }
        match std::fs::create_dir(&path) {
            Ok(()) => return Ok((path.clone(), Some(Reservation(path)))),
            Err(cause) if cause.kind() == std::io::ErrorKind::AlreadyExists => {}
            Err(cause) => return Err(FileError::refused("make the folder", &path, &cause).into()),
        }
    }
    unreachable!("no folder holds every name")
}

/// Says how it went, and gives the exit status. The first `warned` warnings have been shown.
fn close(results: &Results, warned: usize, quiet: bool, began: Instant) -> Result<u8> {
    let Record { outcome, device, .. } = internal::record(results);
    if !quiet {
        results.warnings().iter().skip(warned).for_each(|warning| console::tell(warning));
        if let Some(card) = device.as_ref().filter(|card| card.kind.as_deref() == Some("software")) {
            console::tell(&format!("note: {} {}", Device::Gpu(card.index), devices::SOFTWARE));
        }
    }
    tell_failures(outcome, results.info().runs.is_some());
    // The results are safe, so a closed pipe does not change the status.
    if !quiet && let Err(error) = console::print(closing::text(results, began.elapsed())?) {
        console::tell_error(&error);
        console::tell("note: the results are whole");
    }
    Ok(match results.ending() {
        Ending::Finished => REACHED,
        Ending::Stopped => STOPPED,
        Ending::Interrupted | Ending::Unfinished => INTERRUPTED,
        _ => FAULT,
    })
}

/// Shows the first few reasons for which runs failed, each once.
fn tell_failures(outcome: &Outcome, is_batch: bool) {
    let mut shown = HashSet::new();
    for failure in
        outcome.failures.iter().filter(|failure| shown.insert(&failure.reason)).take(FAILURES_SHOWN)
    {
        console::tell(&failure.reason);
        if is_batch {
            console::tell(&format!("note: this was {}", failure.run));
        }
    }
    if outcome.runs_failed > shown.len() as u64 {
        console::tell(&format!("note: {} runs failed in all; see {}", outcome.runs_failed, names::RECORD));
    }
}
