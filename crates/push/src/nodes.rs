//! What a row reads of the bodies at its ends.

use bioscape_geometry::{Body, Rotation, Vector};

use crate::wide::{Node, WIDTH};

/// What the rows read of their ends. Past the last block comes a pack that stands for the walls.
#[derive(Default)]
pub struct Nodes {
    /// The centre, and the radius of a sphere or a rod.
    pub centres: Vec<[f64; 4]>,
    /// The thickness, the drag, the typical force of a row, and the bits of the number in the table.
    pub traits: Vec<Node>,
    /// The direction in which a step is sought or, between passes, the step that is still to be taken.
    pub shifts: Vec<Node>,
    /// The same for turning. It is empty if nothing turns, and so are the rest.
    pub turns: Vec<Node>,
    /// A rod's axis, and half its length.
    pub axes: Vec<Node>,
    pub orientations: Vec<Rotation>,
}

/// The nodes of one block.
pub struct OwnNodes<'a> {
    pub centres: &'a mut [[f64; 4]],
    pub traits: &'a mut [Node],
    pub shifts: &'a mut [Node],
    pub turns: &'a mut [Node],
    pub axes: &'a mut [Node],
    pub orientations: &'a mut [Rotation],
}

impl Nodes {
    /// Where a body is now.
    #[inline]
    pub fn pose(&self, index: usize, body: &Body) -> Body {
        let orientation = self.orientations.get(index).copied().unwrap_or(body.orientation);
        Body { centre: Vector::from_slice(&self.centres[index]), orientation, ..*body }
    }

    /// The index of the first wall.
    pub fn walls(&self) -> u32 {
        (self.centres.len() - WIDTH) as u32
    }
}
