//! The plain twin: hard contacts, in double precision, one at a time, until nothing changes.

use bioscape_geometry::{Body, Contact, Freedom, Rotation, Shape, Vector};
use bioscape_machine::Level;
use bioscape_push::{Anchor, Pusher, Settings, Spring};

use crate::colony::{Cell, Colony, Dish, TICK, rod, sphere};
use crate::support::*;

/// A contact, a spring, or one axis of an anchor.
struct Row {
    /// Each with the sign of its force.
    ends: Vec<(usize, f64)>,
    contact: Contact,
    /// How far it gives for each unit of force, and the least of that force.
    compliance: f64,
    least: f64,
}

fn rows(dish: &Dish) -> Vec<Row> {
    let (cells, mut rows) = (&dish.cells, Vec::new());
    for spring in &dish.springs {
        let [own, other] = spring.ends.map(|end| end as usize);
        let nearest = cells[own].body.nearest_contact(&cells[other].body, Freedom::ALL).unwrap();
        let contact = Contact { depth: -nearest.depth - spring.length, ..nearest.reversed() };
        rows.push(Row {
            ends: vec![(own, 1.0), (other, -1.0)],
            contact,
            compliance: 1.0 / spring.stiffness,
            least: 0.0,
        });
    }
    for (anchor, normal) in dish.anchors.iter().flat_map(|anchor| Vector::AXES.map(|axis| (anchor, axis))) {
        let (ends, body) = (vec![(anchor.place as usize, 1.0)], cells[anchor.place as usize].body);
        let point = body.centre + body.orientation * anchor.arm;
        let contact = Contact { point, normal, depth: (anchor.target - point).dot(normal) };
        rows.push(Row { ends, contact, compliance: 1.0 / anchor.stiffness, least: f64::MIN });
    }
    let mut add = |ends, contact| rows.push(Row { ends, contact, compliance: 0.0, least: 0.0 });
    for (own, cell) in cells.iter().enumerate() {
        dish.space.contacts(&cell.body, 0.3, |contact| add(vec![(own, 1.0)], contact));
        let is_near = |(_, earlier): &(usize, &Cell)| earlier.body.centre.distance(cell.body.centre) < 5.0;
        for (other, earlier) in cells[..own].iter().enumerate().filter(is_near) {
            cell.body.contacts(&earlier.body, Freedom::ALL, 0.3, |contact| {
                add(vec![(own, 1.0), (other, -1.0)], contact)
            });
        }
    }
    rows
}

/// The moves with the least energy, by Hildreth's method on the rows at the start, which is right for small moves.
/// Returns each body's pose, and each row's force.
fn solve(cells: &[Cell], rows: &[Row], duration: f64, sweeps: u32) -> (Vec<Body>, Vec<f64>) {
    let mut moves: Vec<[Vector; 2]> =
        cells.iter().map(|cell| [cell.force * duration / cell.drag, Vector::ZERO]).collect();
    let mut forces = vec![0.0; rows.len()];
    for _ in 0..sweeps {
        for (Row { ends, contact, compliance: own, least }, force) in rows.iter().zip(&mut forces) {
            let row = |&(index, sign): &(usize, f64)| {
                let Cell { body, drag, .. } = cells[index];
                let (normal, lever) =
                    (contact.normal * sign, (contact.point - body.centre).cross(contact.normal * sign));
                let turn = body.orientation * (body.orientation.conjugate() * lever / body.shape.gyration());
                (index, [normal, lever], [normal, turn].map(|part| part * duration / drag))
            };
            let dot = |a: [Vector; 2], b: [Vector; 2]| a[0].dot(b[0]) + a[1].dot(b[1]);
            let depth = contact.depth
                - ends.iter().map(row).map(|(index, row, _)| dot(row, moves[index])).sum::<f64>();
            let compliance: f64 = ends.iter().map(row).map(|(_, row, answer)| dot(row, answer)).sum();
            let change = ((depth - own * *force) / (compliance + own)).max(least - *force);
            *force += change;
            for (index, _, answer) in ends.iter().map(row) {
                moves[index] = [0, 1].map(|part| moves[index][part] + answer[part] * change);
            }
        }
    }
    let pose = |(Cell { body, .. }, [shift, turn]): (&Cell, [Vector; 2])| Body {
        centre: body.centre + shift,
        orientation: Rotation::from_scaled_axis(turn) * body.orientation,
        ..*body
    };
    (cells.iter().zip(moves).map(pose).collect(), forces)
}

/// Each body's pose, and the sum of its contact forces.
fn twin(colony: &Colony, duration: f64) -> Vec<(Body, f64)> {
    let rows = rows(&colony.dish);
    let (poses, forces) = solve(&colony.dish.cells, &rows, duration, 1500);
    let borne = |index: usize| {
        let own = rows.iter().zip(&forces).filter(|(row, _)| row.ends.iter().any(|end| end.0 == index));
        own.map(|(_, force)| force).sum()
    };
    poses.into_iter().enumerate().map(|(index, pose)| (pose, borne(index))).collect()
}

/// The mean square distance between the points of a body in two poses.
fn squared_distance(first: &Body, second: &Body) -> f64 {
    let turn = (first.orientation.conjugate() * second.orientation).to_scaled_axis();
    first.centre.distance_squared(second.centre) + (turn * turn).dot(first.shape.gyration())
}

/// What a push is to make least: the sum of drag times squared distance from where the forces alone would lead.
fn cost(before: &[Cell], after: &[Body], duration: f64) -> f64 {
    let own = |(cell, after): (&Cell, &Body)| {
        let drifted = Body { centre: cell.body.centre + cell.force * duration / cell.drag, ..cell.body };
        cell.drag * squared_distance(&drifted, after)
    };
    before.iter().zip(after).map(own).sum()
}

fn median_distance(first: &[Body], second: &[Body]) -> f64 {
    let mut squares: Vec<f64> = first.iter().zip(second).map(|(a, b)| squared_distance(a, b)).collect();
    squares.sort_by(f64::total_cmp);
    squares[squares.len() / 2].sqrt()
}

#[test]
fn a_push_approaches_its_plain_twin() {
    let cube = Shape::Cuboid { half: Vector::splat(0.6) };
    for (seed, shapes) in (0..).zip([&[BEAD][..], &[rod(2.5)], &[cube], &[BEAD, rod(2.0), cube]]) {
        let mut colony = Colony::new(&cuboid([-9.0, -9.0, -1.5], [9.0; 3]), Default::default(), 0.0005);
        scatter(&mut colony, shapes, 24, 1.2, seed);
        colony.push(0.0).unwrap();
        // Draws them together, and then lets them swell.
        for _ in 0..10 {
            colony.dish.cells.iter_mut().for_each(|cell| cell.force = cell.body.centre * (-0.03 * cell.drag));
            colony.push(1.0).unwrap();
        }
        // The twin's error falls with the size of the move, and a small move needs a tight tolerance.
        colony.pusher = Pusher::new(Level::new(), Default::default(), Settings::new(0.0001));
        colony.push(0.0).unwrap();
        for cell in &mut colony.dish.cells {
            cell.force = Vector::new(0.0, 0.0, -0.002);
            cell.body.shape = match cell.body.shape {
                Shape::Sphere { radius } => Shape::Sphere { radius: radius + 0.001 },
                Shape::Capsule { radius, length } => Shape::Capsule { radius: radius + 0.001, length },
                Shape::Cuboid { half } => Shape::Cuboid { half: half + 0.001 },
            };
        }
        let (before, expected) = (colony.dish.cells.clone(), twin(&colony, 0.5));
        colony.push(0.5).unwrap();
        let bodies = |cells: &[Cell]| cells.iter().map(|cell| cell.body).collect::<Vec<_>>();
        let (pushed, plain) =
            (bodies(&colony.dish.cells), Vec::from_iter(expected.iter().map(|pose| pose.0)));
        let least = cost(&before, &plain, 0.5);
        assert_near(cost(&before, &pushed, 0.5), least, 0.03 * least);
        // A cuboid's contact may pass to another face, which the twin cannot follow, so a few bodies differ more.
        let (moved, error) = (median_distance(&bodies(&before), &plain), median_distance(&pushed, &plain));
        assert!(moved > 0.001 && error < 0.1 * moved, "{shapes:?}: {error} of {moved}");
        let (sum, right) =
            (colony.dish.cells.iter().map(borne).sum(), expected.iter().map(|expected| expected.1).sum());
        assert_near(sum, right, 0.05 * right);
    }
}

#[test]
fn a_colony_at_the_default_tolerance_bears_the_pressure_of_its_twin() {
    for (dish, shape, drag) in [(open as fn() -> Colony, sphere(1.0), 1.0), (pad, rod(2.0), 2.0)] {
        let (mut colony, mut plain) = (dish(), dish());
        colony.add(shape, [0.0; 3], drag);
        grow(&mut colony, 420);
        assert!(colony.dish.cells.len() > 200);
        // The twin is linear, so it cannot follow a division. In its first ticks it removes all that is left of overlaps.
        colony.dish.cells.iter_mut().for_each(|cell| cell.goal = f64::INFINITY);
        plain.dish.cells = colony.dish.cells.clone();
        let (mut found, mut right) = (0.0, 0.0);
        for tick in 0..7 {
            colony.grow().unwrap();
            plain.swell();
            let expected = twin(&plain, TICK);
            plain.dish.cells.iter_mut().zip(&expected).for_each(|(cell, expected)| cell.body = expected.0);
            if tick >= 3 {
                found += colony.dish.cells.iter().map(borne).sum::<f64>();
                right += expected.iter().map(|expected| expected.1).sum::<f64>();
            }
        }
        assert_near(found, right, 0.05 * right);
    }
}

/// A mound that has grown on a floor, with a spring between all that nearly touch, and an anchor for each on the floor.
fn bonded_mound(shape: Shape, drag: f64, stiffness: f64) -> Colony {
    let mut colony = within(cuboid([-99.0, -99.0, -0.6], [99.0; 3]));
    colony.add(shape, [0.0; 3], drag);
    grow(&mut colony, 400);
    let Dish { cells, springs, anchors, .. } = &mut colony.dish;
    for (place, cell) in (0..).zip(&*cells) {
        let gaps = (0..place).zip(&*cells).map(|(earlier, other)| (earlier, cell.body.gap(&other.body)));
        let spring = |(earlier, gap): (u32, f64)| Spring {
            ends: [earlier, place],
            length: gap.max(0.0),
            stiffness,
            tension: 0.0,
        };
        springs.extend(gaps.filter(|&(_, gap)| gap < 0.2).map(spring));
        let tip = Vector::Z * (cell.body.shape.reach() - 0.5 * cell.body.shape.thickness());
        for arm in [tip, -tip] {
            let target = cell.body.centre + cell.body.orientation * arm;
            let anchor = Anchor { place, arm, target, stiffness, force: Vector::ZERO };
            anchors.extend((target.z < 0.2).then_some(anchor));
        }
    }
    colony
}

#[test]
fn a_sheared_mound_has_the_tensions_of_its_twin() {
    const PULL: Vector = Vector::new(0.4, 0.0, 0.2);
    for (shape, drag) in [(sphere(1.0), 1.0), (rod(2.0), 2.0)] {
        for (stiffness, duration, sweeps) in [(50.0, 0.02, 300), (50.0, 1.0, 500), (1000.0, 10.0, 8000)] {
            let mut colony = bonded_mound(shape, drag, stiffness);
            assert!(colony.dish.cells.len() > 150 && colony.dish.anchors.len() > 10);
            colony.dish.cells.iter_mut().for_each(|cell| cell.force = PULL);
            // The twin is linear, so it cannot follow the first moves.
            (0..40).for_each(|_| _ = colony.push(duration).unwrap());
            let (_, right) = solve(&colony.dish.cells, &rows(&colony.dish), duration, sweeps);
            let before = colony.dish.cells.clone();
            colony.push(duration).unwrap();
            let Dish { cells, springs, anchors, .. } = &colony.dish;
            let forces = anchors.iter().flat_map(|anchor| anchor.force.to_array());
            let found = springs.iter().map(|spring| spring.tension).chain(forces);
            // The twin's contacts are hard, and what they push out of an overlap stretches the springs.
            let allowed = 0.01 * PULL.length() * cells.len() as f64 + 0.25 * TOLERANCE * stiffness;
            found.zip(right).for_each(|(found, right)| assert_near(found, right, allowed));

            // The floor has no friction, so the anchors bear all of the pull that drag does not.
            let dragged = |(cell, old): (&Cell, &Cell)| cell.drag * (cell.body.centre - old.body.centre).x;
            let borne =
                PULL.x * cells.len() as f64 - cells.iter().zip(&before).map(dragged).sum::<f64>() / duration;
            assert!(borne > 10.0, "the anchors hold nothing");
            assert_near(-anchors.iter().map(|anchor| anchor.force.x).sum::<f64>(), borne, 0.05 * borne);
        }
    }
}
