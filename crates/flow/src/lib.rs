//! The slow flow of a liquid among walls and small bodies. This crate knows nothing of processes.
//!
//! It solves the steady equations of Stokes and Brinkman,
//!
//! ```text
//! µ ∇²u − µ r u − ∇p + f = 0,    div u = 0,
//! ```
//!
//! on a staggered grid: pressures at the centres of voxels, and each part of the velocity on the faces across its axis
//! (Harlow and Welch, 1965). Lengths are measured in the shortest edge `h` of a voxel, and pressures in `µ / h`. The
//! equations are then the symmetric system
//!
//! ```text
//! [ A   G ] [ u ]   [ f ]
//! [ Gᵀ  0 ] [ p ] = [ q ]
//! ```
//!
//! where `A` is `r − ∇²` for each part of the velocity, `G` is the gradient, and `q` is what is pumped in.
//!
//! | Module | Its part |
//! |---|---|
//! | `layout`, `mesh`, `walls` | The voxels, their faces, and how far those are from the walls |
//! | `momentum`, `gradient` | `A` and `G` |
//! | `minres`, `darcy`, `vectors` | The iteration, its preconditioner for the pressure, and the removal of divergence |
//! | `solver`, `balance` | A solve, when it ends, and whether what enters can leave |
//! | `stream`, `stencil` | The solution, anywhere |
//! | `drag`, `packing`, `sums` | What bodies take from it |
//! | `carrier` | The solution on the faces of another grid |
//!
//! No result depends on the number of threads, on the vector width, or on the order of the bodies.

mod balance;
mod carrier;
mod darcy;
mod drag;
mod gradient;
mod layout;
mod mesh;
mod minres;
mod momentum;
mod packing;
mod solver;
mod stencil;
mod stream;
mod sums;
mod vectors;
mod walls;

pub use carrier::Carrier;
pub use drag::Pull;
pub use layout::{Condition, Patch};
pub use mesh::Mesh;
pub use solver::{Effort, Failure, Force, Settings, Solver};
pub use stream::{Stored, Stream};
