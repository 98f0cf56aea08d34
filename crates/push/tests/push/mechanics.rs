use bioscape_geometry::{Periods, Region, Shape, Vector};
use bioscape_push::Tether;

use crate::colony::{Colony, rod};
use crate::support::*;

#[test]
fn two_bodies_share_a_push_by_their_drag_and_a_third_stays_put() {
    let mut colony = lane(TOLERANCE);
    for (shape, x, drag) in [(rod(2.0), 20.0, 1.0), (BEAD, 21.5, 3.0), (BEAD, 23.1, 1.0)] {
        colony.add(shape, [x, 0.0, 0.0], drag);
    }
    for tick in 1..=40 {
        colony.dish.cells[0].body.shape = rod(2.0 + 0.1 * f64::from(tick));
        colony.push(0.1).unwrap();
    }
    let x = xs(&colony);
    assert_near(x[0], 18.5, 0.03);
    assert_near(x[1], 22.0, 0.03);
    assert_eq!(x[2], 23.1);
}

#[test]
fn pressure_falls_along_a_growing_chain_as_a_parabola() {
    for (count, tolerance) in [(20, 0.002), (200, TOLERANCE)] {
        let (mut colony, mut forces) = (lane(tolerance), vec![0.0; count]);
        for place in 0..count {
            colony.add(rod(2.0), [2.0 * place as f64 + 1.0, 0.0, 0.0], 1.0);
        }
        for tick in 1..=40 {
            colony.dish.cells.iter_mut().for_each(|cell| cell.body.shape = rod(2.0 + 0.05 * f64::from(tick)));
            colony.push(0.5).unwrap();
            for (force, cell) in forces.iter_mut().zip(&colony.dish.cells).filter(|_| tick > 10) {
                *force += f64::from(cell.memory.pressure) * cell.body.shape.area() / 30.0;
            }
        }
        // The contact behind cell `i` pushes all the cells from there on, each at its own speed.
        let behind = |i: usize| 0.05 * (count * count - i * i) as f64;
        for (i, force) in forces.into_iter().enumerate() {
            assert_near(force, behind(i) + behind(i + 1), (0.04 + 5.0 * tolerance) * behind(0));
        }
    }
}

#[test]
fn a_force_pulls_at_force_over_drag_and_never_through() {
    let mut colony = lane(TOLERANCE);
    colony.add(BEAD, [10.0, 0.0, 0.0], 2.0);
    colony.add(BEAD, [50.0, 0.0, 0.0], 2.0).force = Vector::new(-60.0, 0.0, 7.0);
    for tick in 1..=100 {
        colony.push(0.1).unwrap();
        assert_apart(&colony);
        if tick == 10 {
            assert_eq!(xs(&colony)[0], 10.0);
            assert_near(xs(&colony)[1], 20.0, 1e-9);
        }
    }
    assert_near(xs(&colony)[0], 0.5, 0.05);
    assert_near(xs(&colony)[1], 1.5, 0.1);
    assert_near(f64::from(colony.dish.cells[0].memory.pressure) * BEAD.area(), 120.0, 2.0);
}

#[test]
fn a_fixed_body_never_gives_way() {
    let mut colony = lane(TOLERANCE);
    colony.add(BEAD, [5.0, 0.0, 0.0], f64::INFINITY);
    colony.add(rod(2.0), [6.5, 0.0, 0.0], 1.0);
    for tick in 1..=50 {
        colony.dish.cells[1].body.shape = rod(2.0 + 0.1 * f64::from(tick));
        colony.push(0.1).unwrap();
    }
    assert_eq!(xs(&colony)[0], 5.0);
    assert_near(xs(&colony)[1], 9.0, 0.05);
}

#[test]
fn a_tether_tows_spheres_and_points() {
    for (shape, width) in [(BEAD, 1.0), (Shape::POINT, 0.0)] {
        let mut colony = open();
        colony.add(shape, [1.0 + width, 0.0, 0.0], 1.0).force = 2.0 * Vector::X;
        colony.add(shape, [0.0; 3], 3.0);
        colony.tethers.push(Tether { ends: [0, 1], length: 1.0 });
        for _ in 0..100 {
            colony.push(0.1).unwrap();
        }
        assert_near(xs(&colony)[0], 6.0 + width, 0.05);
        assert_near(xs(&colony)[1], 5.0, 0.05);
        assert_eq!(colony.dish.cells[0].memory.pressure, 0.0);
    }
}

#[test]
fn a_long_tether_is_reeled_in_and_one_that_cannot_be_met_stays_stretched() {
    let mut colony = lane(TOLERANCE);
    for (x, drag) in [(10.0, 1.0), (110.0, 1.0), (200.0, 1.0), (201.0, f64::INFINITY), (202.0, 1.0)] {
        colony.add(BEAD, [x, 0.0, 0.0], drag);
    }
    colony.tethers = vec![Tether { ends: [0, 1], length: 1.0 }, Tether { ends: [2, 4], length: 0.2 }];
    for _ in 0..3 {
        colony.push(0.1).unwrap();
        assert_apart(&colony);
        let x = xs(&colony);
        assert_near(x[1] - x[0], 2.0, 0.05);
        assert_near(x[0], 59.0, 0.1);
        assert_near(x[4] - x[2], 2.0, 0.1);
    }
}

#[test]
fn a_tether_pulls_nothing_through_a_wall_or_a_fixed_body() {
    for (thickness, start) in [(0.01, 5.0), (0.2, 9.5), (1.0, 5.0), (6.0, 9.5)] {
        for (shape, drag) in [(BEAD, f64::INFINITY), (BEAD, 1.0), (rod(2.0), 30.0)] {
            let wall = cuboid([10.0, -9.0, -9.0], [10.0 + thickness, 9.0, 9.0]);
            let room = cuboid([0.0, -5.0, -5.0], [30.0, 5.0, 5.0]);
            let mut colony = within(Region::Difference(Box::new(room), Box::new(wall)));
            colony.add(shape, [start - 0.5, 0.0, 0.0], 1.0);
            colony.add(BEAD, [20.0, 1.0, 0.0], drag);
            colony.tethers.push(Tether { ends: [0, 1], length: thickness / 10.0 });
            for duration in [0.0, 0.1, 0.1] {
                colony.push(duration).unwrap();
                assert_apart(&colony);
                assert!(
                    xs(&colony)[0] < 10.0 && xs(&colony)[1] > 10.0 + thickness,
                    "{thickness}: {:?}",
                    xs(&colony)
                );
            }
        }
    }

    let mut colony = lane(TOLERANCE);
    for (x, drag) in [(5.0, 1.0), (12.0, f64::INFINITY), (7.0, f64::INFINITY)] {
        colony.add(BEAD, [x, 0.0, 0.0], drag);
    }
    colony.tethers.push(Tether { ends: [0, 1], length: 1.0 });
    (0..3).for_each(|_| _ = colony.push(0.1).unwrap());
    assert_near(xs(&colony)[0], 6.0, 2.0 * TOLERANCE);
}

#[test]
fn two_tethers_hold_a_pulled_body_whether_or_not_both_can_be_met() {
    for (half, force) in [(2.04, 5.0), (2.04, 0.1), (2.1, 5.0), (2.1, 50.0), (3.0, 5.0)] {
        let mut colony = open();
        colony.add(BEAD, [0.0; 3], 1.0).force = Vector::new(0.0, force, 0.0);
        for side in [-1.0, 1.0] {
            colony.add(BEAD, [side * half, 0.0, 0.0], f64::INFINITY);
        }
        colony.tethers = [1, 2].map(|anchor| Tether { ends: [0, anchor], length: 1.0 }).to_vec();
        (0..400).for_each(|_| _ = colony.push(0.01).unwrap());
        let centre = colony.dish.cells[0].body.centre;
        assert!(centre.y.abs() < 1.0, "{half}, {force}: {centre}");
    }
}

#[test]
fn a_wedged_body_stays_put_however_long() {
    let mut colony = within(cuboid([0.0; 3], [0.92, 9.0, 9.0]));
    colony.add(BEAD, [0.46, 4.0, 4.0], 1.0);
    (0..2000).for_each(|_| _ = colony.push(0.1).unwrap());
    let cell = &colony.dish.cells[0];
    assert!(
        cell.body.centre.distance(Vector::new(0.46, 4.0, 4.0)) < 0.01 && cell.memory.is_sound(),
        "{cell:?}"
    );
}

#[test]
fn a_long_row_stops_when_its_growth_does() {
    for count in [100, 300, 1000] {
        let mut colony = within(cuboid([0.0, -0.5, -0.5], [1e4, 0.5, 0.5]));
        (0..count).for_each(|index| _ = colony.add(rod(2.0), [f64::from(2 * index + 1), 0.0, 0.0], 1.0));
        for tick in 1..=24 {
            let length = 2.0 + 0.05 * f64::from(tick.min(20));
            colony.dish.cells.iter_mut().for_each(|cell| cell.body.shape = rod(length));
            colony.push(0.1).unwrap();
        }
        assert_apart(&colony);
        let (end, last_move) = (xs(&colony)[count as usize - 1] + 1.5, 0.05 * f64::from(count));
        assert_near(end, 3.0 * f64::from(count), 0.1 * last_move);
    }
}

#[test]
fn bodies_push_across_a_periodic_edge() {
    let mut colony = Colony::new(&Region::Everywhere, Periods([Some((0.0, 10.0)), None, None]), TOLERANCE);
    colony.add(BEAD, [0.1, 0.0, 0.0], 1.0);
    colony.add(BEAD, [9.7, 0.0, 0.0], 1.0);
    colony.push(1.0).unwrap();
    assert_near(xs(&colony)[0], 0.4, 0.03);
    assert_near(xs(&colony)[1], 9.4, 0.03);
}

#[test]
fn all_shapes_settle_in_a_bowl_with_a_pillar() {
    let pillar = Region::Cylinder { from: -9.0 * Vector::Z, to: -3.0 * Vector::Z, radius: 1.0 };
    let mut colony =
        within(Region::Difference(Region::Ball { centre: Vector::ZERO, radius: 5.0 }.into(), pillar.into()));
    scatter(&mut colony, &[BEAD, rod(2.5), BRICK], 45, 2.0, 1);
    colony.dish.cells.iter_mut().for_each(|cell| cell.force = -Vector::Z * cell.drag);
    colony.push(0.0).unwrap();
    for _ in 0..60 {
        colony.push(0.1).unwrap();
        assert_apart(&colony);
    }
    let height = colony.dish.cells.iter().map(|cell| cell.body.centre.z).sum::<f64>() / 45.0;
    assert!((-3.5..-1.5).contains(&height), "{height}");
}

#[test]
fn a_chain_bears_the_right_forces_in_every_tick_however_slowly_it_grows() {
    for (count, growth) in [(200, 0.05), (200, 0.001), (30, 0.002), (600, 0.01)] {
        let mut colony = within(cuboid([0.0, -0.5, -0.5], [1e4, 0.5, 0.5]));
        (0..count).for_each(|index| _ = colony.add(rod(2.0), [f64::from(2 * index + 1), 0.0, 0.0], 1.0));
        let behind = |index: u32| 0.5 * growth * f64::from(count * count - index * index);
        for tick in 1..=20 {
            colony
                .dish
                .cells
                .iter_mut()
                .for_each(|cell| cell.body.shape = rod(2.0 + growth * f64::from(tick)));
            colony.push(1.0).unwrap();
            for (index, cell) in (0..).zip(&colony.dish.cells).filter(|_| tick > 3) {
                assert_near(borne(cell), behind(index) + behind(index + 1), 0.05 * 2.0 * behind(0));
            }
        }
    }
}

#[test]
fn a_file_keeps_its_order_when_its_growth_starts_and_stops() {
    let mut colony = within(cuboid([0.0, -0.5, -0.5], [1e4, 0.5, 0.5]));
    (0..300).for_each(|index| _ = colony.add(rod(2.0), [f64::from(2 * index + 1), 0.0, 0.0], 1.0));
    for length in [2.0, 2.4, 2.8, 3.2, 3.2, 3.2] {
        colony.dish.cells.iter_mut().for_each(|cell| cell.body.shape = rod(length));
        colony.push(0.5).unwrap();
        xs(&colony).windows(2).for_each(|pair| assert_near(pair[1] - pair[0], length + 0.2, 0.25));
    }
}

#[test]
fn a_fixed_body_feels_what_presses_on_it_and_nothing_once_that_is_gone() {
    let mut colony = open();
    colony.add(BEAD, [1.0, 0.0, 0.0], f64::INFINITY);
    colony.add(BEAD, [0.0; 3], 1.0).force = 2.0 * Vector::X;
    (0..5).for_each(|_| _ = colony.push(0.1).unwrap());
    assert_near(borne(&colony.dish.cells[0]), 2.0, 0.1);
    colony.dish.cells.pop();
    colony.push(0.1).unwrap();
    assert_eq!(borne(&colony.dish.cells[0]), 0.0);
}

#[test]
fn a_body_slides_along_a_floor_or_a_pipe_at_its_own_speed_however_hard_it_is_pressed() {
    let pipe = Region::Cylinder {
        from: 2.0 * Vector::Z - 9.0 * Vector::X,
        to: 2.0 * Vector::Z + 99.0 * Vector::X,
        radius: 2.5,
    };
    for region in [cuboid([-9.0, -9.0, -0.5], [99.0; 3]), pipe] {
        for weight in [0.1, 20.0, 1e4] {
            let mut colony = within(region.clone());
            colony.add(BEAD, [0.0, 0.1, 0.01], 1.0).force = Vector::new(0.2, 0.0, -weight);
            (0..20).for_each(|_| _ = colony.push(1.0).unwrap());
            assert_near(xs(&colony)[0], 4.0, 0.2);
            assert_near(borne(&colony.dish.cells[0]), weight, 0.05 * weight);
        }
    }
}

#[test]
fn what_is_held_comes_to_rest_and_costs_no_more_for_being_pulled_hard() {
    for force in [10.0, 1e3, 1e6] {
        let mut hung = open();
        hung.add(BEAD, [1.0, 0.5, 1.0], 1.0).force = -force * Vector::Z;
        hung.add(BEAD, [0.0, 0.0, 2.0], f64::INFINITY);
        hung.tethers.push(Tether { ends: [0, 1], length: 1.0 });
        let mut cupped = within(Region::Ball { centre: 3.0 * Vector::Z, radius: 3.5 });
        cupped.add(BEAD, [1.0, 0.5, 1.0], 1.0).force = -force * Vector::Z;
        for mut colony in [hung, cupped] {
            let passes: Vec<u64> = (0..12).map(|_| colony.push(1.0).unwrap().passes).collect();
            assert!(passes[0] < 200 && passes[11] <= 2, "{force}: {passes:?}");
            assert_near(colony.dish.cells[0].body.centre.length(), 0.0, 0.05);
        }
    }
}
