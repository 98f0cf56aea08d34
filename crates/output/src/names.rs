//! The names of a run's files, and which files in a folder are a run's.

use std::fs;
use std::path::{Path, PathBuf};

use crate::record::{Format, Plan};

/// The counts.
pub const COUNTS: &str = "counts.csv";
/// The measures.
pub const MEASURES: &str = "measures.csv";
/// Means and deviations over the runs.
pub const SUMMARY: &str = "summary.csv";
/// What was run, and how it ended.
pub const RECORD: &str = "run.json";
/// The page of plots and playback.
pub const REPORT: &str = "report.html";
/// What the report's playback is made from.
pub const PLAYBACK: &str = "playback.bin";
/// The checkpoint of a single run, or of a batch of runs as a whole.
pub const CHECKPOINT: &str = "checkpoint.bin";
/// The folder for the checkpoints of a batch's runs.
pub const CHECKPOINTS: &str = "checkpoints";
/// Where earlier results wait until those that replace them are whole.
pub const REPLACED: &str = ".replaced";
pub(crate) const LOCK: &str = ".lock";
/// Ends the name of a file that is not yet whole.
pub(crate) const PARTIAL: &str = ".partial";

/// The checkpoint of one run of a batch.
pub fn job_checkpoint(job: u64) -> PathBuf {
    Path::new(CHECKPOINTS).join(format!("{job}.bin"))
}

/// What the names of one run's files start with.
fn stem(word: &str, job: u64) -> String {
    if job == 0 { word.to_owned() } else { format!("{word}-run{job}") }
}

impl Format {
    /// The name of a job's file to open.
    pub fn file(self, job: u64) -> String {
        let (word, extension) = match self {
            Self::Csv => ("trajectory", "csv"),
            Self::Gsd => ("trajectory", "gsd"),
            Self::Xyz => ("trajectory", "xyz"),
            Self::Vtk => ("trajectory", "pvd"),
            Self::Lineage => ("lineage", "csv"),
            Self::Bonds => ("bonds", "csv"),
        };
        format!("{}.{extension}", stem(word, job))
    }
}

/// The folder of a run's VTK series.
pub(crate) fn series_folder(job: u64) -> String {
    stem("trajectory", job) + "-vtk"
}

/// The list of a run's `.vti` files.
pub(crate) fn field_series(job: u64) -> String {
    stem("fields", job) + ".pvd"
}

/// The checkpoints in a folder, relative to it.
pub fn checkpoints(folder: &Path) -> Vec<PathBuf> {
    let mut files = numbered_files(folder, CHECKPOINTS, ".bin");
    files.extend([CHECKPOINT.into(), format!("{CHECKPOINT}{PARTIAL}").into()]);
    files
}

/// The runs of a batch that have a checkpoint of their own, in order.
pub fn jobs_with_checkpoints(folder: &Path) -> Vec<u64> {
    let job = |name: String| name.strip_suffix(".bin")?.parse().ok();
    let mut jobs: Vec<_> = list(&folder.join(CHECKPOINTS)).filter_map(job).collect();
    jobs.sort_unstable();
    jobs
}

/// The files in a folder that a run of this plan writes, relative to it. Some may not exist.
pub fn run_files(folder: &Path, plan: &Plan) -> Vec<PathBuf> {
    let mut files = checkpoints(folder);
    let formats = &plan.output.trajectories;
    for name in list(folder) {
        let job = Some(job_named_in(&name)).filter(|&job| job < plan.jobs());
        let is_written = match name.strip_suffix(PARTIAL).unwrap_or(&name) {
            COUNTS | RECORD | PLAYBACK => true,
            MEASURES => !plan.measures.is_empty(),
            SUMMARY => plan.runs.is_some(),
            REPORT => plan.output.report,
            _ => job.is_some_and(|job| {
                formats.iter().any(|format| name == format.file(job))
                    || formats.contains(&Format::Vtk) && name == field_series(job)
            }),
        };
        if is_written {
            files.push(name.into());
        } else if formats.contains(&Format::Vtk) && job.is_some_and(|job| name == series_folder(job)) {
            files.extend([".vtu", ".vti"].into_iter().flat_map(|end| numbered_files(folder, &name, end)));
        }
    }
    files
}

/// The inner folder that keeps what another release wrote.
pub fn kept_from(release: &str) -> String {
    let is_plain = |letter: &char| letter.is_ascii_alphanumeric() || *letter == '.';
    format!("release-{}", release.chars().filter(is_plain).collect::<String>())
}

/// The run whose file a name might be.
fn job_named_in(name: &str) -> u64 {
    let number = |(_, rest): (&str, &str)| rest.split(['.', '-']).next()?.parse().ok();
    name.split_once("-run").and_then(number).unwrap_or(0)
}

fn numbered_files(folder: &Path, inner: &str, extension: &str) -> Vec<PathBuf> {
    let is_numbered = |name: &String| {
        let whole = name.strip_suffix(PARTIAL).unwrap_or(name);
        // A sample's images for further grids have a second number.
        let is_number = |number: &str| number.parse::<u64>().is_ok();
        whole.strip_suffix(extension).is_some_and(|numbers| numbers.splitn(2, '-').all(is_number))
    };
    list(&folder.join(inner)).filter(is_numbered).map(|name| Path::new(inner).join(name)).collect()
}

fn list(folder: &Path) -> impl Iterator<Item = String> + use<> {
    fs::read_dir(folder).into_iter().flatten().filter_map(|entry| entry.ok()?.file_name().into_string().ok())
}
