//! What happens from outside the rules: the start, and events.

use std::fmt;
use std::sync::Arc;

use bioscape_geometry::Region;

use crate::{Diagnostic, Expression, FieldIndex, Model, Process, Quantity, Span, SubsetIndex};

/// A `run`, or an event.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    /// When it acts.
    pub trigger: Trigger,
    /// What it does.
    pub effect: Effect,
    /// Where it does it.
    pub region: Region,
    /// Where it is written.
    pub span: Span,
}

/// When an [`Action`] acts. With a tick, its times are whole ticks.
#[derive(Clone, Debug, PartialEq)]
pub enum Trigger {
    /// It makes the initial state.
    Start,
    /// `after t`.
    After(f64),
    /// `every period from t until t`.
    Every {
        /// Positive.
        period: f64,
        /// The first time.
        from: f64,
        /// The last time that it may act, which may be infinite.
        until: f64,
    },
    /// `when (c)`: at the start if it holds, and then each time that it comes to hold.
    When(Expression),
    /// `then`: just after the action before it.
    Then,
}

/// What an [`Action`] does. Its expressions have an empty frame, and no sense of place but that of a voxel.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Adds the entities of a process.
    Run(Process),
    /// Removes the members of a subset, in any of their states. Its filters may draw.
    Remove(SubsetIndex),
    /// Gives a parameter a value.
    Set(String, Quantity),
    /// Raises a field's concentration.
    Add(FieldIndex, Quantity),
    /// Gives a field a concentration.
    Fill(FieldIndex, Quantity),
    /// Ends the run.
    Stop,
}

type Compile = dyn Fn(&[(String, f64)]) -> Result<Model, Diagnostic> + Send + Sync;

/// Compiles a model again, with some parameters replaced. It lets `set` work though the engine sees no syntax.
#[derive(Clone)]
pub struct Recompile(pub Arc<Compile>);

impl fmt::Debug for Recompile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Recompile")
    }
}

/// It says nothing of the model as it is.
impl PartialEq for Recompile {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
