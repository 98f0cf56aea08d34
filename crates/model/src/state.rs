//! The paper's definitions `X(x) = M^{ξ,ω,σ}`.

use bioscape_geometry::{Region, Shape, Vector};

use crate::{Diagnostic, EntityIndex, Expression, FieldIndex, FlowIndex, Process, Quantity, Span, Value};

/// A choice with a geometry.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    /// The entity that it is written in. One written in a `process` or a `run` has none, and is in no frame.
    pub entity: Option<EntityIndex>,
    /// The length of its frame.
    pub arity: usize,
    /// For each argument of its entity, the index in its frame. An unnamed choice keeps only those that it needs,
    /// and those that a change, an aggregate or one of [`Entity::senses`](crate::Entity::senses) uses.
    pub arguments: Vec<Option<usize>>,
    /// Where it may be, how it moves and what room it takes.
    pub geometry: Geometry,
    /// Its choice; with no branch it is inert.
    pub branches: Vec<Branch>,
    /// There if an instance is an amount on its way into a field. It then has no entity and no branch.
    pub gift: Option<Gift>,
    /// The entity's name in its definition, or the first prefix of an unnamed choice.
    pub span: Span,
}

/// The product `q of F`.
#[derive(Clone, Debug, PartialEq)]
pub struct Gift {
    /// F.
    pub field: FieldIndex,
    /// q, which is known before the run or else is the state's one argument.
    pub amount: Quantity,
}

/// The paper's ξ, ω and σ. Its expressions read the state's frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    /// The movement space.
    pub space: Region,
    /// The length of a move. A state with a `mov` branch has one, or swims or spins.
    pub stride: Option<Stride>,
    /// The angle through which each move turns it.
    pub turn: Option<Quantity>,
    /// A velocity that is added to each move.
    pub drift: Option<[Quantity; 3]>,
    /// A speed along its own z that is added to each move.
    pub swim: Option<Quantity>,
    /// Its coefficient of rotational diffusion.
    pub spin: Option<Quantity>,
    /// Force over velocity, if others can push it.
    pub drag: Option<Quantity>,
    /// What pulls it. Only a state with a drag has one.
    pub force: Option<[Quantity; 3]>,
    /// The flow whose streamlines its moves follow.
    pub carried_by: Option<FlowIndex>,
    /// The flow that pulls it. Only a state with a drag has one.
    pub pulled_by: Option<FlowIndex>,
    /// The shape.
    pub form: Option<Form>,
}

impl Geometry {
    /// That of a point that may be anywhere and never moves.
    pub const NONE: Self = Self {
        space: Region::Everywhere,
        stride: None,
        turn: None,
        drift: None,
        swim: None,
        spin: None,
        drag: None,
        force: None,
        carried_by: None,
        pulled_by: None,
        form: None,
    };
}

/// How the length of a move is given.
#[derive(Clone, Debug, PartialEq)]
pub enum Stride {
    /// As itself.
    Step(Quantity),
    /// As a diffusion coefficient.
    Diffusion(Quantity),
}

/// A shape whose sizes may depend on arguments.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// By its radius.
    Sphere(Quantity),
    /// By its whole edges.
    Cuboid([Quantity; 3]),
    /// By its radius and the length of its axis.
    Capsule([Quantity; 2]),
}

impl Form {
    /// Its sizes, in the order written.
    pub fn sizes(&self) -> &[Quantity] {
        match self {
            Self::Sphere(radius) => std::slice::from_ref(radius),
            Self::Cuboid(edges) => edges,
            Self::Capsule(sizes) => sizes,
        }
    }

    /// The shape in a frame.
    pub fn shape(&self, frame: &[Value]) -> Result<Shape, Diagnostic> {
        Ok(match self {
            Self::Sphere(radius) => Shape::Sphere { radius: radius.size(frame)? },
            Self::Cuboid([x, y, z]) => {
                Shape::Cuboid { half: Vector::new(x.size(frame)?, y.size(frame)?, z.size(frame)?) / 2.0 }
            }
            Self::Capsule([radius, length]) => {
                Shape::Capsule { radius: radius.size(frame)?, length: length.size(frame)? }
            }
        })
    }
}

/// `π.P`, or `if c then π.P`.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    /// The branch is enabled only where this holds.
    pub guard: Option<Expression>,
    /// π.
    pub prefix: Prefix,
    /// How many values an input adds to the frame.
    pub received: usize,
    /// P.
    pub continuation: Process,
    /// Where the prefix is written.
    pub span: Span,
}

/// The paper's π.
#[derive(Clone, Debug, PartialEq)]
pub enum Prefix {
    /// `delay@r`.
    Delay(Quantity),
    /// `wait T`.
    Wait(Quantity),
    /// `!u(v)` or `?u(x)`.
    Offer {
        /// Output or input.
        direction: Direction,
        /// u.
        channel: Expression,
        /// Multiplies the channel's rate.
        weight: Quantity,
        /// What an output sends. An input has none: the sender's values are added to its frame.
        message: Vec<Expression>,
    },
    /// `mov`.
    Move,
}

/// The end of a channel that a prefix offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// `!`.
    Send,
    /// `?`.
    Receive,
}
