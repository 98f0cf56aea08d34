//! How a model's numbers are shown to people. No result depends on it.

/// What can be inferred of them from the text. The first three lists are empty if nothing can.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Legend {
    /// For each parameter.
    pub parameters: Vec<Meaning>,
    /// For each measure. That with a field's name is the field's too.
    pub measures: Vec<Meaning>,
    /// For each entity, those of its arguments and then of its senses.
    pub readings: Vec<Vec<Meaning>>,
    /// That of the tensions of bonds.
    pub tension: Meaning,
    /// That of the speeds of flows.
    pub speed: Meaning,
    /// The measures that a `for` repeats.
    pub families: Vec<Family>,
}

/// What a number stands for.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Meaning {
    /// It is a pure number, or nothing is known.
    #[default]
    Plain,
    /// It has a unit.
    Measured {
        /// The unit of the number as it is, such as `ag/µm³`.
        own: String,
        /// The unit in which the model writes such numbers, such as `mg/L`.
        shown: String,
        /// What turns the first into the second.
        factor: f64,
    },
    /// It is the index of one of these names.
    Named(Vec<String>),
}

/// The measures that one item makes.
#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    /// The name that they share.
    pub name: String,
    /// The name that each `for` binds, outermost first.
    pub variables: Vec<String>,
    /// For each measure, its index and what stands in each of its brackets.
    pub members: Vec<(usize, Vec<String>)>,
}
