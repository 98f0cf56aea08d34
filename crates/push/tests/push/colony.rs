//! Cells that grow and divide, kept in a plain list.

use std::f64::consts::{FRAC_PI_2, PI};

use bioscape_geometry::{Body, Freedom, Periods, Region, Rotation, Shape, Space, Vector};
use bioscape_machine::{Level, threads};
use bioscape_push::{
    Anchor, Bodies, Effort, Failure, Memory, Outcomes, Particle, Pusher, Settings, Spring, Table, Tether,
};

pub const TICK: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub id: u64,
    pub body: Body,
    /// Its volume or its length too, if it grows.
    pub drag: f64,
    pub force: Vector,
    /// The drag at which it divides.
    pub goal: f64,
    pub memory: Memory,
}

pub struct Dish {
    pub cells: Vec<Cell>,
    pub space: Space,
    pub periods: Periods,
    pub springs: Vec<Spring>,
    pub anchors: Vec<Anchor>,
}

impl Bodies for Dish {
    fn places(&self) -> usize {
        self.cells.len()
    }

    fn particle(&self, place: usize) -> Option<Particle<'_>> {
        let Cell { id, body, drag, force, memory, .. } = self.cells[place];
        Some(Particle { id, body, drag, force, torque: Vector::ZERO, space: &self.space, memory })
    }

    fn springs(&self) -> usize {
        self.springs.len()
    }

    fn spring(&self, index: usize) -> Spring {
        self.springs[index]
    }

    fn anchors(&self) -> usize {
        self.anchors.len()
    }

    fn anchor(&self, index: usize) -> Anchor {
        self.anchors[index]
    }

    fn update(&mut self, outcome: &Outcomes) {
        threads::each(&mut self.cells, 512, |place, cell| {
            let outcome = outcome(place, &cell.body, &cell.memory);
            cell.body.centre = self.periods.wrap(outcome.centre);
            (cell.body.orientation, cell.memory) = (outcome.orientation, outcome.memory);
        });
    }
}

pub struct Colony {
    pub dish: Dish,
    pub tethers: Vec<Tether>,
    pub pusher: Pusher,
    table: Table,
    born: u64,
}

/// A uniform number that depends only on an id and a purpose.
pub fn uniform(id: u64, purpose: u64) -> f64 {
    let mix = |word: u64| (word ^ word >> 31).wrapping_mul(0xD6E8_FEB8_6659_FD93);
    (mix(mix(mix(id + 1) ^ purpose)) >> 11) as f64 / (1_u64 << 53) as f64
}

pub fn sphere(volume: f64) -> Shape {
    Shape::Sphere { radius: 0.5 * volume.cbrt() }
}

pub fn rod(length: f64) -> Shape {
    Shape::Capsule { radius: 0.5, length: length - 1.0 }
}

impl Colony {
    pub fn new(region: &Region, periods: Periods, tolerance: f64) -> Self {
        let (cells, springs, anchors) = Default::default();
        let dish = Dish { cells, space: Space::new(region, &periods), periods, springs, anchors };
        let pusher = Pusher::new(Level::new(), periods, Settings::new(tolerance));
        Self { dish, tethers: Vec::new(), pusher, table: Table::default(), born: 0 }
    }

    /// Adds a cell, which lies along x.
    pub fn add(&mut self, shape: Shape, centre: [f64; 3], drag: f64) -> &mut Cell {
        let body = Body { shape, centre: centre.into(), orientation: Rotation::from_rotation_y(FRAC_PI_2) };
        let (force, memory) = Default::default();
        self.born += 1;
        self.dish.cells.push_mut(Cell { id: self.born, body, drag, force, goal: 2.0 * drag, memory })
    }

    pub fn push(&mut self, duration: f64) -> Result<Effort, Failure> {
        self.pusher.effort = Effort::default();
        self.pusher.push(&mut self.dish, &self.tethers, &mut self.table, duration, &|| false)?;
        self.pusher.tensions().for_each(|(index, tension)| self.dish.springs[index].tension = tension);
        self.pusher.pulls().for_each(|(index, force)| self.dish.anchors[index].force = force);
        Ok(self.pusher.effort)
    }

    /// One tick, in which cells that double in a unit of time grow, divide and push.
    pub fn grow(&mut self) -> Result<Effort, Failure> {
        self.swell();
        self.push(TICK)
    }

    pub fn swell(&mut self) {
        let mut mothers = Vec::new();
        let (factor, widening) = (TICK.exp2(), (TICK / 3.0).exp2());
        for (place, cell) in self.dish.cells.iter_mut().enumerate().filter(|(_, cell)| cell.drag.is_finite())
        {
            cell.drag *= factor;
            cell.body.shape = match cell.body.shape {
                Shape::Sphere { radius } => Shape::Sphere { radius: radius * widening },
                _ => rod(cell.drag),
            };
            if cell.drag > cell.goal {
                mothers.push((cell.id, place));
            }
        }
        mothers.sort_unstable();
        for (_, place) in mothers {
            let [first, second] = [1.0, -1.0].map(|side| self.daughter(self.dish.cells[place], side));
            self.dish.cells[place] = first;
            self.dish.cells.push(second);
        }
    }

    fn daughter(&mut self, mother: Cell, side: f64) -> Cell {
        self.born += 1;
        let (id, drag, mut draws) = (self.born, 0.5 * mother.drag, 0);
        let mut draw = |id: u64| {
            draws += 1;
            uniform(id, draws)
        };
        let (shape, direction, goal) = match mother.body.shape.is_sphere() {
            true => {
                (sphere(drag), Freedom::ALL.direction(&mut || draw(mother.id)), 1.6 + 0.8 * uniform(id, 0))
            }
            false => (rod(drag), mother.body.orientation * Vector::Z, 3.5 + uniform(id, 0)),
        };
        let orientation =
            self.dish
                .space
                .freedom(&shape)
                .turn(&shape, mother.body.orientation, PI / 180.0, &mut || draw(id));
        let centre = self.dish.periods.wrap(mother.body.centre + direction * (side * shape.reach()));
        Cell { id, body: Body { shape, centre, orientation }, drag, goal, ..mother }
    }

    /// The share of a ball or a disc, with the same spread as the cells, that they fill.
    pub fn packing(&self) -> f64 {
        let cells = &self.dish.cells;
        let mean = |value: &dyn Fn(Vector) -> f64| {
            cells.iter().map(|cell| value(cell.body.centre)).sum::<f64>() / cells.len() as f64
        };
        let drag: f64 = cells.iter().map(|cell| cell.drag).sum();
        if cells[0].body.shape.is_sphere() {
            return drag / 8.0 / (5.0 / 3.0 * mean(&Vector::length_squared)).powf(1.5);
        }
        let spread = mean(&|at| at.x * at.x) * mean(&|at| at.y * at.y) - mean(&|at| at.x * at.y).powi(2);
        (drag - (1.0 - PI / 4.0) * cells.len() as f64) / (4.0 * PI * spread.sqrt())
    }
}
