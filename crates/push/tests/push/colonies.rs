use bioscape_geometry::{Mesh, Periods, Region, Vector};
use bioscape_machine::levels;
use bioscape_push::{Pusher, Settings};

use crate::colony::{Colony, TICK, rod, sphere, uniform};
use crate::support::*;

#[test]
fn a_colony_of_spheres_is_compact_stays_put_and_does_not_coast() {
    let mut colony = open();
    colony.add(sphere(1.0), [0.0; 3], 1.0);
    for _ in 0..60 {
        grow(&mut colony, 10);
        assert_apart(&colony);
    }
    let packing = colony.packing();
    assert!((0.57..0.66).contains(&packing), "{packing}");
    let moment: Vector = colony.dish.cells.iter().map(|cell| cell.body.centre * cell.drag).sum();
    assert!(moment.length() / 4096.0 < 0.003, "{moment}");
    for _ in 0..30 {
        colony.push(TICK).unwrap();
    }
    assert!(colony.packing() > 0.95 * packing, "{}", colony.packing());
}

#[test]
fn rods_stay_in_their_layer_and_sweeps_grow_more_slowly_than_the_width() {
    let mut colony = pad();
    colony.add(rod(2.0), [0.0; 3], 2.0);
    grow(&mut colony, 400);
    let sweeps = |colony: &mut Colony| (0..50).map(|_| colony.grow().unwrap().sweeps).sum::<u64>();
    let small = sweeps(&mut colony);
    grow(&mut colony, 150);
    let large = sweeps(&mut colony);
    assert!(large < 3 * small, "{small} sweeps, and {large} at four times the width");
    assert_apart(&colony);
    assert!((0.82..0.92).contains(&colony.packing()), "{}", colony.packing());
    for body in colony.dish.cells.iter().map(|cell| cell.body) {
        assert!(body.centre.z.abs() < 1e-9 && (body.orientation * Vector::Z).z.abs() < 1e-9);
    }
}

#[test]
fn rods_grow_in_the_open_over_hills_in_a_pipe_and_around_a_period() {
    let heights: Vec<f64> = (0..441).map(|index| -1.0 - 0.6 * uniform(index, 0)).collect();
    let hills = Region::Difference(
        Region::Everywhere.into(),
        Region::Mesh(Mesh::under(&heights, 21, 1.0).into()).into(),
    );
    let pipe = Region::Cylinder {
        from: Vector::new(8.0, 10.0, 0.0),
        to: Vector::new(900.0, 10.0, 0.0),
        radius: 0.6,
    };
    let strip = Colony::new(
        &cuboid([-500.0, -500.0, -0.5], [500.0, 500.0, 0.5]),
        Periods([None, Some((0.0, 12.0)), None]),
        TOLERANCE,
    );
    for (mut colony, doublings) in [(open(), 9), (within(hills), 7), (within(pipe), 6), (strip, 9)] {
        colony.add(rod(2.0), [10.0, 10.0, 0.0], 2.0);
        for _ in 0..10 * doublings {
            grow(&mut colony, 5);
            assert_apart(&colony);
        }
    }
}

#[test]
fn no_result_depends_on_threads_vector_width_or_order() {
    for (shape, drag) in [(sphere(1.0), 1.0), (rod(2.0), 2.0)] {
        let results = (1..).zip(levels()).map(|(threads, level)| {
            let mut colony = within(cuboid([-99.0, -99.0, -2.0], [99.0; 3]));
            colony.add(shape, [0.0; 3], drag);
            colony.add(BRICK, [3.0, 0.0, 0.0], f64::INFINITY);
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
                for tick in 0..580 {
                    if tick % 7 == threads {
                        colony.pusher = Pusher::new(level, Periods::default(), Settings::new(TOLERANCE));
                        colony.dish.cells.sort_by_key(|cell| uniform(cell.id, threads as u64).to_bits());
                    }
                    colony.grow().unwrap();
                }
            });
            // Every loop then has several tasks.
            assert!(colony.dish.cells.len() > 1536);
            colony.dish.cells.sort_by_key(|cell| cell.id);
            format!("{:?}", colony.dish.cells)
        });
        let results: Vec<String> = results.collect();
        assert!(results.iter().all(|result| *result == results[0]));
    }
}
