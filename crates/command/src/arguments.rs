//! The commands and their flags. The comments here are the help.

use std::path::PathBuf;

use bioscape_library::{Device, Format, Semantics, internal};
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
    Sweep(Sweep),
    /// Run a model again with a finer tick, grid and overlap, and say what moves
    Converge(Converge),
    /// Carry on a stopped or finished run, in place
    Resume(Resume),
    /// Write a folder's report.html again
    Report(Report),
    /// Draw a folder's counts or measures as SVG or PNG
    Plot(Plot),
    /// Draw a run in 3D, as a picture or a movie
    Render(Render),
    /// Write what a confocal microscope would see, as an OME-TIFF
    Stack(Stack),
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
    /// List the processor and the graphics cards, as --device names them
    Devices,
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
    /// What runs it: cpu, gpu, or gpu:N from `bioscape devices`
    #[arg(long, value_parser = values::device, default_value = "cpu")]
    pub device: Device,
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
    /// Show the report in the browser, where it follows the run
    #[arg(long, conflicts_with = "no_report")]
    pub open: bool,
    /// Save the state each time that this much model time has passed, and at the end
    #[arg(long, value_name = "T", value_parser = values::interval)]
    pub checkpoint_every: Option<Time>,
    #[command(flatten)]
    pub machine: Machine,
}

#[derive(Args)]
pub struct Sweep {
    #[command(flatten)]
    pub run: Run,
    /// Run the rows of this table, whose headers are parameters, and not every combination
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub table: Option<PathBuf>,
}

#[derive(Args)]
pub struct Converge {
    #[command(flatten)]
    pub setup: Setup,
    /// The folder for the table and the page [default: NAME-convergence]
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub output: Option<PathBuf>,
    /// Replace those that the folder holds
    #[arg(long)]
    pub force: bool,
    /// The runs of each ensemble [default: 8]
    #[arg(long, value_name = "N", value_parser = values::count)]
    pub runs: Option<u64>,
    /// The counts or measures to compare [default: all]
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    pub columns: Vec<String>,
    /// How far a column may move, as in 0.05 or 5%
    #[arg(long, value_name = "SHARE", value_parser = values::share, default_value = "5%")]
    pub tolerance: f64,
    /// Show the page in the browser
    #[arg(long)]
    pub open: bool,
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
    /// What runs it: cpu, gpu, or gpu:N from `bioscape devices` [default: the run's own]
    #[arg(long, value_parser = values::device)]
    pub device: Option<Device>,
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
    /// Show it in the browser
    #[arg(long)]
    pub open: bool,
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
pub struct Shot {
    /// The folder that `run` wrote
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: PathBuf,
    /// The time of a sample [default: the last]
    #[arg(long, value_name = "T", value_parser = values::time)]
    pub time: Option<Time>,
    /// Replace the file if it exists
    #[arg(long)]
    pub force: bool,
    /// Print only errors and warnings
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Render {
    /// The file to write: a .png, or a movie as .gif or .mp4 [default: DIR/render.png]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// kind, founder, clump, tension, x, y, z, an argument or a sense [default: kind]
    #[arg(long, alias = "color", value_name = "BY")]
    pub colour: Option<String>,
    /// top, side, 3d, or the degrees round and above, as in 30,20
    #[arg(long, allow_hyphen_values = true)]
    pub view: Option<String>,
    /// Cut away what lies in front of a plane, as in x=20
    #[arg(long, value_name = "AXIS=PLACE")]
    pub slice: Option<String>,
    /// In pixels [default: 1600x1200, and 800x600 for a movie]
    #[arg(long, value_name = "WxH")]
    pub size: Option<String>,
    /// Show a slice of this field or flow under the entities
    #[arg(long, value_name = "NAME")]
    pub field: Option<String>,
    /// Leave out kinds, spaces, walls, bonds, legend or time
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    pub hide: Vec<String>,
    /// white, dark or clear [default: white]
    #[arg(long, value_name = "NAME")]
    pub background: Option<String>,
    #[command(flatten)]
    pub shot: Shot,
}

#[derive(Args)]
pub struct Stack {
    /// The file to write [default: DIR/stack.ome.tif]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The edges of a voxel, in the model's unit of length
    #[arg(long, value_name = "X,Y,Z", value_parser = values::numbers::<3>)]
    pub voxel: [f64; 3],
    /// Blur it, by these full widths at half height
    #[arg(long, value_name = "ACROSS,ALONG", value_parser = values::numbers::<2>)]
    pub psf: Option<[f64; 2]>,
    /// Write the id of each voxel's body, plus 1
    #[arg(long)]
    pub labels: bool,
    #[command(flatten)]
    pub shot: Shot,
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
