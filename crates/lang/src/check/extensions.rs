//! Adds the clauses and the branches of each `extend` to its entity.

use bioscape_model::{Entity, EntityIndex};

use super::Checker;
use crate::bio::refuse_repeat;
use crate::problems::{Outcome, Reported};
use crate::syntax::{Definition, Item, Name, TermKind};
use crate::text::counted;

impl<'a> Checker<'a> {
    pub(super) fn collect_extensions(&mut self) {
        self.extensions = vec![Vec::new(); self.model.entities.len()];
        for (item, _) in &self.program.items {
            let Item::Extension(extension) = item else { continue };
            for entity in self.whole_entities(&extension.name).unwrap_or_default() {
                if self.check_arity("extend ", &extension.name, &extension.parameters, entity).is_ok() {
                    self.extensions[entity].push(extension);
                }
            }
        }
    }

    /// Later arguments may be left off. `lead` is what stands before the name.
    pub(super) fn check_arity(
        &mut self,
        lead: &str,
        name: &Name,
        parameters: &[Name],
        entity: EntityIndex,
    ) -> Outcome<()> {
        let Entity { name: member, arguments: declared, .. } = &self.model.entities[entity];
        if declared.len() >= parameters.len() {
            return Ok(());
        }
        if self.problems.is_full() {
            return Err(Reported);
        }
        let (takes, given) = (counted(declared.len(), "argument"), counted(parameters.len(), "argument"));
        let hint = format!("arguments go by position, as in `{lead}{}({})`", name.text, declared.join(", "));
        Err(self.problems.error(name.span, format!("`{member}` has {takes}, but this names {given}"), hint))
    }

    /// Lowers a part of each extension of an entity, with its own names for the arguments and no other in scope.
    pub(super) fn in_extensions(
        &mut self,
        entity: EntityIndex,
        mut lower: impl FnMut(&mut Self, &'a Definition),
    ) {
        for extension in self.extensions[entity].clone() {
            let length = (extension.body.span.end - extension.body.span.start) as usize;
            if self.problems.spend(self.locals.len() + length, extension.name.span).is_err() {
                return;
            }
            let declared = std::mem::take(&mut self.locals);
            let kinds: Vec<_> = declared.meanings().copied().collect();
            self.bind(&extension.parameters, &kinds);
            kinds[extension.parameters.len()..].iter().for_each(|&kind| self.locals.bind("", kind));
            lower(self, extension);
            self.locals = declared;
        }
    }

    pub(super) fn refuse_repeated_clauses(&mut self, entity: EntityIndex, declared: &[Name]) {
        let mut earlier = declared.to_vec();
        let clauses = self.extensions[entity].iter().flat_map(|extension| &extension.clauses);
        for keyword in
            clauses.flat_map(|clauses| &clauses.keywords).filter(|keyword| keyword.text != "change")
        {
            if refuse_repeat(keyword, &earlier, self.problems).is_ok() {
                earlier.push(keyword.clone());
            }
        }
    }

    /// For an entity that unfolds into several parts, and so waits at no choice of its own.
    pub(super) fn refuse_added_branches(&mut self, entity: EntityIndex) {
        for Definition { body, .. } in &self.extensions[entity] {
            if !matches!(body.kind, TermKind::Nil) {
                let message = format!(
                    "`{}` has no choice of its own to add these branches to",
                    self.model.entities[entity].name
                );
                self.problems.error(
                    body.span,
                    message,
                    "make its body one choice, with no `|` or `of` around it",
                );
            }
        }
    }
}
