//! The syntax of `.bio` models.

mod action;
mod bond;
mod entity;
mod field;
mod film;
mod flow;
mod formula;
mod item;
mod keywords;
mod link;
mod loops;
pub mod print;
mod region;
mod sense;
mod term;

use std::collections::{HashSet, VecDeque};
use std::path::Path;

use bioscape_model::Span;

use crate::files::File;
use crate::problems::{Outcome, Problems};
use crate::syntax::{Item, Name, Program};
use crate::text::cursor::{Context, Cursor};
use crate::text::dialect::Dialect;
use crate::text::lexer::{Kind, Token, tokenize};
use crate::text::normal_form;
use crate::text::source::Source;
pub use entity::refuse_repeat;
pub use formula::RESERVED;
use link::LinkedFile;

/// Reads a model and those that it uses, as one.
pub fn parse(source: &Source, problems: &mut Problems) -> Option<Program> {
    let mut context = Context::default();
    let texts = scan(source, &mut context, problems).ok()?;
    let (mut program, mut parts) = (Program::default(), Vec::new());
    for (path, tokens) in texts {
        let mut cursor = Cursor::new(source, tokens, problems);
        cursor.context = Context { path: path.clone(), ..context };
        parts.push(LinkedFile { path, items: items(&mut cursor, &mut program.unread) });
        context = cursor.context;
    }
    Some(Program { items: link::link(source, parts, problems).ok()?, read_of: context.read_of, ..program })
}

/// The path and the tokens of each file. It notes the names that hide a word of the language, in any of them.
fn scan(
    source: &Source,
    context: &mut Context,
    problems: &mut Problems,
) -> Outcome<Vec<(String, Vec<Token>)>> {
    let (mut scanned, mut seen, mut outcome) = (Vec::new(), HashSet::new(), Ok(()));
    let mut pending = VecDeque::from([("", &source.text, 0)]);
    while let Some((path, text, offset)) = pending.pop_front() {
        let (tokens, _) = tokenize(text, offset, Dialect::Bio, problems)?;
        let mut cursor = Cursor::new(source, tokens, problems);
        cursor.context.path = path.to_owned();
        while cursor.kind() != Kind::End {
            let (word, name) = (cursor.word(0), (cursor.word(2) == "(").then_some(cursor.word(1)));
            cursor.advance();
            match word {
                "function" => context.functions.extend(name.map(str::to_owned)),
                "entity" | "process" => context.definitions.extend(name.map(str::to_owned)),
                "names" => context.functions.extend(loops::functions_of_names(&cursor)),
                "field" => _ = context.fields.insert(cursor.word(0).to_owned()),
                "flow" if keywords::FLOW_CLAUSES.contains(&cursor.word(1)) => {
                    context.flows.insert(cursor.word(0).to_owned());
                }
                "use" if cursor.kind() == Kind::Text => {
                    match cursor.path("").and_then(|path| used(source, &path, cursor.problems)) {
                        Ok(file) if seen.insert(&file.path) => {
                            pending.push_back((&file.path, &file.text, file.offset))
                        }
                        Ok(_) => {}
                        Err(reported) => outcome = Err(reported),
                    }
                }
                _ => {}
            }
        }
        scanned.push((path.to_owned(), cursor.into_tokens()));
    }
    outcome.map(|()| scanned)
}

fn used<'a>(source: &'a Source, path: &Name, problems: &mut Problems) -> Outcome<&'a File> {
    let file = source.file(path, problems)?;
    let (cause, hint) = match file.foreign {
        Some(what) => (what, "save the model as plain text in UTF-8"),
        None if Dialect::of(Path::new(&file.path)) == Dialect::Spi => {
            ("a .spi model", "make a .bio model of it with `bioscape convert`, and use that")
        }
        None => return Ok(file),
    };
    Err(problems.error(path.span, format!("`{}` is {cause}", source.beside(&file.path)), hint))
}

/// Reads every item that it can, and goes on to the next after one that it cannot.
fn items(cursor: &mut Cursor, unread: &mut HashSet<String>) -> Vec<(Item, Span)> {
    let mut items = Vec::new();
    while cursor.kind() != Kind::End {
        let (position, start) = (cursor.position(), cursor.span());
        if let Ok(item) = item::item(cursor) {
            items.push((item, cursor.since(start)));
            continue;
        }
        let failure = cursor.position().max(position + 1);
        cursor.restart_at(position);
        while cursor.kind() != Kind::End && (cursor.position() < failure || !keywords::starts_item(cursor)) {
            unread.insert(normal_form(cursor.word(0)));
            cursor.advance();
        }
    }
    items
}
