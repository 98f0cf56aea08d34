//! Concentrations on voxel grids, and the implicit step that moves and changes them. This crate knows nothing of
//! processes.
//!
//! A step of length `Δt` solves, for each field and each of its voxels `i` that is not held,
//!
//! ```text
//! uᵢ − uᵢ⁰ + Σⱼ (aᵢⱼ uᵢ − aⱼᵢ uⱼ) = Δt Sᵢ(u) / V
//! ```
//!
//! where `aᵢⱼ` is the share of voxel `i` that would pass to its neighbour `j` in one step, `V` is a voxel's volume, and
//! the caller's [`Sources`] give `S`, which may depend on all fields. Newton's method runs in double precision. Its
//! corrections come from multigrid in single precision, which halves the traffic and limits no result, unless the
//! [`Couplings`] ask for more.
//!
//! No result depends on the number of threads or on the vector width.

mod field;
mod flows;
mod grid;
mod group;
mod laplacian;
mod lattice;
mod layer;
mod multigrid;
mod pages;
mod pattern;
mod real;
mod selection;
mod sites;
mod solver;
mod step;
mod transport;

pub use field::{Field, Hold, Level, Summary};
pub use flows::Weights;
pub use grid::{Face, Grid};
pub use group::{Group, MIXED};
pub use laplacian::{Edge, Laplacian};
pub use pages::{Column, Pages, Singles, map_ranges, map_stretches, sum_of, window};
pub use pattern::Pattern;
pub use real::Real;
pub use selection::Selection;
pub use sites::{Sites, exact_sum};
pub use solver::{Couplings, Saved, Solver};
pub use step::{Cause, Effort, Failure, Rates, Slopes, Sources};
pub use transport::{Diffusion, Drift};
