//! The `.bio` and `.spi` languages: text to a checked [`Model`], or diagnostics. This crate does no I/O:
//! the caller of [`Source::with_files`] reads the files that a model names.
//!
//! Both languages become the one tree in `syntax`, which `check` lowers to the model. [`convert`] prints that
//! tree, so a converted model is the same model.

mod bio;
mod builtins;
mod census;
mod check;
mod columns;
mod files;
mod given;
mod implications;
mod limits;
mod measurements;
mod names;
mod order;
mod physics;
mod problems;
mod recompile;
mod scope;
mod spi;
mod start;
mod syntax;
mod text;
mod units;

use bioscape_model::{Diagnostic, Model, Semantics};

pub use check::{UNNAMED_SEMANTICS, starts_empty};
pub use files::Unread;
pub use given::{Purpose, parse_value};
pub use implications::{implications, implications_of_flows};
pub use limits::MAX_FILE_BYTES;
pub use measurements::{Measurements, measurements, settings};
pub use text::dialect::Dialect;
pub use text::number::{parse_number, split_unit};
pub use text::render::render;
pub use text::source::Source;

use problems::Problems;

/// What the command line or a caller sets in place of the model's own text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overrides {
    /// Values for `param`s, or for the top-level numeric `val`s of a `.spi` model. The last for a name wins.
    pub parameters: Vec<(String, f64)>,
    /// In place of `set semantics`.
    pub semantics: Option<Semantics>,
    /// In place of `set until`.
    pub until: Option<f64>,
    /// In place of `set tick`.
    pub tick: Option<f64>,
    /// In place of `set sample`.
    pub sample: Option<f64>,
    /// In place of `set seed`.
    pub seed: Option<u64>,
    /// Makes solid the shapes that are otherwise only drawn, as those of a `.spi` model are.
    pub solid: bool,
    /// Halves the spacing of every grid.
    pub halves_spacing: bool,
    /// In place of `set overlap`.
    pub overlap: Option<f64>,
}

/// A model that can run.
#[derive(Clone, Debug, PartialEq)]
pub struct Compiled {
    /// The model.
    pub model: Model,
    /// Where it may not do what was meant.
    pub warnings: Vec<Diagnostic>,
}

/// Checks a model and lowers it. The errors are in the order of the text.
pub fn compile(source: &Source, overrides: &Overrides) -> Result<Compiled, Vec<Diagnostic>> {
    with_deep_stack(|| {
        let mut problems = Problems::default();
        let program = parse(source, &mut problems)?;
        let mut model = check::check(source, &program, overrides, &mut problems);
        let warnings = problems.finish()?;
        recompile::provide(&mut model, source, program, overrides);
        Ok(Compiled { model, warnings })
    })
}

/// Finds only the faults that no [`Overrides`] can mend: those of syntax, names, kinds and arities.
pub fn check_text(source: &Source) -> Result<(), Vec<Diagnostic>> {
    with_deep_stack(|| well_formed(source).map(drop))
}

/// Writes a `.spi` model as a `.bio` model that compiles to the same [`Model`], but for places in the text.
pub fn convert(source: &Source) -> Result<String, Vec<Diagnostic>> {
    if source.dialect == Dialect::Bio {
        return Err(vec![Diagnostic::error(
            None,
            "this is not a .spi model",
            "only .spi models are converted",
        )]);
    }
    with_deep_stack(|| {
        let converted =
            Source::new(&source.name, &bio::print::print(&source.text, &well_formed(source)?), Dialect::Bio);
        // Local values are written out where they are used, which can take a model past a limit.
        match well_formed(&converted) {
            Ok(_) => Ok(converted.text),
            Err(errors) => {
                let message = format!("the converted model could not be read back: {}", errors[0].message);
                Err(vec![Diagnostic::error(None, message, "run the .spi file as it is")])
            }
        }
    })
}

fn well_formed(source: &Source) -> Result<syntax::Program, Vec<Diagnostic>> {
    let mut problems = Problems::ignoring_values();
    let program = parse(source, &mut problems)?;
    check::check(source, &program, &Overrides::default(), &mut problems);
    problems.finish().map(|_| program)
}

/// The tree, with the faults of its syntax left in `problems` if the rest of it is still worth checking.
fn parse(source: &Source, problems: &mut Problems) -> Result<syntax::Program, Vec<Diagnostic>> {
    limits::check_file_size(source.text.len()).map_err(|error| vec![error])?;
    let program = match source.dialect {
        Dialect::Bio => bio::parse(source, problems),
        Dialect::Spi => spi::parse(source, problems),
    };
    program.ok_or_else(|| problems.take_errors())
}

/// Does recursive work, and drops its trees, on a stack that holds the deepest nesting whatever the caller's is.
fn with_deep_stack<T: Send>(
    work: impl FnOnce() -> Result<T, Vec<Diagnostic>> + Send,
) -> Result<T, Vec<Diagnostic>> {
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(limits::STACK_BYTES).spawn_scoped(scope, work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(error) => {
                let message = format!("no thread could be started to read the model: {error}");
                Err(vec![Diagnostic::error(None, message, "free some memory and try again")])
            }
        }
    })
}
