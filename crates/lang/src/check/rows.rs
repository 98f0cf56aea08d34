//! Lowers `for ... run P` to a definition for `P`, and a call of it for each turn. That costs far less than a `P` for each.

use bioscape_model::{Definition, Diagnostic, Process, StateIndex, Value};

use super::Checker;
use super::kinds::Kinds;
use super::notes::Role;
use crate::Source;
use crate::census::Census;
use crate::problems::{Outcome, Problems};
use crate::syntax::{Formula, Loop, Name, Place, Region, Term, TermKind};

/// Faulty rows that are reported of one table. The rest are likely to be wrong in the same way.
const MOST_FAULTS: usize = 3;

/// Whether a `run` needs the variables of its `for`s before the run: in a region, or perhaps in a sense.
pub fn needs_constants(loops: &[Loop], term: &Term, region: Option<&Region>) -> bool {
    let variables: Vec<_> = loops.iter().flat_map(Loop::variables).map(|name| &name.text).collect();
    let uses_any = |region: &Region| {
        region.formulas().into_iter().flat_map(Formula::names).any(|name| variables.contains(&&name.text))
    };
    // A table may be long, and has a meaning of its own for a name in an aggregate.
    let is_table = matches!(loops, [Loop::Rows(..)]);
    let mut unread = vec![term];
    while let Some(term) = unread.pop() {
        let is_scattered = matches!(&term.kind, TermKind::Located(_, place) if matches!(&**place, Place::In(it) if uses_any(it)));
        if is_scattered || !is_table && term.formulas().iter().any(|it| it.senses().next().is_some()) {
            return true;
        }
        unread.extend(term.parts());
    }
    region.is_some_and(uses_any)
}

impl Checker<'_> {
    /// There is at least one `for`.
    pub(super) fn rows(&mut self, loops: &[Loop], term: &Term) -> Outcome<Process> {
        let variables: Vec<Name> = loops.iter().flat_map(Loop::variables).cloned().collect();
        let (outer, innermost) = (&loops[..loops.len() - 1], &loops[loops.len() - 1]);
        let (first, own) = (self.bindings.len(), innermost.variables().len());
        let (definition, mut calls, mut dimensions) = (self.model.definitions.len(), Vec::new(), Vec::new());
        let listed = self.repeat(outer, &mut |checker| {
            let (turns, bound) = (checker.turns(innermost)?, &checker.bindings[first..]);
            checker.problems.spend(turns.len() * bound.len(), innermost.span())?;
            dimensions =
                bound.iter().map(|it| it.dimension).chain((0..own).map(|it| turns.dimension(it))).collect();
            for turn in 0..turns.len() {
                let values = bound.iter().map(|it| it.value).chain((0..own).map(|it| turns.value(it, turn)));
                let row = turns.row(turn).or(bound.iter().rev().find_map(|binding| binding.row));
                let arguments = values.map(Into::into).collect();
                calls.push(Process::Call { definition, arguments, span: row.unwrap_or(term.span) });
            }
            Ok(())
        });
        self.bind(&variables, &vec![Kinds::NUMBER; variables.len()]);
        self.row_dimensions = dimensions;
        let body = self.as_role(Role::Run, |checker| checker.process(term));
        self.locals.truncate(0);
        self.row_dimensions.clear();
        let takes_channel = vec![false; variables.len()];
        self.model.definitions.push(Definition { name: "a turn of a `for`".to_owned(), takes_channel, body });
        if loops.iter().any(|it| matches!(it, Loop::Rows(..))) {
            self.tables.insert(self.model.actions.len());
        }
        listed.map(|()| Process::Parallel(calls))
    }
}

/// Unfolds each row, and blames its line for a number that comes out wrong.
pub fn check_rows(source: &Source, rows: &Process, census: &mut Census, problems: &mut Problems) {
    let faults = rows.parts().filter_map(|row| {
        let Process::Call { span, .. } = *row else { return None };
        let (model, mut fault) = (census.model, None);
        let mut tell = |state: StateIndex, frame: &[Value], _| {
            let form = model.states[state].geometry.form.as_ref();
            fault = fault.take().or_else(|| form?.shape(frame).err());
        };
        census.is_rough = false;
        let unfolded = census.visit(row, span, &[], &mut tell);
        Some((span, unfolded.err().or(fault.filter(|_| !census.is_rough))?))
    });
    for (row, Diagnostic { span, message, hint, .. }) in faults.take(MOST_FAULTS) {
        let place = source.on_line(span.unwrap_or(row));
        problems.bad_value(row, format!("this row does not fit the formula {place}, where {message}"), hint);
    }
}
