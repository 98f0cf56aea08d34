use bioscape_geometry::{Body, Contact, Freedom, Mesh, Region, Rotation, Shape, Space, Vector};
use parry3d_f64::query::{contact, intersection_test};

use crate::support::*;

const LAYER: Freedom = Freedom { axes: [true, true, false] };

fn between(a: &Body, b: &Body, freedom: Freedom, margin: f64) -> Vec<Contact> {
    let mut contacts = Vec::new();
    a.contacts(b, freedom, margin, |contact| contacts.push(contact));
    contacts
}

fn with_walls(space: &Space, body: &Body, margin: f64) -> Vec<Contact> {
    let mut contacts = Vec::new();
    space.contacts(body, margin, |contact| contacts.push(contact));
    contacts
}

fn deepest(contacts: Vec<Contact>) -> Option<Contact> {
    contacts.into_iter().max_by(|a, b| a.depth.total_cmp(&b.depth))
}

/// Parry's depth, if they are within 0.1.
fn parry_depth(a: &Body, b: &Body) -> Option<f64> {
    let [(pose_a, shape_a), (pose_b, shape_b)] = [a, b].map(|body| in_parry(body, 1.0));
    contact(&pose_a, &*shape_a, &pose_b, &*shape_b, 0.1).unwrap().map(|contact| -contact.dist)
}

fn lying(x: f64, y: f64, angle: f64) -> Body {
    let orientation =
        Rotation::from_rotation_z(angle) * Rotation::from_rotation_y(std::f64::consts::FRAC_PI_2);
    Body { orientation, ..at(ROD, [x, y, 0.0]) }
}

#[test]
fn depths_agree_with_parry_and_normals_lead_out() {
    let mut random = Random(31);
    let mut overlapping = 0;
    for _ in 0..10_000 {
        let (a, b) = (random.body(1.0), random.body(1.0));
        let Some(expected) = parry_depth(&a, &b).filter(|&depth| depth > 1e-3) else { continue };
        overlapping += 1;
        for world in WORLDS {
            let found = between(&moved_body(&a, world), &moved_body(&b, world), Freedom::ALL, 0.0);
            assert!((deepest(found).unwrap().depth / world.0 - expected).abs() < 2e-3, "{a:?} {b:?}");
        }
        let Contact { normal, depth, .. } = deepest(between(&a, &b, Freedom::ALL, 0.0)).unwrap();
        let clear = Body { centre: a.centre + normal * (depth + 1e-4), ..a };
        let [(pose_a, shape_a), (pose_b, shape_b)] = [&clear, &b].map(|body| in_parry(body, 1.0));
        assert!(
            !intersection_test(&pose_a, &*shape_a, &pose_b, &*shape_b).unwrap().intersecting,
            "{a:?} {b:?}"
        );
    }
    assert!(overlapping > 3_000, "{overlapping}");
}

#[test]
fn rods_side_by_side_and_faces_touch_at_their_ends() {
    let mut ends: Vec<_> = between(&lying(0.0, 0.0, 0.0), &lying(1.0, 0.99, 0.0), LAYER, 0.1);
    ends.sort_by(|a, b| a.point.x.total_cmp(&b.point.x));
    assert!((ends[0].point.x + 0.5).abs() < 1e-9 && (ends[ends.len() - 1].point.x - 1.5).abs() < 1e-9);
    assert!(ends.iter().all(|end| end.normal.distance(-Vector::Y) < 1e-9 && (end.depth - 0.01).abs() < 1e-9));

    let corners = between(&at(BRICK, [0.0; 3]), &at(BRICK, [0.5, 0.99, 1.0]), Freedom::ALL, 0.1);
    assert_eq!(corners.len(), 4);
    assert!(corners.iter().all(|corner| corner.normal == -Vector::Y && (corner.depth - 0.01).abs() < 1e-9));
    assert!(between(&lying(0.0, 0.99, 0.0), &at(BRICK, [0.0; 3]), Freedom::ALL, 0.1).len() >= 2);
}

#[test]
fn bodies_that_cross_part_along_free_axes() {
    let crossed = deepest(between(&lying(0.0, 0.0, 0.0), &lying(0.0, 1.0, 1.5), LAYER, 0.1)).unwrap();
    assert!(crossed.normal.distance(-Vector::Y) < 1e-9 && (crossed.depth - 1.5 * 1.5_f64.sin()).abs() < 1e-9);
    let channel = Freedom { axes: [true, false, false] };
    let inline = deepest(between(&lying(0.0, 0.0, 0.0), &lying(1.0, 0.0, 0.0), channel, 0.1)).unwrap();
    assert!(inline.normal == -Vector::X && (inline.depth - 3.0).abs() < 1e-9);
    for shape in [BEAD, ROD, BRICK] {
        let same = deepest(between(&at(shape, [0.0; 3]), &at(shape, [0.0; 3]), Freedom::ALL, 0.1)).unwrap();
        assert!(same.normal.is_normalized() && (same.depth - 1.0).abs() < 1e-9);
    }
}

#[test]
fn a_subtracted_solid_is_touched_as_parry_touches_that_body() {
    let mut random = Random(32);
    let brick = cuboid([-1.0, -0.5, -1.5], [1.0, 0.5, 1.5]);
    for (region, shape) in [(brick, BRICK), (ball([0.0; 3], 0.5), BEAD)] {
        let space = space(minus(Region::Everywhere, region));
        let (mut shallow, mut missed) = (0, 0);
        for _ in 0..20_000 {
            let body = random.body(2.0);
            let is_shallow = |depth: &f64| depth.abs() < 0.05 * body.shape.thickness();
            let Some(expected) = parry_depth(&body, &at(shape, [0.0; 3])).filter(is_shallow) else {
                continue;
            };
            let depth = deepest(with_walls(&space, &body, 0.15)).map_or(-1.0, |contact| contact.depth);
            let is_cuboid = matches!(body.shape, Shape::Cuboid { .. });
            assert!(is_cuboid || (depth - expected).abs() < 1e-3, "{depth} {expected} {body:?}");
            shallow += 1;
            missed += u32::from((depth - expected).abs() > 0.02 * body.shape.thickness());
        }
        assert!(shallow > 300 && missed < shallow / 50, "{missed} of {shallow}");
    }
}

#[test]
fn a_round_body_sinks_into_a_wall_if_it_is_not_contained() {
    let mut random = Random(33);
    let (mut sunk, mut clear, mut missed) = (0, 0, 0);
    for _ in 0..300 {
        let space = space(random.region(2));
        for _ in 0..100 {
            let body = random.body(4.0);
            if matches!(body.shape, Shape::Cuboid { .. }) || !space.contains_point(body.centre) {
                continue;
            }
            let depth = deepest(with_walls(&space, &body, 0.1)).map_or(-0.1, |contact| contact.depth);
            let with_radius = |change: f64| match body.shape {
                Shape::Capsule { radius, length } => Shape::Capsule { radius: radius + change, length },
                _ => Shape::Sphere { radius: body.shape.reach() + change },
            };
            if space.contains(&Body { shape: with_radius(0.01), ..body }) {
                clear += 1;
                assert!(depth < 0.0, "{depth} {body:?}");
            } else if !space.contains(&Body { shape: with_radius(-0.02), ..body }) {
                sunk += 1;
                // The tip of a thin wedge between the solids of a union may slip through the search.
                missed += u32::from(depth <= 0.0);
            }
        }
    }
    assert!(sunk > 500 && clear > 500 && missed < sunk / 250, "{sunk} {clear} {missed}");
}

#[test]
fn a_level_height_map_is_touched_as_a_box_is() {
    let mut random = Random(35);
    let map = Region::Mesh(Mesh::under(&[1.0; 49], 7, 0.5).into());
    let [meshed, plain] =
        [map, cuboid([0.0, 0.0, -9.0], [3.0, 3.0, 1.0])].map(|solid| space(minus(Region::Everywhere, solid)));
    let mut shallow = 0;
    for _ in 0..5_000 {
        let body = Body { centre: random.vector(-1.0, 4.0), ..random.body(0.0) };
        let [depth, expected] = [&meshed, &plain]
            .map(|space| deepest(with_walls(space, &body, 0.1)).map_or(-0.1, |contact| contact.depth));
        if expected.abs() < 0.05 {
            shallow += 1;
            assert!((depth - expected).abs() < 0.02, "{depth} {expected} {body:?}");
        }
    }
    assert!(shallow > 100, "{shallow}");
}

#[test]
fn a_seam_is_no_wall_and_a_mouth_has_an_edge() {
    let space = space(plus(cuboid([0.0; 3], [10.0, 10.0, 4.0]), cuboid([10.0, 4.0, 0.0], [20.0, 6.0, 4.0])));
    assert_eq!(with_walls(&space, &at(BEAD, [10.0, 5.0, 2.0]), 0.1), []);
    assert_eq!(with_walls(&space, &at(BEAD, [9.9, 5.0, 0.5]), 0.1).len(), 1);
    let [edge] = with_walls(&space, &at(BEAD, [9.7, 4.3, 2.0]), 0.1)[..] else { panic!() };
    assert!(edge.normal.distance(Vector::new(-1.0, 1.0, 0.0).normalize()) < 1e-6);
    assert!((edge.depth - (0.5 - 0.18_f64.sqrt())).abs() < 1e-6);
}

#[test]
fn areas_and_gyrations_agree_with_parry() {
    let mut random = Random(34);
    for _ in 0..100 {
        let shape = random.shape();
        let mass = in_parry(&at(shape, [0.0; 3]), 1.0).1.mass_properties(1.0);
        let tensor = mass.reconstruct_inertia_matrix();
        let expected = Vector::new(tensor.x_axis.x, tensor.y_axis.y, tensor.z_axis.z) / mass.mass();
        assert!(shape.gyration().distance(expected) < 1e-9, "{shape:?}");
        let thicker = match shape {
            Shape::Sphere { radius } => Shape::Sphere { radius: radius + 1e-7 },
            Shape::Cuboid { half } => Shape::Cuboid { half: half + 1e-7 },
            Shape::Capsule { radius, length } => Shape::Capsule { radius: radius + 1e-7, length },
        };
        assert!(((thicker.volume() - shape.volume()) / 1e-7 - shape.area()).abs() < 1e-4);
    }
}

#[test]
fn the_nearest_contact_spans_the_gap_and_a_step_along_it_closes_as_much() {
    let (mut random, mut apart) = (Random(11), 0);
    for _ in 0..3000 {
        let (own, other) = (random.body(4.0), random.body(4.0));
        let gap = own.gap(&other);
        if gap > 0.01 {
            let contact = own.nearest_contact(&other, Freedom::ALL).unwrap();
            let nearer = Body { centre: own.centre - contact.normal * 0.5 * gap, ..own };
            assert!((contact.depth + gap).abs() < 1e-9, "{own:?} {other:?}");
            assert!((nearer.gap(&other) - 0.5 * gap).abs() < 1e-6, "{own:?} {other:?}");
            apart += 1;
        }
    }
    assert!(apart > 1000);
}

#[test]
fn a_dome_is_felt_beside_its_floor_whatever_the_margin() {
    let well = space(minus(cylinder([0.0; 3], [0.0, 0.0, 40.0], 3.0), ball([0.0; 3], 1.0)));
    let dome = at(Shape::Sphere { radius: 1.0 }, [0.0; 3]);
    let (mut random, mut touching, mut missed) = (Random(5), 0, 0);
    for index in 0..200_000 {
        let rod = Shape::Capsule { radius: 0.3, length: 1.5 };
        let shape = [Shape::Cuboid { half: Vector::new(0.4, 0.45, 0.45) }, rod][index % 2];
        let centre = Vector::new(random.between(1.1, 1.9), 0.0, random.between(0.3, 0.9));
        let body = Body { shape, centre, orientation: random.orientation() };
        let expected = deepest(between(&body, &dome, Freedom::ALL, 0.0));
        let is_on_floor = body.bounds().low.z > -0.05;
        let Some(expected) = expected.filter(|it| is_on_floor && (0.02..0.1).contains(&it.depth)) else {
            continue;
        };
        touching += 1;
        for margin in [1e-6, 0.08, 0.4] {
            let found = deepest(with_walls(&well, &body, margin)).map_or(0.0, |contact| contact.depth);
            // A tip that is nearer to an edge than it is deep is measured from that edge.
            missed += usize::from(found < 0.8 * expected.depth);
        }
    }
    assert!(touching > 3000 && missed == 0, "{missed} of {touching}");
}
