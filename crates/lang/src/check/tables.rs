//! Reads the columns of the tables that a model names, and lowers `curve`.

use std::sync::Arc;

use bioscape_files::{Error, Wanted};
use bioscape_model::{Binary, Curve, Operation, Span, Unary};

use super::Checker;
use super::kinds::Kinds;
use super::notes::Postfix;
use crate::columns::{Column, Numbers, Vocabulary};
use crate::files::PlacedTable;
use crate::problems::{Outcome, Reported};
use crate::syntax::{self, Name};
use crate::units::Dimension;

/// Columns of a table, in the model's units.
pub struct Columns {
    pub table: Arc<PlacedTable>,
    pub numbers: Vec<Numbers>,
}

impl Columns {
    pub fn dimension(&self, column: usize) -> Dimension {
        self.numbers[column].unit.as_ref().map_or(Dimension::Unknown, |&(powers, _)| Dimension::Known(powers))
    }
}

impl Checker<'_> {
    pub(super) fn columns_of(&mut self, path: &Name, headers: &[&Name]) -> Outcome<Columns> {
        let table = self.cells_of(path, headers, 0)?;
        self.numbers_of(table, path, headers, 0)
    }

    /// The first so many columns hold words.
    pub(super) fn cells_of(
        &mut self,
        path: &Name,
        headers: &[&Name],
        words: usize,
    ) -> Outcome<Arc<PlacedTable>> {
        let file = self.source.file(path, self.problems)?;
        let vocabulary = Vocabulary { units: None, names: &self.names };
        let headers: Vec<_> = headers.iter().map(|header| header.text.as_str()).collect();
        let is_unit = &|column: usize, word: &str| column >= words && vocabulary.is_unit(word);
        file.table(Wanted { headers: &headers, is_unit, may_have_footer: false }, path, self.problems)
    }

    /// Those of the columns from an index on.
    pub(super) fn numbers_of(
        &mut self,
        table: Arc<PlacedTable>,
        path: &Name,
        headers: &[&Name],
        first: usize,
    ) -> Outcome<Columns> {
        let file = self.source.file(path, self.problems)?;
        let vocabulary =
            Vocabulary { units: self.units.as_ref().or(Err(Reported))?.as_ref(), names: &self.names };
        let mut numbers = Vec::new();
        for (index, name) in headers.iter().enumerate().skip(first) {
            let column =
                Column { table: &table.table, index, header: &name.text, may_have_gaps: false, wanted: None };
            let mut read =
                vocabulary.numbers(&column).map_err(|error| file.report(error, path, self.problems))?;
            if let Some(doubt) = read.doubt.take().filter(|_| !self.clues.knows(name)) {
                let (span, Error { cause, hint, .. }) = file.placed(doubt, path);
                self.problems.warn(span, cause, hint);
            }
            self.clues.note_column(name, &read);
            numbers.push(read);
        }
        Ok(Columns { table, numbers })
    }

    /// Replaces the last operand with the curve's value there.
    pub(super) fn push_curve(&mut self, written: &syntax::Curve, postfix: &mut Postfix) -> Outcome<()> {
        let syntax::Curve { path, headers, span } = written;
        let columns = self.columns_of(path, &headers.each_ref())?;
        self.problems.spend(columns.table.spans.len(), *span)?;
        if let (Dimension::Known(needed), Some(given)) = (columns.dimension(0), postfix.operands.last()) {
            given.dimension.fit(needed).map_err(|clash| self.report_clash(clash, given.span))?;
        }
        let points = columns.numbers[0].values.iter().zip(&columns.numbers[1].values).map(|(&x, &y)| [x, y]);
        self.look_up(Curve::through(points.collect()), columns.dimension(1), *span, postfix)
    }

    /// Applies a curve whose values have a dimension.
    pub(super) fn look_up(
        &mut self,
        curve: Curve,
        dimension: Dimension,
        span: Span,
        postfix: &mut Postfix,
    ) -> Outcome<()> {
        self.apply(Operation::Unary(Unary::Curve(curve)), span, postfix)?;
        if let Dimension::Known(_) = dimension {
            // Only a number keeps its dimension when a function is written out.
            postfix.push(Operation::Number(0.0), Kinds::NUMBER, dimension, span);
            self.apply(Operation::Binary(Binary::Add), span, postfix)?;
        }
        Ok(())
    }
}
