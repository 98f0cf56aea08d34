//! Names that hide one another, with look-ups that take constant time.

use std::collections::HashMap;

pub struct Scope<T> {
    /// Each binding, outermost first, with the index of the one that it hides.
    bindings: Vec<(String, T, Option<usize>)>,
    visible: HashMap<String, usize>,
}

impl<T> Default for Scope<T> {
    fn default() -> Self {
        Self { bindings: Vec::new(), visible: HashMap::new() }
    }
}

impl<T> Scope<T> {
    pub fn bind(&mut self, name: &str, meaning: T) {
        let hidden = self.visible.insert(name.to_owned(), self.bindings.len());
        self.bindings.push((name.to_owned(), meaning, hidden));
    }

    /// The innermost meaning of a name, with the number of bindings outside it.
    pub fn find(&self, name: &str) -> Option<(usize, &T)> {
        self.visible.get(name).map(|&index| (index, &self.bindings[index].1))
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.find(name).map(|(_, meaning)| meaning)
    }

    /// The name of the binding that has so many outside it.
    pub fn name(&self, index: usize) -> &str {
        &self.bindings[index].0
    }

    pub fn len(&self) -> usize {
        self.bindings.len()
    }

    /// Forgets all but the outermost `length` bindings.
    pub fn truncate(&mut self, length: usize) {
        for (name, _, hidden) in self.bindings.drain(length..).rev() {
            match hidden {
                Some(index) => self.visible.insert(name, index),
                None => self.visible.remove(&name),
            };
        }
    }

    pub fn meanings(&self) -> impl Iterator<Item = &T> {
        self.bindings.iter().map(|(_, meaning, _)| meaning)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.bindings.iter().map(|(name, ..)| name.as_str())
    }
}
