//! Models for SPiM and the original BioScape: parsed to a tree of their own, then translated to that of `.bio`.

mod parse;
mod translate;
mod tree;

use crate::problems::Problems;
use crate::syntax::Program;
use crate::text::dialect::Dialect;
use crate::text::lexer::tokenize;
use crate::text::source::Source;

/// None if there is any error: scopes run on from one declaration to the next, so the rest would mislead.
pub fn parse(source: &Source, problems: &mut Problems) -> Option<Program> {
    let (tokens, comments) = tokenize(&source.text, 0, Dialect::Spi, problems).ok()?;
    let file = parse::file(source, tokens, problems);
    if problems.has_errors() {
        return None;
    }
    let program = Program { comments, ..translate::file(&source.text, &file, problems) };
    (!problems.has_errors()).then_some(program)
}
