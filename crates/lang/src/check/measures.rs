//! Lowers `measure`s, and the families that a `for` makes of them.

use std::collections::HashSet;

use bioscape_model::{Family, Measure};

use super::Checker;
use super::notes::Role;
use crate::problems::Outcome;
use crate::syntax::{self, Name};

impl<'a> Checker<'a> {
    /// `headings` are those of all columns so far.
    pub(super) fn measure(
        &mut self,
        written: &'a syntax::Measure,
        headings: &mut HashSet<String>,
    ) -> Outcome<()> {
        let syntax::Measure { loops, name, value } = written;
        self.check_heading(name, "results", headings);
        let (first, mut members) = (self.model.measures.len(), Vec::new());
        self.repeat(loops, &mut |checker| {
            let labels: Vec<_> =
                checker.bindings.iter().filter_map(|binding| binding.label.clone()).collect();
            let text = labels.iter().fold(name.text.clone(), |text, label| format!("{text}[{label}]"));
            if !labels.is_empty() {
                checker.refuse_too_many(checker.model.measures.len(), "measures", name.span)?;
                checker.check_heading(&Name { text: text.clone(), span: name.span }, "results", headings);
                members.push((checker.model.measures.len(), labels));
            }
            let (value, _) = checker.as_role(Role::Population, |checker| checker.any_number(value))?;
            checker.model.measures.push(Measure { name: text, value });
            Ok(())
        })?;
        self.clues.measures.push((written, first..self.model.measures.len()));
        if !members.is_empty() {
            let variables = loops.iter().map(|it| it.variables()[0].text.clone()).collect();
            self.model.legend.families.push(Family { name: name.text.clone(), variables, members });
        }
        Ok(())
    }
}
