//! Which way a product points.

use bioscape_configuration::random::Stream;
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Freedom, Rotation, Shape, Space, Vector};

use super::piece::{Aim, Piece};

/// The least turn that takes z to a unit direction.
#[inline]
pub fn facing(direction: Vector) -> Rotation {
    let Vector { x, y, z } = direction;
    // Near −z, 1 + z has lost its digits, and (x² + y²) / (1 − z) has them.
    let along = if z >= 0.0 { 1.0 + z } else { (x * x + y * y) / (1.0 - z) };
    let turn = Rotation::from_xyzw(-y, x, 0.0, along);
    if turn.length_squared() > 0.0 { turn.normalize() } else { Rotation::from_xyzw(1.0, 0.0, 0.0, 0.0) }
}

/// A random orientation for something that has one. In a layer its own z lies in the layer, if its shape allows.
#[inline]
pub fn random_orientation(space: &Space, shape: &Shape, stream: &mut Stream) -> Rotation {
    if shape.is_sphere() {
        facing(or_all(space.freedom(shape)).direction(&mut stream.source()))
    } else {
        space.orientation(shape, &mut stream.source())
    }
}

/// Gives a piece the orientation that it asks for. If it is free, that is one to inherit or else a random one.
#[inline]
pub fn orient(tables: &Tables, piece: &mut Piece, inherited: Option<Rotation>, stream: &mut Stream) {
    let kind = &tables.kinds[piece.state];
    piece.body.orientation = match (piece.aim, inherited) {
        _ if !kind.is_oriented => return,
        (Aim::Given, _) => return,
        (Aim::Free, Some(orientation)) => orientation,
        (Aim::Free | Aim::Random, _) => random_orientation(&kind.space, &piece.body.shape, stream),
    };
}

#[inline]
pub fn or_all(freedom: Freedom) -> Freedom {
    if freedom.dimensions() == 0 { Freedom::ALL } else { freedom }
}
