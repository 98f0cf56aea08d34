//! Finds recursion that passes no prefix and does not end, as far as that is known before the run.

use bioscape_model::{Effect, Value};

use super::Checker;
use super::rows::check_rows;
use crate::census::Census;
use crate::order::needs_first;
use crate::syntax::{Definition, Name, Term, TermKind};

impl Checker<'_> {
    /// A circle of calls with no condition and no count on the way never ends, whatever the arguments.
    pub(super) fn refuse_endless_recursion(&mut self, definitions: &[&Definition]) {
        let mut calls = vec![Vec::new(); definitions.len()];
        for (definition, calls) in definitions.iter().zip(&mut calls) {
            self.certain_calls(&definition.body, calls);
        }
        for (_, name) in needs_first(&calls).1 {
            let message = format!("`{}` unfolds into itself for ever", name.text);
            let hint = "recursion that passes no prefix must end: guard it, as in `if n > 0 then P(n - 1)`";
            self.problems.error(name.span, message, hint);
        }
    }

    fn certain_calls<'t>(&self, term: &'t Term, found: &mut Vec<(usize, &'t Name)>) {
        match &term.kind {
            TermKind::Call(name, _) => {
                found.extend(self.definitions.get(&name.text).map(|&(index, _)| (index, name)))
            }
            TermKind::Parallel(parts) => parts.iter().for_each(|part| self.certain_calls(part, found)),
            TermKind::Located(body, _) | TermKind::Along(body, _) | TermKind::New(_, _, body) => {
                self.certain_calls(body, found)
            }
            _ => {}
        }
    }

    /// Unfolds each `run`, and each continuation that does not depend on its frame.
    pub(super) fn unfold_what_is_known(&mut self) {
        let model = &self.model;
        let mut census = Census::new(model);
        for (index, action) in model.actions.iter().enumerate() {
            match &action.effect {
                Effect::Run(rows) if self.tables.contains(&index) => {
                    check_rows(self.source, rows, &mut census, self.problems)
                }
                Effect::Run(process) => {
                    let _ = self.problems.tested(census.visit(process, action.span, &[], &mut |_, _, _| {}));
                }
                _ => {}
            }
        }
        let continuations = self.continuations.iter().map(|&(state, branch, length)| {
            let branch = &model.states[state].branches[branch];
            (&branch.continuation, branch.span, length)
        });
        let mut frame = Vec::new();
        for (process, span, length) in continuations {
            frame.resize(length, Value::Number(0.0));
            let _ = self.problems.tested(census.visit(process, span, &frame, &mut |_, _, _| {}));
        }
    }
}
