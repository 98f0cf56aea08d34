//! The commands and their flags. The comments here are the help.

use std::path::PathBuf;

use bioscape_library::{Format, Semantics, internal};
use clap::{Args, Parser, Subcommand, ValueHint};

use crate::values::{self, Assignment, Time};

/// Simulates entities that have a shape, move in 3D, react within a radius and never overlap
#[derive(Parser)]
#[command(name = "bioscape", bin_name = "bioscape", version, arg_required_else_help = true)]
#[command(after_help = "To start:\n  bioscape example bacterium\n  bioscape run bacterium.bio")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a model, and write its results into a folder
    Run(Run),
    /// Find a model's faults, and say what physics it implies
    Check(Setup),
    /// Run a model for every combination of parameter values, as in -p dose=0,10,100
    Sweep(Run),
    /// Carry on a stopped or finished run, in place
    Resume(Resume),
    /// Write a folder's report.html again
    Report(Report),
    /// Draw a folder's counts or measures as SVG or PNG
    Plot(Plot),
    /// Print a .spi model as a .bio model
    Convert {
        /// The .spi file
        #[arg(value_hint = ValueHint::FilePath)]
        model: PathBuf,
        /// Write it to this file instead
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Replace the file if it exists
        #[arg(long)]
        force: bool,
    },
    /// List the bundled models, or write one to a file
    Example(Example),
    /// Print the script that completes commands in a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Setup {
    /// The .bio or .spi file
    #[arg(value_hint = ValueHint::FilePath)]
    pub model: PathBuf,
    /// Give a parameter a value; in a sweep, several, with commas between
    #[arg(short = 'p', long = "param", value_name = "NAME=VALUE", value_parser = values::assignment)]
    pub parameters: Vec<Assignment>,
    /// When a reaction takes hold of its reactants
    #[arg(long, value_parser = values::one_of(&internal::SEMANTICS), ignore_case = true)]
    pub semantics: Option<Semantics>,
    /// When the run ends
    #[arg(long, value_name = "T", value_parser = values::time)]
    pub until: Option<Time>,
    /// The time between moves
    #[arg(long, value_name = "DT", value_parser = values::interval)]
    pub tick: Option<Time>,
    /// The time between samples
    #[arg(long, value_name = "DT", value_parser = values::interval)]
    pub sample: Option<Time>,
    /// Fix the random numbers [default: drawn, and recorded]
    #[arg(long, value_name = "N", value_parser = values::whole)]
    pub seed: Option<u64>,
    /// Make the shapes of a .spi model take room
    #[arg(long)]
    pub solid: bool,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub setup: Setup,
    /// The folder for the results [default: a new one, named after the model]
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub output: Option<PathBuf>,
    /// Replace the results that the folder holds, and leave its other files
    #[arg(long)]
    pub force: bool,
    /// Make this many runs (of each setting), and a summary of them
    #[arg(long, value_name = "N", value_parser = values::count)]
    pub runs: Option<u64>,
    /// Write every entity at every sample; lineage is every birth and end
    #[arg(long, value_name = "FORMAT,...", value_delimiter = ',', ignore_case = true)]
    #[arg(value_parser = values::one_of(&internal::FORMATS))]
    pub trajectory: Vec<Format>,
    /// Write no report.html
    #[arg(long)]
    pub no_report: bool,
    /// Save the state each time that this much model time has passed, and at the end
    #[arg(long, value_name = "T", value_parser = values::interval)]
    pub checkpoint_every: Option<Time>,
    #[command(flatten)]
    pub machine: Machine,
}

#[derive(Args)]
pub struct Machine {
    /// Use this many threads; the results are the same [default: one for each core]
    #[arg(long, value_name = "N", value_parser = values::threads)]
    pub threads: Option<usize>,
    /// Stop a run that has more entities than this [default: what fits in memory]
    #[arg(long, value_name = "N", value_parser = values::count)]
    pub max_entities: Option<u64>,
    /// Print only errors
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Resume {
    /// The folder that `run` or `sweep` wrote
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: PathBuf,
    /// A new end
    #[arg(long, value_name = "T", value_parser = values::time)]
    pub until: Option<Time>,
    #[command(flatten)]
    pub machine: Machine,
}

#[derive(Args)]
pub struct Report {
    /// The folder that `run` or `sweep` wrote
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: PathBuf,
    /// Leave out the 3D playback, for which a run that had no report must be made again
    #[arg(long)]
    pub no_playback: bool,
    /// Print only errors
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Plot {
    /// The folder that `run` or `sweep` wrote
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: PathBuf,
    /// The file to write, ending in .svg or .png [default: DIR/counts.svg]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The counts or measures to draw [default: all counts; in a sweep, the first that varies]
    #[arg(long, value_name = "NAME,...")]
    pub columns: Vec<String>,
    /// Put the values on a logarithmic scale
    #[arg(long)]
    pub log: bool,
    /// A line above the figure
    #[arg(long)]
    pub title: Option<String>,
    /// The label of the time axis [default: Time, and the model's unit]
    #[arg(long, value_name = "TEXT")]
    pub x_label: Option<String>,
    /// The label of the vertical axis
    #[arg(long, value_name = "TEXT")]
    pub y_label: Option<String>,
}

#[derive(Args)]
pub struct Example {
    /// The model to write; with none, they are listed
    pub name: Option<String>,
    /// The file to write, or - to print it [default: the model's name]
    #[arg(short, long, value_name = "FILE", requires = "name")]
    pub output: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long)]
    pub force: bool,
}
