//! Which quad of an entity's row holds what. A *quad* is four words of 32 bits.

use bioscape_configuration::tables::Tables;
use bioscape_geometry::Shape;
use bioscape_model::Value;

pub type Quad = [u32; 4];

/// Every row starts with its place, its state and its status; its id and its parent's; and its time.
pub const IDS: usize = 1;
pub const TIME: usize = 2;

/// Stands for nothing.
pub const NONE: u32 = u32::MAX;
/// The bits of the seed in a row's time.
pub const SEED_BITS: u32 = 22;

#[derive(Clone, Copy, Debug)]
pub struct Rows {
    /// There unless all bodies have one shape.
    pub shape: Option<usize>,
    pub orientation: Option<usize>,
    /// Two quads: the founder and the image.
    pub origin: Option<usize>,
    /// Where these start, and the most that a state has.
    pub arguments: usize,
    pub arity: usize,
    pub deadlines: usize,
    pub waits: usize,
    /// The quads of a row.
    pub length: usize,
}

impl Rows {
    pub fn new(tables: &Tables, keeps_origins: bool) -> Self {
        let mut length = TIME + 1;
        let mut take = |count: usize| {
            length += count;
            length - count
        };
        let shape = only_shape(tables).is_none().then(|| take(1));
        let orientation = tables.kinds.iter().any(|kind| kind.is_oriented).then(|| take(1));
        let origin = keeps_origins.then(|| take(2));
        let arity = tables.kinds.iter().map(|kind| kind.arity).max().unwrap_or(0);
        let waits = tables.kinds.iter().map(|kind| kind.waits.len()).max().unwrap_or(0);
        let (arguments, deadlines) = (take(arity), take(waits));
        Self { shape, orientation, origin, arguments, arity, deadlines, waits, length }
    }

    /// The quads of a piece.
    pub fn piece(&self) -> usize {
        self.length + 2
    }
}

/// The shape of all bodies, if they have one. With no bodies, it is a point.
pub fn only_shape(tables: &Tables) -> Option<Shape> {
    let mut shapes = tables.kinds.iter().filter(|kind| kind.is_solid).map(|kind| kind.shape);
    let first = shapes.next().unwrap_or(Some(Shape::POINT));
    first.filter(|_| shapes.all(|shape| shape == first))
}

/// A shape as the card has it: the half edges of its core, and the radius by which that is grown.
pub fn rounded_box(shape: Shape, scale: f64) -> [f32; 4] {
    let sizes = match shape {
        Shape::Sphere { radius } => [0.0, 0.0, 0.0, radius],
        Shape::Capsule { radius, length } => [0.0, 0.0, length / 2.0, radius],
        Shape::Cuboid { half } => [half.x, half.y, half.z, 0.0],
    };
    sizes.map(|size| (size * scale) as f32)
}

pub fn halves(number: u64) -> [u32; 2] {
    [number as u32, (number >> 32) as u32]
}

pub fn whole(low: u32, high: u32) -> u64 {
    u64::from(low) | u64::from(high) << 32
}

pub fn quad_of(value: Value) -> Quad {
    let bits = |number: f64| (number as f32).to_bits();
    match value {
        Value::Number(number) => [bits(number), NONE, 0, 0],
        Value::Channel(channel) => {
            [halves(channel.id)[0], halves(channel.id)[1], bits(channel.rate), bits(channel.radius)]
        }
    }
}
