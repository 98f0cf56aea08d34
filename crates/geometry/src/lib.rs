//! Shapes, regions and periodic axes. This crate knows nothing of processes.
//!
//! No query has a unit of length: each tolerance is a share of a size or of a coordinate.
//! Randomness comes from the caller, as a closure that returns uniform numbers in `[0, 1)`.

mod atlas;
mod body;
mod bounds;
mod contact;
mod contacts;
mod distance;
mod freedom;
mod gap;
mod hull;
mod mesh;
mod overlap;
mod penetration;
mod periods;
mod region;
mod shape;
mod space;
mod tolerance;
mod touching;
mod upright;

pub use atlas::Atlas;
pub use bounds::Bounds;
pub use contact::Contact;
pub use freedom::Freedom;
pub use glam::{DQuat as Rotation, DVec3 as Vector};
pub use hull::Hull;
pub use mesh::{Mesh, OpenEdge};
pub use overlap::spheres_overlap;
pub use periods::Periods;
pub use region::Region;
pub use shape::{Body, Shape};
pub use space::{RoundTerm, Space, Term, WallPoint};
