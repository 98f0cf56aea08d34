//! What a run's numbers stand for. No result depends on it.

use std::collections::BTreeMap;

use bioscape_model::Model;
use serde::{Deserialize, Serialize};

/// The units and names that the model implies. Folders of release 0.2 have none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Legend {
    /// By the names of their columns.
    pub measures: BTreeMap<String, Meaning>,
    /// By their names.
    pub parameters: BTreeMap<String, Meaning>,
    /// The measures that a `for` repeats.
    pub families: Vec<Family>,
}

/// What a number stands for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Meaning {
    /// It has a unit.
    Measured {
        /// That of the files.
        unit: String,
        /// That of reports and figures, which is how the model writes such numbers.
        shown: String,
        /// What turns the first into the second.
        factor: f64,
    },
    /// It is an index.
    Named {
        /// Into these.
        names: Vec<String>,
    },
}

/// The measures that one item makes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Family {
    /// The name that they share.
    pub name: String,
    /// The name that each `for` binds.
    pub variables: Vec<String>,
    /// The column of each, and what stands in its brackets.
    pub members: Vec<(String, Vec<String>)>,
}

impl Legend {
    /// `measures` are the names of the columns that the model's measures have got.
    pub fn of(model: &Model, measures: &[String]) -> Self {
        let known = |(name, meaning): (&String, _)| Some((name.clone(), Meaning::of(meaning)?));
        let family = |family: &bioscape_model::Family| Family {
            name: family.name.clone(),
            variables: family.variables.clone(),
            members: family
                .members
                .iter()
                .map(|(index, keys)| (measures[*index].clone(), keys.clone()))
                .collect(),
        };
        let parameters = model.parameters.iter().map(|(name, _)| name);
        Self {
            measures: measures.iter().zip(&model.legend.measures).filter_map(known).collect(),
            parameters: parameters.zip(&model.legend.parameters).filter_map(known).collect(),
            families: model.legend.families.iter().map(family).collect(),
        }
    }

    /// A parameter's name with its unit, or with the names that its values stand for.
    pub fn parameter_label(&self, name: &str) -> String {
        match self.parameters.get(name) {
            Some(Meaning::Measured { shown, .. }) => format!("{name} ({shown})"),
            Some(Meaning::Named { names }) => {
                let numbered: Vec<_> =
                    names.iter().enumerate().map(|(index, name)| format!("{index} {name}")).collect();
                format!("{name} ({})", numbered.join(", "))
            }
            None => name.to_owned(),
        }
    }

    /// A parameter's value in that unit, without the rounding of the product.
    pub fn parameter_value(&self, name: &str, value: f64) -> f64 {
        match self.parameters.get(name).map_or(1.0, Meaning::factor) {
            1.0 => value,
            factor => format!("{:.12e}", value * factor).parse().unwrap_or(value * factor),
        }
    }
}

impl Meaning {
    /// None if nothing is known.
    pub fn of(meaning: &bioscape_model::Meaning) -> Option<Self> {
        match meaning.clone() {
            bioscape_model::Meaning::Plain => None,
            bioscape_model::Meaning::Measured { own, shown, factor } => {
                Some(Self::Measured { unit: own, shown, factor })
            }
            bioscape_model::Meaning::Named(names) => Some(Self::Named { names }),
        }
    }

    /// What a number is multiplied by to be shown.
    pub fn factor(&self) -> f64 {
        match self {
            Self::Measured { factor, .. } => *factor,
            Self::Named { .. } => 1.0,
        }
    }
}
