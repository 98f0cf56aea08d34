//! Scenes, and the promises that every one must keep.

use bioscape_geometry::{Body, Bounds, Freedom, Periods, Region, Shape, Vector};

use crate::colony::{Cell, Colony, uniform};

pub const TOLERANCE: f64 = 0.05;
pub const BEAD: Shape = Shape::Sphere { radius: 0.5 };
pub const BRICK: Shape = Shape::Cuboid { half: Vector::new(0.5, 0.6, 0.9) };

pub fn cuboid(low: [f64; 3], high: [f64; 3]) -> Region {
    Region::Box(Bounds { low: low.into(), high: high.into() })
}

pub fn within(region: Region) -> Colony {
    Colony::new(&region, Periods::default(), TOLERANCE)
}

pub fn open() -> Colony {
    within(Region::Everywhere)
}

pub fn pad() -> Colony {
    within(cuboid([-500.0, -500.0, -0.5], [500.0, 500.0, 0.5]))
}

pub fn lane(tolerance: f64) -> Colony {
    Colony::new(&cuboid([0.0, -0.5, -0.5], [1000.0, 0.5, 0.5]), Periods::default(), tolerance)
}

/// Adds bodies at random in a cube about the origin, turned at random, with the shapes in turn.
pub fn scatter(colony: &mut Colony, shapes: &[Shape], count: u64, half: f64, seed: u64) {
    for number in 0..count {
        let (shape, mut draws) = (shapes[number as usize % shapes.len()], 0);
        let mut draw = || {
            draws += 1;
            uniform(seed << 32 | number, draws)
        };
        let cell = colony.add(shape, [(); 3].map(|()| half * (2.0 * draw() - 1.0)), 0.5 + 2.0 * draw());
        cell.body.orientation = Freedom::ALL.orientation(&shape, &mut draw);
    }
}

/// The sum of the sizes of a cell's contact forces.
pub fn borne(cell: &Cell) -> f64 {
    f64::from(cell.memory.pressure) * cell.body.shape.area()
}

pub fn xs(colony: &Colony) -> Vec<f64> {
    colony.dish.cells.iter().map(|cell| cell.body.centre.x).collect()
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, error: f64) {
    assert!((value - expected).abs() <= error, "{value}, not {expected}");
}

/// Asserts that no overlap, with a body or a wall, is deeper than the tolerance.
#[track_caller]
pub fn assert_apart(colony: &Colony) {
    let dish = &colony.dish;
    for (place, cell) in dish.cells.iter().enumerate() {
        let (body, thickness) = (cell.body, cell.body.shape.thickness());
        assert!(body.centre.is_finite() && body.orientation.is_normalized(), "{cell:?}");
        dish.space
            .contacts(&body, 0.01, |contact| assert!(contact.depth <= TOLERANCE * thickness, "{contact:?}"));
        for other in &dish.cells[..place] {
            let between = dish.periods.separation(body.centre, other.body.centre);
            if between.length() < body.shape.reach() + other.body.shape.reach() {
                let limit = TOLERANCE * thickness.min(other.body.shape.thickness());
                body.contacts(
                    &Body { centre: body.centre + between, ..other.body },
                    Freedom::ALL,
                    0.0,
                    |contact| {
                        assert!(contact.depth <= limit, "{contact:?} {cell:?} {other:?}");
                    },
                );
            }
        }
    }
}

pub fn grow(colony: &mut Colony, ticks: u32) {
    for _ in 0..ticks {
        colony.grow().unwrap();
    }
}
