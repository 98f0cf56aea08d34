//! What names, senses and places refer to.

use std::collections::HashMap;

use bioscape_model::{EntityIndex, Span, Structure, SubsetIndex};

use crate::syntax::{self, Name, Region};
use crate::units::Dimension;

/// What a name selects.
#[derive(Clone)]
pub struct Group<'a> {
    /// In order, each once.
    pub entities: Vec<EntityIndex>,
    pub region: Option<&'a Region>,
}

/// A variable of a `for`, in one turn.
#[derive(Clone)]
pub struct Binding {
    pub name: String,
    pub value: f64,
    pub dimension: Dimension,
    /// What stands for the turn in the name of a measure. Only the first variable of a `for` has one.
    pub label: Option<String>,
    /// The line of the table that it comes from.
    pub row: Option<Span>,
}

/// A measure of a film, until the columns and the regions are known.
pub struct Asked {
    pub summary: usize,
    pub structure: Structure,
    pub members: Name,
    pub among: Option<SubsetIndex>,
    pub region: Option<syntax::Region>,
    /// The variables of the `for`s around it.
    pub bindings: Vec<Binding>,
}

/// What senses and places refer to. A `function` may name these before spaces and columns are known.
#[derive(Default)]
pub struct Referents {
    /// Indices into the model's summaries, by their text.
    pub summaries: HashMap<String, usize>,
    /// Likewise into its subsets.
    pub subsets: HashMap<String, usize>,
    /// Each `count(X)`, with its index among those.
    pub counts: Vec<(usize, Name)>,
    /// Each `total(F)`, by its field.
    pub totals: Vec<(usize, Span)>,
    /// Each `flux(F in region)`, by its field, unless it is a flow's, and its region.
    pub sections: Vec<(Option<usize>, usize, Span)>,
    /// Indices into `regions`, by their text.
    pub region_indices: HashMap<String, usize>,
    /// Each with the variables of the `for`s around it.
    pub regions: Vec<(syntax::Region, Vec<Binding>)>,
    pub films: Vec<Asked>,
    /// Each `beyond d of X`, by its field and the place of its `d`.
    pub layers: Vec<(usize, Span, Name)>,
}
