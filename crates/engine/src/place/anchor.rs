//! Where a located process goes.

use bioscape_configuration::random::Stream;
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Freedom, Rotation, Shape, Space, Vector};
use bioscape_model::{Anchor, Group};

use super::aim::{or_all, orient};
use super::arrange::freedom;
use super::piece::{Aim, Piece};

/// How many places are drawn `in` a solid before it is taken to have none.
const DRAWS_IN: u32 = 10_000;
/// How many are drawn `within` a radius before one outside the products' space will do.
const DRAWS_WITHIN: u32 = 64;

/// Finds the position of each located process, unless one has none. The pieces must be in the order of their groups.
#[inline]
pub fn anchors(
    tables: &Tables,
    groups: &[Group],
    pieces: &mut [Piece],
    origin: Vector,
    stream: &mut Stream,
    found: &mut [Vector],
) -> Option<()> {
    let mut rest = pieces;
    for (index, group) in groups.iter().enumerate() {
        let before = rest.iter().take_while(|piece| piece.group < Some(index)).count();
        rest = &mut rest[before..];
        let count = rest.iter().take_while(|piece| piece.group == Some(index)).count();
        let from = group.within.map_or(origin, |outer| found[outer]);
        found[index] = anchor(tables, group.anchor, from, &mut rest[..count], stream)?;
    }
    Some(())
}

/// The position of a located process with some pieces of its own. One that goes `in` a solid is also turned to fit.
#[inline]
pub fn anchor(
    tables: &Tables,
    anchor: Anchor,
    from: Vector,
    own: &mut [Piece],
    stream: &mut Stream,
) -> Option<Vector> {
    // A way out of a layer is drawn only for those whose space lets them take it.
    let free = || or_all(own.iter().fold(Freedom::ALL, |all, piece| all.and(freedom(tables, piece))));
    match anchor {
        Anchor::At(position) => Some(position),
        Anchor::Offset(offset) => Some(from + offset),
        Anchor::Away(distance) => Some(from + distance * free().direction(&mut stream.source())),
        Anchor::Within(radius) => Some(within(tables, (from, radius), free(), own, stream)),
        Anchor::In(region) => scattered(tables, region, own.first_mut(), stream),
    }
}

/// Uniformly in the part of a ball that the pieces' spaces hold, so that none piles up on a wall.
fn within(
    tables: &Tables,
    (centre, radius): (Vector, f64),
    free: Freedom,
    own: &[Piece],
    stream: &mut Stream,
) -> Vector {
    let mut position = centre;
    for _ in 0..DRAWS_WITHIN {
        // The greatest of d uniform numbers has the density d r^(d − 1) of the distance from the centre.
        let share = (0..free.dimensions()).map(|_| stream.uniform()).fold(0.0, f64::max);
        position = centre + share * radius * free.direction(&mut stream.source());
        let fits = |piece: &Piece| {
            let core = Shape::Sphere { radius: piece.body.shape.thickness() / 2.0 };
            tables.kinds[piece.state]
                .space
                .contains(&Body { shape: core, ..Body::point(tables.periods.wrap(position)) })
        };
        if own.iter().all(fits) {
            break;
        }
    }
    position
}

/// Uniformly where a piece lies both in a region and in its space.
fn scattered(
    tables: &Tables,
    region: usize,
    piece: Option<&mut Piece>,
    stream: &mut Stream,
) -> Option<Vector> {
    let space = tables.regions.part(&tables.model, region, piece.as_ref().map(|piece| piece.state));
    let Some(piece) = piece else { return Some(sample(space, Shape::POINT, None, stream, DRAWS_IN)?.centre) };
    if piece.body.shape.is_sphere() {
        orient(tables, piece, None, stream);
    }
    let given = (piece.aim == Aim::Given || piece.body.shape.is_sphere()).then_some(piece.body.orientation);
    piece.body = sample(space, piece.body.shape, given, stream, DRAWS_IN)?;
    Some(piece.body.centre)
}

/// A uniformly random body that lies in a space, with a given orientation or any, if so many draws find one.
#[inline]
pub fn sample(
    space: &Space,
    shape: Shape,
    given: Option<Rotation>,
    stream: &mut Stream,
    draws: u32,
) -> Option<Body> {
    (0..draws).find_map(|_| {
        let orientation = given.unwrap_or_else(|| space.orientation(&shape, &mut stream.source()));
        let centre = space.sample(&shape, orientation, &mut stream.source())?;
        Some(Body { shape, centre, orientation })
    })
}
