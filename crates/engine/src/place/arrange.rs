//! One random arrangement of the products that share a place, with no regard yet for other bodies.

use bioscape_configuration::random::Stream;
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Bounds, Freedom, Periods, Rotation, Shape, Vector};
use bioscape_model::EntityIndex;
use smallvec::SmallVec;

use super::aim::{or_all, orient};
use super::overlaps::sinks_no_deeper;
use super::piece::{Aim, Piece};
use super::siblings::{Siblings, any_overlap};

/// How many directions a product tries before it is put beyond all its siblings.
const DIRECTIONS: u32 = 64;
/// How many walls a cluster may be pushed away from: a corner has three.
const WALLS: u32 = 3;
const GREATEST_TILT: f64 = 2_f64.to_radians();

/// Where products are laid out.
pub struct Birthplace {
    /// The reactant, as if it were there.
    pub body: Body,
    pub entity: Option<EntityIndex>,
    /// The reactant's orientation, if it has one.
    pub orientation: Option<Rotation>,
    /// Whether a product may keep the reactant's id.
    pub has_heir: bool,
    pub is_first_try: bool,
    /// Whether a product outside its space fails the arrangement. Otherwise it is brought in.
    pub is_exact: bool,
    /// Whether a jam holds the products.
    pub is_held: bool,
    /// How deep the reactant lies in its walls.
    pub sunk: f64,
}

/// Lays out pieces at a site, and says whether each lies in its space.
#[inline]
pub fn arrange(tables: &Tables, site: &Birthplace, pieces: &mut [Piece], stream: &mut Stream) -> bool {
    if let [piece] = pieces
        && !tables.kinds[piece.state].is_solid
    {
        piece.is_heir = site.has_heir && piece.count == 1;
        piece.body.centre = site.body.centre;
        orient(tables, piece, site.orientation, stream);
        return bring_in(tables, site, piece);
    }
    let stayer = stayer(tables, site.entity, pieces);
    let mut solids = SmallVec::<[&mut Piece; 4]>::new();
    let mut anchored = false;
    for (index, piece) in pieces.iter_mut().enumerate() {
        piece.is_heir = site.has_heir && stayer == Some(index);
        piece.body.centre = site.body.centre;
        if !tables.kinds[piece.state].is_solid {
            orient(tables, piece, site.orientation.filter(|_| stayer == Some(index)), stream);
            if !bring_in(tables, site, piece) {
                return false;
            }
        } else if stayer == Some(index) {
            solids.insert(0, piece);
            anchored = true;
        } else {
            solids.push(piece);
        }
    }
    if anchored || solids.len() == 1 {
        orient(tables, solids[0], site.orientation, stream);
        bring_in(tables, site, solids[0]) && surround(tables, site, &mut solids, stream)
    } else {
        solids.is_empty() || cluster(tables, site, &mut solids, stream)
    }
}

/// The piece that stays where a reactant of some entity was: the only product, or the only one of that entity.
#[inline]
pub fn stayer(tables: &Tables, entity: Option<EntityIndex>, pieces: &[Piece]) -> Option<usize> {
    let is_own = |piece: &&Piece| entity.is_some() && tables.model.states[piece.state].entity == entity;
    match pieces {
        [Piece { count: 1, .. }] => Some(0),
        _ if pieces.iter().filter(is_own).map(|piece| piece.count).sum::<u64>() != 1 => None,
        _ => pieces.iter().position(|piece| is_own(&piece)),
    }
}

/// Puts the others touching the first, which stays.
fn surround(tables: &Tables, site: &Birthplace, pieces: &mut [&mut Piece], stream: &mut Stream) -> bool {
    let mut siblings = Siblings::default();
    for last in 1..pieces.len() {
        let piece = &mut *pieces[last];
        orient(tables, piece, None, stream);
        let own = freedom(tables, piece);
        let mut fits = |pieces: &mut [&mut Piece], freedom| {
            attach(tables, &tables.periods, &mut siblings, pieces, freedom, stream);
            bring_in(tables, site, pieces[last])
                && siblings.is_apart(tables, &tables.periods, last, |index| &pieces[index].body)
        };
        if !fits(&mut pieces[..=last], own) {
            let planar = flattened(tables, &pieces[..=last]);
            if planar == own || !fits(&mut pieces[..=last], planar) {
                return false;
            }
        }
    }
    true
}

/// Puts pieces touching each other, with their centre of volume at the site.
fn cluster(tables: &Tables, site: &Birthplace, pieces: &mut [&mut Piece], stream: &mut Stream) -> bool {
    let free = pieces.iter().fold(Freedom::ALL, |all, piece| all.and(freedom(tables, piece)));
    let mut fits = |pieces: &mut [&mut Piece], freedom| {
        join(tables, site, pieces, freedom, stream);
        bring_in_together(tables, site, pieces)
    };
    let has_room = fits(pieces, free) || {
        let planar = flattened(tables, pieces);
        planar != free && fits(pieces, planar)
    };
    if has_room && tables.pushes && !site.is_held && matches!(site.body.shape, Shape::Capsule { .. }) {
        pieces.iter_mut().for_each(|piece| tilt(tables, piece, stream));
    }
    has_room
}

/// Turns a rod's daughter a little, as far as its space leaves it free to, so that a line of them can buckle.
fn tilt(tables: &Tables, piece: &mut Piece, stream: &mut Stream) {
    let Body { shape, orientation, .. } = piece.body;
    if tables.kinds[piece.state].has_drag && piece.aim == Aim::Free && matches!(shape, Shape::Capsule { .. })
    {
        let angle = GREATEST_TILT * stream.uniform();
        piece.body.orientation =
            freedom(tables, piece).turn(&shape, orientation, angle, &mut stream.source());
    }
}

fn join(
    tables: &Tables,
    site: &Birthplace,
    pieces: &mut [&mut Piece],
    freedom: Freedom,
    stream: &mut Stream,
) {
    let has_own_orientation = |piece: &Piece| piece.aim != Aim::Free || piece.body.shape.is_sphere();
    for piece in pieces.iter_mut().filter(|piece| has_own_orientation(piece)) {
        orient(tables, piece, None, stream);
    }
    if let [a, b] = pieces
        && let (Shape::Sphere { radius: first }, Shape::Sphere { radius: second }) =
            (a.body.shape, b.body.shape)
    {
        // The commonest division needs no search.
        let between = (first + second) * or_all(freedom).direction(&mut stream.source());
        let ratio = first / second;
        a.body.centre = site.body.centre - between / (1.0 + ratio * ratio * ratio);
        b.body.centre = a.body.centre + between;
        return;
    }
    let is_rod = |shape: &Shape| matches!(shape, Shape::Capsule { .. });
    let leader = pieces.iter().find(|piece| !piece.body.shape.is_sphere());
    let mut orientation = leader.map_or(Rotation::IDENTITY, |piece| match freedom {
        Freedom::ALL => tables.kinds[piece.state].space.orientation(&piece.body.shape, &mut stream.source()),
        _ => freedom.orientation(&piece.body.shape, &mut stream.source()),
    });
    let end_to_end = pieces.iter().all(|piece| is_rod(&piece.body.shape));
    if end_to_end && site.is_first_try && is_rod(&site.body.shape) {
        orientation =
            tables.kinds[pieces[0].state].space.lay_flat(&pieces[0].body.shape, site.body.orientation);
    }
    if let Some(aimed) = pieces.iter().find(|piece| piece.aim == Aim::Given && !piece.body.shape.is_sphere())
    {
        orientation = aimed.body.orientation;
    }
    // Which end each rod gets must not follow from the order in which states are defined.
    stream.shuffle(pieces);
    let mut siblings = Siblings::default();
    for index in 0..pieces.len() {
        pieces[index].body.centre = Vector::ZERO;
        if !has_own_orientation(pieces[index]) {
            pieces[index].body.orientation = orientation;
        }
        if index > 0 && end_to_end {
            let (last, axis) = (pieces[index - 1].body, orientation * Vector::Z);
            pieces[index].body.centre =
                last.centre + last.touching_distance(&pieces[index].body, axis) * axis;
        } else if index > 0 {
            attach(tables, &Periods::default(), &mut siblings, &mut pieces[..=index], freedom, stream);
        }
    }
    let volume: f64 = pieces.iter().map(|piece| piece.body.shape.volume()).sum();
    let middle: Vector =
        pieces.iter().map(|piece| piece.body.shape.volume() / volume * piece.body.centre).sum();
    pieces.iter_mut().for_each(|piece| piece.body.centre = site.body.centre + (piece.body.centre - middle));
}

/// Puts the last piece touching the first or, if that is hemmed in, one of the latest.
fn attach(
    tables: &Tables,
    periods: &Periods,
    siblings: &mut Siblings,
    pieces: &mut [&mut Piece],
    freedom: Freedom,
    stream: &mut Stream,
) {
    let (last, mut direction) = (pieces.len() - 1, Vector::ZERO);
    for tried in 0..DIRECTIONS {
        let host =
            if tried < DIRECTIONS / 2 { 0 } else { last - 1 - stream.below(last.min(DIRECTIONS as usize)) };
        let host = pieces[host].body;
        direction = or_all(freedom).direction(&mut stream.source());
        pieces[last].body.centre =
            host.centre + host.touching_distance(&pieces[last].body, direction) * direction;
        if siblings.is_apart(tables, periods, last, |index| &pieces[index].body) {
            return;
        }
    }
    let front = |piece: &&&mut Piece| piece.body.centre.dot(direction) + piece.body.shape.reach();
    let foremost = pieces[..last].iter().max_by(|a, b| front(a).total_cmp(&front(b))).map(|piece| piece.body);
    if let Some(host) = foremost {
        pieces[last].body.centre =
            host.centre + (host.shape.reach() + pieces[last].body.shape.reach()) * direction;
    }
}

/// Brings each piece into its space. If that makes siblings overlap, they are pushed in as one instead, so
/// that a cell against a wall can divide.
fn bring_in_together(tables: &Tables, site: &Birthplace, pieces: &mut [&mut Piece]) -> bool {
    if pieces.iter_mut().all(|piece| is_inside(tables, site, piece)) {
        return true;
    }
    let mut laid: SmallVec<[Body; 4]> = pieces.iter().map(|piece| piece.body).collect();
    for _ in 0..=WALLS {
        if !pieces.iter_mut().all(|piece| bring_in(tables, site, piece)) {
            return false;
        }
        let pushes = pieces
            .iter()
            .zip(&laid)
            .map(|(piece, laid)| tables.periods.separation(laid.centre, piece.body.centre));
        let push =
            pushes.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared())).unwrap_or_default();
        if push == Vector::ZERO || !any_overlap(tables, pieces.len(), |index| &pieces[index].body) {
            return true;
        }
        for (piece, laid) in pieces.iter_mut().zip(&mut laid) {
            laid.centre += push;
            piece.body = *laid;
        }
    }
    false
}

/// Wraps a piece's centre, and says whether it lies in its space.
#[inline]
fn is_inside(tables: &Tables, site: &Birthplace, piece: &mut Piece) -> bool {
    let (kind, body) = (&tables.kinds[piece.state], &mut piece.body);
    body.centre = tables.periods.wrap(body.centre);
    kind.centres.map_or_else(|| kind.space.contains(body), |centres| centres.contains(body.centre))
        || tables.pushes && {
            let tolerance = tables.model.overlap * body.shape.thickness();
            let gives_way = kind.has_drag && !site.is_held;
            sinks_no_deeper(
                &kind.space,
                body,
                if gives_way { site.sunk.max(tolerance) } else { site.sunk.min(tolerance) },
            )
        }
}

/// Brings a piece to the nearest place in its space.
#[inline]
fn bring_in(tables: &Tables, site: &Birthplace, piece: &mut Piece) -> bool {
    if is_inside(tables, site, piece) {
        return true;
    }
    let (kind, body) = (&tables.kinds[piece.state], &mut piece.body);
    body.orientation = kind.space.lay_flat(&body.shape, body.orientation);
    let Some(nearest) = kind.space.nearest(body).filter(|_| !site.is_exact) else { return false };
    body.centre = tables.periods.wrap(nearest);
    true
}

#[inline]
pub fn freedom(tables: &Tables, piece: &Piece) -> Freedom {
    let kind = &tables.kinds[piece.state];
    kind.walk.map_or_else(|| kind.space.freedom(&piece.body.shape), |walk| walk.freedom)
}

/// The axes along which the pieces' spaces are wide enough for them to lie one behind another.
fn flattened(tables: &Tables, pieces: &[&mut Piece]) -> Freedom {
    let spaces = pieces.iter().map(|piece| tables.kinds[piece.state].space.bounds());
    let size = spaces.fold(Bounds::EMPTY, |all, one| all.including(one.low).including(one.high)).size();
    let length: f64 = pieces.iter().take(2).map(|piece| 2.0 * piece.body.shape.reach()).sum();
    let free = pieces.iter().fold(Freedom::ALL, |all, piece| all.and(freedom(tables, piece)));
    let planar = free.and(Freedom { axes: size.to_array().map(|width| width >= length) });
    if planar.dimensions() == 0 { free } else { planar }
}
