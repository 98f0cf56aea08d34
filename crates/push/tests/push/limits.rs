use bioscape_geometry::{Periods, Region, Shape, Vector};
use bioscape_push::Failure;

use crate::colony::{Colony, rod, sphere};
use crate::support::*;

#[test]
fn a_chamber_jams_only_when_it_is_full() {
    let torus = Colony::new(&Region::Everywhere, Periods([Some((-4.0, 4.0)); 3]), TOLERANCE);
    for mut colony in [within(cuboid([-4.0; 3], [4.0; 3])), torus] {
        colony.add(sphere(1.0), [0.0; 3], 1.0);
        let Some(Failure::Jams(jams)) = (0..600).find_map(|_| colony.grow().err()) else { panic!("no jam") };
        let packing = colony.dish.cells.iter().map(|cell| cell.body.shape.volume()).sum::<f64>() / 512.0;
        assert!((0.6..0.78).contains(&packing), "{packing}");
        assert_eq!(jams[0].len(), colony.dish.cells.len());
    }
}

#[test]
fn a_jam_leaves_out_the_bodies_that_have_room() {
    let mut colony = lane(TOLERANCE);
    for (x, drag) in [(0.5, 1.0), (1.0, 1.0), (2.0, f64::INFINITY), (3.0, 1.0), (3.2, 1.0)] {
        colony.add(BEAD, [x, 0.0, 0.0], drag);
    }
    assert_eq!(colony.push(1.0), Err(Failure::Jams(vec![vec![0, 1]])));
}

#[test]
fn bodies_at_one_point_come_apart_and_stay_together() {
    for (shape, count) in [(BEAD, 2), (BEAD, 100), (rod(3.0), 30), (BRICK, 10)] {
        for mut colony in
            [open(), pad(), lane(TOLERANCE)].into_iter().take(if shape == BRICK { 1 } else { 3 })
        {
            (0..count).for_each(|_| _ = colony.add(shape, [400.0, 0.0, 0.0], 1.0));
            colony.push(0.0).unwrap();
            assert_apart(&colony);
            let cells = &colony.dish.cells;
            for cell in cells {
                let others = cells.iter().filter(|other| other.id != cell.id);
                assert!(others.map(|other| other.body.gap(&cell.body)).any(|gap| gap < 0.1), "{cell:?}");
            }
        }
    }
}

/// They cannot pass each other, so some are pressed onto exactly one point. The last chain outgrows its first frame.
#[test]
fn heaps_in_a_lane_become_chains() {
    for count in (10..=130).step_by(10).chain([300]) {
        let mut colony = lane(TOLERANCE);
        (0..count).for_each(|_| _ = colony.add(BEAD, [400.0, 0.0, 0.0], 1.0));
        colony.push(0.0).unwrap();
        assert_apart(&colony);
        let offsets = colony.dish.cells.iter().map(|cell| (cell.body.centre.x - 400.0).abs());
        let half = f64::from(count - 1) / 2.0;
        assert_near(offsets.fold(0.0, f64::max), half, TOLERANCE * half);
    }
}

#[test]
fn a_giant_among_small_bodies_and_a_colony_in_metres_far_from_the_origin() {
    let mut colony = open();
    scatter(&mut colony, &[BEAD], 1500, 7.0, 2);
    colony.add(Shape::Sphere { radius: 5.0 }, [0.0; 3], 1000.0);
    colony.push(0.0).unwrap();
    assert_apart(&colony);

    let mut colony = open();
    scatter(&mut colony, &[Shape::Sphere { radius: 0.5e-6 }], 300, 3e-6, 3);
    for cell in &mut colony.dish.cells {
        (cell.body.centre, cell.drag) = (cell.body.centre + 1.0, cell.drag * 1e-15);
    }
    colony.push(1e3).unwrap();
    assert_apart(&colony);
}

#[test]
fn what_cannot_be_resolved_is_refused() {
    let mut colony = open();
    colony.add(BEAD, [0.0; 3], 1.0).force = 1e9 * Vector::X;
    assert_eq!(colony.push(1.0), Err(Failure::TooFast(0)));

    let mut colony = open();
    (0..5_000).for_each(|_| _ = colony.add(BEAD, [0.0; 3], 1.0));
    assert!(matches!(colony.push(0.0), Err(Failure::Stalled(_))));
}

#[test]
fn a_body_that_swells_to_a_thousand_times_its_neighbours_keeps_the_bound() {
    for (start, growth) in [(3.0, 0.2), (500.0, 0.1)] {
        let mut colony = open();
        scatter(&mut colony, &[BEAD], 300, 3.0, 4);
        colony.dish.cells.iter_mut().for_each(|cell| cell.body.centre.x += start + 3.5);
        colony.add(Shape::Sphere { radius: start }, [0.0; 3], 1e3 * start);
        colony.push(0.0).unwrap();
        for tick in 1..=30 {
            colony.dish.cells[300].body.shape = Shape::Sphere { radius: start + growth * f64::from(tick) };
            colony.push(0.1).unwrap();
            assert_apart(&colony);
        }
        assert!(borne(&colony.dish.cells[300]) > 0.0);
    }
}

#[test]
fn bodies_waste_away_in_a_growing_colony() {
    let mut colony = open();
    colony.add(sphere(1.0), [0.0; 3], 1.0);
    grow(&mut colony, 300);
    let wasting: Vec<u64> = colony.dish.cells.iter().step_by(5).map(|cell| cell.id).collect();
    for tick in 1..=150 {
        for cell in colony.dish.cells.iter_mut().filter(|cell| wasting.contains(&cell.id)) {
            (cell.body.shape, cell.drag, cell.goal) = (sphere(0.3_f64.powi(tick)), 1.0, f64::INFINITY);
        }
        assert!(colony.grow().unwrap().passes < 50, "{tick}");
    }
    assert!(colony.dish.cells.iter().all(|cell| cell.body.centre.length() < 12.0 && cell.memory.is_sound()));
}

#[test]
fn a_layer_that_could_buckle_is_no_jam() {
    let periods = Periods([Some((0.0, 9.0)), None, None]);
    let mut colony = Colony::new(&cuboid([0.0, -0.5, -0.5], [9.0, 0.5, 9.0]), periods, TOLERANCE);
    (0..10).for_each(|index| _ = colony.add(BEAD, [0.9 * f64::from(index), 0.0, 0.0], 1.0));
    colony.push(0.1).unwrap();
    assert_apart(&colony);
}

#[test]
fn a_push_that_fails_changes_nothing_and_is_counted() {
    let mut colony = within(cuboid([0.0; 3], [1.2; 3]));
    for x in [0.5, 0.7] {
        colony.add(BEAD, [x, 0.6, 0.6], 1.0);
    }
    let before = colony.dish.cells.clone();
    assert_eq!(colony.push(0.1), Err(Failure::Jams(vec![vec![0, 1]])));
    assert!(colony.dish.cells == before && colony.pusher.effort.sweeps > 0);
}
