//! What the command and the Python package need beyond the public API. These are functions, as methods would be
//! exported with their types.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

pub use bioscape_files::MAX_BYTES as MAX_TABLE_BYTES;
use bioscape_output::FileError;
use bioscape_output::playback::Recorder;
pub use bioscape_output::record::Meaning;
use bioscape_output::record::{Contents, ModelText, Record};
pub use bioscape_report::Microscope;

pub use crate::converge::{Convergence, Estimate, Finding, Verdict, converge};
pub use crate::device::HAS_CARDS;
pub use crate::error::Style;
pub use crate::options::MAX_THREADS;
pub use crate::results::{Last, Rendering, render, stack};
use crate::run::is_spatial;
pub use crate::run::{same_sweep, thread_count};
use crate::{
    Device, Ending, Error, ErrorKind, Experiment, Format, Model, Output, Progress, Region, Result, Results,
    Semantics, Simulation, VERSION,
};

/// Every semantics.
pub const SEMANTICS: [Semantics; 3] = Semantics::ALL;
/// Every format of trajectory.
pub const FORMATS: [Format; 5] = Format::ALL;

/// A fault in an option or an argument.
pub fn usage(cause: impl Into<String>, hint: impl Into<String>) -> Error {
    Error::usage(cause, hint)
}

/// An error as the terminal shows it.
pub fn error_text(error: &Error, style: Style) -> &str {
    error.text(style)
}

/// Reads a model without checking it, so that [`Experiment::new`] finds all its faults at once.
pub fn read_model(path: &Path) -> Result<Model> {
    Model::read(path)
}

/// The model that a record keeps, unchecked.
pub fn recorded_model(recorded: &ModelText) -> Model {
    Model::kept(recorded)
}

/// The path and the bytes of each file that a model names.
pub fn model_files(model: &Model) -> Vec<(&str, &[u8])> {
    model.source.files().map(|(path, bytes)| (path, &bytes[..])).collect()
}

/// Makes a model again from its name, its text and its [`model_files`], unchecked.
pub fn model_of_parts(name: String, text: String, files: Vec<(String, impl AsRef<[u8]>)>) -> Model {
    let files = files.into_iter().map(|(path, bytes)| (path, Contents(bytes.as_ref().into()))).collect();
    Model::kept(&ModelText { name, text, files, interprets_surfaces: true })
}

/// The headers of a table of measurements: the line that has the most of these names.
pub fn table_headers(file: &str, bytes: &[u8], names: &[&str]) -> Result<Vec<String>> {
    bioscape_files::headers(bytes, names).map_err(|error| bad_table(file, error))
}

/// The line of each row of such a table, the numbers of each column in the model's units, and any warnings. Each header
/// is given with the name that it stands for, and the first is the time. A gap is NaN.
pub fn table_columns(
    model: &Model,
    file: &str,
    bytes: &[u8],
    headers: &[(&str, &str)],
) -> Result<TableColumns> {
    let read =
        bioscape_lang::measurements(&model.source, bytes, headers).map_err(|errors| model.fault(&errors))?;
    let read = read.map_err(|error| bad_table(file, error))?;
    Ok((read.lines, read.columns, read.doubts.iter().map(|doubt| in_table(file, doubt)).collect()))
}

/// The columns of a table of settings, each with its parameter and in the model's units, and any warnings.
pub fn table_of_settings(model: &Model, path: &Path) -> Result<(Vec<Swept>, Vec<String>)> {
    let (file, mut bytes) = (path.display().to_string(), Vec::new());
    // One byte too many is enough to refuse a file of any size.
    let read =
        File::open(path).and_then(|file| file.take(MAX_TABLE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| FileError::refused("read", path, &cause))?;
    let read = bioscape_lang::settings(&model.source, &bytes).map_err(|errors| model.fault(&errors))?;
    let (names, read) = read.map_err(|error| bad_table(&file, error))?;
    let doubts = read.doubts.iter().map(|doubt| in_table(&file, doubt)).collect();
    Ok((names.into_iter().zip(read.columns).collect(), doubts))
}

/// A parameter and its values.
pub type Swept = (String, Vec<f64>);

/// What [`table_columns`] gives.
pub type TableColumns = (Vec<usize>, Vec<Vec<f64>>, Vec<String>);

fn bad_table(file: &str, error: bioscape_files::Error) -> Error {
    Error::already_rendered(ErrorKind::Usage, in_table(file, &error))
}

fn in_table(file: &str, error: &bioscape_files::Error) -> String {
    let place = error.line.map_or(file.to_owned(), |line| format!("{file}:{line}"));
    format!("{place}: {}\n  hint: {}", error.cause, error.hint)
}

/// An experiment's warnings, which name the model by the path from which it was read.
pub fn warnings_text(model: &Model, experiment: &Experiment, style: Style) -> String {
    style.render(&model.source, &experiment.diagnostics)
}

/// In a sweep, the fault of the first setting that does not compile.
pub fn faulty_setting(experiment: &Experiment) -> Option<&Error> {
    experiment.faulty.as_ref()
}

/// The experiment as [`Experiment::run_into`] would record it.
pub fn with_output(experiment: &Experiment, output: &Output) -> Result<Experiment> {
    experiment.with_output(output)
}

/// The experiment, held to so many bytes of memory.
pub fn with_memory(experiment: &Experiment, bytes: Option<u64>) -> Experiment {
    let mut experiment = experiment.clone();
    experiment.memory = bytes;
    experiment
}

/// The part, for [`Experiment::collect`], of a job whose process died each time that it ran.
pub fn lost_job(experiment: &Experiment, job: u64) -> Vec<u8> {
    let cause = "the worker died each time that it made this run";
    let hint = "if it ran out of memory, give the workers more, or set `--max-entities`";
    experiment.lost_job(job, &Error::new(ErrorKind::Stopped, cause, hint))
}

/// [`Simulation::add`], which adds none if the monitor stops it.
pub fn add_while(
    simulation: &mut Simulation,
    entity: &str,
    arguments: &[f64],
    count: u64,
    region: &Region,
    monitor: &mut dyn FnMut(Progress) -> bool,
) -> Result<()> {
    simulation.add_while(entity, arguments, count, region, monitor)
}

/// What `run.json` holds.
pub fn record(results: &Results) -> &Record {
    &results.record
}

/// Where the lineage of run 0 is.
pub fn lineage_file(results: &Results) -> Result<PathBuf> {
    let format = Format::Lineage.inner();
    let folder = results.folder().filter(|_| results.record.plan.output.trajectories.contains(&format));
    let missing = || Error::usage("no lineage was written", "run into a folder, with `--trajectory lineage`");
    folder.map(|folder| folder.join(format.file(0))).ok_or_else(missing)
}

/// The last sample of each of the first settings; none if the work was interrupted before they were read.
pub fn last_samples(results: &Results) -> Result<Option<&[Last]>> {
    if results.ending() == Ending::Interrupted && !results.is_digested() {
        return Ok(None);
    }
    Ok(Some(&results.digest(&|| true)?.last))
}

/// The playback, if one was recorded.
pub fn playback(results: &Results) -> Result<Option<Recorder>> {
    results.playback()
}

/// The report, with this playback in place of the one that was recorded.
pub fn report_with(results: &Results, playback: Option<&Recorder>) -> Result<String> {
    results.report_with(playback)
}

/// The experiment that makes run 0 again and records its playback, if it would be the same run and has
/// something to show.
pub fn replay(results: &Results) -> Result<Option<Experiment>> {
    let record = &results.record;
    let is_repeatable = results.ending() == Ending::Finished && record.program_version == VERSION;
    if !is_repeatable || !record.plan.sweep.is_empty() || !Device::can_repeat(record) {
        return Ok(None);
    }
    let mut experiment = Experiment::of_plan(&record.plan, |options| {
        (options.runs, options.device) = (None, Device::of(record))
    })?;
    experiment.plan.output.report = true;
    Ok(is_spatial(&experiment.first.1).then_some(experiment))
}

/// What `check` prints. It solves for any flows, which may fail or add warnings.
pub fn survey(experiment: &mut Experiment) -> Result<String> {
    Simulation::survey(experiment)
}
