//! Finds whether a model's entities change between reactions, so that it needs a tick and defaults to `race`.

use bioscape_model::Semantics;

use super::Checker;
use super::notes::{Need, Role};

impl Checker<'_> {
    /// Comes after all is lowered.
    pub(super) fn settle_liveliness(&mut self) {
        let mut liveliness = std::mem::take(&mut self.liveliness);
        let refusal = Role::Run.refusal(Need::Place).unwrap_or_default();
        for (call, sense) in liveliness.reaching(&liveliness.places, Role::Run) {
            self.refuse(sense, call, refusal);
        }
        for (_, sense) in liveliness.reaching(&liveliness.senses, Role::Continuation) {
            liveliness.note(sense);
        }
        let Some(first) = liveliness.first else { return };
        // A model that names `race` has been told already.
        if self.model.settings.semantics != Semantics::Race {
            self.needs_tick(&self.sense_word(first), first, "entities sense, change and move once in each");
        }
        if !self.has_semantics {
            (self.model.settings.semantics, self.has_semantics) = (Semantics::Race, true);
        }
    }
}
