//! The sets that `names` defines.

use std::collections::HashMap;

use crate::text::normal_form;

#[derive(Default)]
pub struct Names {
    /// The members of each set. Each stands for its index.
    pub sets: Vec<Vec<String>>,
    places: HashMap<String, (usize, usize)>,
}

impl Names {
    pub fn add(&mut self, members: Vec<String>) {
        let set = self.sets.len();
        self.places.extend(members.iter().cloned().zip((0..).map(|index| (set, index))));
        self.sets.push(members);
    }

    /// The set of a name, and its index in that.
    pub fn find(&self, name: &str) -> Option<(usize, usize)> {
        self.places.get(&normal_form(name)).copied()
    }

    pub fn all(&self) -> Vec<&str> {
        self.sets.iter().flatten().map(String::as_str).collect()
    }
}
