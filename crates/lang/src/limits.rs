//! Every limit on a model's text. Together they keep time and memory in proportion to the file.

use bioscape_model::Diagnostic;

/// The size of the largest model, with those that it uses.
pub const MAX_FILE_BYTES: usize = 16 << 20;
/// Files that a model names, in all.
pub const FILES: usize = 1_000;
/// Their size together. Decoded, they then still fit the range of a span.
pub const ALL_FILES_BYTES: usize = 512 << 20;
/// Names, numbers and signs in a file.
pub const TOKENS: usize = 4_000_000;
/// Characters in a name or a label.
pub const NAME_LENGTH: usize = 200;
/// Levels of brackets, prefixes and conditions.
pub const NESTING: u32 = 1_000;
/// Solids in a region, with named spaces written out.
pub const SOLIDS: usize = 1_000;
/// Parts of a model once its spaces, guards, local values and unnamed states are written out.
pub const PARTS: usize = 10_000_000;
/// Events and measures, once each `for` is written out. A run looks at all of them again and again.
pub const REPEATED: usize = 20_000;
/// Intervals between samples in a run.
pub const SAMPLES: f64 = 1e7;
/// Ticks in a run. Far beyond this, rounding would hide whether a time is a whole number of them.
pub const TICKS: f64 = 1e10;
/// Errors reported at once, and likewise warnings.
pub const DIAGNOSTICS: usize = 100;
/// Several times what an unoptimised build needs for [`NESTING`]. Only the pages that are touched cost memory.
pub const STACK_BYTES: usize = 64 << 20;

pub fn check_file_size(bytes: usize) -> Result<(), Diagnostic> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    Err(Diagnostic::error(
        None,
        format!("this file is larger than the limit of {} MiB for a model", MAX_FILE_BYTES >> 20),
        "check that it is a model; `1000 of X()` and a recursive `process` can stand for many lines",
    ))
}
