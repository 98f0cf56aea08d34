//! Finds the groups: each `observe` that only joins entities.

use std::collections::{HashMap, HashSet};

use bioscape_model::EntityIndex;

use super::Checker;
use super::notes::Group;
use crate::problems::Outcome;
use crate::syntax::{Item, Name, Tally};

impl<'a> Checker<'a> {
    /// Comes once the entities are declared, and before any formula is lowered.
    pub(super) fn collect_groups(&mut self) {
        let observes = self.program.items.iter().filter_map(|(item, _)| match item {
            Item::Observe { name, tallies, region } => Some((name, tallies, region.as_ref())),
            _ => None,
        });
        let observes: Vec<_> = observes.collect();
        let indices: HashMap<_, _> = observes.iter().map(|(name, ..)| &name.text).zip(0..).collect();
        let joined = |tally: &Tally| match tally {
            Tally::Entity(name) if self.definitions.get(&name.text).is_none() => {
                Some((*indices.get(&name.text)?, name.clone()))
            }
            _ => None,
        };
        let needs: Vec<_> = observes.iter().map(|it| it.1.iter().filter_map(joined).collect()).collect();
        for index in self.in_order(&needs) {
            let (name, tallies, region) = observes[index];
            let entities = self.joined(tallies);
            if self.problems.spend(entities.as_ref().map_or(0, Vec::len), name.span).is_ok() {
                self.groups.insert(&name.text, entities.map(|entities| Group { entities, region }));
            }
        }
        self.read_of = vec![HashSet::new(); self.model.entities.len()];
        for (name, read) in &self.program.read_of {
            let grouped = self.groups.get(name.as_str()).into_iter().flatten().flat_map(|it| &it.entities);
            for entity in grouped.copied().chain(self.entity_named(name)) {
                self.read_of[entity].extend(read.iter().map(String::as_str));
            }
        }
    }

    /// None unless each tally is an entity, or a group with no region.
    fn joined(&self, tallies: &[Tally]) -> Option<Vec<EntityIndex>> {
        let mut entities = Vec::new();
        for tally in tallies {
            let Tally::Entity(name) = tally else { return None };
            match self.entity_named(&name.text) {
                Some(entity) => entities.push(entity),
                None => {
                    let group = self.groups.get(name.text.as_str())?.as_ref();
                    entities.extend(&group.filter(|group| group.region.is_none())?.entities);
                }
            }
        }
        entities.sort_unstable();
        entities.dedup();
        Some(entities)
    }

    fn entity_named(&self, name: &str) -> Option<EntityIndex> {
        self.callables[self.definitions.get(name)?.0].entity
    }

    /// The entity with a name, or else the group.
    pub(super) fn group(&mut self, name: &Name) -> Outcome<Group<'a>> {
        let observe = self.groups.get(name.text.as_str()).filter(|_| self.entity_named(&name.text).is_none());
        match observe {
            None => self.entity(name).map(|(_, entity)| Group { entities: vec![entity], region: None }),
            Some(Some(group)) => self.problems.spend(group.entities.len(), name.span).map(|()| group.clone()),
            Some(None) => {
                let message =
                    format!("`{}` is no group, since its `observe` does more than join entities", name.text);
                let hint = "a group is written `observe Film = Cell + Producer`; `where` can narrow it";
                Err(self.problems.error(name.span, message, hint))
            }
        }
    }

    /// The same, where no region can be honoured.
    pub(super) fn whole_entities(&mut self, name: &Name) -> Outcome<Vec<EntityIndex>> {
        let Group { entities, region } = self.group(name)?;
        if region.is_some() {
            let message = format!("`{}` has a region, but only whole entities can stand here", name.text);
            return Err(self.problems.error(name.span, message, "name an `observe` with no `in`"));
        }
        Ok(entities)
    }
}
