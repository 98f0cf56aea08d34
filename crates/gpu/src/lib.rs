//! Runs the calculus of *Parallel BioScape* on a graphics card, through wgpu.
//!
//! A model is compiled to shaders, whose fixed part is in `wgsl/`. The state stays on the card, and so does the control
//! of a tick: the host submits *laps* of kernels, and reads a few counters back once in many ticks.
//!
//! | Rule | In `wgsl/` |
//! |---|---|
//! | PR.Conf, SR.Str | `control` |
//! | NR.Move, PR.Move | `moves` |
//! | SR.Delay, SR.Com, τ | `search` |
//! | PR.Stoc | `unfold`, `decide`, then `commit` |
//! | ⋓ | `arrange` |
//! | PR.Timed | `release`, in `commit` |

mod adapter;
mod card;
mod compiled;
mod faults;
mod heaps;
mod lap;
mod lattice;
mod layout;
mod plan;
mod refusals;
mod resident;
mod rows;
mod shader;
mod survey;
mod transfer;

pub use adapter::{Adapter, Description, Unavailable, Usage, adapters};
pub use card::Card;
pub use compiled::{check, shaders};
pub use resident::Tuning;
