//! How an entity moves.

use bioscape_geometry::{Bounds, Freedom, Periods, Shape, Space, Vector};
use bioscape_model::{Diagnostic, Model, Quantity, Scope, StateIndex, Stride};

/// The paper's ω, with what we add to it.
#[derive(Clone, Copy, Debug)]
pub struct Walk {
    pub step: f64,
    /// The displacement that is added to each step.
    pub drift: Vector,
    /// The displacement along its own z.
    pub swim: f64,
    /// The coefficient of rotational diffusion, times the tick.
    pub spin: f64,
    /// No move is longer, allowing for rounding.
    pub longest: f64,
    pub turn: f64,
    pub freedom: Freedom,
    pub walls: Walls,
}

/// What a wall does to a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Walls {
    /// The paper's rule, for a `step`.
    Refuse,
    /// For a `step` with a `drift`: it reflects the drift, and refuses the step alone.
    ReflectDrift,
    /// For `diffusion`.
    Reflect,
}

impl Walk {
    /// That of one who stays where it is.
    pub const STILL: Self = Self {
        step: 0.0,
        drift: Vector::ZERO,
        swim: 0.0,
        spin: 0.0,
        longest: 0.0,
        turn: 0.0,
        freedom: Freedom::ALL,
        walls: Walls::Refuse,
    };

    /// A diffusion coefficient D makes steps of √(2 d D Δt) in d dimensions.
    pub fn new(
        model: &Model,
        state: StateIndex,
        space: &Space,
        shape: &Shape,
        scope: &(impl Scope + ?Sized),
    ) -> Result<Self, Diagnostic> {
        let geometry = &model.states[state].geometry;
        let tick = model.settings.tick.unwrap_or(0.0);
        let freedom = space.freedom(shape);
        let step = match &geometry.stride {
            None => 0.0,
            Some(Stride::Step(step)) => step.magnitude("step", scope)?,
            Some(Stride::Diffusion(coefficient)) => {
                let coefficient = coefficient.magnitude("diffusion coefficient", scope)?;
                (2.0 * f64::from(freedom.dimensions()) * coefficient * tick).sqrt()
            }
        };
        let velocity =
            geometry.drift.as_ref().map(|drift| Quantity::vector(drift, "drift", scope)).transpose()?;
        let velocity = velocity.unwrap_or_default();
        let walls = match geometry.stride {
            Some(Stride::Diffusion(_)) => Walls::Reflect,
            _ if velocity != Vector::ZERO => Walls::ReflectDrift,
            _ => Walls::Refuse,
        };
        let turn = geometry.turn.as_ref().map(|turn| turn.finite("angle", scope)).transpose()?;
        let drift = velocity * tick * Vector::from_array(freedom.axes.map(f64::from));
        let speed = geometry.swim.as_ref().map(|swim| swim.finite("speed", scope)).transpose()?;
        let swim = speed.unwrap_or(0.0) * tick;
        let spin =
            geometry.spin.as_ref().map(|spin| spin.magnitude("coefficient of spin", scope)).transpose()?;
        let spin = spin.unwrap_or(0.0) * tick;
        let longest = (step + drift.length() + swim.abs()) * (1.0 + 1e-6);
        Ok(Self { step, drift, swim, spin, longest, turn: turn.unwrap_or(0.0), freedom, walls })
    }

    /// Where a straight move may end and have met no wall, given a box that has none in it.
    #[inline]
    pub fn straight_within(&self, clearing: &Bounds, periods: &Periods) -> Option<Bounds> {
        let margin = match self.walls {
            Walls::Refuse => Vector::ZERO,
            // A move that is long for a period is followed in parts, which round differently.
            Walls::Reflect if periods.takes_in_one_leg(self.longest) => {
                Vector::from_array(self.freedom.axes.map(f64::from)) * self.longest
            }
            _ => return None,
        };
        Some(Bounds { low: clearing.low + margin, high: clearing.high - margin })
    }
}
