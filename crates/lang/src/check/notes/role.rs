//! What a formula is for, and what that lets it use.

use bioscape_model::{Feel, Field, Operation, Sense};

/// What a formula is for, which decides what it may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It is known before the run.
    Constant,
    /// A size of a body.
    Shape,
    /// A `drag`.
    Drag,
    /// The body of a `function`, which is judged where it is called.
    Function,
    /// A rate, a weight, a guard, a message or a clause, which is read again and again.
    Standing,
    /// A part of a continuation or a `wait`, which is read once.
    Continuation,
    /// A part of the definition at this index, before any prefix.
    Definition(usize),
    /// A part of a `run`, before any prefix.
    Run,
    /// A measure, or the condition or the value of an event.
    Population,
    /// What an aggregate or a `where` reads of each entity.
    Member,
    /// The same in a `remove`.
    Removal,
    /// A clause of a field on a grid.
    Voxel,
    /// A clause of a well-mixed field.
    Mixture,
    /// A clause of a bond that is read before it is there.
    Forming,
    /// `breaks`, or what an aggregate reads of each bond.
    Bond,
}

/// What an operation needs besides its operands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    Chance,
    /// A sense that is the same everywhere.
    Sense,
    /// A sense that reads where an entity is.
    Place,
    /// `occupied()`.
    Voxel,
    /// `tension()`.
    Tension,
}

impl Need {
    pub fn of(operation: Operation, fields: &[Field]) -> Option<Self> {
        match operation {
            Operation::Number(_) | Operation::Variable(_) | Operation::Unary(_) | Operation::Binary(_) => {
                None
            }
            Operation::Draw(_) => Some(Self::Chance),
            Operation::Sense(Sense::Time | Sense::Summary(_)) => Some(Self::Sense),
            Operation::Sense(Sense::Field(field)) if fields[field].voxels.is_none() => Some(Self::Sense),
            Operation::Sense(Sense::Tension) => Some(Self::Tension),
            Operation::Sense(Sense::Occupied(_)) => Some(Self::Voxel),
            Operation::Sense(_) | Operation::Near(_) => Some(Self::Place),
        }
    }
}

pub fn is_of_field(operation: Operation) -> bool {
    matches!(operation, Operation::Sense(Sense::Field(_) | Sense::Gradient(..)))
}

impl Role {
    /// Why it cannot have what is needed, and a hint.
    pub fn refusal(self, need: Need) -> Option<(&'static str, &'static str)> {
        Some(match (self, need) {
            (Self::Constant, Need::Chance) => (
                "is random, but this must be known before the run",
                "draw it where an entity is made, as in `run 100 of X(normal(1, 0.1))`; a `function` can name the draw",
            ),
            (Self::Constant, _) => (
                "is sensed during the run, but this must be known before it",
                "a `function` can name a formula with senses, and an event can `set` a parameter",
            ),
            (Self::Voxel, Need::Voxel) | (Self::Bond, Need::Tension) => return None,
            (Self::Forming, Need::Tension) => (
                "is that of a bond which is there, so only `breaks` can use it",
                "a bond forms with none, unless it has a `length`",
            ),
            (_, Need::Tension) => (
                "is that of a bond, but there is no bond here",
                "use it in a bond's `breaks`, or run over bonds, as in `mean(tension() for Matrix)`",
            ),
            (Self::Forming | Self::Bond, Need::Chance) => (
                "is random, which a bond's formulas cannot be",
                "draw it as an argument of an end, as in `X(normal(1, 0.1))` and `between X(k) and walls`",
            ),
            (_, Need::Voxel) => OCCUPIED,
            (Self::Voxel | Self::Mixture, Need::Chance) => {
                ("is random, but a field is not", "draws may stand in a continuation, a `run` and a `wait`")
            }
            (Self::Mixture, Need::Place) => (
                "differs from place to place, but this field is well mixed",
                "give this field a region and a `spacing`, or read a statistic such as `mean(F)`",
            ),
            (Self::Shape | Self::Drag | Self::Standing, Need::Chance) => (
                "is random, but this is read again and again, so it would have no one value",
                "draw it once and pass it as an argument, as in `X(normal(1, 0.1))`; draws may stand in a continuation, a `run` and a `wait`",
            ),
            (Self::Shape, _) => (
                "is a sense, which a shape cannot use",
                "keep the size in an argument, and let a reaction or a `change` set that",
            ),
            (Self::Drag, _) => (
                "is a sense, which a `drag` cannot use",
                "keep the drag in an argument, and let a reaction or a `change` set that",
            ),
            (Self::Population | Self::Member, Need::Chance) => (
                "is random, but this only reads the state of the run",
                "draws may stand in a continuation, a `run`, a `wait` and the `where` of a `remove`",
            ),
            (Self::Population, Need::Place) => (
                "senses where an entity is, but there is no entity here",
                "run over the entities, as in `mean(z() for X)` or `count(X where inside(dish))`",
            ),
            (Self::Run, Need::Place) => (
                "senses where an entity is, but a `run` has no reactant",
                "pass a position as arguments, or let the entity read it after a prefix",
            ),
            _ => return None,
        })
    }

    /// The same for a sense that only an entity has, where there is a place but no one entity.
    pub fn refusal_of_body(self, operation: Operation) -> Option<(&'static str, &'static str)> {
        let is_of_clump = matches!(operation, Operation::Sense(sense) if sense.is_of_clump());
        let is_pull = matches!(operation, Operation::Sense(Sense::Flow(_, Feel::Pull(_))));
        let is_of_body =
            matches!(operation, Operation::Near(_) | Operation::Sense(Sense::Pressure | Sense::Axis(_)));
        match self {
            Self::Forming | Self::Bond if is_of_clump || is_of_body || is_pull => Some((
                "is a sense of one entity, but a bond has two ends",
                "a bond reads its ends' arguments, the time, and the position and fields between them; a `change` can put a sense into an argument",
            )),
            Self::Voxel if is_of_clump || is_pull => Some((
                "is a sense of an entity, but a voxel is none",
                "select with it, as in `occupied(Cell where attached())`",
            )),
            _ => None,
        }
    }
}

/// Why `occupied()` cannot stand somewhere, and a hint.
pub const OCCUPIED: (&str, &str) = (
    "belongs to a voxel, so only the `diffusion` and the `change` of a field on a grid can use it",
    "an entity senses how crowded it is with `near(X, r)`",
);
