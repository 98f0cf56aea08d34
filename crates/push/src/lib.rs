//! Pushes bodies apart: overdamped motion with frictionless contacts. This crate knows nothing of processes.
//!
//! A push finds the moves `u` that minimise
//!
//! ```text
//! Σ drag |u|² / (2 duration) − Σ force · u + Σ stiffness × stretch² / 2
//! ```
//!
//! with no depth above 0. The first sum runs over the points of each body, so that turning counts. The depth of a
//! contact is its overlap, and that of a tether is its stretch.
//!
//! The method is that of multipliers (Nocedal and Wright, "Numerical Optimization", chapter 17). Each contact,
//! tether and spring is a *row*, with the force `max(0, multiplier + stiffness × depth)`. A *pass* finds the rows from the
//! exact geometry, takes their depths to be linear in the moves, balances the forces, and makes those the next multipliers.
//! A table keeps them from one push to the next. A row's stiffness only sets how fast this converges.
//!
//! | Module | Its part |
//! |---|---|
//! | `settings` | The residuals at which a push ends, and the numbers that steer it there |
//! | `pusher`, `passes`, `progress` | A push, its passes, and how they are getting on |
//! | `order`, `scene`, `nodes`, `fill` | The bodies, along a curve that does not depend on how the caller keeps them |
//! | `tree`, `boxes` | The pairs that may touch |
//! | `contacts`, `pairs`, `walls` | Where they do, and where walls act |
//! | `ties`, `springs` | Tethers, springs and anchors, and where they pull |
//! | `rows`, `find`, `stiffen` | The rows, their bounds, and their multipliers |
//! | `guess`, `gradients`, `compliances`, `levels` | Balancing the forces, by conjugate gradients with coarse levels |
//! | `opposed`, `forces`, `table` | What those leave for the next pass |
//! | `advance`, `ease` | Taking a step, and opening the last few contacts that are too deep |
//! | `jam` | The bodies that have no room |

mod advance;
mod boxes;
mod compliances;
mod contacts;
mod ease;
mod fill;
mod find;
mod forces;
mod gradients;
mod guess;
mod jam;
mod levels;
mod nodes;
mod opposed;
mod order;
mod pairs;
mod passes;
mod progress;
mod pusher;
mod rows;
mod scene;
mod settings;
mod springs;
mod stiffen;
mod table;
mod ties;
mod tree;
mod walls;
mod wide;

use bioscape_geometry::{Body, Rotation, Space, Vector};

pub use pusher::Pusher;
pub use settings::Settings;
pub use table::Table;

/// A body, with all that a push needs to know of it.
#[derive(Clone, Copy, Debug)]
pub struct Particle<'a> {
    /// No two have the same.
    pub id: u64,
    /// Its shape and place. The centre is wrapped on periodic axes.
    pub body: Body,
    /// Force over velocity. It is positive, and infinite if the body never gives way.
    pub drag: f64,
    /// What pulls it.
    pub force: Vector,
    /// What turns it, unless it is a sphere.
    pub torque: Vector,
    /// Where it must stay.
    pub space: &'a Space,
    /// What the last push left for it, or for its parent.
    pub memory: Memory,
}

/// All that a body carries from one push to the next. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Memory {
    /// Its mean velocity.
    pub velocity: [f32; 3],
    /// The typical force of one of its contacts and tethers, or 0 if none bore any.
    pub load: f32,
    /// The sum of the sizes of its contact forces, over its area.
    pub pressure: f32,
    /// Its number in the [`Table`], or 0 if it has none. It is stored with the table.
    #[serde(skip)]
    pub number: u32,
}

impl Memory {
    /// Whether a push could have left it.
    pub fn is_sound(&self) -> bool {
        self.velocity.iter().all(|part| part.is_finite())
            && [self.load, self.pressure].iter().all(|it| (0.0..=f32::MAX).contains(it))
    }
}

/// What a push does to a body.
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    /// Its new centre. It is for the caller to wrap it.
    pub centre: Vector,
    /// Its new orientation.
    pub orientation: Rotation,
    /// What the next push must be given.
    pub memory: Memory,
}

/// Keeps the surfaces of two bodies within a length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tether {
    /// Their places.
    pub ends: [u32; 2],
    /// The widest gap.
    pub length: f64,
}

/// Pulls two bodies together along the shortest line between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spring {
    /// Their places.
    pub ends: [u32; 2],
    /// The gap up to which it is slack.
    pub length: f64,
    /// Force over stretch. If it is infinite, this is a tether.
    pub stiffness: f64,
    /// What the last push left.
    pub tension: f64,
}

/// Pulls a point of a body to a target, in any direction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor {
    /// The body's place.
    pub place: u32,
    /// The point, along the body's own axes. It is the centre of a sphere.
    pub arm: Vector,
    /// Where it is pulled to.
    pub target: Vector,
    /// Force over distance. If it is infinite, this yields as a tether does.
    pub stiffness: f64,
    /// What the last push left.
    pub force: Vector,
}

/// The caller's bodies, each at a numbered place. No result depends on which place holds which.
pub trait Bodies: Sync {
    /// The number of places.
    fn places(&self) -> usize;

    /// What a place holds.
    fn particle(&self, place: usize) -> Option<Particle<'_>>;

    /// The number of springs.
    fn springs(&self) -> usize;

    /// One of them. Their order must not depend on the places.
    fn spring(&self, index: usize) -> Spring;

    /// The number of anchors.
    fn anchors(&self) -> usize;

    /// One of them, likewise.
    fn anchor(&self, index: usize) -> Anchor;

    /// Asks for the outcome of each body, given its place and what it was, and stores it.
    fn update(&mut self, outcome: &Outcomes);
}

/// Gives the outcome of a body from its place, its shape and pose, and its memory.
pub type Outcomes<'a> = dyn Fn(usize, &Body, &Memory) -> Outcome + Sync + 'a;

/// Why bodies could not be pushed apart. None has been moved.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// The bodies at each of these sets of places press on each other, are enclosed, and have no room.
    Jams(Vec<Vec<u32>>),
    /// The caller gave up.
    Interrupted,
    /// The solve does not converge, though it shows no jam. The body at this place overlaps most.
    Stalled(u32),
    /// The force on the body at this place would take it thousands of times its thickness.
    TooFast(u32),
}

/// What the pushes have cost, whether or not they failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effort {
    /// How often all forces were found.
    pub sweeps: u64,
    /// How often all contacts were found.
    pub passes: u64,
}
