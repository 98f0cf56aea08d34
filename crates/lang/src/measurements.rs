//! The tables of measurements that a model is fitted to.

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

/// Reads the columns with some headers. Each is given with the parameter, count or measure that it stands for, but the
/// first is the time. The outer error is the model's, and the inner the table's.
pub fn measurements(
    source: &Source,
    bytes: &[u8],
    columns: &[(&str, &str)],
) -> Result<Result<Measurements, Error>, Vec<Diagnostic>> {
    with_deep_stack(|| {
        let mut problems = Problems::ignoring_values();
        let program = parse(source, &mut problems)?;
        let outline = check::outline(source, &program, None, &mut problems);
        problems.finish()?;
        let vocabulary = Vocabulary { units: outline.units.as_ref(), names: &outline.names };
        Ok(read(&outline.model, vocabulary, bytes, columns))
    })
}

fn read(
    model: &Model,
    vocabulary: Vocabulary,
    bytes: &[u8],
    columns: &[(&str, &str)],
) -> Result<Measurements, Error> {
    let headers: Vec<_> = columns.iter().map(|&(header, _)| header).collect();
    let is_unit = &|_, word: &str| vocabulary.is_unit(word);
    let table = bioscape_files::table(bytes, Wanted { headers: &headers, is_unit, may_have_footer: true })?;
    let lines = table.rows.iter().map(|row| row.line).collect();
    let mut read = Measurements { lines, columns: Vec::new(), doubts: table.doubts.clone() };
    for (index, &(header, name)) in columns.iter().enumerate() {
        let wanted =
            if index == 0 { model.units.as_ref().map(|it| it.time.as_str()) } else { unit_of(model, name) };
        let numbers =
            vocabulary.numbers(&Column { table: &table, index, header, may_have_gaps: true, wanted })?;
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
