//! The plain twin: hard contacts, in double precision, one at a time, until nothing changes.

use bioscape_geometry::{Body, Freedom, Rotation, Shape, Vector};
use bioscape_machine::Level;
use bioscape_push::{Pusher, Settings};

use crate::colony::{Cell, Colony, TICK, rod, sphere};
use crate::support::*;

/// The moves with the least sum of drag times squared displacement, by Hildreth's method on the contacts at the
/// start, which is right for small moves. Returns each body's pose, and the sum of its contact forces.
fn twin(colony: &Colony, duration: f64) -> Vec<(Body, f64)> {
    let cells = &colony.dish.cells;
    let mut contacts = Vec::new();
    for (own, cell) in cells.iter().enumerate() {
        colony
            .dish
            .space
            .contacts(&cell.body, 0.3, |contact| contacts.push((vec![(own, 1.0)], contact, 0.0)));
        let is_near = |(_, earlier): &(usize, &Cell)| earlier.body.centre.distance(cell.body.centre) < 5.0;
        for (other, earlier) in cells[..own].iter().enumerate().filter(is_near) {
            let add = |contact| contacts.push((vec![(own, 1.0), (other, -1.0)], contact, 0.0));
            cell.body.contacts(&earlier.body, Freedom::ALL, 0.3, add);
        }
    }
    let mut moves: Vec<[Vector; 2]> =
        cells.iter().map(|cell| [cell.force * duration / cell.drag, Vector::ZERO]).collect();
    for _ in 0..1500 {
        for (ends, contact, impulse) in &mut contacts {
            let row = |&(index, sign): &(usize, f64)| {
                let Cell { body, drag, .. } = cells[index];
                let (normal, lever) =
                    (contact.normal * sign, (contact.point - body.centre).cross(contact.normal * sign));
                let turn = body.orientation * (body.orientation.conjugate() * lever / body.shape.gyration());
                (index, [normal, lever], [normal / drag, turn / drag])
            };
            let dot = |a: [Vector; 2], b: [Vector; 2]| a[0].dot(b[0]) + a[1].dot(b[1]);
            let depth = contact.depth
                - ends.iter().map(row).map(|(index, row, _)| dot(row, moves[index])).sum::<f64>();
            let compliance: f64 = ends.iter().map(row).map(|(_, row, answer)| dot(row, answer)).sum();
            let change = (depth / compliance).max(-*impulse);
            *impulse += change;
            for (index, _, answer) in ends.iter().map(row) {
                moves[index] = [0, 1].map(|part| moves[index][part] + answer[part] * change);
            }
        }
    }
    let result = |(index, [shift, turn]): (usize, [Vector; 2])| {
        let body = cells[index].body;
        let own = contacts.iter().filter(|contact| contact.0.iter().any(|end| end.0 == index));
        let orientation = Rotation::from_scaled_axis(turn) * body.orientation;
        (
            Body { centre: body.centre + shift, orientation, ..body },
            own.map(|contact| contact.2 / duration).sum(),
        )
    };
    moves.into_iter().enumerate().map(result).collect()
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
