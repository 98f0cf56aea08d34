//! The paper's ⋓: what the products of a redex are, and where they go if they have room.

mod aim;
mod anchor;
mod arrange;
mod cage;
mod fit;
mod overlaps;
mod piece;
mod plan;
mod refusal;
mod siblings;

pub use aim::{facing, random_orientation};
pub use anchor::{anchor, anchors, sample};
pub use arrange::{Birthplace, arrange};
pub use fit::{Footprint, Obstacles, Shortage};
pub use overlaps::{Occupant, deepens, sinks_no_deeper};
pub use piece::Piece;
pub use plan::{FRESH, Plan, Planner, Reactant, Unplanned, add_pieces};
pub use siblings::overlap_among;
