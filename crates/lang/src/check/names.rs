//! Declares the members of each `names`, and the functions that its table gives.

use std::sync::Arc;

use bioscape_files::Cell;
use bioscape_model::{Curve, Operation};

use super::globals::declare;
use super::kinds::Kinds;
use super::notes::{Function, Postfix};
use super::{Checker, Global};
use crate::files::PlacedTable;
use crate::problems::{Outcome, Reported};
use crate::syntax::{Column, Item, Members, Name, Names};
use crate::text::normal_form;
use crate::units::Dimension;

impl Checker<'_> {
    /// Comes after the other functions are declared, and before any formula is lowered.
    pub(super) fn declare_names(&mut self) {
        let mut tables = Vec::new();
        for (item, _) in &self.program.items {
            let Item::Names(Names { name, members }) = item else { continue };
            let listed = match members {
                Members::Listed(listed) => Ok(listed.clone()),
                Members::Table(columns, path) => {
                    let headers: Vec<_> =
                        [name].into_iter().chain(columns.iter().map(|it| &it.header)).collect();
                    let table = self.cells_of(path, &headers, 1);
                    let listed = table.clone().and_then(|table| self.names_in(&table, name));
                    tables.push((self.names.sets.len(), columns, path, headers, listed.clone().and(table)));
                    listed
                }
            };
            self.has_unread_names |= listed.is_err();
            self.declare_set(name, &listed.unwrap_or_default());
        }
        // A cell may hold a name of any set.
        for (set, columns, path, headers, table) in tables {
            self.define_functions(set, columns, table.map(|table| (table, path, &headers[..])));
        }
    }

    fn declare_set(&mut self, name: &Name, members: &[Name]) {
        let set = self.names.sets.len();
        declare(&mut self.sets, name, set, self.source, self.problems);
        for (index, member) in members.iter().enumerate() {
            declare(&mut self.globals, member, Global::Name(set, index), self.source, self.problems);
        }
        self.names.add(members.iter().map(|member| member.text.clone()).collect());
    }

    /// Those in the first column.
    fn names_in(&mut self, placed: &PlacedTable, header: &Name) -> Outcome<Vec<Name>> {
        self.problems.spend(placed.spans.len(), header.span)?;
        let name = |(row, &span): (&bioscape_files::Row, _)| match &row.cells[0] {
            Cell::Word(word) if !word.is_empty() => Ok(Name { text: normal_form(word), span }),
            Cell::Word(_) => Err(self.problems.error(
                span,
                format!("the cell in column `{}` is empty", header.text),
                "fill in a name",
            )),
            Cell::Number(_) | Cell::Seconds(_) => {
                let message = format!("the name in column `{}` is a number", header.text);
                let hint = "another table could not tell it from one: put a letter in front, as in `B168`";
                Err(self.problems.error(span, message, hint))
            }
        };
        placed.table.rows.iter().zip(&placed.spans).map(name).collect()
    }

    fn define_functions(
        &mut self,
        set: usize,
        columns: &[Column],
        table: Outcome<(Arc<PlacedTable>, &Name, &[&Name])>,
    ) {
        let read = table.and_then(|(table, path, headers)| self.numbers_of(table, path, headers, 1));
        for (index, Column { name, header }) in columns.iter().enumerate() {
            let body = read.as_ref().or(Err(Reported)).and_then(|read| {
                let mut body = Postfix::default();
                body.push(Operation::Variable(0), Kinds::NUMBER, Dimension::Unknown, name.span);
                let list = Curve::list(read.numbers[index].values.iter().copied());
                self.look_up(list, read.dimension(index), name.span, &mut body).map(|()| body)
            });
            self.clues.columns_of_sets.insert(self.functions.len(), (set, header.span));
            declare(&mut self.function_names, name, self.functions.len(), self.source, self.problems);
            self.functions.push(Function { arity: 1, body });
        }
    }
}
