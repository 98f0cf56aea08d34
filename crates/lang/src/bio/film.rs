//! Parses `thickness(X in region)` and its like.

use bioscape_model::Structure;

use super::sense::selector;
use crate::problems::Outcome;
use crate::syntax::{Formula, Sense};
use crate::text::cursor::Cursor;

/// The measure of a film that this name and the bracket after it ask for, unless a `function` hides it.
pub fn structure(cursor: &Cursor) -> Option<Structure> {
    let word = cursor.word(0);
    let named = Structure::ALL.into_iter().find(|structure| structure.name() == word);
    named.filter(|_| cursor.word(1) == "(" && !cursor.context.functions.contains(word))
}

pub fn sense(cursor: &mut Cursor, structure: Structure) -> Outcome<Formula> {
    let (start, name) = (cursor.advance(), structure.name());
    let usage =
        format!("as in `{name}(Cell)` or `{name}(Cell in dish)`; an `observe` can join several entities");
    let members = cursor.bracketed(&usage, |cursor| selector(cursor, &usage))?;
    Ok(Formula::sense(Sense::Film(structure, members), cursor.since(start)))
}
