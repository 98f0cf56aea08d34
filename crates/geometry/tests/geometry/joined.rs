//! Surfaces whose shells cross, held against the same regions of boxes.

use bioscape_geometry::{Body, Bounds, Mesh, Periods, Region, Rotation, Shape, Space, Vector};

use crate::reflect::{assert_ends, somewhere};
use crate::support::*;
use crate::surfaces::{BOX, corners};

type Ends = ([f64; 3], [f64; 3]);

const ALONG_X: Ends = ([-3.0, -1.0, -1.0], [3.0, 1.0, 1.0]);
const ALONG_Y: Ends = ([-1.0, -3.0, -2.0], [1.0, 3.0, 2.0]);

fn block((low, high): Ends) -> Region {
    cuboid(low, high)
}

fn cube(half: f64) -> Ends {
    ([-half; 3], [half; 3])
}

/// One surface with a shell for each box, whose equal corners are one vertex, as in a file.
fn joined_as(boxes: &[Ends], place: impl Fn(Vector) -> Vector) -> Region {
    let bounds = boxes.iter().map(|&(low, high)| Bounds { low: low.into(), high: high.into() });
    let vertices: Vec<_> = bounds.flat_map(|bounds| corners(&bounds)).collect();
    let first = |corner: usize| vertices.iter().position(|&other| other == vertices[corner]).unwrap() as u32;
    let shell = |index: usize| BOX.map(|triangle| triangle.map(|corner| first(8 * index + corner as usize)));
    let triangles: Vec<_> = (0..boxes.len()).flat_map(shell).collect();
    Mesh::joined(vertices.iter().copied().map(place).collect(), &triangles).unwrap()
}

fn joined(boxes: &[Ends]) -> Region {
    joined_as(boxes, |corner| corner)
}

/// Shells, and the solid that they make.
fn cases() -> Vec<(Vec<Ends>, Region)> {
    let union = |boxes: &[Ends]| (boxes.to_vec(), boxes.iter().copied().map(block).reduce(plus).unwrap());
    let hollow = || minus(block(cube(2.8)), block(cube(2.0)));
    let pin = ([-0.7, -0.7, -3.0], [0.7, 0.7, 3.0]);
    let (short_x, short_y) = (([-2.5, -1.0, -1.0], [2.5, 1.0, 1.0]), ([-1.0, -2.5, -1.5], [1.0, 2.5, 1.5]));
    let niche = ([-1.0, -1.0, 0.0], [1.0, 1.0, 2.8]);
    let bars = (0..9).map(|index| 0.65 * f64::from(index) - 3.0);
    let mat = bars
        .flat_map(|at| [([at, -3.0, -2.0], [at + 0.5, 3.0, 1.0]), ([-3.0, at, -1.0], [3.0, at + 0.5, 2.0])]);
    vec![
        union(&[ALONG_X, ALONG_Y]),
        // Their faces lie in the same planes, so that no edge passes through a face.
        union(&[([-3.0, -1.0, -1.0], [1.0; 3]), ([-1.0; 3], [3.0, 1.0, 1.0])]),
        // They share an edge.
        union(&[([-3.0; 3], [3.0, 0.0, 2.0]), ([-3.0; 3], [0.0, 3.0, 2.0])]),
        // One stands on the other.
        union(&[([-3.0; 3], [3.0, 3.0, 0.0]), ([-1.0, -1.0, 0.0], [1.0, 1.0, 3.0])]),
        union(&[ALONG_X, ALONG_X]),
        union(&mat.collect::<Vec<_>>()),
        (vec![cube(2.0), pin, cube(2.8)], plus(hollow(), block(pin))),
        (vec![cube(2.8), niche], minus(block(cube(2.8)), block(niche))),
        (vec![short_x, cube(2.8), short_y], minus(minus(block(cube(2.8)), block(short_x)), block(short_y))),
        (vec![ALONG_X, ALONG_Y, cube(0.8)], minus(plus(block(ALONG_X), block(ALONG_Y)), block(cube(0.8)))),
        (
            vec![cube(2.8), cube(2.0), cube(1.0), ([0.0; 3], [1.5; 3])],
            plus(plus(hollow(), block(cube(1.0))), cuboid([0.0; 3], [1.5; 3])),
        ),
    ]
}

#[test]
fn shells_that_cross_are_joined_and_one_inside_is_a_cavity() {
    let mut random = Random(1);
    let around = |solid: &Region| space(minus(block(cube(4.0)), solid.clone()));
    for (index, (boxes, expected)) in cases().into_iter().enumerate() {
        let solid = joined(&boxes);
        for (ours, exact) in [(around(&solid), around(&expected)), (space(solid), space(expected))] {
            for _ in 0..500 {
                let body = Body { shape: scaled_shape(random.shape(), 0.3), ..random.body(3.2) };
                let Vector { x, y, .. } = body.centre;
                assert_eq!(ours.contains_point(body.centre), exact.contains_point(body.centre), "{index}");
                assert_eq!(ours.contains(&body), exact.contains(&body), "{index} {body:?}");
                let [floor, expected] = [&ours, &exact].map(|space| space.floor_at(x, y).unwrap_or(9.0));
                assert!((floor - expected).abs() < 1e-9, "{index}: {floor}, not {expected}");
            }
            assert!((ours.volume() / exact.volume() - 1.0).abs() < 0.01, "{index}");
        }
    }
}

#[test]
fn a_turned_surface_in_single_precision_is_the_same_solid() {
    let (mut random, turn) = (Random(2), Rotation::from_scaled_axis(Vector::new(0.3, -0.7, 0.5)));
    for (index, (boxes, expected)) in cases().into_iter().enumerate() {
        let ours = space(joined_as(&boxes, |corner| (turn * corner).as_vec3().as_dvec3()));
        let exact = space(expected);
        for point in (0..1_000).map(|_| random.vector(-3.0, 3.0)) {
            assert_eq!(ours.contains_point(turn * point), exact.contains_point(point), "{index} {point}");
        }
    }
}

#[test]
fn shells_that_do_not_meet_stay_one_mesh() {
    let (beside, edge_on) = (([1.0, -1.0, -1.0], [3.0, 1.0, 1.0]), ([1.0, 1.0, -1.0], [2.0, 2.0, 1.0]));
    for boxes in [[cube(2.0), cube(1.0)], [cube(0.5), beside], [cube(1.0), beside], [cube(1.0), edge_on]] {
        assert!(matches!(joined(&boxes), Region::Mesh(_)), "{boxes:?}");
    }
}

#[test]
fn a_buried_triangle_is_no_wall() {
    let (solid, exact) = (joined(&[ALONG_X, ALONG_Y]), plus(block(ALONG_X), block(ALONG_Y)));
    let (within, mut random) = (space(solid.clone()), Random(3));
    assert_ends(&within, at(BEAD, [-2.0, 0.0, 0.0]), [4.0, 0.0, 0.0], [2.0, 0.0, 0.0]);
    for x in [0.0, 0.9, 1.0, 1.2] {
        within.contacts(&at(BEAD, [x, 0.0, 0.0]), 0.1, |contact| panic!("{x} {contact:?}"));
    }
    let depth = |space: &Space, body: &Body| {
        let mut deepest = -0.1_f64;
        space.contacts(body, 0.1, |contact| deepest = deepest.max(contact.depth));
        deepest
    };
    let around = |solid: &Region| space(minus(block(cube(4.0)), solid.clone()));
    for (ours, exact) in [(around(&solid), around(&exact)), (within.clone(), space(exact))] {
        for _ in 0..1_000 {
            let point = somewhere(&exact, Body::point(Vector::ZERO), 3.0, &mut random).unwrap();
            let path = random.vector(-3.0, 3.0);
            assert_ends(&ours, point, path.into(), exact.reflect(&point, path).unwrap().into());
            let bead = somewhere(&exact, at(scaled_shape(BEAD, 0.9), [0.0; 3]), 3.0, &mut random).unwrap();
            let bead = Body { shape: BEAD, ..bead };
            assert!((depth(&ours, &bead) - depth(&exact, &bead)).abs() < 1e-3, "{bead:?}");
        }
    }
    let draw = || within.sample(&Shape::POINT, Rotation::IDENTITY, &mut || random.next());
    let places: Vec<_> = std::iter::repeat_with(draw).flatten().take(20_000).collect();
    assert_share(&places, |place| place.abs().max_element() < 1.0, 8.0 / 64.0);
}

#[test]
fn a_period_cuts_off_all_shells_of_a_wide_surface() {
    let boxes = [([-5.0, -1.0, -1.0], [2.0, 1.0, 1.0]), ([1.0, -2.0, -2.0], [4.0, 2.0, 2.0])];
    let space = Space::new(&joined(&boxes), &Periods([Some((-3.0, 3.0)), None, None]));
    assert!(space.contains_point(Vector::new(2.5, 1.5, 0.0)));
    assert!(!space.contains_point(Vector::new(-2.5, 1.5, 0.0)));
}
