//! Tables that are given beside a model: measurements to fit it to, and settings to sweep.

use bioscape_files::{Error, Wanted};
use bioscape_model::{Diagnostic, Meaning, Model};

use crate::columns::{Column, Vocabulary};
use crate::problems::Problems;
use crate::{Source, check, parse, with_deep_stack};

/// Columns of measurements, in a model's units.
pub struct Measurements {
    /// The line of each row.
    pub lines: Vec<usize>,
    /// The numbers of each column. A gap is NaN.
    pub columns: Vec<Vec<f64>>,
    /// What may not have been read as it was meant.
    pub doubts: Vec<Error>,
}

/// The outer error is the model's, and the inner the table's.
type Read<T> = Result<Result<T, Error>, Vec<Diagnostic>>;

/// Reads the columns with some headers. Each is given with the parameter, count or measure that it stands for, but the
/// first is the time.
pub fn measurements(source: &Source, bytes: &[u8], columns: &[(&str, &str)]) -> Read<Measurements> {
    with_outline(source, |model, vocabulary| read(model, vocabulary, bytes, columns, true))
}

/// Reads a table each column of which is a parameter. It gives their names too.
pub fn settings(source: &Source, bytes: &[u8]) -> Read<(Vec<String>, Measurements)> {
    with_outline(source, |model, vocabulary| {
        let names: Vec<_> = model.parameters.iter().map(|(name, _)| name.as_str()).collect();
        let mut columns = Vec::new();
        // pandas and R write their row numbers under an empty header.
        for header in bioscape_files::headers(bytes, &names)?.iter().filter(|header| !header.is_empty()) {
            let bare = header.split(['(', '[']).next().unwrap_or(header).trim();
            let is_named = |name: &&&str| **name == bare;
            let name =
                names.iter().find(is_named).or(names.iter().find(|name| name.eq_ignore_ascii_case(bare)));
            let name = *name.ok_or_else(|| Error {
                cause: format!("the model has no parameter {}", bioscape_files::quoted(bare)),
                hint: format!("take that column out, or name it one of {}", names.join(", ")),
                line: None,
            })?;
            columns.push((name, name));
        }
        let names = columns.iter().map(|column| column.0.to_owned()).collect();
        Ok((names, read(model, vocabulary, bytes, &columns, false)?))
    })
}

fn with_outline<T: Send>(
    source: &Source,
    work: impl FnOnce(&Model, Vocabulary) -> T + Send,
) -> Result<T, Vec<Diagnostic>> {
    with_deep_stack(|| {
        let mut problems = Problems::ignoring_values();
        let program = parse(source, &mut problems)?;
        let outline = check::outline(source, &program, None, &mut problems);
        problems.finish()?;
        Ok(work(&outline.model, Vocabulary { units: outline.units.as_ref(), names: &outline.names }))
    })
}

/// A table over time has that first, and may have gaps and a footer.
fn read(
    model: &Model,
    vocabulary: Vocabulary,
    bytes: &[u8],
    columns: &[(&str, &str)],
    is_over_time: bool,
) -> Result<Measurements, Error> {
    let headers: Vec<_> = columns.iter().map(|&(header, _)| header).collect();
    let is_unit = &|_, word: &str| vocabulary.is_unit(word);
    let table =
        bioscape_files::table(bytes, Wanted { headers: &headers, is_unit, may_have_footer: is_over_time })?;
    let lines = table.rows.iter().map(|row| row.line).collect();
    let mut read = Measurements { lines, columns: Vec::new(), doubts: table.doubts.clone() };
    for (index, &(header, name)) in columns.iter().enumerate() {
        let wanted = if index == 0 && is_over_time {
            model.units.as_ref().map(|it| it.time.as_str())
        } else {
            unit_of(model, name)
        };
        let numbers = vocabulary.numbers(&Column {
            table: &table,
            index,
            header,
            may_have_gaps: is_over_time,
            wanted,
        })?;
        read.columns.push(numbers.values);
        read.doubts.extend(numbers.doubt);
    }
    Ok(read)
}

/// That of a measure, a count or a parameter, if it is known.
fn unit_of<'a>(model: &'a Model, name: &str) -> Option<&'a str> {
    if model.columns.iter().any(|column| column.name == name) {
        return Some("1");
    }
    let measures = model.measures.iter().map(|measure| &measure.name).zip(&model.legend.measures);
    let parameters = model.parameters.iter().map(|(name, _)| name).zip(&model.legend.parameters);
    match measures.chain(parameters).find(|(known, _)| *known == name)?.1 {
        Meaning::Measured { own, .. } => Some(own),
        Meaning::Plain | Meaning::Named(_) => None,
    }
}
