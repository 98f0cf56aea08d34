//! A checked model as plain data: what the front ends make and the engine runs.
//!
//! Names are resolved to indices, parameters are folded into numbers, and every choice is a [`State`] of its
//! own, as in the paper's abbreviation for a sequence of prefixes.
//!
//! The values of parameters never change which states, branches, definitions, channels and columns a model has,
//! nor their order. That is what lets a parameter change in the middle of a run.

mod bond;
mod chance;
mod clock;
mod curve;
mod diagnostic;
mod event;
mod expression;
mod field;
mod film;
mod flow;
mod function;
mod index;
mod legend;
mod process;
mod quantity;
mod rewrite;
mod sense;
mod settings;
mod state;
mod subset;
mod summary;
mod unfold;

use std::sync::Arc;

use bioscape_geometry::{Atlas, Bounds, Periods, Region, Space};

pub use bond::{BondKind, End, OfBonds, Partner};
pub use chance::{Draw, Law};
pub use curve::Curve;
pub use diagnostic::{Diagnostic, Severity, Span};
pub use event::{Action, Effect, Recompile, Trigger};
pub use expression::{Between, Channel, Expression, Framed, Near, Operation, Scope, Value};
pub use field::{Field, Flux, Held, Hold, Layer, Source, Voxels};
pub use film::{Film, Structure};
pub use flow::{Boundary, Drive, Flow, FlowFigures};
pub use function::{Binary, Unary};
pub use index::{BondIndex, FieldIndex, FlowIndex, SubsetIndex};
pub use legend::{Family, Legend, Meaning};
pub use process::{Definition, Heading, Place, Process};
pub use quantity::Quantity;
pub use rewrite::{Rewrite, Step};
pub use sense::{Feel, Sense};
pub use settings::{Semantics, Settings, Units};
pub use state::{Branch, Direction, Form, Geometry, Gift, Prefix, State, Stride};
pub use subset::{Member, Subset};
pub use summary::{FieldStatistic, Measure, Statistic, Summary};
pub use unfold::{Anchor, Group, Product, Reduct, UNFOLDING_DEPTH, UNFOLDING_STEPS, Unfolding, World};

/// An index into [`Model::entities`].
pub type EntityIndex = usize;
/// An index into [`Model::states`].
pub type StateIndex = usize;

/// Everything that a run needs, but for its seed.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    /// The named kinds of entity, in the order of definition.
    pub entities: Vec<Entity>,
    /// The paper's D, with a definition for each unnamed choice too.
    pub states: Vec<State>,
    /// The `process` abbreviations.
    pub definitions: Vec<Definition>,
    /// The paper's E. The channel at index `i` has the id `i`.
    pub channels: Vec<Declaration>,
    /// The fields, in the order written.
    pub fields: Vec<Field>,
    /// The flows, likewise.
    pub flows: Vec<Flow>,
    /// The kinds of bond, in the order written.
    pub bonds: Vec<BondKind>,
    /// The named regions, for drawing and reporting.
    pub spaces: Vec<(String, Region)>,
    /// The meshes and height maps that were read from files.
    pub surface_files: Vec<SurfaceFile>,
    /// The columns of the counts, after the time.
    pub columns: Vec<Column>,
    /// The columns of the measures, after the time. They have an empty frame, and no sense of place.
    pub measures: Vec<Measure>,
    /// What [`Sense::Summary`] stands for, each once.
    pub summaries: Vec<Summary>,
    /// What senses, aggregates and events select. The first ones are the entities, each whole.
    pub subsets: Vec<Subset>,
    /// Whether any formula reads an `axis`, so that every entity needs one.
    pub reads_axes: bool,
    /// Whether any formula reads `attached`, `clump` or `bonds`.
    pub reads_clumps: bool,
    /// What [`Sense::Inside`] and [`Place::In`] stand for.
    pub regions: Vec<Region>,
    /// The start and the events, in the order written.
    pub actions: Vec<Action>,
    /// There if an event sets a parameter.
    pub recompile: Option<Recompile>,
    /// The names of its units, if it has any.
    pub units: Option<Units>,
    /// How its numbers are shown.
    pub legend: Legend,
    /// Each parameter with the value in force.
    pub parameters: Vec<(String, f64)>,
    /// The axes that wrap.
    pub periods: Periods,
    /// False if shapes are only drawn, so that every entity behaves as a point.
    pub solid: bool,
    /// The deepest overlap that pushing leaves, as a share of the thinner body's thickness.
    pub overlap: f64,
    /// How to run it.
    pub settings: Settings,
    /// The regions that have been compiled so far.
    pub atlas: Atlas,
}

impl Model {
    /// [`overlap`](Self::overlap), unless it is set.
    pub const DEFAULT_OVERLAP: f64 = 0.05;

    /// A region, compiled with the model's periodic axes.
    pub fn space(&self, region: &Region) -> Arc<Space> {
        self.atlas.space(region, &self.periods)
    }
}

/// A mesh or a height map as it was read, for a modeller to check.
#[derive(Clone, Debug, PartialEq)]
pub struct SurfaceFile {
    /// Relative to the model.
    pub path: String,
    /// How much it holds, as in `12 triangles`.
    pub size: String,
    /// The box around it, with its scale and without any offset.
    pub bounds: Bounds,
}

/// A named kind of entity.
#[derive(Clone, Debug, PartialEq)]
pub struct Entity {
    /// Its name.
    pub name: String,
    /// What `name(arguments)` stands for, with the arguments as its frame.
    pub instance: Definition,
    /// The names of its arguments.
    pub arguments: Vec<String>,
    /// At most one for each argument, in all of its states.
    pub changes: Vec<Change>,
    /// At most one for each field, in all of its states.
    pub sources: Vec<Source>,
    /// The senses of its neighbourhood that its formulas use, as they are written, for the report to colour by.
    pub senses: Vec<Measure>,
    /// Its red, green and blue, if it fixes them.
    pub colour: Option<[u8; 3]>,
}

/// `change m @ r`.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    /// The index of m among the entity's arguments.
    pub argument: usize,
    /// dm/dt, with the entity's arguments as its frame.
    pub rate: Quantity,
}

/// A global channel.
#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    /// Its name.
    pub name: String,
    /// Its value.
    pub channel: Channel,
    /// Where it is declared.
    pub span: Span,
}

/// A column of the counts.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its heading.
    pub name: String,
    /// What it adds up.
    pub terms: Vec<Tally>,
    /// Only entities with their centre here count.
    pub region: Region,
}

/// Something to count. A timed configuration counts as its reactants.
#[derive(Clone, Debug, PartialEq)]
pub enum Tally {
    /// The instances of a state.
    State {
        /// The state.
        state: StateIndex,
        /// If not empty, only the instances whose first arguments are these.
        arguments: Vec<Value>,
    },
    /// The enabled branches that offer a global channel.
    Offers {
        /// The channel's id.
        channel: u64,
        /// Outputs or inputs.
        direction: Direction,
    },
}
