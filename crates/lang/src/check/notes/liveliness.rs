//! What in a model varies with time.

use super::{Need, Role};
use bioscape_model::Span;
use std::collections::BTreeMap;

/// The senses and the clauses that have been met, and the calls through which senses reach their readers.
#[derive(Default)]
pub struct Liveliness {
    /// The first sense or clause of an entity that needs a tick.
    pub first: Option<Span>,
    /// For each definition that senses before any prefix, the first place.
    pub senses: BTreeMap<usize, Span>,
    /// The same for senses of place.
    pub places: BTreeMap<usize, Span>,
    /// For each definition, who calls it and where.
    pub callers: BTreeMap<usize, Vec<(Role, Span)>>,
}

impl Liveliness {
    pub fn note(&mut self, span: Span) {
        self.first = Some(self.first.map_or(span, |first| first.min(span)));
    }

    pub fn note_sense(&mut self, role: Role, need: Need, span: Span) {
        match role {
            Role::Standing | Role::Continuation => self.note(span),
            Role::Definition(index) => {
                self.senses.entry(index).or_insert(span);
                if need == Need::Place {
                    self.places.entry(index).or_insert(span);
                }
            }
            _ => {}
        }
    }

    pub fn note_call(&mut self, role: Role, definition: usize, span: Span) {
        self.callers.entry(definition).or_default().push((role, span));
    }

    /// Each call in this role that leads to one of these senses, with that sense.
    pub fn reaching(&self, senses: &BTreeMap<usize, Span>, wanted: Role) -> Vec<(Span, Span)> {
        let (mut reached, mut found) = (senses.clone(), Vec::new());
        let mut pending: Vec<_> = senses.iter().map(|(&definition, &sense)| (definition, sense)).collect();
        while let Some((definition, sense)) = pending.pop() {
            for &(role, call) in self.callers.get(&definition).into_iter().flatten() {
                match role {
                    Role::Definition(caller) if reached.insert(caller, sense).is_none() => {
                        pending.push((caller, sense));
                    }
                    _ if role == wanted => found.push((call, sense)),
                    _ => {}
                }
            }
        }
        found
    }
}
