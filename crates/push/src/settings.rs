//! The numbers that steer a push.

/// When a push ends, and how it gets there. Lengths are shares of a body's thickness.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// The deepest overlap, or stretch of a tether, at the end. It is of the thinner body.
    pub overlap: f32,
    /// The unbalanced force that a pass may leave on a body, as a share of what its contacts bear. It is the root mean
    /// square over the bodies.
    pub own_imbalance: f32,
    /// The same if there are springs or anchors, whose rates of breaking may be steep in their forces.
    pub bonded_imbalance: f32,
    /// The same for the groups of 8, 64 and more bodies, and the contacts that leave them. This bounds the error of
    /// the mean pressure, and of the force in a chain.
    pub shared_imbalance: f32,
    /// A pass also lowers each to this share of what it was, if that is less.
    pub reduction: f32,
    /// By what share the last pass may have changed the sum of the forces, or else the root mean square of the drag forces.
    pub unrest: f32,
    /// The depth at which a row's stiffness gives the load on its bodies. Less needs fewer passes, but longer ones.
    pub softness: f32,
    /// No row is softer than this many times the lesser drag of its bodies, over the duration.
    pub least_stiffness: f32,
    /// In each further pass that a push needs, a slip of one thickness at a contact is resisted by this many more times its load. The rows hold only
    /// for small slips. The next pass starts with none, so this is no friction: it only shortens the steps.
    pub damping: f32,
    /// The widest gap that is a row.
    pub margin: f32,
    /// The longest step of a pass. Below a half, it takes no body through a wall or another.
    pub stride: f32,
    /// The same for a body that its own force or a tether takes, which may meet another head on.
    pub pulled_stride: f32,
    /// Drag is enough to steady a tether whose sideways stiffness is less than this share of it.
    pub steady: f32,
    /// By how much levers may multiply a force. A tether yields at this many times the sum of the drag forces, and a
    /// contact is crushed at this many times the sum of those and the tensions.
    pub leverage: f32,
    /// The most iterations of conjugate gradients in a pass.
    pub iterations: u32,
    /// The most passes in a row that may end short of a whole stride.
    pub passes: u32,
    /// After so many tries that hardly lower the overlaps, easing is given up, and crushed contacts are a jam.
    pub patience: u32,
    /// The farthest that a body may go.
    pub travel: f32,
}

impl Settings {
    /// Those for a deepest overlap. A tighter one also tightens the forces.
    pub fn new(overlap: f64) -> Self {
        let overlap = overlap as f32;
        let strictness = (overlap / 0.05).sqrt().clamp(0.1, 1.0);
        Self {
            overlap,
            own_imbalance: 0.5 * strictness,
            bonded_imbalance: 0.1 * strictness,
            shared_imbalance: 0.03 * strictness,
            reduction: 0.3,
            unrest: 0.08 * strictness,
            softness: 0.8 * overlap.min(0.05),
            least_stiffness: 4.0,
            damping: 1.0,
            margin: 0.1,
            stride: 0.45,
            pulled_stride: 0.3,
            steady: 0.1,
            leverage: 30.0,
            iterations: 400,
            passes: 1000,
            patience: 3,
            travel: 5000.0,
        }
    }
}
